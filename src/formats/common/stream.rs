//! A source of bytes that can look ahead and skip, whether it is a file or a pipe.

use std::fs::File;
use std::io::{self, BufRead, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use crate::base::parallel;
use crate::formats::Observer;
use crate::{Error, Limits, Result};

/// Enough to make calls to the system rare, and small enough for the first cache.
const BUFFER: usize = 1 << 15;

enum Source {
    /// A regular file, and the bytes that are left of it.
    File(File, u64),
    Other(Box<dyn Read + Send>),
}

pub(crate) struct Stream {
    source: Source,
    observer: Option<Arc<dyn Observer>>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
}

impl Stream {
    pub const MOST_PEEKED: usize = BUFFER;

    pub fn new(reader: impl Read + Send + 'static, observer: Option<Arc<dyn Observer>>) -> Self {
        Self { source: Source::Other(Box::new(reader)), observer, buffer: vec![0; BUFFER], start: 0, end: 0 }
    }

    pub fn open(path: &Path, observer: Option<Arc<dyn Observer>>) -> Result<Self> {
        let file = File::open(path)?;
        let about = file.metadata()?;
        let source =
            if about.is_file() { Source::File(file, about.len()) } else { Source::Other(Box::new(file)) };
        Ok(Self { source, ..Self::new(io::empty(), observer) })
    }

    /// The next `count` bytes, or all that are left, without using them up.
    pub fn peek(&mut self, count: usize) -> Result<&[u8]> {
        debug_assert!(count <= BUFFER);
        if self.end - self.start < count {
            self.buffer.copy_within(self.start..self.end, 0);
            (self.start, self.end) = (0, self.end - self.start);
            while self.end < count && self.refill()? > 0 {}
        }
        Ok(&self.buffer[self.start..self.end.min(self.start + count)])
    }

    pub fn next_byte(&mut self) -> Result<Option<u8>> {
        let byte = self.fill_buf()?.first().copied();
        self.start += usize::from(byte.is_some());
        Ok(byte)
    }

    /// Exactly `count` bytes. Memory grows with the bytes that come, so `count` need not be trusted.
    pub fn exactly(&mut self, count: u64) -> Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(count.min(BUFFER as u64) as usize);
        self.append_exactly(count, &mut bytes).map(|()| bytes)
    }

    /// The same, after the bytes that are there.
    pub fn append_exactly(&mut self, count: u64, bytes: &mut Vec<u8>) -> Result<()> {
        if (self.take(count).read_to_end(bytes)? as u64) < count { Err(Error::Truncated) } else { Ok(()) }
    }

    /// The same, if the limits allow so many to be held.
    pub fn exactly_within(&mut self, count: u64, limits: Limits) -> Result<Vec<u8>> {
        let bytes = self.exactly(count.min(limits.bytes_past_most()))?;
        limits.check_bytes(bytes.len()).map(|()| bytes)
    }

    /// All that is left, if the limits allow it to be held.
    pub fn rest(&mut self, limits: Limits) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.take(limits.bytes_past_most()).read_to_end(&mut bytes)?;
        limits.check_bytes(bytes.len()).map(|()| bytes)
    }

    /// How many bytes are left, if this is a file.
    pub fn remaining(&self) -> Option<u64> {
        if let Source::File(_, left) = self.source {
            Some(left + (self.end - self.start) as u64)
        } else {
            None
        }
    }

    /// The whole of a stream that has only been peeked at. What comes through a pipe is kept in memory.
    pub fn into_seekable(mut self, limits: Limits) -> Result<Seekable> {
        Ok(match (self.remaining(), self.source) {
            (Some(len), Source::File(file, _)) => Seekable::File(Arc::new(file.into()), len),
            (_, source) => {
                self.source = source;
                Seekable::Memory(self.rest(limits)?.into())
            }
        })
    }

    /// Passes over exactly `count` bytes, by seeking where that is possible.
    pub fn skip(&mut self, count: u64) -> Result<()> {
        let buffered = count.min((self.end - self.start) as u64);
        self.start += buffered as usize;
        let count = count - buffered;
        let skipped = match &mut self.source {
            Source::File(file, left) if count <= *left => {
                *left -= count;
                file.seek(SeekFrom::Current(count as i64)).map(|_| count)?
            }
            _ => io::copy(&mut self.take(count), &mut io::sink())?,
        };
        if skipped < count { Err(Error::Truncated) } else { Ok(()) }
    }

    /// Reads to the end, which is where checksums are, and says how many bytes that took.
    pub fn drain(&mut self) -> Result<u64> {
        Ok(io::copy(self, &mut io::sink())?)
    }

    /// The same bytes, which another thread inflates or fetches a little ahead of their use.
    pub fn in_background(mut self) -> Self {
        /// Filling so many bytes is worth waking a thread for.
        const PIECE: usize = 1 << 19;
        let mut is_over = false;
        let next_piece = move || {
            let mut piece = Vec::with_capacity(PIECE);
            let read = (!is_over).then(|| self.by_ref().take(PIECE as u64).read_to_end(&mut piece))?;
            is_over = read.is_err() || piece.len() < PIECE;
            Some(read.map(|_| piece))
        };
        let rest = parallel::ahead(std::iter::from_fn(next_piece), |_| 1, 1);
        Self::new(Pieces { rest, open: io::Cursor::default() }, None)
    }

    fn refill(&mut self) -> io::Result<usize> {
        let count = self.source.pull(&mut self.buffer[self.end..], &self.observer)?;
        self.end += count;
        Ok(count)
    }
}

