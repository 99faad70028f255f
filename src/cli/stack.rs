//! The slices of `encode --stack`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use vlist::{Sweep, ops};

use super::Context;
use super::failure::Blame;
use super::inputs::OneInput;
use super::reading::name_of;

/// Stacks the inputs in their order. A folder stands for its files, in the order of their numbers.
pub fn read(input: &OneInput, context: &Context) -> Result<Sweep> {
    let mut paths = Vec::new();
    for path in &input.paths {
        paths.extend(if path.is_dir() { files_in(path).blame(path.display())? } else { vec![path.clone()] });
    }
    if paths.is_sorted_by_key(|path| path.as_os_str()) && !paths.is_sorted_by_key(|path| natural_key(path)) {
        context.console.warn("the slices are in the order of the alphabet, where 10 comes before 2; name their folder to have them by number");
    }
    input.reading.check_aims(paths.len())?;
    let (mut failure, mut current) = (None, 0);
    let slices = paths.iter().enumerate().map_while(|(index, path)| {
        current = index;
        input.reading.open(path, index + 1, context).map_err(|error| failure = Some(error)).ok().map(Ok)
    });
    let stacked = ops::stack(slices).blame(name_of(&paths[current]));
    failure.map_or(stacked, Err)
}

fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths =
        folder.read_dir()?.map(|entry| entry.map(|entry| entry.path())).collect::<Result<Vec<_>, _>>()?;
    paths.retain(|path| {
        path.is_file() && !path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
    });
    if paths.is_empty() {
        bail!("the folder has no files");
    }
    paths.sort_by_cached_key(|path| natural_key(path));
    Ok(paths)
}

/// The name with every number padded to one length.
fn natural_key(path: &Path) -> Vec<u8> {
    let parts = path.as_os_str().as_encoded_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let padding = |part: &[u8]| if part[0].is_ascii_digit() { 32usize.saturating_sub(part.len()) } else { 0 };
    parts.flat_map(|part| std::iter::repeat_n(b'0', padding(part)).chain(part.iter().copied())).collect()
}
