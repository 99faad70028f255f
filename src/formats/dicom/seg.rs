//! A segmentation: frames of bits or fractions that each belong to one segment, or frames of labels. Empty
//! ones may be left out.

use std::collections::BTreeMap;

use super::geometry::{self, Planes, Stack, Stated};
use super::item::{Item, invalid};
use super::parser::Parser;
use super::pixels::Pixels;
use super::{
    check_reference, colour, label_of_zero, object_of, scene_of, sweep_of, tags, unsupported, warn_of_empty,
};
use crate::field::tree::Tree;
use crate::field::vectors::{dot, unit};
use crate::field::{Affine, SPACE_AXES};
use crate::formats::ReadOptions;
use crate::formats::body::Body;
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
            (Some(_), Some(grid)) => grid.clone(),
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
        let on_grid = grid.and_then(Frame::placement).and_then(|placement| {
            let matrix = Affine::LPS.after(&placement.in_millimetres());
            let slant = |axis: &usize| dot(unit(matrix.column(*axis)), planes.plane.normal()).abs();
            planes.stacked_by(matrix.column((0..SPACE_AXES).max_by(|a, b| slant(a).total_cmp(&slant(b)))?))
        });
        let least_gap = planes.gaps().min_by(f64::total_cmp).or(self.thickness).unwrap_or(1.0);
        let own =
            || self.step.into_iter().chain([least_gap]).find_map(|distance| planes.stacked_at(distance));
        on_grid.or_else(own).ok_or_else(|| planes.uneven("give it the grid of the scan that it belongs to"))
    }

    pub(super) fn read(
        self,
        grid: Option<Frame>,
        is_wanted: &dyn Fn(i64) -> bool,
        options: &ReadOptions,
    ) -> Result<Body> {
        check_reference(self.reference.as_slice(), options);
        let Stack { frame, slices } = self.stack(grid.as_ref())?;
        let frame = frame.with_labels(self.table());
        let limits = options.limits;
        let meaning = self.meaning;
        let level = options.threshold;
        let sections =
            self.pixels.sections(slices.len(), limits, |sample| meaning.value_of(sample, level))?;

        let mut parts = BTreeMap::<u16, BTreeMap<i32, Tree>>::new();
        for ((owner, z), section) in self.owners.into_iter().zip(slices).zip(sections) {
            if parts.entry(owner).or_default().insert(z, section).is_some() {
                return Err(unsupported(
                    "SEG with several frames of a segment in one place",
                    "save one for each moment",
                ));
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
            return Ok(placed(field.sweep())?.into());
        }
        let objects = parts.filter_map(|(owner, sections)| {
            object_of(self.segments[&owner].label, sections, limits).transpose()
        });
        let scene = scene_of(frame, objects.collect::<Result<_>>()?, is_wanted, options);
        Ok(Body::Scene(scene.finished_by(move |sweep, _| placed(sweep))))
    }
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
    let grid = layers
        .into_iter()
        .try_fold(grid.clone(), |grid, count| grid.extended(AxisKind::Layer, count.into()))?;
    let labels = sweep.table();
    Ok(ops::align(sweep, &grid)?.0.framed(Some(grid.with_labels(labels))))
}
