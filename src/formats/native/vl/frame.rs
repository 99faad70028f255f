//! The header chunk: the number of dimensions, and the frame as deflated, tagged entries.

use std::io::{Read, Write};

use flate2::Compression;
use flate2::read::DeflateDecoder;
use flate2::write::DeflateEncoder;

use super::bytes::{Cursor, Put};
use super::container::Version;
use super::{entries, malformed};
use crate::Result;
use crate::field::{Frame, check_dimensions};
use crate::formats::native::first_version;

/// The values of the byte that says what follows it.
const NO_FRAME: u8 = 0;
const FRAME: u8 = 1;
const SHAPELESS: u8 = 2;

/// Twice what a header's extensions may have.
const MOST_BYTES: u64 = 1 << 27;

/// The chunk's content, and the earliest version that can hold it.
pub(super) fn encode(dimensions: usize, frame: Option<&Frame>) -> Result<(Version, Vec<u8>)> {
    let Some(frame) = frame.filter(|frame| frame.shaped().is_some() || !frame.is_bare()) else {
        return Ok((Version::First, vec![dimensions as u8, NO_FRAME]));
    };
    let mut header = vec![dimensions as u8, if frame.shaped().is_some() { FRAME } else { SHAPELESS }];
    frame.shape().iter().for_each(|&side| header.put_unsigned(side.into()));
    let (version, entries) = match first_version::downgrade(frame) {
        Some(old) => (Version::First, entries::encode(&old)),
        None => (Version::Second, entries::encode(frame)),
    };
    if entries.len() as u64 >= MOST_BYTES {
        return Err(crate::Error::Unsupported("the frame, with its table of labels, passes 128 MiB".into()));
    }
    let mut deflated = DeflateEncoder::new(header, Compression::best());
    deflated.write_all(&entries)?;
    Ok((version, deflated.finish()?))
}

pub(super) fn decode(header: &[u8], version: Version) -> Result<(usize, Option<Frame>)> {
    let mut header = Cursor(header);
    let dimensions = header.byte()?.into();
    check_dimensions(dimensions)?;
    let presence = header.byte()?;
    if presence == NO_FRAME {
        return Ok((dimensions, None));
    }
    let sides = (0..dimensions).map(|_| header.unsigned().map(i128::from)).collect::<Result<Vec<_>>>()?;
    let mut entries = Vec::new();
    DeflateDecoder::new(header.0).take(MOST_BYTES).read_to_end(&mut entries).map_err(malformed)?;
    if entries.len() as u64 == MOST_BYTES {
        return Err(malformed("its frame passes 128 MiB"));
    }
    let mut frame = entries::decode(&entries, Frame::of_sides(sides)?, version)?;
    if (presence, version) == (SHAPELESS, Version::Second) {
        frame = frame.without_shape();
    }
    Ok((dimensions, Some(if version == Version::First { first_version::upgrade(frame) } else { frame })))
}
