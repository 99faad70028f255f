//! `components`, `fill` and `relabel`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::Result;
use clap::{ArgGroup, Args, ValueHint};
use vlist::Sweep;
use vlist::ops::{self, ComponentOptions, Connectivity, Section, Separate};

use crate::cli::Context;
use crate::cli::failure::Blame;
use crate::cli::files::{name_of, read_table};
use crate::cli::format::{Family, Reports};
use crate::cli::inputs::{FieldToField, OneInput};
use crate::cli::output::FieldOutput;
use crate::cli::report::{Group, LabelColumns, Report};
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
        self.input.run_in_sections(context, &self.output.output, |sweep, separate, target| {
            let mut options = options.clone();
            options.separate = separate;
            let table =
                self.table.as_deref().map(|path| target.beside(path, &Reports::formats())).transpose()?;
            let found = ops::components(sweep, &options)?;
            let write_field = || {
                self.output.write(if self.keep_labels { found.labelled() } else { found.numbered() }, target)
            };
            match table {
                Some(table) => write_both(&table, table_of(&found, separate)?, write_field),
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

fn table_of(found: &ops::Components, separate: Separate) -> Result<Report<'_>> {
    let labelled = found.labelled();
    let axes = Some(separate.section_dimensions(&labelled)?);
    let last = LabelColumns { has_sections: !separate.is_empty() };
    // The numbers have no names, so they are measured in the frame of the labels.
    let numbered = labelled.frame().cloned().into_iter().try_fold(found.numbered(), Sweep::with_frame)?;
    let mut sections = Vec::new();
    for section in separate.sections(numbered)? {
        let Section { at, sweep, .. } = section?;
        sections.push((at, sweep.frame().cloned(), ops::regions(sweep)?));
    }
    let rows = sections.into_iter().flat_map(move |(at, frame, regions)| {
        regions.into_iter().map(move |region| {
            let label = found.labels()[region.label as usize - 1];
            let mut row = vec![
                region.label.into(),
                label.into(),
                region.cells.into(),
                region.bounds.min().into(),
                region.bounds.max().into(),
                region.centroid()[..].into(),
            ];
            row.extend(last.values(frame.as_ref().and_then(|frame| frame.name_of(label)), &at));
            row
        })
    });
    let mut columns = vec![
        ("component", None),
        ("label", None),
        ("cells", None),
        ("min", axes),
        ("max", axes),
        ("centroid", axes),
    ];
    columns.extend(last.columns());
    let group = Group { shared: Vec::new(), summary: Vec::new(), rows: Box::new(rows) };
    Ok(Report::Lists { key: "components", columns, groups: vec![group] })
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
        self.files.run_in_sections(context, |sweep, separate| {
            separate.map(sweep, |section| ops::fill(section, self.max_size))
        })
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
