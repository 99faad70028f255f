//! From a strip or a tile to its samples. Memory grows with what is decoded, not with what is declared.

use std::convert::Infallible;
use std::io::Read;

use fax::decoder::{DecodeStatus, Group3Decoder, Group4Decoder};
use weezl::{BitOrder, LzwStatus};

use super::{malformed, unsupported};
use crate::formats::raster::fill_packed;
use crate::{Error, Result};

/// A fax row may cost a single bit, so its size must be bounded by other means.
const MOST_FAX_BYTES: usize = 1 << 27;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Compression {
    None,
    Fax3,
    Fax4,
    Lzw,
    Deflate,
    PackBits,
    Zstd,
}

impl Compression {
    pub fn of(code: u64) -> Result<Self> {
        Ok(match code {
            1 => Self::None,
            3 => Self::Fax3,
            4 => Self::Fax4,
            5 => Self::Lzw,
            8 | 32946 => Self::Deflate,
            32773 => Self::PackBits,
            50000 => Self::Zstd,
            6 | 7 => return Err(unsupported("JPEG compression, which changes labels,")),
            34712 | 33003..=33005 => return Err(unsupported("JPEG 2000 compression")),
            34887 => return Err(unsupported("LERC compression")),
            34925 => return Err(unsupported("LZMA compression")),
            50001 => return Err(unsupported("WebP compression")),
            _ => return Err(unsupported(format_args!("compression {code}"))),
        })
    }

    /// The first `size` bytes of a chunk that is `width` cells wide.
    pub fn decode(self, mut stored: Vec<u8>, size: usize, width: u32) -> Result<Vec<u8>> {
        /// The size is only declared, so no more room than this is made before the bytes come.
        const MOST_RESERVED: usize = 1 << 20;
        let mut bytes = Vec::with_capacity(size.min(MOST_RESERVED) + 1);
        // One byte more, so that a stream that ends here reaches its checksum.
        let mut read =
            |reader: &mut dyn Read| reader.take(size as u64 + 1).read_to_end(&mut bytes).map_err(malformed);
        match self {
            Self::None => bytes = std::mem::take(&mut stored),
            Self::Deflate => _ = read(&mut flate2::bufread::ZlibDecoder::new(stored.as_slice()))?,
            Self::Zstd => {
                _ = read(&mut crate::formats::compress::zstd::Reader::new(stored.as_slice(), size as u64))?
            }
            Self::Lzw => bytes = lzw(&stored, size)?,
            Self::PackBits => bytes = crate::formats::raster::unpack_bits(&stored, size),
            Self::Fax3 | Self::Fax4 if size > MOST_FAX_BYTES => {
                return Err(unsupported("a fax strip of over 2^30 pixels"));
            }
            Self::Fax3 | Self::Fax4 => {
                bytes = fax(&stored, self, size, width).ok_or_else(|| malformed("its fax code is broken"))?
            }
        }
        if bytes.len() < size {
            return Err(Error::Truncated);
        }
        bytes.truncate(size);
        Ok(bytes)
    }
}

fn lzw(mut stored: &[u8], size: usize) -> Result<Vec<u8>> {
    let mut decoder = weezl::decode::Decoder::with_tiff_size_switch(BitOrder::Msb, 8);
    let mut bytes = Vec::new();
    let mut piece = [0; 1 << 14];
    while bytes.len() < size {
        let step = decoder.decode_bytes(stored, &mut piece);
        stored = &stored[step.consumed_in..];
        bytes.extend_from_slice(&piece[..step.consumed_out]);
        if bytes.len() < size && !matches!(step.status.map_err(malformed)?, LzwStatus::Ok) {
            break;
        }
    }
    Ok(bytes)
}

fn fax(stored: &[u8], kind: Compression, size: usize, width: u32) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    let input = stored.iter().copied().map(Ok::<u8, Infallible>);
    let mut add_row = |changes: &[u32]| {
        let ends = changes.iter().map(|&end| end.min(width)).chain([width]).zip([0, 1].into_iter().cycle());
        let runs = ends.scan(0, |start, (end, bit)| {
            Some((bit, end.saturating_sub(std::mem::replace(start, end.max(*start))) as usize))
        });
        let first = bytes.len();
        bytes.resize(first + (width as usize).div_ceil(8), 0);
        fill_packed(&mut bytes[first..], 1, runs);
        bytes.len() < size
    };
    if kind == Compression::Fax4 {
        let mut decoder = Group4Decoder::new(input, width).ok()?;
        while decoder.advance().ok()? == DecodeStatus::Incomplete && add_row(decoder.transition()) {}
    } else {
        // The decoder wants the ends of line that close a page, which TIFF leaves out.
        let mut decoder =
            Group3Decoder::new(input.chain([0, 0x10, 0x01].repeat(4).into_iter().map(Ok))).ok()?;
        loop {
            let status = decoder.advance().ok()?;
            if !add_row(decoder.transitions()) || status == DecodeStatus::End {
                break;
            }
        }
    }
    Some(bytes)
}

/// Undoes a predictor in a row of cells that have `samples` numbers of `size` bytes.
pub(super) fn unpredict(row: &mut [u8], predictor: u64, samples: usize, size: usize, big_endian: bool) {
    let place = |significance: usize| if big_endian { size - 1 - significance } else { significance };
    if predictor == 2 {
        for start in (samples * size..row.len()).step_by(size) {
            (0..size).map(|byte| start + place(byte)).fold(0, |carry, at| {
                let sum = u16::from(row[at]) + u16::from(row[at - samples * size]) + carry;
                row[at] = sum as u8;
                sum >> 8
            });
        }
    } else if predictor == 3 {
        // The bytes are differences, and grouped by significance, the highest first.
        (samples..row.len()).for_each(|at| row[at] = row[at].wrapping_add(row[at - samples]));
        let grouped = row.to_vec();
        let count = row.len() / size;
        grouped
            .into_iter()
            .enumerate()
            .for_each(|(at, byte)| row[at % count * size + place(size - 1 - at / count)] = byte);
    }
}
