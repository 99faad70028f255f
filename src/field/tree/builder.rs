//! How trees are made, and kept canonical.

use super::{Branch, Change, Node, Tree};
use crate::{Limits, Result};

/// Makes a tree in scan order: first the entries of a node, then the call that closes it.
pub(crate) struct Builder {
    tree: Tree,
    /// The value at the end of the open row.
    value: i64,
    scratch: Vec<Change>,
    limits: Limits,
}

impl Builder {
    pub fn new(dimensions: usize, limits: Limits) -> Self {
        Self { tree: Tree::empty(dimensions), value: 0, scratch: Vec::new(), limits }
    }

    /// The tree that `fill` builds.
    pub fn build(
        dimensions: usize,
        limits: Limits,
        fill: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<Tree> {
        let mut builder = Self::new(dimensions, limits);
        fill(&mut builder)?;
        builder.check_size()?;
        builder.tree.changes.shrink_to_fit();
        Ok(builder.tree)
    }

    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// Gives the tree and starts another. The buffers stay, so a series of trees grows them only once.
    pub fn take(&mut self) -> Result<Tree> {
        self.check_size()?;
        let tree = self.tree.clone();
        self.clear();
        Ok(tree)
    }

    /// Like [`take`](Self::take), but goes on with the buffers of the tree that it replaces.
    pub fn take_into(&mut self, tree: &mut Tree) -> Result<()> {
        self.check_size()?;
        std::mem::swap(&mut self.tree, tree);
        self.clear();
        Ok(())
    }

    pub fn limit_to(&mut self, limits: Limits) {
        self.limits = limits;
    }

    pub fn reserve(&mut self, changes: usize) {
        self.tree.changes.reserve(changes);
    }

    pub fn clear(&mut self) {
        self.tree.changes.clear();
        self.tree.levels.iter_mut().for_each(Vec::clear);
        self.value = 0;
    }

    #[inline]
    pub fn check_size(&self) -> Result<()> {
        self.limits.check_vertices(self.tree.len())
    }

    /// The open row of a section has this value from `x` on.
    #[inline]
    pub fn change(&mut self, x: i32, value: i64) {
        if value != self.value {
            self.tree.changes.push(Change { x, value });
            self.value = value;
        }
    }

    /// Like [`change`](Self::change) for each, where each has another value than the one before.
    #[inline(always)]
    pub fn unlike_changes(&mut self, changes: impl Iterator<Item = Change>) {
        let before = self.tree.changes.len();
        self.tree.changes.extend(changes);
        self.value = self.tree.changes[before..].last().map_or(self.value, |last| last.value);
    }

    /// The open row of a section has at each place the sum of these vertices up to there.
    #[inline]
    pub fn running_sum(&mut self, vertices: &[Change]) {
        vertices.iter().for_each(|vertex| self.change(vertex.x, self.value.wrapping_add(vertex.value)));
    }

    /// Makes a whole row of a section from at most so many changes.
    #[inline(always)]
    pub fn row_of(&mut self, most: usize, fill: impl FnOnce(&mut OpenRow<'_>)) {
        if self.scratch.len() < most {
            self.scratch.resize(most, Change { x: 0, value: 0 });
        }
        let mut row = OpenRow { changes: &mut self.scratch, len: 0, value: 0 };
        fill(&mut row);
        self.tree.changes.extend_from_slice(&row.changes[..row.len]);
    }

    /// The open row of vertices has this weight at `x`.
    #[inline]
    pub fn vertex(&mut self, x: i32, weight: i64) {
        if weight != 0 {
            self.tree.changes.push(Change { x, value: weight });
        }
    }

    /// Copies a node of a section, as the open node of its axis, which is still empty.
    pub fn copy(&mut self, node: Node<'_>) -> Result<()> {
        if node.is_row() {
            self.tree.changes.extend_from_slice(node.row());
            return self.check_size();
        }
        // The entries of all its children lie end to end, so they are copied at once.
        let branches = node.branches();
        let Some((first, last)) = branches.first().zip(branches.last()) else { return Ok(()) };
        let shift = (self.tree.entries(node.axis - 1) as u32).wrapping_sub(first.first);
        self.copy(node.child(&Branch { end: last.end, ..*first }))?;
        let moved = |&Branch { at, first, end }| Branch {
            at,
            first: first.wrapping_add(shift),
            end: end.wrapping_add(shift),
        };
        self.tree.levels[node.axis - 1].extend(branches.iter().map(moved));
        Ok(())
    }

    /// The open node one axis down holds from `at` on along `axis`. It is dropped if it repeats the last.
    #[inline(always)]
    pub fn close_stretch(&mut self, axis: usize, at: i32) -> Result<()> {
        let branch = self.open_branch(axis, at);
        let first = self.first_open(axis);
        let siblings = Node { tree: &self.tree, axis, first, end: self.tree.entries(axis) };
        let previous = siblings.branches().last().map_or(siblings.empty_child(), |last| siblings.child(last));
        if siblings.child(&branch).equals(previous) {
            self.tree.truncate(axis - 1, branch.first as usize);
        } else {
            self.tree.levels[axis - 1].push(branch);
        }
        self.value = 0;
        self.check_size()
    }

    /// The open vertices one axis down lie at `at` along `axis`.
    #[inline]
    pub fn close_group(&mut self, axis: usize, at: i32) -> Result<()> {
        let branch = self.open_branch(axis, at);
        if branch.first != branch.end {
            self.tree.levels[axis - 1].push(branch);
        }
        self.check_size()
    }

    #[inline]
    fn open_branch(&self, axis: usize, at: i32) -> Branch {
        Branch { at, first: self.first_open(axis - 1) as u32, end: self.tree.entries(axis - 1) as u32 }
    }

    /// The first entry of `axis` that no branch above it owns yet.
    #[inline]
    fn first_open(&self, axis: usize) -> usize {
        self.tree.levels.get(axis).and_then(|above| above.last()).map_or(0, |branch| branch.end as usize)
    }
}

/// A row with room for all its changes, so that a repeated value is dropped without a branch.
pub(crate) struct OpenRow<'a> {
    changes: &'a mut [Change],
    len: usize,
    value: i64,
}

impl OpenRow<'_> {
    #[inline(always)]
    pub fn change(&mut self, x: i32, value: i64) {
        self.changes[self.len] = Change { x, value };
        self.len += usize::from(value != std::mem::replace(&mut self.value, value));
    }
}
