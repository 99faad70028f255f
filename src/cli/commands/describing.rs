//! The commands that make a report, outlines, a mesh or a picture of a field.

use anyhow::Result;
use clap::Args;

use super::datasets;
use crate::cli::Context;
use crate::cli::input::one_input::OneInput;
use crate::cli::output::Output;
use crate::cli::output::families::{Family, Reports};
use crate::cli::output::target::Target;
use crate::cli::output::template::IMAGE;
use crate::report::Report;
use crate::tasks::{self, Describe, Document, Format};

#[derive(Args)]
pub struct Describing<T: Args, F: Family> {
    #[command(flatten)]
    task: T,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: Output<F>,
}

impl<T: Args + Describe, F: Family> Describing<T, F> {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?;
        let is_binary =
            matches!(target.format.unwrap_or(F::formats()[0]), Format::Field(_) | Format::Stl | Format::Ply);
        describe(&self.task, &self.input, &target, is_binary)
    }
}

#[derive(Args)]
#[group(skip)]
pub struct Stats {
    #[command(flatten)]
    task: tasks::Stats,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: Output<Reports>,
}

impl Stats {
    /// All inputs share one report, unless its name has a placeholder.
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target_of_rows(context)?;
        if target.is_template() {
            return describe(&self.task, &self.input, &target, false);
        }
        let outcome = self.input.map(&self.input.sources(context)?, &target, context, |job| {
            job.read(&self.task, |field, work| {
                Ok(self.task.measure(field, &work)?.of_file(work.target.input.display().to_string()))
            })
        });
        if !outcome.results.is_empty() {
            target.write_report(Report::stats(outcome.results))?;
        }
        outcome.status
    }
}

fn describe(task: &dyn Describe, input: &OneInput, target: &Target<'_>, is_binary: bool) -> Result<()> {
    task.check(target.format)?;
    let sources = input.sources(target.context)?;
    if target.format == Some(Format::Coco) && !target.has(IMAGE) {
        return datasets::write(task, input, &sources, target);
    }
    input.for_each(&sources, target, target.context, |job| {
        let picture = job.picture();
        job.read(task, |field, work| {
            work.target.for_each_part(field, |part, target| {
                if is_binary && target.is_terminal() {
                    return target.describe(part.sweep);
                }
                write(task.run(part, &work)?.of_picture(&picture), target)
            })
        })
    })
}

fn write(document: Document, target: &Target<'_>) -> Result<()> {
    match document {
        Document::Report(report) => target.write_report(report),
        Document::Measures(measures) => {
            target.write_report(Report::stats(vec![measures.of_file(target.input.display().to_string())]))
        }
        Document::Outlines(outlines, format) => target.write_outlines(&outlines, format),
        Document::Listing(sweep, write) => target.write_sweep(sweep, write),
        other => target.write(|out| other.write(out)),
    }
}
