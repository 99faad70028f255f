//! GeoJSON's polygons, with the classes and planes that QuPath gives them.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use super::coordinates::Members;
use super::{Annotation, Class, DEGENERATE, Drawing, NUCLEI, POINTS_AND_LINES, Positions, Shape, Skipped};
use crate::formats::common::json::{Whole, parse, parse_part};
use crate::formats::{LabelFrom, ReadOptions};
use crate::ops::OverlapRule;
use crate::outline::{Point, Polygon};
use crate::{AxisKind, Error, MAX_DIMENSIONS, Result, Warning};

pub(crate) const TYPES: [&str; 9] = [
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

/// Collections may hold collections, and QuPath's objects their children. No real file goes deeper than this.
const DEEPEST: usize = 16;

/// Any GeoJSON object. Its parts are parsed only once its type is known, since the type may come last.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Object<'a> {
    #[serde(rename = "type")]
    kind: String,
    #[serde(borrow)]
    features: Option<&'a RawValue>,
    geometries: Option<&'a RawValue>,
    geometry: Option<&'a RawValue>,
    nucleus_geometry: Option<&'a RawValue>,
    coordinates: Option<&'a RawValue>,
    properties: Option<&'a RawValue>,
    id: Option<&'a RawValue>,
    plane: Option<&'a RawValue>,
}

/// A position. Any numbers after the first two are heights or measures.
struct Position(Point);

impl<'de> Deserialize<'de> for Position {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self([0.0; 2]))
    }
}

impl<'de> serde::de::Visitor<'de> for Position {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("a position")
    }

    fn visit_seq<A: serde::de::SeqAccess<'de>>(self, mut numbers: A) -> Result<Self, A::Error> {
        let mut next = || {
            numbers
                .next_element()?
                .ok_or_else(|| serde::de::Error::custom("a position has fewer than two numbers"))
        };
        let point = [next()?, next()?];
        while numbers.next_element::<serde::de::IgnoredAny>()?.is_some() {}
        Ok(Self(point))
    }
}

/// What the properties of a feature say.
#[derive(Clone, Default)]
struct Traits {
    /// The value of the property that gives the label.
    value: Option<Class>,
    class: Option<Arc<str>>,
    colour: Option<[u8; 3]>,
    section: Vec<i32>,
    /// QuPath's z and t.
    plane: [i32; 2],
}

/// Reads an object, or a bare list of features as QuPath saves it.
pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Drawing> {
    let is_list = text.trim_start().starts_with('[');
    let members: Members = if is_list { Members::default() } else { parse(text)? };
    let property = match &options.label_from {
        Some(LabelFrom::Property(name)) => name,
        _ => "label",
    };
    let mut reader = Reader {
        property,
        nuclei: options.nuclei,
        shapes: Vec::new(),
        objects: 0,
        keys: BTreeSet::new(),
        skipped: Skipped::default(),
    };
    let read = match is_list {
        true => reader.add_features(&parse::<Vec<&RawValue>>(text)?, 0),
        false => reader.add_feature(text, 0),
    };
    read.map_err(|reason| Error::malformed("GeoJSON", reason))?;

    members.refuse_scanner(options)?;
    Ok(Drawing { system: Some(members.clone()), ..reader.into_drawing(members.size(), options)? })
}

struct Reader<'a> {
    property: &'a str,
    /// Read a feature's nucleus in place of its geometry.
    nuclei: bool,
    /// Each with the number of its object.
    shapes: Vec<(usize, Traits, Polygon)>,
    objects: usize,
    /// The names of all properties, for an error to list.
    keys: BTreeSet<String>,
    skipped: Skipped,
}

type Parsed<T = ()> = Result<T, String>;

fn list(member: Option<&RawValue>) -> Parsed<Vec<&RawValue>> {
    parse_part(member.ok_or("the collection has no list")?.get())
}

fn loosely(member: Option<&RawValue>) -> Value {
    member.and_then(|member| parse_part(member.get()).ok()).unwrap_or_default()
}

