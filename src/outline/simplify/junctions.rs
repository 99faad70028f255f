//! The points at which borders end: where three or four of them meet, and the corners of the frame.
//!
//! Each junction is a corner of some ring, but another ring may run straight through it. So a corner is a
//! junction if sides leave it in more than two directions, or if it lies inside a side. Both are found by
//! sorting the corners, in O(n log n) time whatever the lengths of the sides.

use foldhash::HashSet;

use super::geometry::{Corner, sort_key};
use crate::outline::sides;

pub(super) struct Junctions {
    set: HashSet<Corner>,
    sorted: SortedCorners,
}

impl Junctions {
    /// Those of rings along cell edges, and some more that are to stay.
    pub fn new(rings: &[&[Corner]], fixed: impl Iterator<Item = Corner>) -> Self {
        let mut set: HashSet<Corner> = fixed.collect();
        let mut visits = visits(rings);
        visits.sort_unstable_by_key(|visit| sort_key(visit.corner));
        let mut corners = Vec::new();
        for visits in visits.chunk_by(|a, b| a.corner == b.corner) {
            corners.push(visits[0].corner);
            if visits.iter().any(|visit| visit.directions != visits[0].directions) {
                set.insert(visits[0].corner);
            }
        }
        drop(visits);

        let corners = SortedCorners::new(corners);
        for (from, to) in rings.iter().flat_map(|ring| sides(ring)) {
            corners.for_each_between(from, to, |corner| {
                set.insert(corner);
            });
        }
        Self { sorted: SortedCorners::new(set.iter().copied().collect()), set }
    }

    pub fn contains(&self, corner: Corner) -> bool {
        self.set.contains(&corner)
    }

    /// A ring's corners, with the junctions that it runs straight through.
    pub fn inserted_in(&self, ring: &[Corner]) -> Vec<Corner> {
        let mut corners = Vec::with_capacity(ring.len());
        for (from, to) in sides(ring) {
            corners.push(from);
            self.sorted.for_each_between(from, to, |junction| corners.push(junction));
        }
        corners
    }
}

/// One ring's turn at a corner.
struct Visit {
    corner: Corner,
    /// Along x and along y, whether the side that ends at the corner lies towards greater coordinates.
    directions: [bool; 2],
}

fn visits(rings: &[&[Corner]]) -> Vec<Visit> {
    let mut visits = Vec::with_capacity(rings.iter().map(|ring| ring.len()).sum());
    for ring in rings {
        let mut before = ring[ring.len() - 1];
        for (corner, after) in sides(ring) {
            let directions = [0, 1].map(|axis| before[axis].max(after[axis]) > corner[axis]);
            visits.push(Visit { corner, directions });
            before = corner;
        }
    }
    visits
}

/// Corners in both orders, so that those on any grid line follow each other in one of them.
struct SortedCorners {
    by_column: Vec<Corner>,
    /// With x and y exchanged.
    by_row: Vec<Corner>,
}

impl SortedCorners {
    fn new(mut by_column: Vec<Corner>) -> Self {
        let mut by_row: Vec<Corner> = by_column.iter().copied().map(transposed).collect();
        by_column.sort_unstable_by_key(|&corner| sort_key(corner));
        by_row.sort_unstable_by_key(|&corner| sort_key(corner));
        Self { by_column, by_row }
    }

    /// Visits those strictly inside a side along a grid line, in its direction.
    fn for_each_between(&self, from: Corner, to: Corner, mut visit: impl FnMut(Corner)) {
        if from[0] == to[0] {
            for_each_in_column(&self.by_column, from, to, visit);
        } else {
            for_each_in_column(&self.by_row, transposed(from), transposed(to), |at| visit(transposed(at)));
        }
    }
}

fn for_each_in_column(sorted: &[Corner], from: Corner, to: Corner, visit: impl FnMut(Corner)) {
    // Most sides are one cell long, and need no search.
    if from[1].abs_diff(to[1]) == 1 {
        return;
    }
    let low = sort_key(from).min(sort_key(to));
    let high = sort_key(from).max(sort_key(to));
    let later = &sorted[sorted.partition_point(|&corner| sort_key(corner) <= low)..];
    let count = later.iter().take_while(|&&corner| sort_key(corner) < high).count();
    let between = later[..count].iter().copied();
    if from[1] < to[1] { between.for_each(visit) } else { between.rev().for_each(visit) }
}

fn transposed([x, y]: Corner) -> Corner {
    [y, x]
}
