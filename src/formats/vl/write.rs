//! Cuts a sweep into blocks, and codes them side by side. The cuts depend on the field alone, so the bytes do too.

use std::io::Write;
use std::sync::Arc;

use super::bytes::Put;
use super::container::{ChunkWriter, Kind};
use super::{frame, packed, plain};
use crate::field::tree::Tree;
use crate::field::{Layer, ValueRange, sweep_axis};
use crate::formats::WriteOptions;
use crate::parallel::Jobs;
use crate::{Limits, Result, Sweep};

/// How the blocks of a `.vl` stream are coded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Codec {
    /// For each block, whichever is smaller.
    #[default]
    Smallest,
    /// The vertices as they are: the quickest, and the smallest for a sparse scene.
    Plain,
    /// A context model: about a tenth of the size for a curved shape.
    Packed,
}

/// A block ends once its sections have so many changes. Small blocks give every core work on a small field, and
/// large ones spend less on learning.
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
    let mut before = Arc::new(Tree::empty(sweep_axis(sweep.dimensions())));
    let (mut layers, mut jobs) = (sweep.layers().peekable(), Jobs::new(limits.threads));
    for index in 0.. {
        let (mut block, mut changes) = (Vec::new(), 0);
        // An empty section costs next to nothing in a block, and would be a poor start for one.
        while let Some(layer) = layers.next_if(|next| {
            changes < block_changes(index) || next.as_ref().is_ok_and(|next| next.section.is_empty())
        }) {
            changes += layer.as_ref().map_or(0, |layer| layer.section.len() + 4);
            block.push(layer?);
        }
        let Some(last) = block.last() else { break };
        let before = std::mem::replace(&mut before, last.section.clone());
        jobs.start(move || encode(&before, &block, codec, limits))
            .into_iter()
            .try_for_each(&mut write_block)?;
    }
    std::iter::from_fn(|| jobs.finish_oldest()).try_for_each(write_block)?;
    chunks.write(Kind::End, &[])
}

fn encode(before: &Tree, layers: &[Layer], codec: Codec, limits: Limits) -> Result<(Kind, Vec<u8>)> {
    let packed =
        if codec == Codec::Plain { None } else { packed::encode(layers, codec == Codec::Packed, limits)? };
    let (kind, content) = match packed {
        Some(packed) if codec == Codec::Packed => packed,
        _ => {
            let most = packed.as_ref().map_or(usize::MAX, |(_, bytes)| bytes.len());
            let plain = plain::encode(before, layers, most, limits)?.map(|bytes| (Kind::Plain, bytes));
            plain.or(packed).expect("plain gives up only for something smaller")
        }
    };
    let mut bytes = Vec::new();
    bytes.put_signed(layers[0].start.into());
    if kind != Kind::Plain {
        let values = ValueRange::of_layers(layers);
        bytes.put_signed(values.low);
        bytes.put_signed(values.high);
    }
    bytes.extend(content);
    Ok((kind, bytes))
}
