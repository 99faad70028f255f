//! Changes of grid that keep every cell in its place in the world.

use super::rearrange::{AxisMap, rearrange};
use crate::field::Affine;
use crate::{Frame, Result, Sweep};

/// Makes the frame the bounds of the content, `margin` cells wider on each side. An empty field stays as it is.
pub fn crop(sweep: Sweep, margin: u32) -> Result<Sweep> {
    let field = sweep.hold()?;
    let Some(bounds) = field.finite_bounds()? else { return Ok(field.sweep()) };
    let maps: Vec<_> = bounds
        .min()
        .iter()
        .zip(0..)
        .map(|(min, axis)| AxisMap { offset: i64::from(margin) - min, ..AxisMap::identity(axis) })
        .collect();
    let sides: Vec<_> =
        (0..field.dimensions()).map(|axis| i128::from(bounds.side(axis)) + 2 * i128::from(margin)).collect();
    let frame = field
        .frame()
        .cloned()
        .map_or_else(|| Frame::of_sides(sides.clone()), |frame| follow(frame, &maps, &sides))?;
    Ok(rearrange(field.sweep(), &maps)?.framed(Some(frame)))
}

/// Lists the old axes in a new order.
pub(crate) fn reorder(sweep: Sweep, sources: &[usize]) -> Result<Sweep> {
    if sources.is_sorted() {
        return Ok(sweep);
    }
    regrid(sweep, &sources.iter().copied().map(AxisMap::identity).collect::<Vec<_>>())
}

/// Moves the cells and the frame together. The maps must take the frame's box to one at the origin.
fn regrid(sweep: Sweep, maps: &[AxisMap]) -> Result<Sweep> {
    let moved = |frame: Frame| {
        let sides: Vec<_> = maps
            .iter()
            .map(|map| i128::from(frame.shape()[map.source]) * i128::from(map.factor).abs())
            .collect();
        follow(frame, maps, &sides)
    };
    let frame = sweep.frame.clone().map(moved).transpose()?;
    Ok(rearrange(sweep, maps)?.framed(frame))
}

/// The frame of the grid that these maps lead to.
fn follow(frame: Frame, maps: &[AxisMap], sides: &[i128]) -> Result<Frame> {
    let mut to_old = Affine::IDENTITY;
    let is_spatial = maps.iter().take(3).all(|map| map.source < 3);
    for (axis, map) in maps.iter().enumerate().take(3).filter(|_| is_spatial) {
        // The maps move corners, and an index stands for a centre.
        let row = &mut to_old.0[map.source];
        *row = [0.0, 0.0, 0.0, (0.5 - map.offset as f64) / map.factor as f64 - 0.5];
        row[axis] = 1.0 / map.factor as f64;
    }
    frame.regridded(sides.iter().copied(), is_spatial.then_some(to_old))
}
