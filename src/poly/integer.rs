//! The arithmetic of the simplex method, twice: in machine words, which say when they overflow, and in
//! integers of any size. No result is ever rounded or wrapped.

use std::cmp::Ordering;

use dashu_int::IBig;

/// A result does not fit a machine word.
#[derive(Debug)]
pub(super) struct Overflow;

pub(super) trait Integer: Clone + From<i8> + Into<IBig> {
    fn sign(&self) -> Ordering;

    /// The nearest floating-point number.
    fn rough(&self) -> f64;

    fn minus(&self, other: &Self) -> Result<Self, Overflow>;

    fn dot(row: &[IBig], column: &[Self]) -> Result<Self, Overflow>;

    /// Compares two products.
    fn compare(left: [&Self; 2], right: [&Self; 2]) -> Ordering;

    /// The difference of two products, over a positive number that divides it.
    fn cross(left: [&Self; 2], right: [&Self; 2], divisor: &Self) -> Result<Self, Overflow>;
}

fn product([a, b]: [&i64; 2]) -> i128 {
    i128::from(*a) * i128::from(*b)
}

impl Integer for i64 {
    fn sign(&self) -> Ordering {
        self.cmp(&0)
    }

    fn rough(&self) -> f64 {
        *self as f64
    }

    fn minus(&self, other: &Self) -> Result<Self, Overflow> {
        self.checked_sub(*other).ok_or(Overflow)
    }

    fn dot(row: &[IBig], column: &[Self]) -> Result<Self, Overflow> {
        let mut sum = 0i128;
        for (a, b) in row.iter().zip(column).filter(|(_, b)| **b != 0) {
            let a = Self::try_from(a).map_err(|_| Overflow)?;
            sum = sum.checked_add(product([&a, b])).ok_or(Overflow)?;
        }
        sum.try_into().map_err(|_| Overflow)
    }

    fn compare(left: [&Self; 2], right: [&Self; 2]) -> Ordering {
        product(left).cmp(&product(right))
    }

    fn cross(left: [&Self; 2], right: [&Self; 2], divisor: &Self) -> Result<Self, Overflow> {
        let difference = product(left) - product(right);
        // Division is the slowest step. It is quickest in floating point, and exact there for whole numbers
        // that fit.
        match Self::try_from(difference) {
            Ok(small) if *divisor == 1 => Ok(small),
            Ok(small) if small.unsigned_abs() < 1 << f64::MANTISSA_DIGITS => {
                Ok((small as f64 / *divisor as f64) as Self)
            }
            Ok(small) => Ok(small / divisor),
            Err(_) => (difference / i128::from(*divisor)).try_into().map_err(|_| Overflow),
        }
    }
}

impl Integer for IBig {
    fn sign(&self) -> Ordering {
        self.cmp(&Self::ZERO)
    }

    fn rough(&self) -> f64 {
        self.to_f64().value()
    }

    fn minus(&self, other: &Self) -> Result<Self, Overflow> {
        Ok(self - other)
    }

    fn dot(row: &[IBig], column: &[Self]) -> Result<Self, Overflow> {
        Ok(row.iter().zip(column).map(|(a, b)| a * b).sum())
    }

    fn compare([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Ordering {
        (a * b).cmp(&(c * d))
    }

    fn cross([a, b]: [&Self; 2], [c, d]: [&Self; 2], divisor: &Self) -> Result<Self, Overflow> {
        Ok((a * b - c * d) / divisor)
    }
}
