//! A sweep cut into batches of tiers, which are worked on side by side.

use std::sync::Arc;

use crate::Result;
use crate::base::parallel;
use crate::field::tree::Tree;
use crate::field::{Sweep, Tier, sweep_axis};

/// So many changes take about a millisecond, and stay in the processor's cache. The cuts depend on the field
/// alone, so no result depends on the threads.
const BATCH_CHANGES: usize = 1 << 16;
/// The seam between two batches costs as much as a tier, and is joined on one thread. So a batch has this
/// many tiers, unless they are so large that it would pass `MOST_CHANGES`.
const FEWEST_TIERS: usize = 8;
const MOST_CHANGES: usize = FEWEST_TIERS * BATCH_CHANGES / 2;
/// A tier costs about as much as so many changes.
const TIER_CHANGES: usize = 8;

/// One or more tiers that follow each other.
pub(crate) struct Batch {
    /// The tier that holds up to the first. Before the field starts it is empty.
    pub before: Tier,
    pub tiers: Vec<Tier>,
}

impl Batch {
    /// How many changes its own tiers have.
    pub fn changes(&self) -> usize {
        self.tiers.iter().map(|tier| tier.section.len()).sum()
    }

    /// The tier before, and then the others.
    pub fn all_tiers(&self) -> impl Iterator<Item = &Tier> {
        std::iter::once(&self.before).chain(&self.tiers)
    }

    /// Each tier, after the one before it.
    pub fn pairs(&self) -> impl Iterator<Item = (&Tier, &Tier)> {
        self.all_tiers().zip(&self.tiers)
    }
}

impl Sweep {
    /// What `work` makes of each batch, in their order.
    pub(crate) fn map_batches<T: Send + 'static>(
        self,
        work: impl Fn(Batch) -> Result<T> + Send + Sync + 'static,
    ) -> impl Iterator<Item = Result<T>> + Send {
        let threads = self.limits.threads;
        parallel::map(self.batches(), threads, move |batch| work(batch?))
    }

    /// Like [`map_labels`](Self::map_labels) for numbers that keep unlike neighbours unlike, and 0 as it is. A section that
    /// nothing else holds is changed in place; within a batch, the sweep has let go of all but the last.
    pub(crate) fn renumbered(mut self, numbers: Arc<[u32]>) -> Self {
        let frame = self.frame.take();
        let (dimensions, limits) = (self.dimensions(), self.limits);
        let tiers = parallel::flattened(self.batches().map(|batch| batch.map(|batch| batch.tiers))).map(
            move |tier| {
                let mut tier = tier?;
                Arc::make_mut(&mut tier.section).renumber(&numbers);
                Ok(tier)
            },
        );
        Self::new(dimensions, limits, tiers).framed(frame)
    }

    pub(crate) fn batches(self) -> impl Iterator<Item = Result<Batch>> + Send {
        let mut last = Tier::new(i32::MIN, Tree::empty(sweep_axis(self.dimensions())));
        let mut rest = self.tiers();
        let mut next_batch = move || -> Result<Option<Batch>> {
            let mut tiers = Vec::new();
            let mut changes = 0;
            while changes < if tiers.len() < FEWEST_TIERS { MOST_CHANGES } else { BATCH_CHANGES }
                && let Some(tier) = rest.next()
            {
                changes += tiers.push_mut(tier?).section.len() + TIER_CHANGES;
            }
            let before = tiers.last().map(|tier| std::mem::replace(&mut last, tier.clone()));
            Ok(before.map(|before| Batch { before, tiers }))
        };
        std::iter::from_fn(move || next_batch().transpose())
    }
}
