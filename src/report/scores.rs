//! Overlaps and distances between a reference and a prediction.

use std::collections::{BTreeMap, BTreeSet};

use super::case::{Case, Heading, SectionPair, segment_pairs};
use super::content::{Column, Content, Group, LabelColumns, Value};
use super::{Report, lesions, unit_of};
use crate::base::order::Order;
use crate::base::parallel;
use crate::inputs::{LabelList, Vocabulary};
use crate::ops::{self, Overlap};
use crate::score::{self, Convention, DistanceOptions, Distances, LesionOptions, Lesions};
use crate::{Count, Field, LabelTable, Result, Sweep, Warning, formats};

/// The scores of a row, of which the first two need no distances.
const SCORES: [&str; 7] = ["dice", "iou", "hd", "hd95", "assd", "masd", "nsd"];
const OVERLAP_SCORES: usize = 2;

/// The scores of two sides that are equal.
const PERFECT: [f64; SCORES.len()] = [1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0];

/// The tolerance of `nsd`, with the [list of labels](LabelList) or the name of the union that it is for;
/// `None` is all.
pub type Tolerance = (Option<String>, f64);

/// What is scored beside each label's overlap.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ScoreOptions {
    /// Measure the distances between the boundaries, in this way.
    pub distances: Option<Convention>,
    /// The last that applies to a label counts. Without any, it is 1.
    pub tolerances: Vec<Tolerance>,
    /// The distance to give a label that one side lacks. Without it they are null.
    pub penalty: Option<f64>,
    /// Sets of labels that are also scored as one, each with its name.
    pub unions: Vec<(String, LabelList)>,
    /// Score the segments that have a name and no cell too. Where both sides are empty, they agree wholly.
    pub empty: bool,
    /// Also score lesion by lesion. Its distances give way to those here.
    pub lesions: Option<LesionOptions>,
}

/// The scores of one case.
pub struct Scores {
    pub(super) heading: Heading,
    convention: Option<Convention>,
    has_unions: bool,
    pub(super) has_lesions: bool,
    pub(super) sections: Vec<Section>,
}

pub(super) struct Section {
    pub at: Vec<i32>,
    names: LabelTable,
    unit: Option<String>,
    /// Each with the first layer of its labels.
    labels: Vec<(u32, LabelScores)>,
    /// Each has the label 1, unless neither side has any cell of it.
    pub unions: Vec<(String, LabelScores)>,
}

#[derive(Default)]
pub(super) struct LabelScores {
    overlaps: Vec<Overlap>,
    /// Of the labels that both sides have; `None` if they were not asked for.
    distances: Option<Vec<Distances>>,
    penalty: Option<f64>,
    /// Of the labels that either side has, likewise.
    lesions: Option<BTreeMap<i64, Lesions>>,
}

/// One label's scores.
pub(super) struct Scored<'a> {
    pub overlap: &'a Overlap,
    /// Its [`SCORES`], which are NaN where there is none.
    pub scores: Vec<f64>,
    pub lesions: Option<Lesions>,
}

/// The scores of a label in one section.
pub(super) struct Row<'a> {
    pub at: &'a [i32],
    pub layer: u32,
    pub name: Option<&'a str>,
    pub scored: Scored<'a>,
}

/// How many of the two sides have cells.
pub(super) fn sides_with_cells(overlap: &Overlap) -> usize {
    [overlap.a, overlap.b].into_iter().filter(|&cells| cells != Count::default()).count()
}

impl LabelScores {
    fn of(sides: &[Field; 2], distances: Option<DistanceOptions>, options: &ScoreOptions) -> Result<Self> {
        let [a, b] = sides;
        let by_lesion =
            options.lesions.clone().map(|own| LesionOptions { distances: distances.clone(), ..own });
        let (distances, lesions) = parallel::both(
            if by_lesion.is_some() { a.sweep().limits.threads } else { 1 },
            || distances.map(|options| score::distances(a.sweep(), b.sweep(), &options)).transpose(),
            || by_lesion.as_ref().map(|options| lesions::of_each_label(sides, options)).transpose(),
        );
        let overlaps = ops::compare(a.sweep(), b.sweep())?;
        Ok(Self { overlaps, distances: distances?, penalty: options.penalty, lesions: lesions? })
    }

    fn lesions_of(&self, label: i64) -> Option<Lesions> {
        Some(self.lesions.as_ref()?.get(&label).copied().unwrap_or(Lesions::none(self.distances.is_some())))
    }

    /// The same, with a row for each of these labels.
    fn with_labels(mut self, labels: impl IntoIterator<Item = i64>) -> Self {
        self.overlaps.extend(labels.into_iter().map(|label| Overlap { label, ..Overlap::default() }));
        self.overlaps.order_by_key(|overlap| overlap.label);
        self.overlaps.dedup_by_key(|overlap| overlap.label);
        self
    }

