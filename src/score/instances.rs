//! Labels as instances: which of one field's are which of the other's.
//!
//! All scores come from the table of the pairs of labels that overlap, so memory follows those, not their
//! product.

use super::assignment::{Edge, best_pairs};
use crate::base::order::Order;
use crate::ops::for_each_overlap;
use crate::{Error, Field, Result, Sweep};

/// How the instances of a reference and of another field overlap.
#[derive(Clone, Debug)]
pub struct Instances {
    sides: [Side; 2],
    /// Each two values that share cells, rising, and how many cells that is.
    table: Vec<([i64; 2], f64)>,
}

/// The labels of one field, rising, and the cells of each.
#[derive(Clone, Debug)]
struct Side {
    labels: Vec<i64>,
    cells: Vec<f64>,
}

impl Side {
    fn of(parts: impl Iterator<Item = (i64, f64)>) -> Self {
        let mut parts: Vec<(i64, f64)> = parts.collect();
        parts.order_by_key(|&(label, _)| label);
        let sum = |same: &[(i64, f64)]| (same[0].0, same.iter().map(|(_, cells)| cells).sum::<f64>());
        let (labels, cells) = parts.chunk_by(|a, b| a.0 == b.0).map(sum).unzip();
        Self { labels, cells }
    }

    fn sizes(&self) -> impl Iterator<Item = (i64, f64)> {
        self.labels.iter().copied().zip(self.cells.iter().copied())
    }

    fn place_of(&self, label: i64) -> usize {
        self.labels.partition_point(|&other| other < label)
    }
}

/// An instance of the reference, and its partner.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pair {
    /// Its label in the reference.
    pub a: i64,
    /// Its label in the other field.
    pub b: i64,
    /// Their intersection over their union.
    pub iou: f64,
}

/// The pairs at one threshold. A score that is 0/0 is NaN.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Matching {
    /// The true positives, in rising order of the reference's label.
    pub pairs: Vec<Pair>,
    /// The false negatives: the reference's labels that have no partner, rising.
    pub missed: Vec<i64>,
    /// The false positives: the other field's labels that have none.
    pub spurious: Vec<i64>,
}

impl Instances {
    /// Tabulates two finite fields, in one pass.
    pub fn of(reference: Sweep, other: Sweep) -> Result<Self> {
        let limits = reference.limits;
        let mut table = foldhash::HashMap::<(i64, i64), f64>::default();
        for_each_overlap(reference, other, |a, b, cells| {
            if limits.check_vertices(table.len()).is_ok() {
                *table.entry((a, b)).or_default() += cells.to_f64();
            }
        })?;
        limits.check_vertices(table.len())?;
        let mut table: Vec<([i64; 2], f64)> =
            table.into_iter().map(|((a, b), cells)| ([a, b], cells)).collect();
        table.sort_unstable_by_key(|&(labels, _)| labels);
        let side = |side: usize| {
            Side::of(
                table.iter().map(|(labels, cells)| (labels[side], *cells)).filter(|&(label, _)| label != 0),
            )
        };
        Ok(Self { sides: [side(0), side(1)], table })
    }

    /// Tabulates instances that may overlap, of which each lies whole in one [sheet](crate::ops::sheets) of its
    /// side. The result is only for pairing them.
    pub(crate) fn of_sheets([ours, theirs]: &[Vec<Field>; 2]) -> Result<Self> {
        let mut table = Vec::new();
        let mut sides = [Vec::new(), Vec::new()];
        for (row, a) in ours.iter().enumerate() {
            for (column, b) in theirs.iter().enumerate() {
                let part = Self::of(a.sweep(), b.sweep())?;
                table.extend(part.table);
                for (side, is_new) in [column == 0, row == 0].into_iter().enumerate() {
                    sides[side].extend(part.sides[side].sizes().filter(|_| is_new));
                }
            }
        }
        table.sort_by_key(|&(labels, _)| labels);
        Ok(Self { sides: sides.map(|sizes| Side::of(sizes.into_iter())), table })
    }

    /// The labels of the reference, or of the other field.
    pub(crate) fn labels(&self, side: usize) -> &[i64] {
        &self.sides[side].labels
    }

    /// Each two instances that meet, and the share of the second that lies in the first.
    pub(crate) fn shares(&self) -> impl Iterator<Item = ([i64; 2], f64)> {
        let theirs = &self.sides[1];
        let between_labels = self.table.iter().filter(|(labels, _)| !labels.contains(&0));
        between_labels.map(|&([a, b], both)| ([a, b], both / theirs.cells[theirs.place_of(b)]))
    }

    /// Keeps the labels of each side that are instances, and lets only some pair. The result is only for that.
    pub(crate) fn retain(
        &mut self,
        is_instance: impl Fn(usize, i64) -> bool,
        may_pair: impl Fn([i64; 2]) -> bool,
    ) {
        self.table.retain(|&([a, b], _)| is_instance(0, a) && is_instance(1, b) && may_pair([a, b]));
        for (index, side) in self.sides.iter_mut().enumerate() {
            *side = Side::of(side.sizes().filter(|&(label, _)| is_instance(index, label)));
        }
    }

