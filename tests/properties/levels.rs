//! Volumes with staggered bars on some of their levels give what the dense model gives, and no section of those
//! is made whole.

use std::io::Cursor;

use fastrand::Rng;
use serde_json::json;
use vlist::formats::{self, Format, ReadOptions, WriteOptions};
use vlist::{Axis, Bounds, Error, Limits, Sweep, VertexList, ops};

use crate::dense::cells;

const SHAPE: [u32; 3] = [800, 400, 6];
/// Fewer than the changes of a section with bars, and more than the vertices of any field here.
const MOST_VERTICES: u64 = 30_000;

type Listed = ([i32; 3], [i32; 3], i64);

fn tight() -> Limits {
    let mut limits = Limits::default();
    limits.max_vertices = MOST_VERTICES;
    limits
}

fn read(bytes: Vec<u8>) -> Sweep {
    let mut options = ReadOptions::default();
    options.limits = tight();
    formats::read(Cursor::new(bytes), &options).unwrap()
}

/// Bars that end at different levels, with small boxes below, among and above them.
fn random_boxes(random: &mut Rng) -> Vec<Listed> {
    let any = |index| {
        let (sides, z) = match index {
            0..300 => ([random.i32(0..3), random.i32(150..200), random.i32(1..3)], 2),
            _ => ([random.i32(1..9), random.i32(1..9), random.i32(0..2)], random.i32(0..6)),
        };
        let min = [random.i32(0..790), random.i32(0..200), z];
        (min, [0, 1, 2].map(|axis| min[axis] + sides[axis]), [1, 2, -3, i64::MIN][random.usize(..4)])
    };
    (0..340).map(any).collect()
}

fn values_of(boxes: &[Listed]) -> Vec<i64> {
    let [width, height, depth] = SHAPE.map(|side| side as usize);
    let mut values = vec![0; width * height * depth];
    for &(min, max, label) in boxes.iter().rev() {
        for z in min[2]..max[2] {
            for y in min[1]..max[1] {
                let row = &mut values[(z as usize * height + y as usize) * width..];
                row[min[0] as usize..max[0] as usize].fill(label);
            }
        }
    }
    values
}

fn of_values(values: &[i64]) -> Sweep {
    Sweep::from_cells(&SHAPE, values).unwrap()
}

/// The field as it comes from boxes, from vertices or from a file.
fn sweep_of(boxes: &[Listed], form: u64) -> Sweep {
    let listed = |&(min, max, label)| json!({"min": min, "max": max, "label": label});
    let text = json!({"shape": SHAPE, "boxes": boxes.iter().map(listed).collect::<Vec<_>>()}).to_string();
    let painted = read(text.into_bytes());
    match form % 3 {
        0 => painted,
        1 => painted.vertices().unwrap().sweep().with_limits(tight()),
        _ => {
            let mut bytes = Vec::new();
            formats::write(painted, Format::Vl, &mut bytes, &WriteOptions::default()).unwrap();
            read(bytes)
        }
    }
}

fn assert_same(actual: Sweep, expected: Sweep) {
    assert!(actual.vertices().unwrap().iter().eq(expected.vertices().unwrap().iter()));
}

#[test]
fn set_operations_and_maps_are_those_of_the_cells() {
    type Case = (fn([Sweep; 2]) -> Result<Sweep, Error>, fn(i64, i64) -> i64);
    let cases: [Case; 5] = [
        (ops::union, |a, b| if a != 0 { a } else { b }),
        (ops::intersect, |a, b| if b != 0 { a } else { 0 }),
        (ops::diff, |a, b| if b == 0 { a } else { 0 }),
        (ops::xor, |a, b| if a == 0 || b == 0 { a | b } else { 0 }),
        (|[a, _]| Ok(ops::map_labels(a, |label| label / 2)), |a, _| a / 2),
    ];
    for (seed, (operation, rule)) in (0..).zip(cases) {
        let random = &mut Rng::with_seed(seed);
        let [a, b] = [(); 2].map(|()| random_boxes(random));
        let expected: Vec<i64> =
            values_of(&a).into_iter().zip(values_of(&b)).map(|(a, b)| rule(a, b)).collect();
        let result = operation([sweep_of(&a, seed), sweep_of(&b, seed / 2)]).unwrap();
        assert_same(result.buffered().unwrap(), of_values(&expected));
    }
}

#[test]
fn flips_and_summaries_are_those_of_the_cells() {
    let boxes = random_boxes(&mut Rng::with_seed(7));
    let whole = of_values(&values_of(&boxes)).hold().unwrap();
    assert!(matches!(ops::regions(sweep_of(&boxes, 1)), Err(Error::TooManyVertices(_))));

    let bars = sweep_of(&boxes, 0).hold().unwrap();
    assert_eq!(format!("{:?}", ops::summary(&bars).unwrap()), format!("{:?}", ops::summary(&whole).unwrap()));
    let y = "y".parse::<Axis>().unwrap();
    assert_same(ops::flip(bars.sweep(), y).unwrap(), ops::flip(whole.sweep(), y).unwrap());
    // One of the inputs comes as sections.
    assert!(
        ops::xor([bars.with_limits(Limits::default()).sweep(), whole.sweep()])
            .unwrap()
            .hold()
            .unwrap()
            .is_empty()
    );
}

#[test]
fn bars_may_have_no_end() {
    let boxes = random_boxes(&mut Rng::with_seed(8));
    let endless = 1 << 31;
    for ranges in [[795..endless, 9..10, 2..3], [795..796, 9..endless, 2..3], [795..796, 9..10, 2..endless]] {
        let bar = Sweep::from_box(&Bounds::new(&ranges).unwrap(), 9);
        let field = ops::union([sweep_of(&boxes, 1), bar]).unwrap().hold().unwrap();
        let summary = ops::summary(&field).unwrap();
        assert_eq!(summary.cells, None);
        let is_endless = summary.bounds.unwrap().max().iter().map(|&max| max == endless).collect::<Vec<_>>();
        assert_eq!(is_endless, ranges.map(|range| range.end == endless));
    }
}

/// Neither input has a large section, but the wide row of one is repeated for each row of the other.
#[test]
fn wires_beside_dots_stay_vertices_in_3_and_4_dimensions() {
    for dimensions in [3, 4] {
        let corners_of = |min: [i32; 2], sides: [i32; 2]| {
            cells(&vec![2; dimensions]).into_iter().map(move |mut corner| {
                let weight = if corner.iter().sum::<i32>() % 2 == 0 { 1 } else { -1 };
                (0..2).for_each(|axis| corner[axis] = min[axis] + sides[axis] * corner[axis]);
                (corner, weight)
            })
        };
        let wires = (0..300).flat_map(|i| corners_of([2 * i, 0], [1, 600]));
        let dots = (0..300).flat_map(|i| corners_of([700, 2 * i], [1, 1]));
        let both = VertexList::new(dimensions, wires.clone().chain(dots.clone())).unwrap();
        let inputs = [VertexList::new(dimensions, wires), VertexList::new(dimensions, dots)];
        let union = ops::union(inputs.map(|list| list.unwrap().sweep().with_limits(tight()))).unwrap();
        assert_eq!(union.vertices().unwrap(), both);
    }
}
