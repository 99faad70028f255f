//! Consolidated metadata: a group's copy of the metadata of all below it. Readers trust it over the files themselves,
//! so it must follow what is written.

use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use crate::base::staging::take_turn;
use crate::formats::volumes::zarr::store::{
    self, ARRAY_2, ATTRIBUTES_2, GROUP_2, METADATA_3, Node, is_store, quietly,
};
use crate::{Limits, Result};

/// The file of each version, where its copies are, and the files that it has copies of.
const FORMS: [(&str, &str, &[&str]); 2] = [
    (".zmetadata", "/metadata", &[GROUP_2, ARRAY_2, ATTRIBUTES_2]),
    (METADATA_3, "/consolidated_metadata/metadata", &[METADATA_3]),
];

/// Brings what the groups above a store say of it, and of the groups on the way, up to date.
pub(crate) fn refresh(changed: &Path, limits: Limits) -> Result<()> {
    let changed = std::path::absolute(changed)?;
    for root in changed.ancestors().skip(1).take_while(|folder| is_store(folder)) {
        // Others may be writing into the same group.
        let _turn = take_turn(root);
        for (file, pointer, copied) in FORMS {
            let Ok(Some(mut metadata)) = store::read_json(root, file, &quietly(limits)) else { continue };
            let Some(copies) = metadata.pointer_mut(pointer).and_then(Value::as_object_mut) else { continue };
            copies.retain(|key, _| !root.join(key).starts_with(&changed));
            let on_the_way =
                changed.ancestors().skip(1).take_while(|&folder| folder != root).map(PathBuf::from);
            for folder in on_the_way.chain(nodes_in(&changed, limits)?) {
                copy(root, &folder, copied, copies, limits)?;
            }
            store::stage_json(&root.join(file), &metadata)?.commit()?;
        }
    }
    Ok(())
}

/// A store that vlist wrote, and its levels.
fn nodes_in(folder: &Path, limits: Limits) -> Result<Vec<PathBuf>> {
    let mut nodes = vec![folder.to_owned()];
    if Node::peek(folder, limits).is_some_and(|node| node.is_image()) {
        for entry in folder.read_dir()? {
            nodes.extend(Some(entry?.path()).filter(|level| is_store(level)));
        }
    }
    Ok(nodes)
}

fn copy(
    root: &Path,
    folder: &Path,
    files: &[&str],
    copies: &mut Map<String, Value>,
    limits: Limits,
) -> Result<()> {
    let parts = folder.strip_prefix(root).unwrap_or(folder).iter().map(|part| part.to_string_lossy());
    let node = parts.collect::<Vec<_>>().join("/");
    for &file in files {
        let Some(mut metadata) = store::read_json(folder, file, &quietly(limits))? else { continue };
        // The copies are one flat list.
        if let Some(members) = metadata.as_object_mut() {
            members.remove("consolidated_metadata");
        }
        copies.insert(if file == METADATA_3 { node.clone() } else { format!("{node}/{file}") }, metadata);
    }
    Ok(())
}
