//! The files that masks are made from: shapes with classes, drawn over a picture.
//!
//! Each reader only lists its shapes as a [`Drawing`]. Classes become labels in one place, and [one
//! painter](crate::ops::OverlapRule) makes the field.

mod classes;
pub(crate) mod coco;
mod coordinates;
pub(crate) mod geojson;
pub(crate) mod labelme;
mod run_lengths;
pub(crate) mod yolo;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub(crate) use classes::{missing_class, numbered as numbered_classes};
pub(crate) use coco::Categories;
pub use coco::Dataset;

use super::scene::Scene;
use crate::field::tree::Tree;
use crate::formats::ReadOptions;
use crate::ops::{self, About, Object, OverlapRule};
use crate::outline::{Cells, Picture, Point, Polygon};
use crate::{AxisKind, Bounds, Error, Field, Frame, LabelEntry, LabelTable, Result, Sweep, Warning};

/// What decides an annotation's label.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Class {
    Number(i64),
    Text(String),
    /// It has none, where others may have text.
    Missing,
}

#[derive(Clone)]
pub(crate) enum Shape {
    Polygon(Polygon),
    Disc {
        centre: Point,
        radius: f64,
    },
    /// A mask in its place.
    Mask(Box<Field>),
}

impl Shape {
    /// The box between two opposite corners.
    fn rectangle([left, top]: Point, [right, bottom]: Point) -> Self {
        Self::Polygon(Polygon {
            rings: vec![vec![[left, top], [right, top], [right, bottom], [left, bottom]]],
        })
    }
}

/// One shape of an object.
#[derive(Clone)]
pub(crate) struct Annotation {
    pub class: Class,
    /// What its class is called, where that is not the class itself.
    pub name: Option<Arc<str>>,
    pub colour: Option<[u8; 3]>,
    /// The shapes of one object share it.
    pub about: About,
    /// Its coordinates on the axes after x and y.
    pub section: Vec<i32>,
    pub shape: Shape,
}

impl Annotation {
    pub fn new(class: Class, object: usize, shape: Shape) -> Self {
        let about = About { number: object, ..About::default() };
        Self { class, name: None, colour: None, about, section: Vec::new(), shape }
    }
}

/// How the positions of shapes are meant.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Positions {
    /// Cell corners, anywhere.
    Free,
    /// The same on the triangular grid.
    Triangular,
    /// Cell corners of a picture. What lies outside it is cut off.
    InPicture,
    /// The same, as fractions of its width and height.
    Fractions,
}

/// The annotations of one picture.
#[derive(Clone)]
pub(crate) struct Drawing {
    pub annotations: Vec<Annotation>,
    pub size: Option<[u32; 2]>,
    pub positions: Positions,
    /// What GeoJSON says of its positions, until they are [cell corners](Self::settle_positions).
    pub system: Option<coordinates::Members>,
    /// The kinds of the axes after x and y.
    pub further_axes: Vec<AxisKind>,
    /// What the file says of its labels as a whole.
    pub categories: LabelTable,
    pub default_rule: OverlapRule,
    /// The classes of its file that are text.
    pub classes: BTreeSet<String>,
    /// Those of other files, which must get the same numbers.
    pub other_classes: BTreeSet<String>,
    /// Its format has classes that are text, even if this file has no object.
    pub expects_text: bool,
    pub picture: Picture,
}

impl Drawing {
    pub fn new(annotations: Vec<Annotation>, size: Option<[u32; 2]>, positions: Positions) -> Self {
        let text_of = |annotation: &Annotation| {
            if let Class::Text(text) = &annotation.class { Some(text.clone()) } else { None }
        };
        let is_drawn = matches!(positions, Positions::InPicture | Positions::Fractions);
        Self {
            classes: annotations.iter().filter_map(text_of).collect(),
            other_classes: BTreeSet::new(),
            expects_text: false,
            picture: Picture::default(),
            annotations,
            size,
            positions,
            system: None,
            further_axes: Vec::new(),
            categories: LabelTable::default(),
            default_rule: if is_drawn { OverlapRule::Last } else { OverlapRule::First },
        }
    }

    /// The names of its classes, whether those are text or numbers.
    pub fn names(&self) -> BTreeSet<String> {
        let drawn = self.annotations.iter().filter_map(|annotation| annotation.name.as_deref());
        let all: BTreeSet<&str> = self.categories.names().chain(drawn).collect();
        all.into_iter().map(String::from).chain(self.classes.iter().cloned()).collect()
    }

