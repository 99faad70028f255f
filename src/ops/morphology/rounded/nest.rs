//! Run lengths of any kind of value, and their columns.
//!
//! A section's tree holds labels alone. A nest has the same form, and can hold a distance beside each label.
//! Its columns are found from the places where neighbouring entries differ, so they cost only their own size.

use std::ops::Range;

use super::buckets::Buckets;
use crate::field::coordinate;
use crate::field::tree::{Builder, Node};
use crate::{Limits, Result};

/// A value, and the coordinate from which it holds until the next step. Before the first, the default holds.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Step<T> {
    pub at: i64,
    pub value: T,
}

/// Adds a step, unless its value holds already.
#[inline(always)]
pub(super) fn extend<T: Default + PartialEq>(steps: &mut Vec<Step<T>>, at: i64, value: T) {
    let repeats = steps.last().map_or_else(|| value == T::default(), |last| last.value == value);
    if !repeats {
        steps.push(Step { at, value });
    }
}

/// A line of values if it has one axis, or else a stack of nests with an axis fewer. The other list is empty.
#[derive(Default, PartialEq)]
pub(super) struct Nest<T> {
    pub line: Vec<Step<T>>,
    pub stack: Vec<Step<Nest<T>>>,
}

impl<T: Default + PartialEq> Nest<T> {
    pub fn of_line(line: Vec<Step<T>>) -> Self {
        Self { line, stack: Vec::new() }
    }

    pub fn of_stack(stack: Vec<Step<Self>>) -> Self {
        Self { line: Vec::new(), stack }
    }
}

impl Nest<i64> {
    pub fn of_section(node: Node<'_>) -> Self {
        if node.is_row() {
            let steps = node.row().iter().map(|change| Step { at: change.x.into(), value: change.value });
            return Self::of_line(steps.collect());
        }
        let steps = node.children().map(|(at, child)| Step { at: at.into(), value: Self::of_section(child) });
        Self::of_stack(steps.collect())
    }
}

impl<T> Nest<T> {
    /// Writes the labels of the values as a node of a section, whose own axis is `axis`.
    pub fn write(&self, axis: usize, label: fn(&T) -> i64, out: &mut Builder) -> Result<()> {
        for step in &self.line {
            out.change(coordinate(step.at)?, label(&step.value));
        }
        for step in &self.stack {
            step.value.write(axis - 1, label, out)?;
            out.close_stretch(axis, coordinate(step.at)?)?;
        }
        Ok(())
    }
}

/// Two neighbours in a stack, and the coordinate at which the second takes over.
struct Seam<'a, T> {
    at: i64,
    before: &'a Nest<T>,
    after: &'a Nest<T>,
}

impl<T> Clone for Seam<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Seam<'_, T> {}

/// Finds the lines that run through a stack of nests. Its buffers serve one stack after another.
pub(super) struct Columns<T> {
    steps: Buckets<Step<T>>,
    empty: Nest<T>,
    limits: Limits,
}

impl<T: Copy + Default + PartialEq> Columns<T> {
    pub fn new(limits: Limits) -> Self {
        Self { steps: Buckets::new(), empty: Nest::default(), limits }
    }

    /// A nest with the axes of those in the stack, in which `make` has replaced each line. It is given the
    /// columns that pass through that line.
    pub fn map<'a, U: Default + PartialEq>(
        &mut self,
        stack: impl Iterator<Item = (i64, &'a Nest<T>)>,
        make: &mut impl FnMut(&Buckets<Step<T>>) -> Result<Nest<U>>,
    ) -> Result<Nest<U>>
    where
        T: 'a,
    {
        let mut before = &self.empty;
        let mut seams = Vec::new();
        for (at, after) in stack {
            seams.push(Seam { at, before, after });
            before = after;
        }
        descend(&seams, &self.empty, &mut self.steps, self.limits, make)
    }
}

fn descend<'a, T: Copy + Default + PartialEq, U: Default + PartialEq>(
    seams: &[Seam<'a, T>],
    empty: &'a Nest<T>,
    steps: &mut Buckets<Step<T>>,
    limits: Limits,
    make: &mut impl FnMut(&Buckets<Step<T>>) -> Result<Nest<U>>,
) -> Result<Nest<U>> {
    if seams.iter().all(|seam| seam.before.stack.is_empty() && seam.after.stack.is_empty()) {
        for &Seam { at, before, after } in seams {
            differences(&before.line, &after.line, &T::default(), |range, _, &value| {
                steps.add(range, Step { at, value });
            });
        }
        steps.sort(limits)?;
        return make(steps);
    }
    let mut lower = Buckets::new();
    for &Seam { at, before, after } in seams {
        differences(&before.stack, &after.stack, empty, |range, before, after| {
            lower.add(range, Seam { at, before, after });
        });
    }
    lower.sort(limits)?;
    let mut stack = Vec::new();
    for (at, seams) in lower.iter() {
        extend(&mut stack, at, descend(seams, empty, steps, limits, make)?);
    }
    Ok(Nest::of_stack(stack))
}

/// Visits the stretches over which two lists differ, with the value of each. Both must end with `nothing`.
#[inline]
fn differences<'a, T: PartialEq>(
    mut first: &'a [Step<T>],
    mut second: &'a [Step<T>],
    nothing: &'a T,
    mut visit: impl FnMut(Range<i64>, &'a T, &'a T),
) {
    let next = |steps: &[Step<T>]| steps.first().map_or(i64::MAX, |step| step.at);
    let mut values = [nothing; 2];
    let mut start = next(first).min(next(second));
    while start != i64::MAX {
        if next(first) == start {
            values[0] = &first[0].value;
            first = &first[1..];
        }
        if next(second) == start {
            values[1] = &second[0].value;
            second = &second[1..];
        }
        let end = next(first).min(next(second));
        if values[0] != values[1] {
            visit(start..end, values[0], values[1]);
        }
        start = end;
    }
}
