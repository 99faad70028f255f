//! Sets of labels, to keep or to drop.

use std::ops::RangeInclusive;

use super::{Separate, keep_region, union};
use crate::{AxisKind, Bounds, Frame, LabelEntry, Result, Sweep};

/// Ranges of labels. On a field with a layer axis, a range may be meant for one layer alone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LabelSet {
    members: Vec<(RangeInclusive<i64>, Option<u32>)>,
}

impl LabelSet {
    /// Adds a range: on one layer, or with `None` on all.
    pub fn insert(&mut self, labels: RangeInclusive<i64>, layer: Option<u32>) {
        self.members.push((labels, layer));
    }

    /// The ranges, whatever their layers.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<i64>> {
        self.members.iter().map(|(range, _)| range.clone())
    }

    /// Whether it has a label on this layer, or with `None` on any.
    pub fn contains(&self, label: i64, layer: Option<u32>) -> bool {
        let is_on_layer = |own: &Option<u32>| own.zip(layer).is_none_or(|(own, layer)| own == layer);
        self.members.iter().any(|(range, own)| range.contains(&label) && is_on_layer(own))
    }

    /// Keeps these labels, and their names.
    pub fn keep_in(&self, sweep: Sweep) -> Result<Sweep> {
        self.filter(sweep, true)
    }

    /// Drops these labels, and their names.
    pub fn drop_from(&self, sweep: Sweep) -> Result<Sweep> {
        self.filter(sweep, false)
    }

    /// The one layer that a frame's table has all these labels on, if there is such a layer.
    pub(crate) fn only_layer(&self, frame: &Frame) -> Option<u32> {
        Separate::layers(frame)?;
        let chosen = frame.labels().entries().iter().filter(|entry| self.contains(entry.label, entry.layer));
        let mut layers = chosen.map(|entry| entry.layer);
        let first = layers.next()??;
        layers.all(|layer| layer == Some(first)).then_some(first)
    }

    fn filter(&self, mut sweep: Sweep, keeps_members: bool) -> Result<Sweep> {
        if let Some(frame) = &mut sweep.frame {
            frame.labels = frame
                .labels
                .filtered(|entry: &LabelEntry| self.contains(entry.label, entry.layer) == keeps_members);
        }
        let values = sweep.values.loosened();
        let on_layer = |sweep: Sweep, layer: Option<u32>| {
            let set = self.clone();
            sweep.map_labels(move |label| if set.contains(label, layer) == keeps_members { label } else { 0 })
        };
        let layer_axis = sweep
            .frame()
            .and_then(|frame| Some((frame.first_axis(AxisKind::Layer)?, frame.shape().to_vec())));
        let Some((axis, shape)) =
            layer_axis.filter(|_| self.members.iter().any(|(_, layer)| layer.is_some()))
        else {
            return Ok(on_layer(sweep, None).valued(values));
        };
        let field = sweep.hold()?;
        let one_layer = |layer: u32| {
            let mut ranges = vec![i64::MIN..i64::MAX; shape.len()];
            ranges[axis] = layer.into()..i64::from(layer) + 1;
            Ok(on_layer(keep_region(field.sweep(), &Bounds::new(&ranges)?)?, Some(layer)))
        };
        Ok(union((0..shape[axis]).map(one_layer).collect::<Result<Vec<_>>>()?)?.valued(values))
    }
}
