//! The input of a command that takes one at a time.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueHint};

use super::job::Job;
use super::reading::Reading;
use super::sources::Sources;
use crate::Sweep;
use crate::cli::Context;
use crate::cli::output::target::Target;
use crate::cli::output::template::IMAGE;
use crate::cli::process::batch::{self, Outcome};
use crate::tasks::{self, Task};

#[derive(Args)]
pub struct OneInput {
    /// The segmentation to read, in any format; - is standard input
    ///
    /// With {name} in -o there may be many, each worked on by itself.
    #[arg(value_name = "INPUT", default_value = "-", hide_default_value = true, value_hint = ValueHint::FilePath)]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
}

impl OneInput {
    pub fn sources(&self, context: &Context) -> Result<Sources<'_>> {
        self.sources_among(1, context)
    }

    /// The same where options may be aimed at so many inputs.
    pub fn sources_among(&self, inputs: usize, context: &Context) -> Result<Sources<'_>> {
        self.reading.framing.check(context)?;
        self.reading.names(1)?;
        self.reading.check_input_numbers(inputs)?;
        Sources::of_batch(&self.reading, &self.paths)
    }

    /// Does some work on each input, side by side.
    pub fn map<T: Send>(
        &self,
        sources: &Sources<'_>,
        target: &Target<'_>,
        context: &Context,
        work: impl Fn(Job<'_>) -> Result<T> + Sync,
    ) -> Outcome<T> {
        batch::run(self.paths.len(), context, |index, context| {
            work(Job::open(sources, index, target, context)?)
        })
    }

    /// Does work that writes a result for each input, or for each of its images if the target says so.
    pub fn for_each(
        &self,
        sources: &Sources<'_>,
        target: &Target<'_>,
        context: &Context,
        work: impl Fn(Job<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        target.check_inputs(&self.paths)?;
        let each = |job: Job<'_>| if target.has(IMAGE) { job.map_images(&work)?.status } else { work(job) };
        self.map(sources, target, context, each).status
    }

    /// Runs a command that writes each field as it is.
    pub fn convert(
        &self,
        target: &Target<'_>,
        write: impl Fn(Sweep, &Target<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        struct Conversion;
        impl Task for Conversion {}
        self.for_each(&self.sources(target.context)?, target, target.context, |job| {
            job.read(&Conversion, |field, work| write(tasks::whole(field, &work), &work.target))
        })
    }
}
