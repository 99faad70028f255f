//! What a stored sample means as a label.

use crate::field::{Colours, SampleType, ValueRange};
use crate::formats::{Channel, ReadOptions};
use crate::{Error, Result, Warning};

/// A real value this close to a whole number is taken for a label that drifted in storage.
const DRIFT: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Channels {
    Grey = 1,
    GreyAlpha = 2,
    Rgb = 3,
    Rgba = 4,
}

/// How a raster stores one cell. Cells with several channels have samples of 8 or 16 unsigned bits.
#[derive(Clone, Debug)]
pub(crate) struct Encoding {
    pub sample: SampleType,
    pub channels: Channels,
    pub big_endian: bool,
    /// A 1-bit sample of 1 is black.
    pub one_is_black: bool,
    /// The slope and intercept that take a stored number to its value.
    pub scale: Option<(f64, f64)>,
    /// The greatest number that may be stored.
    pub maxval: Option<u16>,
    /// The stored colour that stands for transparency. A grey is given three times.
    pub transparent: Option<[u16; 3]>,
    pub palette: Option<Vec<[u8; 4]>>,
    /// The stored number that marks missing data.
    pub nodata: Option<f64>,
    /// The slope was stored in single precision.
    pub has_coarse_scale: bool,
}

/// What a cell holds in place of its index in a palette, until it is known which indices are in use and so what they
/// mean. It is never 0, which a field does not store.
fn stand_in_for(index: u64) -> i64 {
    index as i64 + 1
}

/// `None` for what lies outside the picture.
pub(super) fn index_behind(stand_in: i64) -> Option<usize> {
    (stand_in as usize).checked_sub(1)
}

impl Encoding {
    /// Whether a sample is one integer that fits a label, with its lowest byte first, and means itself.
    fn has_bare_integers(&self) -> bool {
        let is_grey = self.channels == Channels::Grey && self.palette.is_none() && self.transparent.is_none();
        let is_mapped = self.one_is_black || self.scale.is_some() || self.maxval.is_some();
        let is_swapped = self.big_endian && self.sample.bits() > 8;
        let fits = !self.sample.is_float() && self.sample != SampleType::U64;
        is_grey && fits && !is_mapped && !is_swapped
    }

    pub fn new(sample: SampleType, channels: Channels, big_endian: bool) -> Self {
        Self {
            sample,
            channels,
            big_endian,
            one_is_black: false,
            scale: None,
            maxval: None,
            transparent: None,
            palette: None,
            nodata: None,
            has_coarse_scale: false,
        }
    }

    /// Notes the mark of missing data, if a grey sample can have that value.
    pub fn set_nodata(&mut self, nodata: Option<f64>) {
        let range = self.sample.range();
        let is_held =
            |nodata: &f64| nodata.fract() == 0.0 && (range.low as f64..=range.high as f64).contains(nodata);
        self.nodata = match self.sample {
            _ if self.channels != Channels::Grey => None,
            SampleType::F32 => nodata.map(|nodata| (nodata as f32).into()),
            SampleType::F64 => nodata,
            _ => nodata.filter(is_held),
        };
    }

    /// The function from the bits of a sample to its whole number, with its sign.
    fn to_integer(&self) -> impl Fn(u64) -> i64 + use<> {
        let unused = if self.sample.is_signed() { 64 - self.sample.bits() } else { 0 };
        move |bits| (bits as i64) << unused >> unused
    }

    pub fn cell_bits(&self) -> usize {
        self.sample.bits() * self.channels as usize
    }

    pub fn is_colour(&self) -> bool {
        matches!(self.channels, Channels::Rgb | Channels::Rgba)
    }

    fn has_alpha(&self) -> bool {
        matches!(self.channels, Channels::GreyAlpha | Channels::Rgba)
    }
}

