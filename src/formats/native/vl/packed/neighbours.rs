//! The five earlier rows that a row is predicted from.
//!
//! Each is painted into a line of cells, so that any neighbourhood is five vector comparisons away, and its
//! changes are marked in a bitmap, so that a stretch with nothing nearby is passed at 64 cells a step.

use wide::{i8x16, i16x8};

use crate::field::tree::Change;
use crate::field::tree::merge::overlay_rows;

/// The rows of cells that a context is made of. The format fixes them.
const LINES: usize = 5;
/// Their places where there is a plane before: two rows of this plane, and three of that.
const ABOVE: usize = 0;
const BEFORE: usize = 1;
const BEFORE_BELOW: usize = 2;
const BEFORE_ABOVE: usize = 3;
const TWO_ABOVE: usize = 4;
/// A cell's window has so many cells to its left in each line, then itself and two more.
const LEFT: usize = 1;
/// The bits of [`Neighbours::equal`] that are a cell's window, and how many cells one answer serves.
pub(super) const WINDOW: u64 = 0x0f_0f0f_0f0f;
pub(super) const STEPS: usize = 5;
/// Cells that are painted at once. A store may pass the end of its run, since the next run paints over that.
const STORE: usize = 32;

/// The rows of one plane, end to end.
#[derive(Default)]
struct Rows {
    changes: Vec<Change>,
    ends: Vec<usize>,
}

impl Rows {
    /// Rows that are not there are background.
    fn row(&self, y: Option<usize>) -> &[Change] {
        let Some((y, &end)) = y.and_then(|y| Some((y, self.ends.get(y)?))) else { return &[] };
        &self.changes[y.checked_sub(1).map_or(0, |before| self.ends[before])..end]
    }
}

struct Line {
    cells: Vec<i16>,
    marks: Vec<u64>,
    /// What is painted now. It ends in background, at the latest where the grid does.
    changes: Vec<Change>,
}

#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))]
fn paint(line: &mut Line, row: &[Change]) {
    if line.changes == row {
        return;
    }
    line.marks.fill(0);
    let marks = line.marks.as_mut_slice();
    row.iter().map(|change| change.x as u32).for_each(|x| marks[x as usize / 64] |= 1 << (x % 64));
    let ends =
        |row: &[Change]| row.first().zip(row.last()).map_or([i32::MAX, 0], |(first, last)| [first.x, last.x]);
    let ([old_start, old_end], [start, end]) = (ends(&line.changes), ends(row));
    let start = start.min(old_start);
    let end = end.max(old_end);
    if (end - start) as usize <= 8 * STORE * (row.len() + 1) {
        let cells = &mut line.cells[LEFT..];
        let mut from = Change { x: start, value: 0 };
        for &to in row {
            store(cells, from, to.x);
            from = to;
        }
        store(cells, from, end);
    } else {
        // In long runs, only the cells that differ are worth touching.
        let mut open = (0, 0, 0);
        overlay_rows(&line.changes, row, |x, old, new| {
            let (from, old, new) = std::mem::replace(&mut open, (x as usize, old, new));
            if old != new {
                line.cells[LEFT + from..LEFT + x as usize].fill(new as i16);
            }
        });
    }
    row.clone_into(&mut line.changes);
}

/// Paints from a change up to `end`, and up to a store further.
#[inline(always)]
fn store(cells: &mut [i16], from: Change, end: i32) {
    let mut x = from.x as u32 as usize;
    loop {
        cells[x..x + STORE].copy_from_slice(&[from.value as i16; STORE]);
        x += STORE;
        if x >= end as u32 as usize {
            return;
        }
    }
}

pub(super) struct Neighbours {
    width: usize,
    height: usize,
    lines: [Line; LINES],
    /// The marks of the first three lines together.
    marks: Vec<u64>,
    plane: Rows,
    before: Option<Rows>,
}

