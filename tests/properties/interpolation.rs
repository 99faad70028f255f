//! Linear and mode resampling, onto grids that are flipped, swapped, shifted and tilted.

use std::collections::BTreeMap;

use serde_json::json;
use vlist::Frame;
use vlist::formats::{self, Input};
use vlist::ops::Interpolation;

use crate::dense::{Dense, cells, for_shapes};

/// From the corners of a grid to those of the world.
type Matrix = [[f64; 4]; 3];

fn apply(matrix: &Matrix, point: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| (0..3).map(|axis| row[axis] * point[axis]).sum::<f64>() + row[3])
}

fn frame(shape: &[u32], corners: &Matrix) -> Frame {
    let mut centres = *corners;
    centres.iter_mut().zip(apply(corners, [0.5; 3])).for_each(|(row, first)| row[3] = first);
    let text =
        json!({"shape": shape, "vertices": [], "frame": {"matrix": centres, "oriented": true}}).to_string();
    Input::from_reader(std::io::Cursor::new(text), &formats::ReadOptions::default())
        .unwrap()
        .frame()
        .unwrap()
        .clone()
}

fn centre(cell: &[i32]) -> [f64; 3] {
    [0, 1, 2].map(|axis| f64::from(cell[axis]) + 0.5)
}

/// The first of the values with the most weight, by some order.
pub fn heaviest(weights: impl Iterator<Item = (i64, f64)>, order: fn(i64) -> (bool, i64)) -> Option<i64> {
    let mut sums = BTreeMap::<i64, f64>::new();
    weights.for_each(|(value, weight)| *sums.entry(value).or_default() += weight);
    let most = sums.values().copied().fold(0.0, f64::max);
    sums.into_iter()
        .filter(|&(_, sum)| sum > 0.0 && sum >= most - 1e-9)
        .map(|(value, _)| value)
        .min_by_key(|&value| order(value))
}

#[test]
fn each_new_cell_weighs_its_old_ones() {
    for_shapes(3..=4, |random, shape| {
        let field = Dense::random(random, shape, &[-1, 2, 3]);
        let sides: Vec<u32> =
            (0..shape.len()).map(|axis| if axis < 3 { random.u32(1..9) } else { shape[axis] }).collect();
        let (cos, sin) = if random.u8(..3) == 0 { (0.8, 0.6) } else { (1.0, 0.0) };
        let mut directions = [[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]];
        random.shuffle(&mut directions);
        let steps = directions
            .map(|direction| (direction, [0.25, 0.7, 1.0, 2.0, 2.6, -0.5, -2.0][random.usize(..7)]));
        let mut to_old: Matrix = [0, 1, 2]
            .map(|row| [0, 1, 2, 3].map(|axis| steps.get(axis).map_or(0.0, |(way, step)| way[row] * step)));
        let middle = apply(&to_old, [0, 1, 2].map(|axis| f64::from(sides[axis]) / 2.0));
        (0..3).for_each(|row| {
            to_old[row][3] =
                (f64::from(shape[row]) / 2.0 - middle[row]).round() + [0.0, 0.3171][random.usize(..2)]
        });
        let holder = |old: &[i32]| {
            let along = |(way, step): ([f64; 3], f64)| {
                (0..3).map(|row| way[row] * (centre(old)[row] - to_old[row][3])).sum::<f64>() / step
            };
            steps.map(along)
        };
        let is_on_face = |at: &f64| (at - at.round()).abs() < 1e-4;

        let placed = || {
            field
                .sweep()
                .with_frame(frame(shape, &[[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0]]))
                .unwrap()
        };
        let found = |method: Interpolation| {
            let resampled = method.onto(placed(), &frame(&sides, &to_old)).unwrap().sweep;
            vlist::ops::probe(resampled, &cells(&sides)).unwrap()
        };
        let (linear, mode) = (found(Interpolation::Linear), found(Interpolation::Mode));
        // What lies exactly on a face goes by the way that its axis points.
        let has_ties = cells(shape).iter().any(|old| holder(old).iter().any(is_on_face));
        for (index, new) in cells(&sides).iter().enumerate() {
            let at = apply(&to_old, centre(new));
            if at.iter().any(is_on_face) && steps.iter().any(|(_, step)| *step < 0.0) {
                continue;
            }
            let own: Vec<i32> =
                at.iter().map(|at| (at + 1e-6).floor() as i32).chain(new[3..].iter().copied()).collect();
            let olds = || cells(shape).into_iter().filter(|old| old[3..] == new[3..]);
            let clamped = |axis: usize| at[axis].clamp(0.5, f64::from(shape[axis]) - 0.5);
            let weight = |old: &[i32]| {
                (0..3).map(|axis| (1.0 - (centre(old)[axis] - clamped(axis)).abs()).max(0.0)).product::<f64>()
            };
            let smooth = heaviest(olds().map(|old| (field.at(&old), weight(&old))), |value| (false, value));
            assert_eq!(
                linear[index],
                smooth.filter(|_| field.index(&own).is_some()).unwrap_or(0),
                "linear at {new:?}"
            );
            let held = olds().filter(|old| holder(old).map(|at| at.floor() as i32) == new[..3]);
            let commonest = heaviest(held.map(|old| (field.at(&old), 1.0)), |value| (value == 0, value));
            assert!(has_ties || mode[index] == commonest.unwrap_or(field.at(&own)), "mode at {new:?}");
        }
    });
}
