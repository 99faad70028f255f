//! The inputs of a command that takes several, which must lie on one grid.

use std::path::PathBuf;

use anyhow::{Result, anyhow, bail};
use clap::{Args, ValueHint};

use super::Context;
use super::failure::{self, Blame};
use super::files::{is_standard, name_of};
use super::output::FieldOutput;
use super::reading::Reading;
use super::sources::Sources;
use crate::formats::Input;
use crate::ops::{self, Alignment, Separate};
use crate::{Error, Frame, LabelTable, Sweep};

/// Each input that streams keeps a file and a thread. Those after so many are read at once, and held.
const MOST_STREAMED: usize = 16;

#[derive(Args)]
pub struct ManyInputs {
    /// The fields to read, in any format; - is standard input
    #[arg(value_name = "INPUT", required = true, value_hint = ValueHint::FilePath)]
    pub paths: Vec<PathBuf>,
    /// Take cells by index, even if the grids differ
    ///
    /// Without this, inputs that differ only by flipped or swapped axes, or by a shift of whole cells, are
    /// aligned exactly onto the first, and any other difference is an error.
    #[arg(long)]
    ignore_geometry: bool,
    /// Give equal names equal labels first
    ///
    /// The later inputs are renumbered. A name that the earlier inputs lack gets the next number above all
    /// that are taken.
    #[arg(long)]
    by_name: bool,
    #[command(flatten)]
    pub reading: Reading,
}

impl ManyInputs {
    /// Opens the inputs, all on the grid of the first that has a frame, and gives that one's separate axes.
    pub fn open(&self, context: &Context) -> Result<(Vec<Sweep>, Separate)> {
        self.open_files(&self.paths, context)
    }

    /// The same for these files in place of the inputs.
    pub fn open_files(&self, paths: &[PathBuf], context: &Context) -> Result<(Vec<Sweep>, Separate)> {
        self.reading.check_input_numbers(self.paths.len())?;
        let sources = Sources::numbered(&self.reading, paths);
        if paths.iter().filter(|path| is_standard(path)).count() > 1 {
            bail!("standard input can be only one of the inputs");
        }
        let mut gathered = Gathered {
            inputs: self,
            paths,
            context,
            sweeps: Vec::new(),
            grid: None,
            separate: Separate::default(),
        };
        // An input that needs a frame waits until the others have given one.
        let mut waiting = Vec::new();
        let mut is_frame_idle = true;
        for (index, path) in paths.iter().enumerate() {
            let input = sources.open(index, context)?;
            is_frame_idle &= self.reading.is_frame_idle(&input, path, context)?;
            if input.needs_frame() {
                waiting.push((index, input));
            } else {
                gathered.add(index, input)?;
            }
        }
        if is_frame_idle {
            context.console.warn("each input has a frame of its own, so --like and --shape have no effect");
        }
        for (index, input) in waiting {
            let input = gathered
                .grid
                .iter()
                .try_fold(input, |input, (grid, _)| input.or_in_frame(grid))
                .blame(name_of(&paths[index]))?;
            gathered.add(index, input)?;
        }
        gathered.sweeps.sort_by_key(|(index, _)| *index);
        let sweeps = gathered.sweeps.into_iter().map(|(_, sweep)| sweep);
        Ok((if self.by_name { ops::agree_by_name(sweeps)? } else { sweeps.collect() }, gathered.separate))
    }

    /// Warns of the first label that two inputs name differently.
    pub fn check_names(&self, sweeps: &[Sweep], context: &Context) {
        self.check_names_of(&self.paths, sweeps, context);
    }

    pub fn check_names_of(&self, paths: &[PathBuf], sweeps: &[Sweep], context: &Context) {
        let mut earlier = LabelTable::default();
        for (sweep, path) in sweeps.iter().zip(paths) {
            let names = sweep.names();
            if let Some((label, theirs, ours)) = earlier.conflict_with(&names) {
                let name = name_of(path);
                return context.console.warn(format_args!(
                    "{name}: its label {label} is {ours:?}, but in an earlier input {theirs:?}; --by-name renumbers it to agree"
                ));
            }
            earlier = earlier.or(&names);
        }
    }

    /// Runs a command that makes one field of several.
    pub fn combine(
        &self,
        context: &Context,
        output: &FieldOutput,
        work: impl FnOnce(Vec<Sweep>) -> Result<Sweep>,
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
    paths: &'a [PathBuf],
    context: &'a Context,
    /// Each with its index.
    sweeps: Vec<(usize, Sweep)>,
    /// The first frame, and the name of its input.
    grid: Option<(Frame, String)>,
    separate: Separate,
}

impl Gathered<'_> {
    fn add(&mut self, index: usize, input: Input) -> Result<()> {
        let name = name_of(&self.paths[index]);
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
            return Err(unlike(sweep.dimensions(), &name_of(&self.paths[*first]), other.dimensions()));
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
