//! Cuts a sweep into blocks, and codes them side by side. The cuts do not depend on the threads, so neither
//! do the bytes.

use std::io::Write;
use std::iter::Peekable;
use std::mem::discriminant;

use super::bytes::Put;
use super::container::{ChunkWriter, Kind};
use super::{frame, packed, plain};
use crate::base::parallel::Jobs;
use crate::field::tree::Tree;
use crate::field::{Reached, Step, Steps, Tier, ValueRange, sweep_axis, with_cheap_sections};
use crate::formats::{Codec, WriteOptions};
use crate::{Limits, Result, Sweep};

/// A block ends once its sections have so many changes. Small blocks give every core work on a small field,
/// and large ones spend less on learning.
fn block_changes(index: usize) -> usize {
    if index < 8 { 3 << 16 } else { 1 << 19 }
}

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let codec = options.codec;
    let limits = sweep.limits;
    let (version, header) = frame::encode(sweep.dimensions(), sweep.frame.as_ref())?;
    let mut chunks = ChunkWriter::new(out, version)?;
    chunks.write(Kind::Header, &header)?;
    let mut write_block =
        |block: Result<(Kind, Vec<u8>)>| block.and_then(|(kind, bytes)| chunks.write(kind, &bytes));
    let axis = sweep_axis(sweep.dimensions());
    let steps: Steps = match codec {
        Codec::Packed => Box::new(sweep.tiers().map(|tier| tier.map(Step::Section))),
        Codec::Smallest if sweep.has_vertices() => with_cheap_sections(sweep.steps(), axis, limits),
        _ => sweep.steps(),
    };
    let mut steps = steps.peekable();
    let mut reached = Reached::new(axis, limits);
    let mut jobs = Jobs::new(limits.threads);
    for index in 0.. {
        let block = next_block(&mut steps, block_changes(index))?;
        let before = match block.first() {
            None => break,
            Some(Step::Section(_)) => Some(reached.section()?),
            Some(Step::Vertices(..)) => None,
        };
        block.iter().try_for_each(|step| reached.take(step))?;
        let job = move || match before {
            Some(before) => encode_sections(&before, block, codec, limits),
            None => Ok(encode_vertices(&block)),
        };
        jobs.start(job).into_iter().try_for_each(&mut write_block)?;
    }
    std::iter::from_fn(|| jobs.finish_oldest()).try_for_each(write_block)?;
    chunks.write(Kind::End, &[])
}

/// Steps of one kind, until they have so many changes or vertices.
fn next_block(steps: &mut Peekable<Steps>, most: usize) -> Result<Vec<Step>> {
    /// A step costs about as much as so many changes.
    const STEP_CHANGES: usize = 4;
    let mut block: Vec<Step> = Vec::new();
    let mut changes = 0;
    loop {
        let is_alike =
            |next: &Step| block.first().is_none_or(|first| discriminant(first) == discriminant(next));
        // An empty section costs next to nothing in a block, and would be a poor start for one.
        let fits = |next: &Step| is_alike(next) && (changes < most || next.len() == 0);
        let Some(step) = steps.next_if(|next| next.as_ref().map_or(true, fits)).transpose()? else {
            return Ok(block);
        };
        changes += step.len() + STEP_CHANGES;
        block.push(step);
    }
}

fn encode_vertices(block: &[Step]) -> (Kind, Vec<u8>) {
    let mut bytes = Vec::new();
    bytes.put_signed(block[0].start().into());
    let mut groups = plain::Encoder::new(bytes, block.len());
    for step in block {
        let Step::Vertices(start, vertices) = step else { unreachable!("a block's steps are of one kind") };
        groups.push(*start, vertices);
    }
    (Kind::Plain, groups.bytes)
}

fn encode_sections(before: &Tree, block: Vec<Step>, codec: Codec, limits: Limits) -> Result<(Kind, Vec<u8>)> {
    let tier = |step| match step {
        Step::Section(tier) => tier,
        Step::Vertices(..) => unreachable!("a block's steps are of one kind"),
    };
    let tiers: &[Tier] = &block.into_iter().map(tier).collect::<Vec<_>>();
    let packed =
        if codec == Codec::Plain { None } else { packed::encode(tiers, codec == Codec::Packed, limits)? };
    let (kind, content) = match packed {
        Some(packed) if codec == Codec::Packed => packed,
        _ => {
            let most = packed.as_ref().map_or(usize::MAX, |(_, bytes)| bytes.len());
            let plain = plain::encode(before, tiers, most, limits)?.map(|bytes| (Kind::Plain, bytes));
            plain.or(packed).expect("plain gives up only for something smaller")
        }
    };
    let mut bytes = Vec::new();
    bytes.put_signed(tiers[0].start.into());
    if kind != Kind::Plain {
        let values = ValueRange::of_tiers(tiers);
        bytes.put_signed(values.low);
        bytes.put_signed(values.high);
    }
    bytes.extend(content);
    Ok((kind, bytes))
}
