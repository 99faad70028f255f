//! The segments of a field, which on a layered field are its labels layer by layer.

use std::collections::BTreeSet;

use super::{Object, OverlapRule, Section, Separate, paint, split, union};
use crate::{AxisKind, Error, Field, LabelEntry, LabelTable, Result, Sweep};

/// One label of one layer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Segment {
    /// Its label, name and colour.
    pub entry: LabelEntry,
    /// Its cells, with no layer axis, and a table of this one entry.
    pub field: Field,
}

/// The segments that have cells, by layer and then by label. A label that its table lists once for all layers
/// is one segment.
pub fn segments(sweep: Sweep) -> Result<Vec<Segment>> {
    let table = sweep.names();
    let layers = sweep.frame.as_ref().and_then(Separate::layers).unwrap_or_default();
    let mut segments: Vec<Segment> = Vec::new();
    let mut shared = foldhash::HashMap::<i64, usize>::default();
    for section in layers.sections(sweep)? {
        let Section { at, sweep } = section?;
        let layer = at.first().map(|&layer| layer as u32);
        for (label, field) in split(sweep)? {
            let entry =
                table.get(label, layer).cloned().unwrap_or(LabelEntry { layer, ..LabelEntry::new(label) });
            if let Some(&earlier) = shared.get(&label).filter(|_| entry.layer.is_none()) {
                segments[earlier].field = union([segments[earlier].field.sweep(), field.sweep()])?.hold()?;
                continue;
            }
            if entry.layer.is_none() && layer.is_some() {
                shared.insert(label, segments.len());
            }
            let own = field.sweep().table().get(label, None).cloned();
            segments.push(Segment { entry, field: field.with_labels(own.into_iter().collect()) });
        }
    }
    Ok(segments)
}

/// Puts all segments on one layer, which then needs no axis. A segment whose value an earlier layer has gets
/// the next number above all in use, and its name goes with it. A field with no layers stays as it is.
pub fn flatten_layers(sweep: Sweep, rule: OverlapRule) -> Result<Sweep> {
    let layered = sweep.frame.clone().and_then(|frame| Some((frame.first_axis(AxisKind::Layer)?, frame)));
    let Some((axis, frame)) = layered.filter(|_| rule != OverlapRule::Layers) else { return Ok(sweep) };

    let limits = sweep.limits;
    let segments = segments(sweep)?;

    // Segments with no cells keep their places too, so that the numbers are the same for every case of a
    // study.
    let unlisted = segments
        .iter()
        .map(|segment| &segment.entry)
        .filter(|entry| frame.labels.get(entry.label, entry.layer).is_none());
    let mut entries: Vec<&LabelEntry> = frame.labels.entries().iter().chain(unlisted).collect();
    entries.sort_by_key(|entry| (entry.layer, entry.label));
    let mut highest = entries.iter().map(|entry| entry.label).max().unwrap_or(0);
    let mut taken = BTreeSet::new();
    let mut numbers = foldhash::HashMap::default();
    for entry in entries {
        let is_free = taken.insert(entry.label);
        if !is_free {
            highest = highest.checked_add(1).ok_or(Error::SumOverflow)?;
        }
        numbers.insert((entry.label, entry.layer), if is_free { entry.label } else { highest });
    }
    let number_of = |entry: &LabelEntry| numbers[&(entry.label, entry.layer)];
    let renumbered =
        |entry: &LabelEntry| LabelEntry { label: number_of(entry), layer: None, ..entry.clone() };
    let labels: LabelTable = frame.labels.entries().iter().map(renumbered).collect();

    let objects =
        segments.iter().map(|segment| Object::of_field(number_of(&segment.entry), segment.field.clone()));
    paint(frame.clone().section(axis, 0)?.with_labels(labels), objects.collect(), rule, limits, || {})
}
