//! Work along separate axes is the same work on each slice.

use vlist::ops::{self, ComponentOptions, Metric, Radius, Separate, StructuringElement};
use vlist::{Axis, AxisKind, Frame, Sweep};

use crate::dense::{Dense, cells, for_shapes};

fn random_axes(random: &mut fastrand::Rng, dimensions: usize) -> Vec<Axis> {
    let mut axes: Vec<Axis> = Axis::all(dimensions).collect();
    random.shuffle(&mut axes);
    axes.truncate(random.usize(1..dimensions));
    axes.sort();
    axes
}

fn slice_at(sweep: Sweep, axes: &[Axis], at: &[i32]) -> Sweep {
    axes.iter().zip(at).rfold(sweep, |sweep, (&axis, &at)| ops::slice(sweep, axis, at).unwrap())
}

#[test]
fn sections_are_the_slices_that_are_not_empty() {
    for_shapes(2..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let axes = random_axes(random, shape.len());
        let separate = axes.iter().copied().fold(Separate::default(), Separate::with);
        let places = cells(&axes.iter().map(|axis| shape[axis.index()]).collect::<Vec<_>>());
        let slices =
            places.into_iter().map(|at| (slice_at(field.sweep(), &axes, &at).vertices().unwrap(), at));
        let expected: Vec<_> = slices.filter(|(vertices, _)| !vertices.is_empty()).collect();
        let sections = separate.sections(field.sweep()).unwrap().map(Result::unwrap);
        assert_eq!(
            sections.map(|section| (section.sweep.vertices().unwrap(), section.at)).collect::<Vec<_>>(),
            expected
        );
        field.assert_is(separate.map(field.sweep(), Ok).unwrap());
    });
}

#[test]
fn channels_are_worked_on_alone() {
    for_shapes(2..=4, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let last = Axis::all(shape.len()).last().unwrap();
        let mut kinds = vec![AxisKind::Space; shape.len() - 1];
        kinds.push(AxisKind::Channel);
        let framed =
            || field.sweep().with_frame(Frame::new(shape).unwrap().with_kinds(&kinds).unwrap()).unwrap();
        let element = StructuringElement::new(Metric::Ball, Radius::Cells(vec![1.5]));
        let operations: [&dyn Fn(Sweep) -> vlist::Result<Sweep>; 5] = [
            &|sweep| ops::dilate(sweep, &element),
            &|sweep| ops::erode(sweep, &element),
            &|sweep| ops::close(sweep, &element),
            &|sweep| ops::fill(sweep, None),
            &ops::skeleton,
        ];
        for operation in operations {
            let whole = operation(framed()).unwrap().hold().unwrap();
            for at in 0..shape[last.index()] as i32 {
                let alone = operation(slice_at(framed(), &[last], &[at])).unwrap();
                assert_eq!(
                    slice_at(whole.sweep(), &[last], &[at]).vertices().unwrap(),
                    alone.vertices().unwrap()
                );
            }
        }
        let count = |sweep| ops::components(sweep, &ComponentOptions::default()).unwrap().len();
        let in_slices: usize =
            (0..shape[last.index()] as i32).map(|at| count(slice_at(framed(), &[last], &[at]))).sum();
        assert_eq!(count(framed()), in_slices);
    });
}
