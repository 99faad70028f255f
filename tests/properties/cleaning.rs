//! Selecting, sieving, voting, growing, splitting and stitching, each against its definition.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use vlist::ops::{self, Connectivity, GrowOptions, Separate, Size};
use vlist::report::Criteria;
use vlist::{Axis, Frame, Limits, Sweep, Unit, score};

use crate::dense::{Cell, Dense, cells, for_shapes, moved, offsets};

/// The cells of the frame that differ from one on at most so many axes.
fn neighbours(field: &Dense, cell: &[i32], rank: usize) -> Vec<Cell> {
    let is_near = |offset: &Cell| (1..=rank).contains(&offset.iter().filter(|&&step| step != 0).count());
    let all = offsets(&vec![1; cell.len()]).into_iter().filter(is_near).map(|offset| moved(cell, &offset));
    all.filter(|other| field.index(other).is_some()).collect()
}

fn in_scan_order(field: &Dense) -> Dense {
    let mut numbers = BTreeMap::from([(0, 0)]);
    field.map(|label| {
        let next = numbers.len() as i64;
        *numbers.entry(label).or_insert(next)
    })
}

#[test]
fn labels_and_regions_pass_the_same_tests() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[-3, 2, 5, 9]);
        let mask = Dense::random(random, shape, &[4]);
        let (least, most, below) = (random.u64(..4), random.u64(2..60), random.i64(1..9));
        let mut criteria = Criteria::default();
        criteria.min_size = Some(Size::Cells(least));
        criteria.max_size = random.bool().then_some(Size::Cells(most));
        criteria.off_border = random.u8(..4) == 0;
        criteria.touching = random.bool().then(|| mask.sweep().hold().unwrap());
        criteria.share = [0.0, 0.5][random.usize(..2)];
        criteria.conditions = vec![format!("min_x<{below}").parse().unwrap()];
        criteria.largest = Some(random.usize(1..6));
        let kept = |labels: &Dense| {
            let passes = |&label: &i64| {
                let own: Vec<Cell> =
                    cells(shape).into_iter().filter(|cell| labels.at(cell) == label).collect();
                let is_at_edge = |cell: &Cell| {
                    cell.iter()
                        .zip(shape)
                        .take(3)
                        .any(|(&at, &side)| side > 1 && (at == 0 || at + 1 == side as i32))
                };
                let inside = own.iter().filter(|cell| mask.at(cell) != 0).count();
                own.len() as u64 >= least
                    && (criteria.max_size.is_none() || own.len() as u64 <= most)
                    && !(criteria.off_border && own.iter().any(is_at_edge))
                    && (criteria.touching.is_none()
                        || inside > 0 && inside as f64 >= criteria.share * own.len() as f64)
                    && own.iter().any(|cell| i64::from(cell[0]) < below)
            };
            let mut passing: Vec<i64> = labels.labels().into_iter().filter(passes).collect();
            passing.sort_by_key(|&label| Reverse(labels.count(label)));
            passing.truncate(criteria.largest.unwrap());
            labels.map(|label| if passing.contains(&label) { label } else { 0 })
        };
        kept(&field).assert_is(criteria.select(field.sweep(), Separate::default()).unwrap());
        let found = criteria.components(field.sweep(), &Default::default()).unwrap();
        in_scan_order(&kept(&field.components(1))).assert_is(found.numbered());
    });
}

#[test]
fn a_size_has_the_power_of_the_space_axes() {
    let frame = Frame::new(&[4, 4, 4])
        .unwrap()
        .with_spacing(&[0.1f32.into(), 0.5, 2.0], Some(Unit::Millimetre))
        .unwrap();
    let cells = |text: &str| {
        text.parse::<Size>().and_then(|size| Ok([size.at_least(Some(&frame))?, size.at_most(Some(&frame))?]))
    };
    for (text, expected) in
        [("7", [7, 7]), ("1mm3", [10, 10]), ("0.25 mm³", [3, 2]), ("2ml", [20_000; 2]), ("1e9um3", [10, 10])]
    {
        assert_eq!(cells(text).unwrap(), expected, "{text}");
    }
    for wrong in ["5mm2", "5mm", "-1mm3", "1.5", "mm3", "5in3"] {
        assert!(cells(wrong).is_err(), "{wrong}");
    }
    assert!("1mm3".parse::<Size>().unwrap().at_least(None).is_err());
}

