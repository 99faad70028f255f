//! Which corners of the borders stay.
//!
//! First the shortcuts of [Douglas–Peucker](douglas_peucker) are taken, wherever the [topology](Topology)
//! allows. Then each border drops single corners, the one that moves it least first, which thins what was
//! refused and mends poor splits. (That alone would stall at tolerances up to a cell, where a staircase is
//! close enough to a line but none of its steps is.) A corner that is in the way may be dropped later, and
//! those that waited for it are then tried again. Each try costs a shortcut and a few steps of a heap: about
//! n log n in all.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use foldhash::HashMap;

use super::borders::{Borders, interior};
use super::douglas_peucker;
use super::geometry::Corner;
use super::topology::{Obstacle, Topology};

/// For each of the borders' corners, whether it stays. The ends of a border always do.
pub(super) fn kept_corners(borders: &Borders, tolerance: f64) -> Vec<bool> {
    let mut topology = Topology::new(borders);
    for border in &borders.ranges {
        let ends = [border.start, border.end - 1];
        douglas_peucker::for_each_shortcut(&borders.corners, ends, tolerance, &mut |stretch| {
            // A stretch that is refused is left to the second stage.
            topology.shortcut(border, stretch).ok();
        });
    }

    let mut decimator = Decimator {
        corners: &borders.corners,
        tolerance,
        topology,
        candidates: BinaryHeap::new(),
        waiting: HashMap::default(),
        unblocked: Vec::new(),
    };
    for border in &borders.ranges {
        decimator.decimate(border, interior(border));
    }
    while !decimator.unblocked.is_empty() {
        let mut corners = std::mem::take(&mut decimator.unblocked);
        corners.sort_unstable();
        corners.dedup();
        for corners in corners.chunk_by(|&a, &b| borders.border_of(a) == borders.border_of(b)) {
            decimator.decimate(borders.border_of(corners[0]), corners.iter().copied());
        }
    }
    decimator.topology.polylines.is_kept
}

/// A corner that could be dropped within the tolerance. The least goes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// The bits of a distance, which sort as it does.
    error: u64,
    /// The difference between its neighbours' indices. If that has grown, the candidate is out of date.
    span: usize,
    corner: usize,
}

struct Decimator<'a> {
    corners: &'a [Corner],
    tolerance: f64,
    topology: Topology<'a>,
    candidates: BinaryHeap<Reverse<Candidate>>,
    /// For a corner that is in the way, those that wait for it to go.
    waiting: HashMap<Corner, Vec<usize>>,
    /// Those whose wait is over.
    unblocked: Vec<usize>,
}

impl Decimator<'_> {
    /// Drops what it can from a border, beginning with these corners.
    fn decimate(&mut self, border: &Range<usize>, corners: impl Iterator<Item = usize>) {
        corners.for_each(|corner| self.consider(border, corner));
        while let Some(Reverse(Candidate { span, corner, .. })) = self.candidates.pop() {
            let [previous, next] = self.topology.polylines.neighbours(corner);
            if !self.topology.polylines.is_kept[corner] || next - previous != span {
                continue;
            }
            match self.topology.shortcut(border, [previous, next]) {
                Ok(()) => {
                    self.unblocked.extend(self.waiting.remove(&self.corners[corner]).unwrap_or_default());
                    self.consider(border, previous);
                    self.consider(border, next);
                }
                Err(Obstacle::Corner(obstacle)) => self.waiting.entry(obstacle).or_default().push(corner),
                Err(Obstacle::Side) => {}
            }
        }
    }

    fn consider(&mut self, border: &Range<usize>, corner: usize) {
        let polylines = &self.topology.polylines;
        if !interior(border).contains(&corner) || !polylines.is_kept[corner] {
            return;
        }
        let error = polylines.error_without(corner);
        if error <= self.tolerance {
            let [previous, next] = polylines.neighbours(corner);
            self.candidates.push(Reverse(Candidate {
                error: error.to_bits(),
                span: next - previous,
                corner,
            }));
        }
    }
}
