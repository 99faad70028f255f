//! Masks and label images of 1 to 8 dimensions, held as vertex lists, so that work follows a shape's
//! boundary and not its volume.
//!
//! A *field* gives a 64-bit label to each cell of a grid; 0 is background. It comes in three forms:
//!
//! - a [`Sweep`] is read once, section by section. Readers make one, and everything else takes one.
//! - a [`Field`] is kept in memory, and gives any number of sweeps.
//! - a [`VertexList`] is the canonical value: weighted corner points.
//!
//! | Task | Module |
//! |---|---|
//! | read and write files | [`formats`] |
//! | read and fill arrays | [`Encoder`], [`Field::paint`] |
//! | choose parts and labels of inputs, and put them on one grid | [`inputs`] |
//! | combine, select, label, grow, move and measure | [`ops`] |
//! | distances, instances, contacts, intensities and form | [`score`] |
//! | the reports of the command, as JSON or CSV | [`report`] |
//! | curves, chain codes and polygons in 2-D | [`outline`] |
//! | boundary elements, meshes, boxes and pictures | [`surface`] |
//! | balls, cylinders and cones | [`solid`] |
//! | exact polyhedra | [`poly`] |
//!
//! With `default-features = false`, the library comes without the dependencies of the command line.
//!
//! ```
//! use vlist::{Sweep, ops};
//!
//! let labels = Sweep::from_cells(&[5, 1], &[7, 7, 7, 7, 9])?;
//! let gap = Sweep::from_cells(&[5, 1], &[0, 1, 0, 0, 0])?;
//! let parts = ops::components(ops::diff([labels, gap])?, &Default::default())?;
//! assert_eq!(parts.len(), 3);
//! # Ok::<(), vlist::Error>(())
//! ```

#![warn(missing_docs)]
#![cfg_attr(
    not(feature = "cli"),
    allow(dead_code, unused_imports, reason = "some helpers serve only the tasks")
)]

mod base;
#[cfg(feature = "cli")]
pub mod cli;
mod field;
pub mod formats;
pub mod inputs;
pub mod ops;
pub mod outline;
pub mod poly;
pub mod report;
pub mod score;
pub mod solid;
pub mod surface;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod tasks;

pub use base::error::{Error, Result, Warning};
pub use base::limits::Limits;
pub use field::{
    Axis, AxisKind, AxisName, Bounds, Count, Encoder, Field, Frame, LabelEntry, LabelTable, MAX_DIMENSIONS,
    MapReference, Placement, Sample, SampleType, Space, Sweep, Unit, VertexList,
};

/// Has the examples of the manual's page run with those of the library.
#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;
