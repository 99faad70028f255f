//! Filling of a crowded mask, such as a raw prediction, as a bit for each cell.
//!
//! The background is flooded from the outside, 64 cells at once, and no hole is ever numbered. A bitmap has
//! at most a word for each change, so the cost still follows the boundary.

use crate::field::tree::crowded::{WORD, ones};
use crate::field::tree::{Builder, Node, Tree};
use crate::field::{Tier, sweep_axis};
use crate::{Bounds, Limits, Result, Sweep};

/// So many words are used without asking, since a mask may start with sparse sections. They take 0.2 ms.
const FREE_WORDS: u64 = 1 << 16;

pub(super) enum Attempt {
    Filled(Sweep),
    /// The field as it was. It is sparse, leaves its frame, or is no picture or volume.
    Declined(Sweep),
}

/// Fills all holes of a field that has only this label.
pub(super) fn fill(sweep: Sweep, label: i64) -> Result<Attempt> {
    let Some(frame) =
        sweep.frame().map(|frame| frame.bounds()).filter(|_| matches!(sweep.dimensions(), 2 | 3))
    else {
        return Ok(Attempt::Declined(sweep));
    };
    let (limits, values, whole_frame) = (sweep.limits, sweep.values, sweep.frame.clone());
    let mut bitmap = Bitmap::new(frame);
    let mut tiers = sweep.finite().tiers().peekable();
    while tiers.next_if(|tier| tier.as_ref().is_ok_and(|tier| bitmap.push(tier))).is_some() {
        limits.check_vertices(bitmap.words.len())?;
    }
    let is_complete = tiers.peek().is_none();
    if is_complete {
        bitmap.fill_holes();
    }
    let result = Sweep::new(frame.dimensions(), limits, bitmap.into_tiers(label, limits).chain(tiers));
    let result = result.framed(whole_frame).valued(values);
    Ok(if is_complete { Attempt::Filled(result) } else { Attempt::Declined(result) })
}

/// Sections end to end. A spare cell follows each row, and in a volume a spare row follows each section. So a
/// cell's neighbours lie at fixed offsets, and one that lies outside the frame is a spare cell.
struct Bitmap {
    frame: Bounds,
    row_words: usize,
    section_words: usize,
    /// The coordinate of the first section, which is empty.
    first: i64,
    words: Vec<u64>,
    changes: u64,
}

impl Bitmap {
    fn new(frame: Bounds) -> Self {
        let row_words = frame.side(0) as usize / WORD + 1;
        let rows = if frame.dimensions() == 2 { 1 } else { frame.side(1) as usize + 1 };
        Self { frame, row_words, section_words: row_words * rows, first: 0, words: Vec::new(), changes: 0 }
    }

    /// Adds the next tier, unless it leaves the frame or takes too many words.
    fn push(&mut self, tier: &Tier) -> bool {
        if self.words.is_empty() {
            self.first = i64::from(tier.start) - 1;
        }
        self.changes += tier.section.len() as u64;
        let sections = (i64::from(tier.start) - self.first + 1) as u64;
        let is_paid = sections.saturating_mul(self.section_words as u64) <= FREE_WORDS + self.changes;
        if !is_paid || tier.start < 0 || !self.holds(tier.section.root()) {
            return false;
        }
        let start = (sections as usize - 1) * self.section_words;
        self.words.resize(self.words.len().max(self.section_words), 0);
        while self.words.len() < start {
            self.words.extend_from_within(self.words.len() - self.section_words..);
        }
        self.words.resize(start + self.section_words, 0);
        paint(tier.section.root(), &mut self.words[start..], self.row_words);
        true
    }

    fn holds(&self, node: Node<'_>) -> bool {
        let is_within =
            || node.start_of(0) >= 0 && i64::from(node.start_of(node.len() - 1)) <= self.frame.max[node.axis];
        node.is_empty() || is_within() && (node.is_row() || node.children().all(|(_, row)| self.holds(row)))
    }

