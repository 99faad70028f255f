//! Maps of the content within its grid.
//!
//! A new cell takes the value at the old position of its centre. Where each new axis is a whole multiple of an old one,
//! that is done exactly, by moving vertices. Any other map casts each new row through the old field, from one of its
//! boxes to the next (Esperança and Samet, "Vertex representations and their applications in computer graphics").

use std::ops::Range;

use super::Separate;
use super::rearrange::{keep_layers, rearrange};
use crate::field::AxisMap;
use crate::field::cast::{Rows, cast};
use crate::field::tree::{Builder, Node};
use crate::field::{BEYOND, Layer, coordinate, sweep_axis};
use crate::{Axis, Bounds, Error, MAX_DIMENSIONS, Result, Sweep};

type Matrix = Vec<Vec<f64>>;

/// A centre that falls on a face belongs to the cell after it. Rounding in the inverse may leave it this far short.
const ON_FACE: f64 = 1e-9;

/// Shifts the content by whole cells. It may be unbounded. The offsets may leave out the axes of channels and layers.
pub fn translate(sweep: Sweep, offsets: &[i64]) -> Result<Sweep> {
    let dimensions = sweep.dimensions();
    let all = Separate::of(&sweep).fill_in(offsets, 0, dimensions);
    let all = all.ok_or_else(|| {
        Error::Invalid(format!("the shift {offsets:?} is not {dimensions}-D, as the field is"))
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

/// Turns the content about the frame's centre, or with no frame about the origin. A positive angle about z, which is
/// the default, takes x toward y; about x, y toward z; about y, z toward x.
pub fn rotate(sweep: Sweep, degrees: f64, about: Option<Axis>) -> Result<Sweep> {
    let (dimensions, about) = (sweep.dimensions(), about.map_or(2, Axis::index));
    let [from, to] = [(about + 1) % 3, (about + 2) % 3];
    if about > 2 || from.max(to) >= dimensions || Separate::of(&sweep).has(from.max(to)) {
        return Err(Error::Invalid(format!("a {dimensions}-D field cannot turn about that axis")));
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

/// Maps the content by n rows of n + 1 numbers, which take old coordinates to new ones. The matrix may leave out the axes of
/// channels and layers.
pub fn transform(sweep: Sweep, matrix: &[f64]) -> Result<Sweep> {
    let separate = Separate::of(&sweep);
    if !separate.is_empty() && separate.section_dimensions(&sweep).is_ok_and(|n| matrix.len() == n * (n + 1))
    {
        return separate.map(sweep, |section| transform(section, matrix));
    }
    let (n, limits) = (sweep.dimensions(), sweep.limits);
    if matrix.len() != n * (n + 1) {
        return Err(Error::Invalid(format!(
            "a matrix for a {n}-D field has {} numbers, not {}",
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
    let field = sweep.hold()?;
    let Some(old) = field.finite_bounds()? else { return Ok(field.sweep()) };
    let mut new = Bounds::unit(n);
    for (axis, row) in rows.iter().enumerate() {
        let end = |pick: fn(f64, f64) -> f64| {
            (0..n).map(|a| pick(row[a] * old.min[a] as f64, row[a] * old.max[a] as f64)).sum::<f64>() + row[n]
        };
        new.set(
            axis,
            coordinate(end(f64::min).floor() as i128)?.into()
                ..coordinate(end(f64::max).ceil() as i128)?.into(),
        );
    }
    let (mut layers, mut held) = (Vec::new(), 0);
    for layer in field.sweep().layers() {
        held += layers.push_mut(layer?).section.len();
        limits.check_vertices(held)?;
    }
    let source = field.sweep();
    Ok(cast(Rays { layers, inverse, new }, n, limits)?
        .framed(source.frame.clone())
        .valued(source.values.loosened()))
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

/// By Gauss and Jordan's elimination.
fn inverse(matrix: &Matrix) -> Option<Matrix> {
    let n = matrix.len();
    let largest = |row: &Vec<f64>| row[..n].iter().fold(0.0, |largest: f64, part| largest.max(part.abs()));
    let widened = |(index, row): (usize, &Vec<f64>)| {
        let unit = (0..n).map(|column| f64::from(column == index));
        (row[..n].iter().copied().chain(unit).chain([-row[n]]).collect(), largest(row))
    };
    let mut rows: Vec<(Vec<f64>, f64)> = matrix.iter().enumerate().map(widened).collect();
    for column in 0..n {
        let weight = |row: usize| rows[row].0[column].abs() / rows[row].1;
        let best = (column..n)
            .max_by(|&a, &b| weight(a).total_cmp(&weight(b)))
            .filter(|&best| weight(best) > 1e-12)?;
        rows.swap(column, best);
        let pivot: Vec<f64> = rows[column].0.iter().map(|part| part / rows[column].0[column]).collect();
        for (row, _) in &mut rows {
            let factor = row[column];
            row.iter_mut().zip(&pivot).for_each(|(part, pivot)| *part -= factor * pivot);
        }
        rows[column].0 = pivot;
    }
    Some(rows.into_iter().map(|(row, _)| row[n..].to_vec()).collect())
        .filter(|rows: &Matrix| rows.concat().iter().all(|part| part.is_finite()))
}

struct Rays {
    layers: Vec<Layer>,
    inverse: Matrix,
    new: Bounds,
}

/// The stretch of a list that holds a coordinate, and the index of its entry, if it has one.
fn stretch_at(count: usize, start_of: impl Fn(usize) -> i32, at: i64) -> (Range<i64>, Option<usize>) {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        if i64::from(start_of(middle)) <= at { low = middle + 1 } else { high = middle }
    }
    let entry = low.checked_sub(1);
    (
        entry.map_or(i64::MIN, |entry| start_of(entry).into())..if low < count {
            start_of(low).into()
        } else {
            i64::MAX
        },
        entry,
    )
}

impl Rays {
    /// The value of an old cell, and a box around it that has that value throughout.
    fn look_up(&self, cell: &[i64], around: &mut [Range<i64>]) -> i64 {
        let top = sweep_axis(self.new.dimensions());
        around.fill(i64::MIN..i64::MAX);
        let entry;
        (around[top], entry) = stretch_at(self.layers.len(), |index| self.layers[index].start, cell[top]);
        let mut node: Option<Node<'_>> = entry.map(|index| self.layers[index].section.root());
        while let Some(here) = node {
            let entry;
            (around[here.axis], entry) =
                stretch_at(here.len(), |index| here.start_of(index), cell[here.axis]);
            if here.is_row() {
                return entry.map_or(0, |index| here.row()[index].value);
            }
            node = entry.map(|index| here.nth_child(index));
        }
        0
    }
}

impl Rows for Rays {
    fn span(&self, axis: usize, _: &[i64]) -> Range<i64> {
        self.new.range(axis)
    }

    fn fill(&self, row: &[i64], out: &mut Builder) -> Result<()> {
        let n = self.new.dimensions();
        let mut origin = [0.0; MAX_DIMENSIONS];
        for (start, line) in origin.iter_mut().zip(&self.inverse) {
            *start =
                (1..n).map(|axis| line[axis] * (row[axis] as f64 + 0.5)).sum::<f64>() + line[n] + ON_FACE;
        }
        let (mut x, mut cell, mut around) =
            (self.new.min[0], [0; MAX_DIMENSIONS], [const { 0..0 }; MAX_DIMENSIONS]);
        while x < self.new.max[0] {
            (0..n).for_each(|axis| {
                cell[axis] = (origin[axis] + self.inverse[axis][0] * (x as f64 + 0.5)).floor() as i64
            });
            if (0..n).any(|axis| !around[axis].contains(&cell[axis])) {
                out.change(x as i32, self.look_up(&cell, &mut around[..n.max(2)]));
            }
            // Rounding may put the exit a little early, which only costs a step.
            let exits = (0..n).filter(|&axis| self.inverse[axis][0] != 0.0).map(|axis| {
                let step = self.inverse[axis][0];
                let side = if step > 0.0 { around[axis].end } else { around[axis].start };
                ((side as f64 - origin[axis]) / step - 0.501).ceil() as i64
            });
            x = exits.min().unwrap_or(i64::MAX).max(x + 1);
        }
        out.change(self.new.max[0] as i32, 0);
        Ok(())
    }
}
