//! The inputs in a folder.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::formats::common::world_file;
use crate::formats::volumes::zarr;

/// Whether a path names a folder of inputs, and so is no Zarr store.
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

/// The same without the files that hold the data of a header beside them.
pub(crate) fn inputs_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = files_in(folder)?;
    let data: BTreeSet<PathBuf> = paths.iter().flat_map(|path| data_files_of(path)).collect();
    paths.retain(|path| !data.contains(path));
    Ok(paths)
}

/// The same in the order of the numbers in their names.
pub(crate) fn slices_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = inputs_in(folder)?;
    paths.sort_by_cached_key(|path| natural_key(path));
    Ok(paths)
}

/// The name with every number padded to one length.
pub(crate) fn natural_key(path: &Path) -> Vec<u8> {
    /// No file is numbered with more digits.
    const DIGITS: usize = 32;
    let parts = path.as_os_str().as_encoded_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let padding = |part: &[u8]| if part[0].is_ascii_digit() { DIGITS.saturating_sub(part.len()) } else { 0 };
    parts.flat_map(|part| std::iter::repeat_n(b'0', padding(part)).chain(part.iter().copied())).collect()
}

/// The files that may put a picture on a map.
fn sidecars_of(picture: &Path) -> Vec<PathBuf> {
    let mut names = world_file::names_for(picture);
    if !names.is_empty() {
        names.extend([picture.with_extension("prj"), picture.with_added_extension("aux.xml")]);
    }
    names
}

/// The files that may hold the data of a header, or else say more of a picture.
fn data_files_of(header: &Path) -> Vec<PathBuf> {
    let name = header.file_name().unwrap_or_default().to_string_lossy();
    if let Some(stem) = name.strip_suffix(".hdr").or(name.strip_suffix(".hdr.gz")) {
        return ["img", "img.gz"].map(|ending| header.with_file_name(format!("{stem}.{ending}"))).into();
    }
    let separator = match header.extension().map(|extension| extension.to_ascii_lowercase()) {
        Some(extension) if extension == "mhd" => &['=', ':'][..],
        Some(extension) if extension == "nhdr" => &[':'],
        _ => return sidecars_of(header),
    };
    let text = std::fs::read(header).unwrap_or_default();
    let named = |line: &str| {
        let (key, value) = line.split_once(separator)?;
        let key = key.trim().to_lowercase();
        ["elementdatafile", "data file", "datafile"]
            .contains(&&*key)
            .then(|| header.with_file_name(value.trim().trim_start_matches("./")))
    };
    String::from_utf8_lossy(&text).lines().filter_map(named).collect()
}
