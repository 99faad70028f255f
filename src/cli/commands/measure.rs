//! `stats`, `compare` and `probe`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, ValueHint};
use vlist::ops::{self, Section, Separate};
use vlist::{Axis, LabelTable, Sweep};

use crate::cli::Context;
use crate::cli::failure::{Blame, FieldsDiffer};
use crate::cli::files::{is_standard, name_of, read_table};
use crate::cli::format::Reports;
use crate::cli::inputs::{ManyInputs, OneInput};
use crate::cli::output::{Lines, Output};
use crate::cli::reading::Reading;
use crate::cli::report::{Column, Group, LabelColumns, Report};
use crate::cli::values::{self, List};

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
        if target.is_template() {
            return self.input.run_in_sections(context, &self.output, |sweep, separate, target| {
                target.write_report(table_of(vec![measure(sweep, separate, &target.input)?]))
            });
        }
        let outcome = self.input.map(context, measure)?;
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
    has_sections: bool,
    sections: Vec<MeasuredSection>,
}

struct MeasuredSection {
    at: Vec<i32>,
    names: LabelTable,
    labels: Box<dyn Iterator<Item = ops::Stats> + Send>,
}

fn measure(sweep: Sweep, separate: Separate, path: &Path) -> Result<Measured> {
    let placement = sweep.frame().and_then(|frame| frame.placement());
    let unit =
        placement.map_or(Some("cell".into()), |placement| placement.unit().map(|unit| unit.to_string()));
    let dimensions = separate.section_dimensions(&sweep)?;
    let measure_section = |section: vlist::Result<Section>| {
        let Section { at, sweep, .. } = section?;
        Ok(MeasuredSection { at, names: sweep.names(), labels: Box::new(ops::each_stats(sweep)?) })
    };
    let sections = separate.sections(sweep)?.map(measure_section).collect::<Result<_>>()?;
    Ok(Measured {
        file: path.display().to_string(),
        dimensions,
        unit,
        has_sections: !separate.is_empty(),
        sections,
    })
}

fn table_of(files: Vec<Measured>) -> Report<'static> {
    let axes = files.iter().map(|file| file.dimensions).max();
    let last = LabelColumns { has_sections: files.iter().any(|file| file.has_sections) };
    let mut columns: Vec<Column> = ["label", "cells", "volume", "surface"].map(|name| (name, None)).into();
    columns.extend([
        ("min", axes),
        ("max", axes),
        ("centroid", axes),
        ("world_centroid", Some(3)),
        ("compactness", None),
    ]);
    columns.extend(last.columns());
    let rows = move |MeasuredSection { at, names, labels }| {
        labels.map(move |stats| {
            let region = &stats.region;
            let mut row = vec![
                region.label.into(),
                region.cells.into(),
                stats.volume.into(),
                stats.surface.into(),
                region.bounds.min().into(),
                region.bounds.max().into(),
                region.centroid()[..].into(),
                stats.world_centroid.as_ref().map(|point| &point[..]).into(),
                stats.compactness.into(),
            ];
            row.extend(last.values(names.name_of(region.label), &at));
            row
        })
    };
    let group = |file: Measured| Group {
        shared: vec![("file", file.file.into()), ("unit", file.unit.into())],
        summary: Vec::new(),
        rows: Box::new(file.sections.into_iter().flat_map(rows)),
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
        let (inputs, separate) = self.inputs.open(context)?;
        self.inputs.check_names(&inputs, context);
        let Ok([a, b]) = <[Sweep; 2]>::try_from(inputs) else { bail!("compare takes two inputs") };
        let mut sections = Vec::new();
        for pair in separate.pairs(a, b)? {
            let [a, b] = pair?;
            let names = a.sweep.names().or(&b.sweep.names());
            sections.push((a.at, names, ops::compare(a.sweep, b.sweep)?));
        }
        let is_equal = sections.iter().flat_map(|(.., overlaps)| overlaps).all(ops::Overlap::is_equal);
        let last = LabelColumns { has_sections: !separate.is_empty() };
        let rows = sections.iter().flat_map(|(at, names, overlaps)| {
            overlaps.iter().map(move |overlap| {
                let mut row = vec![
                    overlap.label.into(),
                    overlap.a.into(),
                    overlap.b.into(),
                    overlap.both.into(),
                    overlap.dice().into(),
                    overlap.iou().into(),
                ];
                row.extend(last.values(names.name_of(overlap.label), at));
                row
            })
        });
        let group =
            Group { shared: Vec::new(), summary: vec![("equal", is_equal.into())], rows: Box::new(rows) };
        let mut columns: Vec<Column> =
            ["label", "a", "b", "both", "dice", "iou"].map(|name| (name, None)).into();
        columns.extend(last.columns());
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

        self.reading.warn_if_each(context);
        let sweep =
            self.reading.read(self.reading.open(&self.input, 1, context)?, &self.input, context)?.sweep;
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
