//! From a polygon or a disc to its cells, by a sweep down the rows with the sides that cross each.
//!
//! A polygon takes the cells whose centres it holds; one on its left or top side counts as held. Rows are
//! visited one by one only while a slanted side crosses them.

use std::ops::Range;

use super::{Point, sides};
use crate::field::coordinate;
use crate::field::tree::{Builder, Tree};
use crate::{Limits, Result};

/// Rings of either winding. A point is inside if an odd number of them enclose it.
#[derive(Clone, Debug)]
pub(crate) struct Polygon {
    pub rings: Vec<Vec<Point>>,
}

/// The cells that shapes are put on.
#[derive(Clone, Copy)]
pub(crate) struct Cells {
    /// The width and height of the picture that shapes are cut to.
    pub clip: Option<[u32; 2]>,
    /// The centres of odd rows lie half a cell further right.
    pub is_triangular: bool,
    pub limits: Limits,
}

struct Side {
    top: Point,
    bottom: Point,
    rows: Range<i32>,
}

impl Side {
    fn is_slanted(&self) -> bool {
        self.top[0] != self.bottom[0]
    }

    fn x_at(&self, y: f64) -> f64 {
        // Dividing last keeps a crossing exact whenever it can be.
        self.top[0] + (self.bottom[0] - self.top[0]) * (y - self.top[1]) / (self.bottom[1] - self.top[1])
    }
}

impl Cells {
    /// The first cell along an axis whose centre is at or after a position.
    pub fn first(&self, axis: usize, position: f64) -> Result<i32> {
        let cell = (position - 0.5).ceil() as i128;
        coordinate(self.clip.map_or(cell, |size| cell.clamp(0, size[axis].into())))
    }

    /// The first row that a polygon may have cells in, and how many times its slanted sides cross a row.
    pub fn extent_of(&self, polygon: &Polygon) -> Result<(i32, usize)> {
        let sides = self.sides_of(polygon)?;
        let crossings = sides.iter().filter(|side| side.is_slanted()).map(|side| side.rows.len()).sum();
        Ok((sides.iter().map(|side| side.rows.start).min().unwrap_or(0), crossings))
    }

    /// The sides that cross a row.
    fn sides_of(&self, polygon: &Polygon) -> Result<Vec<Side>> {
        let mut crossing = Vec::new();
        for (p, q) in polygon.rings.iter().flat_map(|ring| sides(ring)) {
            let (top, bottom) = if p[1] < q[1] { (p, q) } else { (q, p) };
            self.first(0, p[0])?;
            let rows = self.first(1, top[1])?..self.first(1, bottom[1])?;
            if !rows.is_empty() {
                crossing.push(Side { top, bottom, rows });
            }
        }
        Ok(crossing)
    }

    /// The cells of a polygon, as a tree of rows.
    pub fn of_polygon(&self, polygon: &Polygon) -> Result<Tree> {
        let mut waiting = self.sides_of(polygon)?;
        waiting.sort_unstable_by_key(|side| std::cmp::Reverse(side.rows.start));
        Builder::build(2, self.limits, |out| {
            let mut crossing: Vec<Side> = Vec::new();
            let mut toggles = Vec::new();
            let mut next = waiting.last().map(|side| side.rows.start);
            while let Some(y) = next {
                crossing.retain(|side| side.rows.end > y);
                crossing.extend(std::iter::from_fn(|| waiting.pop_if(|side| side.rows.start == y)));
                let shift = if self.is_triangular && y % 2 != 0 { 0.5 } else { 0.0 };
                toggles.clear();
                for side in &crossing {
                    toggles.push(self.first(0, side.x_at(f64::from(y) + 0.5) - shift)?);
                }
                toggles.sort_unstable();
                let odd = toggles.chunk_by(|a, b| a == b).filter(|same| same.len() % 2 == 1);
                odd.zip([1, 0].into_iter().cycle()).for_each(|(same, value)| out.change(same[0], value));
                out.close_stretch(1, y)?;
                let changes =
                    crossing.iter().map(|side| if side.is_slanted() { y + 1 } else { side.rows.end });
                next = changes.chain(waiting.last().map(|side| side.rows.start)).min();
            }
            Ok(())
        })
    }

    /// The cells whose centres are within a radius of a point, as a tree of rows.
    pub fn of_disc(&self, [x, y]: Point, radius: f64) -> Result<Tree> {
        // A centre on the circle counts on every side.
        let span = |axis: usize, middle: f64, half: f64| {
            Ok::<_, crate::Error>(
                self.first(axis, middle - half)?..self.first(axis, (middle + half).next_up())?,
            )
        };
        let rows = span(1, y, radius)?;
        self.limits.check_vertices(rows.len())?;
        Builder::build(2, self.limits, |out| {
            for row in rows.clone() {
                let run = span(0, x, (radius.powi(2) - (f64::from(row) + 0.5 - y).powi(2)).max(0.0).sqrt())?;
                if !run.is_empty() {
                    out.change(run.start, 1);
                    out.change(run.end, 0);
                }
                out.close_stretch(1, row)?;
            }
            out.close_stretch(1, rows.end)
        })
    }
}
