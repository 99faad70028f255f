use fastrand::Rng;
use vlist::ops::{self, Metric, Radius, StructuringElement};
use vlist::{Bounds, Error, Limits, Sweep};

use crate::dense::{Cell, Dense, cells, for_shapes, moved, offsets};

/// The offsets of a random element, each with its exact length, where 3600 is the rim.
fn random_element(random: &mut Rng, dimensions: usize) -> (StructuringElement, Vec<(i64, Cell)>) {
    let metric = [Metric::Box, Metric::Diamond, Metric::Ball][random.usize(..3)];
    let mut halves: Vec<i64> =
        (0..dimensions).map(|_| [0, 2, 2, 3, 4, 5, 6][random.usize(..9 - dimensions.max(2))]).collect();
    if random.bool() {
        halves = vec![halves[0]; dimensions];
    }
    let length = |offset: &Cell| {
        let parts =
            offset.iter().zip(&halves).map(|(&step, &halves)| i64::from(step.abs()) * 120 / halves.max(1));
        match metric {
            Metric::Box => 60 * parts.max().unwrap(),
            Metric::Diamond => 60 * parts.sum::<i64>(),
            _ => parts.map(|part| part * part).sum(),
        }
    };
    let all = offsets(&halves.iter().map(|halves| *halves as u32 / 2).collect::<Vec<_>>());
    let within = all
        .into_iter()
        .map(|offset| (length(&offset), offset))
        .filter(|(length, _)| *length <= 3600)
        .collect();
    (
        StructuringElement::new(
            metric,
            Radius::Cells(halves.iter().map(|&halves| halves as f64 / 2.0).collect()),
        ),
        within,
    )
}

#[test]
fn smoothing_takes_the_commonest_value_within_the_frame() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[-2, 1, 3]);
        let (element, within) = random_element(random, shape.len());
        let expected = Dense::from_fn(shape, |cell| {
            let window = within.iter().filter_map(|(_, offset)| field.index(&moved(cell, offset)));
            let values: Vec<i64> = window.map(|index| field.values[index]).collect();
            let count = |value: i64| values.iter().filter(|&&other| other == value).count();
            [-2, 0, 1, 3]
                .into_iter()
                .max_by_key(|&value| (count(value), value == field.at(cell), -value))
                .unwrap()
        });
        expected.assert_is(ops::smooth(field.sweep(), &element).unwrap());
    });
}

#[test]
fn all_four_follow_their_definitions() {
    for labels in [&[1][..], &[7, -2, 3]] {
        for_shapes(1..=4, |random, shape| {
            let field = Dense::random(random, shape, labels);
            let (element, offsets) = random_element(random, shape.len());
            let around =
                |cell: &[i32]| offsets.iter().map(|(_, offset)| moved(cell, offset)).collect::<Vec<_>>();

            let nearest = |cell: &[i32]| {
                offsets
                    .iter()
                    .map(|(length, offset)| (*length, field.at(&moved(cell, offset))))
                    .filter(|found| found.1 != 0)
                    .min()
            };
            Dense::from_fn(shape, |cell| nearest(cell).map_or(0, |found| found.1))
                .assert_is(ops::dilate(field.sweep(), &element).unwrap());

            let eroded = Dense::from_fn(shape, |cell| {
                field.at(cell) * i64::from(around(cell).iter().all(|other| field.at(other) == field.at(cell)))
            });
            eroded.assert_is(ops::erode(field.sweep(), &element).unwrap());

            let opened = Dense::from_fn(shape, |cell| {
                around(cell).iter().map(|other| eroded.at(other)).find(|&label| label != 0).unwrap_or(0)
            });
            opened.assert_is(ops::open(field.sweep(), &element).unwrap());

            let claims = |cell: &[i32], label| {
                around(cell).iter().all(|centre| around(centre).iter().any(|other| field.at(other) == label))
            };
            let present = field.labels();
            let closed = |cell: &[i32]| {
                Some(field.at(cell))
                    .filter(|&own| own != 0)
                    .or_else(|| present.iter().copied().find(|&label| claims(cell, label)))
            };
            Dense::from_fn(shape, |cell| closed(cell).unwrap_or(0))
                .assert_is(ops::close(field.sweep(), &element).unwrap());
        });
    }
}

