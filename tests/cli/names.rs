//! Names of labels: where they come from, where they go, and what they may not become.

use serde_json::json;

use crate::sandbox::{Sandbox, names_in};

const ORGANS: [&str; 6] = ["liver", "kidneys", "vertebrae", "aorta", "ribs", "tumour"];

/// A sandbox in which `named.vl` is a row of the labels 1, 2 and 3 with these names.
fn with_names(names: [&str; 3]) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.draw("row.pgm", "1203");
    sandbox.write("names.json", json!({"1": names[0], "2": names[1], "3": names[2]}).to_string());
    sandbox.run("encode row.pgm --names names.json -o named.vl");
    sandbox
}

#[test]
fn every_kind_of_table_gives_the_same_names() {
    let sandbox = Sandbox::new();
    sandbox.draw("row.pgm", "12");
    let sheet = "Atlas of 2020;;\r\n\r\nName;Label;Note\r\n\"left; upper\";1;x\r\nnœud;2;\r\n";
    let utf16: Vec<u8> =
        "\u{feff}".encode_utf16().chain(sheet.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let windows: Vec<u8> =
        sheet.chars().map(|letter| if letter == 'œ' { 0x9c } else { letter as u8 }).collect();
    let tables: [&[u8]; 7] = [
        sheet.as_bytes(),
        &utf16,
        &windows,
        "left; upper\nnœud\n".as_bytes(),
        r#"{"1": "left; upper", "2": "nœud"}"#.as_bytes(),
        r#"{"labels": {"background": 0, "left; upper": 1, "nœud": 2}, "numTraining": 3}"#.as_bytes(),
        "# ITK-SNAP\n0 0 0 0 0 0 0 \"Clear Label\"\n1 255 0 0 1 1 1 \"left; upper\"\n2 0 9 0 1 1 1 \"nœud\"\n".as_bytes(),
    ];
    for table in tables {
        sandbox.write("table", table);
        let names = sandbox.column("stats row.pgm --names table", "name");
        assert_eq!(names, json!(["left; upper", "nœud"]), "{}", String::from_utf8_lossy(table));
    }
    sandbox.write("lut.txt", "#No. Label Name: R G B A\n0 Unknown 0 0 0 0\n2 Left-Cortex 205 62 78 0\n");
    assert_eq!(sandbox.column("stats row.pgm --names lut.txt", "name"), json!([null, "Left-Cortex"]));
    assert!(sandbox.text("boundary row.pgm --names lut.txt --to svg").contains("#cd3e4e"));
}

#[test]
fn names_survive_every_format_that_has_room() {
    let sandbox = Sandbox::new();
    for format in ["vl", "json", "nii", "nii.gz", "nrrd"] {
        let pipeline = format!("union organs.nii.gz --names organs.tsv --to {format} | stats");
        assert_eq!(sandbox.column(&pipeline, "name"), json!(ORGANS), "{format}");
    }
    sandbox.warns("decode organs.nii.gz --names organs.tsv -o a.npy", &["a.npy", "names"]);
}

#[test]
fn a_name_stays_text_wherever_it_is_written() {
    let names = ["=1+1 <b>&\"x\"", "a\nSegment0_Name:=b ]]>", "../up"];
    let sandbox = with_names(names);
    for route in ["decode --to nii", "decode --to nrrd", "boundary --to coco", "boundary --to geojson"] {
        assert_eq!(
            sandbox.column(&format!("encode named.vl | {route} | stats"), "name"),
            json!(names),
            "{route}"
        );
    }
    assert!(sandbox.text("stats named.vl --to csv").contains("\"'=1+1"));
    assert!(!sandbox.text("boundary named.vl --to svg").contains("<b>"));
    sandbox.run("decode named.vl -o out/{label-name}.pgm");
    assert_eq!(names_in(&sandbox.path("out")).len(), 3);
    assert!(!sandbox.path("up.pgm").exists());
}

#[test]
fn names_follow_their_cells() {
    let sandbox = with_names(["a", "b", "c"]);
    let names = |command: &str| sandbox.column(&format!("{command} | stats"), "name");
    assert_eq!(names("relabel named.vl --map a=b,b=1"), json!(["b", "a", "c"]));
    assert_eq!(names("relabel named.vl --map 1=c"), json!(["b", "c"]));
    assert_eq!(names("relabel named.vl --map 2=7,3=7"), json!(["a", "b"]));
    assert_eq!(names("dilate named.vl --radius 1 --without b"), json!(["a", "c"]));
    assert_eq!(names("components named.vl"), json!([null, null, null]));
    sandbox.refuses("stats organs.nii.gz --names organs.tsv --label livre", &["livre", "liver"]);
}

#[test]
fn inputs_that_disagree_warn_or_are_renumbered() {
    let sandbox = with_names(["a", "b", "c"]);
    sandbox.write("other.txt", "d\na\n");
    sandbox.draw("other.pgm", "0010");
    sandbox.warns("union named.vl other.pgm --names other.txt@2 -o u.vl", &["--by-name"]);
    let by_name = "union named.vl other.pgm --names other.txt@2 --by-name";
    assert_eq!(sandbox.drawing(by_name), "1243");
    assert_eq!(sandbox.column(&format!("{by_name} | stats"), "name"), json!(["a", "b", "c", "d"]));
}

#[test]
fn organs_split_by_name_and_merge_back() {
    let sandbox = Sandbox::new();
    sandbox.run("decode organs.nii.gz --names organs.tsv -o parts/{label-name}.nii.gz");
    let files =
        names_in(&sandbox.path("parts")).iter().map(|name| format!("parts/{name} ")).collect::<String>();
    sandbox.assert_same(&format!("union --enumerate {files} --names organs.tsv"), "encode organs.nii.gz");
    let mut sorted = ORGANS;
    sorted.sort_unstable();
    assert_eq!(sandbox.column(&format!("union --enumerate {files} | stats"), "name"), json!(sorted));
}

#[test]
fn names_that_share_a_file_are_refused_before_any_is_written() {
    with_names(["a/b", "c", "a\\b"]).refuses("decode named.vl -o out/{label-name}.png", &["a_b"]);
}

#[test]
fn tables_that_would_be_misread_are_refused() {
    let sandbox = Sandbox::new();
    // "Liver" in Russian, in Windows-1251.
    sandbox.write("cyrillic.csv", b"label,name\n1,\xef\xe5\xf7\xe5\xed\xfc\n");
    sandbox.refuses("stats pear.pgm --names cyrillic.csv", &["cyrillic.csv", "line 2", "UTF-8"]);
    sandbox.write("header.csv", "label,name\n");
    sandbox.refuses("stats pear.pgm --names header.csv", &["header.csv", "no names"]);
    for image in ["organs.nii.gz", "nuclei.png"] {
        sandbox.refuses(&format!("stats pear.pgm --names {image}"), &[image, "no text"]);
    }
}

#[test]
fn a_table_takes_a_name_of_any_length() {
    let long = "x".repeat(70_000);
    assert!(with_names([&long, "b", "c"]).text("stats named.vl --to table").contains(&long));
}

#[test]
fn the_classes_of_yolo_count_from_0_in_every_list() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", "0 0.25 0.5 0.5 1\n2 0.75 0.5 0.5 1\n");
    let names = |file: &str| sandbox.column(&format!("stats a.txt --shape 4,2 --names {file}"), "name");
    assert_eq!(names("annotations/data.yaml"), json!(["cat", "guinea pig"]));
    for (file, text) in [
        ("list.yml", "nc: 3\r\nnames: ['background', \"b\",\r\n  no]\r\n"),
        ("piped", "names:\n- background\n- b\n- no\n"),
        ("object.json", r#"{"0": "background", "1": "b", "2": "no"}"#),
        ("classes.txt", "background\nb\nno\n"),
    ] {
        sandbox.write(file, text);
        assert_eq!(names(file), json!(["background", "no"]), "{file}");
    }
    sandbox.write("other.yaml", "train: a\nmodel:\n  names: [a]\n");
    sandbox.refuses("stats pear.pgm --names other.yaml", &["other.yaml", "names"]);
}

#[test]
fn a_list_that_starts_with_background_counts_from_0() {
    let sandbox = Sandbox::new();
    sandbox.write("row.pgm", "P2 3 1 255 1 2 255");
    sandbox.write("labels.txt", "__ignore__\n_background_\nplane\nbicycle\n");
    let names = sandbox.column("stats row.pgm --names labels.txt", "name");
    assert_eq!(names, json!(["plane", "bicycle", "__ignore__"]));
}

#[test]
fn a_long_list_may_overlap_and_come_in_any_order() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "123456789");
    // Windows takes a command line of at most 32,767 letters.
    let beyond: Vec<String> = (20..6000).rev().map(|label| label.to_string()).collect();
    assert_eq!(
        sandbox.drawing(&format!("decode a.pgm --label 9,3,2-5,{},4-4,1-2", beyond.join(","))),
        "123450009"
    );
}
