//! Borders as linked lists from which corners are dropped, and how far each drop takes them from where they
//! began.
//!
//! If the corners that a side replaces are within some distance of it, then so is the old path between its
//! ends; and since that path passes beside every point of the side, the bound holds the other way too. The
//! farthest corner is on their convex hull, so a side remembers only that. Hulls of grid points are small,
//! and a long side is measured about as fast as a short one.

use super::geometry::{ConvexHull, Corner, farthest_from_segment};

/// A side remembers this many dropped corners as they are, since reading so few costs less than finding their
/// hull.
const FEW: usize = 24;

/// Corners are named by their indices. Only those inside a border have two neighbours and can be dropped.
pub(super) struct Polylines<'a> {
    corners: &'a [Corner],
    links: Vec<Link>,
    /// What the side from corner i remembers starts at i + 1. It fits, since each was once at one of those
    /// indices.
    dropped: Vec<Corner>,
    pub is_kept: Vec<bool>,
    /// Kept from one shortcut to the next for its memory.
    hull: ConvexHull,
}

struct Link {
    previous: usize,
    next: usize,
    /// How many dropped corners the side to the next one remembers.
    remembered: usize,
}

impl<'a> Polylines<'a> {
    pub fn new(corners: &'a [Corner]) -> Self {
        let link = |index: usize| Link { previous: index.saturating_sub(1), next: index + 1, remembered: 0 };
        Self {
            corners,
            links: (0..corners.len()).map(link).collect(),
            dropped: vec![[0, 0]; corners.len()],
            is_kept: vec![true; corners.len()],
            hull: ConvexHull::default(),
        }
    }

    pub fn next(&self, corner: usize) -> usize {
        self.links[corner].next
    }

    pub fn neighbours(&self, corner: usize) -> [usize; 2] {
        [self.links[corner].previous, self.links[corner].next]
    }

    /// The points of the corners that are left between two of a border.
    pub fn between(&self, [from, to]: [usize; 2]) -> impl Iterator<Item = Corner> {
        let onward = std::iter::successors(Some(self.next(from)), |&corner| Some(self.next(corner)));
        onward.take_while(move |&corner| corner != to).map(|corner| self.corners[corner])
    }

    /// How far the side that would replace a corner lies from the original border.
    pub fn error_without(&self, corner: usize) -> f64 {
        let [previous, next] = self.neighbours(corner);
        let error =
            |corners| farthest_from_segment(corners, self.corners[previous], self.corners[next]).distance;
        let replaced = [self.remembered(previous), &self.corners[corner..=corner], self.remembered(corner)];
        replaced.into_iter().map(error).fold(0.0, f64::max)
    }

    /// Drops the corners between two of a border.
    pub fn shortcut(&mut self, [from, to]: [usize; 2]) {
        let mut count = self.links[from].remembered;
        let mut corner = self.next(from);
        while corner != to {
            let Link { next, remembered, .. } = self.links[corner];
            self.is_kept[corner] = false;
            self.dropped[corner] = self.corners[corner];
            self.dropped.copy_within(corner..=corner + remembered, from + 1 + count);
            count += 1 + remembered;
            corner = next;
        }
        if count > FEW {
            let merged = &mut self.dropped[from + 1..][..count];
            self.hull.enclose(merged.iter().copied());
            count = self.hull.ring().len();
            merged[..count].copy_from_slice(self.hull.ring());
        }
        self.links[from].remembered = count;
        self.links[from].next = to;
        self.links[to].previous = from;
    }

    fn remembered(&self, corner: usize) -> &[Corner] {
        &self.dropped[corner + 1..][..self.links[corner].remembered]
    }
}
