//! LabelMe, COCO, YOLO and QuPath's GeoJSON, in and out.

use serde_json::json;

use crate::sandbox::{Sandbox, names_in};

#[test]
fn labelme_under_each_rule_for_overlaps() {
    let sandbox = Sandbox::new();
    let garden = |options: &str| sandbox.drawing(&format!("decode annotations/garden.json {options}"));
    assert_eq!(garden(""), "22222222/23332112/23332112/22222222/11000000");
    assert_eq!(garden("--overlap smallest"), garden(""));
    assert_eq!(garden("--overlap first"), "22222222/22222222/22222222/22222222/11000000");
    assert_eq!(garden("--overlap layers --slice layer=1"), "00000000/03330110/03330110/00000000/11000000");
    assert_eq!(garden("--label-from object"), "11111111/12221331/12221331/11111111/33000000");
    sandbox.warns("info annotations/garden.json", &["garden.json", "points or lines", "--overlap"]);
    assert!(!sandbox.warnings("info annotations/garden.json --overlap last").contains("--overlap"));
}

#[test]
fn a_batch_agrees_on_its_classes() {
    let sandbox = Sandbox::new();
    sandbox.run("decode annotations/garden.json annotations/yard.json -o masks/{name}.png");
    assert_eq!(sandbox.drawing("decode masks/yard.png"), "000033/000033/000000");
    sandbox.write("classes.txt", "pond\nlawn\n");
    assert_eq!(sandbox.drawing("decode annotations/yard.json --names classes.txt"), "000011/000011/000000");
    sandbox.refuses("decode annotations/garden.json --names classes.txt", &["garden.json", "bush"]);
}

#[test]
fn coco_images_one_at_a_time_or_all() {
    let sandbox = Sandbox::new();
    for image in ["train/sofa.jpg", "sofa.jpg", "7"] {
        let drawn = sandbox.drawing(&format!("decode annotations/pets.coco.json --image {image}"));
        assert_eq!(drawn, "111100/111100/111333/000333");
    }
    sandbox.run("decode annotations/pets.coco.json -o masks/{image}.vl");
    assert_eq!(names_in(&sandbox.path("masks")), ["empty.vl", "porch.vl", "sofa.vl"]);
    assert_eq!(sandbox.drawing("decode masks/porch.vl"), "0000/0330/0330");
    assert_eq!(sandbox.column("stats masks/sofa.vl", "name"), json!(["cat", "dog"]));
    sandbox.refuses("decode annotations/pets.coco.json", &["--image", "{image}"]);
    sandbox.refuses("decode annotations/pets.coco.json --image bed.jpg", &["bed.jpg"]);
}

#[test]
fn run_lengths_that_do_not_fit_name_their_annotation() {
    let sandbox = Sandbox::new();
    let text = String::from_utf8(sandbox.read("annotations/pets.coco.json")).unwrap();
    sandbox.write("long.json", text.replace("[4, 2, 1, 2, 3]", "[4, 2, 1, 2, 30]"));
    sandbox.refuses("decode long.json --image porch.jpg", &["long.json", "annotation 2"]);
}

#[test]
fn a_list_of_results_has_the_size_of_its_run_lengths() {
    let sandbox = Sandbox::new();
    // Counts from the fourth on are stored as the difference from the one two before: 4, 2, 1, 2, 3.
    let result = json!([{"image_id": 1, "category_id": 0, "score": 0.9, "segmentation": {"size": [3, 4], "counts": "42102"}}]);
    sandbox.write("results.json", result.to_string());
    assert_eq!(sandbox.drawing("decode results.json"), "0000/0110/0110");
    sandbox.warns("info results.json", &["results.json", "category"]);
}

#[test]
fn many_masks_make_one_dataset_that_reads_back() {
    let sandbox = Sandbox::new();
    sandbox.run("boundary nuclei.png pear.pgm -o all.coco.json");
    for file in ["nuclei.png", "pear.pgm"] {
        sandbox.assert_same(&format!("encode all.coco.json --image {file}"), &format!("encode {file}"));
    }
}

#[test]
fn yolo_boxes_segments_and_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", "0 0.25 0.5 0.5 1 0.93\r\n\r\n4 0.5 0 1 0 1 0.5 0.5 0.5\r\n");
    assert_eq!(sandbox.drawing("decode a.txt --shape 4,2"), "1155/1100");
    sandbox.refuses("decode a.txt", &["a.txt", "--shape", "--like"]);
    sandbox.write("none.txt", "");
    assert_eq!(sandbox.drawing("decode none.txt --shape 2,1"), "00");
    sandbox.write("bad.txt", "0 0.25 0.5 0.5 1\n0 0.25 x 0.5 1\n");
    sandbox.refuses("decode bad.txt --shape 4,2", &["bad.txt", "line 2"]);
}

#[test]
fn qupath_classes_keep_their_names_and_colours() {
    let sandbox = Sandbox::new();
    sandbox.warns("info annotations/slide.geojson", &["points or lines", "--label-from"]);
    let classes = "encode annotations/slide.geojson --label-from class";
    assert_eq!(sandbox.drawing(&format!("{classes} | decode")), "222111/222111/300111");
    assert_eq!(
        sandbox.column(&format!("{classes} | stats"), "name"),
        json!(["Stroma", "Tumor", "unclassified"])
    );
    let back = sandbox.json(&format!("{classes} | boundary"));
    assert_eq!(
        back["features"][0]["properties"]["classification"],
        json!({"name": "Tumor", "color": [200, 0, 0]})
    );
}

#[test]
fn names_without_a_shape_open_whole() {
    let sandbox = Sandbox::new();
    for form in ["vl", "json"] {
        let file = format!("frozen/v2/shapeless.{form}");
        assert_eq!(sandbox.json(&format!("info {file}"))["shape"], json!(null));
        assert_eq!(sandbox.drawing(&format!("decode {file}")), "222111/222111/300111");
        assert_eq!(
            sandbox.column(&format!("stats {file}"), "name"),
            json!(["Stroma", "Tumor", "unclassified"])
        );
    }
}

#[test]
fn simplify_straightens_a_staircase() {
    let sandbox = Sandbox::new();
    sandbox.draw("stairs.pgm", "1222222/1122222/1112222/1111222/1111122/1111112");
    let corners = |options: &str| {
        let features = sandbox.json(&format!("boundary stairs.pgm {options}"));
        features["features"][0]["geometry"]["coordinates"][0].as_array().unwrap().len() - 1
    };
    assert_eq!([corners(""), corners("--simplify 1")], [14, 4]);
    sandbox.refuses("boundary organs.nii.gz --simplify 1 -o a.stl", &["--simplify"]);
    sandbox.refuses("boundary stairs.pgm --simplify=-1", &["-1"]);
}
