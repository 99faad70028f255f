//! `compare --distances`, folders, `match`, `contacts`, further measures, and `resample`.

use serde_json::{Value, json};

use crate::sandbox::Sandbox;

fn with_pictures(pictures: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    for folder in ["truth", "guess"] {
        std::fs::create_dir(sandbox.path(folder)).unwrap();
    }
    pictures.iter().for_each(|(name, rows)| sandbox.draw(name, rows));
    sandbox
}

#[test]
fn distances_are_in_the_unit_of_the_world() {
    let sandbox = Sandbox::new();
    sandbox.run("transform organs.nii.gz --label 6 --translate 0,0,1 -o moved.nii.gz");
    let step = sandbox.json("info organs.nii.gz")["spacing"][2].clone();
    let compare = "compare organs.nii.gz moved.nii.gz --names organs.tsv --distances";
    let report = sandbox.json(&format!("{compare} --tolerance 0,tumour={step}"));
    assert_eq!([&report["convention"], &report["unit"]], ["deepmind", "mm"]);
    let [liver, tumour] = [0, 5].map(|row| &report["labels"][row]);
    assert_eq!(
        json!([tumour["hd"], tumour["nsd"], liver["hd"], liver["nsd"]]),
        json!([step, 1.0, null, 0.0])
    );
    assert_eq!(sandbox.json(&format!("{compare} --penalty 374"))["labels"][0]["hd95"], 374.0);
    sandbox.refuses("compare organs.nii.gz moved.nii.gz --penalty 1", &["--distances"]);
    sandbox
        .refuses("compare foreign/itk-4d.nrrd foreign/itk-4d.nrrd --distances", &["itk-4d.nrrd", "--each"]);
    sandbox.run("compare foreign/itk-4d.nrrd foreign/itk-4d.nrrd --distances --each t");
}

#[test]
fn unions_and_ignored_cells() {
    let sandbox = with_pictures(&[("a.pgm", "112233"), ("b.pgm", "122211")]);
    let report = sandbox.json("compare a.pgm b.pgm --union inner=1,2 --union none=9 --ignore 3");
    assert_eq!(
        report["unions"][0],
        json!({"label": null, "a": 4, "b": 4, "both": 4, "dice": 1.0, "iou": 1.0, "name": "inner"})
    );
    assert_eq!(report["unions"][1]["dice"], Value::Null);
    assert_eq!(sandbox.column("compare a.pgm b.pgm --ignore 3", "b"), json!([1, 3]));
}

#[test]
fn folders_are_paired_by_name_and_summed_up() {
    let sandbox = with_pictures(&[
        ("truth/one.pgm", "1122"),
        ("guess/one.pgm", "1022"),
        ("truth/two.pgm", "1100"),
        ("guess/extra.pgm", "1111"),
    ]);
    sandbox.warns(
        "compare truth guess --distances --summary means.json",
        &["two.pgm", "extra.pgm", "--penalty"],
    );
    let means: Value = serde_json::from_slice(&sandbox.read("means.json")).unwrap();
    let first = &means["labels"][0];
    assert_eq!(json!([first["cases"], first["missed"], first["iou"], first["hd"]]), json!([2, 1, 0.25, 1.0]));
    let table = sandbox.text("compare truth guess --to csv");
    assert!(table.lines().map(|line| &line[..5]).eq(["case,", "one,1", "one,2", "two,1"]));
    sandbox.refuses("compare truth guess/one.pgm", &["two folders"]);
}

#[test]
fn a_double_extension_does_not_keep_a_case_from_its_partner() {
    let sandbox = with_pictures(&[("truth/one.pgm", "1122")]);
    sandbox.run("convert truth/one.pgm -o slicer/{name}.seg.nrrd");
    sandbox.run("convert truth/one.pgm -o fiji/{name}.ome.tif");
    sandbox.run("convert slicer/one.seg.nrrd -o again/{name}.seg.nrrd");
    let cases = [
        ("truth slicer", "one"),
        ("slicer truth", "one.seg"),
        ("fiji slicer", "one.ome"),
        ("slicer again", "one.seg"),
    ];
    for (folders, case) in cases {
        let scores = sandbox.json(&format!("compare {folders}"));
        assert_eq!(json!([scores["case"], scores["labels"][0]["dice"]]), json!([case, 1.0]));
    }
}

