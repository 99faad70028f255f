//! DICOM: segmentations (SEG) and structure sets (RTSTRUCT) as [objects](crate::ops::OverlapRule), and the
//! grid and the values of any image or series of slices.
//!
//! Only the elements that [`tags`] lists are read at all, and no message quotes one. So nothing about the
//! patient can reach a frame, a report or an error. A [`Scan`] alone reads more, for the files that it writes.
//!
//! x runs along a row, y down the columns, and z along their cross product.

mod charset;
mod colour;
mod contours;
mod geometry;
mod item;
mod kinds;
mod parser;
mod pixels;
mod seg;
mod series;
mod slices;
mod structure_set;
mod tags;
mod values;
mod write;

use std::path::Path;

pub(crate) use geometry::uneven_slices;
use kinds::Kind;
use parser::Parser;
pub(crate) use parser::recognises;
use seg::Segmentation;
pub(crate) use series::Folder;
use structure_set::StructureSet;
pub(crate) use values::Image;
pub use write::Scan;

use super::scene::Scene;
use crate::field::tree::Tree;
use crate::field::{AxisKind, SPACE_AXES, Tier, ValueRange};
use crate::formats::ReadOptions;
use crate::formats::common::stream::Stream;
use crate::ops::{Object, OverlapRule};
use crate::{Error, Frame, LabelTable, Limits, Result, Sweep, Warning};

/// What a file or a folder holds.
pub(crate) enum Content {
    Regions(Regions),
    /// The same, once they are on a grid; or the cells of a label map.
    Scene(Scene),
    Field(Sweep),
    Image(Image),
}

/// The regions of a file, before they are put on a grid.
pub(crate) enum Regions {
    Segments(Box<Segmentation>),
    Contours(StructureSet),
}

pub(crate) fn open(stream: Stream, options: &ReadOptions) -> Result<Content> {
    let mut parser = Parser::new(stream, options.limits)?;
    let header = parser.header()?;
    Ok(match Kind::of(&header) {
        Kind::Segmentation => {
            Content::Regions(Regions::Segments(Box::new(Segmentation::new(&header, parser, options)?)))
        }
        Kind::StructureSet => Content::Regions(Regions::Contours(StructureSet::new(&header, options)?)),
        Kind::Other(title) if geometry::has_position(&header) => {
            Content::Image(Image::of_file(header, parser, title, options)?)
        }
        Kind::Other(title) => return Err(Error::Unsupported(no_regions(title))),
    })
}

/// `None` if the folder has no slices.
pub(crate) fn open_folder(path: &Path, options: &ReadOptions) -> Result<Option<Content>> {
    let Some(folder) = Folder::open(path, options)? else { return Ok(None) };
    Ok(Some(Content::Image(Image::of_series(folder.choose(&[], options)?, options)?)))
}

fn no_regions(title: &str) -> String {
    format!("this is DICOM {title}; only SEG and RTSTRUCT hold labels")
}

impl Regions {
    /// The frame that it has on a given grid, as yet without layers.
    pub fn frame(&self, given: Option<&Frame>) -> Result<Option<Frame>> {
        let grid = scan_grid(given)?;
        match self {
            Self::Segments(segments) => segments.frame(grid.as_ref()).map(Some),
            Self::Contours(_) => grid.map(|grid| grid.lent(0)).transpose(),
        }
    }

    /// The fingerprints of the series that it was drawn on.
    pub fn referred_series(&self) -> &[u64] {
        match self {
            Self::Segments(segments) => &segments.series,
            Self::Contours(contours) => &contours.series,
        }
    }

    /// Whether a threshold is one of fractions, and so is applied here.
    pub fn has_fractions(&self) -> bool {
        matches!(self, Self::Segments(segments) if segments.has_fractions())
    }

    /// Whether it has a label for each cell, and so no objects.
    pub fn is_label_map(&self) -> bool {
        matches!(self, Self::Segments(segments) if segments.is_label_map())
    }

    /// The number, name and colour of each region.
    pub fn table(&self) -> LabelTable {
        match self {
            Self::Segments(segments) => segments.table(),
            Self::Contours(contours) => contours.table(),
        }
    }

