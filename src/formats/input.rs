//! An input in two steps: first its format and header, then its cells.

use std::collections::BTreeSet;
use std::io::{Cursor, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::annotations::{Dataset, Drawing, Positions, yolo};
use super::body::{Body, HEAD_BYTES, Source};
use super::raster::threshold_between;
use super::registry::FAMILIES;
use super::stream::Stream;
use super::{Content, ReadOptions, dicom, gzip, nifti, zarr};
use crate::field::Colours;
use crate::field::reals;
use crate::ops::OverlapRule;
use crate::{AxisKind, Error, Frame, LabelTable, Result, Sweep, ops, text};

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
}

impl Input {
    /// Opens a file, the pair of files that it belongs to, or a Zarr store. A folder of DICOM slices has a
    /// frame, but no cells.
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

    fn of_body(mut body: Body, options: &ReadOptions) -> Result<Self> {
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
        let frame = match &body {
            Body::Raster(raster) => Some(raster.frame(options)),
            Body::Labels(labels) => adopted_frame(labels.frame.as_ref(), labels.dimensions, options)?,
            Body::Chain(chain) => adopted_frame(chain.frame.as_ref(), chain.dimensions(), options)?,
            Body::Drawing(drawing) => {
                let own = drawing.frame(options.frame.as_ref())?;
                adopted_frame(Some(&own), own.shape().len(), options)?
            }
            Body::Dataset(_) => None,
            Body::Regions(regions) => regions.frame(options.frame.as_ref())?,
        };
        let mut options = options.clone();
        if matches!(&body, Body::Drawing(drawing) if drawing.positions == Positions::Fractions) {
            options.names = options.yolo_names.take().or(options.names);
        }
        Ok(Self { body, frame, dataset, options, name: None })
    }

    pub(super) fn of_drawing(drawing: Drawing, options: &ReadOptions) -> Result<Self> {
        Self::of_body(Body::Drawing(drawing), options)
    }

    /// A field that has been read already, as an input. Of the options, only the limits and the observer
    /// count.
    pub fn of_sweep(sweep: Sweep, options: &ReadOptions) -> Self {
        let options = ReadOptions {
            limits: options.limits,
            observer: options.observer.clone(),
            ..ReadOptions::default()
        };
        Self { frame: sweep.frame.clone(), body: sweep.into(), dataset: None, options, name: None }
    }

    /// The frame, as far as the header tells it. The layers and names of annotations come only with their
    /// cells.
    pub fn frame(&self) -> Option<&Frame> {
        self.frame.as_ref().and_then(Frame::shaped)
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

    pub(crate) fn names(&self) -> LabelTable {
        let own = self.frame.as_ref().map(Frame::names).unwrap_or_default();
        self.options.names.as_ref().map_or(own.clone(), |names| own.overridden_by(names))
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
            Body::Drawing(drawing) => drawing.classes.clone(),
            Body::Dataset(dataset) => dataset.classes().clone(),
            _ => BTreeSet::new(),
        }
    }

    /// The same input, whose classes are numbered as if it had these too, so that several files agree.
    pub fn with_classes(mut self, classes: &BTreeSet<String>) -> Self {
        if let Body::Drawing(drawing) = &mut self.body {
            drawing.classes.extend(classes.iter().cloned());
        }
        self
    }

    /// The same input, read as far as it takes to make its frame the final one: annotations are painted,
    /// layers are flattened, and names that follow the cells are found.
    pub(crate) fn settled(self) -> Result<Self> {
        let flattens = self.kinds().contains(&AxisKind::Layer)
            && self.options.overlap.is_some_and(|rule| rule != OverlapRule::Layers);
        let is_final = match &self.body {
            Body::Raster(raster) => !raster.is_named_later(&self.options),
            Body::Labels(_) | Body::Chain(_) => true,
            Body::Drawing(_) | Body::Dataset(_) | Body::Regions(_) => false,
        };
        if is_final && !flattens {
            return Ok(self);
        }
        let options = self.options.clone();
        Ok(Self::of_sweep(self.into_sweep()?, &options))
    }

    /// The same input, whose cells' errors name it; see [`Sweep::named`].
    pub fn named(self, name: &str) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// The same input, in this frame if it [needs one](Self::needs_frame).
    pub fn or_in_frame(self, frame: &Frame) -> Result<Self> {
        if !self.needs_frame() {
            return Ok(self);
        }
        let options =
            ReadOptions { frame: Some(frame.clone().with_labels(LabelTable::default())), ..self.options };
        Ok(Self { name: self.name, ..Self::of_body(self.body, &options)? })
    }

