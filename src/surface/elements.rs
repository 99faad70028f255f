//! The boundary elements of every dimension (Pérez-Aguila, "Efficient boundary extraction from orthogonal
//! pseudo-polytopes", section 5), for every axis.
//!
//! The vertices of an element that share one coordinate are the vertex list of its difference across that
//! hyperplane: 1 where it starts, and -1 where it ends. The connected regions of that difference are facets. So
//! each element costs a sort of its vertices for each axis, and the whole is close to linear.

use std::collections::hash_map::Entry;

use crate::field::VertexBag;
use crate::ops::{self, ComponentOptions};
use crate::{Axis, Limits, MAX_DIMENSIONS, Result, Sweep};

/// A point, an edge, a face, or their like in more dimensions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Element {
    /// Where it is, if it is a point.
    pub at: Option<Vec<i32>>,
    /// The indices of its facets among the elements one dimension down, rising.
    pub boundary: Vec<usize>,
    /// The axis and the sign of its outward direction, if it is a facet of the label itself.
    pub normal: Option<(Axis, i8)>,
}

/// The boundary of one label.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Elements {
    /// The label.
    pub label: i64,
    /// The elements of each dimension, from points up to the label's facets.
    pub by_dimension: Vec<Vec<Element>>,
}

/// The boundary of each label of a finite field, in rising order, each found as it is asked for.
///
/// The facets of an element are the face-connected pieces of its boundary that share one hyperplane and one
/// outward direction. Elements that are the same set of points are one.
pub fn elements(sweep: Sweep) -> Result<impl Iterator<Item = Result<Elements>>> {
    let (dimensions, limits) = (sweep.dimensions(), sweep.limits);
    Ok(ops::split(sweep.finite().framed(None))?.into_iter().map(move |(label, field)| {
        let all = (1u32 << dimensions) - 1;
        let solid = Shape::of_mask(field.sweep(), all as u8, [0; MAX_DIMENSIONS])?;
        Ok(Elements { label, by_dimension: descend(solid, dimensions, limits)? })
    }))
}

type Position = [i32; MAX_DIMENSIONS];

/// The points of an element, in canonical form.
#[derive(PartialEq, Eq, Hash)]
struct Shape {
    /// A bit for each axis that it extends along.
    free: u8,
    vertices: Vec<(Position, i32)>,
}

fn axes_in(mask: u8) -> impl Iterator<Item = usize> + Clone {
    (0..MAX_DIMENSIONS).filter(move |axis| mask >> axis & 1 == 1)
}

impl Shape {
    /// The mask's own axes are the free ones; the others keep their coordinates in `position`.
    fn of_mask(mask: Sweep, free: u8, mut position: Position) -> Result<Self> {
        let mut vertices = Vec::new();
        ops::binary(mask).for_each_vertex(|own, weight| {
            axes_in(free).zip(own).for_each(|(axis, &at)| position[axis] = at);
            vertices.push((position, weight as i32));
            Ok(())
        })?;
        Ok(Self { free, vertices })
    }

    /// Visits each facet, with the axis and the sign of its outward direction.
    fn for_each_facet(&self, limits: Limits, mut visit: impl FnMut(Self, usize, i8)) -> Result<()> {
        for axis in axes_in(self.free) {
            let (free, mut sorted) = (self.free ^ 1 << axis, self.vertices.clone());
            sorted.sort_by_key(|(position, _)| position[axis]);
            for difference in sorted.chunk_by(|a, b| a.0[axis] == b.0[axis]) {
                // Only a box has so few vertices, and it is one piece.
                if difference.len() == 1 << free.count_ones() {
                    let sign = difference[0].1;
                    let vertices =
                        difference.iter().map(|&(position, weight)| (position, weight * sign)).collect();
                    visit(Self { free, vertices }, axis, -sign as i8);
                    continue;
                }
                let mut bag = VertexBag::new(free.count_ones() as usize, limits)?;
                for (position, weight) in difference {
                    bag.push(
                        &axes_in(free).map(|axis| position[axis]).collect::<Vec<_>>(),
                        (*weight).into(),
                    )?;
                }
                let pieces = ops::components(bag.into_sweep()?, &ComponentOptions::default())?;
                for ((_, piece), &sign) in ops::split(pieces.numbered())?.into_iter().zip(pieces.labels()) {
                    visit(Self::of_mask(piece.sweep(), free, difference[0].0)?, axis, -sign as i8);
                }
            }
        }
        Ok(())
    }
}

fn descend(solid: Shape, dimensions: usize, limits: Limits) -> Result<Vec<Vec<Element>>> {
    let (mut shapes, mut levels) = (vec![solid], vec![vec![Element::default()]]);
    for depth in 0..dimensions {
        let (mut known, mut facets, mut held) = (foldhash::HashMap::default(), Vec::new(), 0);
        for (shape, element) in shapes.into_iter().zip(&mut levels[depth]) {
            shape.for_each_facet(limits, |facet, axis, sign| {
                element.boundary.push(match known.entry(facet) {
                    Entry::Occupied(entry) => *entry.get(),
                    Entry::Vacant(entry) => {
                        let Shape { free, vertices } = entry.key();
                        held += vertices.len();
                        let at = (*free == 0).then(|| vertices[0].0[..dimensions].to_vec());
                        let normal =
                            Axis::all(dimensions).nth(axis).filter(|_| depth == 0).map(|axis| (axis, sign));
                        facets.push(Element { at, boundary: Vec::new(), normal });
                        *entry.insert(facets.len() - 1)
                    }
                });
            })?;
            element.boundary.sort_unstable();
            limits.check_vertices(held)?;
        }
        let mut numbered: Vec<(Shape, usize)> = known.into_iter().collect();
        numbered.sort_unstable_by_key(|(_, index)| *index);
        shapes = numbered.into_iter().map(|(shape, _)| shape).collect();
        levels.push(facets);
    }
    Ok(levels.into_iter().skip(1).rev().collect())
}
