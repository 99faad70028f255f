//! Rows grouped by coordinate, in one flat array for each axis.
//!
//! A tree has two uses. As a **section**, an entry holds from its coordinate until the next one, everything
//! before the first is 0, and neighbouring entries differ; so equal sections are equal trees. As a group of
//! **vertices**, an entry holds at its coordinate alone, values are weights, and no entry is empty.

mod builder;
pub(crate) mod crowded;
pub(crate) mod merge;

use std::ops::Range;

pub(crate) use builder::Builder;

use super::{BEYOND, Bounds};
use crate::{Limits, Result};

/// A place in a row, with the value that starts there, or with a vertex's weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, packed(4))]
pub(crate) struct Change {
    pub x: i32,
    pub value: i64,
}

/// The stretches of a row that are not background, with their values.
#[inline]
pub(crate) fn runs(row: &[Change]) -> impl Iterator<Item = (Range<i64>, i64)> + Clone + '_ {
    row.iter().enumerate().filter(|(_, change)| change.value != 0).map(|(index, change)| {
        let end = row.get(index + 1).map_or(BEYOND, |next| next.x.into());
        (change.x.into()..end, change.value)
    })
}

/// How many cells of a row have a label.
pub(crate) fn cells_in(row: &[Change]) -> u64 {
    runs(row).map(|(run, _)| (run.end - run.start) as u64).sum()
}

/// From the first label of a row that is not empty to the end of its last.
pub(crate) fn span_of(row: &[Change]) -> Range<i64> {
    let last = row[row.len() - 1];
    row[0].x.into()..if last.value == 0 { last.x.into() } else { BEYOND }
}

/// A coordinate, and the entries one axis down that lie there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Branch {
    at: i32,
    first: u32,
    end: u32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tree {
    changes: Vec<Change>,
    /// The branches of y, z and so on.
    levels: Vec<Vec<Branch>>,
}

impl Tree {
    pub fn empty(dimensions: usize) -> Self {
        Self { changes: Vec::new(), levels: vec![Vec::new(); dimensions - 1] }
    }

    /// The section that has `value` in a box, on so many of its axes.
    pub fn of_box(bounds: &Bounds, dimensions: usize, value: i64) -> Result<Self> {
        Builder::build(dimensions, Limits::default(), |out| {
            for axis in (0..dimensions).filter(|_| !bounds.is_empty()) {
                for (at, value) in [(bounds.min[axis], value), (bounds.max[axis], 0)] {
                    match i32::try_from(at) {
                        Ok(at) if axis == 0 => out.change(at, value),
                        Ok(at) => out.close_stretch(axis, at)?,
                        Err(_) => {}
                    }
                }
            }
            Ok(())
        })
    }

    pub fn dimensions(&self) -> usize {
        self.levels.len() + 1
    }

