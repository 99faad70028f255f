//! A quicker way to smooth a row that has few labels and many changes, at a cost that follows the changes of its
//! lanes, and not their number times the cells.
//!
//! As a window slides over a change, one label's count falls and another's rises, by the same amount at each step. So
//! a change only bends the counts where the window meets it and where it leaves it. The bends lie in a line, with a
//! vector of all labels for each cell, and summing them twice gives the counts.

use wide::i16x16;

use super::Lane;
use crate::field::places::Places;
use crate::field::tree::{Builder, Change};

/// The lanes of a vector.
const LABELS: usize = 16;
/// A line has at most so many cells for each change, so that the cost still follows the boundary.
const CELLS_PER_CHANGE: i64 = 64;
const WORD: usize = u64::BITS as usize;

#[derive(Default)]
pub(super) struct Lines {
    /// All are 0 between two rows.
    bends: Vec<[i16; LABELS]>,
    /// A bit for each cell whose window is the first to meet a change.
    marks: Vec<u64>,
    places: Places,
    /// For each of those, the last row that had it, and its lane in the vectors of that row.
    slots: Vec<(u32, u8)>,
    row: u32,
    labels: Vec<i64>,
}

/// Makes the row, unless it does not suit this way. It does not if the `frame` cuts a window that meets a change.
#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))]
pub(super) fn smooth_row(
    lines: &mut Lines,
    lanes: &[Lane<'_>],
    own: &[Change],
    frame: std::ops::Range<i64>,
    out: &mut Builder,
) -> bool {
    let widest = lanes.iter().map(|lane| lane.reach).max().unwrap_or(0);
    let first =
        lanes.iter().filter_map(|lane| lane.row.first()).map(|change| i64::from(change.x)).min().unwrap_or(0)
            - widest;
    let last =
        lanes.iter().filter_map(|lane| lane.row.last()).map(|change| i64::from(change.x)).max().unwrap_or(0)
            + widest
            + 1;
    let changes: usize = lanes.iter().map(|lane| lane.row.len()).sum();
    let cells: f64 = lanes.iter().map(|lane| lane.weight * (2 * lane.reach + 1) as f64).sum();
    let is_inside = frame.start <= first - widest && last + widest <= frame.end;
    if !is_inside || last - first > CELLS_PER_CHANGE * changes as i64 || cells > i16::MAX.into() {
        return false;
    }
    let length = (last - first) as usize + 1;
    if !lines.bend(lanes, first, length) {
        lines.bends[..length].fill([0; LABELS]);
        return false;
    }

    let mut start = [0; LABELS];
    start[0] = cells as i16;
    let (mut counts, mut slopes) = (i16x16::from(start), i16x16::ZERO);
    let mut next_own = 0;
    let mut at = 0;
    // Up to here some window may have a change within it.
    let mut busy_until = 0;
    while at < length {
        slopes += i16x16::from(std::mem::take(&mut lines.bends[at]));
        counts += slopes;
        let x = (first + at as i64) as i32;
        let mut best = counts.simd_eq(i16x16::splat(counts.reduce_max())).to_bitmask();
        if best.is_power_of_two() {
            out.change(x, lines.labels[best.trailing_zeros() as usize]);
        } else {
            next_own += own[next_own..].iter().take_while(|change| change.x <= x).count();
            let own = next_own.checked_sub(1).map_or(0, |index| own[index].value);
            let tied = std::iter::from_fn(|| {
                let label = lines.labels.get(best.trailing_zeros() as usize);
                best &= best.wrapping_sub(1);
                label.copied()
            });
            out.change(x, tied.min_by_key(|&label| (label != own, label)).unwrap_or(0));
        }
        if lines.marks[at / WORD] >> (at % WORD) & 1 == 1 {
            busy_until = at + 2 * widest as usize + 1;
        }
        at = if at < busy_until { at + 1 } else { lines.next_mark(at + 1).unwrap_or(length) };
    }
    true
}

impl Lines {
    /// Lays out the bends of all lanes from `first` on, unless they have too many labels.
    #[inline(always)]
    fn bend(&mut self, lanes: &[Lane<'_>], first: i64, length: usize) -> bool {
        self.bends.resize(self.bends.len().max(length), [0; LABELS]);
        self.marks.clear();
        self.marks.resize(length / WORD + 1, 0);
        self.row += 1;
        self.labels.clear();
        self.slot_of(0);
        for lane in lanes {
            let weight = lane.weight as i16;
            let mut before = 0;
            for change in lane.row {
                let after = self.slot_of(change.value);
                if after >= LABELS {
                    return false;
                }
                let met = (i64::from(change.x) - lane.reach - first) as usize;
                for (at, bend) in [(met, weight), (met + 2 * lane.reach as usize + 1, -weight)] {
                    self.bends[at][before] -= bend;
                    self.bends[at][after] += bend;
                }
                self.marks[met / WORD] |= 1 << (met % WORD);
                before = after;
            }
        }
        true
    }

    #[inline(always)]
    fn slot_of(&mut self, label: i64) -> usize {
        let place = self.places.of(label);
        if place == self.slots.len() {
            self.slots.push((0, 0));
        }
        if self.slots[place].0 != self.row {
            self.slots[place] = (self.row, self.labels.len() as u8);
            self.labels.push(label);
        }
        self.slots[place].1.into()
    }

    #[inline(always)]
    fn next_mark(&self, from: usize) -> Option<usize> {
        let word_at = |index: usize| {
            self.marks[index] & if index == from / WORD { u64::MAX << (from % WORD) } else { u64::MAX }
        };
        (from / WORD..self.marks.len())
            .find(|&index| word_at(index) != 0)
            .map(|index| index * WORD + word_at(index).trailing_zeros() as usize)
    }
}
