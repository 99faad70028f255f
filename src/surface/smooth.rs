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
/// Vertices that are held back by their reach make the volume come back by degrees.
const LAST_CORRECTIONS: usize = 6;
/// In cells. The volume is linear in the distance only for short ones.
const LONGEST_CORRECTION: f64 = 0.25;
/// Where the triangles around a vertex cancel, it has no direction to move in.
const SHORTEST_NORMAL: f64 = 1e-9;

/// `links` lists each vertex with each of its neighbours.
pub(super) fn smooth(vertices: &mut [Vector], triangles: &[[u32; 3]], links: &[(u32, u32)], rounds: u32) {
    let mut sets = DisjointSets::of(vertices.len());
    let mut degrees = vec![0.0; vertices.len()];
    for &(vertex, neighbour) in links {
        sets.join(vertex, neighbour);
        degrees[vertex as usize] += 1.0;
    }
    // These are used again in each round, since fresh pages would cost more than the arithmetic.
    let mut pulls = vec![[0.0; 3]; vertices.len()];
    let normals = pulls.clone();
    let mut shape =
        Shape { homes: vertices.to_vec(), vertices, triangles, shells: sets.into_numbers(), normals };
    let volumes = shape.measure();
    for _ in 0..rounds {
        for step in STEPS {
            pulls.fill([0.0; 3]);
            for &(vertex, neighbour) in links {
                let toward = plus(shape.vertices[neighbour as usize], -1.0, shape.vertices[vertex as usize]);
                pulls[vertex as usize] =
                    plus(pulls[vertex as usize], step / degrees[vertex as usize], toward);
            }
            shape
                .vertices
                .iter_mut()
                .zip(&pulls)
                .for_each(|(vertex, &pull)| *vertex = plus(*vertex, 1.0, pull));
        }
        shape.restore(&volumes);
    }
    (0..LAST_CORRECTIONS).for_each(|_| shape.restore(&volumes));
}

struct Shape<'a> {
    vertices: &'a mut [Vector],
    homes: Vec<Vector>,
    triangles: &'a [[u32; 3]],
    /// The shell of each vertex.
    shells: Vec<u32>,
    /// For each vertex, how fast the volume of its shell grows as it moves.
    normals: Vec<Vector>,
}

impl Shape<'_> {
    /// Brings the normals up to date, and gives six times the volume of each shell.
    fn measure(&mut self) -> Vec<f64> {
        let count = self.shells.iter().max().map_or(0, |&last| last as usize + 1);
        let mut volumes = vec![0.0; count];
        let normals = &mut self.normals;
        normals.fill([0.0; 3]);
        for triangle in self.triangles.iter().map(|triangle| triangle.map(|vertex| vertex as usize)) {
            let normal = normal(triangle.map(|vertex| self.vertices[vertex]));
            volumes[self.shells[triangle[0]] as usize] +=
                dot(normal, plus(self.vertices[triangle[0]], -1.0, self.homes[0]));
            triangle.into_iter().for_each(|vertex| normals[vertex] = plus(normals[vertex], 1.0, normal));
        }
        volumes
    }

    /// One of Newton's steps toward the wanted volumes, within each vertex's reach.
    fn restore(&mut self, wanted: &[f64]) {
        let volumes = self.measure();
        let mut rates = vec![f64::MIN_POSITIVE; wanted.len()];
        self.normals
            .iter()
            .zip(&self.shells)
            .for_each(|(&normal, &shell)| rates[shell as usize] += length(normal));
        for (index, &normal) in self.normals.iter().enumerate() {
            let shell = self.shells[index] as usize;
            let home = self.homes[index];
            let distance = ((wanted[shell] - volumes[shell]) / rates[shell])
                .clamp(-LONGEST_CORRECTION, LONGEST_CORRECTION);
            let moved = plus(self.vertices[index], distance / length(normal).max(SHORTEST_NORMAL), normal);
            self.vertices[index] =
                [0, 1, 2].map(|axis| moved[axis].clamp(home[axis] - REACH, home[axis] + REACH));
        }
    }
}
