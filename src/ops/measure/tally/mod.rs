//! The sums behind every measure of a label, from one pass over the runs.
//!
//! Batches of sections are summed side by side, and added up in their order. A label costs 40 bytes, and 24
//! more for each axis.

mod crowded;

use crate::field::places::Places;
use crate::field::tree::merge::overlay_rows;
use crate::field::tree::{Change, Node, Tree};
use crate::field::{Batch, Tier, sweep_axis};
use crate::{Bounds, Count, Result, Sweep};

/// What is summed along one axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AxisSums {
    pub min: i32,
    pub max: i32,
    /// The sum of the cells' indices.
    pub moment: f64,
    /// The cells whose next neighbour has another label. As many have another before them.
    pub ends: f64,
}

impl AxisSums {
    const NONE: Self = Self { min: i32::MAX, max: i32::MIN, moment: 0.0, ends: 0.0 };

    #[inline]
    fn add(&mut self, other: Self) {
        self.min = self.min.min(other.min);
        self.max = self.max.max(other.max);
        self.moment += other.moment;
        self.ends += other.ends;
    }
}

/// The sums of each label, at its place. Those of background mean nothing.
#[derive(Clone, Debug)]
pub(crate) struct Tally {
    pub dimensions: usize,
    pub labels: Vec<i64>,
    pub cells: Vec<Count>,
    /// For each label, those of all its axes.
    axes: Vec<AxisSums>,
}

impl Tally {
    /// Sums up a finite field. The ends are counted only `with_ends`, since that takes a merge for each axis.
    pub fn of(sweep: Sweep, with_ends: bool) -> Result<Self> {
        let dimensions = sweep.dimensions();
        let mut whole = Self::new(dimensions);
        let mut places = Places::default();
        for part in sweep.finite().map_batches(move |batch| Ok(Self::of_batch(&batch, dimensions, with_ends)))
        {
            whole.add(&part?, &mut places);
        }
        Ok(Self { labels: places.into_labels(), ..whole })
    }

    fn new(dimensions: usize) -> Self {
        Self { dimensions, labels: Vec::new(), cells: Vec::new(), axes: Vec::new() }
    }

    pub fn axes(&self, place: usize) -> &[AxisSums] {
        &self.axes[place * self.dimensions..][..self.dimensions]
    }

    /// The places of the labels other than background, in rising order of label.
    pub fn order(&self) -> Vec<u32> {
        let mut order: Vec<u32> = (1..self.labels.len() as u32).collect();
        order.sort_unstable_by_key(|&place| self.labels[place as usize]);
        order
    }

    fn make_room(&mut self, places: &Places) {
        self.cells.resize(places.labels().len(), Count::default());
        self.axes.resize(places.labels().len() * self.dimensions, AxisSums::NONE);
    }

    fn add(&mut self, part: &Self, places: &mut Places) {
        for (theirs, &label) in part.labels.iter().enumerate().skip(1) {
            let place = places.of(label);
            self.make_room(places);
            self.cells[place] += part.cells[theirs];
            let own = &mut self.axes[place * self.dimensions..];
            own.iter_mut().zip(part.axes(theirs)).for_each(|(own, &theirs)| own.add(theirs));
        }
    }

    /// The sums up to the start of the last tier.
    fn of_batch(batch: &Batch, dimensions: usize, with_ends: bool) -> Self {
        let top = sweep_axis(dimensions);
        let mut tally = Self::new(dimensions);
        let mut places = Places::default();
        let painted = with_ends.then(|| crowded::ends(batch, &mut places)).flatten();
        let merges = with_ends && painted.is_none();
        let mut extent = Bounds::unit(dimensions);
        let mut before: Option<(i32, Tree)> = None;
        for Tier { start, section } in batch.all_tiers() {
            let values = section.changes().iter().map(|change| places.of(change.value) as i64);
            let section = section.with_values(values);
            tally.make_room(&places);
            if let Some((earlier_start, earlier)) = before {
                extent.set(top, earlier_start.into()..(*start).into());
                tally.add_node(earlier.root(), &mut extent, merges);
                if merges && top < dimensions {
                    tally.add_ends(top, earlier.root(), section.root(), 1.0);
                }
            }
            before = Some((*start, section));
        }
        for (axes, ends) in tally.axes.chunks_exact_mut(dimensions).zip(painted.into_iter().flatten()) {
            if top == 2 {
                axes[1].ends += ends.down as f64;
            }
            if top < dimensions {
                axes[top].ends += ends.across as f64;
            }
        }
        Self { labels: places.into_labels(), ..tally }
    }

    /// Adds a node whose values are places, and which has this extent on the axes above its own.
    fn add_node(&mut self, node: Node<'_>, extent: &mut Bounds, with_ends: bool) {
        if node.is_row() {
            return self.add_row(node.row(), extent);
        }
        let area: f64 = (node.axis + 1..self.dimensions).map(|axis| extent.side(axis) as f64).product();
        for ((start, child), (end, next)) in node.children().zip(node.children().skip(1)) {
            extent.set(node.axis, start.into()..end.into());
            self.add_node(child, extent, with_ends);
            if with_ends {
                self.add_ends(node.axis, child, next, area);
            }
        }
    }

    #[inline]
    fn add_row(&mut self, row: &[Change], extent: &Bounds) {
        let rows = extent.rows();
        let area = rows.to_f64();
        for pair in row.windows(2) {
            let place = pair[0].value as usize;
            let [start, end] = [pair[0].x, pair[1].x];
            self.cells[place] += rows.times(end.abs_diff(start).into());
            let cells = area * f64::from(end.abs_diff(start));
            let sums = |min: i32, max: i32, ends| AxisSums {
                min,
                max,
                moment: cells / 2.0 * (i64::from(min) + i64::from(max) - 1) as f64,
                ends,
            };
            let axes = &mut self.axes[place * self.dimensions..][..self.dimensions];
            axes[0].add(sums(start, end, area));
            for (axis, own) in axes.iter_mut().enumerate().skip(1) {
                own.add(sums(extent.min[axis] as i32, extent.max[axis] as i32, 0.0));
            }
        }
    }

    /// Counts the cells of `node` that differ from those of `next`, which follows it along `axis`. Each
    /// stands for `area`.
    fn add_ends(&mut self, axis: usize, node: Node<'_>, next: Node<'_>, area: f64) {
        if node.is_empty() {
            return;
        }
        if node.is_row() {
            let mut start = 0;
            let mut place = 0;
            let mut weight = 0.0;
            return overlay_rows(node.row(), next.row(), |x, own, other| {
                self.axes[place * self.dimensions + axis].ends += weight * f64::from(x.abs_diff(start));
                start = x;
                place = own as usize;
                weight = std::hint::select_unpredictable(own == other, 0.0, area);
            });
        }
        let mut open = (0, node.empty_child(), next.empty_child());
        for stop in node.overlay(next) {
            self.add_ends(axis, open.1, open.2, area * f64::from(stop.0.abs_diff(open.0)));
            open = stop;
        }
    }
}
