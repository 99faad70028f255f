//! Takes the steps out of a surface without shrinking it.
//!
//! Each round is one of Taubin's: a step toward the neighbours' mean and a slightly longer one away, which
//! damps ripples and leaves broad shapes alone. Small and thin shapes would still shrink, so each shell is
//! then moved along its normals until it has its volume back.
//!
//! A vertex is held as its home on the grid and its offset from there. The offset is below a cell, so single precision
//! is enough however large the shape, and one vector instruction takes all three axes.

use wide::f32x4;

use crate::field::vectors::{Vector, plus};
use crate::ops::DisjointSets;

/// Taubin's λ and μ, as fractions of the way to the neighbours' mean.
const STEPS: [f32; 2] = [0.6, -0.62];
/// Just under half a cell, so that the two sides of a thin part or a narrow gap never meet.
const REACH: f32 = 0.49;
/// A correction costs more than a round, and even a single cell loses less in so many than one gives back.
const ROUNDS_PER_CORRECTION: u32 = 3;
/// Vertices that are held back by their reach make the volume come back by degrees.
const LAST_CORRECTIONS: usize = 6;
/// In cells. The volume is linear in the distance only for short ones.
const LONGEST_CORRECTION: f64 = 0.25;
/// Where the triangles around a vertex cancel, it has no direction to move in.
const SHORTEST_NORMAL: f32 = 1e-5;

/// x, y, z and 0.
type Lanes = f32x4;

/// `links` lists each vertex with each of its neighbours.
pub(super) fn smooth(vertices: &mut [Vector], triangles: &[[u32; 3]], links: Vec<(u32, u32)>, rounds: u32) {
    let mut shape = Shape::new(vertices, triangles, &links);
    let neighbours = Neighbours::of(&shape.homes, links);
    let mut halfway = shape.offsets.clone();
    let volumes = shape.measure();
    for round in 1..=rounds {
        neighbours.pull(&shape.offsets, STEPS[0], &mut halfway);
        neighbours.pull(&halfway, STEPS[1], &mut shape.offsets);
        if round % ROUNDS_PER_CORRECTION == 0 {
            shape.restore(&volumes);
        }
    }
    (0..LAST_CORRECTIONS).for_each(|_| shape.restore(&volumes));
    for (vertex, offset) in vertices.iter_mut().zip(shape.offsets) {
        let [x, y, z, _] = offset.to_array().map(f64::from);
        *vertex = plus(*vertex, 1.0, [x, y, z]);
    }
}

/// Most vertices have four, which are summed without a branch.
struct Neighbours {
    /// A vertex that has fewer stands in for the others itself.
    first: Vec<[u32; 4]>,
    /// Each further one, after its vertex.
    further: Vec<(u32, u32)>,
    /// For each vertex, 1 over their number.
    shares: Vec<f32>,
    /// For each vertex, the sum of the ways from its home to theirs.
    bends: Vec<Lanes>,
}

impl Neighbours {
    fn of(homes: &[Lanes], links: Vec<(u32, u32)>) -> Self {
        let mut first: Vec<[u32; 4]> = (0..homes.len() as u32).map(|vertex| [vertex; 4]).collect();
        let mut further = Vec::new();
        let mut degrees = vec![0u8; homes.len()];
        let mut bends = vec![Lanes::ZERO; homes.len()];
        for (vertex, neighbour) in links {
            let own = vertex as usize;
            match first[own].get_mut(usize::from(degrees[own])) {
                Some(place) => *place = neighbour,
                None => further.push((vertex, neighbour)),
            }
            degrees[own] += 1;
            bends[own] += homes[neighbour as usize] - homes[own];
        }
        let shares = degrees.into_iter().map(|degree| 1.0 / f32::from(degree)).collect();
        Self { first, further, shares, bends }
    }

    /// Moves each vertex by a fraction of the way to its neighbours' mean.
    fn pull(&self, from: &[Lanes], fraction: f32, to: &mut [Lanes]) {
        let stars = self.first.iter().zip(&self.shares).zip(&self.bends);
        for ((moved, &own), ((first, share), &bend)) in to.iter_mut().zip(from).zip(stars) {
            let [a, b, c, d] = first.map(|neighbour| from[neighbour as usize]);
            *moved = own + ((a + b) + (c + d) + (bend - own * 4.0)) * (fraction * share);
        }
        for &(vertex, neighbour) in &self.further {
            let own = vertex as usize;
            to[own] += (from[neighbour as usize] - from[own]) * (fraction * self.shares[own]);
        }
    }
}

