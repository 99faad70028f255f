//! Reading and writing fields.
//!
//! [`read`] and [`open`] recognise a format by its content, and give a [`Sweep`](crate::Sweep) that decodes
//! as it goes. [`write()`] uses one up. Values are exact both ways: what a format cannot hold is an error.

mod gzip;
pub(crate) mod json;
mod netpbm;
mod nifti;
mod png;
mod raster;
mod read;
mod stream;
mod vl;
mod write;

pub use read::{Channel, Observer, ReadOptions, colour_label, open, read};
pub use write::{Format, WriteOptions, write};
