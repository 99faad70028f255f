//! The options that give a field a frame, and cut it to one.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::{Context as _, Result};
use clap::{Args, ValueHint};

use super::Context;
use super::failure::Blame;
use super::files::{name_of, open};
use super::template::{self, NAME};
use super::values::{self, List};
use crate::Frame;

#[derive(Args, Default)]
pub struct Framing {
    /// Give the frame of this file to a field that has none
    ///
    /// Only its header is read. It may be a folder of DICOM slices. {name} stands for the name of each input,
    /// without its extension.
    #[arg(long, value_name = "FILE", value_hint = ValueHint::AnyPath)]
    like: Option<PathBuf>,
    /// Give a frame of this shape to a field that has none
    #[arg(long, value_name = "W,H,..", conflicts_with = "like", value_parser = values::wholes::<u32>)]
    shape: Option<List<u32>>,
    /// Drop cells outside the frame, of the inputs and of the result
    #[arg(long)]
    pub clip: bool,
    #[arg(skip)]
    frame: OnceLock<Option<Frame>>,
}

impl Framing {
    pub fn is_given(&self) -> bool {
        self.like.is_some() || self.shape.is_some() || self.clip
    }

    /// The file after `--like` for one input.
    pub fn like_for(&self, input: &Path) -> Option<PathBuf> {
        self.like.as_deref().map(|like| template::for_input(like, input))
    }

    /// The frame for one input.
    pub fn frame_for(&self, input: &Path, context: &Context) -> Result<Option<Frame>> {
        let Some(like) = self.like.as_deref().filter(|like| template::has(like, NAME)) else {
            return Ok(self.frame(context)?.cloned());
        };
        let path = template::for_input(like, input);
        frame_of(&path, context).blame(name_of(&path)).map(Some)
    }

    /// Reads the frame now if it is the same for all inputs, so that a batch fails just once without it.
    pub fn check(&self, context: &Context) -> Result<()> {
        match self.like.as_deref().is_some_and(|like| template::has(like, NAME)) {
            true => Ok(()),
            false => self.frame(context).map(|_| ()),
        }
    }

    /// The frame of `--like` or `--shape`. The file is read once, since it may be a pipe.
    pub fn frame(&self, context: &Context) -> Result<Option<&Frame>> {
        if let Some(frame) = self.frame.get() {
            return Ok(frame.as_ref());
        }
        let frame = match (&self.like, &self.shape) {
            (Some(path), _) => Some(frame_of(path, context).blame(name_of(path))?),
            (None, shape) => shape.as_deref().map(Frame::new).transpose().blame("--shape")?,
        };
        Ok(self.frame.get_or_init(|| frame).as_ref())
    }
}

fn frame_of(path: &Path, context: &Context) -> Result<Frame> {
    open(path, &context.plain_options())?.frame().cloned().context("it has no frame for --like to give")
}
