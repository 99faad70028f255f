//! Scores and measures, each against its definition on the dense model.

use std::collections::BTreeMap;

use vlist::ops::{self, Connectivity};
use vlist::score::{self, Convention, DistanceOptions, Instances};

use crate::dense::{Cell, Dense, cells, for_shapes, moved};

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!(
        (found - expected).abs() < 1e-9 || (found.is_nan() && expected.is_nan()),
        "{found} is not {expected}"
    );
}

fn step(dimensions: usize, axis: usize, length: i32) -> Cell {
    (0..dimensions).map(|other| if other == axis { length } else { 0 }).collect()
}

fn cells_of(field: &Dense, label: i64) -> Vec<Cell> {
    cells(&field.shape).into_iter().filter(|cell| field.at(cell) == label).collect()
}

fn border_cells(field: &Dense, label: i64) -> Vec<Cell> {
    let n = field.shape.len();
    let is_border = |cell: &Cell| {
        (0..n).any(|axis| [-1, 1].iter().any(|&by| field.at(&moved(cell, &step(n, axis, by))) != label))
    };
    cells_of(field, label).into_iter().filter(is_border).collect()
}

fn mixed_corners(field: &Dense, label: i64) -> Vec<Cell> {
    let around: Vec<Cell> =
        cells(&vec![2; field.shape.len()]).iter().map(|cell| cell.iter().map(|at| -at).collect()).collect();
    let count = |corner: &Cell| around.iter().filter(|back| field.at(&moved(corner, back)) == label).count();
    let corners = cells(&field.shape.iter().map(|side| side + 1).collect::<Vec<_>>());
    corners.into_iter().filter(|corner| count(corner) % around.len() != 0).collect()
}

fn distance(a: &Cell, b: &Cell, spacing: &[f64]) -> f64 {
    a.iter().zip(b).zip(spacing).map(|((a, b), step)| (f64::from(a - b) * step).powi(2)).sum::<f64>().sqrt()
}

fn directed(from: &[Cell], to: &[Cell], spacing: &[f64]) -> Vec<f64> {
    from.iter().map(|a| to.iter().map(|b| distance(a, b, spacing)).fold(f64::INFINITY, f64::min)).collect()
}

fn percentile(distances: &[f64]) -> f64 {
    let mut sorted = distances.to_vec();
    sorted.sort_by(f64::total_cmp);
    let place = 0.95 * (sorted.len() - 1) as f64;
    sorted[place as usize] * (1.0 - place.fract()) + sorted[place.ceil() as usize] * place.fract()
}

fn mean(numbers: &[f64]) -> f64 {
    numbers.iter().sum::<f64>() / numbers.len() as f64
}

#[test]
fn greatest_distances_and_all_between_border_cells_by_trying_all_pairs() {
    for_shapes(2..=3, |random, shape| {
        let [a, b] = [0, 1].map(|_| Dense::random(random, shape, &[1, 2]));
        let spacing: Vec<f64> = shape.iter().map(|_| 0.4 + 2.0 * random.f64()).collect();
        for convention in [Convention::DeepMind, Convention::MedPy, Convention::Monai] {
            let mut options = DistanceOptions::default();
            options.convention = convention;
            options.spacing = Some(spacing.clone());
            let found = score::distances(a.sweep(), b.sweep(), &options).unwrap();
            assert!(
                found
                    .iter()
                    .map(|row| row.label)
                    .eq(a.labels().into_iter().filter(|&label| b.count(label) > 0))
            );
            for row in found {
                let points = if convention == Convention::DeepMind { mixed_corners } else { border_cells };
                let [ours, theirs] = [&a, &b].map(|field| points(field, row.label));
                let [there, back] = [directed(&ours, &theirs, &spacing), directed(&theirs, &ours, &spacing)];
                let both = [&there[..], &back].concat();
                assert_near(row.hd, both.iter().copied().fold(0.0, f64::max));
                match convention {
                    Convention::MedPy => assert_near(row.hd95, percentile(&both)),
                    Convention::Monai => assert_near(row.hd95, percentile(&there).max(percentile(&back))),
                    _ => continue,
                }
                assert_near(row.assd, mean(&both));
                assert_near(row.masd, mean(&there).midpoint(mean(&back)));
                assert_near(
                    row.nsd,
                    both.iter().filter(|&&distance| distance <= 1.0).count() as f64 / both.len() as f64,
                );
            }
        }
    });
}

