//! Simplified polygons against the exact ones, by brute force.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use serde_json::Value;
use vlist::ops::Connectivity::{Face, Full};
use vlist::outline::{self, Features, Grid, Grouping};
use vlist::{Bounds, Error, Space, Sweep, formats, ops};

use crate::dense::{Dense, cells, for_shapes};
use crate::outlines::all_masks;

type Point = [i128; 2];
type Side = [Point; 2];

#[derive(Debug, PartialEq)]
struct Ring {
    /// The indices of its feature, of its polygon in that, and of itself in that.
    place: [usize; 3],
    label: i64,
    corners: Vec<Point>,
}

impl Ring {
    fn sides(&self) -> impl Iterator<Item = Side> {
        let count = self.corners.len();
        (0..count).map(move |index| [self.corners[index], self.corners[(index + 1) % count]])
    }

    fn twice_the_area(&self) -> i128 {
        self.sides().map(|[a, b]| turn([0, 0], a, b)).sum()
    }

    /// 1 inside, 0 on the ring, and -1 outside.
    fn locate(&self, point: Point) -> i32 {
        if self.sides().any(|side| is_on(point, side)) {
            return 0;
        }
        let is_to_the_right = |&[a, b]: &Side| {
            (a[1] > point[1]) != (b[1] > point[1]) && (turn(a, b, point) > 0) == (b[1] > a[1])
        };
        if self.sides().filter(is_to_the_right).count() % 2 == 1 { 1 } else { -1 }
    }
}

fn geojson(features: &Features) -> Value {
    let mut bytes = Vec::new();
    formats::write_geojson(features, Space::Index, &mut bytes).unwrap();
    serde_json::from_slice(&bytes).unwrap()
}

fn rings(features: &Features) -> Vec<Ring> {
    let mut found = Vec::new();
    for (feature_index, feature) in geojson(features)["features"].as_array().unwrap().iter().enumerate() {
        let mut coordinates = feature["geometry"]["coordinates"].clone();
        if feature["geometry"]["type"] == "Polygon" {
            coordinates = Value::Array(vec![coordinates]);
        }
        let polygons: Vec<Vec<Vec<[f64; 2]>>> = serde_json::from_value(coordinates).unwrap();
        let first = found.len();
        for (polygon_index, polygon) in polygons.iter().enumerate() {
            found.extend(polygon.iter().enumerate().map(|(index, points)| Ring {
                place: [feature_index, polygon_index, index],
                label: feature["properties"]["label"].as_i64().unwrap(),
                corners: points[1..].iter().map(|point| point.map(|at| at as i128)).collect(),
            }));
        }
        let area = found[first..].iter().map(Ring::twice_the_area).sum::<i128>() as f64 / 2.0;
        assert!((feature["properties"]["area"].as_f64().unwrap() / area - 1.0).abs() < 1e-9);
    }
    found
}

fn turn(a: Point, b: Point, c: Point) -> i128 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn is_on(point: Point, [a, b]: Side) -> bool {
    a.min(b) <= point && point <= a.max(b) && turn(a, b, point) == 0
}

fn distance(point: [f64; 2], side: Side) -> f64 {
    let [a, b] = side.map(|end| [end[0] as f64 - point[0], end[1] as f64 - point[1]]);
    let along = [b[0] - a[0], b[1] - a[1]];
    let part = (-(a[0] * along[0] + a[1] * along[1]) / (along[0].powi(2) + along[1].powi(2))).clamp(0.0, 1.0);
    (a[0] + part * along[0]).hypot(a[1] + part * along[1])
}

/// The greatest distance to another ring from eight points on each side of a ring.
fn farthest(from: &Ring, to: &Ring) -> f64 {
    let samples = from.sides().flat_map(|[a, b]| {
        (0..8).map(move |step| [0, 1].map(|axis| (a[axis] * (8 - step) + b[axis] * step) as f64 / 8.0))
    });
    samples
        .map(|point| to.sides().map(|side| distance(point, side)).fold(f64::MAX, f64::min))
        .fold(0.0, f64::max)
}

/// The sides of each ring, cut at every corner that lies on them, with the index of the ring.
fn cut_sides(rings: &[Ring]) -> BTreeMap<Side, usize> {
    let corners: BTreeSet<Point> = rings.iter().flat_map(|ring| ring.corners.clone()).collect();
    let mut sides = BTreeMap::new();
    for (index, ring) in rings.iter().enumerate() {
        for [a, b] in ring.sides() {
            let mut stops: Vec<Point> = corners.iter().copied().filter(|&at| is_on(at, [a, b])).collect();
            if a > b {
                stops.reverse();
            }
            for pair in stops.windows(2) {
                assert_eq!(sides.insert([pair[0], pair[1]], index), None, "two rings overlap");
            }
        }
    }
    sides
}

