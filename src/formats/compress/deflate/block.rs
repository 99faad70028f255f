//! One block of deflate (RFC 1951), with Huffman codes of its own.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::matches::tokenise;
use super::tokens::{END, FIRST_DISTANCE, SYMBOLS, Tokens, extra_bits};
use super::{Run, Strides};

const LONGEST_CODE: u8 = 15;
/// The code in which the lengths of the other codes are sent has its own limit, and its lengths come in this
/// order.
const LONGEST_HEADER_CODE: u8 = 7;
const HEADER_ORDER: [usize; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/// Room for the header, which has under a byte for each symbol, and for the last store.
const SPARE_BYTES: usize = SYMBOLS + 32;

/// A block that is not the last, and after it an empty stored block, which ends it on a whole byte.
#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))]
pub(super) fn deflate(runs: &[Run], strides: Strides) -> Vec<u8> {
    let mut tokens = Tokens { list: Vec::with_capacity(3 * runs.len()), counts: [0; SYMBOLS] };
    tokenise(runs, strides, &mut tokens);
    tokens.push(END, 0);
    let Tokens { list: tokens, counts } = tokens;
    let lengths = [&counts[..FIRST_DISTANCE], &counts[FIRST_DISTANCE..]]
        .map(|counts| code_lengths(counts, LONGEST_CODE));
    let codes = [codes(&lengths[0]), codes(&lengths[1])].concat();
    let lengths = lengths.concat();

    let bits_of = |symbol: usize| lengths[symbol] + extra_bits(symbol);
    let bits: usize = (0..SYMBOLS).map(|symbol| counts[symbol] as usize * usize::from(bits_of(symbol))).sum();
    let mut out = Bits { bytes: vec![0; bits / 8 + SPARE_BYTES], ..Bits::default() };
    put_header(&lengths, &mut out);
    let table: [Code; SYMBOLS] = std::array::from_fn(|symbol| Code {
        code: codes[symbol],
        length: lengths[symbol],
        bits: bits_of(symbol),
    });
    for (index, &token) in tokens.iter().enumerate() {
        match table.get(token as usize & 0xffff) {
            Some(code) => out.put(code.with_extra(token), code.bits),
            None => {
                let [first, second] = [tokens[index - 2], tokens[index - 1]];
                let [length, distance] = [first, second].map(|token| &table[token as usize & 0xffff]);
                let both = length.with_extra(first) | distance.with_extra(second) << length.bits;
                out.put_many(both, length.bits + distance.bits, token >> 16);
            }
        }
    }
    out.put(0, 3);
    out.bytes.truncate(out.full + usize::from(out.count > 0));
    out.bytes.extend([0, 0, 0xff, 0xff]);
    out.bytes
}

/// How a symbol is written.
struct Code {
    code: u32,
    length: u8,
    /// With the extra bits.
    bits: u8,
}

impl Code {
    #[inline(always)]
    fn with_extra(&self, token: u32) -> u32 {
        self.code | token >> 16 << self.length
    }
}

/// The start of a block with codes of these lengths. Stretches of unused symbols are counted, not listed.
fn put_header(lengths: &[u8], out: &mut Bits) {
    // Each a symbol, and a number of so many extra bits.
    let mut spelled: Vec<(usize, u32, u8)> = Vec::new();
    for same in lengths.chunk_by(u8::eq).flat_map(|same| same.chunks(138)) {
        match (same[0], same.len() as u32) {
            (0, count @ 11..) => spelled.push((18, count - 11, 7)),
            (0, count @ 3..) => spelled.push((17, count - 3, 3)),
            _ => spelled.extend(same.iter().map(|&length| (length.into(), 0, 0))),
        }
    }
    let mut counts = [0; HEADER_ORDER.len()];
    spelled.iter().for_each(|&(symbol, ..)| counts[symbol] += 1);
    let own_lengths = code_lengths(&counts, LONGEST_HEADER_CODE);
    let own_codes = codes(&own_lengths);

    // Not the last block, with codes of its own; then the sizes of the three alphabets.
    out.put(0b100, 3);
    out.put(FIRST_DISTANCE as u32 - 257, 5);
    out.put((SYMBOLS - FIRST_DISTANCE) as u32 - 1, 5);
    out.put(HEADER_ORDER.len() as u32 - 4, 4);
    HEADER_ORDER.iter().for_each(|&symbol| out.put(own_lengths[symbol].into(), 3));
    for (symbol, number, bits) in spelled {
        out.put(own_codes[symbol], own_lengths[symbol]);
        out.put(number, bits);
    }
}

/// Huffman's lengths. While any is too long, the rarest symbols are counted as more common.
fn code_lengths(counts: &[u32], longest: u8) -> Vec<u8> {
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
        .find(|lengths| lengths.iter().all(|&length| length <= longest))
        .expect("equal counts give short codes")
}

/// The canonical codes of these lengths, with their first bit lowest.
fn codes(lengths: &[u8]) -> Vec<u32> {
    let mut codes = vec![0; lengths.len()];
    let mut next = 0u32;
    for length in 1..=LONGEST_CODE {
        for (code, _) in codes.iter_mut().zip(lengths).filter(|&(_, &own)| own == length) {
            *code = next.reverse_bits() >> (32 - length);
            next += 1;
        }
        next *= 2;
    }
    codes
}

/// Writes bits with no branch: each number is stored at once, with the bits of the byte that is not yet full.
#[derive(Default)]
struct Bits {
    bytes: Vec<u8>,
    full: usize,
    pending: u64,
    count: u8,
}

impl Bits {
    /// The same number of up to 32 bits, so many times.
    #[inline(always)]
    fn put_many(&mut self, number: u32, bits: u8, times: u32) {
        let together = 32 / bits;
        let several = (0..together).fold(0, |several, place| several | number << (place * bits));
        (0..times / u32::from(together)).for_each(|_| self.put(several, together * bits));
        (0..times % u32::from(together)).for_each(|_| self.put(number, bits));
    }

    #[inline(always)]
    fn put(&mut self, number: u32, bits: u8) {
        self.pending |= u64::from(number) << self.count;
        self.count += bits;
        self.bytes[self.full..][..8].copy_from_slice(&self.pending.to_le_bytes());
        self.full += usize::from(self.count / 8);
        self.pending >>= self.count & !7;
        self.count %= 8;
    }
}
