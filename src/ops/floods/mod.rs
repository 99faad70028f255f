//! Work that goes from cell to cell, as a flood does. It holds the cells that have a label, and nothing of the rest.

mod distance;
mod graph;
mod grow;
pub(super) mod simple;
mod thinning;
mod watershed;

pub use grow::{GrowOptions, grow};
pub(super) use thinning::thin;
pub use watershed::watershed;