impl Reader<'_> {
    fn add_features(&mut self, features: &[&RawValue], depth: usize) -> Parsed {
        for (index, feature) in features.iter().enumerate() {
            self.add_feature(feature.get(), depth + 1)
                .map_err(|reason| format!("feature {index}: {reason}"))?;
        }
        Ok(())
    }

    /// Adds a feature, a collection of them, or a bare geometry.
    fn add_feature(&mut self, text: &str, depth: usize) -> Parsed {
        let object: Object<'_> = parse_part(text)?;
        if depth > DEEPEST {
            return Err("collections are nested too deeply".into());
        }
        if object.kind == "FeatureCollection" {
            return self.add_features(&list(object.features)?, depth);
        }
        let properties: BTreeMap<String, &RawValue> =
            object.properties.and_then(|all| parse_part(all.get()).ok()).unwrap_or_default();
        let traits = self.traits_of(&properties, object.id)?;
        let before = self.shapes.len();
        if object.nucleus_geometry.is_some() && !self.nuclei {
            self.skipped.add(NUCLEI);
        }
        match (object.kind.as_str(), object.geometry) {
            (_, cell) if self.nuclei => self.add_nucleus(object.nucleus_geometry, cell, traits, depth)?,
            ("Feature", None) => self.skipped.add("features with no geometry"),
            ("Feature", Some(geometry)) => self.add_geometry(parse_part(geometry.get())?, traits, depth)?,
            _ => self.add_geometry(object, traits, depth)?,
        }
        self.objects += usize::from(self.shapes.len() > before);
        let children = properties.get("childObjects").and_then(|children| list(Some(children)).ok());
        self.add_features(&children.unwrap_or_default(), depth)
    }

    /// A nucleus lies in the plane of its cell.
    fn add_nucleus(
        &mut self,
        nucleus: Option<&RawValue>,
        cell: Option<&RawValue>,
        mut traits: Traits,
        depth: usize,
    ) -> Parsed {
        let Some(nucleus) = nucleus else { return Ok(()) };
        let cell = cell.map(|cell| parse_part::<Object<'_>>(cell.get())).transpose()?;
        traits.plane = cell.and_then(|cell| plane_in(cell.plane)).unwrap_or(traits.plane);
        self.add_geometry(parse_part(nucleus.get())?, traits, depth)
    }

    fn traits_of(
        &mut self,
        properties: &BTreeMap<String, &RawValue>,
        id: Option<&RawValue>,
    ) -> Parsed<Traits> {
        for key in properties.keys().filter(|key| !self.keys.contains(*key)).cloned().collect::<Vec<_>>() {
            self.keys.insert(key);
        }
        let property = |key: &str| properties.get(key).copied();
        let stated = property(self.property).or(id.filter(|_| self.property == "id"));
        let classification = loosely(property("classification"));
        let value = match stated.map(RawValue::get) {
            None | Some("null") => None,
            Some(_) if self.property == "classification" => class_in(&classification).map(Class::Text),
            Some(text) if text.starts_with('"') => Some(Class::Text(parse_part(text)?)),
            Some(text @ ("true" | "false")) => Some(Class::Number((text == "true").into())),
            Some(text) => Some(Class::Number(
                parse_part::<Whole>(text).map_err(|reason| format!("its {:?}: {reason}", self.property))?.0,
            )),
        };
        let class =
            class_in(&classification).or_else(|| loosely(property("class")).as_str().map(String::from));
        let section = property("section").and_then(|section| parse_part(section.get()).ok());
        Ok(Traits {
            value,
            class: class.map(Arc::from),
            colour: colour_in(&classification),
            section: section.unwrap_or_default(),
            plane: plane_in(property("plane")).unwrap_or_default(),
        })
    }

    fn add_geometry(&mut self, object: Object<'_>, mut traits: Traits, depth: usize) -> Parsed {
        traits.plane = plane_in(object.plane).unwrap_or(traits.plane);
        let coordinates = || object.coordinates.map(RawValue::get).ok_or("it has no \"coordinates\"");
        let parts: Vec<Vec<Vec<Position>>> = match object.kind.as_str() {
            "GeometryCollection" if depth > DEEPEST => return Err("collections are nested too deeply".into()),
            "GeometryCollection" => {
                let add = |geometry: &RawValue| {
                    self.add_geometry(parse_part(geometry.get())?, traits.clone(), depth + 1)
                };
                return list(object.geometries)?.into_iter().try_for_each(add);
            }
            "Polygon" => vec![parse_part(coordinates()?)?],
            "MultiPolygon" => parse_part(coordinates()?)?,
            "Point" | "MultiPoint" | "LineString" | "MultiLineString" => {
                self.skipped.add(POINTS_AND_LINES);
                Vec::new()
            }
            other => return Err(format!("{other:?} is no type of geometry")),
        };
        for rings in parts {
            let rings: Vec<Vec<Point>> = rings.into_iter().map(ring).collect();
            if rings.first().is_none_or(|outer| outer.len() < 3) {
                self.skipped.add(DEGENERATE);
            } else {
                self.shapes.push((self.objects, traits.clone(), Polygon { rings }));
            }
        }
        Ok(())
    }

    fn into_drawing(mut self, size: Option<[u32; 2]>, options: &ReadOptions) -> Result<Drawing> {
        let all = || self.shapes.iter().map(|(_, traits, _)| traits);
        let has_text = all().any(|traits| matches!(traits.value, Some(Class::Text(_))));
        let has_classes = all().any(|traits| traits.class.is_some());
        let is_named_property = matches!(options.label_from, Some(LabelFrom::Property(_)));
        if is_named_property && !self.shapes.is_empty() && all().all(|traits| traits.value.is_none()) {
            let keys = self.keys.iter().map(String::as_str).collect::<Vec<_>>().join(", ");
            return Err(Error::option(
                "label_from",
                format!("names {:?}, which no feature has; they have: {keys}", self.property),
            ));
        }
        let axes = FurtherAxes::of(all(), options)?;
        let mut annotations = Vec::new();
        for (object, traits, polygon) in std::mem::take(&mut self.shapes) {
            let class = match (&options.label_from, traits.value.clone()) {
                (Some(LabelFrom::Class), _) if has_classes => {
                    traits.class.as_deref().map_or(Class::Missing, |class| Class::Text(class.into()))
                }
                (_, Some(Class::Number(number))) if has_text => Class::Text(number.to_string()),
                (_, Some(value)) => value,
                (Some(LabelFrom::Class | LabelFrom::Object), None) => Class::Missing,
                (_, None) if has_text => Class::Missing,
                (_, None) if is_named_property => {
                    self.skipped.add("shapes without that property");
                    continue;
                }
                (_, None) => Class::Number(1),
            };
            let section = axes.section_of(&traits);
            annotations.push(Annotation {
                name: traits.class,
                colour: traits.colour,
                section,
                ..Annotation::new(class, object, Shape::Polygon(polygon))
            });
        }
        self.skipped.report(options);
        if self.nuclei && annotations.is_empty() {
            options.warn(Warning::Assumed("no feature has a nucleus, so it is empty".into()));
        }
        let mut drawing = Drawing::new(annotations, size, Positions::Free);
        // QuPath lists a region before the cells in it, or after them.
        if ["objectType", "object_type"].iter().any(|&key| self.keys.contains(key)) {
            drawing.default_rule = OverlapRule::Smallest;
        }
        Ok(Drawing { further_axes: axes.kinds(), ..drawing })
    }
}

