//! A page for each slice, in strips. A directory points ahead, so the strips are kept until all are known.

use std::io::Write;

use super::calibration::Calibration;
use super::description::{imagej, ome, shaped};
use super::layout::{Value, write_pages};
use super::look::format_of;
use super::{SHOWS_ZERO_AS_WHITE, geo, photometric, resolution, tag};
use crate::field::{Frame, SampleType};
use crate::formats::WriteOptions;
use crate::formats::raster::{Canvas, Streams, Style};
use crate::{Result, Sweep, ops};

/// Enough for a strip to be worth a thread, and little enough for a reader to hold.
const STRIP_BYTES: usize = 1 << 19;
/// The values of the tag for compression.
const PLAIN: u64 = 1;
const DEFLATE: u64 = 8;
/// The value of the tag that gives each sample strips of its own.
const PLANAR: u64 = 2;

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let mut canvas = Canvas::new(sweep)?;
    let frame = canvas.frame.clone();
    // Few programs open a stack of 1-bit pages.
    let is_written =
        |sample: &SampleType| sample.bits() >= 8 || *sample == SampleType::U1 && frame.shape().len() == 2;
    let types: Vec<SampleType> = SampleType::ALL.into_iter().filter(is_written).collect();
    let mut picture = Picture::new(Style::choose(&mut canvas, "TIFF", &types, options)?, &frame);

    // ImageJ's description is for its own types, and for any other where there is more to tell than a shape.
    let suits_imagej = matches!(picture.sample, SampleType::U8 | SampleType::U16 | SampleType::F32)
        || frame.placement.is_some()
        || !frame.has_usual_kinds();
    let imagej_order = imagej::page_order(&frame).filter(|_| suits_imagej && frame.map.is_none());
    picture.calibration = Calibration::of(&frame, imagej_order.is_some());
    if let Some(order) = imagej_order {
        picture.description = Some(imagej::text(&frame, picture.calibration.as_ref()));
        picture.page_order = order;
    } else if let Some(bands) = bands_of_map(&frame, &picture.style) {
        picture.bands = bands;
    } else {
        picture.description = Some(shaped::text(&frame, picture.calibration.as_ref(), picture.samples > 1));
    }
    picture.write(canvas, out)
}

pub(crate) fn write_ome(mut sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    while sweep.frame().is_some_and(|frame| frame.space_axes() < 2) {
        sweep = ops::thicken(sweep)?;
    }
    let mut canvas = Canvas::new(sweep)?;
    let style = Style::choose(&mut canvas, "OME-TIFF", &ome::TYPES.map(|(sample, _)| sample), options)?;
    let mut picture = Picture::new(style, &canvas.frame);
    picture.calibration = Calibration::of(&canvas.frame, false);
    picture.description = Some(ome::text(&canvas.frame, picture.sample, picture.samples)?);
    picture.write(canvas, out)
}

/// The bands of one page that hold a whole field on a map. GDAL would take further pages for other datasets.
fn bands_of_map(frame: &Frame, style: &Style) -> Option<u16> {
    match *frame.shape() {
        _ if frame.map.is_none() || frame.space_axes() != 2 => None,
        [_, _] => Some(1),
        [_, _, bands] if frame.kind(2).is_separate() && matches!(style, Style::Grey(_)) => {
            bands.try_into().ok()
        }
        _ => None,
    }
}

/// How a field becomes pages.
struct Picture {
    style: Style,
    sample: SampleType,
    /// The samples of a cell.
    samples: usize,
    /// The slices that share a page.
    bands: u16,
    /// The axes after x and y, in the order in which the pages run through them.
    page_order: Vec<usize>,
    description: Option<String>,
    calibration: Option<Calibration>,
}

impl Picture {
    fn new(style: Style, frame: &Frame) -> Self {
        let (style, sample, samples) = match style {
            Style::Grey(sample) => (style, sample, 1),
            Style::Indexed(palette, _) => (Style::Indexed(palette, 8), SampleType::U8, 1),
            Style::Rgb => (style, SampleType::U8, 3),
        };
        let page_order = (2..frame.shape().len()).collect();
        Self { style, sample, samples, bands: 1, page_order, description: None, calibration: None }
    }

    /// ImageJ misreads 1-bit pages that are compressed.
    fn is_deflated(&self) -> bool {
        self.sample != SampleType::U1
    }

