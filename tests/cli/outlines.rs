use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn outlines_lead_back_to_the_picture() {
    let sandbox = Sandbox::new();
    for writer in ["boundary", "chaincode --directions 8", "chaincode --grid triangular", "mpp --to geojson"]
    {
        for picture in ["nuclei.png", "letters.png --invert"] {
            sandbox.assert_same(&format!("{writer} {picture}"), &format!("encode {picture}"));
        }
    }
}

#[test]
fn a_volume_of_one_slice_is_outlined_and_refilled() {
    let sandbox = Sandbox::new();
    sandbox.write("thin.json", r#"{"shape": [4, 3, 1], "boxes": [{"min": [1, 1, 0], "max": [3, 2, 1]}]}"#);
    assert_eq!(sandbox.json("chaincode thin.json")["curves"][0]["code"], "003221");
    sandbox.assert_same("boundary thin.json --to geojson | encode --like thin.json", "encode thin.json");
}

#[test]
#[cfg_attr(windows, ignore = "no file's name has a quotation mark there")]
fn coco_has_polygons_and_run_lengths() {
    let sandbox = Sandbox::new();
    sandbox.draw("a\"b.pgm", "1110/1012/1110");
    let dataset = sandbox.json("boundary a\"b.pgm --to coco");
    assert_eq!(dataset["images"], json!([{"id": 1, "file_name": "a\"b.pgm", "width": 4, "height": 3}]));
    assert_eq!(dataset["categories"][1]["id"], 2);
    assert_eq!(dataset["annotations"][0]["segmentation"], json!({"size": [3, 4], "counts": [0, 4, 1, 4, 3]}));
    assert_eq!(dataset["annotations"][1]["segmentation"], json!([[3, 1, 4, 1, 4, 2, 3, 2]]));
    assert_eq!(dataset["annotations"][1]["bbox"], json!([3, 1, 1, 1]));
}

#[test]
fn svg_has_the_pictures_size_and_colours() {
    let svg = Sandbox::new().text("boundary nuclei.png --to svg");
    assert!(svg.contains(r#"viewBox="0 0 96 64""#));
    assert_eq!((svg.matches("<path").count(), svg.matches("#e65a46").count()), (8, 3));
}

#[test]
fn world_coordinates_keep_the_winding() {
    let sandbox = Sandbox::new();
    let line = "boundary organs.nii.gz --slice z=17 --label 6 --region 55:56,23:24,: --space ras";
    let feature = &sandbox.json(line)["features"][0];
    assert_eq!(
        feature["geometry"]["coordinates"],
        json!([[[-76, -12], [-76, -8], [-80, -8], [-80, -12], [-76, -12]]])
    );
    assert_eq!(feature["properties"]["area"], 16);
    sandbox.run(&format!("{line} -o world.geojson"));
    sandbox.refuses("info world.geojson", &["world.geojson", "scanner's world"]);
}

#[test]
fn odd_rows_are_resampled_before_the_threshold() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "0905/0905");
    for input in ["chaincode a.pgm", "encode a.pgm | chaincode"] {
        assert_eq!(
            sandbox.drawing(&format!("{input} --grid triangular --resample --threshold 4 | decode")),
            "0101/1101"
        );
    }
}

#[test]
fn foreign_geojson_of_either_winding() {
    let sandbox = Sandbox::new();
    let triangle =
        json!({"type": "Polygon", "coordinates": [[[0, 0, 9], [0, 3.2, 9], [3.2, 0, 9], [0, 0, 9]]]});
    let features = json!([{"type": "Feature", "geometry": null}, {"type": "Feature", "properties": {"label": 4}, "geometry": triangle}]);
    sandbox.write("a.geojson", features.to_string());
    assert_eq!(sandbox.drawing("decode a.geojson"), "444/440/400");
}

#[test]
fn errors_name_the_curve_or_the_feature() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "open.json",
        r#"{"curves": [{"start": [0, 0], "code": "0321"}, {"start": [4, 0], "code": "032"}]}"#,
    );
    sandbox.refuses("decode open.json", &["open.json", "curve 1", "does not close"]);
    let odd = json!({"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [[[0, 0], "x"]]}});
    sandbox.write("odd.geojson", json!({"type": "FeatureCollection", "features": [odd]}).to_string());
    sandbox.refuses("decode odd.geojson", &["odd.geojson", "feature 0"]);
    sandbox.refuses("chaincode organs.nii.gz", &["organs.nii.gz", "--slice"]);
    sandbox.refuses("mpp nuclei.png --margin 0 --to geojson", &["--margin"]);
    sandbox.refuses("mpp nuclei.png --margin 0.6", &["0.6"]);
    sandbox.refuses("chaincode nuclei.png --directions 8 --connectivity 4", &["full"]);
}

#[test]
fn triangular_codes_read_back_from_their_runs() {
    let sandbox = Sandbox::new();
    for file in ["nuclei.png", "pear.pgm", "gasket.pgm"] {
        let mut codes = sandbox.json(&format!("chaincode {file} --grid triangular"));
        for curve in codes["curves"].as_array_mut().unwrap() {
            curve.as_object_mut().unwrap().remove("code");
        }
        sandbox.write("runs.json", codes.to_string());
        sandbox.assert_same("encode runs.json", &format!("encode {file}"));
    }
    sandbox
        .write("open.json", r#"{"grid": "triangular", "curves": [{"start": [0.25, 0], "runs": [1, 2, 1]}]}"#);
    sandbox.refuses("decode open.json", &["curve 0", "does not close"]);
}

#[test]
fn seven_cells_make_a_regular_hexagon() {
    let sandbox = Sandbox::new();
    sandbox.draw("seven.pgm", "0000/0110/0111/0110");
    let curve = &sandbox.json("mpp seven.pgm --grid triangular --equilateral")["curves"][0];
    assert!((curve["perimeter"].as_f64().unwrap() - 6.0).abs() < 1e-12);
    assert!((curve["area"].as_f64().unwrap() - 1.5 * 3f64.sqrt()).abs() < 1e-12);
    sandbox.refuses("mpp seven.pgm --equilateral", &["--grid triangular"]);
    sandbox.refuses("mpp seven.pgm --grid triangular --equilateral --to svg", &["--equilateral"]);
}
