//! Items that each cover a range, sorted into the stretches between the ends of all the ranges.
//!
//! It is a counting sort, so items keep their order within a stretch. The cost is the number of pairs of an
//! item and a stretch that it covers, whatever their coordinates.

use std::ops::Range;

use crate::{Limits, Result};

/// Ends are ranked by a table where it needs at most so many entries for each item. Past that, sorting is
/// quicker.
const TABLE_ENTRIES: usize = 16;

pub(super) struct Buckets<T> {
    unsorted: Vec<(Range<i64>, T)>,
    /// Where each stretch starts. The last has no items.
    cuts: Vec<i64>,
    /// For each stretch, where its items end.
    ends: Vec<usize>,
    items: Vec<T>,
    ranks: Vec<u32>,
}

impl<T: Copy> Buckets<T> {
    pub fn new() -> Self {
        Self {
            unsorted: Vec::new(),
            cuts: Vec::new(),
            ends: Vec::new(),
            items: Vec::new(),
            ranks: Vec::new(),
        }
    }

    #[inline]
    pub fn add(&mut self, range: Range<i64>, item: T) {
        self.unsorted.push((range, item));
    }

    /// Replaces the stretches by those of the items that were added since the last call.
    pub fn sort(&mut self, limits: Limits) -> Result<()> {
        self.cuts.clear();
        self.ends.clear();
        let Some(&(_, filler)) = self.unsorted.first() else { return Ok(()) };
        self.rank_ends();
        let total = self.make_room();
        limits.check_vertices(total)?;
        if self.items.len() < total {
            self.items.resize(total, filler);
        }
        for (ranks, item) in self.unsorted.drain(..) {
            for end in &mut self.ends[ranks.start as usize..ranks.end as usize] {
                self.items[*end] = item;
                *end += 1;
            }
        }
        Ok(())
    }

    /// The start of each stretch, rising, with the items that cover it.
    pub fn iter(&self) -> impl Iterator<Item = (i64, &[T])> {
        let mut start = 0;
        let stretches = self.cuts.iter().zip(&self.ends);
        stretches.map(move |(&at, &end)| (at, &self.items[std::mem::replace(&mut start, end)..end]))
    }

    /// Finds the cuts, and turns each range of coordinates into one of stretches.
    fn rank_ends(&mut self) {
        let Self { unsorted, cuts, ranks, .. } = self;
        let (low, high) = unsorted.iter().fold((i64::MAX, i64::MIN), |(low, high), (range, _)| {
            (low.min(range.start), high.max(range.end))
        });
        if high - low > (TABLE_ENTRIES * unsorted.len()) as i64 {
            cuts.extend(unsorted.iter().flat_map(|(range, _)| [range.start, range.end]));
            cuts.sort_unstable();
            cuts.dedup();
            let rank = |at: i64| cuts.partition_point(|&cut| cut < at) as i64;
            unsorted.iter_mut().for_each(|(range, _)| *range = rank(range.start)..rank(range.end));
            return;
        }
        let place = |at: i64| (at - low) as usize;
        ranks.clear();
        ranks.resize(place(high) + 1, 0);
        for (range, _) in unsorted.iter() {
            ranks[place(range.start)] = 1;
            ranks[place(range.end)] = 1;
        }
        for (at, rank) in (low..).zip(ranks.iter_mut()).filter(|(_, mark)| **mark != 0) {
            *rank = cuts.len() as u32;
            cuts.push(at);
        }
        let rank = |at: i64| i64::from(ranks[place(at)]);
        unsorted.iter_mut().for_each(|(range, _)| *range = rank(range.start)..rank(range.end));
    }

    /// Sets the end of each stretch to the place of its first item, and gives the number of places.
    fn make_room(&mut self) -> usize {
        // First each entry is how many more items cover its stretch than the one before, which may be
        // negative.
        self.ends.resize(self.cuts.len(), 0);
        for (ranks, _) in &self.unsorted {
            self.ends[ranks.start as usize] = self.ends[ranks.start as usize].wrapping_add(1);
            self.ends[ranks.end as usize] = self.ends[ranks.end as usize].wrapping_sub(1);
        }
        let mut covering = 0usize;
        let mut total = 0;
        for end in &mut self.ends {
            covering = covering.wrapping_add(*end);
            *end = total;
            total += covering;
        }
        total
    }
}
