//! BMP, GIF, WebP and JPEG, which are only read, and are decoded whole. The `image` crate would turn a GIF's
//! indices into colours, so those come from the `gif` crate that it builds on.

use std::io::Cursor;
use std::sync::Arc;

use image::codecs::bmp::BmpDecoder;
use image::codecs::jpeg::JpegDecoder;
use image::codecs::webp::WebPDecoder;
use image::{ColorType, DynamicImage, ImageDecoder, ImageError};

use crate::field::{Frame, SampleType};
use crate::formats::ReadOptions;
use crate::formats::common::body::{Body, Source};
use crate::formats::raster::{Channels, Encoding, InMemory, Raster};
use crate::{Error, Result, Warning};

/// The decoders allocate what a header declares, so past this many cells a picture must be in proportion to
/// its file: a byte for every [`CELLS_PER_BYTE`], which is more than any of these formats reaches on real
/// pictures.
const FREE_CELLS: u64 = 1 << 24;
const CELLS_PER_BYTE: u64 = 2048;
/// A gigabyte of colours with alpha.
const MOST_CELLS: u64 = 1 << 28;
/// Cameras append up to a few kilobytes to a JPEG, after the marker of its end.
const JPEG_TRAILER: usize = 4096;

type Bytes = Cursor<Arc<[u8]>>;
type Open = fn(Picture, &ReadOptions) -> Result<Raster>;

fn reader_for(head: &[u8]) -> Option<(&'static str, Open)> {
    match head {
        [b'B', b'M', ..] if head.get(15..18) == Some(&[0; 3]) => Some(("BMP", bmp)),
        [b'G', b'I', b'F', b'8', ..] => Some(("GIF", gif)),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some(("WebP", webp)),
        [0xff, 0xd8, 0xff, ..] => Some(("JPEG", jpeg)),
        _ => None,
    }
}

pub(crate) fn recognises(head: &[u8]) -> bool {
    reader_for(head).is_some()
}

pub(crate) fn open(mut source: Source, options: &ReadOptions) -> Result<Body> {
    let bytes: Arc<[u8]> = source.stream.rest(options.limits)?.into();
    let (format, open) = reader_for(&bytes).ok_or(Error::Unrecognised)?;
    open(Picture { format, bytes }, options)?.placed_beside(source.path.as_deref(), options).map(Body::Raster)
}

#[derive(Clone)]
struct Picture {
    format: &'static str,
    bytes: Arc<[u8]>,
}

impl Picture {
    fn reader(&self) -> Bytes {
        Cursor::new(self.bytes.clone())
    }

    fn error(&self, error: ImageError) -> Error {
        match error {
            ImageError::IoError(error) => error.into(),
            ImageError::Unsupported(what) => Error::Unsupported(format!("{what}; save it as PNG")),
            other => Error::malformed(self.format, other),
        }
    }

    /// The raster whose cells `decode` gives, once their number has been checked.
    fn raster(
        self,
        (width, height): (u32, u32),
        encoding: Result<Encoding>,
        decode: impl FnOnce(&Self) -> Result<Vec<u8>> + Send + 'static,
    ) -> Result<Raster> {
        Ok(Raster::new(Frame::new(&[width, height])?, encoding, move |shape, _, options| {
            let size = self.bytes.len() as u64;
            if options.limits.cells_of(shape)? > (FREE_CELLS + CELLS_PER_BYTE * size).min(MOST_CELLS) {
                let format = self.format;
                return Err(Error::Unsupported(format!(
                    "a {format} of {width} by {height} in {size} bytes is not read; save it as PNG"
                )));
            }
            decode(&self).map(InMemory::new)
        }))
    }

    /// The raster of a picture with no palette. A lossy one is read by its brightness, unless a channel is
    /// asked for.
    fn direct(
        self,
        mut decoder: impl ImageDecoder + Send + 'static,
        is_lossy: bool,
        options: &ReadOptions,
    ) -> Result<Raster> {
        let orientation = decoder.orientation().ok();
        let is_lossy = is_lossy && !options.is_backdrop;
        let as_grey = is_lossy && options.channel.is_none();
        let channels = match decoder.color_type() {
            _ if is_lossy && options.wants_labels() => Err(Error::Lossy(self.format)),
            colours if as_grey && colours.has_alpha() => Ok(Channels::GreyAlpha),
            _ if as_grey => Ok(Channels::Grey),
            ColorType::L8 => Ok(Channels::Grey),
            ColorType::La8 => Ok(Channels::GreyAlpha),
            ColorType::Rgb8 => Ok(Channels::Rgb),
            ColorType::Rgba8 => Ok(Channels::Rgba),
            other => Err(Error::Unsupported(format!(
                "{} with colours of the type {other:?} is not read",
                self.format
            ))),
        };
        let encoding = channels.map(|channels| Encoding::new(SampleType::U8, channels, false));
        let raster = self.raster(decoder.dimensions(), encoding, move |picture| {
            let decoded = DynamicImage::from_decoder(decoder).map_err(|error| picture.error(error))?;
            Ok(match decoded.color().has_alpha() {
                true if as_grey => decoded.into_luma_alpha8().into_raw(),
                false if as_grey => decoded.into_luma8().into_raw(),
                _ => decoded.into_bytes(),
            })
        });
        Ok(raster?.oriented(orientation, options))
    }
}

