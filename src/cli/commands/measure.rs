//! `stats`, `compare` and `probe`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, ValueHint};
use vlist::{Axis, Sweep, ops};

use crate::cli::failure::{Blame, FieldsDiffer};
use crate::cli::format::Reports;
use crate::cli::inputs::{ManyInputs, OneInput};
use crate::cli::output::{Lines, Output};
use crate::cli::reading::{Reading, is_standard, name_of, read_table};
use crate::cli::report::{Column, Group, Report, Value};
use crate::cli::values::{self, List};
use crate::cli::{Context, batch};

#[derive(Args)]
pub struct Stats {
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: Output<Reports>,
}

impl Stats {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?;
        if target.has(batch::NAME) || target.has(batch::LABEL) {
            return self.input.run(context, &self.output, |sweep, target| {
                target.write_report(table_of(vec![measure(sweep, &target.input)?]))
            });
        }
        let outcome = self.input.map(context, |sweep, path, _| measure(sweep, path))?;
        if !outcome.results.is_empty() {
            target.write_report(table_of(outcome.results))?;
        }
        outcome.status
    }
}

struct Measured {
    file: String,
    dimensions: usize,
    unit: Option<String>,
    labels: Vec<ops::Stats>,
}

fn measure(sweep: Sweep, path: &Path) -> Result<Measured> {
    let placement = sweep.frame().and_then(|frame| frame.placement());
    let unit =
        placement.map_or(Some("cell".into()), |placement| placement.unit().map(|unit| unit.to_string()));
    Ok(Measured {
        file: path.display().to_string(),
        dimensions: sweep.dimensions(),
        unit,
        labels: ops::stats(sweep)?,
    })
}

fn table_of(files: Vec<Measured>) -> Report<'static> {
    let axes = files.iter().map(|file| file.dimensions).max();
    let mut columns: Vec<Column> = ["label", "cells", "volume", "surface"].map(|name| (name, None)).into();
    columns.extend([
        ("min", axes),
        ("max", axes),
        ("centroid", axes),
        ("world_centroid", Some(3)),
        ("compactness", None),
    ]);
    let row = |ops::Stats { region, volume, surface, world_centroid, compactness, .. }| {
        let (min, max, world) =
            (region.bounds.min(), region.bounds.max(), world_centroid.as_ref().map(|point| &point[..]));
        let place: [Value; 4] = [min.into(), max.into(), region.centroid()[..].into(), world.into()];
        [region.label.into(), region.cells.into(), volume.into(), surface.into()]
            .into_iter()
            .chain(place)
            .chain([compactness.into()])
            .collect()
    };
    let group = |file: Measured| Group {
        shared: vec![("file", file.file.into()), ("unit", file.unit.into())],
        summary: Vec::new(),
        rows: Box::new(file.labels.into_iter().map(row)),
    };
    Report::Lists { key: "labels", columns, groups: files.into_iter().map(group).collect() }
}

#[derive(Args)]
#[command(mut_arg("paths", |paths| paths.num_args(2).value_names(["A", "B"]).action(clap::ArgAction::Set)))]
pub struct Compare {
    /// End with status 1 if the fields differ
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    inputs: ManyInputs,
    #[command(flatten)]
    output: Output<Reports>,
}

impl Compare {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?.single()?;
        let Ok([a, b]) = <[Sweep; 2]>::try_from(self.inputs.open(context)?) else {
            bail!("compare takes two inputs")
        };
        let overlaps = ops::compare(a, b)?;
        let is_equal = overlaps.iter().all(ops::Overlap::is_equal);
        let row = |overlap: ops::Overlap| {
            vec![
                overlap.label.into(),
                overlap.a.into(),
                overlap.b.into(),
                overlap.both.into(),
                overlap.dice().into(),
                overlap.iou().into(),
            ]
        };
        let group = Group {
            shared: Vec::new(),
            summary: vec![("equal", is_equal.into())],
            rows: Box::new(overlaps.into_iter().map(row)),
        };
        let columns = ["label", "a", "b", "both", "dice", "iou"].map(|name| (name, None)).into();
        let written = target.write_report(Report::Lists { key: "labels", columns, groups: vec![group] });
        // The verdict stands even if nobody reads the report.
        let is_verdict_due =
            self.check && !is_equal && written.as_ref().err().is_none_or(crate::cli::failure::is_closed_pipe);
        if is_verdict_due { Err(FieldsDiffer.into()) } else { written }
    }
}

#[derive(Args)]
pub struct Probe {
    /// The field to read, in any format; - is standard input
    #[arg(default_value = "-", hide_default_value = true, value_hint = ValueHint::FilePath)]
    input: PathBuf,
    /// The cells to look up
    #[arg(value_name = "X,Y,..", required_unless_present = "points", value_parser = values::wholes::<i32>)]
    cells: Vec<List<i32>>,
    /// Read the cells from a table, one on each line
    #[arg(long, value_name = "FILE", conflicts_with = "cells", value_hint = ValueHint::FilePath)]
    points: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    output: Lines,
}

impl Probe {
    pub fn run(&self, context: &Context) -> Result<()> {
        self.reading.check_aims(1)?;
        if is_standard(&self.input) && self.points.as_deref().is_some_and(is_standard) {
            bail!("the field and the points cannot both come from standard input");
        }

        let sweep = self.reading.open(&self.input, 1, context)?;
        let values = match &self.points {
            Some(path) => {
                let (dimensions, coordinates) =
                    (sweep.dimensions(), read_points(path, sweep.dimensions()).blame(name_of(path))?);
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
        .map(|at| i32::try_from(at).map_err(|_| vlist::Error::CoordinateOverflow(at.into())))
        .collect::<Result<_, _>>()?)
}
