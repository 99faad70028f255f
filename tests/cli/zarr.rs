//! Zarr stores. All fixtures hold `foreign/volume.npy`.

use std::fs;

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, names_in};

const IMAGE: &str = "zarr/image.zarr/labels/cells";

fn metadata(sandbox: &Sandbox, name: &str) -> Value {
    serde_json::from_slice(&sandbox.read(name)).unwrap()
}

fn edit(sandbox: &Sandbox, name: &str, old: &str, new: &str) {
    let text = String::from_utf8(sandbox.read(name)).unwrap();
    assert!(text.contains(old), "{name}");
    sandbox.write(name, text.replace(old, new));
}

#[test]
fn every_way_of_storing_reads_the_same() {
    let sandbox = Sandbox::new();
    let arrays = names_in(&sandbox.path("zarr")).into_iter().filter(|name| name.starts_with("volume"));
    for store in arrays.map(|name| format!("zarr/{name}")).chain([IMAGE.into()]) {
        assert_eq!(sandbox.warnings(&format!("info {store}")), "");
        for options in ["", "--region 3:17,2:,1:4", "--slice y=5", "--threshold 150"] {
            sandbox.assert_same(
                &format!("encode {store} {options}"),
                &format!("encode foreign/volume.npy {options}"),
            );
        }
    }
}

#[test]
fn an_image_has_levels_spacing_and_names() {
    let sandbox = Sandbox::new();
    let info = sandbox.json(&format!("info {IMAGE} --level 1"));
    assert_eq!(
        [&info["shape"], &info["spacing"], &info["unit"]],
        [&json!([9, 3, 5]), &json!([1.0, 0.5, 2.0]), &json!("um")]
    );
    assert_eq!(sandbox.column(&format!("stats {IMAGE}"), "name"), json!([null, "nucleus", null]));
    sandbox.refuses(&format!("info {IMAGE} --level 2"), &[IMAGE, "--level", "0 to 1"]);
    sandbox.refuses("info nuclei.png --level 1", &["nuclei.png", "--level"]);
    let labels = std::path::Path::new("zarr/image.zarr").join("labels").join("cells");
    sandbox.refuses("info zarr/image.zarr", &["no image of its own", labels.to_str().unwrap()]);
}

#[test]
fn what_is_written_keeps_the_axes_of_its_source() {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("decode {IMAGE} -o out.zarr/"));
    assert_eq!(metadata(&sandbox, "out.zarr/0/zarr.json")["shape"], json!([1, 5, 6, 18]));
    let [before, after] = [IMAGE, "out.zarr"]
        .map(|store| metadata(&sandbox, &format!("{store}/zarr.json"))["attributes"]["ome"].clone());
    assert_eq!(after["multiscales"][0]["axes"], before["multiscales"][0]["axes"]);
    assert_eq!(after["image-label"], before["image-label"]);
    assert_eq!(sandbox.json("encode out.zarr --to json"), sandbox.json(&format!("encode {IMAGE} --to json")));

    for to in ["zarr", "zarr2"] {
        for source in ["foreign/series-imagej.tif", "foreign/layers.seg.nrrd"] {
            sandbox.run(&format!("decode {source} --to {to} -o out.zarr"));
            sandbox.run(&format!("compare --check {source} out.zarr"));
            assert_eq!(
                sandbox.json("info out.zarr")["axes"].as_array().unwrap().len(),
                sandbox.json(&format!("info {source}"))["axes"].as_array().unwrap().len()
            );
        }
    }
    sandbox.warns("decode organs.nii.gz -o organs.zarr", &["organs.zarr", "position"]);
    sandbox.refuses("decode organs.nii.gz --to zarr", &["folder", "-o"]);
}

#[test]
fn empty_space_has_no_chunks_and_takes_no_time() {
    let sandbox = Sandbox::new();
    sandbox.run("shape box --min 70000,50000,120 --max 70010,50010,130 --shape 100000,100000,2000 --max-cells 2^50 -o vast.zarr");
    assert_eq!(names_in(&sandbox.path("vast.zarr/0/c")), ["0", "1"]);
    assert_eq!(names_in(&sandbox.path("vast.zarr/0/c/1/390")), ["546"]);
    assert_eq!(sandbox.json("info vast.zarr --max-cells 2^50")["cells"], 1000);
    assert_eq!(sandbox.json("info vast.zarr --level 9")["shape"], json!([196, 196, 4]));
}

