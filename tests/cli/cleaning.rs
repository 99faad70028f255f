//! Selecting, sieving, smoothing, voting, growing, splitting and stitching.

use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn selection_keeps_numbers_and_names() {
    let sandbox = Sandbox::new();
    let select = |tests: &str| format!("select organs.nii.gz --names organs.tsv {tests}");
    assert_eq!(
        sandbox.json(&format!("{} | info", select("--min-size 700ml")))["names"],
        json!([{"label": 1, "name": "liver"}])
    );
    assert_eq!(
        sandbox.column(&format!("{} | stats", select("--where volume<=19200 --where label>5")), "label"),
        json!([6])
    );
    sandbox.warns(&select("--max-size 1"), &["organs.nii.gz", "nothing passes"]);
    sandbox.warns("components organs.nii.gz --where euler>99", &["nothing passes"]);
    sandbox.refuses(&select("--min-size 5mm2"), &["organs.nii.gz", "5mm2", "5mm3"]);
    sandbox.refuses(&select("--where diamter>3"), &["--where", "diameter"]);
    sandbox.refuses(&select("--where name>3"), &["no measure"]);
    sandbox.refuses("sieve pear.pgm --min-size 2mm2", &["pear.pgm", "no spacing"]);
    sandbox.run(&select("--each z --min-size 80mm2"));
}

#[test]
fn a_second_file_is_aligned_and_takes_only_its_own_options() {
    let sandbox = Sandbox::new();
    sandbox.run("crop organs.nii.gz | transform --orient IPR -o turned.nii");
    let touching = |options: &str| {
        sandbox.column(&format!("select organs.nii.gz --touching turned.nii {options} | stats"), "label")
    };
    assert_eq!(touching("--label 6@2"), json!([6]));
    assert_eq!(touching("--without 1 --label 2@2 --slice z=20"), json!([2]));
    assert_eq!(touching("--binary --label 6@2 --share 0.5"), json!([]));
    sandbox.refuses("select organs.nii.gz --touching pear.pgm", &["organs.nii.gz", "pear.pgm"]);
}

#[test]
fn each_command_does_its_part() {
    let sandbox = Sandbox::new();
    for (name, rows) in [("a", "22311/22011"), ("b", "20300/20000"), ("c", "11111/11011")] {
        sandbox.draw(&format!("{name}.pgm"), rows);
    }
    for (line, rows) in [
        ("sieve a.pgm --min-size 2", "22211/22211"),
        ("smooth c.pgm", "11111/11111"),
        ("vote a.pgm b.pgm c.pgm --tie 9", "29311/29011"),
        ("grow b.pgm c.pgm", "22333/22033"),
        ("grow b.pgm c.pgm --rounds 1 --each y", "22330/22000"),
        ("split a.pgm", "11233/11033"),
        ("stitch b.pgm", "10200/10000"),
        ("resample a.pgm --spacing 3,2 --method mode", "21"),
    ] {
        assert_eq!(sandbox.drawing(line), rows, "{line}");
    }
    sandbox.warns("stitch b.pgm --binary", &["b.pgm", "components"]);
}

#[test]
fn channels_stay_apart() {
    let sandbox = Sandbox::new();
    let boxes = [([0, 0, 0], [5, 2, 1], 1), ([0, 0, 1], [1, 2, 2], 2)]
        .map(|(min, max, label)| json!({"min": min, "max": max, "label": label}));
    sandbox.write(
        "a.json",
        json!({"shape": [5, 2, 2], "frame": {"axes": ["space", "space", "channel"]}, "boxes": boxes})
            .to_string(),
    );
    for (line, cells) in [
        ("select a.json --largest 1", json!([10, 2])),
        ("sieve a.json --min-size 3", json!([10])),
        ("smooth a.json", json!([10, 2])),
        ("vote a.json a.json --staple", json!([10, 2])),
        ("grow a.json a.json", json!([10, 2])),
        ("split a.json", json!([10, 2])),
        ("stitch a.json --iou 0.1", json!([10, 2])),
    ] {
        assert_eq!(sandbox.column(&format!("{line} | stats"), "cells"), cells, "{line}");
    }
}
