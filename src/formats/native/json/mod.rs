//! The JSON forms of a field, told apart by their keys.

mod boxes;
mod chain_codes;
mod chains;

mod elements;
mod frame;
mod literals;
mod numbers;
pub(crate) mod print;
mod vertices;

use std::collections::BTreeMap;

pub use boxes::write_boxes;
pub use chains::{write_boundary_faces, write_chain, write_faces};
pub use elements::write_elements;
use serde_json::value::RawValue;
pub(crate) use vertices::write;
pub use vertices::write_extreme_vertices;

use crate::field::Frame;
use crate::formats::ReadOptions;
use crate::formats::common::body::{Body, Source};
use crate::formats::common::json::{Whole, parse, parse_part};
use crate::formats::objects::annotations::{Class, Shape, coco, geojson, labelme};
use crate::{Error, Result, Sweep, poly};

/// The newest version of the forms that have one.
const VERSION: u64 = 1;

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("JSON", reason)
}

pub(crate) fn recognises(head: &[u8]) -> bool {
    // Passing over marks and zeros finds the first character in UTF-16 too.
    let mut characters =
        head.iter().filter(|byte| !byte.is_ascii_whitespace() && !b"\0\xef\xbb\xbf\xfe\xff".contains(byte));
    matches!(characters.next(), Some(b'{' | b'['))
}

pub(crate) fn open(mut source: Source, options: &ReadOptions) -> Result<Body> {
    let text = literals::made_valid(options.text_of(source.stream.rest(options.limits)?)?);
    match form_of(&text)? {
        Form::Geojson => open_geojson(&text, options),
        Form::Coco => coco::read(text, options).map(Body::Dataset),
        Form::LabelMe => labelme::read(&text, options).map(Body::Drawing),
        Form::Own(key) => open_own(&text, key, options),
    }
}

