//! The coordinates that outlines and meshes are written in.

use crate::base::names::named_choices;
use crate::field::{Affine, Frame};
use crate::{Error, Result};

/// A system of coordinates for cell corners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Space {
    /// The grid's own: cell (x, y) has the corners (x, y) and (x+1, y+1).
    Index,
    /// The world, with axes that point right, anterior and superior, as in NIfTI. A grid that has a spacing
    /// but no orientation is only scaled.
    Ras,
    /// The world, with axes that point left, posterior and superior, as in DICOM and ITK.
    Lps,
    /// The map that a GeoTIFF lies on.
    Map,
}

named_choices!(Space, "space": "index" => Index, "ras" => Ras, "lps" => Lps, "map" => Map);

impl Space {
    /// The map from cell corners to this space.
    pub(crate) fn of_corners(self, frame: Option<&Frame>) -> Result<Affine> {
        let mirror = match self {
            Self::Index => return Ok(Affine::IDENTITY),
            Self::Ras | Self::Map => Affine::IDENTITY,
            Self::Lps => Affine::LPS,
        };
        match frame.and_then(Frame::map) {
            None if self == Self::Map => {
                return Err(Error::Invalid("the segmentation lies on no map".into()));
            }
            Some(map) if self != Self::Map => {
                return Err(Error::Invalid(format!(
                    "the segmentation lies on a map ({map}), not in a scanner"
                )));
            }
            _ => {}
        }
        let placement = frame.and_then(Frame::placement);
        let placement = placement
            .ok_or_else(|| Error::Invalid("the segmentation has no position in the world".into()))?;
        let to_centres = Affine(Affine::IDENTITY.0.map(|[x, y, z, _]| [x, y, z, -0.5]));
        Ok(mirror.after(&placement.matrix).after(&to_centres))
    }
}
