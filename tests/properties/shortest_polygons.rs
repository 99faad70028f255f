use std::collections::HashMap;

use vlist::outline::{self, ChainCode, Directions, Grid, Point};

use crate::dense::{Dense, for_shapes};
use crate::outlines::{GRIDS, all_masks};

type Gate = [Point; 2];

const SQUARE_STEPS: [Point; 4] = [[1.0, 0.0], [0.0, -1.0], [-1.0, 0.0], [0.0, 1.0]];
const TRIANGULAR_STEPS: [Point; 6] =
    [[0.5, 0.0], [0.25, -0.5], [-0.25, -0.5], [-0.5, 0.0], [-0.25, 0.5], [0.25, 0.5]];

fn along(point: Point, step: Point, times: f64) -> Point {
    [point[0] + times * step[0], point[1] + times * step[1]]
}

/// Every gate that a code passes, shortened by the margin.
fn gates(code: &ChainCode, grid: Grid, margin: f64) -> Vec<Gate> {
    let is_centre = |[x, y]: Point| y.rem_euclid(1.0) == 0.5 && (x - 0.5 * y.floor()).rem_euclid(1.0) == 0.5;
    let mut point = code.start;
    let mut gates = Vec::new();
    for direction in
        code.runs.iter().flat_map(|&(direction, steps)| (0..steps).map(move |_| usize::from(direction)))
    {
        let (middle, half, step) = if grid == Grid::Triangular {
            let half = TRIANGULAR_STEPS.into_iter().find(|&half| is_centre(along(point, half, 1.0))).unwrap();
            (point, half, TRIANGULAR_STEPS[direction])
        } else {
            let step = SQUARE_STEPS[direction];
            (along(point, step, 0.5), [-step[1] / 2.0, step[0] / 2.0], step)
        };
        gates.push([1.0, -1.0].map(|side| along(middle, half, side * (1.0 - 2.0 * margin))));
        point = along(point, step, 1.0);
    }
    gates
}

/// Whether the segment passes these gates, in their order.
fn passes(from: Point, to: Point, gates: impl Iterator<Item = Gate>) -> bool {
    let cross = |u: Point, v: Point| u[0] * v[1] - u[1] * v[0];
    let way = along(to, from, -1.0);
    let mut reached = 0.0;
    gates.into_iter().all(|[p, q]| {
        let gate = along(q, p, -1.0);
        let offset = along(p, from, -1.0);
        let on_way = cross(offset, gate) / cross(way, gate);
        let on_gate = cross(offset, way) / cross(way, gate);
        (std::mem::replace(&mut reached, on_way) - 1e-9..=1.0 + 1e-9).contains(&on_way)
            && (-1e-9..=1.0 + 1e-9).contains(&on_gate)
    })
}

/// The shortest loop that bends only at ends of gates, from every start.
fn brute_force(gates: &[Gate]) -> f64 {
    let ends = 2 * gates.len();
    let end = |index: usize| gates[index % ends / 2][index % 2];
    let hop = |from: usize, to: usize| {
        let between = (from / 2 + 1..to / 2).map(|gate| gates[gate % gates.len()]);
        let [dx, dy] = along(end(to), end(from), -1.0);
        if to / 2 > from / 2 && passes(end(from), end(to), between) { dx.hypot(dy) } else { f64::INFINITY }
    };
    let hops: Vec<Vec<f64>> =
        (0..ends).map(|from| (0..=ends).map(|ahead| hop(from, from + ahead)).collect()).collect();
    let from_start = |start: usize| {
        let mut best = vec![0.0];
        for to in 1..=ends {
            best.push(
                (0..to)
                    .map(|from| best[from] + hops[(start + from) % ends][to - from])
                    .fold(f64::INFINITY, f64::min),
            );
        }
        best[ends]
    };
    (0..ends).map(from_start).fold(f64::INFINITY, f64::min)
}

/// The search's results by kind of grid, margin and code. Small masks share most of their curves.
type Lengths = HashMap<(bool, u64, Vec<(u8, u64)>), f64>;

fn check(field: &Dense, lengths: &mut Lengths) {
    for grid in GRIDS {
        let curves = outline::trace(field.sweep(), grid).unwrap();
        let directions = if grid == Grid::Triangular { Directions::Six } else { Directions::Four };
        for margin in [0.0f64, 0.25] {
            for (code, polygon) in
                curves.chain_codes(directions).unwrap().zip(curves.shortest_polygons(margin).unwrap().iter())
            {
                // The search needs gates that are disjoint.
                let search = || brute_force(&gates(&code, grid, margin.max(1e-5)));
                let key = (grid == Grid::Triangular, margin.to_bits(), code.runs.clone());
                let shortest = *lengths.entry(key).or_insert_with(search);
                assert!(
                    (polygon.perimeter() - shortest).abs() < 2e-3,
                    "{field:?} on {grid:?}: {polygon:?}, not {shortest}"
                );
            }
        }
    }
}

#[test]
fn every_small_mask_agrees_with_brute_force() {
    let mut lengths = Lengths::new();
    all_masks(&[3, 4]).for_each(|mask| check(&mask, &mut lengths));
}

#[test]
fn larger_fields_agree_with_brute_force() {
    for_shapes(2..=2, |random, shape| {
        check(&Dense::random(random, &[shape[0].min(8), shape[1].min(8)], &[1, 1, 2]), &mut Lengths::new())
    });
}
