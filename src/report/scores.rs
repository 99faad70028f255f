//! Overlaps and distances between a reference and a prediction.

use super::case::{Case, Heading, SectionPair};
use super::content::{Column, Content, Group, LabelColumns, Value};
use super::{Report, unit_of};
use crate::inputs::LabelList;
use crate::ops::{self, Overlap};
use crate::score::{self, Convention, DistanceOptions, Distances};
use crate::{Field, LabelTable, Result, Sweep, formats, parallel};

/// The scores of a row, of which the first two need no distances.
const SCORES: [&str; 7] = ["dice", "iou", "hd", "hd95", "assd", "masd", "nsd"];
const OVERLAP_SCORES: usize = 2;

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
    /// The distances of a label that only one side has. Without it they are null.
    pub penalty: Option<f64>,
    /// Sets of labels that are also scored as one, each with its name.
    pub unions: Vec<(String, LabelList)>,
}

/// The scores of one case.
pub struct Scores {
    pub(super) heading: Heading,
    convention: Option<Convention>,
    has_unions: bool,
    pub(super) sections: Vec<Section>,
}

pub(super) struct Section {
    pub at: Vec<i32>,
    pub names: LabelTable,
    unit: Option<String>,
    pub labels: LabelScores,
    /// Each has the label 1, unless neither side has any cell of it.
    pub unions: Vec<(String, LabelScores)>,
}

pub(super) struct LabelScores {
    overlaps: Vec<Overlap>,
    /// Of the labels that both sides have; `None` if they were not asked for.
    distances: Option<Vec<Distances>>,
    penalty: Option<f64>,
}

impl LabelScores {
    fn of([a, b]: &[Field; 2], distances: Option<DistanceOptions>, penalty: Option<f64>) -> Result<Self> {
        let distances =
            distances.map(|options| score::distances(a.sweep(), b.sweep(), &options)).transpose()?;
        Ok(Self { overlaps: ops::compare(a.sweep(), b.sweep())?, distances, penalty })
    }

    /// Each label's overlap, and its [`SCORES`], which are NaN where there is none.
    pub fn rows(&self) -> impl Iterator<Item = (&Overlap, Vec<f64>)> {
        self.overlaps.iter().map(|overlap| {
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
            (overlap, scores)
        })
    }
}

impl Scores {
    /// Scores each label of either side.
    pub fn of(case: Case, options: &ScoreOptions) -> Result<Self> {
        let (heading, sections) = case.map(|pair| options.score(pair))?;
        Ok(Self { heading, convention: options.distances, has_unions: !options.unions.is_empty(), sections })
    }

    /// Whether the two sides have the same cells.
    pub fn is_equal(&self) -> bool {
        self.sections.iter().flat_map(|section| &section.labels.overlaps).all(Overlap::is_equal)
    }

    fn group(&self, last: LabelColumns, count: usize) -> Group<'_> {
        let row = move |label: Option<i64>,
                        name: Option<&str>,
                        at: &[i32],
                        (overlap, scores): (&Overlap, Vec<f64>)| {
            let mut row = vec![label.into(), overlap.a.into(), overlap.b.into(), overlap.both.into()];
            row.extend(scores[..OVERLAP_SCORES].iter().map(|&score| Value::from(score)));
            row.extend(last.values(name, at));
            row.extend(scores[OVERLAP_SCORES..].iter().map(|&score| Value::from(score)));
            row
        };
        let labels = self.sections.iter().flat_map(move |Section { at, names, labels, .. }| {
            labels
                .rows()
                .map(move |scores| row(Some(scores.0.label), names.name_of(scores.0.label), at, scores))
        });
        let mut group = Group::new(Box::new(labels));
        group.shared = self.heading.members();
        group.summary = vec![("equal", self.is_equal().into())];
        if self.has_unions {
            let nothing = Overlap::default();
            let no_scores = || (&nothing, vec![f64::NAN; count]);
            let unions = self
                .sections
                .iter()
                .flat_map(|section| section.unions.iter().map(|union| (&section.at, union)));
            let rows = unions.map(|(at, (name, scores))| {
                row(None, Some(name), at, scores.rows().next().unwrap_or_else(no_scores))
            });
            group.more_rows = Some(("unions", rows.collect()));
        }
        if let Some(convention) = self.convention {
            let unit = self.sections.last().and_then(|section| section.unit.clone());
            group.later = vec![("convention", convention.to_string().into()), ("unit", unit.into())];
        }
        group
    }
}

impl ScoreOptions {
    fn score(&self, SectionPair { at, sides: [a, b], names }: SectionPair) -> Result<Section> {
        let unit = unit_of(&a);
        if self.distances.is_none() && self.unions.is_empty() {
            let labels = LabelScores { overlaps: ops::compare(a, b)?, distances: None, penalty: None };
            return Ok(Section { at, names, unit, labels, unions: Vec::new() });
        }
        let spacing = a.frame().and_then(formats::stated_spacing);
        let scores = |sides: &[Field; 2], union: Option<&str>| {
            let distances = self
                .distance_options(&names, union)?
                .map(|options| DistanceOptions { spacing: spacing.clone(), ..options });
            LabelScores::of(sides, distances, self.penalty)
        };
        let sides = hold_both(a, b)?;
        let mut unions = Vec::new();
        for (name, members) in &self.unions {
            let members = members.resolve(&names)?;
            let masks = hold_both(members.mask_of(sides[0].sweep())?, members.mask_of(sides[1].sweep())?)?;
            unions.push((name.clone(), scores(&masks, Some(name))?));
        }
        Ok(Section { labels: scores(&sides, None)?, at, names, unit, unions })
    }

    /// The options for the labels, or for one union.
    fn distance_options(&self, names: &LabelTable, union: Option<&str>) -> Result<Option<DistanceOptions>> {
        let Some(convention) = self.distances else { return Ok(None) };
        let mut options = DistanceOptions { convention, ..DistanceOptions::default() };
        let mut own = None;
        for (labels, tolerance) in &self.tolerances {
            match labels.as_deref() {
                None => options.tolerance = *tolerance,
                name if name == union => own = Some(*tolerance),
                Some(name) if union.is_some() || self.unions.iter().any(|(other, _)| other == name) => {}
                Some(labels) => {
                    options.tolerances.push((labels.parse::<LabelList>()?.resolve(names)?, *tolerance))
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
        let columns: Vec<Column> =
            first.chain(last.columns()).chain(distances.iter().map(|&name| (name, None))).collect();
        Self(Content::Lists {
            key: "labels",
            columns,
            groups: cases.iter().map(|case| case.group(last, scores.len())).collect(),
        })
    }
}
