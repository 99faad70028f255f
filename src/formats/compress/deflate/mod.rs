//! Gzip and zlib streams, straight from runs of equal cells. The bytes of the cells are never made.
//!
//! The runs are cut into pieces, which are deflated and summed side by side. The cuts depend on the runs
//! alone, so the output does not depend on the threads. Each piece ends on a whole byte, which lets pieces
//! stand end to end.

mod adler;
mod block;
mod crc;
mod matches;
mod tokens;

use std::io::{self, Write};

use adler::Adler;
use flate2::Compression;
use flate2::write::DeflateEncoder;

use crate::base::parallel::Jobs;

/// The most bytes of a piece, which the tables of the CRC are made for.
const PIECE_BYTES: u32 = (1 << 24) - 8;
/// So many runs take about a millisecond, and stay in the processor's cache.
const PIECE_RUNS: usize = 1 << 15;

/// No name and no time, so that equal content gives equal files.
const GZIP_HEADER: [u8; 10] = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255];
/// Deflate with the largest window.
const ZLIB_HEADER: [u8; 2] = [0x78, 0x01];
/// An empty block with the fixed codes, marked as the last.
const LAST_BLOCK: [u8; 2] = [3, 0];

/// The bytes from a cell to the one before it, and to the one above it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strides {
    pub cell: usize,
    pub row: usize,
}

/// Equal cells, from the end of the run before. Neighbouring runs differ, and only a run of 0 may have part
/// of a cell.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(4))]
struct Run {
    /// In bytes from the start of the piece.
    end: u32,
    /// Its bytes, the first one lowest.
    cell: u64,
}

/// What stands around the deflated data.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wrapper {
    /// A single member, since some NIfTI readers stop after the first.
    Gzip,
    Zlib,
}

#[derive(Default)]
struct Piece {
    deflated: Vec<u8>,
    size: u64,
    crc: crc32fast::Hasher,
    adler: Adler,
    ends_stream: bool,
    /// Its runs, whose memory is used again.
    spent: Vec<Run>,
}

/// Takes some more deflated bytes, and whether they end a stream.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(Vec<u8>, bool) -> io::Result<()>;

pub(crate) struct Deflater<'a> {
    wrapper: Wrapper,
    strides: Strides,
    runs: Vec<Run>,
    jobs: Jobs<Piece>,
    /// The size and sums of what has been written of the open stream.
    written: Option<Piece>,
    sink: Sink<'a>,
}

impl<'a> Deflater<'a> {
    pub fn new(wrapper: Wrapper, strides: Strides, threads: usize, sink: Sink<'a>) -> Self {
        Self { wrapper, strides, runs: Vec::new(), jobs: Jobs::new(threads), written: None, sink }
    }

