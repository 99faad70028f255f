//! New numbers for labels. Names go with their cells.

use std::collections::hash_map::Entry;
use std::ops::RangeInclusive;

use foldhash::HashMap;

use super::label_set::map_layers;
use crate::base::order::Order;
use crate::field::ValueRange;
use crate::ops::{LabelSet, Roster, invert, pair_by_name, places_in, union};
use crate::{Error, Field, Frame, LabelEntry, LabelTable, Result, Sweep};

/// Gives the values in each range a new one, all at once, and keeps the rest. Background can get a label too,
/// within the frame. Ranges that overlap must agree.
///
/// A label that others are merged into keeps its own name, or else takes that of the lowest among them.
pub fn relabel(sweep: Sweep, map: &[(RangeInclusive<i64>, i64)]) -> Result<Sweep> {
    let changes: Vec<Change> =
        map.iter().map(|(old, new)| Change { old: old.clone(), layer: None, new: *new }).collect();
    apply(sweep, &changes)
}

/// Like [`relabel`], for sets of labels, which may tell layers apart.
pub fn relabel_sets(sweep: Sweep, map: &[(LabelSet, i64)]) -> Result<Sweep> {
    let changes_of = |(set, new): &(LabelSet, i64)| -> Vec<Change> {
        set.members()
            .iter()
            .map(|(old, layer)| Change { old: old.clone(), layer: *layer, new: *new })
            .collect()
    };
    apply(sweep, &map.iter().flat_map(changes_of).collect::<Vec<_>>())
}

/// Numbers the labels 1, 2 and so on, in rising order.
pub fn compact(sweep: Sweep) -> Result<Sweep> {
    let field = sweep.hold()?;
    let labels = field.labels()?;
    let in_use = field.sweep().table().filtered(|entry| labels.binary_search(&entry.label).is_ok());
    let map: Vec<_> = labels.into_iter().map(|label| label..=label).zip(1..).collect();
    Ok(relabel(field.sweep().with_labels(in_use), &map)?.valued(ValueRange::of([map.len() as i64])))
}

/// Numbers the labels 1, 2 and so on, in scan order of their first cells. They lose their names.
pub(crate) fn in_scan_order(sweep: Sweep) -> Result<Sweep> {
    let mut places = crate::field::places::Places::default();
    let mut numbered = sweep.map_labels(move |label| places.of(label) as i64).hold()?.sweep();
    numbered.frame = numbered.frame.map(Frame::of_numbers);
    Ok(numbered)
}

/// The same field, and a label that it does not have.
pub(crate) fn with_spare_label(sweep: Sweep) -> Result<(Sweep, i64)> {
    if let Some(spare) = sweep.values.high.checked_add(1) {
        return Ok((sweep, spare));
    }
    let field = sweep.hold()?;
    let labels = field.labels()?;
    let spare = (1..).find(|label| labels.binary_search(label).is_err()).expect("no field has them all");
    Ok((field.sweep(), spare))
}

/// Renumbers each field after the first, so that a name has the number that it first had. A name that is new
/// gets the next number above all that are taken. Labels with no name stay as they are, unless that would merge them.
pub fn agree_by_name(inputs: impl IntoIterator<Item = Sweep>) -> Result<Vec<Sweep>> {
    let fields = inputs.into_iter().map(Sweep::hold).collect::<Result<Vec<_>>>()?;
    let roster_of = |field: &Field| Roster::of_cells(&field.sweep().table(), places_in(field)?);
    let mut rosters = fields.iter().map(roster_of).collect::<Result<Vec<_>>>()?;
    pair_by_name(&mut rosters.iter_mut().collect::<Vec<_>>())?;
    fields.iter().zip(rosters).map(|(field, roster)| roster.apply(field.sweep())).collect()
}

struct Change {
    old: RangeInclusive<i64>,
    /// `None` is every layer.
    layer: Option<u32>,
    new: i64,
}

/// The changes of one layer, as ranges that rise and do not overlap.
#[derive(Clone)]
struct Rule(Vec<(RangeInclusive<i64>, i64)>);