enum Form {
    Geojson,
    Coco,
    LabelMe,
    /// With the key of its list.
    Own(&'static str),
}

type Keys<'a> = BTreeMap<String, &'a RawValue>;

const LABEL_STUDIO: &str =
    "this is Label Studio's own JSON, which is not read; export COCO, YOLO or PNG there";

/// Whether these are the keys of a task, in full or in short, or of one of its annotations.
fn is_label_studio(keys: &Keys<'_>) -> bool {
    let forms = [
        ["data", "annotations"],
        ["data", "predictions"],
        ["annotator", "annotation_id"],
        ["task", "result"],
    ];
    !keys.contains_key("images") && forms.iter().any(|form| form.iter().all(|&key| keys.contains_key(key)))
}

fn form_of(text: &str) -> Result<Form> {
    if let Some(items) = text.trim_start().strip_prefix('[') {
        // Only the first item is parsed.
        let first =
            serde_json::Deserializer::from_str(items).into_iter::<Keys<'_>>().next().and_then(Result::ok);
        if first.as_ref().is_some_and(is_label_studio) {
            return Err(Error::Unsupported(LABEL_STUDIO.into()));
        }
        let has = |key: &str| first.as_ref().is_some_and(|keys| keys.contains_key(key));
        return match ["image_id", "category_id", "segmentation"].into_iter().any(has) {
            true if !has("geometry") => Ok(Form::Coco),
            _ if first.is_none() || has("type") || has("geometry") => Ok(Form::Geojson),
            _ => Err(Error::Unsupported(
                "this JSON is a list, but not of GeoJSON's features or COCO's results".into(),
            )),
        };
    }
    let keys: Keys<'_> = parse(text)?;
    let has = |key: &str| keys.contains_key(key);
    let own = ["vertices", "extreme", "boxes", "curves", "hyperplanes"].into_iter().find(|key| has(key));
    Ok(match own {
        _ if keys.get("type").is_some_and(|kind| geojson::TYPES.contains(&kind.get().trim_matches('"'))) => {
            Form::Geojson
        }
        Some(key) => Form::Own(key),
        None if is_label_studio(&keys) => return Err(Error::Unsupported(LABEL_STUDIO.into())),
        None if has("shapes") => Form::LabelMe,
        None if has("annotations") || has("images") => Form::Coco,
        None if has("type") => Form::Geojson,
        None => {
            require_known_version(&parse(text).unwrap_or_default())?;
            let forms =
                "vertex list, list of boxes, chain code, polyhedral chain, GeoJSON, COCO or LabelMe file";
            return Err(Error::Unsupported(format!("this JSON is no {forms}")));
        }
    })
}

fn require_known_version(common: &Common) -> Result<()> {
    match common.version.filter(|version| version.0 > VERSION as i64) {
        Some(Whole(version)) => Err(Error::NewerVersion { format: "vlist's JSON", version: version as u64 }),
        None => Ok(()),
    }
}

fn open_own(text: &str, key: &str, options: &ReadOptions) -> Result<Body> {
    let common: Common = parse(text)?;
    require_known_version(&common)?;
    let document = Document { text, dimensions: common.dimensions(), frame: common.frame()?, options };
    Ok(match key {
        "vertices" => document.framed(vertices::read(&document)?)?.into(),
        "extreme" => document.framed(vertices::read_extreme(&document)?)?.into(),
        "boxes" => boxes::read(&document)?,
        "curves" => Body::Drawing(chain_codes::read(&document)?),
        _ => {
            let mut chain = chains::read(&document)?;
            chain.frame = document.frame.filter(|frame| frame.shaped().is_some());
            Body::Chain(chain)
        }
    })
}

fn open_geojson(text: &str, options: &ReadOptions) -> Result<Body> {
    let mut drawing = geojson::read(text, options)?;
    if !options.polygons_as_chain || !drawing.further_axes.is_empty() {
        return Ok(Body::Drawing(drawing));
    }
    drawing.settle_positions(options)?;
    let frame = drawing.frame(None)?;
    let foreground =
        drawing.annotations.into_iter().filter(|annotation| annotation.class != Class::Number(0));
    let polygons = foreground.filter_map(|annotation| {
        if let Shape::Polygon(polygon) = annotation.shape { Some(polygon) } else { None }
    });
    let mut chain = poly::from_polygons(&polygons.collect::<Vec<_>>(), options.limits)?;
    chain.frame = frame.shaped().cloned();
    Ok(Body::Chain(chain))
}

/// The keys that every form may have.
#[derive(Default, serde::Deserialize)]
struct Common {
    version: Option<Whole>,
    dimensions: Option<Whole>,
    shape: Option<Vec<Whole>>,
    frame: Option<frame::Details>,
}

impl Common {
    fn frame(self) -> Result<Option<Frame>> {
        let Some(shape) = self.shape else {
            let Some((details, dimensions)) =
                self.frame.and_then(|details| details.dimensions().map(|count| (details, count)))
            else {
                return Ok(None);
            };
            return details.apply_to(Frame::shapeless(dimensions)?).map(Some);
        };
        let frame = Frame::of_sides(shape.into_iter().map(|side| side.0.into()))?;
        self.frame.unwrap_or_default().apply_to(frame).map(Some)
    }

    fn dimensions(&self) -> Option<usize> {
        let stated = self.dimensions.map(|stated| usize::try_from(stated.0).unwrap_or(0));
        stated.or(self.shape.as_ref().map(Vec::len))
    }
}

struct Document<'a> {
    text: &'a str,
    /// What the keys `dimensions` or `shape` say.
    dimensions: Option<usize>,
    frame: Option<Frame>,
    options: &'a ReadOptions,
}

impl Document<'_> {
    fn framed(&self, sweep: Sweep) -> Result<Sweep> {
        match &self.frame {
            Some(frame) => sweep.with_frame(frame.clone()),
            None => Ok(sweep),
        }
    }

    /// The stated number of dimensions, else the number that the content shows, else that of the given frame.
    fn dimensions(&self, shown: Option<usize>) -> Result<usize> {
        let given = self.options.frame.as_ref().map(|frame| frame.shape().len());
        let dimensions = self.dimensions.or(shown).or(given);
        let dimensions =
            dimensions.ok_or_else(|| malformed("an empty list needs \"dimensions\" or \"shape\""))?;
        crate::field::check_dimensions(dimensions).map(|()| dimensions)
    }
}
