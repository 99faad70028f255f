//! From polygons back to a field, by a sweep down the rows with the sides that cross each.
//!
//! A polygon takes the cells whose centres it holds; one on its left or top side counts as held. Rows are
//! visited one by one only while a slanted side crosses them.

use super::{Point, sides};
use crate::field::tree::Builder;
use crate::field::{Layer, coordinate};
use crate::ops::Stops;
use crate::{Limits, Result, Sweep};

/// Rings of either winding. A point is inside if an odd number of them enclose it.
pub(crate) struct Polygon {
    pub label: i64,
    pub rings: Vec<Vec<Point>>,
}

struct Side {
    top: Point,
    bottom: Point,
    rows: [i32; 2],
    polygon: usize,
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

/// The first cell whose centre is at or after a position.
fn first_cell(position: f64) -> Result<i32> {
    coordinate((position - 0.5).ceil() as i128)
}

/// Where polygons overlap, the first wins. On the triangular grid, the centres of odd rows lie further right.
pub(crate) fn fill(polygons: Vec<Polygon>, triangular: bool, limits: Limits) -> Result<Sweep> {
    let (mut waiting, mut slanted_rows) = (Vec::new(), 0usize);
    for (polygon, Polygon { rings, .. }) in polygons.iter().enumerate() {
        for (p, q) in rings.iter().flat_map(|ring| sides(ring)) {
            let (top, bottom) = if p[1] < q[1] { (p, q) } else { (q, p) };
            first_cell(p[0])?;
            let side = Side { top, bottom, rows: [first_cell(top[1])?, first_cell(bottom[1])?], polygon };
            if side.rows[0] < side.rows[1] {
                slanted_rows +=
                    if side.is_slanted() { side.rows[0].abs_diff(side.rows[1]) as usize } else { 0 };
                waiting.push(side);
            }
        }
    }
    limits.check_vertices(slanted_rows)?;
    waiting.sort_unstable_by_key(|side| std::cmp::Reverse(side.rows[0]));

    let labels: Vec<i64> = polygons.into_iter().map(|polygon| polygon.label).collect();
    let (mut crossing, mut next) = (Vec::<Side>::new(), waiting.last().map(|side| side.rows[0]));
    let layers = std::iter::from_fn(move || {
        let y = next?;
        crossing.retain(|side| side.rows[1] > y);
        crossing.extend(std::iter::from_fn(|| waiting.pop_if(|side| side.rows[0] == y)));
        let changes = crossing.iter().map(|side| if side.is_slanted() { y + 1 } else { side.rows[1] });
        next = changes.chain(waiting.last().map(|side| side.rows[0])).min();

        let shift = if triangular && y % 2 != 0 { 0.5 } else { 0.0 };
        let row = Builder::build(1, limits, |out| {
            let event = |side: &Side| Ok((first_cell(side.x_at(f64::from(y) + 0.5) - shift)?, side.polygon));
            let mut stops = Stops::new(crossing.iter().map(event).collect::<Result<_>>()?);
            while let Some(x) = stops.advance() {
                out.change(x, stops.open.first().map_or(0, |&polygon| labels[polygon]));
            }
            Ok(())
        });
        Some(row.map(|row| Layer::new(y, row)))
    });
    Ok(Sweep::new(2, limits, layers))
}
