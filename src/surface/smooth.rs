//! Takes the steps out of a surface without shrinking it.
//!
//! Each round is one of Taubin's: a step toward the neighbours' mean and a slightly longer one away, which
//! damps ripples and leaves broad shapes alone. Small and thin shapes would still shrink, so each shell is
//! then moved along its normals until it has its volume back.

use crate::field::vectors::{Vector, dot, length, normal, plus};
use crate::ops::DisjointSets;

/// Taubin's λ and μ, as fractions of the way to the neighbours' mean.
const STEPS: [f64; 2] = [0.6, -0.62];
/// Just under half a cell, so that the two sides of a thin part or a narrow gap never meet.
const REACH: f64 = 0.49;
/// A correction costs more than a round, and even a single cell loses less in so many than one gives back.
const ROUNDS_PER_CORRECTION: u32 = 3;
/// Vertices that are held back by their reach make the volume come back by degrees.
const LAST_CORRECTIONS: usize = 6;
/// In cells. The volume is linear in the distance only for short ones.
const LONGEST_CORRECTION: f64 = 0.25;
/// Where the triangles around a vertex cancel, it has no direction to move in.
const SHORTEST_NORMAL: f64 = 1e-9;

/// `links` lists each vertex with each of its neighbours.
pub(super) fn smooth(vertices: &mut [Vector], triangles: &[[u32; 3]], links: &[(u32, u32)], rounds: u32) {
    let mut sets = DisjointSets::of(vertices.len());
    links.iter().for_each(|&(vertex, neighbour)| _ = sets.join(vertex, neighbour));
    let neighbours = Neighbours::of(vertices.len(), links);
    // These are used again in each round, since fresh pages would cost more than the arithmetic.
    let mut halfway = vertices.to_vec();
    let mut shape = Shape {
        homes: vertices.to_vec(),
        normals: vertices.to_vec(),
        lengths: vec![0.0; vertices.len()],
        vertices,
        triangles,
        shells: sets.into_numbers(),
    };
    let volumes = shape.measure();
    for round in 1..=rounds {
        neighbours.pull(shape.vertices, STEPS[0], &mut halfway);
        neighbours.pull(&halfway, STEPS[1], shape.vertices);
        if round % ROUNDS_PER_CORRECTION == 0 {
            shape.restore(&volumes);
        }
    }
    (0..LAST_CORRECTIONS).for_each(|_| shape.restore(&volumes));
}

/// Most vertices have four, which are summed without a branch.
struct Neighbours {
    /// A vertex that has fewer stands in for the others itself.
    first: Vec<[u32; 4]>,
    /// Each further one, after its vertex.
    further: Vec<(u32, u32)>,
    /// For each vertex, 1 over their number.
    shares: Vec<f64>,
}

impl Neighbours {
    fn of(count: usize, links: &[(u32, u32)]) -> Self {
        let mut first: Vec<[u32; 4]> = (0..count as u32).map(|vertex| [vertex; 4]).collect();
        let mut further = Vec::new();
        let mut degrees = vec![0; count];
        for &(vertex, neighbour) in links {
            match first[vertex as usize].get_mut(degrees[vertex as usize]) {
                Some(place) => *place = neighbour,
                None => further.push((vertex, neighbour)),
            }
            degrees[vertex as usize] += 1;
        }
        Self { first, further, shares: degrees.into_iter().map(|degree| 1.0 / degree as f64).collect() }
    }

    /// Moves each vertex by a fraction of the way to its neighbours' mean.
    fn pull(&self, from: &[Vector], fraction: f64, to: &mut [Vector]) {
        for (((moved, &vertex), [a, b, c, d]), share) in
            to.iter_mut().zip(from).zip(&self.first).zip(&self.shares)
        {
            let both = |a: &u32, b: &u32| plus(from[*a as usize], 1.0, from[*b as usize]);
            *moved = plus(vertex, fraction * share, plus(plus(both(a, b), 1.0, both(c, d)), -4.0, vertex));
        }
        for &(vertex, neighbour) in &self.further {
            let vertex = vertex as usize;
            let toward = plus(from[neighbour as usize], -1.0, from[vertex]);
            to[vertex] = plus(to[vertex], fraction * self.shares[vertex], toward);
        }
    }
}

struct Shape<'a> {
    vertices: &'a mut [Vector],
    homes: Vec<Vector>,
    triangles: &'a [[u32; 3]],
    /// The shell of each vertex.
    shells: Vec<u32>,
    /// For each vertex, how fast the volume of its shell grows as it moves.
    normals: Vec<Vector>,
    /// Those of the normals.
    lengths: Vec<f64>,
}

impl Shape<'_> {
    /// Brings the normals up to date, and gives six times the volume of each shell.
    fn measure(&mut self) -> Vec<f64> {
        let count = self.shells.iter().max().map_or(0, |&last| last as usize + 1);
        let mut volumes = vec![0.0; count];
        let normals = &mut self.normals[..];
        normals.fill([0.0; 3]);
        for &[a, b, c] in self.triangles {
            let (a, b, c) = (a as usize, b as usize, c as usize);
            let normal = normal([self.vertices[a], self.vertices[b], self.vertices[c]]);
            normals[a] = plus(normals[a], 1.0, normal);
            normals[b] = plus(normals[b], 1.0, normal);
            normals[c] = plus(normals[c], 1.0, normal);
        }
        // Each triangle counts at all three of its vertices.
        for ((&normal, &vertex), &shell) in normals.iter().zip(&*self.vertices).zip(&self.shells) {
            volumes[shell as usize] += dot(normal, plus(vertex, -1.0, self.homes[0])) * (1.0 / 3.0);
        }
        volumes
    }

    /// One of Newton's steps toward the wanted volumes, within each vertex's reach.
    fn restore(&mut self, wanted: &[f64]) {
        let volumes = self.measure();
        let mut rates = vec![f64::MIN_POSITIVE; wanted.len()];
        for ((own, &normal), &shell) in self.lengths.iter_mut().zip(&self.normals).zip(&self.shells) {
            *own = length(normal);
            rates[shell as usize] += *own;
        }
        let distance = |shell: usize| {
            ((wanted[shell] - volumes[shell]) / rates[shell]).clamp(-LONGEST_CORRECTION, LONGEST_CORRECTION)
        };
        let distances: Vec<f64> = (0..wanted.len()).map(distance).collect();
        for (index, (vertex, home)) in self.vertices.iter_mut().zip(&self.homes).enumerate() {
            let times = distances[self.shells[index] as usize] / self.lengths[index].max(SHORTEST_NORMAL);
            let moved = plus(*vertex, times, self.normals[index]);
            for axis in 0..3 {
                vertex[axis] = home[axis] + (moved[axis] - home[axis]).clamp(-REACH, REACH);
            }
        }
    }
}
