//! The values of a scan or a dose: each stored number, rescaled as its own slice says. One file is held at a time.

use std::collections::HashMap;
use std::path::PathBuf;

use super::geometry::{Stated, size_of};
use super::item::{Item, invalid};
use super::parser::Parser;
use super::pixels::Pixels;
use super::series::{self, Series, Slice, in_file};
use super::slices::Slices;
use super::{no_regions, tags, unsupported};
use crate::formats::ReadOptions;
use crate::formats::common::stream::Stream;
use crate::formats::raster::{Channels, Encoding, Raster, Samples};
use crate::{Error, Frame, Limits, Result, SampleType};

/// A series or one file, of which the headers have been read.
pub(crate) struct Image {
    pub grid: Frame,
    title: &'static str,
    headers: Vec<Item>,
    source: Source,
}

enum Source {
    /// The only file, which stands before its pixels.
    Open(Option<Box<Parser>>),
    Files(Vec<PathBuf>),
}

impl Image {
    pub(super) fn of_file(
        header: Item,
        parser: Parser,
        title: &'static str,
        options: &ReadOptions,
    ) -> Result<Self> {
        let headers = vec![header];
        let source = Source::Open(Some(Box::new(parser)));
        Ok(Self { grid: series::grid_of(&headers, options)?, title, headers, source })
    }

    pub(super) fn of_series(series: &Series, options: &ReadOptions) -> Result<Self> {
        let source = Source::Files(series.paths.clone());
        Ok(Self {
            grid: series.grid(options)?,
            title: series.title(),
            headers: series.headers.clone(),
            source,
        })
    }

    /// Its values, for options that take them as measurements.
    pub(crate) fn raster(self, options: &ReadOptions) -> Result<Raster> {
        if options.wants_labels() {
            return Err(Error::NeedsThreshold(no_regions(self.title)));
        }
        let slices = series::slices_of(&self.headers, &self.grid)?;
        if slices.iter().any(|slice| slice.has_twin) {
            return Err(unsupported("with several images in one place", "give one moment or echo"));
        }
        let encoding = Encoding::new(SampleType::F64, Channels::Grey, false);
        Ok(Raster::new(self.grid.lent(0)?, Ok(encoding), |_, _, options| {
            let limits = options.limits;
            Ok(Values { image: self, slices, limits, z: 0, waiting: HashMap::new(), doubles: Vec::new() })
        }))
    }
}

struct Values {
    image: Image,
    slices: Vec<Slice>,
    limits: Limits,
    /// The next slice of the grid.
    z: i32,
    /// The stored frames that have been read and not given yet, by their file and their place in it.
    waiting: HashMap<(usize, usize), Vec<u8>>,
    doubles: Vec<u8>,
}

impl Samples for Values {
    fn next(&mut self) -> Result<Option<&[u8]>> {
        if self.z as u32 == self.image.grid.shape()[2] {
            return Ok(None);
        }
        let number = Slices::along(2, &self.image.grid).standing_for(self.z);
        if Slices::along(2, &self.image.grid).filled_by(number).start == self.z {
            let Slice { file, frame, .. } = self.slices[number as usize];
            self.rescale(file, frame).map_err(|error| match &self.image.source {
                Source::Files(paths) => in_file(error, &paths[file]),
                Source::Open(_) => error,
            })?;
        }
        self.z += 1;
        Ok(Some(&self.doubles))
    }
}

impl Values {
    fn rescale(&mut self, file: usize, frame: usize) -> Result<()> {
        if !self.waiting.contains_key(&(file, frame)) {
            self.read(file)?;
        }
        let stored = self.waiting.remove(&(file, frame)).expect("its file has been read");
        let header = &self.image.headers[file];
        let layout = Layout::of(header)?;
        let stated = Stated::frame(header, frame);
        let number =
            |tag, usual| Ok::<_, Error>(stated.item_with(tag).reals(tag)?.map_or(usual, |[number]| number));
        let slope = number(tags::SLOPE, 1.0)? * number(tags::DOSE_SCALING, 1.0)?;
        let intercept = number(tags::INTERCEPT, 0.0)?;
        self.doubles.clear();
        for sample in stored.chunks_exact(layout.bytes) {
            self.doubles.extend((layout.number_in(sample) as f64 * slope + intercept).to_le_bytes());
        }
        Ok(())
    }

    fn read(&mut self, file: usize) -> Result<()> {
        let header = &self.image.headers[file];
        let parser = match &mut self.image.source {
            Source::Open(parser) => *parser.take().expect("it is read once"),
            Source::Files(paths) => {
                let mut parser = Parser::new(Stream::open(&paths[file], None)?, self.limits)?;
                parser.header()?;
                parser
            }
        };
        if parser.pixel_data.is_none() {
            return Err(unsupported("with no pixels of whole numbers", "convert it to NIfTI"));
        }
        let size = size_of(header)?;
        let length = size[0] as usize * size[1] as usize * Layout::of(header)?.bytes;
        let count = self.slices.iter().filter(|slice| slice.file == file).count();
        let mut frame = 0;
        Pixels::new(header, parser, size)?.for_each_frame(count, &mut |samples| {
            self.waiting.insert((file, frame), samples.bytes[..length].to_vec());
            frame += 1;
            self.limits.check_bytes(self.waiting.len() * length)
        })
    }
}

/// Which bits of a sample hold its number. The others may hold an overlay.
struct Layout {
    bytes: usize,
    /// How many bits of 64 lie above the number, and how many it does not have.
    above: u32,
    unused: u32,
    is_signed: bool,
}

impl Layout {
    fn of(header: &Item) -> Result<Self> {
        if header.short(tags::CHANNELS).unwrap_or(1) != 1 || header.code(tags::PHOTOMETRY) == "PALETTE COLOR"
        {
            return Err(unsupported("in colour", "save one channel as a grey picture"));
        }
        if header.has(tags::MODALITY_TABLE) {
            return Err(unsupported("whose values pass through a table", "convert it to NIfTI"));
        }
        let bits = header.short(tags::BITS)?;
        if ![8, 16, 32].contains(&bits) {
            return Err(unsupported(format_args!("with {bits} bits for a value"), "convert it to NIfTI"));
        }
        let stored = header.short(tags::STORED_BITS).unwrap_or(bits);
        let end = header.short(tags::HIGH_BIT).map_or(stored, |high| high.saturating_add(1));
        if stored == 0 || stored > end || end > bits {
            return Err(invalid(tags::STORED_BITS));
        }
        Ok(Self {
            bytes: usize::from(bits / 8),
            above: 64 - u32::from(end),
            unused: 64 - u32::from(stored),
            is_signed: header.short(tags::SIGNED).unwrap_or(0) != 0,
        })
    }

    #[inline]
    fn number_in(&self, sample: &[u8]) -> i64 {
        let bits = sample.iter().rfold(0, |bits: u64, &byte| bits << 8 | u64::from(byte)) << self.above;
        if self.is_signed { bits as i64 >> self.unused } else { (bits >> self.unused) as i64 }
    }
}
