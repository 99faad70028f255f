//! One block of deflate (RFC 1951), with Huffman codes of its own.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::matches::{LONGEST, Strides, tokenise};

const END: usize = 256;
/// The symbols of literals and lengths, and then those of distances.
const FIRST_DISTANCE: usize = 286;
const SYMBOLS: usize = FIRST_DISTANCE + 30;
const LONGEST_CODE: u8 = 15;

/// Symbols, each with the extra bits that follow it in its upper half, and how often each has come.
pub(super) struct Tokens {
    list: Vec<u32>,
    counts: [u32; SYMBOLS],
}

impl Tokens {
    #[inline(always)]
    fn push(&mut self, symbol: usize, extra: usize) {
        self.list.push((extra << 16 | symbol) as u32);
        self.counts[symbol] += 1;
    }

    /// Past the first few, each doubling of a number is cut into `2^precision` symbols.
    #[inline(always)]
    fn push_scaled(&mut self, first_symbol: usize, number: usize, precision: u32) {
        let extra_bits = (number | 1 << precision).ilog2() - precision;
        self.push(
            first_symbol + ((extra_bits as usize) << precision) + (number >> extra_bits),
            number & ((1 << extra_bits) - 1),
        );
    }

    #[inline(always)]
    pub fn literal(&mut self, byte: u8) {
        self.push(byte.into(), 0);
    }

    #[inline(always)]
    pub fn repeat(&mut self, length: usize, distance: usize) {
        if length == LONGEST {
            self.push(FIRST_DISTANCE - 1, 0)
        } else {
            self.push_scaled(END + 1, length - 3, 2)
        }
        self.push_scaled(FIRST_DISTANCE, distance - 1, 1);
    }
}

fn extra_bits(symbol: usize) -> u8 {
    let doublings = match symbol {
        FIRST_DISTANCE.. => (symbol - FIRST_DISTANCE) / 2,
        257..=284 => (symbol - 257) / 4,
        _ => 0,
    };
    doublings.saturating_sub(1) as u8
}

/// A block that is not the last, and after it an empty stored block, which ends it on a whole byte.
#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))]
pub(super) fn deflate(bytes: &[u8], strides: Strides) -> Vec<u8> {
    let mut tokens = Tokens { list: Vec::with_capacity(bytes.len() / 8), counts: [0; SYMBOLS] };
    tokenise(bytes, strides, &mut tokens);
    tokens.push(END, 0);
    let Tokens { list: tokens, counts } = tokens;
    let lengths = [code_lengths(&counts[..FIRST_DISTANCE]), code_lengths(&counts[FIRST_DISTANCE..])];
    let (codes, lengths) = ([codes(&lengths[0]), codes(&lengths[1])].concat(), lengths.concat());

    let mut out = Bits { bytes: Vec::with_capacity(tokens.len()), pending: 0, count: 0 };
    for (number, bits) in [(0b100, 3), (FIRST_DISTANCE as u32 - 257, 5), (29, 5), (15, 4)] {
        out.put(number, bits);
    }
    // The lengths are sent in a flat code of four bits. The first three places are for repeats, which it lacks.
    (0..19).for_each(|place| out.put(if place < 3 { 0 } else { 4 }, 3));
    lengths.iter().for_each(|&length| out.put(u32::from(length.reverse_bits() >> 4), 4));
    let table: [_; SYMBOLS] =
        std::array::from_fn(|symbol| (codes[symbol], lengths[symbol], lengths[symbol] + extra_bits(symbol)));
    for token in tokens {
        let (code, length, bits) = table[token as usize & 0xffff];
        out.put(code | token >> 16 << length, bits);
    }
    out.put(0, 3);
    out.bytes.extend_from_slice(&out.pending.to_le_bytes()[..usize::from(out.count.div_ceil(8))]);
    out.bytes.extend([0, 0, 0xff, 0xff]);
    out.bytes
}

/// Huffman's lengths. While any is too long, the rarest symbols are counted as more common.
fn code_lengths(counts: &[u32]) -> Vec<u8> {
    let lengths_with = |floor: u32| {
        // The first two always get a code, since a code of one symbol is not complete.
        let used = counts.iter().zip(0..).filter(|&(&count, symbol)| count > 0 || symbol < 2);
        let mut trees: BinaryHeap<_> =
            used.map(|(&count, symbol)| Reverse((count.max(floor), symbol))).collect();
        let mut parents: Vec<Option<usize>> = vec![None; counts.len()];
        while let (Some(Reverse(a)), Some(Reverse(b))) = (trees.pop(), trees.pop()) {
            (parents[a.1], parents[b.1]) = (Some(parents.len()), Some(parents.len()));
            trees.push(Reverse((a.0 + b.0, parents.len())));
            parents.push(None);
        }
        let depth =
            |symbol: usize| std::iter::successors(parents[symbol], |&node| parents[node]).count() as u8;
        (0..counts.len()).map(depth).collect::<Vec<u8>>()
    };
    let mut attempts = (0..12).map(|doublings| lengths_with(1 << (2 * doublings)));
    attempts
        .find(|lengths| lengths.iter().all(|&length| length <= LONGEST_CODE))
        .expect("equal counts give short codes")
}

/// The canonical codes of these lengths, with their first bit lowest.
fn codes(lengths: &[u8]) -> Vec<u32> {
    let (mut codes, mut next) = (vec![0; lengths.len()], 0u32);
    for length in 1..=LONGEST_CODE {
        for (code, _) in codes.iter_mut().zip(lengths).filter(|&(_, &own)| own == length) {
            *code = next.reverse_bits() >> (32 - length);
            next += 1;
        }
        next *= 2;
    }
    codes
}

struct Bits {
    bytes: Vec<u8>,
    pending: u64,
    count: u8,
}

impl Bits {
    #[inline(always)]
    fn put(&mut self, number: u32, bits: u8) {
        self.pending |= u64::from(number) << self.count;
        self.count += bits;
        if self.count >= 32 {
            self.bytes.extend_from_slice(&(self.pending as u32).to_le_bytes());
            (self.pending, self.count) = (self.pending >> 32, self.count - 32);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;

    #[test]
    fn zlib_inflates_it() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..200 {
            let (strides, mut bytes) =
                (Strides { cell: 1 << random.u8(..4), row: random.usize(1..40_000) }, Vec::new());
            let (size, longest) = (random.usize(..1 << 17) >> random.u8(..16), 1 << random.u8(..11));
            while bytes.len() < size {
                // Bytes whose counts halve from one to the next make the longest codes.
                bytes.push(random.u32(..).trailing_zeros() as u8 * 8);
                let distance = [strides.cell, strides.row, random.usize(1..=bytes.len())][random.usize(..3)]
                    .min(bytes.len());
                (0..random.usize(..longest)).for_each(|_| bytes.push(bytes[bytes.len() - distance]));
            }
            let (stream, mut inflated) = ([deflate(&bytes, strides), vec![3, 0]].concat(), Vec::new());
            flate2::read::DeflateDecoder::new(stream.as_slice()).read_to_end(&mut inflated).unwrap();
            assert!(inflated == bytes);
        }
    }
}
