//! The series in a folder, and the grid of each, from the headers of their slices alone.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::geometry::{self, Plane, Planes, Stated};
use super::item::Item;
use super::kinds::{DOSE, Kind};
use super::parser::{Parser, recognises};
use super::slices::Slices;
use super::tags;
use crate::base::order::Order;
use crate::field::Affine;
use crate::field::vectors::{Vector, plus};
use crate::formats::ReadOptions;
use crate::formats::common::stream::{HEAD_BYTES, Stream};
use crate::formats::input::folders::files_in;
use crate::{Error, Frame, Result};

/// The series of a folder. There is at least one.
pub(crate) struct Folder {
    name: String,
    /// In the order of their numbers.
    series: Vec<Series>,
}

#[derive(Clone)]
pub(crate) struct Series {
    identity: Option<u64>,
    pub(super) number: Option<i64>,
    pub(super) paths: Vec<PathBuf>,
    /// One for each path.
    pub(super) headers: Vec<Item>,
}

/// Where a real slice is stored, and where it lies.
#[derive(Clone, Copy)]
pub(super) struct Slice {
    pub file: usize,
    pub frame: usize,
    /// That of its first cell, in LPS.
    pub position: Vector,
    /// A later image lies at the same place, as in a series in time.
    pub has_twin: bool,
}

impl Folder {
    /// Files that are no slices, such as a structure set or a localizer, are passed over. `None` if that leaves none.
    pub fn open(folder: &Path, options: &ReadOptions) -> Result<Option<Self>> {
        let mut slices = Vec::new();
        let paths = if folder.is_file() { vec![folder.into()] } else { files_in(folder)? };
        for path in paths.into_iter().filter(|path| path.is_file()) {
            let header = header_of_slice(&path, options).map_err(|error| in_file(error, &path))?;
            slices.extend(header.map(|header| (path, header)));
        }
        let is_localizer = |header: &Item| header.code(tags::IMAGE_TYPE).contains("LOCALIZER");
        if !slices.iter().all(|(_, header)| is_localizer(header)) {
            slices.retain(|(_, header)| !is_localizer(header));
        }
        let mut by_identity = BTreeMap::new();
        for (path, header) in slices {
            let identity = header.fingerprint(tags::SERIES);
            let number = header.whole(tags::SERIES_NUMBER).ok().flatten();
            let empty = Series { identity, number, paths: Vec::new(), headers: Vec::new() };
            let series = by_identity.entry(identity).or_insert(empty);
            series.paths.push(path);
            series.headers.push(header);
        }
        let mut series: Vec<Series> = by_identity.into_values().collect();
        series.order_by_key(|series| (series.number, series.paths[0].clone()));
        Ok((!series.is_empty()).then(|| Self { name: folder.display().to_string(), series }))
    }

    pub fn has_several(&self) -> bool {
        self.series.len() > 1
    }

    /// The series that has the number of the options, else the only one, else the one that a file refers to.
    pub fn choose(&self, referred: &[u64], options: &ReadOptions) -> Result<&Series> {
        self.choose_by(|series| series.identity.is_some_and(|own| referred.contains(&own)), options)
    }

    /// The same, where the last resort is the one that passes a test.
    pub(super) fn choose_by(&self, test: impl Fn(&Series) -> bool, options: &ReadOptions) -> Result<&Series> {
        let is_meant = |series: &&Series| match options.series_number {
            Some(number) => series.number == Some(number),
            None => !self.has_several() || test(series),
        };
        let meant: Vec<&Series> = self.series.iter().filter(is_meant).collect();
        let cause = match (&meant[..], options.series_number) {
            (&[only], _) => return Ok(only),
            ([], Some(number)) => format!("{number} is none of its DICOM series"),
            (_, Some(number)) => format!("{number} is that of several series; give each a folder of its own"),
            (_, None) => format!("must pick one of its {} DICOM series", self.series.len()),
        };
        let lines: String = self.series.iter().map(|series| format!("\n  {series}")).collect();
        Err(Error::option("series_number", cause + &lines).in_input(&self.name))
    }

    /// The grid of the series that is [chosen](Self::choose).
    pub fn grid(&self, referred: &[u64], options: &ReadOptions) -> Result<Frame> {
        self.choose(referred, options)?.grid(options).map_err(|error| error.in_input(&self.name))
    }
}

pub(super) fn in_file(error: Error, path: &Path) -> Error {
    error.in_input(&path.display().to_string())
}

fn header_of_slice(path: &Path, options: &ReadOptions) -> Result<Option<Item>> {
    let mut stream = Stream::open(path, None)?;
    if !recognises(stream.peek(HEAD_BYTES)?) {
        return Ok(None);
    }
    let header = Parser::new(stream, options.limits)?.header()?;
    let kind = Kind::of(&header);
    Ok((matches!(kind, Kind::Other(_)) && kind != DOSE && geometry::has_position(&header)).then_some(header))
}

