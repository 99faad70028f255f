//! The CRC-32 of runs, at two multiplications for each, whatever its length.
//!
//! Read as one little-endian number, a message of N bits is a polynomial m(y) over GF(2), and its CRC is the
//! complement of (0xffffffff + m)·y⁻ᴺ in the field that the CRC's polynomial defines. A run of a cell c of s
//! bits, from bit a to bit b, is the geometric series c·(yᵃ + yᵇ) / (1 + yˢ). So m is a sum with one term for
//! each change, divided once by 1 + yˢ.

use super::Run;

/// The polynomial of gzip's CRC, in y.
const MODULUS: u128 = 0x1_db71_0641;
/// The number of elements of the field besides 0. Any of them to this power is 1.
const ORDER: u64 = u32::MAX as u64;
/// A place in a piece has two digits of this base.
const BASE: usize = 1 << 12;

/// y to the power of each number of bytes, and of each multiple of `BASE` bytes.
static POWERS: [[u32; BASE]; 2] = {
    let low = powers_of(1 << 8);
    [low, powers_of(times(low[BASE - 1], 1 << 8))]
};

const fn powers_of(step: u32) -> [u32; BASE] {
    let mut powers = [1; BASE];
    let mut exponent = 1;
    while exponent < BASE {
        powers[exponent] = times(powers[exponent - 1], step);
        exponent += 1;
    }
    powers
}

pub(super) fn of(runs: &[Run], size: usize) -> u32 {
    let bytes = runs.last().map_or(0, |last| u64::from(last.end));
    let one_cell = power(1 << 8, size as u64);
    let message = times(reduced(sum_of_changes(runs, size)), power(1 ^ one_cell, ORDER - 1));
    !times(!message, power(1 << 8, ORDER - bytes))
}

fn sum_of_changes(runs: &[Run], size: usize) -> u128 {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("pclmulqdq") {
        // SAFETY: the processor has the feature, as just checked.
        return unsafe { x86::sum_of_changes(runs, size) };
    }
    sum_with(runs, size, product)
}

#[inline(always)]
fn sum_with(runs: &[Run], size: usize, product: impl Fn(u64, u32) -> u128) -> u128 {
    let [low, high] = &POWERS;
    let term =
        |word: u32, at: usize| product(product(word.into(), low[at % BASE]) as u64, high[at / BASE % BASE]);
    let mut sum = 0;
    let mut before = Run { end: 0, cell: 0 };
    for &run in runs.iter().chain([&Run { end: 0, cell: 0 }]) {
        let change = before.cell ^ run.cell;
        sum ^= term(change as u32, before.end as usize);
        if size > 4 {
            sum ^= term((change >> 32) as u32, before.end as usize + 4);
        }
        before = run;
    }
    sum
}

/// The product of two polynomials, for any processor. With three empty bits after each, a carry never reaches
/// the next.
#[inline(always)]
fn product(a: u64, b: u32) -> u128 {
    const EVERY_FOURTH: u128 = u128::MAX / 15;
    let part = |number: u64, offset: usize| u128::from(number) & EVERY_FOURTH << (offset % 4);
    let bits_at =
        |offset: usize| (0..4).fold(0, |sum, own| sum ^ (part(a, own) * part(b.into(), offset + 4 - own)));
    (0..4).fold(0, |sum, offset| sum | bits_at(offset) & EVERY_FOURTH << offset)
}

fn reduced(polynomial: u128) -> u32 {
    let degrees = (32..u128::BITS - polynomial.leading_zeros()).rev();
    degrees.fold(polynomial, |rest, degree| rest ^ ((rest >> degree & 1) * (MODULUS << (degree - 32)))) as u32
}

/// The product in the field, by Horner's rule.
const fn times(a: u32, b: u32) -> u32 {
    let mut result = 0;
    let mut degree = 32;
    while degree > 0 {
        degree -= 1;
        result = (result << 1) ^ ((result >> 31) * MODULUS as u32) ^ ((b >> degree & 1) * a);
    }
    result
}

fn power(base: u32, exponent: u64) -> u32 {
    let digits = (0..u64::BITS - exponent.leading_zeros()).rev();
    digits.fold(1, |result, digit| {
        let square = times(result, result);
        if exponent >> digit & 1 == 1 { times(square, base) } else { square }
    })
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::{_mm_clmulepi64_si128, _mm_cvtsi64_si128};

    #[target_feature(enable = "pclmulqdq")]
    pub(super) fn sum_of_changes(runs: &[super::Run], size: usize) -> u128 {
        super::sum_with(runs, size, |a, b| {
            wide::bytemuck::cast(_mm_clmulepi64_si128::<0>(
                _mm_cvtsi64_si128(a as i64),
                _mm_cvtsi64_si128(b.into()),
            ))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_kernels_agree_with_the_crc_of_the_bytes() {
        let mut random = fastrand::Rng::with_seed(5);
        for size in [1, 2, 3, 4, 8].repeat(20) {
            let mut runs = Vec::new();
            let mut bytes = Vec::new();
            for _ in 0..random.usize(..30) {
                let cell = random.u64(..) >> (64 - 8 * size);
                bytes.extend(cell.to_le_bytes()[..size].repeat(random.usize(1..900)));
                runs.push(Run { end: bytes.len() as u32, cell });
            }
            assert_eq!(of(&runs, size), crc32fast::hash(&bytes));
            assert_eq!(sum_with(&runs, size, product), sum_of_changes(&runs, size));
        }
    }
}
