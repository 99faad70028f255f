//! The law of segments and objects: no result that is read by name depends on a number, an order, a layer or a
//! format. Each round is checked against sets of cells.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use serde_json::{Value, json};

use crate::sandbox::Sandbox;

const ROUNDS: u64 = 12;
const WIDTH: u32 = 9;
const HEIGHT: u32 = 7;
const NAMES: [&str; 4] = ["body", "liver", "left lung", "cord"];

type Cells = BTreeSet<[u32; 2]>;

/// A segment or an object.
#[derive(Clone)]
struct Thing {
    name: &'static str,
    /// Left, top, right and bottom of each.
    boxes: Vec<[u32; 4]>,
}

impl Thing {
    fn random(random: &mut Rng, name: &'static str) -> Self {
        let count = random.usize(1..3);
        let one = |_| {
            let [left, top] = [random.u32(0..WIDTH), random.u32(0..HEIGHT)];
            [left, top, random.u32(left + 1..=WIDTH), random.u32(top + 1..=HEIGHT)]
        };
        Self { name, boxes: (0..count).map(one).collect() }
    }

    fn cells(&self) -> Cells {
        let within = |&[left, top, right, bottom]: &[u32; 4]| {
            (left..right).flat_map(move |x| (top..bottom).map(move |y| [x, y]))
        };
        self.boxes.iter().flat_map(within).collect()
    }

    fn rings(&self) -> impl Iterator<Item = [[u32; 2]; 4]> {
        self.boxes
            .iter()
            .map(|&[left, top, right, bottom]| [[left, top], [right, top], [right, bottom], [left, bottom]])
    }
}

fn segments(random: &mut Rng) -> Vec<Thing> {
    NAMES.map(|name| Thing::random(random, name)).into()
}

fn shuffled<T>(random: &mut Rng, items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    random.shuffle(&mut items);
    items
}

fn spelled(random: &mut Rng, name: &str) -> String {
    if random.bool() { name.into() } else { name.to_uppercase().replace(' ', "_") }
}

/// 3D Slicer's form, with each segment on any layer that has room, under any value that is free there.
fn slicer(random: &mut Rng, things: &[Thing]) -> String {
    let mut layers: Vec<BTreeMap<u8, Cells>> = vec![BTreeMap::new()];
    let mut keys = String::new();
    for (number, thing) in things.iter().enumerate() {
        let cells = thing.cells();
        let has_room = |layer: &usize| layers[*layer].values().all(|other| other.is_disjoint(&cells));
        let layer = shuffled(random, (0..layers.len()).filter(has_room)).pop().unwrap_or(layers.len());
        layers.resize(layers.len().max(layer + 1), BTreeMap::new());
        let value = shuffled(random, (1..6).filter(|value| !layers[layer].contains_key(value)))[0];
        layers[layer].insert(value, cells);
        let name = spelled(random, thing.name);
        keys += &format!(
            "Segment{number}_Name:={name}\nSegment{number}_Layer:={layer}\nSegment{number}_LabelValue:={value}\n"
        );
    }
    let all_cells = (0..HEIGHT).flat_map(|y| (0..WIDTH).map(move |x| [x, y]));
    let value_at = |cell, layer: &BTreeMap<u8, Cells>| {
        layer.iter().find(|(_, cells)| cells.contains(&cell)).map_or(0, |(value, _)| *value)
    };
    let samples: Vec<String> = all_cells
        .flat_map(|cell| layers.iter().map(move |layer| value_at(cell, layer).to_string()))
        .collect();
    let axes = match layers.len() {
        1 => format!("dimension: 2\nsizes: {WIDTH} {HEIGHT}"),
        count => format!("dimension: 3\nsizes: {count} {WIDTH} {HEIGHT}\nkinds: list domain domain"),
    };
    format!("NRRD0004\ntype: uint8\n{axes}\nencoding: ascii\n{keys}\n{}\n", samples.join(" "))
}

