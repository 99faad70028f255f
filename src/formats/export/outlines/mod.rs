//! Writers of outlines. All of them stream.

mod coco;
mod curves;
mod geojson;
mod svg;
mod yolo;

use std::io::Write;

pub use curves::{CurveFormat, write_chain_codes, write_curves, write_shortest_polygons};
pub use svg::write_chain_codes_svg;

use crate::formats::native::json::print::Printer;
use crate::outline::{Feature, Features, Point};
use crate::{Error, Frame, Result, Space};

/// A format that polygons can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutlineFormat {
    /// A GeoJSON feature collection, in these coordinates. Each feature has the properties `label` and
    /// `area`, and outer rings have positive signed area. In the world, a slice keeps the two coordinates
    /// that it extends along most.
    Geojson(Space),
    /// One `<path>` for each feature, in its label's colour.
    Svg,
    /// A COCO dataset, with an annotation for each feature and a category for each label. COCO's polygons
    /// cannot have holes, so a feature with holes is written as run lengths.
    Coco,
    /// YOLO's segmentation lines, of one picture: a line for each feature, whose class is its label less 1.
    Yolo,
}

/// Writes the outlines of one or more pictures or sections as one file.
pub fn write_outlines(outlines: &[Features], format: OutlineFormat, out: &mut dyn Write) -> Result<()> {
    if outlines.is_empty() {
        return Err(Error::Invalid("there is no input".into()));
    }
    if format != OutlineFormat::Svg {
        outlines.iter().try_for_each(require_valid)?;
    }
    let mut printer = Printer::new(out);
    match format {
        OutlineFormat::Geojson(space) => geojson::print(outlines, space, &mut printer),
        OutlineFormat::Svg => svg::print(outlines, &mut printer),
        OutlineFormat::Coco => coco::print(outlines, &mut printer),
        OutlineFormat::Yolo => yolo::print(outlines, &mut printer),
    }?;
    printer.finish()
}

/// What is known of objects, and has no place in a format.
pub(crate) fn outline_losses(outlines: &[Features], format: OutlineFormat) -> Vec<crate::Warning> {
    let all = || outlines.iter().flat_map(Features::iter).map(|feature| feature.about);
    let parts = [
        (all().any(|about| about.score.is_some()), "the score of each object"),
        (all().any(|about| about.is_crowd), "the mark of a crowd"),
    ];
    let lost = parts.into_iter().filter(|&(is_there, _)| is_there && format != OutlineFormat::Coco);
    lost.map(|(_, what)| crate::Warning::NotKept(what.into())).collect()
}

/// Writes the outlines of one picture as [GeoJSON](OutlineFormat::Geojson).
#[doc(hidden)]
pub fn write_geojson(features: &Features, space: Space, out: &mut dyn Write) -> Result<()> {
    write_outlines(std::slice::from_ref(features), OutlineFormat::Geojson(space), out)
}

/// Writes the outlines of one picture as [SVG](OutlineFormat::Svg).
#[doc(hidden)]
pub fn write_svg(features: &Features, out: &mut dyn Write) -> Result<()> {
    write_outlines(std::slice::from_ref(features), OutlineFormat::Svg, out)
}

/// Writes the outlines of one picture as [COCO](OutlineFormat::Coco).
#[doc(hidden)]
pub fn write_coco(features: &Features, file_name: &str, out: &mut dyn Write) -> Result<()> {
    write_outlines(&[features.clone().of_file(file_name)], OutlineFormat::Coco, out)
}

/// The key `section` after a comma, unless there are no separate axes.
fn print_section(printer: &mut Printer<'_>, section: &[i32]) {
    if !section.is_empty() {
        printer.raw(r#","section":"#).integers(section.iter().copied());
    }
}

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

/// The width and height of the picture that outlines lie over: their frame, or with none, from the origin to
/// their end.
fn image_size(features: &Features) -> Result<[u32; 2]> {
    let [low, high] = extent(features.points().iter().copied()).unwrap_or_default();
    let size = features
        .frame
        .as_ref()
        .and_then(Frame::shaped)
        .map_or(high.map(|end| end.ceil() as u32), |frame| [frame.shape()[0], frame.shape()[1]]);
    // The triangular grid's last cells stick out by half of one.
    if (0..2).any(|axis| low[axis] <= -1.0 || high[axis] >= f64::from(size[axis]) + 1.0) {
        return Err(Error::OutsideFrame("some pixels lie outside the image".into()));
    }
    Ok(size)
}

/// The least and the greatest coordinates, if there are any points.
fn extent(points: impl IntoIterator<Item = Point>) -> Option<[Point; 2]> {
    let widen = |[low, high]: [Point; 2], [point, _]: [Point; 2]| {
        [[0, 1].map(|axis| low[axis].min(point[axis])), [0, 1].map(|axis| high[axis].max(point[axis]))]
    };
    points.into_iter().map(|point| [point; 2]).reduce(widen)
}
