//! `boundary`: polygons in 2-D, meshes in 3-D, and elements in any dimension.

use anyhow::{Result, bail};
use clap::Args;

use super::features::{Group, Grouped, Outliner};
use crate::cli::Context;
use crate::cli::input::one_input::OneInput;
use crate::cli::output::Output;
use crate::cli::output::format::{Boundaries, Format};
use crate::cli::output::parts::Part;
use crate::cli::output::target::Target;
use crate::cli::values::{self, choice};
use crate::formats::{self, MeshFormat};
use crate::ops::Connectivity;
use crate::outline::{self, Features, Grouping};
use crate::{Space, Sweep, surface};

#[derive(Args)]
pub struct Boundary {
    /// Polygons: which cells make one region: face, full, 4 or 8 [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    #[command(flatten)]
    grouped: Grouped,
    /// Polygons: drop corners, moving no outline more than T cells (try 1); neighbours still meet
    #[arg(long, value_name = "T", value_parser = values::distance)]
    simplify: Option<f64>,
    /// Meshes: round the surface for N rounds (try 20), keeping its volume
    #[arg(long, value_name = "N", value_parser = values::whole::<u32>)]
    smooth: Option<u32>,
    /// Cell corners, the world, or the map [default: ras for the mesh of an oriented scan, else index]
    #[arg(long, ignore_case = true, value_parser = choice(Space::NAMES))]
    space: Option<Space>,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: Output<Boundaries>,
}

impl Boundary {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target(context)?;
        target.format.into_iter().try_for_each(|format| self.check_options(format))?;
        let outliner =
            Outliner { grouped: &self.grouped, space: self.space, outline: &|sweep| self.outline(sweep) };
        outliner
            .run(&self.input, &target, context, |part, target, outlines| self.write(part, target, outlines))
    }

    fn write(
        &self,
        part: Part<'_>,
        target: &Target<'_>,
        outlines: &dyn Fn(Part<'_>) -> Result<()>,
    ) -> Result<()> {
        let is_flat = part.separate.section_dimensions(&part.sweep)? == 2;
        let format = target.format.unwrap_or(if is_flat { Format::Geojson } else { Format::Json });
        self.check_options(format)?;
        if !are_polygons(format) {
            self.input.reading.warn_if_each(target.context);
        }
        match format {
            Format::Stl => self.write_mesh(part.sweep, MeshFormat::Stl, target),
            Format::Obj => self.write_mesh(part.sweep, MeshFormat::Obj, target),
            Format::Ply => self.write_mesh(part.sweep, MeshFormat::Ply, target),
            Format::Json => target.write_sweep(part.sweep, formats::write_elements),
            _ => outlines(part),
        }
    }

    fn check_options(&self, format: Format) -> Result<()> {
        let unused = [
            ("--connectivity", self.connectivity.is_some() && !are_polygons(format)),
            ("--group", self.grouped.group.is_some() && !are_polygons(format)),
            ("--simplify", self.simplify.is_some() && !are_polygons(format)),
            ("--smooth", self.smooth.is_some() && (are_polygons(format) || format == Format::Json)),
            ("--space", self.space.is_some_and(|space| space != Space::Index) && format == Format::Json),
        ];
        if let (Some(group @ (Group::Label | Group::Object)), Some(_)) =
            (self.grouped.group, self.connectivity)
        {
            let word = if group == Group::Label { "label" } else { "object" };
            bail!("--connectivity has no effect with --group {word}; leave one out");
        }
        match unused.into_iter().find(|&(_, is_unused)| is_unused) {
            Some((flag, _)) => bail!(
                "{flag} has no effect on {format}; see `vlist boundary --help` for the formats that take it"
            ),
            None => Ok(()),
        }
    }

    fn outline(&self, sweep: Sweep) -> crate::Result<Features> {
        let exact = outline::polygons(sweep, Grouping::Region(self.connectivity.unwrap_or_default()))?;
        self.simplify.into_iter().try_fold(exact, Features::simplified)
    }

    fn write_mesh(&self, sweep: Sweep, format: MeshFormat, target: &Target<'_>) -> Result<()> {
        if sweep.dimensions() < 3 {
            bail!(
                "a mesh needs a 3-D field, and this one is {}-D\n  Outline it as .geojson or .svg, or give it depth with `encode --stack`.",
                sweep.dimensions()
            );
        }
        if target.is_terminal() && format != MeshFormat::Obj {
            return target.describe(sweep);
        }
        let mesh = surface::mesh(sweep, self.smooth.unwrap_or(0))?;
        target.write(|out| formats::write_mesh(&mesh, format, self.space, out))
    }
}

fn are_polygons(format: Format) -> bool {
    matches!(format, Format::Geojson | Format::Svg | Format::Coco | Format::Yolo)
}
