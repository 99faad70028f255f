//! The literals and matches of a block, before they get their codes.

/// The symbol that ends a block.
pub(super) const END: usize = 256;
/// The symbols of literals and lengths, and then those of distances.
pub(super) const FIRST_DISTANCE: usize = 286;
pub(super) const SYMBOLS: usize = FIRST_DISTANCE + 30;
/// The greatest length of a match.
pub(super) const LONGEST: usize = 258;
/// No symbol: the two tokens before this one stand so many more times as its upper half says.
const AGAIN: usize = SYMBOLS;

/// Symbols, each with the extra bits that follow it in its upper half, and how often each has come.
pub(super) struct Tokens {
    pub list: Vec<u32>,
    pub counts: [u32; SYMBOLS],
}

impl Tokens {
    #[inline(always)]
    pub fn push(&mut self, symbol: usize, extra: usize) {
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

    /// So many matches of the greatest length. A piece has room for fewer than 2¹⁶ of them.
    #[inline(always)]
    pub fn repeat_longest(&mut self, count: usize, distance: usize) {
        self.repeat(LONGEST, distance);
        if count > 1 {
            for token in &self.list[self.list.len() - 2..] {
                self.counts[*token as usize & 0xffff] += count as u32 - 1;
            }
            self.list.push(((count - 1) << 16 | AGAIN) as u32);
        }
    }
}

pub(super) fn extra_bits(symbol: usize) -> u8 {
    let doublings = match symbol {
        FIRST_DISTANCE.. => (symbol - FIRST_DISTANCE) / 2,
        257..=284 => (symbol - 257) / 4,
        _ => 0,
    };
    doublings.saturating_sub(1) as u8
}
