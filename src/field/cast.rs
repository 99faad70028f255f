//! A field from a function that gives each of its rows.

use std::ops::Range;

use super::tree::Builder;
use super::{Layer, MAX_DIMENSIONS, Sweep, sweep_axis};
use crate::{Limits, Result};

/// Something that can be sampled row by row. A row is named by whole numbers on the axes other than x.
pub(crate) trait Rows: Send + 'static {
    /// The rows along an axis that may have cells, given the numbers on the axes above it.
    fn span(&self, axis: usize, row: &[i64]) -> Range<i64>;

    /// The coordinate where the row of this number starts.
    fn start(&self, number: i64) -> Result<i32> {
        super::coordinate(number)
    }

    fn fill(&self, row: &[i64], out: &mut Builder) -> Result<()>;
}

/// The field of these rows. Their number counts against the limit of vertices.
pub(crate) fn cast(rows: impl Rows, dimensions: usize, limits: Limits) -> Result<Sweep> {
    let top = sweep_axis(dimensions);
    let mut row = [0; MAX_DIMENSIONS];
    let span = if dimensions == 1 { 0..1 } else { rows.span(top, &row) };
    limits.check_vertices((span.end - span.start).max(0) as usize)?;
    let (mut builder, mut visited) = (Builder::new(top, limits), 0);
    let layers = (span.start..=span.end).filter(move |_| span.start < span.end).map(move |number| {
        row[top] = number;
        if number < span.end {
            cast_node(&rows, top - 1, &mut row, &mut builder, &mut visited, limits)?;
        }
        Ok(Layer::new(if dimensions == 1 { number as i32 } else { rows.start(number)? }, builder.take()?))
    });
    Ok(Sweep::new(dimensions, limits, layers))
}

fn cast_node(
    rows: &impl Rows,
    axis: usize,
    row: &mut [i64],
    out: &mut Builder,
    visited: &mut usize,
    limits: Limits,
) -> Result<()> {
    if axis == 0 {
        return rows.fill(row, out);
    }
    let span = rows.span(axis, row);
    if span.is_empty() {
        return Ok(());
    }
    // Each row is as much work as a vertex.
    *visited += (span.end - span.start) as usize;
    limits.check_vertices(*visited)?;
    for number in span.clone() {
        row[axis] = number;
        cast_node(rows, axis - 1, row, out, visited, limits)?;
        out.close_stretch(axis, rows.start(number)?)?;
    }
    out.close_stretch(axis, rows.start(span.end)?)
}
