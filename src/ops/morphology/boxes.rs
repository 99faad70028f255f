//! The box, which is a window along each axis in turn.
//!
//! A window triples with each pair of merges, so its cost grows with the logarithm of the radius. Only labels
//! that compete for a cell need a round for each cell of it.

use super::element::{Footprint, SLACK};
use super::shifts::merge_shifted;
use crate::base::order::Order;
use crate::ops::{diff, merge_pair, union};
use crate::{Error, Field, Result, Sweep};

/// The most steps that labels may take toward each other. Each holds the field twice, so more would take
/// hours.
const MOST_ROUNDS: i64 = 1 << 16;
/// With two threads, the axis after whose merges the second takes over. In a volume z comes first, and is about
/// a third of the work. With more, each axis has its own.
const HANDOVER_AXIS: usize = 2;

/// Each cell gets the fold of all values within these radii. `rule` must not mind order or repeats, and gives
/// background or one of its two values.
pub(super) fn window(
    mut sweep: Sweep,
    radii: &[i64],
    rule: impl Fn(i64, i64) -> i64 + Copy + Send + 'static,
) -> Result<Sweep> {
    let values = sweep.values.loosened();
    // The last axis comes first, since it holds its input. All that follows then streams.
    for (axis, &radius) in radii.iter().enumerate().rev() {
        let mut covered = 0;
        while covered < radius {
            // Three windows side by side make one three times as wide.
            let step = (2 * covered + 1).min(radius - covered);
            sweep = merge_shifted(sweep, axis, step, rule)?;
            covered += step;
        }
        if radius > 0 && (axis == HANDOVER_AXIS || sweep.limits.threads > 2) {
            sweep = sweep.in_background();
        }
    }
    Ok(sweep.valued(values))
}

/// The lower of two labels, where background is none.
pub(super) fn lower(a: i64, b: i64) -> i64 {
    std::hint::select_unpredictable((a == 0) | (b == 0), a | b, a.min(b))
}

/// The higher of two labels, where background is none.
fn higher(a: i64, b: i64) -> i64 {
    std::hint::select_unpredictable((a == 0) | (b == 0), a | b, a.max(b))
}

/// A field whose cells have the nearest label in reach, wherever the given one has background.
///
/// The box grows a step at a time, and a cell takes the lowest label that reaches it first. That is not
/// needed where there is only one step, or no cell has two labels in reach.
pub(super) fn nearest(field: &Field, footprint: &Footprint) -> Result<Sweep> {
    let cells = footprint.cells();
    let values = field.sweep().values;
    let lowest = window(field.sweep(), &cells, lower)?;
    let is_mask = (values.low, values.high) == (0, 1);
    let is_one_step = cells.iter().all(|&radius| radius <= 1) && rounds(footprint).len() <= 1;
    if is_mask || is_one_step {
        return Ok(lowest);
    }
    let lowest = lowest.hold()?;
    let contested = diff([
        merge_pair(lowest.sweep(), window(field.sweep(), &cells, higher)?, |a, b| a ^ b)?,
        field.sweep(),
    ])?;
    if contested.tiers().next().transpose()?.is_none() {
        return Ok(lowest.sweep());
    }
    if cells.iter().any(|&radius| radius > MOST_ROUNDS) {
        return Err(Error::Invalid(format!(
            "labels that grow into each other take a radius of at most {MOST_ROUNDS}"
        )));
    }
    let mut grown = field.clone();
    let mut settled = field.clone();
    for steps in rounds(footprint) {
        grown = window(grown.sweep(), &steps, lower)?.hold()?;
        settled = union([settled.sweep(), grown.sweep()])?.hold()?;
    }
    Ok(settled.sweep())
}

/// For each size at which the box gains cells, which axes gain one.
fn rounds(footprint: &Footprint) -> Vec<Vec<i64>> {
    let steps = |(axis, cells): (usize, i64)| {
        (1..=cells).map(move |step| (step as f64 / footprint.radii[axis], axis))
    };
    let mut sizes: Vec<(f64, usize)> = footprint.cells().into_iter().enumerate().flat_map(steps).collect();
    sizes.order_by(|a, b| a.0.total_cmp(&b.0));
    let gains = |same: &[(f64, usize)]| {
        (0..footprint.radii.len()).map(|axis| same.iter().any(|size| size.1 == axis).into()).collect()
    };
    sizes.chunk_by(|a, b| b.0 - a.0 <= SLACK * b.0).map(gains).collect()
}
