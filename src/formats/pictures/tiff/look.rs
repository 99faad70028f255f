//! What the samples of a page are. All pages of a stack look alike.

use super::directory::Directory;
use super::{malformed, photometric, tag, unsupported};
use crate::Result;
use crate::field::SampleType;
use crate::formats::raster::{Channels, Encoding};

/// The values of the tag for the format of samples.
const UNSIGNED: u64 = 1;
const SIGNED: u64 = 2;
const FLOAT: u64 = 3;
const UNTYPED: u64 = 4;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Look {
    pub size: [u32; 2],
    /// The samples of a pixel.
    pub samples: usize,
    /// Each sample has chunks of its own.
    pub is_planar: bool,
    pub photometric: u64,
    /// For each sample, or once for all.
    bits: Vec<u64>,
    formats: Vec<u64>,
    has_alpha: bool,
    colour_map: Vec<u64>,
}

pub(super) fn side(side: u64) -> Result<u32> {
    let fitting = u32::try_from(side).ok().filter(|&side| side > 0);
    fitting.ok_or_else(|| malformed(format!("a page or tile has a side of {side}")))
}

/// The value of the tag for the format of samples.
pub(super) fn format_of(sample: SampleType) -> u64 {
    match sample {
        _ if sample.is_float() => FLOAT,
        _ if sample.is_signed() => SIGNED,
        _ => UNSIGNED,
    }
}

impl Look {
    pub fn of(directory: &Directory) -> Result<Self> {
        let samples = directory.integer_or(tag::SAMPLES, 1)?;
        let samples = u16::try_from(samples).ok().filter(|&samples| samples > 0);
        let samples = usize::from(samples.ok_or_else(|| malformed("its number of samples is not valid"))?);
        let distinct = |tag, default| -> Result<Vec<u64>> {
            let mut values = directory.integers(tag)?;
            values.dedup();
            Ok(if values.is_empty() { vec![default] } else { values })
        };
        Ok(Self {
            size: [side(directory.integer_or(tag::WIDTH, 0)?)?, side(directory.integer_or(tag::HEIGHT, 0)?)?],
            samples,
            is_planar: directory.integer_or(tag::PLANAR, 1)? == 2 && samples > 1,
            photometric: directory.integer_or(tag::PHOTOMETRIC, photometric::BLACK_IS_ZERO)?,
            bits: distinct(tag::BITS, 1)?,
            formats: distinct(tag::SAMPLE_FORMAT, UNSIGNED)?,
            has_alpha: matches!(directory.integers(tag::EXTRA_SAMPLES)?[..], [1 | 2]),
            colour_map: directory.integers(tag::COLOUR_MAP)?,
        })
    }

    /// The bits in which a sample is stored.
    pub fn bits(&self) -> usize {
        self.bits[0] as usize
    }

    /// Whether the samples of a pixel make one colour. If not, each is a band of its own.
    pub fn is_colour(&self) -> bool {
        self.photometric > photometric::MASK
            || self.channels().is_some_and(|channels| channels != Channels::Grey)
    }

    fn channels(&self) -> Option<Channels> {
        let is_rgb = self.photometric == photometric::RGB;
        match (self.samples, is_rgb, self.has_alpha) {
            (1, ..) => Some(Channels::Grey),
            _ if !matches!(self.bits[..], [8 | 16]) || self.formats != [UNSIGNED] => None,
            (2, false, true) => Some(Channels::GreyAlpha),
            (3, true, _) => Some(Channels::Rgb),
            (4, true, true) => Some(Channels::Rgba),
            _ => None,
        }
    }

    /// The type that holds a sample: its own, or the next wider one for a number of bits that has none.
    pub fn sample(&self) -> Result<SampleType> {
        let (&[bits], &[format]) = (&self.bits[..], &self.formats[..]) else {
            return Err(unsupported("samples of several types"));
        };
        let format = if format == UNTYPED { UNSIGNED } else { format };
        let holds = |sample: &SampleType| match sample.bits() as u64 {
            _ if format_of(*sample) != format => false,
            ..8 => sample.bits() as u64 == bits && self.samples == 1,
            own => own == bits || format == UNSIGNED && (1..own.min(32)).contains(&bits),
        };
        let kind = ["unsigned", "signed", "floating-point"]
            .get(format.wrapping_sub(1) as usize)
            .unwrap_or(&"complex");
        SampleType::ALL
            .into_iter()
            .find(holds)
            .ok_or_else(|| unsupported(format_args!("{bits}-bit {kind} samples")))
    }

    /// How a cell is given: with all its samples, or with one if they are `bands`.
    pub fn encoding(&self, big_endian: bool, bands: bool) -> Result<Encoding> {
        if self.photometric > photometric::MASK {
            return Err(unsupported("CMYK, YCbCr or Lab colours"));
        }
        let channels = self.channels().filter(|_| !bands).unwrap_or(Channels::Grey);
        let mut encoding = Encoding::new(self.sample()?, channels, big_endian);
        if self.photometric == photometric::PALETTE && self.bits() <= 8 && self.samples == 1 {
            encoding.palette = Some(self.palette());
        }
        Ok(encoding)
    }

    fn palette(&self) -> Vec<[u8; 4]> {
        let map = &self.colour_map;
        let count = map.len() / 3;
        // Some writers store 8-bit levels where 16 are due.
        let shift = if map.iter().all(|&level| level < 256) { 0 } else { 8 };
        let entry = |index: usize| {
            let [red, green, blue] = [0, 1, 2].map(|channel| (map[channel * count + index] >> shift) as u8);
            [red, green, blue, u8::MAX]
        };
        (0..count.min(256)).map(entry).collect()
    }
}
