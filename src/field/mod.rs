//! The engine: fields of 1 to 8 dimensions as vertex lists, and as sweeps of sections.
//!
//! A *row* is the sorted list of places where the value changes along x. A *section* is the field at one
//! coordinate of its last axis, held as a [`tree::Tree`] of rows. A [`Sweep`] yields the sections, each where
//! it first differs from the one before. Differences along every axis turn sections into vertices, and sums
//! turn them back. A field that comes as vertices stays so until something asks for its sections.
//!
//! A 1-D field is swept as a 2-D one whose only row lies at y = 0, so a section is never less than a row.

pub(crate) mod arrays;
mod axis_map;
mod bounds;
mod count;
mod frame;
pub(crate) mod matrix;
pub(crate) mod places;
pub(crate) mod reals;
pub(crate) mod sweep;
pub(crate) mod tree;
pub(crate) mod vectors;
pub(crate) mod vertices;

pub(crate) use arrays::dense::starts_of_runs;
pub use arrays::dense::{Encoder, Sample};
pub(crate) use axis_map::AxisMap;
pub use bounds::{Axis, Bounds};
pub(crate) use bounds::{BEYOND, coordinate};
pub use count::Count;
pub(crate) use count::greatest_common_divisor;
pub use frame::Frame;
pub(crate) use frame::UnknownEntry;
pub use frame::axes::{AxisKind, AxisName};
pub(crate) use frame::axes::{Role, SPACE_AXES, TimeUnit, Timing};
pub(crate) use frame::colours::{Colours, Palette};
pub use frame::labels::{LabelEntry, LabelTable};
pub use frame::map::MapReference;
pub(crate) use frame::placement::Affine;
pub use frame::placement::{Placement, Unit};
pub use frame::sample::SampleType;
pub use frame::space::Space;
pub(crate) use frame::spelling::{Spelling, folded};
pub use sweep::Sweep;
pub(crate) use sweep::batches::Batch;
pub(crate) use sweep::cell_by_cell::Rule;
pub use sweep::held::Field;
pub(crate) use sweep::held::Holder;
pub(crate) use sweep::ordered::{Budget, tidy_spans};
pub(crate) use sweep::sections::{Section, Stacker};
pub(crate) use sweep::steps::{Reached, Step, Steps, with_cheap_sections};
pub(crate) use sweep::stops::whole_stops;
pub(crate) use sweep::value_range::ValueRange;
pub(crate) use sweep::{Slab, Tier, Tiers};
pub(crate) use vertices::bag::VertexBag;
pub(crate) use vertices::differences::Differences;
pub use vertices::list::VertexList;

use crate::{Error, Result};

/// The most dimensions that a field can have.
pub const MAX_DIMENSIONS: usize = 8;

pub(crate) fn check_dimensions(dimensions: usize) -> Result<()> {
    if (1..=MAX_DIMENSIONS).contains(&dimensions) {
        return Ok(());
    }
    Err(Error::Invalid(format!("a segmentation has 1 to {MAX_DIMENSIONS} dimensions, not {dimensions}")))
}

/// The axis along which a field of so many dimensions is swept. Its sections have that many dimensions.
pub(crate) fn sweep_axis(dimensions: usize) -> usize {
    dimensions.max(2) - 1
}
pub(crate) use sweep::rows::Cell;
