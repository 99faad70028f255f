//! Measures of form, and centrelines.

use std::f64::consts::PI;

use vlist::ops::{self, Connectivity, Length};
use vlist::score::{self, Morphometry};
use vlist::{Bounds, Frame, Sweep};

use crate::dense::{Cell, Dense, cells, for_shapes, moved, offsets};

fn forms(field: &Dense, spacing: &[f64]) -> Vec<Morphometry> {
    let frame = Frame::new(&field.shape).unwrap().with_spacing(spacing, None).unwrap();
    score::morphometry(field.sweep().with_frame(frame).unwrap(), Connectivity::Full).unwrap()
}

fn padded(field: &Dense, label: i64) -> Dense {
    let back = vec![-1; field.shape.len()];
    Dense::from_fn(&field.shape.iter().map(|side| side + 2).collect::<Vec<_>>(), |cell| {
        (field.at(&moved(cell, &back)) == label).into()
    })
}

#[test]
fn the_inradius_is_that_of_the_deepest_cell() {
    for_shapes(1..=3, |random, shape| {
        let field = Dense::random(random, shape, &[1, 1, 1, 2]);
        let spacing: Vec<f64> = shape.iter().map(|_| 0.5 + 2.0 * random.f64()).collect();
        for form in forms(&field, &spacing) {
            let mask = padded(&field, form.label);
            let (inside, outside): (Vec<Cell>, Vec<Cell>) =
                cells(&mask.shape).into_iter().partition(|cell| mask.at(cell) == 1);
            let distance = |a: &Cell, b: &Cell| {
                (0..a.len())
                    .map(|axis| (f64::from(a[axis] - b[axis]) * spacing[axis]).powi(2))
                    .sum::<f64>()
                    .sqrt()
            };
            let depth =
                |cell: &Cell| outside.iter().map(|other| distance(cell, other)).fold(f64::INFINITY, f64::min);
            assert!((form.inradius - inside.iter().map(depth).fold(0.0, f64::max)).abs() < 1e-9);
        }
    });
}

