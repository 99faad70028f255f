//! `probe`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, ValueHint};

use crate::cli::Context;
use crate::cli::input::reading::Reading;
use crate::cli::output::Lines;
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::{is_standard, name_of, read_table};
use crate::tasks::common::values::{self, List};
use crate::{Axis, ops};

#[derive(Args)]
pub struct Probe {
    /// The segmentation to read, in any format; - is standard input
    #[arg(default_value = "-", hide_default_value = true, value_hint = ValueHint::FilePath)]
    input: PathBuf,
    /// The voxels to look up
    #[arg(value_name = "X,Y,..", required_unless_present = "points", value_parser = values::wholes::<i32>)]
    cells: Vec<List<i32>>,
    /// Read the voxels from a table, one on each line
    #[arg(long, value_name = "FILE", conflicts_with = "cells", value_hint = ValueHint::FilePath)]
    points: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    output: Lines,
}

impl Probe {
    pub fn run(&self, context: &Context) -> Result<()> {
        self.reading.check_input_numbers(1)?;
        if is_standard(&self.input) && self.points.as_deref().is_some_and(is_standard) {
            bail!("the segmentation and the points cannot both come from standard input");
        }

        self.reading.warn_if_each(context);
        let sweep =
            self.reading.read(self.reading.open(&self.input, 1, context)?, &self.input, context)?.sweep;
        let values = match &self.points {
            Some(path) => {
                let dimensions = sweep.dimensions();
                let coordinates = read_points(path, sweep.dimensions()).blame(name_of(path))?;
                ops::probe(sweep, &coordinates.chunks(dimensions).collect::<Vec<_>>())
            }
            None => ops::probe(sweep, &self.cells),
        };
        self.output.write(values.blame(name_of(&self.input))?.into_iter(), context)
    }
}

fn read_points(path: &Path, dimensions: usize) -> Result<Vec<i32>> {
    let names: Vec<String> = Axis::all(dimensions).map(|axis| axis.to_string()).collect();
    let names: Vec<[&str; 1]> = names.iter().map(|name| [name.as_str()]).collect();
    let numbers = read_table(path, &names.iter().map(|name| &name[..]).collect::<Vec<_>>())?;
    Ok(numbers
        .into_iter()
        .map(|at| i32::try_from(at).map_err(|_| crate::Error::CoordinateOverflow(at.into())))
        .collect::<Result<_, _>>()?)
}
