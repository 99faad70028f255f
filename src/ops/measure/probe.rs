//! The values of single cells.

use crate::field::{Reached, sweep_axis};
use crate::{Error, Result, Sweep};

/// For up to so many cells, a look at every vertex costs less than making a section.
const FEW_CELLS: usize = 16;

/// The value of each of these cells, in their order. The field may be unbounded.
///
/// The field passes once. In a section, a cell is found by a binary search on each axis. Of a field that
/// comes as vertices, only the sections that have a cell are made, and for a few cells none.
pub fn probe<C: AsRef<[i32]>>(sweep: Sweep, cells: &[C]) -> Result<Vec<i64>> {
    let dimensions = sweep.dimensions();
    let top = sweep_axis(sweep.dimensions());
    if let Some(cell) = cells.iter().map(C::as_ref).find(|cell| cell.len() != dimensions) {
        return Err(Error::Invalid(format!(
            "the voxel {cell:?} has {} coordinates, but the segmentation is {dimensions}-D",
            cell.len()
        )));
    }
    let mut order: Vec<(i32, usize)> =
        cells.iter().map(|cell| *cell.as_ref().get(top).unwrap_or(&0)).zip(0..).collect();
    order.sort_unstable();
    let mut values = vec![0; cells.len()];
    let mut reached = Reached::new(top, sweep.limits);
    let mut steps = sweep.steps().peekable();
    for (at, index) in order {
        while let Some(step) = steps.next_if(|step| !step.as_ref().is_ok_and(|step| step.start() > at)) {
            reached.take(&step?)?;
        }
        if cells.len() > FEW_CELLS {
            reached.section()?;
        }
        values[index] = reached.value_at(cells[index].as_ref());
    }
    // Damage further on is still an error.
    steps.try_for_each(|step| step.map(drop))?;
    Ok(values)
}
