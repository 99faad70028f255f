//! The JSON forms of a field, told apart by their keys.

mod boxes;
mod chain_codes;
mod chains;
mod elements;
mod frame;
mod keys;
mod literals;
mod numbers;
pub(crate) mod print;
mod vertices;

pub use boxes::write_boxes;
pub use chains::{write_boundary_faces, write_chain, write_faces};
pub use elements::write_elements;
use keys::Keys;
pub(crate) use vertices::write;
pub use vertices::write_extreme_vertices;

use crate::base::text;
use crate::field::Frame;
use crate::formats::ReadOptions;
use crate::formats::common::body::{Body, Source};
use crate::formats::common::json::{Whole, parse, parse_part};
use crate::formats::objects::annotations::{Class, Shape, coco, geojson, labelme};
use crate::{Error, Result, Sweep, Warning, poly};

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
        Form::Own(list, keys) => open_own(&text, list, &keys, options),
    }
}

enum Form<'a> {
    Geojson,
    Coco,
    LabelMe,
    /// With the key of its list, and all its keys.
    Own(&'static str, Keys<'a>),
}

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
    !keys.has("images") && forms.iter().any(|form| form.iter().all(|&key| keys.has(key)))
}

fn form_of(text: &str) -> Result<Form<'_>> {
    if let Some(items) = text.trim_start().strip_prefix('[') {
        // Only the first item is parsed.
        let first =
            serde_json::Deserializer::from_str(items).into_iter::<Keys<'_>>().next().and_then(Result::ok);
        if first.as_ref().is_some_and(is_label_studio) {
            return Err(Error::Unsupported(LABEL_STUDIO.into()));
        }
        let has = |key: &str| first.as_ref().is_some_and(|keys| keys.has(key));
        return match ["image_id", "category_id", "segmentation"].into_iter().any(has) {
            true if !has("geometry") => Ok(Form::Coco),
            _ if first.is_none() || has("type") || has("geometry") => Ok(Form::Geojson),
            _ => Err(Error::Unsupported(
                "this JSON is a list, but not of GeoJSON's features or COCO's results".into(),
            )),
        };
    }
    let keys: Keys<'_> = parse(text)?;
    let has = |key: &str| keys.has(key);
    let kind: Option<String> = keys.value("type").unwrap_or_default();
    let own = ["vertices", "extreme", "boxes", "curves", "hyperplanes"].into_iter().find(|key| has(key));
    Ok(match own {
        _ if kind.is_some_and(|kind| geojson::TYPES.contains(&kind.as_str())) => Form::Geojson,
        Some(list) => Form::Own(list, keys),
        None if is_label_studio(&keys) => return Err(Error::Unsupported(LABEL_STUDIO.into())),
        None if has("shapes") => Form::LabelMe,
        None if has("annotations") || has("images") => Form::Coco,
        None if has("type") => Form::Geojson,
        None => {
            require_known_version(keys.value("version").unwrap_or_default())?;
            let forms =
                "vertex list, list of boxes, chain code, polyhedral chain, GeoJSON, COCO or LabelMe file";
            return Err(Error::Unsupported(format!("this JSON is no {forms}")));
        }
    })
}

fn require_known_version(version: Option<Whole>) -> Result<()> {
    match version.filter(|version| version.0 > VERSION as i64) {
        Some(Whole(version)) => Err(Error::NewerVersion { format: "vlist's JSON", version: version as u64 }),
        None => Ok(()),
    }
}

fn open_own(text: &str, list: &str, keys: &Keys<'_>, options: &ReadOptions) -> Result<Body> {
    require_known_version(keys.value("version")?)?;
    let document = Document::of(text, keys, options)?;
    if matches!(list, "vertices" | "extreme" | "boxes") {
        warn_of_keys(keys.idle_beside(list), "", options);
    }
    Ok(match list {
        "vertices" => document.framed(vertices::read(&document)?)?.into(),
        "extreme" => document.framed(vertices::read_extreme(&document)?)?.into(),
        "boxes" => boxes::read(&document)?,
        "curves" => Body::Drawing(chain_codes::read(&document)?),
        _ => {
            let mut chain = chains::read(&document)?;
            chain.frame = document.frame;
            Body::Chain(chain)
        }
    })
}

/// A key that is not known may be a slip of the pen.
fn warn_of_keys<'a>(keys: impl Iterator<Item = &'a String>, place: &str, options: &ReadOptions) {
    let quoted: Vec<String> = keys.map(|key| format!("{key:.40?}")).collect();
    if let Some(keys) = text::listed(&quoted) {
        options.warn(Warning::Skipped(format!("unknown keys{place}: {keys}")));
    }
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

/// A file in one of vlist's own forms, with the keys that each of those may have.
struct Document<'a> {
    text: &'a str,
    /// What the keys `dimensions` or `shape` say.
    dimensions: Option<usize>,
    /// Only a file with a shape has one.
    frame: Option<Frame>,
    /// What any other says of its frame. How many axes that has may show only in the list.
    shapeless: Option<frame::Details>,
    options: &'a ReadOptions,
}

impl<'a> Document<'a> {
    fn of(text: &'a str, keys: &Keys<'_>, options: &'a ReadOptions) -> Result<Self> {
        let stated: Option<Whole> = keys.value("dimensions")?;
        let shape: Option<Vec<Whole>> = keys.value("shape")?;
        let mut details: Option<frame::Details> = keys.value("frame")?;
        warn_of_keys(details.iter().flat_map(|details| details.others.keys()), " of its frame", options);
        let stated = stated.map(|stated| usize::try_from(stated.0).unwrap_or(0));
        let dimensions = stated.or(shape.as_ref().map(Vec::len));
        let mut frame = None;
        if let Some(shape) = shape {
            let bare = Frame::of_sides(shape.into_iter().map(|side| side.0.into()))?;
            frame = Some(details.take().unwrap_or_default().apply_to(bare)?);
        }
        Ok(Self { text, dimensions, frame, shapeless: details, options })
    }

    fn framed(&self, sweep: Sweep) -> Result<Sweep> {
        let frame = match (&self.frame, &self.shapeless) {
            (Some(frame), _) => frame.clone(),
            (None, None) => return Ok(sweep),
            (None, Some(details)) => {
                let dimensions = details.dimensions().unwrap_or(sweep.dimensions());
                details.clone().apply_to(Frame::shapeless(dimensions)?)?
            }
        };
        if frame.shaped().is_none() && frame.placement.is_some() {
            self.options.warn(Warning::Assumed("it has no \"shape\", so its \"matrix\" is not used".into()));
        }
        sweep.with_frame(frame)
    }

    /// The stated number of dimensions, else the number that the content shows, else that of the given frame.
    fn dimensions(&self, shown: Option<usize>) -> Result<usize> {
        let given = self.options.frame.as_ref().map(|frame| frame.shape().len());
        let dimensions = self.dimensions.or(shown).or(given);
        let dimensions = dimensions.ok_or_else(|| {
            Error::Invalid("its list is empty, so it needs \"dimensions\" or \"shape\"".into())
        })?;
        crate::field::check_dimensions(dimensions).map(|()| dimensions)
    }
}
