//! The blocks of an array that exist and are wanted: where they lie, and their cells as runs.

use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::array::{Keys, Shard, Storage};
use super::codecs::{CHECKSUM_BYTES, decoded};
use super::malformed;
use crate::base::order::Order;
use crate::field::arrays::runs::Assembler;
use crate::field::arrays::scan::whole_sample;
use crate::field::starts_of_runs;
use crate::field::tree::Tree;
use crate::formats::ReadOptions;
use crate::formats::common::stream::{Seekable, Stream};
use crate::formats::raster::PIECE;
use crate::{Axis, Error, Result, Sweep, ops};

/// An entry of a shard's index is an offset and a length. Those of a block that is not there have all bits
/// set.
const ENTRY_BYTES: usize = 16;
const MISSING: [u64; 2] = [u64::MAX; 2];

/// What it takes to read the chunks of one array.
pub(super) struct Chunks {
    pub folder: PathBuf,
    pub shape: Vec<u32>,
    pub chunk: Vec<u32>,
    /// The axes that the field has, rising. The others have length 1.
    pub kept: Vec<usize>,
    pub keys: Keys,
    pub storage: Storage,
    /// The cells that are wanted, within the array.
    pub region: Vec<Range<i64>>,
    pub options: ReadOptions,
}

/// A chunk, or one of the chunks of a shard.
pub(super) struct Block {
    /// Its first cell.
    pub origin: Vec<u32>,
    /// The name of its file.
    key: Arc<str>,
    /// Where it lies in a shard.
    span: Option<Range<u64>>,
    /// The content of a shard that is compressed as a whole.
    unpacked: Option<Seekable>,
}

impl Chunks {
    pub fn without_dropped(&self, numbers: &[u32]) -> Vec<u32> {
        self.kept.iter().map(|&axis| numbers[axis]).collect()
    }

    fn is_wanted(&self, axis: usize, start: u64, side: u32) -> bool {
        (start as i64) < self.region[axis].end && start as i64 + i64::from(side) > self.region[axis].start
    }

    /// The index of each file that is there and wanted, in scan order.
    pub fn list(&self) -> Result<Vec<Vec<u32>>> {
        let mut found = Vec::new();
        self.list_within(&self.folder, "", &mut found)?;
        found.order_by(|a, b| a.iter().rev().cmp(b.iter().rev()));
        Ok(found)
    }

    fn list_within(&self, folder: &Path, start: &str, found: &mut Vec<Vec<u32>>) -> Result<()> {
        for entry in folder.read_dir()? {
            let entry = entry?;
            let key = format!("{start}{}", entry.file_name().to_string_lossy());
            // The numbers so far, of the last axis first. Anything else is no chunk under any separator.
            let parts = key
                .split(['.', '/'])
                .skip(usize::from(key == "c" || key.starts_with("c.") || key.starts_with("c/")));
            let Some(numbers) = parts.map(|part| part.parse().ok()).collect::<Option<Vec<u32>>>() else {
                continue;
            };
            let index: Vec<u32> = numbers.iter().rev().copied().collect();
            let is_whole = index.len() == self.chunk.len();
            let is_folder = entry
                .file_type()
                .is_ok_and(|kind| kind.is_dir() || kind.is_symlink() && entry.path().is_dir());
            let may_be_folder = self.keys.separator == '/' && index.len() < self.chunk.len();
            if key != self.keys.of(&index) || !(if is_folder { may_be_folder } else { is_whole }) {
                let expected = self.keys.of(&vec![0; self.chunk.len()]);
                return Err(malformed(format!(
                    "it holds {key}, but its separator calls for chunks named like {expected}"
                )));
            }
            let mut places = numbers.iter().zip((0..self.chunk.len()).rev());
            if places.all(|(&number, axis)| {
                self.is_wanted(axis, u64::from(number) * u64::from(self.chunk[axis]), self.chunk[axis])
            }) {
                if is_whole {
                    found.push(index)
                } else {
                    self.list_within(&entry.path(), &format!("{key}/"), found)?
                }
                self.options.limits.check_vertices(found.len())?;
            }
        }
        Ok(())
    }

    /// The wanted blocks of a file.
    pub fn blocks_of(&self, index: &[u32]) -> Result<Vec<Block>> {
        let key: Arc<str> = self.keys.of(index).into();
        let origin = index.iter().zip(&self.chunk).map(|(index, side)| index * side).collect();
        let whole = Block { origin, key: key.clone(), span: None, unpacked: None };
        match &self.storage.shard {
            None => Ok(vec![whole]),
            Some(shard) => self.blocks_of_shard(shard, whole).map_err(|error| in_chunk(&key, error)),
        }
    }

    fn open(&self, key: &str) -> Result<Seekable> {
        Stream::open(&self.folder.join(key), None)?.into_seekable(self.options.limits)
    }

