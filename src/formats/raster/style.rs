//! How a format that has colours shows a field: like its source, if that reads back as the same labels.

use std::io::Write;

use super::Canvas;
use super::palette::{always_reads_back, reads_back};
use crate::field::{Colours, Palette, SampleType};
use crate::formats::WriteOptions;
use crate::{Error, Result};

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

    pub fn write(&self, canvas: Canvas, big_endian: bool, out: &mut dyn Write) -> Result<()> {
        match self {
            Self::Grey(sample) => canvas.write_numbers(*sample, big_endian, out),
            Self::Indexed(palette, bits) => {
                canvas.write_cells(*bits, out, |value| palette.index_of(value).unwrap_or(0) as u64)
            }
            Self::Rgb => canvas.write_cells(24, out, |value| {
                let [red, green, blue] = Colours::colour_of(value).unwrap_or_default();
                u32::from_le_bytes([red, green, blue, 0]).into()
            }),
        }
    }
}
