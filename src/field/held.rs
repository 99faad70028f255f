//! A field kept in memory, to be swept any number of times.
//!
//! Sections are quickest to replay whole, and a curved shape has about as many changes as vertices. But a
//! scene of long bars repeats nearly every section, so there the vertices are kept instead. Either way the
//! memory is within a constant factor of the vertex list.

use std::sync::Arc;

use super::differences::{Differ, Summer};
use super::tree::Tree;
use super::{Bounds, Frame, LabelTable, Layer, Sweep, ValueRange, sweep_axis};
use crate::{Error, Limits, Result};

/// So many changes are kept whole without asking.
const FREE_CHANGES: usize = 1 << 20;
/// A section is kept whole unless it has this many times more changes than vertices.
const WASTEFUL: usize = 4;
/// A section that proves worth keeping whole vouches for this many more of its size.
const TRUST: usize = 16;

#[derive(Debug)]
enum Kept {
    Section(Arc<Tree>),
    Vertices(Tree),
}

/// A field in memory, with its frame. Clones share the cells.
#[derive(Clone, Debug)]
pub struct Field {
    dimensions: usize,
    frame: Option<Frame>,
    limits: Limits,
    values: ValueRange,
    layers: Arc<[(i32, Kept)]>,
}

impl Sweep {
    /// Runs the sweep to its end and keeps the field.
    pub fn hold(self) -> Result<Field> {
        let mut holder = Holder::new(self.dimensions(), self.frame.clone(), self.limits);
        self.layers().try_for_each(|layer| holder.push(layer?))?;
        Ok(holder.finish())
    }
}

impl Field {
    /// A fresh sweep of the field.
    pub fn sweep(&self) -> Sweep {
        let (kept, axis) = (self.layers.clone(), sweep_axis(self.dimensions));
        let (mut summer, mut section) = (Summer::new(axis, self.limits), Arc::new(Tree::empty(axis)));
        let layers = (0..kept.len()).map(move |index| {
            let (start, kept) = &kept[index];
            section = match kept {
                Kept::Section(whole) => whole.clone(),
                Kept::Vertices(vertices) => Arc::new(summer.section_after(&section, vertices)?),
            };
            Ok(Layer { start: *start, section: section.clone() })
        });
        Sweep::new(self.dimensions, self.limits, layers).framed(self.frame.clone()).valued(self.values)
    }

    /// The number of axes.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The shape, and what else the source said besides its cells.
    pub fn frame(&self) -> Option<&Frame> {
        self.frame.as_ref().and_then(Frame::shaped)
    }

    pub(crate) fn with_labels(self, labels: LabelTable) -> Self {
        Self { frame: self.sweep().with_labels(labels).frame, ..self }
    }

    /// Whether it is background everywhere.
    pub fn is_empty(&self) -> bool {
        (self.values.low, self.values.high) == (0, 0)
    }

    /// The smallest box around the cells that are not background, if there are any.
    pub fn bounds(&self) -> Result<Option<Bounds>> {
        let mut bounds: Option<Bounds> = None;
        self.sweep().for_each_row(|extent, row| {
            let (mut extent, last) = (*extent, row[row.len() - 1]);
            extent.set(0, row[0].x.into()..if last.value == 0 { last.x.into() } else { super::BEYOND });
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
        let mut labels = foldhash::HashSet::default();
        for layer in self.sweep().layers() {
            labels.extend(
                layer?.section.changes().iter().map(|change| change.value).filter(|&value| value != 0),
            );
        }
        let mut labels: Vec<i64> = labels.into_iter().collect();
        labels.sort_unstable();
        Ok(labels)
    }
}

/// Makes a [`Field`] from layers as they come.
pub(crate) struct Holder {
    field: Field,
    layers: Vec<(i32, Kept)>,
    differ: Differ,
    last: Arc<Tree>,
    held: usize,
    allowance: usize,
}

impl Holder {
    pub fn new(dimensions: usize, frame: Option<Frame>, limits: Limits) -> Self {
        let (axis, values) = (sweep_axis(dimensions), ValueRange::of([]));
        Self {
            field: Field { dimensions, frame, limits, values, layers: Arc::new([]) },
            layers: Vec::new(),
            differ: Differ::new(axis, limits),
            last: Arc::new(Tree::empty(axis)),
            held: 0,
            allowance: FREE_CHANGES.min(usize::try_from(limits.max_vertices / 4).unwrap_or(usize::MAX)),
        }
    }

    pub fn push(&mut self, Layer { start, section }: Layer) -> Result<()> {
        let ValueRange { low, high, .. } = self.field.values;
        self.field.values =
            ValueRange::of(section.changes().iter().map(|change| change.value).chain([low, high]));

        let mut kept = Kept::Section(section.clone());
        if section.len() > self.allowance {
            let vertices = self.differ.vertices_between(&self.last, &section)?;
            if vertices.len() * WASTEFUL < section.len() {
                kept = Kept::Vertices(vertices);
            } else {
                self.allowance += TRUST * section.len();
            }
        }
        self.held += match &kept {
            Kept::Section(section) => {
                self.allowance -= section.len();
                section.len()
            }
            Kept::Vertices(vertices) => vertices.len(),
        };
        self.layers.push((start, kept));
        self.last = section;
        self.field.limits.check_vertices(self.held)
    }

    /// How many vertices or changes are held.
    pub fn len(&self) -> usize {
        self.held
    }

    pub fn finish(self) -> Field {
        Field { layers: self.layers.into(), ..self.field }
    }
}
