//! From the slabs of an array to its chunks. Those that have no label are left out, and the others are
//! deflated side by side, straight from their runs.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::Arc;

use foldhash::HashSet;

use crate::field::tree::{Node, runs};
use crate::field::{SampleType, Slab, sweep_axis};
use crate::formats::compress::deflate::{Deflater, Strides, Wrapper};
use crate::formats::raster::Style;
use crate::{Bounds, Limits, Result};

/// A chunk that is yet to be deflated.
pub(crate) struct Chunk {
    pub index: Vec<u32>,
    cells: Bounds,
    /// All of its layer of chunks.
    slabs: Arc<[Slab]>,
}

/// Gathers the slabs of one array until they fill a layer of chunks.
pub(crate) struct Cutter {
    array: Bounds,
    chunk: Bounds,
    /// Each lies within one and the same layer of chunks.
    slabs: Vec<Slab>,
    held: usize,
    limits: Limits,
}

impl Cutter {
    pub fn new(shape: &[u32], chunk: &[u32], limits: Limits) -> Self {
        Self {
            array: Bounds::of_shape(shape),
            chunk: Bounds::of_shape(chunk),
            slabs: Vec::new(),
            held: 0,
            limits,
        }
    }

    fn top(&self) -> usize {
        sweep_axis(self.array.dimensions())
    }

    /// Takes the next slab, and hands on the chunks that it completes.
    pub fn push(&mut self, slab: &Slab, emit: &mut dyn FnMut(Chunk) -> Result<()>) -> Result<()> {
        self.array.check_holds(self.top(), &slab.range)?;
        let side = self.chunk.max[self.top()];
        for layer in slab.range.start / side..=(slab.range.end - 1) / side {
            if self.slabs.first().is_some_and(|first| first.range.start / side != layer) {
                self.flush(emit)?;
            }
            let range = slab.range.start.max(layer * side)..slab.range.end.min((layer + 1) * side);
            self.slabs.push(Slab { range, section: slab.section.clone() });
            self.held += slab.section.len();
            self.limits.check_vertices(self.held)?;
        }
        Ok(())
    }

    /// Hands on the chunks of the slabs so far.
    pub fn flush(&mut self, emit: &mut dyn FnMut(Chunk) -> Result<()>) -> Result<()> {
        let slabs: Arc<[Slab]> = std::mem::take(&mut self.slabs).into();
        self.held = 0;
        let mut used = HashSet::default();
        for slab in slabs.iter() {
            let mut index =
                vec![(slab.range.start / self.chunk.max[self.top()]) as u32; self.array.dimensions()];
            self.find_chunks(slab.section.root(), &mut index, &mut used)?;
        }
        for index in used {
            let mut cells = self.chunk;
            for (axis, &place) in index.iter().enumerate() {
                let side = self.chunk.max[axis];
                cells.set(axis, i64::from(place) * side..(i64::from(place) + 1) * side);
            }
            emit(Chunk { index, cells, slabs: slabs.clone() })?;
        }
        Ok(())
    }

    /// Adds each chunk in which a node has a label. `index` is that of the node's chunk on the axes above its
    /// own.
    fn find_chunks(&self, node: Node<'_>, index: &mut Vec<u32>, used: &mut HashSet<Vec<u32>>) -> Result<()> {
        let side = self.chunk.max[node.axis];
        if node.is_row() {
            // Most runs end in the chunk that the one before did.
            let mut reached = i64::MIN;
            for (run, _) in runs(node.row()) {
                self.array.check_holds(0, &run)?;
                while reached < run.end {
                    index[0] = (reached.max(run.start) / side) as u32;
                    reached = (i64::from(index[0]) + 1) * side;
                    if !used.contains(index) {
                        used.insert(index.clone());
                    }
                }
            }
            return self.limits.check_vertices(used.len());
        }
        for (range, child) in node.stretches() {
            self.array.check_holds(node.axis, &range)?;
            for place in range.start / side..=(range.end - 1) / side {
                index[node.axis] = place as u32;
                self.find_chunks(child, index, used)?;
            }
        }
        Ok(())
    }
}

impl Chunk {
    /// Its cells in gzip, each with its lowest byte first.
    pub fn deflated(&self, sample: SampleType) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let mut sink = |more: Vec<u8>, _| bytes.write_all(&more);
        let strides = Strides { cell: sample.bytes(), row: sample.bytes() * self.cells.side(0) as usize };
        let style = Style::Grey(sample);
        let deflater = Deflater::new(Wrapper::Gzip, strides, 1, &mut sink);
        let mut writer =
            Writer { deflater, cells: &self.cells, size: sample.bytes() as u64, cell_of: style.cells(false) };
        let sections = self.slabs.iter().map(|slab| (slab.range.clone(), slab.section.root()));
        writer.stretches(sweep_axis(self.cells.dimensions()), sections)?;
        writer.deflater.end_stream()?;
        writer.deflater.finish()?;
        Ok(bytes)
    }
}

/// Gives a deflater the cells of a box.
struct Writer<'a, F> {
    deflater: Deflater<'a>,
    cells: &'a Bounds,
    /// The bytes of a cell.
    size: u64,
    cell_of: F,
}

impl<F: Fn(i64) -> u64> Writer<'_, F> {
    fn node(&mut self, node: Node<'_>) -> io::Result<()> {
        let wanted = self.cells.range(node.axis);
        let rest = node.skipping(node.entries_up_to(wanted.start).saturating_sub(1));
        if !node.is_row() {
            return self.stretches(node.axis, rest.stretches());
        }
        let mut reached = wanted.start;
        for (run, label) in runs(rest.row()).take_while(|(run, _)| run.start < wanted.end) {
            let start = run.start.max(wanted.start);
            self.deflater.run(0, (start - reached) as u64 * self.size)?;
            reached = run.end.min(wanted.end);
            self.deflater.run((self.cell_of)(label), (reached - start) as u64 * self.size)?;
        }
        self.deflater.run(0, (wanted.end - reached) as u64 * self.size)
    }

    /// Writes nodes along an axis, and the background between them. None ends before the box starts.
    fn stretches<'a>(
        &mut self,
        axis: usize,
        nodes: impl Iterator<Item = (Range<i64>, Node<'a>)>,
    ) -> io::Result<()> {
        let wanted = self.cells.range(axis);
        let node_bytes = self.size * (0..axis).map(|below| self.cells.side(below)).product::<u64>();
        let mut reached = wanted.start;
        for (range, node) in nodes.take_while(|(range, _)| range.start < wanted.end) {
            let start = range.start.max(wanted.start);
            self.deflater.run(0, (start - reached) as u64 * node_bytes)?;
            reached = range.end.min(wanted.end);
            (start..reached).try_for_each(|_| self.node(node))?;
        }
        self.deflater.run(0, (wanted.end - reached) as u64 * node_bytes)
    }
}
