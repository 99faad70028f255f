//! Some cells of a field in one array, with a quick way from each to its neighbours.
//!
//! The array holds their runs, and a rim of one cell around those. So beside each run, each neighbouring row lies in
//! the array without a gap, and one offset leads there from all cells of the run.

use std::ops::Range;
use std::sync::atomic::AtomicU32;

use crate::base::parallel;
use crate::field::Cell;
use crate::field::tree::runs;
use crate::{Bounds, Error, Field, Result, Sweep};

/// So many cells are worth a thread.
const JOB_CELLS: u64 = 1 << 16;

/// Stands for the run of a cell of the rim.
const RIM: u32 = u32::MAX;

/// Numbers all cells of a box in scan order. No array of that size is made.
#[derive(Clone)]
struct Numbering {
    bounds: Bounds,
    strides: Vec<i64>,
}

impl Numbering {
    /// The box has room for a rim.
    fn around(mut bounds: Bounds) -> Result<Self> {
        let mut strides = vec![1i64];
        for axis in 0..bounds.dimensions() {
            bounds.set(axis, bounds.min[axis] - 1..bounds.max[axis] + 1);
            let too_far = || Error::Unsupported("its labels span more than 2^63 voxels; crop it".into());
            strides.push(strides[axis].checked_mul(bounds.side(axis) as i64).ok_or_else(too_far)?);
        }
        strides.pop();
        Ok(Self { bounds, strides })
    }

    fn of(&self, cell: &Cell) -> i64 {
        self.strides
            .iter()
            .enumerate()
            .map(|(axis, stride)| (i64::from(cell[axis]) - self.bounds.min[axis]) * stride)
            .sum()
    }
}

/// Cells of one row with one value, by their numbers.
struct Run {
    cells: Range<i64>,
    value: i64,
}

pub(super) struct Graph {
    /// The places of each run in the array, and its value.
    pub runs: Vec<(Range<usize>, i64)>,
    /// For each place, the index of its run.
    run_at: Vec<u32>,
    /// For each run, the offset to each row around it and to itself, in scan order of those.
    offsets: Vec<i32>,
    rows_around: usize,
    pub dimensions: usize,
    threads: usize,
}

/// The way from a cell to one of its neighbours.
#[derive(Clone, Copy)]
pub(super) struct Step {
    row: usize,
    x: isize,
}

/// The places of some runs, in scan order.
pub(super) struct Places<'a> {
    runs: std::slice::Iter<'a, (Range<usize>, i64)>,
    within: Range<usize>,
}

impl Iterator for Places<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        if self.within.is_empty() {
            self.within = self.runs.next()?.0.clone();
        }
        self.within.next()
    }
}

impl Graph {
    fn new(own: &[Run], strides: &[i64], threads: usize) -> Self {
        let mut padded = merged(own.iter().map(|run| run.cells.start - 1..run.cells.end + 1).collect());
        let mut shifts = vec![0];
        for &stride in &strides[1..] {
            let moved = |by: i64| padded.iter().map(move |cells| cells.start + by..cells.end + by);
            padded = merged([-stride, 0, stride].into_iter().flat_map(moved).collect());
            shifts = [-stride, 0, stride]
                .iter()
                .flat_map(|by| shifts.iter().map(move |shift| shift + by))
                .collect();
        }
        let mut size = 0;
        // What to add to the number of a cell in each of those for its place.
        let mut to_places = Vec::with_capacity(padded.len());
        for cells in &padded {
            to_places.push(size - cells.start);
            size += cells.end - cells.start;
        }
        let mut graph = Self {
            runs: Vec::new(),
            run_at: vec![RIM; size as usize],
            offsets: Vec::new(),
            rows_around: shifts.len(),
            dimensions: strides.len(),
            threads: threads.min((size as u64).div_ceil(4 * JOB_CELLS) as usize),
        };
        let mut cursors = vec![0; shifts.len()];
        for (Run { cells, value }, index) in own.iter().zip(0..) {
            for (cursor, shift) in cursors.iter_mut().zip(&shifts) {
                while padded[*cursor].end <= cells.start + shift {
                    *cursor += 1;
                }
            }
            let to_place = to_places[cursors[shifts.len() / 2]];
            let offsets = cursors
                .iter()
                .zip(&shifts)
                .map(|(&cursor, shift)| (shift + to_places[cursor] - to_place) as i32);
            graph.offsets.extend(offsets);
            let places = (cells.start + to_place) as usize..(cells.end + to_place) as usize;
            graph.run_at[places.clone()].fill(index);
            graph.runs.push((places, *value));
        }
        graph
    }

    /// The length of the array.
    pub fn size(&self) -> usize {
        self.run_at.len()
    }

    #[inline]
    pub fn has(&self, place: usize) -> bool {
        self.run_at[place] != RIM
    }

