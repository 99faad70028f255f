use serde_json::json;

use crate::convert::nifti_header;
use crate::sandbox::Sandbox;

#[test]
fn stats_are_in_world_units() {
    let report = Sandbox::new().json("stats organs.nii.gz --region 54:56,22:24,16:18");
    let expected = json!({
        "label": 6, "cells": 8, "volume": 640.0, "surface": 448.0, "min": [54, 22, 16], "max": [56, 24, 18],
        "centroid": [54.5, 22.5, 16.5], "world_centroid": [-76.0, -12.0, -67.5], "compactness": 1.0, "name": null, "ml": 0.64,
    });
    assert_eq!((&report["unit"], &report["labels"][0]), (&json!("mm"), &expected));
}

#[test]
#[cfg_attr(windows, ignore = "no file's name has a quotation mark there")]
fn stats_of_many_files_go_on_past_a_bad_one_and_names_stay_text() {
    let sandbox = Sandbox::new();
    sandbox.draw("=a,\"b\".pgm", "11");
    let outcome = sandbox.command("stats =a,\"b\".pgm missing.png organs.nii.gz --to csv").assert().code(2);
    let table = str::from_utf8(&outcome.get_output().stdout).unwrap();
    assert!(table.starts_with("file,unit,label,cells,volume,surface,min_x,min_y,min_z,max_x"));
    assert!(
        table.lines().nth(1).unwrap().starts_with(r#""'=a,""b"".pgm",cell,1,2,2.0,6.0,0,0,,2,1,,"#),
        "{table}"
    );
    assert_eq!(table.lines().count(), 8);
}

#[test]
fn compare_checks() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "1110");
    sandbox.draw("b.pgm", "0012");
    let report = sandbox.json("compare a.pgm b.pgm");
    assert_eq!(
        report["labels"][0],
        json!({"label": 1, "a": 3, "b": 1, "both": 1, "dice": 0.5, "iou": 1.0 / 3.0, "name": null})
    );
    for (other, status) in [("a.pgm", 0), ("b.pgm", 1), ("none.pgm", 2)] {
        sandbox.command(&format!("compare --check a.pgm {other}")).assert().code(status);
    }
}

#[test]
fn a_radius_in_millimetres_follows_the_spacing() {
    let sandbox = Sandbox::new();
    let cells = |radius| {
        sandbox.json(&format!("dilate organs.nii.gz --region 55:56,23:24,17:18 --radius {radius} | info"))["cells"].clone()
    };
    assert_eq!([cells("4mm"), cells("5000um"), cells("5mm --element box"), cells("1,0,2")], [5, 7, 27, 15]);
    sandbox.refuses("dilate nuclei.png --radius 2mm", &["nuclei.png", "no spacing"]);
    sandbox.refuses("erode nuclei.png --radius -1", &["-1"]);
}

#[test]
fn cleaning_commands_on_a_picture() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "1110200/1010000/1110200");
    for (command, expected) in [
        ("fill", "1110200/1110000/1110200"),
        ("close", "1110200/1110200/1110200"),
        ("dilate", "1111220/1111220/1111220"),
        ("open --radius 0,1", "1010000/1010000/1010000"),
        ("relabel --map 1=4", "4440200/4040000/4440200"),
        ("crop --label 2", "2/0/2"),
    ] {
        assert_eq!(sandbox.drawing(&format!("{command} a.pgm")), expected, "{command}");
    }
    sandbox.draw("key.pgm", "1111000/1111111/1111000");
    assert_eq!(sandbox.drawing("skeleton key.pgm"), "0000000/0220111/0000000");
}

#[test]
fn a_crop_keeps_its_place_in_both_forms() {
    let sandbox = Sandbox::new();
    sandbox.run("crop organs.nii.gz --label 6 --margin 2 -o small.nii");
    let header = nifti_header(&sandbox.read("small.nii"));
    assert_eq!(
        [header.srow_x[3], header.quatern_x, header.quatern_c, header.pixdim[0]],
        [-54.0, -54.0, 1.0, -1.0]
    );
    assert_eq!(sandbox.json("compare organs.nii.gz small.nii --label 6")["equal"], true);
}

#[test]
fn tables_read_as_spreadsheets_save_them() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "129");
    let utf16: Vec<u8> = "\u{feff}1\t5\r\n9\t6".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let tables: [&[u8]; 8] = [
        b"#010101,5\n9,#060606",
        b"old,new,note\n1,5,liver; left lobe\n9,6,\n",
        b"1 5\n9 6",
        b"\xef\xbb\xbfsep=;\r\nTable 1;\r\nbefore;after\r\n\"1\";5,0\r\n;\r\n9;6\r\n",
        b"name,new,old\n\"Leber, gro\xdf\",5,1\nkidney,6.0,9\n",
        b"# a comment\r1,5,\r9,6e0,\r",
        b",1,5\n,9,6\n",
        &utf16,
    ];
    for table in tables {
        sandbox.write("map.csv", table);
        assert_eq!(sandbox.drawing("relabel a.pgm --map-file map.csv"), "526", "{}", table.escape_ascii());
    }
    for (table, words) in [
        ("one,5\n", "line 1"),
        ("1,5\n#N/A,6\n", "line 2"),
        ("1;5\n\n2;1.000\n", "line 3"),
        ("1,5\n3,4\n2;6\n", "line 3"),
        ("1,5\n2,3,4\n", "line 2"),
        ("1,5\n1,6\n", "both 5 and 6"),
    ] {
        sandbox.write("map.csv", table);
        sandbox.refuses("relabel a.pgm --map-file map.csv", &[words]);
    }
}

#[test]
fn probe_takes_cells_or_a_table() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.text("probe organs.nii.gz -1,0,0 55,23,17 -3,-3,-3 --binary"), "0\n1\n0\n");
    sandbox.write("points.csv", "z;y;x\n17;23;55\n");
    assert_eq!(sandbox.text("encode organs.nii.gz | probe --points points.csv"), "6\n");
    sandbox.refuses("probe organs.nii.gz 1,2", &["organs.nii.gz", "[1, 2]", "3-D"]);
}

#[test]
fn eroding_across_a_single_slice_gets_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.run("decode pear.pgm --volume -o thin.nii");
    sandbox.warns("open thin.nii", &["thin.nii", "z axis", "--each"]);
    assert_eq!(
        sandbox.warnings("erode thin.nii --radius 1,1,0") + &sandbox.warnings("erode thin.nii --each z"),
        ""
    );
}