    /// Adds 1 to each class that is a number, so that none is background.
    pub fn count_from_zero(&mut self, categories: &LabelTable) {
        for annotation in &mut self.annotations {
            if let Class::Number(number) = &mut annotation.class {
                *number = number.saturating_add(1);
            }
        }
        self.categories = categories.clone();
    }

    /// Whether its cells would be others in a frame that lies on a map.
    pub fn may_lie_on_map(&self, options: &ReadOptions) -> bool {
        self.system.as_ref().is_some_and(|system| system.may_lie_on_map(options))
    }

    /// Turns any positions on a map into the cell corners of the frame that is given.
    pub fn settle_positions(&mut self, options: &ReadOptions) -> Result<()> {
        let Some(system) = self.system.take() else { return Ok(()) };
        let shapes = self.annotations.iter_mut().map(|annotation| &mut annotation.shape);
        let polygons: Vec<&mut Polygon> = shapes
            .filter_map(|shape| if let Shape::Polygon(polygon) = shape { Some(polygon) } else { None })
            .collect();
        let seen: Vec<&Polygon> = polygons.iter().map(|polygon| &**polygon).collect();
        let Some(to_cells) = system.to_cells(&seen, options)? else { return Ok(()) };
        for point in polygons.into_iter().flat_map(|polygon| &mut polygon.rings).flatten() {
            let [x, y, _] = to_cells.apply([point[0], point[1], 0.0]);
            *point = [x, y];
        }
        self.size = None;
        Ok(())
    }

    /// Whether it has cells only once it is given a frame.
    pub fn needs_frame(&self) -> bool {
        self.size.is_none() && matches!(self.positions, Positions::InPicture | Positions::Fractions)
    }

    /// Its own frame, which is shapeless unless the file has the picture's size. A further axis is as long as
    /// that of a given frame, or else reaches the last section that has a shape.
    pub fn frame(&self, given: Option<&Frame>) -> Result<Frame> {
        let given = given.map_or(&[][..], Frame::shape);
        let size = self.size.or(given.first_chunk().copied().filter(|_| self.needs_frame()));
        let last = |axis: usize| {
            self.annotations.iter().map(|annotation| annotation.section[axis]).max().unwrap_or(0).max(0)
        };
        let further = (0..self.further_axes.len())
            .map(|axis| given.get(2 + axis).copied().unwrap_or(last(axis) as u32 + 1));
        let frame = Frame::new(&size.unwrap_or([1; 2]).into_iter().chain(further).collect::<Vec<_>>())?;
        let frame = frame.with_kinds(&[&[AxisKind::Space; 2], &self.further_axes[..]].concat())?;
        Ok(if size.is_some() { frame } else { frame.without_shape() })
    }

    /// Gives each annotation its label for a class, and lists them all among the categories.
    pub fn number_classes(&mut self, options: &ReadOptions) -> Result<()> {
        let (labels, table) = classes::labels_of(self, options)?;
        for (annotation, label) in self.annotations.iter_mut().zip(labels) {
            annotation.class = Class::Number(label);
        }
        self.categories = table;
        Ok(())
    }

    /// The label of each annotation, once the classes are numbered.
    pub fn labels(&self) -> Vec<i64> {
        let label = |annotation: &Annotation| match annotation.class {
            Class::Number(label) => label,
            _ => unreachable!("the classes are numbered"),
        };
        self.annotations.iter().map(label).collect()
    }

