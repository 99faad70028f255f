//! `match`.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueHint};

use crate::cli::Context;
use crate::cli::input::cases::{Cases, Scoring};
use crate::cli::output::Output;
use crate::cli::output::format::Reports;
use crate::cli::process::batch::Outcome;
use crate::cli::values::{self, List, Parsed};
use crate::inputs::Purpose;
use crate::report::{Matches, Report};

#[derive(Args)]
pub struct Match {
    /// The least IoU of a pair; each of a list gets its own scores
    #[arg(long, value_name = "T,..", default_value = "0.5", value_parser = thresholds)]
    iou: List<f64>,
    /// Also write the pairs at the first threshold, and what is unpaired, as .json or .csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    table: Option<PathBuf>,
    #[command(flatten)]
    cases: Cases,
    #[command(flatten)]
    output: Output<Reports>,
}

fn thresholds(text: &str) -> Parsed<List<f64>> {
    values::list(text, |item| match values::real(item)? {
        iou if iou > 0.0 && iou <= 1.0 => Ok(iou),
        _ => Err(format!("{item} is not above 0 and at most 1")),
    })
}

impl Match {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?.single()?;
        let table = self.table.as_deref().map(|path| target.beside_report(path)).transpose()?;
        let work = |case| {
            let matches = Matches::of(case, &self.iou)?;
            Ok((matches.warnings(), matches))
        };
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
