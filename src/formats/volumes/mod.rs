//! Formats of scans and arrays.

pub(crate) mod metaimage;
pub(crate) mod mgh;
pub(crate) mod nifti;
pub(crate) mod npy;
pub(crate) mod nrrd;
pub(crate) mod zarr;