/// Turns stored cells into labels, and notes what the reader should hear of.
pub(super) struct Meaning {
    encoding: Encoding,
    options: ReadOptions,
    /// The label is the stored little-endian integer, as in nearly every label volume.
    is_plain: bool,
    seen_nan: bool,
    seen_nodata: bool,
    seen_transparent: bool,
    seen_black: bool,
    seen_fraction: bool,
    seen_label: bool,
}

impl Meaning {
    pub fn new(encoding: Encoding, options: &ReadOptions) -> Result<Self> {
        let is_stored = match options.channel {
            None => true,
            Some(Channel::Alpha) => encoding.has_alpha() || encoding.transparent.is_some(),
            Some(Channel::Index) => encoding.palette.is_some(),
            Some(Channel::Id) => encoding.sample == SampleType::U8,
            Some(_) => true,
        };
        if let Some(channel) = options.channel.filter(|_| !is_stored) {
            return Err(Error::MissingChannel(channel));
        }
        let is_plain = encoding.has_bare_integers() && options.channel.is_none() && options.wants_labels();
        let mut options = options.clone();
        if encoding.sample == SampleType::F32 || encoding.has_coarse_scale {
            // In single precision 0.7 is a little less than 0.7, and a hundred times 0.01 less than 1.
            options.threshold =
                options.threshold.map(|level| level - level.abs() * f64::from(f32::EPSILON).next_down());
        }
        Ok(Self {
            encoding,
            options,
            seen_nodata: false,
            is_plain,
            seen_nan: false,
            seen_transparent: false,
            seen_black: false,
            seen_fraction: false,
            seen_label: false,
        })
    }

    /// What the labels can be.
    pub fn range(&self) -> ValueRange {
        let Encoding { sample, scale, palette, .. } = &self.encoding;
        let is_colour =
            self.options.channel.map_or(self.encoding.is_colour(), |channel| channel == Channel::Id);
        match self.options.threshold {
            _ if palette.is_some() => ValueRange::ANY,
            _ if self.options.wants_reals() => ValueRange::ANY,
            Some(_) => ValueRange::MASK,
            None if is_colour || sample.is_float() || scale.is_some() => ValueRange::ANY,
            None => sample.range(),
        }
    }

    /// Whether a label is the bits of its sample, with zeros above them.
    pub fn is_stored_as_is(&self) -> bool {
        self.is_plain && (!self.encoding.sample.is_signed() || self.encoding.sample == SampleType::I64)
    }

    /// The same as [`label`](Self::label), if that is the stored integer itself.
    pub fn plain(&self) -> Option<impl Fn(u64) -> i64 + use<>> {
        self.is_plain.then(|| self.encoding.to_integer())
    }

    /// The label of a cell, whose bytes are given with the first one lowest. A palette's index gives its
    /// [stand-in](stand_in_for).
    pub fn label(&mut self, stored: u64) -> Result<i64> {
        if self.encoding.palette.is_some() {
            return Ok(stand_in_for(stored));
        }
        let number = self.number(stored, 0)?;
        let Encoding { sample, channels, transparent, .. } = self.encoding;
        let whole = match sample {
            _ if channels != Channels::Grey || transparent.is_some() => self.pixel(stored)?.into(),
            _ if self.options.channel == Some(Channel::Id) => self.pixel(stored)?.into(),
            SampleType::F32 => return self.real(f32::from_bits(number as u32).into()),
            SampleType::F64 => return self.real(f64::from_bits(number)),
            SampleType::U64 => i128::from(number),
            _ => self.encoding.to_integer()(number).into(),
        };
        match self.options.threshold {
            _ if !self.options.wants_labels() && self.encoding.nodata == Some(whole as f64) => {
                Ok(self.options.measured(f64::NAN).unwrap_or(0))
            }
            _ if self.encoding.scale.is_some() || self.options.wants_reals() => self.real(whole as f64),
            Some(level) => Ok((whole >= level.ceil() as i128).into()),
            None => whole.try_into().map_err(|_| too_large(whole)),
        }
    }

