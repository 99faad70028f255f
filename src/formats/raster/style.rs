//! How a format that has colours shows a field: like its source, if that reads back as the same labels.

use std::io::Write;

use super::Canvas;
use super::palette::{always_reads_back, reads_back};
use crate::field::{Colours, Palette, SampleType};
use crate::formats::WriteOptions;
use crate::formats::common::hints::Hint;
use crate::{Error, Result};

/// The frame is that of a colour picture, and the labels are not. They are written as colours only if some are.
pub(in crate::formats) const LENT_BY_COLOURS: Hint = Hint("like.colours");

pub(crate) enum Style {
    Grey(SampleType),
    /// With the bits of an index.
    Indexed(Palette, usize),
    Rgb,
}

impl Style {
    pub fn choose(
        canvas: &mut Canvas,
        format: &str,
        greys: &[SampleType],
        options: &WriteOptions,
    ) -> Result<Self> {
        let are_colours = |values: &[i64]| values.iter().all(|&value| Colours::colour_of(value).is_some());
        if options.sample_type.is_none() {
            match canvas.frame.colours.clone() {
                Colours::Palette(palette)
                    if always_reads_back(&palette, canvas.range())
                        || reads_back(&palette, &canvas.values()?) =>
                {
                    let source = canvas.frame.sample.map_or(8, SampleType::bits);
                    let bits = if source < 8 && palette.entries.len() <= 1 << source { source } else { 8 };
                    return Ok(Self::Indexed(palette, bits));
                }
                Colours::Rgb
                    if canvas.frame.sample != Some(SampleType::U16) && are_colours(&canvas.values()?) =>
                {
                    return Ok(Self::Rgb);
                }
                Colours::None if LENT_BY_COLOURS.is_set(&canvas.frame) => {
                    let values = canvas.values()?;
                    if are_colours(&values) && values.last() > Some(&u8::MAX.into()) {
                        return Ok(Self::Rgb);
                    }
                }
                _ => {}
            }
        }
        match canvas.choose_type(format, greys, options) {
            Err(Error::ValuesDoNotFit { .. })
                if options.sample_type.is_none() && are_colours(&canvas.values()?) =>
            {
                Ok(Self::Rgb)
            }
            result => result.map(Self::Grey),
        }
    }

    /// The bits of a cell.
    pub fn bits(&self) -> usize {
        match self {
            Self::Grey(sample) => sample.bits(),
            Self::Indexed(_, bits) => *bits,
            Self::Rgb => 24,
        }
    }

    /// What is stored for each value, with its first byte lowest.
    pub fn cells(&self, big_endian: bool) -> impl Fn(i64) -> u64 {
        let unused = 64 - self.bits();
        let is_swapped = big_endian && self.bits() > 8;
        let is_plain = matches!(self, Self::Grey(sample) if !sample.is_float() && !is_swapped);
        move |value| if is_plain { (value as u64) << unused >> unused } else { self.cell(value, is_swapped) }
    }

    fn cell(&self, value: i64, is_swapped: bool) -> u64 {
        let number = match self {
            Self::Grey(SampleType::F32) => (value as f32).to_bits().into(),
            Self::Grey(SampleType::F64) => (value as f64).to_bits(),
            Self::Grey(_) => value as u64,
            Self::Indexed(palette, _) => palette.index_of(value).unwrap_or(0) as u64,
            Self::Rgb => {
                let [red, green, blue] = Colours::colour_of(value).unwrap_or_default();
                return u32::from_le_bytes([red, green, blue, 0]).into();
            }
        };
        if is_swapped { number.swap_bytes() >> (64 - self.bits()) } else { number }
    }

    pub fn write(&self, canvas: Canvas, big_endian: bool, out: &mut dyn Write) -> Result<()> {
        canvas.write_cells(self.bits(), out, self.cells(big_endian))
    }
}