/// A ring without the repeat of its first position, which some programs leave out.
fn ring(positions: Vec<Position>) -> Vec<Point> {
    let mut ring: Vec<Point> = positions.into_iter().map(|Position(point)| point).collect();
    if ring.len() > 1 && ring.first() == ring.last() {
        ring.pop();
    }
    ring
}

/// QuPath has a `name`, or for a derived class its `names`.
fn class_in(classification: &Value) -> Option<String> {
    let derived = || {
        Some(
            classification["names"]
                .as_array()?
                .iter()
                .filter_map(Value::as_str)
                .collect::<Vec<_>>()
                .join(": "),
        )
    };
    classification
        .as_str()
        .or(classification["name"].as_str())
        .map(String::from)
        .or_else(derived)
        .filter(|name| !name.is_empty())
}

/// Older versions of QuPath pack the colour into one number.
fn colour_in(classification: &Value) -> Option<[u8; 3]> {
    let packed = || classification["colorRGB"].as_i64()?.to_be_bytes().last_chunk().copied();
    super::colour_in(&classification["color"]).or_else(packed)
}

fn plane_in(plane: Option<&RawValue>) -> Option<[i32; 2]> {
    let plane = Some(loosely(plane)).filter(Value::is_object)?;
    Some(["z", "t"].map(|axis| plane[axis].as_i64().and_then(|at| at.try_into().ok()).unwrap_or(0)))
}

/// The coordinates of a feature's `section`, or else of its `plane`, that become axes.
struct FurtherAxes {
    are_sections: bool,
    /// Their places among the coordinates.
    kept: Vec<usize>,
}

impl FurtherAxes {
    /// An axis is there if features differ on it, or if the frame that is given needs it.
    fn of<'a>(all: impl Iterator<Item = &'a Traits> + Clone, options: &ReadOptions) -> Result<Self> {
        let count = all.clone().map(|traits| traits.section.len()).max().unwrap_or(0);
        if count > MAX_DIMENSIONS - 2 {
            return Err(Error::malformed("GeoJSON", format!("a section has {count} coordinates")));
        }
        let mut axes = Self { are_sections: count > 0, kept: Vec::new() };
        let given = options.frame.as_ref().map_or(Vec::new(), |frame| {
            frame.kinds().into_iter().zip(frame.shape().to_vec()).skip(2).collect()
        });
        let places = if axes.are_sections { count } else { PLANE_KINDS.len() };
        for place in 0..places {
            let coordinates: BTreeSet<i32> =
                all.clone().map(|traits| axes.coordinate(traits, place)).collect();
            let is_needed = match axes.are_sections {
                true => given.len() == count,
                // QuPath leaves out a plane of 0, so that is no sign of a stack.
                false => {
                    coordinates.last() > Some(&0)
                        && given.iter().any(|&(kind, side)| PLANE_KINDS.get(place) == Some(&kind) && side > 1)
                }
            };
            if coordinates.len() > 1 || is_needed {
                axes.kept.push(place);
            }
        }
        Ok(axes)
    }

    fn coordinate(&self, traits: &Traits, place: usize) -> i32 {
        if self.are_sections { traits.section.get(place).copied().unwrap_or(0) } else { traits.plane[place] }
    }

    fn section_of(&self, traits: &Traits) -> Vec<i32> {
        self.kept.iter().map(|&place| self.coordinate(traits, place)).collect()
    }

    fn kinds(&self) -> Vec<AxisKind> {
        match self.are_sections {
            true => AxisKind::usual(2 + self.kept.len()).split_off(2),
            false => self.kept.iter().map(|&place| PLANE_KINDS[place]).collect(),
        }
    }
}

const PLANE_KINDS: [AxisKind; 2] = [AxisKind::Space, AxisKind::Time];