    /// Does some work on the places of its cells. If they are many, it is done on parts of them side by side.
    pub fn in_parts<T: Send>(&self, work: impl Fn(Places<'_>) -> T + Sync) -> Vec<T> {
        fn halved<T: Send>(
            runs: &[(Range<usize>, i64)],
            threads: usize,
            work: &(impl Fn(Places<'_>) -> T + Sync),
        ) -> Vec<T> {
            if threads <= 1 {
                return vec![work(Places { runs: runs.iter(), within: 0..0 })];
            }
            let (early, late) = runs.split_at(runs.len() / 2);
            let (mut all, rest) = parallel::both(
                threads,
                || halved(early, threads / 2, work),
                || halved(late, threads / 2, work),
            );
            all.extend(rest);
            all
        }
        halved(&self.runs, self.threads, &work)
    }

    /// A number for each place, which threads may share. Within one pass, each is written by one of them at most.
    pub fn shared(&self, number: u32) -> Vec<AtomicU32> {
        std::iter::repeat_with(|| AtomicU32::new(number)).take(self.size()).collect()
    }

    /// The steps that move by 1 on at most `rank` axes, and on none but those that `may_move`.
    pub fn steps(&self, rank: usize, may_move: impl Fn(usize) -> bool) -> Vec<Step> {
        let is_allowed = |index: &usize| {
            let moving = (0..self.dimensions).filter(|&axis| index / 3usize.pow(axis as u32) % 3 != 1);
            moving.clone().all(&may_move) && (1..=rank).contains(&moving.count())
        };
        (0..3 * self.rows_around)
            .filter(is_allowed)
            .map(|index| Step { row: index / 3, x: (index % 3) as isize - 1 })
            .collect()
    }

    /// The places of a cell's row and of those around it, at its own x, in scan order.
    #[inline]
    pub fn rows_around(&self, place: usize) -> impl Iterator<Item = usize> {
        let offsets = &self.offsets[self.run_at[place] as usize * self.rows_around..][..self.rows_around];
        offsets.iter().map(move |&offset| place.wrapping_add_signed(offset as isize))
    }

    /// The places at these steps from one of its cells. They may be of the rim.
    #[inline]
    pub fn around<'a>(&'a self, place: usize, steps: &'a [Step]) -> impl Iterator<Item = usize> + Clone + 'a {
        let offsets = &self.offsets[self.run_at[place] as usize * self.rows_around..][..self.rows_around];
        steps.iter().map(move |step| place.wrapping_add_signed(offsets[step.row] as isize + step.x))
    }
}

/// Sorts ranges, and joins those that touch.
fn merged(mut ranges: Vec<Range<i64>>) -> Vec<Range<i64>> {
    // This sort makes use of the parts that are in order already.
    ranges.sort_by_key(|range| range.start);
    ranges.dedup_by(|next, last| {
        let touches = next.start <= last.end;
        last.end = if touches { last.end.max(next.end) } else { last.end };
        touches
    });
    ranges
}

/// The field in which the cells of a finite one have new values. They are worked on in groups, side by side.
///
/// `group_of` takes a value to its group, from 0. `work` gives a number for each place in a group's array, and
/// `value_of` takes the group and that number to the new value.
pub(super) fn map_groups(
    field: &Field,
    group_of: fn(i64) -> usize,
    work: impl Fn(&Graph) -> Vec<u32> + Sync,
    value_of: impl Fn(usize, u32) -> i64 + Send + 'static,
) -> Result<Sweep> {
    let Some(bounds) = field.finite_bounds()? else { return Ok(field.sweep()) };
    let sweep = field.sweep();
    let limits = sweep.limits;
    let numbering = Numbering::around(bounds)?;
    // Each cell takes about the room of a vertex.
    let cells = crate::ops::count_cells(field.sweep())?.to_u64().map_or(usize::MAX, |cells| cells as usize);
    limits.check_vertices(cells)?;

    let mut groups: Vec<Vec<Run>> = Vec::new();
    for tier in field.sweep().single_tiers() {
        tier?.map_rows(limits, &mut |place, row, _| {
            let start = numbering.of(place);
            for (run, value) in runs(row) {
                groups.resize_with(groups.len().max(group_of(value) + 1), Vec::new);
                groups[group_of(value)].push(Run { cells: start + run.start..start + run.end, value });
            }
        })?;
    }
    let strides = numbering.strides;
    let of_group = |own: Vec<Run>| stretches(&Graph::new(&own, &strides, limits.threads), &work).into_iter();
    let cells_of =
        |group: &Vec<Run>| group.iter().map(|run| (run.cells.end - run.cells.start) as usize).sum();
    let mut results = parallel::map_all(groups, cells_of, JOB_CELLS as usize, limits.threads, of_group);

    // The runs come again in the same order, and each takes its stretches from those of its group.
    let tiers = sweep.single_tiers().map(move |tier| {
        tier?.map_rows(limits, &mut |_, row, out| {
            for (index, change) in row.iter().enumerate() {
                let mut x = change.x;
                if change.value == 0 {
                    out.change(x, 0);
                    continue;
                }
                let group = group_of(change.value);
                while x < row[index + 1].x {
                    let (length, number) = results[group].next().expect("each cell has a number");
                    out.change(x, value_of(group, number));
                    x += length as i32;
                }
            }
        })
    });
    Ok(Sweep::new(field.dimensions(), limits, tiers).framed(field.sweep().frame))
}

/// The length and the number of each stretch of equal numbers in each run.
fn stretches(graph: &Graph, work: impl Fn(&Graph) -> Vec<u32>) -> Vec<(u32, u32)> {
    let numbers = work(graph);
    let of_runs = graph.runs.iter().flat_map(|(places, _)| numbers[places.clone()].chunk_by(|a, b| a == b));
    of_runs.map(|same| (same.len() as u32, same[0])).collect()
}
