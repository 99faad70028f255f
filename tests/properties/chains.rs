use std::collections::BTreeSet;

use fastrand::Rng;
use vlist::formats::{self, Content, ReadOptions};
use vlist::ops::Connectivity;
use vlist::outline::{self, Grid};
use vlist::poly::{self, Chain, Number};
use vlist::{Frame, Limits, Space};

use crate::dense::{Dense, for_shapes};

/// Cells as lists of a and b, for a·x ≥ b.
type Model = Vec<Vec<Vec<i64>>>;

/// Small numbers make many faces meet in one place, which is the hard case.
fn random_model(random: &mut Rng, n: usize) -> Model {
    let mut cell = || {
        let planes = (0..random.usize(..n + 4)).map(|_| {
            (0..n)
                .map(|_| random.i64(-1..=2))
                .collect::<Vec<_>>()
                .into_iter()
                .chain([random.i64(-4..=2)])
                .collect::<Vec<_>>()
        });
        planes.filter(|plane| plane[..n].iter().any(|&part| part != 0)).collect()
    };
    vec![cell(), cell(), cell()]
}

fn numbers(row: &[i64]) -> Vec<Number> {
    row.iter().map(|&part| part.into()).collect()
}

fn chain_of(model: &Model, n: usize) -> Chain {
    let mut next = 1..;
    let cells = model.iter().map(|cell| next.by_ref().take(cell.len()).collect()).collect();
    Chain::new(n, model.iter().flatten().map(|plane| numbers(plane)), cells).unwrap()
}

fn model_of(chain: &Chain) -> Model {
    let planes: Vec<Vec<i64>> = chain
        .hyperplanes()
        .map(|plane| plane.iter().map(|part| part.to_string().parse().unwrap()).collect())
        .collect();
    let half = |&half: &i32| {
        planes[half.unsigned_abs() as usize - 1].iter().map(|part| part * i64::from(half.signum())).collect()
    };
    chain.cells().map(|cell| cell.iter().map(half).collect()).collect()
}

fn holds(model: &Model, point: &[f64]) -> bool {
    let is_above = |plane: &Vec<i64>| {
        plane.iter().zip(point).map(|(&a, x)| a as f64 * x).sum::<f64>() >= plane[point.len()] as f64
    };
    model.iter().any(|cell| cell.iter().all(is_above))
}

/// By Fourier and Motzkin's elimination, with Chernikov's rule: after k steps, a sum of more than k + 1 of
/// the first rows adds nothing.
fn has_interior(cell: &[Vec<i64>], n: usize) -> bool {
    let widened = |plane: &Vec<i64>| plane.iter().map(|&part| part.into()).collect();
    let mut rows: BTreeSet<(Vec<i128>, u64)> =
        cell.iter().enumerate().map(|(index, plane)| (widened(plane), 1 << index)).collect();
    for axis in 0..n {
        let mut next: BTreeSet<_> = rows.iter().filter(|(row, _)| row[axis] == 0).cloned().collect();
        for (p, p_sources) in rows.iter().filter(|(row, _)| row[axis] > 0) {
            for (q, q_sources) in rows.iter().filter(|(row, _)| row[axis] < 0) {
                let sources = p_sources | q_sources;
                if sources.count_ones() as usize <= axis + 2 {
                    next.insert((p.iter().zip(q).map(|(a, b)| b * p[axis] - a * q[axis]).collect(), sources));
                }
            }
        }
        rows = next;
    }
    rows.iter().all(|(row, _)| row[n] < 0)
}

fn turned(plane: &[i64]) -> Vec<i64> {
    plane.iter().map(|part| -part).collect()
}

/// The cells with an interior, each as the set of the half-spaces that it needs, in lowest terms.
fn minimal(model: &Model, n: usize) -> BTreeSet<BTreeSet<Vec<i64>>> {
    let reduced = |plane: &Vec<i64>| {
        let largest = plane.iter().map(|part| part.abs()).max().unwrap();
        let factor = (1..=largest).rfind(|factor| plane.iter().all(|part| part % factor == 0)).unwrap();
        plane.iter().map(|part| part / factor).collect()
    };
    let needed = |cell: &Vec<Vec<i64>>| {
        let distinct: BTreeSet<Vec<i64>> = cell.iter().map(reduced).collect();
        let is_needed = |plane: &&Vec<i64>| {
            let others = distinct.iter().filter(|other| other != plane).cloned();
            has_interior(&others.chain([turned(plane)]).collect::<Vec<_>>(), n)
        };
        distinct.iter().filter(is_needed).cloned().collect()
    };
    model.iter().filter(|cell| has_interior(cell, n)).map(needed).collect()
}

/// The chain has just the model's cells, each once and in its minimal form.
#[track_caller]
fn assert_minimal_form(found: &Model, model: &Model, n: usize) {
    let mut found = found.clone();
    found.iter_mut().for_each(|cell| cell.sort());
    found.sort();
    assert_eq!(found, minimal(model, n).into_iter().map(Vec::from_iter).collect::<Model>());
}

