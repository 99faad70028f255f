//! Painting objects that are all boxes. Their edges can be sorted beforehand, and none needs cells of its own.

use std::collections::BTreeSet;

use super::open_runs::Ranked;
use super::spans::{Meet, SpanPainter};
use crate::field::{Budget, Section, Stacker, Step};
use crate::{Bounds, Limits, Result, Sweep};

/// The least and the greatest corner of a box in 2-D or 3-D.
#[derive(Clone, Copy)]
pub(super) struct Corners {
    min: [i32; 3],
    max: [i32; 3],
}

impl Corners {
    pub fn of(bounds: &Bounds) -> Option<Self> {
        let corner =
            |at: &[i64]| Some([at[0].try_into().ok()?, at[1].try_into().ok()?, at[2].try_into().ok()?]);
        let corners = Self { min: corner(&bounds.min)?, max: corner(&bounds.max)? };
        matches!(bounds.dimensions(), 2 | 3).then_some(corners)
    }

    fn has_cells(&self) -> bool {
        self.min.iter().zip(&self.max).all(|(min, max)| min < max)
    }
}

/// Whether boxes span so many rows that whole sections would be far larger than they are.
pub(super) fn are_staggered(boxes: &[Corners]) -> bool {
    let mut rows: Vec<i32> = boxes.iter().flat_map(|corners| [corners.min[1], corners.max[1]]).collect();
    rows.sort_unstable();
    rows.dedup();
    let row_at = |y| rows.partition_point(|&row| row < y);
    let spanned = boxes.iter().map(|corners| row_at(corners.max[1]).saturating_sub(row_at(corners.min[1])));
    spanned.sum::<usize>() > Budget::PAY * boxes.len()
}

/// The field in which the box of the lowest rank, which is its place in the list, wins each cell.
pub(super) fn paint_boxes(
    dimensions: usize,
    boxes: Vec<Corners>,
    labels: Vec<i64>,
    limits: Limits,
    meet: Box<dyn Meet>,
) -> Sweep {
    let ranked = boxes.into_iter().enumerate().filter(|(_, corners)| corners.has_cells());
    match dimensions {
        2 => Sweep::from_steps(2, limits, steps_of_section(ranked, labels, limits, meet)),
        _ => Sweep::from_steps(3, limits, steps_of_volume(ranked, labels, limits, meet)),
    }
}

/// Paints the section anew wherever a box begins or ends.
fn steps_of_volume(
    boxes: impl Iterator<Item = (usize, Corners)>,
    labels: Vec<i64>,
    limits: Limits,
    mut meet: impl Meet,
) -> impl Iterator<Item = Result<Step>> {
    let boxes: Vec<_> = boxes.collect();
    let mut faces = Vec::new();
    for (index, (_, corners)) in boxes.iter().enumerate() {
        faces.extend([(corners.min[2], index), (corners.max[2], index)]);
    }
    faces.sort_unstable();
    let mut faces = faces.into_iter().peekable();
    let mut open = BTreeSet::new();
    let mut stacker = Stacker::new(2, limits);
    let steps = std::iter::from_fn(move || {
        let &(z, _) = faces.peek()?;
        while let Some((_, index)) = faces.next_if(|&(at, _)| at == z) {
            if !open.remove(&index) {
                open.insert(index);
            }
        }
        let steps = steps_of_section(open.iter().map(|&index| boxes[index]), &labels, limits, &mut meet);
        Some(Section::of_steps(2, steps, limits).and_then(|section| stacker.step_to(z, section)))
    });
    steps.filter_map(Result::transpose)
}

fn steps_of_section(
    boxes: impl Iterator<Item = (usize, Corners)>,
    labels: impl AsRef<[i64]>,
    limits: Limits,
    mut meet: impl Meet,
) -> impl Iterator<Item = Result<Step>> {
    let mut painter = SpanPainter::new(&[], limits);
    // They are sorted only when first asked for, which may be on another thread.
    let mut edges = std::iter::once_with(|| edges_of(boxes)).flatten().peekable();
    let mut runs = [Vec::new(), Vec::new()];
    let steps = std::iter::from_fn(move || {
        let y = edges.peek()?.y;
        runs.iter_mut().for_each(Vec::clear);
        while let Some(Edge { begins, run, .. }) = edges.next_if(|edge| edge.y == y) {
            runs[usize::from(begins)].push(run);
        }
        Some(painter.step(y, [&runs[0], &runs[1]], labels.as_ref(), &mut meet))
    });
    steps.filter_map(Result::transpose)
}

/// Where a box begins or ends along y.
struct Edge {
    y: i32,
    begins: bool,
    run: Ranked,
}

fn edges_of(boxes: impl Iterator<Item = (usize, Corners)>) -> Vec<Edge> {
    let mut edges = Vec::new();
    for (rank, Corners { min, max }) in boxes {
        let edge = |y, begins| Edge { y, begins, run: (rank, min[0].into()..max[0].into()) };
        edges.extend([edge(min[1], true), edge(max[1], false)]);
    }
    edges.sort_unstable_by_key(|edge| edge.y);
    edges
}
