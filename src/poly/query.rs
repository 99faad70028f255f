//! Questions about a chain. Cells with no interior play no part in any.

use dashu_ratio::RBig;

use super::cell::Workspace;
use super::chain::Half;
use super::number::Direction;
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
    fn check_point(&self, point: &[Number]) -> Result<()> {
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

    /// For each point, whether a cell holds it. The boundary counts.
    pub fn locate(&self, points: &[Vec<Number>], limits: Limits) -> Result<Vec<bool>> {
        let minimal = super::union(&[self], limits)?;
        let locate = |point: &Vec<Number>| {
            self.check_point(point)?;
            let point =
                Direction::of(&point.iter().map(|at| at.0.clone()).chain([RBig::ONE]).collect::<Vec<_>>());
            Ok(minimal.cells().any(|cell| {
                cell.iter().all(|&half| minimal.planes.get(half).sign_with(&point) != 0.cmp(&half))
            }))
        };
        points.iter().map(locate).collect()
    }

    /// The chain of the cells whose interior meets a box. The box may be flat.
    pub fn search(&self, min: &[Number], max: &[Number], limits: Limits) -> Result<Self> {
        self.check_point(min).and(self.check_point(max))?;
        let (mut work, mut walls) = (Workspace::new(&[self], limits)?, Vec::new());
        for (axis, (min, max)) in min.iter().zip(max).enumerate().filter(|(_, (min, max))| min != max) {
            if min > max {
                return Err(Error::Invalid(format!("the min {min} is above the max {max}")));
            }
            walls.extend([
                work.planes.along(axis, self.dimensions, &min.0),
                -work.planes.along(axis, self.dimensions, &max.0),
            ]);
        }
        let (window, mut found) =
            (work.clip(work.everywhere(), &walls)?.expect("a box has an interior"), Vec::new());
        for cell in work.load(self)? {
            if let Some(bounds) = within_flat(&mut work, &cell.bounds, min, max)
                && work.clip(window.clone(), &bounds)?.is_some()
            {
                found.push(cell);
            }
        }
        Ok(work.finish(found))
    }

    /// The half-spaces that each cell needs.
    pub fn faces(&self, limits: Limits) -> Result<Vec<Face>> {
        let mut work = Workspace::new(&[self], limits)?;
        let bounds =
            work.load_each(self)?.into_iter().map(|cell| cell.map_or_else(Vec::new, |cell| cell.bounds));
        let face = |(cell, half): (usize, Half)| Face {
            cell,
            hyperplane: work.planes.stated(half),
            outward: -half.signum() as i8,
        };
        Ok(bounds
            .enumerate()
            .flat_map(|(cell, bounds)| bounds.into_iter().map(move |half| (cell, half)))
            .map(face)
            .collect())
    }
}

/// The bounds with the coordinates put in on which a box is flat; `None` if that alone breaks one.
fn within_flat(work: &mut Workspace, bounds: &[Half], min: &[Number], max: &[Number]) -> Option<Vec<Half>> {
    let mut fixed = Vec::new();
    for &half in bounds {
        let mut numbers: Vec<RBig> =
            work.planes.stated(half).into_iter().map(|part| part.0 * RBig::from(half.signum())).collect();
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
