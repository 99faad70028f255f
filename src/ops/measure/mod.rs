//! Numbers about labels, from one pass over a field.

pub(crate) mod body;
pub(crate) mod faces;
pub(crate) mod overlaps;
pub(crate) mod probe;
pub(crate) mod regions;
pub(super) mod size;
pub(crate) mod stats;
pub(crate) mod summary;
pub(crate) mod tally;
