//! A field kept in memory, to be swept any number of times.
//!
//! Sections are quickest to replay whole, and a curved shape has about as many changes as vertices. But a
//! scene of long bars repeats nearly every section, so there the vertices are kept instead. Either way the
//! memory is within a constant factor of the vertex list.

use std::sync::Arc;

use crate::field::tree::{Change, Tree, span_of};
use crate::field::vertices::differences::Differences;
use crate::field::{Bounds, Frame, LabelTable, Step, Sweep, Tier, ValueRange, sweep_axis};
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
        let mut values = ValueRange::of([]);
        self.steps_shown_to(|part| values.include(part)).try_for_each(|step| holder.keep(step?))?;
        Ok(Field { values, ..holder.finish() })
    }

    /// Runs the sweep to its end and gives the same field from memory, so that no error of its input can come
    /// later. Unlike [`hold`](Self::hold), it makes no sections of a field that comes as vertices.
    pub fn buffered(mut self) -> Result<Self> {
        if !self.has_vertices() {
            return Ok(self.hold()?.sweep());
        }
        let mut holder = Holder::new(self.dimensions(), self.frame.clone(), self.limits);
        let values = self.values;
        // Keeping a step is no work that another thread could run ahead of.
        self.take_lead();
        self.steps().try_for_each(|step| holder.keep(step?))?;
        Ok(Field { values, ..holder.finish() }.last_sweep())
    }
}

impl Field {
    /// A fresh sweep of the field.
    pub fn sweep(&self) -> Sweep {
        let kept = self.tiers.clone();
        self.sweep_of((0..kept.len()).map(move |index| kept[index].clone()))
    }

    /// The same for the last use of a field. Once that is dropped, each section is freed as it passes, and
    /// what is made of it needs no fresh memory.
    pub(crate) fn last_sweep(&self) -> Sweep {
        let steps: Vec<Step> = self.tiers.to_vec();
        self.sweep_of(steps.into_iter())
    }

    fn sweep_of(&self, steps: impl Iterator<Item = Step> + Send + 'static) -> Sweep {
        let mut sweep = Sweep::from_steps(self.dimensions, self.limits, steps.map(Ok));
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
        self.tiers.len() * size_of::<Tree>() + self.len() * size_of::<Change>()
    }

    /// How many vertices or changes are held.
    pub(crate) fn len(&self) -> usize {
        self.tiers.iter().map(Step::len).sum()
    }

    /// Whether it is background everywhere.
    pub fn is_empty(&self) -> bool {
        (self.values.low, self.values.high) == (0, 0)
    }

    /// The smallest box around the cells that are not background, if there are any.
    pub fn bounds(&self) -> Result<Option<Bounds>> {
        if self.sweep().may_be_bars() {
            return Ok(self.sweep().cover()?.bounds);
        }
        let mut bounds: Option<Bounds> = None;
        self.sweep().for_each_row(|extent, row| {
            let mut extent = *extent;
            extent.set(0, span_of(row));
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
        let note = |part: &Tree| labels.extend(part.changes().iter().map(|change| change.value));
        self.sweep().steps_shown_to(note).try_for_each(|step| step.map(drop))?;
        labels.remove(&0);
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
    /// The section reached, unless the last step came as vertices.
    last: Option<Arc<Tree>>,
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
            last: Some(Tree::empty(axis).into()),
            held: 0,
            allowance: FREE_CHANGES.min(usize::try_from(limits.max_vertices / 4).unwrap_or(usize::MAX)),
        }
    }

    pub fn push(&mut self, tier: Tier) -> Result<()> {
        self.field.values.include(&tier.section);
        self.keep(Step::Section(tier))
    }

    /// Leaves the range of the values to the caller.
    fn keep(&mut self, step: Step) -> Result<()> {
        let last = self.last.take();
        if let Step::Section(tier) = &step {
            self.last = Some(tier.section.clone());
        }
        let kept = match (step, last) {
            (Step::Section(tier), Some(last)) if tier.section == last => return Ok(()),
            (Step::Section(tier), Some(last)) => self.smaller_form(tier, &last)?,
            (step, _) => step,
        };
        self.held += kept.len();
        self.tiers.push(kept);
        self.field.limits.check_vertices(self.held)
    }

    fn smaller_form(&mut self, tier: Tier, last: &Tree) -> Result<Step> {
        let changes = tier.section.len();
        if changes > self.allowance {
            let vertices = self.differences.vertices_between(last, &tier.section)?;
            if vertices.len() * WASTEFUL < changes {
                return Ok(Step::Vertices(tier.start, vertices.into()));
            }
            self.allowance += TRUST * changes;
        }
        self.allowance -= changes;
        Ok(Step::Section(tier))
    }

    /// How many vertices or changes are held.
    pub fn len(&self) -> usize {
        self.held
    }

    pub fn finish(self) -> Field {
        Field { tiers: self.tiers.into(), ..self.field }
    }
}
