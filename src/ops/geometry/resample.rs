//! A field on another grid. Each new cell takes a label from around the world position of its centre, so labels are
//! never blended.
//!
//! Where the grids differ only by flips, swaps and whole cells, vertices are moved. Any other pair [casts
//! rays](super::rays), or [weighs old cells](super::interpolate).

use super::align::{Fit, are_shifted, in_one_unit};
use super::interpolate::Interpolation;
use super::rays::{Map, Matrix};
use crate::base::parallel;
use crate::field::tree::runs;
use crate::field::{Affine, SPACE_AXES};
use crate::ops::windows::SLACK;
use crate::ops::{clip, diff, slice, thicken, union};
use crate::{Axis, Error, Field, Frame, Result, Sweep};

/// A field on its new grid.
#[derive(Debug)]
#[non_exhaustive]
pub struct Resampled {
    /// It keeps its names, its sample type, and its axes that are not in space.
    pub sweep: Sweep,
    /// Whether some of its cells lay outside the new frame.
    pub is_cut_off: bool,
}

/// Puts a finite field [onto](Interpolation::onto) another grid. Each new cell takes the label at its centre.
pub fn resample(sweep: Sweep, grid: &Frame) -> Result<Resampled> {
    Interpolation::Nearest.onto(sweep, grid)
}

/// The same for a grid of [another spacing](Interpolation::to_spacing).
pub fn resample_to_spacing(sweep: Sweep, spacing: &[f64]) -> Result<Resampled> {
    Interpolation::Nearest.to_spacing(sweep, spacing)
}

impl Interpolation {
    /// Puts a finite field on the space axes of another grid. Both must say where they lie, or neither.
    /// Outside the old frame is background, or the label of missing data if it has one.
    pub fn onto(self, sweep: Sweep, grid: &Frame) -> Result<Resampled> {
        with_missing_outside(sweep, |sweep| self.onto_with_background(sweep, grid))
    }

    fn onto_with_background(self, sweep: Sweep, grid: &Frame) -> Result<Resampled> {
        let own = sweep.frame().ok_or(Error::NoFrame)?.clone();
        let frame = own.with_space_of(grid)?;
        if let Ok(fit) = Fit::between(&own, &frame)
            && !are_shifted([&own, &frame])
        {
            let moved = fit.apply(sweep, &frame)?.framed(Some(frame.clone())).hold()?;
            let is_outside = |bounds: crate::Bounds| {
                (0..bounds.dimensions())
                    .any(|axis| bounds.min[axis] < 0 || bounds.max[axis] > frame.shape()[axis].into())
            };
            return Ok(Resampled {
                is_cut_off: moved.bounds()?.is_some_and(is_outside),
                sweep: clip(moved.sweep())?,
            });
        }
        let to_old = corners_between(&frame, &own)?;
        cast(self, sweep, frame, &to_old)
    }

    /// Gives a finite field one spacing, or one for each space axis. The grid keeps its first corner and its
    /// directions, and has as many cells as cover the old frame. A field that states no spacing has a spacing of
    /// 1.
    pub fn to_spacing(self, sweep: Sweep, spacing: &[f64]) -> Result<Resampled> {
        let own = sweep.frame().ok_or(Error::NoFrame)?;
        let axes = own.space_axes();
        if !(spacing.len() == 1 || spacing.len() == axes)
            || !spacing.iter().all(|&step| step > 0.0 && step.is_finite())
        {
            return Err(Error::option(
                "spacing",
                format!("needs one length above 0, or one for each of {axes} axes"),
            ));
        }
        let old = own.spacing().unwrap_or(vec![1.0; axes]);
        let ratios =
            [0, 1, 2].map(|axis| if axis < axes { spacing[axis % spacing.len()] / old[axis] } else { 1.0 });
        let side = |(axis, &side): (usize, &u32)| match axis < axes {
            true => (f64::from(side) / ratios[axis] * (1.0 - SLACK)).ceil() as i128,
            false => side.into(),
        };
        let frame = own.clone().stretched(ratios, own.shape().iter().enumerate().map(side).collect())?;
        with_missing_outside(sweep, |sweep| cast(self, sweep, frame.clone(), &Affine::scaling(ratios)))
    }
}

/// Resamples a field. On a map where 0 is a class, the cells that the old frame does not cover are marked as missing.
fn with_missing_outside(sweep: Sweep, resample: impl Fn(Sweep) -> Result<Resampled>) -> Result<Resampled> {
    let old = sweep.frame().ok_or(Error::NoFrame)?.clone();
    let Resampled { sweep, is_cut_off } = resample(sweep)?;
    let Some(missing) = old.nodata().filter(|&label| label != 0) else {
        return Ok(Resampled { sweep, is_cut_off });
    };
    let covered = resample(Sweep::from_box(&old.bounds(), 1).framed(Some(old)))?.sweep;
    let new = sweep.frame().expect("it is on a grid").clone();
    let outside = diff([Sweep::from_box(&new.bounds(), missing), covered.framed(None)])?;
    Ok(Resampled { sweep: union([sweep.framed(None), outside])?.framed(Some(new)), is_cut_off })
}