    /// The regions on their grid. It may leave out those whose labels are not wanted.
    pub(crate) fn read(self, is_wanted: &dyn Fn(i64) -> bool, options: &ReadOptions) -> Result<Content> {
        let grid = scan_grid(options.frame.as_ref())?;
        match self {
            Self::Segments(segments) => segments.read(grid, is_wanted, options),
            Self::Contours(contours) => {
                let reason = "must give this DICOM structure set a grid: the folder of its slices, or a scan made of them";
                let grid = grid.ok_or_else(|| Error::option("like", reason))?;
                contours.read(grid, is_wanted, options).map(Content::Scene)
            }
        }
    }
}

/// The three space axes of a given frame, if it says where they lie in a scanner.
fn scan_grid(given: Option<&Frame>) -> Result<Option<Frame>> {
    let Some(given) = given.filter(|given| given.orientation().is_some()) else { return Ok(None) };
    let mut grid = given.lent(0)?.relabelled();
    while grid.space_axes() < SPACE_AXES {
        grid = grid.extended(AxisKind::Space, 1)?;
    }
    grid.sample = None;
    grid.real_slices = given.real_slices.clone();
    Ok(Some(grid))
}

/// Positions mean the same only within one frame of reference.
fn check_reference(own: &[u64], options: &ReadOptions) {
    let given = options.frame.as_ref().and_then(|frame| frame.reference);
    if given.is_some_and(|given| own.iter().any(|&own| own != given)) {
        options.warn(Warning::OtherFrameOfReference);
    }
}

/// A region's label is its number. But 0 would be background, so that region comes after the highest.
fn label_of_zero(highest: i64, options: &ReadOptions) -> i64 {
    let label = highest + 1;
    options
        .warn(Warning::Assumed(format!("its region number 0 reads as label {label}, since 0 is background")));
    label
}

/// The field that has these sections, each one cell thick, at rising coordinates.
fn sweep_of(sections: Vec<(i32, Tree)>, limits: Limits) -> Sweep {
    let mut tiers: Vec<Tier> = Vec::new();
    for (z, section) in sections {
        tiers.pop_if(|end| end.start == z);
        tiers.extend([Tier::new(z, section), Tier::new(z + 1, Tree::empty(2))]);
    }
    let values = ValueRange::of_tiers(&tiers);
    Sweep::new(SPACE_AXES, limits, tiers.into_iter().map(Ok)).valued(values)
}

/// The same as an object. `None` if it has no cells.
fn object_of(label: i64, sections: Vec<(i32, Tree)>, limits: Limits) -> Result<Option<Object>> {
    let Some(start) = sections.iter().find(|(_, section)| !section.is_empty()).map(|(z, _)| *z) else {
        return Ok(None);
    };
    Ok(Some(Object::of_tree(label, start, sweep_of(sections, limits).into_tree()?)))
}

/// The scene of some regions, in a frame that lists them all.
fn scene_of(
    frame: Frame,
    objects: Vec<Object>,
    is_wanted: &dyn Fn(i64) -> bool,
    options: &ReadOptions,
) -> Scene {
    let labels: Vec<i64> = objects.iter().map(|object| object.label).collect();
    warn_of_empty(&frame.labels().filtered(|entry| is_wanted(entry.label)), &labels, options);
    Scene::of_wholes(frame, objects, OverlapRule::Layers)
}

fn warn_of_empty(regions: &LabelTable, with_cells: &[i64], options: &ReadOptions) {
    let with_cells: foldhash::HashSet<&i64> = with_cells.iter().collect();
    let empty = regions.entries().iter().filter(|entry| !with_cells.contains(&entry.label));
    let names: Vec<String> = empty.map(|entry| format!("{:?}", entry.name_or_number())).collect();
    if !names.is_empty() {
        options.warn(Warning::EmptyRegions(names.join(", ")));
    }
}

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("DICOM", reason)
}

/// Valid DICOM that is not read, and what to do about it.
fn unsupported(what: impl std::fmt::Display, way_out: &str) -> Error {
    Error::Unsupported(format!("DICOM {what} is not read; {way_out}"))
}
