//! Instances that were found section by section, joined into whole ones.

use super::Instances;
use crate::ops::{self, Components, DisjointSets, Separate};
use crate::{Axis, Result, Sweep};

/// Joins each instance of a finite field to one in the section before it along an axis, if they are
/// [paired](Instances::matched) at this least IoU. The results are numbered in scan order.
///
/// An instance is a label in one section. Those on different coordinates of the separate axes, or of those of channels
/// and layers, stay apart.
pub fn stitch(sweep: Sweep, along: Axis, least_iou: f64, separate: Separate) -> Result<Sweep> {
    let mut back = vec![0; sweep.dimensions()];
    back[along.within(sweep.dimensions())?] = -1;
    let instances = Components::of_labels(sweep, separate.with(along))?;
    // An instance can overlap only those of the next section, so one matching is that of every pair of sections.
    let next = ops::translate(instances.numbered().framed(None), &back)?;
    let mut wholes = DisjointSets::of(instances.len() + 1);
    for pair in Instances::of(instances.numbered(), next)?.matched(least_iou)?.pairs {
        wholes.join(pair.a as u32, pair.b as u32);
    }
    let numbers = wholes.into_numbers();
    ops::in_scan_order(instances.numbered().map_labels(move |instance| numbers[instance as usize].into()))
}
