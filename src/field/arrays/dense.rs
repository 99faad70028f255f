//! Between arrays in memory and fields. An array lists its cells in scan order, x fastest.

use std::ops::Range;

use wide::bytemuck::{Pod, cast_slice};

use super::runs::Assembler;
use super::scan::find_changes;
use crate::base::parallel;
use crate::field::sweep::Slab;
use crate::field::tree::{Node, runs};
use crate::field::{Field, Frame, Holder, SampleType, Sweep, Tier, sweep_axis};
use crate::{Bounds, Error, Limits, Result};

/// Cells that are scanned at once: few enough for the list of their changes to stay in the processor's cache.
const PIECE: usize = 1 << 16;
/// So many cells are worth a thread.
const THREAD_CELLS: usize = 1 << 20;
/// The sections of at most so many cells wait to be held.
const ROUND_CELLS: usize = 8 * THREAD_CELLS;

mod sealed {
    pub trait Sealed: super::Pod + Send + Sync {
        /// The label, with an unsigned number from 2⁶³ on wrapped below 0.
        fn to_label(self) -> i64;

        fn of_label(label: i64) -> Self;
    }
}

/// A type of number that an array of cells can have.
pub trait Sample: sealed::Sealed {
    /// What a [`Frame`] calls it.
    const TYPE: SampleType;
}

macro_rules! samples {
    ($($number:ty => $name:ident),*) => {$(
        impl Sample for $number {
            const TYPE: SampleType = SampleType::$name;
        }

        impl sealed::Sealed for $number {
            #[inline]
            fn to_label(self) -> i64 {
                self as i64
            }

            #[inline]
            fn of_label(label: i64) -> Self {
                label as Self
            }
        }
    )*};
}

samples!(u8 => U8, i8 => I8, u16 => U16, i16 => I16, u32 => U32, i32 => I32, u64 => U64, i64 => I64);

/// Makes a field of an array that comes in parts of any length. No part is copied.
///
/// ```
/// use vlist::{Encoder, Frame};
///
/// let mut encoder = Encoder::new(Frame::new(&[3, 2])?.with_spacing(&[0.5, 2.0], None)?, Default::default())?;
/// encoder.push::<u8>(&[0, 7, 7])?;
/// encoder.push::<u8>(&[0, 0, 7])?;
/// let field = encoder.finish()?;
/// assert_eq!(vlist::ops::stats(field.sweep())?[0].volume, 3.0);
///
/// let mut cells = [0i32; 6];
/// field.paint(&mut cells)?;
/// assert_eq!(cells, [0, 7, 7, 0, 0, 7]);
/// # Ok::<(), vlist::Error>(())
/// ```
pub struct Encoder {
    frame: Frame,
    assembler: Assembler,
    holder: Holder,
    /// How many cells are still to come.
    missing: u64,
    limits: Limits,
}

impl Encoder {
    /// An encoder for all cells of a frame.
    pub fn new(frame: Frame, limits: Limits) -> Result<Self> {
        Ok(Self {
            assembler: Assembler::new(frame.shape(), limits),
            holder: Holder::new(frame.shape().len(), None, limits),
            missing: limits.cells_of(frame.shape())?,
            limits,
            frame,
        })
    }

    /// Adds the next cells. The type of the first becomes the frame's, if that has none.
    pub fn push<T: Sample>(&mut self, cells: &[T]) -> Result<()> {
        self.frame.sample.get_or_insert(T::TYPE);
        self.missing = self.missing.checked_sub(cells.len() as u64).ok_or_else(|| self.miscounted())?;
        for cells in cells.chunks(ROUND_CELLS) {
            let threads = self.limits.threads.min(cells.len().div_ceil(THREAD_CELLS));
            for tier in assemble(&mut self.assembler, cells, Limits { threads, ..self.limits })? {
                self.holder.push(tier)?;
            }
        }
        Ok(())
    }

    /// The field, once all cells have come.
    pub fn finish(self) -> Result<Field> {
        if self.missing > 0 { Err(self.miscounted()) } else { Ok(self.holder.finish().framed(self.frame)) }
    }

    fn miscounted(&self) -> Error {
        Error::Invalid(format!("the number of voxels is not that of the shape {:?}", self.frame.shape()))
    }
}

/// The tiers that some more cells complete. The later half of the sections is left to other threads.
fn assemble<T: Sample>(assembler: &mut Assembler, cells: &[T], limits: Limits) -> Result<Vec<Tier>> {
    if limits.threads > 1
        && let (mut later, split) = assembler.fork(cells.len() as u64 / 2, limits)
        && split < cells.len() as u64
    {
        let (first, second) = cells.split_at(split as usize);
        let shared = Limits { threads: limits.threads / 2, ..limits };
        let (first, second) = parallel::both(
            limits.threads,
            || assemble(assembler, first, shared),
            || assemble(&mut later, second, shared),
        );
        *assembler = later;
        return Ok([first?, second?].concat());
    }
    let mut starts = Vec::new();
    for cells in cells.chunks(PIECE) {
        starts_of_runs(cast_slice(cells), size_of::<T>(), &mut starts);
        let label_at = |cell: u32| cells[cell as usize].to_label();
        if T::TYPE == SampleType::U64 && starts.iter().rev().skip(1).any(|&cell| label_at(cell) < 0) {
            return Err(Error::NotLabels("it holds a value of 2^63 or more".into()));
        }
        assembler.unlike_runs(&starts, label_at)?;
        assembler.check_size()?;
    }
    Ok(std::iter::from_fn(|| assembler.pop()).collect())
}

