//! GeoJSON polygons as a field.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::numbers::Whole;
use super::{parse, parse_part};
use crate::outline::{Point, Polygon};
use crate::{Error, Result};

pub(super) const TYPES: [&str; 9] = [
    "FeatureCollection",
    "Feature",
    "GeometryCollection",
    "Polygon",
    "MultiPolygon",
    "Point",
    "MultiPoint",
    "LineString",
    "MultiLineString",
];

/// Collections may hold collections; no real file goes deeper than this.
const DEEPEST: usize = 8;

/// Any GeoJSON object. Its parts are parsed only once its type is known, since the type may come last.
#[derive(Deserialize)]
struct Object<'a> {
    #[serde(rename = "type")]
    kind: String,
    #[serde(borrow)]
    features: Option<Vec<&'a RawValue>>,
    geometries: Option<Vec<&'a RawValue>>,
    geometry: Option<&'a RawValue>,
    coordinates: Option<&'a RawValue>,
    properties: Option<Properties>,
}

#[derive(Deserialize)]
struct Properties {
    label: Option<Whole>,
}

/// A position. Any numbers after the first two are heights or measures.
#[derive(Deserialize)]
#[serde(try_from = "Vec<Option<f64>>")]
struct Position(Point);

impl TryFrom<Vec<Option<f64>>> for Position {
    type Error = &'static str;

    fn try_from(numbers: Vec<Option<f64>>) -> Result<Self, Self::Error> {
        let [Some(x), Some(y), ..] = numbers[..] else { return Err("a position has fewer than two numbers") };
        Ok(Self([x, y]))
    }
}

/// The polygons of an object, or of a bare list of features as QuPath saves it.
pub(crate) fn polygons(text: &str) -> Result<Vec<Polygon>> {
    let mut polygons = Vec::new();
    let result = match text.trim_start().starts_with('[') {
        true => collect_all(&parse::<Vec<&RawValue>>(text)?, 1, 0, &mut polygons),
        false => collect(text, 1, 0, &mut polygons),
    };
    result.map(|()| polygons).map_err(|reason| Error::malformed("GeoJSON", reason))
}

fn collect_all(
    members: &[&RawValue],
    label: i64,
    depth: usize,
    polygons: &mut Vec<Polygon>,
) -> Result<(), String> {
    members.iter().enumerate().try_for_each(|(index, member)| {
        let what = if depth == 0 { "feature" } else { "geometry" };
        collect(member.get(), label, depth + 1, polygons)
            .map_err(|reason| format!("{what} {index}: {reason}"))
    })
}

fn collect(text: &str, label: i64, depth: usize, polygons: &mut Vec<Polygon>) -> Result<(), String> {
    let object: Object<'_> = parse_part(text)?;
    if depth > DEEPEST {
        return Err("collections are nested too deeply".into());
    }
    let coordinates = || object.coordinates.map(RawValue::get).ok_or("it has no \"coordinates\"");
    let parts: Vec<Vec<Vec<Position>>> = match object.kind.as_str() {
        "FeatureCollection" | "GeometryCollection" => {
            return collect_all(
                &object.features.or(object.geometries).ok_or("the collection has no list")?,
                label,
                depth,
                polygons,
            );
        }
        "Feature" => {
            let label =
                object.properties.and_then(|properties| properties.label).map_or(label, |label| label.0);
            return object
                .geometry
                .map_or(Ok(()), |geometry| collect(geometry.get(), label, depth + 1, polygons));
        }
        "Polygon" => vec![parse_part(coordinates()?)?],
        "MultiPolygon" => parse_part(coordinates()?)?,
        thin @ ("Point" | "MultiPoint" | "LineString" | "MultiLineString") => {
            return Err(format!("a {thin} has no area; only polygons hold cells"));
        }
        other => return Err(format!("{other:?} is no GeoJSON type")),
    };
    for rings in parts {
        polygons.push(Polygon { label, rings: rings.into_iter().map(ring).collect::<Result<_, _>>()? });
    }
    Ok(())
}

fn ring(positions: Vec<Position>) -> Result<Vec<Point>, String> {
    let mut ring: Vec<Point> = positions.into_iter().map(|Position(point)| point).collect();
    if ring.len() < 4 {
        return Err("a ring has fewer than four positions".into());
    }
    if ring.pop() != ring.first().copied() {
        return Err("a ring does not end where it starts".into());
    }
    Ok(ring)
}
