//! A few boxes around a field's cells, which leave out most of the empty space around a thin shape.

use std::ops::Range;

use crate::field::tree::merge::merge;
use crate::field::tree::{Builder, Node, Tree, runs};
use crate::{Bounds, Limits, Result};

/// A box spans at most so many stretches of each axis but x, and no gap of so many cells. Fewer would make
/// more boxes than they save in empty space.
const GRAIN: usize = 32;

/// Boxes that hold every cell of a finite field, which is given as [one tree](crate::Sweep::into_tree).
pub(crate) fn cover(field: &Tree, dimensions: usize, limits: Limits) -> Result<Vec<Bounds>> {
    let mut boxes = Vec::new();
    cover_node(field.root(), Bounds::unit(dimensions), limits, &mut boxes)?;
    Ok(boxes)
}

fn are_near(before: &Range<i64>, after: &Range<i64>) -> bool {
    after.start - before.end < GRAIN as i64
}

fn cover_node(node: Node<'_>, mut extent: Bounds, limits: Limits, boxes: &mut Vec<Bounds>) -> Result<()> {
    if node.is_row() {
        let runs: Vec<Range<i64>> = runs(node.row()).map(|(run, _)| run).collect();
        for near in runs.chunk_by(are_near) {
            extent.set(0, near[0].start..near[near.len() - 1].end);
            boxes.push(extent);
        }
        return Ok(());
    }
    let stretches: Vec<_> = node.stretches().collect();
    for group in stretches.chunk_by(|a, b| are_near(&a.0, &b.0)).flat_map(|near| near.chunks(GRAIN)) {
        let mut shadow = Tree::empty(node.axis);
        for &(_, child) in group {
            let mut either = |a, b| i64::from(a != 0 || b != 0);
            shadow = Builder::build(node.axis, limits, |out| merge(shadow.root(), child, out, &mut either))?;
        }
        extent.set(node.axis, group[0].0.start..group[group.len() - 1].0.end);
        cover_node(shadow.root(), extent, limits, boxes)?;
    }
    Ok(())
}
