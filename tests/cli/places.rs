//! Grids that are lent, and those that must come back as they went.

use serde_json::json;

use crate::sandbox::Sandbox;

fn outline(sandbox: &Sandbox, [left, bottom, right, top]: [f64; 4]) {
    let ring = [[left, bottom], [right, bottom], [right, top], [left, top]];
    sandbox.write("a.geojson", json!({"type": "Polygon", "coordinates": [ring]}).to_string());
}

#[test]
fn geojson_with_no_crs_lies_on_the_map_that_it_meets() {
    let sandbox = Sandbox::new();
    outline(&sandbox, [500_020.0, 3_999_950.0, 500_060.0, 3_999_980.0]);
    assert_eq!(sandbox.warnings("decode a.geojson --like foreign/fields.tif -o mask.tif"), "");
    let info = sandbox.json("info mask.tif");
    assert_eq!([&info["min"], &info["max"]], [&json!([2, 2]), &json!([6, 5])]);
    for inputs in ["mask.tif a.geojson", "a.geojson mask.tif"] {
        sandbox.run(&format!("compare --check {inputs}"));
    }
    outline(&sandbox, [2.0, 2.0, 6.0, 5.0]);
    assert_eq!(sandbox.warnings("compare --check a.geojson mask.tif"), "");
    outline(&sandbox, [9.004, 8.749, 9.008, 8.751]);
    sandbox.warns("info a.geojson --like mask.tif", &["a.geojson", "longitudes", "EPSG:32633"]);
}

#[test]
fn a_world_file_puts_a_picture_on_a_map() {
    let sandbox = Sandbox::new();
    for (picture, world) in [("a.png", "a.pgw"), ("b.tif", "b.TFW"), ("c.pgm", "c.wld")] {
        sandbox.run(&format!("shape box --min 0,0 --max 2,1 --shape 8,8 -o in/{{label}}{picture}"));
        sandbox.write(&format!("in/1{world}"), "0,5\r\n0\r\n0\r\n-0.5\r\n1.25\r\n4.75\r\n");
        assert_eq!(
            sandbox.column(&format!("stats in/1{picture}"), "world_centroid"),
            json!([[1.5, 4.75, 0.0]])
        );
    }
    assert_eq!(sandbox.warnings("compare in in --check"), "");
    outline(&sandbox, [1.0, 4.5, 2.0, 5.0]);
    sandbox.warns("compare in/1a.png a.geojson --check", &["a.geojson", "--coordinates"]);
    sandbox.warns("dilate in/1a.png -o in/1a.png", &["1a.pgw", "left as it was"]);
    sandbox.write("in/1a.pgw", "1 0 0");
    sandbox.warns("info in/1a.png", &["1a.pgw", "six numbers"]);
}

#[test]
fn a_photo_lends_its_upright_frame_and_no_colours() {
    let sandbox = Sandbox::new();
    let mut png = Vec::new();
    let mut info = png::Info::with_size(4, 2);
    info.color_type = png::ColorType::Rgb;
    // One tag, which says that the top is at the right.
    info.exif_metadata =
        Some(b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0".to_vec().into());
    png::Encoder::with_info(&mut png, info)
        .unwrap()
        .write_header()
        .unwrap()
        .write_image_data(&[9; 24])
        .unwrap();
    sandbox.write("photo.png", png);
    sandbox.write("a.txt", "0 0.25 0.5 0.5 0.5");
    assert_eq!(sandbox.drawing("decode a.txt --like photo.png"), "00/10/10/00");
    sandbox.draw("a.pgm", "1100/1100");
    sandbox.refuses("stats a.pgm --intensity photo.png", &["photo.png", "orientation", "colours"]);
    let colours =
        |line: &str| sandbox.json(&format!("{line} --to tif | encode --to json"))["frame"]["colours"].clone();
    assert_eq!(colours("decode a.txt --like photo.png"), json!(null));
    assert_eq!(colours("shape box --min 0,0 --max 1,1 --value #ff0000 --like photo.png"), "rgb");
}

#[test]
fn a_name_from_a_label_does_not_replace_the_grid() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", "0 0.5 0.5 0.5 0.5");
    sandbox.write("names.txt", "nuclei");
    sandbox.refuses(
        "decode a.txt --names names.txt --like nuclei.png -o {label-name}.png",
        &["replace", "nuclei.png"],
    );
}

#[test]
fn a_flat_series_comes_back_flat() {
    let sandbox = Sandbox::new();
    for kind in ["time", "channel"] {
        let frame = json!({"axes": ["space", "space", kind]});
        let boxes =
            json!({"shape": [5, 5, 2], "frame": frame, "boxes": [{"min": [0, 0, 0], "max": [4, 4, 2]}]});
        sandbox.write("flat.json", boxes.to_string());
        for file in ["a.nii", "a.mha"] {
            sandbox.run(&format!("decode flat.json -o {file}"));
            sandbox.run(&format!("dilate {file} --radius 0 -o {file}"));
            assert_eq!(sandbox.json(&format!("info {file}"))["axes"], frame["axes"]);
            sandbox.assert_same(&format!("encode {file}"), "encode flat.json");
            sandbox.run(&format!("decode {file} --volume -o {file}"));
            assert_eq!(sandbox.json(&format!("info {file}"))["shape"], json!([5, 5, 1, 2]));
        }
    }
}

