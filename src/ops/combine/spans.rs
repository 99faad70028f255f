//! Painting in 2-D that visits only the spans of a row where runs end or begin.

use std::collections::BTreeSet;
use std::ops::Range;

use super::open_runs::{OpenRuns, Ranked};
use crate::field::tree::Builder;
use crate::field::{Differences, Step, tidy_spans};
use crate::{Limits, Result};

/// Hears of each run that starts where others are open: its object's rank, and theirs.
pub(super) trait Meet: FnMut(usize, &BTreeSet<usize>) + Send {}

impl<F: FnMut(usize, &BTreeSet<usize>) + Send> Meet for F {}

pub(super) struct SpanPainter {
    open: OpenRuns,
    /// The spans that change, and their cells on both sides of the change.
    spans: Vec<Range<i64>>,
    before: Builder,
    after: Builder,
    differences: Differences,
}

impl SpanPainter {
    /// It starts from a row that has these runs.
    pub fn new(runs: &[Ranked], limits: Limits) -> Self {
        let mut open = OpenRuns::default();
        runs.iter().for_each(|run| open.insert(run));
        Self {
            open,
            spans: Vec::new(),
            before: Builder::new(1, limits),
            after: Builder::new(1, limits),
            differences: Differences::new(1, limits),
        }
    }

    /// What changes at the row where some runs give way to others, if anything does.
    pub fn step(
        &mut self,
        y: i32,
        [ended, begun]: [&[Ranked]; 2],
        labels: &[i64],
        meet: &mut dyn Meet,
    ) -> Result<Option<Step>> {
        ended.iter().for_each(|run| self.open.remove(run));
        self.spans.clear();
        self.spans.extend(ended.iter().chain(begun).map(|(_, run)| run.clone()));
        tidy_spans(&mut self.spans);
        let staying = self.open.within(&self.spans);
        begun.iter().for_each(|run| self.open.insert(run));

        self.before.clear();
        self.after.clear();
        merge_runs(staying.iter().chain(ended).cloned(), labels, &mut self.before, &mut |_, _| {});
        merge_runs(staying.iter().chain(begun).cloned(), labels, &mut self.after, meet);
        let vertices = self.differences.vertices_between(self.before.tree(), self.after.tree())?;
        Ok((!vertices.is_empty()).then(|| Step::Vertices(y, vertices.into())))
    }
}

/// Paints runs that may overlap into the open row.
pub(super) fn merge_runs(
    runs: impl Iterator<Item = Ranked>,
    labels: &[i64],
    out: &mut Builder,
    meet: &mut dyn Meet,
) {
    let mut runs = runs.peekable();
    let Some(first) = runs.next() else { return };
    if runs.peek().is_none() {
        let (rank, run) = first;
        out.change(run.start as i32, labels[rank]);
        return out.change(run.end as i32, 0);
    }
    // At one place, runs end before others start.
    let mut ends: Vec<(i32, bool, usize)> = Vec::new();
    for (rank, run) in std::iter::once(first).chain(runs) {
        ends.extend([(run.start as i32, true, rank), (run.end as i32, false, rank)]);
    }
    ends.sort_unstable();
    let mut open = BTreeSet::new();
    for same in ends.chunk_by(|a, b| a.0 == b.0) {
        for &(_, starts, rank) in same {
            if starts {
                meet(rank, &open);
                open.insert(rank);
            } else {
                open.remove(&rank);
            }
        }
        out.change(same[0].0, open.first().map_or(0, |&winner| labels[winner]));
    }
}
