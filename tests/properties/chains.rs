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

/// By Fourier and Motzkin's elimination.
fn has_interior(cell: &[Vec<i64>], n: usize) -> bool {
    let mut rows: BTreeSet<Vec<i128>> =
        cell.iter().map(|plane| plane.iter().map(|&part| part.into()).collect()).collect();
    for axis in 0..n {
        let pairs = rows
            .iter()
            .filter(|p| p[axis] > 0)
            .flat_map(|p| rows.iter().filter(|q| q[axis] < 0).map(move |q| (p, q)));
        let sums = pairs.map(|(p, q)| p.iter().zip(q).map(|(a, b)| b * p[axis] - a * q[axis]).collect());
        rows = rows.iter().filter(|row| row[axis] == 0).cloned().chain(sums).collect();
    }
    rows.iter().all(|row| row[n] < 0)
}

#[test]
fn operations_are_right_and_minimal() {
    for_shapes(1..=4, |random, shape| {
        let (n, limits) = (shape.len(), Limits::default());
        let [p, q] = [0; 2].map(|_| random_model(random, n));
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
                let (a, b) = (holds(&p, &point), holds(&q, &point));
                assert_eq!(holds(&found, &point), [a || b, a && b, a && !b, !a][operation]);
            }
            assert_eq!(
                result.cells().flatten().map(|half| half.abs()).collect::<BTreeSet<_>>().len(),
                result.hyperplanes().collect::<BTreeSet<_>>().len()
            );
            for cell in found.iter().take(if n < 4 { 20 } else { 0 }) {
                assert!(has_interior(cell, n));
                for index in 0..cell.len() {
                    let mut beyond = cell.clone();
                    beyond[index].iter_mut().for_each(|part| *part = -*part);
                    assert!(has_interior(&beyond, n), "{cell:?} does not need half-space {index}");
                }
            }
        }
    });
}

#[test]
fn sampling_locating_and_searching_agree_with_the_model() {
    for_shapes(1..=3, |random, shape| {
        let (n, limits) = (shape.len(), Limits::default());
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
        let wall = |axis: usize, sign: i64, at: i64| {
            (0..n).map(|other| sign * i64::from(other == axis)).chain([sign * at]).collect::<Vec<_>>()
        };
        let walls: Vec<_> =
            (0..n).flat_map(|axis| [wall(axis, 1, min[axis]), wall(axis, -1, min[axis] + 1)]).collect();
        let met: Model =
            model.iter().filter(|cell| has_interior(&[&cell[..], &walls].concat(), n)).cloned().collect();
        let found = chain
            .search(&numbers(&min), &numbers(&min.iter().map(|at| at + 1).collect::<Vec<_>>()), limits)
            .unwrap();
        assert_eq!(found.cells().len(), poly::union(&[&chain_of(&met, n)], limits).unwrap().cells().len());
    });
}

#[test]
fn fields_and_polygons_become_chains_of_the_same_cells() {
    for_shapes(1..=3, |random, shape| {
        let (mask, limits) = (Dense::random(random, shape, &[1]), Limits::default());
        mask.assert_is(poly::from_field(mask.sweep()).unwrap().sample(None, limits).unwrap());
        if shape.len() == 2 {
            let curves = outline::trace(mask.sweep(), Grid::Square(Connectivity::Full)).unwrap();
            let (mut text, mut options) = (Vec::new(), ReadOptions::default());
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
