//! Boxes in floating point that are sure to hold a cell. They are rounded outward, and infinite where the
//! cell is unbounded, so they can rule a meeting out and never decide one.

use dashu_ratio::RBig;

use super::chain::{Half, Hyperplanes};
use super::number::RoughSum;
use super::simplex::{End, System};
use crate::MAX_DIMENSIONS;

const WHOLE_AXIS: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

/// The low and the high end on each axis.
#[derive(Clone, Copy)]
pub(super) struct Extent([[f64; 2]; MAX_DIMENSIONS]);

/// The floating-point numbers on either side of a number. One that is exact stays, so boxes that touch do not
/// overlap.
fn enclose(number: &RBig) -> [f64; 2] {
    let near = number.to_f64().value();
    let is_exact = number.denominator().is_one() && i32::try_from(number.numerator()).is_ok();
    if is_exact { [near, near] } else { [near.next_down(), near.next_up()] }
}

impl Extent {
    pub const EVERYWHERE: Self = Self([WHOLE_AXIS; MAX_DIMENSIONS]);

    pub fn of_point(point: &[RBig]) -> Self {
        Self(std::array::from_fn(|axis| point.get(axis).map_or(WHOLE_AXIS, enclose)))
    }

    /// It takes two linear programs for each axis.
    pub fn of_cell(system: System<'_>) -> Self {
        let mut extent = Self::EVERYWHERE;
        for axis in 0..system.dimensions {
            for (index, end) in [End::Low, End::High].into_iter().enumerate() {
                if let Some(at) = system.reach(axis, end) {
                    extent.0[axis][index] = enclose(&at)[index];
                }
            }
        }
        extent
    }

    pub fn without_ends_on(mut self, axis: usize) -> Self {
        self.0[axis] = WHOLE_AXIS;
        self
    }

    pub fn hull(&self, other: &Self) -> Self {
        self.merged(other, |a, b| [a[0].min(b[0]), a[1].max(b[1])])
    }

    pub fn common(&self, other: &Self) -> Self {
        self.merged(other, |a, b| [a[0].max(b[0]), a[1].min(b[1])])
    }

    fn merged(&self, other: &Self, merge: impl Fn([f64; 2], [f64; 2]) -> [f64; 2]) -> Self {
        Self(std::array::from_fn(|axis| merge(self.0[axis], other.0[axis])))
    }

    /// Whether they share a point.
    pub fn touches(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(a, b)| a[0] <= b[1] && b[0] <= a[1])
    }

    /// Whether their interiors share a point.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(a, b)| a[0] < b[1] && b[0] < a[1])
    }

    /// Whether it is surely inside a half-space, and clear of the hyperplane.
    pub fn is_well_inside(&self, planes: &Hyperplanes, half: Half) -> bool {
        let (constant, normal) = planes.get(half).rough.split_last().expect("a hyperplane has numbers");
        let mut least = RoughSum::default().plus(*constant);
        for (&part, &[low, high]) in normal.iter().zip(&self.0).filter(|(part, _)| **part != 0.0) {
            least = least.plus(part * if (part > 0.0) == (half > 0) { low } else { high });
        }
        least.times_sign(half).sign().is_some_and(|sign| sign.is_gt())
    }

    /// A finite coordinate to sort by.
    pub fn middle(&self, axis: usize) -> f64 {
        match self.0[axis].map(|at| at.is_finite().then_some(at)) {
            [Some(low), Some(high)] => low.midpoint(high),
            [low, high] => low.or(high).unwrap_or(0.0),
        }
    }

    /// The axis along which the middles of some extents are furthest apart.
    pub fn widest_axis<'a>(extents: impl Iterator<Item = &'a Self> + Clone, dimensions: usize) -> usize {
        let spread = |axis: usize| {
            let middles = extents.clone().map(|extent| extent.middle(axis));
            middles.clone().fold(f64::MIN, f64::max) - middles.fold(f64::MAX, f64::min)
        };
        let spreads = (0..dimensions).map(|axis| (axis, spread(axis)));
        spreads.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(axis, _)| axis)
    }
}
