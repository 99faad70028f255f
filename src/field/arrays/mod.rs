//! Between cells in scan order, as arrays and rasters have them, and sections.

pub(crate) mod dense;
pub(crate) mod runs;
pub(crate) mod scan;
