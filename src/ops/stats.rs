//! Measures of every label in the world, and the overlap of two fields.

use std::collections::BTreeMap;

use super::regions::Tally;
use super::{Region, for_each_face, merge_pair, regions};
use crate::field::Affine;
use crate::field::vectors::{cross, length};
use crate::{Count, Frame, MAX_DIMENSIONS, Result, Sweep};

/// The measures of one label. Lengths are in the unit of the frame's placement, or in cells if it has none. An axis
/// that is not in space has steps of 1.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stats {
    /// Its cells, bounds and centroid.
    pub region: Region,
    /// Its content: an area in 2-D.
    pub volume: f64,
    /// The content of the cell faces between it and anything else: a length in 2-D. On a curved boundary that is
    /// more than the smooth one's.
    pub surface: f64,
    /// Where the placement puts the centroid.
    pub world_centroid: Option<[f64; 3]>,
    /// Bribiesca's discrete compactness: the faces that its cells share, over those of a cube of as many cells. It is
    /// 1 for a cube, and 0 for loose cells.
    pub compactness: f64,
}

/// Measures each label of a finite field, in rising order. The field streams.
pub fn stats(sweep: Sweep) -> Result<Vec<Stats>> {
    let (dimensions, placement) = (sweep.dimensions(), sweep.frame().and_then(Frame::placement).copied());
    let space_axes = sweep.frame().map_or(0, Frame::space_axes);
    let (mut tally, mut faces, mut run_start) = (Tally::default(), Vec::<[f64; MAX_DIMENSIONS]>::new(), 0);
    for_each_face(sweep, |face| {
        let area = face
            .cells
            .min()
            .iter()
            .zip(face.cells.max())
            .map(|(min, max)| (max - min) as f64)
            .product::<f64>();
        let mut count = |label: i64, area: f64| {
            let place = tally.place_of(label, dimensions);
            if place == faces.len() {
                faces.push([0.0; MAX_DIMENSIONS]);
            }
            faces[place][face.axis] += area;
            place
        };
        // Background is counted too, and dropped afterwards: that is quicker than asking.
        if face.axis > 0 {
            count(face.before, area);
            count(face.after, area);
        } else if face.before != 0 {
            // A run lies between two faces of its row, and has them both.
            let place = count(face.before, 2.0 * area);
            tally.add(place, face.cells, run_start..face.cells.min[0]);
        }
        run_start = face.cells.min[0];
    })?;

    let matrix = placement.map_or(Affine::IDENTITY, |placement| placement.matrix);
    let measure = |(region, faces): (Region, [f64; MAX_DIMENSIONS])| {
        let (cells, centroid, n) = (region.cells.to_f64(), region.centroid(), dimensions as f64);
        let shared = cells - faces.iter().sum::<f64>() / (2.0 * n);
        Stats {
            volume: cells * content(&matrix, space_axes, None),
            surface: (0..dimensions).map(|axis| faces[axis] * content(&matrix, space_axes, Some(axis))).sum(),
            world_centroid: placement.map(|_| {
                matrix.apply([0, 1, 2].map(|axis| centroid[..space_axes].get(axis).copied().unwrap_or(0.0)))
            }),
            compactness: if cells > 1.0 {
                (shared / (cells - cells.powf(1.0 - 1.0 / n))).min(1.0)
            } else {
                1.0
            },
            region,
        }
    };
    let mut all: Vec<Stats> =
        tally.regions.into_iter().zip(faces).filter(|(region, _)| region.label != 0).map(measure).collect();
    all.sort_unstable_by_key(|stats| stats.region.label);
    Ok(all)
}

/// The content of a cell, or of its face across an axis.
fn content(matrix: &Affine, space_axes: usize, across: Option<usize>) -> f64 {
    match (0..space_axes).filter(|&axis| Some(axis) != across).collect::<Vec<_>>()[..] {
        [] => 1.0,
        [axis] => matrix.spacing()[axis],
        [a, b] => length(cross(matrix.column(a), matrix.column(b))),
        _ => matrix.determinant().abs(),
    }
}

/// The cells that have one label in either of two fields.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Overlap {
    /// The label.
    pub label: i64,
    /// Its cells in the first field.
    pub a: Count,
    /// Its cells in the second.
    pub b: Count,
    /// The cells that have it in both.
    pub both: Count,
}

impl Overlap {
    /// Whether it has the same cells in both.
    pub fn is_equal(&self) -> bool {
        self.a == self.both && self.b == self.both
    }

    /// Dice's coefficient.
    pub fn dice(&self) -> f64 {
        2.0 * self.both.to_f64() / (self.a.to_f64() + self.b.to_f64())
    }

    /// Intersection over union.
    pub fn iou(&self) -> f64 {
        self.both.to_f64() / (self.a.to_f64() + self.b.to_f64() - self.both.to_f64())
    }
}

/// Compares two finite fields by index, for each label of either, in rising order.
pub fn compare(a: Sweep, b: Sweep) -> Result<Vec<Overlap>> {
    let (a, b) = (a.hold()?, b.hold()?);
    let both = merge_pair(a.sweep(), b.sweep(), |a, b| if a == b { a } else { 0 })?;
    let mut counts = BTreeMap::<i64, [Count; 3]>::new();
    for (column, sweep) in [a.sweep(), b.sweep(), both].into_iter().enumerate() {
        regions(sweep)?
            .into_iter()
            .for_each(|region| counts.entry(region.label).or_default()[column] = region.cells);
    }
    Ok(counts.into_iter().map(|(label, [a, b, both])| Overlap { label, a, b, both }).collect())
}
