//! BMP, GIF, WebP and JPEG, which are only read, and are decoded whole. The `image` crate would turn a GIF's indices
//! into colours, so those come from the `gif` crate that it builds on.

use std::io::Cursor;

use image::codecs::bmp::BmpDecoder;
use image::codecs::jpeg::JpegDecoder;
use image::codecs::webp::WebPDecoder;
use image::{ColorType, DynamicImage, ImageDecoder, ImageError};

use super::ReadOptions;
use super::raster::{Channels, Encoding, InMemory, Raster};
use crate::field::{Frame, SampleType};
use crate::{Error, Result, Warning};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Bmp,
    Gif,
    Webp,
    Jpeg,
}

pub(super) fn kind_of(head: &[u8]) -> Option<Kind> {
    match head {
        [b'B', b'M', ..] if head.get(15..18) == Some(&[0; 3]) => Some(Kind::Bmp),
        [b'G', b'I', b'F', b'8', ..] => Some(Kind::Gif),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some(Kind::Webp),
        [0xff, 0xd8, 0xff, ..] => Some(Kind::Jpeg),
        _ => None,
    }
}

struct Reader<'a> {
    name: &'static str,
    bytes: &'a [u8],
    options: &'a ReadOptions,
}

pub(super) fn read(kind: Kind, bytes: &[u8], options: &ReadOptions) -> Result<Raster> {
    let reader = Reader { name: ["BMP", "GIF", "WebP", "JPEG"][kind as usize], bytes, options };
    let failed = |error| reader.error(error);
    match kind {
        Kind::Gif => reader.gif(),
        Kind::Bmp => {
            let mut decoder = BmpDecoder::new(Cursor::new(bytes)).map_err(failed)?;
            let palette = decoder.get_palette().map(|entries| opaque(entries.as_flattened()));
            // The decoder gives indices only for plain bytes. Otherwise they are found again from the colours.
            let gives_indices = bytes.get(28..34) == Some(&[8, 0, 0, 0, 0, 0]) && bytes[14] >= 40;
            decoder.set_indexed_color(gives_indices && palette.is_some());
            let Some(palette) = palette else { return reader.decode(decoder, false) };
            let frame = reader.frame(decoder.dimensions())?;
            let mut cells = DynamicImage::from_decoder(decoder).map_err(failed)?.into_bytes();
            if !gives_indices {
                let indices: foldhash::HashMap<&[u8], u8> =
                    palette.iter().map(|entry| &entry[..3]).zip(0..=u8::MAX).rev().collect();
                cells = cells.chunks(3).map(|colour| indices.get(colour).copied().unwrap_or(0)).collect();
            }
            Ok(indexed(frame, palette, cells))
        }
        Kind::Webp => {
            let mut decoder = WebPDecoder::new(Cursor::new(bytes)).map_err(failed)?;
            if decoder.has_animation() {
                options.warn(Warning::MoreImages);
            }
            decoder.set_limits(image::Limits::default()).map_err(failed)?;
            let is_lossless = bytes.windows(9).any(|chunk| chunk.starts_with(b"VP8L") && chunk[8] == 0x2f);
            reader.decode(decoder, !is_lossless)
        }
        Kind::Jpeg if !bytes.windows(2).rev().take(4096).any(|marker| marker == [0xff, 0xd9]) => {
            Err(Error::Truncated)
        }
        Kind::Jpeg => reader.decode(JpegDecoder::new(Cursor::new(bytes)).map_err(failed)?, true),
    }
}

fn opaque(colours: &[u8]) -> Vec<[u8; 4]> {
    colours.as_chunks().0.iter().take(256).map(|&[red, green, blue]| [red, green, blue, u8::MAX]).collect()
}

impl Reader<'_> {
    fn error(&self, error: ImageError) -> Error {
        match error {
            ImageError::IoError(error) => error.into(),
            other => Error::malformed(self.name, other),
        }
    }

    /// The decoders allocate what is declared, so that must be in some proportion to the file.
    fn frame(&self, (width, height): (u32, u32)) -> Result<Frame> {
        let frame = Frame::new(&[width, height])?;
        if self.options.limits.cells_of(frame.shape())?
            > ((1 << 24) + 2048 * self.bytes.len() as u64).min(1 << 28)
        {
            return Err(Error::Unsupported(format!(
                "a {} of {width} by {height} in {} bytes is not read; save it as PNG",
                self.name,
                self.bytes.len()
            )));
        }
        Ok(frame)
    }

    fn decode(&self, decoder: impl ImageDecoder, is_lossy: bool) -> Result<Raster> {
        let frame = self.frame(decoder.dimensions())?;
        let mut picture = DynamicImage::from_decoder(decoder).map_err(|error| self.error(error))?;
        if is_lossy && self.options.channel.is_none() {
            picture = if picture.color().has_alpha() {
                picture.into_luma_alpha8().into()
            } else {
                picture.into_luma8().into()
            };
        }
        let channels = match picture.color() {
            ColorType::L8 => Channels::Grey,
            ColorType::La8 => Channels::GreyAlpha,
            ColorType::Rgb8 => Channels::Rgb,
            ColorType::Rgba8 => Channels::Rgba,
            other => {
                return Err(Error::Unsupported(format!(
                    "{} with colours of the type {other:?} is not read",
                    self.name
                )));
            }
        };
        // The refusal waits for the cells, so that such a picture can still lend its frame.
        let cells = if is_lossy && self.options.threshold.is_none() {
            Err(Error::Lossy(self.name))
        } else {
            Ok(picture.into_bytes())
        };
        Ok(Raster {
            frame,
            encoding: Encoding::new(SampleType::U8, channels, false),
            samples: Box::new(InMemory::new(cells)),
        })
    }

    fn gif(&self) -> Result<Raster> {
        let malformed = |error| Error::malformed("GIF", error);
        let mut settings = gif::DecodeOptions::new();
        settings.check_frame_consistency(true);
        let mut decoder = settings.read_info(self.bytes).map_err(malformed)?;
        let frame = self.frame((decoder.width().into(), decoder.height().into()))?;
        let first = decoder.read_next_frame().map_err(malformed)?.ok_or(Error::Truncated)?.clone();
        let mut palette = opaque(decoder.palette().map_err(malformed)?);
        if let Some(entry) = first.transparent.and_then(|index| palette.get_mut(usize::from(index))) {
            entry[3] = 0;
        }
        let (width, around) =
            (usize::from(decoder.width()), first.transparent.or(decoder.bg_color().map(|index| index as u8)));
        let mut cells = vec![around.unwrap_or(0); width * usize::from(decoder.height())];
        for (row, stored) in cells
            .chunks_mut(width)
            .skip(first.top.into())
            .zip(first.buffer.chunks(usize::from(first.width).max(1)))
        {
            row[first.left.into()..][..stored.len()].copy_from_slice(stored);
        }
        if decoder.next_frame_info().map_err(malformed)?.is_some() {
            self.options.warn(Warning::MoreImages);
        }
        Ok(indexed(frame, palette, cells))
    }
}

fn indexed(frame: Frame, palette: Vec<[u8; 4]>, cells: Vec<u8>) -> Raster {
    let encoding =
        Encoding { palette: Some(palette), ..Encoding::new(SampleType::U8, Channels::Grey, false) };
    Raster { frame, encoding, samples: Box::new(InMemory::new(Ok(cells))) }
}
