//! Puts a field on another's grid, where that takes no resampling.

use std::ops::Range;

use super::rearrange::rearrange;
use crate::base::order::Order;
use crate::field::{Affine, AxisMap};
use crate::ops::{slice, thicken};
use crate::{Axis, AxisKind, Error, Frame, Placement, Result, Sweep};

/// Grids that put every cell within this many cells of the same place are the same grid.
pub(crate) const NOISE: f64 = 0.01;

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
/// frame if it moved, with its own names of labels. A field with no frame is taken to lie there already.
///
/// Two oriented scans, or two rasters on one map, may differ by flipped or swapped axes and a shift of whole
/// cells. Other grids must have one shape, and one spacing if both state it. Either may have a last space
/// axis of length 1 that the other lacks. Anything else is [`Error::GridMismatch`].
pub fn align(sweep: Sweep, target: &Frame) -> Result<(Sweep, Alignment)> {
    let Some(frame) = sweep.frame() else {
        sweep.require_dimensions(target.shape().len(), "the first input")?;
        return Ok((sweep, Alignment::Same));
    };
    let fit = Fit::between(frame, target)?;
    if fit.alignment() == Alignment::Same && fit.keeps_axes() {
        return Ok((sweep, Alignment::Same));
    }
    Ok((fit.apply(sweep, target)?, fit.alignment()))
}

/// The way from one grid to another.
pub(crate) struct Fit {
    /// How many space axes of length 1 are added first; below 0, taken away.
    thickening: isize,
    maps: Vec<AxisMap>,
}

impl Fit {
    pub fn between(own: &Frame, target: &Frame) -> Result<Self> {
        let needed = target.shape().len();
        let found = own.shape().len();
        let thickening = needed as isize - found as isize;
        let is_thin = |frame: &Frame| frame.space_axes() > 0 && frame.shape()[frame.space_axes() - 1] == 1;
        let differs_in_space = target.space_axes() as isize - own.space_axes() as isize == thickening;
        let frame = match thickening {
            0 => own.clone(),
            1 if differs_in_space && is_thin(target) => own.clone().extended(AxisKind::Space, 1)?,
            -1 if differs_in_space && is_thin(own) => own.clone().section(own.space_axes() - 1, 0)?,
            _ => return Err(Error::Dimensions { work: "the first input", needed, found }),
        };
        let maps = maps_between(&frame, target, own.space_axes());
        Ok(Self { thickening, maps: maps.map_err(|aspect| target.mismatch_with(own, aspect))? })
    }

    pub fn alignment(&self) -> Alignment {
        if self.maps == AxisMap::identities(self.maps.len()) { Alignment::Same } else { Alignment::Moved }
    }

    pub fn keeps_axes(&self) -> bool {
        self.thickening == 0
    }

    /// The field's own axis and coordinate for a section of the target's grid. The fit must keep the axes.
    pub fn own_section(&self, axis: usize, at: i32) -> (usize, i64) {
        let map = self.maps[axis];
        (map.source, map.old_range(&(at.into()..i64::from(at) + 1)).start)
    }

    /// The box of the field's own grid that becomes this one of the target's. The fit must keep the axes.
    pub fn own_region(&self, region: &[Range<i64>]) -> Vec<Range<i64>> {
        let mut own = region.to_vec();
        for (map, range) in self.maps.iter().zip(region) {
            own[map.source] = map.old_range(range);
        }
        own
    }

    /// Moves a field that has the frame that the fit is from.
    pub fn apply(&self, mut sweep: Sweep, target: &Frame) -> Result<Sweep> {
        let own = sweep.frame.clone().ok_or(Error::NoFrame)?;
        if self.thickening > 0 {
            sweep = thicken(sweep)?;
        } else if self.thickening < 0 {
            sweep = slice(sweep, Axis::all(own.space_axes()).last().expect("it has a thin space axis"), 0)?;
        }
        if self.alignment() == Alignment::Moved {
            sweep = rearrange(sweep, &self.maps)?;
        }
        Ok(sweep.framed(Some(own.on_grid(target))))
    }
}

/// The maps from one frame to another of as many axes, or what differs. `stated` is how many of its space
/// axes the first has a step for.
fn maps_between(own: &Frame, target: &Frame, stated: usize) -> Result<Vec<AxisMap>, &'static str> {
    let mut maps = match_kinds(own, target);
    let in_space = own.space_axes().min(target.space_axes());
    let mut free_axes = 0;
    if let (Some(ours), Some(theirs)) = (own.placement(), target.placement()) {
        let [ours, theirs] = in_one_unit([ours, theirs]);
        if own.is_located() && target.is_located() {
            match (own.map(), target.map()) {
                (Some(ours), Some(theirs)) if ours.agrees_with(theirs) => {}
                (None, None) => {}
                _ => return Err("coordinate system"),
            }
            let to_target = theirs.inverse().ok_or("position")?.after(&ours);
            let moved = whole_cell_maps(&to_target, &own.shape()[..in_space], stated);
            maps.splice(..in_space, moved.ok_or_else(|| misfit(&ours, &theirs, in_space))?);
            free_axes = in_space;
        } else if (0..in_space.min(stated)).any(|axis| {
            drift(ours.spacing()[axis] / theirs.spacing()[axis] - 1.0, own.shape()[axis]).abs() >= NOISE
        }) {
            return Err("spacing");
        }
    }
    let sides = maps.iter().map(|map| own.shape()[map.source]);
    if sides.zip(target.shape()).skip(free_axes).all(|(ours, &theirs)| ours == theirs) {
        Ok(maps)
    } else {
        Err("shape")
    }
}

