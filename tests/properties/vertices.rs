use vlist::{Bounds, Error, Limits, Sweep, VertexList, ops};

use crate::dense::{Dense, for_shapes, listed};

#[test]
fn a_sweep_gives_the_vertices_of_the_definition() {
    for_shapes(1..=8, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2, -3, i64::MAX, i64::MIN]);
        field.assert_is(field.sweep());
        field.assert_is(field.sweep().vertices().unwrap().sweep());
        field.assert_is(field.sweep().in_background().hold().unwrap().sweep());
    });
}

#[test]
fn any_order_and_repeats_make_the_canonical_list() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2, 3]);
        let halves = |(position, weight): (Vec<i32>, i64)| [(position.clone(), weight + 9), (position, -9)];
        let mut vertices: Vec<_> = field.vertices().into_iter().flat_map(halves).collect();
        random.shuffle(&mut vertices);
        let list = VertexList::new(shape.len(), vertices).unwrap();
        assert_eq!(list, field.sweep().vertices().unwrap());
        assert_eq!(list.len(), field.vertices().len());
    });
}

#[test]
fn the_whole_range_of_coordinates_is_counted_exactly() {
    let everything = Bounds::new(&vec![i64::from(i32::MIN)..i64::from(i32::MAX); 8]).unwrap();
    let summary = ops::summary(&Sweep::from_box(&everything, 7).hold().unwrap()).unwrap();
    let power = "115792089021636622262124715160334756877804245386980633020041035952359812890625";
    assert_eq!((summary.vertices, summary.cells.unwrap().to_string().as_str()), (256, power));
}

/// Staggered bars repeat nearly every row, so their sections have far more changes than they have vertices.
#[test]
fn a_held_field_takes_the_memory_of_its_vertices() {
    let corners = |bar: i32| {
        [([2 * bar, bar], 1), ([2 * bar + 1, bar], -1), ([2 * bar, 900], -1), ([2 * bar + 1, 900], 1)]
    };
    let bars = VertexList::new(2, (0..800).flat_map(corners)).unwrap();
    let mut limits = Limits::default();
    limits.max_vertices = 20_000;
    assert_eq!(bars.sweep().with_limits(limits).hold().unwrap().sweep().vertices().unwrap(), bars);
    limits.max_vertices = 2000;
    assert!(matches!(bars.sweep().with_limits(limits).hold(), Err(Error::TooManyVertices(2000))));
}

/// Esperança and Samet, section 4.2, counted from 0 and closed.
#[test]
fn the_papers_row() {
    let row = Sweep::from_cells(&[4], &[5, 3, 3, 4]).unwrap().vertices().unwrap();
    assert_eq!(listed(&row), [(vec![0], 5), (vec![1], -2), (vec![3], 1), (vec![4], -4)]);
}

/// Section 4 of the same paper.
#[test]
fn the_papers_order() {
    let list = VertexList::new(2, [([4, 5], 1), ([3, 2], 2), ([4, 2], -1)]).unwrap();
    assert_eq!(listed(&list), [(vec![3, 2], 2), (vec![4, 2], -1), (vec![4, 5], 1)]);
}

/// Section 4.3: the sum of two squares that overlap, cut off at 1, is their union.
#[test]
fn the_papers_transform() {
    let square = |at: i64| Sweep::from_box(&Bounds::new(&[at..at + 2, at..at + 2]).unwrap(), 1);
    let union = ops::binary(ops::add([(1, square(1)), (1, square(2))]).unwrap()).vertices().unwrap();
    let corners = [
        ([1, 1], 1),
        ([3, 1], -1),
        ([3, 2], 1),
        ([4, 2], -1),
        ([1, 3], -1),
        ([2, 3], 1),
        ([2, 4], -1),
        ([4, 4], 1),
    ];
    assert_eq!(union, VertexList::new(2, corners).unwrap());
}
