//! Chains from fields, and from polygons.

use dashu_ratio::RBig;

use super::chain::Half;
use super::{Chain, Number};
use crate::base::order::Order;
use crate::outline::{Point, Polygon, sides};
use crate::surface::{BoxStyle, for_each_box};
use crate::{Error, Limits, Result, Sweep, ops};

/// The foreground of a finite field, as a chain of boxes in the same frame.
pub fn from_field(sweep: Sweep) -> Result<Chain> {
    let mask = ops::binary(sweep);
    let mut chain = Chain { frame: mask.frame().cloned(), ..Chain::empty(mask.dimensions())? };
    let limits = mask.limits;
    let mut walls = foldhash::HashMap::default();
    for_each_box(mask, BoxStyle::Strips, |bounds, _| {
        let mut wall = |axis, at: i64| {
            *walls
                .entry((axis, at))
                .or_insert_with(|| chain.planes.along(axis, bounds.dimensions(), &at.into()))
        };
        chain.cells.push(
            (0..bounds.dimensions())
                .flat_map(|axis| [wall(axis, bounds.min[axis]), -wall(axis, bounds.max[axis])])
                .collect(),
        );
        limits.check_vertices(chain.cells.len() << bounds.dimensions())
    })?;
    Ok(chain)
}

/// A side that is not level: x = slope·y + offset, between two heights.
struct Side {
    slope: RBig,
    offset: RBig,
    heights: [RBig; 2],
    /// The half-space to its right.
    right: Half,
}

impl Side {
    fn x_at(&self, y: &RBig) -> RBig {
        &self.slope * y + &self.offset
    }
}

/// A convex piece that is still growing downward, between two sides.
struct Piece<'a> {
    bounds: Vec<Half>,
    sides: [&'a Side; 2],
}

/// Cuts polygons into convex cells. Each coordinate is taken as the shortest decimal that stands for it.
pub(crate) fn from_polygons(polygons: &[Polygon], limits: Limits) -> Result<Chain> {
    let mut chain = Chain::empty(2)?;
    for (index, polygon) in polygons.iter().enumerate() {
        let mut slanted = Vec::new();
        for (p, q) in polygon.rings.iter().flat_map(|ring| sides(ring)).filter(|(p, q)| p[1] != q[1]) {
            let exact = |point: Point| {
                point.map(|at| format!("{at:e}").parse::<Number>().expect("a finite number is a decimal").0)
            };
            let ([x, top], [other_x, bottom]) =
                if p[1] < q[1] { (exact(p), exact(q)) } else { (exact(q), exact(p)) };
            let slope = (other_x - &x) / (&bottom - &top);
            let offset = x - &slope * &top;
            slanted.push(Side {
                right: chain.planes.at_least(&[RBig::ONE, -&slope], &offset),
                slope,
                offset,
                heights: [top, bottom],
            });
        }
        decompose(slanted, &mut chain)
            .ok_or_else(|| Error::Invalid(format!("polygon {index} crosses itself")))?;
        limits.check_vertices(4 * chain.cells.len())?;
    }
    super::union(&[&chain], limits)
}

/// Sweeps down through the trapezoids between the heights of the corners, and joins each to the piece above
/// it for as long as that stays convex.
fn decompose(mut sides: Vec<Side>, chain: &mut Chain) -> Option<()> {
    sides.order_by(|a, b| a.heights[0].cmp(&b.heights[0]));
    let mut heights: Vec<&RBig> = sides.iter().flat_map(|side| &side.heights).collect();
    heights.sort();
    heights.dedup();
    let mut waiting = sides.iter().peekable();
    let mut crossing = Vec::<&Side>::new();
    let mut open = Vec::<Piece<'_>>::new();
    for (index, &y) in heights.iter().enumerate() {
        crossing.retain(|side| side.heights[1] > *y);
        crossing.extend(std::iter::from_fn(|| waiting.next_if(|side| side.heights[0] == *y)));
        crossing.sort_by_cached_key(|side| (side.x_at(y), side.slope.clone()));
        if heights.get(index + 1).is_some_and(|next| !crossing.is_sorted_by_key(|side| side.x_at(next))) {
            return None;
        }
        let level = chain.planes.along(1, 2, y);
        let width = |sides: [&Side; 2]| sides.map(|side| side.x_at(y));
        let mut above = std::mem::take(&mut open).into_iter().peekable();
        let mut ended = Vec::new();
        for &[left, right] in crossing.as_chunks().0 {
            let top = width([left, right]);
            ended.extend(std::iter::from_fn(|| above.next_if(|piece| width(piece.sides) < top)));
            let goes_on = |piece: &Piece<'_>| {
                width(piece.sides) == top
                    && left.slope >= piece.sides[0].slope
                    && right.slope <= piece.sides[1].slope
            };
            let mut bounds = above.next_if(goes_on).map_or_else(|| vec![level], |piece| piece.bounds);
            bounds.extend(
                [left.right, -right.right]
                    .into_iter()
                    .filter(|half| !bounds.contains(half))
                    .collect::<Vec<_>>(),
            );
            open.push(Piece { bounds, sides: [left, right] });
        }
        chain.cells.extend(ended.into_iter().chain(above).map(|piece| [piece.bounds, vec![-level]].concat()));
    }
    Some(())
}
