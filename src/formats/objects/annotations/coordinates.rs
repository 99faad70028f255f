//! What the positions of a GeoJSON file are: cell corners, or places on a map.

use serde::Deserialize;
use serde_json::Value;

use crate::field::{Affine, Space};
use crate::formats::{Coordinates, ReadOptions};
use crate::outline::{Point, Polygon};
use crate::{Error, Frame, Result, Warning};

/// The EPSG code of longitude and latitude, which GeoJSON also calls CRS84.
const WGS_84: u32 = 4326;

/// The members of the outermost object that say so. Other programs may use the same keys for anything.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Members {
    crs: Value,
    space: Value,
    shape: Value,
}

impl Members {
    /// The size of the picture, as vlist's own `shape` gives it.
    pub fn size(&self) -> Option<[u32; 2]> {
        let side = |side: &Value| side.as_f64().filter(|side| side.fract() == 0.0).map(|side| side as i128);
        let sides: Vec<i128> = self.shape.as_array()?.iter().map(side).collect::<Option<_>>()?;
        Frame::of_sides(sides).ok()?.shape().try_into().ok()
    }

    fn epsg(&self) -> Option<u32> {
        let properties = &self.crs["properties"];
        let Some(name) = properties["name"].as_str().or(self.crs.as_str()).map(str::to_uppercase) else {
            return properties["code"].as_u64()?.try_into().ok();
        };
        match name.ends_with("CRS84") {
            true => Some(WGS_84),
            false => name.rsplit([':', '/']).next().filter(|_| name.contains("EPSG"))?.parse().ok(),
        }
    }

    fn names_map(&self) -> bool {
        !self.crs.is_null() || self.space == "map"
    }

    /// Whether a frame that lies on a map may change what the positions mean.
    pub fn may_lie_on_map(&self, options: &ReadOptions) -> bool {
        match options.coordinates {
            Some(coordinates) => coordinates == Coordinates::Map,
            None => self.names_map() || self.size().is_none(),
        }
    }

    pub fn refuse_scanner(&self, options: &ReadOptions) -> Result<()> {
        match self.space.as_str().filter(|_| options.coordinates.is_none()) {
            Some(space @ ("ras" | "lps")) => Err(Error::Unsupported(format!(
                "its coordinates are in a scanner's world ({space}); write the outlines in those of pixels"
            ))),
            _ => Ok(()),
        }
    }

    /// The map from the positions of these polygons to cell corners, unless they are that already.
    pub fn to_cells(&self, polygons: &[&Polygon], options: &ReadOptions) -> Result<Option<Affine>> {
        if !self.may_lie_on_map(options) {
            return Ok(None);
        }
        let Some((frame, map)) = options.frame.as_ref().and_then(|frame| Some((frame, frame.map()?))) else {
            if options.coordinates.is_some() {
                return Err(Error::option("coordinates", "map needs the grid of a GeoTIFF"));
            }
            if self.names_map() {
                let system = self.epsg().map_or("a map's system".into(), |code| format!("EPSG:{code}"));
                options.warn(Warning::NoMapForPolygons(system));
            }
            return Ok(None);
        };
        if let Some((ours, theirs)) = self.epsg().zip(map.epsg()).filter(|(ours, theirs)| ours != theirs) {
            return Err(Error::Invalid(format!(
                "its coordinates are in EPSG:{ours}, and the grid's in EPSG:{theirs}; reproject one onto the other"
            )));
        }
        let to_cells = Space::Map.of_corners(Some(frame))?.inverse();
        let meets_under = |matrix: &Affine| polygons.iter().any(|polygon| meets(polygon, matrix, frame));
        let meets_on_map = to_cells.as_ref().is_some_and(meets_under);
        if !meets_on_map && self.epsg().is_none() && look_like_degrees(polygons, map.epsg()) {
            options.warn(Warning::Degrees(map.to_string()));
        }
        if self.names_map() || options.coordinates.is_some() {
            return Ok(to_cells);
        }
        if meets_on_map && meets_under(&Affine::IDENTITY) {
            options.warn(Warning::EitherCoordinates);
        }
        Ok(to_cells.filter(|_| meets_on_map))
    }
}

/// Whether the box around a polygon meets a frame, under a map to its cell corners.
fn meets(polygon: &Polygon, to_cells: &Affine, frame: &Frame) -> bool {
    frame.shape().iter().take(2).enumerate().all(|(axis, &side)| {
        let mut along = polygon.rings.iter().flatten().map(|&[x, y]| to_cells.apply([x, y, 0.0])[axis]);
        along.clone().any(|at| at > 0.0) && along.any(|at| at < side.into())
    })
}

/// Whether all positions could be longitudes and latitudes, and either the map has those or they are more than the
/// corners and centres of cells.
fn look_like_degrees(polygons: &[&Polygon], epsg: Option<u32>) -> bool {
    let points = || polygons.iter().flat_map(|polygon| polygon.rings.iter().flatten());
    let is_on_earth = |&[longitude, latitude]: &Point| longitude.abs() <= 180.0 && latitude.abs() <= 90.0;
    let is_no_cell = |at: &f64| (2.0 * at).fract() != 0.0;
    !polygons.is_empty()
        && points().all(is_on_earth)
        && (epsg == Some(WGS_84) || points().flatten().any(is_no_cell))
}
