//! A field as disjoint boxes.

use crate::field::tree::{Node, runs};
use crate::field::{BEYOND, sweep_axis};
use crate::ops::for_each_face;
use crate::{Bounds, Count, Result, Sweep};

/// How a field is cut into boxes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum BoxStyle {
    /// Whole runs along x, joined along each further axis for as long as they stay the same.
    #[default]
    Strips,
    /// The leaves of the region quadtree, octree or their like: the largest cubes of side 2^k that lie at
    /// multiples of 2^k.
    Tree,
}

type Labelled = (Bounds, i64);

/// Visits disjoint boxes, each with its label, that together are a finite field.
///
/// Strips stream. A tree holds the strips, and is refused before the first visit if it has more leaves than
/// [`Limits::max_vertices`](crate::Limits::max_vertices).
pub fn for_each_box(
    sweep: Sweep,
    style: BoxStyle,
    mut visit: impl FnMut(&Bounds, i64) -> Result<()>,
) -> Result<()> {
    let dimensions = sweep.dimensions();
    let limits = sweep.limits;
    if style == BoxStyle::Strips {
        let mut extruder = Extruder { axis: sweep_axis(dimensions), open: Vec::new() };
        return sweep.finite().tiers().try_for_each(|tier| {
            let tier = tier?;
            let ended = extruder.step(tier.start, strips(tier.section.root(), dimensions));
            ended.iter().try_for_each(|(bounds, label)| visit(bounds, *label))
        });
    }
    let field = sweep.hold()?;
    limits.check_vertices(fewest_leaves(field.sweep())?)?;
    let mut strips = Vec::new();
    for_each_strip(field.sweep(), &mut |bounds, label| {
        strips.push((*bounds, label));
        limits.check_vertices(strips.len())
    })?;
    let all = strips.iter().collect::<Vec<_>>();
    let everywhere = Bounds::new(&vec![-BEYOND..BEYOND; dimensions])?;
    let mut leaves = 0;
    halve(everywhere, &all, &mut |_, _| {
        leaves += 1;
        limits.check_vertices(leaves)
    })?;
    halve(everywhere, &all, &mut visit)
}

/// A bound on the leaves of the tree, from the faces alone. The side of a leaf that ends at a face divides
/// the face's coordinate.
fn fewest_leaves(sweep: Sweep) -> Result<usize> {
    let dimensions = sweep.dimensions() as i32;
    let mut sides_of_leaves = 0.0;
    for_each_face(sweep, |face| {
        let largest = 2f64.powi(face.cells.min[face.axis].trailing_zeros() as i32);
        sides_of_leaves += face.area() / largest.powi(dimensions - 1);
    })?;
    Ok((sides_of_leaves / f64::from(2 * dimensions)) as usize)
}

fn for_each_strip(sweep: Sweep, visit: &mut dyn FnMut(&Bounds, i64) -> Result<()>) -> Result<()> {
    for_each_box(sweep, BoxStyle::Strips, visit)
}

fn strips(node: Node<'_>, dimensions: usize) -> Vec<Labelled> {
    if node.is_row() {
        let strip = |(run, label)| {
            let mut bounds = Bounds::unit(dimensions);
            bounds.set(0, run);
            (bounds, label)
        };
        return runs(node.row()).map(strip).collect();
    }
    let mut extruder = Extruder { axis: node.axis, open: Vec::new() };
    node.children().flat_map(|(at, child)| extruder.step(at, strips(child, dimensions))).collect()
}

/// Draws out the boxes of sections along one axis.
struct Extruder {
    axis: usize,
    open: Vec<Labelled>,
}

impl Extruder {
    /// Takes the boxes of the section that starts at `at`, and gives those that end there.
    fn step(&mut self, at: i32, mut section: Vec<Labelled>) -> Vec<Labelled> {
        let axis = self.axis;
        let order =
            |(a, _): &Labelled, (b, _): &Labelled| a.min[..axis].iter().rev().cmp(b.min[..axis].iter().rev());
        section.sort_unstable_by(order);
        let mut before = std::mem::take(&mut self.open).into_iter().peekable();
        let mut ended = Vec::new();
        for new in &mut section {
            ended.extend(std::iter::from_fn(|| before.next_if(|old| order(old, new).is_lt())));
            let same = before.next_if(|old| {
                order(old, new).is_eq() && old.0.max[..axis] == new.0.max[..axis] && old.1 == new.1
            });
            new.0.min[axis] = same.map_or(at.into(), |(old, _)| old.min[axis]);
        }
        ended.extend(before);
        ended.iter_mut().for_each(|(bounds, _)| bounds.max[axis] = at.into());
        self.open = section;
        ended
    }
}

/// Visits the leaves within a cell of the tree, which is halved along one axis at a time, in Morton order.
fn halve(cell: Bounds, boxes: &[&Labelled], visit: &mut dyn FnMut(&Bounds, i64) -> Result<()>) -> Result<()> {
    let Some(&&(_, label)) = boxes.first() else { return Ok(()) };
    let axes = 0..cell.dimensions();
    let axis = axes.clone().max_by_key(|&axis| cell.side(axis)).unwrap_or(0);
    let within = |bounds: &Bounds| {
        let side = |axis: usize| {
            (bounds.max[axis].min(cell.max[axis]) - bounds.min[axis].max(cell.min[axis])) as u64
        };
        axes.clone().fold(Count::from(1), |cells, axis| cells.times(side(axis)))
    };
    let is_cube = axis + 1 == cell.dimensions() && cell.side(0) == cell.side(axis);
    if is_cube
        && boxes.iter().all(|(_, other)| *other == label)
        && boxes.iter().map(|(bounds, _)| within(bounds)).sum::<Count>() == within(&cell)
    {
        return visit(&cell, label);
    }
    let middle = cell.min[axis].midpoint(cell.max[axis]);
    [cell.min[axis]..middle, middle..cell.max[axis]].into_iter().try_for_each(|range| {
        let meets = |(bounds, _): &&Labelled| bounds.min[axis] < range.end && range.start < bounds.max[axis];
        let members = boxes.iter().copied().filter(meets).collect::<Vec<_>>();
        let mut half = cell;
        half.set(axis, range);
        halve(half, &members, visit)
    })
}
