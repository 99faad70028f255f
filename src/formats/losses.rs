//! What a format cannot hold of a frame.

use super::volumes::{nifti, nrrd, zarr};
use super::{Format, WriteOptions};
use crate::formats::format::Part;
use crate::{Sweep, Warning};

/// What deserves a warning if a field is [written](super::write()) so.
pub fn losses(sweep: &Sweep, format: Format, options: &WriteOptions) -> Vec<Warning> {
    let Some(frame) = &sweep.frame else { return Vec::new() };
    let lost_here = if matches!(format, Format::Zarr | Format::Zarr2) { zarr::losses(frame) } else { &[] };
    // These have one name for a value, whichever layer it is on.
    let mixes_names = matches!(format, Format::Zarr | Format::Zarr2 | Format::Mgh | Format::Mgz)
        && frame.labels().has_ambiguous_values();
    let lost = Part::ALL.iter().filter(|&part| {
        !format.writer().keeps.contains(part)
            || lost_here.contains(part)
            || mixes_names && *part == Part::Names
    });
    let lost: Vec<&str> = lost.filter_map(|part| part.in_frame(frame)).collect();
    let is_refused = match format {
        _ if options.as_volume => false,
        Format::Nrrd => nrrd::itk_refuses(frame),
        Format::Nifti | Format::NiftiGz => nifti::itk_refuses(frame),
        _ => false,
    };
    let not_written = (!lost.is_empty()).then_some(Warning::NotWritten(lost));
    let is_sheared = matches!(format, Format::Nifti | Format::NiftiGz) && nifti::is_sheared(frame);
    [not_written, is_refused.then_some(Warning::RefusedByItk), is_sheared.then_some(Warning::Sheared)]
        .into_iter()
        .flatten()
        .collect()
}