#[test]
fn damage_is_named() {
    let sandbox = Sandbox::new();
    for (store, key) in [
        ("zstd", "c/1/0/1"),
        ("gzip", "c/1/0/1"),
        ("lz4", "1/0/1"),
        ("shards", "c/1/0/0"),
        ("fortran", "1.0.1"),
    ] {
        let name = format!("zarr/volume-{store}.zarr/{key}");
        let whole = sandbox.read(&name);
        sandbox.write(&name, &whole[..whole.len() - 5]);
        sandbox.refuses(&format!("decode zarr/volume-{store}.zarr -o out.zarr"), &[store, key]);
        sandbox.run(&format!("info zarr/volume-{store}.zarr --region :,:,:3"));
    }
}

#[test]
fn a_wrong_separator_or_an_unknown_codec_is_refused() {
    let sandbox = Sandbox::new();
    edit(&sandbox, "zarr/volume-lz4.zarr/.zarray", r#""/""#, r#"".""#);
    edit(&sandbox, "zarr/volume-fortran.zarr/.zarray", r#"".""#, r#""/""#);
    edit(&sandbox, "zarr/volume-zstd.zarr/zarr.json", r#""/""#, r#"".""#);
    for store in ["lz4", "fortran", "zstd"] {
        sandbox.refuses(&format!("info zarr/volume-{store}.zarr"), &[store, "separator"]);
    }
    edit(&sandbox, "zarr/volume-gzip.zarr/zarr.json", r#""gzip""#, r#""numcodecs.lzma""#);
    sandbox.refuses("info zarr/volume-gzip.zarr", &["lzma", "not read"]);
    sandbox.run("shape box --min 0,0,0 --max 1,1,1 --like zarr/volume-gzip.zarr");
}

#[test]
fn only_labels_are_replaced() {
    let sandbox = Sandbox::new();
    sandbox.run("decode zarr/volume-lz4.zarr --label 100 -o zarr/volume-lz4.zarr");
    sandbox.assert_same("encode zarr/volume-lz4.zarr", "encode foreign/volume.npy --label 100");
    assert_eq!(names_in(&sandbox.path("zarr/volume-lz4.zarr")), ["0", "zarr.json"]);

    fs::create_dir(sandbox.path("thesis.zarr")).unwrap();
    for name in ["thesis.zarr/chapter.txt", "zarr/volume-lz4.zarr/notes.txt", "file.zarr"] {
        sandbox.write(name, "keep");
        let store = &name[..name.find(".zarr").unwrap() + 5];
        sandbox.refuses(&format!("decode nuclei.png -o {store}"), &[store, "not replaced"]);
        assert_eq!(sandbox.read(name), b"keep");
    }
}

#[test]
fn a_folder_of_stores_is_a_folder_of_cases() {
    let sandbox = Sandbox::new();
    sandbox.run("decode nuclei.png pear.pgm -o truth/{name}.zarr");
    sandbox.run("decode truth/nuclei.zarr truth/pear.zarr -o guess/{name}.npy");
    assert_eq!(sandbox.text("compare --check truth guess").lines().count(), 2);
    sandbox.run("compare --check truth/pear.zarr pear.pgm");
}

#[test]
fn doubtful_metadata_gets_a_warning() {
    let sandbox = Sandbox::new();
    let name = "zarr/image.zarr/labels/cells/zarr.json";
    let text = String::from_utf8(sandbox.read(name)).unwrap();
    let (before, after) = text.split_once("nucleus").unwrap();
    sandbox.write(name, [before.as_bytes(), b"\xff\xe4\xf0\xee", after.as_bytes()].concat());
    sandbox.warns("info zarr/image.zarr/labels/cells", &["garbled", "UTF-8"]);
    sandbox.write(name, text.replacen("\"space\"", "\"angle\"", 1));
    sandbox.warns("info zarr/image.zarr/labels/cells", &["angle", "channels"]);
}

#[test]
fn an_image_with_labels_gets_a_warning_only_where_it_is_read_as_labels() {
    let sandbox = Sandbox::new();
    sandbox.run("decode nuclei.png -o image.zarr");
    edit(&sandbox, "image.zarr/zarr.json", "image-label", "other");
    sandbox.run("decode nuclei.png -o image.zarr/labels/cells");
    sandbox.warns("info image.zarr", &["image.zarr", "read as labels"]);
    for line in ["stats image.zarr/labels/cells --intensity image.zarr", "info image.zarr --threshold 1"] {
        assert_eq!(sandbox.warnings(line), "", "{line}");
    }
}
