//! `union`, `intersect`, `diff`, `xor` and `add`.

use anyhow::{Result, bail};
use clap::Args;
use vlist::{Sweep, ops};

use crate::cli::Context;
use crate::cli::inputs::ManyInputs;
use crate::cli::output::FieldOutput;
use crate::cli::values::{self, List};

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
        operation: impl FnOnce(Vec<Sweep>) -> vlist::Result<Sweep>,
    ) -> Result<()> {
        self.inputs.combine(context, &self.output, operation)
    }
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
        let count = self.combine.inputs.len();
        let weights = self.weights.clone().unwrap_or_else(|| vec![1; count]);
        if weights.len() != count {
            bail!("--weights needs one number for each input: {count}, not {}", weights.len());
        }
        self.combine.run(context, |inputs| ops::add(weights.into_iter().zip(inputs)))
    }
}
