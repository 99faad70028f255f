//! A page for each slice, in deflated strips. A directory points ahead, so the strips are kept until all are known.

use std::io::{self, Write};

use flate2::Compression;
use flate2::write::ZlibEncoder;

use super::description::Description;
use super::page::format_of;
use super::{photometric, tag};
use crate::field::SampleType;
use crate::formats::WriteOptions;
use crate::formats::raster::{Canvas, Style};
use crate::parallel::Jobs;
use crate::{Error, Result, Sweep};

const STRIP_BYTES: usize = 1 << 19;
const DEFLATE: u32 = 8;

/// A tag's value.
enum Value {
    Shorts(Vec<u16>),
    Longs(Vec<u32>),
    Ratio(f64),
    Text(String),
}

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let threads = sweep.limits.threads;
    let mut canvas = Canvas::new(sweep)?;
    let frame = canvas.frame.clone();
    // Few programs open a stack of 1-bit pages.
    let is_written =
        |sample: &SampleType| sample.bits() >= 8 || *sample == SampleType::U1 && frame.shape().len() == 2;
    let style = match Style::choose(
        &mut canvas,
        "TIFF",
        &SampleType::ALL.into_iter().filter(is_written).collect::<Vec<_>>(),
        options,
    )? {
        Style::Indexed(palette, _) => Style::Indexed(palette, 8),
        other => other,
    };
    let (sample, samples, photometric) = match style {
        Style::Grey(sample) => (sample, 1, photometric::BLACK_IS_ZERO),
        Style::Indexed(..) => (SampleType::U8, 1, photometric::PALETTE),
        Style::Rgb => (SampleType::U8, 3, photometric::RGB),
    };
    let (width, height) = (frame.shape()[0], frame.shape().get(1).copied().unwrap_or(1));
    let row_bytes = (width as usize * samples * sample.bits()).div_ceil(8);
    let rows = (STRIP_BYTES / row_bytes).clamp(1, height as usize);
    let mut strips = Strips {
        sizes: [rows * row_bytes, height as usize * row_bytes],
        written: 0,
        open: Vec::new(),
        jobs: Jobs::new(threads),
        done: Vec::new(),
    };
    style.write(canvas, false, &mut strips)?;
    let strips = strips
        .done
        .into_iter()
        .chain(std::iter::from_fn(|| strips.jobs.finish_oldest()))
        .collect::<io::Result<Vec<_>>>()?;

    let short = |number: u64| Value::Shorts(vec![number as u16]);
    let spacing = frame.placement().map_or([1.0; 3], |placement| placement.matrix.spacing());
    let mut tags = vec![
        (tag::WIDTH, Value::Longs(vec![width])),
        (tag::HEIGHT, Value::Longs(vec![height])),
        (tag::BITS, Value::Shorts(vec![sample.bits() as u16; samples])),
        (tag::COMPRESSION, short(DEFLATE.into())),
        (tag::PHOTOMETRIC, short(photometric)),
        (tag::SAMPLES, short(samples as u64)),
        (tag::ROWS_PER_STRIP, Value::Longs(vec![rows as u32])),
        (tag::X_RESOLUTION, Value::Ratio(1.0 / spacing[0])),
        (tag::Y_RESOLUTION, Value::Ratio(1.0 / spacing[1])),
        (tag::RESOLUTION_UNIT, short(1)),
        (tag::SAMPLE_FORMAT, Value::Shorts(vec![format_of(sample) as u16; samples])),
    ];
    if let Style::Indexed(palette, _) = &style {
        let level = |place: usize| {
            palette.entries.get(place % 256).map_or(0, |entry| u16::from(entry[place / 256]) * 257)
        };
        tags.push((tag::COLOUR_MAP, Value::Shorts((0..3 * 256).map(level).collect())));
    }
    let pages = strips.chunks((height as usize).div_ceil(rows)).collect::<Vec<_>>();
    lay_out(&pages, &tags, Description::of(&frame, sample, samples == 3), out)
}