    /// The objects on their cells. The classes must be numbered.
    pub fn scene(mut self, options: &ReadOptions) -> Result<Scene> {
        self.settle_positions(options)?;
        let limits = options.limits;
        let frame = self.frame(options.frame.as_ref())?;
        if self.needs_frame() && frame.shaped().is_none() {
            return Err(Error::NoFrame);
        }
        let labels = self.labels();
        let size = [frame.shape()[0], frame.shape()[1]];
        let cells = Cells {
            clip: matches!(self.positions, Positions::InPicture | Positions::Fractions).then_some(size),
            is_triangular: self.positions == Positions::Triangular,
            limits,
        };
        let mut objects = Vec::new();
        let mut crossings = 0;
        for (mut annotation, label) in self.annotations.into_iter().zip(labels) {
            if let (Positions::Fractions, Shape::Polygon(polygon)) = (self.positions, &mut annotation.shape) {
                polygon
                    .rings
                    .iter_mut()
                    .flatten()
                    .for_each(|point| *point = [0, 1].map(|axis| point[axis] * f64::from(size[axis])));
            }
            let object = object_of(label, annotation.shape, cells, &mut crossings)?;
            let mut object = object.in_section(&annotation.section, limits);
            object.about = annotation.about;
            objects.push(object);
        }
        let may_lie_outside = self.positions == Positions::Free;
        let scene = Scene::new(frame.with_labels(self.categories), objects, self.default_rule);
        Ok(if may_lie_outside { scene.finished_by(warn_if_outside) } else { scene })
    }
}

fn object_of(label: i64, shape: Shape, cells: Cells, crossings: &mut usize) -> Result<Object> {
    Ok(match shape {
        Shape::Polygon(polygon) => {
            let (start, own) = cells.extent_of(&polygon)?;
            // Each row that a slanted side crosses is as much work as a vertex.
            *crossings += own;
            cells.limits.check_vertices(*crossings)?;
            Object::new(label, start, move || cells.of_polygon(&polygon))
        }
        Shape::Disc { centre, radius } => {
            Object::new(label, cells.first(1, centre[1] - radius)?, move || cells.of_disc(centre, radius))
        }
        Shape::Mask(mask) => {
            let clipped = move || -> Result<Tree> {
                let picture = cells.clip.map(|size| Bounds::of_shape(&size));
                match &picture {
                    Some(picture) => ops::keep_region(mask.sweep(), picture)?.into_tree(),
                    None => mask.sweep().into_tree(),
                }
            };
            Object::new(label, 0, clipped)
        }
    })
}

/// Polygons that hold no cell of their frame are most likely in other coordinates.
fn warn_if_outside(sweep: Sweep, options: Option<&ReadOptions>) -> Result<Sweep> {
    let Some(options) = options else { return Ok(sweep) };
    let Some(&[width, height, ..]) = sweep.frame().or(options.frame.as_ref()).map(Frame::shape) else {
        return Ok(sweep);
    };
    let mut ranges = vec![i64::MIN..i64::MAX; sweep.dimensions()];
    ranges[..2].clone_from_slice(&[0..width.into(), 0..height.into()]);
    let field = sweep.hold()?;
    if ops::keep_region(field.sweep(), &Bounds::new(&ranges)?)?.tiers().next().is_none() {
        options.warn(Warning::PolygonsOutside);
    }
    Ok(field.sweep())
}

/// Counts what a reader passes over, for one warning.
#[derive(Default)]
struct Skipped(BTreeMap<&'static str, usize>);

const POINTS_AND_LINES: &str = "points or lines";
/// The command line knows it, to name the option that reads them.
pub(crate) const NUCLEI: &str = "nuclei within cells";
const DEGENERATE: &str = "shapes of fewer than three corners";

impl Skipped {
    fn add(&mut self, what: &'static str) {
        *self.0.entry(what).or_default() += 1;
    }

    fn report(&self, options: &ReadOptions) {
        if !self.0.is_empty() {
            options.warn(Warning::Skipped(
                self.0.iter().map(|(what, count)| format!("{what} ({count})")).collect::<Vec<_>>().join(", "),
            ));
        }
    }
}

/// A file's name without its folders, on any system.
fn bare(file_name: &str) -> &str {
    file_name.rsplit(['/', '\\']).next().unwrap_or(file_name)
}

/// The entry of a category, which may have no real name.
fn category(label: i64, name: Option<&str>, colour: Option<[u8; 3]>) -> LabelEntry {
    LabelEntry {
        name: name.and_then(|name| LabelEntry::real_name(label, name.into())),
        colour,
        ..LabelEntry::new(label)
    }
}

/// `"#rrggbb"`, or a list that starts with red, green and blue.
fn colour_in(value: &serde_json::Value) -> Option<[u8; 3]> {
    let level = |index: usize| u8::try_from(value[index].as_f64()? as i64).ok();
    value
        .as_str()
        .map_or_else(|| Some([level(0)?, level(1)?, level(2)?]), crate::base::text::parse_hex_colour)
}
