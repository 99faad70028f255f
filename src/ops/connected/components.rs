//! Numbering and filtering of connected regions. The input is read once; memory follows its vertices.

use std::cmp::Reverse;
use std::sync::Arc;

use super::links::{Neighbours, Pieces, find_regions};
use crate::base::order::Order;
use crate::field::tree::runs;
use crate::field::{Frame, ValueRange};
use crate::ops::{Connectivity, Section, Separate};
use crate::{Count, Error, Field, Result, Sweep};

/// Which regions [`components`] finds and keeps.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ComponentOptions {
    /// Which cells are joined, if their labels are equal.
    pub connectivity: Connectivity,
    /// Drop the regions that have fewer cells.
    pub min_size: u64,
    /// Then keep only so many of the largest; on a tie, the earlier.
    pub largest: Option<usize>,
    /// Count the largest within each label.
    pub per_label: bool,
    /// Regions never join along these axes, nor along those of channels and layers. Each section is then
    /// numbered in turn, and has its own neighbours and its own largest.
    pub separate: Separate,
    /// The field is 2-D, and its odd rows lie half a cell to the right, so each cell has six neighbours
    /// whatever the connectivity.
    pub triangular: bool,
}

impl ComponentOptions {
    fn neighbours(&self, dimensions: usize) -> Result<Neighbours> {
        match (self.triangular, dimensions) {
            (false, _) => self.connectivity.rank(dimensions).map(Neighbours::Rank),
            (true, 2) => Ok(Neighbours::Triangular),
            (true, found) => Err(Error::Dimensions { work: "the triangular grid", needed: 2, found }),
        }
    }
}

/// The connected regions of a field that passed the filters, in scan order of their first cells.
#[derive(Clone, Debug)]
pub struct Components {
    pieces: Field,
    /// For each piece, the number of its component, or 0.
    numbers: Arc<[u32]>,
    labels: Vec<i64>,
}

/// Finds the connected regions of equal label in a finite field.
pub fn components(sweep: Sweep, options: &ComponentOptions) -> Result<Components> {
    let separate = options.separate.and(Separate::of(&sweep));
    if separate.is_empty() {
        return find(sweep, options);
    }
    options.neighbours(separate.section_dimensions(&sweep)?)?;
    in_sections(sweep, separate, |section| find(section, options))
}

/// What `find` makes of each section, numbered in turn.
fn in_sections(
    sweep: Sweep,
    separate: Separate,
    find: impl Fn(Sweep) -> Result<Components>,
) -> Result<Components> {
    let dimensions = sweep.dimensions();
    let limits = sweep.limits;
    let frame = sweep.frame.clone();
    let mut sections = Vec::new();
    let mut labels = Vec::new();
    for section in separate.sections(sweep)? {
        let Section { at, sweep } = section?;
        let found = find(sweep.framed(None))?;
        let earlier = labels.len() as i64;
        sections.push((at, found.numbered().map_labels(move |number| earlier + number).hold()?));
        labels.extend(found.labels);
        limits.check_vertices(labels.len())?;
    }
    let pieces = separate.stack(&sections, dimensions, limits)?.framed(frame).hold()?;
    Ok(Components { pieces, numbers: (0..=labels.len() as u32).collect(), labels })
}

fn find(sweep: Sweep, options: &ComponentOptions) -> Result<Components> {
    let neighbours = options.neighbours(sweep.dimensions())?;
    let pieces = find_regions(sweep, neighbours)?;
    let mut survivors: Vec<usize> = (1..pieces.labels.len()).collect();
    if options.min_size > 1 || options.largest.is_some() {
        let sizes = pieces.sizes()?;
        survivors.retain(|&region| sizes[region] >= options.min_size.into());
        if let Some(count) = options.largest {
            let group = |region: usize| if options.per_label { pieces.labels[region] } else { 0 };
            survivors = largest(survivors, count, |&region| (group(region), sizes[region]));
        }
    }
    let mut numbers = vec![0; pieces.labels.len()];
    survivors.iter().zip(1..).for_each(|(&region, number)| numbers[region] = number);
    Ok(Components {
        numbers: pieces.regions.iter().map(|&region| numbers[region as usize]).collect(),
        labels: survivors.iter().map(|&region| pieces.labels[region]).collect(),
        pieces: pieces.field,
    })
}

