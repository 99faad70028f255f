//! What the mutation tests and the fuzzers do with any bytes. Nothing here may panic.

use std::io::{self, Cursor};

use vlist::formats::{self, Format, ReadOptions, WriteOptions};
use vlist::ops;

/// Reads a field under small limits. If that works, it must survive `.vl`, and its frame must suit every writer.
pub fn exercise(bytes: &[u8]) {
    let mut options = ReadOptions::default();
    (options.limits.max_cells, options.limits.max_vertices, options.limits.threads) = (1 << 18, 1 << 14, 1);
    options.threshold = (bytes.len() % 4 == 3).then_some(0.5);
    let read = |bytes: Vec<u8>, options| formats::read(Cursor::new(bytes), options)?.hold();
    let Ok(field) = read(bytes.to_vec(), &options) else { return };

    let mut stored = Vec::new();
    if let (Ok(()), Ok(vertices)) = (
        formats::write(field.sweep(), Format::Vl, &mut stored, &WriteOptions::default()),
        field.sweep().vertices(),
    ) {
        let back = read(stored, &ReadOptions::default()).expect("what was written can be read");
        assert!(back.frame() == field.frame() && back.sweep().vertices().is_ok_and(|back| back == vertices));
    }
    let format = Format::all().cycle().nth(bytes.len() % 256).expect("the cycle has no end");
    formats::write(field.sweep(), format, &mut io::sink(), &WriteOptions::default()).ok();
    ops::stats(field.sweep()).ok();
}

/// The bytes with the checksums of `.vl` put right, so that damage reaches the codecs.
pub fn with_vl_checksums(bytes: &[u8]) -> Vec<u8> {
    let (mut bytes, mut checksum, mut at) = (bytes.to_vec(), crc32fast::Hasher::new(), 5);
    checksum.update(bytes.get(..at).unwrap_or_default());
    while let Some(digits) = bytes.iter().skip(at + 1).take(3).position(|&byte| byte < 0x80) {
        let length = bytes[at + 1..=at + 1 + digits]
            .iter()
            .rfold(0, |length, byte| length << 7 | usize::from(byte & 0x7f));
        let end = at + 2 + digits + length;
        if end + 4 > bytes.len() {
            break;
        }
        checksum.update(&bytes[at..end]);
        bytes[end..end + 4].copy_from_slice(&checksum.clone().finalize().to_le_bytes());
        at = end + 4;
    }
    bytes
}

pub fn exercise_table(bytes: &[u8]) {
    if let Ok(numbers) = formats::read_table(bytes, &[&["x"], &["y"]]) {
        assert!(numbers.len().is_multiple_of(2));
    }
}
