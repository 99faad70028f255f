//! The compressions that several formats use.

pub(crate) mod deflate;
pub(crate) mod gzip;
pub(crate) mod zstd;
