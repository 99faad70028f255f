//! Boxes, balls, cylinders and cones, as the cells whose centres they hold.
//!
//! Each row of cells is a ray, which meets a convex solid in one interval. Only rows near the solid are cast, so the
//! time follows its surface.

mod sampling;
mod shapes;

pub use sampling::{SampleOptions, sample};
pub use shapes::Solid;
