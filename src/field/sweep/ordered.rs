//! A row that is changed in place, and the choice of when that pays.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::field::BEYOND;
use crate::field::tree::{Builder, Change, Tree};
use crate::{Limits, Result};

/// All of a row.
pub(crate) const EVERYWHERE: Range<i64> = i32::MIN as i64..BEYOND;

/// The value that starts at each place. Neighbours differ, and all before the first is background.
pub(super) struct OrderedRow(BTreeMap<i64, i64>);

impl OrderedRow {
    pub fn of(row: &Tree) -> Self {
        Self(row.changes().iter().map(|&Change { x, value }| (x.into(), value)).collect())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    fn value_at(&self, x: i64) -> i64 {
        self.0.range(..=x).next_back().map_or(0, |(_, &value)| value)
    }

    /// Adds to each cell of a span, wrapping as weights do.
    pub fn add(&mut self, span: Range<i64>, amount: i64) {
        let before = self.value_at(span.start - 1);
        let after = self.value_at(span.end);
        let first = self.0.entry(span.start).or_insert(before).wrapping_add(amount);
        let mut last = first;
        for (_, value) in self.0.range_mut(span.clone()) {
            last = value.wrapping_add(amount);
            *value = last;
        }
        if first == before {
            self.0.remove(&span.start);
        }
        if last == after || span.end == BEYOND {
            self.0.remove(&span.end);
        } else {
            self.0.insert(span.end, after);
        }
    }

    /// The row with background outside these spans, which are [`apart`].
    pub fn within(&self, spans: &[Range<i64>], limits: Limits) -> Result<Tree> {
        Builder::build(1, limits, |out| {
            for span in spans {
                out.change(span.start as i32, self.value_at(span.start));
                self.0.range(span.start + 1..span.end).for_each(|(&x, &value)| out.change(x as i32, value));
                if span.end != BEYOND {
                    out.change(span.end as i32, 0);
                }
            }
            Ok(())
        })
    }
}

/// The same cells as rising spans that do not touch.
pub(crate) fn apart(spans: impl Iterator<Item = Range<i64>>) -> Vec<Range<i64>> {
    let mut spans: Vec<_> = spans.collect();
    spans.sort_unstable_by_key(|span| span.start);
    spans.dedup_by(|next, kept| {
        let touches = next.start <= kept.end;
        if touches {
            kept.end = kept.end.max(next.end);
        }
        touches
    });
    spans
}

/// Allows whole rows for as long as they cost no more than a constant times what changes in them.
#[derive(Default)]
pub(crate) struct Budget {
    credit: usize,
    has_run_out: bool,
}

impl Budget {
    /// A change in place costs about as much as so many changes of a whole row.
    const PAY: usize = 32;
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
