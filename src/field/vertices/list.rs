//! The canonical form of a field.

use std::convert::Infallible;
use std::sync::Arc;

use crate::field::sweep::steps::groups_of;
use crate::field::tree::{Node, Tree};
use crate::field::{MAX_DIMENSIONS, Reached, Step, Sweep, sweep_axis};
use crate::{Limits, Result};

/// A field as weighted corner points: a cell's value is the sum of the weights of all vertices that are at or
/// before it on every axis.
///
/// The list is canonical (scan order, no position twice, no zero weight), so two lists are equal exactly
/// when their fields are. Weights wrap modulo 2⁶⁴.
///
/// ```
/// let row = vlist::Sweep::from_cells(&[4], &[5, 3, 3, 4])?.vertices()?;
/// assert_eq!(row, vlist::VertexList::new(1, [([0], 5), ([1], -2), ([3], 1), ([4], -4)])?);
/// # Ok::<(), vlist::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VertexList {
    pub(crate) dimensions: usize,
    /// The vertices at each coordinate of the sweep's axis.
    pub(crate) groups: Vec<(i32, Arc<Tree>)>,
}

impl VertexList {
    /// The number of axes.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The number of vertices.
    pub fn len(&self) -> usize {
        self.groups
            .iter()
            .filter(|(at, _)| is_listed(self.dimensions, *at))
            .map(|(_, group)| group.len())
            .sum()
    }

    /// Whether the field is background everywhere.
    pub fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }

    /// Visits each position and its weight, in scan order.
    pub fn for_each(&self, mut visit: impl FnMut(&[i32], i64)) {
        let Ok(()) = self.try_for_each::<Infallible>(|position, weight| {
            visit(position, weight);
            Ok(())
        });
    }

    pub(crate) fn try_for_each<E>(
        &self,
        mut visit: impl FnMut(&[i32], i64) -> Result<(), E>,
    ) -> Result<(), E> {
        self.groups.iter().try_for_each(|(at, group)| visit_group(self.dimensions, *at, group, &mut visit))
    }

    /// Each position and its weight, in scan order. [`for_each`](Self::for_each) gives the same without
    /// allocating.
    ///
    /// ```
    /// let list = vlist::Sweep::from_cells(&[3], &[0, 7, 7])?.vertices()?;
    /// assert!(list.iter().eq([(vec![1], 7), (vec![3], -7)]));
    /// # Ok::<(), vlist::Error>(())
    /// ```
    pub fn iter(&self) -> impl Iterator<Item = (Vec<i32>, i64)> {
        self.groups.iter().flat_map(|(at, group)| {
            let mut vertices = Vec::new();
            let Ok(()) = visit_group::<Infallible>(self.dimensions, *at, group, &mut |position, weight| {
                vertices.push((position.to_vec(), weight));
                Ok(())
            });
            vertices
        })
    }

    /// A sweep of the field, with no frame.
    pub fn sweep(&self) -> Sweep {
        self.clone().into_sweep(Limits::default())
    }

    pub(crate) fn into_sweep(self, limits: Limits) -> Sweep {
        Sweep::from_steps(
            self.dimensions,
            limits,
            self.groups.into_iter().map(|(at, group)| Ok(Step::Vertices(at, group))),
        )
    }
}

impl Sweep {
    /// Runs the sweep to its end and keeps its vertices.
    pub fn vertices(self) -> Result<VertexList> {
        let dimensions = self.dimensions();
        let limits = self.limits;
        let mut held = 0;
        let groups = groups_of(self.steps(), Reached::of_held(sweep_axis(dimensions), limits)).map(|group| {
            let (at, vertices) = group?;
            held += vertices.len();
            limits.check_vertices(held).map(|()| (at, vertices))
        });
        Ok(VertexList { dimensions, groups: groups.collect::<Result<_>>()? })
    }

    /// Visits each vertex in scan order, without holding the list.
    pub(crate) fn for_each_vertex(self, mut visit: impl FnMut(&[i32], i64) -> Result<()>) -> Result<()> {
        let dimensions = self.dimensions();
        let reached = Reached::new(sweep_axis(dimensions), self.limits);
        groups_of(self.steps(), reached).try_for_each(|group| {
            let (at, vertices) = group?;
            visit_group(dimensions, at, &vertices, &mut visit)
        })
    }
}

/// The vertices that end the only row of a 1-D field belong to its sweep, not to its list.
fn is_listed(dimensions: usize, at: i32) -> bool {
    dimensions > 1 || at == 0
}

fn visit_group<E>(
    dimensions: usize,
    at: i32,
    vertices: &Tree,
    visit: &mut impl FnMut(&[i32], i64) -> Result<(), E>,
) -> Result<(), E> {
    if !is_listed(dimensions, at) {
        return Ok(());
    }
    let mut position = [0; MAX_DIMENSIONS];
    position[sweep_axis(dimensions)] = at;
    visit_node(vertices.root(), &mut position[..dimensions], visit)
}

fn visit_node<E>(
    node: Node<'_>,
    position: &mut [i32],
    visit: &mut impl FnMut(&[i32], i64) -> Result<(), E>,
) -> Result<(), E> {
    if node.is_row() {
        return node.row().iter().try_for_each(|vertex| {
            position[0] = vertex.x;
            visit(position, vertex.value)
        });
    }
    node.children().try_for_each(|(at, child)| {
        position[node.axis] = at;
        visit_node(child, position, visit)
    })
}
