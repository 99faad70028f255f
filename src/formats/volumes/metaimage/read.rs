//! From a header to a frame and its samples.

use std::path::Path;

use flate2::bufread::ZlibDecoder;

use super::header::{DATA_FILE, Header};
use super::{SPACE_AXES_KEY, TITLE, TYPES, malformed};
use crate::field::{
    Affine, AxisKind, Frame, Placement, Role, SPACE_AXES, SampleType, Timing, Unit, check_dimensions,
};
use crate::formats::common::body::{Body, Source};
use crate::formats::common::stream::{Inflated, Stream};
use crate::formats::compress::gzip;
use crate::formats::raster::{self, Channels, Encoding, Raster, RawSamples};
use crate::formats::{Format, ReadOptions};
use crate::{Error, Result, Warning};

/// Fields that bear on neither places nor values. ITK itself ignores `AnatomicalOrientation`, which is often
/// wrong.
const IDLE_FIELDS: [&str; 8] = [
    "AnatomicalOrientation",
    "CenterOfRotation",
    "Comment",
    "ElementMax",
    "ElementMin",
    "ITK_InputFilterName",
    "ITK_original_direction",
    "ITK_original_spacing",
];
/// A warning lists so many keys.
const SHOWN_KEYS: usize = 3;

pub(crate) fn open(Source { mut stream, path, .. }: Source, options: &ReadOptions) -> Result<Body> {
    let mut header = Header::read(&mut stream)?;
    if let Some(kind) = header.take(&["ObjectType"]).filter(|kind| !kind.eq_ignore_ascii_case("Image")) {
        return Err(Error::Unsupported(format!(
            "it holds a MetaIO object of the type {kind:.40?}, not an image"
        )));
    }
    let mut frame = frame_of(&mut header, options)?;
    // Another program may have made a volume of it, and kept the key.
    let space_axes = header.number(SPACE_AXES_KEY)?.unwrap_or(SPACE_AXES).max(1);
    while frame.space_axes() > space_axes && frame.shape()[frame.space_axes() - 1] == 1 {
        let last = frame.space_axes() - 1;
        frame = frame.section(last, 0)?;
    }
    let mut stored_at: Vec<usize> = (0..frame.shape().len()).collect();
    if let Some(channels) = header.number("ElementNumberOfChannels")?.filter(|&count: &i128| count != 1) {
        frame = frame.extended(AxisKind::Channel, channels)?;
        stored_at = (1..=stored_at.len()).chain([0]).collect();
    }
    let storage = Storage::of(&mut header)?;
    let encoding =
        sample_type(&mut header).map(|sample| Encoding::new(sample, Channels::Grey, storage.is_big_endian));
    warn_of_the_rest(header, options);
    let raster = Raster::new(frame, encoding, move |shape, encoding, options| {
        let size = options.limits.cells_of(shape)? * encoding.sample.bytes() as u64;
        let samples = storage.open(stream, path.as_deref(), size, encoding.sample, options)?;
        let listener = options.clone();
        Ok(RawSamples::new(samples, shape, encoding, options)?.followed_by(move |rest| {
            if !rest.peek(Stream::MOST_PEEKED)?.trim_ascii().is_empty() {
                listener.warn(Warning::MoreImages);
            }
            Ok(())
        }))
    });
    Ok(Body::Raster(raster.stored_at(stored_at)))
}

fn sample_type(header: &mut Header) -> Result<SampleType> {
    let name = header
        .take(&["ElementType"])
        .ok_or_else(|| malformed("its header has no ElementType"))?
        .to_uppercase();
    match TYPES.iter().find(|(_, known)| *known == name.trim_end_matches("_ARRAY")) {
        Some(&(sample, _)) => Ok(sample),
        None => Err(Error::Unsupported(format!(
            "{TITLE} of the type {name:.40?} is not read; save it as integers"
        ))),
    }
}