/// Lists where each run of samples of `size` bytes starts, and then where the last ends.
pub(crate) fn starts_of_runs(bytes: &[u8], size: usize, starts: &mut Vec<u32>) {
    starts.clear();
    starts.push(0);
    find_changes(bytes, size, starts);
    starts.push((bytes.len() / size) as u32);
}

impl Field {
    /// The type for an array of its cells: the frame's if that holds them, or else the narrowest that does.
    pub fn sample_type(&self) -> SampleType {
        let own = self.frame().and_then(Frame::sample_type);
        let mut types = own.into_iter().chain(SampleType::of_whole_bytes());
        types.find(|sample| sample.holds(self.sweep().values)).unwrap_or(SampleType::I64)
    }

    /// Writes the labels into an array of the frame's shape. Cells of the background keep what they have, so
    /// that the untouched pages of a fresh array take no memory.
    pub fn paint<T: Sample>(&self, cells: &mut [T]) -> Result<()> {
        let sweep = self.sweep();
        let frame = self.frame().ok_or(Error::NoFrame)?.bounds();
        if frame.rows().times(frame.side(0)) != (cells.len() as u64).into() {
            return Err(Error::Invalid(format!(
                "{} voxels are not those of the grid, which is {frame}",
                cells.len()
            )));
        }
        if !T::TYPE.holds(sweep.values) {
            return Err(Error::ValuesDoNotFit {
                low: sweep.values.low,
                high: sweep.values.high,
                target: T::TYPE.to_string(),
            });
        }
        let threads = sweep.limits.threads.min(cells.len().div_ceil(THREAD_CELLS));
        self.paint_part(cells, frame.range(sweep_axis(self.dimensions())), &frame, threads)
    }

    /// Paints the sections in a range, half of them on other threads.
    fn paint_part<T: Sample>(
        &self,
        cells: &mut [T],
        range: Range<i64>,
        frame: &Bounds,
        threads: usize,
    ) -> Result<()> {
        let count = (range.end - range.start) as usize;
        let section_cells = cells.len() / count;
        if threads > 1 && count > 1 {
            let (first, second) = cells.split_at_mut(count / 2 * section_cells);
            let middle = range.start + count as i64 / 2;
            let (first, second) = parallel::both(
                threads,
                || self.paint_part(first, range.start..middle, frame, threads / 2),
                || self.paint_part(second, middle..range.end, frame, threads.div_ceil(2)),
            );
            return first.and(second);
        }
        for slab in self.sweep().slabs() {
            let Slab { range: own, section } = slab?;
            inside(own.clone(), sweep_axis(self.dimensions()), frame)?;
            for at in own.start.max(range.start)..own.end.min(range.end) {
                paint_node(
                    section.root(),
                    &mut cells[(at - range.start) as usize * section_cells..][..section_cells],
                    frame,
                )?;
            }
        }
        Ok(())
    }
}

fn paint_node<T: Sample>(node: Node<'_>, cells: &mut [T], frame: &Bounds) -> Result<()> {
    if node.is_row() {
        for (range, label) in runs(node.row()) {
            cells[inside(range, 0, frame)?].fill(T::of_label(label));
        }
        return Ok(());
    }
    let child_cells = cells.len() / frame.side(node.axis) as usize;
    for (range, child) in node.stretches() {
        for at in inside(range, node.axis, frame)? {
            paint_node(child, &mut cells[at * child_cells..][..child_cells], frame)?;
        }
    }
    Ok(())
}

#[inline]
fn inside(range: Range<i64>, axis: usize, frame: &Bounds) -> Result<Range<usize>> {
    frame.check_holds(axis, &range).map(|()| range.start as usize..range.end as usize)
}

impl Sweep {
    /// Visits the field as boxes of one label each, in the scan order of their first cells. A box is a run
    /// along x, as thick on the other axes as its row repeats. It has no end where the field has none.
    pub fn for_each_run(self, mut visit: impl FnMut(&Bounds, i64)) -> Result<()> {
        self.for_each_row(|extent, row| {
            let mut extent = *extent;
            for (range, label) in runs(row) {
                extent.set(0, range);
                visit(&extent, label);
            }
        })
    }
}

impl Sweep {
    /// The field of a dense array, whose cells are listed in scan order: x fastest.
    pub fn from_cells(shape: &[u32], cells: &[i64]) -> Result<Self> {
        let frame = Frame::new(shape)?;
        let limits = Limits::default();
        if limits.cells_of(shape)? != cells.len() as u64 {
            return Err(Error::Invalid(format!("{} voxels do not fill the shape {shape:?}", cells.len())));
        }
        let mut assembler = Assembler::new(shape, limits);
        (1..).zip(cells).try_for_each(|(end, &value)| assembler.run(value, end))?;
        let tiers = std::iter::from_fn(move || assembler.pop().map(Ok));
        Ok(Self::new(shape.len(), limits, tiers).framed(Some(frame)))
    }
}
