//! GeoTIFF, and polygons in map coordinates.

use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn every_way_that_gdal_saves_reads_the_same() {
    let sandbox = Sandbox::new();
    for kind in ["sparse", "3-bit", "12-bit", "float", "masked"] {
        sandbox.run(&format!("compare --check foreign/fields.tif foreign/fields-{kind}.tif"));
    }
    let info = sandbox.json("info foreign/fields.tif");
    assert_eq!(
        [&info["crs"], &info["unit"], &info["spacing"]],
        [&json!("EPSG:32633"), &json!("m"), &json!([10.0, 10.0])]
    );
    assert_eq!(sandbox.column("stats foreign/fields.tif", "volume"), json!([6000.0, 2400.0]));
    assert_eq!(sandbox.column("decode foreign/map-bands.tif | stats", "section"), json!([[0], [0], [1]]));
}

#[test]
fn a_raster_stays_on_its_map() {
    let sandbox = Sandbox::new();
    for command in ["encode", "crop", "transform --scale 3", "transform --permute y,x"] {
        let centres = sandbox
            .column(&format!("{command} foreign/fields.tif --label 3 --to tif | stats"), "world_centroid");
        let [east, north] = [0, 1].map(|axis| centres[0][axis].as_f64().unwrap());
        assert!((east - 500_080.0).abs() + (north - 3_999_950.0).abs() < 1e-6, "{command}: {centres}");
    }
    assert_eq!(
        sandbox.column("intersect foreign/fields.tif foreign/map-east.tif | stats", "cells"),
        json!([24, 16])
    );
    assert_eq!(
        sandbox.column("dilate foreign/fields.tif --label 3 --radius 10m | stats", "cells"),
        json!([92])
    );
    sandbox.run("transform foreign/fields.tif --scale 2 -o fine.tif");
    sandbox.refuses("compare foreign/fields.tif fine.tif", &["differ in spacing", "EPSG:32633"]);
    sandbox.refuses("compare foreign/fields.tif foreign/itk-2d.nrrd", &["coordinate system"]);
    sandbox.warns("decode foreign/fields.tif -o fields.png", &["fields.png", "map"]);
}

#[test]
fn nodata_is_a_label_until_it_is_dropped() {
    let sandbox = Sandbox::new();
    sandbox.warns("info foreign/map-nodata.tif", &["255", "--without"]);
    assert_eq!(sandbox.warnings("info foreign/map-nodata.tif --without nodata"), "");
    assert_eq!(
        sandbox.column("encode foreign/map-nodata.tif | decode | stats", "name"),
        json!([null, "nodata"])
    );
    assert_eq!(
        sandbox.column("relabel foreign/map-nodata.tif --map 3=255 --to tif | stats", "name"),
        json!([null])
    );
    assert_eq!(sandbox.json("info foreign/map-nodata.tif --threshold 1")["cells"], 60);
}

#[test]
fn polygons_go_onto_the_map_and_back() {
    let sandbox = Sandbox::new();
    let mut outlines = sandbox.json("boundary foreign/fields.tif --space map");
    assert_eq!(outlines["features"][0]["geometry"]["coordinates"][0][0], json!([500_030, 3_999_980]));
    sandbox.write("a.geojson", outlines.to_string());
    // The picture's own samples are JPEG, which is not read.
    sandbox.assert_same("encode a.geojson --like foreign/map-photo.tif", "encode foreign/fields.tif");
    sandbox.warns("info a.geojson", &["EPSG:32633", "--like"]);
    sandbox.warns(
        "info a.geojson --like foreign/fields.tif --coordinates index",
        &["no pixel", "--coordinates"],
    );

    outlines["crs"]["properties"]["name"] = json!("urn:ogc:def:crs:OGC:1.3:CRS84");
    sandbox.write("degrees.geojson", outlines.to_string());
    sandbox.refuses("info degrees.geojson --like foreign/fields.tif", &["4326", "32633"]);
    outlines["crs"] = json!(null);
    sandbox.write("bare.geojson", outlines.to_string());
    sandbox.assert_same(
        "encode bare.geojson --like foreign/map-bands.tif --coordinates map",
        "encode foreign/fields.tif",
    );
    sandbox.refuses("boundary nuclei.png --space map", &["no map"]);
}

#[test]
fn a_label_that_is_merged_into_the_mark_of_missing_data_gets_a_warning() {
    let sandbox = Sandbox::new();
    let union = "union foreign/map-nodata.tif b.json --without nodata@1 -o c.tif";
    for (label, words) in [(255, "b.json: its label 255 marks pixels with no data"), (7, "")] {
        sandbox
            .write("b.json", format!(r#"{{"boxes": [{{"min": [0, 0], "max": [2, 2], "label": {label}}}]}}"#));
        let warnings = sandbox.warnings(union);
        assert!(warnings.contains(words) && warnings.is_empty() == words.is_empty(), "{warnings}");
    }
}
