//! PNG of every colour type and depth, through the `png` crate with no transformation.

use std::io::{self, Write};

use image::metadata::Orientation;
use png::{BitDepth, ColorType, DecodeOptions, Decoder, DecodingError, EncodingError, PixelDimensions};

use crate::field::{Frame, SampleType};
use crate::formats::common::body::{Body, Source};
use crate::formats::common::hints::Hint;
use crate::formats::common::stream::Stream;
use crate::formats::raster::{Canvas, Channels, Encoding, InMemory, Raster, Samples, Streams, Style};
use crate::formats::{Format, ReadOptions, WriteOptions};
use crate::{Error, Result, Sweep, Warning};

const TYPES: [SampleType; 5] =
    [SampleType::U1, SampleType::U2, SampleType::U4, SampleType::U8, SampleType::U16];

/// The pHYs chunk. Editors fill it with the resolution of a screen or a printer, so it is no spacing.
const RESOLUTION: Hint = Hint("png.resolution");

pub(crate) fn recognises(head: &[u8]) -> bool {
    head.starts_with(b"\x89PNG")
}

pub(crate) fn open(Source { mut stream, path, .. }: Source, options: &ReadOptions) -> Result<Body> {
    let mut orientation = None;
    for (kind, content) in leading_chunks(stream.peek(Stream::MOST_PEEKED)?) {
        match kind {
            b"sCAL" => options.warn(Warning::NotKept("the size of a pixel (sCAL)".into())),
            b"oFFs" => options.warn(Warning::NotKept("its position on the page (oFFs)".into())),
            b"pCAL" => options.warn(Warning::NotKept("the calibration of its stored numbers (pCAL)".into())),
            b"eXIf" => orientation = Orientation::from_exif_chunk(content),
            _ => {}
        }
    }
    let mut checks = DecodeOptions::default();
    checks.set_ignore_checksums(false);
    // A damaged transparency chunk that is passed over would change labels.
    checks.set_skip_ancillary_crc_failures(false);
    checks.set_ignore_text_chunk(true);
    checks.set_ignore_iccp_chunk(true);
    let mut decoder = Decoder::new_with_options(stream, checks);
    let (width, height) = decoder.read_header_info().map_err(decoding_error)?.size();
    let mut frame = Frame::new(&[width, height])?;
    frame.source = Some(Format::Png.name());
    options.limits.cells_of(frame.shape())?;

    let mut reader = decoder.read_info().map_err(decoding_error)?;
    if reader.info().animation_control.is_some_and(|animation| animation.num_frames > 1) {
        options.warn(Warning::MoreImages);
    }
    if let Some(PixelDimensions { xppu, yppu, unit }) = reader.info().pixel_dims {
        RESOLUTION.set(&mut frame, format_args!("{xppu} {yppu} {}", unit as u8));
    }
    let raster = Raster::new(frame, encoding_of(reader.info()), move |_, encoding, _| {
        let samples: Box<dyn Samples> = match reader.info().interlaced {
            true => Box::new(InMemory::new(deinterlace(&mut reader, encoding.cell_bits())?)),
            false => Box::new(Rows { reader, left: height }),
        };
        Ok(samples)
    });
    Ok(Body::Raster(raster.oriented(orientation, options).placed_beside(path.as_deref(), options)?))
}

/// The kind and content of each whole chunk among the first bytes of a file.
fn leading_chunks(head: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    const SIGNATURE: usize = 8;
    const CHECKSUM: usize = 4;
    let mut rest = head.get(SIGNATURE..).unwrap_or_default();
    std::iter::from_fn(move || {
        let length = u32::from_be_bytes(*rest.split_off(..4)?.first_chunk()?) as usize;
        let chunk = (rest.split_off(..4)?, rest.split_off(..length)?);
        rest.split_off(..CHECKSUM).map(|_| chunk)
    })
}

fn resolution_of(frame: &Frame) -> Option<PixelDimensions> {
    let numbers: Vec<u32> =
        RESOLUTION.get(frame)?.split(' ').map_while(|number| number.parse().ok()).collect();
    let [xppu, yppu, unit] = numbers[..] else { return None };
    Some(PixelDimensions { xppu, yppu, unit: png::Unit::from_u8(unit.try_into().ok()?)? })
}

fn encoding_of(info: &png::Info<'_>) -> Result<Encoding> {
    let sample = TYPES[(info.bit_depth as u8).ilog2() as usize];
    let channels = match info.color_type {
        ColorType::Grayscale | ColorType::Indexed => Channels::Grey,
        ColorType::GrayscaleAlpha => Channels::GreyAlpha,
        ColorType::Rgb => Channels::Rgb,
        ColorType::Rgba => Channels::Rgba,
    };
    let mut encoding = Encoding::new(sample, channels, true);
    let transparency = info.trns.as_deref().unwrap_or_default();
    if info.color_type == ColorType::Indexed {
        let colours =
            info.palette.as_deref().ok_or_else(|| Error::malformed("PNG", "its palette is missing"))?;
        let alphas = transparency.iter().copied().chain(std::iter::repeat(u8::MAX));
        let entries = colours.as_chunks().0.iter().zip(alphas).map(|(&[r, g, b], alpha)| [r, g, b, alpha]);
        encoding.palette = Some(entries.take(256).collect());
    } else {
        // The decoder has cut each number to one byte, unless samples have two.
        let numbers = transparency.chunks_exact(sample.bytes());
        let key: Vec<u16> =
            numbers.map(|bytes| bytes.iter().fold(0, |sum, &byte| sum << 8 | u16::from(byte))).collect();
        encoding.transparent = match (channels, key.as_slice()) {
            (Channels::Grey, &[grey, ..]) => Some([grey; 3]),
            (Channels::Rgb, &[red, green, blue, ..]) => Some([red, green, blue]),
            _ => None,
        };
    }
    Ok(encoding)
}

