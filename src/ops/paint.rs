//! From boxes that may overlap to a field. Each axis is swept in turn with the boxes that are open there, so
//! the cost is the sum, over all rows that start, of the boxes that cross them.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::field::tree::Builder;
use crate::field::{Layer, sweep_axis};
use crate::{Bounds, Limits, Result, Sweep};

type Boxes = [(Bounds, i64)];

/// The field of finite boxes with labels. Where they overlap, the first wins.
pub(crate) fn paint(dimensions: usize, boxes: Vec<(Bounds, i64)>, limits: Limits) -> Sweep {
    let (boxes, axis): (Arc<Boxes>, _) = (boxes.into(), sweep_axis(dimensions));
    let mut stops = stops_of(&boxes, (0..boxes.len()).filter(|&index| !boxes[index].0.is_empty()), axis);
    let layers = std::iter::from_fn(move || {
        let start = stops.advance()?;
        let section = Builder::build(axis, limits, |out| paint_node(&boxes, &stops.open, axis - 1, out));
        Some(section.map(|section| Layer::new(start, section)))
    });
    Sweep::new(dimensions, limits, layers)
}

fn paint_node(boxes: &Boxes, members: &BTreeSet<usize>, axis: usize, out: &mut Builder) -> Result<()> {
    let mut stops = stops_of(boxes, members.iter().copied(), axis);
    while let Some(at) = stops.advance() {
        if axis == 0 {
            out.change(at, stops.open.first().map_or(0, |&index| boxes[index].1));
        } else {
            paint_node(boxes, &stops.open, axis - 1, out)?;
            out.close_stretch(axis, at)?;
        }
    }
    Ok(())
}

fn stops_of(boxes: &Boxes, members: impl Iterator<Item = usize>, axis: usize) -> Stops {
    Stops::of_boxes(members.map(|index| (index, &boxes[index].0)), axis)
}

/// The coordinates of one axis where a shape opens or closes.
pub(crate) struct Stops {
    /// The last comes first.
    events: Vec<(i32, usize)>,
    /// The shapes that are open from the latest stop on.
    pub open: BTreeSet<usize>,
}

impl Stops {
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
