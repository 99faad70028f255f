use serde_json::json;

use crate::convert::nifti_header;
use crate::sandbox::Sandbox;

#[test]
fn a_new_grid_keeps_places_in_both_forms() {
    let sandbox = Sandbox::new();
    let centroid = |line: &str| {
        sandbox.json(&format!("{line} --label 6 --to nii | stats"))["labels"][0]["world_centroid"].clone()
    };
    for change in ["--orient LPI", "--orient sal", "--permute z,x,y", "--scale 2,1,4"] {
        assert_eq!(
            centroid(&format!("transform organs.nii.gz {change}")),
            centroid("encode organs.nii.gz"),
            "{change}"
        );
        let mut file = sandbox.run(&format!("transform organs.nii.gz {change} --to nii"));
        sandbox.write("sform.nii", &file);
        file[254] = 0;
        sandbox.write("qform.nii", file);
        assert_eq!(sandbox.warnings("compare --check sform.nii qform.nii"), "", "{change}");
    }
    assert_eq!(
        nifti_header(&sandbox.run("transform organs.nii.gz --orient RAS --to nii")).srow_x,
        [4.0, 0.0, 0.0, -142.0]
    );
}

#[test]
fn the_content_moves_within_its_frame() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "120/000/003");
    for (change, expected) in [
        ("--rotate 90", "001/002/300"),
        ("--rotate -270", "001/002/300"),
        ("--flip x", "021/000/300"),
        ("--translate -1,0 --clip", "200/000/030"),
    ] {
        assert_eq!(sandbox.drawing(&format!("transform a.pgm {change}")), expected);
    }
}

#[test]
fn a_ball_in_millimetres() {
    let report = Sandbox::new()
        .json("shape ball --like organs.nii.gz --world --center -78,-10,-65 --radius 4.5 --value 9 | stats");
    let ball = &report["labels"][0];
    assert_eq!(
        [&ball["label"], &ball["cells"], &ball["centroid"]],
        [&json!(9), &json!(5), &json!([55.0, 23.0, 17.0])]
    );
}

#[test]
fn each_radius_may_have_the_unit() {
    let sandbox = Sandbox::new();
    sandbox.assert_same("erode organs.nii.gz --radius 8mm,8mm,0", "erode organs.nii.gz --radius 8,8,0mm");
    sandbox.refuses("erode organs.nii.gz --radius 8um,8mm,0", &["8um"]);
}

#[test]
fn erosion_warns_of_an_axis_that_is_shorter_than_its_element() {
    let sandbox = Sandbox::new();
    sandbox.draw("bar.pgm", "11111/11111/11111");
    sandbox.warns("erode bar.pgm --radius 2", &["y axis is too short", "--each"]);
    assert_eq!(sandbox.warnings("erode bar.pgm --radius 1"), "");
}

#[test]
fn a_chain_is_sampled_in_the_other_inputs_frame() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "777/777");
    sandbox.write("slope.json", r#"{"hyperplanes": [[1, 1, "4/2"]], "cells": [[-1]]}"#);
    assert_eq!(sandbox.drawing("intersect a.pgm slope.json"), "770/700");
    assert_eq!(sandbox.drawing("poly complement slope.json | union - a.pgm"), "711/111");
    sandbox.refuses("info slope.json", &["slope.json", "unbounded", "--shape"]);
}

#[test]
fn chains_are_exact() {
    let sandbox = Sandbox::new();
    sandbox.write("below.json", r#"{"hyperplanes": [[1, 1, 0.3], [2, 2, 9]], "cells": [[-1, -2]]}"#);
    sandbox.write("above.json", r#"{"hyperplanes": [[-10, -10, -3]], "cells": [[-1]]}"#);
    sandbox.write("sliver.json", r#"{"hyperplanes": [[1, 1, 0.29999999999999999999999]], "cells": [[1]]}"#);
    assert_eq!(sandbox.json("poly intersect below.json above.json")["cells"], json!([]));
    assert_eq!(
        sandbox.text("poly intersect below.json sliver.json | poly locate - 0.1,0.2 -1/10,0.4 0.1,0.19"),
        "1\n1\n0\n"
    );
    assert_eq!(
        sandbox.json("poly faces below.json"),
        json!({"faces": [{"cell": 0, "hyperplane": [10, 10, 3], "outward": 1}]})
    );
    let found =
        |point| sandbox.json(&format!("poly search below.json --min {point} --max {point}"))["cells"].clone();
    assert_eq!([found("0,0"), found("0,0.3")], [json!([[-1]]), json!([])]);
}

#[test]
fn errors_name_the_value() {
    let sandbox = Sandbox::new();
    sandbox.write("zero.json", r#"{"hyperplanes": [[1, 0, 0], [0, 0, 1]], "cells": [[1]]}"#);
    sandbox.write("range.json", r#"{"hyperplanes": [[1, 0, 0]], "cells": [[-7]]}"#);
    for (line, words) in [
        ("transform nuclei.png --matrix 1,2,0,2,4,0", &["singular", "2.0, 4.0"][..]),
        ("transform nuclei.png --translate 1,2,3", &["[1, 2, 3]"]),
        ("transform nuclei.png --scale 100000000", &["9600000000"]),
        ("transform nuclei.png --orient RAS", &["no volume with an orientation"]),
        ("transform organs.nii.gz --orient RAP", &["RAP"]),
        ("shape ball --center 0,0 --radius -2", &["-2"]),
        ("shape ball --center 0,0 --radius 3e9", &["32 bits"]),
        ("shape cone --from 0,0 --to-point 1,1,1 --radius 1", &["[1.0, 1.0, 1.0]"]),
        ("poly faces zero.json", &["zero.json", "hyperplane 2", "zero"]),
        ("poly faces range.json", &["range.json", "-7"]),
        ("poly union pear.pgm organs.nii.gz", &["2-D", "3-D"]),
        ("poly complement nuclei.png --max-vertices 5000", &["--max-vertices"]),
    ] {
        sandbox.refuses(line, words);
    }
}
