//! The options of every reader, and reading in one call.

use std::io::Read;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use super::common::body::Body;
use super::input::Input;
use super::input::like::Grids;
use super::objects::dicom;
use super::{LabelFrom, Like, Names};
pub use crate::base::channel::Channel;
use crate::base::names::named_choices;
use crate::base::text;
use crate::field::{Colours, Frame, reals};
use crate::ops::OverlapRule;
use crate::poly::Chain;
use crate::{Bounds, Error, LabelEntry, Limits, Result, Sweep, Warning, ops};

/// What the positions in a file of polygons are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coordinates {
    /// Cell corners.
    Index,
    /// Places on the map of [`ReadOptions::frame`].
    Map,
}

named_choices!(Coordinates, "coordinates": "map" => Map, "index" => Index);

/// The label that a colour reads as: its level if it is grey, else 0x1000000 + 0xRRGGBB.
pub fn colour_label(colour: [u8; 3]) -> i64 {
    Colours::label_of(colour)
}

/// Hears from a reader as it works, on whichever thread that is.
pub trait Observer: Send + Sync {
    /// Something was read that may not be what was meant.
    fn warn(&self, _warning: Warning) {}

    /// So many more bytes of the input have been read.
    fn advance(&self, _bytes: u64) {}
}

/// How samples become labels.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Read this channel as the value, ignoring transparency.
    pub channel: Option<Channel>,
    /// Take the nearest whole number, however far it is.
    pub round: bool,
    /// Read a mask: 1 where the scaled, unrounded value is at least this.
    pub threshold: Option<f64>,
    /// Before the threshold, replace each sample of an odd row by its mean with the next. That puts a picture
    /// from a square grid on the [triangular](crate::outline::Grid::Triangular) one.
    pub resample: bool,
    /// The frame for an input that has none, or has only its shape.
    pub frame: Option<Frame>,
    /// Keep only this box, in place. Axes that have no range are whole, and ranges that have no axis mean
    /// nothing. What lies outside is not even read, where the format allows: in an uncompressed raster that
    /// is a file, in the chunks of Zarr, and in the packed blocks of `.vl`.
    pub region: Vec<Range<i64>>,
    /// Make GeoJSON an exact [`Content::Chain`], not the cells that it holds.
    pub polygons_as_chain: bool,
    /// Bounds on the input, and on the work that follows.
    pub limits: Limits,
    /// Where warnings and progress go.
    pub observer: Option<Arc<dyn Observer>>,
    /// What the coordinates of GeoJSON are. By default they are on the map of [`Self::frame`] if the file has a
    /// `crs`, or has no `shape` and then meets the frame. Else they are those of cells.
    pub coordinates: Option<Coordinates>,
    /// Names and colours for the labels, over those that the input has. They give classes their numbers, and
    /// so they do all segments if one of the input's own names stands here under another number.
    pub names: Option<Arc<[LabelEntry]>>,
    /// What becomes of objects and layers that overlap. By default the first wins in GeoJSON and boxes, and the
    /// smallest in QuPath's files. In other annotations the highest score does, and then the last. Layers stay.
    pub overlap: Option<OverlapRule>,
    /// What gives an annotation its label.
    pub label_from: Option<LabelFrom>,
    /// The image of a [`Dataset`](super::Dataset) to read, by its file's name or its id.
    pub image: Option<String>,
    /// The level of an OME-Zarr pyramid to read. 0 is the finest, and the only one of any other input.
    pub level: usize,
    /// Drop the objects whose score is below this. Those that have none stay.
    pub min_score: Option<f64>,
    /// Of QuPath's cells read the nuclei, and nothing of a feature that has none.
    pub nuclei: bool,
    /// The series to take of a folder of DICOM slices.
    pub series_number: Option<i64>,
    /// What stands for `frame` until an input has chosen among them.
    pub(crate) series: Option<Arc<dicom::Folder>>,
    /// The axes of the rows and columns that are resampled, if they are not x and y.
    pub(crate) plane: Option<[usize; 2]>,
    /// Contours keep the cells that lie beyond their grid.
    pub(crate) is_uncut: bool,
    /// What stands for `names` if the input proves to be YOLO.
    pub(crate) yolo_names: Option<Arc<[LabelEntry]>>,
}

