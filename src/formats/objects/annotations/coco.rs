//! COCO's datasets, and its lists of results.
//!
//! The text is indexed once, and kept. An image's shapes are parsed only when it is read, so a dataset takes
//! little more memory than its file.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use super::{
    Annotation, Class, DEGENERATE, Drawing, Positions, Shape, Skipped, bare, category, classes, colour_in,
    run_lengths,
};
use crate::formats::ReadOptions;
use crate::formats::common::json::{Side, Whole, parse, parse_part};
use crate::ops::About;
use crate::outline::{Picture, Polygon};
use crate::{Error, Frame, LabelTable, Result, Warning};

/// The annotations of many images. Clones share them.
#[derive(Clone)]
pub struct Dataset {
    indexed: Arc<Indexed>,
    categories: Categories,
    /// Each label is its category plus 1.
    counts_from_zero: bool,
}

/// With their ids for labels, and with those plus 1.
pub(crate) type Categories = Arc<[LabelTable; 2]>;

struct Indexed {
    text: String,
    images: Vec<Image>,
    /// The names of the categories whose ids are text.
    classes: BTreeSet<String>,
}

struct Image {
    id: String,
    file_name: Option<String>,
    size: Option<[u32; 2]>,
    /// Each with its place in the text.
    annotations: Vec<(Class, Range<usize>)>,
}

#[derive(Deserialize)]
struct File<'a> {
    #[serde(default)]
    images: Vec<ListedImage>,
    #[serde(borrow, default)]
    annotations: Vec<&'a RawValue>,
    #[serde(default)]
    categories: Vec<Value>,
}

#[derive(Deserialize)]
struct ListedImage {
    id: Value,
    file_name: Option<String>,
    width: Option<Side>,
    height: Option<Side>,
}

/// The keys of an annotation that the index needs.
#[derive(Deserialize)]
struct Heading<'a> {
    #[serde(default)]
    image_id: Value,
    #[serde(default)]
    category_id: Value,
    #[serde(borrow)]
    segments_info: Option<&'a RawValue>,
}

#[derive(Deserialize)]
struct Listed<'a> {
    #[serde(default)]
    id: Value,
    #[serde(borrow)]
    segmentation: Option<&'a RawValue>,
    bbox: Option<Vec<f64>>,
    #[serde(default)]
    score: Value,
    #[serde(default)]
    iscrowd: Value,
}

#[derive(Deserialize)]
struct Encoded<'a> {
    /// The height, then the width.
    size: [Side; 2],
    #[serde(borrow)]
    counts: &'a RawValue,
}

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("COCO", reason)
}

/// An id as text, so that `7`, `7.0` and `"7"` are one.
fn id_of(value: &Value) -> String {
    match (value.as_str(), value.as_f64().filter(|_| value.is_f64())) {
        (Some(text), _) => text.into(),
        (_, Some(number)) => number.to_string(),
        _ => value.to_string(),
    }
}

fn size_of(width: Side, height: Side) -> Result<[u32; 2]> {
    let frame = Frame::of_sides([width.0.into(), height.0.into()])?;
    Ok([frame.shape()[0], frame.shape()[1]])
}

pub(crate) fn read(text: String, options: &ReadOptions) -> Result<Dataset> {
    classes::refuse_property("COCO", options)?;
    let file = match text.trim_start().starts_with('[') {
        true => File { images: Vec::new(), annotations: parse(&text)?, categories: Vec::new() },
        false => parse(&text)?,
    };
    let lists_images = !file.images.is_empty();
    let mut images = Vec::new();
    let mut places = foldhash::HashMap::default();
    for ListedImage { id, file_name, width, height } in file.images {
        let id = id_of(&id);
        let size = width.zip(height).map(|(width, height)| size_of(width, height)).transpose();
        let size = size.map_err(|error| malformed(format!("image {id}: {error}")))?;
        if places.insert(id.clone(), images.len()).is_some() {
            return Err(malformed(format!("two images have the id {id}")));
        }
        images.push(Image { id, file_name, size, annotations: Vec::new() });
    }

    let names: BTreeMap<String, &str> = file
        .categories
        .iter()
        .filter_map(|listed| Some((id_of(&listed["id"]), listed["name"].as_str()?)))
        .collect();
    let class_of = |id: &Value| match id_of(id) {
        _ if id.is_null() => Class::Number(1),
        id => id.parse().map_or_else(
            |_| Class::Text(names.get(&id).map_or(id.clone(), |&name| name.into())),
            Class::Number,
        ),
    };
    let mut skipped = Skipped::default();
    for (index, raw) in file.annotations.iter().enumerate() {
        let heading: Heading<'_> = parse_part(raw.get())
            .map_err(|reason| malformed(format!("annotation {index} in the list: {reason}")))?;
        if heading.segments_info.is_some() {
            let cause =
                "this is COCO's panoptic form, whose masks are PNG files; read those by their channel 'id'";
            return Err(Error::Unsupported(cause.into()));
        }
        let id = id_of(&heading.image_id);
        if !lists_images && !places.contains_key(&id) {
            places.insert(id.clone(), images.len());
            images.push(Image { id: id.clone(), file_name: None, size: None, annotations: Vec::new() });
        }
        let start = raw.get().as_ptr().addr() - text.as_ptr().addr();
        match places.get(&id) {
            Some(&place) => images[place]
                .annotations
                .push((class_of(&heading.category_id), start..start + raw.get().len())),
            None => skipped.add("annotations of images that are not listed"),
        }
    }
    skipped.report(options);

    let categories = [0, 1].map(|shift| {
        let entry = |listed: &Value| {
            let Class::Number(id) = class_of(&listed["id"]) else { return None };
            Some(category(id.saturating_add(shift), listed["name"].as_str(), colour_in(&listed["color"])))
        };
        let entries = file.categories.iter().filter_map(entry);
        entries.filter(|entry| entry.name.is_some() || entry.colour.is_some()).collect()
    });
    let all_classes = || images.iter().flat_map(|image| &image.annotations).map(|(class, _)| class);
    let classes = all_classes()
        .filter_map(|class| if let Class::Text(text) = class { Some(text.clone()) } else { None })
        .collect();
    let counts_from_zero =
        all_classes().any(|class| *class == Class::Number(0)) || lists_class_zero(&file.categories);
    if counts_from_zero {
        let assumed = "it has the category 0, which is background here, so each label is its category plus 1";
        options.warn(Warning::Assumed(assumed.into()));
    }
    let indexed = Arc::new(Indexed { text, images, classes });
    Ok(Dataset { indexed, categories: Arc::new(categories), counts_from_zero })
}

