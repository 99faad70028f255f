//! One cell less many, as disjoint minimal cells.
//!
//! The paper's complement of a cell is all its outer half-spaces, which overlap, so that m cells make k^m.
//! Here a cell is cut only by one that really enters it, into disjoint parts, and its parts look no further
//! than the cutters that entered it. So there are never more parts than regions between the hyperplanes. Of
//! many cutters a middle one goes first, so that n of them that are far apart cost about n log n.

use super::cell::{Cell, Workspace};
use super::chain::Half;
use super::extent::Extent;
use crate::Result;
use crate::base::order::Order;

/// So many cutters are compared for the next cut. More would leave slightly fewer parts, at a test for each
/// face of each.
const CANDIDATES: usize = 8;

/// What is left of a minimal cell.
pub(super) fn subtract(work: &mut Workspace, mut cell: Cell, mut cutters: Vec<&Cell>) -> Result<Vec<Cell>> {
    let mut rest = Vec::new();
    cutters.retain(|cutter| work.meet(&cell, cutter));
    let mut pending = Vec::new();
    loop {
        if cutters.is_empty() {
            rest.push(work.keep(cell)?);
        } else {
            let faces = take_cutter(work, &mut cell, &mut cutters);
            for mut part in parts_outside(work, cell, &faces) {
                // A tight box costs two tests for each axis, and may save one for each cutter.
                if cutters.len() > 2 * work.dimensions {
                    work.measure(&mut part);
                }
                work.minimise(&mut part);
                let entering = cutters.iter().copied().filter(|cutter| work.meet(&part, cutter)).collect();
                pending.push((part, entering));
            }
        }
        let Some(next) = pending.pop() else { return Ok(rest) };
        (cell, cutters) = next;
    }
}

/// Takes the next cutter off the list, and gives its faces in the order to cut by.
fn take_cutter(work: &mut Workspace, cell: &mut Cell, cutters: &mut Vec<&Cell>) -> Vec<Half> {
    if cutters.len() <= CANDIDATES {
        let best = if cutters.len() == 1 { 0 } else { fewest_faces_within(work, cell, cutters) };
        return cutters.remove(best).bounds.clone();
    }
    let axis = Extent::widest_axis(cutters.iter().map(|cutter| &cutter.extent), work.dimensions);
    let by_middle = |a: &&Cell, b: &&Cell| a.extent.middle(axis).total_cmp(&b.extent.middle(axis));
    let first = (cutters.len() - CANDIDATES) / 2;
    cutters.select_nth_unstable_by(first, by_middle);
    cutters[first..].select_nth_unstable_by(CANDIDATES - 1, by_middle);
    let best = first + fewest_faces_within(work, cell, &cutters[first..first + CANDIDATES]);

    // The faces that lie most squarely across the axis halve the other cutters.
    let squareness = |half: Half| {
        let plane = work.planes.get(half);
        plane.rough[axis].abs() / plane.steepness
    };
    let mut faces = cutters.swap_remove(best).bounds.clone();
    faces.order_by(|&a, &b| squareness(b).total_cmp(&squareness(a)));
    faces
}

/// The cutter with the fewest faces in a cell leaves the fewest parts; with none, it leaves nothing.
fn fewest_faces_within(work: &mut Workspace, cell: &mut Cell, cutters: &[&Cell]) -> usize {
    let mut best = 0;
    let mut fewest = usize::MAX;
    for (index, cutter) in cutters.iter().enumerate().rev() {
        let count = cutter.bounds.iter().filter(|&&half| work.leaves(cell, half)).take(fewest).count();
        if count < fewest {
            best = index;
            fewest = count;
        }
    }
    best
}

/// The disjoint parts of a cell outside the faces of one that enters it.
fn parts_outside(work: &mut Workspace, mut core: Cell, faces: &[Half]) -> Vec<Cell> {
    let mut parts = Vec::new();
    for &half in faces {
        if work.leaves(&mut core, half) {
            parts.push(core.part(-half));
            core = core.part(half);
        }
    }
    parts
}
