//! A field from a function that gives each of its rows.

use std::ops::Range;

use crate::field::tree::Builder;
use crate::field::{MAX_DIMENSIONS, Sweep, Tier, sweep_axis};
use crate::{Limits, Result};

/// Something that can be sampled row by row. A row is named by whole numbers on the axes other than x.
pub(crate) trait Rows: Send + 'static {
    /// The rows along an axis that may have cells, given the numbers on the axes above it.
    fn span(&self, axis: usize, row: &[i64]) -> Range<i64>;

    /// The coordinate where the row of this number starts.
    fn start(&self, number: i64) -> Result<i32> {
        crate::field::coordinate(number)
    }

    fn fill(&self, row: &[i64], out: &mut Builder) -> Result<()>;
}

/// The field of these rows. Each is as much work as a vertex, so too many are refused before any is made.
pub(crate) fn cast(rows: impl Rows, dimensions: usize, limits: Limits) -> Result<Sweep> {
    let top = sweep_axis(dimensions);
    let mut row = [0; MAX_DIMENSIONS];
    let span = if dimensions == 1 { 0..1 } else { rows.span(top, &row) };
    if dimensions > 1 {
        count_rows(&rows, top, &mut row, &mut 0, limits)?;
    }
    let mut builder = Builder::new(top, limits);
    let tiers = (span.start..=span.end).filter(move |_| span.start < span.end).map(move |number| {
        row[top] = number;
        if number < span.end {
            cast_node(&rows, top - 1, &mut row, &mut builder)?;
        }
        Ok(Tier::new(if dimensions == 1 { number as i32 } else { rows.start(number)? }, builder.take()?))
    });
    Ok(Sweep::new(dimensions, limits, tiers))
}

fn count_rows(
    rows: &impl Rows,
    axis: usize,
    row: &mut [i64],
    count: &mut usize,
    limits: Limits,
) -> Result<()> {
    let span = rows.span(axis, row);
    *count += (span.end - span.start).max(0) as usize;
    limits.check_vertices(*count)?;
    if axis > 1 {
        for number in span {
            row[axis] = number;
            count_rows(rows, axis - 1, row, count, limits)?;
        }
    }
    Ok(())
}

fn cast_node(rows: &impl Rows, axis: usize, row: &mut [i64], out: &mut Builder) -> Result<()> {
    if axis == 0 {
        return rows.fill(row, out);
    }
    let span = rows.span(axis, row);
    if span.is_empty() {
        return Ok(());
    }
    for number in span.clone() {
        row[axis] = number;
        cast_node(rows, axis - 1, row, out)?;
        out.close_stretch(axis, rows.start(number)?)?;
    }
    out.close_stretch(axis, rows.start(span.end)?)
}
