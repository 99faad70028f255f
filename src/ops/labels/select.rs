//! Parts of a field: by place, by label, or as a mask.

use std::ops::RangeInclusive;

use crate::field::{Frame, ValueRange, VertexBag};
use crate::ops::{diff, intersect};
use crate::{Axis, Bounds, Error, Result, Sweep};

/// Keeps the cells in a box, where they are.
pub fn keep_region(sweep: Sweep, region: &Bounds) -> Result<Sweep> {
    sweep.require_dimensions(region.dimensions(), "that region")?;
    intersect([sweep, Sweep::from_box(region, 1)])
}

/// Keeps the cells in the frame.
pub fn clip(sweep: Sweep) -> Result<Sweep> {
    let frame = sweep.frame().ok_or(Error::NoFrame)?.bounds();
    keep_region(sweep, &frame)
}

/// Keeps the labels in these ranges.
pub fn keep_labels(sweep: Sweep, labels: &[RangeInclusive<i64>]) -> Sweep {
    let values = sweep.values.loosened();
    let labels = labels.to_vec();
    sweep
        .map_labels(move |label| if labels.iter().any(|range| range.contains(&label)) { label } else { 0 })
        .valued(values)
}

/// Every label becomes 1.
pub fn binary(sweep: Sweep) -> Sweep {
    as_mask(sweep.map_labels(|_| 1))
}

/// Background within the frame becomes 1, and every label 0.
pub fn invert(sweep: Sweep) -> Result<Sweep> {
    let frame = sweep.frame().ok_or(Error::NoFrame)?.bounds();
    let extent = Sweep::from_box(&frame, 1).with_limits(sweep.limits);
    invert_within(sweep, extent)
}

/// Background becomes 1 where the mask `extent` is 1, and every label 0.
pub(crate) fn invert_within(sweep: Sweep, extent: Sweep) -> Result<Sweep> {
    diff([extent.framed(sweep.frame.clone()), sweep]).map(as_mask)
}

/// 1 where the value is at least `level`. Where that takes in the background, it ends at the frame.
pub(crate) fn threshold(sweep: Sweep, level: f64) -> Result<Sweep> {
    let reaches = move |value: i64| i128::from(value) >= level.ceil() as i128;
    if reaches(0) {
        return invert(sweep.map_labels(move |label| (!reaches(label)).into()));
    }
    Ok(as_mask(sweep.map_labels(move |label| reaches(label).into())))
}

fn as_mask(mut sweep: Sweep) -> Sweep {
    sweep.frame = sweep.frame.map(Frame::of_mask);
    sweep.valued(ValueRange::MASK)
}

/// The section at one coordinate of an axis: a field with one dimension fewer, in its place in the world.
pub fn slice(sweep: Sweep, axis: Axis, at: i32) -> Result<Sweep> {
    let dimensions = sweep.dimensions();
    let values = sweep.values.loosened();
    let index = axis.within(dimensions)?;
    if dimensions == 1 {
        return Err(Error::Invalid("a 1-D segmentation has no slices".into()));
    }
    if let Some(side) = sweep.frame().map(|frame| frame.shape()[index]).filter(|&side| at as u32 >= side) {
        return Err(Error::Invalid(format!(
            "there is no slice {axis}={at}: {axis} runs from 0 to {}",
            side - 1
        )));
    }
    let frame = sweep.frame.clone().map(|frame| frame.section(index, at)).transpose()?;

    let mut ranges = vec![i64::MIN..i64::MAX; dimensions];
    ranges[index] = at.into()..i64::from(at) + 1;
    let mut bag = VertexBag::new(dimensions - 1, sweep.limits)?;
    let mut projected = Vec::new();
    keep_region(sweep, &Bounds::new(&ranges)?)?.for_each_vertex(|position, weight| {
        position.clone_into(&mut projected);
        if projected.remove(index) == at { bag.push(&projected, weight) } else { Ok(()) }
    })?;
    Ok(bag.into_sweep()?.framed(frame).valued(values))
}
