//! Where the stored cells of a raster come from.

use std::io::Read;
use std::ops::Range;

use super::Encoding;
use super::spans::wanted_cells;
use crate::Result;
use crate::formats::ReadOptions;
use crate::formats::common::stream::Stream;

/// Bytes that are read and scanned at once: few enough to stay in the processor's cache in between.
pub(crate) const PIECE: usize = 1 << 18;
/// Inflating so many cells is worth a thread.
const THREAD_CELLS: u64 = 1 << 22;

/// The stored cells of a raster, in scan order.
pub(crate) trait Samples: Send {
    /// Some more whole cells; whole rows, each padded to a byte, where a cell is less than a byte. `None`
    /// comes once the rest of the input has been checked.
    fn next(&mut self) -> Result<Option<&[u8]>>;

    /// Passes over the next cells if they are not wanted, and says how many that was.
    fn skip(&mut self) -> Result<u64> {
        Ok(0)
    }
}

impl Samples for Box<dyn Samples> {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        self.as_mut().next()
    }

    fn skip(&mut self) -> Result<u64> {
        self.as_mut().skip()
    }
}

/// Looks at whatever follows the cells.
type Trailer = dyn FnMut(&mut Stream) -> Result<()> + Send;

/// Cells that lie end to end in a stream.
pub(crate) struct RawSamples {
    stream: Stream,
    buffer: Vec<u8>,
    /// The bytes of a cell, or of a packed row.
    unit: usize,
    /// In units: how many there are, how many have passed, and where the wanted stretch ends.
    count: u64,
    passed: u64,
    end: u64,
    /// The wanted stretches that follow.
    spans: Box<dyn Iterator<Item = Range<u64>> + Send>,
    trailer: Box<Trailer>,
}

impl RawSamples {
    pub fn new(stream: Stream, shape: &[u32], encoding: &Encoding, options: &ReadOptions) -> Result<Self> {
        let cells = options.limits.cells_of(shape)?;
        let width = shape[0] as usize;
        let (unit, units) = match encoding.cell_bits() {
            bits @ ..8 => ((width * bits).div_ceil(8), cells / width as u64),
            bits => (bits / 8, cells),
        };
        let can_seek = stream.remaining().is_some() && units == cells;
        let spans: Box<dyn Iterator<Item = _> + Send> = if can_seek {
            Box::new(wanted_cells(shape, options))
        } else {
            Box::new(std::iter::once(0..units))
        };
        // With two threads, the second is better spent on the work that follows.
        let reads_ahead = stream.remaining().is_none() && options.limits.threads > 2 && cells > THREAD_CELLS;
        Ok(Self {
            stream: if reads_ahead { stream.in_background() } else { stream },
            buffer: Vec::new(),
            unit,
            count: units,
            passed: 0,
            end: 0,
            spans,
            trailer: Box::new(|_| Ok(())),
        })
    }

    pub fn followed_by(self, trailer: impl FnMut(&mut Stream) -> Result<()> + Send + 'static) -> Self {
        Self { trailer: Box::new(trailer), ..self }
    }
}

impl Samples for RawSamples {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        if self.passed == self.count {
            (self.trailer)(&mut self.stream)?;
            return self.stream.drain().map(|_| None);
        }
        if self.unit > PIECE {
            self.buffer = self.stream.exactly(self.unit as u64)?;
        } else {
            self.buffer
                .resize((self.end - self.passed).min((PIECE / self.unit) as u64) as usize * self.unit, 0);
            self.stream.read_exact(&mut self.buffer)?;
        }
        self.passed += (self.buffer.len() / self.unit) as u64;
        Ok(Some(&self.buffer))
    }

    fn skip(&mut self) -> Result<u64> {
        if self.passed < self.end {
            return Ok(0);
        }
        let span = self.spans.next().unwrap_or(self.count..self.count);
        let skipped = span.start - self.passed;
        (self.passed, self.end) = (span.start, span.end);
        self.stream.skip(skipped * self.unit as u64).map(|()| skipped)
    }
}

/// Cells that a decoder has given all at once.
pub(crate) struct InMemory {
    cells: Vec<u8>,
    is_given: bool,
}

impl InMemory {
    pub fn new(cells: Vec<u8>) -> Self {
        Self { cells, is_given: false }
    }
}

impl Samples for InMemory {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        let was_given = std::mem::replace(&mut self.is_given, true);
        Ok((!was_given).then_some(&self.cells))
    }
}
