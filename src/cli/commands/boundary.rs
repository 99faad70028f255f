//! `boundary`: polygons in 2-D, meshes in 3-D, and elements in any dimension.

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};

use super::outlines::{write_dataset, write_picture};
use crate::cli::Context;
use crate::cli::format::{Boundaries, Format};
use crate::cli::one_input::OneInput;
use crate::cli::output::Output;
use crate::cli::target::Target;
use crate::cli::values::{self, choice};
use crate::formats::{self, MeshFormat};
use crate::ops::{Connectivity, Section, Separate};
use crate::outline::{self, Features, Grouping};
use crate::{Space, Sweep, surface};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Group {
    Region,
    Label,
}

#[derive(Args)]
pub struct Boundary {
    /// Polygons: which cells make one region: face, full, 4 or 8 [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    /// Polygons: what makes one feature [default: region]
    #[arg(long, value_name = "WHAT")]
    group: Option<Group>,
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
        let outline = |sweep, separate| {
            self.check_options(Format::Coco)?;
            self.outlines(sweep, separate)
        };
        write_dataset(&self.input, &target, self.space, context, outline).unwrap_or_else(|| {
            self.input.run_in_sections(context, &self.output, |sweep, separate, target| {
                self.write(sweep, separate, target, context)
            })
        })
    }

    fn write(&self, sweep: Sweep, separate: Separate, target: &Target<'_>, context: &Context) -> Result<()> {
        let is_flat = separate.section_dimensions(&sweep)? == 2;
        let format = target.format.unwrap_or(if is_flat { Format::Geojson } else { Format::Json });
        self.check_options(format)?;
        if !are_polygons(format) {
            self.input.reading.warn_if_each(context);
        }
        match format {
            Format::Stl => self.write_mesh(sweep, MeshFormat::Stl, target),
            Format::Obj => self.write_mesh(sweep, MeshFormat::Obj, target),
            Format::Ply => self.write_mesh(sweep, MeshFormat::Ply, target),
            Format::Json => target.write_sweep(sweep, formats::write_elements),
            _ => write_picture(self.outlines(sweep, separate)?, self.space, target),
        }
    }

    fn check_options(&self, format: Format) -> Result<()> {
        let unused = [
            ("--connectivity", self.connectivity.is_some() && !are_polygons(format)),
            ("--group", self.group.is_some() && !are_polygons(format)),
            ("--simplify", self.simplify.is_some() && !are_polygons(format)),
            ("--smooth", self.smooth.is_some() && (are_polygons(format) || format == Format::Json)),
            ("--space", self.space.is_some_and(|space| space != Space::Index) && format == Format::Json),
        ];
        match unused.into_iter().find(|&(_, is_unused)| is_unused) {
            Some((flag, _)) => bail!(
                "{flag} has no effect on {format}; see `vlist boundary --help` for the formats that take it"
            ),
            None => Ok(()),
        }
    }

    fn outlines(&self, sweep: Sweep, separate: Separate) -> Result<Vec<Features>> {
        let grouping = self.grouping()?;
        Ok(separate.each_or_empty(sweep, |Section { at, sweep: section }| {
            let exact = outline::polygons(section, grouping)?;
            let features = match self.simplify {
                Some(tolerance) => exact.simplified(tolerance)?,
                None => exact,
            };
            Ok(features.in_section(at))
        })?)
    }

    fn grouping(&self) -> Result<Grouping> {
        Ok(match (self.group, self.connectivity) {
            (Some(Group::Label), Some(_)) => {
                bail!("--connectivity has no effect with --group label; leave one out")
            }
            (Some(Group::Label), None) => Grouping::Label,
            (_, connectivity) => Grouping::Region(connectivity.unwrap_or_default()),
        })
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