/// Whether the category 0 is a class like the others. Some programs list background so, and Roboflow the
/// supercategory of the rest.
fn lists_class_zero(categories: &[Value]) -> bool {
    let is_zero = |listed: &&Value| id_of(&listed["id"]) == "0";
    categories.iter().filter(is_zero).any(|zero| {
        let mut others = categories.iter().filter(|listed| !is_zero(listed)).peekable();
        let name = zero["name"].as_str().unwrap_or_default();
        let is_background = ["background", "bg"].contains(&&*name.trim_matches(['_', ' ']).to_lowercase());
        let is_heading = others.peek().is_some() && others.all(|other| other["supercategory"] == name);
        !is_background && !is_heading
    })
}

impl Dataset {
    /// The number of images.
    pub fn len(&self) -> usize {
        self.indexed.images.len()
    }

    /// Whether there is no image.
    pub fn is_empty(&self) -> bool {
        self.indexed.images.is_empty()
    }

    /// The `file_name` of an image, or its id if it has none.
    pub fn file_name(&self, image: usize) -> &str {
        let image = &self.indexed.images[image];
        image.file_name.as_deref().unwrap_or(&image.id)
    }

    /// The same without folders and extension.
    pub fn stem(&self, image: usize) -> &str {
        let name = bare(self.file_name(image));
        name.rsplit_once('.')
            .filter(|_| self.indexed.images[image].file_name.is_some())
            .map_or(name, |(stem, _)| stem)
    }

    /// The image that has this `file_name`, whole or bare, or else this id.
    pub fn find(&self, name: &str) -> Result<usize> {
        let keys: [&dyn Fn(usize) -> bool; 4] = [
            &|image| self.file_name(image) == name,
            &|image| bare(self.file_name(image)) == name,
            &|image| self.stem(image) == name,
            &|image| self.indexed.images[image].id == name,
        ];
        for matches in keys {
            match (0..self.len()).filter(|&image| matches(image)).collect::<Vec<_>>()[..] {
                [] => {}
                [image] => return Ok(image),
                [a, b, ..] => {
                    let [a, b] = [a, b].map(|image| {
                        format!("{} (id {})", self.file_name(image), self.indexed.images[image].id)
                    });
                    return Err(Error::option("image", format!("{name:?} could be {a} or {b}")));
                }
            }
        }
        let example =
            if self.is_empty() { String::new() } else { format!("; the first is {:?}", self.file_name(0)) };
        Err(Error::option("image", format!("{name:?} is none of its {} images{example}", self.len())))
    }

    pub(crate) fn id(&self, image: usize) -> &str {
        &self.indexed.images[image].id
    }

    /// A list of results has none.
    pub(crate) fn has_file_names(&self) -> bool {
        self.indexed.images.iter().any(|image| image.file_name.is_some())
    }

    pub(crate) fn categories(&self) -> &LabelTable {
        &self.categories[usize::from(self.counts_from_zero)]
    }

    /// Its categories, for a list of results to take. `None` if it has none itself.
    pub(crate) fn lent_categories(&self) -> Option<Categories> {
        (!self.categories().is_empty()).then(|| self.categories.clone())
    }

    pub(crate) fn with_categories(self, categories: Categories) -> Self {
        Self { categories, ..self }
    }

    pub(crate) fn counts_from_zero(&self) -> bool {
        self.counts_from_zero
    }

