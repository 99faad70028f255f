//! The input of a command that takes one at a time.

use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result};
use clap::{Args, ValueHint};

use super::Context;
use super::batch::{self, Outcome};
use super::failure::{self, Blame};
use super::files::name_of;
use super::format::Family;
use super::output::{FieldOutput, Output};
use super::reading::Reading;
use super::sources::Sources;
use super::target::Target;
use super::template::IMAGE;
use crate::formats::Input;
use crate::ops::Separate;
use crate::{Axis, AxisKind, Frame, Sweep};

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
    /// Does some work on each input. An error that names no other file names that one.
    pub fn map<T: Send>(
        &self,
        context: &Context,
        work: impl Fn(Sweep, Separate, &Path) -> Result<T> + Sync,
    ) -> Result<Outcome<T>> {
        let sources = self.sources(context)?;
        Ok(batch::run(self.paths.len(), context, |index, context| {
            let path = &self.paths[index];
            self.work_on(sources.open(index, context)?, path, context, |sweep, separate| {
                work(sweep, separate, path)
            })
        }))
    }

    fn sources(&self, context: &Context) -> Result<Sources<'_>> {
        self.reading.framing.check(context)?;
        self.reading.names(1)?;
        Sources::new(&self.reading, &self.paths, false)
    }

    fn work_on<T>(
        &self,
        input: Input,
        path: &Path,
        context: &Context,
        work: impl FnOnce(Sweep, Separate) -> Result<T>,
    ) -> Result<T> {
        let selected = self.reading.read(input, path, context)?;
        let has_layers = selected.sweep.kinds().contains(&AxisKind::Layer);
        let result = self.reading.finish(selected.sweep).and_then(|sweep| work(sweep, selected.separate));
        let explained = |error| {
            if has_layers && failure::is_about_dimensions(&error) {
                failure::blame_layers(error)
            } else {
                error
            }
        };
        result.map_err(explained).blame(name_of(path))
    }

    /// Does some work on each image of each dataset. A dataset is parsed once, and its images are worked on
    /// side by side.
    fn for_each_image(
        &self,
        context: &Context,
        target: &Target<'_>,
        work: impl Fn(Sweep, Separate, &Target<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        let sources = self.sources(context)?;
        let mut status = Ok(());
        for (index, path) in self.paths.iter().enumerate() {
            let input = sources.open(index, context)?;
            let dataset = input.dataset().with_context(|| {
                format!("{}: it is no COCO file, so {IMAGE} stands for nothing", name_of(path))
            })?;
            let mut options = self.reading.options(path, 1, context)?;
            let images = match options.image.take() {
                Some(name) => vec![dataset.find(&name)?],
                None => (0..dataset.len()).collect(),
            };
            let targets = target.for_input(path).for_images(dataset, &images).blame(name_of(path))?;
            let outcome = batch::run(images.len(), context, |place, context| {
                let name = format!("{}, image {}", name_of(path), targets[place].source());
                let options = self.reading.options(Path::new(&name), 1, context)?;
                let input = sources
                    .agreeing(dataset.open(images[place], &options).blame(&name)?, context)
                    .named(&name);
                self.work_on(input, Path::new(&name), context, |sweep, separate| {
                    work(sweep, separate, &targets[place])
                })
            });
            status = status.and(outcome.status);
        }
        status
    }

    /// Runs a command that writes one result for each input, and heeds its separate axes.
    pub fn run_in_sections<F: Family>(
        &self,
        context: &Context,
        output: &Output<F>,
        work: impl Fn(Sweep, Separate, &Target<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        let target = output.target(context)?;
        target.check_inputs(&self.paths)?;
        let write = |sweep: Sweep, separate: Separate, target: &Target<'_>| {
            // A field is split by the labels of the result, and anything else by those of the input.
            if F::ARE_FIELDS {
                return work(sweep, separate, target);
            }
            let kinds = sweep.kinds();
            target.for_each_label(sweep, |part, target| {
                let separate =
                    if part.dimensions() < kinds.len() { without_layers(separate, &kinds) } else { separate };
                work(part, separate, target)
            })
        };
        if target.has(IMAGE) {
            return self.for_each_image(context, &target, write);
        }
        self.map(context, |sweep, separate, path| write(sweep, separate, &target.for_input(path)))?.status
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
}

/// The same axes, as they are named once the layer axis is gone.
fn without_layers(separate: Separate, kinds: &[AxisKind]) -> Separate {
    let kept = Axis::all(kinds.len()).filter(|axis| kinds[axis.index()] != AxisKind::Layer);
    let renamed = kept.zip(Axis::all(kinds.len())).filter(|&(old, _)| separate.contains(old));
    renamed.fold(Separate::default(), |separate, (_, new)| separate.with(new))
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
        self.input.run_in_sections(context, &self.output.output, |sweep, separate, target| {
            let was_placed = sweep.frame().and_then(Frame::placement).is_some();
            let result = work(sweep, separate).map_err(Into::into)?;
            if was_placed && result.frame().and_then(Frame::placement).is_none() {
                let name = name_of(&target.input);
                context.console.warn(format_args!(
                    "{name}: the space axes no longer come first, so its spacing and position are not kept"
                ));
            }
            self.output.write(self.input.reading.finish(result)?.in_background(), target)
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
}
