//! Text as editors and spreadsheets save it.

use std::borrow::Cow;

use crate::{Error, Result};

pub(crate) fn is_marked_utf16(head: &[u8]) -> bool {
    matches!(head, [0xff, 0xfe, ..] | [0xfe, 0xff, ..])
}

/// The text in these bytes: UTF-8, or UTF-16 with a byte-order mark. Other bytes become U+FFFD, which can be
/// part of a name or a title, but never of a number.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let (units, unit): (_, fn([u8; 2]) -> u16) = match bytes {
        [0xff, 0xfe, units @ ..] => (units, u16::from_le_bytes),
        [0xfe, 0xff, units @ ..] => (units, u16::from_be_bytes),
        // Windows' own tools may leave out the mark; no UTF-8 text has a zero there.
        [1..=0x7f, 0, ..] => (bytes, u16::from_le_bytes),
        [0xef, 0xbb, 0xbf, text @ ..] | text => return Ok(String::from_utf8_lossy(text)),
    };
    let (units, []) = units.as_chunks() else { return Err(Error::Truncated) };
    let characters = char::decode_utf16(units.iter().map(|&pair| unit(pair)));
    Ok(characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
}

/// An editor may put a byte-order mark before a header that is text.
pub(crate) fn without_mark(head: &[u8]) -> &[u8] {
    head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(head)
}
