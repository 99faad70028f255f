//! The parallel projection from cell corners to pixels.

use super::View;
use crate::field::{Affine, BEYOND};
use crate::{Field, Frame, Result};

/// The share of the picture that the content fills.
const FILL: f64 = 0.92;

/// The map to pixels right, pixels down and depth, all on one scale, that fits the content into `size`.
pub(super) fn fitted(field: &Field, view: View, size: [u32; 2]) -> Result<Affine> {
    let ((sin_a, cos_a), (sin_e, cos_e)) =
        (view.azimuth.to_radians().sin_cos(), view.elevation.to_radians().sin_cos());
    let turn = Affine([
        [-cos_a, -sin_a, 0.0, 0.0],
        [-sin_a * sin_e, cos_a * sin_e, -cos_e, 0.0],
        [sin_a * cos_e, -cos_a * cos_e, -sin_e, 0.0],
    ]);
    let camera = turn.after(
        &field.frame().and_then(Frame::placement).map_or(Affine::IDENTITY, |placement| placement.matrix),
    );

    let mut ranges = [[f64::INFINITY, f64::NEG_INFINITY]; 3];
    field.sweep().finite().for_each_row(|extent, row| {
        let mut extent = *extent;
        extent.set(0, row[0].x.into()..row.last().map_or(BEYOND, |last| last.x.into()));
        for corner in 0..8 {
            let point =
                camera.apply([0, 1, 2].map(|axis| [extent.min, extent.max][corner >> axis & 1][axis] as f64));
            ranges =
                [0, 1, 2].map(|axis| [ranges[axis][0].min(point[axis]), ranges[axis][1].max(point[axis])]);
        }
    })?;
    if ranges[0][0].is_infinite() {
        return Ok(camera);
    }
    let room = |axis: usize| f64::from(size[axis]) / (ranges[axis][1] - ranges[axis][0]);
    let scale = FILL * room(0).min(room(1));
    let mut fit = Affine::scaling([scale; 3]);
    for (axis, centre) in [size[0], size[1], 0].into_iter().enumerate() {
        fit.0[axis][3] = f64::from(centre) / 2.0 - scale * ranges[axis][0].midpoint(ranges[axis][1]);
    }
    Ok(fit.after(&camera))
}
