//! Exact numbers, and vectors of integers whose products have a quick sign.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use dashu_int::ops::{Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::{Error, Result};

/// The most digits of a number, and the largest power of ten.
const MOST_DIGITS: usize = 1000;

/// The most that rounding changes a sum of products, as a share of the sum of their sizes. A term is rounded
/// three times, as two factors and as a product, and then in up to eight additions. Eleven roundings of 2^-53
/// come to 1.3e-15, and the rest is a margin, which also covers the rounding of the sizes.
const ROUNDING: f64 = 1e-14;

/// An exact rational number. It is parsed from an integer, a decimal such as `1.5e-3`, or `p/q`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Number(pub(super) RBig);

impl From<i64> for Number {
    fn from(number: i64) -> Self {
        Self(number.into())
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (above, below) = text.split_once('/').unwrap_or((text, "1"));
        let quotient = decimal(above.trim()).zip(decimal(below.trim()).filter(|below| !below.is_zero()));
        quotient
            .map(|(above, below)| Self(above / below))
            .ok_or_else(|| Error::Invalid(format!("{text:.60?} is no exact number")))
    }
}

fn decimal(text: &str) -> Option<RBig> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [whole, fraction].concat();
    let exponent = i64::from(exponent.parse::<i16>().ok()?) - fraction.len() as i64;
    let is_plain =
        digits.strip_prefix(['-', '+']).unwrap_or(&digits).bytes().all(|byte| byte.is_ascii_digit())
            && !fraction.starts_with(['-', '+']);
    let power = usize::try_from(exponent.abs())
        .ok()
        .filter(|&power| is_plain && power.max(digits.len()) <= MOST_DIGITS)?;
    let digits = IBig::from_str(&digits).ok()?;
    let power = UBig::from(10u8).pow(power);
    Some(if exponent < 0 { RBig::from_parts(digits, power) } else { (digits * power).into() })
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A sum in floating point of a term for each axis and a constant, which knows when its sign is right.
#[derive(Clone, Copy, Default)]
pub(super) struct RoughSum {
    pub value: f64,
    size: f64,
}

impl RoughSum {
    #[inline]
    pub fn dot(a: &[f64], b: &[f64]) -> Self {
        a.iter().zip(b).fold(Self::default(), |sum, (a, b)| sum.plus(a * b))
    }

    pub fn plus(self, term: f64) -> Self {
        Self { value: self.value + term, size: self.size + term.abs() }
    }

    pub fn times_sign(self, of: i32) -> Self {
        Self { value: if of < 0 { -self.value } else { self.value }, ..self }
    }

    /// `None` if rounding or overflow may have changed it.
    pub fn sign(self) -> Option<Ordering> {
        if self.value.abs() > ROUNDING * self.size {
            Some(self.value.total_cmp(&0.0))
        } else {
            (self.size == 0.0).then_some(Ordering::Equal)
        }
    }
}

/// Integers with no common factor, and their nearest floating-point numbers.
#[derive(Clone, Debug)]
pub(super) struct Direction {
    pub exact: Vec<IBig>,
    pub rough: Vec<f64>,
    /// Roughly the length of all but the last: of the normal, for a hyperplane.
    pub steepness: f64,
}

impl Direction {
    pub fn new(mut exact: Vec<IBig>) -> Self {
        let mut parts = exact.iter().filter(|part| !part.is_zero()).map(|part| part.unsigned_abs());
        let first = parts.next().unwrap_or(UBig::ONE);
        let factor =
            parts.fold(first, |factor, part| if factor.is_one() { factor } else { factor.gcd(part) });
        if !factor.is_one() {
            exact.iter_mut().for_each(|part| *part /= &factor);
        }
        let rough: Vec<f64> = exact.iter().map(|part| part.to_f64().value()).collect();
        let normal = &rough[..rough.len() - 1];
        Self { steepness: RoughSum::dot(normal, normal).value.sqrt(), rough, exact }
    }

    /// The integers in the proportions of these numbers.
    pub fn of(numbers: &[RBig]) -> Self {
        let multiple = numbers.iter().fold(UBig::ONE, |multiple, number| {
            number.denominator() / (&multiple).gcd(number.denominator()) * multiple
        });
        Self::new(
            numbers.iter().map(|number| number.numerator() * (&multiple / number.denominator())).collect(),
        )
    }

    pub fn negated(&self) -> Self {
        Self {
            exact: self.exact.iter().map(|part| -part).collect(),
            rough: self.rough.iter().map(|part| -part).collect(),
            steepness: self.steepness,
        }
    }

    fn dot(&self, other: &Self) -> IBig {
        self.exact.iter().zip(&other.exact).map(|(a, b)| a * b).sum()
    }

    /// The sign of the product. Floating point decides it wherever its error cannot.
    #[inline]
    pub fn sign_with(&self, other: &Self) -> Ordering {
        RoughSum::dot(&self.rough, &other.rough).sign().unwrap_or_else(|| self.dot(other).cmp(&IBig::ZERO))
    }

    /// `a` times this, less `b` times the other.
    pub fn combined(&self, a: &IBig, other: &Self, b: &IBig) -> Self {
        Self::new(self.exact.iter().zip(&other.exact).map(|(own, other)| a * own - b * other).collect())
    }
}
