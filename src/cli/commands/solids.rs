//! `shape`.

use anyhow::Result;
use clap::{ArgGroup, Args, Subcommand};

use crate::LabelTable;
use crate::cli::Context;
use crate::cli::input::framing::Framing;
use crate::cli::output::FieldOutput;
use crate::inputs::LabelList;
use crate::solid::{self, SampleOptions, Solid};
use crate::tasks::common::advice::Blame;
use crate::tasks::common::values::{self, List};

#[derive(Subcommand)]
pub enum Shape {
    /// A box between two corners
    #[command(
        after_help = "Example:\n  vlist shape box --min 10,10,0 --max 50,40,5 --like scan.nii -o slab.nii"
    )]
    Box {
        /// The first corner
        #[arg(long, value_name = "X,Y,..", value_parser = values::reals)]
        min: List<f64>,
        /// The opposite corner
        #[arg(long, value_name = "X,Y,..", value_parser = values::reals)]
        max: List<f64>,
        #[command(flatten)]
        cells: Cells,
    },
    /// A ball, or an ellipsoid
    #[command(
        after_help = "Example:\n  vlist shape ball --like t1.nii --world --center -42,18,6 --radius 8 -o a.nii"
    )]
    Ball {
        /// Its centre
        #[arg(long, alias = "centre", value_name = "X,Y,..", value_parser = values::reals)]
        center: List<f64>,
        /// One radius, or one for each axis
        #[arg(long, value_name = "R[,R..]", value_parser = values::reals)]
        radius: List<f64>,
        #[command(flatten)]
        cells: Cells,
    },
    /// A cylinder with flat ends
    #[command(
        after_help = "Example:\n  vlist shape cylinder --from 9,9,0 --to-point 9,9,60 --radius 8 -o shaft.vl",
        override_usage = "vlist shape cylinder [OPTIONS] --from <P> --to-point <P> --radius <R>"
    )]
    Cylinder(Rod),
    /// A cone, with its tip at --to-point
    #[command(
        after_help = "Example:\n  vlist shape cone --from 20,20,0 --to-point 20,20,30 --radius 15 -o tip.vl",
        override_usage = "vlist shape cone [OPTIONS] --from <P> --to-point <P> --radius <R>"
    )]
    Cone(Rod),
}

#[derive(Args)]
pub struct Rod {
    /// The centre of one end
    #[arg(long, value_name = "X,Y,..", value_parser = values::reals)]
    from: List<f64>,
    /// The centre of the other
    #[arg(long, value_name = "X,Y,..", value_parser = values::reals)]
    to_point: List<f64>,
    /// The radius at --from
    #[arg(long, value_name = "R", value_parser = values::real)]
    radius: f64,
    #[command(flatten)]
    cells: Cells,
}

#[derive(Args)]
#[command(group = ArgGroup::new("grid").args(["like", "series"]).multiple(true))]
pub struct Cells {
    /// The label of the voxels; a name is one of --like
    #[arg(long, value_name = "V", default_value = "1", value_parser = values::parsed::<LabelList>)]
    value: LabelList,
    /// Take positions and radii in millimetres of the RAS world of --like, not in voxels
    #[arg(long, requires = "grid")]
    world: bool,
    /// Sample more coarsely, until there are at most N vertices
    #[arg(long, value_name = "N", value_parser = values::amount)]
    budget: Option<u64>,
    #[command(flatten)]
    framing: Framing,
    #[command(flatten)]
    output: FieldOutput,
}

impl Shape {
    pub fn run(&self, context: &Context) -> Result<()> {
        let (solid, cells) = match self {
            Self::Box { min, max, cells } => (Solid::cuboid(min, max)?, cells),
            Self::Ball { center, radius, cells } => (Solid::ball(center, radius)?, cells),
            Self::Cylinder(rod) => (Solid::cylinder(&rod.from, &rod.to_point, rod.radius)?, &rod.cells),
            Self::Cone(rod) => (Solid::cone(&rod.from, &rod.to_point, rod.radius)?, &rod.cells),
        };
        let target = cells.output.target(&cells.framing, context)?.unnamed()?;
        cells.framing.default_to(cells.output.series());
        let mut options = SampleOptions {
            in_world: cells.world,
            budget: cells.budget,
            frame: cells.framing.frame(context)?.map(|frame| frame.lent(solid.dimensions())).transpose()?,
            clip: cells.framing.clip,
            limits: context.limits,
            ..SampleOptions::default()
        };
        let names = options.frame.as_ref().map(|frame| frame.labels().clone()).unwrap_or_default();
        options.value = cells.value.resolve_one(&names).blame("--value")?;
        // Only a label that was asked for by name means what it does in the other file.
        let is_named = cells.value.resolve(&LabelTable::default()).is_err();
        let entry = names.get(options.value, None).filter(|_| is_named).cloned();
        let sweep = solid::sample(&solid, &options)?.with_labels(entry.into_iter().collect());
        cells.output.write(sweep.in_background(), &target).blame(target.name())
    }
}
