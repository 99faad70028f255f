//! Questions about a chain. Cells with no interior play no part in any.
//!
//! Each is one pass over the cells. A search costs one linear program for each cell that it leaves out.

use dashu_ratio::RBig;

use super::cell::Workspace;
use super::chain::Half;
use super::{Chain, Number};
use crate::{Error, Limits, Result};

/// A half-space that bounds a cell.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Face {
    /// The place of the cell in the chain, from 0.
    pub cell: usize,
    /// The numbers a and b.
    pub hyperplane: Vec<Number>,
    /// 1 if a points out of the cell, and -1 if it points in.
    pub outward: i8,
}

impl Chain {
    pub(super) fn check_point(&self, point: &[Number]) -> Result<()> {
        if point.len() == self.dimensions {
            return Ok(());
        }
        let listed = point.iter().map(Number::to_string).collect::<Vec<_>>().join(",");
        Err(Error::Invalid(format!(
            "the point {listed} has {} coordinates, but the chain is {}-D",
            point.len(),
            self.dimensions
        )))
    }

    /// The chain of the cells whose interior meets a box. The box may be flat.
    pub fn search(&self, min: &[Number], max: &[Number], limits: Limits) -> Result<Self> {
        self.check_point(min).and(self.check_point(max))?;
        let mut work = Workspace::new(&[self], limits)?;
        let mut walls = Vec::new();
        for (axis, (min, max)) in min.iter().zip(max).enumerate().filter(|(_, (min, max))| min != max) {
            if min > max {
                return Err(Error::Invalid(format!("the min {min} is above the max {max}")));
            }
            walls.extend([
                work.planes.along(axis, self.dimensions, &min.0),
                -work.planes.along(axis, self.dimensions, &max.0),
            ]);
        }
        let is_flat = walls.len() < 2 * self.dimensions;
        let mut found = Vec::new();
        for bounds in work.adopt(self) {
            let section =
                if is_flat { within_flat(&mut work, &bounds, min, max) } else { Some(bounds.clone()) };
            if section.is_some_and(|section| work.has_interior(&[&section[..], &walls].concat())) {
                found.extend(work.cell(bounds)?);
            }
        }
        Ok(work.finish(found))
    }

    /// The half-spaces that each cell needs.
    pub fn faces(&self, limits: Limits) -> Result<Vec<Face>> {
        let mut work = Workspace::new(&[self], limits)?;
        let mut faces = Vec::new();
        for (cell, bounds) in work.adopt(self).into_iter().enumerate() {
            let Some(minimal) = work.cell(bounds)? else { continue };
            faces.extend(minimal.bounds.iter().map(|&half| Face {
                cell,
                hyperplane: work.planes.stated(half),
                outward: -half.signum() as i8,
            }));
        }
        Ok(faces)
    }
}

/// The bounds with the coordinates put in on which a box is flat; `None` if that alone breaks one.
fn within_flat(work: &mut Workspace, bounds: &[Half], min: &[Number], max: &[Number]) -> Option<Vec<Half>> {
    let mut fixed = Vec::new();
    for &half in bounds {
        let mut numbers: Vec<RBig> = work.planes.inequality(half).into_iter().map(|part| part.0).collect();
        let (offset, normal) = numbers.split_last_mut()?;
        for (part, at) in normal.iter_mut().zip(min.iter().zip(max)).filter(|(_, (min, max))| min == max) {
            *offset -= std::mem::take(part) * &at.0.0;
        }
        if normal.iter().any(|part| !part.is_zero()) {
            fixed.push(work.planes.at_least(normal, offset));
        } else if *offset >= RBig::ZERO {
            return None;
        }
    }
    Some(fixed)
}
