//! From the contours of a region to its cells: those whose centres its contours on their slice enclose an odd
//! number of times. That one rule makes holes, islands and keyholes.
//!
//! Programs that make contours from a mask often draw them through the centres of its outermost cells. Those
//! count too.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Range, RangeInclusive};

use super::slices::Slices;
use super::{object_of, sweep_of};
use crate::field::tree::merge::{first_label, merged};
use crate::field::tree::{Builder, Tree};
use crate::field::vectors::Vector;
use crate::field::{Affine, SPACE_AXES};
use crate::ops::{self, Object};
use crate::outline::{Cells, Point, Polygon, sides};
use crate::{Error, Frame, Limits, Result};

/// A contour whose points are all less than this many cells from a slice can lie on it.
const NEAR_SLICE: f64 = 0.25;
/// Contours whose heights differ by more than this many cells were drawn on different slices.
const SAME_SLICE: f64 = 0.05;
/// A region was traced through centres if this share of its points is within so many cells of one.
const TRACED_SHARE: f64 = 0.9;
const NEAR_CENTRE: f64 = 0.01;
/// Or within so many millimetres, to which planning systems round; but within no more cells than this.
const ROUNDING: f64 = 0.01;
const MOST_ROUNDING: f64 = 0.1;
/// A centre this close to a side, in cells, is on it but for rounding.
const ON_SIDE: f64 = 1e-9;
/// The end of a grid that has none: far enough from that of the coordinates to leave room for a cell.
const FARTHEST: f64 = (1 << 30) as f64;

pub(super) type Contour = Vec<Vector>;

pub(super) struct Filled {
    /// `None` if it has no cells.
    pub object: Option<Object>,
    /// How many contours it has, how many of them lie on no slice, and how many of those are within the grid.
    pub count: usize,
    pub left_out: usize,
    pub astray: usize,
    /// The numbers of the real slices that have contours, and of all from its lowest contour to its highest.
    pub slices: BTreeSet<i32>,
    pub span: RangeInclusive<i32>,
    /// Whether a contour reaches past the centre of a cell beside the grid, and was cut.
    pub is_cut: bool,
}

impl Filled {
    /// Whether no two of its slices are next to each other, or three lie at even steps with others between them.
    pub fn skips_slices(&self) -> bool {
        let slices: Vec<i32> = self.slices.iter().copied().collect();
        let gaps: Vec<i32> = slices.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let are_all_apart = !gaps.is_empty() && !gaps.contains(&1);
        are_all_apart || gaps.windows(2).any(|pair| pair[0] > 1 && pair[0] == pair[1])
    }
}

/// The cells of a region on an oriented grid of three axes, which if it `is_uncut` goes on without end.
pub(super) fn fill(
    label: i64,
    mut contours: Vec<Contour>,
    grid: &Frame,
    is_uncut: bool,
    limits: Limits,
) -> Result<Filled> {
    let matrix = Affine::LPS.after(&grid.placement().ok_or(Error::NoFrame)?.in_millimetres());
    let to_indices = matrix.inverse().ok_or(Error::NoFrame)?;
    contours.retain(|contour| !contour.is_empty());
    contours.iter_mut().flatten().for_each(|point| *point = to_indices.apply(*point));

    // A scan that was converted may have its slices along any axis.
    let order = axes_of(&contours);
    contours.iter_mut().flatten().for_each(|point| *point = order.map(|axis| point[axis]));
    let sides = order.map(|axis| grid.shape()[axis]);
    let ranges = sides.map(|side| if is_uncut { -FARTHEST..FARTHEST } else { 0.0..side.into() });
    let least_step = matrix.spacing()[order[0]].min(matrix.spacing()[order[1]]);
    let near_centre = (ROUNDING / least_step).clamp(NEAR_CENTRE, MOST_ROUNDING);
    let is_traced = is_traced(&contours, near_centre);
    let count = contours.len();
    let along = Slices::along(order[2], grid);
    contours.retain(|contour| ranges[2].contains(&height_of(contour).round()));
    let within = contours.len();
    let span = span_of(&contours, along, &ranges[2]);
    let slices = by_slice(contours, along);
    let is_beside = |point: &Vector| {
        (0..2).any(|axis| {
            !(ranges[axis].start - 1.0 + NEAR_CENTRE..ranges[axis].end - NEAR_CENTRE).contains(&point[axis])
        })
    };
    let is_cut = slices.values().flatten().flatten().any(is_beside);
    let kept = slices.values().map(Vec::len).sum::<usize>();

    let cells = Cells { clip: (!is_uncut).then_some([sides[0], sides[1]]), is_triangular: false, limits };
    let mut sections = Vec::new();
    let mut work = 0;
    for (&number, contours) in &slices {
        let rounding = if is_traced { near_centre } else { 0.0 };
        let polygon = Polygon { rings: contours.iter().map(|contour| ring_of(contour, rounding)).collect() };
        // Each row that a slanted side crosses is as much work as a vertex.
        work += (cells.extent_of(&polygon)?.1 + 1) * along.filled_by(number).len();
        limits.check_vertices(work)?;
        let mut section = cells.of_polygon(&polygon)?;
        if is_traced {
            section = merged(&section, &centres_on(&polygon, &ranges, limits)?, limits, first_label)?;
        }
        sections.extend(along.filled_by(number).map(|z| (z, section.clone())));
    }
    let object = match order.is_sorted() || sections.iter().all(|(_, section)| section.is_empty()) {
        true => object_of(label, sections, limits)?,
        false => Some(Object::of_field(
            label,
            ops::reorder(sweep_of(sections, limits), &ops::inverse_order(&order))?.hold()?,
        )),
    };
    let slices = slices.into_keys().collect();
    Ok(Filled { object, count, left_out: count - kept, astray: within - kept, slices, span, is_cut })
}

