//! Exact numbers of cells.

use std::{fmt, iter, ops};

use ethnum::U256;

/// An exact number of cells. Eight axes of 2³² cells need 256 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(U256);

impl Count {
    /// The nearest floating-point number.
    #[inline]
    pub fn to_f64(self) -> f64 {
        self.to_u64().map_or_else(|| self.0.as_f64(), |small| small as f64)
    }

    /// The number, if it fits.
    #[inline]
    pub fn to_u64(self) -> Option<u64> {
        self.0.try_into().ok()
    }

    pub(crate) fn minus(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }

    #[inline]
    pub(crate) fn times(self, factor: u64) -> Self {
        Self(match self.to_u64() {
            Some(small) => U256::new(u128::from(small) * u128::from(factor)),
            None => self.0.saturating_mul(factor.into()),
        })
    }
}

impl From<u64> for Count {
    fn from(number: u64) -> Self {
        Self(number.into())
    }
}

impl ops::AddAssign for Count {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        self.0 = self.0.wrapping_add(other.0);
    }
}

impl iter::Sum for Count {
    fn sum<I: Iterator<Item = Self>>(counts: I) -> Self {
        counts.fold(Self::default(), |mut sum, count| {
            sum += count;
            sum
        })
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

pub(crate) fn greatest_common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}
