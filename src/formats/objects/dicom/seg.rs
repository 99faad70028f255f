//! A segmentation: frames of bits or fractions that each belong to one segment, or frames of labels. Empty
//! ones may be left out.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::ops::Range;

use super::geometry::{self, Planes, SLACK, Stack, Stated};
use super::item::{Item, invalid};
use super::parser::Parser;
use super::pixels::Pixels;
use super::slices::Slices;
use super::{
    Content, check_reference, colour, label_of_zero, object_of, scene_of, sweep_of, tags, unsupported,
    warn_of_empty,
};
use crate::field::tree::Tree;
use crate::field::vectors::{Vector, dot, unit};
use crate::field::{Affine, SPACE_AXES};
use crate::formats::ReadOptions;
use crate::{Axis, AxisKind, Frame, LabelEntry, LabelTable, Result, Sweep, Warning, ops};

/// What a sample means.
#[derive(Clone, Copy)]
enum Meaning {
    Bit,
    /// A share of this number.
    Fraction(u16),
    /// The number of a segment; but this one is background.
    Label(u16),
}

pub(crate) struct Segmentation {
    meaning: Meaning,
    /// By their numbers.
    segments: BTreeMap<u16, LabelEntry>,
    /// The number of each frame's segment. The frames of a label map all have 0.
    owners: Vec<u16>,
    size: [u32; 2],
    /// `None` for the segmentation of a flat picture, which lies nowhere.
    planes: Option<Planes>,
    /// The distance between slices that it states, and the thickness of one.
    step: Option<f64>,
    thickness: Option<f64>,
    reference: Option<u64>,
    /// Those that it refers to.
    pub(super) series: Vec<u64>,
    pixels: Pixels,
}

