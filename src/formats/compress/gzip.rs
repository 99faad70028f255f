//! Reading gzip (RFC 1952): any number of members, with every checksum verified.
//!
//! The members are inflated raw and summed here, since crc32fast is about four times as quick as the
//! inflater's own sum.

use std::io::{self, BufRead, Read};

use flate2::bufread::DeflateDecoder;

use crate::formats::common::stream::Stream;
use crate::{Error, Result};

const MAGIC: [u8; 3] = [0x1f, 0x8b, 8];

/// The flags of a header, each for a field that may follow it.
const HAS_CHECKSUM: u8 = 2;
const HAS_EXTRA: u8 = 4;
const HAS_NAME: u8 = 8;
const HAS_COMMENT: u8 = 16;
const RESERVED: u8 = 0xe0;

pub(crate) fn is_gzip(stream: &mut Stream) -> Result<bool> {
    Ok(stream.peek(MAGIC.len())? == MAGIC)
}

/// The stream's content: unzipped if it is gzip, else as it is.
pub(crate) fn unzipped(mut stream: Stream) -> Result<Stream> {
    if !is_gzip(&mut stream)? {
        return Ok(stream);
    }
    skip_header(&mut stream)?;
    let members = Members {
        inflater: DeflateDecoder::new(stream),
        checksum: Default::default(),
        size: 0,
        is_over: false,
    };
    Ok(Stream::new(members, None))
}

fn malformed(reason: impl ToString) -> io::Error {
    io::Error::other(Error::malformed("gzip", reason))
}

fn take<const N: usize>(stream: &mut Stream) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    stream.read_exact(&mut bytes).map(|()| bytes)
}

fn skip_header(stream: &mut Stream) -> io::Result<()> {
    let fixed: [u8; 10] = take(stream)?;
    let flags = fixed[3];
    if !fixed.starts_with(&MAGIC) || flags & RESERVED != 0 {
        return Err(malformed("a member's header is not valid"));
    }
    if flags & HAS_EXTRA != 0 {
        let length = u16::from_le_bytes(take(stream)?);
        stream.read_exact(&mut vec![0; length.into()])?;
    }
    for _ in [HAS_NAME, HAS_COMMENT].into_iter().filter(|flag| flags & flag != 0) {
        stream.skip_until(0)?;
    }
    // The header's own checksum guards nothing that is used.
    if flags & HAS_CHECKSUM != 0 { take::<2>(stream).map(drop) } else { Ok(()) }
}

struct Members {
    inflater: DeflateDecoder<Stream>,
    /// Of the open member, so far.
    checksum: crc32fast::Hasher,
    size: u32,
    is_over: bool,
}

impl Members {
    /// Checks the member that has ended, and opens the next if there is one.
    fn end_member(&mut self) -> io::Result<()> {
        let rest = self.inflater.get_mut();
        let stated = [take(rest)?, take(rest)?].map(u32::from_le_bytes);
        if stated != [std::mem::take(&mut self.checksum).finalize(), std::mem::take(&mut self.size)] {
            return Err(malformed("its content does not match its checksum"));
        }
        // Tapes and some archivers pad with zeros, and programs that write text end with a line feed.
        while rest.fill_buf()?.first().is_some_and(|byte| *byte == 0 || byte.is_ascii_whitespace()) {
            rest.consume(1);
        }
        match rest.fill_buf()?.first() {
            None => self.is_over = true,
            Some(first) if *first == MAGIC[0] => skip_header(rest)?,
            Some(_) => return Err(malformed("other bytes follow its end")),
        }
        self.inflater.reset_data();
        Ok(())
    }
}

impl Read for Members {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while !self.is_over && !into.is_empty() {
            match self.inflater.read(into) {
                Ok(0) => self.end_member()?,
                Ok(count) => {
                    self.checksum.update(&into[..count]);
                    self.size = self.size.wrapping_add(count as u32);
                    return Ok(count);
                }
                Err(error) if error.kind() == io::ErrorKind::InvalidInput => return Err(malformed(error)),
                error => return error,
            }
        }
        Ok(0)
    }
}
