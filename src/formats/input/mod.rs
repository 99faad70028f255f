//! An input in two steps: first its format and header, then its cells.

mod cells;
pub(crate) mod folders;
mod framing;
pub(crate) mod like;
mod objects;

use std::collections::BTreeSet;
use std::io::{Cursor, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

pub use cells::Content;
pub(crate) use cells::Listing;
use framing::{adopted_frame, on_one_series};

use super::ReadOptions;
use super::common::body::{Body, Source};
use super::common::stream::{HEAD_BYTES, Stream};
use super::compress::gzip;
use super::objects::annotations::{Categories, Dataset, Positions, yolo};
use super::objects::dicom;
use super::registry::FAMILIES;
use super::volumes::{nifti, zarr};
use crate::base::text;
use crate::ops::Roster;
use crate::outline::Picture;
use crate::{AxisKind, Error, Frame, LabelTable, Result, Sweep, Warning};

/// An input whose format is known and whose header has been read, but not its cells.
///
/// Its frame is there even if its samples make no labels, so any scan or picture can lend its grid.
pub struct Input {
    body: Body,
    /// It may be shapeless.
    frame: Option<Frame>,
    dataset: Option<Dataset>,
    options: ReadOptions,
    name: Option<String>,
    /// Its segments, once they are listed.
    roster: Option<Roster>,
}

impl Input {
    /// Opens a file, the pair of files that it belongs to, a Zarr store or a folder of DICOM slices.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        if path.as_ref().is_dir() {
            return Self::of_body(open_folder(path.as_ref(), options)?, options);
        }
        // The data of a pair has no signature, so only its name can tell.
        let path = nifti::header_beside(path.as_ref()).unwrap_or_else(|| path.as_ref().to_owned());
        Self::new(Stream::open(&path, options.observer.clone())?, Some(path), options)
    }

    /// Opens a stream of bytes.
    pub fn from_reader(reader: impl Read + Send + 'static, options: &ReadOptions) -> Result<Self> {
        Self::new(Stream::new(reader, options.observer.clone()), None, options)
    }

    fn new(mut stream: Stream, path: Option<PathBuf>, options: &ReadOptions) -> Result<Self> {
        options.require_first_level()?;
        let was_gzipped = gzip::is_gzip(&mut stream)?;
        let mut stream = gzip::unzipped(stream)?;
        if text::is_marked_utf16(stream.peek(2)?) {
            let text = text::decode(&stream.rest(options.limits)?)?.into_owned();
            stream = Stream::new(Cursor::new(text), None);
        }
        let head = stream.peek(HEAD_BYTES)?;
        let open = match FAMILIES.iter().find(|family| (family.recognises)(head)) {
            Some(family) => family.open,
            // A picture with no objects has an empty file, and nothing but its name tells that from one that
            // was lost.
            None if head.trim_ascii().is_empty() && path.as_deref().is_some_and(is_text_file) => yolo::open,
            None => return Err(refusal(head)),
        };
        Self::of_body(open(Source { stream, path, was_gzipped }, options)?, options)
    }

    pub(super) fn of_body(mut body: Body, options: &ReadOptions) -> Result<Self> {
        let options = &on_one_series(&body, options)?;
        let mut dataset = None;
        if let Body::Dataset(all) = &body {
            dataset = Some(all.clone());
            let image = options
                .image
                .as_deref()
                .map(|name| all.find(name))
                .transpose()?
                .or((all.len() == 1).then_some(0));
            if let Some(image) = image {
                body = Body::Drawing(all.drawing(image, options)?);
            }
        }
        if let (Body::Drawing(drawing), Some(least)) = (&mut body, options.min_score) {
            drawing
                .annotations
                .retain(|annotation| annotation.about.score.is_none_or(|score| score >= least));
        }
        if let Body::Drawing(drawing) = &mut body
            && options.frame.is_some()
        {
            drawing.settle_positions(options)?;
        }
        let frame = match &body {
            Body::Raster(raster) => Some(raster.frame(options)),
            Body::Labels(labels) => adopted_frame(labels.frame.as_ref(), labels.dimensions, options)?,
            Body::Chain(chain) => adopted_frame(chain.frame.as_ref(), chain.dimensions(), options)?,
            Body::Drawing(drawing) => {
                let own = drawing.frame(options.frame.as_ref())?;
                adopted_frame(Some(&own), own.shape().len(), options)?
            }
            Body::Scene(scene) => adopted_frame(Some(&scene.frame), scene.frame.shape().len(), options)?,
            Body::Dataset(_) => None,
            Body::Scan(image) => Some(image.grid.clone()),
            Body::Regions(regions) => regions.frame(options.frame.as_ref())?,
        };
        let mut options = options.clone();
        if matches!(&body, Body::Drawing(drawing) if drawing.positions == Positions::Fractions) {
            options.names = options.yolo_names.take().or(options.names);
        }
        Ok(Self { body, frame, dataset, options, name: None, roster: None })
    }

    /// A field that has been read already, as an input. Of the options, only the limits and the observer
    /// count.
    pub fn of_sweep(sweep: Sweep, options: &ReadOptions) -> Self {
        let options = ReadOptions {
            limits: options.limits,
            observer: options.observer.clone(),
            is_held: options.is_held,
            ..ReadOptions::default()
        };
        Self {
            frame: sweep.frame.clone(),
            body: sweep.into(),
            dataset: None,
            options,
            name: None,
            roster: None,
        }
    }

    /// The frame, as far as the header tells it. The layers and names of annotations come only with their
    /// cells.
    pub fn frame(&self) -> Option<&Frame> {
        self.frame.as_ref().and_then(Frame::shaped)
    }

    /// Whether viewers turn it by a quarter.
    pub(crate) fn is_sideways(&self) -> bool {
        matches!(&self.body, Body::Raster(raster) if raster.turn.0)
    }

    pub(crate) fn kinds(&self) -> Vec<AxisKind> {
        match (&self.frame, &self.body) {
            (Some(frame), _) => frame.kinds(),
            (None, Body::Labels(labels)) => AxisKind::usual(labels.dimensions),
            (None, Body::Chain(chain)) => AxisKind::usual(chain.dimensions()),
            (None, Body::Regions(_)) => AxisKind::usual(3),
            (None, _) => AxisKind::usual(2),
        }
    }

    /// The layer axis and the number of layers, as far as the header tells them.
    pub(crate) fn layer_axis(&self) -> Option<(usize, u32)> {
        self.frame.as_ref()?.layer_axis()
    }

    /// The table of labels under which its segments are listed, `nodata` and those that are dropped among
    /// them.
    pub(crate) fn names(&self) -> LabelTable {
        let table = self.roster().whole_table();
        self.frame.as_ref().map_or(table.clone(), |frame| frame.clone().with_labels(table).names())
    }

    /// The names that the header has.
    pub(crate) fn stated_names(&self) -> BTreeSet<String> {
        let table = match &self.body {
            Body::Drawing(drawing) => return drawing.names(),
            Body::Dataset(dataset) => dataset.categories().clone(),
            Body::Regions(regions) => regions.table(),
            _ => self.frame.as_ref().map(Frame::names).unwrap_or_default(),
        };
        table.names().map(String::from).chain(self.classes()).collect()
    }

    /// Whether it is a polyhedral chain, which has cells only once it is sampled.
    pub fn is_chain(&self) -> bool {
        matches!(self.body, Body::Chain(_))
    }

    /// Whether it has no frame, and its cells depend on one: as those of a chain, a structure set or YOLO do.
    pub fn needs_frame(&self) -> bool {
        let depends = match &self.body {
            Body::Chain(_) | Body::Regions(_) => true,
            Body::Drawing(drawing) => drawing.needs_frame(),
            _ => false,
        };
        depends && self.frame().is_none()
    }

    /// All its images, if it is a COCO file.
    pub fn dataset(&self) -> Option<&Dataset> {
        self.dataset.as_ref()
    }

    /// The classes of its annotations that are text.
    pub fn classes(&self) -> BTreeSet<String> {
        match &self.body {
            Body::Drawing(drawing) => &drawing.classes | &drawing.other_classes,
            Body::Dataset(dataset) => dataset.classes().clone(),
            _ => BTreeSet::new(),
        }
    }

    /// The same input, whose classes are numbered as if it had these too, so that several files agree.
    pub fn with_classes(mut self, classes: &BTreeSet<String>) -> Self {
        if let Body::Drawing(drawing) = &mut self.body {
            drawing.other_classes.extend(classes.iter().cloned());
        }
        self
    }

    /// Whether the classes of other files bear on its own.
    pub(crate) fn has_text_classes(&self) -> bool {
        match &self.body {
            Body::Drawing(drawing) => drawing.expects_text || !drawing.classes.is_empty(),
            _ => !self.classes().is_empty(),
        }
    }

    /// Whether it is COCO, and whether its categories start at 0.
    pub(crate) fn counts_from_zero(&self) -> Option<bool> {
        self.dataset.as_ref().map(Dataset::counts_from_zero)
    }

    /// The same input, whose COCO categories are taken to start at 0.
    pub(crate) fn counting_from_zero(mut self) -> Self {
        let Some(dataset) = self.dataset.take_if(|dataset| !dataset.counts_from_zero()) else { return self };
        let assumed = "another input has the category 0, so each label is its category plus 1 here too";
        self.options.warn(Warning::Assumed(assumed.into()));
        let dataset = self.dataset.insert(dataset.counting_from_zero());
        match &mut self.body {
            Body::Drawing(drawing) => drawing.count_from_zero(dataset.categories()),
            body => *body = Body::Dataset(dataset.clone()),
        }
        self
    }

    /// Whether it is COCO that lists no categories, as a list of results does.
    pub(crate) fn lacks_categories(&self) -> bool {
        self.dataset.as_ref().is_some_and(|dataset| dataset.categories().is_empty())
    }

    /// The same COCO input, with the categories of another.
    pub(crate) fn with_categories(mut self, categories: Categories) -> Self {
        let Some(dataset) = self.dataset.take() else { return self };
        let dataset = self.dataset.insert(dataset.with_categories(categories));
        match &mut self.body {
            Body::Drawing(drawing) => drawing.categories = dataset.categories().clone(),
            body => *body = Body::Dataset(dataset.clone()),
        }
        self
    }

    /// The name that annotations give their picture, and the id.
    pub(crate) fn picture(&self) -> Picture {
        if let Body::Drawing(drawing) = &self.body { drawing.picture.clone() } else { Picture::default() }
    }

    pub(crate) fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// The same input, whose cells' errors name it; see [`Sweep::named`].
    pub fn named(self, name: &str) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// Whether it is GeoJSON that was given no frame, and whose positions may be those of a map.
    pub(crate) fn may_lie_on_map(&self) -> bool {
        matches!(&self.body, Body::Drawing(drawing) if drawing.may_lie_on_map(&self.options))
    }

    /// The same input, in this frame if it [needs one](Self::needs_frame), or may lie on its map.
    pub fn or_in_frame(self, frame: &Frame) -> Result<Self> {
        if !(self.needs_frame() || self.may_lie_on_map() && frame.map().is_some()) {
            return Ok(self);
        }
        let options =
            ReadOptions { frame: Some(frame.clone().with_labels(LabelTable::default())), ..self.options };
        let framed = Self::of_body(self.body, &options)?;
        Ok(Self { name: self.name, dataset: self.dataset, roster: self.roster, ..framed })
    }

    pub(crate) fn options(&self) -> &ReadOptions {
        &self.options
    }

    pub(crate) fn options_mut(&mut self) -> &mut ReadOptions {
        &mut self.options
    }

    /// The same input, whose rows and columns for [`ReadOptions::resample`] are these axes.
    pub(crate) fn with_plane(mut self, plane: Option<[usize; 2]>) -> Self {
        self.options.plane = plane;
        self
    }

    /// The same input, of which only this box is read; see [`ReadOptions::region`].
    pub(crate) fn with_region(mut self, region: Vec<Range<i64>>) -> Self {
        self.options.region = region;
        self
    }

    /// Whether its cells come from objects, which may overlap.
    pub(crate) fn has_objects(&self) -> bool {
        matches!(self.body, Body::Drawing(_) | Body::Dataset(_) | Body::Regions(_) | Body::Scene(_))
    }
}

