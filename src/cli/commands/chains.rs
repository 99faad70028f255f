//! `poly`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, Subcommand, ValueHint};

use crate::Limits;
use crate::cli::Context;
use crate::cli::input::reading::Reading;
use crate::cli::output::families::Lists;
use crate::cli::output::{Lines, Output};
use crate::formats::{self, Content};
use crate::poly::{self, Chain, Number};
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::{is_standard, name_of};
use crate::tasks::common::values::{self, List, Parsed};

#[derive(Subcommand)]
pub enum Poly {
    /// Everything in any of the chains
    #[command(after_help = "Example:\n  vlist poly union a.json b.json -o both.json")]
    Union(Several),
    /// What all the chains have in common
    #[command(after_help = "Example:\n  vlist poly intersect block.json slope.json -o wedge.json")]
    Intersect(Several),
    /// The first chain, less the others
    #[command(after_help = "Example:\n  vlist poly diff block.json notch.json -o part.json")]
    Diff(Several),
    /// Everything outside a chain
    #[command(after_help = "Example:\n  vlist poly complement part.json -o mould.json")]
    Complement(One),
    /// Print 1 or 0 for each point, by whether the chain holds it
    #[command(after_help = "Example:\n  vlist poly locate part.json 1,2.5,0 -1/3,0,4")]
    Locate {
        /// The chain; - is standard input
        #[arg(value_hint = ValueHint::FilePath)]
        input: PathBuf,
        /// The points, in integers, decimals or fractions
        #[arg(value_name = "X,Y,..", required = true, value_parser = point)]
        points: Vec<List<Number>>,
        #[command(flatten)]
        output: Lines,
    },
    /// Keep the cells whose interior meets a box
    #[command(after_help = "Example:\n  vlist poly search part.json --min 0,0,0 --max 5,5,5")]
    Search {
        /// The box's first corner
        #[arg(long, value_name = "X,Y,..", value_parser = point)]
        min: List<Number>,
        /// The opposite corner
        #[arg(long, value_name = "X,Y,..", value_parser = point)]
        max: List<Number>,
        #[command(flatten)]
        files: One,
    },
    /// Report the half-spaces that bound each cell
    #[command(after_help = "Example:\n  vlist poly faces part.json")]
    Faces(One),
    /// Report the boundary of the union of the cells, without the walls between them
    #[command(after_help = "Example:\n  vlist poly boundary part.json")]
    Boundary(One),
    /// Make a chain of a mask's foreground, or of GeoJSON polygons
    #[command(after_help = "Example:\n  vlist poly from outline.geojson -o outline.json")]
    From {
        #[command(flatten)]
        files: One,
        #[command(flatten)]
        reading: Box<Reading>,
    },
}

#[derive(Args)]
pub struct One {
    /// A chain, or a mask or polygons to make one of; - is standard input
    #[arg(default_value = "-", hide_default_value = true, value_hint = ValueHint::FilePath)]
    input: PathBuf,
    #[command(flatten)]
    output: Output<Lists>,
}

#[derive(Args)]
pub struct Several {
    /// Chains, or masks or polygons to make them of; - is standard input
    #[arg(value_name = "INPUT", required = true, value_hint = ValueHint::FilePath)]
    inputs: Vec<PathBuf>,
    #[command(flatten)]
    output: Output<Lists>,
}

fn point(text: &str) -> Parsed<List<Number>> {
    values::list(text, |part| part.parse().map_err(|error: crate::Error| error.to_string()))
}

fn read(path: &Path, reading: &Reading, context: &Context) -> Result<Chain> {
    let mut options = reading.options(path, 1, context)?;
    options.polygons_as_chain = true;
    let input = reading.open_with(path, &options, context)?;
    let chain = || {
        if !input.is_chain() {
            reading.warn_if_each(context);
            return Ok(poly::from_field(reading.read(input, path, context)?.sweep)?);
        }
        match input.into_content()? {
            Content::Chain(chain) if !reading.has_selection() => Ok(chain),
            _ => bail!("the reading options are for masks; pass it through `vlist encode` to get one"),
        }
    };
    chain().blame(name_of(path))
}

impl One {
    fn run(
        &self,
        reading: &Reading,
        context: &Context,
        work: impl FnOnce(Chain) -> crate::Result<Chain>,
    ) -> Result<()> {
        reading.check_input_numbers(1)?;
        let target = self.output.target(context)?.single()?;
        let chain = work(read(&self.input, reading, context)?).blame(name_of(&self.input))?;
        target.write(|out| formats::write_chain(&chain, out))
    }
}

impl Several {
    fn run(&self, context: &Context, operation: fn(&[&Chain], Limits) -> crate::Result<Chain>) -> Result<()> {
        if self.inputs.iter().filter(|path| is_standard(path)).count() > 1 {
            bail!("standard input can be only one of the inputs");
        }
        let target = self.output.target(context)?.single()?;
        let chains = self
            .inputs
            .iter()
            .map(|path| read(path, &Reading::default(), context))
            .collect::<Result<Vec<_>>>()?;
        let names = self.inputs.iter().map(|path| name_of(path)).collect::<Vec<_>>().join(", ");
        let chain = operation(&chains.iter().collect::<Vec<_>>(), context.limits).blame(names)?;
        target.write(|out| formats::write_chain(&chain, out))
    }
}

impl Poly {
    pub fn run(&self, context: &Context) -> Result<()> {
        let plainly = &Reading::default();
        let limits = context.limits;
        match self {
            Self::Union(files) => files.run(context, poly::union),
            Self::Intersect(files) => files.run(context, poly::intersect),
            Self::Diff(files) => files.run(context, poly::diff),
            Self::Complement(files) => files.run(plainly, context, |chain| poly::complement(&chain, limits)),
            Self::Search { min, max, files } => {
                files.run(plainly, context, |chain| chain.search(min, max, limits))
            }
            Self::From { files, reading } => files.run(reading, context, Ok),
            Self::Locate { input, points, output } => {
                let held = read(input, plainly, context)?.locate(points, limits).blame(name_of(input))?;
                output.write(held.into_iter().map(i64::from), context)
            }
            Self::Faces(One { input, output }) => {
                let target = output.target(context)?.single()?;
                let faces = read(input, plainly, context)?.faces(limits).blame(name_of(input))?;
                target.write(|out| formats::write_faces(&faces, out))
            }
            Self::Boundary(One { input, output }) => {
                let target = output.target(context)?.single()?;
                let faces = read(input, plainly, context)?.boundary(limits).blame(name_of(input))?;
                target.write(|out| formats::write_boundary_faces(&faces, out))
            }
        }
    }
}
