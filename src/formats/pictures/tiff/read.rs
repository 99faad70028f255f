//! From directories to a raster.

use std::collections::VecDeque;
use std::sync::Arc;

use image::metadata::Orientation;

use super::bands::PageBand;
use super::codecs::Compression;
use super::description::{Description, StoredAxis, page_axes};
use super::directory::{Directory, directories};
use super::look::Look;
use super::page::Page;
use super::planes::PageReader;
use super::{SHOWS_ZERO_AS_WHITE, geo, malformed, photometric, resolution, tag};
use crate::base::order::Order;
use crate::field::{AxisKind, Frame, Role, SPACE_AXES, SampleType};
use crate::formats::common::body::{Body, Source};
use crate::formats::raster::{Encoding, Raster};
use crate::formats::{Format, ReadOptions};
use crate::{Error, Result, Warning};

/// The bits of the tag for the type of a page.
const REDUCED: u64 = 0b001;
const MASK: u64 = 0b100;

pub(crate) fn recognises(head: &[u8]) -> bool {
    matches!(head, [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..])
}

pub(crate) fn open(source: Source, options: &ReadOptions) -> Result<Body> {
    let mut pictures = Vec::new();
    let mut masks = Vec::new();
    for directory in directories(source.stream.into_seekable(options.limits)?, options.limits)? {
        match directory.integer_or(tag::SUBFILE_TYPE, 0)? {
            // A thumbnail, or a level of a pyramid.
            kind if kind & REDUCED != 0 => {}
            kind if kind & MASK != 0 => masks.push(directory),
            _ => pictures.push(directory),
        }
    }
    let first = pictures.first().ok_or_else(|| malformed("it has no picture"))?.clone();
    let look = Look::of(&first)?;
    let description = Description::parse(&first.text(tag::DESCRIPTION)?, &look, pictures.len(), options);
    let stack = Stack::new(pictures, look.clone(), &description, options)?;
    let mut frame = stack.frame(&description)?;
    frame.source = Some(Format::Tiff.name());
    match geo::read(&first, source.path.as_deref(), options)? {
        Some((placement, map)) => {
            frame.placement = Some(placement);
            frame.map = Some(Arc::new(map));
        }
        None => frame.placement = resolution::placement(&first, &description)?,
    }
    warn_of_dropped_tags(&first, options)?;

    let mut encoding = look.encoding(first.file.big_endian, stack.has_bands);
    if let Ok(encoding) = &mut encoding {
        let shows_zero_as_white = look.photometric == photometric::WHITE_IS_ZERO;
        encoding.one_is_black =
            shows_zero_as_white && encoding.sample == SampleType::U1 && !description.is_array;
        if shows_zero_as_white && encoding.sample.bits() >= 8 {
            SHOWS_ZERO_AS_WHITE.set(&mut frame, "");
        }
        encoding.set_nodata(first.text(tag::GDAL_NODATA)?.trim().parse().ok());
    }
    let mask = mask_of(masks, &frame, options)?;
    let orientation =
        u8::try_from(first.integer_or(tag::ORIENTATION, 1)?).ok().and_then(Orientation::from_exif);
    Ok(Body::Raster(stack.raster(frame, encoding).masked(mask).oriented(orientation, options)))
}

fn warn_of_dropped_tags(directory: &Directory, options: &ReadOptions) -> Result<()> {
    let positions = [directory.reals(tag::X_POSITION)?, directory.reals(tag::Y_POSITION)?].concat();
    let dropped = [
        (positions.iter().any(|position| position.is_normal()), "its position on the page"),
        (geo::scales_samples(directory)?, "GDAL's scale and offset of the stored numbers"),
        (directory.has(tag::ZEISS_LSM), "what its Zeiss LSM tag says of axes and spacing"),
        (directory.has(tag::METAMORPH), "what its MetaMorph tags say of further planes and spacing"),
    ];
    dropped
        .into_iter()
        .filter(|(applies, _)| *applies)
        .for_each(|(_, what)| options.warn(Warning::NotKept(what.into())));
    Ok(())
}

