//! Whether half-spaces have a common interior, and how far it reaches along an axis: exactly, and with no
//! list of corners.
//!
//! The dual simplex method seeks the first point of the cell, in the order of a dictionary. It starts in a
//! corner at a distance M, larger than any number, so unbounded cells need no special care. Every face is
//! moved inward by ε, smaller than any number, so only a cell with an interior has a point left. Each step
//! takes in the face that the point is furthest outside. The point moves strictly later in the order, so the
//! steps end.
//!
//! The numbers are determinants over one denominator (Bareiss), in machine words until one overflows. With m
//! faces in d dimensions a step costs O(md + d²). The steps are usually a few times d, though no polynomial
//! bounds them.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::chain::{Half, Hyperplanes};
use super::integer::{Integer, Overflow};
use super::number::RoughSum;
use crate::MAX_DIMENSIONS;

/// The first columns are the point: M·far + near + ε·nudge. The edges that leave it follow.
const FAR: usize = 0;
const NEAR: usize = 1;
const NUDGE: usize = 2;
const EDGES: usize = 3;

/// One of the two ends of an axis.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    Low,
    High,
}

/// The points inside all of some half-spaces.
#[derive(Clone, Copy)]
pub(super) struct System<'a> {
    pub planes: &'a Hyperplanes,
    pub bounds: &'a [Half],
    pub dimensions: usize,
}

impl System<'_> {
    pub fn has_interior(self) -> bool {
        match Tableau::<i64>::solve(self, 0, End::Low) {
            Ok(solved) => solved.is_some(),
            Err(Overflow) => self.solve_large(0, End::Low).is_some(),
        }
    }

    /// Where the interior ends along an axis; `None` if it does not end, or there is none.
    pub fn reach(self, axis: usize, end: End) -> Option<RBig> {
        match Tableau::<i64>::solve(self, axis, end) {
            Ok(solved) => solved?.reach(),
            Err(Overflow) => self.solve_large(axis, end)?.reach(),
        }
    }

    fn solve_large(self, axis: usize, end: End) -> Option<Tableau<IBig>> {
        Tableau::solve(self, axis, end).expect("large integers do not overflow")
    }
}

struct Tableau<N> {
    /// Column by column. Each has a number for each axis, and one that multiplies a hyperplane's constant.
    numbers: Vec<N>,
    dimensions: usize,
    /// Positive.
    denominator: N,
    /// For each edge, the face that the point is on and the edge leaves; 0 for a wall at the distance M.
    basis: [Half; MAX_DIMENSIONS],
    /// Points are ordered from this end of this axis, and then from the low end of each other.
    axis: usize,
    end: End,
}

impl<N: Integer> Tableau<N> {
    /// The tableau at the first point of the interior, if there is an interior.
    fn solve(system: System<'_>, axis: usize, end: End) -> Result<Option<Self>, Overflow> {
        let mut tableau = Self::far_corner(system.dimensions, axis, end);
        while let Some(half) = tableau.most_broken(system)? {
            let mut heights: [N; EDGES + MAX_DIMENSIONS] = std::array::from_fn(|_| 0.into());
            for (column, height) in heights.iter_mut().enumerate().take(EDGES + system.dimensions) {
                *height = tableau.height(system.planes, half, column)?;
            }
            let rising = (EDGES..EDGES + system.dimensions).filter(|&edge| heights[edge].sign().is_gt());
            let Some(edge) = rising.min_by(|&a, &b| tableau.compare_edges(a, b, &heights)) else {
                return Ok(None);
            };
            tableau.pivot(edge, &heights)?;
            tableau.basis[edge - EDGES] = half;
        }
        Ok(Some(tableau))
    }