#[test]
fn small_regions_go_to_their_largest_neighbours() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[i64::MAX, -1, 1]);
        let least = random.usize(..12);
        let regions = field.map(|value| if value == 0 { 7 } else { value }).components(1);
        let largest = |region: i64| {
            let own = cells(shape).into_iter().filter(|cell| regions.at(cell) == region);
            let others = own.flat_map(|cell| neighbours(&regions, &cell, 1)).map(|cell| regions.at(&cell));
            others
                .filter(|&other| other != region)
                .max_by_key(|&other| (regions.count(other), Reverse(other)))
        };
        let next: BTreeMap<i64, Option<i64>> =
            regions.labels().into_iter().map(|region| (region, largest(region))).collect();
        let expected = regions.map(|region| {
            let mut chain = std::iter::successors(Some(region), |at| next[at]).take(next.len());
            let heir = chain.find(|&at| regions.count(at) >= least).unwrap_or(region);
            field.values[regions.values.iter().position(|&other| other == heir).unwrap()]
        });
        expected.assert_is(ops::sieve(field.sweep(), least as u64).unwrap());
    });
}

/// The earliest of the commonest values, and whether it stands alone.
fn majority(values: &[i64]) -> (i64, bool) {
    let count = |value: &i64| values.iter().filter(|&other| other == value).count();
    let most = values.iter().map(count).max().unwrap();
    let best: Vec<i64> = values.iter().copied().filter(|value| count(value) == most).collect();
    (best[0], best.len() == most)
}

#[test]
fn most_inputs_win_a_vote() {
    for_shapes(1..=4, |random, shape| {
        let raters: Vec<Dense> =
            (0..random.usize(1..7)).map(|_| Dense::random(random, shape, &[-1, 4])).collect();
        let tie = random.bool().then_some(9);
        let expected = Dense::from_fn(shape, |cell| {
            match majority(&raters.iter().map(|rater| rater.at(cell)).collect::<Vec<_>>()) {
                (winner, true) => winner,
                (earliest, false) => tie.unwrap_or(earliest),
            }
        });
        expected.assert_is(ops::vote(raters.iter().map(Dense::sweep), tie).unwrap());
    });
}

