//! From stored bytes to a sweep.

use std::path::Path;
use std::sync::{Arc, OnceLock};

use image::metadata::Orientation;

use super::meaning::{Encoding, Meaning};
use super::palette;
use super::samples::{PIECE, Samples};
use crate::field::arrays::runs::Assembler;
use crate::field::arrays::scan;
use crate::field::tree::merge::merged;
use crate::field::tree::runs;
use crate::field::{Colours, Frame, Placement, SampleType, Tier};
use crate::formats::common::world_file;
use crate::formats::{Channel, ReadOptions};
use crate::{Bounds, Error, LabelTable, Result, Sweep, Warning, ops};

/// Starts to read the cells. It gets the shape and the region in the order of the stored axes.
type OpenCells = dyn FnOnce(&[u32], &Encoding, &ReadOptions) -> Result<Cells> + Send;

enum Cells {
    Samples(Box<dyn Samples>),
    Runs(Box<StoredRuns>),
}

/// The samples of a format that finds their runs itself.
pub(crate) struct StoredRuns {
    /// A value has the bits in which a sample differs from `fill`.
    pub sweep: Sweep,
    /// The sample of all cells that are not stored, with its first byte lowest.
    pub fill: u64,
}

/// A raster whose header has been read.
pub(crate) struct Raster {
    pub frame: Frame,
    /// For each axis of the frame, its place in the order in which the samples are stored.
    stored_at: Vec<usize>,
    /// Samples that make no labels are refused only once they are asked for.
    encoding: Result<Encoding>,
    open: Box<OpenCells>,
    /// Where this is 0 the raster has no data, and reads as background. It has the first axes only.
    mask: Option<Box<Raster>>,
    /// Names that follow the samples, and so are there once those have been read.
    later_names: Option<Arc<OnceLock<LabelTable>>>,
    /// How viewers show it: whether they swap x and y, as for a photo that was taken upright, and which they then flip.
    pub turn: (bool, [bool; 2]),
}