/// What only the front ends ask, such as which options an input heeds.
impl Input {
    pub(crate) fn has_annotations(&self) -> bool {
        match self.body {
            Body::Drawing(_) | Body::Dataset(_) => true,
            Body::Chain(_) => self.options.polygons_as_chain,
            _ => false,
        }
    }

    /// Whether it has polygons that are not drawn on a picture, and so may lie on a map.
    pub(crate) fn has_free_polygons(&self) -> bool {
        match &self.body {
            Body::Drawing(drawing) => drawing.positions == Positions::Free,
            _ => self.is_chain() && self.options.polygons_as_chain,
        }
    }

    /// The same raster, whose header says something else of its grid.
    pub(crate) fn reframed(mut self, change: impl FnOnce(Frame) -> Result<Frame>) -> Result<Self> {
        if let Body::Raster(raster) = &mut self.body {
            raster.frame = change(raster.frame.clone())?;
            self.frame = Some(raster.frame(&self.options));
        }
        Ok(self)
    }

    pub(crate) fn may_overlap(&self) -> bool {
        self.has_objects() || self.has_layers()
    }
}

fn open_folder(folder: &Path, options: &ReadOptions) -> Result<Body> {
    if zarr::is_store(folder) {
        return zarr::open(folder, options);
    }
    options.require_first_level()?;
    let reason = "it is a folder, but no Zarr store and no DICOM series; name the files in it";
    dicom::open_folder(folder, options)?.map(Body::from).ok_or_else(|| Error::Unsupported(reason.into()))
}

/// Why content that starts so is not read.
fn refusal(head: &[u8]) -> Error {
    match head {
        [] => Error::Unsupported("there is no data".into()),
        [b'/', b'/' | b'*', ..] | [b'`', b'`', b'`', ..] => {
            Error::malformed("JSON", "a comment or a code fence stands before it")
        }
        [b'P', b'K', 3, 4, ..] => {
            Error::Unsupported("this is a zip archive, such as .npz or zipped Zarr; unpack it first".into())
        }
        _ => Error::Unrecognised,
    }
}

fn is_text_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("txt"))
}
