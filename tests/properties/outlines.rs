use std::collections::BTreeSet;

use serde_json::Value;
use vlist::ops::Connectivity::{Face, Full};
use vlist::outline::{self, Directions, Grid, Grouping};
use vlist::{Space, VertexList, formats};

use crate::dense::{Dense, cells, for_shapes};
use crate::files::read;

pub const GRIDS: [Grid; 3] = [Grid::Square(Face), Grid::Square(Full), Grid::Triangular];

/// Every mask of a shape.
pub fn all_masks(shape: &[u32]) -> impl Iterator<Item = Dense> {
    let count = shape.iter().product::<u32>();
    (0..1i64 << count).map(move |bits| Dense {
        shape: shape.to_vec(),
        values: (0..count).map(|bit| bits >> bit & 1).collect(),
    })
}

fn for_pictures(mut check: impl FnMut(&Dense)) {
    all_masks(&[3, 3]).for_each(|mask| check(&mask));
    for labels in [&[1][..], &[2, -1], &[1, 1, 1, 5]] {
        for_shapes(2..=2, |random, shape| check(&Dense::random(random, shape, labels)));
    }
}

fn bytes(write: impl FnOnce(&mut Vec<u8>) -> vlist::Result<()>) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    bytes
}

#[test]
fn chain_codes_read_back() {
    for_pictures(|field| {
        let directions = [Directions::Four, Directions::Eight, Directions::Six];
        for (grid, directions) in GRIDS.into_iter().zip(directions).chain([(GRIDS[1], Directions::Four)]) {
            let curves = outline::trace(field.sweep(), grid).unwrap();
            field
                .assert_is(read(&bytes(|out| formats::write_chain_codes(&curves, directions, out))).unwrap());
        }
    });
}

#[test]
fn polygons_read_back() {
    for_pictures(|field| {
        let exact = [Grouping::Region(Full), Grouping::Label]
            .map(|grouping| outline::polygons(field.sweep(), grouping).unwrap());
        let smooth = [(Face, 0.001), (Full, 0.25), (Face, 0.5)].map(|(connectivity, margin)| {
            outline::trace(field.sweep(), Grid::Square(connectivity))
                .unwrap()
                .shortest_polygons(margin)
                .unwrap()
                .features()
        });
        for features in exact.iter().chain(&smooth) {
            field.assert_is(read(&bytes(|out| formats::write_geojson(features, Space::Index, out))).unwrap());
        }
    });
}

/// Rings along cell edges cannot cross. So they are valid if each is simple, and each polygon is one
/// face-connected region.
#[test]
fn polygons_are_valid_and_features_are_regions() {
    for_pictures(|field| {
        for (connectivity, rank) in [(Face, 1), (Full, 2)] {
            let features = outline::polygons(field.sweep(), Grouping::Region(connectivity)).unwrap();
            let written: Value =
                serde_json::from_slice(&bytes(|out| formats::write_geojson(&features, Space::Index, out)))
                    .unwrap();
            let regions = field.components(rank);
            let mut parts = 0;
            for (feature, number) in written["features"].as_array().unwrap().iter().zip(1..) {
                let region = regions.map(|found| (found == number).into());
                region.assert_is(read(feature["geometry"].to_string().as_bytes()).unwrap());
                assert_eq!(feature["properties"]["area"], region.values.iter().sum::<i64>());
                let coordinates = feature["geometry"]["coordinates"].clone();
                let nested = if feature["geometry"]["type"] == "Polygon" {
                    Value::Array(vec![coordinates])
                } else {
                    coordinates
                };
                for rings in serde_json::from_value::<Vec<Vec<Vec<[i64; 2]>>>>(nested).unwrap() {
                    parts += 1;
                    for (index, ring) in rings.iter().enumerate() {
                        assert_eq!(ring.iter().collect::<BTreeSet<_>>().len(), ring.len() - 1);
                        assert_eq!(
                            ring.windows(2).map(|p| p[0][0] * p[1][1] - p[1][0] * p[0][1]).sum::<i64>() > 0,
                            index == 0
                        );
                    }
                }
            }
            assert_eq!(parts, *field.components(1).values.iter().max().unwrap());
        }
    });
}

#[test]
fn parents_enclose_and_first_cells_rise() {
    for_pictures(|field| {
        for grid in GRIDS {
            let curves = outline::trace(field.sweep(), grid).unwrap();
            let mut enclosed = Vec::<BTreeSet<(i32, i32)>>::new();
            let mut order = Vec::new();
            for curve in curves.list() {
                // A cell is enclosed if an odd number of corners lie above and to the left of it.
                let is_inside = |cell: &Vec<i32>| {
                    curves.corners(curve).iter().filter(|[x, y]| *x <= cell[0] && *y <= cell[1]).count() % 2
                        == 1
                };
                let inside: BTreeSet<_> = cells(&field.shape)
                    .into_iter()
                    .filter(is_inside)
                    .map(|cell| (cell[1], cell[0]))
                    .collect();
                let around = (0..enclosed.len()).rfind(|&other| {
                    curves.list()[other].label == curve.label && enclosed[other].is_superset(&inside)
                });
                assert_eq!(curve.parent, around);
                order.push((*inside.first().unwrap(), curve.label));
                enclosed.push(inside);
            }
            assert!(order.is_sorted());
        }
    });
}

#[test]
fn a_thousand_nested_rings_of_any_size() {
    let corners = |depth: i32| {
        let (near, far) = (depth * 1000, (5000 - depth) * 1000);
        let sign = if depth % 2 == 0 { 1 } else { -1 };
        [([near, near], sign), ([far, near], -sign), ([near, far], -sign), ([far, far], sign)]
    };
    let rings = VertexList::new(2, (0..2000).flat_map(corners)).unwrap();
    let curves = outline::trace(rings.sweep(), GRIDS[0]).unwrap();
    assert_eq!(curves.list().len(), 2000);
    assert!(
        curves
            .list()
            .iter()
            .zip(0usize..)
            .all(|(curve, id)| curve.parent == id.checked_sub(1) && curve.is_hole == (id % 2 == 1))
    );
}

/// The picture of Zahn's report, from the run lengths that it prints.
#[test]
fn zahns_figure() {
    let lengths: Vec<u64> =
        "741231121622333434211453544122".bytes().map(|digit| (digit - b'0').into()).collect();
    let mut code = String::new();
    let mut direction = 0;
    let mut bend = 5;
    for &length in &lengths {
        code += &direction.to_string().repeat(length as usize);
        bend = if length % 2 == 1 { bend } else { 6 - bend };
        direction = (direction + bend) % 6;
    }
    let text = format!(r#"{{"grid": "triangular", "curves": [{{"start": [12.25, 2], "code": "{code}"}}]}}"#);
    let curves = outline::trace(read(text.as_bytes()).unwrap(), Grid::Triangular).unwrap();
    let codes: Vec<_> = curves.chain_codes(Directions::Six).unwrap().collect();
    assert_eq!((codes.len(), codes[0].start), (1, [12.25, 2.0]));
    assert_eq!(codes[0].runs.iter().map(|run| run.1).collect::<Vec<_>>(), lengths);
}
