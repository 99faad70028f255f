//! `boundary`: polygons in 2-D, meshes in 3-D, and elements in any dimension.

use anyhow::Result;
use clap::Args;

use super::grouping::{Group, Grouped};
use crate::formats::{self, Input, MeshFormat};
use crate::inputs::{Selected, Selection};
use crate::ops::Connectivity;
use crate::outline::{self, Features, Grouping};
use crate::tasks::common::advice::misuse;
use crate::tasks::common::values::{self, choice};
use crate::tasks::{Describe, Document, Format, Session, Task, whole};
use crate::{Space, Sweep, surface};

#[derive(Args)]
pub struct Boundary {
    /// Polygons: which pixels make one region: face, full, 4 or 8 [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    #[command(flatten)]
    grouped: Grouped,
    /// Polygons: drop corners, moving no outline more than T pixels (try 1); neighbours still meet
    #[arg(long, value_name = "T", value_parser = values::distance)]
    simplify: Option<f64>,
    /// Meshes: round the surface for N rounds (try 20), keeping its volume
    #[arg(long, value_name = "N", value_parser = values::whole::<u32>)]
    smooth: Option<u32>,
    /// Voxel corners, the world, or the map [default: ras for the mesh of an oriented scan, else index]
    #[arg(long, ignore_case = true, value_parser = choice(Space::NAMES))]
    space: Option<Space>,
}

impl Task for Boundary {
    fn check(&self, format: Option<Format>) -> Result<()> {
        self.grouped.check()?;
        if let (Some(group @ (Group::Label | Group::Object)), Some(_)) =
            (self.grouped.group, self.connectivity)
        {
            let word = if group == Group::Label { "label" } else { "object" };
            misuse!("--connectivity has no effect with --group={word}; leave one out");
        }
        let Some(format) = format else { return Ok(()) };
        let has_polygons = format.has_polygons();
        let unused = [
            ("--connectivity", self.connectivity.is_some() && !has_polygons),
            ("--group", self.grouped.group.is_some() && !has_polygons),
            ("--simplify", self.simplify.is_some() && !has_polygons),
            ("--smooth", self.smooth.is_some() && (has_polygons || format == Format::Json)),
            ("--space", self.space.is_some_and(|space| space != Space::Index) && format == Format::Json),
        ];
        match unused.into_iter().find(|&(_, is_unused)| is_unused) {
            Some((flag, _)) => {
                misuse!("{flag} has no effect on {format}; the help of boundary has the formats that take it")
            }
            None => Ok(()),
        }
    }

    fn read(&self, selection: Selection, input: Input, session: &dyn Session) -> Result<Selected> {
        self.grouped.read(selection, input, session)
    }
}

impl Describe for Boundary {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        let is_flat = field.separate.section_dimensions(&field.sweep)? == 2;
        let format = session.format().unwrap_or(if is_flat { Format::Geojson } else { Format::Json });
        self.check(Some(format))?;
        match format {
            Format::Stl => self.mesh(whole(field, session), MeshFormat::Stl),
            Format::Obj => self.mesh(whole(field, session), MeshFormat::Obj),
            Format::Ply => self.mesh(whole(field, session), MeshFormat::Ply),
            Format::Json => Ok(Document::Listing(whole(field, session), formats::write_elements)),
            _ => self.grouped.outlines(field, format, self.space, &|sweep| self.outline(sweep)),
        }
    }
}

impl Boundary {
    fn outline(&self, sweep: Sweep) -> crate::Result<Features> {
        let exact = outline::polygons(sweep, Grouping::Region(self.connectivity.unwrap_or_default()))?;
        match self.simplify {
            Some(tolerance) => exact.simplified(tolerance),
            None => Ok(exact),
        }
    }

    fn mesh(&self, sweep: Sweep, format: MeshFormat) -> Result<Document> {
        if sweep.dimensions() < 3 {
            anyhow::bail!(
                "a mesh needs a 3-D segmentation, and this one is {}-D\n  Outline it as .geojson or .svg, or give it depth with `encode --stack`.",
                sweep.dimensions()
            );
        }
        Ok(Document::Mesh(surface::mesh(sweep, self.smooth.unwrap_or(0))?, format, self.space))
    }
}
