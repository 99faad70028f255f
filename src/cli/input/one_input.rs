//! The input of a command that takes one at a time.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueHint};

use super::files::name_of;
use super::job::Job;
use super::reading::Reading;
use super::sources::Sources;
use crate::cli::Context;
use crate::cli::output::format::Family;
use crate::cli::output::target::Target;
use crate::cli::output::template::IMAGE;
use crate::cli::output::{FieldOutput, Output};
use crate::cli::process::batch::{self, Outcome};
use crate::cli::process::failure;
use crate::inputs::{Selected, Vocabulary};
use crate::ops::Separate;
use crate::{Frame, Sweep, Warning};

#[derive(Args)]
pub struct OneInput {
    /// The field to read, in any format; - is standard input
    ///
    /// With {name} in -o there may be many, each worked on by itself.
    #[arg(value_name = "INPUT", default_value = "-", hide_default_value = true, value_hint = ValueHint::FilePath)]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
}

impl OneInput {
    pub fn sources(&self, context: &Context) -> Result<Sources<'_>> {
        self.reading.framing.check(context)?;
        self.reading.names(1)?;
        self.reading.check_input_numbers(1)?;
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

    /// Runs a command that writes one result for each input, and heeds its separate axes.
    pub fn run_in_sections<F: Family>(
        &self,
        context: &Context,
        output: &Output<F>,
        work: impl Fn(Sweep, Separate, &Target<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        let target = output.target(context)?;
        self.for_each(&self.sources(context)?, &target, context, |job| {
            // A field is split by the labels of the result, and anything else by those of the input.
            job.read(|field, target| match F::ARE_FIELDS {
                true => work(field.sweep, field.separate, target),
                false => target.for_each_part(field, |part, target| work(part.sweep, part.separate, target)),
            })
        })
    }

    /// The same for a command that takes a field whole.
    pub fn run<F: Family>(
        &self,
        context: &Context,
        output: &Output<F>,
        work: impl Fn(Sweep, &Target<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        self.reading.warn_if_each(context);
        self.run_in_sections(context, output, |sweep, _, target| work(sweep, target))
    }
    /// Runs a command that writes each field as it is.
    pub fn convert(
        &self,
        context: &Context,
        target: &Target<'_>,
        write: impl Fn(Sweep, &Target<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        self.reading.warn_if_each(context);
        self.for_each(&self.sources(context)?, target, context, |job| {
            job.read(|field, target| write(field.sweep, target))
        })
    }
}

/// For work whose result depends on which segments share a layer.
pub fn warn_if_layers_are_shared(sweep: &Sweep, target: &Target<'_>) {
    if sweep.has_layers() {
        failure::warn(&name_of(&target.input), &Warning::SharedLayers, &target.context.console);
    }
}

/// The files of a command that makes one field of another.
#[derive(Args)]
pub struct FieldToField {
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: FieldOutput,
}

impl FieldToField {
    pub fn run_in_sections<E: Into<anyhow::Error>>(
        &self,
        context: &Context,
        work: impl Fn(Sweep, Separate) -> Result<Sweep, E> + Sync,
    ) -> Result<()> {
        self.run_for_targets(context, |sweep, separate, _| work(sweep, separate).map_err(Into::into))
    }

    /// The same for work that has something to say of its input.
    pub fn run_for_targets(
        &self,
        context: &Context,
        work: impl Fn(Sweep, Separate, &Target<'_>) -> Result<Sweep> + Sync,
    ) -> Result<()> {
        self.input.run_in_sections(context, &self.output.output, |sweep, separate, target| {
            self.write(sweep, |sweep| work(sweep, separate, target), target)
        })
    }

    /// The same for work in which labels meet.
    pub fn run_among_labels(
        &self,
        context: &Context,
        work: impl Fn(Sweep, Separate) -> crate::Result<Sweep> + Sync,
    ) -> Result<()> {
        self.run_for_targets(context, |sweep, separate, target| {
            warn_if_layers_are_shared(&sweep, target);
            Ok(work(sweep, separate)?)
        })
    }

    pub fn run<E: Into<anyhow::Error>>(
        &self,
        context: &Context,
        work: impl Fn(Sweep) -> Result<Sweep, E> + Sync,
    ) -> Result<()> {
        self.input.reading.warn_if_each(context);
        self.run_in_sections(context, |sweep, _| work(sweep))
    }

    /// The same for work on the values that the cells have, which may look up names.
    pub fn run_on_values(
        &self,
        context: &Context,
        looks_up_names: bool,
        work: impl Fn(Sweep, &Vocabulary) -> Result<Sweep> + Sync,
    ) -> Result<()> {
        self.input.reading.warn_if_each(context);
        let target = self.output.output.target(context)?;
        let sources = self.input.sources(context)?.looking_up_names(looks_up_names);
        self.input.for_each(&sources, &target, context, |mut job| {
            // A name must not stand for a value that other segments have too.
            let is_ambiguous = job.input.frame().is_some_and(|frame| frame.labels().has_ambiguous_values());
            job.selection.numbers_segments = looks_up_names && is_ambiguous;
            job.read(|Selected { sweep, names, .. }, target| {
                let names = if self.input.reading.makes_mask() { Vocabulary::default() } else { names };
                self.write(sweep, |sweep| work(sweep, &names), target)
            })
        })
    }

    fn write(
        &self,
        sweep: Sweep,
        work: impl FnOnce(Sweep) -> Result<Sweep>,
        target: &Target<'_>,
    ) -> Result<()> {
        let was_placed = sweep.frame().and_then(Frame::placement).is_some();
        let result = work(sweep)?;
        if was_placed && result.frame().and_then(Frame::placement).is_none() {
            let name = name_of(&target.input);
            target.context.console.warn(format_args!(
                "{name}: the space axes no longer come first, so its spacing and position are not kept"
            ));
        }
        self.output.write(self.input.reading.finish(result)?.in_background(), target)
    }
}
