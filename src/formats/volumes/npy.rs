//! NumPy's `.npy`. The last index is x, whatever the order in memory.

use std::io::Write;

use crate::field::{Frame, SampleType};
use crate::formats::common::body::{Body, Source};
use crate::formats::common::hints::Hint;
use crate::formats::raster::{Canvas, Channels, Encoding, Raster, RawSamples};
use crate::formats::{Format, ReadOptions, WriteOptions};
use crate::{Error, Result, Sweep, Warning};

const MAGIC: &[u8] = b"\x93NUMPY";
/// The source was an array of booleans.
const BOOLEAN: Hint = Hint("npy.boolean");
const MOST_HEADER_BYTES: u64 = 1 << 20;

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("NumPy array", reason)
}

pub(crate) fn recognises(head: &[u8]) -> bool {
    head.starts_with(MAGIC)
}

pub(crate) fn open(Source { mut stream, .. }: Source, _: &ReadOptions) -> Result<Body> {
    let digits = match stream.exactly(8)?[MAGIC.len()] {
        1 => 2,
        2 | 3 => 4,
        version => return Err(Error::NewerVersion { format: "NumPy's format", version: version.into() }),
    };
    let length = stream.exactly(digits)?.iter().rfold(0, |length, &byte| length << 8 | u64::from(byte));
    if length > MOST_HEADER_BYTES {
        return Err(malformed("its header passes 1 MiB"));
    }
    let header: String =
        String::from_utf8_lossy(&stream.exactly(length)?).replace('"', "'").split_whitespace().collect();
    let value = |key: &str, end: char| {
        let rest =
            header.split_once(&format!("'{key}':")).and_then(|(_, rest)| rest.split([end, '}']).next());
        rest.ok_or_else(|| malformed(format!("its header has no '{key}'")))
    };

    let descr = value("descr", ',')?.trim_matches('\'');
    let code = descr.trim_start_matches(['<', '>', '|', '=']);
    let sample = if code == "b1" {
        Some(SampleType::U8)
    } else {
        SampleType::of_whole_bytes().into_iter().find(|&sample| sample.numpy_code() == code)
    };
    let sample = sample.ok_or_else(|| {
        Error::Unsupported(format!("an array of {descr:.40} is not read; save it as integers or float32"))
    });
    let is_fortran: bool = value("fortran_order", ',')?
        .to_lowercase()
        .parse()
        .map_err(|_| malformed("its order is neither True nor False"))?;
    let sides = value("shape", ')')?
        .trim_start_matches('(')
        .split_terminator(',')
        .map(|side| side.trim_end_matches('L').parse());
    let mut sides: Vec<i128> =
        sides.collect::<Result<_, _>>().map_err(|_| malformed("its shape is not valid"))?;
    if sides.is_empty() || sides.contains(&0) {
        return Err(Error::Unsupported("an array with no axes or no elements makes no segmentation".into()));
    }
    sides.reverse();
    let mut frame = Frame::of_sides(sides)?;
    frame.source = Some(Format::Npy.name());
    if code == "b1" {
        frame = frame.of_mask();
        BOOLEAN.set(&mut frame, "");
    }
    let mut stored_at: Vec<usize> = (0..frame.shape().len()).collect();
    if is_fortran {
        stored_at.reverse();
    }
    let encoding = sample.map(|sample| Encoding::new(sample, Channels::Grey, descr.starts_with('>')));
    let raster = Raster::new(frame, encoding, |shape, encoding, options| {
        let listener = options.clone();
        Ok(RawSamples::new(stream, shape, encoding, options)?.followed_by(move |rest| {
            if !rest.peek(1)?.is_empty() {
                listener.warn(Warning::MoreImages);
            }
            Ok(())
        }))
    });
    Ok(Body::Raster(raster.stored_at(stored_at)))
}

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let mut canvas = Canvas::new(sweep)?;
    let mut types = SampleType::of_whole_bytes();
    types.extend(BOOLEAN.is_set(&canvas.frame).then_some(SampleType::U1));
    let (sample, descr) = match canvas.choose_type("NumPy", &types, options)? {
        SampleType::U1 => (SampleType::U8, "|b1".into()),
        sample => (sample, format!("<{}", sample.numpy_code())),
    };
    let sides: String = canvas.frame.shape().iter().rev().map(|side| format!("{side}, ")).collect();
    let header = format!("{{'descr': '{descr}', 'fortran_order': False, 'shape': ({sides}), }}");
    // The data starts at a multiple of 64, so that it can be mapped.
    let length = (MAGIC.len() + 4 + header.len() + 1).next_multiple_of(64) - MAGIC.len() - 4;
    out.write_all(&[MAGIC, &[1, 0], &(length as u16).to_le_bytes()].concat())?;
    writeln!(out, "{header:0$}", length - 1)?;
    canvas.write_numbers(sample, false, out)
}
