//! The size and place of every label, from one pass over the runs. Memory follows the number of labels.

use super::tally::Tally;
use crate::field::tree::cells_in;
use crate::{Bounds, Count, MAX_DIMENSIONS, Result, Sweep};

/// All the cells of one label.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Region {
    /// The label.
    pub label: i64,
    /// How many cells have it.
    pub cells: Count,
    /// The smallest box around them.
    pub bounds: Bounds,
    /// For each axis, the sum of the cells' indices.
    moments: [f64; MAX_DIMENSIONS],
}

impl Region {
    /// The mean index of the cells.
    pub fn centroid(&self) -> Vec<f64> {
        self.moments[..self.bounds.dimensions()].iter().map(|moment| moment / self.cells.to_f64()).collect()
    }
}

impl Tally {
    pub(crate) fn region(&self, place: usize) -> Region {
        let mut bounds = Bounds::unit(self.dimensions);
        let mut moments = [0.0; MAX_DIMENSIONS];
        for (axis, sums) in self.axes(place).iter().enumerate() {
            bounds.set(axis, sums.min.into()..sums.max.into());
            moments[axis] = sums.moment;
        }
        Region { label: self.labels[place], cells: self.cells[place], bounds, moments }
    }
}

/// The region of each label of a finite field, in rising order of label.
pub fn regions(sweep: Sweep) -> Result<Vec<Region>> {
    Ok(each_region(sweep)?.collect())
}

/// The same [`regions`], made one at a time, which takes a third of the memory.
pub fn each_region(sweep: Sweep) -> Result<impl ExactSizeIterator<Item = Region> + Send + use<>> {
    let tally = Tally::of(sweep, false)?;
    Ok(tally.order().into_iter().map(move |place| tally.region(place as usize)))
}

/// The number of cells of a finite field that have a label.
pub(crate) fn count_cells(sweep: Sweep) -> Result<Count> {
    if sweep.may_be_bars() {
        return Ok(sweep.cover()?.finite()?.cells);
    }
    let mut cells = Count::default();
    sweep.finite().for_each_row(|extent, row| {
        cells += extent.rows().times(cells_in(row));
    })?;
    Ok(cells)
}
