//! The five earlier rows that a row is predicted from.
//!
//! Each is painted into a line of cells, so that any neighbourhood is five vector comparisons away, and its changes
//! are marked in a bitmap, so that a stretch with nothing nearby is passed at 64 cells a step.

use wide::i32x4;

use crate::field::merge::overlay_rows;
use crate::field::tree::Change;

pub(super) const LINES: usize = 5;
/// A cell's window has so many cells to its left in each line, then itself and two more.
const LEFT: usize = 1;
pub(super) const RIGHT: usize = 2;
/// Cells that are painted at once. A store may pass the end of its run, since the next run paints over that.
const STORE: usize = 16;

/// The rows of one plane, end to end.
#[derive(Default)]
struct Plane {
    changes: Vec<Change>,
    ends: Vec<usize>,
}

impl Plane {
    /// Rows that are not there are background.
    fn row(&self, y: Option<usize>) -> &[Change] {
        let Some((y, &end)) = y.and_then(|y| Some((y, self.ends.get(y)?))) else { return &[] };
        &self.changes[y.checked_sub(1).map_or(0, |before| self.ends[before])..end]
    }
}

struct Line {
    cells: Vec<i32>,
    marks: Vec<u64>,
    /// What is painted now. It ends in background, at the latest where the grid does.
    changes: Vec<Change>,
}

impl Line {
    fn paint(&mut self, row: &[Change]) {
        if self.changes == row {
            return;
        }
        self.changes.iter().for_each(|change| self.marks[change.x as usize / 64] = 0);
        row.iter().for_each(|change| self.marks[change.x as usize / 64] |= 1 << (change.x % 64));
        let ends = |row: &[Change]| {
            row.first().zip(row.last()).map_or([i32::MAX, 0], |(first, last)| [first.x, last.x])
        };
        let ([old_start, old_end], [start, end]) = (ends(&self.changes), ends(row));
        let (start, end) = (start.min(old_start), end.max(old_end));
        if (end - start) as usize <= 16 * STORE * (row.len() + 1) {
            let mut from = Change { x: start, value: 0 };
            for &to in row.iter().chain([&Change { x: end + 1, value: 0 }]) {
                let stores = ((to.x - from.x) as usize).div_ceil(STORE);
                self.cells[LEFT + from.x as usize..].as_chunks_mut::<STORE>().0[..stores]
                    .fill([from.value as i32; STORE]);
                from = to;
            }
        } else {
            // In long runs, only the cells that differ are worth touching.
            let mut open = (0, 0, 0);
            overlay_rows(&self.changes, row, |x, old, new| {
                let (from, old, new) = std::mem::replace(&mut open, (x as usize, old, new));
                if old != new {
                    self.cells[LEFT + from..LEFT + x as usize].fill(new as i32);
                }
            });
        }
        row.clone_into(&mut self.changes);
    }
}

pub(super) struct Neighbours {
    width: usize,
    height: usize,
    lines: [Line; LINES],
    plane: Plane,
    before: Option<Plane>,
}

impl Neighbours {
    pub fn new(width: usize, height: usize) -> Self {
        let line = |_| Line {
            cells: vec![0; LEFT + width + RIGHT + STORE],
            marks: vec![0; width / 64 + 1],
            changes: Vec::new(),
        };
        Self { width, height, lines: std::array::from_fn(line), plane: Plane::default(), before: None }
    }

    pub fn has_plane_before(&self) -> bool {
        self.before.is_some()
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
        let y = self.plane.ends.len();
        let above = |rows: usize| self.plane.row(y.checked_sub(rows));
        let Some(before) = &self.before else {
            self.lines.rotate_right(1);
            return self.lines[0].paint(above(1));
        };
        // Three of the lines hold rows that are needed again, in another place.
        self.lines.swap(0, 4);
        self.lines.swap(1, 2);
        self.lines.swap(2, 3);
        let rows =
            [above(1), before.row(Some(y)), before.row(Some(y + 1)), before.row(y.checked_sub(1)), above(2)];
        for index in (0..LINES).filter(|&index| starts_plane || index == 0 || index == 2) {
            self.lines[index].paint(rows[index]);
        }
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_> {
        let (cells, words) = (LEFT + self.width + RIGHT, self.width / 64 + 1);
        View {
            cells: self.lines.each_ref().map(|line| &line.cells[..cells]),
            marks: self.lines.each_ref().map(|line| &line.marks[..words]),
        }
    }
}

/// The lines, cut to one length so that one check of bounds serves them all.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    cells: [&'a [i32]; LINES],
    marks: [&'a [u64]; LINES],
}

/// Four cells of each line, from one left of a cell to two right of it.
#[derive(Clone, Copy)]
pub(super) struct Window<'a>(pub [&'a [i32; 4]; LINES]);

impl<'a> View<'a> {
    #[inline(always)]
    pub fn window(&self, x: usize) -> Window<'a> {
        let at = |line: usize| self.cells[line][x..x + 4].first_chunk().expect("four cells");
        Window([at(0), at(1), at(2), at(3), at(4)])
    }

    /// The first place from `x` on where any line changes.
    #[inline(always)]
    pub fn next_change(&self, x: usize) -> Option<usize> {
        let mut from_x = u64::MAX << (x % 64);
        (x / 64..self.marks[0].len()).find_map(|word| {
            let marks = self.marks.iter().fold(0, |marks, line| marks | line[word])
                & std::mem::replace(&mut from_x, u64::MAX);
            (marks != 0).then(|| 64 * word + marks.trailing_zeros() as usize)
        })
    }
}

impl Window<'_> {
    /// A bit for each cell that has this value: four for each line, the first line and the left cell lowest.
    #[inline(always)]
    pub fn pattern(self, value: i32) -> u32 {
        let bits = |line: usize| {
            i32x4::from_array(*self.0[line]).simd_eq(i32x4::splat(value)).to_bitmask() << (4 * line)
        };
        bits(0) | bits(1) | bits(2) | bits(3) | bits(4)
    }
}