/// For each point where three or more sides meet, the rings to the right and left of each, in order round it.
fn junctions(sides: &BTreeMap<Side, usize>) -> BTreeMap<Point, Vec<[Option<usize>; 2]>> {
    let mut neighbours = BTreeMap::<Point, BTreeSet<Point>>::new();
    for &[a, b] in sides.keys() {
        neighbours.entry(a).or_default().insert(b);
        neighbours.entry(b).or_default().insert(a);
    }
    neighbours.retain(|_, others| others.len() > 2);
    let around = |(at, others): (Point, BTreeSet<Point>)| {
        let mut others = Vec::from_iter(others);
        others.sort_by(|&a, &b| (a < at).cmp(&(b < at)).then(turn(at, a, b).cmp(&0)));
        let beside = |&other: &Point| [[at, other], [other, at]].map(|side| sides.get(&side).copied());
        let mut rings: Vec<_> = others.iter().map(beside).collect();
        let least = (0..rings.len()).min_by_key(|&index| rings[index]).unwrap();
        rings.rotate_left(least);
        (at, rings)
    };
    neighbours.into_iter().map(around).collect()
}

/// Which ring lies across each side from which. `None` is the background.
fn neighbours(sides: &BTreeMap<Side, usize>) -> BTreeSet<(usize, Option<usize>)> {
    sides.iter().map(|(&[a, b], &ring)| (ring, sides.get(&[b, a]).copied())).collect()
}

/// The exact polygons are valid. So the new ones are if their rings are simple, do not cross, and meet and
/// enclose each other as before.
fn check(exact: &Features, tolerance: f64) -> Vec<Ring> {
    let old = rings(exact);
    let new = rings(&exact.clone().simplified(tolerance).unwrap());
    let old_corners: BTreeSet<Point> = old.iter().flat_map(|ring| ring.corners.clone()).collect();
    let new_corners: BTreeSet<Point> = new.iter().flat_map(|ring| ring.corners.clone()).collect();
    assert!(new_corners.is_subset(&old_corners));
    assert_eq!(new.len(), old.len());
    for (before, after) in old.iter().zip(&new) {
        assert_eq!((before.place, before.label), (after.place, after.label));
        assert_eq!(before.twice_the_area().signum(), after.twice_the_area().signum());
        assert!(farthest(before, after).max(farthest(after, before)) <= tolerance + 1e-6);
        for &corner in &after.corners {
            assert_eq!(after.sides().filter(|&side| is_on(corner, side)).count(), 2, "a ring touches itself");
        }
        for &corner in &new_corners {
            assert_eq!(before.locate(corner), after.locate(corner), "a ring has passed {corner:?}");
        }
    }

    let old_sides = cut_sides(&old);
    let new_sides = cut_sides(&new);
    assert_eq!(junctions(&new_sides), junctions(&old_sides));
    assert_eq!(neighbours(&new_sides), neighbours(&old_sides));
    let separates = |[a, b]: Side, [c, d]: Side| turn(a, b, c).signum() * turn(a, b, d).signum() < 0;
    for &side in new_sides.keys() {
        assert!(!new_sides.keys().any(|&other| separates(side, other) && separates(other, side)));
    }
    new
}

fn by_label(field: &Dense) -> Features {
    outline::polygons(field.sweep(), Grouping::Label).unwrap()
}

/// Discs laid over each other, with specks: long borders that pass close to islands.
fn discs(random: &mut Rng, side: u32) -> Dense {
    let mut field = Dense::from_fn(&[side, side], |_| 0);
    for radius in [20, 17, 15, 12, 9, 7, 5, 3, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0] {
        let centre = [0, 1].map(|_| random.i32(0..side as i32));
        let label = random.i64(0..4);
        for (cell, value) in cells(&field.shape).iter().zip(&mut field.values) {
            if (cell[0] - centre[0]).pow(2) + (cell[1] - centre[1]).pow(2) <= radius * radius {
                *value = label;
            }
        }
    }
    field
}

#[test]
fn every_small_mask_keeps_its_topology() {
    for mask in all_masks(&[4, 3]) {
        check(&by_label(&mask), 100.0);
    }
}

