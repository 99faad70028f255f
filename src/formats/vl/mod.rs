//! The `.vl` format, which `docs/vl-format.md` specifies byte by byte.

mod bytes;
mod container;
mod frame;
mod plain;

use std::io::Write;
use std::sync::Arc;

use container::{ChunkReader, ChunkWriter, Kind};

use super::ReadOptions;
use super::stream::Stream;
use crate::field::differences::Summer;
use crate::field::tree::Tree;
use crate::field::{Layer, sweep_axis};
use crate::parallel::Jobs;
use crate::{Error, Limits, Result, Sweep};

pub(super) use container::recognises;

/// A block ends once its sections have this many changes.
const BLOCK_CHANGES: usize = 1 << 18;

fn malformed(reason: impl ToString) -> Error {
    Error::malformed(".vl", reason)
}

pub(super) fn write(sweep: Sweep, out: &mut dyn Write) -> Result<()> {
    let (limits, mut chunks) = (sweep.limits, ChunkWriter::new(out)?);
    chunks.write(Kind::Header, &frame::encode(sweep.dimensions(), sweep.frame())?)?;
    let mut before = Arc::new(Tree::empty(sweep_axis(sweep.dimensions())));
    let (mut layers, mut jobs) = (sweep.layers(), Jobs::new(limits.threads));
    loop {
        let (mut block, mut changes) = (Vec::new(), 0);
        while changes < BLOCK_CHANGES
            && let Some(layer) = layers.next().transpose()?
        {
            changes += layer.section.len() + 1;
            block.push(layer);
        }
        let Some(last) = block.last() else { break };
        let before = std::mem::replace(&mut before, last.section.clone());
        if let Some(bytes) = jobs.start(move || plain::encode(&before, &block, limits)) {
            chunks.write(Kind::Plain, &bytes?)?;
        }
    }
    while let Some(bytes) = jobs.finish_oldest() {
        chunks.write(Kind::Plain, &bytes?)?;
    }
    chunks.write(Kind::End, &[])
}

pub(super) fn read(stream: Stream, options: &ReadOptions) -> Result<Sweep> {
    let mut chunks = ChunkReader::new(stream)?;
    let (Kind::Header, header) = chunks.next()? else { return Err(malformed("its header is missing")) };
    let (dimensions, frame) = frame::decode(&header)?;
    let (axis, limits) = (sweep_axis(dimensions), options.limits);
    let mut reader =
        Reader { chunks, dimensions, limits, block: None, summer: Summer::new(axis, limits), last: None };
    Ok(Sweep::new(dimensions, limits, std::iter::from_fn(move || reader.next().transpose())).framed(frame))
}

struct Reader {
    chunks: ChunkReader,
    dimensions: usize,
    limits: Limits,
    block: Option<plain::Decoder>,
    summer: Summer,
    last: Option<Layer>,
}

impl Reader {
    fn next(&mut self) -> Result<Option<Layer>> {
        let axis = sweep_axis(self.dimensions);
        loop {
            if let Some(block) = &mut self.block
                && let Some((start, vertices)) = block.next()?
            {
                let empty = Tree::empty(axis);
                let before = self.last.as_ref().map_or(&empty, |last| &last.section);
                let layer = Layer::new(start, self.summer.section_after(before, &vertices)?);
                if self.last.as_ref().is_some_and(|last| last.start >= start) {
                    return Err(malformed("its blocks are out of order"));
                }
                if self.dimensions == 1 && start != i32::from(layer.section.is_empty()) {
                    return Err(malformed("a 1-D field has more than one row"));
                }
                return Ok(Some(self.last.insert(layer).clone()));
            }
            match self.chunks.next()? {
                (Kind::Plain, bytes) => self.block = Some(plain::Decoder::new(bytes, axis, self.limits)?),
                (Kind::Header, _) => return Err(malformed("it has a second header")),
                (Kind::End, _) => return Ok(None),
            }
        }
    }
}
