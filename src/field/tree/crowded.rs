//! Sections in which the value changes every few cells, as it does in a raw prediction.
//!
//! A merge of two rows takes a step for each change, and each step waits for the one before. So where changes
//! are crowded, it is quicker to paint a section into a [`Painted`] of cells, and to compare 64 of them with
//! their neighbours at once. A plane has a bounded number of cells for each change, so the cost still follows
//! the boundary.

use std::ops::Range;

use wide::i8x16;

use super::{Change, Node, Tree};
use crate::field::Batch;
use crate::field::places::Places;

/// The cells of a word of bits.
pub(crate) const WORD: usize = 64;

/// Cells that are painted at once. A store may pass the end of its run, since the next run paints over that.
const STORE: usize = 32;

/// The box that the sections of a batch are painted in. Its rows lie end to end, with background all around
/// them, so that a cell's neighbours lie at fixed offsets.
#[derive(Clone, Copy)]
pub(crate) struct Window {
    left: i32,
    top: i32,
    height: usize,
    /// The cells from a row to the next: whole words.
    stride: usize,
}

impl Window {
    /// The window of a finite batch, if its sections have one axis or two, and at most so many cells for each
    /// change.
    pub fn of(batch: &Batch, cells_per_change: u64) -> Option<Self> {
        let sections = || batch.all_tiers().map(|tier| &*tier.section);
        if batch.before.section.dimensions() > 2 {
            return None;
        }
        let mut columns = (i32::MAX, i32::MIN);
        let mut rows = (i32::MAX, i32::MIN);
        for (range, row) in sections().flat_map(rows_of) {
            columns = (columns.0.min(row.start_of(0)), columns.1.max(row.start_of(row.len() - 1)));
            rows = (rows.0.min(range.start), rows.1.max(range.end));
        }
        let stride = (u64::from(columns.1.abs_diff(columns.0)) + 1).next_multiple_of(WORD as u64);
        let height = u64::from(rows.1.abs_diff(rows.0));
        let cells = stride.checked_mul(height)?.checked_mul(sections().count() as u64)?;
        let changes: u64 = sections().map(|section| section.len() as u64).sum();
        let window = Self { left: columns.0, top: rows.0, height: height as usize, stride: stride as usize };
        (cells <= cells_per_change * changes).then_some(window)
    }

    /// The offset from a cell to a neighbour.
    pub fn offset(&self, x: isize, y: isize) -> isize {
        y * self.stride as isize + x
    }

    /// The words that hold the rows. A row and a word of background lie to either side.
    pub fn words(&self) -> Range<usize> {
        let first = self.stride / WORD + 1;
        first..first + self.height * self.stride / WORD
    }

    /// Visits each row of a section that is not empty, with what gives the cell of a change in it.
    #[inline(always)]
    pub fn for_each_row<'a>(&self, section: &'a Tree, mut visit: impl FnMut(Node<'a>, RowStart)) {
        for (range, row) in rows_of(section) {
            for y in range {
                let cell = self.words().start * WORD + y.abs_diff(self.top) as usize * self.stride;
                visit(row, RowStart { cell, left: self.left });
            }
        }
    }
}

/// Where a row lies in a window.
#[derive(Clone, Copy)]
pub(crate) struct RowStart {
    cell: usize,
    left: i32,
}

impl RowStart {
    #[inline(always)]
    pub fn cell_of(self, change: Change) -> usize {
        self.cell + change.x.wrapping_sub(self.left) as u32 as usize
    }
}

/// The rows that are not empty, each with the coordinates over which it holds.
#[inline(always)]
fn rows_of(section: &Tree) -> impl Iterator<Item = (Range<i32>, Node<'_>)> {
    let root = section.root();
    let only = (root.is_row() && !root.is_empty()).then_some((0..1, root));
    let many = (!root.is_row()).then(|| root.stretches()).into_iter().flatten();
    only.into_iter().chain(many.map(|(range, row)| (range.start as i32..range.end as i32, row)))
}