/// Writes each page as its directory, the values that do not fit there, and its strips.
fn lay_out(
    pages: &[&[Vec<u8>]],
    shared: &[(u16, Value)],
    description: String,
    out: &mut dyn Write,
) -> Result<()> {
    let (mut position, mut description) = (8, Some((tag::DESCRIPTION, Value::Text(description))));
    out.write_all(b"II\x2a\0\x08\0\0\0")?;
    for (index, strips) in pages.iter().enumerate() {
        let (description, lengths) = (description.take(), strips.iter().map(|strip| strip.len() as u32));
        let head = |first: u32, next: u32| {
            let offsets = lengths
                .clone()
                .scan(first, |offset, length| Some(std::mem::replace(offset, offset.wrapping_add(length))));
            let own = [
                (tag::STRIP_OFFSETS, Value::Longs(offsets.collect())),
                (tag::STRIP_BYTES, Value::Longs(lengths.clone().collect())),
            ];
            directory(shared.iter().chain(&own).chain(&description).collect(), position, next)
        };
        let (head_size, size) = (head(0, 0).len(), strips.iter().map(Vec::len).sum::<usize>());
        let end = u32::try_from((position as usize + head_size + size).next_multiple_of(2));
        let end = end.map_err(|_| {
            Error::Unsupported("the TIFF would pass 4 GB even compressed; write .nii.gz or .vl".into())
        })?;
        out.write_all(&head(position + head_size as u32, if index + 1 < pages.len() { end } else { 0 }))?;
        strips
            .iter()
            .map(Vec::as_slice)
            .chain([&[0][..size % 2]])
            .try_for_each(|bytes| out.write_all(bytes))?;
        position = end;
    }
    Ok(())
}

fn directory(mut tags: Vec<&(u16, Value)>, position: u32, next: u32) -> Vec<u8> {
    tags.sort_by_key(|(tag, _)| *tag);
    let (mut entries, mut values) = ((tags.len() as u16).to_le_bytes().to_vec(), Vec::new());
    let first_value = position.wrapping_add(6 + 12 * tags.len() as u32);
    for (tag, value) in tags {
        let (kind, count, mut bytes): (u16, _, Vec<u8>) = match value {
            Value::Text(text) => (2, text.len() + 1, text.bytes().chain([0]).collect()),
            Value::Shorts(numbers) => {
                (3, numbers.len(), numbers.iter().flat_map(|number| number.to_le_bytes()).collect())
            }
            Value::Longs(numbers) => {
                (4, numbers.len(), numbers.iter().flat_map(|number| number.to_le_bytes()).collect())
            }
            Value::Ratio(ratio) => (5, 1, fraction(*ratio).map(u32::to_le_bytes).concat()),
        };
        bytes.resize(bytes.len().next_multiple_of(2).max(4), 0);
        if bytes.len() > 4 {
            let offset = first_value.wrapping_add(values.len() as u32);
            values.extend(std::mem::replace(&mut bytes, offset.to_le_bytes().to_vec()));
        }
        entries.extend(
            [&tag.to_le_bytes()[..], &kind.to_le_bytes(), &(count as u32).to_le_bytes(), &bytes].concat(),
        );
    }
    [&entries[..], &next.to_le_bytes(), &values].concat()
}

/// The last convergent of a number's continued fraction that fits.
fn fraction(mut rest: f64) -> [u32; 2] {
    let (mut last, mut best) = ([0.0, 1.0], [1.0, 0.0]);
    loop {
        let next = [0, 1].map(|part| rest.floor() * best[part] + last[part]);
        if !next.iter().all(|&part| part <= u32::MAX.into()) {
            return best.map(|part| part as u32);
        }
        (last, best, rest) = (best, next, 1.0 / rest.fract());
    }
}

/// Cuts the bytes of all pages into strips, and deflates them side by side.
struct Strips {
    /// The bytes of a strip and of a page.
    sizes: [usize; 2],
    /// The bytes so far of the open page.
    written: usize,
    open: Vec<u8>,
    jobs: Jobs<io::Result<Vec<u8>>>,
    done: Vec<io::Result<Vec<u8>>>,
}

impl Write for Strips {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let room = (self.sizes[0] - self.open.len()).min(self.sizes[1] - self.written);
        let count = bytes.len().min(room);
        self.open.extend_from_slice(&bytes[..count]);
        self.written = (self.written + count) % self.sizes[1];
        if count == room {
            let strip = std::mem::take(&mut self.open);
            self.done.extend(self.jobs.start(move || {
                let mut deflated = ZlibEncoder::new(Vec::new(), Compression::new(3));
                deflated.write_all(&strip)?;
                deflated.finish()
            }));
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
