//! Work on a field that comes as vertices, or partly so, gives what the same work gives on its sections.

use std::io::Cursor;

use vlist::formats::{self, Codec, Format, ReadOptions, WriteOptions};
use vlist::{Error, Limits, Sweep, VertexList, ops};

use crate::dense::{Dense, cells, for_shapes};

fn as_vertices(field: &Dense) -> Sweep {
    field.sweep().vertices().unwrap().sweep()
}

fn stored(sweep: Sweep, codec: Codec) -> Vec<u8> {
    let mut options = WriteOptions::default();
    options.codec = codec;
    let mut bytes = Vec::new();
    formats::write(sweep, Format::Vl, &mut bytes, &options).unwrap();
    bytes
}

#[test]
fn sums_of_vertices_overflow_only_where_cells_do() {
    for_shapes(1..=4, |random, shape| {
        let labels = [[1, 2, -3], [1, i64::MAX / 4, -i64::MAX / 3], [7, i64::MAX / 40, 1]][random.usize(..3)];
        let terms: Vec<(i64, Dense)> = (0..random.usize(1..4))
            .map(|_| (random.i64(-2..=3), Dense::random(random, shape, &labels)))
            .collect();
        let exact = |cell: &[i32]| {
            terms.iter().map(|(weight, field)| i128::from(*weight) * i128::from(field.at(cell))).sum::<i128>()
        };
        let sum = ops::add(terms.iter().map(|(weight, field)| (*weight, as_vertices(field)))).unwrap();
        if cells(shape).iter().all(|cell| i64::try_from(exact(cell)).is_ok()) {
            Dense::from_fn(shape, |cell| exact(cell) as i64).assert_is(sum);
        } else {
            assert!(matches!(sum.vertices(), Err(Error::SumOverflow)));
        }
    });
}

#[test]
fn few_and_many_cells_are_probed_alike() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2, i64::MIN]);
        for count in [3, 40] {
            let cell = |_| shape.iter().map(|&side| random.i32(-1..=side as i32)).collect();
            let asked: Vec<Vec<i32>> = (0..count).map(cell).collect();
            let expected: Vec<i64> = asked.iter().map(|cell| field.at(cell)).collect();
            assert_eq!(ops::probe(as_vertices(&field), &asked).unwrap(), expected);
        }
    });
}

#[test]
fn a_small_field_is_stored_alike_however_it_comes() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let sections = || ops::union([as_vertices(&field)]).unwrap();
        for codec in [Codec::Smallest, Codec::Plain, Codec::Packed] {
            assert_eq!(stored(as_vertices(&field), codec), stored(sections(), codec));
        }
    });
}

/// Bars along y and z, whose one section would have `2 · count²` changes.
fn staggered_bars(count: i32) -> VertexList {
    let corners = cells(&[2, 2, 2]);
    let bar = |i: i32| {
        corners.iter().map(move |corner| {
            let position = [4 * i + 2 * corner[0], i + count * corner[1], i + count * corner[2]];
            (position, if corner.iter().sum::<i32>() % 2 == 0 { 1 } else { -1 })
        })
    };
    VertexList::new(3, (0..count).flat_map(bar)).unwrap()
}

#[test]
fn linear_work_makes_no_section() {
    let bars = staggered_bars(400);
    let mut options = ReadOptions::default();
    options.limits.max_vertices = 2 * bars.len() as u64;
    let limits: Limits = options.limits;
    let sweep = || bars.sweep().with_limits(limits);
    assert!(matches!(ops::regions(sweep()), Err(Error::TooManyVertices(_))));

    let there = ops::translate(ops::scale(sweep(), &[1]).unwrap(), &[5, -7, 9]).unwrap();
    let back = ops::translate(there, &[-5, 7, -9]).unwrap();
    let same = ops::add([(3, sweep()), (-2, back)]).unwrap().buffered().unwrap();
    let read = formats::read(Cursor::new(stored(same, Codec::Smallest)), &ReadOptions::default()).unwrap();
    assert_eq!(read.with_limits(limits).vertices().unwrap(), bars);
    assert_eq!(ops::probe(sweep(), &[[40, 399, 399], [42, 399, 399], [40, 9, 399]]).unwrap(), [1, 0, 0]);
}

/// Such a file starts with packed blocks, while its sections are still narrow.
#[test]
fn bars_stay_vertices_through_a_file_of_mixed_blocks() {
    let count = 5000;
    let bar = |i: i32| {
        [([4 * i, i], 1), ([4 * i + 2, i], -1), ([4 * i, i + count], -1), ([4 * i + 2, i + count], 1)]
    };
    let bars = VertexList::new(2, (0..count).flat_map(bar)).unwrap();
    let bytes = stored(bars.sweep(), Codec::Smallest);
    let read = || formats::read(Cursor::new(bytes.clone()), &ReadOptions::default()).unwrap();
    // The widest section has 10,000 changes.
    let mut limits = Limits::default();
    limits.max_vertices = 5000;
    let sum = ops::add([(2, read().with_limits(limits)), (-1, read().with_limits(limits))]).unwrap();
    assert_eq!(sum.with_limits(Limits::default()).vertices().unwrap(), bars);
    assert_eq!(ops::probe(read().with_limits(limits), &[[4, count]]).unwrap(), [1]);
}
