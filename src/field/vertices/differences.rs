//! From sections to vertices by differences along every axis, and back by sums (Esperança and Samet,
//! "Representing orthogonal multidimensional objects by vertex lists", section 4). Arithmetic wraps, so the
//! round trip is exact for every 64-bit value.

use crate::field::tree::merge::merge;
use crate::field::tree::{Builder, Node, Tree};
use crate::{Limits, Result};

/// Turns the sections of a sweep into the vertices that lie at the start of each.
pub(crate) struct Differences {
    vertices: Builder,
    /// For each axis, the difference of two neighbouring nodes of that axis.
    steps: Vec<Builder>,
}

impl Differences {
    pub fn new(section_dimensions: usize, limits: Limits) -> Self {
        let steps = (1..=section_dimensions).map(|dimensions| Builder::new(dimensions, limits)).collect();
        Self { vertices: Builder::new(section_dimensions, limits), steps }
    }

    pub fn vertices_between(&mut self, before: &Tree, after: &Tree) -> Result<Tree> {
        add_differences(before.root(), after.root(), &mut self.vertices, &mut self.steps)?;
        self.vertices.take()
    }
}

fn add_differences(
    before: Node<'_>,
    after: Node<'_>,
    vertices: &mut Builder,
    steps: &mut [Builder],
) -> Result<()> {
    let (deeper, step) = steps.split_at_mut(after.axis);
    step[0].clear();
    merge(after, before, &mut step[0], &mut i64::wrapping_sub)?;
    let step = step[0].tree().root();
    if step.is_row() {
        let mut value = 0;
        for change in step.row() {
            vertices.vertex(change.x, change.value.wrapping_sub(value));
            value = change.value;
        }
        return Ok(());
    }
    let mut previous = step.empty_child();
    for (at, child) in step.children() {
        add_differences(previous, child, vertices, deeper)?;
        vertices.close_group(step.axis, at)?;
        previous = child;
    }
    Ok(())
}

/// Turns the vertices at one coordinate of the last axis, and the section before them, into the next section.
pub(crate) struct PrefixSums {
    /// For each axis, the section of the vertices alone.
    steps: Vec<Builder>,
    /// For each axis, the running sum before and after a step.
    sums: Vec<[Builder; 2]>,
}

impl PrefixSums {
    pub fn new(section_dimensions: usize, limits: Limits) -> Self {
        let builder = |dimensions| Builder::new(dimensions, limits);
        let axes = 1..=section_dimensions;
        Self {
            steps: axes.clone().map(builder).collect(),
            sums: axes.map(|d| [builder(d), builder(d)]).collect(),
        }
    }

    pub fn limit_to(&mut self, limits: Limits) {
        self.steps
            .iter_mut()
            .chain(self.sums.as_flattened_mut())
            .for_each(|builder| builder.limit_to(limits));
    }

    pub fn section_after(&mut self, before: &Tree, vertices: &Tree) -> Result<Tree> {
        let (deeper, [out, _]) = match self.sums.as_mut_slice() {
            [deeper @ .., top] => (deeper, top),
            [] => unreachable!("a section has a dimension"),
        };
        // An attempt that passed the limits has left its start behind.
        out.clear();
        sum(before.root(), vertices.root(), out, &mut self.steps, deeper)?;
        out.take()
    }
}

fn sum(
    before: Node<'_>,
    vertices: Node<'_>,
    out: &mut Builder,
    steps: &mut [Builder],
    sums: &mut [[Builder; 2]],
) -> Result<()> {
    let (deeper_steps, step) = steps.split_at_mut(vertices.axis);
    let step = &mut step[0];
    step.clear();
    if let [deeper_sums @ .., [running, next]] = sums {
        running.clear();
        for (at, group) in vertices.children() {
            next.clear();
            sum(running.tree().root(), group, next, deeper_steps, deeper_sums)?;
            std::mem::swap(running, next);
            step.copy(running.tree().root())?;
            step.close_stretch(vertices.axis, at)?;
        }
    } else {
        step.running_sum(vertices.row());
    }
    merge(before, step.tree().root(), out, &mut i64::wrapping_add)
}
