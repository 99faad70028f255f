//! From a header to a raster.

use std::io::Read;
use std::path::{Path, PathBuf};

use nifti::NiftiType;

use super::header::{DATATYPE, DIM, Header, SCALING, VOX_OFFSET};
use super::{TYPES, malformed};
use crate::field::{AxisKind, Frame, SampleType};
use crate::formats::common::body::{Body, Source};
use crate::formats::common::stream::Stream;
use crate::formats::compress::gzip;
use crate::formats::raster::{Channels, Encoding, Raster, RawSamples};
use crate::formats::{Format, ReadOptions};
use crate::{Error, Result, Warning};

/// The most bytes of extensions. A single-precision `vox_offset` is still exact well beyond this.
const MOST_EXTENSION_BYTES: u64 = 1 << 26;

pub(crate) fn recognises(head: &[u8]) -> bool {
    Header::size_and_order(head).is_some()
}

/// The header of the pair whose data this file is.
pub(crate) fn header_beside(path: &Path) -> Option<PathBuf> {
    path.exists().then(|| partner(path, "img", "hdr"))?
}

/// The file that exists beside one with the extension `own`, and has `other` instead. Either may be gzipped.
fn partner(path: &Path, own: &str, other: &str) -> Option<PathBuf> {
    let has =
        |path: &Path, extension| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension));
    let zipped = has(path, "gz");
    let bare = if zipped { path.with_extension("") } else { path.to_owned() };
    let mut endings = [other.to_owned(), format!("{other}.gz")];
    endings.rotate_left(zipped.into());
    let candidates = endings.into_iter().flat_map(|ending| [ending.to_uppercase(), ending].into_iter().rev());
    candidates.map(|ending| bare.with_extension(ending)).find(|found| has(&bare, own) && found.is_file())
}

pub(crate) fn open(Source { mut stream, path, was_gzipped }: Source, options: &ReadOptions) -> Result<Body> {
    let (size, _) = Header::size_and_order(stream.peek(4)?).ok_or(Error::Unrecognised)?;
    let bytes = stream.exactly(size as u64)?;
    let mut header = Header::parse(&bytes)?;
    let offset = header.get(VOX_OFFSET);
    if offset < 0.0 || offset.fract() != 0.0 {
        return Err(malformed(format!("its data starts at byte {offset}")));
    }

    let is_pair = header.is_pair();
    // Old writers leave the offset at 0, and mean the first byte that can be data.
    let before_data = (offset as u64).saturating_sub(size as u64).max(4);
    read_extensions(&mut header, &mut stream, (!is_pair).then_some(before_data))?;
    let dim = header.all(DIM);
    let mut frame = Frame::of_sides(header.places()?.into_iter().map(|place| dim[place] as i128))?;
    if header.forms_are_mirrored() {
        options.warn(Warning::MirroredForms);
    }
    if header.has_singular_form() {
        options.warn(Warning::NotKept("its sform or qform, which is singular,".into()));
    }
    if Header::has_spm_origin(&bytes) {
        options.warn(Warning::NotKept("the origin that SPM notes in an Analyze header".into()));
    }
    frame.source = Some(if was_gzipped { Format::NiftiGz } else { Format::Nifti }.name());
    frame.placement = header.placement();
    frame.nifti = Some(header.to_bytes().into());
    let frame = with_meanings_of_header(frame);
    Ok(Body::Raster(Raster::new(frame, encoding_of(&header), move |shape, encoding, options| {
        let stream = if is_pair { data_of_pair(path.as_deref(), offset as u64, options)? } else { stream };
        RawSamples::new(stream, shape, encoding, options)
    })))
}

/// Gives a frame what its raw header says of its axes and labels, as far as they are still the header's.
pub(crate) fn with_meanings_of_header(frame: Frame) -> Frame {
    let Some(Ok(header)) = frame.nifti.as_deref().map(Header::parse) else { return frame };
    let roles = header.places().unwrap_or_default().into_iter().map(|place| header.role(place)).collect();
    let frame = frame.clone().with_roles(roles).unwrap_or(frame);
    match frame.first_axis(AxisKind::Layer) {
        _ if frame.relabelled => frame,
        Some(_) => frame.with_labels(header.labels()),
        None => frame.with_labels(header.labels().without_layers()),
    }
}

fn data_of_pair(header: Option<&Path>, offset: u64, options: &ReadOptions) -> Result<Stream> {
    let data = header.and_then(|path| partner(path, "hdr", "img")).ok_or_else(|| {
        Error::Unsupported(
            "this is the header of a pair, and no .img lies beside it; name it where one does".into(),
        )
    })?;
    let mut stream = gzip::unzipped(Stream::open(&data, options.observer.clone())?)?;
    stream.skip(offset)?;
    Ok(stream)
}

/// Reads what follows the header: `count` bytes, or all of them.
fn read_extensions(header: &mut Header, stream: &mut Stream, count: Option<u64>) -> Result<()> {
    if let (Some(count), [0]) = (count, stream.peek(1)?) {
        return stream.skip(count);
    }
    let mut bytes = Vec::new();
    let found =
        stream.take(count.unwrap_or(u64::MAX).min(MOST_EXTENSION_BYTES + 1)).read_to_end(&mut bytes)? as u64;
    if found > MOST_EXTENSION_BYTES {
        return Err(Error::Unsupported("the header's extensions pass 64 MiB".into()));
    }
    header.parse_extensions(&bytes);
    if count.is_some_and(|count| found < count) { Err(Error::Truncated) } else { Ok(()) }
}

fn encoding_of(header: &Header) -> Result<Encoding> {
    let code = header.get(DATATYPE) as i32;
    let is = |kind: NiftiType| kind as i32 == code;
    let (sample, channels) = match TYPES.iter().find(|(_, kind)| is(*kind)) {
        Some(&(sample, _)) => (sample, Channels::Grey),
        None if is(NiftiType::Rgb24) => (SampleType::U8, Channels::Rgb),
        None if is(NiftiType::Rgba32) => (SampleType::U8, Channels::Rgba),
        None if [NiftiType::Complex64, NiftiType::Complex128, NiftiType::Complex256].into_iter().any(is) => {
            return Err(Error::Unsupported(
                "complex samples make no labels; save their magnitude instead".into(),
            ));
        }
        None => {
            return Err(Error::Unsupported(format!(
                "NIfTI's datatype {code} is not read; save it as another"
            )));
        }
    };
    let mut encoding = Encoding::new(sample, channels, header.big_endian);
    let [slope, intercept] = [0, 1].map(|index| header.all(SCALING)[index]);
    let scale = (slope, if intercept.is_finite() { intercept } else { 0.0 });
    if channels == Channels::Grey && slope.is_finite() && slope != 0.0 && scale != (1.0, 0.0) {
        encoding.scale = Some(scale);
        encoding.has_coarse_scale = f64::from(slope as f32) == slope;
    }
    Ok(encoding)
}
