//! Connected regions of equal label, found on runs (after Pérez-Aguila, "Efficient boundary extraction from
//! orthogonal pseudo-polytopes", section 4, with union-find for its all-pairs tests).
//!
//! A run of a section is a box. Two boxes are neighbours if they overlap on all axes but a few, and touch on
//! those. Only adjacent stretches can, so the search is a merge along each axis in turn.
//!
//! Batches of sections are linked side by side. Their regions are the pieces, which are then joined at the
//! seams.

mod crowded;

use std::hint::select_unpredictable;
use std::sync::Arc;

use super::disjoint_sets::DisjointSets;
use crate::field::tree::{Change, Node};
use crate::field::{Batch, Holder, Tier};
use crate::{Field, Result, Sweep};

/// A field whose regions are cut into pieces, and which region each piece belongs to.
pub(crate) struct Pieces {
    /// The value of a cell is the number of its piece, from 1.
    pub field: Field,
    /// For each piece, its region: from 1, in scan order of their first cells. Background is 0 in both.
    pub regions: Vec<u32>,
    /// For each region, its label.
    pub labels: Vec<i64>,
}

/// Which cells are neighbours.
#[derive(Clone, Copy)]
pub(crate) enum Neighbours {
    /// Those that differ, by 1, on at most so many axes.
    Rank(usize),
    /// In 2-D, those that touch once the odd rows have moved half a cell to the right.
    Triangular,
}

pub(crate) fn find_regions(sweep: Sweep, neighbours: Neighbours) -> Result<Pieces> {
    let limits = sweep.limits;
    let mut holder = Holder::new(sweep.dimensions(), sweep.frame.clone(), limits);
    let mut seams = Linker::new();
    for linked in sweep.finite().map_batches(move |batch| Ok(link_batch(batch, neighbours))) {
        let Linked { batch, mut pieces, labels } = linked?;
        let earlier = seams.sets.len() as u32 - 1;
        limits.check_vertices(earlier as usize + labels.len())?;
        labels[1..].iter().for_each(|&label| _ = seams.add_piece(label));
        pieces.iter_mut().for_each(|piece| *piece += select_unpredictable(*piece == 0, 0, earlier));

        let first = &batch.tiers[0];
        seams.pieces = pieces[..first.section.len()].to_vec();
        seams.link_tiers(&batch.before, first, neighbours);
        let mut rest = &pieces[..];
        for mut tier in batch.tiers {
            let own = rest.split_off(..tier.section.len()).expect("each change has a piece");
            Arc::make_mut(&mut tier.section).set_values(own.iter().map(|&piece| piece.into()));
            if rest.is_empty() {
                seams.earlier = own.to_vec();
            }
            holder.push(tier)?;
        }
    }
    let (regions, labels) = seams.into_regions();
    Ok(Pieces { field: holder.finish(), regions, labels })
}

/// A batch, and its regions as if nothing lay outside it.
struct Linked {
    batch: Batch,
    /// The region of each change, tier after tier.
    pieces: Vec<u32>,
    labels: Vec<i64>,
}

fn link_batch(batch: Batch, neighbours: Neighbours) -> Linked {
    let painted = match neighbours {
        Neighbours::Rank(rank) => crowded::link(&batch, rank),
        Neighbours::Triangular => None,
    };
    let (linker, mut pieces) = painted.unwrap_or_else(|| link_by_merging(&batch, neighbours));
    let (regions, labels) = linker.into_regions();
    pieces.iter_mut().for_each(|piece| *piece = regions[*piece as usize]);
    Linked { batch, pieces, labels }
}

/// The links within a batch, and the piece of each change.
fn link_by_merging(batch: &Batch, neighbours: Neighbours) -> (Linker, Vec<u32>) {
    let rank = match neighbours {
        Neighbours::Rank(rank) => rank,
        Neighbours::Triangular => 1,
    };
    let mut linker = Linker::new();
    let mut pieces = Vec::with_capacity(batch.changes());
    for (index, (before, tier)) in batch.pairs().enumerate() {
        linker.start_tier(tier);
        if index > 0 {
            linker.link_tiers(before, tier, neighbours);
        }
        linker.link_within(tier.section.root(), rank);
        pieces.extend_from_slice(linker.end_tier());
    }
    (linker, pieces)
}

struct Linker {
    sets: DisjointSets,
    /// The label of each piece.
    labels: Vec<i64>,
    /// The piece of each change, in the section before and in this one. 0 is background, or none yet.
    earlier: Vec<u32>,
    pieces: Vec<u32>,
}

impl Linker {
    fn new() -> Self {
        Self { sets: DisjointSets::of(1), labels: vec![0], earlier: Vec::new(), pieces: Vec::new() }
    }

    fn add_piece(&mut self, label: i64) -> u32 {
        self.labels.push(label);
        self.sets.add()
    }

    fn start_tier(&mut self, tier: &Tier) {
        std::mem::swap(&mut self.earlier, &mut self.pieces);
        self.pieces.clear();
        self.pieces.resize(tier.section.len(), 0);
    }

    /// The piece of each change. Pieces that are joined get one number, which spares the next tier the
    /// joins.
    fn end_tier(&mut self) -> &[u32] {
        self.pieces.iter_mut().for_each(|piece| *piece = self.sets.root(*piece));
        &self.pieces
    }

    /// The region of each piece, and the label of each region.
    fn into_regions(self) -> (Vec<u32>, Vec<i64>) {
        let regions = self.sets.into_numbers();
        let mut labels = self.labels;
        let mut count = 0;
        // A region's number is never above that of its first piece, so the labels can move down in place.
        for (piece, &region) in regions.iter().enumerate() {
            labels[region as usize] = labels[piece];
            count = count.max(region as usize + 1);
        }
        labels.truncate(count);
        (regions, labels)
    }

