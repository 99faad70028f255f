//! A k-d tree of corners, which finds one in a convex hull and from which they can be removed.
//!
//! It is built once, by halving at the median, in O(n log n) time. Each node counts the corners left in it,
//! so a search passes over emptied parts. A removal, or a search in a small hull, takes O(log n) time. Nodes
//! are tested against the hull itself, since the rectangle round a long thin one holds far more corners.

use std::ops::Range;

use super::geometry::{ConvexHull, Corner, Rectangle};

/// The most corners in a leaf. They fill two cache lines, and are read faster than more levels would be.
const LEAF: usize = 16;

pub(super) struct KdTree {
    /// In each leaf, those that are left come first.
    corners: Vec<Corner>,
    /// The root is at 1, and the children of node i are at 2i and 2i + 1.
    nodes: Vec<Node>,
}

#[derive(Clone, Copy, Default)]
struct Node {
    bounds: Rectangle,
    remaining: usize,
}

/// A node's index, and where its corners lie.
struct Subtree {
    node: usize,
    corners: Range<usize>,
}

impl Subtree {
    fn children(&self) -> Option<[Self; 2]> {
        let Range { start, end } = self.corners;
        let middle = start.midpoint(end);
        (end - start > LEAF).then_some([
            Self { node: 2 * self.node, corners: start..middle },
            Self { node: 2 * self.node + 1, corners: middle..end },
        ])
    }
}

impl KdTree {
    pub fn new(corners: Vec<Corner>) -> Self {
        let leaves = corners.len().div_ceil(LEAF).next_power_of_two();
        let mut tree = Self { corners, nodes: vec![Node::default(); 2 * leaves] };
        tree.build(&tree.root());
        tree
    }

    /// Any corner that a hull [covers](ConvexHull::covers).
    pub fn find(&self, hull: &ConvexHull) -> Option<Corner> {
        self.find_in(&self.root(), hull)
    }

    pub fn remove(&mut self, corner: Corner) {
        let was_there = self.remove_from(&self.root(), corner);
        debug_assert!(was_there);
    }

    fn root(&self) -> Subtree {
        Subtree { node: 1, corners: 0..self.corners.len() }
    }

    fn build(&mut self, subtree: &Subtree) {
        let corners = &mut self.corners[subtree.corners.clone()];
        let bounds = Rectangle::around(corners);
        self.nodes[subtree.node] = Node { bounds, remaining: corners.len() };
        if let Some([low, high]) = subtree.children() {
            let axis = bounds.longer_axis();
            corners.select_nth_unstable_by_key(low.corners.len(), |corner| corner[axis]);
            self.build(&low);
            self.build(&high);
        }
    }

    fn find_in(&self, subtree: &Subtree, hull: &ConvexHull) -> Option<Corner> {
        let Node { bounds, remaining } = self.nodes[subtree.node];
        if remaining == 0 || !hull.meets(bounds) {
            return None;
        }
        if let Some([low, high]) = subtree.children() {
            return self.find_in(&low, hull).or_else(|| self.find_in(&high, hull));
        }
        let corners = &self.corners[subtree.corners.start..][..remaining];
        corners.iter().copied().find(|&corner| hull.covers(corner))
    }

    fn remove_from(&mut self, subtree: &Subtree, corner: Corner) -> bool {
        let Node { bounds, remaining } = self.nodes[subtree.node];
        if !bounds.contains(corner) {
            return false;
        }
        let was_there = if let Some([low, high]) = subtree.children() {
            self.remove_from(&low, corner) || self.remove_from(&high, corner)
        } else {
            let corners = &mut self.corners[subtree.corners.start..][..remaining];
            let Some(index) = corners.iter().position(|&other| other == corner) else { return false };
            corners.swap(index, remaining - 1);
            true
        };
        self.nodes[subtree.node].remaining -= usize::from(was_there);
        was_there
    }
}
