//! The slices of `encode --stack`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use super::Context;
use super::failure::Blame;
use super::files::name_of;
use super::one_input::OneInput;
use super::sources::Sources;
use crate::Sweep;
use crate::formats::{files_in, is_folder_of_inputs};
use crate::inputs::Stack;
use crate::ops::Alignment;

/// Stacks the inputs in their order. A folder stands for its files, in the order of their numbers.
pub fn read(input: &OneInput, ignore_geometry: bool, context: &Context) -> Result<Sweep> {
    let mut paths = Vec::new();
    for path in &input.paths {
        paths.extend(if is_folder_of_inputs(path) {
            slices_in(path).blame(path.display())?
        } else {
            vec![path.clone()]
        });
    }
    if paths.is_sorted_by_key(|path| path.as_os_str()) && !paths.is_sorted_by_key(|path| natural_key(path)) {
        context.console.warn("the slices are in the order of the alphabet, where 10 comes before 2; name their folder to have them by number");
    }
    let sources = Sources::new(&input.reading, &paths, true)?;
    input.reading.warn_if_each(context);
    let mut stack = if ignore_geometry { Stack::by_index() } else { Stack::default() };
    for (path, number) in paths.iter().zip(1..) {
        let slice = sources.open(number - 1, context)?;
        input.reading.warn_of_idle_frame(&slice, path, context)?;
        if stack.push(&input.reading.selection(number), slice).blame(name_of(path))? == Alignment::Moved {
            context.console.note(format_args!(
                "{} was aligned onto the grid of {}",
                name_of(path),
                name_of(&paths[0])
            ));
        }
    }
    let stacked = stack.finish().blame(format_args!(
        "{} to {}",
        name_of(&paths[0]),
        name_of(&paths[paths.len() - 1])
    ))?;
    input.reading.finish(stacked)
}

fn slices_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = files_in(folder)?;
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