    #[inline]
    pub fn root(&self) -> Node<'_> {
        let axis = self.levels.len();
        Node { tree: self, axis, first: 0, end: self.entries(axis) }
    }

    /// All rows, end to end.
    #[inline]
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The coordinates of all entries along an axis other than x.
    pub fn coordinates(&self, axis: usize) -> impl Iterator<Item = i32> + Clone {
        self.levels[axis - 1].iter().map(|branch| branch.at)
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.changes.len()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// The same tree with another value for each change. The caller keeps unlike neighbours unlike.
    pub fn with_values(&self, values: impl Iterator<Item = i64>) -> Self {
        let changes = self.changes.iter().zip(values).map(|(change, value)| Change { x: change.x, value });
        Self { changes: changes.collect(), levels: self.levels.clone() }
    }

    /// Like [`with_values`](Self::with_values), in place.
    pub fn set_values(&mut self, values: impl Iterator<Item = i64>) {
        self.changes.iter_mut().zip(values).for_each(|(change, value)| change.value = value);
    }

    /// Like [`set_values`](Self::set_values), with each old value as an index into the new ones.
    pub fn renumber(&mut self, numbers: &[u32]) {
        self.changes.iter_mut().for_each(|change| change.value = numbers[change.value as usize].into());
    }

    /// The same tree with each coordinate mapped, given its axis. The map must keep their order.
    pub fn with_coordinates(&self, map: impl Fn(usize, i32) -> Result<i32>) -> Result<Self> {
        let mut moved = self.clone();
        for change in &mut moved.changes {
            change.x = map(0, change.x)?;
        }
        for (branches, axis) in moved.levels.iter_mut().zip(1..) {
            for branch in branches {
                branch.at = map(axis, branch.at)?;
            }
        }
        Ok(moved)
    }

    /// The same tree, moved along an axis.
    pub fn shifted(&self, axis: usize, distance: i64) -> Result<Self> {
        let mut moved = self.clone();
        let shift = |at: i32| super::coordinate(i64::from(at) + distance);
        match axis.checked_sub(1) {
            None => moved.changes.iter_mut().try_for_each(|change| shift(change.x).map(|x| change.x = x))?,
            Some(level) => moved.levels[level]
                .iter_mut()
                .try_for_each(|branch| shift(branch.at).map(|at| branch.at = at))?,
        }
        Ok(moved)
    }

    #[inline]
    fn entries(&self, axis: usize) -> usize {
        if axis == 0 { self.changes.len() } else { self.levels[axis - 1].len() }
    }

    fn truncate(&mut self, axis: usize, len: usize) {
        if axis == 0 {
            return self.changes.truncate(len);
        }
        if let Some(first_dropped) = self.levels[axis - 1].get(len).copied() {
            self.levels[axis - 1].truncate(len);
            self.truncate(axis - 1, first_dropped.first as usize);
        }
    }
}

/// A part of a tree: a row if `axis` is 0, else a list of nodes along `axis`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Node<'a> {
    tree: &'a Tree,
    pub axis: usize,
    first: usize,
    end: usize,
}

impl<'a> Node<'a> {
    #[inline]
    pub fn is_row(self) -> bool {
        self.axis == 0
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.first == self.end
    }

    /// The number of changes of a row, or of children of any other node.
    #[inline]
    pub fn len(self) -> usize {
        self.end - self.first
    }

