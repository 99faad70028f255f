//! Labels back to DICOM, and the values of a scan.

use std::fs;

use serde_json::json;

use crate::sandbox::{Sandbox, names_in};

const KINDS: [&str; 2] = ["seg", "rt"];

fn has(bytes: &[u8], text: &str) -> bool {
    bytes.windows(text.len()).any(|window| window == text.as_bytes())
}

#[test]
fn any_command_writes_dicom_that_reads_back() {
    let sandbox = Sandbox::new();
    for kind in KINDS {
        for command in [
            "decode dicom/prediction.nii.gz",
            "transform dicom/truth.nii.gz --permute z,x,y",
            "crop dicom/truth.nii.gz --label 1",
            "union dicom/truth.nii.gz dicom/prediction.nii.gz",
            "decode dicom/organs-seg.dcm",
        ] {
            assert_eq!(
                sandbox.warnings(&format!("{command} --series dicom/ct -o out.{kind}.dcm")).find("warning"),
                None
            );
            sandbox.run(&format!("{command} | compare out.{kind}.dcm - --like dicom/ct --check"));
        }
    }
    sandbox.run(
        "decode dicom/organs-rt.dcm --series dicom/ct --to seg | compare - dicom/organs-seg.dcm --check",
    );
}

#[test]
fn a_batch_finds_each_scan_and_splits_by_name() {
    let sandbox = Sandbox::new();
    fs::copy(sandbox.path("frozen/dicom/organs.rt.dcm"), sandbox.path("ct.rt.dcm")).unwrap();
    sandbox.run("decode ct.rt.dcm --series dicom/{name} --binary -o out/{name}-{label-name}.seg.dcm");
    assert_eq!(
        names_in(&sandbox.path("out")),
        ["ct-kidneys.seg.dcm", "ct-tumour.seg.dcm", "ct-vertebrae.seg.dcm"]
    );
    assert_eq!(sandbox.column("stats out/ct-tumour.seg.dcm", "cells"), json!([240]));
}

#[test]
fn names_and_numbers_change_only_with_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.write("names.json", json!({"1": "a\\b", "2": "肝".repeat(30), "9": "unused"}).to_string());
    let line = "decode dicom/truth.nii.gz --names names.json --series dicom/ct -o";
    sandbox.warns(&format!("{line} a.seg.dcm"), &["a.seg.dcm", "\"a/b\"", "9 to 4"]);
    sandbox.warns(&format!("{line} a.rt.dcm"), &["a.rt.dcm", "64 bytes"]);
    for (kind, last) in [("seg", 4), ("rt", 9)] {
        let names = json!([{"label": 1, "name": "a/b"}, {"label": 2, "name": "肝".repeat(21)}, {"label": last, "name": "unused"}]);
        assert_eq!(sandbox.json(&format!("info a.{kind}.dcm --like dicom/ct"))["names"], names);
    }
}

#[test]
fn what_does_not_lie_on_the_scan_is_refused() {
    let sandbox = Sandbox::new();
    for kind in KINDS {
        let out = format!("--series dicom/ct -o out.{kind}.dcm");
        sandbox.refuses(&format!("decode dicom/truth.nii.gz -o out.{kind}.dcm"), &["--series"]);
        sandbox.refuses(&format!("decode organs.nii.gz {out}"), &["organs.nii.gz", "--clip"]);
        sandbox.refuses(&format!("resample organs.nii.gz --spacing 3 {out}"), &["spacing", "resample"]);
        sandbox.refuses(&format!("erode dicom/truth.nii.gz --radius 30 {out}"), &["no label"]);
        sandbox.refuses(&format!("decode foreign/series-imagej.tif {out}"), &["--slice"]);
        sandbox.run(&format!("decode organs.nii.gz --clip {out}"));
    }
    sandbox.assert_same("decode out.rt.dcm --like dicom/ct", "resample organs.nii.gz --onto dicom/ct");
    sandbox.refuses("decode pear.pgm --series annotations -o a.seg.dcm", &["annotations", "DICOM"]);
    sandbox.refuses("decode pear.pgm --series dicom/ct -o a.nii", &["--series", "--like"]);
    sandbox.refuses("decode pear.pgm --series dicom/ct --simplify 1 -o a.seg.dcm", &["--simplify"]);
    sandbox.run("decode dicom/truth.nii.gz -o bare.npy");
    sandbox.warns("decode bare.npy --series dicom/ct -o a.seg.dcm", &["by index"]);
    fs::remove_file(sandbox.path("dicom/ct/4.dcm")).unwrap();
    sandbox.refuses("decode dicom/truth.nii.gz --series dicom/ct -o b.seg.dcm", &["uneven", "z=6"]);
}

