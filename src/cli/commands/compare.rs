//! `compare`.

use std::path::PathBuf;

use crate::inputs::LabelList;
use crate::ops::{self, Overlap};
use crate::score::{self, Convention, DistanceOptions};
use crate::{Field, LabelTable, Sweep, formats};
use anyhow::{Result, bail};
use clap::{Args, ValueHint};

use super::summary;
use crate::cli::Context;
use crate::cli::cases::{Case, Cases, SectionPair};
use crate::cli::failure::{self, FieldsDiffer};
use crate::cli::format::Reports;
use crate::cli::output::Output;
use crate::cli::report::{Column, Group, LabelColumns, Report, Value};
use crate::cli::values::{self, List, Parsed, choice};

const CONVENTIONS: [(&str, Convention); 3] =
    [("deepmind", Convention::DeepMind), ("medpy", Convention::MedPy), ("monai", Convention::Monai)];

/// The scores of a row, of which the first two need no distances.
pub const SCORES: [&str; 7] = ["dice", "iou", "hd", "hd95", "assd", "masd", "nsd"];
const OVERLAP_SCORES: usize = 2;

/// A tolerance, and the labels or the union that it is for.
type Tolerance = (Option<String>, f64);

#[derive(Args)]
pub struct Compare {
    /// End with status 1 if the fields differ
    #[arg(long)]
    check: bool,
    /// Also measure the distances between the boundaries: hd, hd95, assd, masd and nsd
    #[arg(long)]
    distances: bool,
    /// Whose distances to reproduce [default: deepmind]
    #[arg(long, value_name = "TOOL", requires = "distances", value_parser = choice(&CONVENTIONS))]
    convention: Option<Convention>,
    /// The tolerance of nsd in world units, for all labels and for some, as in 2,liver=5 [default: 1]
    #[arg(long, value_name = "T,LABEL=T,..", requires = "distances", value_parser = tolerances)]
    tolerance: Vec<List<Tolerance>>,
    /// The distances of a label that only one side has [default: null]
    #[arg(long, value_name = "D", requires = "distances", value_parser = values::distance)]
    penalty: Option<f64>,
    /// Also score these labels as one, as in whole=1-3; it may repeat
    #[arg(long, value_name = "NAME=LABELS", value_parser = union)]
    union: Vec<(String, LabelList)>,
    /// Also write each label's mean scores over all cases, as .json or .csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    summary: Option<PathBuf>,
    #[command(flatten)]
    cases: Cases,
    #[command(flatten)]
    output: Output<Reports>,
}

fn tolerances(text: &str) -> Parsed<List<Tolerance>> {
    values::list(text, |item| match item.rsplit_once('=') {
        Some((labels, tolerance)) => Ok((Some(labels.into()), values::distance(tolerance)?)),
        None => Ok((None, values::distance(item)?)),
    })
}

fn union(text: &str) -> Parsed<(String, LabelList)> {
    let (name, labels) = text.split_once('=').ok_or_else(|| format!("'{text}' is not NAME=LABELS"))?;
    Ok((name.into(), values::parsed(labels)?))
}

/// The scores of one case.
pub struct Scored {
    unit: Option<String>,
    pub sections: Vec<ScoredSection>,
}

pub struct ScoredSection {
    pub at: Vec<i32>,
    pub names: LabelTable,
    pub labels: Scores,
    /// Each has the label 1, unless neither side has any cell of it.
    pub unions: Vec<(String, Scores)>,
}

/// The scores of some labels.
pub struct Scores {
    overlaps: Vec<Overlap>,
    /// Of the labels that both sides have; `None` if they were not asked for.
    distances: Option<Vec<score::Distances>>,
    penalty: Option<f64>,
}

impl Scores {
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

impl Compare {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?.single()?;
        let summary_target = self.summary.as_deref().map(|path| target.beside_report(path)).transpose()?;
        let outcome = self.cases.map(context, |case| self.score(case))?;
        if outcome.results.is_empty() {
            return outcome.status;
        }
        let cases = &outcome.results;
        let last = LabelColumns { has_sections: cases.iter().any(|case| case.has_sections) };
        let write_report = || {
            let groups = cases.iter().map(|case| self.group(case, last)).collect();
            target.write_report(Report::Lists { key: "labels", columns: self.columns(last), groups })
        };
        let written = match summary_target {
            Some(summary_target) => {
                let summary = summary::of(cases, self.score_names(), last, context);
                summary_target.write_report_with(summary, write_report)
            }
            None => write_report(),
        };
        // The verdict stands even if nobody reads the report.
        let is_verdict_due = self.check
            && outcome.status.is_ok()
            && written.as_ref().err().is_none_or(failure::is_closed_pipe);
        if is_verdict_due && !cases.iter().all(|case| is_equal(&case.result)) {
            return Err(FieldsDiffer.into());
        }
        outcome.status.and(written)
    }

