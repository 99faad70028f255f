//! Cell-by-cell functions of sections: the one mechanism behind sums, set operations and scalar transforms.
//!
//! Two sections are walked together, axis by axis, stopping wherever either changes. The cost is the number
//! of changes in the rows at those stops, whatever their coordinates. A rule must take background to
//! background.

use super::{Builder, Change, Node, Tree};
use crate::{Limits, Result};

/// The section whose cells are `rule` of the cells of `a` and `b`.
pub(crate) fn merged(
    a: &Tree,
    b: &Tree,
    limits: Limits,
    mut rule: impl FnMut(i64, i64) -> i64,
) -> Result<Tree> {
    Builder::build(a.dimensions(), limits, |out| {
        out.reserve(a.len().max(b.len()) * 5 / 4);
        merge(a.root(), b.root(), out, &mut rule)
    })
}

/// The section whose cells are `rule` of the cells of `section`.
pub(crate) fn mapped(section: &Tree, limits: Limits, mut rule: impl FnMut(i64) -> i64) -> Result<Tree> {
    Builder::build(section.dimensions(), limits, |out| {
        out.reserve(section.len());
        map(section.root(), out, &mut rule)
    })
}

fn map(node: Node<'_>, out: &mut Builder, rule: &mut impl FnMut(i64) -> i64) -> Result<()> {
    if node.is_row() {
        out.row_of(node.len(), |row| {
            node.row().iter().for_each(|change| row.change(change.x, rule(change.value)))
        });
        return Ok(());
    }
    node.children().try_for_each(|(at, child)| {
        map(child, out, rule)?;
        out.close_stretch(node.axis, at)
    })
}

pub(crate) fn merge(
    a: Node<'_>,
    b: Node<'_>,
    out: &mut Builder,
    rule: &mut impl FnMut(i64, i64) -> i64,
) -> Result<()> {
    if a.is_row() {
        out.row_of(a.len() + b.len(), |row| {
            overlay_rows(a.row(), b.row(), |x, left, right| row.change(x, rule(left, right)))
        });
        return Ok(());
    }
    for (at, left, right) in a.overlay(b) {
        merge(left, right, out, rule)?;
        out.close_stretch(a.axis, at)?;
    }
    Ok(())
}

/// Visits every place where either row changes, with the value of each from there on.
#[inline(always)]
pub(crate) fn overlay_rows(a: &[Change], b: &[Change], mut visit: impl FnMut(i32, i64, i64)) {
    let mut i = 0;
    let mut j = 0;
    let mut left = 0;
    let mut right = 0;
    while let (Some(&p), Some(&q)) = (a.get(i), b.get(j)) {
        // Which row comes next is as good as random, so selects beat branches.
        let from_a = p.x <= q.x;
        let from_b = q.x <= p.x;
        left = std::hint::select_unpredictable(from_a, p.value, left);
        right = std::hint::select_unpredictable(from_b, q.value, right);
        i += usize::from(from_a);
        j += usize::from(from_b);
        visit(p.x.min(q.x), left, right);
    }
    a[i..].iter().for_each(|change| visit(change.x, change.value, right));
    b[j..].iter().for_each(|change| visit(change.x, left, change.value));
}

/// The rule of a union: the first value that is not background.
pub(crate) fn first_label(a: i64, b: i64) -> i64 {
    if a != 0 { a } else { b }
}

/// The rule of an intersection: the first value, where the second is not background.
pub(crate) fn inside(a: i64, b: i64) -> i64 {
    if b != 0 { a } else { 0 }
}

/// The rule of a difference: the first value, where the second is background.
pub(crate) fn outside(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { 0 }
}
