//! Outlines as YOLO's lines: a class, then the corners of one ring as fractions of the picture's width and
//! height.
//!
//! A line has no room for holes or parts, so each further ring is joined to the nearest corner of an earlier
//! one by a seam that is walked there and back, and so has no width.

use super::{Printer, image_size};
use crate::base::order::Order;
use crate::outline::{Feature, Features, Point};
use crate::{Error, Result};

/// What YOLO's own tools write.
const LEAST_DIGITS: u32 = 6;

pub(super) fn print(outlines: &[Features], printer: &mut Printer<'_>) -> Result<()> {
    let [features] = outlines else { return Err(Error::Dimensions { work: "YOLO", needed: 2, found: 3 }) };
    if let Some(feature) = features.iter().find(|feature| feature.label < 1) {
        return Err(Error::Invalid(format!("YOLO has no class for the label {}; relabel it", feature.label)));
    }
    let size = image_size(features)?;
    // A cell corner reads back if it is off by far less than half a cell. Any other point may be next to a
    // centre.
    let digits = size.map(|side| features.follow_cells.then(|| (side.max(1).ilog10() + 3).max(LEAST_DIGITS)));
    for feature in features.iter() {
        printer.integer(feature.label - 1);
        for point in joined(feature) {
            for axis in 0..2 {
                let fraction = (point[axis] / f64::from(size[axis])).clamp(0.0, 1.0);
                match digits[axis] {
                    Some(digits) => print_fraction(printer.raw(" "), fraction, digits),
                    None => _ = printer.raw(format!(" {fraction}")),
                }
            }
            printer.pass_on()?;
        }
        printer.raw("\n");
    }
    Ok(())
}

/// A number from 0 to 1 with so many digits after the point, several times faster than `format!` has it.
fn print_fraction(printer: &mut Printer<'_>, fraction: f64, digits: u32) {
    let whole = 10u64.pow(digits);
    let parts = (fraction * whole as f64).round_ties_even() as u64;
    let mut buffer = itoa::Buffer::new();
    // The leading 1 keeps the zeros after it.
    let padded = buffer.format(whole + parts % whole);
    printer.integer(parts / whole).raw(".").raw(&padded[1..]);
}

/// A corner of a feature.
#[derive(Clone, Copy, PartialEq)]
struct Corner {
    point: Point,
    ring: usize,
    index: usize,
}

/// One ring that encloses what all the rings of a feature do.
fn joined(feature: Feature<'_>) -> Vec<Point> {
    let rings: Vec<&[Point]> = feature.rings().collect();
    if let [only] = rings[..] {
        return only.to_vec();
    }
    let corners_of = |ring: usize| {
        rings[ring].iter().enumerate().map(move |(index, &point)| Corner { point, ring, index })
    };
    let mut corners: Vec<Corner> = (0..rings.len()).flat_map(corners_of).collect();
    corners.order_by(|a, b| a.point[1].total_cmp(&b.point[1]).then(a.point[0].total_cmp(&b.point[0])));
    let rows: Vec<&[Corner]> = corners.chunk_by(|a, b| a.point[1] == b.point[1]).collect();
    let mut seams = foldhash::HashMap::<(usize, usize), Vec<usize>>::default();
    for (ring, points) in rings.iter().enumerate().skip(1) {
        let anchor = nearest(&rows, points[0], ring);
        seams.entry((anchor.ring, anchor.index)).or_default().push(ring);
    }

    // Each ring that has been entered, and the corner that the walk is at. An inner ring ends on its first
    // corner again.
    let mut walk = vec![(0, 0)];
    let mut points = Vec::new();
    while let Some((ring, index)) = walk.pop() {
        points.push(rings[ring][index % rings[ring].len()]);
        match seams.get_mut(&(ring, index)).and_then(Vec::pop) {
            Some(inner) => walk.extend([(ring, index), (inner, 0)]),
            None if index + usize::from(ring == 0) < rings[ring].len() => walk.push((ring, index + 1)),
            None => {}
        }
    }
    points
}

/// The corner nearest to a point among the rings before `ring`. Rows are searched outward, as far as they can
/// hold one.
fn nearest(rows: &[&[Corner]], [x, y]: Point, ring: usize) -> Corner {
    let mut best: Option<(f64, Corner)> = None;
    let start = rows.partition_point(|row| row[0].point[1] < y);
    let mut sides: [Box<dyn Iterator<Item = &&[Corner]>>; 2] =
        [Box::new(rows[..start].iter().rev()), Box::new(rows[start..].iter())];
    let mut is_searching = true;
    while std::mem::take(&mut is_searching) {
        for row in sides.iter_mut().filter_map(Iterator::next) {
            let reach = best.map_or(f64::INFINITY, |(distance, _)| distance);
            let distance = |corner: &Corner| (corner.point[0] - x).hypot(corner.point[1] - y);
            is_searching |= (row[0].point[1] - y).abs() < reach;
            let (left, right) = row.split_at(row.partition_point(|corner| corner.point[0] < x));
            let is_in_reach = |corner: &&Corner| distance(corner) < reach;
            let is_earlier = |corner: &&Corner| corner.ring < ring;
            let found = [
                left.iter().rev().take_while(is_in_reach).find(is_earlier),
                right.iter().take_while(is_in_reach).find(is_earlier),
            ];
            let candidates = found.into_iter().flatten().map(|corner| (distance(corner), *corner));
            best = best.into_iter().chain(candidates).min_by(|a, b| a.0.total_cmp(&b.0));
        }
    }
    best.expect("the first ring has corners").1
}
