//! Which slices show some labels.

use super::panel::Cut;
use crate::field::tree::runs;
use crate::{Bounds, Field, Frame, Result, ops};

/// The one of a picture. Of a volume so many along z, or else one across each axis: axial, coronal and sagittal if it
/// is oriented. With no labels, they are those of the whole `view`.
pub(super) fn cuts(mask: &Field, view: Bounds, count: Option<u32>, frame: &Frame) -> Result<Vec<Cut>> {
    if let Some(thin) = (0..3).rev().find(|&axis| view.side(axis) == 1) {
        return Ok(vec![Cut::new(view, thin, view.min[thin], frame)]);
    }
    if let Some(count) = count {
        let span = mask.bounds()?.unwrap_or(view);
        let count = span.side(2).min(count.into());
        let place = |index: u64| span.min[2] + ((2 * index + 1) * span.side(2) / (2 * count)) as i64;
        return Ok((0..count).map(|index| Cut::new(view, 2, place(index), frame)).collect());
    }
    let cell = central_cell(mask)?.unwrap_or([0, 1, 2].map(|axis| view.min[axis].midpoint(view.max[axis])));
    let oriented = frame.placement().filter(|placement| placement.is_oriented());
    let axes = oriented.map_or([0, 1, 2], |placement| placement.nearest_axes());
    Ok(axes.into_iter().rev().map(|axis| Cut::new(view, axis, cell[axis], frame)).collect())
}

/// The cell of a mask that is nearest to its centroid.
fn central_cell(mask: &Field) -> Result<Option<[i64; 3]>> {
    let Some(region) = ops::regions(mask.sweep())?.pop() else { return Ok(None) };
    let centroid = region.centroid();
    let steps = ops::steps_in(&mask.sweep());
    let square = |cell: [i64; 3]| {
        (0..3).map(|axis| ((cell[axis] as f64 - centroid[axis]) * steps[axis]).powi(2)).sum::<f64>()
    };
    let mut best: Option<[i64; 3]> = None;
    mask.sweep().for_each_row(|extent, row| {
        for (run, _) in runs(row) {
            let ranges = [run, extent.range(1), extent.range(2)];
            let cell = [0, 1, 2]
                .map(|axis| (centroid[axis].round() as i64).clamp(ranges[axis].start, ranges[axis].end - 1));
            best = best.filter(|&best| square(best) <= square(cell)).or(Some(cell));
        }
    })?;
    Ok(best)
}
