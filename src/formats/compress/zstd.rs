//! Reading Zstandard: any number of frames, with every checksum verified.

use std::io::{self, BufRead, Read};

use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use crate::Error;

/// The window that the strongest usual level asks for when it does not know how much is coming.
const USUAL_WINDOW: u64 = 1 << 27;

pub(crate) struct Reader<R> {
    source: R,
    decoder: FrameDecoder,
    is_in_frame: bool,
}

fn malformed(reason: impl ToString) -> io::Error {
    io::Error::other(Error::malformed("Zstandard", reason))
}

impl<R: BufRead> Reader<R> {
    /// A reader of content that is to have at most so many bytes.
    pub fn new(source: R, most: u64) -> Self {
        let mut decoder = FrameDecoder::new();
        decoder.set_max_window_size(most.max(USUAL_WINDOW));
        Self { source, decoder, is_in_frame: false }
    }

    /// The decoder's own words for an error are of its insides.
    fn failure(&mut self) -> io::Error {
        match self.source.fill_buf() {
            Ok([]) => io::ErrorKind::UnexpectedEof.into(),
            Ok(_) => malformed("its data makes no sense"),
            Err(error) => error,
        }
    }
}

impl<R: BufRead> Read for Reader<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while self.decoder.can_collect() == 0 {
            let step = if !self.is_in_frame {
                if self.source.fill_buf()?.is_empty() {
                    return Ok(0);
                }
                self.is_in_frame = true;
                self.decoder.init(&mut self.source)
            } else if self.decoder.is_finished() {
                self.is_in_frame = false;
                let stated = self.decoder.get_checksum_from_data();
                if stated.is_some() && stated != self.decoder.get_calculated_checksum() {
                    return Err(malformed("its content does not match its checksum"));
                }
                Ok(())
            } else {
                self.decoder.decode_blocks(&mut self.source, BlockDecodingStrategy::UptoBlocks(1)).map(drop)
            };
            step.map_err(|_| self.failure())?;
        }
        self.decoder.read(into)
    }
}
