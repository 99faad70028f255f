//! Maps of the content, and changes of grid.

pub(crate) mod affine;
pub(crate) mod align;
pub(crate) mod axes;
pub(super) mod interpolate;
pub(crate) mod rays;
pub(crate) mod rearrange;
pub(crate) mod regrid;
pub(crate) mod resample;
