//! The cells of a stack, plane by plane. A plane is a page, or one band of a page.

use std::collections::VecDeque;

use super::directory::File;
use super::look::Look;
use super::page::{Page, stored_number};
use super::unsupported;
use crate::Result;
use crate::field::SampleType;
use crate::formats::raster::{Encoding, PIECE, Samples};

/// A row of chunks that hold no data has no bytes to vouch for its width. No map is nearly this wide.
const LONGEST_SPARSE_ROW: usize = 1 << 26;

#[derive(Clone, Copy)]
pub(super) struct Plane {
    pub page: usize,
    /// The one sample of each pixel that is read; `None` for all.
    pub band: Option<usize>,
}

pub(super) struct Planes {
    file: File,
    look: Look,
    pages: Vec<Page>,
    /// Those that are still to come; `None` for one that is not wanted.
    planes: VecDeque<Option<Plane>>,
    cell_bits: usize,
    /// The bytes that repeat through a chunk that holds no data.
    blank: Vec<u8>,
    /// The next row of the first plane.
    row: u32,
    /// The chunks side by side that have that row; `None` for one that holds no data.
    chunks: Vec<Option<Vec<u8>>>,
    given: Vec<u8>,
}

impl Planes {
    pub fn new(
        file: File,
        look: Look,
        pages: Vec<Page>,
        planes: VecDeque<Option<Plane>>,
        encoding: &Encoding,
    ) -> Self {
        let nodata = encoding.nodata.unwrap_or(0.0);
        let number = match encoding.sample {
            SampleType::F32 => (nodata as f32).to_bits().into(),
            SampleType::F64 => nodata.to_bits(),
            packed if packed.bits() < 8 => nodata as u64 * (0xff / ((1 << packed.bits()) - 1)),
            _ => nodata as i64 as u64,
        };
        let blank = stored_number(number, encoding.sample.bytes(), file.big_endian).collect();
        Self {
            file,
            look,
            pages,
            planes,
            cell_bits: encoding.cell_bits(),
            blank,
            row: 0,
            chunks: Vec::new(),
            given: Vec::new(),
        }
    }

    fn bytes_of(&self, cells: u32) -> usize {
        (cells as usize * self.cell_bits).div_ceil(8)
    }

    /// The cells of the chunk in this column that starts at the next row.
    fn read_chunk(&self, plane: Plane, column: usize, rows: usize) -> Result<Option<Vec<u8>>> {
        let Page { coding, chunks } = &self.pages[plane.page];
        let [across, down] =
            [0, 1].map(|axis| self.look.size[axis].div_ceil(coding.chunk_size[axis]) as usize);
        let place = (self.row / coding.chunk_size[1]) as usize * across + column;
        let read = |sample: usize| match chunks[sample * across * down + place] {
            (_, 0) => Ok(None),
            (offset, length) => coding.decode(self.file.bytes.range(offset, length)?, rows).map(Some),
        };
        let size = coding.sample.bytes();
        match (self.look.is_planar, plane.band) {
            (false, None) => read(0),
            (true, Some(band)) => read(band),
            (false, Some(band)) => {
                let pick = |pixels: Vec<u8>| {
                    pixels.chunks_exact(size).skip(band).step_by(coding.samples).flatten().copied().collect()
                };
                Ok(read(0)?.map(pick))
            }
            (true, None) => {
                let samples = (0..self.look.samples).map(read).collect::<Result<Vec<_>>>()?;
                let length = samples.iter().flatten().map(Vec::len).next();
                let pixel = |at: usize| {
                    samples.iter().flat_map(move |sample| {
                        sample.as_ref().map_or(&self.blank[..], |sample| &sample[at..at + size])
                    })
                };
                Ok(length.map(|length| (0..length).step_by(size).flat_map(pixel).copied().collect()))
            }
        }
    }

    /// Puts a row of the page together from this row of its chunks.
    fn give_row(&mut self, row: usize, chunk_width: u32) -> Result<()> {
        let stride = self.bytes_of(chunk_width);
        let width = self.bytes_of(self.look.size[0]);
        let end = self.given.len() + width;
        for chunk in &self.chunks {
            let length = stride.min(end - self.given.len());
            match chunk {
                Some(cells) => self.given.extend_from_slice(&cells[row * stride..][..length]),
                None if width > LONGEST_SPARSE_ROW => return Err(unsupported("sparse rows of over 64 MiB")),
                None if self.blank.iter().all(|&byte| byte == 0) => {
                    self.given.resize(self.given.len() + length, 0)
                }
                None => self.given.extend(self.blank.iter().cycle().take(length)),
            }
        }
        Ok(())
    }
}

impl Samples for Planes {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        let Some(&Some(plane)) = self.planes.front() else { return Ok(None) };
        let [width, height] = self.look.size;
        let [chunk_width, chunk_height] = self.pages[plane.page].coding.chunk_size;
        let first = self.row - self.row % chunk_height;
        let end = height.min(first.saturating_add(chunk_height));
        if self.row == first {
            let columns = 0..width.div_ceil(chunk_width) as usize;
            self.chunks = columns
                .map(|column| self.read_chunk(plane, column, (end - first) as usize))
                .collect::<Result<_>>()?;
        }
        self.given.clear();
        if let ([Some(strip)], true) = (&mut self.chunks[..], chunk_width == width) {
            std::mem::swap(&mut self.given, strip);
            self.row = end;
        }
        while self.row < end && self.given.len() < PIECE {
            self.give_row((self.row - first) as usize, chunk_width)?;
            self.row += 1;
        }
        if self.row == height {
            self.planes.pop_front();
            self.row = 0;
        }
        Ok(Some(&self.given))
    }

    fn skip(&mut self) -> Result<u64> {
        let unwanted = std::iter::from_fn(|| self.planes.pop_front_if(|plane| plane.is_none())).count();
        Ok(unwanted as u64 * u64::from(self.look.size[0]) * u64::from(self.look.size[1]))
    }
}
