//! The chain of directories, and the values of their tags.

use std::collections::HashSet;

use super::malformed;
use crate::formats::stream::Seekable;
use crate::{Error, Result};

pub(super) struct File {
    pub bytes: Seekable,
    pub big_endian: bool,
    /// The bytes of an offset: 4, or 8 in BigTIFF.
    word: usize,
    next: u64,
    seen: HashSet<u64>,
}

/// The entries of one directory, as they are stored.
pub(super) struct Directory(Vec<u8>);

impl File {
    pub fn open(mut bytes: Seekable) -> Result<Self> {
        let head = bytes.range(0, 4)?;
        let word = if head[2] == 43 || head[3] == 43 { 8 } else { 4 };
        let first = bytes.range(word as u64, word as u64)?;
        let file = Self { bytes, big_endian: head[0] == b'M', word, next: 0, seen: HashSet::new() };
        Ok(Self { next: file.number(&first), ..file })
    }

    fn number(&self, bytes: &[u8]) -> u64 {
        let append = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
        if self.big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) }
    }

    pub fn next_directory(&mut self) -> Result<Option<Directory>> {
        if self.next == 0 {
            return Ok(None);
        }
        if !self.seen.insert(self.next) {
            return Err(malformed("its pages run in a circle"));
        }
        let count_size = if self.word == 8 { 8 } else { 2 };
        let count = self.bytes.range(self.next, count_size)?;
        let count = u16::try_from(self.number(&count)).map_err(|_| malformed("a page has too many tags"))?;
        let size = usize::from(count) * (4 + 2 * self.word);
        let mut entries = self.bytes.range(self.next + count_size, (size + self.word) as u64)?;
        self.next = self.number(&entries.split_off(size));
        Ok(Some(Directory(entries)))
    }

    /// The bytes of a tag's value, and how many make one number. A rational is two numbers.
    fn value(&mut self, directory: &Directory, tag: u16) -> Result<(Vec<u8>, usize)> {
        let mut entries = directory.0.chunks_exact(4 + 2 * self.word);
        let Some(entry) = entries.find(|entry| self.number(&entry[..2]) == u64::from(tag)) else {
            return Ok((Vec::new(), 1));
        };
        let (size, parts) = match self.number(&entry[2..4]) {
            1 | 2 | 6 | 7 => (1, 1),
            3 | 8 => (2, 1),
            4 | 9 | 13 => (4, 1),
            5 | 10 => (4, 2),
            16..=18 => (8, 1),
            kind => return Err(malformed(format!("tag {tag} has the type {kind}"))),
        };
        let (count, place) = entry[4..].split_at(self.word);
        let length = self.number(count).checked_mul(size * parts).ok_or(Error::Truncated)?;
        let bytes = if length <= self.word as u64 {
            place[..length as usize].to_vec()
        } else {
            self.bytes.range(self.number(place), length)?
        };
        Ok((bytes, size as usize))
    }

    pub fn numbers(&mut self, directory: &Directory, tag: u16) -> Result<Vec<u64>> {
        let (bytes, size) = self.value(directory, tag)?;
        Ok(bytes.chunks_exact(size).map(|number| self.number(number)).collect())
    }

    /// The one number of a tag, which may be repeated for each sample.
    pub fn number_or(&mut self, directory: &Directory, tag: u16, default: u64) -> Result<u64> {
        match self.numbers(directory, tag)?[..] {
            [] => Ok(default),
            [first, ref rest @ ..] if rest.iter().all(|&other| other == first) => Ok(first),
            _ => Err(super::unsupported(format_args!("unlike values in tag {tag}"))),
        }
    }

    pub fn text(&mut self, directory: &Directory, tag: u16) -> Result<String> {
        Ok(String::from_utf8_lossy(&self.value(directory, tag)?.0).trim_end_matches('\0').into())
    }
}
