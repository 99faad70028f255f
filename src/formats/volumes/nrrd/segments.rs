//! 3D Slicer's segments, which are keys such as `Segment0_Name`, as a table of labels.

use std::collections::{BTreeMap, HashSet};

use crate::field::{AxisKind, Colours, Frame, LabelEntry};

type Notes = Vec<(String, String)>;

/// The number of the segment that a key belongs to, and the rest of the key.
fn parse_key(key: &str) -> Option<(u32, &str)> {
    let (number, rest) = key.strip_prefix("Segment")?.split_once('_')?;
    Some((number.parse().ok()?, rest))
}

pub(super) fn are_in(notes: &Notes) -> bool {
    notes.iter().any(|(key, _)| parse_key(key).is_some())
}

/// Whether a key describes the segmentation as a whole.
pub(super) fn is_about_all(key: &str) -> bool {
    key.starts_with("Segmentation_")
}

/// Moves the segments from a frame's notes to its table of labels.
pub(super) fn take_from_notes(mut frame: Frame) -> Frame {
    let mut segments = BTreeMap::<u32, BTreeMap<String, String>>::new();
    frame.notes.retain(|(key, value)| {
        let Some((number, rest)) = parse_key(key) else { return true };
        segments.entry(number).or_default().insert(rest.into(), value.clone());
        false
    });
    if segments.is_empty() {
        return frame;
    }
    frame.labels = segments.into_iter().map(|(number, keys)| entry(number, keys)).collect();
    if frame.first_axis(AxisKind::Layer).is_none() {
        frame.labels = frame.labels.without_layers();
    }
    frame
}

/// The same for a frame that does not say what its axes are. A fourth then holds the layers.
pub(crate) fn with_noted_segments(frame: Frame) -> Frame {
    let has_layers = frame.shape().len() == 4 && are_in(&frame.notes);
    let kinds = [AxisKind::Space, AxisKind::Space, AxisKind::Space, AxisKind::Layer];
    take_from_notes(if has_layers { frame.with_kinds(&kinds).expect("there are four axes") } else { frame })
}

fn entry(number: u32, mut keys: BTreeMap<String, String>) -> LabelEntry {
    // Before Slicer 4.11, each segment was the value 1 on a layer of its own.
    let label = keys.remove("LabelValue").and_then(|text| text.trim().parse().ok()).unwrap_or(1);
    let layer = keys.remove("Layer").and_then(|text| text.trim().parse().ok()).unwrap_or(number);
    // The extent is made anew on writing.
    keys.remove("Extent");
    LabelEntry {
        label,
        layer: Some(layer),
        name: keys.remove("Name").and_then(|name| LabelEntry::real_name(label, name)),
        colour: keys.get("Color").and_then(|text| parse_colour(text)),
        notes: keys.into_iter().collect(),
    }
}

/// Whether a segment has a code for what it is, other than the tissue that Slicer gives each new one.
pub(crate) fn has_terminology(entry: &LabelEntry) -> bool {
    let tags = entry.notes.iter().filter(|(key, _)| key == "Tags").flat_map(|(_, tags)| tags.split('|'));
    // The list and the category come before the type, which is a scheme, a code and its meaning.
    let mut types = tags.filter_map(|tag| tag.strip_prefix("TerminologyEntry:")?.split('~').nth(2));
    types.any(|code| !matches!(code.rsplit('^').next(), Some("" | "Tissue")))
}

fn parse_colour(text: &str) -> Option<[u8; 3]> {
    let levels = text.split_whitespace().map(|part| part.parse().ok().map(Colours::level_of_fraction));
    levels.collect::<Option<Vec<u8>>>()?.try_into().ok()
}

/// The keys of these segments, in the order in which Slicer writes them. Each entry has its layer, if there
/// are any.
pub(crate) fn segment_notes(frame: &Frame, entries: &[LabelEntry]) -> Notes {
    // Slicer shows only what lies within a segment's extent, and the segment may have grown.
    let last_cell = |axis: usize| frame.shape()[..frame.space_axes()].get(axis).map_or(0, |side| side - 1);
    let extent = [0, 1, 2].map(|axis| format!("0 {}", last_cell(axis))).join(" ");
    let mut identities = HashSet::new();
    let mut notes = BTreeMap::new();
    for (number, entry) in entries.iter().enumerate() {
        let mut keys: BTreeMap<&str, String> =
            entry.notes.iter().map(|(key, value)| (key.as_str(), value.clone())).collect();
        // The source's own digits are finer than a byte, and stay if they still hold.
        let colour = entry.colour.unwrap_or_else(|| frame.colours.shown(entry.label));
        if keys.get("Color").and_then(|text| parse_colour(text)) != Some(colour) {
            keys.insert("Color", colour.map(|level| format!("{:.6}", f64::from(level) / 255.0)).join(" "));
        }
        // Segments from several files may share an identity, which Slicer cannot hold.
        let fresh = (number + 1..).map(|number| format!("Segment_{number}"));
        let identity =
            keys.remove("ID").into_iter().chain(fresh).find(|identity| identities.insert(identity.clone()));
        keys.insert("ID", identity.expect("there is no end of fresh ones"));
        keys.insert("Extent", extent.clone());
        keys.insert("LabelValue", entry.label.to_string());
        keys.insert("Layer", entry.layer.unwrap_or(0).to_string());
        keys.insert("Name", entry.name_or_number());
        notes.extend(keys.into_iter().map(|(key, value)| (format!("Segment{number}_{key}"), value)));
    }
    notes.into_iter().collect()
}
