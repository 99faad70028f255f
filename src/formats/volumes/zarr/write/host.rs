//! The image that a label image joins, as `IMAGE/labels/NAME`.
//!
//! The labels take the image's axes, levels and transformations. They appear whole, and are listed only then, so the
//! image opens as before whenever the work stops.

use std::fs;
use std::path::{Component, Path, PathBuf};

use serde_json::{Value, json};

use crate::base::staging::{Staged, take_turn};
use crate::formats::ReadOptions;
use crate::formats::volumes::zarr::array::list;
use crate::formats::volumes::zarr::axes::{self, Axis};
use crate::formats::volumes::zarr::store::{
    self, ATTRIBUTES_2, GROUP_2, LABELS, METADATA_3, Node, is_store, quietly,
};
use crate::formats::volumes::zarr::{Version, invalid, ome};
use crate::{Error, Frame, Limits, Result};

pub(crate) struct Host {
    image: Node,
    /// The path of the label image within the group of labels.
    name: Vec<String>,
    limits: Limits,
}

/// Whether a store that is written here joins an image.
pub(crate) fn joins_image(path: &Path) -> bool {
    Host::of(path, Limits::default()).is_some()
}

impl Host {
    pub fn of(path: &Path, limits: Limits) -> Option<Self> {
        let whole = std::path::absolute(path).ok()?;
        let mut groups = whole.ancestors().skip(1).filter(|folder| folder.ends_with(LABELS));
        let image = groups.find_map(|group| Node::peek(group.parent()?, limits).filter(Node::is_image))?;
        let part =
            |part| if let Component::Normal(name) = part { name.to_str().map(String::from) } else { None };
        let name = whole.strip_prefix(image.folder.join(LABELS)).ok()?.components().map(part);
        Some(Self { name: name.collect::<Option<_>>()?, image, limits })
    }

    pub fn version(&self) -> Version {
        self.image.version
    }

    /// The group of labels, and those between it and the label image.
    fn groups(&self) -> impl Iterator<Item = PathBuf> {
        (0..self.name.len()).map(|depth| self.image.folder.join(LABELS).join(self.name[..depth].join("/")))
    }

    /// Refuses what could not be listed in the end.
    pub fn check(&self) -> Result<()> {
        if self.name.iter().any(|part| part.starts_with('.') || part == METADATA_3) {
            return Err(Error::NotReplaced("Zarr keeps such names for its metadata; choose another".into()));
        }
        for group in self.groups().filter(|group| is_store(group)) {
            let node = Node::open(&group, &quietly(self.limits)).map_err(|error| in_folder(error, &group))?;
            if node.is_image() || node.array.is_some() {
                let reason =
                    format!("{} is no group of labels; write to IMAGE.zarr/labels/NAME", group.display());
                return Err(Error::NotReplaced(reason));
            }
        }
        self.listing().map(drop)
    }

    /// The axes of each of the image's levels.
    pub fn levels(&self) -> Result<Vec<Vec<Axis>>> {
        let axes_of = |level| {
            let (_, mut axes) = ome::level(&self.image, &ReadOptions { level, ..quietly(self.limits) })?;
            axes::kinds_of(&axes).into_iter().zip(&mut axes).for_each(|(kind, axis)| axis.kind = Some(kind));
            Ok(axes)
        };
        let count = list(&self.scales()["datasets"]).len().max(1);
        (0..count).map(axes_of).collect::<Result<_>>().map_err(|error| in_folder(error, &self.image.folder))
    }

    fn scales(&self) -> &Value {
        &self.image.ome()["multiscales"][0]
    }

    /// The label image's own attributes. Axes and transformations are copied as they stand, so that every viewer
    /// reads them as it reads the image's.
    pub fn attributes(&self, frame: &Frame) -> Value {
        let dataset = |(index, level): (usize, &Value)| {
            with_members_of(json!({"path": index.to_string()}), level, &["coordinateTransformations"])
        };
        let datasets: Vec<Value> = list(&self.scales()["datasets"]).iter().enumerate().map(dataset).collect();
        let scales = json!({"name": self.name.join("/"), "datasets": datasets});
        let scales =
            with_members_of(scales, self.scales(), &["axes", "coordinateTransformations", "version"]);
        let mut about = ome::about_labels(frame);
        about["source"] = json!({"image": "../".repeat(self.name.len() + 1)});
        ome::attributes(scales, about, self.version())
    }

    /// A folder for the label image to be written in.
    pub fn stage(&self, path: &Path) -> Result<Staged> {
        let nearest = self.groups().filter(|group| group.is_dir()).last();
        Ok(Staged::folder_within(nearest.as_ref().unwrap_or(&self.image.folder), path)?)
    }

    /// Gives the label image its place, and lists it.
    pub fn admit(&self, labels: Staged) -> Result<()> {
        // Others may be joining the same image.
        let _turn = take_turn(&self.image.folder);
        let groups: Vec<PathBuf> = self.groups().collect();
        groups.iter().try_for_each(fs::create_dir_all)?;
        let (file, listing) = self.listing()?;
        let list = store::stage_json(&groups[0].join(file), &listing)?;
        labels.commit()?;
        for group in groups.iter().skip(1).filter(|group| !is_store(group)) {
            let (file, metadata) = self.version().bare_group();
            store::stage_json(&group.join(file), &metadata)?.commit()?;
        }
        list.commit()?;
        if file == ATTRIBUTES_2 && !groups[0].join(GROUP_2).exists() {
            store::stage_json(&groups[0].join(GROUP_2), &Version::Two.bare_group().1)?.commit()?;
        }
        Ok(())
    }

    /// The file that lists the image's labels, and its content with the new ones among them.
    fn listing(&self) -> Result<(&'static str, Value)> {
        let folder = self.image.folder.join(LABELS);
        let (file, mut blank, keys): (_, _, &[&str]) = match self.version() {
            Version::Two => (ATTRIBUTES_2, json!({}), &[LABELS]),
            Version::Three => (METADATA_3, Version::Three.bare_group().1, &["attributes", "ome", LABELS]),
        };
        if self.version() == Version::Three {
            blank["attributes"] = json!({"ome": {"version": ome::version_in(Version::Three)}});
        }
        let stated = store::read_json(&folder, file, &quietly(self.limits));
        let mut metadata = stated.map_err(|error| in_folder(error, &folder))?.unwrap_or(blank);
        let damaged = || in_folder(invalid(LABELS), &folder);
        let mut listed = &mut metadata;
        for &key in keys {
            let empty = if key == LABELS { json!([]) } else { json!({}) };
            listed = listed.as_object_mut().ok_or_else(damaged)?.entry(key).or_insert(empty);
        }
        let listed = listed.as_array_mut().ok_or_else(damaged)?;
        let name = Value::from(self.name.join("/"));
        if !listed.contains(&name) {
            listed.push(name);
        }
        Ok((file, metadata))
    }

    pub fn blamed(&self, error: Error) -> Error {
        in_folder(error, &self.image.folder)
    }
}

fn in_folder(error: Error, folder: &Path) -> Error {
    error.in_input(&folder.display().to_string())
}

fn with_members_of(mut object: Value, other: &Value, keys: &[&str]) -> Value {
    for (key, value) in keys.iter().filter_map(|&key| Some((key, other.get(key)?))) {
        object[key] = value.clone();
    }
    object
}