/// Formats order channels and time as they must, so axes that are not in space go with those of their kind.
fn match_kinds(own: &Frame, target: &Frame) -> Vec<AxisMap> {
    let by_kind = |frame: &Frame| {
        let mut axes: Vec<(AxisKind, usize)> =
            frame.kinds().into_iter().map(|kind| kind.min(AxisKind::Channel)).zip(0..).collect();
        axes.sort_unstable();
        axes
    };
    let mut maps = AxisMap::identities(own.shape().len());
    let pairs: Vec<_> = by_kind(own).into_iter().zip(by_kind(target)).collect();
    if pairs.iter().all(|(ours, theirs)| ours.0 == theirs.0) {
        pairs.into_iter().for_each(|((_, source), (_, axis))| maps[axis].source = source);
    }
    maps
}

/// The matrices of two placements. A unit counts only if both state one.
pub(crate) fn in_one_unit(placements: [&Placement; 2]) -> [Affine; 2] {
    let units = placements.map(Placement::unit);
    let converts = units[0] != units[1] && !units.contains(&None);
    placements.map(|placement| if converts { placement.in_millimetres() } else { placement.matrix })
}

/// Whether two grids with no orientation and no map state origins that are half a cell apart, or more, as tiles of
/// OME-Zarr do. They [align] by index all the same, since most such formats have no origin.
pub(crate) fn are_shifted(frames: [&Frame; 2]) -> bool {
    let [Some(ours), Some(theirs)] = frames.map(|frame| frame.placement().filter(|_| !frame.is_located()))
    else {
        return false;
    };
    let [ours, theirs] = in_one_unit([ours, theirs]);
    let axes = frames[0].space_axes().min(frames[1].space_axes());
    (0..axes).any(|axis| (ours.0[axis][3] - theirs.0[axis][3]).abs() >= ours.spacing()[axis] / 2.0)
}

/// How far an error in each step has carried by the last cell of an axis.
fn drift(error: f64, side: u32) -> f64 {
    error * f64::from(side - 1).max(1.0)
}

/// The maps of corners that agree with a map of cell centres all over a frame of these space axes, if there
/// are any.
fn whole_cell_maps(to_target: &Affine, shape: &[u32], stated: usize) -> Option<Vec<AxisMap>> {
    let mut to_target = *to_target;
    // An axis that was only just added has one cell, and no step of its own.
    for added in stated..shape.len() {
        (0..3).for_each(|row| to_target.0[row][added] = f64::from(row == added));
    }
    let mut maps = AxisMap::identities(shape.len());
    for (axis, row) in to_target.0.iter().enumerate() {
        let offset = row[3].round();
        let steps = [0, 1, 2].map(|source| row[source].round());
        let drifts = shape.iter().enumerate().map(|(source, &side)| drift(row[source] - steps[source], side));
        let (low, high) =
            drifts.fold((0.0, 0.0), |(low, high), drift| (low + drift.min(0.0), high + drift.max(0.0)));
        if [low, high].iter().any(|drift| (drift + row[3] - offset).abs() >= NOISE) {
            return None;
        }
        match (0..shape.len()).filter(|&source| steps[source] != 0.0).collect::<Vec<_>>()[..] {
            [] if axis >= shape.len() && offset == 0.0 => {}
            [source] if axis < shape.len() && steps[source].abs() == 1.0 => {
                let factor = steps[source] as i64;
                maps[axis] =
                    AxisMap { source, factor, offset: (offset as i64).saturating_add((factor < 0).into()) };
            }
            _ => return None,
        }
    }
    (0..shape.len()).all(|source| maps.iter().any(|map| map.source == source)).then_some(maps)
}

/// What keeps two matrices from having the same cells.
fn misfit(ours: &Affine, theirs: &Affine, in_space: usize) -> &'static str {
    /// Well above the rounding of single precision, and well below a difference that was meant.
    const SAME: f64 = 1e-5;
    let sorted_spacing = |matrix: &Affine| {
        let mut spacing = matrix.spacing()[..in_space].to_vec();
        spacing.order_by(f64::total_cmp);
        spacing
    };
    let to_target = theirs.inverse().unwrap_or(Affine::IDENTITY).after(ours);
    if sorted_spacing(ours)
        .into_iter()
        .zip(sorted_spacing(theirs))
        .any(|(ours, theirs)| (ours / theirs - 1.0).abs() > SAME)
    {
        "spacing"
    } else if to_target
        .0
        .iter()
        .flat_map(|row| &row[..in_space])
        .any(|step| (step - step.round()).abs() > SAME)
    {
        "direction"
    } else {
        "position"
    }
}
