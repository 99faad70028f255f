//! The inputs of a command that takes several, which must lie on one grid.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueHint};

use super::reading::Reading;
use super::sources::Sources;
use crate::cli::Context;
use crate::formats::Input;
use crate::inputs::{Gathered, Gathering, Selection};
use crate::ops::Alignment;

#[derive(Args)]
pub struct ManyInputs {
    /// The segmentations to read, in any format; - is standard input
    #[arg(value_name = "INPUT", required = true, value_hint = ValueHint::FilePath)]
    pub paths: Vec<PathBuf>,
    /// Take voxels by index, even if the grids differ
    ///
    /// Without this, inputs that differ only by flipped or swapped axes, or by a shift of whole voxels, are
    /// aligned exactly onto the first, and any other difference is an error.
    #[arg(long)]
    ignore_geometry: bool,
    /// Pair labels by their names, not their numbers
    ///
    /// The later inputs are renumbered. A name that the earlier inputs lack gets the next number above all
    /// that are taken.
    #[arg(long)]
    by_name: bool,
    #[command(flatten)]
    pub reading: Reading,
}

impl ManyInputs {
    pub fn gathering(&self) -> Gathering {
        Gathering { by_name: self.by_name, ignore_geometry: self.ignore_geometry, ..Gathering::default() }
    }
}

/// Reads the inputs of one operation, each of which comes with the index of its file.
pub fn gather(
    gathering: &Gathering,
    sources: &Sources<'_>,
    inputs: impl Iterator<Item = Result<(usize, Input)>>,
    context: &Context,
) -> Result<Gathered> {
    let mut names = Vec::new();
    let mut is_frame_idle = true;
    let with_selections = inputs.map(|opened| {
        let (index, input) = opened?;
        is_frame_idle &= sources.reading.is_frame_idle(&input)?;
        names.push(input.name().unwrap_or_default().to_owned());
        Ok((input, sources.selection(index, context)))
    });
    let gathered = until_failure(with_selections, |inputs| gathering.gather(inputs))?;
    if is_frame_idle {
        context.console.warn("each input has a grid of its own, so --like and --shape have no effect");
    }
    let alignments = gathered.fields.iter().map(|field| field.alignment);
    note_alignments(&names, alignments, gathered.owner.unwrap_or(0), context);
    Ok(gathered)
}

/// Lets the library read inputs as they are opened. If one cannot be, that is the error.
pub fn until_failure<T>(
    inputs: impl Iterator<Item = Result<(Input, Selection)>>,
    read: impl FnOnce(&mut dyn Iterator<Item = crate::Result<(Input, Selection)>>) -> crate::Result<T>,
) -> Result<T> {
    let mut failure = None;
    let result = read(&mut inputs.map(|input| {
        input.map_err(|error| {
            failure = Some(error);
            crate::Error::Stopped
        })
    }));
    failure.map_or_else(|| Ok(result?), Err)
}

pub fn note_alignments(
    names: &[String],
    all: impl Iterator<Item = Alignment>,
    owner: usize,
    context: &Context,
) {
    for (name, _) in names.iter().zip(all).filter(|&(_, alignment)| alignment == Alignment::Moved) {
        context.console.note(format_args!("{name} was aligned onto the grid of {}", names[owner]));
    }
}
