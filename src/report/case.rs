//! A reference and a prediction.

use std::collections::BTreeMap;

use super::content::Members;
use crate::formats::Input;
use crate::inputs::{Gathered, Gathering, Ignored, LabelList, Purpose, Selected, Selection, Vocabulary};
use crate::ops::{self, Objects, Separate};
use crate::{Field, Frame, LabelEntry, LabelTable, Result, Sweep};

/// Two fields on one grid, of which the first is the reference. Each section along their channel axes is scored
/// by itself. Segments are paired on whichever layers they lie.
#[derive(Debug)]
pub struct Case {
    name: Option<String>,
    sides: [Sweep; 2],
    /// As the axes are named without that of layers.
    separate: Separate,
    /// `None` until the same segments have the same labels.
    meaning: Option<Meaning>,
    /// That of the reference before any slice was taken.
    pub(super) grid: Option<Frame>,
}

/// What the labels of a case stand for.
#[derive(Debug, Default)]
pub(super) struct Meaning {
    /// The names that options may use.
    pub names: Vocabulary,
    /// The segments that were asked for, with or without cells.
    pub listed: LabelTable,
    pub objects: [Option<Objects>; 2],
    is_by_name: bool,
}

/// The reference and the prediction at one coordinate of each separate axis. Either may have layers, as its last
/// axis.
pub(super) struct SectionPair<'a> {
    pub at: Vec<i32>,
    pub sides: [Sweep; 2],
    pub meaning: &'a Meaning,
}

/// What a report says of a case as a whole.
#[derive(Clone, Debug)]
pub(super) struct Heading {
    pub name: Option<String>,
    pub has_sections: bool,
    pub is_by_name: bool,
    has_layers: bool,
}

impl Heading {
    pub fn members(&self) -> Members {
        self.name.iter().map(|name| ("case", name.clone().into())).collect()
    }

    /// What a row has for its `section`.
    pub fn section(&self, at: &[i32], layer: u32) -> Vec<i32> {
        at.iter().copied().chain(self.has_layers.then_some(layer as i32)).collect()
    }
}

impl Case {
    /// The fields are taken by index: [`align`](ops::align) them first.
    pub fn new(reference: Sweep, prediction: Sweep) -> Self {
        let separate = Separate::of(&reference).without_layers(&reference.kinds());
        Self { name: None, separate, sides: [reference, prediction], meaning: None, grid: None }
    }

    /// The first two of inputs that were gathered for [`Purpose::Scores`] or [`Purpose::Instances`]. A reference
    /// alone gets an empty prediction.
    pub fn gathered(gathered: Gathered) -> Result<Self> {
        let mut fields = gathered.fields.into_iter();
        let a = fields.next().ok_or_else(|| crate::Error::Invalid("there is no input".into()))?;
        let b = fields.next().map_or_else(|| a.emptied(), Ok)?;
        let separate_in = |side: &Selected| side.separate.without_layers(&side.sweep.kinds());
        let separate = separate_in(&b).and(separate_in(&a));
        let mut meaning = Meaning { is_by_name: gathered.is_by_name, ..Meaning::default() };
        if !gathered.has_masks {
            meaning.listed = a.kept.named().chain(b.kept.named()).map(|(_, entry)| entry.clone()).collect();
            meaning.names = a.names;
            meaning.names.own = meaning.names.own.without_layers().or(&b.names.own.without_layers());
        }
        meaning.objects = [a.objects, b.objects];
        Ok(Self { name: None, sides: [a.sweep, b.sweep], separate, meaning: Some(meaning), grid: a.grid })
    }

    /// The same case, whose rows have this name.
    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// The name of its rows.
    pub(crate) fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// The same case, with these axes of the reference separate too.
    pub fn in_sections(self, separate: Separate) -> Self {
        let separate = separate.without_layers(&self.sides[0].kinds());
        Self { separate: separate.and(self.separate), ..self }
    }

