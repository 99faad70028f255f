//! Shortcuts that keep the borders' topology.
//!
//! A shortcut replaces a stretch of a border by one side, and moves it only within the stretch's convex hull.
//! No other side can be in the way unless it has a corner in that hull, or is the new side itself. So those
//! are the two tests. A shortcut costs a search of the k-d tree, and a removal from it for each corner
//! dropped.

use std::ops::Range;

use foldhash::HashSet;

use super::borders::{Borders, interior};
use super::geometry::{ConvexHull, Corner, has_no_room, sort_key};
use super::kd_tree::KdTree;
use super::polylines::Polylines;

/// Why a shortcut was not taken.
pub(super) enum Obstacle {
    /// This corner is in the way.
    Corner(Corner),
    /// A side joins its ends already.
    Side,
}

pub(super) struct Topology<'a> {
    corners: &'a [Corner],
    pub polylines: Polylines<'a>,
    /// The corners that are left.
    tree: KdTree,
    /// The ends of each border that is a single side.
    straight: HashSet<[Corner; 2]>,
    /// Kept from one shortcut to the next for its memory.
    swept: ConvexHull,
}

impl<'a> Topology<'a> {
    pub fn new(borders: &'a Borders) -> Self {
        let corners = &borders.corners[..];
        let ends = |border: &Range<usize>| unordered(corners[border.start], corners[border.end - 1]);
        // Borders share only their ends, and the tree needs each of those once.
        let mut distinct: Vec<Corner> = borders.ranges.iter().flat_map(ends).collect();
        distinct.sort_unstable_by_key(|&corner| sort_key(corner));
        distinct.dedup();
        distinct.extend(borders.ranges.iter().flat_map(|border| &corners[interior(border)]));
        Self {
            corners,
            polylines: Polylines::new(corners),
            tree: KdTree::new(distinct),
            straight: borders.ranges.iter().filter(|border| interior(border).is_empty()).map(ends).collect(),
            swept: ConvexHull::default(),
        }
    }

    /// Drops the corners between two of a border, which must be at different points, unless something is in
    /// the way.
    pub fn shortcut(&mut self, border: &Range<usize>, [from, to]: [usize; 2]) -> Result<(), Obstacle> {
        if self.would_flatten_a_ring(border, [from, to]) {
            return Err(Obstacle::Side);
        }
        if let Some(corner) = self.corner_in_the_way([from, to]) {
            return Err(Obstacle::Corner(corner));
        }
        // Of two borders between the same junctions, only one can be straight.
        let is_whole = from == border.start && to == border.end - 1;
        if is_whole && !self.straight.insert(unordered(self.corners[from], self.corners[to])) {
            return Err(Obstacle::Side);
        }
        for corner in self.polylines.between([from, to]) {
            self.tree.remove(corner);
        }
        self.polylines.shortcut([from, to]);
        Ok(())
    }

    /// Whether the border is closed, and has just one side outside the stretch.
    fn would_flatten_a_ring(&self, border: &Range<usize>, [from, to]: [usize; 2]) -> bool {
        let first = border.start;
        let last = border.end - 1;
        let next = |corner| self.polylines.next(corner);
        self.corners[first] == self.corners[last]
            && (from == first && next(to) == last || next(first) == from && to == last)
    }

    fn corner_in_the_way(&mut self, [from, to]: [usize; 2]) -> Option<Corner> {
        // No corner lies inside a side, so many triangles are too small to need a search.
        let second = self.polylines.next(from);
        if self.polylines.next(second) == to
            && has_no_room([from, second, to].map(|index| self.corners[index]))
        {
            return None;
        }
        self.swept.enclose(self.polylines.between([from, to]).chain([self.corners[from], self.corners[to]]));
        self.tree.find(&self.swept)
    }
}

fn unordered(a: Corner, b: Corner) -> [Corner; 2] {
    [a.min(b), a.max(b)]
}
