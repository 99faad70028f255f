//! Decodes blocks side by side, and gives their steps in order.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use super::bytes::Cursor;
use super::container::{ChunkReader, Kind};
use super::{frame, malformed, packed, plain};
use crate::base::parallel::Jobs;
use crate::field::{Step, Tier, ValueRange, sweep_axis};
use crate::formats::ReadOptions;
use crate::formats::common::body::{Body, Labels, Source};
use crate::{Limits, Result, Sweep};

pub(crate) fn open(source: Source, _: &ReadOptions) -> Result<Body> {
    let (mut chunks, version) = ChunkReader::new(source.stream)?;
    let (Kind::Header, header) = chunks.next()? else { return Err(malformed("its header is missing")) };
    let (dimensions, frame) = frame::decode(&header, version)?;
    let own = frame.clone();
    let read = move |options: &ReadOptions| Ok(read_blocks(chunks, dimensions, options)?.framed(own));
    Ok(Body::Labels(Labels { dimensions, frame, read: Box::new(read) }))
}

fn read_blocks(chunks: ChunkReader, dimensions: usize, options: &ReadOptions) -> Result<Sweep> {
    let axis = sweep_axis(dimensions);
    let limits = options.limits;
    let mut blocks = Blocks {
        chunks: Some(chunks),
        waiting: VecDeque::new(),
        axis,
        limits,
        jobs: Jobs::new(limits.threads),
    };
    let values =
        blocks.read_ahead(if options.resample { i64::MIN..i64::MAX } else { options.wanted(axis) })?;
    let has_vertices = blocks.waiting.iter().any(|block| block.kind == Kind::Plain);
    let mut reader = Reader { blocks, block: None, last_start: None };
    let steps = Sweep::from_steps(dimensions, limits, std::iter::from_fn(move || reader.next().transpose()));
    let sweep = match dimensions {
        1 => Sweep::new(1, limits, one_row(steps)?.into_iter().map(Ok)),
        _ if has_vertices => steps,
        _ => Sweep::new(dimensions, limits, steps.tiers()),
    };
    Ok(sweep.valued(values))
}

/// The tiers of a 1-D field: its row at 0 and the end at 1, or none.
fn one_row(sweep: Sweep) -> Result<Vec<Tier>> {
    let tiers: Vec<Tier> = sweep.tiers().take(3).collect::<Result<_>>()?;
    match &tiers[..] {
        [] => Ok(tiers),
        [row, end] if row.start == 0 && end.start == 1 && end.section.is_empty() => Ok(tiers),
        _ => Err(malformed("a 1-D field has more than one row")),
    }
}

/// A block whose checksum has passed.
struct Coded {
    kind: Kind,
    start: i64,
    /// Only packed blocks state theirs.
    values: Option<ValueRange>,
    bytes: Vec<u8>,
}

enum Content {
    /// Vertices add to the section before them, so they are decoded as they are needed.
    Vertices(plain::Decoder),
    Sections(std::vec::IntoIter<Tier>),
}

struct Block {
    /// Where it says that it starts, until that has been checked.
    start: Option<i64>,
    content: Content,
}

struct Blocks {
    /// `None` after the end.
    chunks: Option<ChunkReader>,
    waiting: VecDeque<Coded>,
    axis: usize,
    limits: Limits,
    jobs: Jobs<Result<Block>>,
}

impl Blocks {
    /// Reads on while the blocks are packed, and so take next to no memory. If all are, damage has shown
    /// before any work is done, and the range of the values lets a writer start at once. Blocks outside
    /// `wanted` are dropped.
    fn read_ahead(&mut self, wanted: Range<i64>) -> Result<ValueRange> {
        let mut all = ValueRange::of([]);
        while let Some(block) = self.read()? {
            let values = block.values;
            // A packed block needs no other, so those before it can go if it starts in time.
            if values.is_some() && block.start <= wanted.start {
                self.waiting.clear();
            }
            if block.start >= wanted.end && !self.waiting.is_empty() {
                continue;
            }
            self.waiting.push_back(block);
            let Some(values) = values else { return Ok(ValueRange::ANY) };
            all = ValueRange::of([all.low, all.high, values.low, values.high]);
        }
        Ok(all)
    }

    fn read(&mut self) -> Result<Option<Coded>> {
        let Some(chunks) = &mut self.chunks else { return Ok(None) };
        let (kind, bytes) = chunks.next()?;
        if kind == Kind::End {
            self.chunks = None;
            return Ok(None);
        }
        let mut bytes = Cursor(&bytes);
        let start = bytes.signed()?;
        let values =
            if kind == Kind::Plain { None } else { Some(ValueRange::of([bytes.signed()?, bytes.signed()?])) };
        Ok(Some(Coded { kind, start, values, bytes: bytes.0.to_vec() }))
    }

    fn next(&mut self) -> Result<Option<Block>> {
        let axis = self.axis;
        let limits = self.limits;
        while let Some(coded) =
            self.waiting.pop_front().map_or_else(|| self.read(), |coded| Ok(Some(coded)))?
        {
            if let Some(block) = self.jobs.start(move || decode(coded, axis, limits)) {
                return block.map(Some);
            }
        }
        self.jobs.finish_oldest().transpose()
    }
}

fn decode(Coded { kind, start, values, bytes }: Coded, axis: usize, limits: Limits) -> Result<Block> {
    let tiers = match (kind, values) {
        (Kind::Modelled, _) => packed::decode_modelled(&bytes, axis, limits)?,
        (Kind::Deflated, Some(values)) => packed::decode_deflated(&bytes, values, axis, limits)?,
        (Kind::Plain, _) => {
            return Ok(Block {
                start: Some(start),
                content: Content::Vertices(plain::Decoder::new(bytes, axis, limits)?),
            });
        }
        _ => return Err(malformed("it has a second header")),
    };
    if values != Some(ValueRange::of_tiers(&tiers)) {
        return Err(malformed("a block's values are not those that it states"));
    }
    Ok(Block { start: Some(start), content: Content::Sections(tiers.into_iter()) })
}

struct Reader {
    blocks: Blocks,
    block: Option<Block>,
    last_start: Option<i32>,
}

impl Reader {
    fn next(&mut self) -> Result<Option<Step>> {
        loop {
            match self.next_in_block()? {
                Some(Step::Vertices(_, vertices)) if vertices.is_empty() => continue,
                Some(step) => return Ok(Some(step)),
                None => self.block = self.blocks.next()?,
            }
            if self.block.is_none() {
                return Ok(None);
            }
        }
    }

    fn next_in_block(&mut self) -> Result<Option<Step>> {
        let Some(block) = &mut self.block else { return Ok(None) };
        let step = match &mut block.content {
            Content::Sections(tiers) => tiers.next().map(Step::Section),
            Content::Vertices(groups) => {
                groups.next()?.map(|(start, vertices)| Step::Vertices(start, Arc::new(vertices)))
            }
        };
        let start = step.as_ref().map(Step::start);
        if block.start.take().is_some_and(|stated| Some(stated) != start.map(i64::from)) {
            return Err(malformed("a block does not start where it says"));
        }
        if start.is_some() && std::mem::replace(&mut self.last_start, start) >= start {
            return Err(malformed("its blocks are out of order"));
        }
        Ok(step)
    }
}
