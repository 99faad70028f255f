//! A field as a stream of sections.

pub(crate) mod batches;
pub(crate) mod cast;
pub(crate) mod cell_by_cell;
pub(crate) mod checks;
pub(crate) mod cover;
pub(crate) mod held;
pub(crate) mod ordered;
pub(super) mod rows;
pub(crate) mod sections;
pub(crate) mod steps;
pub(crate) mod stops;
mod tier;
pub(crate) mod value_range;
mod watch;

use std::fmt;
use std::sync::Arc;

use steps::{Reached, Step, Steps};
pub(crate) use tier::{Slab, Tier, Tiers};

use super::tree::merge::mapped;
use super::tree::{Builder, Change, Tree};
use super::{AxisKind, BEYOND, Bounds, Frame, LabelTable, ValueRange, sweep_axis};
use crate::base::parallel;
use crate::{Error, Limits, Result};

enum Stream {
    Sections(Tiers),
    Steps {
        steps: Steps,
        /// Whether they are to be made, and summed into sections, on another thread.
        runs_ahead: bool,
    },
}

/// A field that is read once, section by section along its last axis.
///
/// Readers make sweeps, operations turn sweeps into sweeps, and writers use them up, so a chain of them holds
/// only a few sections at a time. Nothing is computed until then, and an error in the input shows where the
/// sweep is used up. To use a field twice, [`hold`](Self::hold) it.
pub struct Sweep {
    dimensions: usize,
    /// It may be [shapeless](Frame::shapeless).
    pub(crate) frame: Option<Frame>,
    pub(crate) limits: Limits,
    pub(crate) values: ValueRange,
    stream: Stream,
}

impl Sweep {
    /// A sweep with no frame. The tiers' starts must rise.
    pub(crate) fn new(
        dimensions: usize,
        limits: Limits,
        tiers: impl Iterator<Item = Result<Tier>> + Send + 'static,
    ) -> Self {
        let stream = Stream::Sections(canonical(dimensions, Box::new(tiers)));
        Self { dimensions, frame: None, limits, values: ValueRange::ANY, stream }
    }

    /// A sweep with no frame, of a field that comes as vertices, at least in part. The steps' starts must
    /// rise.
    pub(crate) fn from_steps(
        dimensions: usize,
        limits: Limits,
        steps: impl Iterator<Item = Result<Step>> + Send + 'static,
    ) -> Self {
        let stream = Stream::Steps { steps: until_error(Box::new(steps)), runs_ahead: false };
        Self { dimensions, frame: None, limits, values: ValueRange::ANY, stream }
    }

    /// A field with no cells and no frame.
    pub(crate) fn empty(dimensions: usize, limits: Limits) -> Self {
        Self::new(dimensions, limits, std::iter::empty()).valued(ValueRange::of([]))
    }

    /// The field that has `value` in a box, and background elsewhere.
    pub fn from_box(bounds: &Bounds, value: i64) -> Self {
        let limits = Limits::default();
        let top = sweep_axis(bounds.dimensions());
        let sections = [Tree::of_box(bounds, top, value), Ok(Tree::empty(top))];
        let tiers =
            [bounds.min[top], bounds.max[top]].into_iter().zip(sections).filter_map(|(at, section)| {
                i32::try_from(at).ok().map(|at| section.map(|section| Tier::new(at, section)))
            });
        Self::new(bounds.dimensions(), limits, tiers).valued(ValueRange::within(value.min(0), value.max(0)))
    }

    /// The number of axes.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The bounds on the work that follows.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// The shape, and what else the source said besides its cells.
    pub fn frame(&self) -> Option<&Frame> {
        self.frame.as_ref().and_then(Frame::shaped)
    }

    /// All that it has of a frame, which is shapeless if it has none.
    pub(crate) fn any_frame(&self) -> Result<Frame> {
        self.frame.clone().map_or_else(|| Frame::shapeless(self.dimensions), Ok)
    }

    /// What each axis stands for.
    pub fn kinds(&self) -> Vec<AxisKind> {
        self.frame.as_ref().map_or_else(|| AxisKind::usual(self.dimensions), Frame::kinds)
    }

    /// The names and colours of the labels, `nodata` among them. A field can have these without a frame.
    pub fn names(&self) -> LabelTable {
        self.frame.as_ref().map(Frame::names).unwrap_or_default()
    }

    pub(crate) fn has_layers(&self) -> bool {
        self.frame.as_ref().and_then(Frame::layer_axis).is_some()
    }

    pub(crate) fn table(&self) -> LabelTable {
        self.frame.as_ref().map(|frame| frame.labels.clone()).unwrap_or_default()
    }

    /// The same field with this table of labels.
    pub fn with_labels(mut self, labels: LabelTable) -> Self {
        if self.frame.is_none() && !labels.is_empty() {
            self.frame = Frame::shapeless(self.dimensions).ok();
        }
        Self { frame: self.frame.map(|frame| frame.with_labels(labels)), ..self }
    }

