//! The JSON forms of a field, told apart by their keys.

mod boxes;
mod chain_codes;
mod chains;
mod coordinates;
mod elements;
mod frame;
mod geojson;
mod numbers;
pub(crate) mod print;
mod vertices;

use std::collections::BTreeMap;

use serde::de::Deserialize;
use serde_json::value::RawValue;

pub use boxes::write_boxes;
pub use chains::{write_chain, write_faces};
pub use elements::write_elements;
pub(super) use vertices::write;
pub use vertices::write_extreme_vertices;

use super::input::{Body, Source};
use super::{Content, ReadOptions};
use crate::field::Frame;
use crate::{Bounds, Error, Result, Warning, ops, outline, poly, text};
use numbers::Whole;

/// The newest version of the forms that have one.
const VERSION: u64 = 1;

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("JSON", reason)
}

pub(super) fn recognises(head: &[u8]) -> bool {
    // Passing over marks and zeros finds the first character in UTF-16 too.
    let mut characters =
        head.iter().filter(|byte| !byte.is_ascii_whitespace() && !b"\0\xef\xbb\xbf\xfe\xff".contains(byte));
    matches!(characters.next(), Some(b'{' | b'['))
}

pub(super) fn open(mut source: Source, options: &ReadOptions) -> Result<Body> {
    Ok(match read(&source.stream.rest(options.limits)?, options)? {
        Content::Field(sweep) => sweep.into(),
        Content::Chain(chain) => Body::Chain(chain),
    })
}

fn read(bytes: &[u8], options: &ReadOptions) -> Result<Content> {
    let text = text::decode(bytes)?;
    if text.trim_start().starts_with('[') {
        return read_geojson(&text, &Default::default(), options);
    }
    let keys: BTreeMap<String, &RawValue> = parse(&text)?;
    if keys.get("type").is_some_and(|kind| geojson::TYPES.contains(&kind.get().trim_matches('"'))) {
        return read_geojson(&text, &parse(&text)?, options);
    }
    let common: Common = parse(&text)?;
    if let Some(Whole(version)) = common.version.filter(|version| version.0 > VERSION as i64) {
        return Err(Error::NewerVersion { format: "vlist's JSON", version: version as u64 });
    }
    let document = Document { text: &text, dimensions: common.dimensions(), options };
    let content = match () {
        () if keys.contains_key("vertices") => Content::Field(vertices::read(&document)?),
        () if keys.contains_key("extreme") => Content::Field(vertices::read_extreme(&document)?),
        () if keys.contains_key("boxes") => Content::Field(boxes::read(&document)?),
        () if keys.contains_key("curves") => Content::Field(chain_codes::read(&document)?),
        () if keys.contains_key("hyperplanes") => Content::Chain(chains::read(&document)?),
        () if keys.contains_key("type") => read_geojson(&text, &parse(&text)?, options)?,
        () => {
            let forms = "vertex list, list of boxes, chain code, polyhedral chain or GeoJSON";
            return Err(Error::Unsupported(format!("this JSON is no {forms}")));
        }
    };
    match (content, common.frame()?) {
        (content, None) => Ok(content),
        (Content::Field(sweep), Some(frame)) => sweep.with_frame(frame).map(Content::Field),
        (Content::Chain(mut chain), frame) => {
            chain.frame = frame;
            Ok(Content::Chain(chain))
        }
    }
}

fn read_geojson(text: &str, members: &coordinates::Members, options: &ReadOptions) -> Result<Content> {
    let mut polygons = geojson::polygons(text)?;
    let to_cells = members.to_cells(options)?;
    if let Some(matrix) = to_cells {
        for point in polygons.iter_mut().flat_map(|polygon| &mut polygon.rings).flatten() {
            let [x, y, _] = matrix.apply([point[0], point[1], 0.0]);
            *point = [x, y];
        }
    }
    let frame = members.frame().filter(|_| to_cells.is_none());
    if options.polygons_as_chain {
        let mut chain = poly::from_polygons(&polygons, options.limits)?;
        chain.frame = frame;
        return Ok(Content::Chain(chain));
    }
    let has_polygons = !polygons.is_empty();
    let field = outline::fill(polygons, false, options.limits)?.framed(frame.clone()).hold()?;
    if let Some(&[width, height, ..]) = frame.as_ref().or(options.frame.as_ref()).map(Frame::shape)
        && has_polygons
        && ops::keep_region(field.sweep(), &Bounds::of_shape(&[width, height]))?.layers().next().is_none()
    {
        options.warn(Warning::PolygonsOutside);
    }
    Ok(Content::Field(field.sweep()))
}

fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    serde_json::from_str(text)
        .map_err(|error| if error.is_eof() { Error::Truncated } else { malformed(error) })
}

/// Parses a part of a document. A line and a column within the part would mislead, so the caller names it.
fn parse_part<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, String> {
    serde_json::from_str(text)
        .map_err(|error| error.to_string().split(" at line ").next().unwrap_or_default().to_owned())
}

/// The keys that every form may have.
#[derive(serde::Deserialize)]
struct Common {
    version: Option<Whole>,
    dimensions: Option<Whole>,
    shape: Option<Vec<Whole>>,
    frame: Option<frame::Details>,
}

impl Common {
    fn frame(self) -> Result<Option<Frame>> {
        let Some(shape) = self.shape else { return Ok(None) };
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
    options: &'a ReadOptions,
}

impl Document<'_> {
    /// The stated number of dimensions, else the number that the content shows, else that of the given frame.
    fn dimensions(&self, shown: Option<usize>) -> Result<usize> {
        let given = self.options.frame.as_ref().map(|frame| frame.shape().len());
        let dimensions = self.dimensions.or(shown).or(given);
        let dimensions =
            dimensions.ok_or_else(|| malformed("an empty list needs \"dimensions\" or \"shape\""))?;
        crate::field::check_dimensions(dimensions).map(|()| dimensions)
    }
}
