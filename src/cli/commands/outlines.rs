//! `chaincode` and `mpp`.

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};

use super::features::{Grouped, Outliner};
use crate::Space;
use crate::cli::Context;
use crate::cli::input::one_input::OneInput;
use crate::cli::output::Output;
use crate::cli::output::format::{Codes, Format, Polygons};
use crate::cli::values::{self, choice};
use crate::formats::{self, CurveFormat};
use crate::ops::{Connectivity, Section};
use crate::outline::{self, Directions, Grid};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Lattice {
    Square,
    /// Odd rows lie half a cell to the right, so each cell has six neighbours
    Triangular,
}

#[derive(Args)]
struct Tracing {
    /// How the cells are arranged [default: square]
    #[arg(long)]
    grid: Option<Lattice>,
    /// Whether cells that touch at a corner are joined: face, full, 4 or 8 [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    /// Average each sample of an odd row with the next before --threshold
    ///
    /// This puts a picture that was taken on a square grid onto the triangular one.
    #[arg(long, requires = "threshold")]
    resample: bool,
    #[command(flatten)]
    input: OneInput,
}

impl Tracing {
    fn grid(&self, directions: Option<Directions>) -> Result<Grid> {
        let is_triangular =
            self.grid.map_or(directions == Some(Directions::Six), |grid| grid == Lattice::Triangular);
        if self.resample && !is_triangular {
            bail!("--resample is for --grid triangular");
        }
        self.input.reading.resample.set(self.resample).ok();
        Ok(match (is_triangular, directions, self.connectivity) {
            (true, None | Some(Directions::Six), None | Some(Connectivity::Neighbours(6))) => {
                Grid::Triangular
            }
            (true, ..) => bail!(
                "the triangular grid has 6 directions and 6 neighbours; leave out --directions and --connectivity"
            ),
            (false, Some(Directions::Six), _) => bail!("--directions 6 is for --grid triangular"),
            (
                false,
                Some(Directions::Eight),
                None | Some(Connectivity::Full | Connectivity::Neighbours(8)),
            ) => Grid::Square(Connectivity::Full),
            (false, Some(Directions::Eight), _) => {
                bail!("--directions 8 steps across corners, so its --connectivity is full")
            }
            (false, _, connectivity) => Grid::Square(connectivity.unwrap_or_default()),
        })
    }
}

#[derive(Args)]
pub struct Chaincode {
    /// 4 runs along cell edges, 8 through border cells, 6 on the triangular grid [default: 4]
    #[arg(long, value_name = "N", value_parser = choice(&[("4", Directions::Four), ("6", Directions::Six), ("8", Directions::Eight)]))]
    directions: Option<Directions>,
    #[command(flatten)]
    tracing: Tracing,
    #[command(flatten)]
    output: Output<Codes>,
}

impl Chaincode {
    pub fn run(&self, context: &Context) -> Result<()> {
        let grid = self.tracing.grid(self.directions)?;
        let directions = self.directions.unwrap_or(if grid == Grid::Triangular {
            Directions::Six
        } else {
            Directions::Four
        });
        self.tracing.input.run_in_sections(context, &self.output, |sweep, separate, target| {
            if target.format == Some(Format::Svg) {
                let curves = outline::trace(sweep, grid)?;
                return target.write(|out| formats::write_chain_codes_svg(&curves, directions, out));
            }
            let sections = separate.each_or_empty(sweep, |Section { at, sweep: section }| {
                Ok(outline::trace(section, grid)?.in_section(at))
            })?;
            target.write(|out| formats::write_curves(&sections, CurveFormat::ChainCodes(directions), out))
        })
    }
}

/// Midway between a polygon that touches cell centres and one that touches its neighbour.
const VALID_MARGIN: f64 = 0.25;

#[derive(Args)]
pub struct Mpp {
    /// Shorten each gate by this fraction, 0 to 0.5, at both ends [default: 0; for geojson, coco and yolo
    /// 0.25]
    ///
    /// Above 0 the polygons are valid, and hold exactly the label's cell centres.
    #[arg(long, value_name = "E", value_parser = values::real)]
    margin: Option<f64>,
    /// Set the rows of --grid triangular √3/2 apart, as on a true hexagonal grid (json only)
    #[arg(long)]
    equilateral: bool,
    /// Coordinates of GeoJSON: cell corners, the world, or the map [default: index]
    #[arg(long, ignore_case = true, value_parser = choice(Space::NAMES))]
    space: Option<Space>,
    #[command(flatten)]
    grouped: Grouped,
    #[command(flatten)]
    tracing: Tracing,
    #[command(flatten)]
    output: Output<Polygons>,
}

impl Mpp {
    pub fn run(&self, context: &Context) -> Result<()> {
        let grid = self.tracing.grid(None)?;
        let target = self.output.target(context)?;
        let format = target.format.unwrap_or(Format::Json);
        let needs_valid_polygons = matches!(format, Format::Geojson | Format::Coco | Format::Yolo);
        let margin = match self.margin {
            Some(0.0) if needs_valid_polygons => {
                bail!("{format} needs valid polygons; give a --margin above 0")
            }
            _ if format == Format::Json && self.space.is_some() => bail!("--space is for geojson"),
            _ if format == Format::Json && self.grouped.group.is_some() => {
                bail!("--group has no effect on json, which lists each curve")
            }
            None if needs_valid_polygons => VALID_MARGIN,
            margin => margin.unwrap_or(0.0),
        };
        let curve_format = match (self.equilateral, grid, format) {
            (false, ..) => CurveFormat::ShortestPolygons(margin),
            (true, Grid::Triangular, Format::Json) => CurveFormat::EquilateralPolygons(margin),
            (true, Grid::Triangular, _) => {
                bail!("{format} lies over the picture, so it takes no --equilateral")
            }
            (true, ..) => bail!("--equilateral is for --grid triangular"),
        };
        let outline = |sweep| Ok(outline::trace(sweep, grid)?.shortest_polygons(margin)?.features());
        let outliner = Outliner { grouped: &self.grouped, space: self.space, outline: &outline };
        outliner.run(&self.tracing.input, &target, context, |part, target, outlines| {
            if format != Format::Json {
                return outlines(part);
            }
            let sections = part.separate.each_or_empty(part.sweep, |Section { at, sweep: section }| {
                Ok(outline::trace(section, grid)?.in_section(at))
            })?;
            target.write(|out| formats::write_curves(&sections, curve_format, out))
        })
    }
}
