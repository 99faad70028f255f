//! `chaincode` and `mpp`.

use anyhow::Result;
use clap::Args;

use super::grouping::Grouped;
use crate::Space;
use crate::formats::{self, CurveFormat, Input};
use crate::inputs::{Selected, Selection};
use crate::ops::{Connectivity, Section};
use crate::outline::{self, Directions, Grid};
use crate::tasks::common::advice::misuse;
use crate::tasks::common::values::{self, Lattice, choice};
use crate::tasks::{Describe, Document, Format, Session, Task};

#[derive(Args)]
struct Tracing {
    /// How the pixels are arranged [default: square]
    #[arg(long)]
    grid: Option<Lattice>,
    /// Whether pixels that touch at a corner are joined: face, full, 4 or 8 [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    /// Average each sample of an odd row with the next before --threshold
    ///
    /// This puts a picture that was taken on a square grid onto the triangular one.
    #[arg(long)]
    resample: bool,
}

impl Tracing {
    fn prepared(&self, mut input: Input) -> Result<Input> {
        if self.resample && input.options().threshold.is_none() {
            misuse!("--resample has no effect without --threshold");
        }
        input.options_mut().resample = self.resample;
        Ok(input)
    }

    fn grid(&self, directions: Option<Directions>) -> Result<Grid> {
        let is_triangular =
            self.grid.map_or(directions == Some(Directions::Six), |grid| grid == Lattice::Triangular);
        if self.resample && !is_triangular {
            misuse!("--resample is for --grid=triangular");
        }
        Ok(match (is_triangular, directions, self.connectivity) {
            (true, None | Some(Directions::Six), None | Some(Connectivity::Neighbours(6))) => {
                Grid::Triangular
            }
            (true, ..) => misuse!(
                "the triangular grid has 6 directions and 6 neighbours; leave out --directions and --connectivity"
            ),
            (false, Some(Directions::Six), _) => misuse!("--directions=6 is for --grid=triangular"),
            (
                false,
                Some(Directions::Eight),
                None | Some(Connectivity::Full | Connectivity::Neighbours(8)),
            ) => Grid::Square(Connectivity::Full),
            (false, Some(Directions::Eight), _) => {
                misuse!("--directions=8 steps across corners, so its --connectivity is full")
            }
            (false, _, connectivity) => Grid::Square(connectivity.unwrap_or_default()),
        })
    }
}

/// The curves of each section, as JSON.
fn curves(field: Selected, grid: Grid, format: CurveFormat) -> Result<Document> {
    let trace = |Section { at, sweep }| Ok(outline::trace(sweep, grid)?.in_section(at));
    let sections = field.separate.each_or_empty(field.sweep, trace)?;
    Ok(Document::Text(Box::new(move |out| formats::write_curves(&sections, format, out))))
}

#[derive(Args)]
pub struct Chaincode {
    /// 4 runs along pixel edges, 8 through border pixels, 6 on the triangular grid [default: 4]
    #[arg(long, value_name = "N", value_parser = choice(&[("4", Directions::Four), ("6", Directions::Six), ("8", Directions::Eight)]))]
    directions: Option<Directions>,
    #[command(flatten)]
    tracing: Tracing,
}

impl Task for Chaincode {
    fn check(&self, _: Option<Format>) -> Result<()> {
        self.tracing.grid(self.directions).map(drop)
    }

    fn read(&self, selection: Selection, input: Input, _: &dyn Session) -> Result<Selected> {
        Ok(selection.read(self.tracing.prepared(input)?, None)?)
    }
}

impl Describe for Chaincode {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        let grid = self.tracing.grid(self.directions)?;
        let usual = if grid == Grid::Triangular { Directions::Six } else { Directions::Four };
        let directions = self.directions.unwrap_or(usual);
        if session.format() != Some(Format::Svg) {
            return curves(field, grid, CurveFormat::ChainCodes(directions));
        }
        let curves = outline::trace(field.sweep, grid)?;
        Ok(Document::Text(Box::new(move |out| formats::write_chain_codes_svg(&curves, directions, out))))
    }
}

/// Midway between a polygon that touches cell centres and one that touches its neighbour.
const VALID_MARGIN: f64 = 0.25;

#[derive(Args)]
pub struct Mpp {
    /// Keep this far from the pixel centres, from 0 to 0.5 pixels [default: 0; for geojson, coco and yolo
    /// 0.25]
    ///
    /// Above 0 the polygons are valid, and hold exactly the label's pixel centres.
    #[arg(long, value_name = "E", value_parser = values::real)]
    margin: Option<f64>,
    /// Set the rows of --grid triangular √3/2 apart, as on a true hexagonal grid (json only)
    #[arg(long)]
    equilateral: bool,
    /// Coordinates of GeoJSON: pixel corners, the world, or the map [default: index]
    #[arg(long, ignore_case = true, value_parser = choice(Space::NAMES))]
    space: Option<Space>,
    #[command(flatten)]
    grouped: Grouped,
    #[command(flatten)]
    tracing: Tracing,
}

impl Mpp {
    fn margin(&self, format: Format) -> Result<f64> {
        let needs_valid_polygons = format.has_polygons() && format != Format::Svg;
        Ok(match self.margin {
            Some(0.0) if needs_valid_polygons => {
                misuse!("{format} needs valid polygons; give a --margin above 0")
            }
            None if needs_valid_polygons => VALID_MARGIN,
            margin => margin.unwrap_or(0.0),
        })
    }
}

impl Task for Mpp {
    fn check(&self, format: Option<Format>) -> Result<()> {
        let format = format.unwrap_or(Format::Json);
        let is_triangular = self.tracing.grid(None)? == Grid::Triangular;
        self.margin(format)?;
        match format {
            Format::Json if self.space.is_some() => misuse!("--space is for --to=geojson"),
            Format::Json if self.grouped.group.is_some() => {
                misuse!("--group has no effect on json, which lists each curve")
            }
            _ if self.equilateral && !is_triangular => misuse!("--equilateral is for --grid=triangular"),
            _ if self.equilateral && format != Format::Json => {
                misuse!("{format} lies over the picture, so it takes no --equilateral")
            }
            _ => self.grouped.check(),
        }
    }

    fn read(&self, selection: Selection, input: Input, session: &dyn Session) -> Result<Selected> {
        self.grouped.read(selection, self.tracing.prepared(input)?, session)
    }
}

impl Describe for Mpp {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        let grid = self.tracing.grid(None)?;
        let format = session.format().unwrap_or(Format::Json);
        let margin = self.margin(format)?;
        let outline = |sweep| Ok(outline::trace(sweep, grid)?.shortest_polygons(margin)?.features());
        match format {
            Format::Json if self.equilateral => curves(field, grid, CurveFormat::EquilateralPolygons(margin)),
            Format::Json => curves(field, grid, CurveFormat::ShortestPolygons(margin)),
            _ => self.grouped.outlines(field, format, self.space, &outline),
        }
    }
}
