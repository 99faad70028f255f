//! LabelMe: one file for each picture, with shapes whose labels are text.

use std::io::Cursor;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use super::{
    Annotation, Class, DEGENERATE, Drawing, POINTS_AND_LINES, Positions, Shape, Skipped, bare, classes,
};
use crate::formats::common::json::{Side, parse, parse_part};
use crate::formats::{Input, ReadOptions};
use crate::outline::{Picture, Point, Polygon};
use crate::{Error, Frame, Result, ops};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct File<'a> {
    #[serde(borrow)]
    shapes: Vec<&'a RawValue>,
    #[serde(default)]
    image_path: Value,
    image_width: Option<Side>,
    image_height: Option<Side>,
    image_data: Option<&'a RawValue>,
}

#[derive(Deserialize)]
struct Listed {
    #[serde(default)]
    label: Value,
    #[serde(default)]
    points: Vec<Point>,
    shape_type: Option<String>,
    #[serde(default)]
    group_id: Value,
    mask: Option<String>,
    /// Programs that label with a model add it.
    #[serde(default)]
    score: Value,
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Drawing> {
    classes::refuse_property("LabelMe", options)?;
    let file: File<'_> = parse(text)?;
    let mut annotations = Vec::new();
    let mut skipped = Skipped::default();
    let mut groups = foldhash::HashMap::<String, usize>::default();
    let mut scores = foldhash::HashMap::default();
    let mut objects = 0..;
    for (index, shape) in file.shapes.iter().enumerate() {
        let fault =
            |reason: &dyn std::fmt::Display| Error::malformed("LabelMe", format!("shape {index}: {reason}"));
        let listed: Listed = parse_part(shape.get()).map_err(|reason| fault(&reason))?;
        let shape = match shape_of(&listed, options).map_err(|error| fault(&error))? {
            Ok(shape) => shape,
            Err(what) => {
                skipped.add(what);
                continue;
            }
        };
        let mut next_object = || objects.next().expect("there is no last number");
        let object = match &listed.group_id {
            Value::Null => next_object(),
            group => *groups.entry(format!("{} {group}", listed.label)).or_insert_with(next_object),
        };
        let class = match listed.label {
            Value::Null => Class::Missing,
            Value::String(text) => Class::Text(text),
            other => Class::Text(other.to_string()),
        };
        let mut annotation = Annotation::new(class, object, shape);
        // An object is kept or dropped whole, so its first part speaks for all.
        annotation.about.score = *scores.entry(object).or_insert(listed.score.as_f64());
        annotations.push(annotation);
    }
    skipped.report(options);
    // The path leads from this file to the picture, and so means nothing in another.
    let file_name = file.image_path.as_str().map(bare).filter(|name| !name.is_empty()).map(String::from);
    Ok(Drawing {
        expects_text: true,
        picture: Picture { file_name, id: None },
        ..Drawing::new(annotations, size_of(&file, options)?, Positions::InPicture)
    })
}

/// Early versions of LabelMe state no size, and only embed the picture.
fn size_of(file: &File<'_>, options: &ReadOptions) -> Result<Option<[u32; 2]>> {
    if let Some((width, height)) = file.image_width.zip(file.image_height) {
        return Ok(Frame::of_sides([width.0.into(), height.0.into()])?.shape().first_chunk().copied());
    }
    let picture =
        file.image_data.and_then(|data| embedded(&parse_part::<String>(data.get()).ok()?, options).ok());
    Ok(picture.and_then(|picture| picture.frame()?.shape().first_chunk().copied()))
}

/// The picture in some base64.
fn embedded(text: &str, options: &ReadOptions) -> Result<Input> {
    let bytes = BASE64_STANDARD
        .decode(text.split_whitespace().collect::<String>())
        .map_err(|error| Error::malformed("base64", error))?;
    // Anything but a picture could hold further files within itself.
    if ![b"\x89PNG".as_slice(), b"\xff\xd8\xff"].iter().any(|signature| bytes.starts_with(signature)) {
        return Err(Error::Unsupported("its picture is neither PNG nor JPEG".into()));
    }
    Input::from_reader(Cursor::new(bytes), &ReadOptions { limits: options.limits, ..ReadOptions::default() })
}

/// The shape, or what it is that has none.
fn shape_of(listed: &Listed, options: &ReadOptions) -> Result<Result<Shape, &'static str>> {
    Ok(match (listed.shape_type.as_deref().unwrap_or("polygon"), &listed.points[..]) {
        ("point" | "points" | "line" | "linestrip", _) => Err(POINTS_AND_LINES),
        ("rectangle", &[a, b]) => Ok(Shape::rectangle(a, b)),
        ("circle", &[centre, [x, y]]) => {
            Ok(Shape::Disc { centre, radius: (x - centre[0]).hypot(y - centre[1]) })
        }
        ("mask", &[[x, y], ..]) => {
            let picture = listed
                .mask
                .as_deref()
                .ok_or_else(|| Error::Invalid("it is a mask, and has no picture".into()))?;
            let mask = ops::binary(embedded(picture, options)?.into_sweep()?).framed(None);
            Ok(Shape::Mask(Box::new(ops::translate(mask, &[x as i64, y as i64])?.hold()?)))
        }
        // Programs that build on LabelMe give all four corners of a rectangle.
        ("polygon" | "rectangle" | "rotation" | "oriented_rectangle", [_, _, _, ..]) => {
            Ok(Shape::Polygon(Polygon { rings: vec![listed.points.clone()] }))
        }
        ("polygon" | "rectangle" | "rotation" | "oriented_rectangle" | "circle" | "mask", _) => {
            Err(DEGENERATE)
        }
        _ => Err("shapes of an unknown type"),
    })
}