impl Series {
    pub fn title(&self) -> &'static str {
        if let Kind::Other(title) = Kind::of(&self.headers[0]) { title } else { "of another kind" }
    }

    pub fn grid(&self, options: &ReadOptions) -> Result<Frame> {
        self.check_planes()?;
        grid_of(&self.headers, options)
    }

    /// Names the file whose plane is not valid, or is not that of most.
    fn check_planes(&self) -> Result<()> {
        let plane_in = |(header, path): (&Item, &PathBuf)| {
            let planes = Stated::frames(header).and_then(|frames| Planes::of(&frames));
            planes.map(|planes| planes.plane).map_err(|error| in_file(error, path))
        };
        let planes: Vec<Plane> = self.headers.iter().zip(&self.paths).map(plane_in).collect::<Result<_>>()?;
        let Some(other) = planes.iter().position(|plane| !plane.is_like(&planes[0])) else { return Ok(()) };
        let like_first = planes.iter().filter(|plane| plane.is_like(&planes[0])).count();
        let odd = if 2 * like_first >= planes.len() { other } else { 0 };
        let cause = "this slice differs from others of its series in size, spacing or direction; move it out of the folder";
        Err(in_file(Error::Unsupported(cause.into()), &self.paths[odd]))
    }
}

/// Its description could tell who the patient is, and is not read.
impl std::fmt::Display for Series {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let name =
            self.number.map_or_else(|| "a series with no number".into(), |number| format!("series {number}"));
        let [width, height] = geometry::size_of(&self.headers[0]).unwrap_or_default();
        let count = self.headers.len();
        let files = if count == 1 { "file" } else { "files" };
        write!(f, "{name}: {}, {count} {files} of {width} x {height}", self.title())
    }
}

/// The grid of one or more files. Even slices in one place, as those of a series in time are, count once.
pub(super) fn grid_of(headers: &[Item], options: &ReadOptions) -> Result<Frame> {
    let (first, planes) = match headers {
        [dose] if dose.has(tags::FRAME_OFFSETS) => (Stated::whole(dose), planes_at_offsets(dose)?),
        _ => {
            let frames = headers.iter().map(Stated::frames).collect::<Result<Vec<_>>>()?.concat();
            (frames[0], Planes::of(&frames)?)
        }
    };
    let distance = match planes.places() - 1 {
        0 => first.length(tags::SLICE_STEP).or(first.length(tags::THICKNESS)).unwrap_or(1.0),
        gaps => planes.gaps().sum::<f64>() / gaps as f64,
    };
    let is_whole = |frame: &Frame| frame.shape()[2] as usize == planes.places();
    let mut frame = match planes.stacked_at(distance).map(|stack| stack.frame).filter(is_whole) {
        Some(frame) => frame,
        None => planes.at_least_gap(options)?,
    };
    frame.reference = headers[0].fingerprint(tags::REFERENCE);
    Ok(frame)
}

/// The real slices of the [grid](grid_of) of some files, in the order of their numbers.
pub(super) fn slices_of(headers: &[Item], grid: &Frame) -> Result<Vec<Slice>> {
    let matrix = Affine::LPS.after(&grid.placement().ok_or(Error::NoFrame)?.matrix);
    let to_indices = matrix.inverse().ok_or(Error::NoFrame)?;
    let mut slices = BTreeMap::<i32, Slice>::new();
    for (file, header) in headers.iter().enumerate() {
        let planes = match header.has(tags::FRAME_OFFSETS) && headers.len() == 1 {
            true => planes_at_offsets(header)?,
            false => Planes::of(&Stated::frames(header)?)?,
        };
        for (frame, position) in planes.positions.into_iter().enumerate() {
            let (number, _) = Slices::along(2, grid).nearest(to_indices.apply(position)[2]);
            let slice = Slice { file, frame, position, has_twin: false };
            slices.entry(number).and_modify(|first| first.has_twin = true).or_insert(slice);
        }
    }
    Ok(slices.into_values().collect())
}

/// A dose has one position, and the height of each frame above the first.
fn planes_at_offsets(header: &Item) -> Result<Planes> {
    let whole = Stated::whole(header);
    let plane = Plane::common_to(&[whole])?;
    let first = whole.position()?;
    let mut offsets: Vec<f64> = header.numbers(tags::FRAME_OFFSETS)?;
    // A frame that was cut out of a dose may keep the offsets of all.
    if header.has(tags::DOSE_SCALING) && !header.has(tags::FRAME_COUNT) {
        offsets.truncate(1);
    }
    let base = *offsets.first().ok_or_else(|| super::item::invalid(tags::FRAME_OFFSETS))?;
    Ok(Planes::new(plane, offsets.iter().map(|offset| plus(first, offset - base, plane.normal())).collect()))
}
