//! `components`, `fill` and `relabel`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{ArgGroup, Args, ValueHint};

use super::outlines::Lattice;
use crate::cli::Context;
use crate::cli::input::files::{name_of, read_all};
use crate::cli::input::one_input::{FieldToField, OneInput, warn_if_layers_are_shared};
use crate::cli::output::FieldOutput;
use crate::cli::output::format::{Family, Reports};
use crate::cli::output::target::Target;
use crate::cli::process::failure::Blame;
use crate::cli::values::{self, List, Parsed};
use crate::inputs::{LabelList, Vocabulary, look_up_label_map};
use crate::ops::{self, ComponentOptions, Connectivity, LabelSet};
use crate::report::Report;

#[derive(Args)]
pub struct Components {
    /// Which cells join: face, full, or a number of neighbours (4 or 8; 6, 18 or 26) [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    /// How the cells of a picture are arranged [default: square]
    #[arg(long)]
    grid: Option<Lattice>,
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
        let options = ComponentOptions {
            connectivity: self.connectivity.unwrap_or_default(),
            triangular: self.grid == Some(Lattice::Triangular),
            min_size: self.min_size.unwrap_or(0),
            largest: self.largest,
            per_label: self.per_label,
            ..ComponentOptions::default()
        };
        if options.triangular && self.connectivity.is_some_and(|given| given != Connectivity::Neighbours(6)) {
            bail!("the triangular grid has 6 neighbours; leave out --connectivity");
        }
        if let Some(table) = &self.table {
            Target::new(Some(table), None, &Reports::formats(), context)?.check_inputs(&self.input.paths)?;
        }
        self.input.run_in_sections(context, &self.output.output, |sweep, separate, target| {
            let options = ComponentOptions { separate, ..options.clone() };
            let table = self.table.as_deref().map(|path| target.beside_report(path)).transpose()?;
            if self.largest.is_some() && !self.per_label {
                warn_if_layers_are_shared(&sweep, target);
            }
            let found = ops::components(sweep, &options)?;
            let write_field = || {
                self.output.write(if self.keep_labels { found.labelled() } else { found.numbered() }, target)
            };
            match table {
                Some(table) => table.write_report_with(Report::components(&found, separate)?, write_field),
                None => write_field(),
            }
        })
    }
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
        self.files.run_among_labels(context, |sweep, separate| {
            separate.map(sweep, |section| ops::fill(section, self.max_size))
        })
    }
}

/// Old labels, and their new one.
type Change = (LabelList, LabelList);

#[derive(Args)]
#[command(override_usage = "vlist relabel [OPTIONS] <--map|--map-file|--compact> [INPUT]...")]
#[command(group(ArgGroup::new("rule").required(true).args(["map", "map_file", "compact"])))]
pub struct Relabel {
    /// Old labels and their new ones, such as 1=5,10-19=2,cyst=liver
    #[arg(long, value_name = "OLD=NEW,..", value_parser = changes)]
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

/// `1=5,10-19=2`. What has no `=` belongs to the next, so `1,3=5` changes two labels.
fn changes(text: &str) -> Parsed<List<Change>> {
    let mut changes = Vec::new();
    let mut rest = Some(text);
    while let Some(text) = rest {
        let (old, after) = text.split_once('=').ok_or_else(|| format!("'{text}' is not OLD=NEW"))?;
        let (new, after) = after.split_once(',').map_or((after, None), |(new, after)| (new, Some(after)));
        changes.push((values::parsed(old)?, values::parsed(new)?));
        rest = after;
    }
    Ok(changes)
}

impl Relabel {
    pub fn run(&self, context: &Context) -> Result<()> {
        let file = self
            .map_file
            .as_deref()
            .map(|path| read_all(path).blame(name_of(path)).map(|bytes| (name_of(path), bytes)));
        let file = file.transpose()?;
        let map_under = |names: &Vocabulary| -> Result<Vec<(LabelSet, i64)>> {
            match &file {
                Some((name, bytes)) => look_up_label_map(bytes, names).blame(name),
                None => self
                    .map
                    .iter()
                    .flatten()
                    .map(|(old, new)| Ok((old.look_up(names)?, new.look_up_one(names)?)))
                    .collect(),
            }
        };
        let looks_up_names = match &file {
            Some((_, bytes)) => look_up_label_map(bytes, &Vocabulary::default()).is_err(),
            None => self.map.iter().flatten().any(|(old, new)| old.has_names() || new.has_names()),
        };
        self.files.run_on_values(context, looks_up_names, |sweep, names| {
            Ok(if self.compact {
                ops::compact(sweep)?
            } else {
                ops::relabel_sets(sweep, &map_under(names)?)?
            })
        })
    }
}
