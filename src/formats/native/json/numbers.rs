//! Whole numbers in any spelling, and long lists of them without an allocation each.

use std::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, SeqAccess, Visitor};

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

    fn visit_u64<E: Error>(self, number: u64) -> Result<Self, E> {
        number.try_into().map(Self).map_err(|_| E::custom(format!("{number} does not fit 64 signed bits")))
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<Self, E> {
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

/// A list of lists of whole numbers, all of one length.
#[derive(Default)]
pub(super) struct Table {
    numbers: Vec<i64>,
    pub width: Option<usize>,
}

impl Table {
    pub fn rows(&self) -> impl Iterator<Item = &[i64]> {
        self.numbers.chunks_exact(self.width.unwrap_or(1))
    }
}

impl<'de> Deserialize<'de> for Table {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self::default())
    }
}

impl<'de> Visitor<'de> for Table {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of vertices")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut rows: A) -> Result<Self, A::Error> {
        while let Some(found) = rows.next_element_seed(Row(&mut self.numbers))? {
            match *self.width.get_or_insert(found) {
                _ if found == 0 => return Err(A::Error::custom("a vertex is empty")),
                width if width != found => {
                    return Err(A::Error::custom(format!(
                        "a vertex has {found} numbers, and the first has {width}"
                    )));
                }
                _ => {}
            }
        }
        Ok(self)
    }
}

/// Appends a list to the numbers, and gives its length.
struct Row<'a>(&'a mut Vec<i64>);

impl<'de> DeserializeSeed<'de> for Row<'_> {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for Row<'_> {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of whole numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut numbers: A) -> Result<usize, A::Error> {
        let start = self.0.len();
        while let Some(Whole(number)) = numbers.next_element()? {
            self.0.push(number);
        }
        Ok(self.0.len() - start)
    }
}
