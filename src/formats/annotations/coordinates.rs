//! What the positions of a GeoJSON file are: cell corners, or places on a map.

use serde::Deserialize;
use serde_json::Value;

use crate::field::{Affine, Space};
use crate::formats::{Coordinates, ReadOptions};
use crate::{Error, Frame, Result, Warning};

/// The EPSG code of longitude and latitude, which GeoJSON also calls CRS84.
const WGS_84: u32 = 4326;

/// The members of the outermost object that say so. Other programs may use the same keys for anything.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Members {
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

    /// The map from the file's positions to cell corners, unless they are that already.
    pub fn to_cells(&self, options: &ReadOptions) -> Result<Option<Affine>> {
        if let Some(space @ ("ras" | "lps")) = self.space.as_str().filter(|_| options.coordinates.is_none()) {
            let cause = format!(
                "its coordinates are in a scanner's world ({space}); write the outlines in those of cells"
            );
            return Err(Error::Unsupported(cause));
        }
        let is_on_map = !self.crs.is_null() || self.space == "map";
        match (options.coordinates, options.frame.as_ref().and_then(Frame::map)) {
            (Some(Coordinates::Index), _) => Ok(None),
            (None, _) if !is_on_map => Ok(None),
            (None, None) => {
                let system = self.epsg().map_or("a map's system".into(), |code| format!("EPSG:{code}"));
                options.warn(Warning::NoMapForPolygons(system));
                Ok(None)
            }
            (Some(Coordinates::Map), None) => {
                Err(Error::option("coordinates", "map needs the frame of a GeoTIFF"))
            }
            (_, Some(map)) => match self.epsg().zip(map.epsg()) {
                Some((ours, theirs)) if ours != theirs => Err(Error::Invalid(format!(
                    "its coordinates are in EPSG:{ours}, and the frame's in EPSG:{theirs}; reproject one onto the other"
                ))),
                _ => Ok(Space::Map.of_corners(options.frame.as_ref())?.inverse()),
            },
        }
    }
}