    pub(crate) fn options(&self) -> &ReadOptions {
        &self.options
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

    /// Starts to read the cells. A chain stays a chain.
    pub fn into_content(self) -> Result<Content> {
        let options = &self.options;
        let sweep = match self.body {
            Body::Chain(chain) => return Ok(Content::Chain(chain)),
            Body::Dataset(dataset) => return Err(Error::SeveralImages(dataset.len())),
            Body::Drawing(drawing) => {
                return finish_labels(drawing.paint(options)?, options).map(Content::Field);
            }
            Body::Regions(regions) => {
                let threshold = options.threshold.filter(|_| !regions.has_fractions());
                finish_labels(
                    regions.paint(options)?,
                    &ReadOptions { threshold, frame: None, ..options.clone() },
                )?
            }
            Body::Labels(labels) => finish_labels((labels.read)(options)?, options)?,
            Body::Raster(raster) => {
                let mut sweep = raster.sweep(options)?;
                if let Some(level) = options.threshold.filter(|_| options.resample) {
                    sweep = threshold_between(sweep, level, options.plane)?;
                }
                options.cut_to_region(sweep)?
            }
        };
        let sweep = options.overlap.into_iter().try_fold(sweep, ops::flatten_layers)?;
        Ok(Content::Field(options.named(sweep)))
    }

    /// The same input, whose values are the bits of its real, scaled samples as doubles.
    pub(crate) fn into_reals(self) -> Result<Self> {
        let options = self.options.clone();
        let name = self.name.clone();
        let sweep = match self.body {
            Body::Raster(_)
                if self.frame.as_ref().is_some_and(|frame| frame.colours == Colours::Rgb)
                    && options.channel.is_none() =>
            {
                return Err(Error::Unsupported(
                    "it has colours, and so no one value for a cell; save one channel as a grey picture"
                        .into(),
                ));
            }
            // Samples that wait to be resampled and thresholded are left as their bits.
            Body::Raster(raster) => {
                raster.sweep(&ReadOptions { resample: true, threshold: Some(0.0), ..options.clone() })?
            }
            _ => self.into_sweep()?.map_labels(|label| reals::to_bits(label as f64)),
        };
        Ok(Self { name, ..Self::of_sweep(sweep, &options) })
    }

    /// Starts to read the cells. A chain is sampled.
    pub fn into_sweep(self) -> Result<Sweep> {
        let options = self.options.clone();
        let name = self.name.clone();
        let sweep = self.into_content()?.into_sweep(&options)?;
        Ok(match name {
            Some(name) => sweep.named(&name),
            None => sweep,
        })
    }
}

/// Which options an input heeds.
#[cfg(feature = "cli")]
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

    pub(crate) fn may_overlap(&self) -> bool {
        let has_objects = match &self.body {
            Body::Drawing(_) | Body::Dataset(_) | Body::Regions(_) => true,
            Body::Labels(labels) => labels.has_objects,
            Body::Raster(_) | Body::Chain(_) => false,
        };
        has_objects || self.kinds().contains(&AxisKind::Layer)
    }
}

fn open_folder(folder: &Path, options: &ReadOptions) -> Result<Body> {
    if zarr::is_store(folder) {
        return zarr::open(folder, options);
    }
    options.require_first_level()?;
    let reason = "it is a folder, but no Zarr store and no DICOM series; name the files in it";
    dicom::open_folder(folder, options)?.ok_or_else(|| Error::Unsupported(reason.into()))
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

/// The frame of a field that was stored as labels: the one that is given, if its own has no more than that
/// one's shape. It keeps its own names and layers.
fn adopted_frame(own: Option<&Frame>, dimensions: usize, options: &ReadOptions) -> Result<Option<Frame>> {
    let layers =
        own.filter(|own| own.kind(dimensions - 1) == AxisKind::Layer).map(|own| own.shape()[dimensions - 1]);
    let dimensions = dimensions - usize::from(layers.is_some());
    let given = options.frame.as_ref().map(|given| given.lent(dimensions)).transpose()?;
    let fits = |given: &Frame| {
        own.is_none_or(|own| {
            own.has_no_source()
                && own.shaped().is_none_or(|own| given.shape().starts_with(&own.shape()[..dimensions]))
        })
    };
    let Some(mut frame) = given.filter(fits) else { return Ok(own.cloned()) };
    // The outlines of a volume of one slice are 2-D, and go back into it.
    if !frame.shape().get(dimensions..).is_some_and(|further| further.iter().all(|&side| side == 1)) {
        return Err(Error::Dimensions { work: "that frame", needed: frame.shape().len(), found: dimensions });
    }
    if let Some(count) = layers {
        frame = frame.extended(AxisKind::Layer, count.into())?;
    }
    Ok(Some(match own.filter(|own| !own.labels.is_empty()) {
        Some(own) => frame.with_labels(own.labels.clone()),
        None => frame,
    }))
}

/// Applies the options to a field that was stored as labels, not as samples.
pub(super) fn finish_labels(mut sweep: Sweep, options: &ReadOptions) -> Result<Sweep> {
    if let Some(channel) = options.channel {
        return Err(Error::MissingChannel(channel));
    }
    if let Some(frame) = adopted_frame(sweep.frame.as_ref(), sweep.dimensions(), options)? {
        let has_layers = sweep.kinds().last() == Some(&AxisKind::Layer);
        while sweep.dimensions() < frame.shape().len() {
            let mut order: Vec<usize> = (0..=sweep.dimensions()).collect();
            order[sweep.dimensions() - usize::from(has_layers)..].rotate_right(1);
            sweep = ops::reorder(ops::stack([Ok(sweep.framed(None))])?, &order)?;
        }
        sweep = sweep.with_frame(frame)?;
    }
    options.cut_to_region(match options.threshold {
        Some(level) if options.resample => {
            threshold_between(sweep.map_labels(|label| reals::to_bits(label as f64)), level, options.plane)?
        }
        Some(level) => ops::threshold(sweep, level)?,
        None => sweep,
    })
}