struct Shape<'a> {
    /// They count from the first vertex of their shell, which makes them exact in one of up to 2²³ cells across.
    homes: Vec<Lanes>,
    offsets: Vec<Lanes>,
    triangles: &'a [[u32; 3]],
    /// The vertices in turn, as a shell and how many in a row it has.
    stretches: Vec<(usize, usize)>,
    shell_count: usize,
    /// For each vertex, how fast the volume of its shell grows as it moves.
    normals: Vec<Lanes>,
}

/// Both are six times too large, which their ratio does not mind.
#[derive(Clone, Copy, Default)]
struct Volume {
    size: f64,
    /// How fast it grows as all vertices move along their normals.
    rate: f64,
}

impl<'a> Shape<'a> {
    fn new(vertices: &[Vector], triangles: &'a [[u32; 3]], links: &[(u32, u32)]) -> Self {
        let mut sets = DisjointSets::of(vertices.len());
        // Each link is listed from both of its ends.
        links.iter().filter(|(a, b)| a < b).for_each(|&(a, b)| _ = sets.join(a, b));
        let shells = sets.into_numbers();
        let mut origins = Vec::new();
        let home_of = |(&vertex, &shell): (&Vector, &u32)| {
            if shell as usize == origins.len() {
                origins.push(vertex);
            }
            let [x, y, z] = plus(vertex, -1.0, origins[shell as usize]);
            Lanes::from([x as f32, y as f32, z as f32, 0.0])
        };
        Self {
            homes: vertices.iter().zip(&shells).map(home_of).collect(),
            offsets: vec![Lanes::ZERO; vertices.len()],
            triangles,
            stretches: shells.chunk_by(|a, b| a == b).map(|same| (same[0] as usize, same.len())).collect(),
            shell_count: origins.len(),
            normals: vec![Lanes::ZERO; vertices.len()],
        }
    }

    /// Gives the volume of each shell, and brings the normals up to date, with length 1.
    fn measure(&mut self) -> Vec<Volume> {
        let normals = &mut self.normals[..];
        let homes = &self.homes[..normals.len()];
        let offsets = &self.offsets[..normals.len()];
        normals.fill(Lanes::ZERO);
        for triangle in self.triangles {
            let [a, b, c] = triangle.map(|vertex| vertex as usize);
            let edge = |end: usize| (homes[end] - homes[a]) + (offsets[end] - offsets[a]);
            let normal = cross(edge(b), edge(c));
            normals[a] += normal;
            normals[b] += normal;
            normals[c] += normal;
        }
        let mut volumes = vec![Volume::default(); self.shell_count];
        let mut vertices = normals.iter_mut().zip(homes).zip(offsets);
        for &(shell, count) in &self.stretches {
            let Volume { mut size, mut rate } = volumes[shell];
            for ((normal, &home), &offset) in vertices.by_ref().take(count) {
                let length = dot(*normal, *normal).sqrt().max(SHORTEST_NORMAL);
                // Each triangle counts at all three of its vertices.
                size += f64::from(dot(*normal, home + offset)) * (1.0 / 3.0);
                rate += f64::from(length);
                *normal /= Lanes::splat(length);
            }
            volumes[shell] = Volume { size, rate };
        }
        volumes
    }

    /// One of Newton's steps toward the wanted volumes, within each vertex's reach.
    fn restore(&mut self, wanted: &[Volume]) {
        let volumes = self.measure();
        let mut vertices = self.offsets.iter_mut().zip(&self.normals);
        for &(shell, count) in &self.stretches {
            let distance = (wanted[shell].size - volumes[shell].size) / volumes[shell].rate;
            let distance = distance.clamp(-LONGEST_CORRECTION, LONGEST_CORRECTION) as f32;
            for (offset, &normal) in vertices.by_ref().take(count) {
                *offset = (*offset + normal * distance).fast_max((-REACH).into()).fast_min(REACH.into());
            }
        }
    }
}

#[inline]
fn dot(a: Lanes, b: Lanes) -> f32 {
    let [x, y, z, _] = (a * b).to_array();
    x + y + z
}

#[inline]
fn cross(a: Lanes, b: Lanes) -> Lanes {
    let turned = |lanes: Lanes| {
        let [x, y, z, zero] = lanes.to_array();
        Lanes::from([y, z, x, zero])
    };
    turned(a * turned(b) - turned(a) * b)
}
