//! Polyhedra of any dimension, in exact arithmetic (Günther and Wong, "A dual space representation for
//! geometric data").
//!
//! A [`Chain`] is a union of convex cells, and a cell is a sparse vector of the sides that it takes of shared
//! hyperplanes. Set operations combine those vectors, and then drop the cells that have no interior. Every
//! result is minimal: no such cell, no half-space that a cell does not need, and no hyperplane twice or
//! unused. No cell's corners are ever listed: exact linear programs answer for them.
//!
//! ```
//! use vlist::poly::{self, Chain, Number};
//!
//! let numbers = |row: [i64; 3]| row.map(Number::from).to_vec();
//! let triangle = Chain::new(2, [[1, 0, 0], [0, 1, 0], [1, 1, 4]].map(numbers), vec![vec![1, 2, -3]])?;
//! let outside = poly::complement(&triangle, Default::default())?;
//! assert_eq!(outside.locate(&[vec!["5/2".parse()?, "1.6".parse()?]], Default::default())?, [true]);
//! # Ok::<(), vlist::Error>(())
//! ```

mod boundary;
mod cell;
mod chain;
mod convert;
mod events;
mod extent;
mod index;
mod integer;
mod locate;
mod number;
mod operations;
mod query;
mod sampling;
mod simplex;
mod subtract;

pub use boundary::BoundaryFace;
pub use chain::{Chain, Effort};
pub use convert::from_field;
pub(crate) use convert::from_polygons;
pub use number::Number;
pub use operations::{complement, diff, intersect, union};
pub use query::Face;