/// A lone cell has eight corner patches. A bar of two has those and four edge patches, and its far four are a
/// cell away.
#[test]
fn corners_weigh_as_their_patches() {
    let field = |values: [i64; 2]| Dense { shape: vec![2, 1, 1], values: values.into() }.sweep();
    let found = score::distances(field([1, 0]), field([1, 1]), &DistanceOptions::default()).unwrap()[0];
    let corner = 3f64.sqrt() / 8.0;
    let edge = 0.5f64.sqrt();
    assert_near(found.assd, 4.0 * corner / (16.0 * corner + 4.0 * edge));
    assert_near(found.masd, 4.0 * corner / (8.0 * corner + 4.0 * edge) / 2.0);
    assert_near(found.hd95, 1.0);
}

/// The most pairs, and then the greatest sum, by trying every choice for the first row.
fn best_pairing(ious: &[Vec<f64>], taken: u32, least: f64) -> (usize, f64) {
    let Some((first, rest)) = ious.split_first() else { return (0, 0.0) };
    let free = first.iter().zip(0..).filter(|&(&iou, column)| iou >= least && taken >> column & 1 == 0);
    let paired = free.map(|(iou, column)| {
        let (count, sum) = best_pairing(rest, taken | 1 << column, least);
        (count + 1, sum + iou)
    });
    paired.fold(best_pairing(rest, taken, least), |best, other| if other > best { other } else { best })
}

#[test]
fn instances_pair_as_well_as_any_choice() {
    for_shapes(1..=3, |random, shape| {
        let [a, b] = [0, 1].map(|_| Dense::random(random, shape, &[1, 2, 3, 5, 8, -1]));
        let both = |i: i64, j: i64| {
            a.values.iter().zip(&b.values).filter(|&(&a, &b)| (a, b) == (i, j)).count() as f64
        };
        let iou = |i, j| both(i, j) / ((a.count(i) + b.count(j)) as f64 - both(i, j));
        let ious: Vec<Vec<f64>> =
            a.labels().into_iter().map(|i| b.labels().into_iter().map(|j| iou(i, j)).collect()).collect();
        let instances = Instances::of(a.sweep(), b.sweep()).unwrap();
        for least in [0.01, 0.06, 0.1, 0.2, 0.5] {
            let found = instances.matched(least).unwrap();
            let (count, sum) = best_pairing(&ious, 0, least);
            assert_eq!(
                [found.pairs.len(), found.missed.len(), found.spurious.len()],
                [count, ious.len() - count, b.labels().len() - count]
            );
            assert_near(found.pairs.iter().map(|pair| iou(pair.a, pair.b)).sum(), sum);
        }
        let labelled: Vec<(i64, i64)> =
            a.values.iter().copied().zip(b.values.iter().copied()).filter(|&(a, _)| a != 0).collect();
        let like = |j: i64| labelled.iter().filter(|pair| pair.1 == j).count() as f64;
        let bits = |chance: &dyn Fn(i64, i64) -> f64| {
            mean(&labelled.iter().map(|&(i, j)| -chance(i, j).log2()).collect::<Vec<_>>())
        };
        assert_near(instances.split(), bits(&|i, j| both(i, j) / a.count(i) as f64));
        assert_near(instances.merge(), bits(&|i, j| both(i, j) / like(j)));
    });
}

