//! Segments where names, layers, folders and templates meet.

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, names_in};

const STRUCTURES: &str = "dicom/organs-rt.dcm --like dicom/ct";

/// Writes a row of labels with a plain list of names.
fn named(sandbox: &Sandbox, file: &str, row: &str, names: &str) {
    sandbox.draw("row.pgm", row);
    sandbox.write("list.txt", names.replace(' ', "\n"));
    std::fs::create_dir_all(sandbox.path(file).parent().unwrap()).unwrap();
    sandbox.run(&format!("encode row.pgm --names list.txt -o {file}"));
}

/// Writes two segments of the value 1, each on a layer of its own.
fn layered(sandbox: &Sandbox, file: &str, [first, second]: [(&str, [u8; 4]); 2]) {
    let samples: Vec<String> = (0..4).map(|x| format!("{} {}", first.1[x], second.1[x])).collect();
    let head =
        "NRRD0004\ntype: uint8\ndimension: 3\nsizes: 2 4 1\nkinds: list domain domain\nencoding: ascii";
    sandbox.write(
        file,
        format!("{head}\nSegment0_Name:={}\nSegment1_Name:={}\n\n{}\n", first.0, second.0, samples.join(" ")),
    );
}

const LIVER: (&str, [u8; 4]) = ("liver", [1, 1, 1, 0]);
const TUMOUR: (&str, [u8; 4]) = ("tumour", [0, 0, 1, 1]);

#[test]
fn layers_in_another_order_are_scored_by_name_and_not_combined() {
    let sandbox = Sandbox::new();
    layered(&sandbox, "a.nrrd", [LIVER, TUMOUR]);
    layered(&sandbox, "b.nrrd", [TUMOUR, LIVER]);
    assert_eq!(sandbox.column("compare a.nrrd b.nrrd", "dice"), json!([1.0, 1.0]));
    assert_eq!(sandbox.column("compare a.nrrd b.nrrd", "section"), json!([[0], [1]]));
    sandbox.refuses("union a.nrrd b.nrrd", &["a.nrrd and b.nrrd", "--overlap"]);
    sandbox.draw("flat.pgm", "1122");
    sandbox.warns("compare a.nrrd flat.pgm", &["a.nrrd", "by number", "--names"]);
    assert_eq!(sandbox.column("compare a.nrrd flat.pgm", "both"), json!([2, 2]));
    sandbox.warns("dilate a.nrrd", &["a.nrrd", "--overlap"]);
}

#[test]
fn each_segment_gets_a_mask_or_its_number() {
    let sandbox = Sandbox::new();
    layered(&sandbox, "a.nrrd", [LIVER, TUMOUR]);
    sandbox.run("decode a.nrrd --label tumour -o numbers/{label}.pgm");
    assert_eq!(names_in(&sandbox.path("numbers")), ["2.pgm"]);
    assert_eq!(sandbox.drawing("decode numbers/2.pgm"), "0022");
    sandbox.run(&format!("decode {STRUCTURES} --binary -o masks/{{label-name}}.nii.gz"));
    assert_eq!(sandbox.column("stats masks/tumour.nii.gz", "label"), json!([1]));
    sandbox.run(&format!("encode {STRUCTURES} --label tumour -o tumour.vl"));
    sandbox.warns("compare tumour.vl masks/tumour.nii.gz", &["no label in common", "--binary"]);
    sandbox.run("compare tumour.vl masks/tumour.nii.gz --binary --check");
}

#[test]
fn no_output_replaces_another_or_an_input() {
    let sandbox = Sandbox::new();
    sandbox.write("case1.pgm", "P2 1 1 255 11");
    sandbox.draw("case11.pgm", "1");
    let failure = |line: &str| {
        String::from_utf8(sandbox.command(line).assert().code(2).get_output().stderr.clone()).unwrap()
    };
    assert!(
        failure("decode case1.pgm case11.pgm -o out/{name}{label}.pgm")
            .contains("case111.pgm is also that of")
    );
    sandbox.draw("case1.pgm", "11");
    assert!(
        failure("decode case1.pgm case11.pgm -o {name}{label}.pgm").contains("replace the input case11.pgm")
    );
    assert_eq!(sandbox.drawing("decode case11.pgm"), "1");
}

#[test]
fn segments_with_no_cell() {
    let sandbox = Sandbox::new();
    named(&sandbox, "a.vl", "101", "liver spleen");
    assert_eq!(
        sandbox.json("info a.vl")["names"],
        json!([{"label": 1, "name": "liver"}, {"label": 2, "name": "spleen"}])
    );
    assert_eq!(sandbox.column("stats a.vl --empty --morphometry", "cells"), json!([2, 0]));
    assert_eq!(sandbox.column("compare a.vl a.vl --empty --distances", "hd"), json!([0.0, 0.0]));
    assert_eq!(sandbox.column("compare a.vl a.vl --empty --ignore spleen", "name"), json!(["liver"]));
    sandbox.run("decode a.vl --empty -o parts/{label-name}.pgm");
    assert_eq!(sandbox.drawing("decode parts/spleen.pgm"), "000");
    sandbox.warns("decode a.vl --empty -o a.pgm", &["--empty has no effect"]);
}

