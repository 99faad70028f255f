//! The bytes of a written file: directories, the values of their tags, and strips.

use std::io::Write;

use super::tag;
use crate::base::order::Order;
use crate::{Error, Result};

/// A tag's value.
pub(super) enum Value {
    Shorts(Vec<u16>),
    Longs(Vec<u32>),
    Doubles(Vec<f64>),
    Ratio(f64),
    Text(String),
}

impl Value {
    pub fn short(number: u64) -> Self {
        Self::Shorts(vec![number as u16])
    }
}

/// Writes each page as its directory, the values that do not fit there, and its strips. Only the first has
/// the description.
pub(super) fn write_pages(
    pages: &[&[Vec<u8>]],
    shared: &[(u16, Value)],
    description: Option<String>,
    out: &mut dyn Write,
) -> Result<()> {
    const HEADER: &[u8] = b"II\x2a\0\x08\0\0\0";
    out.write_all(HEADER)?;
    let mut position = HEADER.len() as u32;
    let mut description = description.map(|text| (tag::DESCRIPTION, Value::Text(text)));
    for (index, strips) in pages.iter().enumerate() {
        let description = description.take();
        let lengths = strips.iter().map(|strip| strip.len() as u32);
        let head = |first: u32, next: u32| {
            let offsets = lengths
                .clone()
                .scan(first, |offset, length| Some(std::mem::replace(offset, offset.wrapping_add(length))));
            let own = [
                (tag::STRIP_OFFSETS, Value::Longs(offsets.collect())),
                (tag::STRIP_BYTES, Value::Longs(lengths.clone().collect())),
            ];
            directory(shared.iter().chain(&own).chain(&description).collect(), position, next)
        };
        let head_size = head(0, 0).len();
        let size: usize = strips.iter().map(Vec::len).sum();
        // A directory starts at an even offset.
        let padding = &[0][..size % 2];
        let end = u32::try_from(position as usize + head_size + size + padding.len()).map_err(|_| {
            Error::Unsupported("the TIFF would pass 4 GB even compressed; write .nii.gz or .vl".into())
        })?;
        out.write_all(&head(position + head_size as u32, if index + 1 < pages.len() { end } else { 0 }))?;
        strips.iter().try_for_each(|strip| out.write_all(strip))?;
        out.write_all(padding)?;
        position = end;
    }
    Ok(())
}

fn directory(mut tags: Vec<&(u16, Value)>, position: u32, next: u32) -> Vec<u8> {
    tags.order_by_key(|(tag, _)| *tag);
    let mut entries = (tags.len() as u16).to_le_bytes().to_vec();
    let mut values = Vec::new();
    let first_value = position.wrapping_add(6 + 12 * tags.len() as u32);
    for (tag, value) in tags {
        let (kind, count, mut bytes): (u16, _, Vec<u8>) = match value {
            Value::Text(text) => (2, text.len() + 1, text.bytes().chain([0]).collect()),
            Value::Shorts(numbers) => {
                (3, numbers.len(), numbers.iter().flat_map(|number| number.to_le_bytes()).collect())
            }
            Value::Longs(numbers) => {
                (4, numbers.len(), numbers.iter().flat_map(|number| number.to_le_bytes()).collect())
            }
            Value::Doubles(numbers) => {
                (12, numbers.len(), numbers.iter().flat_map(|number| number.to_le_bytes()).collect())
            }
            Value::Ratio(ratio) => (5, 1, fraction(*ratio).map(u32::to_le_bytes).concat()),
        };
        bytes.resize(bytes.len().next_multiple_of(2).max(4), 0);
        if bytes.len() > 4 {
            let offset = first_value.wrapping_add(values.len() as u32);
            values.extend(std::mem::replace(&mut bytes, offset.to_le_bytes().to_vec()));
        }
        entries.extend(
            [&tag.to_le_bytes()[..], &kind.to_le_bytes(), &(count as u32).to_le_bytes(), &bytes].concat(),
        );
    }
    [&entries[..], &next.to_le_bytes(), &values].concat()
}

/// The last convergent of a number's continued fraction that fits.
fn fraction(mut rest: f64) -> [u32; 2] {
    let mut last = [0.0, 1.0];
    let mut best = [1.0, 0.0];
    loop {
        let next = [0, 1].map(|part| rest.floor() * best[part] + last[part]);
        if !next.iter().all(|&part| part <= u32::MAX.into()) {
            return best.map(|part| part as u32);
        }
        (last, best, rest) = (best, next, 1.0 / rest.fract());
    }
}