/// A section, cell by cell.
pub(crate) struct Painted {
    window: Window,
    /// The [place](Places) of each cell's label.
    cells: Vec<u16>,
    /// A bit for each cell where a run starts.
    starts: Vec<u64>,
    /// For each word, how many of the section's changes come before it.
    earlier: Vec<u32>,
}

impl Painted {
    /// A plane of background.
    pub fn new(window: Window) -> Self {
        let words = window.words().start + window.words().end;
        Self { window, cells: vec![0; words * WORD], starts: vec![0; words], earlier: vec![0; words] }
    }

    /// Paints a section over whatever was there. `None` if there are too many labels.
    #[inline(always)]
    pub fn paint(&mut self, section: &Tree, places: &mut Places) -> Option<()> {
        self.cells.fill(0);
        self.starts.fill(0);
        let words_of_row = self.window.stride / WORD;
        self.window.for_each_row(
            section,
            #[inline(always)]
            |row, start| {
                let mut from = start.cell_of(row.row()[0]);
                let mut place = 0;
                for &change in row.row() {
                    let end = start.cell_of(change);
                    store(&mut self.cells, from..end, place);
                    self.starts[end / WORD] |= 1 << (end % WORD);
                    from = end;
                    place = places.of(change.value) as u16;
                }
                store(&mut self.cells, from..from, 0);
                let mut earlier = row.span().start as u32;
                for word in start.cell / WORD..start.cell / WORD + words_of_row {
                    self.earlier[word] = earlier;
                    earlier += self.starts[word].count_ones();
                }
            },
        );
        u16::try_from(places.labels().len()).ok().map(drop)
    }

    /// The place of a cell's label.
    #[inline(always)]
    pub fn place_at(&self, cell: usize) -> usize {
        self.cells[cell].into()
    }

    /// The cells of a word where a run starts.
    #[inline(always)]
    pub fn starts(&self, word: usize) -> u64 {
        self.starts[word]
    }

    /// The cells of a word that are not background.
    #[inline(always)]
    pub fn labelled(&self, word: usize) -> u64 {
        !equal_cells(self.word_at(word * WORD), &[0; WORD])
    }

    /// The cells of a word that have the value of the cell at an offset in another plane.
    #[inline(always)]
    pub fn alike(&self, word: usize, other: &Self, offset: isize) -> u64 {
        equal_cells(self.word_at(word * WORD), other.word_at((word * WORD).wrapping_add_signed(offset)))
    }

    /// The index among the section's changes of the one that gives a cell its label.
    #[inline(always)]
    pub fn change_at(&self, cell: usize) -> usize {
        let up_to_cell = self.starts[cell / WORD] << (WORD - 1 - cell % WORD);
        (self.earlier[cell / WORD] + up_to_cell.count_ones()) as usize - 1
    }

    #[inline(always)]
    fn word_at(&self, cell: usize) -> &[u16; WORD] {
        self.cells[cell..].first_chunk().expect("a word of background follows the last row")
    }
}

/// Paints some cells, and up to a store more.
#[inline(always)]
fn store(cells: &mut [u16], range: Range<usize>, place: u16) {
    let mut cell = range.start;
    loop {
        cells[cell..cell + STORE].copy_from_slice(&[place; STORE]);
        cell += STORE;
        if cell >= range.end {
            return;
        }
    }
}

#[inline(always)]
fn equal_cells(a: &[u16; WORD], b: &[u16; WORD]) -> u64 {
    let mut equal = [0; WORD];
    for cell in 0..WORD {
        equal[cell] = -i8::from(a[cell] == b[cell]);
    }
    let mut bits = 0;
    for (part, &bytes) in equal.as_chunks().0.iter().enumerate() {
        bits |= u64::from(i8x16::from_array(bytes).to_bitmask()) << (16 * part);
    }
    bits
}

/// The places of the bits that are set, rising.
#[inline(always)]
pub(crate) fn ones(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (bits != 0).then_some(bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        place
    })
}
