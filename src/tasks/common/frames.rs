//! Fields in memory, and a place in the world for those that come from arrays.

use crate::field::Affine;
use crate::formats::{Length, ReadOptions};
use crate::tasks::Input;
use crate::{Error, Field, Frame, Placement, Result};

/// The matrix takes the index of a cell, with x first, to its centre in RAS.
pub fn with_matrix(mut frame: Frame, matrix: [[f64; 4]; 3]) -> Result<Frame> {
    let unit = frame.placement.and_then(|placement| placement.unit());
    let placement = Placement::new(Affine(matrix), true, unit);
    frame.placement =
        Some(placement.ok_or_else(|| Error::option("affine", "must be finite, and have an inverse"))?);
    frame.map = None;
    Ok(frame)
}

/// The same numbers, as lengths in this unit.
pub fn with_unit(mut frame: Frame, unit: &str) -> Result<Frame> {
    let known = crate::Unit::ALL.into_iter().find(|&known| Length::parse(unit) == Some(known.into()));
    let unit =
        known.ok_or_else(|| Error::option("unit", format!("is one of m, mm, um, nm, not {unit:?}")))?;
    let old = frame.placement.ok_or_else(|| Error::option("unit", "needs a spacing or an affine"))?;
    frame.placement = Placement::new(old.matrix, old.is_oriented(), Some(unit));
    Ok(frame)
}

/// The grid of another field of the same shape, without its names.
pub fn on_grid_of(frame: Frame, like: &Frame) -> Result<Frame> {
    let mut grid = like.lent(frame.shape().len())?.relabelled();
    if grid.shape() != frame.shape() {
        return Err(frame.mismatch_with(like, "shape"));
    }
    grid.sample = frame.sample;
    Ok(grid.with_labels(frame.labels().clone()))
}

/// The same cells in another frame, which must have as many axes.
pub fn in_frame(field: Field, frame: Frame) -> Field {
    field.framed(frame)
}

/// Of the reading options, it takes those that mean something for labels.
pub fn input_of(field: &Field, options: &ReadOptions) -> Input {
    let mut input = Input::of_sweep(field.clone().with_limits(options.limits).last_sweep(), options);
    let own = input.options_mut();
    own.is_held = true;
    own.overlap = options.overlap;
    own.names = options.names.clone();
    own.threshold = options.threshold;
    input
}

/// The samples of an `.npy` file, on a grid of their shape.
pub fn input_of_samples(bytes: Vec<u8>, grid: &Frame, options: &ReadOptions) -> Result<Input> {
    Input::from_reader(std::io::Cursor::new(bytes), options)?.reframed(|own| on_grid_of(own, grid))
}

/// A part of a pyramid's level, from the part of the level before that it needs. Each axis has a scale and an
/// offset, from new corners to old ones.
pub fn pooled(field: &Field, steps: &[[f64; 2]], sides: &[u32]) -> Result<crate::Sweep> {
    let old = field.frame().ok_or(Error::NoFrame)?.shape();
    crate::ops::Interpolation::Mode.along(field.sweep(), old, steps, sides)?.with_frame(Frame::new(sides)?)
}
