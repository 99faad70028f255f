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

/// Regions as they grow, in the order in which their labels came.
#[derive(Default)]
pub(super) struct Tally {
    pub regions: Vec<Region>,
    places: foldhash::HashMap<i64, usize>,
    /// The last label and place that were looked up, by the label's low byte.
    recent: Vec<(i64, usize)>,
}

impl Tally {
    #[inline(always)]
    pub fn place_of(&mut self, label: i64, dimensions: usize) -> usize {
        match self.recent.get(label as u8 as usize) {
            Some(&(known, place)) if known == label => place,
            _ => self.look_up(label, dimensions),
        }
    }

    fn look_up(&mut self, label: i64, dimensions: usize) -> usize {
        let place = *self.places.entry(label).or_insert_with(|| {
            self.regions.push(Region {
                label,
                cells: Count::default(),
                bounds: Bounds::nothing(dimensions),
                moments: [0.0; MAX_DIMENSIONS],
            });
            self.regions.len() - 1
        });
        // A slot starts with a label that belongs in another, so that it matches none.
        self.recent.extend((self.recent.len() as i64..256).map(|slot| (slot + 1, 0)));
        self.recent[label as u8 as usize] = (label, place);
        place
    }

    /// Adds a run that has this extent on the other axes.
    #[inline]
    pub fn add(&mut self, place: usize, extent: &Bounds, run: std::ops::Range<i64>) {
        let (region, cells) = (&mut self.regions[place], extent.rows().times((run.end - run.start) as u64));
        let half = cells.to_f64() / 2.0;
        region.cells += cells;
        for axis in 0..extent.dimensions() {
            let range = if axis == 0 { run.clone() } else { extent.range(axis) };
            region.moments[axis] += half * (range.start + range.end - 1) as f64;
            region
                .bounds
                .set(axis, region.bounds.min[axis].min(range.start)..region.bounds.max[axis].max(range.end));
        }
    }
}

/// The region of each label of a finite field, in rising order of label.
pub fn regions(sweep: Sweep) -> Result<Vec<Region>> {
    let mut tally = Tally::default();
    sweep.finite().for_each_row(|extent, row| {
        for (run, label) in runs(row) {
            let place = tally.place_of(label, extent.dimensions());
            tally.add(place, extent, run);
        }
    })?;
    tally.regions.sort_unstable_by_key(|region| region.label);
    Ok(tally.regions)
}

/// The number of cells of a finite field that have a label.
pub(crate) fn count_cells(sweep: Sweep) -> Result<Count> {
    let mut cells = Count::default();
    sweep.finite().for_each_row(|extent, row| {
        cells += extent.rows().times(runs(row).map(|(run, _)| (run.end - run.start) as u64).sum());
    })?;
    Ok(cells)
}
