//! Work on each section along some axes by itself.

pub(crate) mod layers;
pub(crate) mod separate;
