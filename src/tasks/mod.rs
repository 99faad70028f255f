//! Each operation as its users know it: its options with their help, their defaults and checks, its warnings, and its
//! run. The command line and the Python package fill in the options and carry values; they add no rule.
//!
//! This is for those two alone, and may change in any release.

#![allow(missing_docs, reason = "the comments here are the help of the options")]

mod combine;
pub(crate) mod common;
mod dicom;
mod document;
mod geometry;
mod measure;
mod morphology;
mod outlines;
mod regions;
mod relabel;
mod scores;
mod select;
mod surfaces;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;
pub use clap::Args;
pub use combine::{Add, Diff, Grow, Intersect, Union, Vote, Xor};
pub use common::advice::Spelling;
pub use common::format::Format;
pub use common::frames::{in_frame, input_of, input_of_samples, on_grid_of, pooled, with_matrix, with_unit};
pub use common::keywords::{Keywords, from_keywords};
pub use dicom::DicomOutput;
pub use document::{Document, Plain, Values};
pub use geometry::{Crop, Resample, Transform};
pub use measure::{Contacts, Info, Stats};
pub use morphology::{Centerline, Close, Dilate, Erode, Open, Skeleton, Smooth};
pub use outlines::{Boundary, Chaincode, Mpp};
pub use regions::{Components, Fill, Sieve, Split, Stitch};
pub use relabel::Relabel;
pub use scores::{Compare, Match};
pub use select::Select;
pub use surfaces::{Boxes, Render};

use crate::base::text;
use crate::formats::{Input, ReadOptions};
use crate::inputs::{Gathering, Selected, Selection, Survey};
use crate::ops::{Place, Separate, places_in};
use crate::report::Report;
use crate::{Axis, AxisKind, Error, Frame, LabelEntry, Sweep, Warning};

/// What a front end does for a task, while that works on one input or one set of them.
pub trait Session {
    /// What messages call the input.
    fn title(&self) -> String;

    fn warn(&self, warning: Warning);

    /// What was asked for of the input.
    fn selection(&self) -> Selection;

    /// The format of the result, if that was chosen.
    fn format(&self) -> Option<Format>;

    /// Whether segments with a name and no cell count too.
    fn takes_empty(&self) -> bool;

    /// Opens a file that an option names, with none of the input's reading options but what `prepare` makes of none.
    fn open(&self, file: &Path, prepare: fn(ReadOptions) -> ReadOptions) -> Result<Input>;

    /// The same for one that counts as input 2, with what was asked for of that alone.
    fn open_second(&self, file: &Path) -> Result<(Input, Selection)> {
        Ok((self.open(file, std::convert::identity)?, Selection::default()))
    }

    /// The grid of such a file.
    fn grid(&self, file: &Path) -> Result<Frame>;

    /// Takes the report that goes beside a field.
    fn keep_table(&self, table: Report<'_>) -> Result<()>;

    /// What all inputs of a batch have together.
    fn survey(&self) -> Option<&Survey> {
        None
    }
}

/// What the tasks that take one field at a time have in common.
pub trait Task: Sync {
    /// Refuses what no input could make right.
    fn check(&self, _format: Option<Format>) -> Result<()> {
        Ok(())
    }

    /// Whether one of its options has a label's name in it.
    fn looks_up_names(&self) -> bool {
        false
    }

    /// Whether an option names a file that counts as input 2.
    fn has_second_input(&self) -> bool {
        false
    }

    fn read(&self, selection: Selection, input: Input, _session: &dyn Session) -> Result<Selected> {
        Ok(selection.read(input, None)?)
    }
}

/// It makes a field of a field.
pub trait Change: Task {
    /// The file for its report, if one is wanted.
    fn table(&self) -> Option<&Path> {
        None
    }

    /// Whether the result lies on a grid that has nothing to do with the input's.
    fn leaves_grid(&self) -> bool {
        false
    }

    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep>;
}

/// It makes something else of a field.
pub trait Describe: Task {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document>;
}

/// It makes a field of several.
pub trait Combine: Sync {
    /// How its inputs are gathered, given what the user asked for.
    fn gathering(&self, given: Gathering) -> Result<Gathering>;

    fn run(&self, inputs: Vec<Selected>, origins: &[Origin], session: &dyn Session) -> Result<Sweep>;
}

/// Where an input comes from.
#[derive(Default)]
pub struct Origin {
    /// Empty if it is no file.
    pub path: PathBuf,
    /// The table of names that was given for it.
    pub names: Option<Arc<[LabelEntry]>>,
}

/// Does some work on a field. If that has too many axes, and one is of layers, the error says so.
pub fn work_on<T>(field: Selected, work: impl FnOnce(Selected) -> Result<T>) -> Result<T> {
    let has_layers = field.sweep.has_layers();
    work(field).map_err(|error| match error.downcast_ref().map(Error::root) {
        Some(cause @ Error::Dimensions { .. }) if has_layers => Error::OnLayers(cause.to_string()).into(),
        _ => error,
    })
}

/// The field, for work that knows no sections.
pub fn whole(field: Selected, session: &dyn Session) -> Sweep {
    if !session.selection().each.is_empty() {
        session.warn(Warning::NoSections);
    }
    field.sweep
}

/// For work that measures in the world, which has no length for a step in time.
fn warn_if_time_counts(field: &Selected, session: &dyn Session) {
    let Some(frame) = field.sweep.frame() else { return };
    let mut axes = Axis::all(field.sweep.dimensions()).zip(field.sweep.kinds()).zip(frame.shape());
    if axes.any(|((axis, kind), &side)| kind == AxisKind::Time && side > 1 && !field.separate.contains(axis))
    {
        session.warn(Warning::ThroughTime);
    }
}

/// For work that names the axes of a section, as in `centroid_x`.
fn warn_if_axes_move_up(sweep: &Sweep, separates: Separate, session: &dyn Session) {
    let mut axes = Axis::all(sweep.dimensions());
    if let Some(separate) = axes.find(|&axis| separates.contains(axis))
        && let Some(next) = axes.find(|&axis| !separates.contains(axis))
    {
        session.warn(Warning::Assumed(format!(
            "each section along {separate} is measured as a slice, whose {separate} is the input's {next}"
        )));
    }
}

/// For work whose result depends on where the frame ends.
fn warn_if_region_was_chosen(session: &dyn Session) {
    if session.selection().region.is_some() {
        session.warn(Warning::WholeFrame);
    }
}

/// For work whose result depends on which segments share a layer.
fn warn_if_layers_are_shared(field: &Selected, session: &dyn Session) {
    if field.sweep.has_layers() {
        session.warn(Warning::SharedLayers);
    }
}

/// For work that measures each layer by itself. It gives the same field.
fn warn_of_split_segments(sweep: Sweep, session: &dyn Session) -> Result<Sweep> {
    let names = sweep.table();
    if !sweep.has_layers() || !names.has_names() {
        return Ok(sweep);
    }
    let field = sweep.hold()?;
    let mut seen = BTreeSet::new();
    let mut split = Vec::new();
    for Place { layer, value } in places_in(&field)? {
        let name = names.get(value, layer).and_then(|entry| entry.name.as_deref());
        split.extend(name.filter(|&name| !seen.insert((value, name))).map(|name| format!("{name:.80?}")));
    }
    if let Some(split) = text::listed(&split) {
        session.warn(Warning::SplitSegments(split));
    }
    Ok(field.sweep())
}