#[test]
fn what_was_read_on_an_uneven_scan_goes_back_to_it() {
    let sandbox = Sandbox::new();
    fs::remove_file(sandbox.path("dicom/ct/4.dcm")).unwrap();
    sandbox.run("decode dicom/organs-rt.dcm --series dicom/ct -o a.seg.dcm");
    sandbox.run("compare a.seg.dcm dicom/organs-rt.dcm --like dicom/ct --check");
}

#[test]
fn masks_that_overlap_stay_whole_on_their_way_to_dicom() {
    let sandbox = Sandbox::new();
    sandbox.run("decode dicom/organs-seg.dcm --binary -o {label-name}.nii");
    sandbox
        .run("union --enumerate --layers kidneys.nii tumour.nii vertebrae.nii --series dicom/ct -o a.rt.dcm");
    sandbox.run("compare dicom/organs-seg.dcm a.rt.dcm --check");
    sandbox.warns(
        "union --enumerate kidneys.nii tumour.nii --series dicom/ct -o b.rt.dcm",
        &["no voxel", "tumour"],
    );
}

#[test]
fn lesions_reach_beyond_the_frame_of_the_reference() {
    let sandbox = Sandbox::new();
    sandbox.run("shape box --min 5,5,2 --max 8,8,4 --series dicom/ct -o a.seg.dcm");
    sandbox.run("shape box --min 5,5,5 --max 8,8,6 --like dicom/ct -o b.nii");
    assert_eq!(sandbox.column("compare a.seg.dcm b.nii --lesions --lesion-gap 2", "lesions")[0]["tp"], 1);
}

#[test]
fn the_patient_reaches_the_written_dicom_and_nothing_else() {
    let sandbox = Sandbox::new();
    let secrets = ["Phantom^Private", "PRIVATE-1", "19000101", "2.25."];
    for kind in KINDS {
        let messages = sandbox
            .warnings(&format!("relabel dicom/truth.nii.gz --map 3=8 --series dicom/ct -o a.{kind}.dcm"));
        assert!(secrets.iter().all(|secret| has(&sandbox.read(&format!("a.{kind}.dcm")), secret)));
        let mut outputs = vec![messages.into_bytes(), sandbox.run("encode dicom/ct --threshold 0 --to json")];
        for command in ["encode --to json", "encode", "decode --to nii", "info", "stats --intensity dicom/ct"]
        {
            outputs.push(sandbox.run(&format!("{command} a.{kind}.dcm --like dicom/ct")));
        }
        assert!(outputs.iter().all(|output| secrets.iter().all(|secret| !has(output, secret))));
    }
}

#[test]
fn each_file_is_a_new_instance() {
    let sandbox = Sandbox::new();
    let line = "decode dicom/truth.nii.gz --series dicom/ct --to rtstruct";
    assert_ne!(sandbox.run(line), sandbox.run(line));
}

#[test]
fn simplified_contours_are_fewer_and_near() {
    let sandbox = Sandbox::new();
    let line = "decode dicom/truth.nii.gz --series dicom/ct --to rtstruct";
    assert!(sandbox.run(&format!("{line} --simplify 1")).len() < sandbox.run(line).len());
    let dice = sandbox.column(&format!("{line} --simplify 1 | compare dicom/truth.nii.gz -"), "dice");
    assert!((0.9..1.0).contains(&dice[0].as_f64().unwrap()));
}
