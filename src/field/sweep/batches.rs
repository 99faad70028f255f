//! A sweep cut into batches of layers, which are worked on side by side.

use crate::Result;
use crate::base::parallel;
use crate::field::tree::Tree;
use crate::field::{Layer, Sweep, sweep_axis};

/// So many changes take about a millisecond, and stay in the processor's cache. The cuts depend on the field
/// alone, so no result depends on the threads.
const BATCH_CHANGES: usize = 1 << 16;
/// The seam between two batches costs as much as a layer, and is joined on one thread. So a batch has this
/// many layers, unless they are so large that it would pass `MOST_CHANGES`.
const FEWEST_LAYERS: usize = 8;
const MOST_CHANGES: usize = FEWEST_LAYERS * BATCH_CHANGES / 2;
/// A layer costs about as much as so many changes.
const LAYER_CHANGES: usize = 8;

/// One or more layers that follow each other.
pub(crate) struct Batch {
    /// The layer that holds up to the first. Before the field starts it is empty.
    pub before: Layer,
    pub layers: Vec<Layer>,
}

impl Batch {
    /// How many changes its own layers have.
    pub fn changes(&self) -> usize {
        self.layers.iter().map(|layer| layer.section.len()).sum()
    }

    /// The layer before, and then the others.
    pub fn all_layers(&self) -> impl Iterator<Item = &Layer> {
        std::iter::once(&self.before).chain(&self.layers)
    }

    /// Each layer, after the one before it.
    pub fn pairs(&self) -> impl Iterator<Item = (&Layer, &Layer)> {
        self.all_layers().zip(&self.layers)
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

    pub(crate) fn batches(self) -> impl Iterator<Item = Result<Batch>> + Send {
        let mut last = Layer::new(i32::MIN, Tree::empty(sweep_axis(self.dimensions())));
        let mut rest = self.layers();
        let mut next_batch = move || -> Result<Option<Batch>> {
            let mut layers = Vec::new();
            let mut changes = 0;
            while changes < if layers.len() < FEWEST_LAYERS { MOST_CHANGES } else { BATCH_CHANGES }
                && let Some(layer) = rest.next()
            {
                changes += layers.push_mut(layer?).section.len() + LAYER_CHANGES;
            }
            let before = layers.last().map(|layer| std::mem::replace(&mut last, layer.clone()));
            Ok(before.map(|before| Batch { before, layers }))
        };
        std::iter::from_fn(move || next_batch().transpose())
    }
}
