//! Set operations.
//!
//! The inputs are swept together, and their sections merged wherever one of them changes. They are combined
//! by index, may be unbounded, and only their current sections are in memory. The result has the frame of the
//! first input that has one, and the names of all inputs whose labels it can have; the first name of a label
//! counts.

use std::sync::Arc;

use crate::field::tree::Tree;
use crate::field::tree::merge::{first_label, inside, merged, outside};
use crate::field::{Frame, Rule, Tier, ValueRange, whole_stops};
use crate::{Error, Field, LabelEntry, LabelTable, Limits, Result, Sweep};

/// Each cell gets the first label among the inputs.
///
/// Cells are taken by index, wherever the inputs lie in the world: [`align`](crate::ops::align) them first.
pub fn union(inputs: impl IntoIterator<Item = Sweep>) -> Result<Sweep> {
    let inputs = Inputs::new(inputs)?;
    let values = inputs.values_of_all();
    let labels = inputs.labels_of_all();
    Ok(inputs
        .cell_by_cell(|sections, limits| fold(sections, limits, first_label))
        .valued(values)
        .with_labels(labels))
}

/// The [`union`] of the inputs' foregrounds, each with the label, name and colour of its entry.
pub fn union_as(inputs: impl IntoIterator<Item = (LabelEntry, Sweep)>) -> Result<Sweep> {
    let labelled = |(entry, sweep): (LabelEntry, Sweep)| {
        let label = entry.label;
        let mut sweep = sweep.map_labels(move |_| label).valued(ValueRange::of([label]).loosened());
        sweep.frame = sweep.frame.map(Frame::relabelled);
        sweep.with_labels([entry].into_iter().collect())
    };
    union(inputs.into_iter().map(labelled))
}

/// Each cell keeps its label in the first input, where all the others have a label.
///
/// Cells are taken by index, wherever the inputs lie in the world: [`align`](crate::ops::align) them first.
pub fn intersect(inputs: impl IntoIterator<Item = Sweep>) -> Result<Sweep> {
    let inputs = Inputs::new(inputs)?;
    let values = inputs.0[0].values.loosened();
    Ok(inputs.cell_by_cell(|sections, limits| fold(sections, limits, inside)).valued(values))
}

/// Each cell keeps its label in the first input, where all the others are background.
///
/// Cells are taken by index, wherever the inputs lie in the world: [`align`](crate::ops::align) them first.
pub fn diff(inputs: impl IntoIterator<Item = Sweep>) -> Result<Sweep> {
    let inputs = Inputs::new(inputs)?;
    let values = inputs.0[0].values.loosened();
    let result = inputs.cell_by_cell(|sections, limits| {
        sections[1..].iter().try_fold(sections[0].clone(), |rest, cut| pair(&rest, cut, limits, outside))
    });
    Ok(result.valued(values))
}

/// Each cell gets the first label among the inputs, where an odd number of them have one.
///
/// Cells are taken by index, wherever the inputs lie in the world: [`align`](crate::ops::align) them first.
pub fn xor(inputs: impl IntoIterator<Item = Sweep>) -> Result<Sweep> {
    let inputs = Inputs::new(inputs)?;
    let values = inputs.values_of_all();
    let labels = inputs.labels_of_all();
    let result = inputs.cell_by_cell(|sections, limits| {
        if let [a, b] = sections {
            return pair(a, b, limits, |a, b| outside(a, b) | outside(b, a));
        }
        let odd = fold(sections, limits, |a, b| ((a != 0) != (b != 0)).into())?;
        pair(&fold(sections, limits, first_label)?, &odd, limits, inside)
    });
    Ok(result.valued(values).with_labels(labels))
}

/// The field whose cells are `rule` of those of two others. The rule must take background to background.
pub(crate) fn merge_pair(
    a: Sweep,
    b: Sweep,
    rule: impl Fn(i64, i64) -> i64 + Send + 'static,
) -> Result<Sweep> {
    Ok(Inputs::new([a, b])?
        .cell_by_cell(move |sections, limits| pair(&sections[0], &sections[1], limits, &rule)))
}

/// Each coordinate of the last axis where an input changes, with the sections of all of them there.
pub(crate) fn together<const COUNT: usize>(
    inputs: [Sweep; COUNT],
) -> Result<impl Iterator<Item = Result<(i32, Vec<Arc<Tree>>)>> + Send> {
    Ok(Inputs::new(inputs)?.together())
}