    fn link_tiers(&mut self, old: &Tier, new: &Tier, neighbours: Neighbours) {
        match neighbours {
            Neighbours::Rank(rank) => self.link::<true>(old.section.root(), new.section.root(), rank - 1),
            Neighbours::Triangular => {
                self.link_staggered(old.section.changes(), new.section.changes(), new.start)
            }
        }
    }

    /// Links the runs of a node with each other, and starts a piece for each that has no earlier neighbour.
    fn link_within(&mut self, node: Node<'_>, rank: usize) {
        if node.is_row() {
            for (change, piece) in node.row().iter().zip(&mut self.pieces[node.span()]) {
                if (*piece == 0) & (change.value != 0) {
                    *piece = self.sets.add();
                    self.labels.push(change.value);
                }
            }
            return;
        }
        let mut previous = node.empty_child();
        for (_, child) in node.children() {
            self.link::<false>(previous, child, rank - 1);
            self.link_within(child, rank);
            previous = child;
        }
    }

    /// Links the runs of `new` to those of `old`, which have their pieces, and lie in the section before if
    /// `ACROSS`. They may merely touch, rather than overlap, on `slack` more axes.
    fn link<const ACROSS: bool>(&mut self, old: Node<'_>, new: Node<'_>, slack: usize) {
        if old.is_empty() || new.is_empty() {
            return;
        }
        if new.is_row() {
            return self.link_rows::<ACROSS>(old, new, slack > 0);
        }
        let mut last = (old.empty_child(), new.empty_child());
        for (_, old, new) in old.overlay(new) {
            self.link::<ACROSS>(old, new, slack);
            // Where both change at once, stretches meet at their ends without ever overlapping.
            if slack > 0 && !old.is(last.0) && !new.is(last.1) {
                self.link::<ACROSS>(last.0, new, slack - 1);
                self.link::<ACROSS>(old, last.1, slack - 1);
            }
            last = (old, new);
        }
    }

    /// Links the runs of row `y` of the triangular grid to those of the row before. Rows that repeat need no
    /// such care, since two runs of one label are at least a cell apart.
    fn link_staggered(&mut self, old: &[Change], new: &[Change], y: i32) {
        let shift = i64::from(y & 1);
        let halves = |change: Change, shift: i64| 2 * i64::from(change.x) + shift;
        let mut i = 0;
        let mut j = 0;
        while i + 1 < old.len() && j + 1 < new.len() {
            let [old_start, old_end] = [old[i], old[i + 1]].map(|change| halves(change, 1 - shift));
            let [new_start, new_end] = [new[j], new[j + 1]].map(|change| halves(change, shift));
            if old_start < new_end && new_start < old_end && old[i].value == new[j].value && new[j].value != 0
            {
                let met = self.earlier[i];
                self.pieces[j] = if self.pieces[j] == 0 { met } else { self.sets.join(self.pieces[j], met) };
            }
            if old_end < new_end { i += 1 } else { j += 1 }
        }
    }

    #[inline]
    fn link_rows<const ACROSS: bool>(&mut self, old: Node<'_>, new: Node<'_>, touching: bool) {
        let a = old.row();
        let b = new.row();
        let (theirs, ours) = if ACROSS {
            (&self.earlier[old.span()][..a.len()], &mut self.pieces[new.span()][..b.len()])
        } else {
            let (theirs, ours) = self.pieces.split_at_mut(new.span().start);
            (&theirs[old.span()][..a.len()], &mut ours[..b.len()])
        };
        if touching {
            link_runs::<true>(&mut self.sets, (a, theirs), (b, ours))
        } else {
            link_runs::<false>(&mut self.sets, (a, theirs), (b, ours))
        }
    }
}

/// Walks two rows together, with the piece of each run. Which run ends first is as good as random, so only a
/// real join takes a branch. Background has no piece on either side, and so needs no test of its own.
#[inline(always)]
fn link_runs<const TOUCHING: bool>(
    sets: &mut DisjointSets,
    (a, theirs): (&[Change], &[u32]),
    (b, ours): (&[Change], &mut [u32]),
) {
    let mut i = 0;
    let mut j = 0;
    while i + 1 < a.len() && j + 1 < b.len() {
        let a_end = a[i + 1].x;
        let b_end = b[j + 1].x;
        let label = b[j].value;
        let meet = if TOUCHING {
            (a[i].x <= b_end) & (b[j].x <= a_end)
        } else {
            (a[i].x < b_end) & (b[j].x < a_end)
        };
        let mut met = select_unpredictable(meet & (a[i].value == label), theirs[i], 0);
        if TOUCHING {
            // Neighbouring runs differ in label, so at most one of the two is met.
            met |= select_unpredictable((a_end == b_end) & (a[i + 1].value == label), theirs[i + 1], 0);
        }
        ours[j] = joined(sets, ours[j], met);
        i += usize::from(if TOUCHING { a_end < b_end } else { a_end <= b_end });
        j += usize::from(a_end >= b_end);
    }
}

/// The piece of a run that has met another's. Either may be 0, for none.
#[inline(always)]
fn joined(sets: &mut DisjointSets, own: u32, met: u32) -> u32 {
    let piece = select_unpredictable(own == 0, met, own);
    if select_unpredictable(met == 0, piece, met) == piece { piece } else { sets.join(piece, met) }
}
