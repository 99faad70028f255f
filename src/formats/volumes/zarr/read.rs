//! From a store to a sweep. Blocks are decoded side by side, and stitched a slab of chunks at a time.

use std::path::Path;
use std::sync::Arc;

use super::array::Array;
use super::axes::{self, Axis};
use super::chunks::{Block, Chunks};
use super::ome;
use super::stitch::Tiling;
use super::store::Node;
use crate::base::order::Order;
use crate::base::parallel;
use crate::field::tree::Tree;
use crate::field::{Tier, sweep_axis};
use crate::formats::ReadOptions;
use crate::formats::common::body::Body;
use crate::formats::raster::{Channels, Encoding, Raster, StoredRuns};
use crate::{Error, LabelTable, Result, Sweep, Warning};

/// Small blocks go to a thread together, until they have so many cells.
const JOB_CELLS: u64 = 1 << 21;

pub(crate) fn open(folder: &Path, options: &ReadOptions) -> Result<Body> {
    let node = Node::open(folder, options)?;
    let (array, axes, labels) = if node.array.is_some() {
        options.require_first_level()?;
        let array = Array::of(&node)?;
        let axes =
            array.shape.iter().zip(&array.names).map(|(&side, name)| Axis::named(side, name)).collect();
        (array, axes, LabelTable::default())
    } else if node.is_image() {
        let (array, axes) = ome::level(&node, options)?;
        (array, axes, ome::labels(&node, options))
    } else {
        return Err(node.no_image(options.limits));
    };
    let has_own_labels = node.array.is_none() && ome::has_own_labels(&node);
    let (frame, places) = axes::frame_of(&axes, options)?;
    let mut frame = frame.with_labels(labels);
    let Array { folder, shape, chunk, keys, storage, .. } = array;
    if storage.as_ref().is_ok_and(|storage| storage.is_boolean) {
        frame = frame.of_mask();
    }
    let (encoding, storage) = match storage {
        Ok(storage) => {
            (Ok(Encoding::new(storage.sample, Channels::Grey, storage.layout.is_big_endian)), Some(storage))
        }
        Err(error) => (Err(error), None),
    };
    // The raster knows nothing of the axes that are dropped.
    let mut kept = places.clone();
    kept.sort_unstable();
    let stored_at = places.iter().map(|place| kept.partition_point(|other| other < place)).collect();
    let raster = Raster::of_runs(frame, encoding, move |options| {
        let storage = storage.ok_or(Error::Unrecognised)?;
        if has_own_labels && options.wants_labels() {
            let text = "it is read as labels, though it is an image that has its own in the folder labels";
            options.warn(Warning::Assumed(text.into()));
        }
        let wanted = |axis: usize| {
            let range = kept.binary_search(&axis).map_or(0..1, |place| options.wanted(place));
            range.start.max(0)..range.end.min(shape[axis].into())
        };
        let region = (0..shape.len()).map(wanted).collect();
        let fill = storage.fill;
        let chunks = Chunks { folder, shape, chunk, kept, keys, storage, region, options: options.clone() };
        Ok(StoredRuns { sweep: sweep_of(chunks)?, fill })
    });
    Ok(Body::Raster(raster.stored_at(stored_at)))
}

fn sweep_of(chunks: Chunks) -> Result<Sweep> {
    let chunks = Arc::new(chunks);
    let limits = chunks.options.limits;
    let dimensions = chunks.kept.len();
    let mut tiling = Tiling::new(
        &chunks.without_dropped(&chunks.shape),
        &chunks.without_dropped(&chunks.storage.block),
        limits,
    );
    let top = sweep_axis(dimensions);
    let mut blocks = decoded_blocks(chunks)?.peekable();

    let mut next_tiers = move || -> Result<Option<Vec<Tier>>> {
        let Some(first) = blocks.next().transpose()? else { return Ok(None) };
        let start = first.0.get(top).copied();
        let mut held = first.1.len();
        let mut row = vec![first];
        while let Some(block) =
            blocks.next_if(|block| !block.as_ref().is_ok_and(|(origin, _)| origin.get(top).copied() != start))
        {
            held += row.push_mut(block?).1.len();
            limits.check_vertices(held)?;
        }
        let mut tiers = tiling.tiers(&row)?;
        // The blocks that follow at once say themselves what is there.
        let following =
            blocks.peek().and_then(|block| block.as_ref().ok()).map(|(origin, _)| origin[top] as i32);
        tiers.pop_if(|end| Some(end.start) == following);
        Ok(Some(tiers))
    };
    Ok(Sweep::new(
        dimensions,
        limits,
        parallel::flattened(std::iter::from_fn(move || next_tiers().transpose())),
    ))
}

/// Each block that has anything but the fill value, with its first cell, in scan order.
fn decoded_blocks(chunks: Arc<Chunks>) -> Result<impl Iterator<Item = Result<(Vec<u32>, Tree)>> + Send> {
    let limits = chunks.options.limits;
    let job_blocks = (JOB_CELLS / limits.cells_of(&chunks.storage.block)?).max(1) as usize;
    let last_axis = chunks.kept[chunks.kept.len() - 1];
    let files = chunks.list()?;
    let slabs: Vec<Vec<Vec<u32>>> =
        files.chunk_by(|a, b| a[last_axis] == b[last_axis]).map(<[_]>::to_vec).collect();

    let lister = chunks.clone();
    let jobs_of = move |files: Vec<Vec<u32>>| -> Result<Vec<Vec<Block>>> {
        let mut blocks = Vec::new();
        for index in &files {
            blocks.extend(lister.blocks_of(index)?);
            limits.check_vertices(blocks.len())?;
        }
        blocks.order_by(|a, b| a.origin.iter().rev().cmp(b.origin.iter().rev()));
        let mut blocks = blocks.into_iter().peekable();
        Ok(std::iter::from_fn(|| blocks.peek().is_some().then(|| blocks.by_ref().take(job_blocks).collect()))
            .collect())
    };
    let decode = move |job: Result<Vec<Block>>| {
        let cells = |block: Block| Ok((chunks.without_dropped(&block.origin), chunks.cells_of(&block)?));
        job?.into_iter()
            .map(cells)
            .filter(|block| !block.as_ref().is_ok_and(|(_, cells): &(_, Tree)| cells.is_empty()))
            .collect()
    };
    let jobs = parallel::flattened(slabs.into_iter().map(jobs_of));
    Ok(parallel::flattened(parallel::map(jobs, limits.threads, decode)))
}
