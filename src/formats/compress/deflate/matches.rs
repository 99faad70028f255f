//! Finds the repeats in the bytes of a label raster, from its runs.
//!
//! A general compressor hashes every byte to find what here is nearly always in one of three places: the cell
//! before, the row above, and the latest run of the same label. Whole runs are compared, so the cost follows
//! the boundary.

use super::tokens::{LONGEST, Tokens};
use super::{Run, Strides};

/// The farthest that a match may look back, and its least length.
const WINDOW: usize = 1 << 15;
const SHORTEST: usize = 3;
/// A far match costs a byte or two more than a near one, so it must be longer by more than this.
const FAR_COST: usize = 2;
/// Few labels meet in the rows that a window holds.
const SLOT_BITS: u32 = 10;

#[derive(Clone, Copy)]
struct Match {
    length: usize,
    distance: usize,
}

#[inline(always)]
pub(super) fn tokenise(runs: &[Run], strides: Strides, tokens: &mut Tokens) {
    // With the size known, a place within a cell takes no division.
    match strides.cell {
        1 => tokenise_cells(runs, 1, strides.row, tokens),
        2 => tokenise_cells(runs, 2, strides.row, tokens),
        4 => tokenise_cells(runs, 4, strides.row, tokens),
        size => tokenise_cells(runs, size, strides.row, tokens),
    }
}

#[inline(always)]
fn tokenise_cells(runs: &[Run], size: usize, row: usize, tokens: &mut Tokens) {
    let slot_of = |cell: u64| (cell.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOT_BITS)) as usize;
    // For each label, the latest run before the open one, and where that starts.
    let mut latest = [(0u32, 0u32); 1 << SLOT_BITS];
    let mut at = 0;
    let mut start = 0;
    let mut above = 0;
    for (index, &Run { end, cell }) in runs.iter().enumerate() {
        let end = end as usize;
        while at < end {
            let mut best = Match { length: if at - start >= size { end - at } else { 0 }, distance: size };
            if best.length >= LONGEST {
                tokens.repeat_longest(best.length / LONGEST, size);
                at += best.length / LONGEST * LONGEST;
                continue;
            }
            if row <= at.min(WINDOW) {
                while runs[above].end as usize <= at - row {
                    above += 1;
                }
                let length = common_length(&runs[index..], &runs[above..], at, row);
                if length > best.length + FAR_COST {
                    best = Match { length, distance: row };
                }
            }
            // A label of one byte is cheaper as it is.
            if size > 1 && best.length <= end - at {
                let (earlier, earlier_start) = latest[slot_of(cell)];
                let earlier_end = runs[earlier as usize].end as usize;
                // With the ends in line, the match goes on into the next run. Runs of 0 have no line to keep.
                let from =
                    earlier_end.saturating_sub(end - at).max(earlier_start as usize + (at - start) % size);
                if earlier_end <= start && from < earlier_end && at - from <= WINDOW {
                    let length = common_length(&runs[index..], &runs[earlier as usize..], at, at - from);
                    if length > best.length + size.max(4) - usize::from(best.length == 0) {
                        best = Match { length, distance: at - from };
                    }
                }
            }
            if best.length >= SHORTEST {
                tokens.repeat(best.length, best.distance);
                at += best.length;
            } else {
                let first = (at - start) % size;
                let count = (size - first).min(end - at);
                (first..first + count).for_each(|place| tokens.literal((cell >> (8 * place)) as u8));
                at += count;
            }
        }
        if size > 1 {
            latest[slot_of(cell)] = (index as u32, start as u32);
        }
        start = end;
    }
}

/// How many bytes from `at` on repeat those at a distance. Each list starts with the run that holds its
/// place, which must be the same byte of a cell in both.
#[inline(always)]
fn common_length(here: &[Run], there: &[Run], at: usize, distance: usize) -> usize {
    let mut end = at;
    for (own, earlier) in here.iter().zip(there) {
        if own.cell != earlier.cell {
            break;
        }
        let ends = [own.end as usize, earlier.end as usize + distance];
        end = ends[0].min(ends[1]);
        if ends[0] != ends[1] || end - at >= LONGEST {
            break;
        }
    }
    (end - at).min(LONGEST)
}
