//! Polygons with holes, grouped into the features that GeoJSON, SVG and COCO list.

use std::ops::Range;

use super::{Point, sides, signed_area};
use crate::ops::{About, Objects};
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

impl Ring {
    fn place(&self) -> (usize, usize, bool) {
        (self.feature, self.polygon, self.is_hole)
    }
}

/// What annotations say of the picture that they are drawn on.
#[derive(Clone, Debug, Default)]
pub(crate) struct Picture {
    pub file_name: Option<String>,
    /// Its id in a COCO dataset, if that is a number.
    pub id: Option<i64>,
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
    /// Those on z and in time, if either is separate.
    pub(crate) plane: Option<[i32; 2]>,
    pub(crate) picture: Picture,
    /// One for each feature, if they are objects.
    pub(super) objects: Vec<About>,
}

impl Features {
    pub(super) fn new(mut rings: Vec<Ring>, points: Vec<Point>, frame: Option<Frame>) -> Self {
        rings.sort_by_key(Ring::place);
        Self {
            rings,
            points,
            frame,
            follow_cells: true,
            are_valid: true,
            section: Vec::new(),
            plane: None,
            picture: Picture::default(),
            objects: Vec::new(),
        }
    }

    /// The same outlines, as those of the [section](crate::ops::Section) at these coordinates.
    pub fn in_section(self, section: Vec<i32>) -> Self {
        Self { section, ..self }
    }

    /// The same outlines, as those of this picture. COCO lists its images by name.
    pub fn of_file(self, file_name: &str) -> Self {
        Self { picture: Picture { file_name: Some(file_name.into()), id: None }, ..self }
    }

    /// These outlines, and then others of the same picture.
    pub(super) fn and(mut self, later: Self) -> Self {
        let features = self.rings.last().map_or(0, |last| last.feature + 1);
        let polygons = self.rings.iter().map(|ring| ring.polygon + 1).max().unwrap_or(0);
        let points = self.points.len();
        self.rings.extend(later.rings.into_iter().map(|ring| Ring {
            feature: features + ring.feature,
            polygon: polygons + ring.polygon,
            points: points + ring.points.start..points + ring.points.end,
            ..ring
        }));
        self.points.extend(later.points);
        self.follow_cells &= later.follow_cells;
        self
    }

    /// The same polygons, with one feature for each label, in rising order.
    pub(crate) fn by_label(mut self) -> Self {
        let mut labels: Vec<i64> = self.rings.iter().map(|ring| ring.label).collect();
        labels.sort_unstable();
        labels.dedup();
        for ring in &mut self.rings {
            ring.feature = labels.partition_point(|&label| label < ring.label);
        }
        self.rings.sort_by_key(Ring::place);
        self
    }

    /// The same polygons of a field of objects, with one feature for each, whose label is its class.
    pub(crate) fn by_object(self, objects: &Objects) -> Self {
        let mut features = self.by_label();
        features.objects = features.iter().map(|feature| objects.by_label[&feature.label].about).collect();
        features.rings.iter_mut().for_each(|ring| ring.label = objects.by_label[&ring.label].class);
        let frame = features.frame.take().or_else(|| Frame::shapeless(2).ok());
        Self { frame: frame.map(|frame| frame.with_labels(objects.classes.clone())), ..features }
    }

    /// The features, in the order of their [grouping](super::Grouping).
    pub fn iter(&self) -> impl Iterator<Item = Feature<'_>> {
        let features = self.rings.chunk_by(|a, b| a.feature == b.feature);
        features.map(|rings| {
            let about = self.objects.get(rings[0].feature).copied().unwrap_or_default();
            Feature { label: rings[0].label, about, rings, points: &self.points }
        })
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
    pub(crate) about: About,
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