    /// The stored number of one channel.
    fn number(&self, stored: u64, channel: usize) -> Result<u64> {
        let bits = self.encoding.sample.bits();
        let mut number = stored >> (channel * bits) & u64::MAX >> (64 - bits);
        if self.encoding.big_endian && bits > 8 {
            number = number.swap_bytes() >> (64 - bits);
        }
        match self.encoding.maxval {
            Some(maxval) if number > maxval.into() => {
                Err(Error::malformed("Netpbm", format!("a sample is {number}, above the maxval {maxval}")))
            }
            _ => Ok(number ^ u64::from(self.encoding.one_is_black)),
        }
    }

    fn pixel(&mut self, stored: u64) -> Result<i64> {
        let encoding = &self.encoding;
        let channel = |index| self.number(stored, index).map(|number| number as u16);
        let colour =
            if encoding.is_colour() { [channel(0)?, channel(1)?, channel(2)?] } else { [channel(0)?; 3] };
        let alpha = match encoding.transparent {
            _ if encoding.has_alpha() => channel(encoding.channels as usize - 1)?,
            Some(key) if key == colour => 0,
            _ => encoding.sample.range().high as u16,
        };
        if let Some(channel) = self.options.channel {
            return Ok(channel_of(channel, colour, alpha));
        }
        self.seen_transparent |= alpha == 0;
        self.seen_black |= alpha != 0 && colour == [0; 3];
        match colour {
            _ if alpha == 0 => Ok(0),
            [red, green, blue] if red == green && green == blue => Ok(red.into()),
            _ if encoding.sample == SampleType::U8 => Ok(Colours::label_of(colour.map(|level| level as u8))),
            _ => Err(Error::DeepColour),
        }
    }

    fn real(&mut self, number: f64) -> Result<i64> {
        let is_missing = self.encoding.nodata == Some(number) && self.encoding.sample.is_float();
        let number = if is_missing { f64::NAN } else { number };
        let value = self.encoding.scale.map_or(number, |(slope, intercept)| number * slope + intercept);
        if let Some(label) = self.options.measured(value) {
            return Ok(label);
        }
        if value.is_nan() {
            self.seen_nan |= !is_missing;
            self.seen_nodata |= is_missing && self.encoding.nodata != Some(0.0);
            return Ok(0);
        }
        let whole = value.round_ties_even();
        if !self.options.round && (value - whole).abs() > DRIFT {
            return Err(Error::NotLabels(format!("it holds the value {}", value as f32)));
        }
        self.seen_fraction |= value != 0.0;
        self.seen_label |= whole != 0.0;
        i64::try_from(whole as i128).map_err(|_| too_large(value))
    }

    /// Some cells were passed over, and may have had labels.
    pub fn note_gap(&mut self) {
        self.seen_label = true;
    }

    /// Reports what only the whole raster can show.
    pub fn finish(&self) -> Result<()> {
        if self.seen_fraction && !self.seen_label && !self.options.round {
            return Err(Error::NotLabels("all of its values round to 0".into()));
        }
        if self.seen_nan {
            self.options.warn(Warning::NotANumber);
        }
        if self.seen_nodata {
            self.options.warn(Warning::Assumed("samples that are marked as no data read as 0".into()));
        }
        if self.seen_transparent && self.seen_black {
            self.options.warn(Warning::OpaqueBlack);
        }
        Ok(())
    }
}

pub(super) fn channel_of(channel: Channel, colour: [u16; 3], alpha: u16) -> i64 {
    let [red, green, blue] = colour.map(i64::from);
    match channel {
        Channel::Red | Channel::Index => red,
        Channel::Green => green,
        Channel::Blue => blue,
        Channel::Alpha => alpha.into(),
        Channel::Id => red + (green << 8) + (blue << 16),
    }
}

fn too_large(value: impl std::fmt::Display) -> Error {
    Error::NotLabels(format!("it holds the value {value}, which no signed 64-bit label has"))
}