/// The half-space where `sign` times a coordinate is at least `sign` times `at`.
fn wall(n: usize, axis: usize, sign: i64, at: i64) -> Vec<i64> {
    (0..n).map(|other| sign * i64::from(other == axis)).chain([sign * at]).collect()
}

/// Enough small boxes for the index to matter. Some lack a wall, and some have a slanted one.
fn scattered_model(random: &mut Rng, n: usize) -> Model {
    let cell = |_| {
        let min: Vec<i64> = (0..n).map(|_| random.i64(-6..5)).collect();
        let mut walls = Vec::new();
        for (axis, &at) in min.iter().enumerate() {
            walls.extend([wall(n, axis, 1, at), wall(n, axis, -1, at + random.i64(1..=2))]);
        }
        match random.u8(..10) {
            0 => drop(walls.remove(random.usize(..2 * n))),
            1..4 => walls.push([vec![1; n], vec![min.iter().sum::<i64>() + 1]].concat()),
            _ => {}
        }
        walls
    };
    (0..25).map(cell).collect()
}

fn any_model(random: &mut Rng, n: usize) -> Model {
    if n < 4 && random.u8(..3) == 0 { scattered_model(random, n) } else { random_model(random, n) }
}

#[test]
fn operations_are_right_and_minimal() {
    for_shapes(1..=4, |random, shape| {
        let n = shape.len();
        let limits = Limits::default();
        let [p, q] = [0; 2].map(|_| any_model(random, n));
        let both = [&chain_of(&p, n), &chain_of(&q, n)];
        let results = [
            poly::union(&both, limits),
            poly::intersect(&both, limits),
            poly::diff(&both, limits),
            poly::complement(both[0], limits),
        ];
        for (operation, result) in results.map(Result::unwrap).iter().enumerate() {
            let found = model_of(result);
            for _ in 0..200 {
                let point: Vec<f64> = (0..n).map(|_| 12.0 * random.f64() - 6.0).collect();
                let a = holds(&p, &point);
                let b = holds(&q, &point);
                assert_eq!(holds(&found, &point), [a || b, a && b, a && !b, !a][operation]);
            }
            assert_eq!(
                result.cells().flatten().map(|half| half.abs()).collect::<BTreeSet<_>>().len(),
                result.hyperplanes().collect::<BTreeSet<_>>().len()
            );
            let some: Model = found.iter().take(20).cloned().collect();
            assert_minimal_form(&some, &some, n);
            if operation == 0 {
                assert_minimal_form(&found, &[&p[..], &q].concat(), n);
            }
        }
    });
}

#[test]
fn numbers_of_any_size_give_the_same_cells() {
    for_shapes(1..=4, |random, shape| {
        let n = shape.len();
        let models = [0; 2].map(|_| random_model(random, n));
        // Stretching an axis changes no cell's half-spaces. 10^400 is beyond floating point, and slow.
        let results = [0, 9, 30, if n < 3 { 400 } else { 5 }].map(|power| {
            let stretched = |plane: &Vec<i64>| {
                let number = |(axis, part)| format!("{part}e{}", power * (axis % 2)).parse().unwrap();
                plane.iter().enumerate().map(number).collect()
            };
            let [a, b] = models.each_ref().map(|model| {
                let mut next = 1..;
                let cells = model.iter().map(|cell| next.by_ref().take(cell.len()).collect()).collect();
                Chain::new(n, model.iter().flatten().map(stretched), cells).unwrap()
            });
            [poly::intersect, poly::diff].map(|operation| {
                let result = operation(&[&a, &b], Limits::default()).unwrap();
                result.cells().map(<[i32]>::to_vec).collect::<Vec<_>>()
            })
        });
        assert!(results.iter().all(|result| *result == results[0]));
    });
}

#[test]
fn many_points_are_located_as_one_is() {
    for_shapes(1..=3, |random, shape| {
        let n = shape.len();
        let mut model = any_model(random, n);
        model.push(vec![wall(n, 0, 1, 0), wall(n, 0, -1, 0)]);
        let chain = chain_of(&model, n);
        model.retain(|cell| has_interior(cell, n));
        let points: Vec<Vec<i64>> = (0..300).map(|_| (0..n).map(|_| random.i64(-7..=7)).collect()).collect();
        let is_held =
            |point: &Vec<i64>| holds(&model, &point.iter().map(|&at| at as f64).collect::<Vec<_>>());
        for points in [&points[..], &points[..20]] {
            let exact: Vec<_> = points.iter().map(|point| numbers(point)).collect();
            let expected: Vec<bool> = points.iter().map(is_held).collect();
            assert_eq!(chain.locate(&exact, Limits::default()).unwrap(), expected);
        }
    });
}

