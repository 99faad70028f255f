//! From a solid to a field.

use std::ops::Range;

use super::shapes::{Interval, Kind, Solid, Vector, common, slab};
use crate::field::sweep::cast::{Rows, cast};
use crate::field::tree::Builder;
use crate::field::{Affine, ValueRange, coordinate};
use crate::{Bounds, Error, Frame, Limits, MAX_DIMENSIONS, Result, Space, Sweep, ops};

/// Rays are cast this many cells beyond a solid's bounds, so that rounding in those loses no row.
const SPAN_MARGIN: f64 = 1e-6;
/// A ray that only touches the solid must not slip past a centre by rounding.
const GRAZING: f64 = 1e-9;

/// How a solid becomes cells.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SampleOptions {
    /// The label of the cells; 1 by default.
    pub value: i64,
    /// The frame of the result.
    pub frame: Option<Frame>,
    /// Make no cells outside the frame.
    pub clip: bool,
    /// The solid is given in millimetres of the frame's RAS world, not in cells.
    pub in_world: bool,
    /// Sample in blocks of cells, about as small as they can be for at most so many vertices.
    pub budget: Option<u64>,
    /// Bounds on the work.
    pub limits: Limits,
}

impl Default for SampleOptions {
    fn default() -> Self {
        Self { value: 1, frame: None, clip: false, in_world: false, budget: None, limits: Limits::default() }
    }
}

/// The cells whose centres lie in a solid.
pub fn sample(solid: &Solid, options: &SampleOptions) -> Result<Sweep> {
    let rays = Rays::new(solid, options)?;
    let block = options.budget.map_or(Ok(1.0), |budget| finest_block(&rays, budget, options))?;
    let sweep = Rays { block, ..rays }.sweep(options)?.valued(ValueRange::of([options.value]).loosened());
    match &options.frame {
        Some(frame) => sweep.with_frame(frame.clone().relabelled()),
        None => Ok(sweep),
    }
}

/// The number of vertices falls as blocks grow, though not steadily, so a bisection comes close.
fn finest_block(rays: &Rays, budget: u64, options: &SampleOptions) -> Result<f64> {
    if budget < 1 << rays.solid.dimensions {
        return Err(Error::Invalid(format!("a budget of {budget} is less than the vertices of one box")));
    }
    let fits = |block: f64| -> Result<bool> {
        let mut count = 0;
        let counted = Rays { block, ..rays.clone() }.sweep(options)?.for_each_vertex(|_, _| {
            count += 1;
            if count > budget { Err(Error::TooManyVertices(budget)) } else { Ok(()) }
        });
        if count > budget { Ok(false) } else { counted.map(|()| true) }
    };
    let size = (0..rays.solid.dimensions)
        .map(|axis| (rays.ends[1][axis] - rays.ends[0][axis]).abs() + 2.0 * rays.reach[axis])
        .fold(1.0, f64::max);
    let mut coarse = size;
    while coarse > 1.0 && fits((coarse / 2.0).max(1.0))? {
        coarse = (coarse / 2.0).max(1.0);
    }
    let mut fine = (coarse / 2.0).max(1.0);
    while coarse > 1.005 * fine {
        let middle = (coarse * fine).sqrt();
        *(if fits(middle)? { &mut coarse } else { &mut fine }) = middle;
    }
    Ok(coarse)
}

#[derive(Clone)]
struct Rays {
    solid: Solid,
    /// From cell corners to the solid's space, if those differ.
    to_solid: Option<Affine>,
    /// In cells, the solid lies within `reach` of the segment between `ends`.
    ends: [Vector; 2],
    reach: Vector,
    within: Option<Bounds>,
    /// The side of the blocks of cells that are sampled as one.
    block: f64,
    value: i64,
}