#[test]
fn a_slice_of_intensities_is_a_place_on_the_labels_grid() {
    let sandbox = Sandbox::new();
    sandbox.run("crop organs.nii.gz | transform --orient IPR -o turned.nii");
    let means = |image: &str| {
        sandbox.column(&format!("stats organs.nii.gz --slice z=20 --intensity {image}"), "intensity")
    };
    assert_eq!(means("turned.nii"), means("organs.nii.gz"));
    assert_eq!(means("turned.nii")[0]["mean"], 2.0);
}

#[test]
fn a_short_radius_and_a_sheared_grid_get_warnings() {
    let sandbox = Sandbox::new();
    sandbox.warns("erode organs.nii.gz --radius 3mm", &["organs.nii.gz", "no neighbour"]);
    sandbox.warns("erode organs.nii.gz --radius 0,0.5 --each z", &["no neighbour"]);
    assert_eq!(
        sandbox.warnings("dilate organs.nii.gz --radius 4mm")
            + &sandbox.warnings("dilate pear.pgm --radius 0"),
        ""
    );
    let frame = json!({"matrix": [[1, 0, 0, 0], [0, 1, 0.3, 0], [0, 0, 1, 0]], "oriented": true});
    sandbox.write("tilted.json", json!({"shape": [2, 2, 2], "vertices": [], "frame": frame}).to_string());
    sandbox.warns("decode tilted.json -o a.nii", &["a.nii", "ITK", ".nrrd"]);
}

#[test]
fn a_spacing_gains_no_unit_in_tiff() {
    let sandbox = Sandbox::new();
    for file in ["a.tif", "a.ome.tif"] {
        sandbox.run(&format!("resample pear.pgm --spacing 2,4 -o {file}"));
        let info = sandbox.json(&format!("info {file}"));
        assert_eq!([&info["spacing"], &info["unit"]], [&json!([2.0, 4.0]), &json!(null)]);
    }
}

#[test]
fn metaimage_is_read_as_itk_reads_it() {
    let sandbox = Sandbox::new();
    let head = "NDims: 2\nDimSize: 2.0 1 1\nElementType: MET_UCHAR\nOffset = 5 5\nOrigin = 1 2 3\n";
    for size in [-1, 200] {
        let header = format!("{head}HeaderSize = {size}\nElementDataFile = LOCAL\n");
        sandbox.write("a.mha", format!("{header:200}\x03\0"));
        assert_eq!(sandbox.drawing("decode a.mha"), "30");
        assert_eq!(sandbox.column("stats a.mha", "world_centroid")[0][1], -2.0);
    }
}

#[test]
fn an_mgh_with_no_position_is_coronal() {
    let sandbox = Sandbox::new();
    let mut bytes = sandbox.read("foreign/volume.mgh");
    bytes[29] = 0;
    sandbox.write("a.mgh", bytes);
    assert_eq!(sandbox.json("info a.mgh")["orientation"], "LIA");
}

#[test]
fn sizes_may_be_text_and_label_studio_is_named() {
    let sandbox = Sandbox::new();
    sandbox.write("a.json", r#"{"images": [{"id": 1, "width": "3", "height": "1.0"}], "annotations": [{"image_id": 1, "bbox": [0, 0, 2, 1]}]}"#);
    assert_eq!(sandbox.drawing("decode a.json"), "110");
    sandbox.write("a.json", r#"[{"id": 1, "data": {"image": "a.jpg"}, "annotations": []}]"#);
    sandbox.refuses("info a.json", &["a.json", "Label Studio", "COCO"]);
}

#[test]
fn a_grid_with_no_orientation_keeps_its_place_or_gets_a_warning() {
    let sandbox = Sandbox::new();
    let frame = r#"{"matrix": [[2, 0, 0, 0], [0, 3, 0, 0], [0, 0, 5, 0]], "oriented": false, "unit": "mm"}"#;
    let boxes = r#"[{"min": [4, 2, 1], "max": [5, 4, 3]}]"#;
    sandbox.write("a.json", format!(r#"{{"shape": [6, 5, 4], "frame": {frame}, "boxes": {boxes}}}"#));
    let place = |file: &str| sandbox.column(&format!("stats {file}"), "world_centroid");
    let changes =
        [("encode", ""), ("crop", "origin"), ("transform --permute y,x,z", "directions of the axes")];
    for (change, part) in changes {
        for extension in ["vl", "nii", "nrrd", "mha", "mgz", "tif", "ome.tif", "zarr"] {
            let file = format!("b.{extension}");
            let warnings = sandbox.warnings(&format!("{change} a.json -o {file}"));
            let is_told = warnings.contains(&format!("no place for the {part}"));
            assert_eq!(is_told, place(&file) != place("a.json"), "{change} to {file}: {warnings}");
        }
    }
}
