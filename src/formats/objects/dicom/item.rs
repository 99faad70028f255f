//! The elements of a file or of an item of a sequence, and their values.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::str::FromStr;

use super::tags::{self, Tag};
use super::{charset, malformed};
use crate::{Error, Result};

#[derive(Clone, Default)]
pub(super) struct Item {
    pub elements: Vec<(u32, Value)>,
}

#[derive(Clone)]
pub(super) enum Value {
    /// Binary numbers have their lowest byte first.
    Bytes(Box<[u8]>),
    Items(Box<[Item]>),
}

pub(super) fn missing(tag: Tag) -> Error {
    malformed(format!("it has no {}", tag.keyword))
}

pub(super) fn invalid(tag: Tag) -> Error {
    malformed(format!("its {} is not valid", tag.keyword))
}

impl Item {
    /// The last counts, so that the shared functional groups win over the top level.
    fn get(&self, tag: Tag) -> Option<&Value> {
        self.elements.iter().rfind(|(code, _)| *code == tag.code).map(|(_, value)| value)
    }

    pub fn has(&self, tag: Tag) -> bool {
        self.get(tag).is_some()
    }

    fn bytes(&self, tag: Tag) -> &[u8] {
        match self.get(tag) {
            Some(Value::Bytes(bytes)) => bytes,
            _ => &[],
        }
    }

    pub fn items(&self, tag: Tag) -> &[Item] {
        match self.get(tag) {
            Some(Value::Items(items)) => items,
            _ => &[],
        }
    }

    /// A code or an identifier, without its padding. It is empty if it is not there, or is not ASCII.
    pub fn code(&self, tag: Tag) -> &str {
        unpadded(str::from_utf8(self.bytes(tag)).unwrap_or_default())
    }

    /// What tells an identifier from others, and cannot be traced back to it.
    pub fn fingerprint(&self, tag: Tag) -> Option<u64> {
        let mut hasher = DefaultHasher::new();
        Some(self.code(tag)).filter(|code| !code.is_empty())?.hash(&mut hasher);
        Some(hasher.finish())
    }

    /// A name, in the character set of the file with this header.
    pub fn name(&self, tag: Tag, header: &Item) -> String {
        unpadded(&charset::decode(self.bytes(tag), header.code(tags::CHARACTER_SET))).into()
    }

    /// Numbers that are spelled out. An element that is not there has none.
    pub fn numbers<T: FromStr>(&self, tag: Tag) -> Result<Vec<T>> {
        let words = unpadded(str::from_utf8(self.bytes(tag)).map_err(|_| invalid(tag))?);
        words.split_terminator('\\').map(|word| word.trim_ascii().parse().map_err(|_| invalid(tag))).collect()
    }

    /// Exactly so many finite numbers, or none.
    pub fn reals<const COUNT: usize>(&self, tag: Tag) -> Result<Option<[f64; COUNT]>> {
        match self.numbers::<f64>(tag)? {
            numbers if numbers.is_empty() => Ok(None),
            numbers if numbers.iter().any(|number| !number.is_finite()) => Err(invalid(tag)),
            numbers => numbers.try_into().map(Some).map_err(|_| invalid(tag)),
        }
    }

    /// A whole number that is spelled out.
    pub fn whole(&self, tag: Tag) -> Result<Option<i64>> {
        match self.reals(tag)? {
            Some([number]) if f64::from(number as i32) != number => Err(invalid(tag)),
            number => Ok(number.map(|[number]| number as i64)),
        }
    }

    /// Binary numbers of 16 bits, if there are exactly so many.
    pub fn shorts<const COUNT: usize>(&self, tag: Tag) -> Option<[u16; COUNT]> {
        let (pairs, []) = self.bytes(tag).as_chunks() else { return None };
        Some(<[[u8; 2]; COUNT]>::try_from(pairs).ok()?.map(u16::from_le_bytes))
    }

    pub fn short(&self, tag: Tag) -> Result<u16> {
        self.shorts(tag).map(|[number]| number).ok_or_else(|| missing(tag))
    }

    pub fn long(&self, tag: Tag) -> Option<u32> {
        self.bytes(tag).try_into().ok().map(u32::from_le_bytes)
    }
}

fn unpadded(text: &str) -> &str {
    text.trim_matches([' ', '\0'])
}