    #[inline]
    pub fn row(self) -> &'a [Change] {
        &self.tree.changes[self.span()]
    }

    /// Where a row lies in [`Tree::changes`].
    #[inline]
    pub fn span(self) -> Range<usize> {
        debug_assert!(self.is_row());
        self.first..self.end
    }

    #[inline]
    fn branches(self) -> &'a [Branch] {
        &self.tree.levels[self.axis - 1][self.first..self.end]
    }

    #[inline]
    fn child(self, branch: &Branch) -> Self {
        Self { tree: self.tree, axis: self.axis - 1, first: branch.first as usize, end: branch.end as usize }
    }

    #[inline]
    pub fn empty_child(self) -> Self {
        Self { tree: self.tree, axis: self.axis - 1, first: 0, end: 0 }
    }

    #[inline]
    pub fn children(self) -> impl Iterator<Item = (i32, Self)> + Clone {
        self.branches().iter().map(move |branch| (branch.at, self.child(branch)))
    }

    /// The children of a section that are not empty, each with the coordinates over which it holds.
    #[inline]
    pub fn stretches(self) -> impl Iterator<Item = (Range<i64>, Self)> + Clone {
        let branches = self.branches();
        branches.iter().enumerate().filter(|(_, branch)| branch.first != branch.end).map(
            move |(index, branch)| {
                let end = branches.get(index + 1).map_or(BEYOND, |next| next.at.into());
                (branch.at.into()..end, self.child(branch))
            },
        )
    }

    /// The coordinate of an entry.
    #[inline(always)]
    pub fn start_of(self, index: usize) -> i32 {
        if self.is_row() { self.row()[index].x } else { self.branches()[index].at }
    }

    #[inline]
    pub fn nth_child(self, index: usize) -> Self {
        self.child(&self.branches()[index])
    }

    /// The same node without its first entries.
    #[inline]
    pub fn skipping(self, count: usize) -> Self {
        Self { first: self.first + count, ..self }
    }

    /// How many entries start at or before a coordinate.
    #[inline]
    pub fn entries_up_to(self, at: i64) -> usize {
        if self.is_row() {
            self.row().partition_point(|change| i64::from(change.x) <= at)
        } else {
            self.branches().partition_point(|branch| i64::from(branch.at) <= at)
        }
    }

    /// The child of a section that holds at a coordinate.
    pub fn child_at(self, at: i32) -> Self {
        let branches = self.branches();
        let after = branches.partition_point(|branch| branch.at <= at);
        after.checked_sub(1).map_or(self.empty_child(), |index| self.child(&branches[index]))
    }

    /// The value of a section at a cell.
    pub fn value_at(self, cell: &[i32]) -> i64 {
        if !self.is_row() {
            return self.child_at(cell[self.axis]).value_at(cell);
        }
        let row = self.row();
        row[..row.partition_point(|change| change.x <= cell[0])].last().map_or(0, |change| change.value)
    }

    /// Every coordinate where either section changes, with the child of each that holds from there.
    #[inline]
    pub fn overlay<'b>(self, other: Node<'b>) -> impl Iterator<Item = (i32, Self, Node<'b>)> {
        let mut left = self.branches();
        let mut right = other.branches();
        let mut current = (self.empty_child(), other.empty_child());
        std::iter::from_fn(move || {
            let at = left.first().into_iter().chain(right.first()).map(|branch| branch.at).min()?;
            if let [branch, rest @ ..] = left
                && branch.at == at
            {
                (current.0, left) = (self.child(branch), rest);
            }
            if let [branch, rest @ ..] = right
                && branch.at == at
            {
                (current.1, right) = (other.child(branch), rest);
            }
            Some((at, current.0, current.1))
        })
    }

    /// Whether two nodes of one tree and axis are the very same entries.
    #[inline]
    pub fn is(self, other: Self) -> bool {
        (self.first, self.end) == (other.first, other.end)
    }

    #[inline(always)]
    pub fn equals(self, other: Node<'_>) -> bool {
        if self.len() != other.len() {
            return false;
        }
        if self.is_row() { self.row() == other.row() } else { self.has_children_of(other) }
    }

    fn has_children_of(self, other: Node<'_>) -> bool {
        self.children().zip(other.children()).all(|(a, b)| a.0 == b.0 && a.1.equals(b.1))
    }

    /// Whether a section is in canonical form: on every axis coordinates rise, and each entry differs from
    /// the one before it, the first from background.
    pub fn is_canonical(self) -> bool {
        let rises = (1..self.len()).all(|index| self.start_of(index - 1) < self.start_of(index));
        if self.is_row() {
            let mut before = 0;
            return rises
                && self
                    .row()
                    .iter()
                    .all(|change| std::mem::replace(&mut before, change.value) != { change.value });
        }
        let mut before = self.empty_child();
        rises
            && self.children().all(|(_, child)| {
                child.is_canonical() && !std::mem::replace(&mut before, child).equals(child)
            })
    }

    /// Whether a section is background past some coordinate, on every axis.
    pub fn has_end(self) -> bool {
        if self.is_row() {
            return self.row().last().is_none_or(|last| last.value == 0);
        }
        self.stretches().all(|(range, child)| range.end != BEYOND && child.has_end())
    }

    /// Visits the rows of a section that are not empty, in scan order. `extent` gets the coordinates over
    /// which each holds, on the axes of this node but x.
    pub fn for_each_row(self, extent: &mut Bounds, visit: &mut impl FnMut(&Bounds, Self)) {
        if !self.is_row() {
            for (range, child) in self.stretches() {
                extent.set(self.axis, range);
                child.for_each_row(extent, visit);
            }
        } else if !self.is_empty() {
            visit(extent, self);
        }
    }
}
