//! Labels that join an OME-Zarr image, and the image that must survive them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, names_in};

const CELLS: &str = "foreign/volume.npy";

fn metadata(sandbox: &Sandbox, name: &str) -> Value {
    serde_json::from_slice(&sandbox.read(name)).unwrap()
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let within = |path: PathBuf| match path.is_dir() {
        true => contents(&path).into_iter().chain([(path, Vec::new())]).collect(),
        false => BTreeMap::from([(path.clone(), fs::read(path).unwrap())]),
    };
    names_in(folder).into_iter().flat_map(|name| within(folder.join(name))).collect()
}

/// An image in Zarr 2 on the grid of [`CELLS`], with two channels. Its second level has a third of x and y.
fn add_image(sandbox: &Sandbox, name: &str) {
    let put = |file: &str, content: Value| {
        let path = sandbox.path(&format!("{name}/{file}"));
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content.to_string()).unwrap();
    };
    let dataset = |factor: u32| {
        let shape = [2, 5, 6 / factor, 18 / factor];
        let array = json!({"zarr_format": 2, "shape": shape, "chunks": shape, "dtype": "|u1", "fill_value": 9, "order": "C"});
        put(&format!("s{factor}/.zarray"), array);
        let scale = json!({"type": "scale", "scale": [1, 4, 2 * factor, 2 * factor]});
        json!({"path": format!("s{factor}"), "coordinateTransformations": [scale, {"type": "translation", "translation": [0, 7, 8, 9]}]})
    };
    let axes = ["c", "z", "y", "x"].map(|name| json!({"name": name}));
    put(
        ".zattrs",
        json!({"multiscales": [{"version": "0.4", "axes": axes, "datasets": [dataset(1), dataset(3)]}]}),
    );
    put(".zgroup", json!({"zarr_format": 2}));
}

#[test]
fn labels_take_the_version_and_levels_of_their_image() {
    let sandbox = Sandbox::new();
    add_image(&sandbox, "a.zarr");
    let before = contents(&sandbox.path("a.zarr"));
    sandbox.run(&format!("decode {CELLS} -o a.zarr/labels/cells"));
    for _ in 0..2 {
        sandbox.run("components a.zarr/labels/cells --to zarr -o a.zarr/labels/runs/parts");
    }
    let after = contents(&sandbox.path("a.zarr"));
    assert!(before.iter().all(|(path, bytes)| after[path] == *bytes));
    assert_eq!(names_in(&sandbox.path("a.zarr/labels")), [".zattrs", ".zgroup", "cells", "runs"]);
    assert_eq!(metadata(&sandbox, "a.zarr/labels/.zattrs"), json!({"labels": ["cells", "runs/parts"]}));
    assert_eq!(
        metadata(&sandbox, "a.zarr/labels/runs/parts/.zattrs")["image-label"]["source"]["image"],
        "../../../"
    );

    let [image, labels] =
        ["a.zarr", "a.zarr/labels/cells"].map(|store| metadata(&sandbox, &format!("{store}/.zattrs")));
    for pointer in ["axes", "datasets/0/coordinateTransformations", "datasets/1/coordinateTransformations"] {
        let pointer = format!("/multiscales/0/{pointer}");
        assert_eq!(labels.pointer(&pointer).unwrap(), image.pointer(&pointer).unwrap());
    }
    assert_eq!(metadata(&sandbox, "a.zarr/labels/cells/1/.zarray")["shape"], json!([1, 5, 2, 6]));
    sandbox.assert_same("encode a.zarr/labels/cells", &format!("encode {CELLS}"));
}

#[test]
fn a_level_of_any_scale_reaches_the_edge() {
    let sandbox = Sandbox::new();
    add_image(&sandbox, "a.zarr");
    let mut array = metadata(&sandbox, "a.zarr/s3/.zarray");
    array["shape"][3] = 4.into();
    sandbox.write("a.zarr/s3/.zarray", array.to_string());
    sandbox.run("shape box --min 15,0,0 --max 18,6,5 --shape 18,6,5 -o a.zarr/labels/edge");
    assert_eq!(sandbox.drawing("decode a.zarr/labels/edge --level 1 --slice z=0"), "0001/0001");
}

#[test]
fn tiles_keep_their_origins() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "1234/0000");
    for (name, region) in [("left", "0:3,:"), ("right", "1:4,:")] {
        sandbox.run(&format!("resample a.pgm --spacing 1,0.5 | crop --region {region} -o {name}.zarr"));
    }
    assert_eq!(sandbox.drawing("resample right.zarr --onto left.zarr"), "023/023");
    sandbox.warns("compare left.zarr right.zarr", &["right.zarr", "by index", "resample"]);
}

