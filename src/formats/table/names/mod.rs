//! Files that give labels their names and colours.

mod columns;
mod json;
mod yaml;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use crate::base::text;
use crate::field::folded;
use crate::{Error, LabelEntry, Result};

/// The label of cells that nobody has judged, as Pascal VOC and LabelMe have it.
const IGNORED: i64 = 255;

/// What a file of names says.
///
/// It may be a table with a column of labels and one of names, as spreadsheets and BIDS save them; a colour
/// table of FreeSurfer or ITK-SNAP; nnU-Net's `dataset.json`; a JSON object from label to name; Ultralytics's
/// YAML, whose class k is label k + 1; or a plain list, whose line k names label k. A list that starts with
/// `background` counts from 0.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Names {
    /// The names and colours of labels, background's too if it has any.
    pub entries: Arc<[LabelEntry]>,
    /// nnU-Net's regions that are made of several labels, each with its name.
    pub regions: Vec<(String, Vec<i64>)>,
    /// The label that nnU-Net leaves out of its scores.
    pub ignored: Option<i64>,
    /// The entries for YOLO, if they differ. Its classes count from 0, and none is background.
    pub(crate) for_yolo: Option<Arc<[LabelEntry]>>,
}

impl Names {
    /// Reads the bytes of a file. Its name tells YAML from a list.
    pub fn read(bytes: &[u8], path: &Path) -> Result<Self> {
        if text::is_binary(bytes) {
            return Err(Error::Unsupported(
                "it is no text; names come from a table, a list or a dataset.json".into(),
            ));
        }
        if let Some(fault) = text::encoding_fault(bytes) {
            return Err(Error::Unsupported(fault));
        }
        let text = text::decode(bytes)?;
        let names = if yaml::recognises(&text, path) {
            Self::of(yaml::read(&text)?)
        } else if text.trim_start().starts_with('{') {
            json::read(&text)?
        } else if let Ok(list) = serde_json::from_str::<Vec<String>>(&text) {
            Self::of_list((1..).zip(list).map(|(line, name)| LabelEntry::named(line, name)).collect())
        } else if let Some(entries) = columns::read(&text)? {
            Self::of(entries)
        } else {
            Self::of_list(columns::lines(&text))
        };
        names.check().map(|()| names)
    }

    /// The entries, and a blank one for each label that only a region has, so that its number is not free.
    pub(crate) fn with_members_of_regions(&self) -> Arc<[LabelEntry]> {
        let mut members: BTreeSet<i64> = self.regions.iter().flat_map(|(_, labels)| labels.clone()).collect();
        if members.is_empty() {
            return self.entries.clone();
        }
        members.retain(|&label| self.entries.iter().all(|entry| entry.label != label));
        self.entries.iter().cloned().chain(members.into_iter().map(LabelEntry::new)).collect()
    }

    fn of(entries: Vec<LabelEntry>) -> Self {
        Self { entries: entries.into(), ..Self::default() }
    }

    /// Each entry has the number of its line.
    fn of_list(lines: Vec<LabelEntry>) -> Self {
        let is_called = |place: usize, word: &str| {
            let name = lines.get(place).and_then(|entry| entry.name.as_deref());
            name.is_some_and(|name| folded(name).trim() == word)
        };
        let first = usize::from(is_called(0, "ignore"));
        if !is_called(first, "background") {
            return Self::of(lines);
        }
        let ignored = lines[..first].iter().map(|entry| LabelEntry { label: IGNORED, ..entry.clone() });
        let entries = shifted(&lines[first..], -lines[first].label).chain(ignored).collect();
        Self { for_yolo: Some(lines.into()), ..Self::of(entries) }
    }

    fn check(&self) -> Result<()> {
        let mut names = foldhash::HashMap::default();
        for entry in self.entries.iter().filter(|entry| entry.label != 0) {
            if let Some(other) = names.insert(entry.label, &entry.name).filter(|&other| *other != entry.name)
            {
                let [first, second] = [other, &entry.name].map(|name| name.as_deref().unwrap_or_default());
                let label = entry.label;
                return Err(Error::Invalid(format!("it names label {label} both {first:?} and {second:?}")));
            }
        }
        if self.entries.is_empty() { Err(Error::Invalid("it has no names".into())) } else { Ok(()) }
    }
}

fn shifted(entries: &[LabelEntry], by: i64) -> impl Iterator<Item = LabelEntry> {
    entries.iter().map(move |entry| LabelEntry { label: entry.label.saturating_add(by), ..entry.clone() })
}

/// Reads the names and colours of labels, background's too if it has any. See [`Names`] for the forms.
pub fn read_names(bytes: &[u8]) -> Result<Vec<LabelEntry>> {
    Ok(Names::read(bytes, Path::new(""))?.entries.to_vec())
}
