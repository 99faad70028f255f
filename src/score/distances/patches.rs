//! The size of the marching-cubes patch at a cell corner, for each way in which the cells around it can be
//! mixed.
//!
//! The minority among the eight cells is grouped by faces. Each group is ringed through the midpoints of its
//! cut edges, and the ring gets the triangulation with the largest area in the unit cube, which only then is
//! stretched by the spacing.

use super::points::{BENT, CROSSED};
use crate::field::vectors::{cross, length};
use crate::score::point_tree::Position;

/// A cell's number has bit `1 << axis` set if it lies after the corner on that axis.
const CELLS: std::ops::Range<usize> = 0..8;

/// For each set of the eight cells, with a bit for each.
pub(super) fn areas(spacing: Position) -> Vec<f64> {
    let area = |cells: u8| {
        let minority = if cells.count_ones() > 4 { !cells } else { cells };
        let triangles = groups(minority).into_iter().flat_map(|group| largest_triangulation(&ring(group)));
        triangles.map(|triangle| area_of(triangle, spacing)).sum()
    };
    (0..=u8::MAX).map(area).collect()
}

/// The same in 2-D, where a patch is one or two segments, for each kind of point.
pub(super) fn lengths(spacing: Position) -> Vec<f64> {
    let mut lengths = vec![spacing[1], spacing[0], 0.0, 0.0];
    lengths[usize::from(BENT)] = spacing[0].hypot(spacing[1]) / 2.0;
    lengths[usize::from(CROSSED)] = spacing[0].hypot(spacing[1]);
    lengths
}

fn has(cells: u8, cell: usize) -> bool {
    cells >> cell & 1 == 1
}

fn groups(mut cells: u8) -> Vec<u8> {
    let mut groups = Vec::new();
    while cells != 0 {
        let mut group = 1 << cells.trailing_zeros();
        let touches = |group: u8, cell: usize| (0..3).any(|axis| has(group, cell ^ 1 << axis));
        while let Some(cell) =
            CELLS.into_iter().find(|&cell| has(cells & !group, cell) && touches(group, cell))
        {
            group |= 1 << cell;
        }
        groups.push(group);
        cells &= !group;
    }
    groups
}

/// The midpoints of the cube's edges that leave a group, in turn. A face of the cube has two of them or none.
fn ring(group: u8) -> Vec<Position> {
    let edges = CELLS.flat_map(|cell| (0..3).map(move |axis| (cell, axis)));
    let cut = edges.filter(|&(cell, axis)| has(group, cell) && !has(group, cell ^ 1 << axis));
    let midpoint = |(cell, along): (usize, usize)| {
        [0, 1, 2].map(|axis| if axis == along { 0.5 } else { (cell >> axis & 1) as f64 })
    };
    let mut left: Vec<Position> = cut.map(midpoint).collect();
    let share_face = |a: Position, b: Position| (0..3).any(|axis| a[axis] == b[axis] && a[axis] != 0.5);
    let mut ring = vec![left.remove(0)];
    while let Some(next) = left.iter().position(|&point| share_face(point, ring[ring.len() - 1])) {
        ring.push(left.remove(next));
    }
    ring
}

/// The side from the last point to the first lies in one triangle, which parts the rest in two.
fn largest_triangulation(ring: &[Position]) -> Vec<[Position; 3]> {
    let with_apex = |apex: usize| {
        let own = vec![[ring[0], ring[apex], ring[ring.len() - 1]]];
        [own, largest_triangulation(&ring[..=apex]), largest_triangulation(&ring[apex..])].concat()
    };
    let area = |triangles: &[[Position; 3]]| {
        triangles.iter().map(|&triangle| area_of(triangle, [1.0; 3])).sum::<f64>()
    };
    (1..ring.len() - 1).map(with_apex).max_by(|a, b| area(a).total_cmp(&area(b))).unwrap_or_default()
}

fn area_of([a, b, c]: [Position; 3], spacing: Position) -> f64 {
    let side = |end: Position| [0, 1, 2].map(|axis| (end[axis] - a[axis]) * spacing[axis]);
    length(cross(side(b), side(c))) / 2.0
}
