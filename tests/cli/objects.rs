//! The objects of annotations: their classes, scores, crowds and pictures.

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, names_in};

/// An annotation of an image that covers these columns of its first two rows.
fn strip(image: u32, category: u32, [left, right]: [u32; 2], more: Value) -> Value {
    let mut annotation = json!({"image_id": image, "category_id": category, "segmentation": [[left, 0, right, 0, right, 2, left, 2]]});
    annotation.as_object_mut().unwrap().extend(more.as_object().cloned().unwrap_or_default());
    annotation
}

/// Two people who touch, a crowd and a dog on it in `street`; nothing in `park`.
fn with_dataset() -> Sandbox {
    let sandbox = Sandbox::new();
    let image = |id: u32, name: &str| json!({"id": id, "file_name": name, "width": 10, "height": 2});
    let dataset = json!({
        "images": [image(70, "val/street.jpg"), image(30, "park.jpg")],
        "categories": [{"id": 1, "name": "person"}, {"id": 2, "name": "dog"}],
        "annotations": [
            strip(70, 1, [0, 2], json!({})),
            strip(70, 1, [2, 4], json!({"score": 0.5})),
            strip(70, 1, [5, 10], json!({"iscrowd": 1})),
            strip(70, 2, [6, 7], json!({})),
        ],
    });
    sandbox.write("truth.json", dataset.to_string());
    sandbox
}

fn each(list: &Value, key: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[key].clone()).collect()
}

#[test]
fn coco_from_coco_keeps_all_that_it_says_of_objects() {
    let sandbox = with_dataset();
    let again = sandbox.json("boundary truth.json --to coco");
    assert_eq!(each(&again["images"], "file_name"), json!(["val/street.jpg", "park.jpg"]));
    assert_eq!(each(&again["images"], "id"), json!([70, 30]));
    assert_eq!(each(&again["annotations"], "area"), json!([4, 4, 10, 2]));
    assert_eq!(each(&again["annotations"], "iscrowd"), json!([0, 0, 1, 0]));
    assert_eq!(each(&again["annotations"], "score"), json!([null, 0.5, null, null]));
    assert_eq!(again["annotations"][2]["segmentation"]["counts"], json!([10, 10]));
    let regions = sandbox.json("boundary truth.json --image street --group region --to coco");
    assert_eq!(each(&regions["annotations"], "area"), json!([8, 2, 2, 6]));
}

#[test]
fn yolo_has_a_line_for_each_object_and_says_what_it_drops() {
    let sandbox = with_dataset();
    sandbox.warns("boundary truth.json -o labels/{image}.txt", &["street.txt", "score", "crowd"]);
    let text = String::from_utf8(sandbox.read("labels/street.txt")).unwrap();
    assert_eq!(text.lines().map(|line| &line[..1]).collect::<String>(), "0001");
    assert!(sandbox.read("labels/park.txt").is_empty());
    sandbox.draw("street.pgm", "0000000000/0000000000");
    let back = sandbox.json("boundary labels/street.txt --like street.pgm --to coco");
    assert_eq!(back["images"][0]["file_name"], "street.pgm");
}

#[test]
fn objects_are_split_by_class() {
    let sandbox = with_dataset();
    sandbox.run("boundary truth.json -o by/{label-name}.coco.json");
    assert_eq!(names_in(&sandbox.path("by")), ["dog.coco.json", "person.coco.json"]);
    let people: Value = serde_json::from_slice(&sandbox.read("by/person.coco.json")).unwrap();
    assert_eq!(each(&people["annotations"], "area"), json!([4, 4, 10]));
}

#[test]
fn the_labels_of_a_raster_are_objects_of_one_class() {
    let sandbox = Sandbox::new();
    sandbox.draw("cells.pgm", "7307");
    let dataset = sandbox.json("boundary cells.pgm --group object --class nucleus --to coco");
    assert_eq!(dataset["categories"], json!([{"id": 1, "name": "nucleus"}]));
    assert_eq!(each(&dataset["annotations"], "area"), json!([1, 2]));
    sandbox.refuses("boundary cells.pgm --group label --class nucleus", &["--class", "--group object"]);
    sandbox.warns("match cells.pgm cells.pgm --binary", &["reference", "components"]);
    assert_eq!(sandbox.warnings("match cells.pgm cells.pgm"), "");
}

