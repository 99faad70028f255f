use fastrand::Rng;
use vlist::ops::{self, Element, Metric, Radius};
use vlist::{Bounds, Sweep};

use crate::dense::{Cell, Dense, for_shapes, moved, offsets};

/// The offsets of a random element, each with its exact length, where 3600 is the rim.
fn random_element(random: &mut Rng, dimensions: usize) -> (Element, Vec<(i64, Cell)>) {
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
    (Element::new(metric, Radius::Cells(halves.iter().map(|&halves| halves as f64 / 2.0).collect())), within)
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
    let element = Element::new(Metric::Box, Radius::Cells(vec![1e8]));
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