#[test]
fn a_batch_lists_all_its_labels() {
    let sandbox = Sandbox::new();
    add_image(&sandbox, "a.zarr");
    let inputs: Vec<String> = (0..8).map(|index| format!("{index}.npy")).collect();
    inputs.iter().for_each(|input| sandbox.write(input, sandbox.read(CELLS)));
    sandbox.run(&format!("decode {} --threads 8 -o a.zarr/labels/{{name}}", inputs.join(" ")));
    assert_eq!(metadata(&sandbox, "a.zarr/labels/.zattrs")["labels"].as_array().unwrap().len(), 8);
    sandbox
        .refuses("decode 0.npy -o {name}.zarr/labels/cells", &["0.zarr/labels/cells", "no OME-Zarr image"]);
}

#[test]
fn a_refusal_or_a_failure_leaves_the_image_as_it_was() {
    let sandbox = Sandbox::new();
    add_image(&sandbox, "plate.zarr/a");
    sandbox.write("plate.zarr/.zgroup", r#"{"zarr_format": 2}"#);
    sandbox.write("short.npy", &sandbox.read(CELLS)[..400]);
    sandbox.run(&format!("resample {CELLS} --spacing 1 -o plain.vl"));
    sandbox.write(
        "coarse.json",
        r#"{"shape": [18, 6, 5], "vertices": [], "frame": {"matrix": [[3,0,0,0],[0,3,0,0],[0,0,4,0]]}}"#,
    );
    let before = contents(&sandbox.path("plate.zarr"));
    for store in ["plate.zarr", "plate.zarr/a", "plate.zarr/a/s1", "plate.zarr/a/labels"] {
        sandbox.refuses(&format!("decode {CELLS} --to zarr -o {store}"), &[store, "not replaced", "labels/"]);
    }
    sandbox.refuses(&format!("decode {CELLS} -o plate.zarr/a/s1/b.zarr"), &["within a Zarr array"]);
    sandbox.refuses(&format!("info {CELLS} --to json -o plate.zarr/a/.zattrs"), &["metadata"]);
    for (input, cause) in [("pear.pgm", "shape"), ("coarse.json", "spacing"), ("short.npy", "too soon")] {
        sandbox.refuses(&format!("decode {input} -o plate.zarr/a/labels/cells"), &[cause]);
    }
    assert_eq!(contents(&sandbox.path("plate.zarr")), before);
    sandbox.run("decode plain.vl -o plate.zarr/a/labels/cells");
    sandbox.refuses("decode plain.vl -o plate.zarr/a/labels/cells/0", &["not replaced"]);
    sandbox.write("plate.zarr/a/labels/cells/1/notes.txt", "mine");
    sandbox.refuses("decode plain.vl -o plate.zarr/a/labels/cells", &["not replaced", "notes.txt"]);
}

#[test]
fn consolidated_metadata_follows() {
    let sandbox = Sandbox::new();
    add_image(&sandbox, "a.zarr");
    let stale =
        json!({"metadata": {"s1/.zarray": 1, "labels/cells/7/.zarray": 2}, "zarr_consolidated_format": 1});
    sandbox.write("a.zarr/.zmetadata", stale.to_string());
    sandbox.run(&format!("decode {CELLS} -o a.zarr/labels/cells"));
    let copies = &metadata(&sandbox, "a.zarr/.zmetadata")["metadata"];
    for file in ["labels/.zattrs", "labels/cells/.zattrs", "labels/cells/1/.zarray"] {
        assert_eq!(copies[file], metadata(&sandbox, &format!("a.zarr/{file}")));
    }
    assert_eq!([&copies["s1/.zarray"], &copies["labels/cells/7/.zarray"]], [&json!(1), &Value::Null]);
}

#[test]
fn axes_go_by_their_names() {
    let sandbox = Sandbox::new();
    add_image(&sandbox, "a.zarr");
    let text = String::from_utf8(sandbox.read("a.zarr/.zattrs")).unwrap();
    sandbox.write("a.zarr/.zattrs", text.replace("\"x\"", "\"Z\"").replace("\"z\"", "\"X\""));
    let info = sandbox.json("info a.zarr");
    assert_eq!([&info["shape"], &info["spacing"]], [&json!([5, 6, 18, 2]), &json!([4.0, 2.0, 2.0])]);
    sandbox.run(&format!("transform {CELLS} --permute z,y,x -o turned.vl"));
    sandbox.run("decode turned.vl -o a.zarr/labels/cells");
    sandbox.assert_same("encode a.zarr/labels/cells", "encode turned.vl");
    assert_eq!(metadata(&sandbox, "a.zarr/labels/cells/0/.zarray")["shape"], json!([1, 5, 6, 18]));
}
