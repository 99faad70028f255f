//! A field on the axes of an image.
//!
//! It must have the image's sides in space, and its spacing and position as far as both state them. It may lack time
//! and channels, which then have one cell.

use crate::field::{AxisKind, Placement};
use crate::formats::common::units;
use crate::formats::volumes::zarr::axes::{self, Axis};
use crate::formats::volumes::zarr::store::quietly;
use crate::ops::{self, NOISE, in_one_unit};
use crate::{Error, Frame, Result, Sweep};

pub(crate) struct Fitted {
    /// It has a frame, and no axis that the image lacks.
    pub sweep: Sweep,
    /// For each axis of the image, the one of the field, if that has it.
    pub places: Vec<Option<usize>>,
}

pub(crate) fn fit(mut sweep: Sweep, image: &[Axis]) -> Result<Fitted> {
    let (grid, _) = axes::frame_of(image, &quietly(sweep.limits))?;
    let own = frame_of(&sweep, &grid)?;
    let partners = partners_of(&own, image);
    if own.layer_axis().is_some_and(|(axis, count)| count > 1 && partners[axis].is_none()) {
        return Err(Error::OnLayers("the image has no axis of channels that could hold layers".into()));
    }
    if let Some(aspect) = difference(&own, &grid, image, &partners) {
        return Err(grid.mismatch_with(&own, aspect));
    }
    sweep = sweep.with_frame(own.clone())?;
    let spare: Vec<_> =
        crate::Axis::all(partners.len()).filter(|axis| partners[axis.index()].is_none()).collect();
    for axis in spare.into_iter().rev() {
        // A cell beside the one section must not vanish with the axis.
        let field = sweep.hold()?;
        if let Some(bounds) = field.bounds()? {
            own.bounds().check_holds(axis.index(), &bounds.range(axis.index()))?;
        }
        sweep = ops::slice(field.sweep(), axis, 0)?;
    }
    let kept: Vec<usize> = partners.into_iter().flatten().collect();
    let places = (0..image.len()).map(|place| kept.iter().position(|&partner| partner == place)).collect();
    Ok(Fitted { sweep, places })
}

/// A field with no frame takes the sides of the image.
fn frame_of(sweep: &Sweep, grid: &Frame) -> Result<Frame> {
    if let Some(frame) = sweep.frame() {
        return Ok(frame.clone());
    }
    let shapeless = sweep.any_frame()?;
    let side = |(axis, kind): (usize, AxisKind)| {
        let theirs = if kind == AxisKind::Space { Some(axis) } else { grid.first_axis(kind) };
        theirs.and_then(|axis| grid.shape().get(axis)).map_or(1, |&side| side.into())
    };
    let sides = shapeless.kinds().into_iter().enumerate().map(side).collect();
    shapeless.with_sides(sides)
}

/// For each axis of the field, the next of its kind in the image. An array that says nothing of its axes after x and y
/// has the next of its length.
fn partners_of(own: &Frame, image: &[Axis]) -> Vec<Option<usize>> {
    let is_bare = own.has_usual_kinds() && stated_placement(own).is_none();
    let mut free = axes::order_of(image);
    let partner = |axis: usize| {
        let fits = |other: &Axis| match is_bare && axis >= 2 {
            true => other.side == own.shape()[axis],
            false => {
                other.kind.map(|kind| kind.min(AxisKind::Channel))
                    == Some(own.kind(axis).min(AxisKind::Channel))
            }
        };
        let found = free.iter().position(|&place| fits(&image[place]))?;
        Some(free.remove(found))
    };
    (0..own.shape().len()).map(partner).collect()
}

/// Programs write a spacing of 1 where they know none.
fn stated_placement(frame: &Frame) -> Option<&Placement> {
    frame.placement().filter(|_| frame.spacing().into_iter().flatten().any(|step| step != 1.0))
}

/// What keeps the field from lying on the image's grid.
fn difference(own: &Frame, grid: &Frame, image: &[Axis], partners: &[Option<usize>]) -> Option<&'static str> {
    let has_room = partners.iter().zip(own.shape()).all(|(partner, &side)| partner.is_some() || side == 1);
    let is_filled = |(place, axis): (usize, &Axis)| {
        let side =
            partners.iter().position(|&partner| partner == Some(place)).map_or(1, |axis| own.shape()[axis]);
        match axis.kind {
            Some(AxisKind::Space) => side == axis.side,
            Some(AxisKind::Time) => side == axis.side || side == 1,
            _ => true,
        }
    };
    if !has_room || partners.iter().flatten().count() < 2 || !image.iter().enumerate().all(is_filled) {
        return Some("shape");
    }
    let (ours, theirs) = stated_placement(own).zip(stated_placement(grid))?;
    let says_where = units::starts(ours).is_some_and(|starts| starts != [0.0; 3]);
    let [ours, theirs] = in_one_unit([ours, theirs]);
    let in_space = || (0..own.space_axes().min(grid.space_axes())).filter(|&axis| own.shape()[axis] > 1);
    let is_off = |error: f64, axis: usize| error.abs() >= NOISE * theirs.spacing()[axis];
    let drift =
        |axis: usize| (ours.spacing()[axis] - theirs.spacing()[axis]) * f64::from(own.shape()[axis] - 1);
    if in_space().any(|axis| is_off(drift(axis), axis)) {
        return Some("spacing");
    }
    let is_shifted = |axis: usize| is_off(ours.0[axis][3] - theirs.0[axis][3], axis);
    (says_where && in_space().any(is_shifted)).then_some("position")
}
