//! The formats that are written, and the parts of a frame that they may keep. The [registry](super::registry) has the rest.

use super::volumes::nrrd;
use crate::Frame;
use crate::formats::common::units;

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
    /// TIFF with OME-XML.
    OmeTiff,
    /// FreeSurfer's MGH.
    Mgh,
    /// The same, gzipped.
    Mgz,
    /// MetaImage in one compressed file.
    MetaImage,
    /// A label image of OME-Zarr 0.5, in Zarr 3. It is a folder.
    Zarr,
    /// The same of OME-Zarr 0.4, in Zarr 2.
    Zarr2,
}

/// A part of a frame that bears on what its cells mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Spacing,
    Position,
    /// That of a grid which has no orientation, as in microscopy.
    Origin,
    /// How the axes of such a grid were swapped, turned or reversed.
    Turn,
    Map,
    Kinds,
    Timing,
    Names,
    Terminology,
    Nodata,
}

impl Part {
    pub const ALL: &[Self] = &[
        Self::Spacing,
        Self::Position,
        Self::Origin,
        Self::Turn,
        Self::Map,
        Self::Kinds,
        Self::Timing,
        Self::Names,
        Self::Terminology,
        Self::Nodata,
    ];

    /// What it is called, if the frame has it. A spacing of 1 with no unit says nothing.
    pub(super) fn in_frame(self, frame: &Frame) -> Option<&'static str> {
        let has_unit = frame.placement().is_some_and(|placement| placement.unit().is_some());
        let plain = frame.placement.filter(|placement| !placement.is_oriented() && frame.map().is_none());
        let starts = plain.as_ref().map(units::starts);
        let (is_there, name) = match self {
            Self::Spacing => {
                (has_unit || frame.spacing().into_iter().flatten().any(|step| step != 1.0), "spacing")
            }
            Self::Position => (frame.orientation().is_some(), "position in the world"),
            Self::Origin => {
                let mut starts = starts.flatten().into_iter().flatten().take(frame.space_axes());
                (starts.any(|start| start != 0.0), "origin")
            }
            Self::Turn => (starts == Some(None), "directions of the axes"),
            Self::Map => (frame.map().is_some(), "map"),
            Self::Kinds => (!frame.has_usual_kinds(), "kinds of the axes"),
            Self::Timing => (
                frame.roles().iter().filter_map(|role| role.timing).any(|timing| !timing.is_blank()),
                "step in time",
            ),
            Self::Names => {
                (frame.labels().entries().iter().any(|entry| entry.name.is_some()), "names of the labels")
            }
            Self::Terminology => {
                (frame.labels().entries().iter().any(nrrd::has_terminology), "terminology of the segments")
            }
            Self::Nodata => (frame.nodata().is_some(), "nodata value"),
        };
        is_there.then_some(name)
    }
}
