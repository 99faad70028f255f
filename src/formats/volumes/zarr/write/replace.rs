//! What a new store may take the place of: a label image, a plain array that lies in no image, or an empty folder.

use std::path::{Path, PathBuf};

use crate::formats::volumes::zarr::array::list;
use crate::formats::volumes::zarr::ome;
use crate::formats::volumes::zarr::store::{LABELS, METADATA_3, Node, is_store};
use crate::{Error, Limits, Result};

/// An error unless writing a store here would lose nothing but labels.
pub(crate) fn check(path: &Path, limits: Limits) -> Result<()> {
    let whole = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let image_at = |folder: &Path| Node::peek(folder, limits).filter(Node::is_image);
    let owner = whole.ancestors().skip(1).find_map(image_at);
    if whole.ends_with(LABELS) && owner.as_ref().is_some_and(|owner| Some(&*owner.folder) == whole.parent()) {
        return Err(holds_more("it is the group for all labels of an image"));
    }
    let is_array = |folder: &Path| Node::peek(folder, limits).is_some_and(|node| node.array.is_some());
    if whole.ancestors().skip(1).any(is_array) {
        return Err(Error::NotReplaced(
            "it lies within a Zarr array, which holds only chunks; name another".into(),
        ));
    }
    if !path.exists() {
        return Ok(());
    }
    if !path.is_dir() {
        return Err(is_foreign("it is a file and no Zarr store"));
    }
    if entries_of(path)?.is_empty() {
        return Ok(());
    }
    let node = Node::peek(path, limits).ok_or_else(|| is_foreign("it is a folder and no Zarr store"))?;
    // Not every writer marks a label image as one.
    let is_among_labels = owner.as_ref().is_some_and(|owner| whole.starts_with(owner.folder.join(LABELS)));
    match (&node.array, owner) {
        (Some(_), Some(_)) => return Err(holds_more("it is a part of an image")),
        (Some(_), None) => {}
        _ if !node.is_image() => return Err(holds_more("it is a group that holds other things")),
        _ if !is_among_labels && node.ome().get(ome::ABOUT_LABELS).is_none() => {
            return Err(holds_more("it is an image, and is not marked as one of labels"));
        }
        _ => {}
    }
    check_content(&node, limits)
}

fn entries_of(folder: &Path) -> Result<Vec<PathBuf>> {
    folder.read_dir()?.map(|entry| Ok(entry?.path())).collect()
}

/// Refuses a node that holds anything but its own parts, or one of whose levels does.
fn check_content(node: &Node, limits: Limits) -> Result<()> {
    for entry in entries_of(&node.folder)? {
        if !belongs_to(node, &entry) {
            let cause = format!("it also holds {:?}", entry.file_name().unwrap_or_default());
            return Err(if is_store(&entry) { holds_more(&cause) } else { is_foreign(&cause) });
        }
        if node.array.is_none()
            && let Some(level) = Node::peek(&entry, limits).filter(|level| level.array.is_some())
        {
            check_content(&level, limits)?;
        }
    }
    Ok(())
}

/// Whether a file or a folder is a node's own metadata, a chunk of its array, or a level of its image.
fn belongs_to(node: &Node, entry: &Path) -> bool {
    let name = entry.file_name().unwrap_or_default().to_string_lossy();
    if name == METADATA_3 || name.starts_with(".z") || name == ".DS_Store" {
        return true;
    }
    match node.array {
        Some(_) => name.trim_start_matches('c').bytes().all(|byte| byte == b'.' || byte.is_ascii_digit()),
        None => {
            let mut levels =
                list(&node.ome()["multiscales"]).iter().flat_map(|scales| list(&scales["datasets"]));
            levels.any(|level| node.folder.join(ome::path_of(level)).starts_with(entry))
        }
    }
}

fn holds_more(cause: &str) -> Error {
    Error::NotReplaced(format!(
        "{cause}, so it is not replaced; labels go into an image as IMAGE.zarr/labels/NAME"
    ))
}

fn is_foreign(cause: &str) -> Error {
    Error::NotReplaced(format!("{cause}, so it is not replaced; move it away, or name another"))
}
