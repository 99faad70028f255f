//! The grid of a series of slices, from their headers alone.

use std::collections::BTreeMap;
use std::path::Path;

use super::geometry::{self, Plane, Planes, Stated};
use super::item::Item;
use super::kinds::{DOSE, Kind};
use super::parser::{Parser, recognises};
use super::{grid_only, tags};
use crate::field::vectors::plus;
use crate::formats::ReadOptions;
use crate::formats::body::{Body, HEAD_BYTES};
use crate::formats::folders::files_in;
use crate::formats::stream::Stream;
use crate::{Error, Frame, Result};

/// Files that are no slices, such as the structure set that lies beside them, are passed over. `None` if that
/// leaves none.
pub(crate) fn open_folder(folder: &Path, options: &ReadOptions) -> Result<Option<Body>> {
    let mut series = BTreeMap::<Option<u64>, Vec<Item>>::new();
    for path in files_in(folder)?.into_iter().filter(|path| path.is_file()) {
        let named = |error: Error| error.in_input(&path.display().to_string());
        if let Some(header) = header_of_slice(&path, options).map_err(named)? {
            series.entry(header.fingerprint(tags::SERIES)).or_default().push(header);
        }
    }
    match &series.into_values().collect::<Vec<_>>()[..] {
        [] => Ok(None),
        [slices] => Ok(Some(grid_only(grid_of(slices)?, title_of(&slices[0])))),
        several => {
            let mut listed: Vec<_> = several.iter().map(|slices| describe(slices)).collect();
            listed.sort();
            let lines: String = listed.into_iter().map(|(_, line)| format!("\n  {line}")).collect();
            Err(Error::Unsupported(format!(
                "it holds {} DICOM series; give each a folder of its own{lines}",
                several.len()
            )))
        }
    }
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

fn title_of(header: &Item) -> &'static str {
    match Kind::of(header) {
        Kind::Other(title) => title,
        Kind::Segmentation => "SEG",
        Kind::StructureSet => "RTSTRUCT",
    }
}

/// A series's number, and the series in words. Its description and its files' names could tell who the
/// patient is.
fn describe(slices: &[Item]) -> (Option<i64>, String) {
    let number = slices[0].whole(tags::SERIES_NUMBER).ok().flatten();
    let name = number.map_or_else(|| "a series with no number".into(), |number| format!("series {number}"));
    let [width, height] = geometry::size_of(&slices[0]).unwrap_or_default();
    let files = if slices.len() == 1 { "file" } else { "files" };
    (number, format!("{name}: {}, {} {files} of {width} x {height}", title_of(&slices[0]), slices.len()))
}

/// The grid of one or more files. Slices in one place, as those of a series in time are, count once.
pub(super) fn grid_of(headers: &[Item]) -> Result<Frame> {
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
    let stack = planes.stacked_at(distance).ok_or_else(|| planes.uneven("check that no slice is missing"))?;
    let mut frame = stack.frame;
    frame.reference = headers[0].fingerprint(tags::REFERENCE);
    Ok(frame)
}

/// A dose has one position, and the height of each frame above the first.
fn planes_at_offsets(header: &Item) -> Result<Planes> {
    let whole = Stated::whole(header);
    let plane = Plane::common_to(&[whole])?;
    let first = whole.position()?;
    let offsets: Vec<f64> = header.numbers(tags::FRAME_OFFSETS)?;
    let base = *offsets.first().ok_or_else(|| super::item::invalid(tags::FRAME_OFFSETS))?;
    Ok(Planes::new(plane, offsets.iter().map(|offset| plus(first, offset - base, plane.normal())).collect()))
}