#[test]
fn results_are_matched_by_id_and_class_and_crowds_are_no_instances() {
    let sandbox = with_dataset();
    let results = [(1, [0, 2], 0.9), (2, [2, 4], 0.8), (1, [8, 10], 0.7), (2, [6, 7], 0.1)];
    let results = results.map(|(class, columns, score)| strip(70, class, columns, json!({"score": score})));
    sandbox.write("results.json", json!(results).to_string());
    let counts = |options: &str| {
        let text = sandbox.text(&format!("match truth.json results.json --to csv {options}"));
        text.lines()
            .skip(1)
            .map(|line| line.split(',').take(7).collect::<Vec<_>>().join(","))
            .collect::<Vec<_>>()
    };
    assert_eq!(counts(""), ["park,0,0,0.5,0,0,0", "street,3,3,0.5,2,1,1"]);
    assert_eq!(counts("--binary")[1], "street,3,3,0.5,3,0,0");
    assert_eq!(counts("--min-score 0.2")[1], "street,3,2,0.5,1,1,2");
    assert_eq!(sandbox.json("match truth.json results.json --image street")["scores"][0]["tp"], 2);
    assert_eq!(sandbox.warnings("match truth.json results.json"), "");
}

#[test]
fn the_surer_object_wins() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", "0 0.25 0.5 0.5 1 0.9\n1 0.5 0.5 1 1 0.2\n");
    assert_eq!(sandbox.drawing("decode a.txt --shape 4,1"), "1122");
    assert_eq!(sandbox.drawing("decode a.txt --shape 4,1 --overlap last"), "2222");
    assert_eq!(sandbox.drawing("decode a.txt --shape 4,1 --min-score 0.5"), "1100");
}

#[test]
fn tracks_are_boxes_and_keypoints_are_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("tracks.txt", "0 0.25 0.5 0.5 1 0.9 1\n1 0.75 0.5 0.5 1 0.8 2\n");
    assert_eq!(sandbox.drawing("decode tracks.txt --shape 4,1"), "1122");
    sandbox.warns("info tracks.txt --shape 4,1", &["tracks"]);
    sandbox.write("pose.txt", "0 0.5 0.5 0.4 0.4 0.45 0.45 2\n");
    sandbox.refuses("info pose.txt --shape 4,1", &["pose.txt", "line 1", "keypoints"]);
}

#[test]
fn categories_from_zero_agree_in_all_inputs() {
    let sandbox = Sandbox::new();
    let write = |name: &str, categories: Value, used: u32| {
        let images = json!([{"id": 1, "file_name": "a.jpg", "width": 2, "height": 2}]);
        let annotations = [strip(1, used, [0, 1], json!({}))];
        sandbox.write(
            name,
            json!({"images": images, "categories": categories, "annotations": annotations}).to_string(),
        );
    };
    write("listed.json", json!([{"id": 0, "name": "cat"}, {"id": 1, "name": "dog"}]), 1);
    write(
        "heading.json",
        json!([{"id": 0, "name": "pets"}, {"id": 1, "name": "dog", "supercategory": "pets"}]),
        1,
    );
    write("bare.json", json!([]), 1);
    assert_eq!(sandbox.column("stats listed.json", "label"), json!([2]));
    assert_eq!(sandbox.column("stats heading.json", "label"), json!([1]));
    sandbox.run("compare bare.json listed.json --check");
    sandbox.run("decode bare.json listed.json -o out/{name}.pgm");
    assert_eq!(sandbox.drawing("decode out/bare.pgm"), "20/20");
}

