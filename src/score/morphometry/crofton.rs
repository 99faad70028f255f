//! The surface of the smooth shape that some cells sample, by Crofton's formula: it is a fixed multiple of the mean
//! size of the shape's shadow, and lines of cells measure that in 13 directions, or 4 in 2-D.
//!
//! Each direction counts for the share of all directions that are nearest to it, as in Legland, Kiêu and Devaux,
//! "Computation of Minkowski measures on 2D and 3D binary images". That has no bias for a ball. A flat face may be off by
//! a tenth, and by more where the steps are very unequal.

use std::f64::consts::PI;

use crate::field::Affine;
use crate::field::vectors::{Vector, cross, dot, length, plus, unit};
use crate::ops::Body;

/// How much surface each end of a line of cells stands for, by the offset from one of its cells to the next.
pub(super) struct Crofton(Vec<([i64; 3], f64)>);

impl Crofton {
    /// `to_world` has no offset.
    pub fn new(dimensions: usize, to_world: &Affine, cell_volume: f64) -> Self {
        let digits = |index: i64| [index % 3 - 1, index / 3 % 3 - 1, index / 9 - 1];
        let is_direction = |offset: &[i64; 3]| offset[dimensions..].iter().all(|&part| part == 0);
        // Of the 27 cells of a cube, those after its middle lie one in each direction.
        let offsets: Vec<[i64; 3]> = (14..27).map(digits).filter(is_direction).collect();
        let steps: Vec<Vector> =
            offsets.iter().map(|offset| to_world.apply(offset.map(|part| part as f64))).collect();
        let angles: Vec<f64> = steps.iter().map(|&step| solid_angle_nearest(unit(step), &steps)).collect();
        let shadows_in_surface = [2.0, PI, 4.0][dimensions - 1];
        let scale = shadows_in_surface * cell_volume / angles.iter().sum::<f64>();
        let weights = angles.iter().zip(steps).map(|(angle, step)| scale * angle / length(step));
        Self(offsets.into_iter().zip(weights).collect())
    }

    pub fn surface(&self, body: &Body) -> f64 {
        let cells = body.pairs_at([0; 3]);
        self.0.iter().map(|&(offset, weight)| weight * (cells - body.pairs_at(offset)) as f64).sum()
    }
}

/// The solid angle of the directions that are nearer to this one than to any other of some lines.
fn solid_angle_nearest(own: Vector, lines: &[Vector]) -> f64 {
    /// A square of this size, on the plane that touches the sphere, is as good as the whole plane.
    const WIDE: f64 = 1e7;
    let across = unit(cross(own, if own[0].abs() < 0.5 { [1.0, 0.0, 0.0] } else { [0.0, 1.0, 0.0] }));
    let corner = |[a, b]: [f64; 2]| unit(plus(plus(own, a * WIDE, across), b * WIDE, cross(own, across)));
    let mut polygon = Vec::from([[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]].map(corner));
    for other in lines.iter().flat_map(|&line| [unit(line), unit(line).map(|part| -part)]) {
        let nearer = |point: Vector| dot(point, plus(own, -1.0, other));
        let mut kept = Vec::new();
        for (from, to) in crate::outline::sides(&polygon) {
            kept.extend((nearer(from) >= 0.0).then_some(from));
            if nearer(from) * nearer(to) < 0.0 {
                kept.push(unit(plus(from, nearer(from) / (nearer(from) - nearer(to)), plus(to, -1.0, from))));
            }
        }
        polygon = kept;
    }
    // That of a triangle, by Van Oosterom and Strackee.
    let triangle = |(a, b): (Vector, Vector)| {
        2.0 * dot(own, cross(a, b)).atan2(1.0 + dot(own, a) + dot(own, b) + dot(a, b))
    };
    crate::outline::sides(&polygon).map(triangle).sum()
}
