//! Which points a chain holds, exactly.
//!
//! A point costs a dot product for each face that is tried. Only a point on the boundary of a cell needs
//! more: a test that the faces through it leave an interior. For many points, an index picks the cells to
//! try.

use dashu_ratio::RBig;

use super::chain::Half;
use super::extent::Extent;
use super::index::Index;
use super::number::Direction;
use super::simplex::System;
use super::{Chain, Number};
use crate::{Limits, Result};

/// To put a cell in an index takes about as long as to try so many points on it.
const MANY_POINTS: usize = 200;

impl Chain {
    /// For each point, whether a cell holds it. The boundary counts, and a cell with no interior does not.
    pub fn locate(&self, points: &[Vec<Number>], limits: Limits) -> Result<Vec<bool>> {
        limits.check_vertices(self.cells.len())?;
        let index = (points.len() > MANY_POINTS).then(|| {
            Index::new(self.cells.iter().map(|bounds| Extent::of_cell(self.system(bounds))), self.dimensions)
        });
        let locate = |point: &Vec<Number>| {
            self.check_point(point)?;
            let point: Vec<RBig> = point.iter().map(|at| at.0.clone()).collect();
            let direction = Direction::of(&[&point[..], &[RBig::ONE]].concat());
            let holds = |cell: usize| self.cell_holds(&self.cells[cell], &direction);
            Ok(match &index {
                Some(index) => index.touching(&Extent::of_point(&point)).into_iter().any(holds),
                None => (0..self.cells.len()).any(holds),
            })
        };
        points.iter().map(locate).collect()
    }

    fn system<'a>(&'a self, bounds: &'a [Half]) -> System<'a> {
        System { planes: &self.planes, bounds, dimensions: self.dimensions }
    }

    fn cell_holds(&self, bounds: &[Half], point: &Direction) -> bool {
        let mut through = Vec::new();
        for &half in bounds {
            let side = self.planes.get(half).sign_with(point);
            if side.is_eq() {
                through.push(half);
            } else if side != half.cmp(&0) {
                return false;
            }
        }
        through.is_empty() || self.system(&through).has_interior()
    }
}