    /// The same case, with background on both sides where the reference has these labels.
    pub fn ignoring(self, labels: &LabelList) -> Result<Self> {
        let (Self { sides: [reference, prediction], name, separate, grid, .. }, mut meaning) =
            self.settled()?;
        let labels = labels.look_up(&meaning.names)?;
        meaning.listed = meaning.listed.filtered(|entry| !labels.contains(entry.label, None));
        let reference = reference.hold()?;
        let ignored = Ignored::new(&labels, &reference)?;
        let sides = [ignored.leave_out(reference.sweep())?, ignored.leave_out(prediction)?];
        Ok(Self { name, sides, separate, meaning: Some(meaning), grid })
    }

    /// The same case, and its two sides in memory. The same segments have the same labels, and any layers come last.
    pub(super) fn held(self) -> Result<(Self, [Field; 2])> {
        let (Self { sides, name, separate, grid, .. }, meaning) = self.settled()?;
        let [a, b] = sides.map(|side| ops::with_layers_last(side)?.hold());
        let held = [a?, b?];
        Ok((
            Self { name, sides: held.each_ref().map(Field::sweep), separate, meaning: Some(meaning), grid },
            held,
        ))
    }

    fn settled(mut self) -> Result<(Self, Meaning)> {
        if let Some(meaning) = self.meaning.take() {
            return Ok((self, meaning));
        }
        let [a, b] = &self.sides;
        if !a.has_layers() && !b.has_layers() {
            let names = a.names().or(&b.names()).into();
            let meaning = Meaning { names, listed: a.table().or(&b.table()), ..Meaning::default() };
            return Ok((self, meaning));
        }
        let inputs = self.sides.map(|side| {
            let options = crate::formats::ReadOptions { limits: side.limits, ..Default::default() };
            Ok((Input::of_sweep(side, &options), Selection::default()))
        });
        let gathering = Gathering { ignore_geometry: true, ..Gathering::new(Purpose::Scores) };
        Self { name: self.name, separate: self.separate, ..Self::gathered(gathering.gather(inputs)?)? }
            .settled()
    }

    /// What `work` makes of each pair of sections.
    pub(super) fn map<T>(
        self,
        mut work: impl FnMut(SectionPair<'_>) -> Result<T>,
    ) -> Result<(Heading, Vec<T>)> {
        let (Self { name, sides, separate, .. }, meaning) = self.settled()?;
        // The layers that keep objects apart are none of the user's.
        let has_layers = (0..2).any(|side| sides[side].has_layers() && meaning.objects[side].is_none());
        let has_sections = has_layers || !separate.is_empty();
        let [reference, prediction] = sides.map(ops::with_layers_last);
        let results = separate.pairs(reference?, prediction?)?.map(|pair| {
            let [a, b] = pair?;
            work(SectionPair { at: a.at, sides: [a.sweep, b.sweep], meaning: &meaning })
        });
        let heading = Heading { name, has_sections, is_by_name: meaning.is_by_name, has_layers };
        Ok((heading, results.collect::<Result<_>>()?))
    }
}

/// For each segment, its first layer in the reference or else in the prediction, and its cells in both. Those that are
/// `listed` are there even if they have no cell.
pub(super) fn segment_pairs<'a>(
    sides: &[Field; 2],
    listed: impl IntoIterator<Item = &'a LabelEntry>,
) -> Result<BTreeMap<i64, (u32, [Field; 2])>> {
    let [a, b] = sides.each_ref().map(|side| ops::without_cells(&side.sweep())?.hold());
    let nothing = [a?, b?];
    let mut pairs = BTreeMap::new();
    for (side, field) in sides.iter().enumerate() {
        for segment in ops::segments_by_label(field.sweep())? {
            let (layer, pair) = pairs.entry(segment.number).or_insert_with(|| (None, nothing.clone()));
            *layer = layer.or(segment.layer);
            pair[side] = segment.field;
        }
    }
    for entry in listed {
        pairs.entry(entry.label).or_insert_with(|| (entry.layer, nothing.clone()));
    }
    Ok(pairs.into_iter().map(|(label, (layer, pair))| (label, (layer.unwrap_or(0), pair))).collect())
}
