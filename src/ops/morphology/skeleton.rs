//! The morphological skeleton (Lantuéjoul): what each erosion of a mask loses to an opening.
//!
//! The mask is held as one tree, and peeled a cell at a time. A round costs the runs that are left, and takes
//! a cell or two from each, so all rounds together cost no more than the cells of the mask. A box costs only
//! its depth.

use crate::field::tree::merge::{first_label, inside, merge, merged, outside};
use crate::field::tree::{Builder, Node, Tree, runs};
use crate::field::{Tier, coordinate};
use crate::ops::{Separate, binary, union_of_many};
use crate::{Error, Frame, Limits, Result, Sweep};

/// There is one round for each cell of depth.
const DEEPEST: i64 = 1 << 16;

/// The skeleton of a finite field's foreground under the box of radius 1. A cell that appears after n
/// erosions has the value n + 1, so the boxes of radius n around the cells make the mask again.
pub fn skeleton(sweep: Sweep) -> Result<Sweep> {
    Separate::of(&sweep).map(sweep, ridges)
}

fn ridges(sweep: Sweep) -> Result<Sweep> {
    let dimensions = sweep.dimensions();
    let limits = sweep.limits;
    let frame = sweep.frame.clone();
    let mut mask = binary(sweep.finite()).into_tree()?;
    let mut peel = |depth: i64| -> Result<Option<Sweep>> {
        if depth > DEEPEST {
            return Err(Error::Invalid(format!(
                "a skeleton takes a mask of at most {DEEPEST} voxels' depth"
            )));
        }
        if mask.is_empty() {
            return Ok(None);
        }
        let eroded = unit_box(&mask, dimensions, limits, -1)?;
        let opened = unit_box(&eroded, dimensions, limits, 1)?;
        let ridge = merged(&mask, &opened, limits, |own, kept| depth * outside(own, kept))?;
        mask = eroded;
        sweep_of(&ridge, dimensions, limits).map(Some)
    };
    let rounds = (1..).map_while(|depth| peel(depth).transpose());
    let ridges = union_of_many([Ok(Sweep::empty(dimensions, limits))].into_iter().chain(rounds))?;
    Ok(ridges.framed(frame.map(Frame::relabelled)))
}

/// Moves the boundary of a mask outward by `growth`, which is 1 or -1.
fn unit_box(mask: &Tree, dimensions: usize, limits: Limits, growth: i64) -> Result<Tree> {
    let build = |fill: &mut dyn FnMut(&mut Builder) -> Result<()>| {
        Builder::build(mask.dimensions(), limits, |out| {
            out.reserve(mask.len());
            fill(out)
        })
    };
    let mut result = build(&mut |out| widen_runs(mask.root(), growth, out))?;
    for axis in 1..dimensions {
        // A pair of cells to one side, and then to the other, is a window of three.
        for shift in [-1, 0] {
            result = build(&mut |out| join_pairs(result.root(), axis, shift, growth, out))?;
        }
    }
    Ok(result)
}

/// Moves both ends of each run outward by `growth`. Runs that an erosion left are too far apart to meet.
fn widen_runs(node: Node<'_>, growth: i64, out: &mut Builder) -> Result<()> {
    if !node.is_row() {
        return node.children().try_for_each(|(at, child)| {
            widen_runs(child, growth, out)?;
            out.close_stretch(node.axis, at)
        });
    }
    for (run, value) in runs(node.row()) {
        let run = run.start - growth..run.end + growth;
        if !run.is_empty() {
            out.change(coordinate(run.start)?, value);
            out.change(coordinate(run.end)?, 0);
        }
    }
    Ok(())
}

/// Joins each cell with the one before it along an axis, and moves the result by `shift`.
fn join_pairs(node: Node<'_>, axis: usize, shift: i64, growth: i64, out: &mut Builder) -> Result<()> {
    if node.axis > axis {
        return node.children().try_for_each(|(at, child)| {
            join_pairs(child, axis, shift, growth, out)?;
            out.close_stretch(node.axis, at)
        });
    }
    let mut before = node.empty_child();
    let mut children = node.children().peekable();
    while let Some((at, child)) = children.next() {
        let at = i64::from(at);
        join(before, child, growth, out)?;
        out.close_stretch(axis, coordinate(at + shift)?)?;
        if children.peek().is_none_or(|&(next, _)| i64::from(next) > at + 1) {
            out.copy(child)?;
            out.close_stretch(axis, coordinate(at + 1 + shift)?)?;
        }
        before = child;
    }
    Ok(())
}

/// The union of two parts of a mask if it grows, and else their intersection.
#[inline(always)]
fn join(a: Node<'_>, b: Node<'_>, growth: i64, out: &mut Builder) -> Result<()> {
    // The masks that take many rounds are deep, so most of their rows are one run, which overlaps the next row's.
    if a.is_row()
        && let ([a_start, a_end], [b_start, b_end]) = (a.row(), b.row())
    {
        let inner = [a_start.x.max(b_start.x), a_end.x.min(b_end.x)];
        let outer = [a_start.x.min(b_start.x), a_end.x.max(b_end.x)];
        if inner[0] < inner[1] {
            let [start, end] = if growth > 0 { outer } else { inner };
            out.change(start, 1);
            out.change(end, 0);
            return Ok(());
        }
    }
    if growth > 0 { merge(a, b, out, &mut first_label) } else { merge(a, b, out, &mut inside) }
}

/// The sweep of a tree whose last axis is the sweep's.
fn sweep_of(tree: &Tree, dimensions: usize, limits: Limits) -> Result<Sweep> {
    let tier = |(start, section): (i32, Node<'_>)| {
        Ok(Tier::new(start, Builder::build(section.axis + 1, limits, |out| out.copy(section))?))
    };
    let tiers: Vec<Tier> = tree.root().children().map(tier).collect::<Result<_>>()?;
    Ok(Sweep::new(dimensions, limits, tiers.into_iter().map(Ok)))
}
