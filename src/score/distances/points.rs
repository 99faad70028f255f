//! The points that stand for each label's boundary.

use std::collections::BTreeMap;

use super::Convention;
use crate::ops::for_each_face;
use crate::score::point_tree::{Located, Position};
use crate::surface::surface_points;
use crate::{Bounds, Result, Sweep};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Point {
    at: [i32; 3],
    /// What decides its weight. For a cell it is 0. For a corner in 3-D it has a bit for each cell around it
    /// that has the label, and in 2-D it is [`BENT`], [`CROSSED`], or the axis that the boundary faces along.
    pub kind: u8,
}

pub(super) const BENT: u8 = 2;
pub(super) const CROSSED: u8 = 3;

impl Located for Point {
    #[inline(always)]
    fn position(&self) -> Position {
        [self.at[0].into(), self.at[1].into(), self.at[2].into()]
    }

    fn select(points: &mut [Self], count: usize, axis: usize) {
        points.select_nth_unstable_by_key(count, |point| point.at[axis]);
    }
}

type ByLabel = BTreeMap<i64, Vec<Point>>;

pub(super) fn boundary_points(sweep: Sweep, convention: Convention) -> Result<ByLabel> {
    match (convention, sweep.dimensions()) {
        (Convention::DeepMind, 3) => {
            let labels = surface_points(sweep)?.into_iter();
            Ok(labels
                .map(|(label, corners)| {
                    (
                        label,
                        corners
                            .into_iter()
                            .map(|corner| Point { at: corner.at, kind: corner.octants.0 })
                            .collect(),
                    )
                })
                .collect())
        }
        (Convention::DeepMind, _) => corners_in_plane(sweep),
        _ => border_cells(sweep),
    }
}

fn border_cells(sweep: Sweep) -> Result<ByLabel> {
    let mut all = from_faces(sweep, |mut after, axis, is_before, points| {
        after[axis] -= i32::from(is_before);
        points.push(Point { at: after, kind: 0 });
    })?;
    all.values_mut().for_each(Vec::dedup);
    Ok(all)
}

/// Two or four cell edges meet at each corner of an outline, and their directions give its kind.
fn corners_in_plane(sweep: Sweep) -> Result<ByLabel> {
    let mut all = from_faces(sweep, |start, axis, _, points| {
        let mut end = start;
        end[1 - axis] += 1;
        points.extend([start, end].map(|at| Point { at, kind: axis as u8 }));
    })?;
    for points in all.values_mut() {
        let corner = |ends: &[Point]| match *ends {
            [first, second] if first.kind == second.kind => first,
            [first, _] => Point { kind: BENT, ..first },
            _ => Point { kind: CROSSED, ..ends[0] },
        };
        *points = points.chunk_by(|a, b| a.at == b.at).map(corner).collect();
    }
    Ok(all)
}

/// What `add` makes of each cell face of each label, sorted. It gets the cell after the face, the axis, and
/// whether the label lies before the face.
fn from_faces(sweep: Sweep, add: impl Fn([i32; 3], usize, bool, &mut Vec<Point>)) -> Result<ByLabel> {
    let limits = sweep.limits;
    let mut all = foldhash::HashMap::<i64, Vec<Point>>::default();
    let mut faces = 0.0;
    for_each_face(sweep, |face| {
        faces += face.area();
        if limits.check_vertices(faces as usize).is_err() {
            return;
        }
        for (label, is_before) in
            [(face.before, true), (face.after, false)].into_iter().filter(|&(label, _)| label != 0)
        {
            let points = all.entry(label).or_default();
            for_each_cell(face.cells, |cell| add(cell, face.axis, is_before, points));
        }
    })?;
    limits.check_vertices(faces as usize)?;
    all.values_mut().for_each(|points| points.sort_unstable());
    Ok(all.into_iter().collect())
}

fn for_each_cell(cells: &Bounds, mut visit: impl FnMut([i32; 3])) {
    for z in cells.range(2) {
        for y in cells.range(1) {
            cells.range(0).for_each(|x| visit([x, y, z].map(|at| at as i32)));
        }
    }
}
