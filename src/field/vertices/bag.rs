//! Vertices in any order, made canonical by a stable radix sort (Esperança and Samet, "Vertex
//! representations and their applications in computer graphics"), in time linear in their number.

use std::sync::Arc;

use crate::base::order::Order;
use crate::field::tree::Builder;
use crate::field::vertices::sums::negated;
use crate::field::{Sweep, VertexList, check_dimensions, sweep_axis};
use crate::{Error, Limits, Result};

/// Three digits cover a coordinate, and the counts of one digit fit the first cache.
const DIGIT_BITS: u32 = 11;

pub(crate) struct VertexBag {
    dimensions: usize,
    limits: Limits,
    /// The positions, end to end.
    coordinates: Vec<i32>,
    weights: Vec<i64>,
}

impl VertexBag {
    pub fn new(dimensions: usize, limits: Limits) -> Result<Self> {
        check_dimensions(dimensions)?;
        Ok(Self { dimensions, limits, coordinates: Vec::new(), weights: Vec::new() })
    }

    pub fn push(&mut self, position: &[i32], weight: i64) -> Result<()> {
        debug_assert_eq!(position.len(), self.dimensions);
        self.coordinates.extend_from_slice(position);
        self.weights.push(weight);
        self.limits.check_vertices(self.weights.len())
    }

    pub fn into_sweep(self) -> Result<Sweep> {
        let limits = self.limits;
        Ok(self.into_list()?.into_sweep(limits))
    }

    pub fn into_list(self) -> Result<VertexList> {
        let order = self.scan_order();
        let axis = sweep_axis(self.dimensions);
        let mut builder = Builder::new(axis, self.limits);
        let mut groups = Vec::new();
        for (at, members) in self.groups(&order, axis) {
            self.build(members, axis - 1, &mut builder)?;
            if !builder.tree().is_empty() {
                groups.push((at, Arc::new(builder.take()?)));
            }
        }
        if let (1, [(_, row)]) = (self.dimensions, groups.as_slice()) {
            groups.push((1, Arc::new(negated(row))));
        }
        Ok(VertexList { dimensions: self.dimensions, groups })
    }

    fn coordinate(&self, vertex: u32, axis: usize) -> i32 {
        if axis < self.dimensions { self.coordinates[vertex as usize * self.dimensions + axis] } else { 0 }
    }

    fn groups<'a>(&'a self, order: &'a [u32], axis: usize) -> impl Iterator<Item = (i32, &'a [u32])> {
        let groups = order.chunk_by(move |&a, &b| self.coordinate(a, axis) == self.coordinate(b, axis));
        groups.map(move |members| (self.coordinate(members[0], axis), members))
    }

    fn build(&self, order: &[u32], axis: usize, out: &mut Builder) -> Result<()> {
        for (at, members) in self.groups(order, axis) {
            if axis == 0 {
                out.vertex(
                    at,
                    members.iter().fold(0, |sum, &vertex| self.weights[vertex as usize].wrapping_add(sum)),
                );
            } else {
                self.build(members, axis - 1, out)?;
                out.close_group(axis, at)?;
            }
        }
        Ok(())
    }

    fn scan_order(&self) -> Vec<u32> {
        let mut order: Vec<u32> = (0..self.weights.len() as u32).collect();
        let positions = self.coordinates.chunks_exact(self.dimensions);
        if positions.is_sorted_by(|a, b| a.iter().rev().le(b.iter().rev())) {
            return order;
        }
        if order.len() < 1 << (DIGIT_BITS - 2) {
            // For so few, clearing the counts would cost more than comparing.
            let position =
                |vertex: u32| (0..self.dimensions).rev().map(move |axis| self.coordinate(vertex, axis));
            order.order_by(|&a, &b| position(a).cmp(position(b)));
            return order;
        }
        let mut sorted = order.clone();
        for axis in 0..self.dimensions {
            let column = || self.coordinates[axis..].iter().step_by(self.dimensions).copied();
            let low = column().min().unwrap_or(0);
            let high = column().max().unwrap_or(0);
            for shift in (0..u32::BITS - high.abs_diff(low).leading_zeros()).step_by(DIGIT_BITS as usize) {
                let digit = |at: i32| (at.abs_diff(low) >> shift) as usize % (1 << DIGIT_BITS);
                let mut next = [0u32; 1 << DIGIT_BITS];
                column().for_each(|at| next[digit(at)] += 1);
                next.iter_mut().fold(0, |start, count| start + std::mem::replace(count, start));
                for &vertex in &order {
                    let place = &mut next[digit(self.coordinate(vertex, axis))];
                    sorted[*place as usize] = vertex;
                    *place += 1;
                }
                std::mem::swap(&mut order, &mut sorted);
            }
        }
        order
    }
}

impl VertexList {
    /// The list of these positions and weights. They may come in any order; weights at one position add up.
    pub fn new<P: AsRef<[i32]>>(
        dimensions: usize,
        vertices: impl IntoIterator<Item = (P, i64)>,
    ) -> Result<Self> {
        let mut bag = VertexBag::new(dimensions, Limits::default())?;
        for (position, weight) in vertices {
            let position = position.as_ref();
            if position.len() != dimensions {
                return Err(Error::Invalid(format!("the position {position:?} is not {dimensions}-D")));
            }
            bag.push(position, weight)?;
        }
        bag.into_list()
    }
}