#[test]
fn qupaths_cells_win_over_their_region_and_have_nuclei_and_planes() {
    let sandbox = Sandbox::new();
    let strip = |left: u32, right: u32| json!({"type": "Polygon", "coordinates": [[[left, 0], [right, 0], [right, 1], [left, 1]]]});
    let features = json!([
        {"type": "Feature", "geometry": strip(0, 5), "properties": {"objectType": "annotation", "label": 1}},
        {"type": "Feature", "geometry": strip(1, 4), "nucleusGeometry": strip(2, 3), "properties": {"objectType": "cell", "label": 2}},
    ]);
    sandbox.write("slide.geojson", features.to_string());
    assert_eq!(sandbox.drawing("decode slide.geojson --shape 5,1"), "12221");
    assert_eq!(sandbox.drawing("decode slide.geojson --shape 5,1 --nuclei"), "00200");
    sandbox.warns("info slide.geojson", &["--nuclei"]);
    let first = &sandbox.json("boundary organs.nii.gz --label 6 --each z --to geojson")["features"][0];
    assert_eq!(first["geometry"]["plane"], json!({"c": -1, "z": first["properties"]["section"][0], "t": 0}));
}

#[test]
fn a_table_renumbers_results_with_their_dataset() {
    let sandbox = Sandbox::new();
    let object = json!({"image_id": 1, "category_id": 7, "bbox": [0, 0, 2, 2]});
    let images =
        [1, 2].map(|id| json!({"id": id, "file_name": format!("{id}.jpg"), "width": 4, "height": 4}));
    let truth = json!({"images": images, "categories": [{"id": 7, "name": "dog"}], "annotations": [object]});
    sandbox.write("truth.json", truth.to_string());
    sandbox.write("results.json", json!([object]).to_string());
    sandbox.write("data.yaml", "names: [cat, dog]");
    let scores = sandbox.json("match truth.json results.json --names data.yaml --image 1");
    assert_eq!(scores["scores"][0]["tp"], 1);
}

#[test]
fn a_table_leaves_the_classes_of_features_alone() {
    let sandbox = Sandbox::new();
    let feature = |x: u8, class: Option<&str>| {
        let geometry = json!({"type": "Polygon", "coordinates": [[[x, 0], [x + 1, 0], [x + 1, 1], [x, 1]]]});
        json!({"type": "Feature", "geometry": geometry, "properties": {"classification": class}})
    };
    sandbox.write("cells.geojson", json!([feature(0, Some("stroma")), feature(1, None)]).to_string());
    sandbox.write("list.txt", "tumour\nstroma");
    let names = sandbox.column("stats cells.geojson --label-from object --names list.txt", "name");
    assert_eq!(names, json!(["stroma", null]));
    sandbox.write("list.txt", "_background_\ntumour");
    sandbox.warns("boundary pear.pgm --binary --names list.txt -o pear.txt", &["pear.pgm", "class 0"]);
}

#[test]
fn an_object_of_background_erases_whichever_labels_are_chosen() {
    let sandbox = Sandbox::new();
    let boxes = [(2, 0), (5, 2)].map(|(end, label)| json!({"min": [0, 0], "max": [end, 1], "label": label}));
    sandbox.write("holed.json", json!({"boxes": boxes}).to_string());
    for choice in ["", "--label 2"] {
        assert_eq!(sandbox.column(&format!("stats holed.json {choice}"), "cells"), json!([3]));
    }
}

#[test]
fn other_commands_point_to_boundary_for_its_formats() {
    let sandbox = Sandbox::new();
    sandbox.warns("convert nuclei.png -o a.coco.json", &["a.coco.json", "named as COCO", "vlist boundary"]);
    sandbox.refuses("convert nuclei.png -o a.geojson", &["`vlist boundary` writes geojson"]);
    assert_eq!(sandbox.warnings("boundary nuclei.png -o a.coco.json"), "");
}

#[test]
fn classes_that_are_lost_or_not_used_get_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.draw("row.pgm", "1202");
    sandbox.write("names.txt", "person\nfish");
    sandbox.run("encode row.pgm --names names.txt -o row.vl");
    let line = "boundary row.vl --group object -o a.txt";
    sandbox.warns(line, &["row.vl", r#"0 "fish", 1 "person""#, "--names"]);
    assert!(sandbox.read("a.txt").starts_with(b"1 "));
    assert_eq!(sandbox.warnings(&format!("{line} --names names.txt")), "");

    sandbox.run("boundary row.pgm -o row.geojson");
    let line = "boundary row.geojson --group object --class nucleus --to coco";
    sandbox.warns(line, &["row.geojson", "--class has no effect"]);
    assert_eq!(sandbox.json(&format!("{line} --label-from object"))["categories"][0]["name"], "nucleus");
}