/// The hull of a shape that is the same in each slice is a prism, which ties the way of 3-D to that of 2-D; and that is
/// checked by the sides that have all corners to one side.
#[test]
fn hulls_are_exact() {
    for_shapes(2..=2, |random, shape| {
        let flat = Dense::random(random, shape, &[1]);
        let own = cells(shape).into_iter().filter(|cell| flat.at(cell) == 1);
        let mut corners: Vec<Cell> =
            own.flat_map(|cell| cells(&[2, 2]).into_iter().map(move |step| moved(&cell, &step))).collect();
        corners.sort();
        corners.dedup();
        let turn =
            |a: &Cell, b: &Cell, c: &Cell| (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
        let is_between =
            |a: &Cell, b: &Cell, c: &Cell| (0..2).all(|axis| (c[axis] - a[axis]) * (c[axis] - b[axis]) <= 0);
        let is_side = |a: &Cell, b: &Cell| {
            corners.iter().all(|c| turn(a, b, c) > 0 || turn(a, b, c) == 0 && is_between(a, b, c))
        };
        let sides =
            corners.iter().flat_map(|a| corners.iter().map(move |b| (a, b))).filter(|(a, b)| is_side(a, b));
        let area = sides.map(|(a, b)| f64::from(a[0] * b[1] - a[1] * b[0]) / 2.0).sum::<f64>();
        let prism = Dense::from_fn(&[shape[0], 3, shape[1]], |cell| flat.at(&[cell[0], cell[2]]));
        assert!(forms(&flat, &[1.0, 2.0]).iter().all(|form| form.hull == 2.0 * area));
        assert!(forms(&prism, &[1.0; 3]).iter().all(|form| form.hull == 3.0 * area));
    });
    let cross = Dense::from_fn(&[3, 3, 3], |cell| (cell.iter().filter(|&&at| at == 1).count() >= 2).into());
    assert!((forms(&cross, &[1.0; 3])[0].hull - 43.0 / 3.0).abs() < 1e-12);
}

#[test]
fn a_ball_has_its_true_surface_and_a_rod_its_direction() {
    for spacing in [&[1.0, 0.5][..], &[1.0; 3], &[0.5, 0.5, 1.0]] {
        let square = |cell: &[i32]| {
            cell.iter().zip(spacing).map(|(&at, step)| (f64::from(at) * step - 11.3).powi(2)).sum::<f64>()
        };
        let ball = Dense::from_fn(&vec![48; spacing.len()], |cell| (square(cell) <= 100.0).into());
        let form = &forms(&ball, spacing)[0];
        let surface = if spacing.len() == 2 { 20.0 * PI } else { 400.0 * PI };
        assert!(
            (form.smooth_surface / surface - 1.0).abs() < 0.02 && (form.sphericity - 1.0).abs() < 0.02,
            "{form:?}"
        );
        assert!(form.lengths.iter().all(|length| (length - 20.0).abs() < 0.2), "{form:?}");
    }
    let rod = Dense::from_fn(&[9, 9], |cell| (cell[0] + cell[1] == 8).into());
    let direction = &forms(&rod, &[3.0, 4.0])[0].direction;
    assert!((direction[0] - 0.6).abs() < 1e-12 && (direction[1] + 0.8).abs() < 1e-12);
}

#[test]
fn a_huge_box_costs_nothing() {
    let brick = Sweep::from_box(&Bounds::new(&[0..2_000_000_000, 0..1_000_000_000, 0..999_999]).unwrap(), 1);
    let form = &score::morphometry(brick, Connectivity::Face).unwrap()[0];
    assert_eq!((form.inradius, form.solidity), (500_000.0, 1.0));
}

/// The pieces, the pieces of background, and the Euler number.
fn topology(mask: &Dense) -> (usize, usize, i64) {
    let euler = forms(mask, &vec![1.0; mask.shape.len()]).first().map_or(0, |form| form.euler);
    (
        mask.components(mask.shape.len()).labels().len(),
        mask.map(|value| 1 - value).components(1).labels().len(),
        euler,
    )
}

#[test]
fn centrelines_keep_the_topology_and_have_no_spare_cell() {
    for_shapes(2..=3, |random, shape| {
        let field = Dense::random(random, shape, &[1, 1, 1, 7]);
        let prune = random.bool().then_some(Length::Cells(3.0));
        let lines = ops::centerline(field.sweep(), prune).unwrap().hold().unwrap();
        let dense = Dense { values: ops::probe(lines.sweep(), &cells(shape)).unwrap(), ..field.clone() };
        assert!(dense.values.iter().zip(&field.values).all(|(line, label)| [0, *label].contains(line)));
        for label in field.labels() {
            assert_eq!(topology(&padded(&dense, label)), topology(&padded(&field, label)));
        }
        for cell in cells(shape).into_iter().filter(|cell| dense.at(cell) != 0) {
            let values =
                offsets(&vec![1; shape.len()]).iter().map(|step| dense.at(&moved(&cell, step))).collect();
            let mut around = Dense { shape: vec![3; shape.len()], values };
            let before = topology(&padded(&around, dense.at(&cell)));
            around.values[3usize.pow(shape.len() as u32) / 2] = 0;
            assert!(
                around.count(dense.at(&cell)) <= 1 || topology(&padded(&around, dense.at(&cell))) != before,
                "{cell:?}"
            );
        }
        let branches = ops::branches(lines.sweep(), field.sweep()).unwrap();
        assert!(prune.is_none() || branches.iter().all(|branch| branch.ends != 1 || branch.length >= 3.0));
    });
}

#[test]
fn a_ring_is_one_branch_along_its_middle() {
    let radius_of = |cell: &[i32]| f64::from(cell[0] - 30).hypot(f64::from(cell[1] - 30));
    let ring = Dense::from_fn(&[61, 61, 9], |cell| {
        ((radius_of(cell) - 24.0).hypot(f64::from(cell[2] - 4)) <= 3.5).into()
    });
    let lines = ops::centerline(ring.sweep(), Some(Length::Cells(5.0))).unwrap();
    let [branch] = &ops::branches(lines, ring.sweep()).unwrap()[..] else { panic!("it has more branches") };
    assert!(branch.ends == 0 && branch.from == branch.to, "{branch:?}");
    assert!(
        (branch.length / (48.0 * PI) - 1.0).abs() < 0.03 && (branch.radius - 3.5).abs() < 0.4,
        "{branch:?}"
    );
}
