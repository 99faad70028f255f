//! Writers of outlines. All of them stream.

mod coco;
mod curves;
mod geojson;
mod svg;

pub use coco::write_coco;
pub use curves::{write_chain_codes, write_shortest_polygons};
pub use geojson::write_geojson;
pub use svg::{write_chain_codes_svg, write_svg};

use super::json::print::Printer;
use crate::outline::{Feature, Features, Point};
use crate::{Error, Result};

fn require_valid(features: &Features) -> Result<()> {
    if features.are_valid {
        Ok(())
    } else {
        Err(Error::Invalid("valid polygons need a margin above 0".into()))
    }
}

fn print_area(printer: &mut Printer<'_>, features: &Features, feature: Feature<'_>) {
    if features.follow_cells {
        printer.integer(feature.cells())
    } else {
        printer.real(feature.area())
    };
}

/// The least and the greatest coordinates, if there are any points.
fn extent(points: impl IntoIterator<Item = Point>) -> Option<[Point; 2]> {
    let widen = |[low, high]: [Point; 2], [point, _]: [Point; 2]| {
        [[0, 1].map(|axis| low[axis].min(point[axis])), [0, 1].map(|axis| high[axis].max(point[axis]))]
    };
    points.into_iter().map(|point| [point; 2]).reduce(widen)
}