    fn score(&self, pairs: &mut dyn Iterator<Item = Result<SectionPair>>) -> Result<Scored> {
        let mut scored = Scored { unit: None, sections: Vec::new() };
        for pair in pairs {
            let SectionPair { at, sides: [a, b], names } = pair?;
            scored.unit = super::measure::unit_of(&a);
            let options = self.distance_options(&a, &names, None)?;
            if options.is_none() && self.union.is_empty() {
                let labels = Scores { overlaps: ops::compare(a, b)?, distances: None, penalty: None };
                scored.sections.push(ScoredSection { at, names, labels, unions: Vec::new() });
                continue;
            }
            let sides = hold_both(a, b)?;
            let mut unions = Vec::new();
            for (name, members) in &self.union {
                let members = members.resolve(&names)?;
                let masks =
                    hold_both(members.mask_of(sides[0].sweep())?, members.mask_of(sides[1].sweep())?)?;
                let options = self.distance_options(&sides[0].sweep(), &names, Some(name))?;
                unions.push((name.clone(), self.scores(&masks, options)?));
            }
            scored.sections.push(ScoredSection { at, names, labels: self.scores(&sides, options)?, unions });
        }
        Ok(scored)
    }

    fn scores(&self, [a, b]: &[Field; 2], options: Option<DistanceOptions>) -> Result<Scores> {
        let distances = options.map(|options| score::distances(a.sweep(), b.sweep(), &options)).transpose();
        let distances = match distances.map_err(anyhow::Error::from) {
            Err(error) if failure::is_about_dimensions(&error) && a.dimensions() > 2 => {
                bail!(
                    "{error}\n  Take each section by itself with --each, as in --each time, or one with --slice."
                )
            }
            distances => distances?,
        };
        Ok(Scores { overlaps: ops::compare(a.sweep(), b.sweep())?, distances, penalty: self.penalty })
    }

    /// The options for the labels, or for one union.
    fn distance_options(
        &self,
        reference: &Sweep,
        names: &LabelTable,
        union: Option<&str>,
    ) -> Result<Option<DistanceOptions>> {
        let mut options = DistanceOptions::default();
        options.convention = self.convention.unwrap_or_default();
        options.spacing = reference.frame().and_then(formats::stated_spacing);
        let mut own = None;
        for (labels, tolerance) in self.tolerance.iter().flatten() {
            match labels.as_deref() {
                None => options.tolerance = *tolerance,
                name if name == union => own = Some(*tolerance),
                Some(name) if union.is_some() || self.union.iter().any(|(other, _)| other == name) => {}
                Some(labels) => {
                    options.tolerances.push((labels.parse::<LabelList>()?.resolve(names)?, *tolerance))
                }
            }
        }
        options.tolerance = own.unwrap_or(options.tolerance);
        Ok(self.distances.then_some(options))
    }

    fn score_names(&self) -> &'static [&'static str] {
        if self.distances { &SCORES } else { &SCORES[..OVERLAP_SCORES] }
    }

    fn columns(&self, last: LabelColumns) -> Vec<Column> {
        let (overlaps, distances) = self.score_names().split_at(OVERLAP_SCORES);
        let first = ["label", "a", "b", "both"].iter().chain(overlaps).map(|&name| (name, None));
        first.chain(last.columns()).chain(distances.iter().map(|&name| (name, None))).collect()
    }

    fn group<'a>(&self, case: &'a Case<Scored>, last: LabelColumns) -> Group<'a> {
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
        let sections = case.result.sections.iter();
        let labels = sections.clone().flat_map(move |ScoredSection { at, names, labels, .. }| {
            labels
                .rows()
                .map(move |scores| row(Some(scores.0.label), names.name_of(scores.0.label), at, scores))
        });
        let mut group = Group::new(Box::new(labels));
        group.shared = case.members();
        group.summary = vec![("equal", is_equal(&case.result).into())];
        if !self.union.is_empty() {
            let nothing = Overlap::default();
            let no_scores = || (&nothing, vec![f64::NAN; self.score_names().len()]);
            let unions = sections.flat_map(|section| section.unions.iter().map(|union| (&section.at, union)));
            let rows = unions.map(|(at, (name, scores))| {
                row(None, Some(name), at, scores.rows().next().unwrap_or_else(no_scores))
            });
            group.more_rows = Some(("unions", rows.collect()));
        }
        if self.distances {
            let chosen = self.convention.unwrap_or_default();
            let name =
                CONVENTIONS.iter().find(|&&(_, convention)| convention == chosen).map(|&(name, _)| name);
            group.later = vec![("convention", name.into()), ("unit", case.result.unit.clone().into())];
        }
        group
    }
}

fn is_equal(scored: &Scored) -> bool {
    scored.sections.iter().flat_map(|section| &section.labels.overlaps).all(Overlap::is_equal)
}

/// Holds two fields, side by side, for several scores to be taken of them.
fn hold_both(a: Sweep, b: Sweep) -> Result<[Field; 2]> {
    std::thread::scope(|scope| {
        let b = scope.spawn(|| b.hold());
        Ok([a.hold()?, b.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?])
    })
}
