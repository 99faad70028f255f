//! Puts a field on another's grid, where that takes no resampling.

use super::rearrange::rearrange;
use crate::field::Affine;
use crate::field::AxisMap;
use crate::{Error, Frame, Result, Sweep};

/// Matrices that put every cell within this many cells of the same place are the same matrix.
const NOISE: f64 = 0.01;

/// What [`align`] had to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Alignment {
    /// Nothing: an index means the same cell in both.
    Same,
    /// The cells were moved, by flips or swaps of axes, or by a shift.
    Moved,
}

/// Moves a field onto the grid of `target`, so that each cell keeps its place in the world, and gives it that
/// frame if it moved. A field with no frame is taken to lie there already.
///
/// Grids that both have an orientation may differ by flipped or swapped axes and a shift of whole cells.
/// Others must have one shape, and one spacing if both state it. Anything else is [`Error::GridMismatch`].
pub fn align(sweep: Sweep, target: &Frame) -> Result<(Sweep, Alignment)> {
    sweep.require_dimensions(target.shape().len(), "the first input")?;
    let Some(frame) = sweep.frame() else { return Ok((sweep, Alignment::Same)) };
    let mismatch = || Error::GridMismatch { first: target.to_string(), second: frame.to_string() };
    let identity: Vec<AxisMap> = (0..sweep.dimensions()).map(AxisMap::identity).collect();

    let (maps, oriented) = match (target.placement(), frame.placement()) {
        (Some(theirs), Some(ours)) => {
            let both_have_units = theirs.unit().is_some() && ours.unit().is_some();
            let matrix = |placement: &crate::Placement| {
                if both_have_units { placement.in_millimetres() } else { placement.matrix }
            };
            let to_target = matrix(theirs).inverse().ok_or_else(mismatch)?.after(&matrix(ours));
            (
                whole_cell_maps(&to_target, frame.shape()).ok_or_else(mismatch)?,
                theirs.is_oriented() && ours.is_oriented(),
            )
        }
        _ => (identity.clone(), false),
    };
    let spatial = if oriented { sweep.dimensions().min(3) } else { 0 };
    if frame.shape()[spatial..] != target.shape()[spatial..] || !oriented && maps != identity {
        return Err(mismatch());
    }
    if maps == identity {
        return Ok((sweep, Alignment::Same));
    }
    Ok((rearrange(sweep, &maps)?.framed(Some(target.clone())), Alignment::Moved))
}

/// The maps of corners that agree with a map of cell centres all over the frame, if there are any.
fn whole_cell_maps(to_target: &Affine, shape: &[u32]) -> Option<Vec<AxisMap>> {
    let mut maps: Vec<AxisMap> = (0..shape.len()).map(AxisMap::identity).collect();
    let spatial = shape.len().min(3);
    for (axis, row) in to_target.0.iter().enumerate() {
        let (offset, steps) = (row[3].round(), [0, 1, 2].map(|source| row[source].round()));
        let drifts =
            (0..spatial).map(|source| (row[source] - steps[source]) * f64::from(shape[source] - 1).max(1.0));
        let (low, high) =
            drifts.fold((0.0, 0.0), |(low, high), drift| (low + drift.min(0.0), high + drift.max(0.0)));
        if [low, high].iter().any(|drift| (drift + row[3] - offset).abs() >= NOISE) {
            return None;
        }
        match (0..spatial).filter(|&source| steps[source] != 0.0).collect::<Vec<_>>()[..] {
            [] if axis >= spatial && offset == 0.0 => {}
            [source] if axis < spatial && steps[source].abs() == 1.0 => {
                let factor = steps[source] as i64;
                maps[axis] =
                    AxisMap { source, factor, offset: (offset as i64).saturating_add((factor < 0).into()) };
            }
            _ => return None,
        }
    }
    (0..spatial).all(|source| maps.iter().any(|map| map.source == source)).then_some(maps)
}
