//! Text as editors and spreadsheets save it.

use std::borrow::Cow;

use crate::base::order::Order;
use crate::{Error, Result};

pub(crate) fn is_marked_utf16(head: &[u8]) -> bool {
    matches!(head, [0xff, 0xfe, ..] | [0xfe, 0xff, ..])
}

/// The text in these bytes: UTF-16 if they look so, and else as [`decode_line`] takes them.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let (units, unit): (_, fn([u8; 2]) -> u16) = match bytes {
        [0xff, 0xfe, units @ ..] => (units, u16::from_le_bytes),
        [0xfe, 0xff, units @ ..] => (units, u16::from_be_bytes),
        // Windows' own tools may leave out the mark; no UTF-8 text has a zero there.
        [1..=0x7f, 0, ..] => (bytes, u16::from_le_bytes),
        [0xef, 0xbb, 0xbf, text @ ..] | text => return Ok(decode_line(text)),
    };
    let (units, []) = units.as_chunks() else { return Err(Error::Truncated) };
    let characters = char::decode_utf16(units.iter().map(|&pair| unit(pair)));
    Ok(characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
}

/// An editor may put a byte-order mark before a header that is text.
pub(crate) fn without_mark(head: &[u8]) -> &[u8] {
    head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(head)
}

/// A colour as `#rrggbb`, or with four channels as `#rrggbbaa`.
pub(crate) fn hex_colour(channels: &[u8]) -> String {
    channels.iter().fold("#".into(), |text, channel| format!("{text}{channel:02x}"))
}

/// The reverse of [`hex_colour`].
pub(crate) fn parse_hex_colour<const CHANNELS: usize>(text: &str) -> Option<[u8; CHANNELS]> {
    let digits = text.strip_prefix('#')?;
    let is_hex = digits.len() == 2 * CHANNELS && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let number = u32::from_str_radix(digits, 16).ok().filter(|_| is_hex)?;
    number.to_be_bytes().last_chunk().copied()
}

/// Text that states no encoding: UTF-8 if it can be, and else Windows-1252, as Western programs save it.
pub(crate) fn decode_line(bytes: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

/// Whether they have a zero that is neither padding nor half of a letter in UTF-16.
pub(crate) fn is_binary(bytes: &[u8]) -> bool {
    decode(bytes).is_ok_and(|text| text.trim_end_matches('\0').contains('\0'))
}

/// Why [`decode`] would garble these bytes, if it would: they are in some code page other than the Western
/// one, or are UTF-8 with a stray byte.
pub(crate) fn encoding_fault(bytes: &[u8]) -> Option<String> {
    /// Western words have no more accented letters in a row than this.
    const MOST_ACCENTS: usize = 2;
    if is_marked_utf16(bytes) || bytes.get(1) == Some(&0) {
        return None;
    }
    let first_fault = str::from_utf8(bytes).err()?.valid_up_to();
    let is_mixed = without_mark(bytes).utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    let is_foreign = bytes.split(u8::is_ascii).any(|letters| letters.len() > MOST_ACCENTS);
    let line = 1 + bytes[..first_fault].iter().filter(|&&byte| byte == b'\n').count();
    (is_mixed || is_foreign)
        .then(|| format!("line {line} is in neither UTF-8 nor Windows-1252; save the file as UTF-8"))
}

/// The text as the content of an XML element or attribute. What XML cannot hold at all becomes U+FFFD.
pub(crate) fn xml_escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' | '<' | '>' | '"' | '\t' | '\n' | '\r' => escaped += &format!("&#{};", u32::from(character)),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Like [`decode`], without a copy of UTF-8.
pub(crate) fn into_string(bytes: Vec<u8>) -> Result<String> {
    match decode(&bytes)? {
        Cow::Borrowed(text) if text.len() == bytes.len() => {
            Ok(String::from_utf8(bytes).expect("it was just checked"))
        }
        text => Ok(text.into_owned()),
    }
}

/// The first few of some things, for a message. `None` if there are none.
pub(crate) fn listed(items: &[String]) -> Option<String> {
    /// More would not fit a line or two.
    const SHOWN: usize = 6;
    let mut seen = foldhash::HashSet::default();
    let items: Vec<&str> = items.iter().map(String::as_str).filter(|&item| seen.insert(item)).collect();
    match items.len() {
        0 => None,
        1..=SHOWN => Some(items.join(", ")),
        count => Some(format!("{} and {} more", items[..SHOWN].join(", "), count - SHOWN)),
    }
}

/// The few among some names that are most like an unknown one.
pub(crate) fn nearest<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Vec<String> {
    /// More would hide the right one.
    const OFFERED: usize = 3;
    let likeness = |known: &str| strsim::jaro_winkler(&known.to_lowercase(), &name.to_lowercase());
    let mut names: Vec<(f64, &str)> = known.map(|known| (likeness(known), known)).collect();
    names.order_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(b.1)));
    names.dedup();
    names.into_iter().take(OFFERED).map(|(_, name)| name.into()).collect()
}
