//! The folders of a store, and their metadata.

use std::io::Write;
use std::path::{Path, PathBuf};

use serde_json::Value;

use super::{Version, malformed};
use crate::base::staging::Staged;
use crate::formats::ReadOptions;
use crate::formats::common::stream::Stream;
use crate::{Error, Limits, Result};

pub(super) const METADATA_3: &str = "zarr.json";
pub(super) const ARRAY_2: &str = ".zarray";
pub(super) const GROUP_2: &str = ".zgroup";
pub(super) const ATTRIBUTES_2: &str = ".zattrs";

/// The group in which an image has its label images.
pub(super) const LABELS: &str = "labels";

/// The labels of a plate's well lie five folders down.
const SEARCH_DEPTH: usize = 6;
/// An error lists so many images.
const LISTED: usize = 12;

const METADATA: [&str; 4] = [METADATA_3, ARRAY_2, GROUP_2, ATTRIBUTES_2];

/// Whether a folder is a Zarr array or group.
pub(crate) fn is_store(folder: &Path) -> bool {
    METADATA.iter().any(|name| folder.join(name).is_file())
}

/// Whether a file is what makes its folder one.
pub(crate) fn is_store_metadata(file: &Path) -> bool {
    METADATA.iter().any(|name| file.ends_with(name)) && file.is_file()
}

/// An array or a group.
pub(super) struct Node {
    pub folder: PathBuf,
    pub version: Version,
    /// `None` for a group.
    pub array: Option<Value>,
    pub attributes: Value,
}

impl Node {
    pub fn open(folder: &Path, options: &ReadOptions) -> Result<Self> {
        let read = |name| read_json(folder, name, options);
        let (version, array, attributes) = match read(METADATA_3)? {
            Some(metadata) => {
                check_version(&metadata, 3)?;
                let attributes = metadata["attributes"].clone();
                let array = match metadata["node_type"].as_str() {
                    Some("array") => Some(metadata),
                    Some("group") => None,
                    _ => return Err(super::invalid("node_type")),
                };
                (Version::Three, array, attributes)
            }
            None => {
                let array = read(ARRAY_2)?;
                array.iter().try_for_each(|metadata| check_version(metadata, 2))?;
                (Version::Two, array, read(ATTRIBUTES_2)?.unwrap_or_default())
            }
        };
        Ok(Self { folder: folder.into(), version, array, attributes })
    }

    /// One that is not going to be read, so that nobody need hear of its faults.
    pub fn peek(folder: &Path, limits: Limits) -> Option<Self> {
        is_store(folder).then(|| Self::open(folder, &quietly(limits)).ok())?
    }

    /// The attributes of OME-Zarr, which has had a key of its own since 0.5.
    pub fn ome(&self) -> &Value {
        self.attributes.get("ome").unwrap_or(&self.attributes)
    }

    pub fn is_image(&self) -> bool {
        self.ome().get("multiscales").is_some()
    }

    /// The error for a group that is no image: it lists the images in it, or else the arrays.
    pub fn no_image(&self, limits: Limits) -> Error {
        let mut found = Vec::new();
        find_within(&self.folder, SEARCH_DEPTH, limits, &mut found);
        let has_images = found.iter().any(Node::is_image);
        found.retain(|node| node.is_image() || !has_images);
        if found.is_empty() {
            return Error::Unsupported("it is a Zarr group with no image and no array in it".into());
        }
        let mut lines: Vec<String> =
            found.iter().take(LISTED).map(|node| node.folder.display().to_string()).collect();
        lines.extend((found.len() > LISTED).then(|| format!("and {} more", found.len() - LISTED)));
        Error::Unsupported(format!(
            "it is a Zarr group with no image of its own; name one of these:\n  {}",
            lines.join("\n  ")
        ))
    }
}

/// For metadata that is only looked at.
pub(super) fn quietly(limits: Limits) -> ReadOptions {
    ReadOptions { limits, ..ReadOptions::default() }
}

fn find_within(folder: &Path, depth: usize, limits: Limits, found: &mut Vec<Node>) {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let mut folders: Vec<PathBuf> =
        entries.map(|entry| entry.path()).filter(|path| depth > 0 && is_store(path)).collect();
    folders.sort();
    for node in folders.iter().filter_map(|folder| Node::peek(folder, limits)) {
        let inner = node.array.is_none().then(|| node.folder.clone());
        if node.is_image() || node.array.is_some() {
            found.push(node);
        }
        inner.iter().for_each(|inner| find_within(inner, depth - 1, limits, found));
    }
}

fn check_version(metadata: &Value, expected: u64) -> Result<()> {
    match metadata["zarr_format"].as_u64() {
        Some(version) if version == expected => Ok(()),
        Some(version @ 4..) => Err(Error::NewerVersion { format: "Zarr", version }),
        _ => Err(super::invalid("zarr_format")),
    }
}

pub(super) fn read_json(folder: &Path, name: &str, options: &ReadOptions) -> Result<Option<Value>> {
    let path = folder.join(name);
    if !path.is_file() {
        return Ok(None);
    }
    let text = options.text_of(Stream::open(&path, None)?.rest(options.limits)?)?;
    let parsed = serde_json::from_str(&text)
        .or_else(|error| serde_json::from_str(&with_quoted_specials(&text)).or(Err(error)));
    parsed.map(Some).map_err(|error| malformed(format!("{name}: {error}")))
}

/// A file of metadata that is ready to take its place.
pub(super) fn stage_json(path: &Path, json: &Value) -> Result<Staged> {
    let (staged, mut file) = Staged::file(path)?;
    file.write_all(format!("{json:#}\n").as_bytes())?;
    Ok(staged)
}

/// Python writes NaN and the infinities bare, which JSON does not allow. This puts them in quotes, as Zarr
/// spells them.
fn with_quoted_specials(json: &str) -> String {
    let mut quoted = String::new();
    let mut rest = json;
    let mut is_in_text = false;
    while let Some(character) = rest.chars().next() {
        let special =
            ["NaN", "Infinity", "-Infinity"].into_iter().find(|word| !is_in_text && rest.starts_with(word));
        let count = match (special, character) {
            (Some(word), _) => word.len(),
            (None, '\\') => rest.chars().take(2).map(char::len_utf8).sum(),
            (None, _) => character.len_utf8(),
        };
        let mark = if special.is_some() { "\"" } else { "" };
        quoted.extend([mark, &rest[..count], mark]);
        is_in_text ^= character == '"';
        rest = &rest[count..];
    }
    quoted
}