    /// How many instances the reference has, and how many the other field.
    pub fn counts(&self) -> [usize; 2] {
        self.sides.each_ref().map(|side| side.labels.len())
    }

    /// Pairs them one to one where their IoU is at least this, which must be above 0: the most pairs, and
    /// then the greatest sum.
    pub fn matched(&self, least_iou: f64) -> Result<Matching> {
        if !(least_iou > 0.0 && least_iou <= 1.0) {
            return Err(Error::option("iou", format!("must be above 0 and at most 1, not {least_iou}")));
        }
        let [ours, theirs] = &self.sides;
        let edge = |&([a, b], both): &([i64; 2], f64)| {
            let row = ours.place_of(a);
            let column = theirs.place_of(b);
            (row, column, both / (ours.cells[row] + theirs.cells[column] - both))
        };
        let between_labels = self.table.iter().filter(|(labels, _)| !labels.contains(&0));
        let edges: Vec<Edge> = between_labels.map(edge).filter(|&(.., iou)| iou >= least_iou).collect();
        let mut unpaired = self.sides.each_ref().map(|side| side.labels.clone());
        let pair = |index: usize| {
            let (row, column, iou) = edges[index];
            Pair {
                a: std::mem::take(&mut unpaired[0][row]),
                b: std::mem::take(&mut unpaired[1][column]),
                iou,
            }
        };
        let pairs =
            best_pairs(&edges, ours.labels.len(), theirs.labels.len()).into_iter().map(pair).collect();
        let [missed, spurious] =
            unpaired.map(|labels| labels.into_iter().filter(|&label| label != 0).collect());
        Ok(Matching { pairs, missed, spurious })
    }

    /// How much the other field splits the reference's instances: H(B | A), in bits. Like
    /// [`merge`](Self::merge) and [`rand_error`](Self::rand_error), it is over the cells where the reference
    /// has a label, and the other field's background counts as one label.
    pub fn split(&self) -> f64 {
        (self.spread() - spread_of(self.within(0).cells.into_iter())) / -self.cells()
    }

    /// How much it merges them: H(A | B), in bits.
    pub fn merge(&self) -> f64 {
        (self.spread() - spread_of(self.within(1).cells.into_iter())) / -self.cells()
    }

    /// The adapted Rand error, as scikit-image has it.
    pub fn rand_error(&self) -> f64 {
        let pairs_within = |cells: f64| cells * (cells - 1.0);
        let in_both: f64 = self.labelled().map(|&(_, cells)| pairs_within(cells)).sum();
        let [in_a, in_b] =
            [0, 1].map(|side| self.within(side).cells.into_iter().map(pairs_within).sum::<f64>());
        1.0 - 2.0 * in_both / (in_a + in_b)
    }

    fn labelled(&self) -> impl Iterator<Item = &([i64; 2], f64)> {
        self.table.iter().filter(|([a, _], _)| *a != 0)
    }

    /// The values of one side, where the reference has a label.
    fn within(&self, side: usize) -> Side {
        Side::of(self.labelled().map(|(labels, cells)| (labels[side], *cells)))
    }

    fn cells(&self) -> f64 {
        self.sides[0].cells.iter().sum()
    }

    fn spread(&self) -> f64 {
        spread_of(self.labelled().map(|&(_, cells)| cells))
    }
}

/// The sum of n·log₂ n. Conditional entropies are differences of these, over the number of cells.
fn spread_of(counts: impl Iterator<Item = f64>) -> f64 {
    counts.map(|count| count * count.log2()).sum()
}

impl Matching {
    /// True positives, false positives and false negatives.
    fn counts(&self) -> [f64; 3] {
        [self.pairs.len(), self.spurious.len(), self.missed.len()].map(|count| count as f64)
    }

    /// The share of the other field's instances that have a partner.
    pub fn precision(&self) -> f64 {
        let [pairs, spurious, _] = self.counts();
        pairs / (pairs + spurious)
    }

    /// The share of the reference's instances that have one.
    pub fn recall(&self) -> f64 {
        let [pairs, _, missed] = self.counts();
        pairs / (pairs + missed)
    }

    /// The harmonic mean of those two.
    pub fn f1(&self) -> f64 {
        let [pairs, spurious, missed] = self.counts();
        2.0 * pairs / (2.0 * pairs + spurious + missed)
    }

    /// "Average precision" as nucleus challenges have it: the pairs, over those and all that are unpaired.
    pub fn ap(&self) -> f64 {
        let [pairs, spurious, missed] = self.counts();
        pairs / (pairs + spurious + missed)
    }

    /// Segmentation quality: the pairs' mean IoU.
    pub fn sq(&self) -> f64 {
        self.pairs.iter().map(|pair| pair.iou).sum::<f64>() / self.pairs.len() as f64
    }

    /// Panoptic quality: [`sq`](Self::sq) times [`f1`](Self::f1), or 0 with no pair.
    pub fn pq(&self) -> f64 {
        if self.pairs.is_empty() { 0.0 } else { self.sq() * self.f1() }
    }
}
