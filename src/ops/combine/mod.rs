//! One field from several, or from objects.

mod ballots;
pub(crate) mod objects;
mod open_runs;
pub(crate) mod paint;
mod painter;
pub(crate) mod set;
mod staple;
pub(crate) mod sum;
pub(super) mod vote;
