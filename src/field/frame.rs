//! What a source said besides its cells.

use std::fmt;
use std::sync::Arc;

use super::{Affine, Bounds, Colours, Placement, SampleType, check_dimensions};
use crate::{Error, Result};

/// A shape that starts at the origin, with the sample type, palette, world position and header of the
/// source. It travels with a field through every operation, so that a result is written like its input.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    shape: Vec<u32>,
    /// The name of the raster format that the field came from.
    pub(crate) source: Option<&'static str>,
    pub(crate) sample: Option<SampleType>,
    /// The greatest sample that a Netpbm source allowed.
    pub(crate) maxval: Option<u16>,
    pub(crate) colours: Colours,
    pub(crate) placement: Option<Placement>,
    /// A NIfTI header with its extensions, exactly as read. The writer brings it up to date.
    pub(crate) nifti: Option<Arc<[u8]>>,
    /// The key and value pairs of an NRRD header, where 3D Slicer keeps the names of segments.
    pub(crate) notes: Vec<(String, String)>,
    /// The labels no longer mean what the header says of them.
    pub(crate) relabelled: bool,
}

impl Frame {
    /// A frame that is a shape and nothing else. Each of its 1 to 8 sides is from 1 to 2³¹ - 1.
    pub fn new(shape: &[u32]) -> Result<Self> {
        Self::of_sides(shape.iter().map(|&side| side.into()))
    }

    pub(crate) fn of_sides(sides: impl IntoIterator<Item = i128>) -> Result<Self> {
        let side = |side| match i32::try_from(side) {
            Ok(side @ 1..) => Ok(side as u32),
            _ => Err(Error::Invalid(format!("a side of a frame is from 1 to {}, not {side}", i32::MAX))),
        };
        let shape = sides.into_iter().map(side).collect::<Result<Vec<_>>>()?;
        check_dimensions(shape.len())?;
        Ok(Self {
            shape,
            source: None,
            sample: None,
            maxval: None,
            colours: Colours::None,
            placement: None,
            nifti: None,
            notes: Vec::new(),
            relabelled: false,
        })
    }

    /// The number of cells along each axis.
    pub fn shape(&self) -> &[u32] {
        &self.shape
    }

    /// The box of the frame's cells.
    pub fn bounds(&self) -> Bounds {
        Bounds::of_shape(&self.shape)
    }

    /// The type in which the source stored its samples.
    pub fn sample_type(&self) -> Option<SampleType> {
        self.sample
    }

    /// Where the grid lies in the world.
    pub fn placement(&self) -> Option<&Placement> {
        self.placement.as_ref()
    }

    /// Whether the frame is a shape and nothing else.
    pub(crate) fn is_bare(&self) -> bool {
        Self::new(&self.shape).is_ok_and(|bare| bare == *self)
    }

    /// The frame for labels with new meanings: no palette, and no names.
    pub(crate) fn relabelled(self) -> Self {
        let notes = self.notes.into_iter().filter(|(key, _)| !key.starts_with("Segment")).collect();
        Self { colours: Colours::None, maxval: None, notes, relabelled: true, ..self }
    }

    /// The frame for a mask of 0 and 1.
    pub(crate) fn of_mask(self) -> Self {
        Self { sample: Some(SampleType::U1), ..self.relabelled() }
    }

    /// The frame of another grid, whose indices `to_old` takes to this one's. `None` means that the first
    /// three axes are no longer those of space, so that the world position is lost.
    pub(crate) fn regridded(
        self,
        sides: impl IntoIterator<Item = i128>,
        to_old: Option<Affine>,
    ) -> Result<Self> {
        let placement =
            self.placement.zip(to_old).and_then(|(placement, to_old)| placement.regridded(&to_old));
        let nifti = self.nifti.filter(|_| to_old.is_some());
        Ok(Self { shape: Self::of_sides(sides)?.shape, placement, nifti, ..self })
    }
}

impl fmt::Display for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.shape.iter().map(u32::to_string).collect::<Vec<_>>().join(" x "))?;
        self.placement.map_or(Ok(()), |placement| write!(f, " with {placement}"))
    }
}