impl ReadOptions {
    /// The same options, with the [names](Self::names) of a file.
    pub fn with_names(self, names: &Names) -> Self {
        Self { names: Some(names.with_members_of_regions()), yolo_names: names.for_yolo.clone(), ..self }
    }

    /// The same options, with the [frame](Self::frame) that another file lends.
    pub fn with_like(self, like: &Like) -> Self {
        match &like.0 {
            Grids::One(frame) => Self { frame: Some(Frame::clone(frame)), series: None, ..self },
            Grids::Series(folder) => Self { frame: None, series: Some(folder.clone()), ..self },
        }
    }

    /// What a value reads as, if there is a threshold. One that is to be resampled first stays as its bits.
    pub(crate) fn thresholded(&self, value: f64) -> Option<i64> {
        self.threshold
            .map(|level| if self.resample { reals::to_bits(value) } else { (value >= level).into() })
    }

    /// The text of a file that may have names in it.
    pub(crate) fn text_of(&self, bytes: Vec<u8>) -> Result<String> {
        if let Some(fault) = text::encoding_fault(&bytes) {
            self.warn(Warning::Assumed(format!("names may be garbled, since {fault}")));
        }
        text::into_string(bytes)
    }

    pub(crate) fn require_first_level(&self) -> Result<()> {
        if self.level == 0 {
            Ok(())
        } else {
            Err(Error::option("level", "is for an OME-Zarr image, and this is none"))
        }
    }

    /// The part of an axis that is wanted.
    pub(crate) fn wanted(&self, axis: usize) -> Range<i64> {
        self.region.get(axis).cloned().unwrap_or(i64::MIN..i64::MAX)
    }

    pub(super) fn cut_to_region(&self, sweep: Sweep) -> Result<Sweep> {
        if self.region.is_empty() {
            return Ok(sweep);
        }
        let ranges: Vec<_> = (0..sweep.dimensions()).map(|axis| self.wanted(axis)).collect();
        ops::keep_region(sweep, &Bounds::new(&ranges)?)
    }

    /// What warns that objects hide each other, unless a rule for that was asked for.
    pub(crate) fn hiding_reporter(&self) -> impl FnOnce() + Send + use<> {
        let observer = self.observer.clone().filter(|_| self.overlap.is_none());
        move || observer.into_iter().for_each(|observer| observer.warn(Warning::ObjectsHidden))
    }

    pub(crate) fn warn(&self, warning: Warning) {
        if let Some(observer) = &self.observer {
            observer.warn(warning);
        }
    }
}

/// What an input holds.
#[derive(Debug)]
#[non_exhaustive]
pub enum Content {
    /// Cells.
    Field(Sweep),
    /// A polyhedral chain, which has cells only once it is sampled.
    Chain(Chain),
}

impl Content {
    /// Reads a file, or the pair of files that it belongs to.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        Input::open(path, options)?.into_content()
    }

    /// Reads a stream of bytes.
    pub fn read(reader: impl Read + Send + 'static, options: &ReadOptions) -> Result<Self> {
        Input::from_reader(reader, options)?.into_content()
    }

    /// The field. A chain is sampled, in the frame of `options` if it has none.
    pub fn into_sweep(self, options: &ReadOptions) -> Result<Sweep> {
        match self {
            Self::Field(sweep) => Ok(sweep),
            Self::Chain(chain) => Input::of_body(Body::Chain(chain), options)?.into_sweep(),
        }
    }
}

/// Reads the field in a file, or in the pair of files that it belongs to.
///
/// Most formats are read no further than their header here. Damage further on shows where the sweep is used
/// up.
///
/// ```
/// let organs = vlist::formats::open("fixtures/organs.nii.gz", &Default::default())?;
/// assert_eq!(vlist::ops::stats(organs)?.len(), 6);
/// # Ok::<(), vlist::Error>(())
/// ```
pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Sweep> {
    Content::open(path, options)?.into_sweep(options)
}

/// Reads the field in a stream of bytes, like [`open`].
pub fn read(reader: impl Read + Send + 'static, options: &ReadOptions) -> Result<Sweep> {
    Content::read(reader, options)?.into_sweep(options)
}