impl Rule {
    fn on(layer: Option<u32>, changes: &[Change]) -> Result<Self> {
        let applies =
            |change: &&Change| !change.old.is_empty() && (change.layer.is_none() || change.layer == layer);
        let mut sorted: Vec<&Change> = changes.iter().filter(applies).collect();
        sorted.order_by_key(|change| (*change.old.start(), *change.old.end(), change.new));
        let mut ranges: Vec<(RangeInclusive<i64>, i64)> = Vec::new();
        for Change { old, new, .. } in sorted {
            match ranges.last_mut().filter(|(earlier, _)| earlier.end() >= old.start()) {
                Some((_, other)) if other != new => {
                    return Err(Error::Invalid(format!(
                        "label {} is to become both {other} and {new}",
                        old.start()
                    )));
                }
                Some((earlier, _)) => *earlier = *earlier.start()..=*earlier.end().max(old.end()),
                None => ranges.push((old.clone(), *new)),
            }
        }
        Ok(Self(ranges))
    }

    fn new_value(&self, old: i64) -> i64 {
        let place = self.0.partition_point(|(range, _)| *range.end() < old);
        self.0.get(place).filter(|(range, _)| range.contains(&old)).map_or(old, |(_, new)| *new)
    }
}

fn apply(sweep: Sweep, changes: &[Change]) -> Result<Sweep> {
    let values = sweep.values.or(ValueRange::of(changes.iter().map(|change| change.new)));
    let labels = moved_entries(&sweep.table(), changes)?;
    let tells_layers = changes.iter().any(|change| change.layer.is_some());
    let change_labels = |sweep| {
        map_layers(sweep, tells_layers, |part, layer| {
            let rule = Rule::on(layer, changes)?;
            Ok(part.map_labels(move |old| rule.new_value(old)))
        })
    };
    let mut result = match Rule::on(None, changes)?.new_value(0) {
        0 => change_labels(sweep)?,
        background => {
            let field = sweep.hold()?;
            union([change_labels(field.sweep())?, invert(field.sweep())?.map_labels(move |_| background)])?
        }
    };
    result.frame = result.frame.map(Frame::relabelled);
    Ok(result.valued(values).with_labels(labels))
}

/// The field whose labels are any function of this one's: Esperança and Samet's scalar transform. Background
/// stays background, and the names are dropped. The field streams.
///
/// ```
/// use vlist::{Sweep, ops};
///
/// let halved = ops::map_labels(Sweep::from_cells(&[4], &[0, 1, 4, 5])?, |label| label / 2);
/// assert_eq!(halved.vertices()?, Sweep::from_cells(&[4], &[0, 0, 2, 2])?.vertices()?);
/// # Ok::<(), vlist::Error>(())
/// ```
pub fn map_labels(sweep: Sweep, function: impl FnMut(i64) -> i64 + Send + 'static) -> Sweep {
    let mut mapped = sweep.map_labels(function);
    mapped.frame = mapped.frame.map(crate::Frame::relabelled);
    mapped
}

/// The table after the changes, in its old order.
fn moved_entries(table: &LabelTable, changes: &[Change]) -> Result<LabelTable> {
    let mut rules = HashMap::<Option<u32>, Rule>::default();
    let mut moved = Vec::new();
    for entry in table.entries() {
        let rule = match rules.entry(entry.layer) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(place) => place.insert(Rule::on(entry.layer, changes)?),
        };
        let new = rule.new_value(entry.label);
        let claim =
            Claim { is_nameless: entry.name.is_none(), has_moved: entry.label != new, old: entry.label };
        moved.push((LabelEntry { label: new, ..entry.clone() }, claim));
    }
    // The best claim to each new label names all that is merged into it, on any layer.
    let mut owners = HashMap::default();
    let mut best_on_layer = HashMap::default();
    for (entry, claim) in &moved {
        let owner = owners.entry(entry.label).or_insert((*claim, entry));
        if *claim < owner.0 {
            *owner = (*claim, entry);
        }
        let best = best_on_layer.entry((entry.label, entry.layer)).or_insert(*claim);
        *best = (*best).min(*claim);
    }
    let merged = |(entry, claim): &(LabelEntry, Claim)| match owners[&entry.label] {
        (best, _) if best.old == claim.old || !claim.has_moved => entry.clone(),
        (_, owner) => LabelEntry { layer: entry.layer, ..owner.clone() },
    };
    let kept = moved.iter().filter(|(entry, claim)| best_on_layer[&(entry.label, entry.layer)] == *claim);
    Ok(kept.map(merged).collect())
}

/// The right of an entry to name its new label. The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    is_nameless: bool,
    has_moved: bool,
    old: i64,
}
