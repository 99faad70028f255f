//! One field from several, or from objects.

mod ballots;
mod boxes;
pub(crate) mod objects;
mod open_runs;
pub(crate) mod paint;
mod painter;
pub(crate) mod set;
mod spans;
mod staple;
pub(crate) mod sum;
pub(super) mod vote;