#[test]
fn staple_on_ballots_is_staple_on_cells() {
    for_shapes(2..=3, |random, shape| {
        let truth = Dense::random(random, shape, &[1, 2]);
        let raters = [0.05, 0.3, 0.5, 0.6]
            .map(|wrong| truth.map(|value| if random.f32() < wrong { random.i64(0..3) } else { value }));
        let said: Vec<[usize; 4]> =
            cells(shape).iter().map(|cell| raters.each_ref().map(|rater| rater.at(cell) as usize)).collect();
        let priors =
            [0, 1, 2].map(|value| said.iter().flatten().filter(|&&other| other == value).count() as f64);
        let share = |part: f64, whole: f64| if whole > 0.0 { part / whole } else { 0.0 };
        let gathered = |weights: &dyn Fn(&[usize; 4]) -> [f64; 3]| {
            let mut sums = [[[0.0; 3]; 3]; 4];
            for values in &said {
                for (matrix, &value) in sums.iter_mut().zip(values) {
                    matrix[value].iter_mut().zip(weights(values)).for_each(|(sum, weight)| *sum += weight);
                }
            }
            sums
        };
        let voted = gathered(&|values| {
            [0, 1, 2].map(|value| (majority(&values.map(|value| value as i64)) == (value, true)).into())
        });
        let mut confusion =
            voted.map(|matrix| matrix.map(|row| row.map(|count| share(count, row.iter().sum()))));
        let weights = |confusion: &[[[f64; 3]; 3]; 4], values: &[usize; 4]| {
            let all = [0, 1, 2].map(|truth| {
                priors[truth] * (0..4).map(|rater| confusion[rater][values[rater]][truth]).product::<f64>()
            });
            all.map(|weight| share(weight, all.iter().sum()))
        };
        loop {
            let sums = gathered(&|values| weights(&confusion, values));
            let next = sums.map(|matrix| {
                matrix.map(|row| {
                    [0, 1, 2].map(|truth| share(row[truth], matrix.iter().map(|row| row[truth]).sum()))
                })
            });
            let old = std::mem::replace(&mut confusion, next);
            if old
                .as_flattened()
                .as_flattened()
                .iter()
                .zip(next.as_flattened().as_flattened())
                .all(|(a, b)| (a - b).abs() < 1e-5)
            {
                break;
            }
        }
        let found = ops::staple(raters.iter().map(Dense::sweep), None, Separate::default()).unwrap();
        for (values, winner) in said.iter().zip(ops::probe(found, &cells(shape)).unwrap()) {
            let weights = weights(&confusion, values);
            assert!(weights.iter().all(|other| weights[winner as usize] > other - 1e-6));
        }
    });
}

#[test]
fn seeds_grow_round_by_round() {
    for_shapes(1..=4, |random, shape| {
        let mask = Dense::random(random, shape, &[1, 2]);
        let seeds = Dense::from_fn(shape, |_| if random.u8(..15) == 0 { random.i64(-2..4) } else { 0 });
        let mut options = GrowOptions::default();
        options.rounds = random.bool().then(|| random.u32(..4));
        options.connectivity = [Connectivity::Face, Connectivity::Full][random.usize(..2)];
        let rank = options.connectivity.rank(shape.len()).unwrap();
        let mut expected = seeds.map(|value| value);
        for _ in 0..options.rounds.unwrap_or(u32::MAX) {
            let next = Dense::from_fn(shape, |cell| match (expected.at(cell), mask.at(cell)) {
                (0, 1..) => neighbours(&mask, cell, rank)
                    .iter()
                    .map(|other| expected.at(other))
                    .filter(|&label| label != 0)
                    .min()
                    .unwrap_or(0),
                (own, _) => own,
            });
            if std::mem::replace(&mut expected, next).values == expected.values {
                break;
            }
        }
        expected.assert_is(ops::grow(seeds.sweep(), mask.sweep(), &options).unwrap());
    });
}