fn coco(random: &mut Rng, things: &[Thing]) -> String {
    let ids: BTreeMap<&str, u32> = NAMES.into_iter().zip(shuffled(random, 1..9)).collect();
    let categories: Vec<Value> =
        ids.iter().map(|(name, id)| json!({"id": id, "name": spelled(random, name)})).collect();
    let annotation = |thing: &Thing| {
        let polygons: Vec<Vec<u32>> = thing.rings().map(|ring| ring.concat()).collect();
        json!({"image_id": 1, "category_id": ids[thing.name], "segmentation": polygons})
    };
    let images = json!([{"id": 1, "file_name": "photo.jpg", "width": WIDTH, "height": HEIGHT}]);
    json!({"images": images, "categories": categories, "annotations": things.iter().map(annotation).collect::<Vec<_>>()}).to_string()
}

fn labelme(things: &[Thing]) -> String {
    let shapes = things.iter().zip(1..).flat_map(|(thing, group)| {
        thing.rings().map(move |ring| json!({"label": thing.name, "points": ring, "group_id": group}))
    });
    json!({"shapes": shapes.collect::<Vec<_>>(), "imageWidth": WIDTH, "imageHeight": HEIGHT}).to_string()
}

/// Stores segments in some order, under some numbers, on some layers and in some format.
fn store(sandbox: &Sandbox, random: &mut Rng, things: &[Thing], stem: &str) -> String {
    let things = shuffled(random, things.iter().cloned());
    let text = match random.usize(0..4) {
        0 => coco(random, &things),
        1 => labelme(&things),
        _ => slicer(random, &things),
    };
    sandbox.write("source", text);
    let name = format!("{stem}.{}", random.choice(["vl", "json", "nrrd", "nii.gz"]).unwrap());
    sandbox.run(&format!("encode source --overlap layers -o {name}"));
    name
}

/// A column of a report by the names of its rows.
fn by_name(rows: &Value, key: &str) -> BTreeMap<String, u64> {
    let name_in = |row: &Value| row["name"].as_str().unwrap().to_lowercase().replace('_', " ");
    let rows = rows.as_array().unwrap();
    let found: BTreeMap<_, _> = rows.iter().map(|row| (name_in(row), row[key].as_u64().unwrap())).collect();
    assert_eq!(found.len(), rows.len(), "a name has several rows");
    found
}

/// The count of some cells for each segment that has any.
fn counts<'a>(
    things: impl IntoIterator<Item = &'a Thing>,
    cells: impl Fn(&Thing) -> Cells,
) -> BTreeMap<String, u64> {
    things.into_iter().map(|thing| (thing.name.into(), cells(thing).len() as u64)).collect()
}

fn for_rounds(check: impl Fn(&Sandbox, &mut Rng)) {
    let sandbox = Sandbox::new();
    for seed in 0..ROUNDS {
        println!("seed {seed}");
        check(&sandbox, &mut Rng::with_seed(seed));
    }
}

#[test]
fn scores_by_name() {
    for_rounds(|sandbox, random| {
        let [ours, theirs] = [(); 2].map(|()| segments(random));
        let [a, b] =
            [(&ours, "a"), (&theirs, "b")].map(|(things, stem)| store(sandbox, random, things, stem));
        let partner = |thing: &Thing| theirs.iter().find(|other| other.name == thing.name).unwrap().cells();
        let report = sandbox.json(&format!("compare {a} {b} --by-name --union some=liver,left-lung"));
        assert_eq!(by_name(&report["labels"], "a"), counts(&ours, Thing::cells));
        assert_eq!(by_name(&report["labels"], "b"), counts(&theirs, Thing::cells));
        assert_eq!(
            by_name(&report["labels"], "both"),
            counts(&ours, |thing| &thing.cells() & &partner(thing))
        );
        let [in_a, in_b] = [&ours, &theirs].map(|things| &things[1].cells() | &things[2].cells());
        assert_eq!(report["unions"][0]["both"], (&in_a & &in_b).len());

        let report = sandbox.json(&format!("compare {a} {b} --by-name --without body --ignore body --empty"));
        assert_eq!(
            by_name(&report["labels"], "b"),
            counts(&theirs[1..], |thing| &thing.cells() - &ours[0].cells())
        );

        let again = store(sandbox, random, &ours, "again");
        sandbox.run(&format!("compare {a} {again} --by-name --check"));
        assert_eq!(sandbox.json(&format!("match {a} {again} --iou 1"))["scores"][0]["tp"], NAMES.len());
    });
}

