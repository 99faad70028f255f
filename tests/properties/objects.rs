//! Objects that overlap, and the annotation formats that hold them.

use std::io::Cursor;

use fastrand::Rng;
use serde_json::{Value, json};
use vlist::formats::{self, OutlineFormat, ReadOptions};
use vlist::ops::{Connectivity, OverlapRule};
use vlist::outline::{self, Grouping};
use vlist::{Frame, Space, Sweep};

use crate::dense::{Dense, for_shapes};

/// Each object is a field with one label.
fn painted(objects: &[Dense], shape: &[u32], rule: OverlapRule) -> Dense {
    let first_of = |objects: &[&Dense], cell: &[i32]| {
        objects.iter().map(|object| object.at(cell)).find(|&label| label != 0).unwrap_or(0)
    };
    let mut order: Vec<&Dense> = objects.iter().collect();
    match rule {
        OverlapRule::Last => order.reverse(),
        OverlapRule::Smallest => order.sort_by_key(|object| object.values.len() - object.count(0)),
        OverlapRule::Layers => {
            let layers = on_layers(objects);
            if layers.len() > 1 {
                let layered = [shape, &[layers.len() as u32]].concat();
                return Dense::from_fn(&layered, |cell| {
                    first_of(&layers[cell[shape.len()] as usize], &cell[..shape.len()])
                });
            }
        }
        _ => {}
    }
    Dense::from_fn(shape, |cell| first_of(&order, cell))
}

fn on_layers(objects: &[Dense]) -> Vec<Vec<&Dense>> {
    let overlap = |a: &Dense, b: &Dense| a.values.iter().zip(&b.values).any(|(&a, &b)| a != 0 && b != 0);
    let mut layers: Vec<Vec<&Dense>> = Vec::new();
    for object in objects {
        match layers.iter_mut().find(|layer| !layer.iter().any(|other| overlap(object, other))) {
            Some(layer) => layer.push(object),
            None => layers.push(vec![object]),
        }
    }
    layers
}

fn read(text: impl Into<Vec<u8>>, options: &ReadOptions) -> Sweep {
    formats::read(Cursor::new(text.into()), options).unwrap()
}

fn assert_every_rule(file: &Value, objects: &[Dense], shape: &[u32]) {
    for rule in [OverlapRule::First, OverlapRule::Last, OverlapRule::Smallest, OverlapRule::Layers] {
        let mut options = ReadOptions::default();
        options.overlap = Some(rule);
        painted(objects, shape, rule).assert_is(read(file.to_string(), &options));
    }
}

#[test]
fn boxes_under_every_rule() {
    for_shapes(1..=4, |random, shape| {
        let mut boxes = Vec::new();
        let mut objects = Vec::new();
        for _ in 0..random.usize(1..7) {
            let label = random.i64(1..4);
            let min: Vec<i32> = shape.iter().map(|&side| random.i32(0..side as i32)).collect();
            let max: Vec<i32> =
                min.iter().zip(shape).map(|(min, &side)| random.i32(min + 1..=side as i32)).collect();
            let is_inside =
                |cell: &[i32]| (0..shape.len()).all(|axis| (min[axis]..max[axis]).contains(&cell[axis]));
            objects.push(Dense::from_fn(shape, |cell| if is_inside(cell) { label } else { 0 }));
            boxes.push(json!({"min": min, "max": max, "label": label}));
        }
        assert_every_rule(&json!({"boxes": boxes}), &objects, shape);
    });
}

/// COCO's run lengths: down the columns, starting with background.
fn run_lengths(mask: &Dense) -> Vec<u32> {
    let mut counts = vec![0];
    for x in 0..mask.shape[0] as i32 {
        for y in 0..mask.shape[1] as i32 {
            if (mask.at(&[x, y]) != 0) == (counts.len() % 2 == 1) {
                counts.push(0);
            }
            *counts.last_mut().unwrap() += 1;
        }
    }
    counts
}

#[test]
fn run_lengths_under_every_rule() {
    for_shapes(2..=2, |random, shape| {
        let labels: Vec<i64> = (0..random.usize(1..6)).map(|_| random.i64(1..4)).collect();
        let objects: Vec<Dense> =
            labels.iter().map(|&label| Dense::random(random, shape, &[label])).collect();
        let results = objects.iter().zip(labels).map(|(object, label)| {
            let segmentation = json!({"size": [shape[1], shape[0]], "counts": run_lengths(object)});
            json!({"image_id": 1, "category_id": label, "segmentation": segmentation})
        });
        assert_every_rule(&results.collect(), &objects, shape);
    });
}

fn random_grouping(random: &mut Rng) -> Grouping {
    [Grouping::Label, Grouping::Region(Connectivity::Face), Grouping::Region(Connectivity::Full)]
        [random.usize(..3)]
}

#[test]
fn written_annotations_read_back_exactly() {
    for_shapes(2..=2, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2, 80]);
        let mut options = ReadOptions::default();
        options.frame = Some(Frame::new(shape).unwrap());
        for format in [OutlineFormat::Coco, OutlineFormat::Yolo, OutlineFormat::Geojson(Space::Index)] {
            let features = outline::polygons(field.sweep(), random_grouping(random)).unwrap();
            let mut text = Vec::new();
            formats::write_outlines(&[features], format, &mut text).unwrap();
            if text.is_empty() {
                assert!(field.labels().is_empty());
            } else {
                field.assert_is(read(text, &options));
            }
        }
    });
}
