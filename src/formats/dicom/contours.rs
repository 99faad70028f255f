//! From the contours of a region to its cells: those whose centres its contours on their slice enclose an odd
//! number of times. That one rule makes holes, islands and keyholes.
//!
//! Programs that make contours from a mask often draw them through the centres of its outermost cells. Those
//! count too.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{object_of, sweep_of};
use crate::field::merge::{first_label, merged};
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
/// A centre this close to a side, in cells, is on it but for rounding.
const ON_SIDE: f64 = 1e-9;
/// Fewer slices than this may well have gaps between them all.
const FEWEST_SLICES: usize = 4;
/// The end of a grid that has none: far enough from that of the coordinates to leave room for a cell.
const FARTHEST: f64 = (1 << 30) as f64;

pub(super) type Contour = Vec<Vector>;

pub(super) struct Filled {
    /// `None` if it has no cells.
    pub object: Option<Object>,
    /// How many contours lie on no slice.
    pub left_out: usize,
    /// Whether no two of its slices are next to each other.
    pub skips_slices: bool,
    /// Whether a contour reaches past the centre of a cell beside the grid, and was cut.
    pub is_cut: bool,
}

/// The cells of a region on an oriented grid of three axes, which if it `is_uncut` goes on without end.
pub(super) fn fill(
    label: i64,
    mut contours: Vec<Contour>,
    grid: &Frame,
    is_uncut: bool,
    limits: Limits,
) -> Result<Filled> {
    let to_indices =
        grid.placement().and_then(|placement| Affine::LPS.after(&placement.in_millimetres()).inverse());
    let to_indices = to_indices.ok_or(Error::NoFrame)?;
    contours.retain(|contour| !contour.is_empty());
    contours.iter_mut().flatten().for_each(|point| *point = to_indices.apply(*point));

    // A scan that was converted may have its slices along any axis.
    let order = axes_of(&contours);
    contours.iter_mut().flatten().for_each(|point| *point = order.map(|axis| point[axis]));
    let sides = order.map(|axis| grid.shape()[axis]);
    let ranges = sides.map(|side| if is_uncut { -FARTHEST..FARTHEST } else { 0.0..side.into() });
    let is_traced = is_traced(&contours);
    let count = contours.len();
    let slices = by_slice(contours, &ranges[2]);
    let is_beside = |point: &Vector| {
        (0..2).any(|axis| {
            !(ranges[axis].start - 1.0 + NEAR_CENTRE..ranges[axis].end - NEAR_CENTRE).contains(&point[axis])
        })
    };
    let is_cut = slices.values().flatten().flatten().any(is_beside);
    let left_out = count - slices.values().map(Vec::len).sum::<usize>();
    let skips_slices = slices.len() >= FEWEST_SLICES && slices.keys().all(|z| !slices.contains_key(&(z + 1)));

    let cells = Cells { clip: (!is_uncut).then_some([sides[0], sides[1]]), is_triangular: false, limits };
    let mut sections = Vec::new();
    let mut work = 0;
    for (z, contours) in slices {
        let polygon = Polygon { rings: contours.iter().map(|contour| ring_of(contour, is_traced)).collect() };
        // Each row that a slanted side crosses is as much work as a vertex.
        work += cells.extent_of(&polygon)?.1;
        limits.check_vertices(work)?;
        let mut section = cells.of_polygon(&polygon)?;
        if is_traced {
            section = merged(&section, &centres_on(&polygon, &ranges, limits)?, limits, first_label)?;
        }
        sections.push((z, section));
    }
    let object = match order.is_sorted() || sections.iter().all(|(_, section)| section.is_empty()) {
        true => object_of(label, sections, limits)?,
        false => Some(Object::of_field(
            label,
            ops::reorder(sweep_of(sections, limits), &ops::inverse_order(&order))?.hold()?,
        )),
    };
    Ok(Filled { object, left_out, skips_slices, is_cut })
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

fn is_traced(contours: &[Contour]) -> bool {
    let points = || contours.iter().flatten();
    let is_centre =
        |point: &&Vector| (point[0] - point[0].round()).hypot(point[1] - point[1].round()) <= NEAR_CENTRE;
    points().filter(is_centre).count() as f64 >= TRACED_SHARE * points().count() as f64
}

/// The contours of each slice. On a grid that is coarser than theirs, a slice gets only those of the nearest
/// plane: with more, they would cancel.
fn by_slice(contours: Vec<Contour>, range: &Range<f64>) -> BTreeMap<i32, Vec<Contour>> {
    let height = |contour: &Contour| contour.iter().map(|point| point[2]).sum::<f64>() / contour.len() as f64;
    let mut slices = BTreeMap::<i32, Vec<Contour>>::new();
    for contour in contours {
        let z = height(&contour).round();
        if range.contains(&z) && contour.iter().all(|point| (point[2] - z).abs() < NEAR_SLICE) {
            slices.entry(z as i32).or_default().push(contour);
        }
    }
    for (&z, contours) in &mut slices {
        let distance = |height: &f64| (height - f64::from(z)).abs();
        let nearest = contours.iter().map(height).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        contours
            .retain(|contour| nearest.is_some_and(|nearest| (height(contour) - nearest).abs() <= SAME_SLICE));
    }
    slices
}

/// A contour in the coordinates of cell corners. A traced one is rid of the rounding that its file brought.
fn ring_of(contour: &Contour, is_traced: bool) -> Vec<Point> {
    let exact = |index: f64| {
        if is_traced && (index - index.round()).abs() <= NEAR_CENTRE { index.round() } else { index }
    };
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
