//! The inputs in a folder.

use std::path::{Path, PathBuf};

use super::zarr;
use crate::Result;

/// Whether a path names a folder of inputs, and so is no Zarr store.
#[cfg(feature = "cli")]
pub(crate) fn is_folder_of_inputs(path: &Path) -> bool {
    path.is_dir() && !zarr::is_store(path)
}

/// The files and Zarr stores of a folder that are not hidden, in the order of their names.
pub(crate) fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths =
        folder.read_dir()?.map(|entry| entry.map(|entry| entry.path())).collect::<Result<Vec<_>, _>>()?;
    paths.retain(|path| {
        (path.is_file() || zarr::is_store(path))
            && !path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
    });
    paths.sort();
    Ok(paths)
}
