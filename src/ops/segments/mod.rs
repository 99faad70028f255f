//! Segments: what a user calls one thing, such as an organ or a class.
//!
//! On a field with no layers, a segment is a label. With layers, it is all cells of one value and one name,
//! wherever they lie; a value with no name is a segment on each layer. Its *number* is the label that it gets
//! when the layers are flattened.

mod naming;
mod pairing;
mod roster;

use std::collections::{BTreeMap, BTreeSet};

pub(crate) use naming::gives_numbers;
pub(crate) use pairing::{pair_by_layer, pair_by_name};
pub(crate) use roster::{Place, Roster, places_in};

use super::{Object, OverlapRule, Section, Separate, paint, split, union_of_many, without_cells};
use crate::base::order::Order;
use crate::{AxisKind, Field, LabelEntry, Result, Sweep};

/// One segment, and its cells.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Segment {
    /// Its label, name and colour.
    pub entry: LabelEntry,
    /// Its cells, with no layer axis, and a table of this one entry.
    pub field: Field,
    /// The label that [`flatten_layers`] gives it.
    pub number: i64,
    /// The first layer that it has cells on.
    pub(crate) layer: Option<u32>,
}

/// The segments that have cells, by their first layer and then by label.
pub fn segments(sweep: Sweep) -> Result<Vec<Segment>> {
    Ok(listed(sweep)?.0)
}

/// The segments that have a name and no cell.
pub(crate) fn empty_segments(field: &Field) -> Result<Vec<Segment>> {
    let table = field.sweep().table();
    let places = places_in(field)?;
    let numbers = Roster::of_cells(&table, places.clone())?.numbers();
    let mut seen: BTreeSet<i64> = places.into_iter().filter_map(|place| numbers.get(place)).collect();
    let nothing = without_cells(&field.sweep())?.hold()?;
    let segment = |entry: &LabelEntry| {
        let number = numbers.get(Place { layer: entry.layer, value: entry.label }).unwrap_or(entry.label);
        let own = [LabelEntry { layer: None, ..entry.clone() }].into_iter().collect();
        let field = nothing.clone().with_labels(own);
        seen.insert(number).then(|| Segment { entry: entry.clone(), field, number, layer: entry.layer })
    };
    Ok(table.named().map(|(_, entry)| entry).filter_map(segment).collect())
}

/// The same as [`segments`] for a field whose labels are numbers already, so that a label is one segment on all layers.
pub(crate) fn segments_by_label(sweep: Sweep) -> Result<Vec<Segment>> {
    joined(parts_of(sweep)?)
}

/// The same field, in which each segment has its number for a label.
pub(crate) fn with_numbers(sweep: Sweep) -> Result<Sweep> {
    let field = sweep.hold()?;
    let mut roster = Roster::of_cells(&field.sweep().table(), places_in(&field)?)?;
    roster.use_numbers();
    roster.apply(field.sweep())
}

/// Puts all segments on one layer, which then needs no axis. A segment whose value an earlier layer has gets
/// the next number above all in use, and its name goes with it. A field with no layers stays as it is.
pub fn flatten_layers(sweep: Sweep, rule: OverlapRule) -> Result<Sweep> {
    let layered = sweep.frame.clone().and_then(|frame| Some((frame.first_axis(AxisKind::Layer)?, frame)));
    let Some((axis, frame)) = layered.filter(|_| rule != OverlapRule::Layers) else { return Ok(sweep) };

    let limits = sweep.limits;
    let (segments, mut roster) = listed(sweep)?;
    roster.use_numbers();
    let frame = frame.section(axis, 0)?.with_labels(roster.table().without_layers());
    let objects = segments.into_iter().map(|segment| Object::of_field(segment.number, segment.field));
    paint(frame, objects.collect(), rule, limits, || {})
}

fn listed(sweep: Sweep) -> Result<(Vec<Segment>, Roster)> {
    let table = sweep.table();
    let mut parts = parts_of(sweep)?;
    let place_of = |part: &Segment| Place { layer: part.layer, value: part.entry.label };
    let roster = Roster::of_cells(&table, parts.iter().map(place_of).collect())?;
    let numbers = roster.numbers();
    for part in &mut parts {
        part.number = numbers.get(place_of(part)).expect("every place with cells is listed");
    }
    Ok((joined(parts)?, roster))
}

/// Each label of each layer, with itself for a number.
fn parts_of(sweep: Sweep) -> Result<Vec<Segment>> {
    let table = sweep.names();
    let mut parts = Vec::new();
    for section in Separate::layers_of(&sweep).sections(sweep)? {
        let Section { at, sweep } = section?;
        let layer = at.first().map(|&layer| layer as u32);
        for (label, field) in split(sweep)? {
            let unlisted = LabelEntry { layer, ..LabelEntry::new(label) };
            let entry = table.get(label, layer).cloned().unwrap_or(unlisted);
            let own = field.sweep().table().get(label, None).cloned();
            parts.push(Segment {
                entry,
                field: field.with_labels(own.into_iter().collect()),
                number: label,
                layer,
            });
        }
    }
    Ok(parts)
}

/// Makes one segment of the parts that have one number.
fn joined(parts: Vec<Segment>) -> Result<Vec<Segment>> {
    let mut by_number = BTreeMap::<i64, Vec<Segment>>::new();
    for part in parts {
        by_number.entry(part.number).or_default().push(part);
    }
    let mut segments = Vec::new();
    for mut parts in by_number.into_values() {
        if parts.len() > 1 {
            parts[0].field = union_of_many(parts.iter().map(|part| Ok(part.field.sweep())))?.hold()?;
        }
        segments.push(parts.swap_remove(0));
    }
    segments.order_by_key(|segment| (segment.layer, segment.entry.label));
    Ok(segments)
}
