//! The types in which rasters store a cell.

use std::fmt;

use crate::field::ValueRange;

/// How a raster stores one sample.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names are those of Rust's own types")]
pub enum SampleType {
    U1,
    U2,
    U4,
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    I64,
    U64,
    F32,
    F64,
}

impl SampleType {
    /// Narrowest first. Files refer to a type by its place here, so new ones go at the end.
    pub(crate) const ALL: [Self; 13] = {
        use SampleType::*;
        [U1, U2, U4, U8, I8, U16, I16, U32, I32, I64, U64, F32, F64]
    };

    /// The types of a byte or more, narrowest first.
    pub(crate) fn of_whole_bytes() -> Vec<Self> {
        Self::ALL.into_iter().filter(|sample| sample.bits() >= 8).collect()
    }

    pub(crate) fn bits(self) -> usize {
        match self {
            Self::U1 => 1,
            Self::U2 => 2,
            Self::U4 => 4,
            Self::U8 | Self::I8 => 8,
            Self::U16 | Self::I16 => 16,
            Self::U32 | Self::I32 | Self::F32 => 32,
            Self::U64 | Self::I64 | Self::F64 => 64,
        }
    }

    pub(crate) fn bytes(self) -> usize {
        self.bits().div_ceil(8)
    }

    /// Such as `u2`.
    pub(crate) fn numpy_code(self) -> String {
        format!("{}{}", &self.to_string()[..1], self.bytes())
    }

    pub(crate) fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32 | Self::I64)
    }

    pub(crate) fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    /// The labels that the type holds, every one exactly.
    pub(crate) fn range(self) -> ValueRange {
        match self {
            Self::F32 => ValueRange::within(-(1 << f32::MANTISSA_DIGITS), 1 << f32::MANTISSA_DIGITS),
            Self::F64 => ValueRange::within(-(1 << f64::MANTISSA_DIGITS), 1 << f64::MANTISSA_DIGITS),
            Self::U64 => ValueRange::within(0, i64::MAX),
            _ if self.is_signed() => {
                ValueRange::within(i64::MIN >> (64 - self.bits()), i64::MAX >> (64 - self.bits()))
            }
            _ => ValueRange::within(0, (1 << self.bits()) - 1),
        }
    }

    pub(crate) fn holds(self, values: ValueRange) -> bool {
        self.range().low <= values.low && values.high <= self.range().high
    }
}

/// Such as `u16`, as it is displayed.
impl std::str::FromStr for SampleType {
    type Err = crate::Error;

    fn from_str(name: &str) -> crate::Result<Self> {
        let found = Self::ALL.into_iter().find(|sample| sample.to_string() == name);
        found.ok_or_else(|| crate::Error::Invalid(format!("'{name}' is no type of sample")))
    }
}

impl fmt::Display for SampleType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.is_float() {
            'f'
        } else if self.is_signed() {
            'i'
        } else {
            'u'
        };
        write!(f, "{kind}{}", self.bits())
    }
}
