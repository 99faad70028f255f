//! The grid that one file lends to others.

use std::path::Path;
use std::sync::Arc;

use crate::field::{AxisMap, Colours};
use crate::formats::objects::dicom;
use crate::formats::options::ChooseSeries;
use crate::formats::raster::LENT_BY_COLOURS;
use crate::formats::volumes::zarr;
use crate::formats::{Input, ReadOptions};
use crate::{Error, Frame, Result};

/// What a scan or a picture gives to the annotations that were drawn on it. See [`ReadOptions::with_like`].
///
/// A photo is turned as viewers show it, and its colours are not taken for those of labels. Of several DICOM series in
/// a folder, a SEG or a structure set takes the one that it refers to.
#[derive(Clone)]
pub struct Like(Grids);

#[derive(Clone)]
enum Grids {
    One(Box<Frame>),
    Series(Arc<ChooseSeries>),
}

impl Like {
    /// Reads the header of a file, or those of a folder of DICOM slices. It warns only of what bears on the grid.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        let path = path.as_ref();
        let is_series = path.is_dir() && !zarr::is_store(path);
        let folder = if is_series { dicom::Folder::open(path, options)? } else { None };
        match folder {
            Some(folder) if folder.has_several() && options.series_number.is_none() => {
                Ok(Self(Grids::Series(Arc::new(move |referred, options| folder.grid(referred, options)))))
            }
            Some(folder) => folder.grid(&[], options).map(Self::from),
            None => {
                let input =
                    Input::open(path, &ReadOptions { limits: options.limits, ..ReadOptions::default() })?;
                if let Some(warning) = input.frame().and_then(dicom::uneven_slices) {
                    options.warn(warning);
                }
                Self::of_input(&input)
            }
        }
    }

    pub(crate) fn of_input(input: &Input) -> Result<Self> {
        let mut frame =
            input.frame().cloned().ok_or_else(|| Error::Invalid("it has no grid to lend".into()))?;
        if input.is_sideways() && frame.map().is_none() {
            let mut maps = AxisMap::identities(frame.shape().len());
            maps.swap(0, 1);
            let sides: Vec<i128> = maps.iter().map(|map| frame.shape()[map.source].into()).collect();
            frame = frame.moved(&maps, sides)?;
        }
        if frame.colours == Colours::Rgb {
            frame.colours = Colours::None;
            LENT_BY_COLOURS.set(&mut frame, "");
        }
        Ok(frame.into())
    }

    /// The grid, unless there are several to choose from.
    pub fn frame(&self) -> Result<Frame> {
        match &self.0 {
            Grids::One(frame) => Ok(Frame::clone(frame)),
            Grids::Series(choose) => choose(&[], &ReadOptions::default()),
        }
    }
}

impl From<Frame> for Like {
    fn from(frame: Frame) -> Self {
        Self(Grids::One(Box::new(frame)))
    }
}

impl ReadOptions {
    /// The same options, with the [frame](Self::frame) that another file lends.
    pub fn with_like(self, like: &Like) -> Self {
        match &like.0 {
            Grids::One(frame) => Self { frame: Some(Frame::clone(frame)), series: None, ..self },
            Grids::Series(choose) => Self { frame: None, series: Some(choose.clone()), ..self },
        }
    }
}
