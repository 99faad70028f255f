//! What a format cannot hold of a frame.

use super::volumes::{nifti, nrrd, zarr};
use super::{Format, WriteOptions};
use crate::{Frame, Sweep, Warning};

/// A part of a frame that bears on what its cells mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Spacing,
    Position,
    Map,
    Kinds,
    Timing,
    Names,
    Nodata,
}

impl Part {
    pub const ALL: &[Self] =
        &[Self::Spacing, Self::Position, Self::Map, Self::Kinds, Self::Timing, Self::Names, Self::Nodata];

    /// What it is called, if the frame has it. A spacing of 1 with no unit says nothing.
    fn in_frame(self, frame: &Frame) -> Option<&'static str> {
        let has_unit = frame.placement().is_some_and(|placement| placement.unit().is_some());
        let (is_there, name) = match self {
            Self::Spacing => {
                (has_unit || frame.spacing().into_iter().flatten().any(|step| step != 1.0), "spacing")
            }
            Self::Position => (frame.orientation().is_some(), "position in the world"),
            Self::Map => (frame.map().is_some(), "map"),
            Self::Kinds => (!frame.has_usual_kinds(), "kinds of the axes"),
            Self::Timing => (
                frame.roles().iter().filter_map(|role| role.timing).any(|timing| !timing.is_blank()),
                "step in time",
            ),
            Self::Names => {
                (frame.labels().entries().iter().any(|entry| entry.name.is_some()), "names of the labels")
            }
            Self::Nodata => (frame.nodata().is_some(), "nodata value"),
        };
        is_there.then_some(name)
    }
}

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
