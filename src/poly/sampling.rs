//! A chain as the cells whose centres it holds.
//!
//! Each axis is swept with the cells whose bounds are open there. Rows are visited one by one only along the
//! axes that some open cell slants to.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::DivEuclid;

use super::Chain;
use super::cell::Workspace;
use super::events::EventQueue;
use super::number::Direction;
use super::simplex::{End, System};
use crate::field::tree::Builder;
use crate::field::{Tier, ValueRange, coordinate, sweep_axis};
use crate::{Bounds, Error, Frame, Limits, MAX_DIMENSIONS, Result, Sweep};

/// A cell: the box of the centres that it may hold, and its faces that are not sides of that box.
struct Convex {
    bounds: Bounds,
    slanted: Vec<Direction>,
}

impl Chain {
    /// The mask of the cells whose centres the chain holds, within its own frame, or else within `frame`.
    /// With neither, the chain must be bounded.
    pub fn sample(&self, frame: Option<&Frame>, limits: Limits) -> Result<Sweep> {
        let frame = self.frame.as_ref().or(frame);
        let dimensions = self.dimensions;
        let top = sweep_axis(self.dimensions);
        if let Some(needed) = frame.map(|frame| frame.shape().len()).filter(|&needed| needed != dimensions) {
            return Err(Error::Invalid(format!("the chain is {dimensions}-D, but the grid is {needed}-D")));
        }
        let mut work = Workspace::new(&[self], limits)?;
        let mut cells = Vec::new();
        for cell in work.load(self)? {
            let faces = cell.bounds.iter().map(|&half| {
                if half > 0 { work.planes.get(half).clone() } else { work.planes.get(half).negated() }
            });
            let slanted = faces
                .filter(|face| face.exact[..dimensions].iter().filter(|part| !part.is_zero()).count() > 1)
                .collect();
            cells.push(Convex { bounds: bounds_of(work.system(&cell.bounds), frame)?, slanted });
        }
        cells.retain(|cell| !cell.bounds.is_empty());
        let mut steps = Steps::new(&cells, 0..cells.len(), top);
        let mut sampler = Sampler { row: [0; MAX_DIMENSIONS], rows: 0, limits };
        let mut builder = Builder::new(top, limits);
        let tiers = std::iter::from_fn(move || {
            let start = steps.advance(&cells)?;
            sampler.row[top] = start;
            Some(
                sampler
                    .node(&cells, &steps, &mut builder)
                    .and_then(|()| Ok(Tier::new(start, builder.take()?))),
            )
        });
        Ok(Sweep::new(dimensions, limits, tiers)
            .framed(frame.cloned().map(Frame::of_mask))
            .valued(ValueRange::MASK))
    }
}

/// The first cell whose centre is at least `above / below`, where `below` is positive.
fn first_cell(above: &IBig, below: &IBig) -> i64 {
    let cell = -(below - above * 2u8).div_euclid(below * 2u8);
    i64::try_from(&cell)
        .unwrap_or(if cell < IBig::ZERO { i64::MIN } else { i64::MAX })
        .clamp(-1 << 62, 1 << 62)
}

/// One past the last cell whose centre is at most that.
fn end_cell(above: &IBig, below: &IBig) -> i64 {
    -first_cell(&-above, below)
}

fn bounds_of(cell: System<'_>, frame: Option<&Frame>) -> Result<Bounds> {
    let mut bounds = Bounds::unit(cell.dimensions);
    for axis in 0..cell.dimensions {
        let rounded = |end: End, round: fn(&IBig, &IBig) -> i64| {
            cell.reach(axis, end).map(|at| round(at.numerator(), at.denominator().as_ibig()))
        };
        let ends = [rounded(End::Low, first_cell), rounded(End::High, end_cell)];
        let range = match (frame.map(|frame| i64::from(frame.shape()[axis])), ends) {
            (Some(side), [min, max]) => min.unwrap_or(0).clamp(0, side)..max.unwrap_or(side).clamp(0, side),
            (None, [Some(min), Some(max)]) => coordinate(min)?.into()..coordinate(max)?.into(),
            (None, _) => return Err(Error::Unbounded),
        };
        bounds.set(axis, range);
    }
    Ok(bounds)
}

/// The coordinates of one axis at which the sections may differ.
struct Steps {
    events: EventQueue,
    axis: usize,
    at: i32,
}

impl Steps {
    fn new(cells: &[Convex], members: impl Iterator<Item = usize>, axis: usize) -> Self {
        Self {
            events: EventQueue::of_boxes(members.map(|index| (index, &cells[index].bounds)), axis),
            axis,
            at: 0,
        }
    }

    fn advance(&mut self, cells: &[Convex]) -> Option<i32> {
        let slants =
            |&index: &usize| cells[index].slanted.iter().any(|face| !face.exact[self.axis].is_zero());
        let is_between = self.events.open.iter().any(slants) && self.events.peek() != Some(self.at + 1);
        self.at = if is_between { self.at + 1 } else { self.events.advance()? };
        Some(self.at)
    }
}

struct Sampler {
    row: [i32; MAX_DIMENSIONS],
    rows: usize,
    limits: Limits,
}

impl Sampler {
    /// Makes the node below a step.
    fn node(&mut self, cells: &[Convex], above: &Steps, out: &mut Builder) -> Result<()> {
        let members = above.events.open.iter().copied();
        if above.axis > 1 {
            let mut steps = Steps::new(cells, members, above.axis - 1);
            while let Some(at) = steps.advance(cells) {
                self.row[steps.axis] = at;
                self.node(cells, &steps, out)?;
                out.close_stretch(steps.axis, at)?;
            }
            return Ok(());
        }
        self.rows += 1;
        self.limits.check_vertices(self.rows)?;
        let runs = members.map(|index| (index, self.run(&cells[index]))).filter(|(_, run)| !run.is_empty());
        let mut events = EventQueue::new(
            runs.flat_map(|(index, run)| [(run.start as i32, index), (run.end as i32, index)]).collect(),
        );
        while let Some(x) = events.advance() {
            out.change(x, (!events.open.is_empty()).into());
        }
        Ok(())
    }

    fn run(&self, cell: &Convex) -> std::ops::Range<i64> {
        cell.slanted.iter().fold(cell.bounds.range(0), |run, face| {
            let (constant, normal) = face.exact.split_last().expect("a hyperplane has numbers");
            // Twice everything, so that centres are whole numbers.
            let rest = normal
                .iter()
                .zip(self.row)
                .skip(1)
                .fold(constant * 2u8, |sum, (part, at)| sum + part * (2 * i64::from(at) + 1));
            match normal[0].cmp(&IBig::ZERO) {
                Ordering::Greater => run.start.max(first_cell(&-rest, &(&normal[0] * 2u8)))..run.end,
                Ordering::Less => run.start..run.end.min(end_cell(&rest, &(&normal[0] * -2))),
                Ordering::Equal if rest < IBig::ZERO => run.start..run.start,
                Ordering::Equal => run,
            }
        })
    }
}