/// The axes along and across the contours' planes.
fn axes_of(contours: &[Contour]) -> [usize; SPACE_AXES] {
    let spread = |axis: usize| {
        let own = |contour: &Contour| {
            contour.iter().map(|point| (point[axis] - contour[0][axis]).abs()).fold(0.0, f64::max)
        };
        contours.iter().map(own).filter(|&spread| spread >= NEAR_SLICE).count()
    };
    [[0, 1, 2], [0, 2, 1], [1, 2, 0]]
        .into_iter()
        .min_by_key(|order| spread(order[2]))
        .expect("there are three")
}

fn is_traced(contours: &[Contour], near_centre: f64) -> bool {
    let points = || contours.iter().flatten();
    let is_centre =
        |point: &&Vector| (point[0] - point[0].round()).hypot(point[1] - point[1].round()) <= near_centre;
    points().filter(is_centre).count() as f64 >= TRACED_SHARE * points().count() as f64
}

fn height_of(contour: &Contour) -> f64 {
    contour.iter().map(|point| point[2]).sum::<f64>() / contour.len() as f64
}

/// The slices within a range that lie between the lowest point and the highest.
fn span_of(contours: &[Contour], along: Slices<'_>, range: &Range<f64>) -> RangeInclusive<i32> {
    let heights = || contours.iter().flatten().map(|point| point[2]);
    let low = heights().fold(range.end, f64::min).max(range.start);
    let high = heights().fold(range.start - 1.0, f64::max).min(range.end - 1.0);
    let (first, first_height) = along.nearest(low);
    let (last, last_height) = along.nearest(high);
    first + i32::from(first_height < low)..=last - i32::from(last_height > high)
}

/// The contours of each real slice. On a grid that is coarser than theirs, a slice gets only those of the nearest
/// plane: with more, they would cancel.
fn by_slice(contours: Vec<Contour>, along: Slices<'_>) -> BTreeMap<i32, Vec<Contour>> {
    let mut slices = BTreeMap::<i32, Vec<Contour>>::new();
    for contour in contours {
        let (number, height) = along.nearest(height_of(&contour));
        if contour.iter().all(|point| (point[2] - height).abs() < NEAR_SLICE) {
            slices.entry(number).or_default().push(contour);
        }
    }
    for contours in slices.values_mut() {
        let distance = |&height: &f64| (height - along.nearest(height).1).abs();
        let nearest = contours.iter().map(height_of).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        contours.retain(|contour| {
            nearest.is_some_and(|nearest| (height_of(contour) - nearest).abs() <= SAME_SLICE)
        });
    }
    slices
}

/// A contour in the coordinates of cell corners, rid of so much rounding at centres.
fn ring_of(contour: &Contour, rounding: f64) -> Vec<Point> {
    let exact = |index: f64| if (index - index.round()).abs() <= rounding { index.round() } else { index };
    contour.iter().map(|point| [exact(point[0]) + 0.5, exact(point[1]) + 0.5]).collect()
}

/// The cells within these ranges whose centres lie on a polygon's sides.
fn centres_on(polygon: &Polygon, ranges: &[Range<f64>], limits: Limits) -> Result<Tree> {
    // Each as its row and its column.
    let mut centres: Vec<[i32; 2]> = Vec::new();
    for (from, to) in polygon.rings.iter().flat_map(|ring| sides(ring)) {
        let along = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
        let across = 1 - along;
        let first = (from[along].min(to[along]) - 0.5).ceil().max(ranges[along].start) as i32;
        let last = (from[along].max(to[along]) - 0.5).floor().min(ranges[along].end - 1.0) as i32;
        limits.check_vertices(centres.len() + (first..=last).size_hint().0)?;
        let slope = if from == to { 0.0 } else { (to[across] - from[across]) / (to[along] - from[along]) };
        for index in first..=last {
            let other = from[across] - 0.5 + slope * (f64::from(index) + 0.5 - from[along]);
            if (other - other.round()).abs() <= ON_SIDE && ranges[across].contains(&other.round()) {
                let other = other.round() as i32;
                centres.push(if along == 0 { [other, index] } else { [index, other] });
            }
        }
    }
    centres.sort_unstable();
    centres.dedup();
    Builder::build(2, limits, |out| {
        let mut rows = centres.chunk_by(|a, b| a[0] == b[0]).peekable();
        while let Some(row) = rows.next() {
            for run in row.chunk_by(|a, b| a[1] + 1 == b[1]) {
                out.change(run[0][1], 1);
                out.change(run[run.len() - 1][1] + 1, 0);
            }
            let y = row[0][0];
            out.close_stretch(1, y)?;
            if rows.peek().is_none_or(|next| next[0][0] > y + 1) {
                out.close_stretch(1, y + 1)?;
            }
        }
        Ok(())
    })
}
