//! One field for each label, from a single pass: the runs of each section are sorted by label.

use std::collections::BTreeMap;

use crate::field::tree::{Builder, Tree, runs};
use crate::field::{Holder, Tier, sweep_axis};
use crate::{Bounds, Field, Result, Sweep};

/// A run of a section, and the index of its row's extent.
struct Run {
    label: i64,
    row: usize,
    x: std::ops::Range<i64>,
}

/// Each label of a field, rising, with the field of that label alone, in the same frame.
pub fn split(sweep: Sweep) -> Result<Vec<(i64, Field)>> {
    let dimensions = sweep.dimensions();
    let limits = sweep.limits;
    let frame = sweep.frame.clone();
    let top = sweep_axis(dimensions);
    let mut holders = BTreeMap::<i64, Holder>::new();
    let mut builder = Builder::new(top, limits);
    let mut present = Vec::new();
    let mut held = 0;
    for tier in sweep.tiers() {
        let Tier { start, section } = tier?;
        let mut extents = Vec::new();
        let mut all = Vec::new();
        section.root().for_each_row(&mut Bounds::unit(dimensions), &mut |extent, row| {
            all.extend(runs(row.row()).map(|(x, label)| Run { label, row: extents.len(), x }));
            extents.push(*extent);
        });
        all.sort_by_key(|run| run.label);
        let mut push = |label, section| -> Result<()> {
            let holder =
                holders.entry(label).or_insert_with(|| Holder::new(dimensions, frame.clone(), limits));
            held -= holder.len();
            holder.push(Tier::new(start, section))?;
            held += holder.len();
            limits.check_vertices(held)
        };
        let before = std::mem::take(&mut present);
        for runs in all.chunk_by(|a, b| a.label == b.label) {
            build(runs, &extents, top - 1, &mut builder)?;
            push(runs[0].label, builder.take()?)?;
            present.push(runs[0].label);
        }
        let ended = before.into_iter().filter(|label| present.binary_search(label).is_err());
        ended.into_iter().try_for_each(|label| push(label, Tree::empty(top)))?;
    }
    Ok(holders.into_iter().map(|(label, holder)| (label, holder.finish())).collect())
}

fn build(runs: &[Run], extents: &[Bounds], axis: usize, out: &mut Builder) -> Result<()> {
    let range = |run: &Run| if axis == 0 { run.x.clone() } else { extents[run.row].range(axis) };
    let mut groups = runs.chunk_by(|a, b| range(a) == range(b)).peekable();
    while let Some(group) = groups.next() {
        let stretch = range(&group[0]);
        let has_gap = groups.peek().is_none_or(|next| range(&next[0]).start > stretch.end);
        let end = i32::try_from(stretch.end).ok().filter(|_| has_gap);
        if axis == 0 {
            out.change(stretch.start as i32, group[0].label);
            end.into_iter().for_each(|end| out.change(end, 0));
        } else {
            build(group, extents, axis - 1, out)?;
            [stretch.start as i32].into_iter().chain(end).try_for_each(|at| out.close_stretch(axis, at))?;
        }
    }
    Ok(())
}
