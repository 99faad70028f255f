//! A field about to be written as a raster: its shape, and the type that holds its values.

use std::io::Write;

use super::Style;
use super::fill::{Filler, fill_packed, fill_row};
use crate::field::arrays::runs::{for_each_raster_row, row_runs};
use crate::field::{Frame, SampleType, ValueRange};
use crate::formats::WriteOptions;
use crate::formats::compress::deflate::{Deflater, Sink, Strides, Wrapper};
use crate::{Bounds, Error, Field, Result, Sweep, ops};

pub(crate) struct Canvas {
    pub frame: Frame,
    sweep: Sweep,
}

/// How the rows of a raster lie in deflated streams.
#[derive(Clone, Copy)]
pub(crate) enum Streams<'a> {
    /// One gzip stream, in which they stand between these bytes.
    Gzip { header: &'a [u8], footer: &'a [u8] },
    /// One zlib stream.
    Zlib,
    /// One zlib stream, in which each follows a byte of 0.
    Png,
    /// A zlib stream for so many rows, and for the rest of each slice.
    Strips(u64),
}

impl Canvas {
    /// A field with no frame reaches from the origin to its upper bound.
    pub fn new(mut sweep: Sweep) -> Result<Self> {
        let frame = match sweep.frame() {
            Some(frame) => frame.clone(),
            None => {
                let field = sweep.hold()?;
                sweep = field.sweep();
                let bounds = field.finite_bounds()?.unwrap_or(Bounds::unit(field.dimensions()));
                if bounds.min().iter().any(|&min| min < 0) {
                    return Err(Error::OutsideFrame(format!(
                        "the voxels span {bounds}, but an image starts at 0"
                    )));
                }
                let shapeless = sweep.any_frame()?;
                shapeless.with_sides(bounds.max().iter().map(|&max| max.into()).collect())?
            }
        };
        sweep.limits.cells_of(frame.shape())?;
        Ok(Self { frame, sweep })
    }

    /// The same for a format of 2-D pictures, which also takes a single row or a single slice.
    pub fn of_picture(sweep: Sweep, format: &'static str) -> Result<(Self, [u32; 2])> {
        let canvas = Self::new(sweep)?;
        let size = match *canvas.frame.shape() {
            [width] => [width, 1],
            [width, height, ref rest @ ..] if rest.iter().all(|&side| side == 1) => [width, height],
            ref shape => return Err(Error::Dimensions { work: format, needed: 2, found: shape.len() }),
        };
        Ok((canvas, size))
    }

    /// The type to write among those that a format `has`: the one insisted on, or the source's if it holds
    /// the values, or the narrowest that does. The field is held only if the answer needs its values.
    pub fn choose_type(
        &mut self,
        format: &str,
        has: &[SampleType],
        options: &WriteOptions,
    ) -> Result<SampleType> {
        if let Some(sample) = options.sample_type {
            if !has.contains(&sample) {
                return Err(Error::Invalid(format!("{format} has no samples of type {sample}")));
            }
            if !sample.holds(self.sweep.values) {
                require_type(self.hold()?.sweep(), sample)?;
            }
            return Ok(sample);
        }
        let source = self.frame.sample.filter(|sample| has.contains(sample));
        let whole_bytes =
            has.iter().copied().filter(|sample| !sample.is_float() && (sample.bits() >= 8 || has.len() == 1));
        let mut candidates = source.into_iter().chain(whole_bytes).peekable();
        if !self.sweep.values.exact && !candidates.peek().is_some_and(|first| first.holds(self.sweep.values))
        {
            self.hold()?;
        }
        let values = self.sweep.values;
        let too_wide = || Error::ValuesDoNotFit { low: values.low, high: values.high, target: format.into() };
        candidates.find(|sample| sample.holds(values)).ok_or_else(too_wide)
    }

    /// What is known of the values before the field has passed.
    pub fn range(&self) -> ValueRange {
        self.sweep.values
    }

    /// The field, which is kept in memory from here on.
    pub fn hold(&mut self) -> Result<Field> {
        let stand_in = Sweep::new(1, self.sweep.limits, std::iter::empty());
        let field = std::mem::replace(&mut self.sweep, stand_in).hold()?;
        self.sweep = field.sweep();
        Ok(field)
    }

    /// The same cells, to be stored with their axes in this order. The frame is then their shape alone.
    pub fn reordered(self, order: &[usize]) -> Result<Self> {
        let shape: Vec<u32> = order.iter().map(|&axis| self.frame.shape()[axis]).collect();
        Ok(Self { frame: Frame::new(&shape)?, sweep: ops::reorder(self.sweep.framed(None), order)? })
    }

    pub fn into_sweep(self) -> Sweep {
        self.sweep
    }

