//! Scores of one field against another, and further measures of one.
//!
//! Wherever there are two fields, the first is the reference. They are compared by index, so
//! [align](crate::ops::align) them first. Dice and IoU come from [`ops::compare`](crate::ops::compare).
//!
//! ```
//! use vlist::{Sweep, score};
//!
//! let truth = Sweep::from_cells(&[6, 1], &[1, 1, 1, 0, 2, 2])?;
//! let guess = Sweep::from_cells(&[6, 1], &[7, 7, 0, 0, 0, 0])?;
//! let matched = score::Instances::of(truth, guess)?.matched(0.5)?;
//! assert_eq!((matched.pairs.len(), matched.recall()), (1, 0.5));
//! # Ok::<(), vlist::Error>(())
//! ```

mod assignment;
mod contacts;
mod distances;
mod instances;
mod intensity;
mod lesions;
mod morphometry;
mod point_tree;
mod stitch;

pub use contacts::{Contact, contacts};
pub use distances::{Convention, DistanceOptions, Distances, distances};
pub use instances::{Instances, Matching, Pair};
pub use intensity::{Image, Intensity, intensities};
pub use lesions::{LesionOptions, Lesions, lesions};
pub use morphometry::{Morphometry, morphometry};
pub use stitch::stitch;
