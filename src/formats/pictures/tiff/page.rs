//! How a page is cut into chunks, which are strips or tiles, and how a chunk becomes cells.

use super::codecs::{Compression, unpredict};
use super::directory::Directory;
use super::look::{Look, side};
use super::{malformed, tag, unsupported};
use crate::field::SampleType;
use crate::{Error, Result};

/// The bits of the fax options that ask for two-dimensional code, or for stretches with no code.
const UNREAD_FAX_OPTIONS: u64 = 0b11;
/// The last predictor there is: differences of floating-point bytes.
const LAST_PREDICTOR: u64 = 3;

#[derive(Clone)]
pub(super) struct Page {
    pub coding: Coding,
    /// The offset and length of each chunk. A sparse file has a length of 0 where a chunk holds no data.
    pub chunks: Vec<(u64, u64)>,
}

/// All that it takes to decode a chunk.
#[derive(Clone, Copy)]
pub(super) struct Coding {
    pub compression: Compression,
    predictor: u64,
    has_reversed_bits: bool,
    big_endian: bool,
    pub chunk_size: [u32; 2],
    /// The samples that a chunk has for each pixel.
    pub samples: usize,
    bits: usize,
    pub sample: SampleType,
}

impl Page {
    pub fn new(directory: &Directory, look: &Look) -> Result<Self> {
        let number = |tag, default| directory.integer_or(tag, default);
        let compression = Compression::of(number(tag::COMPRESSION, 1)?)?;
        let predictor = number(tag::PREDICTOR, 1)?;
        let sample = look.sample()?;
        let is_fax = matches!(compression, Compression::Fax3 | Compression::Fax4);
        let refusals = [
            (number(tag::DEPTH, 1)? != 1, "pages that have depth"),
            (
                compression == Compression::Fax3 && number(tag::FAX_OPTIONS, 0)? & UNREAD_FAX_OPTIONS != 0,
                "two-dimensional group 3 fax code",
            ),
            (is_fax && (look.bits(), look.samples) != (1, 1), "fax code for more than one bit"),
            (
                predictor > LAST_PREDICTOR || predictor > 1 && look.bits() != 8 * sample.bytes(),
                "that predictor",
            ),
        ];
        if let Some((_, what)) = refusals.into_iter().find(|&(applies, _)| applies) {
            return Err(unsupported(what));
        }

        let [width, height] = look.size;
        let (chunk_size, offsets, lengths) = match number(tag::TILE_WIDTH, 0)? {
            0 => {
                let rows = side(number(tag::ROWS_PER_STRIP, u64::MAX)?.min(height.into()))?;
                ([width, rows], tag::STRIP_OFFSETS, tag::STRIP_BYTES)
            }
            across => {
                ([side(across)?, side(number(tag::TILE_HEIGHT, 0)?)?], tag::TILE_OFFSETS, tag::TILE_BYTES)
            }
        };
        let chunks: Vec<_> =
            directory.integers(offsets)?.into_iter().zip(directory.integers(lengths)?).collect();
        let planes = if look.is_planar { look.samples } else { 1 };
        let needed = u128::from(width.div_ceil(chunk_size[0]))
            * u128::from(height.div_ceil(chunk_size[1]))
            * planes as u128;
        let splits_bytes =
            chunk_size[0] < width && !(chunk_size[0] as usize * sample.bits()).is_multiple_of(8);
        if (chunks.len() as u128) < needed || splits_bytes {
            return Err(malformed("its strips or tiles do not cover a page"));
        }
        let coding = Coding {
            compression,
            predictor,
            has_reversed_bits: number(tag::FILL_ORDER, 1)? == 2,
            big_endian: directory.file.big_endian,
            chunk_size,
            samples: look.samples / planes,
            bits: look.bits(),
            sample,
        };
        Ok(Self { coding, chunks })
    }
}

impl Coding {
    /// So many rows of a chunk, in samples of [`Self::sample`].
    pub fn decode(&self, mut stored: Vec<u8>, rows: usize) -> Result<Vec<u8>> {
        if self.has_reversed_bits {
            stored.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
        let samples = self.chunk_size[0] as usize * self.samples;
        let stride = samples.checked_mul(self.bits).ok_or(Error::Truncated)?.div_ceil(8);
        let size = stride.checked_mul(rows).ok_or(Error::Truncated)?;
        let mut bytes = self.compression.decode(stored, size, self.chunk_size[0])?;
        for row in bytes.chunks_exact_mut(stride) {
            unpredict(row, self.predictor, self.samples, self.sample.bytes(), self.big_endian);
        }
        if self.bits == self.sample.bits() {
            return Ok(bytes);
        }
        let numbers = bytes
            .chunks_exact(stride)
            .flat_map(|row| (0..samples).map(|index| self.packed_number(row, index)));
        Ok(numbers.flat_map(|number| stored_number(number, self.sample.bytes(), self.big_endian)).collect())
    }

    /// One of the numbers in a row that is a stream of bits, the highest first. Only whole bytes have an
    /// order.
    fn packed_number(&self, row: &[u8], index: usize) -> u64 {
        let start = index * self.bits;
        let end = start + self.bits;
        let bytes = row[start / 8..end.div_ceil(8)].iter();
        let append = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
        if self.bits.is_multiple_of(8) && !self.big_endian {
            return bytes.rfold(0, append);
        }
        bytes.fold(0, append) >> (end.next_multiple_of(8) - end) & ((1 << self.bits) - 1)
    }
}

/// The low bytes of a number, in a file's order.
pub(super) fn stored_number(number: u64, size: usize, big_endian: bool) -> impl Iterator<Item = u8> + Clone {
    (0..size).map(move |place| (number >> (8 * if big_endian { size - 1 - place } else { place })) as u8)
}