#[test]
fn regions_split_where_basins_meet() {
    for_shapes(1..=3, |random, shape| {
        let shape: Vec<u32> = shape.iter().map(|side| side + 1).collect();
        let field = Dense::random(random, &shape, &[1, 1, 1, 2]);
        let spacing: Vec<f64> =
            (0..shape.len()).map(|axis| if axis == 0 { 1.0 } else { random.u8(1..3).into() }).collect();
        let depth = [0.0, 0.3, 1.1][random.usize(..3)];
        let padded: Vec<Cell> = cells(&shape.iter().map(|side| side + 2).collect::<Vec<_>>());
        let distance = |cell: &Cell| {
            let outside = padded
                .iter()
                .map(|at| moved(at, &vec![-1; at.len()]))
                .filter(|other| field.at(other) != field.at(cell));
            let square = |other: Cell| {
                (0..cell.len())
                    .map(|axis| (f64::from(cell[axis] - other[axis]) * spacing[axis]).powi(2))
                    .sum::<f64>()
            };
            outside.map(square).fold(f64::INFINITY, f64::min).sqrt()
        };
        let mut order: Vec<(f64, Cell)> = cells(&shape)
            .into_iter()
            .filter(|cell| field.at(cell) != 0)
            .map(|cell| (distance(&cell), cell))
            .collect();
        order.sort_by(|a, b| b.0.total_cmp(&a.0));
        // A basin is known by the turn of its peak, from 1.
        let mut basins = field.map(|_| 0);
        for (turn, (height, cell)) in order.iter().enumerate() {
            let visited: Vec<Cell> = neighbours(&field, cell, shape.len())
                .into_iter()
                .filter(|other| field.at(other) == field.at(cell) && basins.at(other) != 0)
                .collect();
            let first = order.iter().find(|(_, other)| visited.contains(other));
            let index = field.index(cell).unwrap();
            basins.values[index] = first.map_or(turn as i64 + 1, |(_, other)| basins.at(other));
            for other in &visited {
                let (earlier, later) =
                    (basins.at(cell).min(basins.at(other)), basins.at(cell).max(basins.at(other)));
                let rise = order[later as usize - 1].0 - height;
                basins =
                    basins.map(
                        |basin| if basin == later && (rise < depth || rise == 0.0) { earlier } else { basin },
                    );
            }
        }
        let frame = Frame::new(&shape).unwrap().with_spacing(&spacing, None).unwrap();
        let parts =
            ops::watershed(field.sweep().with_frame(frame).unwrap(), Some(depth), Separate::default());
        let expected = in_scan_order(&basins);
        expected.assert_is(parts.unwrap());
        assert_eq!(expected.components(shape.len()).values, expected.values);
    });
}

/// Above one half, no instance can have two partners.
#[test]
fn instances_join_those_of_the_section_before() {
    for_shapes(2..=4, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2, 3]);
        let along = Axis::all(shape.len()).nth(random.usize(..shape.len())).unwrap();
        let axis = along.index();
        let instance = |at: i32, label: i64| -> BTreeSet<Cell> {
            let own = cells(shape).into_iter().filter(|cell| cell[axis] == at && field.at(cell) == label);
            own.map(|cell| [&cell[..axis], &cell[axis + 1..]].concat()).collect()
        };
        let mut wholes = BTreeMap::new();
        for (at, label) in (0..shape[axis] as i32).flat_map(|at| (1..4).map(move |label| (at, label))) {
            let own = instance(at, label);
            let is_partner = |other: &i64| {
                let before = instance(at - 1, *other);
                (&own & &before).len() as f64 / (&own | &before).len() as f64 >= 0.51
            };
            let whole =
                (1..4).find(is_partner).map_or(wholes.len() as i64 + 1, |other| wholes[&(at - 1, other)]);
            wholes.insert((at, label), whole);
        }
        let expected =
            Dense::from_fn(shape, |cell| wholes.get(&(cell[axis], field.at(cell))).copied().unwrap_or(0));
        in_scan_order(&expected)
            .assert_is(score::stitch(field.sweep(), along, 0.51, Separate::default()).unwrap());
    });
}

#[test]
fn threads_change_no_result() {
    let mut random = fastrand::Rng::with_seed(26);
    let field =
        Dense::from_fn(&[70, 60, 50], |cell| i64::from(random.u8(..9) > 0) * i64::from(1 + cell[2] / 7));
    let element = ops::StructuringElement::new(ops::Metric::Ball, ops::Radius::Cells(vec![1.5]));
    let all: [&dyn Fn(Sweep) -> vlist::Result<Sweep>; 3] =
        [&|sweep| ops::sieve(sweep, 4), &|sweep| ops::smooth(sweep, &element), &|sweep| {
            ops::watershed(sweep, None, Separate::default())
        }];
    for operation in all {
        let [one, many] = [1, 5].map(|threads| {
            let mut limits = Limits::default();
            limits.threads = threads;
            ops::summary(&operation(field.sweep().with_limits(limits)).unwrap().hold().unwrap())
                .unwrap()
                .digest
        });
        assert_eq!(one, many);
    }
}
