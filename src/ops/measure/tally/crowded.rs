//! The ends of labels in [crowded](crate::field::tree::crowded) sections, counted in bits and not by merges.

use crate::field::Batch;
use crate::field::places::Places;
use crate::field::tree::crowded::{Painted, WORD, Window};

/// Painting was measured to win up to about so many cells for each change, which takes in a dense atlas.
const CELLS_PER_CHANGE: u64 = 48;

/// The cells of a label whose next neighbour has another.
#[derive(Clone, Copy, Default)]
pub(super) struct Ends {
    /// In the next row of their section.
    pub down: u64,
    /// In the next section.
    pub across: u64,
}

/// A word of bits, and how many are set in the words before it.
#[derive(Clone, Copy, Default)]
struct Counted {
    bits: u64,
    earlier: u64,
}

impl Counted {
    #[inline(always)]
    fn before(self, cell: usize) -> u64 {
        self.earlier + u64::from((self.bits & !(u64::MAX << (cell % WORD))).count_ones())
    }

    #[inline(always)]
    fn followed_by(self, bits: u64) -> Self {
        Self { bits, earlier: self.earlier + u64::from(self.bits.count_ones()) }
    }
}

/// The ends at each place, up to the start of the last tier. `None` if the batch is not crowded, or has too
/// many labels.
#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))]
pub(super) fn ends(batch: &Batch, places: &mut Places) -> Option<Vec<Ends>> {
    let window = Window::of(batch, CELLS_PER_CHANGE)?;
    let mut ends = Vec::new();
    let mut own = Painted::new(window);
    let mut next = Painted::new(window);
    // For each word, the cells that end down and those that end across.
    let mut unlike = vec![[Counted::default(); 2]; window.words().end];
    next.paint(&batch.before.section, places)?;
    for (layer, following) in batch.pairs() {
        std::mem::swap(&mut own, &mut next);
        next.paint(&following.section, places)?;
        ends.resize(places.labels().len(), Ends::default());
        for word in window.words() {
            let [down, across] = unlike[word - 1];
            unlike[word] = [
                down.followed_by(!own.alike(word, &own, window.offset(0, 1))),
                across.followed_by(!own.alike(word, &next, 0)),
            ];
        }
        let thickness = u64::from(following.start.abs_diff(layer.start));
        window.for_each_row(
            &layer.section,
            #[inline(always)]
            |row, start| {
                let mut place = 0;
                let mut passed = [0; 2];
                for &change in row.row() {
                    let cell = start.cell_of(change);
                    let [down, across] = unlike[cell / WORD];
                    let reached = [down.before(cell), across.before(cell)];
                    // What is counted for background means nothing, and may overflow.
                    let sums: &mut Ends = &mut ends[place];
                    sums.down = sums.down.wrapping_add((reached[0] - passed[0]).wrapping_mul(thickness));
                    sums.across += reached[1] - passed[1];
                    place = own.place_at(cell);
                    passed = reached;
                }
            },
        );
    }
    Some(ends)
}