impl Segmentation {
    pub(super) fn new(header: &Item, parser: Parser, options: &ReadOptions) -> Result<Self> {
        if header.has(tags::SLIDE_COLUMNS) {
            return Err(unsupported("SEG of a slide, which comes in tiles,", "save it as a TIFF"));
        }
        let meaning = match header.code(tags::SEGMENTATION_TYPE) {
            "BINARY" => Meaning::Bit,
            "FRACTIONAL" => match header.short(tags::FULL_FRACTION)? {
                0 => return Err(invalid(tags::FULL_FRACTION)),
                full => Meaning::Fraction(full),
            },
            "LABELMAP" => Meaning::Label(header.short(tags::PADDING).unwrap_or(0)),
            _ => return Err(invalid(tags::SEGMENTATION_TYPE)),
        };
        if header.has(tags::CONCATENATION_PART) {
            let text =
                "it is one part of a concatenation, whose other frames are in other files; unite them all";
            options.warn(Warning::Assumed(text.into()));
        }
        let frames = Stated::frames(header)?;
        let owner = |frame: &Stated<'_>| match meaning {
            Meaning::Label(_) => Ok(0),
            _ => frame.item_with(tags::REFERENCED_SEGMENT).short(tags::REFERENCED_SEGMENT),
        };
        let owners: Vec<u16> = frames.iter().map(owner).collect::<Result<_>>()?;
        let size = geometry::size_of(header)?;
        Ok(Self {
            meaning,
            segments: segments_of(header, meaning, &owners, options)?,
            owners,
            size,
            planes: geometry::has_position(header).then(|| Planes::of(&frames)).transpose()?,
            step: frames[0].length(tags::SLICE_STEP),
            thickness: frames[0].length(tags::THICKNESS),
            reference: header.fingerprint(tags::REFERENCE),
            series: header
                .items(tags::REFERRED_SERIES)
                .iter()
                .filter_map(|item| item.fingerprint(tags::SERIES))
                .collect(),
            pixels: Pixels::new(header, parser, size)?,
        })
    }

    pub(super) fn has_fractions(&self) -> bool {
        matches!(self.meaning, Meaning::Fraction(_))
    }

    pub(super) fn is_label_map(&self) -> bool {
        matches!(self.meaning, Meaning::Label(_))
    }

    pub(super) fn table(&self) -> LabelTable {
        self.segments.values().cloned().collect()
    }

    /// The grid that is given, or else the one that its frames span.
    pub(super) fn frame(&self, grid: Option<&Frame>) -> Result<Frame> {
        let frame = match (&self.planes, grid) {
            (None, _) => Frame::new(&self.size)?,
            (Some(_), Some(grid)) => grid.lent(0)?,
            (Some(_), None) => self.stack(None)?.frame,
        };
        Ok(frame.with_labels(self.table()))
    }

    /// The grid that its frames span. A given one says how far apart the slices are, which the frames alone
    /// may not show.
    fn stack(&self, grid: Option<&Frame>) -> Result<Stack> {
        let Some(planes) = &self.planes else {
            return Ok(Stack {
                frame: Frame::new(&[self.size[0], self.size[1], 1])?,
                slices: vec![0; self.owners.len()],
            });
        };
        let on_grid = grid.and_then(|grid| stack_on(grid, planes));
        let least_gap = planes.gaps().min_by(f64::total_cmp).or(self.thickness).unwrap_or(1.0);
        // Where positions are rounded, the least gap is too short to count many steps by.
        let single: Vec<f64> = planes.gaps().filter(|&gap| gap < 1.5 * least_gap).collect();
        let mean_gap = (!single.is_empty()).then(|| single.iter().sum::<f64>() / single.len() as f64);
        let distances = [self.step, Some(least_gap), mean_gap].into_iter().flatten();
        let own = || distances.into_iter().find_map(|distance| planes.stacked_at(distance));
        on_grid.or_else(own).ok_or_else(|| planes.uneven("give it the grid of the scan that it belongs to"))
    }

    /// The grid that its frames span, and the slices that each fills. On an uneven series those may be several.
    fn places(&self, grid: Option<&Frame>) -> Result<(Frame, Vec<Range<i32>>)> {
        if let Some(places) =
            grid.zip(self.planes.as_ref()).and_then(|(grid, planes)| on_real_slices(grid, planes))
        {
            return Ok(places);
        }
        let Stack { frame, slices } = self.stack(grid)?;
        Ok((frame, slices.into_iter().map(|z| z..z + 1).collect()))
    }

    /// Whether the step of its own grid is a guess that the thickness belies: empty frames seem to be left out
    /// between all, or two frames that touch have empty slices between them, as on an uneven scan.
    fn is_step_doubtful(&self, own: &Frame) -> bool {
        let (Some(planes), Some(thickness), Some(spacing)) = (&self.planes, self.thickness, own.spacing())
        else {
            return false;
        };
        let step = spacing[2];
        let is_stated = self.step.is_some_and(|stated| (stated - step).abs() <= SLACK * step);
        let are_all_far =
            self.step.is_none() && planes.places() > 1 && planes.gaps().all(|gap| gap > 2.0 * thickness);
        let touches_over_slices = |gap: f64| gap > 1.5 * step && gap <= (1.0 + SLACK) * thickness;
        are_all_far || !is_stated && planes.gaps().any(touches_over_slices)
    }

    pub(super) fn read(
        self,
        grid: Option<Frame>,
        is_wanted: &dyn Fn(i64) -> bool,
        options: &ReadOptions,
    ) -> Result<Content> {
        check_reference(self.reference.as_slice(), options);
        let (frame, slices) = self.places(grid.as_ref())?;
        if grid.is_none() && self.is_step_doubtful(&frame) {
            options.warn(Warning::SparseFrames);
        }
        let grid = grid.map(|grid| grid.lent(0)).transpose()?;
        let frame = frame.with_labels(self.table());
        let limits = options.limits;
        let meaning = self.meaning;
        let level = options.threshold;
        let highest = Cell::new(0);
        let sections = self.pixels.sections(slices.len(), limits, |sample| {
            highest.set(highest.get().max(sample));
            meaning.value_of(sample, level)
        })?;
        if let (Meaning::Fraction(full), highest @ 1..) = (meaning, highest.get())
            && meaning.value_of(highest, level) == 0
        {
            options.warn(Warning::BelowThreshold(format!("{highest}/{full}")));
        }

        let mut parts = BTreeMap::<u16, BTreeMap<i32, Tree>>::new();
        let mut held = 0;
        for ((owner, filled), section) in self.owners.into_iter().zip(slices).zip(sections) {
            held += filled.len() * section.len().max(1);
            limits.check_vertices(held)?;
            for z in filled {
                // A frame that is stored twice says nothing new.
                if *parts.entry(owner).or_default().entry(z).or_insert_with(|| section.clone()) != section {
                    return Err(unsupported(
                        "SEG with several frames of a segment in one place",
                        "save one for each moment",
                    ));
                }
            }
        }
        let mut parts =
            parts.into_iter().map(|(owner, sections)| (owner, sections.into_iter().collect::<Vec<_>>()));
        let is_flat = self.planes.is_none();
        let placed = move |sweep| match &grid {
            _ if is_flat => ops::slice(sweep, Axis::all(SPACE_AXES).last().expect("there are three"), 0),
            Some(grid) => onto(sweep, grid),
            None => Ok(sweep),
        };
        if let Meaning::Label(_) = meaning {
            let sections = parts.next().map(|(_, sections)| sections).unwrap_or_default();
            let field = sweep_of(sections, limits).framed(Some(frame.clone())).hold()?;
            warn_of_empty(frame.labels(), &field.labels()?, options);
            return placed(field.sweep()).map(Content::Field);
        }
        let objects = parts.filter_map(|(owner, sections)| {
            object_of(self.segments[&owner].label, sections, limits).transpose()
        });
        let scene = scene_of(frame, objects.collect::<Result<_>>()?, is_wanted, options);
        Ok(Content::Scene(scene.finished_by(move |sweep, _| placed(sweep))))
    }
}