    /// The values in use, rising, with 0 if any cell is background.
    pub fn values(&mut self) -> Result<Vec<i64>> {
        let cells = self.sweep.limits.cells_of(self.frame.shape())?;
        let field = self.hold()?;
        let mut values = field.labels()?;
        if ops::count_cells(field.sweep())? != cells.into() {
            values.insert(values.partition_point(|&label| label < 0), 0);
        }
        Ok(values)
    }

    /// Writes every cell as a number of this type.
    pub fn write_numbers(self, sample: SampleType, big_endian: bool, out: &mut dyn Write) -> Result<()> {
        Style::Grey(sample).write(self, big_endian, out)
    }

    /// The same in a gzip stream, after the bytes of a header.
    pub fn write_zipped(
        self,
        header: &[u8],
        sample: SampleType,
        big_endian: bool,
        out: &mut dyn Write,
    ) -> Result<()> {
        let mut sink = |bytes: Vec<u8>, _| out.write_all(&bytes);
        self.deflate(&Style::Grey(sample), big_endian, Streams::Gzip { header, footer: &[] }, &mut sink)
    }

    /// Deflates cells of a byte or more.
    pub fn deflate(
        self,
        style: &Style,
        big_endian: bool,
        streams: Streams<'_>,
        sink: Sink<'_>,
    ) -> Result<()> {
        let shape = self.frame.shape();
        let size = style.bits() / 8;
        let row_bytes = size as u64 * u64::from(shape[0]);
        let slice_rows = shape.get(1).map_or(1, |&height| u64::from(height));
        let (wrapper, prefix) = match streams {
            Streams::Gzip { .. } => (Wrapper::Gzip, 0),
            Streams::Png => (Wrapper::Zlib, 1),
            Streams::Zlib | Streams::Strips(_) => (Wrapper::Zlib, 0),
        };
        let strides = Strides { cell: size, row: usize::try_from(row_bytes + prefix).unwrap_or(usize::MAX) };
        let mut deflater = Deflater::new(wrapper, strides, self.sweep.limits.threads, sink);
        if let Streams::Gzip { header, .. } = streams {
            deflater.bytes(header)?;
        }
        let cell_of = style.cells(big_endian);
        let mut y = 0;
        for_each_raster_row(self.sweep, shape, |row, mut times| {
            while times > 0 {
                let room = match streams {
                    Streams::Strips(rows) => (rows - y % rows).min(slice_rows - y),
                    _ => u64::MAX,
                };
                let rows =
                    if row.is_empty() && (prefix == 0 || cell_of(0) == 0) { times.min(room) } else { 1 };
                deflater.run(0, prefix * rows)?;
                for (value, cells) in row_runs(row, shape[0]) {
                    deflater.run(cell_of(value), (cells * size) as u64 * rows)?;
                }
                if let Streams::Strips(_) = streams {
                    y = (y + rows) % slice_rows;
                    if rows == room {
                        deflater.end_stream()?;
                    }
                }
                times -= rows;
            }
            Ok(())
        })?;
        if let Streams::Gzip { footer: footer @ [_, ..], .. } = streams {
            deflater.bytes(footer)?;
        }
        if !matches!(streams, Streams::Strips(_)) {
            deflater.end_stream()?;
        }
        Ok(deflater.finish()?)
    }

    /// Writes every cell as the low `bits` of `encode`, lowest byte first. Cells of less than a byte are
    /// packed from the top, and their rows are padded.
    pub fn write_cells(self, bits: usize, out: &mut dyn Write, encode: impl Fn(i64) -> u64) -> Result<()> {
        let shape = self.frame.shape();
        let width = self.frame.shape()[0];
        if bits < 8 {
            let mut packed = vec![0; (width as usize * bits).div_ceil(8)];
            return for_each_raster_row(self.sweep, shape, |row, times| {
                fill_packed(
                    &mut packed,
                    bits,
                    row_runs(row, width).map(|(value, cells)| (encode(value) as u8, cells)),
                );
                Ok((0..times).try_for_each(|_| out.write_all(&packed))?)
            });
        }
        let mut filler = Filler::new(bits / 8, out);
        for_each_raster_row(self.sweep, shape, |row, times| {
            if row.is_empty() {
                return Ok(filler.run(encode(0), times * u64::from(width))?);
            }
            for _ in 0..times {
                fill_row(&mut filler, row_runs(row, width).map(|(value, cells)| (encode(value), cells)))?;
            }
            Ok(())
        })?;
        Ok(filler.finish()?)
    }
}

/// The same field, if this type holds its values.
pub(crate) fn require_type(mut sweep: Sweep, sample: SampleType) -> Result<Sweep> {
    if !sample.holds(sweep.values) {
        sweep = sweep.hold()?.sweep();
    }
    if sample.holds(sweep.values) {
        return Ok(sweep);
    }
    Err(Error::ValuesDoNotFit { low: sweep.values.low, high: sweep.values.high, target: sample.to_string() })
}
