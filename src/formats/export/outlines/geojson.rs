//! Outlines as a GeoJSON feature collection (RFC 7946).

use super::{Printer, print_area, print_section};
use crate::field::vectors::{cross, length};
use crate::outline::{Feature, Features, Point};
use crate::{Frame, LabelEntry, LabelTable, Result, Space};

pub(super) fn print(outlines: &[Features], space: Space, printer: &mut Printer<'_>) -> Result<()> {
    let planes = outlines
        .iter()
        .map(|features| (space != Space::Index).then(|| Projection::new(features, space)).transpose());
    let planes = planes.collect::<Result<Vec<_>>>()?;
    printer.raw(r#"{"type":"FeatureCollection""#);
    print_space(printer, space, outlines[0].frame.as_ref());
    printer.raw(r#","features":["#);
    for (features, plane) in outlines.iter().zip(planes) {
        let names = features.names();
        for feature in features.iter() {
            let printer = printer.next_item()?.raw(r#"{"type":"Feature","properties":"#);
            print_properties(printer, features, feature, &names, plane.as_ref());
            print_geometry(printer.raw(r#","geometry":{"#), feature, plane.as_ref())?;
            // This is how QuPath has a section. Its channel -1 is all of them.
            if let Some([z, t]) = features.plane {
                printer.raw(r#","plane":{"c":-1,"z":"#).integer(z).raw(r#","t":"#).integer(t).raw("}");
            }
            printer.raw("}}");
        }
    }
    printer.raw("\n]}\n");
    Ok(())
}

fn print_space(printer: &mut Printer<'_>, space: Space, frame: Option<&Frame>) {
    match (space, frame.and_then(|frame| frame.map()?.epsg())) {
        (Space::Index, _) => printer.shape(frame),
        (Space::Ras, _) => printer.raw(r#","space":"ras""#),
        (Space::Lps, _) => printer.raw(r#","space":"lps""#),
        (Space::Map, None) => printer.raw(r#","space":"map""#),
        (Space::Map, Some(code)) => printer
            .raw(r#","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::"#)
            .integer(code)
            .raw(r#""}}"#),
    };
}

fn print_properties(
    printer: &mut Printer<'_>,
    features: &Features,
    feature: Feature<'_>,
    names: &LabelTable,
    plane: Option<&Projection>,
) {
    printer.raw(r#"{"label":"#).integer(feature.label).raw(r#","area":"#);
    match plane {
        Some(plane) => _ = printer.real(feature.area() * plane.cell_area),
        None => print_area(printer, features, feature),
    }
    // This is how QuPath has a class.
    if let Some(LabelEntry { name: Some(name), colour, .. }) = names.get(feature.label, None) {
        printer.raw(r#","classification":{"name":"#).string(name);
        colour.inspect(|&colour| _ = printer.raw(r#","color":"#).integers(colour));
        printer.raw("}");
    }
    print_section(printer, &features.section);
    printer.raw("}");
}

fn print_geometry(printer: &mut Printer<'_>, feature: Feature<'_>, plane: Option<&Projection>) -> Result<()> {
    let is_multiple = feature.polygons().nth(1).is_some();
    let [kind, open, close] = if is_multiple { ["MultiPolygon", "[", "]"] } else { ["Polygon", "", ""] };
    printer.raw(r#""type":""#).raw(kind).raw(r#"","coordinates":"#).raw(open);
    for (index, polygon) in feature.polygons().enumerate() {
        print_polygon(printer.comma(index), polygon, plane)?;
    }
    printer.raw(close);
    Ok(())
}

fn print_polygon(printer: &mut Printer<'_>, polygon: Feature<'_>, plane: Option<&Projection>) -> Result<()> {
    let is_mirrored = plane.is_some_and(|plane| plane.determinant() < 0.0);
    printer.raw("[");
    for (index, ring) in polygon.rings().enumerate() {
        printer.comma(index).raw("[");
        for step in 0..=ring.len() {
            let place = if is_mirrored { ring.len() - step } else { step };
            let point = *ring.get(place).unwrap_or(&ring[0]);
            printer.comma(step).point(plane.map_or(point, |plane| plane.place(point)));
        }
        printer.raw("]").pass_on()?;
    }
    printer.raw("]");
    Ok(())
}

/// A slice in the world, seen along the world's axis that it most nearly faces.
struct Projection {
    /// Two rows of the map from cell corners to the world.
    rows: [[f64; 4]; 2],
    /// The true area of a cell. If the slice is tilted, that is more than its area as it is seen.
    cell_area: f64,
}

impl Projection {
    fn new(features: &Features, space: Space) -> Result<Self> {
        let matrix = space.of_corners(features.frame.as_ref())?;
        let cell_area = length(cross(matrix.column(0), matrix.column(1)));
        let [x, y, z] = matrix.0;
        let views = [[y, z], [x, z], [x, y]].map(|rows| Self { rows, cell_area });
        let widest = views.into_iter().max_by(|a, b| a.determinant().abs().total_cmp(&b.determinant().abs()));
        Ok(widest.expect("there are three views"))
    }

    fn determinant(&self) -> f64 {
        self.rows[0][0] * self.rows[1][1] - self.rows[0][1] * self.rows[1][0]
    }

    /// The point lies midway through the slice.
    fn place(&self, [x, y]: Point) -> Point {
        self.rows.map(|row| row[0] * x + row[1] * y + row[2] * 0.5 + row[3])
    }
}