/// The planes at the step of a grid. A position that was rounded moves to the grid's own.
fn stack_on(grid: &Frame, planes: &Planes) -> Option<Stack> {
    let matrix = Affine::LPS.after(&grid.placement()?.in_millimetres());
    let to_indices = matrix.inverse()?;
    let exact = |&position: &Vector| {
        let indices = to_indices.apply(position);
        let is_near = indices.iter().all(|index| (index - index.round()).abs() <= SLACK);
        if is_near { matrix.apply(indices.map(f64::round)) } else { position }
    };
    let slant = |axis: &usize| dot(unit(matrix.column(*axis)), planes.plane.normal()).abs();
    let across = (0..SPACE_AXES).max_by(|a, b| slant(a).total_cmp(&slant(b)))?;
    Planes::new(planes.plane, planes.positions.iter().map(exact).collect()).stacked_by(matrix.column(across))
}

/// The same on the grid of an uneven series, if each plane lies on a real slice.
fn on_real_slices(grid: &Frame, planes: &Planes) -> Option<(Frame, Vec<Range<i32>>)> {
    grid.real_slices.as_ref()?;
    let slices = Slices::along(2, grid);
    let matrix = Affine::LPS.after(&grid.placement()?.in_millimetres());
    let to_indices = matrix.inverse()?;
    // Each plane stands in for the first and the last slice that it fills.
    let mut ends = Vec::new();
    for &position in &planes.positions {
        let [x, y, z] = to_indices.apply(position);
        let (number, _) = Some(slices.nearest(z)).filter(|(_, height)| (z - height).abs() <= SLACK)?;
        let Range { start, end } = slices.filled_by(number);
        ends.extend([start, end - 1].map(|z| matrix.apply([x, y, z.into()])));
    }
    let Stack { frame, slices } = stack_on(grid, &Planes::new(planes.plane, ends))?;
    Some((frame, slices.as_chunks().0.iter().map(|&[a, b]| a.min(b)..a.max(b) + 1).collect()))
}

impl Meaning {
    /// A label, or for the frames of one segment 0 or 1.
    fn value_of(self, sample: u16, threshold: Option<f64>) -> i64 {
        match (self, threshold) {
            (Self::Bit, _) => (sample != 0).into(),
            (Self::Fraction(full), None) => (sample > full / 2).into(),
            (Self::Fraction(full), Some(level)) => (f64::from(sample) / f64::from(full) >= level).into(),
            (Self::Label(background), _) if sample == background => 0,
            (Self::Label(_), _) => sample.into(),
        }
    }
}

/// An entry for each segment that is described, and for any other that has a frame.
fn segments_of(
    header: &Item,
    meaning: Meaning,
    owners: &[u16],
    options: &ReadOptions,
) -> Result<BTreeMap<u16, LabelEntry>> {
    let mut segments = BTreeMap::new();
    for segment in header.items(tags::SEGMENTS) {
        let number = segment.short(tags::SEGMENT_NUMBER)?;
        let name = LabelEntry::real_name(number.into(), segment.name(tags::SEGMENT_NAME, header));
        let colour = segment.shorts(tags::SEGMENT_COLOUR).map(colour::to_rgb);
        segments.insert(number, LabelEntry { name, colour, ..LabelEntry::new(number.into()) });
    }
    if let Meaning::Label(background) = meaning {
        segments.remove(&background);
        if segments.remove(&0).is_some() {
            options.warn(Warning::Assumed(format!(
                "its segment 0 reads as background, like its padding value {background}"
            )));
        }
        return Ok(segments);
    }
    for &number in owners {
        segments.entry(number).or_insert_with(|| LabelEntry::new(number.into()));
    }
    let highest = segments.keys().last().map_or(0, |&number| number.into());
    segments.entry(0).and_modify(|entry| entry.label = label_of_zero(highest, options));
    Ok(segments)
}

/// The same cells and layers on a grid that they align with.
fn onto(sweep: Sweep, grid: &Frame) -> Result<Sweep> {
    let layers = sweep.frame().and_then(|frame| frame.shape().get(SPACE_AXES).copied());
    let grid = match layers {
        Some(count) => grid.clone().extended(AxisKind::Layer, count.into())?,
        None => grid.clone(),
    };
    let labels = sweep.table();
    Ok(ops::align(sweep, &grid)?.0.framed(Some(grid.with_labels(labels))))
}
