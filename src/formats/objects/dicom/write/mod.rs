//! Labels back to the [scan](Scan) that they belong to, as a segmentation or a structure set.

mod attributes;
mod data_set;
mod patient;
mod regions;
mod scan;
mod seg;
mod structure_set;

pub use scan::Scan;
