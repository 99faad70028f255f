//! The inputs of a command: one, or several that must lie on one grid.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, ValueHint};
use vlist::formats::Content;
use vlist::ops::{self, Alignment};
use vlist::{Frame, Sweep};

use super::Context;
use super::batch::{self, Outcome};
use super::failure::Blame;
use super::format::Family;
use super::output::{FieldOutput, Output};
use super::reading::{Reading, is_standard, name_of};
use super::target::Target;

/// Each input that streams keeps a file and a thread. Those after so many are read at once, and held.
const MOST_STREAMED: usize = 16;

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
        work: impl Fn(Sweep, &Path, &Context) -> Result<T> + Sync,
    ) -> Result<Outcome<T>> {
        self.reading.check_aims(1)?;
        self.reading.framing.frame(context)?;
        Ok(batch::run(&self.paths, context, |path, context| {
            let sweep = self.reading.open(path, 1, context)?;
            self.reading.finish(sweep).and_then(|sweep| work(sweep, path, context)).blame(name_of(path))
        }))
    }

    /// Runs a command that writes one result for each input.
    pub fn run<F: Family>(
        &self,
        context: &Context,
        output: &Output<F>,
        work: impl Fn(Sweep, &Target<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        let target = output.target(context)?;
        target.check_inputs(&self.paths)?;
        let outcome = self.map(context, |sweep, path, _| {
            let target = target.for_input(path);
            // A field is split by the labels of the result, and anything else by those of the input.
            if F::ARE_FIELDS { work(sweep, &target) } else { target.for_each_label(sweep, &work) }
        });
        outcome?.status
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
    pub fn run(&self, context: &Context, work: impl Fn(Sweep) -> vlist::Result<Sweep> + Sync) -> Result<()> {
        self.input.run(context, &self.output.output, |sweep, target| {
            self.output.write(self.input.reading.finish(work(sweep)?)?.in_background(), target)
        })
    }
}

#[derive(Args)]
pub struct ManyInputs {
    /// The fields to read, in any format; - is standard input
    #[arg(value_name = "INPUT", required = true, value_hint = ValueHint::FilePath)]
    paths: Vec<PathBuf>,
    /// Combine cells of equal index, even if shapes or world positions differ
    ///
    /// Without this, inputs that differ only by flipped or swapped axes, or by a shift of whole cells, are
    /// aligned exactly onto the first, and any other difference is an error.
    #[arg(long)]
    ignore_geometry: bool,
    #[command(flatten)]
    pub reading: Reading,
}

impl ManyInputs {
    pub fn len(&self) -> usize {
        self.paths.len()
    }

    /// Opens the inputs, all on the grid of the first that has a frame.
    pub fn open(&self, context: &Context) -> Result<Vec<Sweep>> {
        self.reading.check_aims(self.paths.len())?;
        if self.paths.iter().filter(|path| is_standard(path)).count() > 1 {
            bail!("standard input can be only one of the inputs");
        }
        let (mut sweeps, mut grid) = (Vec::<Sweep>::new(), None::<(Frame, String)>);
        for (mut sweep, name) in
            self.open_each(context)?.into_iter().zip(self.paths.iter().map(|path| name_of(path)))
        {
            if let Some(first) = sweeps.first().filter(|first| first.dimensions() != sweep.dimensions()) {
                bail!(
                    "{name} is {}-D, but {} is {}-D",
                    sweep.dimensions(),
                    name_of(&self.paths[0]),
                    first.dimensions()
                );
            }
            match &grid {
                None => grid = sweep.frame().map(|frame| (frame.clone(), name)),
                Some(_) if self.ignore_geometry => {}
                Some((frame, owner)) => {
                    let alignment;
                    (sweep, alignment) =
                        ops::align(sweep, frame).blame(format_args!("{owner} and {name}"))?;
                    if alignment == Alignment::Moved {
                        context.console.note(format_args!("{name} was aligned onto the grid of {owner}"));
                    }
                }
            }
            sweeps.push(sweep);
        }
        Ok(sweeps)
    }

    fn open_each(&self, context: &Context) -> Result<Vec<Sweep>> {
        // Chains wait until the frame to sample them in is known.
        let (mut opened, mut frame) = (Vec::new(), None);
        for (path, number) in self.paths.iter().zip(1..) {
            opened.push(match self.reading.open_content(path, number, false, context)? {
                Content::Field(sweep) => {
                    frame = frame.or_else(|| sweep.frame().cloned());
                    let sweep = self.reading.select(Content::Field(sweep), path, number, None, context)?;
                    Content::Field(if number > MOST_STREAMED { sweep.hold()?.sweep() } else { sweep })
                }
                chain => chain,
            });
        }
        let finish = |(content, (path, number)): (Content, (&PathBuf, usize))| match content {
            Content::Field(sweep) => Ok(sweep),
            chain => self.reading.select(chain, path, number, frame.as_ref(), context),
        };
        opened.into_iter().zip(self.paths.iter().zip(1..)).map(finish).collect()
    }

    /// Runs a command that makes one field of several.
    pub fn combine(
        &self,
        context: &Context,
        output: &FieldOutput,
        work: impl FnOnce(Vec<Sweep>) -> vlist::Result<Sweep>,
    ) -> Result<()> {
        let target = output.output.target(context)?.unnamed()?;
        let result =
            self.reading.finish(work(self.open(context)?)?).and_then(|result| output.write(result, &target));
        result.blame(format_args!("the result for {}", target.name()))
    }
}
