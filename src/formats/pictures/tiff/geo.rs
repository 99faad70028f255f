//! GeoTIFF: the map that a page lies on, and where.

use std::path::Path;

use super::directory::Directory;
use super::layout::Value;
use super::tag;
use crate::field::{Affine, Frame, MapReference, Placement, Space, Unit};
use crate::formats::ReadOptions;
use crate::formats::common::world_file;
use crate::{Result, Warning};

const MODEL_KEY: u16 = 1024;
const RASTER_KEY: u16 = 1025;
const GEOGRAPHIC_KEY: u16 = 2048;
const PROJECTED_KEY: u16 = 3072;
const LINEAR_UNIT_KEY: u16 = 3076;

/// The values of those keys.
const PROJECTED: u16 = 1;
const GEOGRAPHIC: u16 = 2;
const PIXEL_IS_POINT: u16 = 2;
const USER_DEFINED: u16 = 32767;
const METRE: u16 = 9001;

/// The value of a key, if the list holds it directly. After four numbers of its own, the list has four for
/// each key: the key, the tag that holds its value or 0, a count, and the value or its place.
fn value_of(keys: &[u16], key: u16) -> Option<u16> {
    keys.as_chunks()
        .0
        .iter()
        .skip(1)
        .find_map(|&[found, tag, _, value]| (found == key && tag == 0).then_some(value))
}

/// Where in a cell its whole-number position lies, as a fraction of the way to its centre.
fn offset_to_centre(keys: &[u16]) -> f64 {
    if value_of(keys, RASTER_KEY) == Some(PIXEL_IS_POINT) { 0.0 } else { 0.5 }
}

pub(super) fn read(
    directory: &Directory,
    path: Option<&Path>,
    options: &ReadOptions,
) -> Result<Option<(Placement, MapReference)>> {
    let keys: Vec<u16> = directory.integers(tag::GEO_KEYS)?.into_iter().map(|number| number as u16).collect();
    let is_projected = value_of(&keys, MODEL_KEY)
        .map_or(value_of(&keys, PROJECTED_KEY).is_some(), |model| model != GEOGRAPHIC);
    let code = value_of(&keys, if is_projected { PROJECTED_KEY } else { GEOGRAPHIC_KEY });
    let unit = (is_projected && value_of(&keys, LINEAR_UNIT_KEY) == Some(METRE)).then_some(Unit::Metre);

    let half = offset_to_centre(&keys);
    let from_centres = Affine([[1.0, 0.0, 0.0, half], [0.0, 1.0, 0.0, half], [0.0, 0.0, 1.0, 0.0]]);
    let matrix = match transform(directory, options)? {
        Some(own) => Some(own.after(&from_centres)),
        None => world_file::beside(path, options)?,
    };
    let placement = matrix.and_then(|matrix| Placement::new(matrix, false, unit));
    if directory.has(tag::RATIONAL_POLYNOMIALS) {
        options.warn(Warning::NotKept("its camera model (RPC)".into()));
    }
    let Some(placement) = placement else {
        if directory.has(tag::TIE_POINTS) || !keys.is_empty() {
            options
                .warn(Warning::NotKept("its map, which has control points or no usable transform,".into()));
        }
        return Ok(None);
    };
    let numbers = directory
        .reals(tag::GEO_NUMBERS)?
        .into_iter()
        .map(|number| if number.is_finite() { number } else { 0.0 });
    let map = MapReference {
        epsg: code.filter(|&code| code != 0 && code != USER_DEFINED).map(u32::from),
        keys,
        numbers: numbers.collect(),
        text: directory.text(tag::GEO_TEXT)?,
    };
    Ok(Some((placement, map)))
}

/// The map from positions in the raster to the map's coordinates.
fn transform(directory: &Directory, options: &ReadOptions) -> Result<Option<Affine>> {
    let depth = [0.0, 0.0, 1.0, 0.0];
    let scale = directory.reals(tag::PIXEL_SCALE)?;
    let ties = directory.reals(tag::TIE_POINTS)?;
    if let (&[across, down, ..], &[i, j, _, x, y, _, ..]) = (&scale[..], &ties[..]) {
        if down < 0.0 {
            options.warn(Warning::Assumed(
                "its negative pixel height is taken for a positive one, as GDAL takes it".into(),
            ));
        }
        let down = down.abs();
        return Ok(Some(Affine([
            [across, 0.0, 0.0, x - i * across],
            [0.0, -down, 0.0, y + j * down],
            depth,
        ])));
    }
    Ok(match directory.reals(tag::TRANSFORMATION)?[..] {
        [a, b, _, x, c, d, _, y, ..] => Some(Affine([[a, b, 0.0, x], [c, d, 0.0, y], depth])),
        _ => None,
    })
}

/// Whether GDAL's metadata gives the samples a scale or an offset.
pub(super) fn scales_samples(directory: &Directory) -> Result<bool> {
    let text = directory.text(tag::GDAL_METADATA)?;
    let Ok(metadata) = roxmltree::Document::parse(&text) else { return Ok(false) };
    Ok(metadata.descendants().any(|item| {
        let value = item.text().and_then(|text| text.trim().parse::<f64>().ok());
        match item.attribute("role") {
            Some("scale") => value != Some(1.0),
            Some("offset") => value != Some(0.0),
            _ => false,
        }
    }))
}

/// The tags that put a frame on its map, if it has one.
pub(super) fn tags(frame: &Frame) -> Vec<(u16, Value)> {
    let (Some(map), Ok(corners)) = (frame.map(), Space::Map.of_corners(Some(frame))) else {
        return Vec::new();
    };
    let keys = if map.keys.is_empty() { keys_for(map.epsg) } else { map.keys.clone() };
    let inset = 0.5 - offset_to_centre(&keys);
    let [x, y, _] = corners.apply([inset, inset, 0.5]);
    let [[a, b, ..], [c, d, ..], _] = corners.0;
    let mut tags = if b == 0.0 && c == 0.0 && a > 0.0 && d < 0.0 {
        vec![
            (tag::PIXEL_SCALE, Value::Doubles(vec![a, -d, 0.0])),
            (tag::TIE_POINTS, Value::Doubles(vec![0.0, 0.0, 0.0, x, y, 0.0])),
        ]
    } else {
        let rows = [[a, b, 0.0, x], [c, d, 0.0, y], [0.0; 4], [0.0, 0.0, 0.0, 1.0]];
        vec![(tag::TRANSFORMATION, Value::Doubles(rows.concat()))]
    };
    tags.extend((!keys.is_empty()).then_some((tag::GEO_KEYS, Value::Shorts(keys))));
    tags.extend((!map.numbers.is_empty()).then(|| (tag::GEO_NUMBERS, Value::Doubles(map.numbers.clone()))));
    tags.extend((!map.text.is_empty()).then(|| (tag::GEO_TEXT, Value::Text(map.text.clone()))));
    tags
}

/// The keys of a system that is known by its code alone. The registry's geographic systems are mostly the
/// 4000s.
fn keys_for(epsg: Option<u32>) -> Vec<u16> {
    let Some(code) = epsg.and_then(|code| u16::try_from(code).ok()) else { return Vec::new() };
    let (model, key) =
        if (4000..5000).contains(&code) { (GEOGRAPHIC, GEOGRAPHIC_KEY) } else { (PROJECTED, PROJECTED_KEY) };
    [[1, 1, 0, 2], [MODEL_KEY, 0, 1, model], [key, 0, 1, code]].concat()
}
