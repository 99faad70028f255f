//! Files by name, where `-` is standard input.

use std::io::{self, IsTerminal, Read};
use std::path::Path;

use anyhow::{Result, bail};

use crate::base::staging::is_reserved;
use crate::formats::{self, Input, ReadOptions};

pub fn is_standard(path: &Path) -> bool {
    path == "-"
}

pub fn name_of(path: &Path) -> String {
    if is_standard(path) { "standard input".into() } else { path.display().to_string() }
}

/// Reads the header of a field.
pub fn open(path: &Path, options: &ReadOptions) -> Result<Input> {
    // Windows calls a pattern that is left over an invalid name.
    if cfg!(windows) && path.file_name().is_some_and(|name| name.to_string_lossy().contains(['*', '?'])) {
        bail!("no file matches this pattern");
    }
    if !is_standard(path) {
        return Ok(Input::open(path, options)?);
    }
    if io::stdin().is_terminal() {
        bail!("it is a terminal; name a file, or pipe one in");
    }
    Ok(Input::from_reader(io::stdin(), options)?)
}

pub fn read_all(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = if is_standard(path) {
        io::stdin().read_to_end(&mut bytes).map(|_| bytes)
    } else {
        std::fs::read(path)
    };
    Ok(read.map_err(crate::Error::Io)?)
}

/// The numbers of a table with these columns, end to end.
pub fn read_table(path: &Path, columns: &[&[&str]]) -> Result<Vec<i64>> {
    let numbers = formats::read_table(&read_all(path)?, columns)?;
    if numbers.is_empty() {
        bail!("it has no rows of numbers");
    }
    Ok(numbers)
}

/// File systems allow 255 bytes, and the rest of the template needs some.
const LONGEST_NAME: usize = 200;

/// Any text as one file name that is valid everywhere, is not hidden, and is not taken for an option.
pub fn safe_name(text: &str) -> String {
    let is_unsafe = |character: char| character.is_control() || r#"/\:*?"<>|"#.contains(character);
    let name = text.replace(is_unsafe, "_");
    let name = name[..name.floor_char_boundary(LONGEST_NAME)].trim().trim_end_matches('.');
    let needs_prefix = is_reserved(name) || name.is_empty() || name.starts_with(['.', '-']);
    format!("{}{name}", if needs_prefix { "_" } else { "" })
}
