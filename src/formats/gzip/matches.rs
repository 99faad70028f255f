//! Finds repeats in the bytes of a label raster.
//!
//! A general compressor hashes every byte to find what here is nearly always in one of two places: the cell before
//! and the row above. Trying those, and one hashed place for whatever else repeats, is several times quicker than
//! zlib's level 2, and about as small.

use wide::u8x32;

use super::deflate::Tokens;

/// The farthest that a match may look back, and its greatest length.
const WINDOW: usize = 1 << 15;
pub(super) const LONGEST: usize = 258;
const SHORTEST: usize = 3;
const HASH_BITS: u32 = 12;

/// The bytes from a cell to the one before it, and to the one above it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strides {
    pub cell: usize,
    pub row: usize,
}

#[inline(always)]
pub(super) fn tokenise(bytes: &[u8], strides: Strides, sink: &mut Tokens) {
    let (mut seen, mut at, mut was_match) = ([0u32; 1 << HASH_BITS], 0, false);
    while at < bytes.len() {
        let ahead = &bytes[at..];
        let mut best = match_at(bytes, at, strides.cell);
        if best.0 < LONGEST {
            // A far match costs a byte or two more than a near one.
            best =
                Some(match_at(bytes, at, strides.row)).filter(|above| above.0 > best.0 + 2).unwrap_or(best);
        }
        // A lone byte between matches is a label, and no match could be cheaper.
        let is_lone = was_match && strides.cell == 1;
        if let (..SHORTEST, false, Some(&word)) = (best.0, is_lone, ahead.first_chunk()) {
            let slot = u32::from_le_bytes(word).wrapping_mul(0x9e37_79b1) >> (32 - HASH_BITS);
            let earlier = std::mem::replace(&mut seen[slot as usize], at as u32);
            best = Some(match_at(bytes, at, at - earlier as usize))
                .filter(|far| far.0 >= if strides.cell < 4 { 8 } else { 4 })
                .unwrap_or(best);
        }
        was_match = best.0 >= SHORTEST;
        if was_match {
            sink.repeat(best.0, best.1);
            at += best.0;
        } else {
            sink.literal(ahead[0]);
            at += 1;
        }
    }
}

/// The length of the match at a distance, and that distance.
#[inline(always)]
fn match_at(bytes: &[u8], at: usize, distance: usize) -> (usize, usize) {
    if distance.wrapping_sub(1) >= at.min(WINDOW) {
        return (0, distance);
    }
    let mut length = 0;
    while let Some(&ahead) = bytes[at + length..].first_chunk() {
        let earlier = *bytes[at + length - distance..].first_chunk().expect("more lies after it");
        let unequal = !u8x32::from_array(ahead).simd_eq(u8x32::from_array(earlier)).to_bitmask();
        length += unequal.trailing_zeros() as usize;
        if unequal != 0 || length >= LONGEST {
            break;
        }
    }
    // The last few bytes of a piece are left unmatched.
    (length.min(LONGEST), distance)
}