fn opaque(colours: &[u8]) -> Vec<[u8; 4]> {
    colours.as_chunks().0.iter().take(256).map(|&[red, green, blue]| [red, green, blue, u8::MAX]).collect()
}

fn indexed(palette: Vec<[u8; 4]>) -> Result<Encoding> {
    Ok(Encoding { palette: Some(palette), ..Encoding::new(SampleType::U8, Channels::Grey, false) })
}

fn bmp(picture: Picture, options: &ReadOptions) -> Result<Raster> {
    let mut decoder = BmpDecoder::new(picture.reader()).map_err(|error| picture.error(error))?;
    let Some(palette) = decoder.get_palette().map(|entries| opaque(entries.as_flattened())) else {
        return picture.direct(decoder, false, options);
    };
    // The decoder gives indices only for uncompressed bytes under a header of Windows 3 or later. Otherwise
    // they are found again from the colours.
    let gives_indices = picture.bytes.get(28..34) == Some(&[8, 0, 0, 0, 0, 0]) && picture.bytes[14] >= 40;
    decoder.set_indexed_color(gives_indices);
    picture.raster(decoder.dimensions(), indexed(palette.clone()), move |picture| {
        let cells = DynamicImage::from_decoder(decoder).map_err(|error| picture.error(error))?.into_bytes();
        if gives_indices {
            return Ok(cells);
        }
        let indices: foldhash::HashMap<&[u8], u8> =
            palette.iter().map(|entry| &entry[..3]).zip(0..=u8::MAX).rev().collect();
        Ok(cells.chunks(3).map(|colour| indices.get(colour).copied().unwrap_or(0)).collect())
    })
}

fn webp(picture: Picture, options: &ReadOptions) -> Result<Raster> {
    const LOSSLESS_SIGNATURE: u8 = 0x2f;
    let mut decoder = WebPDecoder::new(picture.reader()).map_err(|error| picture.error(error))?;
    if decoder.has_animation() {
        options.warn(Warning::MoreImages);
    }
    decoder.set_limits(image::Limits::default()).map_err(|error| picture.error(error))?;
    let is_lossless =
        picture.bytes.windows(9).any(|chunk| chunk.starts_with(b"VP8L") && chunk[8] == LOSSLESS_SIGNATURE);
    picture.direct(decoder, !is_lossless, options)
}

fn jpeg(picture: Picture, options: &ReadOptions) -> Result<Raster> {
    // The decoder would fill in what is missing. Without a threshold only the header is of any use.
    let has_end = picture.bytes.windows(2).rev().take(JPEG_TRAILER).any(|marker| marker == [0xff, 0xd9]);
    if !has_end && !options.wants_labels() {
        return Err(Error::Truncated);
    }
    let decoder = JpegDecoder::new(picture.reader()).map_err(|error| picture.error(error))?;
    picture.direct(decoder, true, options)
}

fn gif(picture: Picture, options: &ReadOptions) -> Result<Raster> {
    let malformed = |error| Error::malformed("GIF", error);
    let mut settings = gif::DecodeOptions::new();
    settings.check_frame_consistency(true);
    let mut decoder = settings.read_info(picture.reader()).map_err(malformed)?;
    let first = decoder.next_frame_info().map_err(malformed)?.ok_or(Error::Truncated)?.clone();
    let mut palette = opaque(decoder.palette().map_err(malformed)?);
    if let Some(entry) = first.transparent.and_then(|index| palette.get_mut(usize::from(index))) {
        entry[3] = 0;
    }
    let listener = options.clone();
    let size = (decoder.width().into(), decoder.height().into());
    picture.raster(size, indexed(palette), move |_| {
        let mut stored = vec![0; decoder.buffer_size()];
        decoder.read_into_buffer(&mut stored).map_err(malformed)?;
        // The first image may cover only a part of the screen.
        let around = first.transparent.or(decoder.bg_color().map(|index| index as u8)).unwrap_or(0);
        let width = usize::from(decoder.width());
        let mut cells = vec![around; width * usize::from(decoder.height())];
        let rows = cells.chunks_mut(width).skip(first.top.into());
        for (row, stored) in rows.zip(stored.chunks(usize::from(first.width).max(1))) {
            row[first.left.into()..][..stored.len()].copy_from_slice(stored);
        }
        if decoder.next_frame_info().map_err(malformed)?.is_some() {
            listener.warn(Warning::MoreImages);
        }
        Ok(cells)
    })
}
