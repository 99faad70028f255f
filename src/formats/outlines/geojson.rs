//! Outlines as a GeoJSON feature collection (RFC 7946).

use std::io::Write;

use super::{Printer, print_area, require_valid};
use crate::outline::{Feature, Features, Point};
use crate::{Result, Space};

/// Writes one feature for each, with the properties `label` and `area`. Outer rings have positive signed area.
///
/// In the world, a slice keeps the two coordinates that it extends along most: x and y if it is axial.
pub fn write_geojson(features: &Features, space: Space, out: &mut dyn Write) -> Result<()> {
    require_valid(features)?;
    let plane = (space != Space::Index).then(|| Plane::new(features, space)).transpose()?;
    let mut printer = Printer::new(out);
    printer.raw(r#"{"type":"FeatureCollection""#);
    match space {
        Space::Index => printer.shape(features.frame.as_ref()),
        Space::Ras => printer.raw(r#","space":"ras""#),
        Space::Lps => printer.raw(r#","space":"lps""#),
        Space::Map => match features.frame.as_ref().and_then(|frame| frame.map()?.epsg()) {
            Some(code) => printer
                .raw(r#","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::"#)
                .integer(code)
                .raw(r#""}}"#),
            None => printer.raw(r#","space":"map""#),
        },
    };
    printer.raw(r#","features":["#);
    for (index, feature) in features.iter().enumerate() {
        printer
            .item(index)?
            .raw(r#"{"type":"Feature","properties":{"label":"#)
            .integer(feature.label)
            .raw(r#","area":"#);
        match &plane {
            Some(plane) => _ = printer.real(feature.area() * plane.determinant().abs()),
            None => print_area(&mut printer, features, feature),
        }
        let is_multiple = feature.polygons().nth(1).is_some();
        let [kind, open, close] = if is_multiple { ["MultiPolygon", "[", "]"] } else { ["Polygon", "", ""] };
        printer.raw(r#"},"geometry":{"type":""#).raw(kind).raw(r#"","coordinates":"#).raw(open);
        for (index, polygon) in feature.polygons().enumerate() {
            print_polygon(printer.comma(index), polygon, plane.as_ref())?;
        }
        printer.raw(close).raw("}}");
    }
    printer.raw("\n]}\n").finish()
}

fn print_polygon(printer: &mut Printer<'_>, polygon: Feature<'_>, plane: Option<&Plane>) -> Result<()> {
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

/// Two rows of the map from cell corners to the world.
struct Plane([[f64; 4]; 2]);

impl Plane {
    fn new(features: &Features, space: Space) -> Result<Self> {
        let [x, y, z] = space.of_corners(features.frame.as_ref())?.0;
        let wider = |best: Self, other: Self| {
            if other.determinant().abs() > best.determinant().abs() { other } else { best }
        };
        Ok([Self([x, z]), Self([y, z])].into_iter().fold(Self([x, y]), wider))
    }

    fn determinant(&self) -> f64 {
        self.0[0][0] * self.0[1][1] - self.0[0][1] * self.0[1][0]
    }

    /// The point lies midway through the slice.
    fn place(&self, [x, y]: Point) -> Point {
        self.0.map(|row| row[0] * x + row[1] * y + row[2] * 0.5 + row[3])
    }
}
