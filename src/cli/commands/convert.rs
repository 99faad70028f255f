//! `encode` and `decode`.

use anyhow::{Result, bail};
use clap::Args;

use crate::Sweep;
use crate::cli::Context;
use crate::cli::input::one_input::OneInput;
use crate::cli::input::stack;
use crate::cli::output::FieldOutput;
use crate::cli::output::target::Target;
use crate::formats::{self, Codec};
use crate::inputs::Gathering;
use crate::tasks::Format;
use crate::tasks::common::advice::Blame;

#[derive(Args)]
pub struct Encode {
    /// Read the inputs, or the files of a folder, as the slices of one more axis
    #[arg(long)]
    stack: bool,
    /// Stack voxels of equal index, even if shapes or world positions differ
    #[arg(long, requires = "stack")]
    ignore_geometry: bool,
    /// Renumber the later slices, so that equal names have equal labels
    #[arg(long, requires = "stack")]
    by_name: bool,
    /// Write the extreme vertices of the foreground as JSON, which reads back as a mask
    #[arg(long, conflicts_with_all = ["dtype", "codec", "volume"])]
    extreme: bool,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: FieldOutput,
}

impl Encode {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = target_of(&self.input, &self.output, context)?;
        if !self.stack {
            return self.input.convert(&target, |sweep, target| self.write(sweep, target));
        }
        let target = target.unnamed()?;
        let gathering = Gathering {
            by_name: self.by_name,
            ignore_geometry: self.ignore_geometry,
            ..Gathering::default()
        };
        self.write(stack::read(&self.input, &gathering, &target, context)?, &target).blame(target.name())
    }

    fn write(&self, sweep: Sweep, target: &Target<'_>) -> Result<()> {
        match (self.extreme, target.format) {
            (false, _) => self.output.write_or(formats::Format::Vl, Codec::Smallest, sweep, target),
            (true, None | Some(Format::Field(formats::Format::Json))) => target
                .for_each_label(sweep, |sweep, target| {
                    target.write_sweep(sweep, formats::write_extreme_vertices)
                }),
            (true, Some(other)) => bail!("--extreme writes json, not {other}"),
        }
    }
}

#[derive(Args)]
pub struct Decode {
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: FieldOutput,
}

impl Decode {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = target_of(&self.input, &self.output, context)?;
        self.input.convert(&target, |sweep, target| {
            self.output.write_or(formats::Format::raster_for(&sweep), Codec::Smallest, sweep, target)
        })
    }
}

fn target_of<'a>(input: &'a OneInput, output: &FieldOutput, context: &'a Context) -> Result<Target<'a>> {
    input.reading.framing.default_to(output.series());
    Ok(output.target(&input.reading.framing, context)?.converting(&input.reading))
}
