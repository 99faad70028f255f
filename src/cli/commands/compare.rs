//! `compare`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{Args, ValueHint};

use crate::Error;
use crate::cli::Context;
use crate::cli::input::cases::{Cases, Scoring};
use crate::cli::output::Output;
use crate::cli::output::format::Reports;
use crate::cli::process::batch::Outcome;
use crate::cli::process::failure::{self, FieldsDiffer};
use crate::cli::values::{self, List, Parsed, choice};
use crate::inputs::{LabelList, Purpose};
use crate::report::{Case, Report, ScoreOptions, Scores, Tolerance};
use crate::score::Convention;

#[derive(Args)]
pub struct Compare {
    /// End with status 1 if the fields differ
    #[arg(long)]
    check: bool,
    /// Add hd, hd95, assd, masd and nsd
    ///
    /// They measure the distances between the two boundaries.
    #[arg(long)]
    distances: bool,
    /// Whose distances to reproduce [default: deepmind]
    #[arg(long, value_name = "TOOL", requires = "distances", value_parser = choice(Convention::NAMES))]
    convention: Option<Convention>,
    /// That of nsd, such as 2 or 2,liver=5 [default: 1]
    ///
    /// It is in the unit of the spacing, for all labels and for some.
    #[arg(long, value_name = "T,..", requires = "distances", value_parser = tolerances)]
    tolerance: Vec<List<Tolerance>>,
    /// The distances of a label that only one side has [default: null]
    #[arg(long, value_name = "D", requires = "distances", value_parser = values::distance)]
    penalty: Option<f64>,
    /// Also score some labels as one, such as whole=1-3
    ///
    /// It may be given several times.
    #[arg(long, value_name = "NAME=LIST", value_parser = union)]
    union: Vec<(String, LabelList)>,
    /// Also write the means over all cases
    ///
    /// There is a row for each label, as .json or .csv.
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
    let (name, labels) = text.split_once('=').ok_or_else(|| format!("'{text}' is not NAME=LIST"))?;
    Ok((name.into(), values::parsed(labels)?))
}

impl Compare {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target_of_rows(context)?.single()?;
        let summary = self.summary.as_deref().map(|path| target.beside_report(path)).transpose()?;
        let options = ScoreOptions {
            distances: self.distances.then(|| self.convention.unwrap_or_default()),
            tolerances: self.tolerance.concat(),
            penalty: self.penalty,
            unions: self.unions(context)?,
            empty: self.output.empty,
        };
        let looks_up_names = options.unions.iter().any(|(_, members)| members.has_names())
            || options.tolerances.iter().any(|(labels, _)| labels.is_some());
        let work = |case| score(case, &options).map(|scores| (scores.warnings(), scores));
        let scoring = Scoring { purpose: Purpose::Scores, looks_up_names, work: &work };
        let Outcome { results: cases, status } = self.cases.map(context, &scoring)?;
        if let Some(warning) = Scores::names_that_differ(&cases) {
            context.console.warn(format_args!("{warning}; --by-name pools the cases by name"));
        }
        if cases.is_empty() {
            return status;
        }
        let write_scores = || target.write_report(Report::scores(&cases));
        let written = match summary {
            Some(summary) => summary.write_report_with(means(&cases, context), write_scores),
            None => write_scores(),
        };
        // The verdict stands even if nobody reads the report.
        let is_verdict_due =
            self.check && status.is_ok() && written.as_ref().err().is_none_or(failure::is_closed_pipe);
        if is_verdict_due && !cases.iter().all(Scores::is_equal) {
            return Err(FieldsDiffer.into());
        }
        status.and(written)
    }

    /// Those of `--union`, after nnU-Net's regions.
    fn unions(&self, context: &Context) -> Result<Vec<(String, LabelList)>> {
        let regions_of = |number| -> Result<_> {
            let names = self.cases.names(number)?.filter(|_| !self.cases.are_masks());
            Ok(names.map(|names| names.regions).unwrap_or_default())
        };
        let regions = regions_of(1)?;
        if regions.is_empty() && !regions_of(2)?.is_empty() {
            context
                .console
                .warn("nnU-Net's regions are not scored, since --names is aimed at @2; leave that out");
        }
        let is_new = |(name, _): &(String, Vec<i64>)| self.union.iter().all(|(given, _)| given != name);
        let regions = regions.into_iter().filter(is_new);
        Ok(regions
            .map(|(name, labels)| (name, LabelList::of_labels(&labels)))
            .chain(self.union.clone())
            .collect())
    }
}

fn score(case: Case, options: &ScoreOptions) -> Result<Scores> {
    match Scores::of(case, options) {
        Err(error @ Error::Dimensions { found: 3.., .. }) if options.distances.is_some() => {
            bail!(
                "{error}\n  Take each section by itself with --each, as in --each time, or one with --slice."
            )
        }
        scores => Ok(scores?),
    }
}

fn means(cases: &[Scores], context: &Context) -> Report<'static> {
    let (report, flattered) = Report::means(cases);
    if flattered > 0 {
        context.console.warn(format_args!(
            "in {flattered} of the summary's rows, the mean distances leave out cases where only one side has the label; --penalty counts them"
        ));
    }
    report
}
