//! The library against a dense model, on seeded random fields.

mod components;
mod dense;
mod files;
mod selection;
mod sets;
mod vertices;
