//! From a header to its data.

use std::io::BufRead;
use std::path::Path;

use super::header::Header;
use super::{TYPES, axes, malformed, segments};
use crate::base::text;
use crate::field::SampleType;
use crate::formats::common::body::{Body, Source};
use crate::formats::common::stream::Stream;
use crate::formats::compress::gzip;
use crate::formats::raster::{self, Channels, Encoding, Raster, RawSamples};
use crate::formats::{Format, ReadOptions};
use crate::{Error, Result, Warning};

/// The fields that bear on places or values, and that a frame has no room for.
const DROPPED_FIELDS: [&str; 4] = ["thicknesses", "sample units", "old min", "old max"];

pub(crate) fn recognises(head: &[u8]) -> bool {
    text::without_mark(head).starts_with(b"NRRD000")
}

pub(crate) fn open(Source { mut stream, path, .. }: Source, options: &ReadOptions) -> Result<Body> {
    let header = Header::read(&mut stream)?;
    let type_name = header.require("type")?.to_lowercase();
    let sample =
        TYPES.iter().find(|(_, names)| names.contains(&type_name.as_str())).map(|(sample, _)| *sample);
    let sides: Vec<i128> = header.list("sizes")?;
    if header.list::<usize>("dimension")? != [sides.len()] {
        return Err(malformed("its 'dimension' and 'sizes' disagree"));
    }
    let first_kind = header.list::<String>("kinds")?.first().map(|kind| kind.to_lowercase());
    let channels = match (first_kind.as_deref(), sides.first(), sample) {
        (Some("rgb-color" | "3-color"), Some(3), Some(SampleType::U8)) => Channels::Rgb,
        (Some("rgba-color"), Some(4), Some(SampleType::U8)) => Channels::Rgba,
        _ => Channels::Grey,
    };
    let first = usize::from(channels != Channels::Grey);
    let (frame, places) = axes::frame_of(&header, first..sides.len(), options)?;
    let mut frame = segments::take_from_notes(frame);
    frame.source = Some(Format::Nrrd.name());
    for name in DROPPED_FIELDS.into_iter().filter(|name| header.get(name).is_some()) {
        options.warn(Warning::NotKept(format!("its '{name}'")));
    }

    let is_text = header.get("encoding").is_some_and(|form| TEXT.contains(&form.to_lowercase().as_str()));
    let encoding = sample
        .ok_or_else(|| {
            Error::Unsupported(format!("NRRD of the type {type_name:.40?} is not read; save it as integers"))
        })
        .and_then(|sample| {
            Ok(Encoding::new(sample, channels, sample.bytes() > 1 && !is_text && is_big_endian(&header)?))
        });
    let raster = Raster::new(frame, encoding, move |shape, encoding, options| {
        let size = options.limits.cells_of(shape)? * (encoding.cell_bits() / 8) as u64;
        let stream = data(&header, stream, path.as_deref(), size, encoding.sample, options)?;
        RawSamples::new(stream, shape, encoding, options)
    });
    Ok(Body::Raster(raster.stored_at(places.iter().map(|place| place - first).collect())))
}

/// The names of the encoding that spells numbers out.
const TEXT: [&str; 3] = ["ascii", "text", "txt"];

fn is_big_endian(header: &Header) -> Result<bool> {
    match header.require("endian")?.to_lowercase().as_str() {
        "little" => Ok(false),
        "big" => Ok(true),
        _ => Err(malformed("its 'endian' is neither little nor big")),
    }
}

/// The stream of the `size` bytes of samples.
fn data(
    header: &Header,
    mut stream: Stream,
    path: Option<&Path>,
    size: u64,
    sample: SampleType,
    options: &ReadOptions,
) -> Result<Stream> {
    if let Some(name) = header.get("data file") {
        if name.starts_with("LIST") || name.contains('%') && name.contains(' ') {
            return Err(Error::Unsupported(
                "NRRD whose data is in several files is not read; save it as one".into(),
            ));
        }
        stream = raster::open_beside(path, name, options)?;
    }
    for _ in 0..header.list::<u64>("line skip")?.first().copied().unwrap_or(0) {
        if stream.skip_until(b'\n')? == 0 {
            return Err(Error::Truncated);
        }
    }
    let form = header.require("encoding")?.to_lowercase();
    let skip = header.list::<i64>("byte skip")?.first().copied().unwrap_or(0);
    match form.as_str() {
        "raw" | "ascii" | "text" | "txt" => {}
        "gzip" | "gz" if gzip::is_gzip(&mut stream)? => stream = gzip::unzipped(stream)?,
        "gzip" | "gz" => return Err(malformed("its data is not the gzip that its header says")),
        _ => {
            return Err(Error::Unsupported(format!(
                "NRRD in the encoding {form:.40?} is not read; save it raw or with gzip"
            )));
        }
    }
    raster::skip_to_samples(&mut stream, skip, size)?;
    if TEXT.contains(&form.as_str()) {
        return raster::from_text(&stream.rest(options.limits)?, size, sample, "NRRD");
    }
    Ok(stream)
}
