//! The options of every reader and every writer.

use std::convert::Infallible;
use std::ops::Range;
use std::str::FromStr;
use std::sync::Arc;

use crate::base::names::named_choices;
use crate::base::text;
use crate::field::reals;
use crate::formats::{Channel, Names};
use crate::ops::OverlapRule;
use crate::{Bounds, Error, Frame, LabelEntry, Limits, Result, SampleType, Sweep, Warning, ops};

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

/// What gives an annotation its label, in place of its format's own rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LabelFrom {
    /// Its class or category. Classes that are text get their numbers from [`ReadOptions::names`], or else 1,
    /// 2 and so on in the order of their code points.
    Class,
    /// Its place among the objects of its picture, from 1. Its class is then its name.
    Object,
    /// This property of a GeoJSON feature. Text there is a class.
    Property(String),
}

impl FromStr for LabelFrom {
    type Err = Infallible;

    fn from_str(word: &str) -> Result<Self, Infallible> {
        Ok(match word {
            "class" => Self::Class,
            "object" => Self::Object,
            _ => Self::Property(word.into()),
        })
    }
}

/// Hears from a reader as it works, on whichever thread that is.
pub trait Observer: Send + Sync {
    /// Something was read that may not be what was meant.
    fn warn(&self, _warning: Warning) {}

    /// So many more bytes of the input have been read.
    fn advance(&self, _bytes: u64) {}
}

/// Gives the grid of one of several DICOM series, to a file that refers to the ones with these fingerprints.
pub(crate) type ChooseSeries = dyn Fn(&[u64], &ReadOptions) -> Result<Frame> + Send + Sync;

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
    /// Make GeoJSON an exact [`Content::Chain`](super::Content::Chain), not the cells that it holds.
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
    pub(crate) series: Option<Arc<ChooseSeries>>,
    /// The axes of the rows and columns that are resampled, if they are not x and y.
    pub(crate) plane: Option<[usize; 2]>,
    /// Contours keep the cells that lie beyond their grid.
    pub(crate) is_uncut: bool,
    /// The cells are in memory, so reading ahead gains nothing.
    pub(crate) is_held: bool,
    /// The samples are intensities, and each reads as the [bits](reals::to_bits) of its value.
    pub(crate) are_intensities: bool,
    /// The picture is to be looked at, so it keeps its colours even if it is lossy, and is turned as viewers turn it.
    pub(crate) is_backdrop: bool,
    /// What stands for `names` if the input proves to be YOLO.
    pub(crate) yolo_names: Option<Arc<[LabelEntry]>>,
}

impl ReadOptions {
    /// The same options, with the [names](Self::names) of a file.
    pub fn with_names(self, names: &Names) -> Self {
        Self { names: Some(names.with_members_of_regions()), yolo_names: names.for_yolo.clone(), ..self }
    }

    /// The same options, for opening a [backdrop](crate::inputs::Selection::read_backdrop). With these a JPEG is read, and
    /// a photo is turned as viewers turn it.
    pub fn for_backdrop(self) -> Self {
        Self { is_backdrop: true, ..self }
    }

    /// Whether samples are taken for labels, and not for measurements.
    pub(crate) fn wants_labels(&self) -> bool {
        self.threshold.is_none() && !self.are_intensities
    }

    /// Whether measurements read as their bits: intensities do, and what is to be averaged before its threshold.
    pub(crate) fn wants_reals(&self) -> bool {
        self.are_intensities || self.resample && self.threshold.is_some()
    }

    /// What a measurement reads as. `None` if samples are labels.
    pub(crate) fn measured(&self, value: f64) -> Option<i64> {
        if self.wants_reals() {
            return Some(reals::to_bits(value));
        }
        self.threshold.map(|level| (value >= level).into())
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

/// How the blocks of a `.vl` stream are coded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Codec {
    /// For each block, whichever is smaller; but plain where the sections would far outweigh the vertices.
    #[default]
    Smallest,
    /// The vertices as they are: the quickest, and the smallest for a sparse scene.
    Plain,
    /// A context model: about a tenth of the size for a curved shape.
    Packed,
}

/// How a field is stored.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WriteOptions {
    /// Insist on this type of sample. A vertex list notes it in its frame. By default it is the source's
    /// where that holds the values, else the narrowest that does.
    pub sample_type: Option<SampleType>,
    /// How `.vl` is coded.
    pub codec: Codec,
    /// Give a frame of fewer than three space axes the rest, each of length 1.
    pub as_volume: bool,
}
