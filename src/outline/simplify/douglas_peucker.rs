//! The stretches of a path that Douglas and Peucker's method would each replace by one side.
//!
//! A stretch that strays too far is split at its farthest corner. On a comb or a spiral that corner is always
//! near an end, which would take quadratic time. So a long stretch is split within its middle half, and the
//! time is O(n log n) for any path.

use std::ops::Range;

use super::geometry::{Corner, farthest_from_segment};

/// A stretch of up to this many sides is split anywhere. It bounds how often uneven splits read a corner.
const SHORT: usize = 64;

/// Visits the indices of the ends of each stretch of a border that has corners to drop.
pub(super) fn for_each_shortcut(
    corners: &[Corner],
    [from, to]: [usize; 2],
    tolerance: f64,
    visit: &mut impl FnMut([usize; 2]),
) {
    let sides = to - from;
    if sides < 2 {
        return;
    }
    let farthest_of = |range: Range<usize>| {
        let found = farthest_from_segment(&corners[range.clone()], corners[from], corners[to]);
        (range.start + found.index, found.distance)
    };
    let (mut split, distance) = farthest_of(from + 1..to);
    if distance <= tolerance && corners[from] != corners[to] {
        return visit([from, to]);
    }
    let middle = from + sides / 4..to - sides / 4;
    if sides > SHORT && !middle.contains(&split) {
        (split, _) = farthest_of(middle);
    }
    for_each_shortcut(corners, [from, split], tolerance, visit);
    for_each_shortcut(corners, [split, to], tolerance, visit);
}
