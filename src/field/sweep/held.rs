//! A field kept in memory, to be swept any number of times.
//!
//! Sections are quickest to replay whole, and a curved shape has about as many changes as vertices. But a
//! scene of long bars repeats nearly every section, so there the vertices are kept instead. Either way the
//! memory is within a constant factor of the vertex list.

use std::sync::Arc;

use crate::field::tree::{Change, Tree};
use crate::field::vertices::differences::Differences;
use crate::field::{
    BEYOND, Bounds, Frame, LabelTable, Step, Stop, Sweep, Tier, ValueRange, stops, sweep_axis,
};
use crate::{Error, Limits, Result};

/// So many changes are kept whole without asking.
const FREE_CHANGES: usize = 1 << 20;
/// A section is kept whole unless it has this many times more changes than vertices.
const WASTEFUL: usize = 4;
/// A section that proves worth keeping whole vouches for this many more of its size.
const TRUST: usize = 16;

/// A field in memory, with its frame. Clones share the cells.
#[derive(Clone, Debug)]
pub struct Field {
    dimensions: usize,
    frame: Option<Frame>,
    limits: Limits,
    values: ValueRange,
    tiers: Arc<[Step]>,
}

impl Sweep {
    /// Runs the sweep to its end and keeps the field.
    pub fn hold(self) -> Result<Field> {
        let mut holder = Holder::new(self.dimensions(), self.frame.clone(), self.limits);
        for stop in stops(vec![self]) {
            let Stop { start, mut before, mut after, is_whole } = stop?;
            holder.last = before.remove(0);
            holder.keep(Tier { start, section: after.remove(0) }, is_whole)?;
        }
        Ok(holder.finish())
    }

    /// Runs the sweep to its end and gives the same field from memory, so that no error of its input can come
    /// later. Unlike [`hold`](Self::hold), it makes no sections of a field that comes as vertices.
    pub fn buffered(mut self) -> Result<Self> {
        if !self.has_vertices() {
            return Ok(self.hold()?.sweep());
        }
        let dimensions = self.dimensions();
        let limits = self.limits;
        let values = self.values;
        let frame = self.frame.take();
        let mut held = 0;
        let counted = self.steps().map(|step| {
            let step = step?;
            held += step.len();
            limits.check_vertices(held).map(|()| step)
        });
        let steps: Vec<Step> = counted.collect::<Result<_>>()?;
        Ok(Self::from_steps(dimensions, limits, steps.into_iter().map(Ok)).framed(frame).valued(values))
    }
}

impl Field {
    /// A fresh sweep of the field.
    pub fn sweep(&self) -> Sweep {
        let kept = self.tiers.clone();
        let steps = (0..kept.len()).map(move |index| Ok(kept[index].clone()));
        let mut sweep = Sweep::from_steps(self.dimensions, self.limits, steps);
        if self.tiers.iter().all(|step| matches!(step, Step::Section(_))) {
            sweep = Sweep::new(self.dimensions, self.limits, sweep.tiers());
        }
        sweep.framed(self.frame.clone()).valued(self.values)
    }

    /// The number of axes.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The shape, and what else the source said besides its cells.
    pub fn frame(&self) -> Option<&Frame> {
        self.frame.as_ref().and_then(Frame::shaped)
    }

    pub(crate) fn framed(self, frame: Frame) -> Self {
        Self { frame: Some(frame), ..self }
    }

    /// The same field, whose sweeps have other limits.
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    pub(crate) fn with_labels(self, labels: LabelTable) -> Self {
        Self { frame: self.sweep().with_labels(labels).frame, ..self }
    }

    /// About how many bytes its cells take.
    pub fn size_in_memory(&self) -> usize {
        self.tiers.iter().map(|step| size_of::<Tree>() + step.len() * size_of::<Change>()).sum()
    }

    /// Whether it is background everywhere.
    pub fn is_empty(&self) -> bool {
        (self.values.low, self.values.high) == (0, 0)
    }

    /// The smallest box around the cells that are not background, if there are any.
    pub fn bounds(&self) -> Result<Option<Bounds>> {
        if self.sweep().may_be_bars() {
            return Ok(self.sweep().cover()?.0);
        }
        let mut bounds: Option<Bounds> = None;
        self.sweep().for_each_row(|extent, row| {
            let mut extent = *extent;
            let last = row[row.len() - 1];
            extent.set(0, row[0].x.into()..if last.value == 0 { last.x.into() } else { BEYOND });
            bounds.get_or_insert(extent).include(&extent);
        })?;
        Ok(bounds)
    }

    /// The bounds, which must have an end.
    pub(crate) fn finite_bounds(&self) -> Result<Option<Bounds>> {
        let bounds = self.bounds()?;
        if bounds.is_some_and(|bounds| !bounds.is_finite()) { Err(Error::Unbounded) } else { Ok(bounds) }
    }

    /// The labels in use, rising.
    pub fn labels(&self) -> Result<Vec<i64>> {
        if (self.values.low, self.values.high) == (0, 1) {
            return Ok(vec![1]);
        }
        let mut labels = foldhash::HashSet::default();
        for stop in stops(vec![self.sweep()]) {
            labels.extend(
                stop?.after[0].changes().iter().map(|change| change.value).filter(|&value| value != 0),
            );
        }
        let mut labels: Vec<i64> = labels.into_iter().collect();
        labels.sort_unstable();
        Ok(labels)
    }
}

/// Makes a [`Field`] from tiers as they come.
pub(crate) struct Holder {
    field: Field,
    tiers: Vec<Step>,
    differences: Differences,
    last: Arc<Tree>,
    held: usize,
    allowance: usize,
}

impl Holder {
    pub fn new(dimensions: usize, frame: Option<Frame>, limits: Limits) -> Self {
        let axis = sweep_axis(dimensions);
        let values = ValueRange::of([]);
        Self {
            field: Field { dimensions, frame, limits, values, tiers: Arc::new([]) },
            tiers: Vec::new(),
            differences: Differences::new(axis, limits),
            last: Arc::new(Tree::empty(axis)),
            held: 0,
            allowance: FREE_CHANGES.min(usize::try_from(limits.max_vertices / 4).unwrap_or(usize::MAX)),
        }
    }

    pub fn push(&mut self, tier: Tier) -> Result<()> {
        self.keep(tier, true)
    }

    /// The section may be only a part, if the last one is the same part.
    fn keep(&mut self, Tier { start, section }: Tier, is_whole: bool) -> Result<()> {
        if section == self.last {
            return Ok(());
        }
        let ValueRange { low, high, .. } = self.field.values;
        self.field.values =
            ValueRange::of(section.changes().iter().map(|change| change.value).chain([low, high]));

        let mut kept = Step::Section(Tier { start, section: section.clone() });
        if !is_whole || section.len() > self.allowance {
            let vertices = self.differences.vertices_between(&self.last, &section)?;
            if !is_whole || vertices.len() * WASTEFUL < section.len() {
                kept = Step::Vertices(start, Arc::new(vertices));
            } else {
                self.allowance += TRUST * section.len();
            }
        }
        if matches!(kept, Step::Section(_)) {
            self.allowance -= kept.len();
        }
        self.held += kept.len();
        self.tiers.push(kept);
        self.last = section;
        self.field.limits.check_vertices(self.held)
    }

    /// How many vertices or changes are held.
    pub fn len(&self) -> usize {
        self.held
    }

    pub fn finish(self) -> Field {
        Field { tiers: self.tiers.into(), ..self.field }
    }
}
