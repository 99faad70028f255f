//! The boundary elements of every dimension (Pérez-Aguila, "Efficient boundary extraction from orthogonal
//! pseudo-polytopes", section 5), for every axis.
//!
//! The vertices of an element that share one coordinate are the vertex list of its difference across that
//! hyperplane: 1 where it starts, and -1 where it ends. The connected regions of that difference are facets.
//! So each element costs a sort of its vertices for each axis, and the whole is close to linear.

use std::hash::BuildHasher;

use hashbrown::HashTable;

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
    let dimensions = sweep.dimensions();
    let limits = sweep.limits;
    Ok(ops::split(sweep.finite().framed(None))?.into_iter().map(move |(label, field)| {
        let free = u8::MAX >> (MAX_DIMENSIONS - dimensions);
        let mut numbers = Vec::new();
        list_mask(field.sweep(), free, &[0; MAX_DIMENSIONS][..dimensions], &mut numbers)?;
        Ok(Elements { label, by_dimension: descend(Shape { free, numbers: &numbers }, dimensions, limits)? })
    }))
}

/// The points of an element, in canonical form.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Shape<'a> {
    /// A bit for each axis that it extends along.
    free: u8,
    /// Its vertices in scan order, end to end: all coordinates, then the weight.
    numbers: &'a [i32],
}

fn axes_in(mask: u8) -> impl Iterator<Item = usize> + Clone {
    (0..MAX_DIMENSIONS).filter(move |axis| mask >> axis & 1 == 1)
}

/// Lists the vertices of a mask whose axes are the `free` ones. The others keep their coordinates in `place`.
fn list_mask(mask: Sweep, free: u8, place: &[i32], numbers: &mut Vec<i32>) -> Result<()> {
    ops::binary(mask).for_each_vertex(|position, weight| {
        let first = numbers.len();
        numbers.extend(place.iter().copied().chain([weight as i32]));
        axes_in(free).zip(position).for_each(|(axis, &at)| numbers[first + axis] = at);
        Ok(())
    })
}

/// Visits each facet of a shape, with the axis and the sign of its outward direction.
fn for_each_facet(
    shape: Shape<'_>,
    dimensions: usize,
    limits: Limits,
    mut visit: impl FnMut(Shape<'_>, usize, i8),
) -> Result<()> {
    let mut sorted = Vec::<&[i32]>::new();
    let mut numbers = Vec::new();
    for axis in axes_in(shape.free) {
        let free = shape.free ^ 1 << axis;
        sorted.clear();
        sorted.extend(shape.numbers.chunks_exact(dimensions + 1));
        sorted.sort_by_key(|vertex| vertex[axis]);
        for difference in sorted.chunk_by(|a, b| a[axis] == b[axis]) {
            let mut rest = difference;
            while let Some(part) = next_part(&mut rest, free) {
                // Only a box has so few vertices, and it is one piece.
                let is_box = part.len() == 1 << free.count_ones();
                let pieces = if is_box {
                    None
                } else {
                    Some(pieces_of(part, free, limits)?).filter(|pieces| pieces.len() > 1)
                };
                let Some(pieces) = pieces else {
                    let sign = part[0][dimensions];
                    numbers.clear();
                    numbers.extend(part.iter().flat_map(|vertex| {
                        vertex[..dimensions].iter().copied().chain([sign * vertex[dimensions]])
                    }));
                    visit(Shape { free, numbers: &numbers }, axis, -sign as i8);
                    continue;
                };
                for ((_, piece), &sign) in ops::split(pieces.numbered())?.into_iter().zip(pieces.labels()) {
                    numbers.clear();
                    list_mask(piece.sweep(), free, &part[0][..dimensions], &mut numbers)?;
                    visit(Shape { free, numbers: &numbers }, axis, -sign as i8);
                }
            }
        }
    }
    Ok(())
}

/// Takes the first vertices that can be treated on their own: along a line, those up to the first gap.
fn next_part<'a, 'b>(vertices: &mut &'a [&'b [i32]], free: u8) -> Option<&'a [&'b [i32]]> {
    let mut values = vertices.iter().scan(0, |value, vertex| {
        *value += vertex[vertex.len() - 1];
        Some(*value)
    });
    let count =
        if free.count_ones() == 1 { values.position(|value| value == 0)? + 1 } else { vertices.len() };
    vertices.split_off(..count).filter(|part| !part.is_empty())
}