/// The [`union`] of more inputs than are worth sweeping at once. They are taken one at a time, and held in
/// groups.
pub(crate) fn union_of_many(inputs: impl IntoIterator<Item = Result<Sweep>>) -> Result<Sweep> {
    /// So many fields are merged at once, which bounds how many are held.
    const GROUP: usize = 8;
    // Like the digits of a count: each field stands for `GROUP` to the power of its level inputs.
    let mut held: Vec<(u32, Field)> = Vec::new();
    for input in inputs {
        held.push((0, input?.hold()?));
        while let Some(first) =
            held.len().checked_sub(GROUP).filter(|&first| held[first].0 == held[held.len() - 1].0)
        {
            let level = held[first].0 + 1;
            let merged = union(held.drain(first..).map(|(_, field)| field.sweep()))?.hold()?;
            held.push((level, merged));
        }
    }
    union(held.iter().map(|(_, field)| field.sweep()))
}

fn pair(a: &Arc<Tree>, b: &Arc<Tree>, limits: Limits, rule: impl Fn(i64, i64) -> i64) -> Result<Arc<Tree>> {
    if a.is_empty() && b.is_empty() { Ok(a.clone()) } else { merged(a, b, limits, rule).map(Arc::new) }
}

/// Merges by an associative rule, in a balanced tree, so that many inputs cost little more than their sum.
pub(crate) fn fold(
    sections: &[Arc<Tree>],
    limits: Limits,
    rule: impl Fn(i64, i64) -> i64 + Copy,
) -> Result<Arc<Tree>> {
    match sections.split_at(sections.len() / 2) {
        ([], only) => Ok(only[0].clone()),
        (left, right) => pair(&fold(left, limits, rule)?, &fold(right, limits, rule)?, limits, rule),
    }
}

/// One or more sweeps with the same number of dimensions.
pub(crate) struct Inputs(Vec<Sweep>);

impl Inputs {
    pub fn new(inputs: impl IntoIterator<Item = Sweep>) -> Result<Self> {
        let inputs: Vec<Sweep> = inputs.into_iter().collect();
        let first = inputs.first().ok_or_else(|| Error::Invalid("there is no input".into()))?;
        inputs
            .iter()
            .try_for_each(|input| input.require_dimensions(first.dimensions(), "the first input"))?;
        Ok(Self(inputs))
    }

    pub fn into_sweeps(self) -> Vec<Sweep> {
        self.0
    }

    /// The first frame among them, with the first input's names.
    pub fn frame(&self) -> Option<Frame> {
        match (self.0[0].frame(), self.0.iter().find_map(Sweep::frame)) {
            (None, Some(later)) => Some(later.clone().with_labels(self.0[0].table())),
            _ => self.0[0].frame.clone(),
        }
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn values_of_all(&self) -> ValueRange {
        self.0.iter().fold(self.0[0].values, |values, input| values.or(input.values))
    }

    pub(super) fn labels_of_all(&self) -> LabelTable {
        self.0.iter().fold(LabelTable::default(), |labels, input| labels.or(&input.table()))
    }

    /// The sweep whose sections are `rule` of the inputs'. It has the first one's names.
    pub fn combine(
        self,
        mut rule: impl FnMut(&[Arc<Tree>], Limits) -> Result<Arc<Tree>> + Send + 'static,
    ) -> Sweep {
        let dimensions = self.0[0].dimensions();
        let limits = self.0[0].limits;
        let frame = self.frame();
        let tiers = self.together().map(move |stop| {
            let (start, sections) = stop?;
            Ok(Tier { start, section: rule(&sections, limits)? })
        });
        Sweep::new(dimensions, limits, tiers).framed(frame)
    }

    /// The same for a rule that treats each cell by itself, and so may be given only a part of the sections.
    pub fn cell_by_cell(self, rule: impl Rule + 'static) -> Sweep {
        let frame = self.frame();
        Sweep::cell_by_cell(self.0, rule).framed(frame)
    }

    /// Each coordinate where an input changes, with the sections of all of them there.
    pub fn together(self) -> impl Iterator<Item = Result<(i32, Vec<Arc<Tree>>)>> + Send {
        whole_stops(self.0).map(|stop| stop.map(|stop| (stop.start, stop.after)))
    }
}
