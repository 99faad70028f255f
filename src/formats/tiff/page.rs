//! One picture of a file: what its samples are, and how they are cut into chunks.

use super::codecs::{Compression, unpredict};
use super::directory::{Directory, File};
use super::{malformed, photometric, tag, unsupported};
use crate::field::SampleType;
use crate::formats::raster::{Channels, Encoding};
use crate::{Error, Result};

/// What must be the same on all pages.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Look {
    pub size: [u32; 2],
    pub sample: SampleType,
    pub samples: usize,
    /// Each sample has chunks of its own.
    pub is_planar: bool,
    photometric: u64,
    has_alpha: bool,
    colour_map: Vec<u64>,
}

#[derive(Clone)]
pub(super) struct Page {
    pub look: Look,
    pub compression: Compression,
    predictor: u64,
    has_reversed_bits: bool,
    chunk_size: [u32; 2],
    /// The offset and length of each strip or tile.
    pub chunks: Vec<(u64, u64)>,
}

impl Look {
    pub fn is_colour(&self) -> bool {
        self.photometric == photometric::RGB
    }

    /// How a cell is stored, with all its samples, or with `one_sample`.
    pub fn encoding(&self, big_endian: bool, one_sample: bool) -> Result<Encoding> {
        let channels = match (self.samples, self.is_colour(), self.has_alpha) {
            _ if one_sample => Channels::Grey,
            (1, false, _) => Channels::Grey,
            _ if !matches!(self.sample, SampleType::U8 | SampleType::U16) => {
                return Err(unsupported(format_args!("colours of type {}", self.sample)));
            }
            (2, false, true) => Channels::GreyAlpha,
            (3, true, _) => Channels::Rgb,
            (4, true, true) => Channels::Rgba,
            (samples, ..) => {
                return Err(unsupported(format_args!("{samples} samples to a pixel that are no colour")));
            }
        };
        let mut encoding = Encoding::new(self.sample, channels, big_endian);
        encoding.one_is_black =
            self.photometric == photometric::WHITE_IS_ZERO && self.sample == SampleType::U1;
        if self.photometric == photometric::PALETTE && self.sample.bits() <= 8 && channels == Channels::Grey {
            let (count, map) = ((self.colour_map.len() / 3), &self.colour_map);
            // Some writers store 8-bit levels where 16 are due.
            let shift = if map.iter().all(|&level| level < 256) { 0 } else { 8 };
            let entry = |index: usize| {
                [0, 1, 2, 3].map(|channel| {
                    if channel < 3 { (map[channel * count + index] >> shift) as u8 } else { u8::MAX }
                })
            };
            encoding.palette = Some((0..count.min(256)).map(entry).collect());
        }
        Ok(encoding)
    }
}

