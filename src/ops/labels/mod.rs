//! Choosing, renumbering and splitting labels.

pub(crate) mod label_set;
pub(crate) mod relabel;
pub(crate) mod select;
pub(crate) mod split;