#[test]
fn a_bad_case_does_not_stop_a_folder() {
    let sandbox = with_pictures(&[
        ("truth/a.pgm", "11"),
        ("guess/a.pgm", "111"),
        ("truth/b.pgm", "10"),
        ("guess/b.pgm", "10"),
    ]);
    for command in ["compare", "match"] {
        let outcome = sandbox.command(&format!("{command} truth guess")).assert().code(2);
        let output = outcome.get_output();
        assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap()["case"], "b");
        assert!(
            ["a.pgm", "resample"].iter().all(|word| String::from_utf8_lossy(&output.stderr).contains(word))
        );
    }
}

#[test]
fn instances_and_their_table() {
    let sandbox = with_pictures(&[("a.pgm", "11110220"), ("b.pgm", "77700009"), ("none.pgm", "00000000")]);
    let report = sandbox.json("match a.pgm b.pgm --iou 0.5,0.8 --table pairs.csv");
    let expected = json!({"iou": 0.5, "tp": 1, "fp": 1, "fn": 1, "precision": 0.5, "recall": 0.5, "f1": 0.5, "ap": 1.0 / 3.0, "sq": 0.75, "pq": 0.375});
    assert_eq!(report["scores"][0], expected);
    assert_eq!(json!([report["scores"][1]["sq"], report["scores"][1]["pq"]]), json!([null, 0.0]));
    assert_eq!(sandbox.read("pairs.csv"), b"a,b,iou\n1,7,0.75\n2,,\n,9,\n");
    assert_eq!(sandbox.json("match none.pgm none.pgm")["rand_error"], Value::Null);
    sandbox.refuses("match a.pgm b.pgm --iou 0", &["--iou"]);
}

#[test]
fn contacts_of_a_picture() {
    let sandbox = with_pictures(&[("a.pgm", "112/132")]);
    assert_eq!(
        sandbox.text("contacts a.pgm --to csv"),
        "unit,a,b,faces,area\ncell,1,2,1,1.0\ncell,1,3,2,2.0\ncell,2,3,1,1.0\n"
    );
}

#[test]
fn intensities_of_labels_and_of_sections() {
    let sandbox = with_pictures(&[("a.pgm", "1102/1000"), ("image.pgm", "1397/5999")]);
    let expected = json!([
        {"mean": 3.0, "sd": 2.0, "min": 1.0, "max": 5.0, "sum": 9.0},
        {"mean": 7.0, "sd": null, "min": 7.0, "max": 7.0, "sum": 7.0},
    ]);
    assert_eq!(sandbox.column("stats a.pgm --intensity image.pgm", "intensity"), expected);
    let by_row = sandbox.column("stats a.pgm --intensity image.pgm --each y", "intensity");
    assert_eq!([0, 1, 2].map(|row| by_row[row]["sum"].clone()), [4.0, 7.0, 5.0]);
    sandbox.refuses("stats a.pgm --intensity pear.pgm", &["pear.pgm", "resample"]);
}

#[test]
fn an_image_may_be_flipped_or_larger_than_its_labels() {
    let sandbox = Sandbox::new();
    let sum = |labels: &str| {
        let report =
            sandbox.json(&format!("{labels} | stats --label 2 --intensity liver-probability.nii.gz"));
        report["labels"][0]["intensity"]["sum"].as_f64().unwrap()
    };
    assert!(sum("encode organs.nii.gz") > 0.0);
    for labels in ["transform organs.nii.gz --orient SPR", "crop organs.nii.gz --label 2"] {
        assert_eq!(sum(labels), sum("encode organs.nii.gz"));
    }
    sandbox.run("crop organs.nii.gz --label 6 -o small.nii.gz");
    sandbox.refuses("stats organs.nii.gz --intensity small.nii.gz", &["outside the image"]);
}

#[test]
fn resampling_undoes_a_crop_a_turn_and_a_finer_grid() {
    let sandbox = Sandbox::new();
    for change in ["crop", "transform --orient SPR", "transform --scale 3", "resample --spacing 1"] {
        let back = format!(
            "encode organs.nii.gz --names organs.tsv | {change} | resample --onto liver-probability.nii.gz"
        );
        sandbox.assert_same(&back, "encode organs.nii.gz");
        assert_eq!(sandbox.column(&format!("{back} | stats"), "name")[0], "liver");
    }
    sandbox.run("crop organs.nii.gz --label 6 | transform --scale 2 -o small.nii.gz");
    sandbox.warns("resample organs.nii.gz --onto small.nii.gz -o cut.vl", &["organs.nii.gz", "cut off"]);
    sandbox.refuses("resample organs.nii.gz --onto pear.pgm", &["where it lies"]);
    sandbox.refuses("resample organs.nii.gz --spacing 1,2", &["--spacing"]);
}

