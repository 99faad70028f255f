//! Blosc's container, version 1: blocks that are each shuffled, cut into parts, and compressed by another
//! codec.

use std::io::{self, Cursor, Read};

use flate2::bufread::ZlibDecoder;

use super::unsupported;
use crate::formats::compress::zstd;
use crate::{Error, Result};

const HEADER_BYTES: usize = 16;
/// The last version of the container that Blosc 1 writes.
const VERSION: u8 = 2;

/// The flags of a header. Its top three bits name the codec.
const BYTE_SHUFFLE: u8 = 1;
const STORED: u8 = 2;
const BIT_SHUFFLE: u8 = 4;
const NO_PARTS: u8 = 16;
const LZ4: u8 = 1;
const ZLIB: u8 = 3;
const ZSTD: u8 = 4;

/// A block has a part for each byte of an item only if the items are at most so long, and at least so many.
const LONGEST_SPLIT_ITEM: usize = 16;
const FEWEST_SPLIT_ITEMS: usize = 128;
/// No byte of LZ4 stands for more than so many.
const LZ4_RATIO: usize = 255;

fn malformed(reason: &str) -> Error {
    Error::malformed("Blosc", reason)
}

/// Gives the content a block at a time.
pub(super) struct Reader {
    stored: Vec<u8>,
    flags: u8,
    item: usize,
    size: usize,
    block_size: usize,
    /// How many bytes the blocks so far have.
    done: usize,
    block: Cursor<Vec<u8>>,
}

impl Reader {
    /// A reader of content that is to have at most so many bytes.
    pub fn new(mut stored: Vec<u8>, most: u64) -> Result<Self> {
        let &[version, _, flags, item, ..] = stored.first_chunk::<HEADER_BYTES>().ok_or(Error::Truncated)?;
        let [size, block_size, length] = [word(&stored, 4)?, word(&stored, 8)?, word(&stored, 12)?];
        if length > stored.len() {
            return Err(Error::Truncated);
        }
        if version > VERSION || item == 0 || block_size == 0 || size as u64 > most {
            return Err(malformed("its header is not valid"));
        }
        let (done, block) =
            if flags & STORED == 0 { (0, Vec::new()) } else { (size, stored.split_off(HEADER_BYTES)) };
        Ok(Self { stored, flags, item: item.into(), size, block_size, done, block: Cursor::new(block) })
    }

    fn next_block(&mut self) -> Result<Vec<u8>> {
        let size = self.block_size.min(self.size - self.done);
        let is_split = self.flags & NO_PARTS == 0
            && size == self.block_size
            && self.item <= LONGEST_SPLIT_ITEM
            && size / self.item >= FEWEST_SPLIT_ITEMS;
        let parts = if is_split { self.item } else { 1 };
        let mut at = word(&self.stored, HEADER_BYTES + 4 * (self.done / self.block_size))?;
        let mut block = Vec::new();
        for _ in 0..parts {
            let length = word(&self.stored, at)?;
            let part = self.stored[at + 4..].get(..length).ok_or(Error::Truncated)?;
            self.decompress(part, size / parts, &mut block)?;
            at += 4 + length;
        }
        if block.len() != size {
            return Err(malformed("a block has the wrong size"));
        }
        self.done += size;
        Ok(match self.flags {
            flags if flags & BYTE_SHUFFLE != 0 && self.item > 1 => unshuffled_bytes(&block, self.item),
            flags if flags & BIT_SHUFFLE != 0 && (size / self.item).is_multiple_of(8) => {
                unshuffled_bits(&block, self.item)
            }
            _ => block,
        })
    }

    /// Appends a part that is to have `size` bytes.
    fn decompress(&self, part: &[u8], size: usize, block: &mut Vec<u8>) -> Result<()> {
        let damaged = || malformed("a block makes no sense");
        let start = block.len();
        let count = match self.flags >> 5 {
            _ if part.len() == size => (&mut &*part).read_to_end(block)?,
            LZ4 => {
                block.resize(start + size.min(part.len().saturating_mul(LZ4_RATIO)), 0);
                lz4_flex::block::decompress_into(part, &mut block[start..]).map_err(|_| damaged())?
            }
            ZLIB => ZlibDecoder::new(part).take(size as u64 + 1).read_to_end(block).map_err(|_| damaged())?,
            ZSTD => zstd::Reader::new(part, size as u64)
                .take(size as u64 + 1)
                .read_to_end(block)
                .map_err(|_| damaged())?,
            0 => return Err(unsupported("codec", "blosclz")),
            _ => return Err(unsupported("codec", "snappy")),
        };
        if count == size { Ok(()) } else { Err(damaged()) }
    }
}

impl Read for Reader {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.block.position() == self.block.get_ref().len() as u64 && self.done < self.size {
            self.block = Cursor::new(self.next_block().map_err(io::Error::other)?);
        }
        self.block.read(into)
    }
}

fn word(bytes: &[u8], at: usize) -> Result<usize> {
    let word = bytes.get(at..).and_then(<[u8]>::first_chunk).ok_or(Error::Truncated)?;
    Ok(u32::from_le_bytes(*word) as usize)
}

/// The items of a block that has all their first bytes, then all their second ones, and so on. What is no
/// whole item stays.
fn unshuffled_bytes(block: &[u8], item: usize) -> Vec<u8> {
    /// With the size known, the loop takes many items at once.
    fn gather<const ITEM: usize>(block: &[u8], items: &mut [u8]) {
        let items = items.as_chunks_mut::<ITEM>().0;
        let planes: [&[u8]; ITEM] = std::array::from_fn(|byte| &block[byte * items.len()..][..items.len()]);
        for (index, item) in items.iter_mut().enumerate() {
            *item = planes.map(|plane| plane[index]);
        }
    }
    let mut items = block.to_vec();
    let count = block.len() / item;
    match item {
        2 => gather::<2>(block, &mut items),
        4 => gather::<4>(block, &mut items),
        8 => gather::<8>(block, &mut items),
        _ => (0..count * item).for_each(|place| items[place] = block[place % item * count + place / item]),
    }
    items
}

/// The same for a block that has all their first bits, then all their second ones. The number of items is a
/// multiple of 8.
fn unshuffled_bits(block: &[u8], item: usize) -> Vec<u8> {
    let count = block.len() / item;
    let mut planes = block.to_vec();
    for (bits, bytes) in
        block.chunks_exact(count.max(1)).zip(planes.chunks_exact_mut(count.max(1))).take(item)
    {
        for (group, bytes) in bytes.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            let rows = std::array::from_fn(|bit| bits[bit * (count / 8) + group]);
            *bytes = transposed(u64::from_le_bytes(rows)).to_le_bytes();
        }
    }
    unshuffled_bytes(&planes, item)
}

/// A square of 8 by 8 bits, mirrored in its diagonal: first single bits change places, then squares of 2, and
/// then of 4.
fn transposed(square: u64) -> u64 {
    let swaps = [(7, 0x00aa_00aa_00aa_00aa), (14, 0x0000_cccc_0000_cccc), (28, 0x0000_0000_f0f0_f0f0)];
    swaps.into_iter().fold(square, |square, (distance, movers): (u32, u64)| {
        let differing = (square ^ square >> distance) & movers;
        square ^ differing ^ differing << distance
    })
}