    fn write(self, canvas: Canvas, out: &mut dyn Write) -> Result<()> {
        let frame = canvas.frame.clone();
        let shape = frame.shape();
        let height = shape.get(1).map_or(1, |&height| height as usize);
        let row_bytes = (shape[0] as usize * self.samples * self.sample.bits()).div_ceil(8);
        let rows = (STRIP_BYTES / row_bytes).clamp(1, height);
        let strips = self.strips(canvas, rows, row_bytes)?;

        let mut pages: Vec<&[Vec<u8>]> =
            strips.chunks(height.div_ceil(rows) * usize::from(self.bands)).collect();
        if !self.page_order.is_sorted() {
            let slices = self.page_order.iter().fold(vec![0], |slices, &axis| {
                let stride: usize = shape[2..axis].iter().map(|&side| side as usize).product();
                (0..shape[axis] as usize)
                    .flat_map(|at| slices.iter().map(move |slice| slice + at * stride))
                    .collect()
            });
            pages = slices.into_iter().map(|slice: usize| pages[slice]).collect();
        }
        write_pages(&pages, &self.tags(&frame, rows as u32), self.description, out)
    }

    fn strips(&self, canvas: Canvas, rows: usize, row_bytes: usize) -> Result<Vec<Vec<u8>>> {
        let mut open = Vec::new();
        if !self.is_deflated() {
            // Only a single page has one bit.
            self.style.write(canvas, false, &mut open)?;
            return Ok(open.chunks(rows * row_bytes).map(<[u8]>::to_vec).collect());
        }
        let mut strips = Vec::new();
        let mut sink = |bytes: Vec<u8>, ends_strip| {
            open.extend(bytes);
            if ends_strip {
                strips.push(std::mem::take(&mut open));
            }
            Ok(())
        };
        canvas.deflate(&self.style, false, Streams::Strips(rows as u64), &mut sink)?;
        Ok(strips)
    }

    fn tags(&self, frame: &Frame, rows_per_strip: u32) -> Vec<(u16, Value)> {
        let samples = self.samples * usize::from(self.bands);
        let is_inverted = SHOWS_ZERO_AS_WHITE.is_set(frame) && !frame.relabelled && self.sample.bits() >= 8;
        let photometric = match self.style {
            Style::Grey(_) if is_inverted => photometric::WHITE_IS_ZERO,
            Style::Grey(_) => photometric::BLACK_IS_ZERO,
            Style::Indexed(..) => photometric::PALETTE,
            Style::Rgb => photometric::RGB,
        };
        let mut tags = vec![
            (tag::WIDTH, Value::Longs(vec![frame.shape()[0]])),
            (tag::HEIGHT, Value::Longs(vec![frame.shape().get(1).copied().unwrap_or(1)])),
            (tag::BITS, Value::Shorts(vec![self.sample.bits() as u16; samples])),
            (tag::COMPRESSION, Value::short(if self.is_deflated() { DEFLATE } else { PLAIN })),
            (tag::PHOTOMETRIC, Value::short(photometric)),
            (tag::SAMPLES, Value::short(samples as u64)),
            (tag::ROWS_PER_STRIP, Value::Longs(vec![rows_per_strip])),
            (tag::SAMPLE_FORMAT, Value::Shorts(vec![format_of(self.sample) as u16; samples])),
        ];
        tags.extend(resolution::tags(self.calibration.as_ref()));
        tags.extend(geo::tags(frame));
        if self.bands > 1 {
            tags.push((tag::PLANAR, Value::short(PLANAR)));
            tags.push((tag::EXTRA_SAMPLES, Value::Shorts(vec![0; samples - 1])));
        }
        if let Style::Indexed(palette, _) = &self.style {
            // All the reds come first, and 257 stretches a byte over 16 bits.
            let level = |place: usize| {
                palette.entries.get(place % 256).map_or(0, |entry| u16::from(entry[place / 256]) * 257)
            };
            tags.push((tag::COLOUR_MAP, Value::Shorts((0..3 * 256).map(level).collect())));
        }
        // In floating point the mark would be read as background, and so lose its cells.
        let range = self.sample.range();
        if let Some(label) =
            frame.nodata.filter(|label| (range.low..=range.high).contains(label) && !self.sample.is_float())
        {
            tags.push((tag::GDAL_NODATA, Value::Text(label.to_string())));
        }
        tags
    }
}