#[test]
fn a_summary_pools_by_name() {
    let sandbox = Sandbox::new();
    named(&sandbox, "a/one.vl", "1122", "liver cord");
    named(&sandbox, "b/one.vl", "1120", "liver cord");
    named(&sandbox, "a/two.vl", "2211", "cord liver");
    named(&sandbox, "b/two.vl", "1100", "Liver");
    sandbox.run("compare a b --by-name --summary means.json");
    let means: Value = serde_json::from_slice(&sandbox.read("means.json")).unwrap();
    let dice_of = |name: &str| {
        means["labels"].as_array().unwrap().iter().find(|row| row["name"] == name).unwrap()["dice"].clone()
    };
    assert_eq!([dice_of("liver"), dice_of("cord")], [1.0, 1.0 / 3.0]);
    sandbox.warns("compare a a", &["label 1", "liver", "cord", "--by-name"]);
}

#[test]
fn a_name_that_only_some_files_have() {
    let sandbox = Sandbox::new();
    named(&sandbox, "a/one.vl", "12", "liver cord");
    named(&sandbox, "a/two.vl", "10", "liver");
    sandbox.run("relabel a/one.vl a/two.vl --map cord=7 -o out/{name}.vl");
    assert_eq!([sandbox.drawing("decode out/one.vl"), sandbox.drawing("decode out/two.vl")], ["17", "10"]);
    sandbox.run("compare a a --union all=liver,cord --distances --tolerance cord=2 --check");
    sandbox.refuses("compare a/one.vl a/two.vl --label spleen", &["spleen", "nearest"]);
}

#[test]
fn a_stack_minds_names() {
    let sandbox = Sandbox::new();
    named(&sandbox, "a.vl", "12", "liver cord");
    named(&sandbox, "b.vl", "12", "cord liver");
    sandbox.warns("encode --stack a.vl b.vl", &["b.vl", "--by-name"]);
    assert_eq!(sandbox.drawing("encode --stack a.vl b.vl --by-name | decode --slice z=1"), "21");
}

#[test]
fn a_table_that_has_the_names_gives_the_numbers() {
    let sandbox = Sandbox::new();
    named(&sandbox, "a.vl", "123", "cord liver lens");
    sandbox.write("table.json", r#"{"labels": {"background": 0, "Liver": 1, "cord": 3}}"#);
    assert_eq!(sandbox.drawing("decode a.vl --names table.json"), "314");
    sandbox.warns("info a.vl --names table.json", &["lens", "--names"]);
}

#[test]
fn nnunets_regions_and_ignored_label() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "01233");
    sandbox.draw("b.pgm", "12111");
    sandbox
        .write("dataset.json", r#"{"labels": {"background": 0, "whole": [1, 2], "core": 2, "ignore": 3}}"#);
    let whole = &sandbox.json("compare a.pgm b.pgm --names dataset.json")["unions"][0];
    assert_eq!([&whole["name"], &whole["a"], &whole["b"]], [&json!("whole"), &json!(2), &json!(3)]);
    assert_eq!(sandbox.column("compare a.pgm b.pgm --binary --ignore 0", "dice"), json!([1.0]));
}

#[test]
fn names_that_a_format_cannot_tell_apart_get_a_warning() {
    let sandbox = Sandbox::new();
    for format in ["mgz", "zarr"] {
        sandbox
            .warns(&format!("encode foreign/overlapping.seg.nrrd -o a.{format}"), &["names of the labels"]);
    }
}

#[test]
fn a_data_file_is_no_case() {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("a")).unwrap();
    sandbox.write(
        "a/one.mhd",
        "ObjectType = Image\nNDims = 2\nDimSize = 2 1\nElementType = MET_UCHAR\nElementDataFile = one.raw\n",
    );
    sandbox.write("a/one.raw", [1, 2]);
    assert_eq!(sandbox.json("compare a a")["case"], "one");
}

