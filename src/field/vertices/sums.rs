//! Arithmetic on groups of vertices, by merging them in scan order. It wraps, as weights do.

use std::sync::Arc;

use crate::field::tree::{Builder, Node, Tree};
use crate::{Limits, Result};

/// The sum of one or more groups. They are merged in a balanced tree, so many cost little more than their
/// vertices.
pub(crate) fn sum_of_groups(groups: &[Arc<Tree>], limits: Limits) -> Result<Arc<Tree>> {
    let (left, right) = groups.split_at(groups.len() / 2);
    if left.is_empty() {
        return Ok(right[0].clone());
    }
    let left = sum_of_groups(left, limits)?;
    let right = sum_of_groups(right, limits)?;
    Builder::build(left.dimensions(), limits, |out| add(left.root(), right.root(), out)).map(Arc::new)
}

/// The vertices that cancel these.
pub(crate) fn negated(vertices: &Tree) -> Tree {
    vertices.with_values(vertices.changes().iter().map(|vertex| vertex.value.wrapping_neg()))
}

fn add(a: Node<'_>, b: Node<'_>, out: &mut Builder) -> Result<()> {
    let mut i = 0;
    let mut j = 0;
    loop {
        let next_a = (i < a.len()).then(|| a.start_of(i));
        let next_b = (j < b.len()).then(|| b.start_of(j));
        let Some(at) = next_a.into_iter().chain(next_b).min() else { return Ok(()) };
        let in_a = next_a == Some(at);
        let in_b = next_b == Some(at);
        if a.is_row() {
            let weight =
                |node: Node<'_>, index: usize, is_here| if is_here { node.row()[index].value } else { 0 };
            out.vertex(at, weight(a, i, in_a).wrapping_add(weight(b, j, in_b)));
        } else {
            let below_a = if in_a { a.nth_child(i) } else { a.empty_child() };
            let below_b = if in_b { b.nth_child(j) } else { b.empty_child() };
            add(below_a, below_b, out)?;
            out.close_group(a.axis, at)?;
        }
        i += usize::from(in_a);
        j += usize::from(in_b);
    }
}

/// The sum of the weights of the vertices that are at or before a cell on every axis of the group.
pub(crate) fn value_of_cones(vertices: Node<'_>, cell: &[i32]) -> i64 {
    if vertices.is_row() {
        let before = vertices.row().iter().take_while(|vertex| vertex.x <= cell[0]);
        return before.map(|vertex| vertex.value).fold(0, i64::wrapping_add);
    }
    let before = vertices.children().take_while(|&(at, _)| at <= cell[vertices.axis]);
    before.map(|(_, child)| value_of_cones(child, cell)).fold(0, i64::wrapping_add)
}
