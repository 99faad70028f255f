//! Which instances of a reference and of a prediction may pair.

use std::collections::BTreeSet;
use std::sync::mpsc::{self, Receiver};

use crate::field::Tier;
use crate::ops::{self, ComponentOptions, Connectivity, Identity, Objects};
use crate::score::{Instances, Matching};
use crate::{Result, Sweep};

/// A prediction with more than this share of its cells in a crowd of its class is taken for one of its members.
const MOSTLY: f64 = 0.5;

pub(super) struct Candidates {
    /// Each is whole, even where it overlaps another.
    wholes: Instances,
    /// `None` if that is the same.
    flattened: Option<Instances>,
    /// The predictions that are no fault if they have no partner.
    in_crowds: BTreeSet<i64>,
    /// For each side that is a raster with only one label: that, and whether it lies in several regions.
    pub sole_labels: [Option<(i64, bool)>; 2],
}

impl Candidates {
    pub fn of(sides: [Sweep; 2], objects: &[Option<Objects>; 2]) -> Result<Self> {
        if objects.iter().all(Option::is_none) && !sides.iter().any(Sweep::has_layers) {
            return Self::of_labels(sides);
        }
        let [a, b] = sides.map(ops::sheets);
        let sheets = [a?, b?];
        let mut wholes = Instances::of_sheets(&sheets)?;
        let [a, b] = [0, 1].map(|side| ops::flatten_sheets(&sheets[side], objects[side].as_ref())?.hold());
        let flat = [a?, b?];
        let flattened = Some(Instances::of(flat[0].sweep(), flat[1].sweep())?);
        let sole_label = |side: usize| match (&objects[side], wholes.labels(side)) {
            (None, &[label]) => is_parted(flat[side].sweep()).map(|parted| Some((label, parted))),
            _ => Ok(None),
        };
        let sole_labels = [sole_label(0)?, sole_label(1)?];

        let identity = |side: usize, label: i64| objects[side].as_ref()?.by_label.get(&label);
        let is_crowd =
            |side, label| identity(side, label).is_some_and(|object: &Identity| object.about.is_crowd);
        let are_alike =
            |[a, b]: [i64; 2]| identity(0, a).zip(identity(1, b)).is_none_or(|(a, b)| a.class == b.class);
        let is_member =
            |&(pair, share): &([i64; 2], f64)| share > MOSTLY && is_crowd(0, pair[0]) && are_alike(pair);
        let in_crowds = wholes.shares().filter(is_member).map(|([_, member], _)| member).collect();
        wholes.retain(|side, label| !is_crowd(side, label), are_alike);
        Ok(Self { wholes, flattened, in_crowds, sole_labels })
    }

    /// Both sides stream.
    fn of_labels(sides: [Sweep; 2]) -> Result<Self> {
        let dimensions = sides[0].dimensions();
        let limits = sides[0].limits;
        let [(a, ours), (b, theirs)] = sides.map(copied_while_one_label);
        let wholes = Instances::of(a, b)?;
        let sole_label = |side: usize, copy: Receiver<Tier>| {
            let &[label] = wholes.labels(side) else { return Ok(None) };
            let tiers: Vec<_> = copy.try_iter().map(Ok).collect();
            is_parted(Sweep::new(dimensions, limits, tiers.into_iter())).map(|parted| Some((label, parted)))
        };
        let sole_labels = [sole_label(0, ours)?, sole_label(1, theirs)?];
        Ok(Self { wholes, flattened: None, in_crowds: BTreeSet::new(), sole_labels })
    }

    pub fn matched(&self, least_iou: f64) -> Result<Matching> {
        let mut found = self.wholes.matched(least_iou)?;
        found.spurious.retain(|label| !self.in_crowds.contains(label));
        Ok(found)
    }

    /// The instances as they are once each cell has one.
    pub fn flattened(&self) -> &Instances {
        self.flattened.as_ref().unwrap_or(&self.wholes)
    }
}

/// The same field, and a copy of its tiers that ends where a second label shows.
fn copied_while_one_label(sweep: Sweep) -> (Sweep, Receiver<Tier>) {
    let (sender, copy) = mpsc::channel();
    let mut sender = Some(sender);
    let mut first = None;
    let watched = sweep.watch(move |tier| {
        let (Some(Ok(tier)), Some(open)) = (tier, &sender) else { return };
        let mut labels = tier.section.changes().iter().map(|change| change.value).filter(|&label| label != 0);
        if labels.any(|label| *first.get_or_insert(label) != label) || open.send(tier.clone()).is_err() {
            sender = None;
        }
    });
    (watched, copy)
}

fn is_parted(mask: Sweep) -> Result<bool> {
    let options = ComponentOptions { connectivity: Connectivity::Full, ..ComponentOptions::default() };
    Ok(ops::components(mask, &options)?.labels().len() > 1)
}
