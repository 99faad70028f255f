//! The size and place of every label, from one pass over the runs. Memory follows the number of labels.

use crate::field::tree::runs;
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

/// The region of each label of a finite field, in rising order of label.
pub fn regions(sweep: Sweep) -> Result<Vec<Region>> {
    let (mut regions, mut places) = (Vec::new(), foldhash::HashMap::default());
    let dimensions = sweep.dimensions();
    sweep.finite().for_each_row(|extent, row| {
        let (rows, mut extent) = (extent.rows(), *extent);
        for (run, label) in runs(row) {
            extent.set(0, run);
            let place = *places.entry(label).or_insert_with(|| {
                regions.push(Region {
                    label,
                    cells: Count::default(),
                    bounds: extent,
                    moments: [0.0; MAX_DIMENSIONS],
                });
                regions.len() - 1
            });
            let (region, cells): (&mut Region, _) = (&mut regions[place], rows.times(extent.side(0)));
            region.cells += cells;
            region.bounds.include(&extent);
            let half = cells.to_f64() / 2.0;
            for axis in 0..dimensions {
                region.moments[axis] += half * (extent.min[axis] + extent.max[axis] - 1) as f64;
            }
        }
    })?;
    regions.sort_unstable_by_key(|region| region.label);
    Ok(regions)
}

/// The number of cells of a finite field that have a label.
pub(crate) fn count_cells(sweep: Sweep) -> Result<Count> {
    let mut cells = Count::default();
    sweep.finite().for_each_row(|extent, row| {
        cells += extent.rows().times(runs(row).map(|(run, _)| (run.end - run.start) as u64).sum());
    })?;
    Ok(cells)
}