/// So many of the largest of each group, in their old order; on a tie, the earlier.
pub(crate) fn largest<T, G: Ord>(
    all: Vec<T>,
    count: usize,
    group_and_size: impl Fn(&T) -> (G, Count),
) -> Vec<T> {
    let standing = |(index, item)| {
        let (group, size) = group_and_size(item);
        (group, Reverse(size), index)
    };
    let mut standings: Vec<_> = all.iter().enumerate().map(standing).collect();
    standings.sort_unstable();
    let mut is_kept = vec![false; all.len()];
    for group in standings.chunk_by(|a, b| a.0 == b.0) {
        group.iter().take(count).for_each(|&(.., index)| is_kept[index] = true);
    }
    all.into_iter().zip(is_kept).filter_map(|(item, is_kept)| is_kept.then_some(item)).collect()
}

impl Pieces {
    /// The number of cells of each region.
    pub(crate) fn sizes(&self) -> Result<Vec<Count>> {
        let mut sizes = vec![Count::default(); self.labels.len()];
        self.field.sweep().for_each_row(|extent, row| {
            let rows = extent.rows();
            for (run, piece) in runs(row) {
                sizes[self.regions[piece as usize] as usize] += rows.times((run.end - run.start) as u64);
            }
        })?;
        Ok(sizes)
    }
}

impl Components {
    /// Each label of each section as one, whether or not it is connected. They come in rising order.
    pub(crate) fn of_labels(sweep: Sweep, separate: Separate) -> Result<Self> {
        let whole = |sweep: Sweep| {
            let field = sweep.finite().hold()?;
            let labels = field.labels()?;
            let numbers: foldhash::HashMap<i64, i64> = labels.iter().copied().zip(1..).collect();
            let pieces = field.sweep().map_labels(move |label| numbers[&label]).hold()?;
            Ok(Self { pieces, numbers: (0..=labels.len() as u32).collect(), labels })
        };
        let separate = separate.and(Separate::of(&sweep));
        if separate.is_empty() { whole(sweep) } else { in_sections(sweep, separate, whole) }
    }

    /// Keeps those with these numbers, and numbers them anew in this order.
    pub(crate) fn keep(&mut self, kept: impl Iterator<Item = usize>) {
        let mut new = vec![0; self.len() + 1];
        let mut labels = Vec::new();
        for old in kept {
            labels.push(self.labels[old - 1]);
            new[old] = labels.len() as u32;
        }
        self.numbers = self.numbers.iter().map(|&old| new[old as usize]).collect();
        self.labels = labels;
    }

    /// Numbers them as a scan would meet them that runs through up to three axes in this order, the fastest first.
    pub(crate) fn number_along(&mut self, order: &[usize]) -> Result<()> {
        // A cell's place in that scan is one number, with the 32 bits of each coordinate as a digit.
        let digit = |axis| 32 * order.iter().position(|&other| other == axis).unwrap_or(0);
        let x_digit = 1i128 << digit(0);
        let mut firsts = vec![i128::MAX; self.len() + 1];
        self.pieces.sweep().for_each_row(|extent, row| {
            let start: i128 = (1..order.len()).map(|axis| i128::from(extent.min[axis]) << digit(axis)).sum();
            for change in row {
                let first = &mut firsts[self.numbers[change.value as usize] as usize];
                *first = (*first).min(start + i128::from(change.x) * x_digit);
            }
        })?;
        let mut numbers: Vec<usize> = (1..firsts.len()).collect();
        numbers.order_by_key(|&number| firsts[number]);
        self.keep(numbers.into_iter());
        Ok(())
    }

    /// Whether the input had no label at all.
    pub(crate) fn had_none(&self) -> bool {
        self.pieces.is_empty() && self.numbers.len() == 1
    }

    /// How many there are.
    pub fn len(&self) -> usize {
        self.labels.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.labels.is_empty()
    }

    /// The label that each had in the input.
    pub fn labels(&self) -> &[i64] {
        &self.labels
    }

    /// The field in which they are numbered 1, 2 and so on.
    pub fn numbered(&self) -> Sweep {
        let numbers = self.numbers.clone();
        let pieces = self.pieces.last_sweep();
        let mut sweep = match numbers[1..].contains(&0) || pieces.may_be_bars() {
            true => pieces.map_labels(move |piece| numbers[piece as usize].into()),
            false => pieces.renumbered(numbers),
        };
        sweep.frame = sweep.frame.map(Frame::relabelled);
        sweep.valued(ValueRange::of([self.len() as i64]))
    }

    /// The field in which they keep their labels.
    pub fn labelled(&self) -> Sweep {
        let label = |&number: &u32| number.checked_sub(1).map_or(0, |index| self.labels[index as usize]);
        let labels: Vec<i64> = self.numbers.iter().map(label).collect();
        let values = ValueRange::of(self.labels.iter().copied());
        self.pieces.last_sweep().map_labels(move |piece| labels[piece as usize]).valued(values)
    }
}
