//! The same links for [crowded](crate::field::tree::crowded) sections, found for 64 cells at once.
//!
//! A cell is joined with each earlier neighbour that has its label. Two such neighbours that are each other's
//! are joined already, so only the first is linked. That leaves about one link for each run.

use super::{Linker, joined};
use crate::field::Batch;
use crate::field::places::Places;
use crate::field::tree::Tree;
use crate::field::tree::crowded::{Painted, WORD, Window, ones};

/// Painting was measured to win on noise, and only to draw level at 25 cells for each change.
const CELLS_PER_CHANGE: u64 = 12;

/// The steps along x, y and the sweep to the cells that come earlier in scan order. Those that are next to
/// the most others are first. The first of all lies in the cell's own run, if it has its label.
const STEPS: [[isize; 3]; 13] = [
    [-1, 0, 0],
    [0, 0, -1],
    [0, -1, 0],
    [0, -1, -1],
    [0, 1, -1],
    [1, 0, -1],
    [-1, 0, -1],
    [1, -1, 0],
    [-1, -1, 0],
    [1, -1, -1],
    [-1, -1, -1],
    [1, 1, -1],
    [-1, 1, -1],
];

/// Whether cells are neighbours under a rank.
const fn are_near(a: [isize; 3], b: [isize; 3], rank: usize) -> bool {
    let [x, y, z] = [a[0].abs_diff(b[0]), a[1].abs_diff(b[1]), a[2].abs_diff(b[2])];
    x <= 1 && y <= 1 && z <= 1 && x + y + z <= rank
}

/// The links within a batch, and the piece of each change. `None` if it is not crowded, or has too many
/// labels.
#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))]
pub(super) fn link(batch: &Batch, rank: usize) -> Option<(Linker, Vec<u32>)> {
    let window = Window::of(batch, CELLS_PER_CHANGE)?;
    let mut linker = Linker::new();
    let mut pieces = Vec::with_capacity(batch.changes());
    let mut places = Places::default();
    let mut before = Painted::new(window);
    let mut own = Painted::new(window);
    for tier in &batch.tiers {
        std::mem::swap(&mut before, &mut own);
        own.paint(&tier.section, &mut places)?;
        linker.start_tier(tier);
        let planes = PaintedPair { window, before: &before, own: &own, section: &tier.section };
        match rank {
            1 => planes.link::<1>(&mut linker),
            2 => planes.link::<2>(&mut linker),
            _ => planes.link::<3>(&mut linker),
        }
        pieces.extend_from_slice(linker.end_tier());
    }
    Some((linker, pieces))
}

/// A section, painted, and the one before it.
struct PaintedPair<'a> {
    window: Window,
    before: &'a Painted,
    own: &'a Painted,
    section: &'a Tree,
}

impl PaintedPair<'_> {
    #[inline(always)]
    fn link<const RANK: usize>(&self, linker: &mut Linker) {
        for word in self.window.words() {
            let labelled = self.own.labelled(word);
            if labelled != 0 {
                self.link_word::<RANK>(word, labelled, linker);
            }
        }
    }

    #[inline(always)]
    fn link_word<const RANK: usize>(&self, word: usize, labelled: u64, linker: &mut Linker) {
        let starts = self.own.starts(word);
        // For each step, the cells whose neighbour there has their label.
        let mut alike = [0; STEPS.len()];
        alike[0] = !starts;
        // With constant steps, the tests of which are near which take no time.
        macro_rules! link_each {
            ($($index:literal)*) => {$(self.link_step::<RANK, $index>(word, labelled, &mut alike, linker);)*};
        }
        link_each!(1 2 3 4 5 6 7 8 9 10 11 12);

        let lonely = alike.iter().fold(labelled, |lonely, alike| lonely & !alike);
        for cell in ones(lonely) {
            let change = self.own.change_at(word * WORD + cell);
            if linker.pieces[change] == 0 {
                linker.pieces[change] = linker.add_piece(self.section.changes()[change].value);
            }
        }
    }

    #[inline(always)]
    fn link_step<const RANK: usize, const INDEX: usize>(
        &self,
        word: usize,
        labelled: u64,
        alike: &mut [u64; STEPS.len()],
        linker: &mut Linker,
    ) {
        let step @ [x, y, z] = STEPS[INDEX];
        if !are_near(step, [0; 3], RANK) {
            return;
        }
        let near = (0..INDEX).filter(|&earlier| are_near(STEPS[earlier], step, RANK));
        let open = near.fold(labelled, |open, earlier| open & !alike[earlier]);
        if open == 0 {
            return;
        }
        let other = if z == 0 { self.own } else { self.before };
        let offset = self.window.offset(x, y);
        alike[INDEX] = self.own.alike(word, other, offset);
        // Along a run, cells that are alike meet one and the same run.
        let firsts = alike[INDEX] & open & (self.own.starts(word) | !(alike[INDEX] << 1));
        for cell in ones(firsts).map(|cell| word * WORD + cell) {
            let theirs = other.change_at(cell.wrapping_add_signed(offset));
            let met = if z == 0 { linker.pieces[theirs] } else { linker.earlier[theirs] };
            let piece = &mut linker.pieces[self.own.change_at(cell)];
            *piece = joined(&mut linker.sets, *piece, met);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Sweep;

    /// The property tests compare such noise with a plain model, which proves little unless it is painted.
    #[test]
    fn noise_is_painted_and_a_box_is_not() {
        let is_painted = |cells: Vec<i64>| {
            let mut batches = Sweep::from_cells(&[130, 4, 5], &cells).unwrap().batches();
            link(&batches.next().unwrap().unwrap(), 1).is_some()
        };
        let mut random = fastrand::Rng::with_seed(1);
        assert!(is_painted((0..2600).map(|_| i64::from(random.f32() < 0.3)).collect()));
        assert!(!is_painted(vec![1; 2600]));
    }
}
