//! From elements to bytes (DICOM part 5, section 7), with the lowest byte first and every length stated.

use std::fmt::Display;

use super::attributes::Attribute;
use crate::base::order::Order;
use crate::{Error, Result};

const ITEM: Attribute = Attribute { code: 0xfffe_e000, type_name: "" };
/// The most characters of a number that is spelled out.
const LONGEST_NUMBER: usize = 16;

/// Whether each element states its type.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Syntax {
    Explicit,
    Implicit,
}

/// Elements, in any order.
#[derive(Clone, Default)]
pub(super) struct DataSet(Vec<(Attribute, Value)>);

#[derive(Clone)]
enum Value {
    Bytes(Vec<u8>),
    Items(Vec<DataSet>),
}

impl DataSet {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn bytes(mut self, attribute: Attribute, bytes: impl Into<Vec<u8>>) -> Self {
        self.0.push((attribute, Value::Bytes(bytes.into())));
        self
    }

    pub fn text(self, attribute: Attribute, text: impl Display) -> Self {
        self.bytes(attribute, text.to_string())
    }

    pub fn numbers(self, attribute: Attribute, numbers: impl IntoIterator<Item = f64>) -> Self {
        self.bytes(attribute, numbers.into_iter().map(spelled).collect::<Vec<_>>().join("\\"))
    }

    pub fn shorts<const COUNT: usize>(self, attribute: Attribute, numbers: [u16; COUNT]) -> Self {
        self.bytes(attribute, numbers.map(u16::to_le_bytes).concat())
    }

    pub fn longs<const COUNT: usize>(self, attribute: Attribute, numbers: [u32; COUNT]) -> Self {
        self.bytes(attribute, numbers.map(u32::to_le_bytes).concat())
    }

    /// An element whose value names another.
    pub fn pointer(self, attribute: Attribute, to: Attribute) -> Self {
        self.shorts(attribute, halves(to.code))
    }

    pub fn items(mut self, attribute: Attribute, items: impl IntoIterator<Item = Self>) -> Self {
        self.0.push((attribute, Value::Items(items.into_iter().collect())));
        self
    }

    pub fn item(self, attribute: Attribute, item: Self) -> Self {
        self.items(attribute, [item])
    }

    pub fn encode(mut self, syntax: Syntax) -> Result<Vec<u8>> {
        self.0.order_by_key(|(attribute, _)| attribute.code);
        let mut encoded = Vec::new();
        for (attribute, value) in self.0 {
            let mut bytes = match value {
                Value::Bytes(bytes) => bytes,
                Value::Items(items) => encode_items(items, syntax)?,
            };
            bytes.resize(bytes.len().next_multiple_of(2), if attribute.type_name == "UI" { 0 } else { b' ' });
            encoded.extend(head(attribute, bytes.len() as u64, syntax)?);
            encoded.append(&mut bytes);
        }
        Ok(encoded)
    }
}

fn encode_items(items: Vec<DataSet>, syntax: Syntax) -> Result<Vec<u8>> {
    let mut encoded = Vec::new();
    for item in items {
        let mut bytes = item.encode(syntax)?;
        encoded.extend(head(ITEM, bytes.len() as u64, Syntax::Implicit)?);
        encoded.append(&mut bytes);
    }
    Ok(encoded)
}

/// What stands before a value of so many bytes.
pub(super) fn head(attribute: Attribute, length: u64, syntax: Syntax) -> Result<Vec<u8>> {
    let too_long =
        |_| Error::Unsupported("it is too large for DICOM; write fewer labels to each file".into());
    let mut head = halves(attribute.code).map(u16::to_le_bytes).concat();
    if syntax == Syntax::Explicit {
        head.extend(attribute.type_name.as_bytes());
        if !["OB", "SQ"].contains(&attribute.type_name) {
            head.extend(u16::try_from(length).map_err(too_long)?.to_le_bytes());
            return Ok(head);
        }
        head.extend([0, 0]);
    }
    head.extend(u32::try_from(length).map_err(too_long)?.to_le_bytes());
    Ok(head)
}

/// The group and the number of an element.
fn halves(code: u32) -> [u16; 2] {
    [(code >> 16) as u16, code as u16]
}

/// A number with as many of its digits as fit.
fn spelled(number: f64) -> String {
    let number = number + 0.0;
    let rounded = (0..LONGEST_NUMBER).rev().map(|digits| format!("{number:.digits$}"));
    let mut choices = [number.to_string()].into_iter().chain(rounded);
    choices.find(|text| text.len() <= LONGEST_NUMBER).unwrap_or_else(|| format!("{number:.8e}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_has_at_most_sixteen_characters() {
        let numbers = [-0.0, 2.5, -1.0 / 3.0, 1e-20, -1e300];
        let texts = ["0", "2.5", "-0.3333333333333", "0.00000000000000", "-1.00000000e300"];
        assert_eq!(numbers.map(spelled), texts);
    }
}
