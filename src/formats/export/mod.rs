//! Outlines and meshes, which are only written.

pub(crate) mod meshes;
pub(crate) mod outlines;
