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
    sandbox.refuses(
        "resample pear.pgm --spacing 0.0001 --method linear --max-vertices 10000",
        &["--max-vertices"],
    );
    sandbox.warns("stitch b.pgm --binary", &["b.pgm", "components"]);
}

#[test]
fn time_is_no_direction_without_a_word() {
    let sandbox = Sandbox::new();
    let boxes = [0, 1].map(|z| json!({"min": [0, 0, z, 0], "max": [2, 2, z + 1, 2], "label": z + 1}));
    let frame = json!({"matrix": [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]]});
    sandbox.write("a.json", json!({"shape": [2, 2, 2, 2], "frame": frame, "boxes": boxes}).to_string());
    for line in ["split", "select --min-size 1mm3", "sieve --min-size 1mm3", "components --where cells>1"] {
        sandbox.warns(&format!("{line} a.json"), &["--each time"]);
        assert_eq!(sandbox.warnings(&format!("{line} a.json --each time")), "");
    }
    assert_eq!(sandbox.column("stitch a.json --each time | stats", "cells"), json!([8, 8]));
    sandbox.warns("stitch organs.nii.gz --each z", &["along z"]);
    sandbox.warns("select organs.nii.gz --off-border --region 0:60,0:30,0:30", &["crop"]);
}

#[test]
fn cells_with_no_data_are_no_class() {
    let sandbox = Sandbox::new();
    let boxes = [(0, 4, 9), (4, 5, 1), (5, 7, 2), (7, 8, 9)]
        .map(|(from, to, label)| json!({"min": [from, 0], "max": [to, 1], "label": label}));
    sandbox.write("a.json", json!({"shape": [8, 1], "frame": {"nodata": 9}, "boxes": boxes}).to_string());
    assert_eq!(sandbox.drawing("sieve a.json --min-size 2"), "99992229");
    sandbox.draw("wide.pgm", "0000000000");
    assert_eq!(sandbox.drawing("resample a.json --onto wide.pgm"), "9999122999");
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
