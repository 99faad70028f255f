use std::collections::BTreeMap;

use vlist::surface::{self, BoxStyle, Surface};
use vlist::{formats, ops};

use crate::dense::{Cell, Dense, cells, for_shapes, moved};
use crate::files::read;
use crate::outlines::all_masks;

/// Checks that every edge has one triangle each way, and that the triangles around each vertex form one fan.
fn assert_closed(surface: &Surface) {
    let mut onward = BTreeMap::new();
    for [a, b, c] in surface.triangles.iter().flat_map(|&[a, b, c]| [[a, b, c], [b, c, a], [c, a, b]]) {
        assert!(onward.insert((a, b), c).is_none(), "an edge has too many triangles");
    }
    for hub in 0..surface.vertices.len() as u32 {
        let spokes: Vec<u32> = onward.range((hub, 0)..(hub + 1, 0)).map(|((_, spoke), _)| *spoke).collect();
        let fan = std::iter::successors(Some(spokes[0]), |&spoke| {
            Some(onward[&(hub, spoke)]).filter(|&next| next != spokes[0])
        });
        assert_eq!(fan.take(spokes.len() + 1).count(), spokes.len());
    }
}

/// The volume, and each triangle's area.
fn measures(surface: &Surface) -> (f64, Vec<f64>) {
    let parts = surface.triangles.iter().map(|triangle| {
        let [a, b, c] = triangle.map(|vertex| surface.vertices[vertex as usize]);
        let normal = [(1, 2), (2, 0), (0, 1)]
            .map(|(i, j)| (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]));
        (
            (0..3).map(|axis| a[axis] * normal[axis]).sum::<f64>(),
            normal.iter().map(|part| part * part).sum::<f64>().sqrt() / 2.0,
        )
    });
    let (volumes, areas): (Vec<f64>, _) = parts.unzip();
    (volumes.iter().sum::<f64>() / 6.0, areas)
}

fn check_mesh(field: &Dense) {
    let surfaces = surface::mesh(field.sweep(), 0).unwrap().surfaces;
    assert_eq!(surfaces.iter().map(|surface| surface.label).collect::<Vec<_>>(), field.labels());
    for surface in surfaces {
        assert_closed(&surface);
        let (volume, areas) = measures(&surface);
        assert_eq!(volume, field.count(surface.label) as f64);
        assert_eq!(
            areas.iter().sum::<f64>(),
            (0..3).map(|axis| field.faces(surface.label, axis)).sum::<usize>() as f64
        );
        assert!(!areas.contains(&0.0));
    }
}

#[test]
fn meshes_are_closed_manifolds_of_the_cells_volume_and_area() {
    all_masks(&[2, 2, 3]).for_each(|mask| check_mesh(&mask));
    for labels in [&[1][..], &[1, 1, 1, -2]] {
        for_shapes(3..=3, |random, shape| check_mesh(&Dense::random(random, shape, labels)));
    }
}

#[test]
fn smoothing_keeps_the_volume_and_stays_near_the_cells() {
    for_shapes(3..=3, |random, shape| {
        let field = Dense::random(random, shape, &[1, 1, 2]);
        for surface in surface::mesh(field.sweep(), random.u32(1..30)).unwrap().surfaces {
            assert_closed(&surface);
            assert!(
                (measures(&surface).0 / field.count(surface.label) as f64 - 1.0).abs() < 0.02,
                "{field:?}"
            );
            for vertex in &surface.vertices {
                // It has moved less than half a cell, so it rounds to a corner on the label's boundary.
                let corner = vertex.map(|at| at.round() as i32 - 1);
                let around = cells(&[2; 3]).into_iter().map(|step| field.at(&moved(&step, &corner)));
                let inside = around.filter(|&label| label == surface.label).count();
                assert!((1..8).contains(&inside), "{vertex:?} of {field:?}");
            }
        }
    });
}

#[test]
fn boxes_are_disjoint_and_cubes_are_maximal() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[1, 1, 1, 2]);
        for style in [BoxStyle::Strips, BoxStyle::Tree] {
            let mut sum = field.map(|_| 0);
            let visited = surface::for_each_box(field.sweep(), style, |bounds, label| {
                let sides: Vec<u32> =
                    bounds.min().iter().zip(bounds.max()).map(|(min, max)| (max - min) as u32).collect();
                let within = |origin: Cell, sides: &[u32]| {
                    cells(sides).into_iter().map(move |cell| moved(&cell, &origin))
                };
                let origin: Cell = bounds.min().iter().map(|&min| min as i32).collect();
                within(origin.clone(), &sides)
                    .for_each(|cell| sum.values[field.index(&cell).unwrap()] += label);
                if style == BoxStyle::Tree {
                    let side = sides[0] as i32;
                    assert!(
                        sides[0].is_power_of_two()
                            && sides.iter().all(|&other| other == sides[0])
                            && origin.iter().all(|at| at % side == 0)
                    );
                    let parent = origin.iter().map(|at| at - at % (2 * side)).collect();
                    assert!(
                        within(parent, &vec![2 * sides[0]; shape.len()]).any(|cell| field.at(&cell) != label)
                    );
                }
                Ok(())
            });
            assert_eq!((visited.is_ok(), &sum), (true, &field));
        }
    });
}

#[test]
fn extreme_vertices_read_back_as_the_mask() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        let mut text = Vec::new();
        formats::write_extreme_vertices(field.sweep(), &mut text).unwrap();
        field.map(|label| (label != 0).into()).assert_is(read(&text).unwrap());
    });
}

#[test]
fn splitting_gives_each_label_alone() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[4, -1, 2]);
        let parts = ops::split(field.sweep()).unwrap();
        assert_eq!(parts.iter().map(|(label, _)| *label).collect::<Vec<_>>(), field.labels());
        for (label, part) in parts {
            field.map(|value| if value == label { label } else { 0 }).assert_is(part.sweep());
        }
    });
}
