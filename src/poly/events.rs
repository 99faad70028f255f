//! The places along one axis where shapes open and close.

use std::collections::BTreeSet;

use crate::Bounds;

/// The coordinates of one axis where a shape opens or closes.
pub(super) struct EventQueue {
    /// The last comes first.
    events: Vec<(i32, usize)>,
    /// The shapes that are open from the latest event on.
    pub open: BTreeSet<usize>,
}

impl EventQueue {
    /// Each event is a coordinate, and the shape that opens there if it is closed, and closes if it is open.
    pub fn new(mut events: Vec<(i32, usize)>) -> Self {
        events.sort_unstable_by(|a, b| b.cmp(a));
        Self { events, open: BTreeSet::new() }
    }

    /// The ends of some finite boxes, each with its number.
    pub fn of_boxes<'a>(boxes: impl Iterator<Item = (usize, &'a Bounds)>, axis: usize) -> Self {
        Self::new(
            boxes
                .flat_map(|(index, bounds)| [bounds.min[axis], bounds.max[axis]].map(|at| (at as i32, index)))
                .collect(),
        )
    }

    pub fn peek(&self) -> Option<i32> {
        self.events.last().map(|&(at, _)| at)
    }

    pub fn advance(&mut self) -> Option<i32> {
        let at = self.peek()?;
        while let Some((_, index)) = self.events.pop_if(|event| event.0 == at) {
            if !self.open.remove(&index) {
                self.open.insert(index);
            }
        }
        Some(at)
    }
}
