//! The engine: fields of 1 to 8 dimensions as vertex lists, and as sweeps of sections.
//!
//! A *row* is the sorted list of places where the value changes along x. A *section* is the field at one
//! coordinate of its last axis, held as a [`tree::Tree`] of rows. A [`Sweep`] yields the sections, each where
//! it first differs from the one before. Differences along every axis turn sections into vertices, and sums
//! turn them back. A field that comes as vertices stays so until something asks for its sections.
//!
//! A 1-D field is swept as a 2-D one whose only row lies at y = 0, so a section is never less than a row.

mod axes;
mod axis_map;
mod batches;
mod bounds;
pub(crate) mod cast;
mod checks;
mod colours;
mod count;
pub(crate) mod crowded;
mod dense;
pub(crate) mod differences;
mod frame;
mod held;
mod labels;
mod map;
pub(crate) mod matrix;
pub(crate) mod merge;
mod placement;
pub(crate) mod places;
pub(crate) mod reals;
pub(crate) mod runs;
mod sample;
pub(crate) mod scan;
mod space;
mod spelling;
mod steps;
mod sweep;
pub(crate) mod tree;
mod value_range;
pub(crate) mod vectors;
mod vertex_bag;
mod vertex_list;
pub(crate) mod vertex_sums;

pub use axes::{AxisKind, AxisName};
pub(crate) use axes::{Role, SPACE_AXES, TimeUnit, Timing};
pub(crate) use axis_map::AxisMap;
pub(crate) use batches::Batch;
pub use bounds::{Axis, Bounds};
pub(crate) use bounds::{BEYOND, coordinate};
pub(crate) use colours::{Colours, Palette};
pub use count::Count;
pub(crate) use count::greatest_common_divisor;
pub(crate) use dense::starts_of_runs;
pub use dense::{Encoder, Sample};
pub use frame::Frame;
pub(crate) use frame::UnknownEntry;
pub use held::Field;
pub(crate) use held::Holder;
pub use labels::{LabelEntry, LabelTable};
pub use map::MapReference;
pub(crate) use placement::Affine;
pub use placement::{Placement, Unit};
pub use sample::SampleType;
pub use space::Space;
pub(crate) use spelling::{Spelling, folded};
pub(crate) use steps::{Reached, Step, Steps, with_cheap_sections};
pub use sweep::Sweep;
pub(crate) use sweep::{Layer, Slab};
pub(crate) use value_range::ValueRange;
pub(crate) use vertex_bag::VertexBag;
pub use vertex_list::VertexList;

use crate::{Error, Result};

/// The most dimensions that a field can have.
pub const MAX_DIMENSIONS: usize = 8;

pub(crate) fn check_dimensions(dimensions: usize) -> Result<()> {
    if (1..=MAX_DIMENSIONS).contains(&dimensions) {
        return Ok(());
    }
    Err(Error::Invalid(format!("a field has 1 to {MAX_DIMENSIONS} dimensions, not {dimensions}")))
}

/// The axis along which a field of so many dimensions is swept. Its sections have that many dimensions.
pub(crate) fn sweep_axis(dimensions: usize) -> usize {
    dimensions.max(2) - 1
}