impl Page {
    pub fn new(file: &mut File, directory: &Directory) -> Result<Self> {
        let mut number = |tag, default| file.number_or(directory, tag, default);
        let side = |side: u64| {
            u32::try_from(side)
                .ok()
                .filter(|&side| side > 0)
                .ok_or_else(|| malformed(format!("a page or tile has a side of {side}")))
        };
        let size = [side(number(tag::WIDTH, 0)?)?, side(number(tag::HEIGHT, 0)?)?];
        let (bits, format) = (number(tag::BITS, 1)?, number(tag::SAMPLE_FORMAT, 1)?);
        let is_stored = |sample: &SampleType| {
            sample.bits() as u64 == bits && format_of(*sample) == if format == 4 { 1 } else { format }
        };
        let sample = SampleType::ALL
            .into_iter()
            .find(is_stored)
            .ok_or_else(|| unsupported(format_args!("{bits}-bit samples of format {format}")))?;
        let samples = side(number(tag::SAMPLES, 1)?)? as usize;
        let (is_planar, photometric) = (
            number(tag::PLANAR, 1)? == 2 && samples > 1,
            number(tag::PHOTOMETRIC, photometric::BLACK_IS_ZERO)?,
        );
        let (compression, predictor) =
            (Compression::of(number(tag::COMPRESSION, 1)?)?, number(tag::PREDICTOR, 1)?);
        let is_fax = matches!(compression, Compression::Fax3 | Compression::Fax4);
        let refusals = [
            (photometric > photometric::PALETTE, "CMYK, YCbCr or Lab colours"),
            (number(tag::DEPTH, 1)? != 1, "pages that have depth"),
            (
                compression == Compression::Fax3 && number(tag::FAX_OPTIONS, 0)? & 3 != 0,
                "two-dimensional group 3 fax code",
            ),
            (is_fax && (bits, samples) != (1, 1), "fax code for more than one bit"),
            (predictor > 3 || predictor > 1 && bits < 8, "that predictor"),
        ];
        if let Some((_, what)) = refusals.into_iter().find(|&(applies, _)| applies) {
            return Err(unsupported(what));
        }
        let (has_reversed_bits, is_tiled) =
            (number(tag::FILL_ORDER, 1)? == 2, number(tag::TILE_WIDTH, 0)? != 0);
        let (chunk_size, tags) = match is_tiled {
            true => (
                [side(number(tag::TILE_WIDTH, 0)?)?, side(number(tag::TILE_HEIGHT, 0)?)?],
                [tag::TILE_OFFSETS, tag::TILE_BYTES],
            ),
            false => (
                [size[0], side(number(tag::ROWS_PER_STRIP, u64::MAX)?.min(size[1].into()))?],
                [tag::STRIP_OFFSETS, tag::STRIP_BYTES],
            ),
        };
        let chunks: Vec<_> =
            file.numbers(directory, tags[0])?.into_iter().zip(file.numbers(directory, tags[1])?).collect();
        let (has_alpha, colour_map) = (
            matches!(file.numbers(directory, tag::EXTRA_SAMPLES)?[..], [1 | 2]),
            file.numbers(directory, tag::COLOUR_MAP)?,
        );
        let look = Look { size, sample, samples, is_planar, photometric, has_alpha, colour_map };
        let page = Self { look, compression, predictor, has_reversed_bits, chunk_size, chunks };
        let needed =
            (page.bands() as u128) * (page.across() as u128) * if is_planar { samples as u128 } else { 1 };
        if (page.chunks.len() as u128) < needed || is_tiled && chunk_size[0] % 8 != 0 {
            return Err(malformed("its strips or tiles do not cover a page"));
        }
        Ok(page)
    }

    pub fn bands(&self) -> usize {
        self.look.size[1].div_ceil(self.chunk_size[1]) as usize
    }

    fn across(&self) -> usize {
        self.look.size[0].div_ceil(self.chunk_size[0]) as usize
    }

    /// The rows of one strip, or of one row of tiles, in one plane.
    pub fn read_band(&self, file: &mut File, plane: usize, band: usize) -> Result<Vec<u8>> {
        let Look { size: [width, height], sample, samples, is_planar, .. } = self.look;
        let samples = if is_planar { 1 } else { samples };
        let row_bytes = |cells: u32| {
            (cells as usize)
                .checked_mul(samples * sample.bits())
                .map(|bits| bits.div_ceil(8))
                .ok_or(Error::Truncated)
        };
        let (stride, rows) = (
            row_bytes(self.chunk_size[0])?,
            self.chunk_size[1].min(height - band as u32 * self.chunk_size[1]) as usize,
        );
        let mut tiles = Vec::new();
        for &(offset, length) in
            &self.chunks[(plane * self.bands() + band) * self.across()..][..self.across()]
        {
            let mut stored = file.bytes.range(offset, length)?;
            if self.has_reversed_bits {
                stored.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
            }
            let mut bytes = self.compression.decode(
                stored,
                stride.checked_mul(rows).ok_or(Error::Truncated)?,
                self.chunk_size[0],
            )?;
            bytes
                .chunks_exact_mut(stride)
                .for_each(|row| unpredict(row, self.predictor, samples, sample.bytes(), file.big_endian));
            tiles.push(bytes);
        }
        let (wanted, mut band) = (row_bytes(width)?, Vec::new());
        if wanted == stride {
            return Ok(tiles.swap_remove(0));
        }
        for row in 0..rows {
            tiles.iter().for_each(|tile| band.extend_from_slice(&tile[row * stride..][..stride]));
            band.truncate((row + 1) * wanted);
        }
        Ok(band)
    }
}

/// The value of the tag for the format of samples.
pub(super) fn format_of(sample: SampleType) -> u64 {
    if sample.is_float() { 3 } else { 1 + u64::from(sample.is_signed()) }
}