fn frame_of(header: &mut Header, options: &ReadOptions) -> Result<Frame> {
    let axes: usize = header.number("NDims")?.ok_or_else(|| malformed("its header has no NDims"))?;
    check_dimensions(axes)?;
    let sides = header.numbers(&["DimSize"], axes)?.ok_or_else(|| malformed("its header has no DimSize"))?;
    let steps: Option<Vec<f64>> = header.numbers(&["ElementSpacing", "ElementSize"], axes)?;
    let origin: Option<Vec<f64>> = header.numbers(&["Origin", "Offset", "Position"], axes)?;
    let directions: Option<Vec<f64>> =
        header.numbers(&["TransformMatrix", "Rotation", "Orientation"], axes * axes)?;

    let step = |axis: usize| steps.as_ref().map_or(1.0, |steps| steps[axis]);
    let start = |axis: usize| origin.as_ref().map_or(0.0, |origin| origin[axis]);
    // The matrix has a row for each axis of the grid.
    let direction = |axis: usize, world: usize| {
        directions.as_ref().map_or(f64::from(axis == world), |directions| directions[axis * axes + world])
    };
    let role = |(axis, kind): (usize, AxisKind)| Role {
        kind,
        timing: Timing::new(start(axis), step(axis), None).filter(|_| kind == AxisKind::Time),
    };
    let roles = AxisKind::usual(axes).into_iter().enumerate().map(role).collect();
    let mut frame = Frame::of_sides(sides)?.with_roles(roles)?;
    frame.source = Some(Format::MetaImage.name());

    let mut matrix = Affine::IDENTITY;
    for world in 0..axes.min(SPACE_AXES) {
        (0..axes.min(SPACE_AXES))
            .for_each(|axis| matrix.0[world][axis] = direction(axis, world) * step(axis));
        matrix.0[world][3] = start(world);
    }
    let is_oriented = origin.is_some() || directions.is_some() || (0..axes).any(|axis| step(axis) < 0.0);
    if is_oriented || steps.is_some() {
        let matrix = if is_oriented { Affine::LPS.after(&matrix) } else { matrix };
        frame.placement = Placement::new(matrix, is_oriented, Some(Unit::Millimetre));
        if frame.placement.is_none() {
            options.warn(Warning::NotKept("its position, whose directions are singular,".into()));
        }
    }
    Ok(frame)
}

/// The values are left out, since ITK copies a DICOM source's fields here, the patient's among them.
fn warn_of_the_rest(mut header: Header, options: &ReadOptions) {
    header.take(&IDLE_FIELDS);
    let keys: Vec<String> = header.keys().map(|key| format!("{key:.40}")).collect();
    let listed = match keys.split_at_checked(SHOWN_KEYS) {
        _ if keys.is_empty() => return,
        Some((shown, more @ [_, ..])) => format!("{} and {} more", shown.join(", "), more.len()),
        _ => keys.join(", "),
    };
    options.warn(Warning::NotKept(format!("the rest of its header ({listed})")));
}

/// Where and how the samples are stored.
struct Storage {
    /// `None` if they follow the header.
    file: Option<String>,
    /// The bytes of their file that lie before them, or -1 if they end it. Any other number below 1 says nothing.
    skipped: i64,
    /// The bytes of the header, if they follow it.
    header_length: u64,
    has_compressed_size: bool,
    is_text: bool,
    is_compressed: bool,
    is_big_endian: bool,
}

impl Storage {
    fn of(header: &mut Header) -> Result<Self> {
        let is_text = header.flag(&["BinaryData"])? == Some(false);
        let is_big_endian = header.flag(&["BinaryDataByteOrderMSB", "ElementByteOrderMSB"])? == Some(true);
        Ok(Self {
            file: header.take(&[DATA_FILE]).filter(|name| !name.eq_ignore_ascii_case("LOCAL")),
            skipped: header.number("HeaderSize")?.unwrap_or(0),
            header_length: header.length,
            has_compressed_size: header.take(&["CompressedDataSize"]).is_some(),
            is_text,
            is_compressed: header.flag(&["CompressedData"])? == Some(true),
            is_big_endian: is_big_endian && !is_text,
        })
    }

    /// The stream of the `size` bytes of samples.
    fn open(
        self,
        rest: Stream,
        path: Option<&Path>,
        size: u64,
        sample: SampleType,
        options: &ReadOptions,
    ) -> Result<Stream> {
        let mut stream = match self.file.as_deref() {
            None => rest,
            Some(name)
                if name.split(' ').next() == Some("LIST") || name.contains('%') && name.contains(' ') =>
            {
                return Err(Error::Unsupported(format!(
                    "{TITLE} whose data is in several files is not read; save it as one"
                )));
            }
            Some(name) => raster::open_beside(path, name, options)?,
        };
        match (self.skipped, &self.file) {
            (-1, _) if !self.is_compressed && !self.is_text && stream.remaining().is_some() => {
                raster::skip_to_samples(&mut stream, -1, size)?
            }
            (..=0, _) => {}
            // ITK takes the whole file for compressed data whose size is not stated.
            (_, Some(_)) if self.is_compressed && !self.has_compressed_size => {}
            (count, Some(_)) => stream.skip(count as u64)?,
            (count, None) => {
                let after_header = (count as u64).checked_sub(self.header_length);
                stream
                    .skip(after_header.ok_or_else(|| malformed("its HeaderSize ends within its header"))?)?
            }
        }
        if self.is_text {
            raster::from_text(&stream.rest(options.limits)?, size, sample, TITLE)
        } else if !self.is_compressed {
            Ok(stream)
        } else if gzip::is_gzip(&mut stream)? {
            gzip::unzipped(stream)
        } else {
            Ok(Stream::new(Inflated::new(ZlibDecoder::new(stream), TITLE), None))
        }
    }
}