    /// Adds bytes that are no runs, such as a header's, to a gzip stream.
    pub fn bytes(&mut self, bytes: &[u8]) -> io::Result<()> {
        debug_assert!(self.wrapper == Wrapper::Gzip);
        if !self.runs.is_empty() {
            self.cut(false)?;
        }
        self.finish()?;
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::default());
        encoder.write_all(bytes)?;
        let mut piece =
            Piece { deflated: encoder.flush_finish()?, size: bytes.len() as u64, ..Piece::default() };
        piece.crc.update(bytes);
        self.write(piece)
    }

    /// Adds so many bytes of a cell, which has no more bytes than its stride.
    #[inline(always)]
    pub fn run(&mut self, cell: u64, bytes: u64) -> io::Result<()> {
        let last = self.runs.last_mut();
        let end = last.as_ref().map_or(0, |last| u64::from(last.end)) + bytes;
        match last {
            _ if bytes == 0 => {}
            _ if end > PIECE_BYTES.into() => self.long_run(cell, bytes)?,
            Some(last) if last.cell == cell => last.end = end as u32,
            _ => {
                self.runs.push(Run { end: end as u32, cell });
                if self.runs.len() == PIECE_RUNS {
                    self.cut(false)?;
                }
            }
        }
        Ok(())
    }

    #[cold]
    fn long_run(&mut self, cell: u64, mut bytes: u64) -> io::Result<()> {
        let whole_cells = u64::from(PIECE_BYTES - PIECE_BYTES % self.strides.cell as u32);
        while bytes > 0 {
            self.cut(false)?;
            let part = bytes.min(whole_cells);
            self.runs.push(Run { end: part as u32, cell });
            bytes -= part;
        }
        Ok(())
    }

    /// Ends the open stream. Any further run starts another.
    pub fn end_stream(&mut self) -> io::Result<()> {
        self.cut(true)
    }

    /// Waits for the pieces that have been cut, and writes them.
    pub fn finish(&mut self) -> io::Result<()> {
        while let Some(piece) = self.jobs.finish_oldest() {
            self.write(piece)?;
        }
        Ok(())
    }

    fn cut(&mut self, ends_stream: bool) -> io::Result<()> {
        let runs = std::mem::take(&mut self.runs);
        let wrapper = self.wrapper;
        let strides = self.strides;
        let finished = self.jobs.start(move || {
            let mut piece = Piece {
                size: runs.last().map_or(0, |last| last.end.into()),
                ends_stream,
                ..Piece::default()
            };
            if !runs.is_empty() {
                piece.deflated = block::deflate(&runs, strides);
            }
            match wrapper {
                Wrapper::Gzip => {
                    piece.crc =
                        crc32fast::Hasher::new_with_initial_len(crc::of(&runs, strides.cell), piece.size)
                }
                Wrapper::Zlib => piece.adler = Adler::of(&runs, strides.cell),
            }
            Piece { spent: runs, ..piece }
        });
        let Some(mut piece) = finished else { return Ok(()) };
        self.runs = std::mem::take(&mut piece.spent);
        self.runs.clear();
        self.write(piece)
    }

    fn write(&mut self, piece: Piece) -> io::Result<()> {
        let mut bytes = piece.deflated;
        if self.written.is_none() {
            let header: &[u8] = if self.wrapper == Wrapper::Gzip { &GZIP_HEADER } else { &ZLIB_HEADER };
            bytes.splice(..0, header.iter().copied());
        }
        let written = self.written.get_or_insert_default();
        written.size += piece.size;
        written.crc.combine(&piece.crc);
        written.adler.append(piece.adler, piece.size);
        if let Some(whole) = self.written.take_if(|_| piece.ends_stream) {
            bytes.extend(LAST_BLOCK);
            match self.wrapper {
                Wrapper::Gzip => bytes
                    .extend([whole.crc.finalize(), whole.size as u32].map(u32::to_le_bytes).as_flattened()),
                Wrapper::Zlib => bytes.extend(whole.adler.checksum(whole.size).to_be_bytes()),
            }
        }
        (self.sink)(bytes, piece.ends_stream)
    }
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;

    /// Rows that mostly follow the one above, as cells and lengths. Some start with a byte of 0, as a PNG's
    /// do.
    fn random_runs(random: &mut fastrand::Rng, size: usize) -> (Strides, Vec<(u64, u64)>) {
        let labels: Vec<u64> =
            (0..1 << random.u8(..9)).map(|_| random.u64(..) >> (64 - 8 * size)).chain([0]).collect();
        let widest = 2 << random.u8(..15);
        let width = random.usize(1..widest);
        let prefix = random.u64(..2);
        let mut row = vec![0; width];
        let mut runs = Vec::new();
        for _ in 0..random.usize(..=(1 << 16) / width) >> random.u8(..8) {
            for _ in 0..random.usize(..6) {
                let start = random.usize(..width);
                // Labels whose counts halve from one to the next make the longest codes.
                let label = labels[random.u32(..).trailing_zeros() as usize % labels.len()];
                row[start..width.min(start + (random.usize(..600) >> random.u8(..9)))].fill(label);
            }
            runs.push((0, prefix));
            runs.extend(row.chunk_by(u64::eq).map(|run| (run[0], (run.len() * size) as u64)));
        }
        (Strides { cell: size, row: width * size + prefix as usize }, runs)
    }

    fn assert_inflates(wrapper: Wrapper, strides: Strides, runs: &[(u64, u64)]) {
        let mut stream = Vec::new();
        let mut sink = |bytes: Vec<u8>, _| stream.write_all(&bytes);
        let mut deflater = Deflater::new(wrapper, strides, 2, &mut sink);
        runs.iter().try_for_each(|&(cell, bytes)| deflater.run(cell, bytes)).unwrap();
        deflater.end_stream().and_then(|()| deflater.finish()).unwrap();
        // Both decoders check the sum.
        let mut inflated = Vec::new();
        match wrapper {
            Wrapper::Gzip => flate2::read::GzDecoder::new(&stream[..]).read_to_end(&mut inflated).unwrap(),
            Wrapper::Zlib => flate2::read::ZlibDecoder::new(&stream[..]).read_to_end(&mut inflated).unwrap(),
        };
        let bytes_of = |&(cell, bytes): &(u64, u64)| {
            cell.to_le_bytes().into_iter().take(strides.cell).cycle().take(bytes as usize)
        };
        assert!(runs.iter().flat_map(bytes_of).eq(inflated));
    }

    #[test]
    fn zlib_inflates_it() {
        let mut random = fastrand::Rng::with_seed(3);
        for round in 0..300 {
            let (strides, runs) = random_runs(&mut random, [1, 2, 3, 4, 8][round % 5]);
            assert_inflates([Wrapper::Gzip, Wrapper::Zlib][round % 2], strides, &runs);
        }
    }

    #[test]
    fn pieces_join_up() {
        let many = (0..3 * PIECE_RUNS as u64).map(|index| (index % 7, 3));
        let runs: Vec<_> = many.chain([(0x0102ff, 3 * 6_000_000), (5, 3)]).collect();
        for wrapper in [Wrapper::Gzip, Wrapper::Zlib] {
            assert_inflates(wrapper, Strides { cell: 3, row: 21 }, &runs);
        }
    }
}
