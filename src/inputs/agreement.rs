//! Checks that inputs which are taken by number, or layer by layer, mean the same by those.

use std::collections::{BTreeMap, BTreeSet};

use super::Selected;
use crate::field::Spelling;
use crate::{Error, Frame, LabelEntry, LabelTable, Result, Warning};

/// Finds the first label that an input names otherwise than an earlier one does.
#[derive(Debug, Default)]
pub(super) struct NameCheck {
    earlier: LabelTable,
    has_warned: bool,
}

impl NameCheck {
    /// With `numbers_count`, a name must keep its label too.
    pub fn add(&mut self, names: &LabelTable, numbers_count: bool) -> Option<Warning> {
        if self.has_warned {
            return None;
        }
        let renamed = self.earlier.conflict_with(names).map(|(label, theirs, ours)| {
            format!("its label {label} is {ours:.80?}, but in an earlier input {theirs:.80?}")
        });
        let renumbered = || {
            let (name, theirs, ours) = self.earlier.renumbered_in(names).filter(|_| numbers_count)?;
            Some(format!("its {name:.80?} is label {ours}, but in an earlier input {theirs}"))
        };
        let warning = renamed.or_else(renumbered).map(Warning::NamesDiffer);
        self.has_warned = warning.is_some();
        self.earlier = self.earlier.or(names);
        warning
    }
}

/// Where an input with layers has its segments.
#[derive(Debug)]
pub(super) struct Layering {
    count: u32,
    kept: LabelTable,
    /// With those that were dropped, which still hold their places.
    listed: LabelTable,
}

impl Layering {
    pub fn of(selected: &Selected) -> Option<Self> {
        let (_, count) = selected.sweep.frame.as_ref().and_then(Frame::layer_axis)?;
        let dropped = selected.names.own.filtered(|entry| entry.layer.is_some());
        Some(Self { count, kept: selected.kept.clone(), listed: selected.kept.or(&dropped) })
    }

    /// Refuses a later input that cannot be taken layer by layer with this one.
    pub fn check(&self, later: &Self) -> Result<()> {
        let sides = [self, later];
        if sides.iter().all(|side| side.listed.has_names()) {
            let spelling = Spelling::of(sides.map(|side| side.listed.names()));
            let is_by_name = sides.iter().any(|side| side.listed.has_ambiguous_values());
            let key = |name: &str, entry: &LabelEntry| match is_by_name {
                true => spelling.key(name),
                false => entry.label.to_string(),
            };
            let [ours, theirs] = sides.map(|side| {
                let mut layers = BTreeMap::<String, BTreeSet<Option<u32>>>::new();
                for (name, entry) in side.listed.named() {
                    layers.entry(key(name, entry)).or_default().insert(entry.layer);
                }
                layers
            });
            let differs = |&(name, entry): &(&str, &LabelEntry)| {
                ours.get(&key(name, entry)) != theirs.get(&key(name, entry))
            };
            if let Some((name, entry)) = sides.iter().flat_map(|side| side.kept.named()).find(differs) {
                let key = key(name, entry);
                let how = match ours.contains_key(&key) && theirs.contains_key(&key) {
                    true => "is not on the same layer in both",
                    false => "has a layer in only one",
                };
                return Err(Error::LayersDiffer(format!("{name:.80?} {how}")));
            }
        }
        match (self.count, later.count) {
            (ours, theirs) if ours == theirs => Ok(()),
            (ours, theirs) => Err(Error::LayersDiffer(format!("one has {ours} and the other {theirs}"))),
        }
    }
}
