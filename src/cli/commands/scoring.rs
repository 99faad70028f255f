//! `compare` and `match`, of one case or of many.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueHint};

use crate::cli::Context;
use crate::cli::input::cases::{Cases, Scoring};
use crate::cli::output::Output;
use crate::cli::output::families::Reports;
use crate::cli::process::batch::Outcome;
use crate::cli::process::failure::{self, FieldsDiffer};
use crate::inputs::Purpose;
use crate::report::{Report, Scores};
use crate::tasks;

#[derive(Args)]
#[group(skip)]
pub struct Compare {
    /// End with status 1 if the fields differ
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    task: tasks::Compare,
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

impl Compare {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target_of_rows(context)?.single()?;
        let summary = self.summary.as_deref().map(|path| target.beside_report(path)).transpose()?;
        self.task.check()?;
        let task = self.task.clone().with_regions(self.regions(context)?);
        let work = |case| task.run(case, self.output.empty).map(|scores| (scores.warnings(), scores));
        let scoring =
            Scoring { purpose: Purpose::Scores, looks_up_names: task.looks_up_names(), work: &work };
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

    /// Those of nnU-Net, if `--names` has any.
    fn regions(&self, context: &Context) -> Result<Vec<(String, Vec<i64>)>> {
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
        Ok(regions)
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

#[derive(Args)]
#[group(skip)]
pub struct Match {
    #[command(flatten)]
    task: tasks::Match,
    /// Also write the pairs at the first threshold, and what is unpaired, as .json or .csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    table: Option<PathBuf>,
    #[command(flatten)]
    cases: Cases,
    #[command(flatten)]
    output: Output<Reports>,
}

impl Match {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?.single()?;
        let table = self.table.as_deref().map(|path| target.beside_report(path)).transpose()?;
        let work = |case| self.task.run(case).map(|matches| (matches.warnings(), matches));
        let scoring = Scoring { purpose: Purpose::Instances, looks_up_names: false, work: &work };
        let Outcome { results: cases, status } = self.cases.map(context, &scoring)?;
        if cases.is_empty() {
            return status;
        }
        let write_scores = || target.write_report(Report::matches(&cases));
        status.and(match table {
            Some(table) => table.write_report_with(Report::pairs(&cases), write_scores),
            None => write_scores(),
        })
    }
}
