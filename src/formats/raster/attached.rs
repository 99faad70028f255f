//! The samples of a format whose header is text, and may lie in a file of its own.

use std::io::Cursor;
use std::path::Path;

use crate::field::SampleType;
use crate::formats::ReadOptions;
use crate::formats::common::stream::Stream;
use crate::{Error, Result};

/// Opens the data file that a header names.
pub(crate) fn open_beside(header: Option<&Path>, name: &str, options: &ReadOptions) -> Result<Stream> {
    let folder = header.and_then(Path::parent).ok_or_else(|| {
        Error::Unsupported("its data is in another file, so it must be read by its name".into())
    })?;
    let path = folder.join(name);
    if !path.is_file() {
        return Err(Error::Unsupported(format!(
            "its data file {name:?} is missing; put it beside the header"
        )));
    }
    Stream::open(&path, options.observer.clone())
}

/// Passes over so many bytes; or, for a count below 0, over all but the last `size`.
pub(crate) fn skip_to_samples(stream: &mut Stream, count: i64, size: u64) -> Result<()> {
    let count = match (u64::try_from(count), stream.remaining()) {
        (Ok(count), _) => count,
        (Err(_), Some(left)) => left.checked_sub(size).ok_or(Error::Truncated)?,
        (Err(_), None) => {
            return Err(Error::Unsupported(
                "data that is found from its end is read only raw, from a named file".into(),
            ));
        }
    };
    stream.skip(count)
}

/// The `size` bytes of the samples that a text spells out, each with its lowest byte first.
pub(crate) fn from_text(text: &[u8], size: u64, sample: SampleType, format: &'static str) -> Result<Stream> {
    let mut bytes = Vec::new();
    for word in String::from_utf8_lossy(text)
        .split(|character: char| character.is_whitespace() || character == ',')
        .filter(|word| !word.is_empty())
    {
        let bits = match sample {
            SampleType::F32 => word.parse().ok().map(|number: f32| number.to_bits().into()),
            SampleType::F64 => word.parse().ok().map(f64::to_bits),
            _ => word
                .parse()
                .ok()
                .filter(|number| (sample.range().low..=sample.range().high).contains(number))
                .map(|number: i64| number as u64),
        };
        let bits = bits
            .ok_or_else(|| Error::malformed(format, format!("{word:.40?} is no sample of type {sample}")))?;
        bytes.extend_from_slice(&bits.to_le_bytes()[..sample.bytes()]);
    }
    if bytes.len() as u64 > size {
        Err(Error::malformed(format, "it has more samples than its header says"))
    } else {
        Ok(Stream::new(Cursor::new(bytes), None))
    }
}
