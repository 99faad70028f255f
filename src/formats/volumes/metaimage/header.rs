//! The text of a header.

use std::collections::BTreeMap;
use std::io::{BufRead, Read};
use std::str::FromStr;

use super::malformed;
use crate::Result;
use crate::base::text;
use crate::formats::common::stream::Stream;

/// Far more than a real header has. A file without its end is then not held whole.
const MOST_BYTES: u64 = 1 << 24;
const SEPARATORS: [char; 2] = ['=', ':'];
/// The last field. The samples of an `.mha` start on the next line.
pub(super) const DATA_FILE: &str = "ElementDataFile";

/// A header's own fields come in any order, but one of these is always near its start.
pub(crate) fn recognises(head: &[u8]) -> bool {
    let head = String::from_utf8_lossy(text::without_mark(head));
    let lines = head.split(['\n', '\r']).map(str::trim).filter(|line| !is_blank(line));
    let mut keys = lines.map_while(|line| Some(line.split_once(SEPARATORS)?.0.trim()));
    keys.any(|key| key.eq_ignore_ascii_case("ObjectType") || key.eq_ignore_ascii_case("NDims"))
}

fn is_blank(line: &str) -> bool {
    line.is_empty() || line.starts_with('#') || line.starts_with("//")
}

/// The fields that have not been taken yet.
pub(super) struct Header {
    /// Each key as it is spelled and its value, by the key in lower case.
    fields: BTreeMap<String, (String, String)>,
    /// How many bytes it has.
    pub length: u64,
}

impl Header {
    pub fn read(stream: &mut Stream) -> Result<Self> {
        let mut fields = BTreeMap::new();
        let mut length = 0;
        for (line, number) in stream.take(MOST_BYTES).split(b'\n').zip(1..) {
            let line = line?;
            length += line.len() as u64 + 1;
            let line = text::decode_line(text::without_mark(&line));
            let line = line.trim();
            if line.contains('\r') {
                return Err(malformed("its lines end in a bare carriage return; save it with line feeds"));
            }
            if is_blank(line) {
                continue;
            }
            let (key, value) = line
                .split_once(SEPARATORS)
                .ok_or_else(|| malformed(format!("line {number} of its header is no field")))?;
            let key = key.trim();
            fields.insert(key.to_lowercase(), (key.into(), value.trim().into()));
            if key.eq_ignore_ascii_case(DATA_FILE) {
                return Ok(Self { fields, length });
            }
        }
        Err(malformed(format!("its header has no {DATA_FILE}")))
    }

    /// The value of the first of these keys that is there. All of them name one field.
    pub fn take(&mut self, keys: &[&str]) -> Option<String> {
        let values: Vec<_> = keys.iter().filter_map(|key| self.fields.remove(&key.to_lowercase())).collect();
        values.into_iter().next().map(|(_, value)| value)
    }

    /// The first so many numbers of a field. Like ITK, it passes over whatever follows them.
    pub fn numbers<T: FromStr>(&mut self, keys: &[&str], count: usize) -> Result<Option<Vec<T>>> {
        let Some(value) = self.take(keys) else { return Ok(None) };
        // A whole number may be spelled as a real one.
        let number =
            |word: &str| word.parse().ok().or_else(|| word.parse::<f64>().ok()?.to_string().parse().ok());
        let numbers: Option<Vec<T>> = value.split_whitespace().take(count).map(number).collect();
        match numbers.filter(|numbers| numbers.len() == count) {
            None if count == 1 => Err(malformed(format!("its {} is no valid number", keys[0]))),
            None => Err(malformed(format!("its {} is not {count} numbers", keys[0]))),
            numbers => Ok(numbers),
        }
    }

    pub fn number<T: FromStr>(&mut self, key: &str) -> Result<Option<T>> {
        Ok(self.numbers(&[key], 1)?.and_then(|mut numbers| numbers.pop()))
    }

    pub fn flag(&mut self, keys: &[&str]) -> Result<Option<bool>> {
        let meaning = |value: String| match value.to_lowercase().as_str() {
            "true" | "t" | "1" => Ok(true),
            "false" | "f" | "0" => Ok(false),
            _ => Err(malformed(format!("its {} is neither True nor False", keys[0]))),
        };
        self.take(keys).map(meaning).transpose()
    }

    /// The keys that are left.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.fields.values().map(|(key, _)| key.as_str())
    }
}