/// The raster that says which cells of a picture hold data, as GDAL stores it.
fn mask_of(masks: Vec<Directory>, frame: &Frame, options: &ReadOptions) -> Result<Option<Raster>> {
    let Some(first) = masks.first() else { return Ok(None) };
    let look = Look::of(first)?;
    if masks.len() > 1
        || look.samples > 1
        || frame.shape().get(..2) != Some(&look.size)
        || frame.space_axes() != 2
    {
        options.warn(Warning::NotKept("its mask of valid pixels".into()));
        return Ok(None);
    }
    let encoding = look.encoding(first.file.big_endian, false);
    let mask = Frame::new(&look.size)?;
    Ok(Some(Stack::new(masks, look, &Description::default(), options)?.raster(mask, encoding)))
}

/// The pages that make the field, and its axes.
struct Stack {
    directories: Vec<Directory>,
    /// How many pages there are. If that is more than the directories, they follow the only one.
    pages: u64,
    look: Look,
    has_bands: bool,
    /// In the order in which they are stored.
    axes: Vec<(u64, AxisKind)>,
    /// The first page that differs from the one before, if they make no stack for that reason.
    odd_page: Option<usize>,
}

impl Stack {
    fn new(
        mut directories: Vec<Directory>,
        look: Look,
        description: &Description,
        options: &ReadOptions,
    ) -> Result<Self> {
        if let Some(pages) = &description.pages {
            directories = pages.iter().map(|&page| directories[page].clone()).collect();
        }
        let has_bands = description.has_bands || look.samples > 1 && !look.is_colour();
        let page_dimensions = 2 + usize::from(has_bands);
        let listed = directories.len() as u64;
        let count = |axes: &Vec<StoredAxis>| {
            axes.iter().skip(page_dimensions).try_fold(1, |count: u64, axis| count.checked_mul(axis.side))
        };
        let is_plain = directories[0].integer_or(tag::COMPRESSION, 1)? == 1;
        let described = match description.axes.as_ref().map(|axes| (axes, count(axes))) {
            Some((axes, Some(pages)))
                if pages == listed || listed == 1 && pages > 1 && is_plain && description.may_be_unlisted =>
            {
                Some((axes, pages))
            }
            // Pictures that were added one by one each have a description of their own.
            None | Some((_, Some(1))) => None,
            Some((axes, Some(pages @ 2..))) if pages < listed && description.is_array => {
                options.warn(Warning::MoreImages);
                directories.truncate(pages as usize);
                Some((axes, pages))
            }
            Some(_) => {
                options.warn(Warning::Assumed(format!(
                    "its description does not fit its {listed} pages, which are stacked"
                )));
                None
            }
        };

        let mut odd_page = None;
        for (index, directory) in directories.iter().enumerate().skip(1) {
            if Look::of(directory)? != look {
                odd_page = Some(index);
                break;
            }
        }
        let (axes, pages, has_bands) = match described.filter(|_| odd_page.is_none()) {
            Some((axes, pages)) => (axes.clone(), pages, has_bands),
            None => {
                let mut axes = page_axes(&look);
                let has_bands = axes.len() > 2;
                axes.extend(
                    (listed > 1 && odd_page.is_none()).then_some(StoredAxis { side: listed, kind: None }),
                );
                (axes, listed, has_bands)
            }
        };
        Ok(Self { directories, pages, look, has_bands, axes: with_kinds(&axes), odd_page })
    }

