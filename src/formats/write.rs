//! The options of every writer, and writing in one call.

use std::io::Write;

use super::{Codec, Format, raster};
use crate::field::{SPACE_AXES, SampleType};
use crate::{Error, Result, Sweep, ops};

/// How a field is stored.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WriteOptions {
    /// Insist on this type of sample. A vertex list notes it in its frame. By default it is the source's
    /// where that holds the values, else the narrowest that does.
    pub sample_type: Option<SampleType>,
    /// How `.vl` is coded.
    pub codec: Codec,
    /// Give a frame of fewer than three space axes the rest, each of length 1.
    pub as_volume: bool,
}

/// Writes a field. If this fails, `out` may have got a part of it. [`losses`](super::losses) tells what the format
/// leaves out.
pub fn write(mut sweep: Sweep, format: Format, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    while options.as_volume && sweep.frame().ok_or(Error::NoFrame)?.space_axes() < SPACE_AXES {
        sweep = ops::thicken(sweep)?;
    }
    if let (Format::Vl | Format::Json, Some(sample)) = (format, options.sample_type) {
        sweep = raster::require_type(sweep, sample)?;
        sweep.frame.as_mut().filter(|frame| frame.shaped().is_some()).ok_or(Error::NoFrame)?.sample =
            Some(sample);
    }
    (format.writer().write)(sweep, out, options)?;
    Ok(out.flush()?)
}
