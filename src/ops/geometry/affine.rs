//! Maps of the content within its grid.
//!
//! A new cell takes the value at the old position of its centre. Where each new axis is a whole multiple of
//! an old one, that is done exactly, by moving vertices. Any other map [casts rays](super::rays).

use super::rays::{Map, Matrix, cast_through};
use super::rearrange::{keep_layers, rearrange};
use crate::field::matrix::inverse;
use crate::field::{AxisMap, BEYOND};
use crate::ops::Separate;
use crate::{Axis, Error, Result, Sweep};

/// Rounding in the inverse may leave a centre that falls on a face this far short.
const ON_FACE: f64 = 1e-9;

/// Shifts the content by whole cells. It may be unbounded. The offsets may leave out the axes of channels and
/// layers.
pub fn translate(sweep: Sweep, offsets: &[i64]) -> Result<Sweep> {
    let dimensions = sweep.dimensions();
    let all = Separate::of(&sweep).fill_in(offsets, 0, dimensions);
    let all = all.ok_or_else(|| {
        Error::Invalid(format!("the shift {offsets:?} is not {dimensions}-D, as the segmentation is"))
    })?;
    let maps: Vec<_> = all
        .into_iter()
        .zip(0..)
        .map(|(offset, axis)| AxisMap { offset, ..AxisMap::identity(axis) })
        .collect();
    keep_layers(sweep.frame.as_ref(), &maps)?;
    rearrange(sweep, &maps)
}

/// Mirrors the content within the frame.
pub fn flip(sweep: Sweep, axis: Axis) -> Result<Sweep> {
    let source = axis.within(sweep.dimensions())?;
    let side = sweep.frame().ok_or(Error::NoFrame)?.shape()[source];
    let mut maps = AxisMap::identities(sweep.dimensions());
    maps[source] = AxisMap { source, factor: -1, offset: side.into() };
    keep_layers(sweep.frame.as_ref(), &maps)?;
    rearrange(sweep, &maps)
}

/// Turns the content about the frame's centre, or with no frame about the origin. A positive angle about z,
/// which is the default, takes x toward y; about x, y toward z; about y, z toward x.
pub fn rotate(sweep: Sweep, degrees: f64, about: Option<Axis>) -> Result<Sweep> {
    let dimensions = sweep.dimensions();
    let about = about.map_or(2, Axis::index);
    let [from, to] = [(about + 1) % 3, (about + 2) % 3];
    if about > 2 || from.max(to) >= dimensions || Separate::of(&sweep).has(from.max(to)) {
        return Err(Error::Invalid(format!("a {dimensions}-D segmentation cannot turn about that axis")));
    }
    let (sin, cos) = degrees.rem_euclid(360.0).to_radians().sin_cos();
    let [sin, cos] = [sin, cos].map(|part| if degrees % 90.0 == 0.0 { part.round() } else { part });
    let centre = |axis: usize| sweep.frame().map_or(0.0, |frame| f64::from(frame.shape()[axis]) / 2.0);
    let mut matrix: Matrix =
        (0..dimensions).map(|row| (0..=dimensions).map(|column| (row == column).into()).collect()).collect();
    for (row, [a, b]) in [(from, [cos, -sin]), (to, [sin, cos])] {
        (matrix[row][from], matrix[row][to], matrix[row][dimensions]) =
            (a, b, centre(row) - a * centre(from) - b * centre(to));
    }
    transform(sweep, &matrix.concat())
}

/// Maps the content by n rows of n + 1 numbers, which take old coordinates to new ones. The matrix may leave
/// out the axes of channels and layers.
pub fn transform(sweep: Sweep, matrix: &[f64]) -> Result<Sweep> {
    let separate = Separate::of(&sweep);
    if !separate.is_empty() && separate.section_dimensions(&sweep).is_ok_and(|n| matrix.len() == n * (n + 1))
    {
        return separate.map(sweep, |section| transform(section, matrix));
    }
    let n = sweep.dimensions();
    if matrix.len() != n * (n + 1) {
        return Err(Error::Invalid(format!(
            "a matrix for a {n}-D segmentation has {} numbers, not {}",
            n * (n + 1),
            matrix.len()
        )));
    }
    let rows: Matrix = matrix.chunks(n + 1).map(<[f64]>::to_vec).collect();
    let inverse =
        inverse(&rows).ok_or_else(|| Error::Invalid(format!("the matrix {matrix:?} is singular")))?;
    if let Some(maps) = rows.iter().map(|row| whole_cell_map(row)).collect::<Option<Vec<_>>>() {
        keep_layers(sweep.frame.as_ref(), &maps)?;
        return rearrange(sweep, &maps);
    }
    cast_through(sweep, Map { to_new: rows, to_old: inverse, on_face: ON_FACE, within: None })
}

/// With a whole factor, any offset just rounds to a whole one.
fn whole_cell_map(row: &[f64]) -> Option<AxisMap> {
    let (&offset, factors) = row.split_last()?;
    let [(source, &factor)] =
        factors.iter().enumerate().filter(|(_, factor)| **factor != 0.0).collect::<Vec<_>>()[..]
    else {
        return None;
    };
    let offset = if factor > 0.0 { (offset - 0.5).ceil() } else { (offset + 0.5).floor() };
    (factor.fract() == 0.0 && factor.abs() < BEYOND as f64).then_some(AxisMap {
        source,
        factor: factor as i64,
        offset: offset as i64,
    })
}
