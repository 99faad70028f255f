//! Segmentations, structure sets and series. In the first two, the kidneys take in the tumour.

use std::fs;

use serde_json::json;

use crate::sandbox::{Sandbox, names_in};

/// The bytes of a fixture, with one stretch replaced by another of its length.
fn patched(sandbox: &Sandbox, name: &str, old: &[u8], new: &[u8]) -> Vec<u8> {
    let mut bytes = sandbox.read(name);
    let place = bytes.windows(old.len()).position(|window| window == old).unwrap();
    bytes[place..place + new.len()].copy_from_slice(new);
    bytes
}

#[test]
fn every_kind_has_the_cells_of_the_phantom() {
    let sandbox = Sandbox::new();
    for input in ["organs-seg.dcm", "labelmap.dcm", "organs-rt.dcm"] {
        for grid in ["ct", "truth.nii.gz"] {
            sandbox.run(&format!("decode dicom/{input} --like dicom/{grid} --overlap smallest -o out.nii"));
            sandbox.run("compare --check dicom/truth.nii.gz out.nii");
        }
    }
    sandbox.run("compare --check dicom/truth.nii.gz dicom/organs-rt.dcm --overlap smallest");
    sandbox.run("transform dicom/truth.nii.gz --orient SAL -o turned.nii");
    for input in ["organs-seg.dcm", "organs-rt.dcm"] {
        sandbox.assert_same(
            &format!("encode dicom/{input} --like turned.nii --overlap smallest"),
            "encode turned.nii",
        );
    }
}

#[test]
fn names_colours_and_overlaps_are_kept() {
    let sandbox = Sandbox::new();
    for input in ["organs-seg.dcm", "organs-rt.dcm"] {
        let frame = &sandbox.json(&format!("encode dicom/{input} --like dicom/ct --to json"))["frame"];
        assert_eq!(frame["axes"], json!(["space", "space", "space", "layer"]));
        assert_eq!(
            frame["labels"][1],
            json!({"label": 2, "layer": 1, "name": "tumour", "colour": "#58b368"})
        );
    }
}

#[test]
fn a_fraction_counts_above_half_or_from_the_threshold() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.column("stats dicom/fractional.dcm", "label"), json!([1, 3]));
    assert_eq!(sandbox.column("stats dicom/fractional.dcm --threshold 0.4", "label"), json!([1, 2, 3]));
    assert_eq!(sandbox.column("stats dicom/fractional.dcm --threshold 0.7", "name"), json!(["kidneys"]));
    sandbox.warns("stats dicom/fractional.dcm --threshold 1.5", &["highest fraction", "--threshold"]);
}

#[test]
fn a_series_lends_its_grid_and_no_cells() {
    let sandbox = Sandbox::new();
    fs::copy(sandbox.path("dicom/organs-rt.dcm"), sandbox.path("dicom/ct/rt.dcm")).unwrap();
    sandbox.write("dicom/ct/notes.txt", "not a slice");
    let info = sandbox.json("resample organs.nii.gz --onto dicom/ct | info");
    assert_eq!(
        [&info["shape"], &info["spacing"], &info["orientation"]],
        [&json!([72, 52, 10]), &json!([4.0, 4.0, 5.0]), &json!("LPS")]
    );
    sandbox.refuses("info dicom/ct", &["dicom/ct", "DICOM CT"]);
    sandbox.refuses("info dicom/ct/1.dcm", &["1.dcm", "DICOM CT"]);
    sandbox.refuses("info dicom/organs-rt.dcm", &["organs-rt.dcm", "--like"]);
    sandbox.refuses("info annotations", &["annotations", "folder"]);
    fs::remove_file(sandbox.path("dicom/ct/4.dcm")).unwrap();
    sandbox.warns("info dicom/organs-rt.dcm --like dicom/ct", &["dicom/ct", "5.000 to 10.000 mm apart"]);
}

#[test]
fn a_folder_of_several_series_lists_them() {
    let sandbox = Sandbox::new();
    // With another class and no type of segmentation, it passes for a scan of many frames.
    let mut other = sandbox.read("dicom/labelmap.dcm");
    for (old, new) in [(&b"1.1.66.7"[..], &b"1.1.4.1\0"[..]); 2] {
        sandbox.write("other.dcm", other);
        other = patched(&sandbox, "other.dcm", old, new);
    }
    sandbox.write("dicom/ct/other.dcm", other);
    let lines =
        ["--series-number", "2 DICOM series", "series 3: CT, 10 files of 72 x 52", "series 4: MR, 1 file"];
    let cube = "shape box --min 0,0,0 --max 1,1,1 --like dicom/ct";
    sandbox.refuses(cube, &lines);
    assert_eq!(sandbox.json(&format!("{cube} --series-number 3 | info"))["shape"], json!([72, 52, 10]));
    sandbox.warns("info pear.pgm --series-number 3", &["--series-number", "no effect"]);
}

#[test]
fn what_does_not_fit_is_told() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.warnings("info dicom/organs-rt.dcm --like dicom/ct"), "");
    sandbox.write("other.dcm", patched(&sandbox, "dicom/organs-rt.dcm", b"2.25.2", b"2.25.9"));
    sandbox.warns("info other.dcm --like dicom/ct", &["other.dcm", "frame of reference", "--like"]);
    sandbox.run("resample dicom/truth.nii.gz --spacing 4,4,15 -o coarse.nii");
    sandbox.warns("info dicom/organs-rt.dcm --like coarse.nii", &["on no slice"]);
    sandbox.refuses("info dicom/organs-seg.dcm --like coarse.nii", &["organs-seg.dcm", "spacing"]);
    sandbox.write(
        "jpeg.dcm",
        patched(&sandbox, "dicom/labelmap.dcm", b"1.2.840.10008.1.2.5", b"1.2.840.10008.1.2.9"),
    );
    sandbox.refuses("info jpeg.dcm", &["jpeg.dcm", "DICOM", "compression"]);
}

#[test]
fn nothing_about_the_patient_is_passed_on() {
    let sandbox = Sandbox::new();
    for input in ["organs-seg.dcm", "organs-rt.dcm"] {
        sandbox.run(&format!("decode dicom/{input} --like dicom/ct -o out/{{name}}.json"));
    }
    sandbox.run("shape ball --center 9,9,5 --radius 3 --like dicom/ct -o out/ball.json");
    for name in names_in(&sandbox.path("out")) {
        let text = String::from_utf8(sandbox.read(&format!("out/{name}"))).unwrap().to_lowercase();
        assert!(["private", "19000101", "2.25."].iter().all(|secret| !text.contains(secret)), "{name}");
    }
}
