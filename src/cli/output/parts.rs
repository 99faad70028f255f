//! The parts of a result whose name has a place for the label.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::target::{Target, refuse_collisions};
use super::template::{LABEL, LABEL_NAME};
use crate::cli::input::reading::Reading;
use crate::inputs::{Selected, Selection};
use crate::ops::{self, Objects, Segment};
use crate::{Field, LabelEntry, Sweep};

impl Target<'_> {
    pub fn splits(&self) -> bool {
        self.has(LABEL) || self.has(LABEL_NAME)
    }

    /// The same target, for a command that only converts: `--binary` makes a mask of each part.
    pub fn converting(mut self, reading: &Reading) -> Self {
        let selection = reading.selection(1);
        self.splitting.makes_masks = self.splits() && selection.binary && !selection.invert;
        self
    }

    /// What to take of an input, so that its segments can be told apart and have their numbers.
    pub fn selection_before_split(&self, selection: Selection) -> Selection {
        let binary = selection.binary && !self.splitting.makes_masks;
        Selection { numbers_segments: self.has(LABEL), binary, ..selection }
    }

    /// Writes a field, or if the name has a place for the label, each of its segments.
    pub fn for_each_label(
        &self,
        sweep: Sweep,
        mut write: impl FnMut(Sweep, &Target<'_>) -> Result<()>,
    ) -> Result<()> {
        if !self.splits() {
            return write(sweep, self);
        }
        let segments = self.segments_of(sweep)?;
        let label_of = |segment: &Segment| if self.has(LABEL) { segment.number } else { segment.entry.label };
        let targets = self
            .of_labels(segments.iter().map(|segment| (label_of(segment), segment.entry.name.as_deref())))?;
        for (segment, target) in segments.into_iter().zip(&targets) {
            let label = if self.splitting.makes_masks { 1 } else { label_of(&segment) };
            write(labelled(segment, label)?, target)?;
        }
        Ok(())
    }

    /// The same for an input as it was read. Objects are split by their classes.
    pub fn for_each_part(
        &self,
        field: Selected,
        mut write: impl FnMut(Selected, &Target<'_>) -> Result<()>,
    ) -> Result<()> {
        if !self.splits() {
            return write(field, self);
        }
        let Selected { sweep, separate, grid, objects, .. } = field;
        let part = |sweep, separate| Selected {
            separate,
            grid: grid.clone(),
            objects: objects.clone(),
            ..Selected::of(sweep)
        };
        let Some(objects) = objects.as_ref() else {
            let separate = separate.without_layers(&sweep.kinds());
            return self.for_each_label(sweep, |sweep, target| write(part(sweep, separate), target));
        };
        let field = sweep.hold()?;
        let classes = self.members_of_classes(objects, &field)?;
        let targets = self.of_labels(classes.keys().map(|&class| (class, objects.classes.name_of(class))))?;
        classes.values().zip(&targets).try_for_each(|(members, target)| {
            let members = members.clone();
            let sweep =
                field.sweep().map_labels(move |label| if members.contains(&label) { label } else { 0 });
            write(part(sweep, separate), target)
        })
    }

    fn segments_of(&self, sweep: Sweep) -> Result<Vec<Segment>> {
        if !self.splitting.takes_empty {
            return Ok(ops::segments(sweep)?);
        }
        let field = sweep.hold()?;
        Ok([ops::segments(field.sweep())?, ops::empty_segments(&field)?].concat())
    }

    fn members_of_classes(&self, objects: &Objects, field: &Field) -> Result<BTreeMap<i64, BTreeSet<i64>>> {
        let listed = objects.classes.named().filter(|_| self.splitting.takes_empty);
        let mut classes: BTreeMap<_, _> = listed.map(|(_, entry)| (entry.label, BTreeSet::new())).collect();
        for label in field.labels()? {
            classes.entry(objects.by_label[&label].class).or_default().insert(label);
        }
        Ok(classes)
    }

    /// The targets of some labels with their names, unless two would be the same.
    fn of_labels<'n>(&self, labels: impl Iterator<Item = (i64, Option<&'n str>)>) -> Result<Vec<Self>> {
        let target_of = |(label, name): (i64, Option<&str>)| {
            let number = label.to_string();
            let target = self
                .filled(LABEL, &number)
                .filled(LABEL_NAME, name.map_or(number.clone(), crate::tasks::common::files::safe_name));
            (number, target)
        };
        let (numbers, targets): (Vec<_>, Vec<_>) = labels.map(target_of).unzip();
        refuse_collisions("labels", numbers.into_iter().zip(&targets))?;
        if targets.is_empty() {
            self.context.console.warn_about(&self.name(), "there is no label, so nothing was written".into());
        }
        Ok(targets)
    }
}

/// The cells of one segment under this label, and with a table of its entry alone.
fn labelled(Segment { field, entry, .. }: Segment, label: i64) -> Result<Sweep> {
    /// Starting threads takes longer than writing a file of fewer cells.
    const THREAD_CELLS: f64 = 1e6;
    let cells = field.frame().map(|frame| frame.shape().iter().copied().map(f64::from).product::<f64>());
    let mut limits = field.sweep().limits();
    if cells.is_some_and(|cells| cells < THREAD_CELLS) {
        limits.threads = 1;
    }
    let field = field.with_limits(limits);
    let own = field.sweep().table().entries().first().map(|own| LabelEntry { label, ..own.clone() });
    let sweep = match label {
        _ if label == entry.label => field.sweep(),
        1 => ops::binary(field.sweep()),
        _ => ops::relabel(field.sweep(), &[(entry.label..=entry.label, label)])?,
    };
    Ok(sweep.with_labels(own.into_iter().collect()))
}
