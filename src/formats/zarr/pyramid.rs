//! The levels of an image. Each halves the space axes of the one before by keeping every other cell, so it
//! invents no label.

use super::axes::Axis;
use crate::field::Slab;
use crate::field::tree::{Builder, Node};
use crate::{Limits, Result};

/// The last level has no longer side than this.
const LONGEST_SIDE: u32 = 256;

/// The axes of every level, from those of the first.
pub(super) fn levels(first: Vec<Axis>) -> Vec<Vec<Axis>> {
    let halved = |axis: &Axis| match axis.step.filter(|_| axis.is_in_space() && axis.side > 1) {
        // A cell spans two of the level before, so its centre lies between theirs.
        Some(step) => Axis {
            side: axis.side.div_ceil(2),
            step: Some(2.0 * step),
            start: axis.start + step / 2.0,
            ..axis.clone()
        },
        None => axis.clone(),
    };
    let next = |axes: &Vec<Axis>| {
        axes.iter()
            .any(|axis| axis.is_in_space() && axis.side > LONGEST_SIDE)
            .then(|| axes.iter().map(halved).collect())
    };
    std::iter::successors(Some(first), next).collect()
}

/// What the next level has of a slab, whose first axes are those of space. `None` if that is nothing.
pub(super) fn halved(slab: &Slab, space_axes: usize, limits: Limits) -> Result<Option<Slab>> {
    let top = slab.section.dimensions();
    let range = match top < space_axes {
        true => (slab.range.start + 1) / 2..(slab.range.end + 1) / 2,
        false => slab.range.clone(),
    };
    if range.is_empty() {
        return Ok(None);
    }
    let section = Builder::build(top, limits, |out| halve(slab.section.root(), space_axes, out))?;
    Ok((!section.is_empty()).then(|| Slab { range, section: section.into() }))
}

fn halve(node: Node<'_>, space_axes: usize, out: &mut Builder) -> Result<()> {
    // The first cell of the next level that is taken from an entry or after it.
    let first = |index: usize| {
        if node.axis < space_axes {
            node.start_of(index) - node.start_of(index) / 2
        } else {
            node.start_of(index)
        }
    };
    for index in (0..node.len()).filter(|&index| index + 1 == node.len() || first(index) < first(index + 1)) {
        if node.is_row() {
            out.change(first(index), node.row()[index].value);
        } else {
            halve(node.nth_child(index), space_axes, out)?;
            out.close_stretch(node.axis, first(index))?;
        }
    }
    Ok(())
}
