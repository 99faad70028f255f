//! The form of each label.
//!
//! The moments, the smooth surface and the inradius come from runs. The diameter, the hull and the Euler number need
//! only the corners of the label's surface, since every extreme cell has one, and a flat or straight stretch adds
//! nothing to the Euler number.

mod crofton;
mod hull;
mod inradius;
mod symmetric;

use std::f64::consts::PI;

use crofton::Crofton;
use symmetric::eigenpairs;

use super::point_tree::{PointTree, Position};
use crate::base::parallel;
use crate::field::Affine;
use crate::field::vectors::{Vector, dot, unit};
use crate::ops::{self, Block, Body, Connectivity};
use crate::surface::{Corner, Octants, corners};
use crate::{Error, Result, Sweep};

/// So many runs are worth a thread.
const JOB_RUNS: usize = 1 << 11;
/// A part of a direction that is less is 0 but for rounding.
const ROUNDING: f64 = 1e-9;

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
    /// The perimeter or area of the smooth shape that its cells sample, by Crofton's formula.
    pub smooth_surface: f64,
    /// That of the circle or ball of equal volume, over it.
    pub sphericity: f64,
    /// The volume of the convex hull of its cells' corners.
    pub hull: f64,
    /// Its own volume over that.
    pub solidity: f64,
    /// The axes of the ellipse or ellipsoid with its moments, rising.
    pub lengths: Vec<f64>,
    /// The unit vector of the longest, along the grid's axes. Its first part that is not 0 is above 0.
    pub direction: Vec<f64>,
    /// The greatest distance from the centre of one of its cells to the nearest centre of any other.
    pub inradius: f64,
}

/// Measures each label of a finite field of up to three dimensions, in rising order. The connectivity is that
/// of the label's own cells, and must be by faces or full.
pub fn morphometry(sweep: Sweep, connectivity: Connectivity) -> Result<Vec<Morphometry>> {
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
    let cell_volume = ops::cell_volume(&sweep);
    let crofton = Crofton::new(dimensions, &matrix, cell_volume);
    let eighths = (0..=u8::MAX).map(|cells| euler_eighths(Octants(cells), is_full)).collect();
    let measurer =
        Measurer { dimensions, eighths, matrix, steps: ops::steps_in(&sweep), cell_volume, crofton };
    let threads = sweep.limits.threads;
    let field = sweep.hold()?;
    let corners_of_volume = || {
        let mut sweep = field.sweep();
        while sweep.dimensions() < 3 {
            sweep = ops::stack([Ok(sweep.framed(None))])?;
        }
        corners(sweep, false)
    };
    let (bodies, corners) = parallel::both(threads, || ops::bodies(field.sweep()), corners_of_volume);
    let labels = bodies?.into_iter().zip(corners?.into_values());
    let measure =
        |((label, body), corners): ((i64, Body), Vec<Corner>)| measurer.measure(label, &body, &corners);
    Ok(parallel::map_all(labels, |((_, body), _)| body.runs(), JOB_RUNS, threads, measure))
}

struct Measurer {
    dimensions: usize,
    /// The [`euler_eighths`] of each kind of corner.
    eighths: Vec<i64>,
    matrix: Affine,
    steps: Vector,
    cell_volume: f64,
    crofton: Crofton,
}

impl Measurer {
    fn measure(&self, label: i64, body: &Body, corners: &[Corner]) -> Morphometry {
        let dimensions = self.dimensions;
        let extremes = corners.iter().flat_map(extreme_cells).map(|cell| self.matrix.apply(cell));
        let eighths: i64 = corners.iter().map(|corner| self.eighths[usize::from(corner.octants.0)]).sum();
        let spread = Spread::of(body);
        let axes = eigenpairs(spread.covariance(&self.matrix));
        let moments = axes.map(|(moment, _)| moment.max(0.0))[3 - dimensions..].to_vec();
        let direction = match axes[2] {
            (moment, axis) if moment > 0.0 => spread.along_grid(axis, &self.matrix),
            _ => [1.0, 0.0, 0.0],
        };
        let tips = corners.iter().filter(|corner| corner.octants.0.is_power_of_two()).map(|corner| corner.at);
        let hull = match dimensions {
            3 => hull::volume(tips.collect(), spread.origin.map(|at| at as i32)),
            _ => hull::area(&tips.filter(|at| at[2] == 0).collect::<Vec<_>>()),
        };
        let smooth_surface = self.crofton.surface(body);
        Morphometry {
            label,
            diameter: PointTree::new(extremes.collect(), [1.0; 3]).diameter(),
            euler: eighths / 8,
            smooth_surface,
            sphericity: surface_of_ball(spread.cells * self.cell_volume, dimensions) / smooth_surface,
            hull: hull * self.cell_volume,
            solidity: (spread.cells / hull).min(1.0),
            lengths: moments.iter().map(|moment| 2.0 * ((dimensions + 2) as f64 * moment).sqrt()).collect(),
            direction: facing_forward(&direction[..dimensions]),
            inradius: inradius::inradius(body, self.steps),
            moments,
        }
    }
}

fn surface_of_ball(volume: f64, dimensions: usize) -> f64 {
    match dimensions {
        1 => 2.0,
        2 => (4.0 * PI * volume).sqrt(),
        _ => (36.0 * PI * volume * volume).cbrt(),
    }
}

fn facing_forward(direction: &[f64]) -> Vec<f64> {
    let sign = direction.iter().find(|part| part.abs() > ROUNDING).map_or(1.0, |part| part.signum());
    direction.iter().map(|part| if part.abs() > ROUNDING { sign * part } else { 0.0 }).collect()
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

impl Spread {
    fn of(body: &Body) -> Self {
        let origin = body.blocks().next().expect("a body has cells").map(|[first, _]| first);
        let mut spread = Self { origin, ..Self::default() };
        body.blocks().for_each(|block| spread.add(block));
        spread
    }

    fn add(&mut self, block: Block) {
        let first = block.map(|[first, _]| first);
        let sides = block.map(|[first, last]| last - first + 1.0);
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

    fn of_indices(&self, a: usize, b: usize) -> f64 {
        (self.products[a][b] - self.sums[a] * self.sums[b] / self.cells) / self.cells
    }

    /// A principal axis in the world, as a unit vector of its parts along the grid's axes, which may be sheared.
    ///
    /// With M the matrix and C the indices' covariance, M C Mᵀ u is a multiple of u. So C Mᵀ u is u in indices.
    fn along_grid(&self, axis: Vector, to_world: &Affine) -> Vector {
        let turned = [0, 1, 2].map(|index| dot(to_world.0.map(|row| row[index]), axis));
        let in_indices = |a: usize| dot([0, 1, 2].map(|b| self.of_indices(a, b)), turned);
        unit([0, 1, 2].map(|index| in_indices(index) * to_world.spacing()[index]))
    }

    fn covariance(&self, to_world: &Affine) -> [Position; 3] {
        let pairs = || (0..3).flat_map(|a| (0..3).map(move |b| (a, b)));
        to_world.0.map(|row| {
            to_world.0.map(|column| pairs().map(|(a, b)| row[a] * column[b] * self.of_indices(a, b)).sum())
        })
    }
}