impl Raster {
    /// `open_samples` gets the shape and the region in the order of the stored axes.
    pub fn new<S: Samples + 'static>(
        frame: Frame,
        encoding: Result<Encoding>,
        open_samples: impl FnOnce(&[u32], &Encoding, &ReadOptions) -> Result<S> + Send + 'static,
    ) -> Self {
        Self::with_cells(
            frame,
            encoding,
            Box::new(|shape, encoding, options| {
                Ok(Cells::Samples(Box::new(open_samples(shape, encoding, options)?)))
            }),
        )
    }

    /// The same for a format that finds the runs of its samples itself.
    pub fn of_runs(
        frame: Frame,
        encoding: Result<Encoding>,
        open: impl FnOnce(&ReadOptions) -> Result<StoredRuns> + Send + 'static,
    ) -> Self {
        Self::with_cells(
            frame,
            encoding,
            Box::new(|_, _, options| open(options).map(Box::new).map(Cells::Runs)),
        )
    }

    fn with_cells(frame: Frame, encoding: Result<Encoding>, open: Box<OpenCells>) -> Self {
        Self {
            stored_at: (0..frame.shape().len()).collect(),
            frame,
            encoding,
            open,
            mask: None,
            later_names: None,
            turn: Default::default(),
        }
    }

    /// The same, for samples whose axes are in another order than the frame's.
    pub fn stored_at(self, stored_at: Vec<usize>) -> Self {
        Self { stored_at, ..self }
    }

    /// The same, with the orientation that its EXIF or TIFF tag has. Its cells are read as they are stored.
    pub fn oriented(self, orientation: Option<Orientation>, options: &ReadOptions) -> Self {
        use Orientation::*;
        if orientation.is_some_and(|orientation| orientation != NoTransforms) && !options.is_backdrop {
            options
                .warn(Warning::NotKept("its EXIF orientation, by which viewers turn or mirror it,".into()));
        }
        let turn = match orientation.unwrap_or(NoTransforms) {
            NoTransforms => (false, [false, false]),
            FlipHorizontal => (false, [true, false]),
            FlipVertical => (false, [false, true]),
            Rotate180 => (false, [true, true]),
            Rotate90FlipH => (true, [false, false]),
            Rotate90 => (true, [true, false]),
            Rotate270 => (true, [false, true]),
            Rotate270FlipH => (true, [true, true]),
        };
        Self { turn, ..self }
    }

    /// The same, on the map of any world file beside it.
    pub fn placed_beside(mut self, path: Option<&Path>, options: &ReadOptions) -> Result<Self> {
        if let Some(matrix) = world_file::beside(path, options)? {
            self.frame.placement = Placement::new(matrix, false, None);
            self.frame.map = Some(Arc::default());
        }
        Ok(self)
    }

    pub fn masked(self, mask: Option<Raster>) -> Self {
        Self { mask: mask.map(Box::new), ..self }
    }

    /// The same, for a format whose table of labels follows its samples. The field is then held, and gets the
    /// entries of the labels that it has.
    pub fn named_later(self, names: Arc<OnceLock<LabelTable>>) -> Self {
        Self { later_names: Some(names), ..self }
    }

    /// Whether its frame gains names once its cells are read.
    pub fn is_named_later(&self, options: &ReadOptions) -> bool {
        self.later_names.is_some() && options.wants_labels()
    }

    /// The frame, as far as the header tells it.
    pub fn frame(&self, options: &ReadOptions) -> Frame {
        let mut frame = self.frame.clone();
        if let Ok(encoding) = &self.encoding {
            frame.sample.get_or_insert(encoding.sample);
            frame.nodata =
                encoding.nodata.filter(|_| !encoding.sample.is_float()).map(|nodata| nodata as i64);
            match &encoding.palette {
                Some(entries) => frame.colours = Colours::Palette(palette::whole(entries)),
                None if encoding.is_colour() => frame.colours = Colours::Rgb,
                None => {}
            }
        }
        if !options.wants_labels() {
            frame.of_mask()
        } else if options.channel.is_some_and(|channel| channel != Channel::Index) {
            frame.relabelled()
        } else {
            frame
        }
    }

    pub fn sweep(self, options: &ReadOptions) -> Result<Sweep> {
        let frame = self.frame(options);
        let later_names = self.later_names.clone().filter(|_| self.is_named_later(options));
        let encoding = self.encoding?;
        let mut shape = frame.shape().to_vec();
        let mut stored_options = ReadOptions { region: vec![0..0; shape.len()], ..options.clone() };
        for (axis, &place) in self.stored_at.iter().enumerate() {
            shape[place] = frame.shape()[axis];
            stored_options.region[place] =
                if options.resample { i64::MIN..i64::MAX } else { options.wanted(axis) };
        }
        let cells = options.limits.cells_of(&shape)?;
        let source = (self.open)(&shape, &encoding, &stored_options)?;
        let meaning = Meaning::new(encoding.clone(), options)?;
        let values = meaning.range();
        let stored = match source {
            Cells::Runs(runs) if runs.fill == 0 && meaning.is_stored_as_is() => runs.sweep,
            Cells::Runs(runs) => labels_of_runs(*runs, meaning, &shape, &stored_options)?,
            Cells::Samples(samples) => {
                let assembler = Assembler::new(&shape, options.limits);
                let width = shape[0] as usize;
                let scanner = Scanner {
                    assembler,
                    meaning,
                    bits: encoding.cell_bits(),
                    width,
                    cells,
                    done: 0,
                    changes: Vec::new(),
                };
                Sweep::new(shape.len(), options.limits, scanner.tiers(samples))
            }
        };
        let stored = stored.valued(values);
        let sweep = ops::reorder(stored, &self.stored_at)?.framed(Some(frame));
        let sweep = match (encoding.palette, shape.as_slice()) {
            (Some(entries), _) => palette::label_indices(sweep, entries, options)?,
            (None, &[width, height]) if encoding.sample == SampleType::U1 => {
                watch_border(sweep, width, height, options.clone())
            }
            (None, _) => sweep,
        };
        match (self.mask, later_names) {
            (Some(mask), _) => keep_valid(sweep, *mask),
            (None, Some(names)) => with_later_names(sweep, &names),
            (None, None) => Ok(sweep),
        }
    }
}

/// Gives each run in the wanted part of the shape its label. The fill value is looked at only where a cell
/// has it.
fn labels_of_runs(
    runs: StoredRuns,
    mut meaning: Meaning,
    shape: &[u32],
    options: &ReadOptions,
) -> Result<Sweep> {
    let limits = options.limits;
    let mut wanted = Bounds::of_shape(shape);
    for (axis, range) in options.region.iter().enumerate() {
        wanted.set(axis, range.start.max(0)..range.end.min(shape[axis].into()));
    }
    if wanted != Bounds::of_shape(shape) {
        meaning.note_gap();
    }
    let mut stops = ops::together([Sweep::from_box(&wanted, 1), runs.sweep])?;
    let mut next_tier = move || -> Result<Option<Tier>> {
        let Some((start, sections)) = stops.next().transpose()? else {
            return meaning.finish().map(|()| None);
        };
        let mut failure = None;
        let section = merged(&sections[0], &sections[1], limits, |inside, bits| match inside {
            0 => 0,
            _ => meaning.label(bits as u64 ^ runs.fill).map_err(|error| failure = Some(error)).unwrap_or(0),
        })?;
        failure.map_or(Ok(Some(Tier::new(start, section))), Err)
    };
    Ok(Sweep::new(shape.len(), limits, std::iter::from_fn(move || next_tier().transpose())))
}

