//! The formats that a field is written in, and the options of every writer.

use std::io::Write;

use super::{Codec, json, netpbm, nifti, npy, nrrd, png, raster, tiff, vl};
use crate::field::{Origin, SampleType};
use crate::{Error, Result, Sweep};

/// A format that a field can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The binary vertex list, `.vl`.
    Vl,
    /// The vertex list as JSON.
    Json,
    /// PNG.
    Png,
    /// Binary PGM.
    Pgm,
    /// Binary PBM.
    Pbm,
    /// NIfTI in one file.
    Nifti,
    /// NIfTI in one gzipped file.
    NiftiGz,
    /// TIFF, with a page for each slice.
    Tiff,
    /// A NumPy array, whose last index is x.
    Npy,
    /// NRRD in one gzipped file.
    Nrrd,
}

impl Format {
    /// The raster format that a field came from, if that can hold it; else PNG in 2-D, and gzipped NIfTI.
    pub fn raster_for(sweep: &Sweep) -> Self {
        let is_picture = sweep.dimensions() == 2;
        match sweep.frame().and_then(|frame| frame.origin) {
            Some(Origin::Nifti) => Self::Nifti,
            Some(Origin::NiftiGz) => Self::NiftiGz,
            Some(Origin::Tiff) => Self::Tiff,
            Some(Origin::Npy) => Self::Npy,
            Some(Origin::Nrrd) => Self::Nrrd,
            Some(Origin::Pgm) if is_picture => Self::Pgm,
            Some(Origin::Pbm) if is_picture => Self::Pbm,
            _ if is_picture => Self::Png,
            _ => Self::NiftiGz,
        }
    }
}

/// How a field is stored.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WriteOptions {
    /// Insist on this type of sample. A vertex list notes it in its frame. By default it is the source's
    /// where that holds the values, else the narrowest that does.
    pub sample_type: Option<SampleType>,
    /// How `.vl` is coded.
    pub codec: Codec,
}

/// Writes a field. If this fails, `out` may have got a part of it.
pub fn write(mut sweep: Sweep, format: Format, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    if let (Format::Vl | Format::Json, Some(sample)) = (format, options.sample_type) {
        sweep = raster::insist(sweep, sample)?;
        sweep.frame.as_mut().ok_or(Error::NoFrame)?.sample = Some(sample);
    }
    match format {
        Format::Vl => vl::write(sweep, options.codec, out),
        Format::Json => json::write(sweep, out),
        Format::Png => png::write(sweep, out, options),
        Format::Pgm => netpbm::write_pgm(sweep, out, options),
        Format::Pbm => netpbm::write_pbm(sweep, out, options),
        Format::Nifti => nifti::write(sweep, false, out, options),
        Format::NiftiGz => nifti::write(sweep, true, out, options),
        Format::Tiff => tiff::write(sweep, out, options),
        Format::Npy => npy::write(sweep, out, options),
        Format::Nrrd => nrrd::write(sweep, out, options),
    }?;
    Ok(out.flush()?)
}
