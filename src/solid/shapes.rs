//! The solids, and where a ray meets them.

use crate::field::check_dimensions;
use crate::{Error, MAX_DIMENSIONS, Result};

pub(super) type Vector = [f64; MAX_DIMENSIONS];
pub(super) type Interval = [f64; 2];

pub(super) const EVERYWHERE: Interval = [f64::NEG_INFINITY, f64::INFINITY];
const NOWHERE: Interval = [f64::INFINITY, f64::NEG_INFINITY];
/// A solid is larger by this fraction, so that rounding loses no centre that lies exactly on its surface.
const SLACK: f64 = 1e-13;
/// A radius of 0 would divide by 0. This one holds no more, and its square is still a number.
const LEAST_RADIUS: f64 = 1e-50;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Box,
    Ball,
    Cylinder,
    Cone,
}

/// A convex solid in any number of dimensions.
#[derive(Clone, Debug)]
pub struct Solid {
    pub(super) kind: Kind,
    pub(super) dimensions: usize,
    /// The solid lies within `radii` of the segment between these, on each axis.
    pub(super) ends: [Vector; 2],
    pub(super) radii: Vector,
}

impl Solid {
    /// The number of coordinates of its points.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The box between two corners. A centre on one of the sides at `max` is outside.
    pub fn cuboid(min: &[f64], max: &[f64]) -> Result<Self> {
        let corners = Self::new(Kind::Box, [min, max], &[0.0])?;
        match min.iter().zip(max).find(|(min, max)| min > max) {
            Some((min, max)) => Err(Error::Invalid(format!("the min {min} is above the max {max}"))),
            None => Ok(corners),
        }
    }

    /// A ball, or with one radius for each axis an ellipsoid.
    pub fn ball(centre: &[f64], radii: &[f64]) -> Result<Self> {
        Self::new(Kind::Ball, [centre; 2], radii)
    }

    /// A cylinder with flat ends at two points.
    pub fn cylinder(from: &[f64], to: &[f64], radius: f64) -> Result<Self> {
        Self::new(Kind::Cylinder, [from, to], &[radius])
    }

    /// A cone with a flat base at one point, and its tip at the other.
    pub fn cone(base: &[f64], tip: &[f64], radius: f64) -> Result<Self> {
        Self::new(Kind::Cone, [base, tip], &[radius])
    }

    fn new(kind: Kind, [from, to]: [&[f64]; 2], radii: &[f64]) -> Result<Self> {
        let dimensions = from.len();
        check_dimensions(dimensions)?;
        let faults = [
            (
                to.len() != dimensions,
                format!("the points {from:?} and {to:?} have different numbers of coordinates"),
            ),
            (
                ![1, dimensions].contains(&radii.len()),
                format!("the radii {radii:?} do not suit {dimensions} axes"),
            ),
            (
                radii.iter().any(|radius| !(0.0..1e100).contains(radius)),
                format!("a radius of {radii:?} is negative or endless"),
            ),
            (
                from.iter().chain(to).any(|at| !at.is_finite()),
                format!("the point {from:?} or {to:?} is not finite"),
            ),
            (matches!(kind, Kind::Cylinder | Kind::Cone) && from == to, format!("both ends are at {from:?}")),
        ];
        if let Some((_, reason)) = faults.into_iter().find(|(applies, _)| *applies) {
            return Err(Error::Invalid(reason));
        }
        let padded = |point: &[f64]| std::array::from_fn(|axis| point.get(axis).copied().unwrap_or(0.0));
        let radii = std::array::from_fn(|axis| radii[axis % radii.len()].max(LEAST_RADIUS) * (1.0 + SLACK));
        Ok(Self { kind, dimensions, ends: [padded(from), padded(to)], radii })
    }

    /// The values of t for which `origin + t·step` lies in the solid.
    pub(super) fn meet(&self, origin: &Vector, step: &Vector) -> Interval {
        let ([from, to], axes) = (&self.ends, 0..self.dimensions);
        let sum = |term: &dyn Fn(usize) -> f64| axes.clone().map(term).sum::<f64>();
        let offset = |axis: usize| origin[axis] - from[axis];
        match self.kind {
            Kind::Box => axes
                .clone()
                .map(|axis| slab(offset(axis), step[axis], to[axis] - from[axis]))
                .fold(EVERYWHERE, common),
            Kind::Ball => {
                let start = |axis: usize| offset(axis) / self.radii[axis];
                let step = |axis: usize| step[axis] / self.radii[axis];
                between_roots(
                    sum(&|a| step(a) * step(a)),
                    sum(&|a| step(a) * start(a)),
                    [sum(&|a| start(a) * start(a)), 1.0],
                )
                .unwrap_or(NOWHERE)
            }
            Kind::Cylinder | Kind::Cone => {
                let line = |axis: usize| to[axis] - from[axis];
                let square = sum(&|a| line(a) * line(a));
                let along = sum(&|a| offset(a) * line(a)) / square;
                let advance = sum(&|a| step[a] * line(a)) / square;
                let across = |axis: usize| offset(axis) - along * line(axis);
                let drift = |axis: usize| step[axis] - advance * line(axis);
                let taper = if self.kind == Kind::Cone { self.radii[0] } else { 0.0 };
                let radius = self.radii[0] * (1.0 + SLACK) - taper * along;
                let growth = -taper * advance;
                let a = sum(&|axis| drift(axis).powi(2)) - growth * growth;
                let roots = between_roots(
                    a,
                    sum(&|axis| drift(axis) * across(axis)) - growth * radius,
                    [sum(&|axis| across(axis).powi(2)), radius * radius],
                );
                let within = match roots {
                    // A ray that is steeper than the cone's side enters it once, and its mirror image once.
                    Some([first, _]) if a < 0.0 && advance > 0.0 => [f64::NEG_INFINITY, first],
                    Some([_, second]) if a < 0.0 => [second, f64::INFINITY],
                    _ => roots.unwrap_or(NOWHERE),
                };
                common(within, slab(along + SLACK, advance, 1.0 + 2.0 * SLACK))
            }
        }
    }
}

pub(super) fn common(a: Interval, b: Interval) -> Interval {
    [a[0].max(b[0]), a[1].min(b[1])]
}

/// Where `start + t·step` is from 0 to `width`.
pub(super) fn slab(start: f64, step: f64, width: f64) -> Interval {
    if step == 0.0 {
        return if (0.0..=width).contains(&start) { EVERYWHERE } else { NOWHERE };
    }
    let a = -start / step;
    let b = (width - start) / step;
    [a.min(b), a.max(b)]
}

/// The roots of a·t² + 2·b·t + c, in a form that loses no digits. If a is 0, they bound where that is at
/// most 0. The number c comes as a difference, whose parts tell how much of it is noise.
fn between_roots(a: f64, b: f64, [plus, minus]: [f64; 2]) -> Option<Interval> {
    let c = plus - minus;
    // The root of mere rounding noise would be far larger than the noise, and would blunt the tip of a cone.
    let discriminant = Some(b * b - a * c)
        .filter(|rest| rest.abs() > 16.0 * f64::EPSILON * (b * b + a.abs() * (plus + minus)))
        .unwrap_or(0.0);
    let q = -(b + discriminant.max(0.0).sqrt().copysign(b));
    match (a, q) {
        (0.0.., _) if discriminant < 0.0 => None,
        (0.0, 0.0) => (c <= 0.0).then_some(EVERYWHERE),
        (_, 0.0) => Some([0.0; 2]),
        _ => Some([(q / (a + 0.0)).min(c / q), (q / (a + 0.0)).max(c / q)]),
    }
}
