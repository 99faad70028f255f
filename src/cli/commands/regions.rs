//! `components`, `fill` and `relabel`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::Result;
use clap::{ArgGroup, Args, ValueHint};
use vlist::ops::{self, ComponentOptions, Connectivity};

use crate::cli::Context;
use crate::cli::failure::Blame;
use crate::cli::format::{Family, Reports};
use crate::cli::inputs::{FieldToField, OneInput};
use crate::cli::output::FieldOutput;
use crate::cli::reading::{name_of, read_table};
use crate::cli::report::{Group, Report};
use crate::cli::target::Target;
use crate::cli::values::{self, List, Parsed};

#[derive(Args)]
pub struct Components {
    /// Which cells join: face, full, or a number of neighbours (4 or 8; 6, 18 or 26)
    #[arg(long, value_name = "C", default_value = "face", value_parser = values::connectivity)]
    connectivity: Connectivity,
    /// Drop regions of fewer cells
    #[arg(long, value_name = "N", value_parser = values::whole::<u64>)]
    min_size: Option<u64>,
    /// Then keep only the K largest; on a tie, the earlier
    #[arg(long, value_name = "K", value_parser = values::whole::<usize>)]
    largest: Option<usize>,
    /// Count the K largest within each label
    #[arg(long, requires = "largest")]
    per_label: bool,
    /// Give the regions their old labels instead of numbers
    #[arg(long)]
    keep_labels: bool,
    /// Also write each region's label, size, bounds and centroid, as .json or .csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    table: Option<PathBuf>,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: FieldOutput,
}

impl Components {
    pub fn run(&self, context: &Context) -> Result<()> {
        let mut options = ComponentOptions::default();
        options.connectivity = self.connectivity;
        options.min_size = self.min_size.unwrap_or(0);
        options.largest = self.largest;
        options.per_label = self.per_label;
        if let Some(table) = &self.table {
            Target::new(Some(table), None, &Reports::formats(), context)?.check_inputs(&self.input.paths)?;
        }
        self.input.run(context, &self.output.output, |sweep, target| {
            let table =
                self.table.as_deref().map(|path| target.beside(path, &Reports::formats())).transpose()?;
            let found = ops::components(sweep, &options)?;
            let write_field = || {
                self.output.write(if self.keep_labels { found.labelled() } else { found.numbered() }, target)
            };
            match table {
                Some(table) => write_both(&table, table_of(&found)?, write_field),
                None => write_field(),
            }
        })
    }
}

/// Neither file appears unless both could be written.
fn write_both(
    table: &Target<'_>,
    report: Report<'_>,
    write_field: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let staged = table.stage_report(report)?;
    write_field()?;
    staged.commit().blame(table.name())
}

fn table_of(found: &ops::Components) -> Result<Report<'_>> {
    let numbered = found.numbered();
    let axes = Some(numbered.dimensions());
    let rows = ops::regions(numbered)?.into_iter().zip(found.labels()).map(|(region, &label)| {
        let (min, max, centroid) = (region.bounds.min(), region.bounds.max(), region.centroid());
        vec![
            region.label.into(),
            label.into(),
            region.cells.into(),
            min.into(),
            max.into(),
            centroid[..].into(),
        ]
    });
    let columns = vec![
        ("component", None),
        ("label", None),
        ("cells", None),
        ("min", axes),
        ("max", axes),
        ("centroid", axes),
    ];
    Ok(Report::Lists {
        key: "components",
        columns,
        groups: vec![Group { shared: Vec::new(), summary: Vec::new(), rows: Box::new(rows) }],
    })
}

#[derive(Args)]
pub struct Fill {
    /// Fill only holes of at most so many cells
    #[arg(long, value_name = "N", value_parser = values::whole::<u64>)]
    max_size: Option<u64>,
    #[command(flatten)]
    files: FieldToField,
}

impl Fill {
    pub fn run(&self, context: &Context) -> Result<()> {
        self.files.run(context, |sweep| ops::fill(sweep, self.max_size))
    }
}

type Change = (RangeInclusive<i64>, i64);

#[derive(Args)]
#[command(group(ArgGroup::new("rule").required(true).args(["map", "map_file", "compact"])))]
pub struct Relabel {
    /// Old labels and their new ones, such as 1=5,10-19=2
    #[arg(long, value_name = "OLD=NEW,..", value_parser = |text: &str| values::list(text, change))]
    map: Vec<List<Change>>,
    /// The same from a table of two columns, old and new
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    map_file: Option<PathBuf>,
    /// Number the labels 1, 2, .. in rising order
    #[arg(long)]
    compact: bool,
    #[command(flatten)]
    files: FieldToField,
}

fn change(text: &str) -> Parsed<Change> {
    let (old, new) = text.split_once('=').ok_or_else(|| format!("'{text}' is not OLD=NEW"))?;
    Ok((values::label_range(old)?, values::label(new)?))
}

impl Relabel {
    pub fn run(&self, context: &Context) -> Result<()> {
        let mut map = self.map.concat();
        if let Some(path) = &self.map_file {
            let numbers = read_table(path, &[&["old", "from", "source"], &["new", "to", "target"]])
                .blame(name_of(path))?;
            map.extend(numbers.as_chunks().0.iter().map(|&[old, new]| (old..=old, new)));
        }
        self.files
            .run(context, |sweep| if self.compact { ops::compact(sweep) } else { ops::relabel(sweep, &map) })
    }
}