    /// The same cells in this frame.
    pub fn with_frame(self, frame: Frame) -> Result<Self> {
        let needed = frame.shape().len();
        let found = self.dimensions;
        if needed != found {
            return Err(Error::Dimensions { work: "that grid", needed, found });
        }
        Ok(self.framed(Some(frame)))
    }

    /// The same field, with other limits on the work that follows.
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// The same field, whose errors name it: see [`Error::Input`].
    pub fn named(self, name: &str) -> Self {
        let name = name.to_owned();
        let stream = match self.stream {
            Stream::Sections(tiers) => Stream::Sections(named(tiers, name)),
            Stream::Steps { steps, runs_ahead } => Stream::Steps { steps: named(steps, name), runs_ahead },
        };
        Self { stream, ..self }
    }

    /// The same field, computed on another thread a little ahead of its use, if the limits allow one.
    pub fn in_background(self) -> Self {
        if self.limits.threads <= 1 {
            return self;
        }
        let stream = match self.stream {
            Stream::Sections(tiers) => Stream::Sections(ahead(tiers, |tier| tier.section.len())),
            Stream::Steps { steps, .. } => Stream::Steps { steps, runs_ahead: true },
        };
        Self { stream, ..self }
    }

    pub(crate) fn framed(self, frame: Option<Frame>) -> Self {
        Self { frame, ..self }
    }

    pub(crate) fn valued(self, values: ValueRange) -> Self {
        let stream = match self.stream {
            Stream::Sections(tiers) => Stream::Sections(checks::value_range(values, tiers)),
            steps => steps,
        };
        Self { values, stream, ..self }
    }

    pub(crate) fn require_dimensions(&self, needed: usize, work: &'static str) -> Result<()> {
        let found = self.dimensions;
        if found == needed { Ok(()) } else { Err(Error::Dimensions { work, needed, found }) }
    }

    /// The tiers: their starts rise, each differs from the one before, and an error is the last item.
    pub(crate) fn tiers(self) -> Tiers {
        let (steps, runs_ahead) = match self.stream {
            Stream::Sections(tiers) => return tiers,
            Stream::Steps { steps, runs_ahead } => (steps, runs_ahead),
        };
        let mut reached = Reached::new(sweep_axis(self.dimensions), self.limits);
        let tiers = canonical(self.dimensions, Box::new(steps.map(move |step| reached.tier_after(&step?))));
        checks::value_range(
            self.values,
            if runs_ahead { ahead(tiers, |tier| tier.section.len()) } else { tiers },
        )
    }

    /// Whether it comes as vertices, so that work which needs no sections should take its
    /// [steps](Self::steps).
    pub(crate) fn has_vertices(&self) -> bool {
        matches!(self.stream, Stream::Steps { .. })
    }

    /// Whether its rows may be far wider than their changes, so that work [cell by cell](Self::cell_by_cell) may
    /// have to spare them.
    pub(crate) fn may_be_bars(&self) -> bool {
        self.dimensions > 1 && self.has_vertices()
    }

    /// Whether its steps were to be made on another thread. That is then the caller's to do.
    fn take_lead(&mut self) -> bool {
        match &mut self.stream {
            Stream::Sections(_) => false,
            Stream::Steps { runs_ahead, .. } => std::mem::take(runs_ahead),
        }
    }

    /// The field as it comes.
    pub(crate) fn steps(self) -> Steps {
        match self.stream {
            Stream::Sections(tiers) => Box::new(tiers.map(|tier| tier.map(Step::Section))),
            Stream::Steps { steps, runs_ahead: true } => ahead(steps, Step::len),
            Stream::Steps { steps, runs_ahead: false } => steps,
        }
    }

    /// A field in the same frame, with the same values, whose steps are made from this one. They must all be
    /// sections, unless it comes as vertices.
    fn adapt_steps(mut self, adapt: impl FnOnce(Self) -> Steps) -> Self {
        let dimensions = self.dimensions;
        let limits = self.limits;
        let values = self.values;
        let frame = self.frame.take();
        let has_vertices = self.has_vertices();
        let runs_ahead = self.take_lead();
        let mut adapted = Self::from_steps(dimensions, limits, adapt(self));
        if !has_vertices {
            adapted = Self::new(dimensions, limits, adapted.tiers());
        } else if runs_ahead {
            adapted = adapted.in_background();
        }
        adapted.framed(frame).valued(values)
    }

    /// A field in the same frame, with the same values, whose steps are `map` of this one's.
    pub(crate) fn map_steps(self, mut map: impl FnMut(Step) -> Result<Step> + Send + 'static) -> Self {
        self.adapt_steps(|sweep| Box::new(sweep.steps().map(move |step| map(step?))))
    }

    /// A field in the same frame, with some of the same values, made from this one's tiers.
    pub(crate) fn adapt<I>(mut self, adapt: impl FnOnce(Tiers) -> I) -> Self
    where
        I: Iterator<Item = Result<Tier>> + Send + 'static,
    {
        let frame = self.frame.take();
        let values = self.values.loosened();
        Self { frame, values, ..Self::new(self.dimensions, self.limits, adapt(self.tiers())) }
    }