/// The map from the cell corners of one grid to those of another.
fn corners_between(new: &Frame, old: &Frame) -> Result<Affine> {
    let unlike = |reason: &str| {
        Err(Error::Invalid(format!(
            "{reason}, so the grids cannot be laid over each other\n  from: {old}\n  onto: {new}"
        )))
    };
    let [to_world, from_old] = match (new.placement(), old.placement()) {
        _ if new.is_located() != old.is_located() => return unlike("only one says where it lies"),
        (Some(new), Some(old)) => in_one_unit([new, old]),
        (None, None) => [Affine::IDENTITY; 2],
        _ => return unlike("only one has a spacing"),
    };
    match (new.map(), old.map()) {
        (None, None) => {}
        (Some(new), Some(old)) if new.agrees_with(old) => {}
        _ => return unlike("their coordinate systems differ, and nothing is reprojected"),
    }
    let shift = |by: f64| Affine(Affine::IDENTITY.0.map(|[x, y, z, _]| [x, y, z, by]));
    let to_old = from_old.inverse().expect("a placement can be inverted").after(&to_world);
    Ok(shift(0.5).after(&to_old).after(&shift(-0.5)))
}

/// Both grids are taken to have three space axes, so that a slice can go into a volume and come out of one.
fn cast(method: Interpolation, mut sweep: Sweep, frame: Frame, to_old: &Affine) -> Result<Resampled> {
    while sweep.frame().is_some_and(|frame| frame.space_axes() < SPACE_AXES) {
        sweep = thicken(sweep)?;
    }
    let mut sides = frame.shape().to_vec();
    sides.splice(frame.space_axes()..frame.space_axes(), (frame.space_axes()..SPACE_AXES).map(|_| 1));
    let to_new = to_old
        .inverse()
        .ok_or_else(|| Error::Invalid("the new grid's voxels are too large or too small".into()))?;
    let map = Map {
        to_new: widened(&to_new, sides.len()),
        to_old: widened(to_old, sides.len()),
        on_face: SLACK,
        within: Some(Frame::new(&sides)?.bounds()),
    };
    let field = sweep.hold()?;
    let (sweep, is_cut_off) = parallel::both(
        field.sweep().limits.threads,
        || method.apply(&field, map, to_old, &sides),
        || is_cut_off(&field, &to_new, &sides),
    );
    let is_cut_off = is_cut_off?;
    let mut sweep = sweep?;
    for added in (frame.space_axes()..SPACE_AXES).rev() {
        sweep = slice(sweep, Axis::all(SPACE_AXES).nth(added).expect("it is a space axis"), 0)?;
    }
    Ok(Resampled { sweep: sweep.framed(Some(frame)), is_cut_off })
}

/// The same map in so many dimensions, where it leaves the further axes alone.
fn widened(map: &Affine, dimensions: usize) -> Matrix {
    let entry = |row: usize, column: usize| match (row < SPACE_AXES, column) {
        (true, ..SPACE_AXES) => map.0[row][column],
        (true, _) if column == dimensions => map.0[row][SPACE_AXES],
        _ => f64::from(row == column),
    };
    (0..dimensions).map(|row| (0..=dimensions).map(|column| entry(row, column)).collect()).collect()
}

/// Whether the centre of any cell lies outside the new frame. That is convex, so the ends of each row tell.
fn is_cut_off(field: &Field, to_new: &Affine, sides: &[u32]) -> Result<bool> {
    let mut is_cut_off = false;
    field.sweep().finite().for_each_row(|extent, row| {
        let along_x =
            runs(row).map(|(run, _)| run).reduce(|first, last| first.start..last.end).unwrap_or_default();
        let ranges = [along_x, extent.range(1), extent.range(2)];
        for (line, &side) in to_new.0.iter().zip(sides) {
            let end = |pick: fn(f64, f64) -> f64| {
                let reach = |axis: usize| {
                    pick(
                        line[axis] * (ranges[axis].start as f64 + 0.5),
                        line[axis] * (ranges[axis].end as f64 - 0.5),
                    )
                };
                reach(0) + reach(1) + reach(2) + line[3]
            };
            is_cut_off |= end(f64::min) < -SLACK || end(f64::max) > f64::from(side) + SLACK;
        }
    })?;
    Ok(is_cut_off)
}
