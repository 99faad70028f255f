//! The header chunk: the number of dimensions, and the frame as deflated, tagged entries.

use std::io::{Read, Write};

use flate2::Compression;
use flate2::read::DeflateDecoder;
use flate2::write::DeflateEncoder;

use super::bytes::{Cursor, Put};
use super::malformed;
use crate::Result;
use crate::field::{Affine, Colours, Frame, Palette, Placement, SampleType, Unit, check_dimensions};
use crate::formats::Format;

const ORIGIN: u8 = 1;
const SAMPLE: u8 = 2;
const MAXVAL: u8 = 3;
const COLOURS: u8 = 4;
const PLACEMENT: u8 = 5;
const NIFTI: u8 = 6;
const NOTE: u8 = 7;
const RELABELLED: u8 = 8;

/// Twice what a header's extensions may have.
const MOST_BYTES: u64 = 1 << 27;

pub(super) fn encode(dimensions: usize, frame: Option<&Frame>) -> Result<Vec<u8>> {
    let mut header = vec![dimensions as u8, u8::from(frame.is_some())];
    let Some(frame) = frame else { return Ok(header) };
    frame.shape().iter().for_each(|&side| header.put_unsigned(side.into()));
    let mut deflated = DeflateEncoder::new(header, Compression::best());
    deflated.write_all(&entries(frame))?;
    Ok(deflated.finish()?)
}

fn entries(frame: &Frame) -> Vec<u8> {
    let mut entries = Vec::new();
    let mut put = |tag, content: &[u8]| {
        entries.push(tag);
        entries.put_string(content);
    };
    frame
        .source
        .and_then(Format::of_source)
        .and_then(Format::source_code)
        .inspect(|&code| put(ORIGIN, &[code]));
    frame.sample.inspect(|&sample| put(SAMPLE, &[sample as u8]));
    frame.maxval.inspect(|maxval| put(MAXVAL, &maxval.to_le_bytes()));
    match &frame.colours {
        Colours::None => {}
        Colours::Rgb => put(COLOURS, &[0]),
        Colours::Palette(Palette { entries, by_level }) => {
            // One channel after another deflates better than one entry after another.
            let channels = (0..4).flat_map(|channel| entries.iter().map(move |entry| entry[channel]));
            put(COLOURS, &[1 + u8::from(*by_level)].into_iter().chain(channels).collect::<Vec<_>>());
        }
    }
    if let Some(placement) = &frame.placement {
        let mut content =
            vec![placement.is_oriented().into(), placement.unit().map_or(0, |unit| unit as u8 + 1)];
        content.extend(placement.matrix().as_flattened().iter().flat_map(|number| number.to_le_bytes()));
        put(PLACEMENT, &content);
    }
    frame.nifti.as_ref().inspect(|header| put(NIFTI, header));
    for (key, value) in &frame.notes {
        let mut content = Vec::new();
        content.put_string(key.as_bytes());
        put(NOTE, &[&content, value.as_bytes()].concat());
    }
    if frame.relabelled {
        put(RELABELLED, &[]);
    }
    entries
}

pub(super) fn decode(header: &[u8]) -> Result<(usize, Option<Frame>)> {
    let mut header = Cursor(header);
    let dimensions = header.byte()?.into();
    check_dimensions(dimensions)?;
    if header.byte()? == 0 {
        return Ok((dimensions, None));
    }
    let sides = (0..dimensions).map(|_| header.unsigned().map(i128::from)).collect::<Result<Vec<_>>>()?;
    let mut frame = Frame::of_sides(sides)?;
    let mut entries = Vec::new();
    DeflateDecoder::new(header.0).take(MOST_BYTES).read_to_end(&mut entries).map_err(malformed)?;
    if entries.len() as u64 == MOST_BYTES {
        return Err(malformed("its frame passes 128 MiB"));
    }
    let mut entries = Cursor(&entries);
    while !entries.0.is_empty() {
        let (tag, content) = (entries.byte()?, entries.string()?);
        apply(tag, content, &mut frame)
            .ok_or_else(|| malformed(format!("entry {tag} of its frame is not valid")))?;
    }
    Ok((dimensions, Some(frame)))
}

fn apply(tag: u8, content: &[u8], frame: &mut Frame) -> Option<()> {
    match (tag, content) {
        (ORIGIN, &[code]) => {
            frame.source = Some(Format::all().find(|format| format.source_code() == Some(code))?.name())
        }
        (SAMPLE, &[code]) => frame.sample = Some(*SampleType::ALL.get(usize::from(code))?),
        (MAXVAL, &[low, high]) if (low, high) != (0, 0) => {
            frame.maxval = Some(u16::from_le_bytes([low, high]))
        }
        (COLOURS, [0]) => frame.colours = Colours::Rgb,
        (COLOURS, [kind @ (1 | 2), channels @ ..])
            if channels.len() % 4 == 0 && (4..=1024).contains(&channels.len()) =>
        {
            let count = channels.len() / 4;
            let entries =
                (0..count).map(|index| [0, 1, 2, 3].map(|channel| channels[channel * count + index]));
            frame.colours = Colours::Palette(Palette { entries: entries.collect(), by_level: *kind == 2 });
        }
        (PLACEMENT, [oriented @ (0 | 1), unit, numbers @ ..]) if numbers.len() == 96 => {
            let number =
                |row: usize, column: usize| f64::from_le_bytes(numbers.as_chunks().0[4 * row + column]);
            let matrix = Affine([0, 1, 2].map(|row| [0, 1, 2, 3].map(|column| number(row, column))));
            let unit = if *unit == 0 { None } else { Some(*Unit::ALL.get(usize::from(unit - 1))?) };
            frame.placement = Some(Placement::new(matrix, *oriented == 1, unit)?);
        }
        (NIFTI, _) => frame.nifti = Some(content.into()),
        (NOTE, _) => {
            let mut content = Cursor(content);
            let key = str::from_utf8(content.string().ok()?).ok()?;
            frame.notes.push((key.into(), str::from_utf8(content.0).ok()?.into()));
        }
        (RELABELLED, []) => frame.relabelled = true,
        _ => return None,
    }
    Some(())
}