    /// For each axis of the frame, its place among the stored ones.
    fn order(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.axes.len()).collect();
        order.order_by_key(|&axis| self.axes[axis].1 != AxisKind::Space);
        order
    }

    fn frame(&self, description: &Description) -> Result<Frame> {
        let axes = || self.order().into_iter().map(|axis| self.axes[axis]);
        let mut roles: Vec<Role> = axes().map(|(_, kind)| kind.into()).collect();
        if let Some(time) = roles.iter_mut().find(|role| role.kind == AxisKind::Time) {
            time.timing = description.timing;
        }
        Frame::of_sides(axes().map(|(side, _)| side.into()))?.with_roles(roles)
    }

    /// Pages can be read in any order, so the cells need sorting only if x and y are not those of a page.
    fn raster(self, frame: Frame, encoding: Result<Encoding>) -> Raster {
        let order = self.order();
        let unchanged: Vec<usize> = (0..order.len()).collect();
        let keeps_page = order.iter().take(2).eq(unchanged.iter().take(2));
        let (read_order, stored_at) = if keeps_page { (order, unchanged) } else { (unchanged, order) };
        let open = move |_: &[u32], encoding: &Encoding, options: &ReadOptions| {
            let pages = self.read_pages(options)?;
            let planes = self.planes(&read_order, options)?;
            Ok(PageReader::new(
                self.directories[0].file.clone(),
                self.look,
                pages,
                planes,
                encoding,
                options.limits.threads,
            ))
        };
        Raster::new(frame, encoding, open).stored_at(stored_at)
    }

    fn read_pages(&self, options: &ReadOptions) -> Result<Vec<Page>> {
        if let Some(index) = self.odd_page {
            return Err(Error::Unsupported(format!(
                "page {} differs from the first in size or type, so they make no stack; save the pages apart",
                index + 1
            )));
        }
        let mut pages = Vec::new();
        let mut chunks = 0;
        for directory in &self.directories {
            chunks += pages.push_mut(Page::new(directory, &self.look)?).chunks.len();
            options.limits.check_vertices(chunks)?;
        }
        if self.pages > pages.len() as u64 {
            let first = pages[0].clone();
            debug_assert!(first.coding.compression == Compression::None);
            let size = first.chunks.iter().fold(0u64, |size, chunk| size.saturating_add(chunk.1)).max(1);
            if size.saturating_mul(self.pages) > self.directories[0].file.bytes.len() {
                return Err(Error::Truncated);
            }
            options.limits.check_vertices(chunks.saturating_mul(self.pages as usize))?;
            let moved = |index: u64| {
                first
                    .chunks
                    .iter()
                    .map(|&(offset, length)| (offset.saturating_add(index * size), length))
                    .collect()
            };
            pages.extend((1..self.pages).map(|index| Page { coding: first.coding, chunks: moved(index) }));
        }
        Ok(pages)
    }

    /// The planes with their axes in this order, less those that the region leaves out.
    fn planes(&self, order: &[usize], options: &ReadOptions) -> Result<VecDeque<Option<PageBand>>> {
        let bands = if self.has_bands { self.look.samples } else { 1 };
        options.limits.check_vertices(bands.saturating_mul(self.pages as usize))?;
        let mut planes = vec![Some(0)];
        for (place, &axis) in order.iter().enumerate().skip(2) {
            let stride: u64 = self.axes[2..axis].iter().map(|(side, _)| side).product();
            let is_wanted = |at: u64| options.wanted(place).contains(&(at as i64));
            let at = |at: u64| {
                planes
                    .iter()
                    .map(move |plane| plane.filter(|_| is_wanted(at)).map(|plane| plane + at * stride))
            };
            planes = (0..self.axes[axis].0).flat_map(at).collect();
        }
        let plane = |index: u64| PageBand {
            page: index as usize / bands,
            band: self.has_bands.then_some(index as usize % bands),
        };
        Ok(planes.into_iter().map(|index| index.map(plane)).collect())
    }
}

/// Axes whose kind is not told are space, until there are three of those, and then time.
fn with_kinds(axes: &[StoredAxis]) -> Vec<(u64, AxisKind)> {
    let mut told = axes.iter().filter(|axis| axis.kind == Some(AxisKind::Space)).count();
    let mut in_space = 0;
    let kind_of = |axis: &StoredAxis| {
        told -= usize::from(axis.kind == Some(AxisKind::Space));
        let kind = match axis.kind {
            None if in_space + told < SPACE_AXES => AxisKind::Space,
            Some(AxisKind::Space) if in_space < SPACE_AXES => AxisKind::Space,
            None | Some(AxisKind::Space) => AxisKind::Time,
            Some(kind) => kind,
        };
        in_space += usize::from(kind == AxisKind::Space);
        (axis.side, kind)
    };
    axes.iter().map(kind_of).collect()
}
