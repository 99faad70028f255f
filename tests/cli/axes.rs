//! Channels, layers and time, and `--each`.

use serde_json::json;

use crate::convert::nifti_header;
use crate::sandbox::Sandbox;

const LAYERED: &str = "foreign/overlapping.seg.nrrd";

#[test]
fn a_series_has_its_axes_whoever_saved_it() {
    let sandbox = Sandbox::new();
    for name in ["series-imagej.tif", "series-two-images.ome.tif", "series-channels-last.tif"] {
        for detour in ["vl", "json", "tif", "tif --dtype i64", "ome.tif", "nrrd", "nii"] {
            let read = format!("encode foreign/{name} --to {detour}");
            let value = sandbox.text(&format!("{read} | probe --slice time=2 --slice channel=1 - 2,1,3"));
            assert_eq!(value, "232\n", "{name} through {detour}");
        }
    }
    let info = sandbox.json("info foreign/series-imagej.tif");
    assert_eq!(info["axes"], json!(["space", "space", "space", "channel", "time"]));
    assert_eq!((&info["spacing"], &info["unit"]), (&json!([4.0, 4.0, 40.0]), &json!("nm")));
    assert_eq!(sandbox.json("info foreign/series-two-images.ome.tif")["spacing"], info["spacing"]);
    sandbox.warns("info foreign/series-two-images.ome.tif", &["series-two-images", "first image"]);
    sandbox.run("compare --check foreign/series-imagej.tif foreign/series-two-images.ome.tif");
}

#[test]
fn a_step_in_time_follows_its_axis() {
    let sandbox = Sandbox::new();
    let step =
        |pipeline: &str| nifti_header(&sandbox.run(&format!("{pipeline} | decode --to nii"))).pixdim[4];
    for detour in ["vl", "json", "tif", "ome.tif", "nrrd"] {
        assert_eq!(step(&format!("encode foreign/series-imagej.tif --to {detour}")), 120.0, "{detour}");
    }
    assert_eq!(step("transform foreign/series-imagej.tif --scale 1,1,1,4"), 30.0);
    assert_eq!(step("encode foreign/itk-4d.nrrd --slice z=1"), 3.0);
    assert_eq!(sandbox.column("stats foreign/itk-4d.nrrd --binary", "volume"), json!([72.0 * 0.25]));
}

#[test]
fn itk_files_go_back_as_they_came() {
    let sandbox = Sandbox::new();
    let header = |name: &str| {
        String::from_utf8_lossy(&sandbox.run(&format!("encode foreign/{name} | decode"))).into_owned()
    };
    assert!(
        header("itk-2d.nrrd")
            .contains("space dimension: 2\nspace directions: (0.5,0) (0,0.25)\nspace origin: (10,20)\n")
    );
    assert!(header("itk-4d.nrrd").contains("(0,0,2,0) (0,0,0,3)\nspace origin: (10,20,30,40)\n"));
    assert_eq!(sandbox.json("info foreign/itk-4d.nrrd")["orientation"], "LPS");
    assert_eq!(sandbox.warnings("decode foreign/itk-2d.nrrd"), "");
}

#[test]
fn layers_are_separate() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.column(&format!("stats {LAYERED}"), "section"), json!([[0], [0], [1]]));
    assert_eq!(
        sandbox.column(&format!("stats {LAYERED}"), "name"),
        json!(["liver", "vein, portal", "tumour"])
    );
    for (command, cells) in [
        ("erode", json!([1, 27])),
        ("dilate --radius 1,0,0,0", json!([45, 16, 175])),
        ("crop --margin 2", json!([27, 8, 125])),
        ("transform --scale 2", json!([216, 64, 1000])),
        ("components --largest 1", json!([27, 125])),
    ] {
        assert_eq!(
            sandbox.column(&format!("{command} {LAYERED} --to nrrd | stats"), "cells"),
            cells,
            "{command}"
        );
    }
    assert_eq!(
        sandbox.column(&format!("crop {LAYERED} --margin 1 --to nrrd | stats --slice layer=1"), "name"),
        json!(["tumour"])
    );
    sandbox.refuses(&format!("dilate {LAYERED} --radius 1,1,1,1"), &["separate"]);
    sandbox.refuses(&format!("transform {LAYERED} --flip layer"), &["layer"]);
    sandbox.refuses(&format!("render {LAYERED} -o a.png"), &["--overlap", "--label"]);
}

#[test]
fn a_name_picks_its_own_layer() {
    let sandbox = Sandbox::new();
    let tumour = sandbox.json(&format!("info {LAYERED} --label tumour"));
    assert_eq!((&tumour["dimensions"], &tumour["cells"]), (&json!(3), &json!(125)));
    assert_eq!(sandbox.column(&format!("stats {LAYERED} --without tumour,2"), "cells"), json!([27]));
    let both =
        sandbox.command(&format!("stats {LAYERED} --label")).arg("tumour,vein, portal").output().unwrap();
    assert_eq!(String::from_utf8(both.stdout).unwrap().matches("\"name\"").count(), 2);
    sandbox.refuses(&format!("info {LAYERED} --label tumor"), &["tumor", "\"tumour\""]);
}

#[test]
fn each_makes_any_axis_separate() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "1011/0000/2021");
    assert_eq!(sandbox.drawing("fill a.pgm --each y"), "1111/0000/2221");
    assert_eq!(sandbox.drawing("dilate a.pgm --each x"), "1011/1011/2021");
    assert_eq!(sandbox.drawing("components a.pgm --each y --largest 1"), "0011/0000/2000");
    let table = sandbox.text("stats a.pgm --each y --to csv");
    assert!(
        table.lines().next().unwrap().ends_with(",name,section,ml") && table.ends_with(",,2,\n"),
        "{table}"
    );
    assert_eq!(sandbox.column("compare a.pgm a.pgm --each y", "section"), json!([[0], [2], [2]]));
    let outlines = sandbox.json("boundary organs.nii.gz --each z --label 6");
    assert_eq!(outlines["features"][0]["properties"]["section"], json!([14]));
    assert_eq!(
        sandbox.json("chaincode organs.nii.gz --each z --label 6")["curves"][1]["section"],
        json!([15])
    );
    sandbox.warns("encode a.pgm --each y", &["--each", "no effect"]);
    sandbox.refuses("stats a.pgm --each y --slice y=0", &["--each", "slice"]);
    sandbox.refuses("stats a.pgm --each time", &["no time axis"]);
}
