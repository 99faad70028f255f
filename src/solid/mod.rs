//! Boxes, balls, cylinders and cones, as the cells whose centres they hold.
//!
//! Each row of cells is a ray, which meets a convex solid in one interval. Only rows near the solid are cast,
//! so the time follows its surface.
//!
//! ```
//! use vlist::solid::{self, Solid};
//!
//! let disc = solid::sample(&Solid::ball(&[0.5, 0.5], &[5.0])?, &Default::default())?;
//! assert_eq!(vlist::ops::regions(disc)?[0].cells, 81.into());
//! # Ok::<(), vlist::Error>(())
//! ```

mod sampling;
mod shapes;

pub use sampling::{SampleOptions, sample};
pub use shapes::Solid;
