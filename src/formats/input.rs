//! An input in two steps: first its format and header, then its cells.

use std::io::{Cursor, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::raster::{Raster, threshold_between};
use super::registry::FAMILIES;
use super::stream::Stream;
use super::{Content, ReadOptions, gzip, nifti};
use crate::poly::Chain;
use crate::{Error, Frame, Result, Sweep, ops, text};

/// Every signature lies within so many bytes of a file's start, also after some white space.
const HEAD_BYTES: usize = 1024;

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
}

type ReadLabels = dyn FnOnce(&ReadOptions) -> Result<Sweep> + Send;

/// A field that is stored as labels, so that no sample needs a meaning.
pub(crate) struct Labels {
    pub dimensions: usize,
    pub frame: Option<Frame>,
    pub read: Box<ReadLabels>,
}

impl From<Sweep> for Body {
    fn from(sweep: Sweep) -> Self {
        Self::Labels(Labels {
            dimensions: sweep.dimensions(),
            frame: sweep.frame.clone(),
            read: Box::new(|_| Ok(sweep)),
        })
    }
}

/// An input whose format is known and whose header has been read, but not its cells.
///
/// Its frame is there even if its samples make no labels, so any scan or picture can lend its grid.
pub struct Input {
    body: Body,
    pub(crate) frame: Option<Frame>,
    options: ReadOptions,
    name: Option<String>,
}

impl Input {
    /// Opens a file, or the pair of files that it belongs to.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        // The data of a pair has no signature, so only its name can tell.
        let path = nifti::header_beside(path.as_ref()).unwrap_or_else(|| path.as_ref().to_owned());
        Self::new(Stream::open(&path, options.observer.clone())?, Some(path), options)
    }

    /// Opens a stream of bytes.
    pub fn from_reader(reader: impl Read + Send + 'static, options: &ReadOptions) -> Result<Self> {
        Self::new(Stream::new(reader, options.observer.clone()), None, options)
    }

    fn new(mut stream: Stream, path: Option<PathBuf>, options: &ReadOptions) -> Result<Self> {
        let was_gzipped = gzip::is_gzip(&mut stream)?;
        let mut stream = gzip::unzipped(stream)?;
        if text::is_marked_utf16(stream.peek(2)?) {
            let text = text::decode(&stream.rest(options.limits)?)?.into_owned();
            stream = Stream::new(Cursor::new(text), None);
        }
        let head = stream.peek(HEAD_BYTES)?;
        let family = FAMILIES.iter().find(|family| (family.recognises)(head)).ok_or_else(|| refusal(head))?;
        let body = (family.open)(Source { stream, path, was_gzipped }, options)?;
        let frame = match &body {
            Body::Raster(raster) => Some(raster.frame(options)),
            Body::Labels(labels) => adopted_frame(labels.frame.as_ref(), labels.dimensions, options)?,
            Body::Chain(chain) => adopted_frame(chain.frame.as_ref(), chain.dimensions(), options)?,
        };
        Ok(Self { body, frame, options: options.clone(), name: None })
    }

    /// The frame that the field is going to have.
    pub fn frame(&self) -> Option<&Frame> {
        self.frame.as_ref()
    }

    /// The number of axes.
    pub fn dimensions(&self) -> usize {
        match (&self.frame, &self.body) {
            (Some(frame), _) => frame.shape().len(),
            (None, Body::Labels(labels)) => labels.dimensions,
            (None, Body::Chain(chain)) => chain.dimensions(),
            (None, Body::Raster(_)) => unreachable!("a raster has a frame"),
        }
    }

    /// Whether it is a polyhedral chain, which has cells only once it is sampled.
    pub fn is_chain(&self) -> bool {
        matches!(self.body, Body::Chain(_))
    }

    /// The same input, whose cells' errors name it; see [`Sweep::named`].
    pub fn named(self, name: &str) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// The same input, to be sampled in this frame if it is a chain that has none.
    pub fn or_sampled_in(mut self, frame: &Frame) -> Self {
        if self.is_chain() && self.frame.is_none() {
            self.frame = Some(frame.clone());
            self.options.frame = Some(frame.clone());
        }
        self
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
        match self.body {
            Body::Chain(chain) => Ok(Content::Chain(chain)),
            Body::Labels(labels) => finish_labels((labels.read)(options)?, options).map(Content::Field),
            Body::Raster(raster) => {
                let mut sweep = raster.sweep(options)?;
                if let Some(level) = options.threshold.filter(|_| options.resample) {
                    sweep = threshold_between(sweep, level, options.plane)?;
                }
                options.cut_to_region(sweep).map(Content::Field)
            }
        }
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

/// Why content that starts so is not read.
fn refusal(head: &[u8]) -> Error {
    match head {
        [] => Error::Unsupported("there is no data".into()),
        [b'/', b'/' | b'*', ..] | [b'`', b'`', b'`', ..] => {
            Error::malformed("JSON", "a comment or a code fence stands before it")
        }
        [b'P', b'K', 3, 4, ..] => {
            Error::Unsupported("this is a zip archive, such as .npz; unpack it first".into())
        }
        _ => Error::Unrecognised,
    }
}

/// The frame of a field that was stored as labels: the one that is given, if it has none or only that one's shape.
fn adopted_frame(own: Option<&Frame>, dimensions: usize, options: &ReadOptions) -> Result<Option<Frame>> {
    let given = options.frame.as_ref().map(|given| given.lent(dimensions)).transpose()?;
    let fits = |given: &Frame| own.is_none_or(|own| own.is_bare() && given.shape().starts_with(own.shape()));
    let Some(given) = given.filter(fits) else { return Ok(own.cloned()) };
    // The outlines of a volume of one slice are 2-D, and go back into it.
    match given.shape().get(dimensions..) {
        Some(further) if further.iter().all(|&side| side == 1) => Ok(Some(given)),
        _ => Err(Error::Dimensions { work: "that frame", needed: given.shape().len(), found: dimensions }),
    }
}

/// Applies the options to a field that was stored as labels, not as samples.
pub(super) fn finish_labels(mut sweep: Sweep, options: &ReadOptions) -> Result<Sweep> {
    if let Some(channel) = options.channel {
        return Err(Error::MissingChannel(channel));
    }
    if let Some(frame) = adopted_frame(sweep.frame(), sweep.dimensions(), options)? {
        while sweep.dimensions() < frame.shape().len() {
            sweep = ops::stack([Ok(sweep)])?;
        }
        sweep = sweep.with_frame(frame)?;
    }
    options.cut_to_region(match options.threshold {
        Some(level) if options.resample => threshold_between(
            sweep.map_labels(|label| (label as f64).to_bits() as i64),
            level,
            options.plane,
        )?,
        Some(level) => ops::threshold(sweep, level)?,
        None => sweep,
    })
}