#[test]
fn a_slice_comes_out_of_a_volume_and_goes_back_in() {
    let sandbox = Sandbox::new();
    sandbox.run("encode organs.nii.gz --slice y=20 -o slice.vl");
    sandbox.assert_same("resample organs.nii.gz --onto slice.vl", "encode slice.vl");
    sandbox.assert_same("resample slice.vl --onto organs.nii.gz", "encode organs.nii.gz --region :,20:21,:");
}

#[test]
fn distances_are_those_of_the_tools_that_they_are_named_for() {
    let sandbox = Sandbox::new();
    let rows: Vec<serde_json::Value> =
        serde_json::from_slice(&sandbox.read("scores/distances.json")).unwrap();
    assert!(rows.len() >= 10);
    for row in rows {
        let options = row["options"].as_str().unwrap();
        let report =
            sandbox.json(&format!("compare dicom/truth.nii.gz scores/turned.nii.gz --distances {options}"));
        for score in ["hd", "hd95", "assd", "masd", "nsd"] {
            let [ours, theirs] = [&report["labels"][0], &row].map(|row| row[score].as_f64().unwrap());
            assert!((ours - theirs).abs() < 1e-9, "{options}: {score} is {ours}, not {theirs}");
        }
    }
}

#[test]
fn lesions_are_scored_for_labels_unions_and_folders() {
    let sandbox = Sandbox::new();
    for folder in ["a", "b"] {
        std::fs::create_dir(sandbox.path(folder)).unwrap();
    }
    sandbox.draw("a/one.pgm", "1100222000/0000000000");
    sandbox.draw("b/one.pgm", "1000000010/0000000001");
    sandbox.draw("a/two.pgm", "1");
    sandbox.draw("b/two.pgm", "1");
    let options = "--lesions --distances --penalty 10 --union all=1-2 --union none=3";
    let report = sandbox.json(&format!("compare a/one.pgm b/one.pgm {options} --lesion-min 2"));
    let all =
        json!({"tp": 0, "fp": 1, "fn": 1, "dice": 0.0, "hd95": 10.0, "fp_volume": 2.0, "fn_volume": 3.0});
    assert_eq!(report["unions"][0]["lesions"], all);
    assert_eq!(report["unions"][1]["lesions"]["dice"], 1.0);

    let table = sandbox.text(&format!("compare a b {options} --summary means.json --to csv"));
    assert!(table.contains(",nsd,convention,unit,lesions_tp,"), "{table}");
    let means: serde_json::Value = serde_json::from_slice(&sandbox.read("means.json")).unwrap();
    let pooled =
        json!({"tp": 2, "fp": 1, "fn": 0, "dice": (1.0 / 3.0 + 1.0) / 2.0, "hd95": (5.5 + 0.0) / 2.0});
    assert_eq!(means["labels"][0]["lesions"], pooled);
    sandbox.refuses("compare a b --lesion-gap 1", &["--lesions"]);
}

#[test]
fn a_slice_chooses_the_channel_of_an_image_whose_labels_have_none() {
    let sandbox = with_pictures(&[("a.pgm", "1122")]);
    let head =
        "NRRD0004\ntype: uint8\ndimension: 3\nsizes: 2 4 1\nkinds: vector domain domain\nencoding: ascii";
    sandbox.write("stains.nrrd", format!("{head}\n\n1 10 2 20 3 30 4 40\n"));
    let sums = |channel: usize| {
        let rows = sandbox
            .column(&format!("stats a.pgm --intensity stains.nrrd --slice channel={channel}"), "intensity");
        json!([rows[0]["sum"], rows[1]["sum"]])
    };
    assert_eq!([sums(0), sums(1)], [json!([3.0, 7.0]), json!([30.0, 70.0])]);
    sandbox.refuses("stats a.pgm --intensity stains.nrrd", &["stains.nrrd", "--slice channel=0"]);
    sandbox.refuses("stats a.pgm --intensity a.pgm --slice channel=0", &["no channel axis"]);
    assert_eq!(sandbox.warnings("render a.pgm --over stains.nrrd --slice channel=1 -o a.png"), "");
}
