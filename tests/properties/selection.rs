use vlist::{Axis, Bounds, ops};

use crate::dense::{Dense, for_shapes};

#[test]
fn a_region_stays_in_place() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let ranges: Vec<_> =
            shape.iter().map(|&side| random.i64(-1..2)..random.i64(1..=i64::from(side) + 1)).collect();
        let is_inside = |cell: &[i32]| ranges.iter().zip(cell).all(|(range, &at)| range.contains(&at.into()));
        let kept = ops::keep_region(field.sweep(), &Bounds::new(&ranges).unwrap()).unwrap();
        Dense::from_fn(shape, |cell| field.at(cell) * i64::from(is_inside(cell))).assert_is(kept);
    });
}

#[test]
fn a_slice_along_any_axis_drops_it() {
    for_shapes(2..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        for axis in Axis::all(shape.len()) {
            let mut rest = shape.to_vec();
            let at = random.i32(0..rest.remove(axis.index()) as i32);
            let slice = ops::slice(field.sweep(), axis, at).unwrap();
            assert_eq!(slice.frame().unwrap().shape(), rest);
            let whole = |cell: &[i32]| [&cell[..axis.index()], &[at], &cell[axis.index()..]].concat();
            Dense::from_fn(&rest, |cell| field.at(&whole(cell))).assert_is(slice);
        }
    });
}

#[test]
fn labels_and_masks() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[-2, 1, 5, 6]);
        let kept = ops::keep_labels(field.sweep(), &[-2..=-2, 2..=5]);
        field.map(|label| if label == -2 || label == 5 { label } else { 0 }).assert_is(kept);
        field.map(|label| (label != 0).into()).assert_is(ops::binary(field.sweep()));
        field.map(|label| (label == 0).into()).assert_is(ops::invert(field.sweep()).unwrap());
    });
}