    pub fn rows(&self) -> impl Iterator<Item = Scored<'_>> {
        self.overlaps.iter().map(|overlap| {
            let lesions = self.lesions_of(overlap.label);
            if sides_with_cells(overlap) == 0 {
                let count = if self.distances.is_some() { SCORES.len() } else { OVERLAP_SCORES };
                return Scored { overlap, scores: PERFECT[..count].to_vec(), lesions };
            }
            let mut scores = vec![overlap.dice(), overlap.iou()];
            if let Some(all) = &self.distances {
                let penalty = self.penalty.unwrap_or(f64::NAN);
                scores.extend(match all.binary_search_by_key(&overlap.label, |found| found.label) {
                    Ok(index) => {
                        [all[index].hd, all[index].hd95, all[index].assd, all[index].masd, all[index].nsd]
                    }
                    Err(_) => [penalty, penalty, penalty, penalty, 0.0],
                });
            }
            Scored { overlap, scores, lesions }
        })
    }
}

impl Scores {
    /// Scores each label of either side.
    pub fn of(case: Case, options: &ScoreOptions) -> Result<Self> {
        let (heading, sections) = case.map(|pair| options.score(pair))?;
        Ok(Self {
            heading,
            convention: options.distances,
            has_unions: !options.unions.is_empty(),
            has_lesions: options.lesions.is_some(),
            sections,
        })
    }

    /// Whether the two sides have the same cells.
    pub fn is_equal(&self) -> bool {
        self.overlaps().all(Overlap::is_equal)
    }

    /// What may make the scores other than they were meant.
    pub fn warnings(&self) -> Vec<Warning> {
        let labels_in = |cells: fn(&Overlap) -> Count| -> BTreeSet<i64> {
            self.overlaps()
                .filter(|overlap| cells(overlap) != Count::default())
                .map(|overlap| overlap.label)
                .collect()
        };
        if self.overlaps().any(|overlap| sides_with_cells(overlap) == 2) {
            return Vec::new();
        }
        let [a, b] = [labels_in(|overlap| overlap.a), labels_in(|overlap| overlap.b)];
        let are_apart = !a.is_empty() && !b.is_empty() && a.is_disjoint(&b);
        if are_apart { vec![Warning::NoCommonLabel] } else { Vec::new() }
    }

    fn overlaps(&self) -> impl Iterator<Item = &Overlap> {
        self.sections.iter().flat_map(|section| &section.labels).flat_map(|(_, scores)| &scores.overlaps)
    }

    /// The rows of the labels: by layer, then by section, then by label.
    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let sections = self.sections.iter();
        let mut parts: Vec<_> =
            sections.flat_map(|section| section.labels.iter().map(move |part| (section, part))).collect();
        parts.order_by_key(|(_, (layer, _))| *layer);
        parts.into_iter().flat_map(|(Section { at, names, .. }, (layer, scores))| {
            scores.rows().map(|scored| Row {
                at,
                layer: *layer,
                name: names.name_of(scored.overlap.label),
                scored,
            })
        })
    }

    fn group(&self, last: LabelColumns, count: usize) -> Group<'_> {
        let row = move |label: Option<i64>, Row { at, layer, name, scored }: Row<'_>| {
            let Scored { overlap, scores, lesions } = scored;
            let mut row = vec![label.into(), overlap.a.into(), overlap.b.into(), overlap.both.into()];
            row.extend(scores[..OVERLAP_SCORES].iter().map(|&score| Value::from(score)));
            row.extend(last.values(name, &self.heading.section(at, layer)));
            row.extend(scores[OVERLAP_SCORES..].iter().map(|&score| Value::from(score)));
            row.extend(lesions.iter().flat_map(lesions::values));
            row
        };
        let mut group =
            Group::new(Box::new(self.rows().map(move |own| row(Some(own.scored.overlap.label), own))));
        group.shared = self.heading.members();
        group.summary = vec![("equal", self.is_equal().into())];
        if self.has_unions {
            let nothing = Overlap::default();
            let unions = self
                .sections
                .iter()
                .flat_map(|section| section.unions.iter().map(|union| (&section.at, union)));
            let rows = unions.map(|(at, (name, scores))| {
                let unscored = Scored {
                    overlap: &nothing,
                    scores: vec![f64::NAN; count],
                    lesions: scores.lesions_of(1),
                };
                let scored = scores.rows().next().unwrap_or(unscored);
                row(None, Row { at, layer: 0, name: Some(name), scored })
            });
            group.more_rows = Some(("unions", rows.collect()));
        }
        group.later.extend(self.convention.map(|convention| ("convention", convention.to_string().into())));
        if self.convention.is_some() || self.has_lesions {
            group.later.push(("unit", self.sections.last().and_then(|section| section.unit.clone()).into()));
        }
        group.newer_columns = if self.has_lesions { lesions::COLUMNS.len() } else { 0 };
        group
    }
}

