//! One field from several, or from objects.

mod ballots;
pub(crate) mod objects;
pub(crate) mod paint;
pub(crate) mod set;
mod staple;
pub(crate) mod sum;
pub(super) mod vote;
