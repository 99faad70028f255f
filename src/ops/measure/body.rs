//! The cells of one label in up to three dimensions, as boxes that can be searched: runs within rows within slabs.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::field::tree::runs;
use crate::field::vectors::Vector;
use crate::{Result, Sweep};

/// The first and the last cell of a box, on each axis. What has no end has infinity.
pub(crate) type Block = [[f64; 2]; 3];

/// Some coordinates on one axis, and where its entries on the axis below start.
struct Stretch {
    cells: Range<i32>,
    first: u32,
    /// The index of the earliest that it follows without a gap, or its own.
    leader: u32,
}

pub(crate) struct Body {
    /// Along x, y and z, in scan order.
    levels: [Vec<Stretch>; 3],
}

/// The body of each label of a finite field.
pub(crate) fn bodies(sweep: Sweep) -> Result<BTreeMap<i64, Body>> {
    let limits = sweep.limits;
    let mut all = foldhash::HashMap::<i64, Body>::default();
    let mut count = 0;
    let dimensions = sweep.dimensions();
    for slab in sweep.finite().slabs() {
        slab?.for_each_row(dimensions, |extent, row| {
            for (run, label) in runs(row) {
                let ranges =
                    [run, extent.range(1), extent.range(2)].map(|range| range.start as i32..range.end as i32);
                all.entry(label).or_insert_with(|| Body { levels: Default::default() }).push(ranges);
            }
            count += row.len();
        });
        limits.check_vertices(count)?;
    }
    Ok(all.into_iter().collect())
}

impl Body {
    fn push(&mut self, ranges: [Range<i32>; 3]) {
        let mut is_new = false;
        for (axis, cells) in ranges.into_iter().enumerate().rev() {
            let before = self.levels[axis].last().filter(|_| !is_new);
            if before.is_none_or(|before| before.cells != cells) {
                let joined = before.filter(|before| before.cells.end == cells.start);
                let leader = joined.map_or(self.levels[axis].len() as u32, |before| before.leader);
                let first = axis.checked_sub(1).map_or(0, |below| self.levels[below].len() as u32);
                self.levels[axis].push(Stretch { cells, first, leader });
                is_new = true;
            }
        }
    }

    pub fn runs(&self) -> usize {
        self.levels[0].len()
    }

    fn slabs(&self) -> Range<usize> {
        0..self.levels[2].len()
    }

    /// The entries within one, on the axis below.
    fn within(&self, axis: usize, index: usize) -> Range<usize> {
        let start_of = |index| self.levels[axis].get(index).map(|stretch: &Stretch| stretch.first as usize);
        self.levels[axis][index].first as usize..start_of(index + 1).unwrap_or(self.levels[axis - 1].len())
    }

    /// Its disjoint boxes, in scan order.
    pub fn blocks(&self) -> impl Iterator<Item = Block> {
        let ends = |axis: usize, index: usize| {
            let cells = &self.levels[axis][index].cells;
            [cells.start.into(), f64::from(cells.end) - 1.0]
        };
        let rows = self.slabs().flat_map(|slab| self.within(2, slab).map(move |row| (slab, row)));
        rows.flat_map(move |(slab, row)| {
            self.within(1, row).map(move |run| [ends(0, run), ends(1, row), ends(2, slab)])
        })
    }

    /// How many of its cells have another at this offset.
    pub fn pairs_at(&self, offset: [i64; 3]) -> i128 {
        self.pairs_among(2, [self.slabs(), self.slabs()], offset)
    }

    fn pairs_among(&self, axis: usize, [mut ours, mut theirs]: [Range<usize>; 2], offset: [i64; 3]) -> i128 {
        let mut pairs = 0;
        while !ours.is_empty() && !theirs.is_empty() {
            let [from, to] = [ours.start, theirs.start].map(|index| &self.levels[axis][index].cells);
            let moved = i64::from(from.start) + offset[axis]..i64::from(from.end) + offset[axis];
            let shared = moved.end.min(to.end.into()) - moved.start.max(to.start.into());
            if shared > 0 {
                let within = || [ours.start, theirs.start].map(|index| self.within(axis, index));
                pairs += i128::from(shared)
                    * if axis == 0 { 1 } else { self.pairs_among(axis - 1, within(), offset) };
            }
            if moved.end <= to.end.into() { ours.start += 1 } else { theirs.start += 1 }
        }
        pairs
    }