/// Such a table lists thousands of labels, of which a field has a few.
fn with_later_names(sweep: Sweep, names: &OnceLock<LabelTable>) -> Result<Sweep> {
    let field = sweep.hold()?;
    let Some(names) = names.get().filter(|names| !names.is_empty()) else { return Ok(field.sweep()) };
    let labels = field.labels()?;
    Ok(field.sweep().with_labels(names.filtered(|entry| labels.binary_search(&entry.label).is_ok())))
}

fn keep_valid(sweep: Sweep, mask: Raster) -> Result<Sweep> {
    let shape = sweep.frame().ok_or(Error::NoFrame)?.shape();
    let mut valid = mask.sweep(&ReadOptions { limits: sweep.limits, ..ReadOptions::default() })?.framed(None);
    // Stretched along the further axes, one section masks them all.
    let mut factors = vec![1; valid.dimensions()];
    for &side in &shape[valid.dimensions()..] {
        valid = ops::stack([Ok(valid)])?;
        factors.push(side);
    }
    ops::intersect([sweep, ops::scale(valid, &factors)?])
}

struct Scanner {
    assembler: Assembler,
    meaning: Meaning,
    bits: usize,
    width: usize,
    cells: u64,
    done: u64,
    changes: Vec<u32>,
}

impl Scanner {
    fn tiers(mut self, samples: Box<dyn Samples>) -> impl Iterator<Item = Result<Tier>> + Send {
        let mut samples = Some(samples);
        std::iter::from_fn(move || self.next_tier(&mut samples).transpose())
    }

    fn next_tier(&mut self, samples: &mut Option<Box<dyn Samples>>) -> Result<Option<Tier>> {
        loop {
            let tier = self.assembler.pop();
            let (None, Some(source)) = (&tier, &mut *samples) else { return Ok(tier) };
            if let skipped @ 1.. = source.skip()? {
                self.done += skipped;
                self.assembler.run(0, self.done)?;
                self.meaning.note_gap();
            }
            match source.next()? {
                Some(bytes) => self.scan(bytes)?,
                None if self.done < self.cells => return Err(Error::Truncated),
                None => {
                    *samples = None;
                    self.meaning.finish()?;
                }
            }
        }
    }

    fn scan(&mut self, bytes: &[u8]) -> Result<()> {
        let bits = self.bits;
        let size = self.bits / 8;
        if size == 0 {
            return bytes.chunks_exact((self.width * bits).div_ceil(8)).try_for_each(|row| {
                scan::find_packed_changes(row, bits, self.width, &mut self.changes);
                self.assemble(self.width, |cell| scan::packed_sample(row, bits, cell).into())
            });
        }
        bytes.chunks(PIECE * size).try_for_each(|bytes| {
            scan::find_changes(bytes, size, &mut self.changes);
            self.assemble(bytes.len() / size, |cell| scan::whole_sample(bytes, size, cell))
        })
    }

    /// Hands on the runs of `count` cells, which start at the listed changes.
    #[inline]
    fn assemble(&mut self, count: usize, stored: impl Fn(usize) -> u64) -> Result<()> {
        if count as u64 > self.cells - self.done {
            return Err(Error::malformed("raster", "it has more voxels than its header says"));
        }
        self.changes.push(count as u32);
        if let Some(label_of) = self.meaning.plain() {
            self.changes.insert(0, 0);
            self.assembler.unlike_runs(&self.changes, |cell| label_of(stored(cell as usize)))?;
        } else {
            let mut start = 0;
            for &end in &self.changes {
                self.assembler.run(self.meaning.label(stored(start))?, self.done + u64::from(end))?;
                start = end as usize;
            }
        }
        self.changes.clear();
        self.done += count as u64;
        self.assembler.check_size()
    }
}

/// Warns of a 1-bit picture that looks like black ink on white paper.
fn watch_border(sweep: Sweep, width: u32, height: u32, options: ReadOptions) -> Sweep {
    /// Ink seldom covers a tenth of the border.
    const PAPER: f64 = 0.9;
    let [width, height] = [width, height].map(i64::from);
    let mut white = 0;
    let mut before: Option<Tier> = None;
    sweep.watch(move |tier| match tier {
        Some(Ok(tier)) => {
            let Some(Tier { start, section }) = before.replace(tier.clone()) else { return };
            let edges = i64::from(start == 0) + i64::from(i64::from(tier.start) == height);
            for (run, _) in runs(section.changes()) {
                let sides = i64::from(run.start == 0) + i64::from(run.end == width);
                white += edges * (run.end - run.start) + sides * i64::from(tier.start - start);
            }
        }
        None if std::mem::take(&mut white) as f64 >= PAPER * (2 * (width + height)) as f64 => {
            options.warn(Warning::WhiteBorder)
        }
        _ => {}
    })
}
