//! A row that is changed in place, and the choice of when that pays.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::steps::Step;
use crate::field::BEYOND;
use crate::field::tree::merge::{merge, overlay_rows};
use crate::field::tree::{Builder, Change, Tree, runs};
use crate::{Limits, Result};

/// A row that is changed in two moves: it [expects](Self::expect) a step, and then [takes](Self::advance) it.
///
/// It keeps all its buffers, since a step of a few vertices would spend most of its time on new ones.
pub(super) struct OrderedRow {
    /// The value that starts at each place. Neighbours differ, and all before the first is background.
    values: BTreeMap<i32, i64>,
    /// What the expected step adds.
    gain: Builder,
    /// The changes of one span, from the last to the first, which takes only one search.
    found: Vec<Change>,
    out: Builder,
    /// The last parts that were handed out. Their buffers serve again once nobody else holds them.
    before: Arc<Tree>,
    after: Arc<Tree>,
}

impl OrderedRow {
    pub fn of(row: &Tree, limits: Limits) -> Self {
        Self {
            values: row.changes().iter().map(|&Change { x, value }| (x, value)).collect(),
            gain: Builder::new(1, limits),
            found: Vec::new(),
            out: Builder::new(1, limits),
            before: Tree::empty(1).into(),
            after: Tree::empty(1).into(),
        }
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    pub fn whole(&mut self) -> Result<Tree> {
        self.values.iter().for_each(|(&x, &value)| self.out.change(x, value));
        self.out.take()
    }

    /// Notes a step, and lists the spans that it changes, each with a cell more at either end.
    pub fn expect(&mut self, step: &Step, spans: &mut Vec<Range<i64>>) -> Result<()> {
        match step {
            Step::Section(tier) => {
                let old = self.whole()?;
                merge(tier.section.root(), old.root(), &mut self.gain, &mut i64::wrapping_sub)?;
            }
            Step::Vertices(_, vertices) => self.gain.running_sum(vertices.changes()),
        }
        spans.extend(runs(self.gain.tree().changes()).map(|(span, _)| widened(span)));
        Ok(())
    }

    /// Takes the expected step, if there is one, and gives the row before and after it, with background outside
    /// these spans. They are [tidy](tidy_spans), and cover the step's own.
    pub fn advance(&mut self, spans: &[Range<i64>]) -> Result<[Arc<Tree>; 2]> {
        spans.iter().for_each(|span| self.copy_span(span));
        self.out.take_into(Arc::make_mut(&mut self.before))?;
        if self.gain.tree().is_empty() {
            return Ok([self.before.clone(), self.before.clone()]);
        }
        merge(self.before.root(), self.gain.tree().root(), &mut self.out, &mut i64::wrapping_add)?;
        self.out.take_into(Arc::make_mut(&mut self.after))?;
        self.gain.clear();
        self.store();
        Ok([self.before.clone(), self.after.clone()])
    }

    fn copy_span(&mut self, span: &Range<i64>) {
        let first = span.start as i32;
        let last = i32::try_from(span.end - 1).unwrap_or(i32::MAX);
        for (&x, &value) in self.values.range(..=last).rev() {
            self.found.push(Change { x: x.max(first), value });
            if x <= first {
                break;
            }
        }
        self.found.drain(..).rev().for_each(|change| self.out.change(change.x, change.value));
        if let Some(end) = last.checked_add(1) {
            self.out.change(end, 0);
        }
    }

    /// Puts `after` in the place of `before`. They agree at both ends of each span, so those need no care.
    fn store(&mut self) {
        let mut last = (0, 0);
        overlay_rows(self.before.changes(), self.after.changes(), |x, old, new| {
            if new == last.1 {
                self.values.remove(&x);
            } else if new != old || old == last.0 {
                self.values.insert(x, new);
            }
            last = (old, new);
        });
    }
}

/// The span with a cell more at either end, where there is one.
fn widened(span: Range<i64>) -> Range<i64> {
    (span.start - 1).max(i32::MIN.into())..(span.end + 1).min(BEYOND)
}

/// Sorts spans, and joins those that touch.
pub(crate) fn tidy_spans(spans: &mut Vec<Range<i64>>) {
    spans.sort_unstable_by_key(|span| span.start);
    spans.dedup_by(|next, kept| {
        let touches = next.start <= kept.end;
        if touches {
            kept.end = kept.end.max(next.end);
        }
        touches
    });
}

/// Allows whole rows for as long as they cost no more than a constant times what changes in them.
#[derive(Default)]
pub(crate) struct Budget {
    credit: usize,
    has_run_out: bool,
}

impl Budget {
    /// A change in place costs about as much as so many changes of a whole row.
    pub const PAY: usize = 32;
    /// Whole rows start again once so many are paid for, which covers the change of form.
    const RESERVE: usize = 16;

    /// Whether a row of this width is to be made whole, where `work` would be done in place.
    pub fn allows(&mut self, work: usize, width: usize) -> bool {
        self.credit += Self::PAY * work;
        self.has_run_out = self.credit < if self.has_run_out { Self::RESERVE * width } else { width };
        self.credit = self.credit.saturating_sub(width);
        !self.has_run_out
    }
}
