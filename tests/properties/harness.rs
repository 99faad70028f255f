//! What the mutation tests and the fuzzers do with any bytes. Nothing here may panic.

use std::fs;
use std::io::{self, Cursor};

use vlist::formats::{self, Format, LabelFrom, ReadOptions, WriteOptions};
use vlist::ops::{self, OverlapRule};
use vlist::{Field, Frame, LabelTable, Sweep};

/// Reads a field under small limits. If that works, it must survive `.vl`, and its frame must suit every
/// writer.
pub fn exercise(bytes: &[u8]) {
    let mut options = small_limits();
    options.threshold = (bytes.len() % 4 == 3).then_some(0.5);
    exercise_with(bytes, &options);
}

/// The same under each way of reading annotations. The length of the bytes chooses among them.
pub fn exercise_annotations(bytes: &[u8]) {
    let mut options = small_limits();
    let rules = [None, Some(OverlapRule::Smallest), Some(OverlapRule::Layers)];
    options.overlap = rules[bytes.len() % 3];
    options.label_from =
        [None, Some(LabelFrom::Class), Some(LabelFrom::Object), None][bytes.len() % 4].clone();
    options.frame = Frame::new(&[40, 30]).ok().filter(|_| !bytes.len().is_multiple_of(5));
    options.image = bytes.len().is_multiple_of(7).then(|| "7".into());
    exercise_with(bytes, &options);
}

/// The same, every other time on the grid of the DICOM fixtures.
pub fn exercise_dicom(bytes: &[u8]) {
    const GRID: &[u8] = include_bytes!("../../fixtures/dicom/truth.nii.gz");
    let mut options = small_limits();
    if bytes.len() % 4 < 2 {
        options.frame = formats::read(GRID, &options).expect("the grid is sound").frame().cloned();
    }
    // A threshold reaches the values of a scan.
    options.threshold = (bytes.len() % 8 < 4).then_some(0.5);
    exercise_with(bytes, &options);
}

/// Reads a store whose metadata are the bytes up to the first 0, and whose first chunk is the rest.
pub fn exercise_zarr(bytes: &[u8]) {
    let (metadata, chunk) = bytes.split_at(bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len()));
    let has = |word: &str| metadata.windows(word.len()).any(|window| window == word.as_bytes());
    let folder = tempfile::tempdir().expect("there is room for a folder");
    let put = |name: &str, content: &[u8]| {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().expect("it is in the folder"))
            .and_then(|()| fs::write(path, content))
            .expect("there is room");
    };
    put(if has("node_type") { "zarr.json" } else { ".zarray" }, metadata);
    if has("multiscales") {
        put("0/zarr.json", include_bytes!("../../fixtures/zarr/image.zarr/labels/cells/0/zarr.json"));
    }
    let key = if has("node_type") {
        "c/0/0/0"
    } else if has(r#""/""#) {
        "0/0/0"
    } else {
        "0.0.0"
    };
    put(key, chunk.get(1..).unwrap_or_default());
    if let Ok(field) = formats::open(folder.path(), &small_limits()).and_then(Sweep::hold) {
        exercise_field(&field, bytes.len());
        formats::save(
            field.sweep(),
            Format::Zarr,
            folder.path().join("labels/back"),
            &WriteOptions::default(),
        )
        .ok();
    }
}

/// Reads a picture that has these bytes for its world file.
pub fn exercise_world_file(bytes: &[u8]) {
    let folder = tempfile::tempdir().expect("there is room for a folder");
    let picture = folder.path().join("a.pgm");
    fs::write(&picture, "P2 2 1 9 0 7")
        .and(fs::write(picture.with_extension("wld"), bytes))
        .expect("there is room");
    if let Ok(field) = formats::open(picture, &small_limits()).and_then(Sweep::hold) {
        exercise_field(&field, bytes.len());
    }
}

fn small_limits() -> ReadOptions {
    let mut options = ReadOptions::default();
    options.limits.max_cells = 1 << 18;
    options.limits.max_vertices = 1 << 14;
    options.limits.threads = 1;
    options
}

fn read(bytes: Vec<u8>, options: &ReadOptions) -> vlist::Result<Field> {
    formats::read(Cursor::new(bytes), options)?.hold()
}

fn exercise_with(bytes: &[u8], options: &ReadOptions) {
    if let Ok(field) = read(bytes.to_vec(), options) {
        exercise_field(&field, bytes.len());
    }
}

/// `choice` picks the format that it is written in.
fn exercise_field(field: &Field, choice: usize) {
    let mut stored = Vec::new();
    if let (Ok(()), Ok(vertices)) = (
        formats::write(field.sweep(), Format::Vl, &mut stored, &WriteOptions::default()),
        field.sweep().vertices(),
    ) {
        let defaults = ReadOptions::default();
        let back = read(stored, &defaults).expect("what was written can be read");
        assert!(back.frame() == field.frame() && back.sweep().vertices().is_ok_and(|back| back == vertices));
    }
    let format = Format::all().cycle().nth(choice % 256).expect("the cycle has no end");
    formats::write(field.sweep(), format, &mut io::sink(), &WriteOptions::default()).ok();
    ops::stats(field.sweep()).ok();
}

/// The bytes with the checksums of `.vl` put right, so that damage reaches the codecs.
pub fn with_vl_checksums(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    let mut checksum = crc32fast::Hasher::new();
    let mut at = 5;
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
    formats::Names::read(bytes, "data.yaml".as_ref()).ok();
    let names: LabelTable = formats::read_names(bytes).unwrap_or_default().into_iter().collect();
    vlist::inputs::read_label_map(bytes, &names).ok();
}
