//! The cells of a stack, plane by plane. A plane is a page, or one band of a page.

use std::collections::VecDeque;

use super::bands::{Chunks, Decoder, PageBand};
use super::directory::File;
use super::look::Look;
use super::page::{Page, stored_number};
use super::unsupported;
use crate::Result;
use crate::field::SampleType;
use crate::formats::raster::{Encoding, PIECE, Samples};

/// A row of chunks that hold no data has no bytes to vouch for its width. No map is nearly this wide.
const LONGEST_SPARSE_ROW: usize = 1 << 26;

pub(super) struct PageReader {
    size: [u32; 2],
    /// For each page.
    chunk_sizes: Vec<[u32; 2]>,
    bands: Box<dyn Iterator<Item = Result<Chunks>> + Send>,
    /// Those that are still to come; `None` for one that is not wanted.
    planes: VecDeque<Option<PageBand>>,
    cell_bits: usize,
    /// The bytes that repeat through a chunk that holds no data.
    blank: Vec<u8>,
    /// The next row of the first plane.
    row: u32,
    /// The chunks that have that row.
    chunks: Chunks,
    given: Vec<u8>,
}

impl PageReader {
    pub fn new(
        file: File,
        look: Look,
        pages: Vec<Page>,
        planes: VecDeque<Option<PageBand>>,
        encoding: &Encoding,
        threads: usize,
    ) -> Self {
        let nodata = encoding.nodata.unwrap_or(0.0);
        let number = match encoding.sample {
            SampleType::F32 => (nodata as f32).to_bits().into(),
            SampleType::F64 => nodata.to_bits(),
            packed if packed.bits() < 8 => nodata as u64 * (0xff / ((1 << packed.bits()) - 1)),
            _ => nodata as i64 as u64,
        };
        let blank: Vec<u8> = stored_number(number, encoding.sample.bytes(), file.big_endian).collect();
        let size = look.size;
        let row_bytes = (size[0] as usize * encoding.cell_bits()).div_ceil(8);
        let wanted = planes.iter().flatten().copied().collect();
        Self {
            size,
            chunk_sizes: pages.iter().map(|page| page.coding.chunk_size).collect(),
            bands: Box::new(
                Decoder { file, look, pages, blank: blank.clone() }.bands(wanted, row_bytes, threads),
            ),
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

    /// Puts a row of the page together from this row of its chunks.
    fn give_row(&mut self, row: usize, chunk_width: u32) -> Result<()> {
        let stride = self.bytes_of(chunk_width);
        let width = self.bytes_of(self.size[0]);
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

impl Samples for PageReader {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        let Some(&Some(plane)) = self.planes.front() else { return Ok(None) };
        let [width, height] = self.size;
        let [chunk_width, chunk_height] = self.chunk_sizes[plane.page];
        let first = self.row - self.row % chunk_height;
        let end = height.min(first.saturating_add(chunk_height));
        if self.row == first {
            self.chunks = self.bands.next().expect("each wanted plane has all its bands")?;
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
        Ok(unwanted as u64 * u64::from(self.size[0]) * u64::from(self.size[1]))
    }
}