#[test]
fn the_boundary_is_where_the_union_ends_and_is_listed_once() {
    for_shapes(1..=4, |random, shape| {
        let n = shape.len();
        let model = any_model(random, n);
        let chain = chain_of(&model, n);
        let faces = chain.boundary(Limits::default()).unwrap();
        let whole = |row: &Vec<Number>| row.iter().map(|part| part.to_string().parse().unwrap()).collect();
        for hyperplane in chain.hyperplanes() {
            let plane: Vec<i64> = whole(&hyperplane);
            let in_plane = faces.iter().filter(|face| face.hyperplane == hyperplane);
            let in_plane: Vec<(Model, i8)> =
                in_plane.map(|face| (vec![face.within.iter().map(whole).collect()], face.outward)).collect();
            let axis = plane.iter().position(|&part| part != 0).unwrap();
            for _ in 0..40 {
                let mut point: Vec<f64> = (0..n).map(|_| 14.0 * random.f64() - 7.0).collect();
                let height: f64 = plane.iter().zip(&point).map(|(&a, x)| a as f64 * x).sum();
                point[axis] -= (height - plane[n] as f64) / plane[axis] as f64;
                let [below, above] = [-1e-9, 1e-9].map(|step| {
                    let mut beside = point.clone();
                    beside[axis] += step;
                    i8::from(holds(&model, &beside))
                });
                let found: Vec<i8> =
                    in_plane.iter().filter(|face| holds(&face.0, &point)).map(|face| face.1).collect();
                assert_eq!(found, Vec::from_iter((below != above).then_some(below - above)), "at {point:?}");
            }
        }
    });
}

#[test]
fn ten_times_the_cells_far_apart_take_about_ten_times_the_tests() {
    let tests = |count: i64| {
        let square =
            |x| vec![wall(2, 0, 1, x), wall(2, 0, -1, x + 2), wall(2, 1, 1, x), wall(2, 1, -1, x + 2)];
        let [a, b] = [0, 1].map(|shift| chain_of(&(0..count).map(|at| square(5 * at + shift)).collect(), 2));
        let limits = Limits::default();
        [poly::intersect(&[&a, &b], limits), poly::diff(&[&a, &b], limits), poly::complement(&a, limits)].map(
            |result| {
                let effort = result.unwrap().effort();
                effort.by_vector + effort.by_cache + effort.tested
            },
        )
    };
    for (few, many) in tests(100).into_iter().zip(tests(1000)) {
        assert!(many < 16 * few, "{few} tests, then {many}");
    }
}

#[test]
fn sampling_locating_and_searching_agree_with_the_model() {
    for_shapes(1..=3, |random, shape| {
        let n = shape.len();
        let limits = Limits::default();
        let model: Model = random_model(random, n).into_iter().filter(|cell| has_interior(cell, n)).collect();
        let chain = chain_of(&model, n);
        let centre = |cell: &[i32]| cell.iter().map(|&at| f64::from(at) + 0.5).collect::<Vec<_>>();
        Dense::from_fn(shape, |cell| holds(&model, &centre(cell)).into())
            .assert_is(chain.sample(Some(&Frame::new(shape).unwrap()), limits).unwrap());

        let min: Vec<i64> = (0..n).map(|_| random.i64(-3..3)).collect();
        assert_eq!(
            chain.locate(&[numbers(&min)], limits).unwrap(),
            [holds(&model, &min.iter().map(|&at| at as f64).collect::<Vec<_>>())]
        );
        let walls: Vec<_> =
            (0..n).flat_map(|axis| [wall(n, axis, 1, min[axis]), wall(n, axis, -1, min[axis] + 1)]).collect();
        let met: Model =
            model.iter().filter(|cell| has_interior(&[&cell[..], &walls].concat(), n)).cloned().collect();
        let found = chain
            .search(&numbers(&min), &numbers(&min.iter().map(|at| at + 1).collect::<Vec<_>>()), limits)
            .unwrap();
        assert_minimal_form(&model_of(&found), &met, n);
    });
}

#[test]
fn fields_and_polygons_become_chains_of_the_same_cells() {
    for_shapes(1..=3, |random, shape| {
        let mask = Dense::random(random, shape, &[1]);
        let limits = Limits::default();
        mask.assert_is(poly::from_field(mask.sweep()).unwrap().sample(None, limits).unwrap());
        if shape.len() == 2 {
            let curves = outline::trace(mask.sweep(), Grid::Square(Connectivity::Full)).unwrap();
            let mut text = Vec::new();
            let mut options = ReadOptions::default();
            formats::write_geojson(
                &curves.shortest_polygons(0.1).unwrap().features(),
                Space::Index,
                &mut text,
            )
            .unwrap();
            options.polygons_as_chain = true;
            let Content::Chain(chain) = Content::read(std::io::Cursor::new(text), &options).unwrap() else {
                panic!("no chain")
            };
            mask.assert_is(chain.sample(None, limits).unwrap());
        }
    });
}
