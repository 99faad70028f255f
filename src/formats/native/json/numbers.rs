//! Many short lists of whole numbers, without an allocation each.

use std::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, SeqAccess, Visitor};

use crate::field::MAX_DIMENSIONS;
use crate::formats::native::json::Whole;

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

/// A list of coordinates.
#[derive(Default)]
pub(super) struct Point {
    /// A list that is too long loses the rest, but keeps its length.
    pub numbers: [i64; MAX_DIMENSIONS],
    pub len: usize,
}

impl<'de> Deserialize<'de> for Point {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self::default())
    }
}

impl<'de> Visitor<'de> for Point {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of whole numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut numbers: A) -> Result<Self, A::Error> {
        while let Some(Whole(number)) = numbers.next_element()? {
            if let Some(place) = self.numbers.get_mut(self.len) {
                *place = number;
            }
            self.len += 1;
        }
        Ok(self)
    }
}