#[test]
fn selections_by_name() {
    for_rounds(|sandbox, random| {
        let things = segments(random);
        let file = store(sandbox, random, &things, "a");
        let cells_in = |pipeline: String| sandbox.json(&format!("{pipeline} | info"))["cells"].clone();
        assert_eq!(
            by_name(&sandbox.json(&format!("stats {file}"))["labels"], "cells"),
            counts(&things, Thing::cells)
        );
        let [liver, cord] = [1, 3].map(|index| things[index].cells());
        assert_eq!(
            cells_in(format!("encode {file} --label liver,cord --overlap smallest")),
            (&liver | &cord).len()
        );

        sandbox.run(&format!("decode {file} --label liver --binary -o liver.pgm"));
        let touching = things.iter().filter(|thing| !thing.cells().is_disjoint(&liver));
        let selected = sandbox.json(&format!("select {file} --touching liver.pgm | stats --empty"));
        assert_eq!(by_name(&selected["labels"], "cells"), counts(touching, Thing::cells));
        let largest = things.iter().map(|thing| thing.cells().len()).max().unwrap();
        assert_eq!(cells_in(format!("select {file} --largest 1")), largest);
        let rest = sandbox.json(&format!("diff {file} liver.pgm | stats --empty"));
        assert_eq!(by_name(&rest["labels"], "cells"), counts(&things, |thing| &thing.cells() - &liver));

        sandbox.write("names.txt", "x\nx1\nx2\nx3\nx4\nx5\nx6\nx7\nx8\ncord\nliver\nleft lung\nbody\n");
        sandbox.run(&format!("encode {file} --names names.txt -o parts/{{label}}.vl"));
        assert_eq!(cells_in("encode parts/10.vl --label 10".into()), cord.len());
        assert_eq!(cells_in("encode parts/11.vl --label liver".into()), liver.len());
    });
}

#[test]
fn objects_stay_whole() {
    for_rounds(|sandbox, random| {
        let count = random.usize(1..7);
        let classes: Vec<&str> = (0..count).map(|_| NAMES[random.usize(0..2)]).collect();
        let objects: Vec<Thing> = classes.into_iter().map(|name| Thing::random(random, name)).collect();
        sandbox.write("a.json", coco(random, &objects));
        sandbox.write("b.json", labelme(&shuffled(random, objects.clone())));
        sandbox.write("names.txt", NAMES.join("\n"));
        sandbox.run("boundary a.json --names names.txt -o a.txt");
        sandbox.run(&format!("boundary a.txt --shape {WIDTH},{HEIGHT} --names names.txt -o back.coco.json"));
        sandbox.run("mpp b.json -o short.coco.json");

        let back: Value = serde_json::from_slice(&sandbox.read("back.coco.json")).unwrap();
        let described = |object: &Value| {
            (NAMES[object["category_id"].as_u64().unwrap() as usize - 1], object["area"].clone())
        };
        let found: Vec<_> = back["annotations"].as_array().unwrap().iter().map(described).collect();
        assert_eq!(
            found,
            objects.iter().map(|thing| (thing.name, json!(thing.cells().len()))).collect::<Vec<_>>()
        );
        for other in ["b.json", "back.coco.json", "short.coco.json"] {
            let scores = &sandbox.json(&format!("match a.json {other} --by-name --iou 1"))["scores"][0];
            assert_eq!([&scores["tp"], &scores["fp"], &scores["fn"]], [count, 0, 0], "{other}");
        }
    });
}
