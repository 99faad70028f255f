//! vlist's own formats, which keep everything.

pub(crate) mod first_version;
pub(crate) mod json;
pub(crate) mod vl;