    fn far_corner(dimensions: usize, axis: usize, end: End) -> Self {
        let length = dimensions + 1;
        let mut numbers = vec![N::from(0); (EDGES + dimensions) * length];
        numbers[NEAR * length + dimensions] = 1.into();
        for other in 0..dimensions {
            let inward: i8 = if other == axis && end == End::High { -1 } else { 1 };
            numbers[FAR * length + other] = (-inward).into();
            numbers[(EDGES + other) * length + other] = inward.into();
        }
        Self { numbers, dimensions, denominator: 1.into(), basis: [0; MAX_DIMENSIONS], axis, end }
    }

    fn column(&self, column: usize) -> &[N] {
        &self.numbers[column * (self.dimensions + 1)..][..=self.dimensions]
    }

    /// What a column adds to the height above a face that is moved inward by ε.
    fn height(&self, planes: &Hyperplanes, half: Half, column: usize) -> Result<N, Overflow> {
        let product = N::dot(&planes.get(half).exact, self.column(column))?;
        let height = if half > 0 { product } else { N::from(0).minus(&product)? };
        if column == NUDGE { height.minus(&self.denominator) } else { Ok(height) }
    }

    /// A face that the point is outside. Which one is only a matter of speed, so floating point chooses.
    fn most_broken(&self, system: System<'_>) -> Result<Option<Half>, Overflow> {
        let mut point = [[0.0; MAX_DIMENSIONS + 1]; 2];
        for column in [FAR, NEAR] {
            for (rough, exact) in point[column].iter_mut().zip(self.column(column)) {
                *rough = exact.rough();
            }
        }
        let mut worst: Option<(Half, [f64; 2])> = None;
        for &half in system.bounds.iter().filter(|half| !self.basis.contains(half)) {
            let plane = system.planes.get(half);
            let mut depths = [0.0; 2];
            let mut sign = Ordering::Equal;
            for column in [FAR, NEAR] {
                let height = RoughSum::dot(&plane.rough, &point[column]).times_sign(half);
                sign = match height.sign() {
                    Some(sign) => sign,
                    None => self.height(system.planes, half, column)?.sign(),
                };
                if sign.is_ne() {
                    depths[column] = -height.value;
                    break;
                }
            }
            if sign.is_eq() {
                sign = self.height(system.planes, half, NUDGE)?.sign();
            }
            if sign.is_lt() {
                let depths = depths.map(|depth| depth / plane.steepness);
                if worst.is_none_or(|(_, deepest)| depths > deepest) {
                    worst = Some((half, depths));
                }
            }
        }
        Ok(worst.map(|(half, _)| half))
    }

    /// Orders two edges by the points at which they reach a face.
    fn compare_edges(&self, a: usize, b: usize, heights: &[N]) -> Ordering {
        let along = |axis: usize| {
            N::compare([&self.column(a)[axis], &heights[b]], [&self.column(b)[axis], &heights[a]])
        };
        let first = if self.end == End::Low { along(self.axis) } else { along(self.axis).reverse() };
        let others = (0..self.dimensions).filter(|&axis| axis != self.axis);
        others.fold(first, |order, axis| order.then_with(|| along(axis)))
    }

    /// Slides every other column along an edge, until its height is 0.
    fn pivot(&mut self, edge: usize, heights: &[N]) -> Result<(), Overflow> {
        let length = self.dimensions + 1;
        for column in (0..EDGES + self.dimensions).filter(|&column| column != edge) {
            for axis in 0..self.dimensions {
                self.numbers[column * length + axis] = N::cross(
                    [&self.numbers[column * length + axis], &heights[edge]],
                    [&self.numbers[edge * length + axis], &heights[column]],
                    &self.denominator,
                )?;
            }
        }
        self.denominator = heights[edge].clone();
        self.numbers[NEAR * length + self.dimensions] = self.denominator.clone();
        Ok(())
    }

    /// The point's coordinate on the first axis of the order, if that is finite.
    fn reach(self) -> Option<RBig> {
        let is_finite = self.column(FAR)[self.axis].sign().is_eq();
        let numerator = self.column(NEAR)[self.axis].clone();
        is_finite.then(|| RBig::from_parts_signed(numerator.into(), self.denominator.into()))
    }
}
