//! The formats that are written, and the parts of a frame that they may keep. The [registry](super::registry) has the rest.

use crate::Frame;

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
    pub(super) fn in_frame(self, frame: &Frame) -> Option<&'static str> {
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
