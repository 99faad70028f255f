//! The form of each label: its diameter, its second moments and its Euler number.
//!
//! The moments are summed over runs. The other two need only the corners of the label's surface, since every
//! extreme cell has one, and a flat or straight stretch adds nothing to the Euler number.

use super::point_tree::{PointTree, Position};
use super::symmetric::eigenvalues;
use crate::field::Affine;
use crate::field::tree::runs;
use crate::ops::{self, Connectivity};
use crate::surface::{Corner, Octants, corners};
use crate::{Error, Result, Sweep};

/// The form of one label. Lengths are in the unit of the frame's placement, or in cells if it has none.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Morphometry {
    /// The label.
    pub label: i64,
    /// The greatest distance between two of its cell centres.
    pub diameter: f64,
    /// The eigenvalues of the centres' covariance, rising: one for each axis.
    pub moments: Vec<f64>,
    /// Its pieces, less its holes or tunnels, plus its cavities.
    pub euler: i64,
}

/// Measures each label of a finite field of up to three dimensions, in rising order. The connectivity is that
/// of the label's own cells, and must be by faces or full.
pub fn morphometry(mut sweep: Sweep, connectivity: Connectivity) -> Result<Vec<Morphometry>> {
    let dimensions = sweep.dimensions();
    if dimensions > 3 {
        return Err(Error::Dimensions { work: "morphometry", needed: 3, found: dimensions });
    }
    let is_full = match connectivity.rank(dimensions)? {
        1 => false,
        rank if rank == dimensions => true,
        _ => return Err(Error::option("connectivity", "must be face or full for an Euler number")),
    };
    let matrix = steps_of(&sweep);
    while sweep.dimensions() < 3 {
        sweep = ops::stack([Ok(sweep.framed(None))])?;
    }
    let field = sweep.hold()?;
    let spreads = spreads(field.sweep())?;
    let measure = |(label, corners): (i64, Vec<Corner>)| {
        let extremes = corners.iter().flat_map(extreme_cells).map(|cell| matrix.apply(cell));
        let eighths: i64 = corners.iter().map(|corner| euler_eighths(corner.octants, is_full)).sum();
        let moments = eigenvalues(spreads[&label].covariance(&matrix)).map(|moment| moment.max(0.0));
        Morphometry {
            label,
            diameter: PointTree::new(extremes.collect(), [1.0; 3]).diameter(),
            moments: moments[3 - dimensions..].to_vec(),
            euler: eighths / 8,
        }
    };
    Ok(corners(field.sweep(), false)?.into_iter().map(measure).collect())
}

/// From indices to the world, without the offset. An axis that is not in space has steps of 1, across the
/// others.
fn steps_of(sweep: &Sweep) -> Affine {
    let Some((frame, placement)) = sweep.frame().and_then(|frame| Some((frame, frame.placement()?))) else {
        return Affine::IDENTITY;
    };
    if frame.space_axes() < sweep.dimensions() {
        let spacing = placement.matrix.spacing();
        return Affine::scaling(
            [0, 1, 2].map(|axis| if axis < frame.space_axes() { spacing[axis] } else { 1.0 }),
        );
    }
    Affine(placement.matrix.0.map(|[x, y, z, _]| [x, y, z, 0.0]))
}

/// The cells at a corner that have no neighbour there across a face.
fn extreme_cells(corner: &Corner) -> impl Iterator<Item = Position> {
    let is_alone =
        |&cell: &usize| corner.octants.has(cell) && !(0..3).any(|axis| corner.octants.has(cell ^ 1 << axis));
    (0..8)
        .filter(is_alone)
        .map(|cell| [0, 1, 2].map(|axis| f64::from(corner.at[axis]) + (cell >> axis & 1) as f64))
}

/// Eight times a corner's share of the Euler number.
///
/// A block of the eight cells spans some axes. Under full connectivity, each block with any cell of the label
/// stands for a point, edge, face or cube of the closed cells. Under face connectivity, each with all stands
/// for one of the grid of centres.
fn euler_eighths(octants: Octants, is_full: bool) -> i64 {
    let mut eighths = 0;
    for spanned in 0..8usize {
        for first in (0..8).filter(|first| first & spanned == 0) {
            let mut block = (0..8).filter(|cell| cell & !spanned == first).map(|cell| octants.has(cell));
            let counts = if is_full { block.any(|has| has) } else { block.all(|has| has) };
            let dimension = if is_full { 3 - spanned.count_ones() } else { spanned.count_ones() };
            eighths += i64::from(counts) * (-1i64).pow(dimension) * (1 << spanned.count_ones());
        }
    }
    eighths
}

/// The sums of a label's centres and of their products, from its first cell, where they lose the fewest
/// digits.
#[derive(Default)]
struct Spread {
    origin: Position,
    cells: f64,
    sums: Position,
    products: [Position; 3],
}

fn spreads(sweep: Sweep) -> Result<foldhash::HashMap<i64, Spread>> {
    let mut spreads = foldhash::HashMap::<i64, Spread>::default();
    sweep.finite().for_each_row(|extent, row| {
        for (run, label) in runs(row) {
            let ranges = [run, extent.range(1), extent.range(2)];
            let origin = ranges.each_ref().map(|range| range.start as f64);
            let sides = ranges.each_ref().map(|range| (range.end - range.start) as f64);
            spreads
                .entry(label)
                .or_insert_with(|| Spread { origin, ..Spread::default() })
                .add_box(origin, sides);
        }
    })?;
    Ok(spreads)
}

impl Spread {
    fn add_box(&mut self, first: Position, sides: Position) {
        let cells: f64 = sides.iter().product();
        let centre = [0, 1, 2].map(|axis| first[axis] - self.origin[axis] + (sides[axis] - 1.0) / 2.0);
        self.cells += cells;
        for axis in 0..3 {
            self.sums[axis] += cells * centre[axis];
            (0..3).for_each(|other| self.products[axis][other] += cells * centre[axis] * centre[other]);
            // The variance of so many whole numbers in a row.
            self.products[axis][axis] += cells * (sides[axis] * sides[axis] - 1.0) / 12.0;
        }
    }

    fn covariance(&self, to_world: &Affine) -> [Position; 3] {
        let of_indices = |a: usize, b: usize| {
            (self.products[a][b] - self.sums[a] * self.sums[b] / self.cells) / self.cells
        };
        let pairs = || (0..3).flat_map(|a| (0..3).map(move |b| (a, b)));
        to_world.0.map(|row| {
            to_world.0.map(|column| pairs().map(|(a, b)| row[a] * column[b] * of_indices(a, b)).sum())
        })
    }
}