    fn blocks_of_shard(&self, shard: &Shard, whole: Block) -> Result<Vec<Block>> {
        let limits = self.options.limits;
        let counts: Vec<u32> =
            self.chunk.iter().zip(&self.storage.block).map(|(side, part)| side / part).collect();
        let index_bytes = limits.cells_of(&counts)?.saturating_mul(ENTRY_BYTES as u64);
        let stored_bytes = index_bytes.saturating_add((CHECKSUM_BYTES * shard.index.codecs.len()) as u64);
        let mut file = self.open(&whole.key)?;
        if !shard.codecs.is_empty() {
            let most = (limits.cells_of(&self.chunk)? * self.storage.sample.bytes() as u64)
                .saturating_add(stored_bytes);
            file = decoded(file.range(0, file.len())?, &shard.codecs, most)?.into_seekable(limits)?;
        }
        let at = if shard.is_index_first {
            0
        } else {
            file.len().checked_sub(stored_bytes).ok_or(Error::Truncated)?
        };
        let index =
            decoded(file.range(at, stored_bytes)?, &shard.index.codecs, index_bytes)?.exactly(index_bytes)?;

        let number = if shard.index.is_big_endian { u64::from_be_bytes } else { u64::from_le_bytes };
        let mut blocks = Vec::new();
        for (entry, place) in index.as_chunks::<8>().0.as_chunks::<2>().0.iter().zip(0u64..) {
            let entry @ [offset, length] = entry.map(number);
            let mut origin = whole.origin.clone();
            let mut rest = place;
            for &axis in &shard.index.order {
                origin[axis] += (rest % u64::from(counts[axis])) as u32 * self.storage.block[axis];
                rest /= u64::from(counts[axis]);
            }
            let is_wanted = (0..origin.len())
                .all(|axis| self.is_wanted(axis, origin[axis].into(), self.storage.block[axis]));
            if is_wanted && entry != MISSING {
                let unpacked = (!shard.codecs.is_empty()).then(|| file.clone());
                blocks.push(Block {
                    origin,
                    key: whole.key.clone(),
                    span: Some(offset..offset.saturating_add(length)),
                    unpacked,
                });
            }
        }
        Ok(blocks)
    }

    /// All cells of a block as one tree, counted from its origin. A value has the bits in which a sample
    /// differs from the fill value, so that what is not stored is background.
    pub fn cells_of(&self, block: &Block) -> Result<Tree> {
        self.decode(block).map_err(|error| in_chunk(&block.key, error))
    }

    fn decode(&self, block: &Block) -> Result<Tree> {
        let Storage { sample, fill, layout, .. } = &self.storage;
        let limits = self.options.limits;
        let file = block.unpacked.clone().map_or_else(|| self.open(&block.key), Ok)?;
        let span = block.span.clone().unwrap_or(0..file.len());
        let stored = file.range(span.start, span.end - span.start)?;
        if let Some(observer) = &self.options.observer {
            observer.advance(stored.len() as u64);
        }
        // An axis that is dropped needs no place in the tree, unless its chunks reach past its end.
        let needs_place = |axis: &usize| self.kept.contains(axis) || self.storage.block[*axis] > 1;
        let order: Vec<usize> = layout.order.iter().copied().filter(needs_place).collect();
        let shape: Vec<u32> = order.iter().map(|&axis| self.storage.block[axis]).collect();
        let size = sample.bytes();
        let mut missing = limits.cells_of(&shape)? * size as u64;
        let mut stream = decoded(stored, &layout.codecs, missing)?;

        let mut assembler = Assembler::new(&shape, limits);
        let mut piece = vec![0; missing.min(PIECE as u64) as usize];
        let mut starts = Vec::new();
        let mut layers = Vec::new();
        let mut held = 0;
        while missing > 0 {
            let bytes = &mut piece[..missing.min(PIECE as u64) as usize];
            stream.read_exact(bytes)?;
            missing -= bytes.len() as u64;
            starts_of_runs(bytes, size, &mut starts);
            assembler
                .unlike_runs(&starts, |cell| (whole_sample(bytes, size, cell as usize) ^ fill) as i64)?;
            assembler.check_size()?;
            layers.extend(
                std::iter::from_fn(|| assembler.pop()).inspect(|layer| held += layer.section.len() + 1),
            );
            limits.check_vertices(held)?;
        }
        if !stream.peek(1)?.is_empty() {
            return Err(malformed("it has more voxels than its shape"));
        }
        let sweep = Sweep::new(shape.len(), limits, layers.into_iter().map(Ok));
        let mut sources: Vec<usize> = (0..order.len()).collect();
        sources.order_by_key(|&place| (!self.kept.contains(&order[place]), order[place]));
        let mut sweep = ops::reorder(sweep, &sources)?;
        while let Some(last) = Axis::all(sweep.dimensions()).skip(self.kept.len()).last() {
            sweep = ops::slice(sweep, last, 0)?;
        }
        sweep.into_tree()
    }
}

fn in_chunk(key: &str, error: Error) -> Error {
    match error {
        Error::Io(error) => Error::Io(std::io::Error::new(error.kind(), format!("its chunk {key}: {error}"))),
        Error::Malformed { reason, .. } => malformed(format!("its chunk {key}: {reason}")),
        Error::Truncated => malformed(format!("its chunk {key} ends too soon")),
        other => other,
    }
}
