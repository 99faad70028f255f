//! Kernels that find where a sample differs from the one before it.
//!
//! The bytes are compared with themselves, one sample further on, so one kernel serves every sample type.

/// One word has a bit for each byte of a block.
const BLOCK: usize = 64;

type Block = [u8; BLOCK];

/// Lists the index of every sample of `size` bytes that differs from the one before it.
pub(crate) fn find_changes(bytes: &[u8], size: usize, found: &mut Vec<u32>) {
    match size {
        1 => find::<1>(bytes, found),
        2 => find::<2>(bytes, found),
        3 => find::<3>(bytes, found),
        4 => find::<4>(bytes, found),
        6 => find::<6>(bytes, found),
        8 => find::<8>(bytes, found),
        _ => unreachable!("no encoding has samples of {size} bytes"),
    }
}

fn find<const SIZE: usize>(bytes: &[u8], found: &mut Vec<u32>) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi1") {
        // SAFETY: the processor has both features, as just checked.
        return unsafe { avx2::find::<SIZE>(bytes, found) };
    }
    find_with::<SIZE>(bytes, found, unequal_bytes);
}

#[inline(always)]
fn find_with<const SIZE: usize>(bytes: &[u8], found: &mut Vec<u32>, unequal: impl Fn(&Block, &Block) -> u64) {
    let first_bytes = (0..BLOCK / SIZE).fold(0u64, |mask, sample| mask | 1 << (sample * SIZE));
    let mut rest = bytes;
    let mut sample = 1;
    while let Some(window) = rest.get(..SIZE + BLOCK) {
        let before = window.first_chunk().expect("a block");
        let after = window.last_chunk().expect("a block");
        let bytes = unequal(before, after);
        let mut samples = (0..SIZE).fold(0, |mask, byte| mask | bytes >> byte) & first_bytes;
        while samples != 0 {
            found.push(sample + samples.trailing_zeros() / SIZE as u32);
            samples &= samples - 1;
        }
        rest = &rest[BLOCK / SIZE * SIZE..];
        sample += (BLOCK / SIZE) as u32;
    }
    let tail = rest.as_chunks::<SIZE>().0.windows(2).zip(sample..);
    found.extend(tail.filter(|(pair, _)| pair[0] != pair[1]).map(|(_, sample)| sample));
}

/// A bit for each byte that differs, for any processor: eight bytes at a time in ordinary registers.
#[inline(always)]
fn unequal_bytes(a: &Block, b: &Block) -> u64 {
    /// All but the top bit of each byte.
    const LOW_BITS: u64 = u64::from_le_bytes([0x7f; 8]);
    /// Gathers the top bit of each byte into the top byte.
    const GATHER: u64 = 0x0002_0408_1020_4081;
    if a == b {
        return 0;
    }
    let words = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0).rev();
    words.fold(0, |mask, (a, b)| {
        let difference = u64::from_le_bytes(*a) ^ u64::from_le_bytes(*b);
        let top_bits = (((difference & LOW_BITS) + LOW_BITS) | difference) & !LOW_BITS;
        mask << 8 | top_bits.wrapping_mul(GATHER) >> 56
    })
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::{_mm256_cmpeq_epi8, _mm256_loadu_si256, _mm256_movemask_epi8};

    #[target_feature(enable = "avx2,bmi1")]
    pub(crate) fn find<const SIZE: usize>(bytes: &[u8], found: &mut Vec<u32>) {
        super::find_with::<SIZE>(bytes, found, |a, b| {
            let equal = |half: usize| {
                // SAFETY: a block has two halves of 32 bytes, and this load needs no alignment.
                let load =
                    |block: &super::Block| unsafe { _mm256_loadu_si256(block[32 * half..].as_ptr().cast()) };
                u64::from(_mm256_movemask_epi8(_mm256_cmpeq_epi8(load(a), load(b))) as u32)
            };
            !(equal(0) | equal(1) << 32)
        });
    }
}

/// The same for the first `count` samples of 1, 2 or 4 bits, packed from the top of each byte.
pub(crate) fn find_packed_changes(bytes: &[u8], bits: usize, count: usize, found: &mut Vec<u32>) {
    let top_bits = (u64::MAX / ((1 << bits) - 1)) << (bits - 1);
    let mut before = bytes.first().map_or(0, |&byte| u64::from(byte) >> (8 - bits));
    let (words, tail) = bytes.as_chunks::<8>();
    let mut last = [0; 8];
    last[..tail.len()].copy_from_slice(tail);
    for (index, word) in words.iter().chain([&last]).enumerate() {
        let word = u64::from_be_bytes(*word);
        let difference = word ^ (word >> bits | before << (64 - bits));
        before = word;
        if difference == 0 {
            continue;
        }
        let mut samples = (0..bits).fold(0, |mask, bit| mask | difference << bit) & top_bits;
        while samples != 0 {
            let bit = samples.leading_zeros() as usize;
            let sample = (index * 64 + bit) >> bits.ilog2();
            if sample >= count {
                return;
            }
            found.push(sample as u32);
            samples ^= 1 << (63 - bit);
        }
    }
}

/// One of the samples of `size` bytes, with its first byte lowest.
#[inline(always)]
pub(crate) fn whole_sample(bytes: &[u8], size: usize, index: usize) -> u64 {
    let rest = &bytes[index * size..];
    match rest.first_chunk() {
        Some(word) => u64::from_le_bytes(*word) & u64::MAX >> (64 - 8 * size),
        None => rest[..size].iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}

/// One of the samples that are packed from the top of each byte.
#[inline]
pub(crate) fn packed_sample(bytes: &[u8], bits: usize, index: usize) -> u8 {
    bytes[index * bits / 8] << (index * bits % 8) >> (8 - bits)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sparse_bytes(random: &mut fastrand::Rng, count: usize) -> Vec<u8> {
        let rarity = random.u8(1..60);
        (0..count).map(|_| if random.u8(..rarity) == 0 { 1 << random.u8(..8) } else { 0 }).collect()
    }

    fn changes_of<T: PartialEq>(samples: &[T]) -> Vec<u32> {
        (1..samples.len())
            .filter(|&index| samples[index] != samples[index - 1])
            .map(|index| index as u32)
            .collect()
    }

    fn check<const SIZE: usize>(random: &mut fastrand::Rng) {
        for count in 0..200 {
            let bytes = sparse_bytes(random, count * SIZE);
            let mut fastest = Vec::new();
            let mut portable = Vec::new();
            find_changes(&bytes, SIZE, &mut fastest);
            find_with::<SIZE>(&bytes, &mut portable, unequal_bytes);
            assert_eq!(fastest, changes_of(bytes.as_chunks::<SIZE>().0));
            assert_eq!(portable, fastest);
        }
    }

    #[test]
    fn kernels_agree_with_a_plain_loop() {
        let random = &mut fastrand::Rng::with_seed(1);
        for check in [check::<1>, check::<2>, check::<3>, check::<4>, check::<6>, check::<8>] {
            check(random);
        }
    }

    #[test]
    fn packed_kernel_agrees_with_a_plain_loop() {
        let random = &mut fastrand::Rng::with_seed(2);
        for (bits, count) in
            [1, 2, 4].into_iter().flat_map(|bits| (1..200usize).map(move |count| (bits, count)))
        {
            let bytes = sparse_bytes(random, (count * bits).div_ceil(8));
            let samples: Vec<u8> = (0..count).map(|index| packed_sample(&bytes, bits, index)).collect();
            let mut found = Vec::new();
            find_packed_changes(&bytes, bits, count, &mut found);
            assert_eq!(found, changes_of(&samples));
        }
    }
}