impl Rays {
    fn new(solid: &Solid, options: &SampleOptions) -> Result<Self> {
        let frame = options.frame.as_ref();
        if let Some(frame) = frame.filter(|frame| frame.shape().len() != solid.dimensions) {
            return Err(Error::Invalid(format!(
                "the solid has {} coordinates, but the grid is {frame}",
                solid.dimensions
            )));
        }
        let mut ends = solid.ends;
        let mut reach = solid.radii;
        if solid.kind == Kind::Box {
            reach = std::array::from_fn(|axis| (ends[1][axis] - ends[0][axis]) / 2.0);
            ends = [std::array::from_fn(|axis| ends[0][axis] + reach[axis]); 2];
        }
        let mut to_solid = None;
        if options.in_world {
            let unit = frame.ok_or(Error::NoFrame)?.placement().and_then(|placement| placement.unit());
            let matrix = Affine::scaling([unit.map_or(1.0, |unit| unit.millimetres()); 3])
                .after(&Space::Ras.of_corners(frame)?);
            let inverse = matrix.inverse().filter(|_| solid.dimensions == 3);
            let inverse = inverse.ok_or(Error::Dimensions {
                work: "a solid in the world",
                needed: 3,
                found: solid.dimensions,
            })?;
            ends = ends.map(|end| padded(inverse.apply([end[0], end[1], end[2]])));
            reach = padded(inverse.0.map(|row| (0..3).map(|axis| row[axis].abs() * reach[axis]).sum()));
            to_solid = Some(matrix);
        }
        let within = options.clip.then(|| frame.map(Frame::bounds).ok_or(Error::NoFrame)).transpose()?;
        let rays =
            Self { solid: solid.clone(), to_solid, ends, reach, within, block: 1.0, value: options.value };
        for axis in 0..solid.dimensions {
            let span = rays.blocks(axis, rays.extent(axis, [0.0, 1.0]));
            coordinate(span.start).and(coordinate(span.end))?;
        }
        Ok(rays)
    }

    fn sweep(self, options: &SampleOptions) -> Result<Sweep> {
        let Solid { kind, dimensions, ends: [min, max], .. } = self.solid;
        let within = self.within;
        let first_cell = |at: f64| (at - 0.5).ceil() as i64;
        let sweep = if kind == Kind::Box && self.to_solid.is_none() {
            let bounds = Bounds::new(
                &(0..dimensions).map(|axis| first_cell(min[axis])..first_cell(max[axis])).collect::<Vec<_>>(),
            )?;
            Sweep::from_box(&bounds, self.value).with_limits(options.limits)
        } else {
            cast(self, dimensions, options.limits)?
        };
        match &within {
            Some(bounds) => ops::keep_region(sweep, bounds),
            None => Ok(sweep),
        }
    }

    /// How far the solid reaches along an axis, around a part of its segment.
    fn extent(&self, axis: usize, part: Interval) -> Interval {
        let [a, b] = part.map(|t| self.ends[0][axis] + t * (self.ends[1][axis] - self.ends[0][axis]));
        [a.min(b) - self.reach[axis], a.max(b) + self.reach[axis]]
    }

    /// The blocks whose centres lie in an interval.
    fn blocks(&self, axis: usize, mut interval: Interval) -> Range<i64> {
        if let Some(within) = &self.within {
            interval = common(
                interval,
                [
                    within.min[axis] as f64 + 0.5 - self.block / 2.0,
                    within.max[axis] as f64 - 0.5 + self.block / 2.0,
                ],
            );
        }
        if interval[0] > interval[1] {
            return 0..0;
        }
        (interval[0] / self.block - 0.5).ceil() as i64..(interval[1] / self.block + 0.5).floor() as i64
    }

    fn centre(&self, number: i64) -> f64 {
        (number as f64 + 0.5) * self.block
    }
}

fn padded(point: [f64; 3]) -> Vector {
    std::array::from_fn(|axis| point.get(axis).copied().unwrap_or(0.0))
}

impl Rows for Rays {
    fn span(&self, axis: usize, row: &[i64]) -> Range<i64> {
        let near = |above: usize| {
            let from = self.ends[0][above];
            let reach = self.reach[above] + SPAN_MARGIN;
            slab(from - self.centre(row[above]) + reach, self.ends[1][above] - from, 2.0 * reach)
        };
        let part = (axis + 1..self.solid.dimensions).map(near).fold([0.0, 1.0], common);
        if part[0] > part[1] { 0..0 } else { self.blocks(axis, self.extent(axis, part)) }
    }

    fn start(&self, number: i64) -> Result<i32> {
        coordinate((number as f64 * self.block).round() as i64)
    }

    fn fill(&self, row: &[i64], out: &mut Builder) -> Result<()> {
        // A ray that starts beside the solid loses fewer digits.
        let mut origin = [self.ends[0][0]; MAX_DIMENSIONS];
        let mut step = padded([1.0, 0.0, 0.0]);
        (1..self.solid.dimensions).for_each(|axis| origin[axis] = self.centre(row[axis]));
        if let Some(matrix) = &self.to_solid {
            (origin, step) =
                (padded(matrix.apply([origin[0], origin[1], origin[2]])), padded(matrix.column(0)));
        }
        let [first, last] = self.solid.meet(&origin, &step);
        let inside = self.blocks(0, [first + self.ends[0][0] - GRAZING, last + self.ends[0][0] + GRAZING]);
        if !inside.is_empty() {
            out.change(self.start(inside.start)?, self.value);
            out.change(self.start(inside.end)?, 0);
        }
        Ok(())
    }
}