#[test]
fn contacts_are_the_faces_between_labels() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2, -3]);
        let mut expected = BTreeMap::<[i64; 2], u64>::new();
        for cell in cells(shape) {
            for axis in 0..shape.len() {
                let [a, b] = [field.at(&cell), field.at(&moved(&cell, &step(shape.len(), axis, 1)))];
                if a != b && a != 0 && b != 0 {
                    *expected.entry([a.min(b), a.max(b)]).or_default() += 1;
                }
            }
        }
        let found = score::contacts(field.sweep()).unwrap();
        assert!(
            found
                .iter()
                .map(|contact| ([contact.a, contact.b], contact.faces.to_u64().unwrap()))
                .eq(expected)
        );
    });
}

#[test]
fn diameters_moments_and_euler_numbers() {
    for_shapes(1..=3, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let n = shape.len();
        for (connectivity, rank) in [(Connectivity::Face, 1), (Connectivity::Full, n)] {
            for form in score::morphometry(field.sweep(), connectivity).unwrap() {
                let own = cells_of(&field, form.label);
                let spans = own.iter().flat_map(|a| own.iter().map(|b| distance(a, b, &[1.0; 3])));
                assert_near(form.diameter, spans.fold(0.0, f64::max));

                // The eigenvalues have the covariance's trace, and their squares that of its square.
                let average = |term: &dyn Fn(&Cell) -> i32| {
                    mean(&own.iter().map(|cell| term(cell).into()).collect::<Vec<_>>())
                };
                let covariance = |a: usize, b: usize| {
                    average(&|cell| cell[a] * cell[b]) - average(&|cell| cell[a]) * average(&|cell| cell[b])
                };
                assert_near(form.moments.iter().sum(), (0..n).map(|axis| covariance(axis, axis)).sum());
                assert_near(
                    form.moments.iter().map(|moment| moment * moment).sum(),
                    (0..n * n).map(|at| covariance(at / n, at % n).powi(2)).sum(),
                );

                if n == 2 {
                    let padded = |value: bool| {
                        Dense::from_fn(&[shape[0] + 2, shape[1] + 2], |cell| {
                            ((field.at(&moved(cell, &[-1, -1])) == form.label) == value).into()
                        })
                    };
                    let holes = padded(false).components(3 - rank).labels().len() - 1;
                    assert_eq!(
                        form.euler,
                        padded(true).components(rank).labels().len() as i64 - holes as i64
                    );
                }
            }
        }
    });
}

#[test]
fn a_ring_has_a_tunnel_and_a_shell_a_cavity() {
    let ring = Dense::from_fn(&[3, 3, 3], |cell| (cell[..2] != [1, 1]).into());
    let shell = Dense::from_fn(&[3, 3, 3], |cell| (cell != [1, 1, 1]).into());
    let diagonal = Dense::from_fn(&[2, 2, 2], |cell| (cell == [cell[0]; 3]).into());
    for (connectivity, expected) in [(Connectivity::Face, [0, 2, 2]), (Connectivity::Full, [0, 2, 1])] {
        assert_eq!(
            [&ring, &shell, &diagonal]
                .map(|field| score::morphometry(field.sweep(), connectivity).unwrap()[0].euler),
            expected
        );
    }
}

#[test]
fn a_new_cell_has_the_label_at_its_centre() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let spacing: Vec<f64> =
            shape.iter().take(3).map(|_| [0.5, 0.75, 1.0, 1.3, 2.0, 3.0][random.usize(..6)]).collect();
        let step = |axis: usize| spacing.get(axis).copied().unwrap_or(1.0);
        let sides: Vec<u32> =
            (0..shape.len()).map(|axis| (f64::from(shape[axis]) / step(axis) - 1e-9).ceil() as u32).collect();
        let old = |cell: &[i32]| {
            (0..cell.len())
                .map(|axis| ((f64::from(cell[axis]) + 0.5) * step(axis) + 1e-6) as i32)
                .collect::<Cell>()
        };
        let found = ops::resample_to_spacing(field.sweep(), &spacing).unwrap();
        assert_eq!((found.sweep.frame().unwrap().shape(), found.is_cut_off), (&sides[..], false));
        Dense::from_fn(&sides, |cell| field.at(&old(cell))).assert_is(found.sweep);
    });
}