#[test]
fn random_labels_keep_their_topology_and_the_frame_its_corners() {
    for labels in [&[1][..], &[2, -1], &[1, 1, 1, 5]] {
        for_shapes(2..=2, |random, shape| {
            let field = Dense::random(random, shape, labels);
            let [width, height] = [shape[0], shape[1]].map(i128::from);
            let groupings = [Grouping::Region(Face), Grouping::Region(Full), Grouping::Label];
            for (grouping, tolerance) in groupings.into_iter().zip([0.8, 2.0, 100.0]) {
                let exact = outline::polygons(field.sweep(), grouping).unwrap();
                let simple = check(&exact, tolerance);
                for corner in [[0, 0], [width, 0], [0, height], [width, height]] {
                    let has_it = |rings: &[Ring]| rings.iter().any(|ring| ring.corners.contains(&corner));
                    assert_eq!(has_it(&simple), has_it(&rings(&exact)));
                }
            }
        });
    }
}

#[test]
fn long_borders_pass_no_island() {
    for seed in 0..30 {
        println!("seed {seed}");
        let exact = by_label(&discs(&mut Rng::with_seed(seed), 48));
        for tolerance in [1.0, 3.0, 100.0] {
            check(&exact, tolerance);
        }
    }
}

/// How many sides Douglas–Peucker leaves of a path.
fn douglas_peucker(path: &[Point], tolerance: f64) -> usize {
    let error = |index: usize| distance(path[index].map(|at| at as f64), [path[0], path[path.len() - 1]]);
    match (1..path.len() - 1).max_by(|&a, &b| error(a).total_cmp(&error(b))) {
        Some(worst) if error(worst) > tolerance => {
            douglas_peucker(&path[..=worst], tolerance) + douglas_peucker(&path[worst..], tolerance)
        }
        _ => 1,
    }
}

#[test]
fn about_as_few_corners_stay_as_with_douglas_peucker() {
    let flower = by_label(&Dense::from_fn(&[300, 300], |cell| {
        let [x, y] = [cell[0], cell[1]].map(|at| f64::from(at - 150));
        (x.hypot(y) < 110.0 + 30.0 * (5.0 * y.atan2(x)).sin()).into()
    }));
    let mut path = rings(&flower).remove(0).corners;
    path.push(path[0]);
    let first = &path[..=path.len() / 2];
    let second = &path[path.len() / 2..];
    for tolerance in [0.8, 1.0, 1.5, 2.0, 5.0] {
        let expected = douglas_peucker(first, tolerance) + douglas_peucker(second, tolerance);
        let found = check(&flower, tolerance)[0].corners.len();
        assert!(found as f64 <= 1.25 * expected as f64, "{found} corners against {expected} at {tolerance}");
    }
}

#[test]
fn a_corner_goes_once_those_in_its_way_have() {
    // Bands that bend round the frame's last corner. Each can be straightened only after the next one in.
    let field = Dense::from_fn(&[12, 12], |cell| (1 + cell[0].min(cell[1])).into());
    let simple = check(&by_label(&field), 100.0);
    let is_inside_the_frame = |corner: &&Point| corner.iter().all(|at| (1..12).contains(at));
    assert_eq!(simple.iter().flat_map(|ring| &ring.corners).find(is_inside_the_frame), None);
}

#[test]
fn the_greatest_coordinates_do_not_overflow() {
    // Just inside the range of i32, so that products of differences exceed 64 bits.
    let far = 2_000_000_000;
    let boxes =
        [[-far..far, -far..far], [far - 9..far, far - 9..far], [far - 20..far - 19, 5..6], [0..1, 0..far]];
    let field = ops::xor(boxes.map(|ranges| Sweep::from_box(&Bounds::new(&ranges).unwrap(), 1))).unwrap();
    let exact = outline::polygons(field, Grouping::Label).unwrap();
    for tolerance in [10.0, 1e10] {
        assert!(check(&exact, tolerance)[0].corners.len() < rings(&exact)[0].corners.len());
    }
}

#[test]
fn no_tolerance_changes_nothing() {
    let exact = by_label(&discs(&mut Rng::with_seed(0), 48)).in_section(vec![3]);
    let same = exact.clone().simplified(0.0).unwrap();
    assert_eq!(geojson(&same), geojson(&exact));
    let section = &geojson(&same.simplified(2.0).unwrap())["features"][0]["properties"]["section"];
    assert_eq!(section[0], 3);
}

#[test]
fn bad_tolerances_and_outlines_off_the_cell_edges_are_refused() {
    let field = discs(&mut Rng::with_seed(0), 48);
    for tolerance in [-1.0, f64::NAN, f64::INFINITY] {
        assert!(matches!(by_label(&field).simplified(tolerance), Err(Error::Invalid(_))));
    }
    let curves = outline::trace(field.sweep(), Grid::Square(Face)).unwrap();
    let shortest = curves.shortest_polygons(0.25).unwrap().features();
    for features in [shortest, by_label(&field).simplified(2.0).unwrap()] {
        assert!(matches!(features.simplified(1.0), Err(Error::Invalid(_))));
    }
}
