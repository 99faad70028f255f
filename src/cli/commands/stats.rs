//! `stats`.

use std::path::{Path, PathBuf};

use crate::formats::{self, ReadOptions};
use crate::ops::{self, Connectivity, Section, Separate};
use crate::score::{self, Intensity, Morphometry};
use crate::{Field, Sweep};
use anyhow::Result;
use clap::{Args, ValueHint};

use super::measure::unit_of;
use crate::cli::Context;
use crate::cli::failure::Blame;
use crate::cli::files::name_of;
use crate::cli::format::Reports;
use crate::cli::inputs::OneInput;
use crate::cli::output::Output;
use crate::cli::report::{Column, Group, LabelColumns, Report, Value};
use crate::cli::template::{self, NAME};
use crate::cli::values;

const INTENSITY: [&str; 5] =
    ["intensity.mean", "intensity.sd", "intensity.min", "intensity.max", "intensity.sum"];
const MORPHOMETRY: [&str; 3] = ["diameter", "moments", "euler"];

#[derive(Args)]
pub struct Stats {
    /// Add the mean, sd, min, max and sum of this image's values in each label
    ///
    /// It must lie on the labels' grid, up to flips and swaps. {name} stands for the name of each input.
    #[arg(long, value_name = "IMAGE", value_hint = ValueHint::FilePath)]
    intensity: Option<PathBuf>,
    /// Add each label's diameter, second moments and Euler number
    #[arg(long)]
    morphometry: bool,
    /// Which cells join, for the Euler number: face or full [default: face]
    #[arg(long, value_name = "C", requires = "morphometry", value_parser = values::connectivity)]
    connectivity: Option<Connectivity>,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: Output<Reports>,
}

struct Measured {
    file: String,
    dimensions: usize,
    unit: Option<String>,
    has_sections: bool,
    sections: Vec<MeasuredSection>,
    /// One for each row, if there is an image.
    intensities: Vec<Intensity>,
}

struct MeasuredSection {
    at: Vec<i32>,
    names: crate::LabelTable,
    labels: Box<dyn Iterator<Item = ops::Stats> + Send>,
    /// One for each label, if they were asked for.
    forms: Vec<Morphometry>,
}

impl Stats {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?;
        if target.is_template() {
            return self.input.run_in_sections(context, &self.output, |sweep, separate, target| {
                target.write_report(self.table_of(vec![self.measure(
                    sweep,
                    separate,
                    &target.input,
                    context,
                )?]))
            });
        }
        let outcome =
            self.input.map(context, |sweep, separate, path| self.measure(sweep, separate, path, context))?;
        if !outcome.results.is_empty() {
            target.write_report(self.table_of(outcome.results))?;
        }
        outcome.status
    }

    fn measure(
        &self,
        mut sweep: Sweep,
        separate: Separate,
        path: &Path,
        context: &Context,
    ) -> Result<Measured> {
        let mut intensities = Vec::new();
        if let Some(image) = &self.intensity {
            let image = template::expand(image, &[(NAME, formats::stem(path).into())]);
            let field = sweep.hold()?;
            sweep = field.sweep();
            intensities = self.intensities(&field, separate, &image, context).blame(format_args!(
                "{} and {}",
                name_of(&image),
                name_of(path)
            ))?;
        }
        Ok(Measured {
            file: path.display().to_string(),
            dimensions: separate.section_dimensions(&sweep)?,
            unit: unit_of(&sweep),
            has_sections: !separate.is_empty(),
            sections: separate
                .sections(sweep)?
                .map(|section| self.measure_section(section?))
                .collect::<Result<_>>()?,
            intensities,
        })
    }

    fn intensities(
        &self,
        field: &Field,
        separate: Separate,
        image: &Path,
        context: &Context,
    ) -> Result<Vec<Intensity>> {
        let mut options = ReadOptions::default();
        options.limits = context.limits;
        let input = self.input.reading.open_with(image, &options, context)?;
        let values = self.input.reading.selection(1).read_image(input).blame(name_of(image))?;
        Ok(score::intensities(field, separate, values)?)
    }

    fn measure_section(&self, Section { at, mut sweep, .. }: Section) -> Result<MeasuredSection> {
        let mut forms = Vec::new();
        if self.morphometry {
            let field = sweep.hold()?;
            sweep = field.sweep();
            forms = score::morphometry(field.sweep(), self.connectivity.unwrap_or_default())?;
        }
        Ok(MeasuredSection { at, names: sweep.names(), labels: Box::new(ops::each_stats(sweep)?), forms })
    }

    fn table_of(&self, files: Vec<Measured>) -> Report<'static> {
        let axes = files.iter().map(|file| file.dimensions).max();
        let last = LabelColumns { has_sections: files.iter().any(|file| file.has_sections) };
        let mut columns: Vec<Column> =
            ["label", "cells", "volume", "surface"].map(|name| (name, None)).into();
        columns.extend([
            ("min", axes),
            ("max", axes),
            ("centroid", axes),
            ("world_centroid", Some(3)),
            ("compactness", None),
        ]);
        columns.extend(last.columns());
        columns.extend(INTENSITY.iter().filter(|_| self.intensity.is_some()).map(|&name| (name, None)));
        columns.extend(MORPHOMETRY.iter().filter(|_| self.morphometry).map(|&name| (name, None)));
        Report::Lists {
            key: "labels",
            columns,
            groups: files.into_iter().map(|file| group_of(file, last)).collect(),
        }
    }
}

fn group_of(file: Measured, last: LabelColumns) -> Group<'static> {
    let labels = file.sections.into_iter().flat_map(move |MeasuredSection { at, names, labels, forms }| {
        let mut forms = forms.into_iter();
        labels.map(move |stats| {
            let mut row = measures(&stats);
            row.extend(last.values(names.name_of(stats.region.label), &at));
            (row, forms.next())
        })
    });
    let mut intensities = file.intensities.into_iter();
    let rows = labels.map(move |(mut row, form)| {
        if let Some(Intensity { mean, sd, min, max, sum, .. }) = intensities.next() {
            row.extend([mean, sd, min, max, sum].map(Value::from));
        }
        if let Some(Morphometry { diameter, moments, euler, .. }) = form {
            row.extend([
                diameter.into(),
                Value::List(moments.into_iter().map(Value::from).collect()),
                euler.into(),
            ]);
        }
        row
    });
    Group {
        shared: vec![("file", file.file.into()), ("unit", file.unit.into())],
        ..Group::new(Box::new(rows))
    }
}

fn measures(stats: &ops::Stats) -> Vec<Value> {
    let region = &stats.region;
    vec![
        region.label.into(),
        region.cells.into(),
        stats.volume.into(),
        stats.surface.into(),
        region.bounds.min().into(),
        region.bounds.max().into(),
        region.centroid()[..].into(),
        stats.world_centroid.as_ref().map(|point| &point[..]).into(),
        stats.compactness.into(),
    ]
}
