//! Between a raster's scan order and sections. Both ways the cost follows rows and changes, not cells.

use std::collections::VecDeque;

use crate::field::tree::{Builder, Change, Node, Tree};
use crate::field::{Bounds, MAX_DIMENSIONS, Sweep, Tier, sweep_axis};
use crate::{Limits, Result};

/// Makes tiers from runs of equal cells, which may go on from one row to the next.
pub(crate) struct Assembler {
    frame: Bounds,
    builder: Builder,
    /// The coordinates of the open row.
    position: [i32; MAX_DIMENSIONS],
    /// Places in scan order: the first cell of the open row, and the first cell that has no value yet.
    row_start: u64,
    next: u64,
    ready: VecDeque<Tier>,
}

impl Assembler {
    /// No side of the shape may be 0.
    pub fn new(shape: &[u32], limits: Limits) -> Self {
        Self {
            frame: Bounds::of_shape(shape),
            builder: Builder::new(sweep_axis(shape.len()), limits),
            position: [0; MAX_DIMENSIONS],
            row_start: 0,
            next: 0,
            ready: VecDeque::new(),
        }
    }

    /// An assembler that starts with the first section more than so many cells on, and how far on that is.
    pub fn fork(&self, cells: u64, limits: Limits) -> (Self, u64) {
        let top = sweep_axis(self.frame.dimensions());
        let section_cells: u64 = (0..top).map(|axis| self.frame.side(axis)).product();
        let section = (self.next + cells) / section_cells + 1;
        let mut position = [0; MAX_DIMENSIONS];
        position[top] = section as i32;
        let next = section * section_cells;
        let builder = Builder::new(top, limits);
        (
            Self { frame: self.frame, builder, position, row_start: next, next, ready: VecDeque::new() },
            next - self.next,
        )
    }

    /// The cells from the end of the last run up to the place `end` have this value.
    #[inline(always)]
    pub fn run(&mut self, value: i64, end: u64) -> Result<()> {
        if end - self.row_start >= self.frame.side(0) {
            self.run_to_end_of_rows(value, end)?;
        }
        if self.next < end {
            self.builder.change((self.next - self.row_start) as i32, value);
            self.next = end;
        }
        Ok(())
    }

    /// Runs that start at these places after the last run, which rise, and the last of which only ends the
    /// one before. It is like [`run`](Self::run) for each, where neighbours differ, but takes all that a row
    /// has at once.
    #[inline(always)]
    pub fn unlike_runs(&mut self, mut starts: &[u32], value_at: impl Fn(u32) -> i64) -> Result<()> {
        let origin = self.next;
        while let [start, rest @ ..] = starts
            && let Some(&end) = rest.first()
        {
            self.run(value_at(*start), origin + u64::from(end))?;
            let row_end = self.row_start + self.frame.side(0) - origin;
            let within = rest[1..].iter().take_while(|&&end| u64::from(end) < row_end).count();
            // A run that starts a row may have the value of the background before it.
            let within = if self.next == self.row_start { 0 } else { within };
            let shift = origin.wrapping_sub(self.row_start) as u32;
            let change =
                |&start: &u32| Change { x: start.wrapping_add(shift) as i32, value: value_at(start) };
            self.builder.unlike_changes(rest[..within].iter().map(change));
            self.next = origin + u64::from(rest[within]);
            starts = &rest[within..];
        }
        Ok(())
    }

    #[inline(never)]
    fn run_to_end_of_rows(&mut self, value: i64, end: u64) -> Result<()> {
        while end - self.row_start >= self.frame.side(0) {
            let is_whole_row = self.next == self.row_start;
            self.builder.change((self.next - self.row_start) as i32, value);
            self.end_row()?;
            if is_whole_row {
                self.skip_repeats(end);
            }
        }
        Ok(())
    }

