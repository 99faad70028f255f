//! `union`, `intersect`, `diff`, `xor` and `add`.

use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail};
use clap::Args;

use crate::cli::Context;
use crate::cli::input::files::name_of;
use crate::cli::input::many_inputs::ManyInputs;
use crate::cli::output::FieldOutput;
use crate::cli::output::template::safe_name;
use crate::cli::values::{self, List};
use crate::inputs::Purpose;
use crate::{LabelEntry, LabelTable, Sweep, formats, ops};

#[derive(Args)]
pub struct Combine {
    #[command(flatten)]
    inputs: ManyInputs,
    #[command(flatten)]
    output: FieldOutput,
}

impl Combine {
    pub fn run(
        &self,
        context: &Context,
        purpose: Purpose,
        operation: impl FnOnce(Vec<Sweep>) -> crate::Result<Sweep>,
    ) -> Result<()> {
        self.inputs.combine(context, purpose, &self.output, |sweeps| Ok(operation(sweeps)?))
    }
}

#[derive(Args)]
pub struct Union {
    /// Give the foreground of input N the label N, and its file's name
    ///
    /// With --names, each gets the label that its file's name has there.
    #[arg(long, conflicts_with = "by_name")]
    enumerate: bool,
    #[command(flatten)]
    combine: Combine,
}

impl Union {
    pub fn run(&self, context: &Context) -> Result<()> {
        if !self.enumerate {
            return self.combine.run(context, Purpose::Merge, ops::union);
        }
        let Combine { inputs, output } = &self.combine;
        let entry = |(path, number): (&PathBuf, usize)| {
            entry_of(path, number, inputs.reading.names(number)?.as_ref().map(|names| &*names.entries))
        };
        let entries = inputs.paths.iter().zip(1..).map(entry).collect::<Result<Vec<_>>>()?;
        inputs.combine(context, Purpose::Values, output, |sweeps| {
            // A file that was split off with its name has its colour too.
            let coloured = |(mut entry, sweep): (LabelEntry, Sweep)| {
                if let [only] = sweep.names().entries() {
                    entry.colour = entry.colour.or(only.colour);
                }
                (entry, sweep)
            };
            Ok(ops::union_as(entries.into_iter().zip(sweeps).map(coloured))?)
        })
    }
}

/// The label and name of input `number`.
fn entry_of(path: &Path, number: usize, names: Option<&[LabelEntry]>) -> Result<LabelEntry> {
    let stem = formats::stem(path).to_string_lossy();
    // 3D Slicer and OME have extensions of two parts.
    let stem = [".seg", ".ome"].iter().find_map(|part| stem.strip_suffix(part)).unwrap_or(&stem);
    let Some(names) = names else {
        return Ok(if path.is_file() || path.is_dir() {
            LabelEntry::named(number as i64, stem)
        } else {
            LabelEntry::new(number as i64)
        });
    };
    let names: LabelTable = names.iter().cloned().collect();
    let as_file = || names.named().find(|(name, _)| safe_name(name) == stem).map(|(_, entry)| entry);
    let entry = names.called(stem).first().copied().or_else(as_file);
    entry.cloned().with_context(|| format!("{}: --names has no label for the name {stem:?}", name_of(path)))
}

#[derive(Args)]
pub struct Add {
    /// A whole number for each input [default: 1 for each]
    #[arg(long, value_name = "W,W,..", value_parser = values::wholes::<i64>)]
    weights: Option<List<i64>>,
    #[command(flatten)]
    combine: Combine,
}

impl Add {
    pub fn run(&self, context: &Context) -> Result<()> {
        let count = self.combine.inputs.paths.len();
        let weights = self.weights.clone().unwrap_or_else(|| vec![1; count]);
        if weights.len() != count {
            bail!("--weights needs one number for each input: {count}, not {}", weights.len());
        }
        self.combine.run(context, Purpose::Values, |inputs| ops::add(weights.into_iter().zip(inputs)))
    }
}
