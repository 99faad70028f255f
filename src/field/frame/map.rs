//! The map that a raster lies on.

use std::fmt;

/// A coordinate reference system. The frame's [`Placement`](crate::Placement) then takes cells to its
/// coordinates.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct MapReference {
    pub(crate) epsg: Option<u32>,
    /// The system as a GeoTIFF defined it, to be written again: the keys, and the numbers and text that they
    /// point to.
    pub(crate) keys: Vec<u16>,
    pub(crate) numbers: Vec<f64>,
    pub(crate) text: String,
}

impl MapReference {
    /// Its code in the EPSG registry, if it has one.
    pub fn epsg(&self) -> Option<u32> {
        self.epsg
    }

    /// Whether a coordinate means the same place in both. The text of a definition only describes it. A map that names
    /// no system, as that of a world file, is taken to be the other.
    pub(crate) fn agrees_with(&self, other: &Self) -> bool {
        match (self.epsg, other.epsg) {
            _ if [self, other].iter().any(|map| map.epsg.is_none() && map.keys.is_empty()) => true,
            (None, None) => self.keys == other.keys && self.numbers == other.numbers,
            (ours, theirs) => ours == theirs,
        }
    }
}

impl fmt::Display for MapReference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.epsg {
            Some(code) => write!(f, "EPSG:{code}"),
            None => f.write_str("a map with no EPSG code"),
        }
    }
}