    /// Passes over the whole rows up to `end`, which repeat the one before. It stops at the last of a plane,
    /// which closes that.
    fn skip_repeats(&mut self, end: u64) {
        if sweep_axis(self.frame.dimensions()) > 1 && self.position[1] > 0 {
            let room = self.frame.side(1) - 1 - self.position[1] as u64;
            let rows = room.min((end - self.row_start) / self.frame.side(0));
            self.position[1] += rows as i32;
            self.row_start += rows * self.frame.side(0);
            self.next = self.row_start;
        }
    }

    /// Guards against one endless row, which no end of a row would catch.
    pub fn check_size(&self) -> Result<()> {
        self.builder.check_size()
    }

    /// The next finished tier.
    pub fn pop(&mut self) -> Option<Tier> {
        self.ready.pop_front()
    }

    fn end_row(&mut self) -> Result<()> {
        self.builder.change(self.frame.max[0] as i32, 0);
        self.row_start += self.frame.side(0);
        self.next = self.row_start;
        let top = sweep_axis(self.frame.dimensions());
        for axis in 1..top {
            self.builder.close_stretch(axis, self.position[axis])?;
            self.position[axis] += 1;
            if i64::from(self.position[axis]) < self.frame.max[axis] {
                return Ok(());
            }
            self.builder.close_stretch(axis, std::mem::take(&mut self.position[axis]))?;
        }
        self.ready.push_back(Tier::new(self.position[top], self.builder.take()?));
        self.position[top] += 1;
        if i64::from(self.position[top]) == self.frame.max[top] {
            self.ready.push_back(Tier::new(self.position[top], Tree::empty(top)));
        }
        Ok(())
    }
}

/// Visits every row of a raster in scan order, with the number of times that it stands in a row. Cells
/// outside the shape are an error.
pub(crate) fn for_each_raster_row(
    sweep: Sweep,
    shape: &[u32],
    visit: impl FnMut(&[Change], u64) -> Result<()>,
) -> Result<()> {
    let top = sweep_axis(shape.len());
    let mut next = 0;
    let mut walk = RowWalk { frame: Bounds::of_shape(shape), visit };
    for slab in sweep.slabs() {
        let slab = slab?;
        walk.stretch(top, &mut next, slab.range, slab.section.root())?;
    }
    walk.empty_rows(top, next, walk.frame.max[top])
}

struct RowWalk<V> {
    frame: Bounds,
    visit: V,
}

impl<V: FnMut(&[Change], u64) -> Result<()>> RowWalk<V> {
    fn stretch(
        &mut self,
        axis: usize,
        next: &mut i64,
        range: std::ops::Range<i64>,
        child: Node<'_>,
    ) -> Result<()> {
        self.frame.check_holds(axis, &range)?;
        self.empty_rows(axis, std::mem::replace(next, range.end), range.start)?;
        if child.is_row() {
            let row = child.row();
            let last = child.row()[child.len() - 1];
            self.frame.check_holds(
                0,
                &(row[0].x.into()..if last.value == 0 { last.x.into() } else { crate::field::BEYOND }),
            )?;
            return (self.visit)(row, (range.end - range.start) as u64);
        }
        for _ in range {
            let mut next = 0;
            child
                .stretches()
                .try_for_each(|(range, below)| self.stretch(child.axis, &mut next, range, below))?;
            self.empty_rows(child.axis, next, self.frame.max[child.axis])?;
        }
        Ok(())
    }

    fn empty_rows(&mut self, axis: usize, start: i64, end: i64) -> Result<()> {
        let rows = (1..axis).map(|below| self.frame.side(below)).product::<u64>() * (end - start) as u64;
        if rows == 0 { Ok(()) } else { (self.visit)(&[], rows) }
    }
}

/// The value and the length of every run of a raster's row, background included.
#[inline]
pub(crate) fn row_runs(row: &[Change], width: u32) -> impl Iterator<Item = (i64, usize)> + '_ {
    let mut start = Change { x: 0, value: 0 };
    (0..row.len() + 1).map(move |index| {
        let end = row.get(index).copied().unwrap_or(Change { x: width as i32, value: 0 });
        let start = std::mem::replace(&mut start, end);
        (start.value, (end.x - start.x) as usize)
    })
}
