//! The binary, run on the fixtures as a user would run it.

mod annotations;
mod axes;
mod batches;
mod chains;
mod cleaning;
mod clinic;
mod combine;
mod convert;
mod dicom;
mod errors;
mod formats;
mod frozen;
mod geometry;
mod growth;
mod help;
mod images;
mod law;
mod layout;
mod manual;
mod maps;
mod masks;
mod meaning;
mod names;
mod objects;
mod outlines;
mod pictures;
mod places;
mod recipes;
mod regions;
mod sandbox;
mod scans;
mod scores;
mod segments;
#[cfg(unix)]
mod shell;
mod surfaces;
mod tiles;
#[cfg(windows)]
mod windows;
mod zarr;