    /// Sets the cells that no path through the background reaches from the first.
    fn fill_holes(&mut self) {
        let mut unreached = vec![u64::MAX; self.words.len()];
        let mut seeds = vec![(0, 1)];
        let (row, section) = (self.row_words as isize, self.section_words as isize);
        let open =
            |unreached: &[u64], word: usize| unreached.get(word).map_or(0, |bits| bits & !self.words[word]);
        while let Some((word, cells)) = seeds.pop() {
            let reached = spread(cells, open(&unreached, word));
            if reached == 0 {
                continue;
            }
            unreached[word] &= !reached;
            let along_row = [(-1, reached << (WORD - 1)), (1, reached >> (WORD - 1))];
            let across = [-section, section, -row, row].map(|offset| (offset, reached));
            for (offset, cells) in across.into_iter().chain(along_row) {
                let next = word.wrapping_add_signed(offset);
                if cells & open(&unreached, next) != 0 {
                    seeds.push((next, cells));
                }
            }
        }
        self.words = unreached;
    }

    /// A tier for each section.
    fn into_tiers(self, label: i64, limits: Limits) -> impl Iterator<Item = Result<Tier>> + Send {
        let mut out = Builder::new(sweep_axis(self.frame.dimensions()), limits);
        (1..self.words.len() / self.section_words).map(move |index| {
            let section = self.section(index, label, &mut out)?;
            Ok(Tier::new((self.first + index as i64) as i32, section))
        })
    }

    fn section(&self, index: usize, label: i64, out: &mut Builder) -> Result<Tree> {
        let words = &self.words[index * self.section_words..][..self.section_words];
        for (row, y) in words.chunks(self.row_words).zip(0..) {
            let mut before = 0;
            for (word, &bits) in row.iter().enumerate() {
                for cell in ones(bits ^ (bits << 1 | before)) {
                    out.change((word * WORD + cell) as i32, label * (bits >> cell & 1) as i64);
                }
                before = bits >> (WORD - 1);
            }
            if self.frame.dimensions() == 3 {
                out.close_stretch(1, y)?;
            }
        }
        out.take()
    }
}

/// Sets the cells of a section, in words that are clear.
fn paint(node: Node<'_>, words: &mut [u64], row_words: usize) {
    if !node.is_row() {
        for (y, row) in node.stretches().flat_map(|(range, row)| range.map(move |y| (y, row))) {
            paint(row, &mut words[y as usize * row_words..][..row_words], row_words);
        }
        return;
    }
    node.row().iter().for_each(|change| words[change.x as usize / WORD] |= 1 << (change.x as usize % WORD));
    // A cell is set if an odd number of changes lie at it or before it.
    let mut before = 0;
    for word in words {
        *word = [1, 2, 4, 8, 16, 32].iter().fold(*word, |bits, shift| bits ^ bits << shift) ^ before;
        before = (*word as i64 >> (WORD - 1)) as u64;
    }
}

/// The runs of `open` that have a seed.
fn spread(seeds: u64, open: u64) -> u64 {
    // A carry passes from a seed to the end of its run.
    let upward = |seeds: u64, open: u64| (open.wrapping_add(seeds) ^ open | seeds) & open;
    let seeds = seeds & open;
    upward(seeds, open) | upward(seeds.reverse_bits(), open.reverse_bits()).reverse_bits()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The property tests compare such noise with a plain model, which proves little unless it is a bitmap.
    #[test]
    fn noise_is_a_bitmap_and_a_large_box_is_not() {
        let mut random = fastrand::Rng::with_seed(1);
        let cells: Vec<i64> = (0..2600).map(|_| random.i64(0..2)).collect();
        let noise = Sweep::from_cells(&[130, 4, 5], &cells).unwrap();
        assert!(matches!(fill(noise, 1), Ok(Attempt::Filled(_))));

        let frame = crate::Frame::new(&[1000; 3]).unwrap();
        let cube = Sweep::from_box(&frame.bounds(), 1).with_frame(frame).unwrap();
        assert!(matches!(fill(cube, 1), Ok(Attempt::Declined(_))));
    }
}
