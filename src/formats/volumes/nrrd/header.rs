//! The text of a header.

use std::collections::HashMap;
use std::io::{BufRead, Read};
use std::str::FromStr;

use super::malformed;
use crate::base::text;
use crate::formats::common::stream::Stream;
use crate::{Error, Result};

/// Far more than a real header has. A file without its end is then not held whole.
const MOST_BYTES: u64 = 1 << 24;

pub(super) struct Header {
    /// By name, in lower case and without spaces.
    fields: HashMap<String, String>,
    pub notes: Vec<(String, String)>,
}

impl Header {
    pub fn read(stream: &mut Stream) -> Result<Self> {
        let mut header = Self { fields: HashMap::new(), notes: Vec::new() };
        let mut text = stream.take(MOST_BYTES);
        for (line, number) in (&mut text).split(b'\n').zip(1..) {
            let line = line?;
            let line = text::decode_line(&line);
            let line = line.trim_end_matches('\r');
            if number == 1 && line.contains('\r') {
                return Err(malformed("its lines end in a bare carriage return; save it with line feeds"));
            }
            let unescaped = |text: &str| {
                text.split("\\\\").map(|part| part.replace("\\n", "\n")).collect::<Vec<_>>().join("\\")
            };
            match line.split_once(':') {
                _ if line.is_empty() => break,
                _ if number == 1 || line.starts_with('#') => {}
                Some((name, value)) if value.starts_with(' ') || !line.contains(":=") => {
                    header.fields.insert(name.to_lowercase().replace(' ', ""), value.trim().into());
                }
                _ => {
                    let (key, value) = line
                        .split_once(":=")
                        .ok_or_else(|| malformed(format!("line {number} of its header is no field")))?;
                    header.notes.push((unescaped(key), unescaped(value)));
                }
            }
        }
        if text.limit() == 0 { Err(malformed("its header passes 16 MiB")) } else { Ok(header) }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.fields.get(&name.replace(' ', "")).map(String::as_str)
    }

    pub fn require(&self, name: &str) -> Result<&str> {
        self.get(name).ok_or_else(|| malformed(format!("its header has no '{name}'")))
    }

    /// The words of a field, which has none if it is left out.
    pub fn list<T: FromStr>(&self, name: &str) -> Result<Vec<T>> {
        self.get(name)
            .unwrap_or_default()
            .split_whitespace()
            .map(|word| word.parse().map_err(|_| invalid(name)))
            .collect()
    }

    /// The texts of a field that has one in quotes for each axis.
    pub fn quoted(&self, name: &str) -> Vec<String> {
        let field = self.get(name).unwrap_or_default().replace("\\\"", "'");
        match field.contains('"') {
            true => field.split('"').skip(1).step_by(2).map(String::from).collect(),
            false => field.split_whitespace().map(String::from).collect(),
        }
    }

    /// The vectors of a field, with `None` for an axis that is not in space.
    pub fn vectors(&self, name: &str) -> Result<Vec<Option<Vec<f64>>>> {
        let text = self.get(name).unwrap_or_default().replace([' ', '\t'], "").replace("none", "none)");
        let vector = |text: &str| {
            if text == "none" {
                return Ok(None);
            }
            let parts = text.strip_prefix('(').ok_or_else(|| invalid(name))?.split(',');
            let parts: Vec<f64> =
                parts.map(|part| part.parse().map_err(|_| invalid(name))).collect::<Result<_>>()?;
            Ok(parts.iter().all(|part| !part.is_nan()).then_some(parts))
        };
        text.split_terminator(')').map(vector).collect()
    }
}

fn invalid(name: &str) -> Error {
    malformed(format!("its '{name}' is not valid"))
}
