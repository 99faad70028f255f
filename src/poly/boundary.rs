//! The boundary of the union of a chain's cells, as convex faces that do not overlap.
//!
//! A face of a cell is on the boundary except where another cell goes on beyond it. Where several cells share
//! a face, it belongs to the first. Within the face's hyperplane one coordinate follows from the others, so
//! the sections of the cells are cells again, with no bound on that axis, and are subtracted as such. Only
//! cells whose boxes touch are compared.

use dashu_int::IBig;

use super::cell::{Cell, Workspace};
use super::chain::Half;
use super::index::Index;
use super::subtract::subtract;
use super::{Chain, Number};
use crate::{Limits, Result};

/// A convex part of the boundary of a chain.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BoundaryFace {
    /// The numbers a and b of the hyperplane that it lies in.
    pub hyperplane: Vec<Number>,
    /// 1 if a points out of the chain, and -1 if it points in.
    pub outward: i8,
    /// The face is the part of the hyperplane where a·x ≥ b for each of these rows of a and b. It needs them
    /// all.
    pub within: Vec<Vec<Number>>,
}

impl Chain {
    /// The boundary of the union of the cells, so without the walls between them. No two faces overlap, but
    /// neighbours in one hyperplane are not joined.
    pub fn boundary(&self, limits: Limits) -> Result<Vec<BoundaryFace>> {
        let mut work = Workspace::new(&[self], limits)?;
        let cells = work.load_measured(self)?;
        let index = Index::new(cells.iter().map(|cell| cell.extent), self.dimensions);
        let mut faces = Vec::new();
        for (number, cell) in cells.iter().enumerate() {
            let near = index.touching(&cell.extent);
            for &half in &cell.bounds {
                let may_cover = |&&other: &&usize| other < number || !cells[other].bounds.contains(&half);
                let others = near.iter().filter(may_cover).map(|&other| &cells[other]);
                let covers: Vec<Cell> = others.filter_map(|other| section(&mut work, other, half)).collect();
                let mut face = section(&mut work, cell, half).expect("a cell reaches its own face");
                work.minimise(&mut face);
                for part in subtract(&mut work, face, covers.iter().collect())? {
                    faces.push(BoundaryFace {
                        hyperplane: work.planes.stated(half),
                        outward: -half.signum() as i8,
                        within: part.bounds.iter().map(|&bound| work.planes.inequality(bound)).collect(),
                    });
                }
            }
        }
        Ok(faces)
    }
}

/// What a cell has of a hyperplane, drawn out along an axis that crosses it. It may have no interior, and is
/// `None` if the cell is plainly clear of the hyperplane.
fn section(work: &mut Workspace, cell: &Cell, half: Half) -> Option<Cell> {
    if [half, -half].into_iter().any(|side| cell.extent.is_well_inside(&work.planes, side)) {
        return None;
    }
    let plane = work.planes.get(half).clone();
    let axis = plane.exact.iter().position(|part| !part.is_zero()).expect("a normal is not zero");
    let mut bounds = Vec::new();
    for &bound in cell.bounds.iter().filter(|bound| bound.abs() != half.abs()) {
        let face = work.planes.get(bound);
        if face.exact[axis].is_zero() {
            bounds.push(bound);
            continue;
        }
        // The first number of a hyperplane that is not 0 is positive, so the face keeps its sides.
        let trace = face.combined(&plane.exact[axis], &plane, &face.exact[axis]);
        let (constant, normal) = trace.exact.split_last().expect("a hyperplane has numbers");
        if normal.iter().any(|part| !part.is_zero()) {
            bounds.push(bound.signum() * work.planes.intern(trace));
        } else if (*constant > IBig::ZERO) != (bound > 0) {
            return None;
        }
    }
    Some(Cell::new(bounds, cell.extent.without_ends_on(axis)))
}
