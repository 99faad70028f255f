//! The chain of directories, and the values of their tags.

use std::collections::HashSet;

use super::malformed;
use crate::base::text;
use crate::formats::common::stream::Seekable;
use crate::{Error, Limits, Result};

/// The second half of BigTIFF's signature.
const BIG: u8 = 43;

#[derive(Clone)]
pub(super) struct File {
    pub bytes: Seekable,
    pub big_endian: bool,
    /// The bytes of an offset: 4, or 8 in BigTIFF.
    word: usize,
}

/// The tags of one page.
#[derive(Clone)]
pub(super) struct Directory {
    pub file: File,
    /// As they are stored.
    entries: Vec<u8>,
}

/// The kinds of number that a tag can hold.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Integer,
    /// Two integers.
    Ratio,
    Float,
}

/// Every directory of a file.
pub(super) fn directories(bytes: Seekable, limits: Limits) -> Result<Vec<Directory>> {
    let head = bytes.range(0, 4)?;
    let word = if head[2..].contains(&BIG) { 8 } else { 4 };
    let file = File { bytes, big_endian: head[0] == b'M', word };
    let count_size = if word == 8 { 8 } else { 2 };
    let mut next = file.number(&file.bytes.range(word as u64, word as u64)?);
    let mut seen = HashSet::new();
    let mut directories = Vec::new();
    let mut tags = 0;
    while next != 0 {
        if !seen.insert(next) {
            return Err(malformed("its pages run in a circle"));
        }
        let count = file.number(&file.bytes.range(next, count_size)?);
        let count = usize::from(u16::try_from(count).map_err(|_| malformed("a page has too many tags"))?);
        tags += count;
        limits.check_vertices(tags)?;
        let size = count * file.entry_size();
        let mut entries = file.bytes.range(next + count_size, (size + word) as u64)?;
        next = file.number(&entries.split_off(size));
        directories.push(Directory { file: file.clone(), entries });
    }
    Ok(directories)
}

impl File {
    fn entry_size(&self) -> usize {
        4 + 2 * self.word
    }

    fn number(&self, bytes: &[u8]) -> u64 {
        let append = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
        if self.big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) }
    }
}

impl Directory {
    fn entry(&self, tag: u16) -> Option<&[u8]> {
        self.entries
            .chunks_exact(self.file.entry_size())
            .find(|entry| self.file.number(&entry[..2]) == u64::from(tag))
    }

    pub fn has(&self, tag: u16) -> bool {
        self.entry(tag).is_some()
    }

    /// The bytes of a tag's value, how many of them make one number, and its kind.
    fn value(&self, tag: u16) -> Result<(Vec<u8>, usize, Kind)> {
        let Some(entry) = self.entry(tag) else { return Ok((Vec::new(), 1, Kind::Integer)) };
        let file = &self.file;
        let (size, kind) = match file.number(&entry[2..4]) {
            1 | 2 | 6 | 7 => (1, Kind::Integer),
            3 | 8 => (2, Kind::Integer),
            4 | 9 | 13 => (4, Kind::Integer),
            16..=18 => (8, Kind::Integer),
            5 | 10 => (4, Kind::Ratio),
            11 => (4, Kind::Float),
            12 => (8, Kind::Float),
            code => return Err(malformed(format!("tag {tag} has the type {code}"))),
        };
        let (count, place) = entry[4..].split_at(file.word);
        let parts = if kind == Kind::Ratio { 2 } else { 1 };
        let length = file.number(count).checked_mul(size * parts).ok_or(Error::Truncated)?;
        let bytes = match length <= file.word as u64 {
            true => place[..length as usize].to_vec(),
            false => file.bytes.range(file.number(place), length)?,
        };
        Ok((bytes, size as usize, kind))
    }

    pub fn integers(&self, tag: u16) -> Result<Vec<u64>> {
        let (bytes, size, _) = self.value(tag)?;
        Ok(bytes.chunks_exact(size).map(|number| self.file.number(number)).collect())
    }

    /// The one integer of a tag, which may be repeated for each sample.
    pub fn integer_or(&self, tag: u16, default: u64) -> Result<u64> {
        match self.integers(tag)?[..] {
            [] => Ok(default),
            [first, ref rest @ ..] if rest.iter().all(|&other| other == first) => Ok(first),
            _ => Err(super::unsupported(format_args!("unlike values in tag {tag}"))),
        }
    }

    /// Each number of a tag as a numerator and a denominator.
    pub fn ratios(&self, tag: u16) -> Result<Vec<[f64; 2]>> {
        let (bytes, size, kind) = self.value(tag)?;
        let number = |bytes: &[u8]| match (kind, self.file.number(bytes)) {
            (Kind::Float, bits) if size == 4 => f32::from_bits(bits as u32).into(),
            (Kind::Float, bits) => f64::from_bits(bits),
            (_, integer) => integer as f64,
        };
        let numbers: Vec<f64> = bytes.chunks_exact(size).map(number).collect();
        Ok(match kind {
            Kind::Ratio => numbers.as_chunks().0.to_vec(),
            _ => numbers.into_iter().map(|number| [number, 1.0]).collect(),
        })
    }

    pub fn reals(&self, tag: u16) -> Result<Vec<f64>> {
        Ok(self.ratios(tag)?.into_iter().map(|[above, below]| above / below).collect())
    }

    pub fn text(&self, tag: u16) -> Result<String> {
        Ok(text::decode_line(&self.value(tag)?.0).trim_end_matches('\0').into())
    }
}
