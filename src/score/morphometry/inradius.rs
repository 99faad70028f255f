//! The greatest distance from a label's cell to the nearest other, exactly and with no map of distances.
//!
//! No cell of a box is deeper than its farthest corner is from any box outside. So a box is dropped if one of the
//! outside boxes that were found last shows that it cannot win; else it is halved, and its middle is measured unless they
//! show that for it.

use std::collections::VecDeque;

use crate::field::vectors::Vector;
use crate::ops::{Block, Body};

/// The next rows mostly have the same few walls as those before.
const KEPT_WALLS: usize = 24;
/// A wall whose squared distance is this share of the best bounds enough cells, and a nearer one is not looked for.
const NEAR_ENOUGH: f64 = 0.5;

pub(super) fn inradius(body: &Body, steps: Vector) -> f64 {
    let mut best: f64 = 0.0;
    let mut walls = VecDeque::<Block>::new();
    let mut pending = Vec::new();
    // A sample first finds a depth that is near the greatest, against which most boxes fall at once.
    let sample = body.blocks().step_by(body.runs().isqrt());
    for block in sample.chain(body.blocks()) {
        pending.push(block);
        while let Some(block) = pending.pop() {
            let bounds = |wall: &Block, best: f64| farthest_square(&block, wall, steps) <= best;
            if let Some(wall) = walls.iter().position(|wall| bounds(wall, best)) {
                walls.swap(wall, wall / 2);
                continue;
            }
            let middle = block.map(|[first, last]| first.midpoint(last).floor());
            let is_near = |wall: &&Block| farthest_square(&middle.map(|at| [at; 2]), wall, steps) <= best;
            let wall = walls.iter().find(is_near).copied().unwrap_or_else(|| {
                let (square, wall) = body.nearest_outside(middle, steps, NEAR_ENOUGH * best);
                best = best.max(square);
                walls.truncate(KEPT_WALLS - 1);
                walls.push_front(wall);
                wall
            });
            if !bounds(&wall, best) {
                pending.extend(halves(block, &wall, steps));
            }
        }
    }
    best.sqrt()
}

/// The square of the greatest distance along an axis from a box to another.
fn farthest_along(axis: usize, block: &Block, wall: &Block, steps: Vector) -> f64 {
    let cells = (wall[axis][0] - block[axis][0]).max(block[axis][1] - wall[axis][1]);
    if cells > 0.0 { (cells * steps[axis]).powi(2) } else { 0.0 }
}

/// It adds in the order in which the search does, so that a single cell is always bounded by its own nearest.
fn farthest_square(block: &Block, wall: &Block, steps: Vector) -> f64 {
    (0..3).rev().map(|axis| farthest_along(axis, block, wall, steps)).sum()
}

/// It is cut across its longest side among those on which the wall's distance changes.
fn halves(block: Block, wall: &Block, steps: Vector) -> [Block; 2] {
    let length = |axis: usize| (block[axis][1] - block[axis][0]) * steps[axis];
    let matters =
        |&axis: &usize| block[axis][0] < block[axis][1] && farthest_along(axis, &block, wall, steps) > 0.0;
    let axis = (0..3)
        .filter(matters)
        .max_by(|&a, &b| length(a).total_cmp(&length(b)))
        .expect("it is no single cell");
    let middle = block[axis][0].midpoint(block[axis][1]).floor();
    let mut halves = [block; 2];
    halves[0][axis][1] = middle;
    halves[1][axis][0] = middle + 1.0;
    halves
}
