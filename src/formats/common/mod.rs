//! What readers and writers of all kinds share.

pub(crate) mod body;
pub(crate) mod hints;
pub(crate) mod json;
pub(crate) mod stream;
pub(crate) mod units;
pub(crate) mod world_file;