#[test]
fn segments_merge_by_name_across_layers() {
    let sandbox = Sandbox::new();
    layered(&sandbox, "a.nrrd", [LIVER, TUMOUR]);
    layered(&sandbox, "b.nrrd", [TUMOUR, LIVER]);
    for input in ["a.nrrd", "b.nrrd"] {
        let merged = format!("relabel {input} --map tumour=liver | stats --overlap last");
        assert_eq!(sandbox.column(&merged, "name"), json!(["liver"]));
        assert_eq!(sandbox.column(&merged, "cells"), json!([4]));
    }
    assert_eq!(sandbox.column("relabel a.nrrd --map 1=5 | stats", "name"), json!(["liver", "tumour"]));
    sandbox.warns("stats a.nrrd --binary", &["a.nrrd", "a mask for each layer", "--overlap"]);
}

#[test]
fn a_case_with_no_layers_has_an_empty_section_in_csv() {
    let sandbox = Sandbox::new();
    named(&sandbox, "cases/a.vl", "1122", "liver tumour");
    layered(&sandbox, "cases/b.nrrd", [LIVER, TUMOUR]);
    let table = sandbox.text("match cases cases --to csv");
    let starts: Vec<Vec<&str>> = table.lines().map(|line| line.split(',').take(3).collect()).collect();
    assert_eq!(starts, [["case", "section", "a"], ["a", "", "2"], ["b", "0", "2"]]);
}

#[test]
fn a_segment_is_not_taken_for_a_label_that_only_a_region_has() {
    let sandbox = Sandbox::new();
    named(&sandbox, "a.vl", "1200", "heart border");
    sandbox.draw("b.pgm", "1223");
    sandbox.write("dataset.json", r#"{"labels": {"heart": 1, "breast": [2, 3], "tumour": 3}}"#);
    let aimed = "compare a.vl b.pgm --by-name --names dataset.json@2";
    assert_eq!(sandbox.column(&format!("{aimed} --label border"), "b"), json!([0]));
    sandbox.warns(aimed, &["regions are not scored", "@2"]);
    named(&sandbox, "a.vl", "3200", "lung border heart");
    assert_eq!(sandbox.json("compare a.vl b.pgm --names dataset.json")["unions"][0]["a"], 0);
}

#[test]
fn a_list_with_no_shape_keeps_its_names() {
    let sandbox = Sandbox::new();
    named(&sandbox, "a.vl", "1200", "metal poly");
    let frame = r#""frame": {"labels": [{"label": 1, "name": "poly"}]}"#;
    let lists = [
        r#""boxes": [{"min": [2, 0], "max": [4, 1]}]"#,
        r#""vertices": [[2, 0, 1], [4, 0, -1], [2, 1, -1], [4, 1, 1]]"#,
        r#""extreme": [[2, 0], [4, 0], [2, 1], [4, 1]]"#,
    ];
    for list in lists {
        sandbox.write("b.json", format!("{{{frame}, {list}}}"));
        assert_eq!(sandbox.drawing("union a.vl b.json --by-name"), "1222", "{list}");
    }
    let placed = r#""frame": {"matrix": [[5, 0, 0, 0], [0, 5, 0, 0], [0, 0, 1, 0]]}"#;
    sandbox.write("b.json", format!("{{{placed}, {}}}", lists[0]));
    sandbox.warns("stats b.json", &["b.json", "no \"shape\"", "matrix"]);
}

#[test]
fn a_label_that_is_one_segment_by_number_and_others_by_value_gets_a_warning() {
    let sandbox = Sandbox::new();
    layered(&sandbox, "a.nrrd", [LIVER, TUMOUR]);
    let words = ["a.nrrd", r#""tumour" has the value 1 and the number 2"#, "--overlap"];
    for line in ["stats a.nrrd --label 1", "encode a.nrrd --without 2", "relabel a.nrrd --map 2=5"] {
        sandbox.warns(line, &words);
    }
    let clear = [
        "stats a.nrrd --label tumour",
        "stats a.nrrd --label 1-2",
        "stats a.nrrd --label 2 --overlap last",
        "relabel a.nrrd --map tumour=5",
        "relabel a.nrrd --map 2=5 --overlap last",
        "compare a.nrrd a.nrrd --label 2",
    ];
    clear.into_iter().for_each(|line| assert_eq!(sandbox.warnings(line), "", "{line}"));
}

#[test]
fn a_segment_on_two_layers_gets_a_warning_where_its_parts_are_measured() {
    let sandbox = Sandbox::new();
    layered(&sandbox, "a.nrrd", [LIVER, TUMOUR]);
    sandbox.run("relabel a.nrrd --map tumour=liver -o merged.vl");
    for command in ["stats", "select --min-size 1", "components"] {
        sandbox.warns(
            &format!("{command} merged.vl"),
            &["merged.vl", "several layers", "\"liver\"", "--overlap"],
        );
        assert_eq!(sandbox.warnings(&format!("{command} merged.vl --overlap last")), "");
        assert_eq!(sandbox.warnings(&format!("{command} a.nrrd")), "");
    }
}
