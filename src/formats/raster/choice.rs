//! The style that a field is written in.

use std::io::Write;

use super::Style;
use crate::field::Colours;
use crate::formats::WriteOptions;
use crate::formats::common::hints::Hint;
use crate::formats::raster::Canvas;
use crate::formats::raster::palette::{always_reads_back, reads_back};
use crate::{Error, Result, SampleType};

/// The frame is that of a colour picture, and the labels are not. They are written as colours only if some are.
pub(in crate::formats) const LENT_BY_COLOURS: Hint = Hint("like.colours");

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

    pub fn write(&self, canvas: Canvas, big_endian: bool, out: &mut dyn Write) -> Result<()> {
        canvas.write_cells(self.bits(), out, self.cells(big_endian))
    }
}