    pub(crate) fn counting_from_zero(self) -> Self {
        Self { counts_from_zero: true, ..self }
    }

    pub(crate) fn classes(&self) -> &BTreeSet<String> {
        &self.indexed.classes
    }

    pub(crate) fn drawing(&self, image: usize, options: &ReadOptions) -> Result<Drawing> {
        let Image { id: image_id, file_name, size, annotations: listed } = &self.indexed.images[image];
        let mut size = *size;
        let mut annotations: Vec<Annotation> = Vec::new();
        let mut skipped = Skipped::default();
        for (index, (class, place)) in listed.iter().enumerate() {
            let unnamed = |reason: &dyn fmt::Display| {
                malformed(format!("annotation {index} of image {image_id}: {reason}"))
            };
            let listed: Listed<'_> =
                parse_part(&self.indexed.text[place.clone()]).map_err(|reason| unnamed(&reason))?;
            let shapes = listed.shapes(&mut size, &mut skipped, options).map_err(|error| {
                match (error, &listed.id) {
                    (Error::Invalid(reason), Value::Null) => unnamed(&reason),
                    (Error::Invalid(reason), id) => {
                        malformed(format!("annotation {} of image {image_id}: {reason}", id_of(id)))
                    }
                    (other, _) => other,
                }
            })?;
            let about = About {
                number: annotations.last().map_or(0, |last| last.about.number + 1),
                score: listed.score.as_f64(),
                is_crowd: listed.iscrowd == true || id_of(&listed.iscrowd) == "1",
            };
            let part = |shape| Annotation { about, ..Annotation::new(class.clone(), about.number, shape) };
            annotations.extend(shapes.into_iter().map(part));
        }
        skipped.report(options);
        let mut drawing = Drawing {
            categories: self.categories().clone(),
            classes: self.indexed.classes.clone(),
            picture: Picture { file_name: file_name.clone(), id: image_id.parse().ok() },
            ..Drawing::new(annotations, size, Positions::InPicture)
        };
        if self.counts_from_zero {
            drawing.count_from_zero(self.categories());
        }
        Ok(drawing)
    }
}

impl Listed<'_> {
    /// Run lengths give the picture its size if it has none.
    fn shapes(
        &self,
        size: &mut Option<[u32; 2]>,
        skipped: &mut Skipped,
        options: &ReadOptions,
    ) -> Result<Vec<Shape>> {
        let text = self.segmentation.map_or("[]", RawValue::get);
        if text.starts_with('{') {
            return Ok(vec![mask_of(parse_part(text).map_err(Error::Invalid)?, size, options)?]);
        }
        // Some programs write a lone polygon without the list around it.
        let lists: Vec<Vec<f64>> = parse_part(text)
            .or_else(|reason| parse_part(text).map(|lone| vec![lone]).map_err(|_| Error::Invalid(reason)))?;
        let mut shapes = Vec::new();
        for numbers in lists.iter().filter(|numbers| !numbers.is_empty()) {
            match numbers.as_chunks() {
                (_, [_]) => return Err(Error::Invalid("a polygon has an odd count of numbers".into())),
                (corners @ [_, _, _, ..], _) => {
                    shapes.push(Shape::Polygon(Polygon { rings: vec![corners.to_vec()] }))
                }
                _ => skipped.add(DEGENERATE),
            }
        }
        if lists.iter().all(Vec::is_empty) {
            match self.bbox.as_deref() {
                Some(&[x, y, width, height]) => {
                    shapes.push(Shape::rectangle([x, y], [x + width, y + height]))
                }
                _ => skipped.add("annotations with neither a segmentation nor a box"),
            }
        }
        Ok(shapes)
    }
}

fn mask_of(
    Encoded { size: [height, width], counts }: Encoded<'_>,
    size: &mut Option<[u32; 2]>,
    options: &ReadOptions,
) -> Result<Shape> {
    let own = size_of(width, height)?;
    let [width, height] = *size.get_or_insert(own);
    if own != [width, height] {
        return Err(Error::Invalid(format!(
            "its run lengths are for {} x {} pixels, and its image has {width} x {height}",
            own[0], own[1]
        )));
    }
    let lengths = match parse_part::<String>(counts.get()) {
        Ok(packed) => run_lengths::unpack(&packed)
            .ok_or_else(|| Error::Invalid("its packed run lengths are not valid".into()))?,
        Err(_) => parse_part::<Vec<Whole>>(counts.get())
            .map_err(Error::Invalid)?
            .into_iter()
            .map(|length| length.0)
            .collect(),
    };
    let cells: i128 = lengths.iter().map(|&length| i128::from(length)).sum();
    if cells != i128::from(width) * i128::from(height) || lengths.iter().any(|&length| length < 0) {
        return Err(Error::Invalid(format!(
            "its run lengths cover {cells} pixels, and its image has {width} x {height}"
        )));
    }
    run_lengths::mask(&lengths, height, options.limits).map(Box::new).map(Shape::Mask)
}

impl fmt::Debug for Dataset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dataset").field("images", &self.len()).finish()
    }
}
