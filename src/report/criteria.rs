//! Which labels or regions are kept: the one set of tests behind `select` and `components`.

use super::condition::{Condition, passing};
use crate::ops::{self, ComponentOptions, Components, Connectivity, Region, Separate, Size};
use crate::{Axis, Error, Field, Result, Sweep};

/// Tests that a label or a region must all pass. Bounds are inclusive.
///
/// ```
/// let mut criteria = vlist::report::Criteria::default();
/// criteria.conditions.push("cells>=2".parse()?);
/// let kept = criteria.select(vlist::Sweep::from_cells(&[4], &[5, 5, 0, 9])?, Default::default())?;
/// assert_eq!(kept.hold()?.labels()?, [5]);
/// # Ok::<(), vlist::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Criteria {
    /// It is at least so large.
    pub min_size: Option<Size>,
    /// It is at most so large.
    pub max_size: Option<Size>,
    /// It has no cell at the edge of the frame. Only space axes that are longer than 1 and not separate count.
    pub off_border: bool,
    /// It has a cell where this field has a label, which lies on the same grid and has no layers.
    pub touching: Option<Field>,
    /// It has at least this share of its cells there.
    pub share: f64,
    /// Its measures pass these.
    pub conditions: Vec<Condition>,
    /// It is among so many of the largest that pass the rest, in its section; on a tie, the earlier.
    pub largest: Option<usize>,
}

impl Criteria {
    /// Keeps the labels of a finite field that pass, with their names. Each section along the separate axes is judged
    /// by itself, but the largest are counted over all layers.
    pub fn select(&self, sweep: Sweep, separate: Separate) -> Result<Sweep> {
        let separate = separate.and(Separate::of(&sweep));
        let layers = Separate::layers_of(&sweep);
        let table = sweep.table();
        let mut found = Components::of_labels(sweep, separate)?;
        let regions = self.judge(&found, separate, Connectivity::Face)?;
        let section_of =
            |region: &Region| place_on(separate.axes().filter(|&axis| !layers.contains(axis)), region);
        let kept = self.largest_of(regions, section_of);
        let segment =
            |region: &Region| (found.labels()[region.label as usize - 1], place_on(layers.axes(), region));
        let segments: foldhash::HashSet<(i64, Vec<i64>)> = kept.iter().map(segment).collect();
        let labels: foldhash::HashSet<i64> = segments.iter().map(|(label, _)| *label).collect();
        let names = table.filtered(|entry| match entry.layer {
            Some(layer) if !layers.is_empty() => segments.contains(&(entry.label, vec![layer.into()])),
            _ => labels.contains(&entry.label),
        });
        found.keep(kept.iter().map(|region| region.label as usize));
        Ok(found.labelled().with_labels(names))
    }

    /// The regions that pass. The sizes and the count of the options give way to those here.
    pub fn components(&self, sweep: Sweep, options: &ComponentOptions) -> Result<Components> {
        let separate = options.separate.and(Separate::of(&sweep));
        let section = separate.empty_section(&sweep)?;
        let min_size = self.min_size.map_or(Ok(0), |size| size.at_least(section.frame()))?;
        // These two are settled while the regions are found, with no second pass.
        let needs_more = self.max_size.is_some()
            || self.off_border
            || self.touching.is_some()
            || !self.conditions.is_empty();
        let largest = self.largest.filter(|_| !needs_more);
        let mut found = ops::components(sweep, &ComponentOptions { min_size, largest, ..options.clone() })?;
        if needs_more {
            let regions = self.judge(&found, separate, options.connectivity)?;
            let label_of =
                |region: &Region| options.per_label.then(|| found.labels()[region.label as usize - 1]);
            let kept =
                self.largest_of(regions, |region| (place_on(separate.axes(), region), label_of(region)));
            found.keep(kept.iter().map(|region| region.label as usize));
        }
        Ok(found)
    }

    /// The components that pass all tests but that of the largest, each under its number.
    fn judge(
        &self,
        found: &Components,
        separate: Separate,
        connectivity: Connectivity,
    ) -> Result<Vec<Region>> {
        let numbered = found.numbered();
        let section = separate.empty_section(&numbered)?;
        let least = self.min_size.map_or(Ok(0), |size| size.at_least(section.frame()))?;
        let most = self.max_size.map(|size| size.at_most(section.frame())).transpose()?;
        let mut edges = Vec::new();
        if self.off_border {
            let frame = numbered.frame().ok_or(Error::NoFrame)?;
            let sides = frame.shape()[..frame.space_axes()].iter().copied().map(i64::from).enumerate();
            edges.extend(sides.filter(|&(axis, side)| side > 1 && !separate.has(axis)));
        }
        let passes_conditions = passing(&self.conditions, found, separate, connectivity)?;
        let touching = self.touching.as_ref().map(|mask| cells_within(found, mask)).transpose()?;
        let passes = |region: &Region| {
            let index = region.label as usize - 1;
            let has_size =
                region.cells >= least.into() && most.is_none_or(|most| region.cells <= most.into());
            let is_inside = edges
                .iter()
                .all(|&(axis, side)| region.bounds.min[axis] > 0 && region.bounds.max[axis] < side);
            let touches =
                |cells: &Vec<f64>| cells[index] > 0.0 && cells[index] / region.cells.to_f64() >= self.share;
            has_size && is_inside && passes_conditions[index] && touching.as_ref().is_none_or(touches)
        };
        Ok(ops::each_region(numbered)?.filter(passes).collect())
    }

    fn largest_of<G: Ord>(&self, regions: Vec<Region>, group_of: impl Fn(&Region) -> G) -> Vec<Region> {
        match self.largest {
            Some(count) => ops::largest(regions, count, |region| (group_of(region), region.cells)),
            None => regions,
        }
    }
}

/// The coordinates of a region on axes along which it has one.
fn place_on(axes: impl Iterator<Item = Axis>, region: &Region) -> Vec<i64> {
    axes.map(|axis| region.bounds.min[axis.index()]).collect()
}

/// How many cells of each component lie where a mask has a label.
fn cells_within(found: &Components, mask: &Field) -> Result<Vec<f64>> {
    let mut within = vec![0.0; found.len()];
    let mask = ops::on_layers_of(mask.sweep(), &found.numbered())?;
    for region in ops::each_region(ops::intersect([found.numbered(), mask])?)? {
        within[region.label as usize - 1] = region.cells.to_f64();
    }
    Ok(within)
}
