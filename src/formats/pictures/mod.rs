//! Formats of pictures, and of stacks of them.

pub(crate) mod netpbm;
pub(crate) mod photos;
pub(crate) mod png;
pub(crate) mod tiff;
