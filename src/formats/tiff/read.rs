//! From pages to a raster.

use std::collections::VecDeque;

use super::codecs::Compression;
use super::description::Description;
use super::directory::{Directory, File};
use super::page::Page;
use super::{malformed, tag, unsupported};
use crate::field::{Affine, Frame, Placement, Unit};
use crate::formats::input::{Body, Source};
use crate::formats::raster::{Raster, Samples};
use crate::formats::{Format, ReadOptions};
use crate::{Error, Result};

pub(crate) fn recognises(head: &[u8]) -> bool {
    matches!(head, [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..])
}

pub(crate) fn open(Source { stream, .. }: Source, options: &ReadOptions) -> Result<Body> {
    let mut file = File::open(stream.into_seekable(options.limits)?)?;
    let (mut first, mut pages, mut held) = (None, VecDeque::<Page>::new(), 0);
    while let Some(directory) = file.next_directory()? {
        // A thumbnail, or a level of a pyramid.
        if file.number_or(&directory, tag::SUBFILE_TYPE, 0)? & 1 == 1 {
            continue;
        }
        let page = Page::new(&mut file, &directory)?;
        if pages.front().is_some_and(|first| first.look != page.look) {
            return Err(Error::Unsupported(format!(
                "page {} differs from the first in size or type, so they make no stack",
                pages.len() + 1
            )));
        }
        held += page.chunks.len();
        options.limits.check_vertices(held)?;
        pages.push_back(page);
        first.get_or_insert(directory);
    }
    let directory = first.ok_or_else(|| malformed("it has no picture"))?;
    let (description, look) =
        (Description::parse(&file.text(&directory, tag::DESCRIPTION)?), pages[0].look.clone());
    if let (1, Some(images @ 2..)) = (pages.len(), description.images) {
        add_unlisted_pages(&mut pages, images, &file)?;
    }

    // Python's tifffile stores a stack of three or four slices as the planes of one picture.
    let are_slices = look.is_planar && (description.shape.is_some() || !look.is_colour());
    let encoding = look.encoding(file.big_endian, are_slices)?;
    let count = pages.len() as u64 * if are_slices { look.samples as u64 } else { 1 };
    let mut frame = Frame::of_sides(
        shape_of(&description, look.size, count, encoding.channels as u64).into_iter().map(i128::from),
    )?;
    frame.source = Some(Format::Tiff.name());
    frame.placement = placement(&mut file, &directory, &description)?;
    let pages = Pages { file, pages, are_slices, next: 0, band: Vec::new() };
    Ok(Body::Raster(Raster::new(frame, Ok(encoding), |_, _, _| Ok(pages))))
}

fn add_unlisted_pages(pages: &mut VecDeque<Page>, images: u64, file: &File) -> Result<()> {
    let first = pages[0].clone();
    let size = first.chunks.iter().fold(0u64, |size, chunk| size.saturating_add(chunk.1)).max(1);
    if first.compression != Compression::None {
        return Err(unsupported("pages that its description counts and its directories lack"));
    }
    if size.saturating_mul(images) > file.bytes.len() {
        return Err(Error::Truncated);
    }
    let moved = |index: u64| {
        first.chunks.iter().map(|&(offset, length)| (offset.saturating_add(index * size), length)).collect()
    };
    pages.extend((1..images).map(|index| {
        let mut page = first.clone();
        page.chunks = moved(index);
        page
    }));
    Ok(())
}

/// The axes that the description gives, if they account for every slice.
fn shape_of(description: &Description, size: [u32; 2], slices: u64, channels: u64) -> Vec<u64> {
    let size = size.map(u64::from);
    let stated = description
        .shape
        .as_deref()
        .map(|shape| if channels > 1 { shape.strip_prefix(&[channels]).unwrap_or(shape) } else { shape });
    if stated == Some(&size[..1]) && (size[1], slices) == (1, 1) {
        return vec![size[0]];
    }
    let sides = stated.and_then(|shape| shape.strip_prefix(&size)).or(description.sides.as_deref());
    let sides = sides.filter(|sides| {
        sides.iter().try_fold(1, |product: u64, &side| product.checked_mul(side)) == Some(slices)
    });
    size.into_iter()
        .chain(sides.map_or_else(|| Vec::from_iter((slices > 1).then_some(slices)), <[u64]>::to_vec))
        .collect()
}

fn placement(file: &mut File, directory: &Directory, description: &Description) -> Result<Option<Placement>> {
    const INCH: u64 = 2;
    const CENTIMETRE: u64 = 3;
    let mut step = |tag| {
        Ok::<_, Error>(
            file.numbers(directory, tag)?.first_chunk().map(|&[cells, length]| length as f64 / cells as f64),
        )
    };
    let (x, y) = (step(tag::X_RESOLUTION)?, step(tag::Y_RESOLUTION)?);
    // Programs write these when they know nothing.
    let is_default = x == y && x.is_none_or(|step| [1.0, 72.0, 96.0].contains(&(1.0 / step)));
    let (scale, unit) = match file.number_or(directory, tag::RESOLUTION_UNIT, INCH)? {
        _ if description.unit.is_some() => (Some(1.0), description.unit),
        _ if is_default => (None, None),
        INCH => (Some(25.4), Some(Unit::Millimetre)),
        CENTIMETRE => (Some(10.0), Some(Unit::Millimetre)),
        _ => (Some(1.0), None),
    };
    let tagged = [x, y, None].map(|step| step.zip(scale).map(|(step, scale)| step * scale));
    let spacing = [0, 1, 2].map(|axis| description.spacing[axis].or(tagged[axis]));
    Ok(Placement::new(Affine::scaling(spacing.map(|step| step.map_or(1.0, f64::abs))), false, unit)
        .filter(|_| spacing != [None; 3]))
}

struct Pages {
    file: File,
    pages: VecDeque<Page>,
    /// The planes of a page follow each other, rather than make colours.
    are_slices: bool,
    /// The next band of the first page, counted over all its slices.
    next: usize,
    band: Vec<u8>,
}

impl Samples for Pages {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        let Some(page) = self.pages.front() else { return Ok(None) };
        let (plane, band, samples) = (self.next / page.bands(), self.next % page.bands(), page.look.samples);
        if page.look.is_planar && !self.are_slices {
            let planes = (0..samples)
                .map(|plane| page.read_band(&mut self.file, plane, band))
                .collect::<Result<Vec<_>>>()?;
            let (size, starts) = (page.look.sample.bytes(), 0..planes[0].len());
            self.band = starts
                .step_by(size)
                .flat_map(|at| planes.iter().flat_map(move |plane| &plane[at..at + size]))
                .copied()
                .collect();
        } else {
            self.band = page.read_band(&mut self.file, plane, band)?;
        }
        self.next += 1;
        if self.next == page.bands() * if self.are_slices { samples } else { 1 } {
            self.pages.pop_front();
            self.next = 0;
        }
        Ok(Some(&self.band))
    }
}
