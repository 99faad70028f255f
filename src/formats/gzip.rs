//! Gzip: any number of members in, with every checksum verified; one member out, deflated in parallel.

use std::io::{self, BufRead, Read, Write};

use flate2::bufread::GzDecoder;
use flate2::{Compress, Compression, FlushCompress};

use super::stream::Stream;
use crate::parallel::Jobs;
use crate::{Error, Result};

const MAGIC: [u8; 3] = [0x1f, 0x8b, 8];

pub(crate) fn is_gzip(stream: &mut Stream) -> Result<bool> {
    Ok(stream.peek(MAGIC.len())? == MAGIC)
}

/// The stream's content: unzipped if it is gzip, else as it is.
pub(crate) fn unzipped(mut stream: Stream) -> Result<Stream> {
    Ok(if is_gzip(&mut stream)? { Stream::new(Members(Some(GzDecoder::new(stream))), None) } else { stream })
}

struct Members(Option<GzDecoder<Stream>>);

impl Read for Members {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            match member.read(into) {
                Ok(0) if !into.is_empty() => {}
                Err(error) if error.kind() == io::ErrorKind::InvalidInput => {
                    return Err(io::Error::other(Error::malformed("gzip", error)));
                }
                result => return result,
            }
            let mut rest = self.0.take().expect("a member was just read").into_inner();
            // Tapes and some archivers pad with zeros, which gzip itself accepts.
            while rest.fill_buf()?.first() == Some(&0) {
                rest.consume(1);
            }
            self.0 = (!rest.fill_buf()?.is_empty()).then(|| GzDecoder::new(rest));
        }
        Ok(0)
    }
}

/// Bytes that are deflated as one job. It is fixed, so that the output does not depend on the threads.
const PIECE: usize = 1 << 20;
/// Level 1 makes label files several times larger, and higher levels gain little.
const LEVEL: Compression = Compression::new(2);

struct Piece {
    deflated: Vec<u8>,
    checksum: crc32fast::Hasher,
    /// The input, whose memory is used again.
    buffer: Vec<u8>,
}

/// Writes a single member, since some NIfTI readers stop after the first. Each piece ends in a sync flush,
/// which lets pieces that were deflated apart stand end to end.
pub(crate) struct GzipWriter<W> {
    out: W,
    jobs: Jobs<io::Result<Piece>>,
    buffer: Vec<u8>,
    checksum: crc32fast::Hasher,
    size: u32,
}

impl<W: Write> GzipWriter<W> {
    pub fn new(mut out: W, threads: usize) -> io::Result<Self> {
        out.write_all(&MAGIC)?;
        // No name and no time, so that equal content gives equal files.
        out.write_all(&[0, 0, 0, 0, 0, 0, 255])?;
        Ok(Self { out, jobs: Jobs::new(threads), buffer: Vec::new(), checksum: Default::default(), size: 0 })
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.start_piece(FlushCompress::Finish)?;
        while let Some(piece) = self.jobs.finish_oldest() {
            self.write_piece(piece?)?;
        }
        self.out.write_all(&self.checksum.finalize().to_le_bytes())?;
        self.out.write_all(&self.size.to_le_bytes())
    }

    fn start_piece(&mut self, flush: FlushCompress) -> io::Result<()> {
        let buffer = std::mem::take(&mut self.buffer);
        let finished = self.jobs.start(move || {
            // Deflate grows no input by more than an eighth, so one call is enough.
            let mut deflated = Vec::with_capacity(buffer.len() + buffer.len() / 7 + 1024);
            Compress::new(LEVEL, false).compress_vec(&buffer, &mut deflated, flush)?;
            let mut checksum = crc32fast::Hasher::new();
            checksum.update(&buffer);
            Ok(Piece { deflated, checksum, buffer })
        });
        finished.map_or(Ok(()), |piece| self.write_piece(piece?))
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
            self.start_piece(FlushCompress::Sync)?;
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