#[test]
fn a_box_of_any_radius_is_quick_for_labels_that_stay_apart() {
    let cubes = |margin: i64| {
        let cube = |at: i64, label| {
            Sweep::from_box(&Bounds::new(&vec![at - margin..at + 10 + margin; 3]).unwrap(), label)
        };
        ops::union([cube(0, 1), cube(1_000_000_000, 2)]).unwrap()
    };
    let element = StructuringElement::new(Metric::Box, Radius::Cells(vec![1e8]));
    assert_eq!(
        ops::dilate(cubes(0), &element).unwrap().vertices().unwrap(),
        cubes(100_000_000).vertices().unwrap()
    );
    assert_eq!(
        ops::erode(cubes(100_000_000), &element).unwrap().vertices().unwrap(),
        cubes(0).vertices().unwrap()
    );
}

#[test]
fn the_skeleton_is_the_ridge_of_the_depth() {
    for_shapes(1..=3, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let fits = |cell: &[i32], radius| {
            offsets(&vec![radius; shape.len()]).iter().all(|offset| field.at(&moved(cell, offset)) != 0)
        };
        let depth =
            Dense::from_fn(shape, |cell| (0..).take_while(|&radius| fits(cell, radius)).count() as i64);
        let is_ridge = |cell: &[i32]| {
            offsets(&vec![1; shape.len()])
                .iter()
                .all(|offset| depth.at(&moved(cell, offset)) <= depth.at(cell))
        };
        Dense::from_fn(shape, |cell| depth.at(cell) * i64::from(is_ridge(cell)))
            .assert_is(ops::skeleton(field.sweep()).unwrap());
    });
}

/// The nearest of some cells, as its label, by a ball or diamond with these whole radii.
fn nearest_of(cells: &[(Cell, i64)], cell: &[i32], metric: Metric, radii: &[i64]) -> Option<i64> {
    let power = if metric == Metric::Ball { 2 } else { 1 };
    let scale: i64 = radii.iter().product();
    let distance = |other: &Cell| -> i64 {
        let offsets = cell.iter().zip(other).map(|(a, b)| i64::from((a - b).abs()));
        offsets.zip(radii).map(|(offset, radius)| (offset * scale / radius).pow(power)).sum()
    };
    let nearest = cells.iter().map(|(other, label)| (distance(other), *label)).min()?;
    (nearest.0 <= scale.pow(power)).then_some(nearest.1)
}

#[test]
fn large_rounded_elements_follow_their_definitions() {
    for_shapes(1..=8, |random, coarse| {
        let dimensions = coarse.len();
        let zoom = random.u32(1..=[9, 3, 2, 1, 1, 1, 1, 1][dimensions - 1]);
        let shape: Vec<u32> = coarse.iter().map(|side| side * zoom).collect();
        let blocks = Dense::random(random, coarse, &[7, -2, 3]);
        let field = Dense::from_fn(&shape, |cell| {
            blocks.at(&cell.iter().map(|at| at / zoom as i32).collect::<Cell>())
        });
        let longest = [60, 25, 10, 4, 4, 2, 2, 2][dimensions - 1];
        let radii: Vec<i64> = shape.iter().map(|_| random.i64(1..=longest)).collect();
        let metric = [Metric::Diamond, Metric::Ball][random.usize(..2)];
        let element =
            StructuringElement::new(metric, Radius::Cells(radii.iter().map(|&r| r as f64).collect()));
        let all: Vec<(Cell, i64)> = cells(&shape).into_iter().zip(field.values.clone()).collect();
        let those = |keep: &dyn Fn(i64) -> bool| -> Vec<(Cell, i64)> {
            all.iter().filter(|(_, label)| keep(*label)).cloned().collect()
        };

        let labelled = those(&|label| label != 0);
        Dense::from_fn(&shape, |cell| nearest_of(&labelled, cell, metric, &radii).unwrap_or(0))
            .assert_is(ops::dilate(field.sweep(), &element).unwrap());

        let stays = |cell: &[i32]| {
            let fits = |axis: usize| {
                let at = i64::from(cell[axis]);
                at >= radii[axis] && at + radii[axis] < shape[axis].into()
            };
            (0..dimensions).all(fits)
                && nearest_of(&those(&|label| label != field.at(cell)), cell, metric, &radii).is_none()
        };
        Dense::from_fn(&shape, |cell| field.at(cell) * i64::from(stays(cell)))
            .assert_is(ops::erode(field.sweep(), &element).unwrap());
    });
}

