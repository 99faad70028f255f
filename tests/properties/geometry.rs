use fastrand::Rng;
use vlist::solid::{self, SampleOptions, Solid};
use vlist::{Axis, Error, Frame, ops};

use crate::dense::{Cell, Dense, for_shapes};

fn centre(cell: &[i32]) -> Vec<f64> {
    cell.iter().map(|&at| f64::from(at) + 0.5).collect()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[test]
fn exact_maps_move_cells() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, i64::MIN]);
        let axes = 0..shape.len();
        let from = |shape: &[u32], old: &dyn Fn(&[i32], usize) -> i32| {
            Dense::from_fn(shape, |cell| {
                field.at(&axes.clone().map(|axis| old(cell, axis)).collect::<Cell>())
            })
        };

        let offsets: Vec<i64> = axes.clone().map(|_| random.i64(-2..3)).collect();
        from(shape, &|cell, axis| cell[axis] - offsets[axis] as i32)
            .assert_is(ops::clip(ops::translate(field.sweep(), &offsets).unwrap()).unwrap());

        let mut order: Vec<Axis> = Axis::all(shape.len()).collect();
        random.shuffle(&mut order);
        let mirrored = |cell: &[i32], axis: usize| {
            if axis == order[0].index() { shape[axis] as i32 - 1 - cell[axis] } else { cell[axis] }
        };
        from(shape, &mirrored).assert_is(ops::flip(field.sweep(), order[0]).unwrap());

        let permuted = ops::permute(field.sweep(), &order).unwrap();
        from(permuted.frame().unwrap().shape(), &|cell, axis| {
            cell[order.iter().position(|old| old.index() == axis).unwrap()]
        })
        .assert_is(permuted);

        let factors: Vec<u32> = axes.clone().map(|_| random.u32(1..3)).collect();
        let scaled = ops::scale(field.sweep(), &factors).unwrap();
        from(scaled.frame().unwrap().shape(), &|cell, axis| cell[axis] / factors[axis] as i32)
            .assert_is(scaled);
    });
}

/// A shear of each axis by the next, whose inverse is found by substitution.
#[test]
fn any_matrix_takes_the_value_at_each_centre() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let n = shape.len();
        let is_whole = random.bool();
        let mut row = |axis: usize| {
            let factor = if is_whole { f64::from(random.i32(1..3)) } else { 0.6 + random.f64() }
                * if random.bool() { 1.0 } else { -1.0 };
            (
                factor,
                if is_whole || axis + 1 == n { 0.0 } else { random.f64() - 0.5 },
                (1.0 - factor) * f64::from(shape[axis]) / 2.0,
            )
        };
        let rows: Vec<(f64, f64, f64)> = (0..n).map(&mut row).collect();
        let mut matrix = vec![0.0; n * (n + 1)];
        for (axis, &(factor, shear, offset)) in rows.iter().enumerate() {
            (matrix[axis * (n + 2)], matrix[axis * (n + 2) + 1], matrix[axis * (n + 1) + n]) =
                (factor, shear, offset);
        }
        let old = |cell: &[i32]| {
            let mut point = [centre(cell), vec![0.0]].concat();
            (0..n).rev().for_each(|axis| {
                point[axis] = (point[axis] - rows[axis].2 - rows[axis].1 * point[axis + 1]) / rows[axis].0
            });
            point[..n].iter().map(|at| at.floor() as i32).collect::<Cell>()
        };
        Dense::from_fn(shape, |cell| field.at(&old(cell)))
            .assert_is(ops::clip(ops::transform(field.sweep(), &matrix).unwrap()).unwrap());
    });
}

#[test]
fn coordinates_never_wrap() {
    let field = Dense::from_fn(&[3, 3], |_| 1).sweep();
    assert!(matches!(
        ops::translate(field, &[0, i32::MAX.into()]).unwrap().vertices(),
        Err(Error::CoordinateOverflow(_))
    ));
}

#[test]
fn solids_hold_the_centres_that_they_should() {
    for_shapes(1..=4, |random, shape| {
        let shape: Vec<u32> = shape.iter().map(|side| side + 5).collect();
        // Halves put many centres exactly on a surface, and keep the model's own arithmetic exact.
        let point = |random: &mut Rng| {
            shape.iter().map(|&side| f64::from(random.u32(..2 * side)) / 2.0).collect::<Vec<_>>()
        };
        let from = point(random);
        let mut to = point(random);
        let radius = f64::from(random.u32(1..12)) / 2.0;
        (0..shape.len()).filter(|_| random.bool()).for_each(|axis| to[axis] = from[axis]);
        let mut options = SampleOptions::default();
        (options.frame, options.clip, options.value) = (Some(Frame::new(&shape).unwrap()), true, 3);
        let minus = |point: &[f64]| point.iter().zip(&from).map(|(at, start)| at - start).collect::<Vec<_>>();
        let check = |solid: Solid, holds: &dyn Fn(&[f64]) -> bool| {
            Dense::from_fn(&shape, |cell| 3 * i64::from(holds(&minus(&centre(cell)))))
                .assert_is(solid::sample(&solid, &options).unwrap());
        };
        check(Solid::ball(&from, &[radius]).unwrap(), &|offset| dot(offset, offset) <= radius * radius);
        let line = minus(&to);
        let square = dot(&minus(&to), &minus(&to));
        let within = |offset: &[f64], taper: f64| {
            let along = dot(offset, &line);
            (0.0..=square).contains(&along)
                && (dot(offset, offset) * square - along * along) * square
                    <= (radius * (square - taper * along)).powi(2)
        };
        if square > 0.0 {
            check(Solid::cylinder(&from, &to, radius).unwrap(), &|offset| within(offset, 0.0));
            check(Solid::cone(&from, &to, radius).unwrap(), &|offset| within(offset, 1.0));
        }
    });
}

#[test]
fn a_budget_is_kept_and_nearly_used() {
    let mut options = SampleOptions::default();
    options.budget = Some(3000);
    let field = solid::sample(&Solid::ball(&[0.0; 3], &[1e6]).unwrap(), &options).unwrap().hold().unwrap();
    let summary = ops::summary(&field).unwrap();
    assert!((2500..=3000).contains(&summary.vertices));
    assert!((summary.cells.unwrap().to_f64() / 4.18879e18 - 1.0).abs() < 0.03);
}
