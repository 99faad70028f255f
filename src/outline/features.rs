//! Polygons with holes, grouped into the features that GeoJSON, SVG and COCO list.

use std::ops::Range;

use super::{Point, sides, signed_area};
use crate::{Frame, LabelTable};

/// The rings of one polygon follow each other, the outer one first.
#[derive(Clone, Debug)]
pub(crate) struct Ring {
    pub(super) feature: usize,
    /// The index of the outer curve that the polygon comes from.
    pub(super) polygon: usize,
    pub(super) is_hole: bool,
    pub(super) label: i64,
    pub(super) points: Range<usize>,
}

/// The outlines of a 2-D field, ready to be written by [`formats`](crate::formats).
#[derive(Clone, Debug)]
pub struct Features {
    pub(super) rings: Vec<Ring>,
    pub(super) points: Vec<Point>,
    pub(crate) frame: Option<Frame>,
    /// Every point is a cell corner.
    pub(crate) follow_cells: bool,
    /// No ring shrinks to a point or doubles back.
    pub(crate) are_valid: bool,
    /// The coordinates on the separate axes, if they are of one section.
    pub(crate) section: Vec<i32>,
    /// The picture that they are of.
    pub(crate) file_name: String,
}

impl Features {
    pub(super) fn new(mut rings: Vec<Ring>, points: Vec<Point>, frame: Option<Frame>) -> Self {
        rings.sort_by_key(|ring| (ring.feature, ring.polygon, ring.is_hole));
        Self {
            rings,
            points,
            frame,
            follow_cells: true,
            are_valid: true,
            section: Vec::new(),
            file_name: String::new(),
        }
    }

    /// The same outlines, as those of the [section](crate::ops::Section) at these coordinates.
    pub fn in_section(self, section: Vec<i32>) -> Self {
        Self { section, ..self }
    }

    /// The same outlines, as those of this picture. COCO lists its images by name.
    pub fn of_file(self, file_name: &str) -> Self {
        Self { file_name: file_name.into(), ..self }
    }

    /// The features, in the order of their [grouping](super::Grouping).
    pub fn iter(&self) -> impl Iterator<Item = Feature<'_>> {
        let features = self.rings.chunk_by(|a, b| a.feature == b.feature);
        features.map(|rings| Feature { label: rings[0].label, rings, points: &self.points })
    }

    pub(crate) fn names(&self) -> LabelTable {
        self.frame.as_ref().map(Frame::names).unwrap_or_default()
    }

    pub(crate) fn points(&self) -> &[Point] {
        &self.points
    }
}

/// One or more polygons of one label.
#[derive(Clone, Copy, Debug)]
pub struct Feature<'a> {
    /// The label.
    pub label: i64,
    rings: &'a [Ring],
    points: &'a [Point],
}

impl<'a> Feature<'a> {
    /// Each polygon, as a feature of its own.
    pub fn polygons(self) -> impl Iterator<Item = Self> {
        self.rings.chunk_by(|a, b| a.polygon == b.polygon).map(move |rings| Self { rings, ..self })
    }

    /// The rings of each polygon in turn: the outer one, which runs clockwise on screen, and then its holes.
    /// The first point of a ring is not repeated at its end.
    pub fn rings(self) -> impl Iterator<Item = &'a [Point]> {
        self.rings.iter().map(move |ring| &self.points[ring.points.clone()])
    }

    pub(crate) fn has_holes(self) -> bool {
        self.rings.iter().any(|ring| ring.is_hole)
    }

    /// The area in cells, less that of the holes.
    pub fn area(self) -> f64 {
        self.rings().map(signed_area).sum()
    }

    /// The exact area of a feature that follows cell edges.
    pub(crate) fn cells(self) -> i128 {
        let strip = |(p, q): (Point, Point)| i128::from((p[0] - q[0]) as i64) * i128::from(p[1] as i64);
        self.rings().flat_map(sides).map(strip).sum()
    }
}
