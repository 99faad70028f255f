//! Gzip: any number of members in, with every checksum verified; one member out, deflated in parallel.

mod deflate;
mod matches;
mod write;

use std::io::{self, BufRead, Read};

use flate2::bufread::GzDecoder;

pub(crate) use matches::Strides;
pub(crate) use write::GzipWriter;

use super::stream::Stream;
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
            // Tapes and some archivers pad with zeros, and programs that write text end with a line feed.
            while rest.fill_buf()?.first().is_some_and(|byte| *byte == 0 || byte.is_ascii_whitespace()) {
                rest.consume(1);
            }
            self.0 = match rest.fill_buf()?.first() {
                None => None,
                Some(first) if *first == MAGIC[0] => Some(GzDecoder::new(rest)),
                Some(_) => {
                    return Err(io::Error::other(Error::malformed("gzip", "other bytes follow its end")));
                }
            };
        }
        Ok(0)
    }
}