impl Neighbours {
    pub fn new(width: usize, height: usize) -> Self {
        let line = |_| Line {
            cells: vec![0; LEFT + width + 1 + STORE],
            marks: vec![0; width / 64 + 1],
            changes: Vec::new(),
        };
        Self {
            width,
            height,
            lines: std::array::from_fn(line),
            marks: vec![0; width / 64 + 1],
            plane: Rows::default(),
            before: None,
        }
    }

    /// Takes the row that was just coded, and moves on to the next.
    pub fn advance(&mut self, row: &[Change]) {
        self.plane.changes.extend_from_slice(row);
        if row.last().is_some_and(|last| last.value != 0) {
            self.plane.changes.push(Change { x: self.width as i32, value: 0 });
        }
        self.plane.ends.push(self.plane.changes.len());
        let starts_plane = self.plane.ends.len() == self.height;
        if starts_plane {
            std::mem::swap(&mut self.plane, self.before.get_or_insert_default());
            self.plane.changes.clear();
            self.plane.ends.clear();
        }
        self.paint_lines(starts_plane);
        let [a, b, c, ..] = &self.lines;
        self.marks
            .iter_mut()
            .zip(&a.marks)
            .zip(&b.marks)
            .zip(&c.marks)
            .for_each(|(((all, a), b), c)| *all = a | b | c);
    }

    fn paint_lines(&mut self, starts_plane: bool) {
        let y = self.plane.ends.len();
        let above = |rows: usize| self.plane.row(y.checked_sub(rows));
        let Some(before) = &self.before else {
            self.lines.rotate_right(1);
            return paint(&mut self.lines[0], above(1));
        };
        // Three of the lines hold rows that are needed again, in another place.
        self.lines.swap(ABOVE, TWO_ABOVE);
        self.lines.swap(BEFORE, BEFORE_ABOVE);
        self.lines.swap(BEFORE, BEFORE_BELOW);
        let rows =
            [above(1), before.row(Some(y)), before.row(Some(y + 1)), before.row(y.checked_sub(1)), above(2)];
        for index in (0..LINES).filter(|&index| starts_plane || index == ABOVE || index == BEFORE_BELOW) {
            paint(&mut self.lines[index], rows[index]);
        }
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_> {
        let lines = self.lines.each_ref().map(|line| &line.cells[..self.width + 8]);
        View { width: self.width, has_plane_before: self.before.is_some(), lines, marks: &self.marks }
    }
}

/// The lines, cut to one length so that one check of bounds serves them all.
pub(super) struct View<'a> {
    pub width: usize,
    pub has_plane_before: bool,
    lines: [&'a [i16]; LINES],
    marks: &'a [u64],
}

impl View<'_> {
    /// A bit for each cell that has this value: a byte for each line, starting one cell left of `x`. Shifted
    /// right, it serves the next few cells too.
    #[inline(always)]
    pub fn equal(&self, x: usize, value: u16) -> u64 {
        let [a, b, c, d, e] = self.lines.map(|line| {
            i16x8::from_array(line[x..x + 8].as_chunks().0[0]).simd_eq(i16x8::splat(value as i16))
        });
        let bits = |pair: [i16x8; 2]| {
            u64::from(i8x16::from_i16x16_saturate(wide::bytemuck::cast(pair)).to_bitmask())
        };
        bits([a, b]) | bits([c, d]) << 16 | bits([e, e]) << 32
    }

    /// The value of the neighbour that has this bit in the window.
    #[inline(always)]
    pub fn value(&self, x: usize, bit: usize) -> u16 {
        self.lines[bit / 8][x + bit % 8] as u16
    }

    /// The first place from `x` on where any of the first three lines changes.
    #[inline(always)]
    pub fn next_change(&self, x: usize) -> Option<usize> {
        let mut word = x / 64;
        let mut marks = self.marks.get(x / 64)? & u64::MAX << (x % 64);
        while marks == 0 {
            word += 1;
            marks = *self.marks.get(word)?;
        }
        Some(64 * word + marks.trailing_zeros() as usize)
    }
}
