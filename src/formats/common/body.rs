//! What a reader is given, and what it gives back.

use std::path::PathBuf;

use super::stream::Stream;
use crate::formats::ReadOptions;
use crate::formats::objects::annotations::{Dataset, Drawing};
use crate::formats::objects::dicom::{self, Regions};
use crate::formats::objects::scene::Scene;
use crate::formats::raster::Raster;
use crate::poly::Chain;
use crate::{Frame, Result, Sweep};

/// The bytes of an input, with any gzip around them taken off.
pub(crate) struct Source {
    pub stream: Stream,
    /// For a format whose data may lie in a second file. A pipe has none.
    pub path: Option<PathBuf>,
    pub was_gzipped: bool,
}

/// What a reader makes of a header.
pub(crate) enum Body {
    Raster(Raster),
    Labels(Labels),
    Chain(Chain),
    Drawing(Drawing),
    Dataset(Dataset),
    Regions(Regions),
    Scene(Scene),
    Scan(dicom::Image),
}

type ReadLabels = dyn FnOnce(&ReadOptions) -> Result<Sweep> + Send;

/// A field that is stored as labels, so that no sample needs a meaning.
pub(crate) struct Labels {
    pub dimensions: usize,
    pub frame: Option<Frame>,
    pub read: Box<ReadLabels>,
}

impl From<Sweep> for Labels {
    fn from(sweep: Sweep) -> Self {
        Self { dimensions: sweep.dimensions(), frame: sweep.frame.clone(), read: Box::new(|_| Ok(sweep)) }
    }
}

impl From<Sweep> for Body {
    fn from(sweep: Sweep) -> Self {
        Self::Labels(sweep.into())
    }
}

impl From<dicom::Content> for Body {
    fn from(content: dicom::Content) -> Self {
        match content {
            dicom::Content::Regions(regions) => Self::Regions(regions),
            dicom::Content::Scene(scene) => Self::Scene(scene),
            dicom::Content::Field(sweep) => sweep.into(),
            dicom::Content::Image(image) => Self::Scan(image),
        }
    }
}
