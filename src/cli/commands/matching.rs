//! `match`.

use std::path::PathBuf;

use crate::score::{Instances, Matching};
use anyhow::Result;
use clap::{Args, ValueHint};

use crate::cli::Context;
use crate::cli::cases::{Case, Cases, SectionPair};
use crate::cli::format::Reports;
use crate::cli::output::Output;
use crate::cli::report::{Group, Members, Report, Value};
use crate::cli::values::{self, List, Parsed};

const SCORES: [&str; 10] = ["iou", "tp", "fp", "fn", "precision", "recall", "f1", "ap", "sq", "pq"];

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

/// What is reported of one section.
struct Matched {
    at: Vec<i32>,
    counts: [usize; 2],
    scores: Vec<Vec<Value>>,
    disagreement: Members,
    /// At the first threshold, if there is to be a table.
    pairs: Option<Matching>,
}

impl Match {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?.single()?;
        let table = self.table.as_deref().map(|path| target.beside_report(path)).transpose()?;
        let outcome = self
            .cases
            .map(context, |pairs| pairs.map(|pair| self.matched(pair?)).collect::<Result<Vec<_>>>())?;
        if outcome.results.is_empty() {
            return outcome.status;
        }
        let sections =
            || outcome.results.iter().flat_map(|case| case.result.iter().map(move |matched| (case, matched)));
        let write_scores = || {
            let groups = sections().map(|(case, matched)| scores_of(case, matched)).collect();
            target.write_report(Report::Lists {
                key: "scores",
                columns: SCORES.map(|name| (name, None)).into(),
                groups,
            })
        };
        let written = match table {
            Some(table) => {
                let groups = sections().map(|(case, matched)| pairs_of(case, matched)).collect();
                let columns = ["a", "b", "iou"].map(|name| (name, None)).into();
                table.write_report_with(Report::Lists { key: "pairs", columns, groups }, write_scores)
            }
            None => write_scores(),
        };
        outcome.status.and(written)
    }

    fn matched(&self, SectionPair { at, sides: [a, b], .. }: SectionPair) -> Result<Matched> {
        let instances = Instances::of(a, b)?;
        let mut scores = Vec::new();
        let mut pairs = None;
        for &iou in &self.iou {
            let found = instances.matched(iou)?;
            let counts = [found.pairs.len(), found.spurious.len(), found.missed.len()].map(Value::from);
            let shares = [found.precision(), found.recall(), found.f1(), found.ap(), found.sq(), found.pq()]
                .map(Value::from);
            scores.push([iou.into()].into_iter().chain(counts).chain(shares).collect());
            pairs = pairs.or(self.table.is_some().then_some(found));
        }
        let disagreement = vec![
            ("split", instances.split().into()),
            ("merge", instances.merge().into()),
            ("rand_error", instances.rand_error().into()),
        ];
        Ok(Matched { at, counts: instances.counts(), scores, disagreement, pairs })
    }
}

fn heading(case: &Case<Vec<Matched>>, matched: &Matched) -> Members {
    let section = case.has_sections.then(|| ("section", Value::section(&matched.at)));
    case.members().into_iter().chain(section).collect()
}

fn scores_of<'a>(case: &Case<Vec<Matched>>, matched: &'a Matched) -> Group<'a> {
    let mut group = Group::new(Box::new(matched.scores.iter().cloned()));
    group.shared = heading(case, matched);
    group.shared.extend([("a", matched.counts[0].into()), ("b", matched.counts[1].into())]);
    group.later = matched.disagreement.clone();
    group
}

fn pairs_of<'a>(case: &Case<Vec<Matched>>, matched: &'a Matched) -> Group<'a> {
    let rows = matched.pairs.iter().flat_map(|found| {
        let pairs = found.pairs.iter().map(|pair| vec![pair.a.into(), pair.b.into(), pair.iou.into()]);
        let missed = found.missed.iter().map(|&a| vec![a.into(), Value::Null, Value::Null]);
        pairs.chain(missed).chain(found.spurious.iter().map(|&b| vec![Value::Null, b.into(), Value::Null]))
    });
    Group { shared: heading(case, matched), ..Group::new(Box::new(rows)) }
}
