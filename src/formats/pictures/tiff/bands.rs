//! Rows of chunks, decoded side by side.

use super::directory::File;
use super::look::Look;
use super::page::Page;
use crate::Result;
use crate::base::parallel;

/// So many decoded bytes are worth a thread.
const JOB_BYTES: usize = 1 << 21;
/// Several bands larger than this would take more memory than the time is worth.
const MOST_BYTES_AHEAD: usize = 1 << 26;

/// The chunks side by side that have some rows; `None` for one that holds no data.
pub(super) type Chunks = Vec<Option<Vec<u8>>>;

/// A page, or one sample of its pixels.
#[derive(Clone, Copy)]
pub(super) struct PageBand {
    pub page: usize,
    /// The one sample of each pixel that is read; `None` for all.
    pub band: Option<usize>,
}

/// A strip, or a row of tiles.
#[derive(Clone, Copy)]
struct Band {
    plane: PageBand,
    first: u32,
    rows: usize,
}

pub(super) struct Decoder {
    pub file: File,
    pub look: Look,
    pub pages: Vec<Page>,
    /// The bytes that repeat through a chunk that holds no data.
    pub blank: Vec<u8>,
}

impl Decoder {
    /// The chunks of each band of these planes, from the top down.
    pub fn bands(
        self,
        planes: Vec<PageBand>,
        row_bytes: usize,
        threads: usize,
    ) -> impl Iterator<Item = Result<Chunks>> + Send {
        let height = self.look.size[1];
        let heights: Vec<u32> = self.pages.iter().map(|page| page.coding.chunk_size[1].min(height)).collect();
        let band_bytes = row_bytes.saturating_mul(heights.iter().copied().max().unwrap_or(1) as usize).max(1);
        let mut bands = planes.into_iter().flat_map(move |plane| {
            let rows = heights[plane.page];
            (0..height).step_by(rows as usize).map(move |first| Band {
                plane,
                first,
                rows: rows.min(height - first) as usize,
            })
        });
        let next_job = move || {
            Some(bands.by_ref().take(JOB_BYTES.div_ceil(band_bytes)).collect::<Vec<_>>())
                .filter(|job| !job.is_empty())
        };
        let decode =
            move |job: Vec<Band>| job.into_iter().map(|band| self.read_band(band)).collect::<Vec<_>>();
        parallel::map(
            std::iter::from_fn(next_job),
            if band_bytes > MOST_BYTES_AHEAD { 1 } else { threads },
            decode,
        )
        .flatten()
    }

    fn read_band(&self, band: Band) -> Result<Chunks> {
        let columns = self.look.size[0].div_ceil(self.pages[band.plane.page].coding.chunk_size[0]);
        (0..columns as usize).map(|column| self.read_chunk(band, column)).collect()
    }

    /// The cells of the chunk of a band in this column.
    fn read_chunk(&self, Band { plane, first, rows }: Band, column: usize) -> Result<Option<Vec<u8>>> {
        let Page { coding, chunks } = &self.pages[plane.page];
        let [across, down] =
            [0, 1].map(|axis| self.look.size[axis].div_ceil(coding.chunk_size[axis]) as usize);
        let place = (first / coding.chunk_size[1]) as usize * across + column;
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
}
