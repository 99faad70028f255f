//! `compare` and `match`, of one case or of many.

use std::ffi::OsStr;
use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{Args, ValueHint};

use crate::cli::Context;
use crate::cli::input::cases::{Cases, Scoring};
use crate::cli::output::families::{Comparisons, Reports};
use crate::cli::output::{Output, template};
use crate::cli::process::batch::Outcome;
use crate::cli::process::failure::{self, FieldsDiffer};
use crate::formats;
use crate::inputs::Purpose;
use crate::report::{self, Case, Report, Scores, Thumbnail};
use crate::tasks::common::files::name_of;
use crate::tasks::{self, Format};

#[derive(Args)]
#[group(skip)]
pub struct Compare {
    /// End with status 1 if the segmentations differ
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    task: tasks::Compare,
    /// Also write the means over all cases
    ///
    /// There is a row for each label, as .json or .csv. It has all its columns, whatever --columns says.
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    summary: Option<PathBuf>,
    /// For -o FILE.html, the scan beneath each case
    ///
    /// {name} stands for the name of the case, as in 'scans/{name}_0000.nii.gz'.
    #[arg(long, value_name = "SCAN", value_hint = ValueHint::AnyPath)]
    over: Option<PathBuf>,
    #[command(flatten)]
    cases: Cases,
    #[command(flatten)]
    output: Output<Comparisons>,
}

impl Compare {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target_of_rows(context)?.single()?;
        let summary = self.summary.as_deref().map(|path| target.beside_report(path)).transpose()?;
        self.task.check()?;
        let task = self.task.clone().with_regions(self.regions(context)?);
        let is_page = target.format == Some(Format::Html);
        if self.over.is_some() && !is_page {
            bail!("--over is for a page, as from -o cases.html");
        }
        let work = |mut case: Case| {
            let mut thumbnail = None;
            if is_page {
                (case, thumbnail) =
                    self.with_thumbnail(case, context).map(|(case, thumbnail)| (case, Some(thumbnail)))?;
            }
            task.run(case, self.output.empty).map(|scores| (scores.warnings(), (scores, thumbnail)))
        };
        let scoring =
            Scoring { purpose: Purpose::Scores, looks_up_names: task.looks_up_names(), work: &work };
        let Outcome { results, status } = self.cases.map(context, &scoring)?;
        let (cases, thumbnails): (Vec<Scores>, Vec<Option<Thumbnail>>) = results.into_iter().unzip();
        let thumbnails: Vec<Thumbnail> = thumbnails.into_iter().flatten().collect();
        if let Some(warning) = Scores::names_that_differ(&cases) {
            context.console.warn(format_args!("{warning}; --by-name pools the cases by name"));
        }
        if cases.is_empty() {
            return status;
        }
        let [reference, prediction] = [0, 1].map(|side| name_of(&self.cases.paths()[side]));
        let caveat = if status.is_ok() { "" } else { ", without the cases that failed" };
        let title = format!("{prediction} against {reference}{caveat}");
        let write_scores = || match is_page {
            true => target.write(|out| report::write_page(&title, &cases, &thumbnails, out)),
            false => target.write_report(Report::scores(&cases)),
        };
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

    fn with_thumbnail(&self, case: Case, context: &Context) -> Result<(Case, Thumbnail)> {
        let name = case.name().map_or(formats::stem(&self.cases.paths()[0]), OsStr::new);
        let mut scan =
            self.over.as_deref().map(|scan| template::expand(scan, &[(template::NAME, name.into())]));
        let is_missing = |scan: &mut PathBuf| case.name().is_some() && !scan.exists();
        if let Some(scan) = scan.take_if(is_missing) {
            context.console.warn(format_args!("there is no {}, so its case is drawn alone", name_of(&scan)));
        }
        let open = |slices: &[_], grid: Option<&_>| {
            scan.as_deref().map(|scan| self.cases.open_backdrop(scan, slices, grid, context)).transpose()
        };
        let drawn = case.with_thumbnail(&open);
        Ok(drawn.map_err(|error| error.in_any_input(scan.as_deref().map(name_of).as_deref()))?)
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