    /// A field in the same frame, whose sections are `map` of this one's.
    pub(crate) fn map_sections(self, mut map: impl FnMut(&Tree) -> Result<Tree> + Send + 'static) -> Self {
        self.adapt(|tiers| tiers.map(move |tier| tier.and_then(|l| Ok(Tier::new(l.start, map(&l.section)?)))))
            .valued(ValueRange::ANY)
    }

    /// The field whose labels are `rule` of this one's. Background stays background.
    pub(crate) fn map_labels(mut self, mut rule: impl FnMut(i64) -> i64 + Send + 'static) -> Self {
        let frame = self.frame.take();
        let mut rule = move |value| if value == 0 { 0 } else { rule(value) };
        Self::cell_by_cell(vec![self], move |only, limits| mapped(&only[0], limits, &mut rule).map(Arc::new))
            .framed(frame)
    }

    /// The same field, but an error where it proves to have no end.
    pub(crate) fn finite(self) -> Self {
        let values = self.values;
        let mut open = false;
        let checked = self.adapt(|mut tiers| {
            std::iter::from_fn(move || match tiers.next() {
                Some(Ok(tier)) if !tier.section.root().has_end() => Some(Err(Error::Unbounded)),
                Some(Ok(tier)) => {
                    open = !tier.section.is_empty();
                    Some(Ok(tier))
                }
                None if open => Some(Err(Error::Unbounded)),
                other => other,
            })
        });
        Self { values, ..checked }
    }

    /// The sections that are not empty, each with its whole stretch.
    pub(crate) fn slabs(self) -> impl Iterator<Item = Result<Slab>> + Send {
        let mut tiers = self.tiers().peekable();
        std::iter::from_fn(move || {
            let tier = match tiers.find(|tier| !tier.as_ref().is_ok_and(|tier| tier.section.is_empty()))? {
                Ok(tier) => tier,
                Err(error) => return Some(Err(error)),
            };
            let end = match tiers.peek() {
                Some(Ok(next)) => next.start.into(),
                Some(Err(_)) => return tiers.next()?.err().map(Err),
                None => BEYOND,
            };
            Some(Ok(Slab { range: tier.start.into()..end, section: tier.section }))
        })
    }

    /// Visits the rows that are not empty in scan order, each with its extent on every axis but x.
    pub(crate) fn for_each_row(self, mut visit: impl FnMut(&Bounds, &[Change])) -> Result<()> {
        let dimensions = self.dimensions;
        self.slabs().try_for_each(|slab| slab.map(|slab| slab.for_each_row(dimensions, &mut visit)))
    }

    /// All tiers as one tree, whose last axis is the sweep's.
    pub(crate) fn into_tree(self) -> Result<Tree> {
        let axis = sweep_axis(self.dimensions);
        Builder::build(axis + 1, self.limits, |out| {
            self.tiers().try_for_each(|tier| {
                let tier = tier?;
                out.copy(tier.section.root())?;
                out.close_stretch(axis, tier.start)
            })
        })
    }
}

type Items<T> = Box<dyn Iterator<Item = Result<T>> + Send>;

fn named<T: 'static>(items: Items<T>, name: String) -> Items<T> {
    Box::new(items.map(move |item| item.map_err(|error| error.in_input(&name))))
}

fn ahead<T: Send + 'static>(items: Items<T>, changes_of: fn(&T) -> usize) -> Items<T> {
    /// Allocating a tier and handing it over costs about as much as making so many changes.
    const TIER_CHANGES: usize = 64;
    /// So many changes are worth waking a thread for.
    const BATCH_CHANGES: usize = 1 << 15;
    let weight = move |item: &Result<T>| item.as_ref().map_or(0, |item| changes_of(item) + TIER_CHANGES);
    Box::new(parallel::ahead(items, weight, BATCH_CHANGES))
}

impl fmt::Debug for Sweep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sweep").field("dimensions", &self.dimensions).field("frame", &self.frame).finish()
    }
}

fn until_error(steps: Steps) -> Steps {
    let sound =
        steps.scan(false, |has_failed, step| (!std::mem::replace(has_failed, step.is_err())).then_some(step));
    Box::new(sound.fuse())
}

/// Drops the tiers that change nothing, and everything after an error.
fn canonical(dimensions: usize, mut tiers: Tiers) -> Tiers {
    let mut last = Some(Arc::new(Tree::empty(sweep_axis(dimensions))));
    let changing = std::iter::from_fn(move || {
        let before = last.take()?;
        let tier = tiers.find(|tier| !tier.as_ref().is_ok_and(|tier| tier.section == before))?;
        last = tier.as_ref().ok().map(|tier| tier.section.clone());
        Some(tier)
    });
    checks::canonical_form(dimensions, Box::new(changing))
}
