//! Runs of one row that may overlap, found by the spans that they meet.

use std::collections::BTreeMap;
use std::ops::Range;

/// A run, with the rank of its object.
pub(super) type Ranked = (usize, Range<i64>);

/// For each power of two, the runs that are up to so long and more than half of it: their ends, by start and rank.
///
/// One that meets a span starts less than that power before it. Those that start so near and fall short overlap each
/// other, so they are few unless objects lie deep.
#[derive(Default)]
pub(super) struct OpenRuns(BTreeMap<i64, BTreeMap<(i64, usize), i64>>);

impl OpenRuns {
    fn like(&mut self, run: &Range<i64>) -> &mut BTreeMap<(i64, usize), i64> {
        self.0.entry(((run.end - run.start) as u64).next_power_of_two() as i64).or_default()
    }

    pub fn insert(&mut self, (rank, run): &Ranked) {
        self.like(run).insert((run.start, *rank), run.end);
    }

    pub fn remove(&mut self, (rank, run): &Ranked) {
        self.like(run).remove(&(run.start, *rank));
    }

    /// The parts of the runs that lie in these spans.
    pub fn within(&self, spans: &[Range<i64>]) -> Vec<Ranked> {
        let mut parts = Vec::new();
        for span in spans {
            for (longest, runs) in &self.0 {
                let near =
                    runs.range((span.start - longest, 0)..).take_while(|((start, _), _)| *start < span.end);
                for (&(start, rank), &end) in near.filter(|&(_, &end)| end > span.start) {
                    parts.push((rank, start.max(span.start)..end.min(span.end)));
                }
            }
        }
        parts
    }
}
