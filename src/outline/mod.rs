//! Outlines of 2-D fields: curves, chain codes, valid polygons and minimum-perimeter polygons.
//!
//! All come from one tracer, [`trace`], whose curves run along cell edges. The grids differ only in which
//! cells that meet at a corner are neighbours, and in how a curve is read afterwards.
//!
//! ```
//! use vlist::outline::{self, Grid};
//!
//! let ring = vlist::Sweep::from_cells(&[3, 3], &[1, 1, 1, 1, 0, 1, 1, 1, 1])?;
//! let curves = outline::trace(ring, Grid::Square(Default::default()))?;
//! let hole = &curves.list()[1];
//! assert_eq!((hole.parent, curves.corners(hole)), (Some(0), &[[1, 1], [1, 2], [2, 2], [2, 1]][..]));
//! # Ok::<(), vlist::Error>(())
//! ```

mod chain_code;
mod features;
mod fill;
mod gates;
mod keyholes;
mod polygons;
mod sections;
mod shortest;
mod simplify;
mod tracer;

pub use chain_code::{ChainCode, Directions};
pub(crate) use chain_code::{ring_of_code, runs_of_digits, runs_of_lengths};
pub(crate) use features::Picture;
pub use features::{Feature, Features};
pub(crate) use fill::{Cells, Polygon};
pub use polygons::{Grouping, polygons};
pub(crate) use sections::{of_pictures, of_sections};
pub use shortest::{ShortestPolygon, ShortestPolygons};
pub use tracer::{Curve, Curves, Grid, trace};

/// A position in cells, with y running down.
pub type Point = [f64; 2];

/// The sides of a closed ring, the last one back to its start.
pub(crate) fn sides<T: Copy>(ring: &[T]) -> impl Iterator<Item = (T, T)> + '_ {
    ring.iter().copied().zip(ring.iter().skip(1).chain(ring.first()).copied())
}

/// Positive for a ring that runs clockwise on screen, as every outer ring does.
pub(crate) fn signed_area(ring: &[Point]) -> f64 {
    let base = ring.first().map_or(0.0, |first| first[1]);
    sides(ring).map(|(p, q)| (p[0] - q[0]) * ((p[1] - base) + (q[1] - base)) / 2.0).sum()
}