fn ball(radius: f64) -> StructuringElement {
    StructuringElement::new(Metric::Ball, Radius::Cells(vec![radius]))
}

fn with_threads(sweep: Sweep, threads: usize) -> Sweep {
    let mut limits = Limits::default();
    limits.threads = threads;
    sweep.with_limits(limits)
}

#[test]
fn a_ball_takes_huge_boxes_that_lie_far_apart() {
    let cubes = |margin: i64| {
        let cube = |at: i64, label| {
            let side = at + margin..at + 1_000_000 - margin;
            Sweep::from_box(&Bounds::new(&vec![side; 3]).unwrap(), label)
        };
        ops::union([cube(-1_000_000_000, 1), cube(1_000_000_000, 2)]).unwrap()
    };
    let vertices = |sweep: Sweep| sweep.vertices().unwrap();
    assert_eq!(vertices(ops::erode(cubes(0), &ball(9.0)).unwrap()), vertices(cubes(9)));
    assert_eq!(vertices(ops::close(cubes(0), &ball(9.0)).unwrap()), vertices(cubes(0)));
}

#[test]
fn threads_do_not_change_what_a_ball_does() {
    let mut random = Rng::with_seed(1);
    let field = Dense::from_fn(&[200, 400], |_| if random.u8(..20) == 0 { random.i64(1..9) } else { 0 });
    let grown =
        |threads| ops::dilate(with_threads(field.sweep(), threads), &ball(40.0)).unwrap().vertices().unwrap();
    assert_eq!(grown(1), grown(3));
}

#[test]
fn each_of_thousands_of_labels_closes_its_own_gap() {
    // Each gap lies between two cells of one label, which alone can close it.
    let label = |cell: &[i32]| 5000 - i64::from(cell[0] / 3);
    let field = Dense::from_fn(&[15_000], |cell| label(cell) * i64::from(cell[0] % 3 != 1));
    for threads in [1, 3] {
        Dense::from_fn(&field.shape, label)
            .assert_is(ops::close(with_threads(field.sweep(), threads), &ball(1.0)).unwrap());
    }
}

#[test]
fn a_ball_that_cannot_fit_is_refused_before_it_grows() {
    let cell = Sweep::from_box(&Bounds::new(&[0..1, 0..1, 0..1, 0..1]).unwrap(), 1);
    assert!(matches!(ops::dilate(cell, &ball(5000.0)), Err(Error::TooManyVertices(_))));
}

/// Some labels are thick enough to keep cells and some are not.
#[test]
fn erosion_of_thin_labels_loses_nothing() {
    let mut kept = 0;
    for seed in 0..12 {
        let mut random = Rng::with_seed(seed);
        let boxes = Dense::random(&mut random, &[12, 4, 4], &[1, 1, 2]);
        let field = Dense::from_fn(&[36, 12, 12], |cell| boxes.at(&[cell[0] / 3, cell[1] / 3, cell[2] / 3]));
        let mut ball = offsets(&[6, 2, 3]);
        ball.retain(|offset| offset[0].pow(2) + (3 * offset[1]).pow(2) + (2 * offset[2]).pow(2) <= 36);
        let stays = |cell: &[i32]| ball.iter().all(|offset| field.at(&moved(cell, offset)) == field.at(cell));
        let expected =
            Dense::from_fn(
                &field.shape,
                |cell| if field.at(cell) != 0 && stays(cell) { field.at(cell) } else { 0 },
            );
        kept += expected.values.len() - expected.count(0);
        let element = StructuringElement::new(Metric::Ball, Radius::Cells(vec![6.0, 2.0, 3.0]));
        expected.assert_is(ops::erode(field.sweep(), &element).unwrap());
    }
    assert!(kept > 0);
}
