//! The inputs of a command: one, or several that must lie on one grid.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{Args, ValueHint};
use vlist::ops::{self, Alignment};
use vlist::{Frame, Sweep};

use super::Context;
use super::failure::Blame;
use super::format::Family;
use super::output::{FieldOutput, Output, Target};
use super::reading::{Reading, is_standard, name_of};

#[derive(Args)]
pub struct OneInput {
    /// The field to read, in any format; - is standard input
    #[arg(value_name = "INPUT", default_value = "-", hide_default_value = true, value_hint = ValueHint::FilePath)]
    path: PathBuf,
    #[command(flatten)]
    pub reading: Reading,
}

impl OneInput {
    /// Runs a command's work on the input. An error that names no other file names this one.
    pub fn run<F: Family>(
        &self,
        context: &Context,
        output: &Output<F>,
        work: impl Fn(Sweep, &Target<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        self.reading.check_aims(1)?;
        let mut target = output.target(context)?;
        target.source = self.path.file_name().unwrap_or_default().to_string_lossy().into();
        let sweep = self.reading.open(&self.path, 1, context)?;
        self.reading.finish(sweep).and_then(|sweep| work(sweep, &target)).blame(name_of(&self.path))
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
        for (path, number) in self.paths.iter().zip(1..) {
            let (mut sweep, name) = (self.reading.open(path, number, context)?, name_of(path));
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

    /// Runs a command that makes one field of several.
    pub fn combine(
        &self,
        context: &Context,
        output: &FieldOutput,
        work: impl FnOnce(Vec<Sweep>) -> vlist::Result<Sweep>,
    ) -> Result<()> {
        let target = output.output.target(context)?;
        let result =
            self.reading.finish(work(self.open(context)?)?).and_then(|result| output.write(result, &target));
        result.blame(format_args!("the result for {}", target.name()))
    }
}
