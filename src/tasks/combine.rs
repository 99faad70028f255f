//! `union`, `intersect`, `diff`, `xor` and `add`.

use anyhow::{Context as _, Result};
use clap::Args;

use super::common::advice::misuse;
use super::common::files::{name_of, safe_name};
use super::common::values::{self, List};
use super::{Combine, Origin};
use crate::inputs::{Gathering, Purpose};
use crate::{LabelEntry, LabelTable, Sweep, formats, ops};

/// Defines a set operation that has no options.
macro_rules! plain {
    ($task:ident, $purpose:ident, $operation:path) => {
        #[derive(Args)]
        pub struct $task;

        impl Combine for $task {
            fn gathering(&self, given: Gathering) -> Result<Gathering> {
                Ok(Gathering { purpose: Purpose::$purpose, ..given })
            }

            fn run(&self, inputs: Vec<Sweep>, _: &[Origin]) -> Result<Sweep> {
                Ok($operation(inputs)?)
            }
        }
    };
}

plain!(Intersect, Mask, ops::intersect);
plain!(Diff, Mask, ops::diff);
plain!(Xor, Merge, ops::xor);

#[derive(Args)]
pub struct Union {
    /// Give the foreground of input N the label N, and its file's name
    ///
    /// With --names, each gets the label that its file's name has there.
    #[arg(long)]
    enumerate: bool,
}

impl Combine for Union {
    fn gathering(&self, given: Gathering) -> Result<Gathering> {
        if self.enumerate && given.by_name {
            misuse!("--enumerate cannot be used with --by-name");
        }
        Ok(Gathering { purpose: if self.enumerate { Purpose::Values } else { Purpose::Merge }, ..given })
    }

    fn run(&self, inputs: Vec<Sweep>, origins: &[Origin]) -> Result<Sweep> {
        if !self.enumerate {
            return Ok(ops::union(inputs)?);
        }
        let mut labelled = Vec::new();
        for ((sweep, origin), number) in inputs.into_iter().zip(origins).zip(1..) {
            let mut entry = entry_of(origin, number)?;
            // A file that was split off with its name has its colour too.
            if let [only] = sweep.names().entries() {
                entry.colour = entry.colour.or(only.colour);
            }
            labelled.push((entry, sweep));
        }
        Ok(ops::union_as(labelled)?)
    }
}

/// The label and name of input `number`.
fn entry_of(Origin { path, names }: &Origin, number: i64) -> Result<LabelEntry> {
    let stem = formats::stem(path).to_string_lossy();
    // 3D Slicer and OME have extensions of two parts.
    let stem = [".seg", ".ome"].iter().find_map(|part| stem.strip_suffix(part)).unwrap_or(&stem);
    let Some(names) = names else {
        return Ok(if path.is_file() || path.is_dir() {
            LabelEntry::named(number, stem)
        } else {
            LabelEntry::new(number)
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
}

impl Combine for Add {
    fn gathering(&self, given: Gathering) -> Result<Gathering> {
        Ok(Gathering { purpose: Purpose::Values, ..given })
    }

    fn run(&self, inputs: Vec<Sweep>, _: &[Origin]) -> Result<Sweep> {
        let count = inputs.len();
        let weights = self.weights.clone().unwrap_or_else(|| vec![1; count]);
        if weights.len() != count {
            misuse!("--weights needs one number for each input: {count}, not {}", weights.len());
        }
        Ok(ops::add(weights.into_iter().zip(inputs))?)
    }
}