struct Pieces<I> {
    rest: I,
    open: io::Cursor<Vec<u8>>,
}

impl<I: Iterator<Item = io::Result<Vec<u8>>>> Read for Pieces<I> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while self.open.fill_buf()?.is_empty()
            && let Some(piece) = self.rest.next()
        {
            self.open = io::Cursor::new(piece?);
        }
        self.open.read(into)
    }
}

impl Source {
    fn pull(&mut self, into: &mut [u8], observer: &Option<Arc<dyn Observer>>) -> io::Result<usize> {
        loop {
            let result = match self {
                Self::File(file, left) => {
                    file.read(into).inspect(|&count| *left = left.saturating_sub(count as u64))
                }
                Self::Other(reader) => reader.read(into),
            };
            match (result, observer) {
                (Err(error), _) if error.kind() == io::ErrorKind::Interrupted => {}
                (Ok(count), Some(observer)) => {
                    observer.advance(count as u64);
                    return Ok(count);
                }
                (result, _) => return result,
            }
        }
    }
}

impl Read for Stream {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.start == self.end && into.len() >= BUFFER {
            return self.source.pull(into, &self.observer);
        }
        let count = self.fill_buf()?.read(into)?;
        self.start += count;
        Ok(count)
    }
}

impl BufRead for Stream {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.start == self.end {
            (self.start, self.end) = (0, 0);
            self.refill()?;
        }
        Ok(&self.buffer[self.start..self.end])
    }

    fn consume(&mut self, count: usize) {
        self.start += count;
    }
}

/// The PNG decoder asks for `Seek`, but never uses it.
impl Seek for Stream {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Err(io::ErrorKind::NotSeekable.into())
    }
}

/// What an inflater gives. Its damage is that of a file of the named format.
pub(crate) struct Inflated<R> {
    inflater: R,
    format: &'static str,
}

impl<R> Inflated<R> {
    pub fn new(inflater: R, format: &'static str) -> Self {
        Self { inflater, format }
    }
}

impl<R: Read> Read for Inflated<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        self.inflater.read(into).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidInput => io::Error::other(Error::malformed(self.format, error)),
            _ => error,
        })
    }
}

/// Bytes that can be read in any order. Clones share them.
#[derive(Clone)]
pub(crate) enum Seekable {
    File(Arc<Mutex<File>>, u64),
    Memory(Arc<Vec<u8>>),
}

impl Seekable {
    pub fn len(&self) -> u64 {
        match self {
            Self::File(_, len) => *len,
            Self::Memory(bytes) => bytes.len() as u64,
        }
    }

    /// Exactly these bytes. Nothing is allocated for a range that is not there.
    pub fn range(&self, start: u64, count: u64) -> Result<Vec<u8>> {
        let end = start.checked_add(count).filter(|&end| end <= self.len()).ok_or(Error::Truncated)?;
        match self {
            Self::Memory(bytes) => Ok(bytes[start as usize..end as usize].to_vec()),
            Self::File(file, _) => {
                let mut bytes = vec![0; count as usize];
                let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
                file.seek(SeekFrom::Start(start))?;
                file.read_exact(&mut bytes)?;
                Ok(bytes)
            }
        }
    }
}

/// Every signature lies within so many bytes of a file's start, also after some white space.
pub(crate) const HEAD_BYTES: usize = 1024;
