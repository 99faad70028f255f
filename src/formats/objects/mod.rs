//! Formats that list objects, which are then painted.

pub(crate) mod annotations;
pub(crate) mod dicom;
pub(crate) mod scene;