fn pieces_of(vertices: &[&[i32]], free: u8, limits: Limits) -> Result<ops::Components> {
    let mut bag = VertexBag::new(free.count_ones() as usize, limits)?;
    let mut position = [0; MAX_DIMENSIONS];
    for vertex in vertices {
        axes_in(free).zip(&mut position).for_each(|(axis, at)| *at = vertex[axis]);
        bag.push(&position[..free.count_ones() as usize], vertex[vertex.len() - 1].into())?;
    }
    ops::components(bag.into_sweep()?, &ComponentOptions::default())
}

/// The free axes of a shape, and the first few of its fixed coordinates.
type Flat = (u8, [i32; 3]);

impl Shape<'_> {
    /// Two axes are left out, so that a flat is at least a plane and has many shapes.
    fn flat(&self, dimensions: usize) -> Flat {
        let fixed = axes_in(!self.free).take_while(|&axis| axis < dimensions);
        let mut coordinates = [0; 3];
        for (axis, at) in fixed.take(dimensions.saturating_sub(2)).zip(&mut coordinates) {
            *at = self.numbers[axis];
        }
        (self.free, coordinates)
    }
}

/// A table uses both ends of a hash of 64 bits, and half as many are stored.
fn widened(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// Distinct shapes, numbered as they come.
#[derive(Default)]
struct Shapes {
    /// The free axes of each, and where its numbers lie.
    listed: Vec<(u8, std::ops::Range<usize>)>,
    numbers: Vec<i32>,
    /// The hash and the number of each, in a table for each flat that they lie in. Neighbouring elements then
    /// use the same few tables, which stay in the processor's cache.
    index: foldhash::HashMap<Flat, HashTable<(u32, u32)>>,
}

impl Shapes {
    fn get(&self, number: usize) -> Shape<'_> {
        let (free, range) = self.listed[number].clone();
        Shape { free, numbers: &self.numbers[range] }
    }

    fn number_of(&mut self, shape: Shape<'_>, dimensions: usize) -> usize {
        let Self { listed, numbers, index } = self;
        let table = index.entry(shape.flat(dimensions)).or_default();
        let hash = foldhash::fast::FixedState::default().hash_one(shape) as u32;
        let is_same = |&(other, known): &(u32, u32)| {
            other == hash && numbers[listed[known as usize].1.clone()] == *shape.numbers
        };
        if let Some(&(_, known)) = table.find(widened(hash), is_same) {
            return known as usize;
        }
        table.insert_unique(widened(hash), (hash, listed.len() as u32), |&(hash, _)| widened(hash));
        listed.push((shape.free, numbers.len()..numbers.len() + shape.numbers.len()));
        numbers.extend_from_slice(shape.numbers);
        listed.len() - 1
    }
}

fn descend(solid: Shape<'_>, dimensions: usize, limits: Limits) -> Result<Vec<Vec<Element>>> {
    let mut shapes = Shapes::default();
    let mut levels = vec![vec![Element::default()]];
    shapes.number_of(solid, dimensions);
    for depth in 0..dimensions {
        let mut facets = Shapes::default();
        let mut elements = Vec::new();
        for (number, element) in levels[depth].iter_mut().enumerate() {
            for_each_facet(shapes.get(number), dimensions, limits, |facet, axis, sign| {
                element.boundary.push(facets.number_of(facet, dimensions));
                if elements.len() < facets.listed.len() {
                    let at = (facet.free == 0).then(|| facet.numbers[..dimensions].to_vec());
                    let normal =
                        Axis::all(dimensions).nth(axis).filter(|_| depth == 0).map(|axis| (axis, sign));
                    elements.push(Element { at, boundary: Vec::new(), normal });
                }
            })?;
            element.boundary.sort_unstable();
            limits.check_vertices(facets.numbers.len() / (dimensions + 1))?;
        }
        shapes = facets;
        levels.push(elements);
    }
    Ok(levels.into_iter().skip(1).rev().collect())
}
