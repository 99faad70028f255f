//! Sets of labels, to keep or to drop.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

use crate::base::order::Order;
use crate::ops::{keep_region, union_of_many};
use crate::{AxisKind, Bounds, Result, Sweep};

/// Ranges of labels. On a field with a layer axis, a range may be meant for one layer alone.
#[derive(Clone, Debug, Default, Eq)]
pub struct LabelSet {
    members: Vec<(RangeInclusive<i64>, Option<u32>)>,
    /// For each layer, the same labels as ranges that rise and do not overlap.
    sorted: OnceLock<BTreeMap<Option<u32>, Vec<RangeInclusive<i64>>>>,
}

impl PartialEq for LabelSet {
    fn eq(&self, other: &Self) -> bool {
        self.members == other.members
    }
}

impl LabelSet {
    /// Adds a range: on one layer, or with `None` on all.
    pub fn insert(&mut self, labels: RangeInclusive<i64>, layer: Option<u32>) {
        self.members.push((labels, layer));
        self.sorted.take();
    }

    /// The ranges, whatever their layers.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<i64>> {
        self.members.iter().map(|(range, _)| range.clone())
    }

    /// Whether it has a label on this layer, or with `None` on any.
    pub fn contains(&self, label: i64, layer: Option<u32>) -> bool {
        let is_on_layer = |own: &Option<u32>| own.zip(layer).is_none_or(|(own, layer)| own == layer);
        let has_label = |ranges: &[RangeInclusive<i64>]| {
            let place = ranges.partition_point(|range| *range.end() < label);
            ranges.get(place).is_some_and(|range| range.contains(&label))
        };
        self.sorted
            .get_or_init(|| self.sort())
            .iter()
            .any(|(own, ranges)| is_on_layer(own) && has_label(ranges))
    }

    fn sort(&self) -> BTreeMap<Option<u32>, Vec<RangeInclusive<i64>>> {
        let mut members: Vec<_> = self.members.iter().filter(|(range, _)| !range.is_empty()).collect();
        members.order_by_key(|(range, _)| *range.start());
        let mut sorted = BTreeMap::<_, Vec<RangeInclusive<i64>>>::new();
        for (range, layer) in members {
            let ranges = sorted.entry(*layer).or_default();
            match ranges.last_mut().filter(|earlier| earlier.end() >= range.start()) {
                Some(earlier) => *earlier = *earlier.start()..=*earlier.end().max(range.end()),
                None => ranges.push(range.clone()),
            }
        }
        sorted
    }

    /// Keeps these labels, and their names.
    pub fn keep_in(&self, sweep: Sweep) -> Result<Sweep> {
        self.filter(sweep, true)
    }

    /// Drops these labels, and their names.
    pub fn drop_from(&self, sweep: Sweep) -> Result<Sweep> {
        self.filter(sweep, false)
    }

    /// The mask of the cells that have these labels.
    pub fn mask_of(&self, sweep: Sweep) -> Result<Sweep> {
        self.keep_in(sweep).map(crate::ops::binary)
    }

    /// The one label that the set has, if it has just one.
    pub fn single(&self) -> Option<i64> {
        let first = *self.members.first()?.0.start();
        self.ranges().all(|range| range == (first..=first)).then_some(first)
    }

    pub(crate) fn members(&self) -> &[(RangeInclusive<i64>, Option<u32>)] {
        &self.members
    }

    fn filter(&self, sweep: Sweep, keeps_members: bool) -> Result<Sweep> {
        let labels = sweep.table().filtered(|entry| self.contains(entry.label, entry.layer) == keeps_members);
        let values = sweep.values.loosened();
        let tells_layers = self.members.iter().any(|(_, layer)| layer.is_some());
        let result = map_layers(sweep, tells_layers, |part, layer| {
            let set = self.clone();
            Ok(part
                .map_labels(move |label| if set.contains(label, layer) == keeps_members { label } else { 0 }))
        });
        Ok(result?.valued(values).with_labels(labels))
    }
}

/// Changes the values of a field. If `tells_layers` and it has any, `change` gets one layer at a time, in
/// place.
pub(crate) fn map_layers(
    sweep: Sweep,
    tells_layers: bool,
    change: impl Fn(Sweep, Option<u32>) -> Result<Sweep>,
) -> Result<Sweep> {
    let Some(axis) =
        sweep.kinds().into_iter().position(|kind| kind == AxisKind::Layer).filter(|_| tells_layers)
    else {
        return change(sweep, None);
    };
    let field = sweep.hold()?;
    let Some(bounds) = field.finite_bounds()? else { return change(field.sweep(), None) };
    let one_layer = |layer: i64| {
        let mut ranges = vec![i64::MIN..i64::MAX; field.dimensions()];
        ranges[axis] = layer..layer + 1;
        change(keep_region(field.sweep(), &Bounds::new(&ranges)?)?, Some(layer as u32))
    };
    union_of_many(bounds.range(axis).map(one_layer))
}
