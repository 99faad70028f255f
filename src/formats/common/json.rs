//! Parsing JSON, whichever form it has.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error as _, Visitor};

use crate::{Error, Result};

pub(crate) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    serde_json::from_str(text)
        .map_err(|error| if error.is_eof() { Error::Truncated } else { Error::malformed("JSON", error) })
}

/// Parses a part of a document. A line and a column within the part would mislead, so the caller names it.
pub(crate) fn parse_part<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, String> {
    serde_json::from_str(text)
        .map_err(|error| error.to_string().split(" at line ").next().unwrap_or_default().to_owned())
}

/// A 64-bit integer, which may be spelled `7`, `7.0` or `0.7e1`.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub(crate) struct Whole(pub i64);

impl<'de> Deserialize<'de> for Whole {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_f64(Whole(0))
    }
}

impl Visitor<'_> for Whole {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a whole number")
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self, E> {
        Ok(Self(number))
    }

    fn visit_u64<E: serde::de::Error>(self, number: u64) -> Result<Self, E> {
        number.try_into().map(Self).map_err(|_| E::custom(format!("{number} does not fit 64 signed bits")))
    }

    fn visit_f64<E: serde::de::Error>(self, number: f64) -> Result<Self, E> {
        if number.fract() != 0.0 {
            return Err(E::custom(format!("{number} is not a whole number")));
        }
        if number.abs() >= (1u64 << f64::MANTISSA_DIGITS) as f64 {
            return Err(E::custom(format!(
                "{number:e} is too large to be exact, unless it is plain digits within 64 bits"
            )));
        }
        Ok(Self(number as i64))
    }
}

/// A picture's width or height, which some programs write as text.
#[derive(Clone, Copy)]
pub(crate) struct Side(pub i64);

impl<'de> Deserialize<'de> for Side {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = serde_json::Value::deserialize(deserializer)?;
        let spelled = value.as_str().and_then(|text| serde_json::from_str(text).ok());
        Whole::deserialize(spelled.unwrap_or(value)).map(|side| Self(side.0)).map_err(D::Error::custom)
    }
}
