//! What knows nothing of fields: errors, limits, threads, text and files.

pub(crate) mod channel;
pub(crate) mod error;
pub(crate) mod limits;
pub(crate) mod names;
pub(crate) mod order;
pub(crate) mod parallel;
pub(crate) mod staging;
pub(crate) mod text;
