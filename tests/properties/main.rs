//! The library against a dense model, on seeded random fields.

mod chains;
mod components;
mod crowded;
mod dense;
mod dicom;
mod files;
mod frames;
mod geometry;
mod harness;
mod masks;
mod morphology;
mod mutations;
mod objects;
mod outlines;
mod scores;
mod selection;
mod separate;
mod sets;
mod shortest_polygons;
mod simplify;
mod steps;
mod surfaces;
mod vertices;
mod vl_codecs;
mod vl_specification;
