//! Real values in a sweep.
//!
//! An image that is to be resampled or averaged uses the same rows as labels do, so each value travels as its
//! bits. Zero stays background. Such a sweep never reaches a caller of the library.

pub(crate) fn to_bits(value: f64) -> i64 {
    // Adding 0 turns -0 into 0.
    (value + 0.0).to_bits() as i64
}

pub(crate) fn from_bits(bits: i64) -> f64 {
    f64::from_bits(bits as u64)
}
