//! The signature, and the chunks that follow it.
//!
//! Each chunk ends with the checksum of the whole stream so far, so a chunk that is lost, repeated or moved
//! shows as surely as a flipped bit. No chunk is looked into before its checksum has passed.

use std::io::Write;

use super::bytes::{Cursor, LONGEST_NUMBER, Put};
use super::malformed;
use crate::formats::common::stream::Stream;
use crate::{Error, Result};

const MAGIC: &[u8] = b"\x89VL\n";

/// The versions differ only in what a frame can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Version {
    First = 1,
    Second = 2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Kind {
    Header = b'H',
    Plain = b'V',
    Modelled = b'M',
    Deflated = b'D',
    End = b'E',
}

pub(crate) fn recognises(head: &[u8]) -> bool {
    head.starts_with(MAGIC)
}

pub(super) struct ChunkWriter<'a> {
    out: &'a mut dyn Write,
    checksum: crc32fast::Hasher,
}

impl<'a> ChunkWriter<'a> {
    pub fn new(out: &'a mut dyn Write, version: Version) -> Result<Self> {
        let mut writer = Self { out, checksum: Default::default() };
        writer.put(&[MAGIC, &[version as u8]].concat())?;
        Ok(writer)
    }

    pub fn write(&mut self, kind: Kind, content: &[u8]) -> Result<()> {
        let mut head = vec![kind as u8];
        head.put_unsigned(content.len() as u64);
        self.put(&head)?;
        self.put(content)?;
        Ok(self.out.write_all(&self.checksum.clone().finalize().to_le_bytes())?)
    }

    fn put(&mut self, bytes: &[u8]) -> Result<()> {
        self.checksum.update(bytes);
        Ok(self.out.write_all(bytes)?)
    }
}

pub(super) struct ChunkReader {
    stream: Stream,
    checksum: crc32fast::Hasher,
}

impl ChunkReader {
    pub fn new(stream: Stream) -> Result<(Self, Version)> {
        let mut reader = Self { stream, checksum: Default::default() };
        match reader.take(MAGIC.len() as u64 + 1)?[MAGIC.len()] {
            1 => Ok((reader, Version::First)),
            2 => Ok((reader, Version::Second)),
            0 => Err(malformed("its version is 0")),
            version => Err(Error::NewerVersion { format: "the .vl format", version: version.into() }),
        }
    }

    /// The next chunk. The stream must be over after the one that marks its end.
    pub fn next(&mut self) -> Result<(Kind, Vec<u8>)> {
        let kind = self.take(1)?[0];
        let ahead = self.stream.peek(LONGEST_NUMBER)?;
        let mut rest = Cursor(ahead);
        let length = rest
            .unsigned()
            .map_err(|error| if ahead.len() < LONGEST_NUMBER { Error::Truncated } else { error })?;
        let digits = ahead.len() - rest.0.len();
        self.take(digits as u64)?;
        let content = self.take(length)?;
        if self.stream.exactly(4)? != self.checksum.clone().finalize().to_le_bytes() {
            return Err(malformed("a checksum is wrong"));
        }
        match [Kind::Header, Kind::Plain, Kind::Modelled, Kind::Deflated, Kind::End]
            .into_iter()
            .find(|&known| known as u8 == kind)
        {
            Some(Kind::End) if self.stream.next_byte()?.is_some() => Err(malformed("bytes follow its end")),
            Some(kind) => Ok((kind, content)),
            None => Err(malformed(format!("it has a chunk of the unknown kind {kind}"))),
        }
    }

    fn take(&mut self, count: u64) -> Result<Vec<u8>> {
        self.stream.exactly(count).inspect(|bytes| self.checksum.update(bytes))
    }
}
