//! Measures of every label in the world.

use super::tally::Tally;
use crate::field::Affine;
use crate::field::vectors::{cross, length};
use crate::ops::Region;
use crate::{Frame, Result, Sweep};

/// The measures of one label. Lengths are in the unit of the frame's placement, or in cells if it has none.
/// An axis that is not in space has steps of 1.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stats {
    /// Its cells, bounds and centroid.
    pub region: Region,
    /// Its content: an area in 2-D.
    pub volume: f64,
    /// The content of the cell faces between it and anything else: a length in 2-D. On a curved boundary that
    /// is more than the smooth one's.
    pub surface: f64,
    /// Where the placement puts the centroid.
    pub world_centroid: Option<[f64; 3]>,
    /// Bribiesca's discrete compactness: the faces that its cells share, over those of a cube of as many
    /// cells. It is 1 for a cube, and 0 for loose cells.
    pub compactness: f64,
}

/// Measures each label of a finite field, in rising order. The field streams.
pub fn stats(sweep: Sweep) -> Result<Vec<Stats>> {
    Ok(each_stats(sweep)?.collect())
}

/// The same [`stats`], made one at a time, which takes a third of the memory.
pub fn each_stats(sweep: Sweep) -> Result<impl ExactSizeIterator<Item = Stats> + Send + use<>> {
    let dimensions = sweep.dimensions();
    let placement = sweep.frame().and_then(Frame::placement).copied();
    let space_axes = sweep.frame().map_or(0, Frame::space_axes);
    let matrix = placement.map_or(Affine::IDENTITY, |placement| placement.matrix);
    let cell_volume = cell_volume(&sweep);
    let face_areas: Vec<f64> = face_areas(&sweep);
    let tally = Tally::of(sweep, true)?;
    Ok(tally.order().into_iter().map(move |place| {
        let region = tally.region(place as usize);
        let faces = tally.axes(place as usize).iter().map(|sums| 2.0 * sums.ends);
        let cells = region.cells.to_f64();
        let centroid = region.centroid();
        let in_space = [0, 1, 2].map(|axis| centroid[..space_axes].get(axis).copied().unwrap_or(0.0));
        Stats {
            volume: cells * cell_volume,
            surface: faces.clone().zip(&face_areas).map(|(faces, area)| faces * area).sum(),
            world_centroid: placement.map(|_| matrix.apply(in_space)),
            compactness: compactness(cells, faces.sum(), dimensions as f64),
            region,
        }
    }))
}

pub(crate) fn cell_volume(sweep: &Sweep) -> f64 {
    content_in(sweep, None)
}

/// The content of a cell's face across each axis.
pub(crate) fn face_areas(sweep: &Sweep) -> Vec<f64> {
    (0..sweep.dimensions()).map(|axis| content_in(sweep, Some(axis))).collect()
}

fn content_in(sweep: &Sweep, across: Option<usize>) -> f64 {
    let matrix =
        sweep.frame().and_then(Frame::placement).map_or(Affine::IDENTITY, |placement| placement.matrix);
    content(&matrix, sweep.frame().map_or(0, Frame::space_axes), across)
}

fn compactness(cells: f64, faces: f64, dimensions: f64) -> f64 {
    let shared = cells - faces / (2.0 * dimensions);
    let shared_in_cube = cells - cells.powf(1.0 - 1.0 / dimensions);
    if cells > 1.0 { (shared / shared_in_cube).min(1.0) } else { 1.0 }
}

/// The content of a cell, or of its face across an axis.
pub(super) fn content(matrix: &Affine, space_axes: usize, across: Option<usize>) -> f64 {
    match (0..space_axes).filter(|&axis| Some(axis) != across).collect::<Vec<_>>()[..] {
        [] => 1.0,
        [axis] => matrix.spacing()[axis],
        [a, b] => length(cross(matrix.column(a), matrix.column(b))),
        _ => matrix.determinant().abs(),
    }
}