    /// The box of other cells that is nearest to one of its own, and the square of the distance between their centres.
    /// An axis whose step is infinite does not count. The search ends at any whose square is at most `enough`.
    pub fn nearest_outside(&self, cell: Vector, steps: Vector, enough: f64) -> (f64, Block) {
        let mut search = Search {
            body: self,
            cell,
            steps,
            enough,
            block: [[0.0; 2]; 3],
            best: (f64::INFINITY, [[0.0; 2]; 3]),
        };
        search.among(2, self.slabs(), 0.0);
        search.best
    }
}

struct Search<'a> {
    body: &'a Body,
    cell: Vector,
    steps: Vector,
    enough: f64,
    /// On the axes above the one that is being searched, where the search is.
    block: Block,
    best: (f64, Block),
}

impl Search<'_> {
    /// Searches some entries outward from the cell, as far as the first gap on each side.
    fn among(&mut self, axis: usize, entries: Range<usize>, so_far: f64) {
        let stretches = &self.body.levels[axis][entries.clone()];
        // Most rows have one run, which ends too far away.
        if let (0, [Stretch { cells, .. }]) = (axis, stretches) {
            let room = (self.cell[0] - f64::from(cells.start) + 1.0).min(f64::from(cells.end) - self.cell[0]);
            if room > 0.0 && so_far + (room * self.steps[0]).powi(2) >= self.best.0 {
                return;
            }
        }
        let at = self.cell[axis];
        let start_of =
            |index: usize| stretches.get(index).map_or(f64::INFINITY, |own| own.cells.start.into());
        let end_before = |index: usize| {
            index.checked_sub(1).map_or(f64::NEG_INFINITY, |last| stretches[last].cells.end.into())
        };
        let gap_before = |index: usize| [end_before(index), start_of(index) - 1.0];
        let own = stretches.partition_point(|stretch| f64::from(stretch.cells.end) <= at);
        if start_of(own) > at {
            return self.offer(axis, gap_before(own), so_far);
        }
        let leader = stretches[own].leader;
        let joined =
            leader as usize - entries.start..stretches.partition_point(|stretch| stretch.leader <= leader);
        self.offer(axis, gap_before(joined.start), so_far);
        self.offer(axis, gap_before(joined.end), so_far);
        if axis == 0 {
            return;
        }
        let mut visit = |index: usize| {
            let cells = [start_of(index), end_before(index + 1) - 1.0];
            let square = so_far + self.square_to(axis, cells);
            let may_gain = square < self.best.0 && self.best.0 > self.enough;
            if may_gain {
                self.block[axis] = cells;
                self.among(axis - 1, self.body.within(axis, entries.start + index), square);
            }
            may_gain
        };
        _ = (own..joined.end).all(&mut visit);
        _ = (joined.start..own).rev().all(&mut visit);
    }

    fn square_to(&self, axis: usize, [first, last]: [f64; 2]) -> f64 {
        let cells = (first - self.cell[axis]).max(self.cell[axis] - last);
        if cells > 0.0 { (cells * self.steps[axis]).powi(2) } else { 0.0 }
    }

    /// A gap holds no cell, whatever the coordinates on the axes below.
    fn offer(&mut self, axis: usize, gap: [f64; 2], so_far: f64) {
        let square = so_far + self.square_to(axis, gap);
        if square < self.best.0 {
            self.best = (square, self.block);
            self.best.1[axis] = gap;
            self.best.1[..axis].fill([f64::NEG_INFINITY, f64::INFINITY]);
        }
    }
}

/// The steps for [`Body::nearest_outside`] in a field.
pub(crate) fn steps_in(sweep: &Sweep) -> Vector {
    let spacing = sweep.frame().and_then(crate::Frame::spacing).unwrap_or_default();
    let step = |axis: usize| spacing.get(axis).copied().unwrap_or(1.0);
    [0, 1, 2].map(|axis| if axis < sweep.dimensions() { step(axis) } else { f64::INFINITY })
}
