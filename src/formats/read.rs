//! Reading in one call.

use std::io::Read;
use std::path::Path;

use super::common::body::Body;
use super::input::Input;
pub use crate::base::channel::Channel;
use crate::field::Colours;
use crate::formats::{Content, ReadOptions};
use crate::{Result, Sweep};

/// The label that a colour reads as: its level if it is grey, else 0x1000000 + 0xRRGGBB.
pub fn colour_label(colour: [u8; 3]) -> i64 {
    Colours::label_of(colour)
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
