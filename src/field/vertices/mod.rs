//! Fields as weighted corner points.

pub(crate) mod bag;
pub(crate) mod differences;
pub(crate) mod list;
pub(crate) mod sums;
