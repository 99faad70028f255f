//! The steps from bytes to bytes, undone.

use std::io::{Cursor, Read};

use flate2::bufread::ZlibDecoder;
use serde_json::Value;

use super::{blosc, malformed, unsupported};
use crate::formats::common::stream::{Inflated, Stream};
use crate::formats::compress::{gzip, zstd};
use crate::{Error, Result};

pub(super) const CHECKSUM_BYTES: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Codec {
    Blosc,
    Crc32c,
    Gzip,
    Zlib,
    Zstd,
}

impl Codec {
    pub fn named(name: &str, settings: &Value) -> Result<Self> {
        Ok(match name {
            "blosc" => match settings["cname"].as_str() {
                Some(inner @ ("blosclz" | "snappy")) => return Err(unsupported("codec", inner)),
                _ => Self::Blosc,
            },
            "crc32c" if settings["location"] != "start" => Self::Crc32c,
            "gzip" => Self::Gzip,
            "zlib" => Self::Zlib,
            "zstd" => Self::Zstd,
            _ => return Err(unsupported("codec", name)),
        })
    }

    fn undo(self, mut stream: Stream, most: u64) -> Result<Stream> {
        let whole = |stream: Stream| {
            let mut bytes = Vec::new();
            stream.take(most).read_to_end(&mut bytes).map(|_| bytes)
        };
        Ok(match self {
            Self::Blosc => Stream::new(blosc::Reader::new(whole(stream)?, most)?, None),
            Self::Crc32c => Stream::new(Cursor::new(checked(whole(stream)?)?), None),
            Self::Gzip => match gzip::is_gzip(&mut stream)? {
                true => gzip::unzipped(stream)?,
                false => return Err(malformed("it is no gzip")),
            },
            Self::Zlib => Stream::new(Inflated::new(ZlibDecoder::new(stream), "zlib"), None),
            Self::Zstd => Stream::new(zstd::Reader::new(stream, most), None),
        })
    }
}

/// What was there before these codecs, which is to be `size` bytes.
pub(super) fn decoded(stored: Vec<u8>, codecs: &[Codec], size: u64) -> Result<Stream> {
    /// More than any codec adds to bytes that it cannot shrink, beyond doubling them.
    const HEADERS: u64 = 1 << 10;
    let most = size.saturating_mul(2).saturating_add(HEADERS);
    codecs.iter().try_rfold(Stream::new(Cursor::new(stored), None), |stream, codec| codec.undo(stream, most))
}

fn checked(mut bytes: Vec<u8>) -> Result<Vec<u8>> {
    let (content, stated) = bytes.split_last_chunk::<CHECKSUM_BYTES>().ok_or(Error::Truncated)?;
    if crc32c::crc32c(content) != u32::from_le_bytes(*stated) {
        return Err(malformed("it does not match its checksum"));
    }
    bytes.truncate(bytes.len() - CHECKSUM_BYTES);
    Ok(bytes)
}
