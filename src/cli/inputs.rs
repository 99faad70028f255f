//! The inputs of a command: one, or several that must lie on one grid.

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};
use clap::{Args, ValueHint};
use vlist::formats::Input;
use vlist::ops::{Alignment, Separate};
use vlist::{Error, Frame, Sweep};

use super::Context;
use super::batch::{self, Outcome};
use super::failure::{self, Blame};
use super::files::{is_standard, name_of};
use super::format::Family;
use super::output::{FieldOutput, Output};
use super::reading::Reading;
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
        work: impl Fn(Sweep, Separate, &Path) -> Result<T> + Sync,
    ) -> Result<Outcome<T>> {
        self.reading.check_aims(1)?;
        self.reading.framing.frame(context)?;
        Ok(batch::run(&self.paths, context, |path, context| {
            let selected = self.reading.read(path, context)?;
            let has_layers = failure::has_layers(selected.sweep.frame());
            let result =
                self.reading.finish(selected.sweep).and_then(|sweep| work(sweep, selected.separate, path));
            let explained = |error| {
                if has_layers && failure::is_about_dimensions(&error) {
                    failure::blame_layers(error)
                } else {
                    error
                }
            };
            result.map_err(explained).blame(name_of(path))
        }))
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
        let outcome = self.map(context, |sweep, separate, path| {
            let target = target.for_input(path);
            // A field is split by the labels of the result, and anything else by those of the input.
            if F::ARE_FIELDS {
                work(sweep, separate, &target)
            } else {
                target.for_each_label(sweep, |part, target| work(part, separate, target))
            }
        });
        outcome?.status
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

/// The files of a command that makes one field of another.
#[derive(Args)]
pub struct FieldToField {
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: FieldOutput,
}

impl FieldToField {
    pub fn run_in_sections(
        &self,
        context: &Context,
        work: impl Fn(Sweep, Separate) -> vlist::Result<Sweep> + Sync,
    ) -> Result<()> {
        self.input.run_in_sections(context, &self.output.output, |sweep, separate, target| {
            let was_placed = sweep.frame().and_then(Frame::placement).is_some();
            let result = work(sweep, separate)?;
            if was_placed && result.frame().and_then(Frame::placement).is_none() {
                let name = name_of(&target.input);
                context.console.warn(format_args!(
                    "{name}: the space axes no longer come first, so its spacing and position are not kept"
                ));
            }
            self.output.write(self.input.reading.finish(result)?.in_background(), target)
        })
    }

    pub fn run(&self, context: &Context, work: impl Fn(Sweep) -> vlist::Result<Sweep> + Sync) -> Result<()> {
        self.input.reading.warn_if_each(context);
        self.run_in_sections(context, |sweep, _| work(sweep))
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

    /// Opens the inputs, all on the grid of the first that has a frame, and gives that one's separate axes.
    pub fn open(&self, context: &Context) -> Result<(Vec<Sweep>, Separate)> {
        self.reading.check_aims(self.paths.len())?;
        if self.paths.iter().filter(|path| is_standard(path)).count() > 1 {
            bail!("standard input can be only one of the inputs");
        }
        let mut gathered =
            Gathered { inputs: self, context, sweeps: Vec::new(), grid: None, separate: Separate::default() };
        // A chain with no frame waits until the frame to sample it in is known.
        let mut waiting = Vec::new();
        for (index, path) in self.paths.iter().enumerate() {
            match self.reading.open(path, index + 1, context)? {
                input if input.is_chain() && input.frame().is_none() => waiting.push((index, input)),
                input => gathered.add(index, input)?,
            }
        }
        for (index, input) in waiting {
            let input = gathered.grid.iter().fold(input, |input, (grid, _)| input.or_sampled_in(grid));
            gathered.add(index, input)?;
        }
        gathered.sweeps.sort_by_key(|(index, _)| *index);
        Ok((gathered.sweeps.into_iter().map(|(_, sweep)| sweep).collect(), gathered.separate))
    }

    /// Runs a command that makes one field of several.
    pub fn combine(
        &self,
        context: &Context,
        output: &FieldOutput,
        work: impl FnOnce(Vec<Sweep>) -> vlist::Result<Sweep>,
    ) -> Result<()> {
        let target = output.output.target(context)?.unnamed()?;
        self.reading.warn_if_each(context);
        let result = self
            .reading
            .finish(work(self.open(context)?.0)?)
            .and_then(|result| output.write(result, &target));
        result.blame(format_args!("the result for {}", target.name()))
    }
}

/// The inputs that have been read so far.
struct Gathered<'a> {
    inputs: &'a ManyInputs,
    context: &'a Context,
    /// Each with its index.
    sweeps: Vec<(usize, Sweep)>,
    /// The first frame, and the name of its input.
    grid: Option<(Frame, String)>,
    separate: Separate,
}

impl Gathered<'_> {
    fn add(&mut self, index: usize, input: Input) -> Result<()> {
        let name = name_of(&self.inputs.paths[index]);
        let (grid, owner) = self
            .grid
            .as_ref()
            .filter(|_| !self.inputs.ignore_geometry)
            .map(|(grid, owner)| (grid, owner))
            .unzip();
        let has_layers = failure::has_layers(input.frame())
            || failure::has_layers(self.grid.as_ref().map(|(grid, _)| grid));
        let unlike = |found: usize, first: &str, needed: usize| {
            let error = anyhow!("{name} is {found}-D, but {first} is {needed}-D");
            if has_layers { failure::blame_layers(error) } else { error }
        };
        let selected = match (self.inputs.reading.select(input, index + 1, grid), owner) {
            (Err(Error::Dimensions { needed, found, .. }), Some(owner)) => {
                return Err(unlike(found, owner, needed));
            }
            (error @ Err(Error::GridMismatch { .. }), Some(owner)) => {
                error.blame(format_args!("{owner} and {name}"))?
            }
            (result, _) => result.blame(&name)?,
        };
        let sweep = selected.sweep;
        if let Some((first, other)) =
            self.sweeps.first().filter(|(_, first)| first.dimensions() != sweep.dimensions())
        {
            return Err(unlike(sweep.dimensions(), &name_of(&self.inputs.paths[*first]), other.dimensions()));
        }
        if let (Alignment::Moved, Some(owner)) = (selected.alignment, owner) {
            self.context.console.note(format_args!("{name} was aligned onto the grid of {owner}"));
        }
        if self.grid.is_none() {
            self.grid = selected.grid.map(|grid| (grid, name));
            self.separate = selected.separate;
        }
        self.sweeps.push((index, if index < MOST_STREAMED { sweep } else { sweep.hold()?.sweep() }));
        Ok(())
    }
}