fn decoding_error(error: DecodingError) -> Error {
    match error {
        DecodingError::IoError(error) => error.into(),
        DecodingError::LimitsExceeded => {
            Error::Unsupported("a row or chunk of this PNG passes 64 MiB".into())
        }
        other if other.to_string().starts_with("CRC") => {
            Error::malformed("PNG", "a chunk's checksum is wrong")
        }
        other => Error::malformed("PNG", other),
    }
}

struct Rows {
    reader: png::Reader<Stream>,
    left: u32,
}

impl Samples for Rows {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        if self.left == 0 {
            return self.reader.finish().map(|()| None).map_err(decoding_error);
        }
        self.left -= 1;
        Ok(Some(self.reader.next_row().map_err(decoding_error)?.ok_or(Error::Truncated)?.data()))
    }
}

/// The whole picture, since no row of an interlaced one is complete before its last pass.
fn deinterlace(reader: &mut png::Reader<Stream>, cell_bits: usize) -> Result<Vec<u8>> {
    let mut fragments = Vec::new();
    let mut bytes = Vec::new();
    while let Some(row) = reader.next_interlaced_row().map_err(decoding_error)? {
        if let png::InterlaceInfo::Adam7(place) = *row.interlace() {
            fragments.push((place, bytes.len()..bytes.len() + row.data().len()));
            bytes.extend_from_slice(row.data());
        }
    }
    reader.finish().map_err(decoding_error)?;
    let (width, height) = reader.info().size();
    let stride = (width as usize * cell_bits).div_ceil(8);
    let mut picture = vec![0; stride * height as usize];
    for (place, range) in fragments {
        png::expand_interlaced_row(&mut picture, stride, &bytes[range], &place, cell_bits as u8);
    }
    Ok(picture)
}

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let (mut canvas, [width, height]) = Canvas::of_picture(sweep, "PNG")?;
    let style = Style::choose(&mut canvas, "PNG", &TYPES, options)?;
    let mut sink = Remembering { out, error: None };
    let mut encoder = png::Encoder::new(&mut sink, width, height);
    let (colour, depth) = match &style {
        Style::Grey(sample) => (ColorType::Grayscale, sample.bits()),
        Style::Rgb => (ColorType::Rgb, 8),
        Style::Indexed(palette, bits) => {
            encoder.set_palette(
                palette.entries.iter().flat_map(|entry| &entry[..3]).copied().collect::<Vec<_>>(),
            );
            if let Some(last) = palette.entries.iter().rposition(|entry| entry[3] != u8::MAX) {
                encoder.set_trns(palette.entries[..=last].iter().map(|entry| entry[3]).collect::<Vec<_>>());
            }
            (ColorType::Indexed, *bits)
        }
    };
    encoder.set_pixel_dims(resolution_of(&canvas.frame));
    encoder.set_color(colour);
    encoder.set_depth(BitDepth::from_u8(depth as u8).expect("PNG has every depth that is chosen"));
    // Predicting from neighbours only roughens flat labels.
    encoder.set_filter(png::Filter::NoFilter);
    let result = encode(encoder, canvas, &style);
    sink.error.map_or(result, |error| Err(error.into()))
}

fn encode(encoder: png::Encoder<'_, impl Write>, canvas: Canvas, style: &Style) -> Result<()> {
    let failed = |error: EncodingError| Error::from(io::Error::from(error));
    let mut writer = encoder.write_header().map_err(failed)?;
    if style.bits() >= 8 {
        let mut sink = |bytes: Vec<u8>, _| Ok(writer.write_chunk(png::chunk::IDAT, &bytes)?);
        canvas.deflate(style, true, Streams::Png, &mut sink)?;
    } else {
        // Packed cells are no runs of bytes, so a general compressor does better.
        let mut rows = writer.stream_writer_with_size(1 << 16).map_err(failed)?;
        style.write(canvas, true, &mut rows)?;
        rows.finish().map_err(failed)?;
    }
    writer.finish().map_err(failed)
}

/// The encoder writes its last bytes as it is dropped, where an error would be lost.
struct Remembering<'a> {
    out: &'a mut dyn Write,
    error: Option<io::Error>,
}

impl Write for Remembering<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out
            .write_all(bytes)
            .map(|()| bytes.len())
            .map_err(|error| self.error.get_or_insert(error).kind().into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
