//! The faces between unlike cells, as boxes. A face along an axis is where two neighbouring stretches of that
//! axis differ, so the cost is that of one merge for each axis.

use crate::field::tree::Node;
use crate::field::tree::merge::overlay_rows;
use crate::field::{Batch, sweep_axis};
use crate::{Bounds, Result, Sweep};

/// A flat piece of boundary.
pub(crate) struct Face<'a> {
    /// The axis that it faces along.
    pub axis: usize,
    /// The cells just after it.
    pub cells: &'a Bounds,
    /// The values on its two sides.
    pub before: i64,
    pub after: i64,
}

impl Face<'_> {
    /// The number of cell faces in it.
    pub fn area(&self) -> f64 {
        (0..self.cells.dimensions()).map(|axis| self.cells.side(axis) as f64).product()
    }
}

/// Visits every face of a finite field once.
pub(crate) fn for_each_face(sweep: Sweep, mut visit: impl FnMut(Face<'_>)) -> Result<()> {
    let dimensions = sweep.dimensions();
    sweep
        .finite()
        .batches()
        .try_for_each(|batch| batch.map(|batch| for_each_face_in(&batch, dimensions, &mut visit)))
}

/// The faces up to the start of a batch's last layer, and at it.
pub(crate) fn for_each_face_in(batch: &Batch, dimensions: usize, mut visit: impl FnMut(Face<'_>)) {
    let top = sweep_axis(dimensions);
    let mut walk = Walk { extent: Bounds::unit(dimensions), visit: &mut visit };
    for (before, layer) in batch.pairs() {
        walk.within_stretch(top, before.start.into()..layer.start.into(), before.section.root());
        if top < dimensions {
            walk.across(top, layer.start, before.section.root(), layer.section.root());
        }
    }
}

struct Walk<'a, V> {
    extent: Bounds,
    visit: &'a mut V,
}

impl<V: FnMut(Face<'_>)> Walk<'_, V> {
    fn within_stretch(&mut self, axis: usize, range: std::ops::Range<i64>, node: Node<'_>) {
        self.extent.set(axis, range);
        if node.is_row() {
            let mut before = 0;
            for change in node.row() {
                self.extent.set(0, change.x.into()..i64::from(change.x) + 1);
                (self.visit)(Face { axis: 0, cells: &self.extent, before, after: change.value });
                before = change.value;
            }
            return;
        }
        let mut start = 0;
        let mut before = node.empty_child();
        for (at, child) in node.children() {
            self.within_stretch(node.axis, start..at.into(), before);
            self.across(node.axis, at, before, child);
            (start, before) = (at.into(), child);
        }
    }

    fn across(&mut self, axis: usize, at: i32, before: Node<'_>, after: Node<'_>) {
        self.extent.set(axis, at.into()..i64::from(at) + 1);
        self.between(axis, before, after);
    }

    fn between(&mut self, axis: usize, before: Node<'_>, after: Node<'_>) {
        if before.is_row() {
            let mut open = (0, 0, 0);
            return overlay_rows(before.row(), after.row(), |x, before, after| {
                let (start, before, after) = std::mem::replace(&mut open, (x, before, after));
                if before != after {
                    self.extent.set(0, start.into()..x.into());
                    (self.visit)(Face { axis, cells: &self.extent, before, after });
                }
            });
        }
        let mut open = (0, before.empty_child(), after.empty_child());
        for stop in before.overlay(after) {
            self.extent.set(before.axis, open.0.into()..stop.0.into());
            self.between(axis, open.1, open.2);
            open = stop;
        }
    }
}
