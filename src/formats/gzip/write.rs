//! One gzip member, deflated in pieces side by side.

use std::io::{self, Write};

use flate2::Compression;
use flate2::write::DeflateEncoder;

use super::deflate::deflate;
use super::{MAGIC, Strides};
use crate::parallel::Jobs;

/// Bytes that are deflated as one job. It is fixed, so that the output does not depend on the threads.
const PIECE: usize = 1 << 20;
/// So many bytes at the end go to zlib, which does better on a small file, and ends the stream.
const TAIL: usize = 1 << 15;

struct Piece {
    deflated: Vec<u8>,
    checksum: crc32fast::Hasher,
    /// The input, whose memory is used again.
    buffer: Vec<u8>,
}

/// Writes a single member, since some NIfTI readers stop after the first. Each piece ends on a whole byte,
/// which lets pieces that were deflated apart stand end to end.
pub(crate) struct GzipWriter<W> {
    out: W,
    strides: Strides,
    jobs: Jobs<Piece>,
    buffer: Vec<u8>,
    checksum: crc32fast::Hasher,
    size: u32,
}

impl<W: Write> GzipWriter<W> {
    pub fn new(mut out: W, strides: Strides, threads: usize) -> io::Result<Self> {
        out.write_all(&MAGIC)?;
        // No name and no time, so that equal content gives equal files.
        out.write_all(&[0, 0, 0, 0, 0, 0, 255])?;
        Ok(Self {
            out,
            strides,
            jobs: Jobs::new(threads),
            buffer: Vec::new(),
            checksum: Default::default(),
            size: 0,
        })
    }

    pub fn finish(mut self) -> io::Result<()> {
        let tail = self.buffer.split_off(self.buffer.len().saturating_sub(TAIL));
        if !self.buffer.is_empty() {
            self.start_piece()?;
        }
        while let Some(piece) = self.jobs.finish_oldest() {
            self.write_piece(piece)?;
        }
        let mut last = DeflateEncoder::new(&mut self.out, Compression::default());
        last.write_all(&tail)?;
        last.finish()?;
        self.checksum.update(&tail);
        self.out.write_all(
            [self.checksum.finalize(), self.size.wrapping_add(tail.len() as u32)]
                .map(u32::to_le_bytes)
                .as_flattened(),
        )
    }

    fn start_piece(&mut self) -> io::Result<()> {
        let (buffer, strides) = (std::mem::take(&mut self.buffer), self.strides);
        let finished = self.jobs.start(move || {
            let mut checksum = crc32fast::Hasher::new();
            checksum.update(&buffer);
            Piece { deflated: deflate(&buffer, strides), checksum, buffer }
        });
        finished.map_or(Ok(()), |piece| self.write_piece(piece))
    }

    fn write_piece(&mut self, piece: Piece) -> io::Result<()> {
        self.checksum.combine(&piece.checksum);
        self.size = self.size.wrapping_add(piece.buffer.len() as u32);
        self.buffer = piece.buffer;
        self.buffer.clear();
        self.out.write_all(&piece.deflated)
    }
}

impl<W: Write> Write for GzipWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.buffer.len() == PIECE {
            self.start_piece()?;
        }
        let count = bytes.len().min(PIECE - self.buffer.len());
        self.buffer.reserve_exact(PIECE - self.buffer.len());
        self.buffer.extend_from_slice(&bytes[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