impl ScoreOptions {
    fn score(&self, SectionPair { at, sides: [a, b], meaning }: SectionPair<'_>) -> Result<Section> {
        let names = a.names().without_layers().or(&b.names().without_layers());
        let flat = ops::without_cells(&a)?;
        let unit = unit_of(&flat);
        let has_layers = a.has_layers() || b.has_layers();
        let entries = || meaning.listed.named().map(|(_, entry)| entry).filter(|_| self.empty);
        let listed = || entries().map(|entry| entry.label);
        if self.distances.is_none() && self.lesions.is_none() && self.unions.is_empty() && !has_layers {
            let scores = LabelScores { overlaps: ops::compare(a, b)?, ..LabelScores::default() };
            return Ok(Section {
                at,
                names,
                unit,
                labels: vec![(0, scores.with_labels(listed()))],
                unions: Vec::new(),
            });
        }
        let spacing = flat.frame().and_then(formats::stated_spacing);
        let scores = |sides: &[Field; 2], union: Option<&str>| {
            let distances = self
                .distance_options(&meaning.names, union)?
                .map(|options| DistanceOptions { spacing: spacing.clone(), ..options });
            LabelScores::of(sides, distances, self)
        };
        let sides = hold_both(a, b)?;
        let mut unions = Vec::new();
        for (name, members) in &self.unions {
            let members = members.look_up(&meaning.names)?;
            let [a, b] = sides.each_ref().map(|side| ops::foreground(members.keep_in(side.sweep())?));
            let masks = hold_both(a?, b?)?;
            unions.push((name.clone(), scores(&masks, Some(name))?.with_labels(self.empty.then_some(1))));
        }
        let mut labels = Vec::new();
        if has_layers {
            for (label, (layer, pair)) in segment_pairs(&sides, entries())? {
                labels.push((layer, scores(&pair, None)?.with_labels([label])));
            }
        } else {
            labels.push((0, scores(&sides, None)?.with_labels(listed())));
        }
        Ok(Section { at, names, unit, labels, unions })
    }

    /// The options for the labels, or for one union.
    fn distance_options(&self, names: &Vocabulary, union: Option<&str>) -> Result<Option<DistanceOptions>> {
        let Some(convention) = self.distances else { return Ok(None) };
        let mut options = DistanceOptions { convention, ..DistanceOptions::default() };
        let mut own = None;
        for (labels, tolerance) in &self.tolerances {
            match labels.as_deref() {
                None => options.tolerance = *tolerance,
                name if name == union => own = Some(*tolerance),
                Some(name) if union.is_some() || self.unions.iter().any(|(other, _)| other == name) => {}
                Some(labels) => {
                    options.tolerances.push((labels.parse::<LabelList>()?.look_up(names)?, *tolerance))
                }
            }
        }
        options.tolerance = own.unwrap_or(options.tolerance);
        Ok(Some(options))
    }
}

/// Holds two fields, side by side, for several scores to be taken of them.
fn hold_both(a: Sweep, b: Sweep) -> Result<[Field; 2]> {
    let (a, b) = parallel::both(a.limits.threads, || a.hold(), || b.hold());
    Ok([a?, b?])
}

/// The names of the scores that these cases have, and the columns that tell their rows apart.
pub(super) fn columns_of(cases: &[Scores]) -> (&'static [&'static str], LabelColumns) {
    let count =
        if cases.iter().any(|case| case.convention.is_some()) { SCORES.len() } else { OVERLAP_SCORES };
    (&SCORES[..count], LabelColumns { has_sections: cases.iter().any(|case| case.heading.has_sections) })
}

impl<'a> Report<'a> {
    /// The report of `vlist compare`, for cases that were scored with the same options.
    pub fn scores(cases: &'a [Scores]) -> Self {
        let (scores, last) = columns_of(cases);
        let (overlaps, distances) = scores.split_at(OVERLAP_SCORES);
        let first = ["label", "a", "b", "both"].iter().chain(overlaps).map(|&name| (name, None));
        let by_lesion = lesions::COLUMNS.iter().filter(|_| cases.iter().any(|case| case.has_lesions));
        let further = distances.iter().chain(by_lesion).map(|&name| (name, None));
        let columns: Vec<Column> = first.chain(last.columns()).chain(further).collect();
        Self(Content::Lists {
            key: "labels",
            columns,
            groups: cases.iter().map(|case| case.group(last, scores.len())).collect(),
        })
    }
}
