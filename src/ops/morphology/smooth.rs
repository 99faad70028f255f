//! Smoothing by majority.

use super::element::{Footprint, StructuringElement};
use crate::ops::windows::{Sampling, Tie, Windows};
use crate::ops::{diff, union};
use crate::{Bounds, Frame, Result, Sweep};

/// Gives each cell the commonest value within its element and the frame, background included. On a tie it keeps its
/// own if that is among them, and else takes the lowest. Cells outside the frame stay.
pub fn smooth(sweep: Sweep, element: &StructuringElement) -> Result<Sweep> {
    element.apply(sweep, smooth_joined)
}

fn smooth_joined(sweep: Sweep, footprint: Footprint) -> Result<Sweep> {
    let field = sweep.finite().hold()?;
    let cells = field.frame().map_or(Bounds::of_all_cells(field.dimensions()), Frame::bounds);
    let samplings = vec![Sampling::Same; field.dimensions()];
    let windows = Windows { samplings, footprint: Some(footprint), tie: Tie::Own, old: cells, new: cells };
    let smoothed = windows.apply(field.sweep())?;
    let holds =
        |own: Bounds| (0..own.dimensions()).all(|axis| cells.check_holds(axis, &own.range(axis)).is_ok());
    if field.bounds()?.is_none_or(holds) {
        return Ok(smoothed);
    }
    union([smoothed, diff([field.sweep(), Sweep::from_box(&cells, 1)])?])
}
