//! Work that goes from cell to cell, as a flood does. It holds the cells that have a label, and nothing of the rest.

mod distance;
mod graph;
mod grow;
mod watershed;

pub use grow::{GrowOptions, grow};
pub use watershed::watershed;
