//! The options that give a field a frame, and cut it to one.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::Result;
use clap::{Args, ValueHint};

use crate::Frame;
use crate::cli::Context;
use crate::cli::output::template::{self, NAME};
use crate::cli::process::failure::listener;
use crate::formats::{Like, ReadOptions};
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::{self, is_standard, name_of};
use crate::tasks::common::values::{self, List};

#[derive(Args, Default)]
pub struct Framing {
    /// Give the grid of this file to a segmentation that has none
    ///
    /// Only its header is read. It may be a folder of DICOM slices. {name} stands for the name of each input,
    /// without its extension.
    #[arg(long, value_name = "FILE", value_hint = ValueHint::AnyPath)]
    like: Option<PathBuf>,
    /// Take this series of a DICOM folder that has several
    ///
    /// A SEG or a structure set takes the one that it refers to by itself.
    #[arg(long, value_name = "N", hide_short_help = true, value_parser = values::whole::<i64>)]
    pub series_number: Option<i64>,
    /// Give a grid of this shape to a segmentation that has none
    #[arg(long, value_name = "W,H,..", conflicts_with = "like", value_parser = values::wholes::<u32>)]
    shape: Option<List<u32>>,
    /// Drop voxels outside the grid, of the inputs and of the result
    #[arg(long)]
    pub clip: bool,
    #[arg(skip)]
    common: OnceLock<Option<Like>>,
    /// The scan that the result is written to, where that stands in for `--like`.
    #[arg(skip)]
    series: OnceLock<PathBuf>,
}

impl Framing {
    pub fn is_given(&self) -> bool {
        self.like.is_some() || self.shape.is_some() || self.clip
    }

    /// Takes this for `--like`, unless a frame is given. It must come before any grid is asked for.
    pub fn default_to(&self, series: Option<&Path>) {
        if let Some(series) = series.filter(|_| self.like.is_none() && self.shape.is_none()) {
            self.series.get_or_init(|| series.into());
        }
    }

    /// Whether the frame was not asked for, and so may well be idle.
    pub fn is_default(&self) -> bool {
        self.series.get().is_some()
    }

    fn like(&self) -> Option<&Path> {
        self.like.as_ref().or(self.series.get()).map(PathBuf::as_path)
    }

    /// The file after `--like` for one input.
    pub fn like_for(&self, input: &Path) -> Option<PathBuf> {
        self.like().map(|like| template::for_input(like, input))
    }

    /// The grid for one input.
    pub fn grid_for(&self, input: &Path, context: &Context) -> Result<Option<Like>> {
        match self.like().filter(|like| template::has(like, NAME)) {
            Some(like) => self.open(&template::for_input(like, input), context).map(Some),
            None => Ok(self.common(context)?.cloned()),
        }
    }

    /// Reads the grid now if it is the same for all inputs, so that a batch fails just once without it.
    pub fn check(&self, context: &Context) -> Result<()> {
        match self.like().is_some_and(|like| template::has(like, NAME)) {
            true => Ok(()),
            false => self.common(context).map(|_| ()),
        }
    }

    /// The frame of `--like` or `--shape`.
    pub fn frame(&self, context: &Context) -> Result<Option<Frame>> {
        Ok(self.common(context)?.map(Like::frame).transpose()?)
    }

    /// The file is read once, since it may be a pipe.
    fn common(&self, context: &Context) -> Result<Option<&Like>> {
        if let Some(like) = self.common.get() {
            return Ok(like.as_ref());
        }
        let like = match (self.like(), &self.shape) {
            (Some(path), _) => Some(self.open(path, context)?),
            (None, shape) => shape.as_deref().map(Frame::new).transpose().blame("--shape")?.map(Like::from),
        };
        Ok(self.common.get_or_init(|| like).as_ref())
    }

    /// How a file that lends its grid is read.
    pub fn options_for(&self, path: &Path, context: &Context) -> ReadOptions {
        context.idle.note_folder(path, self.series_number);
        let observer = Some(listener(name_of(path), false, &context.console));
        ReadOptions { series_number: self.series_number, observer, ..context.plain_options() }
    }

    /// Reads the grid of a file, which no output that is named by a label may then replace.
    pub fn open(&self, path: &Path, context: &Context) -> Result<Like> {
        let name = name_of(path);
        let options = self.options_for(path, context);
        if is_standard(path) {
            let options = context.plain_options();
            return files::open(path, &options).and_then(|input| Ok(Like::of_input(&input)?)).blame(name);
        }
        context.claims.reserve(path);
        Like::open(path, &options).blame(name)
    }
}
