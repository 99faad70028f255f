//! Values, units and places that are easy to get wrong.

use serde_json::json;

use crate::convert::nifti_header;
use crate::sandbox::Sandbox;

fn nrrd(fields: &str, cells: &str) -> String {
    format!("NRRD0004\nencoding: text\n{}\n\n{cells}\n", fields.replace("; ", "\n"))
}

#[test]
fn masks_are_not_read_inside_out() {
    let sandbox = Sandbox::new();
    let ink = sandbox.json("info gasket.pgm")["cells"].clone();
    for pipeline in [
        "encode foreign/gasket-inverting-lut.tif",
        "decode foreign/gasket-inverting-lut.tif --to png",
        "decode foreign/gasket-array.tif",
    ] {
        assert_eq!(sandbox.json(&format!("{pipeline} | info"))["cells"], ink, "{pipeline}");
    }
    let descr = |line: &str| String::from_utf8_lossy(&sandbox.run(line)[21..24]).into_owned();
    assert_eq!(descr("fill foreign/gasket.npy | decode"), "|b1");
    assert_eq!(descr("components foreign/gasket.npy --each x | decode"), "<u1");
    assert_eq!(descr("decode foreign/volume.npy --binary"), "<u1");
}

#[test]
fn each_axis_has_its_own_unit() {
    let sandbox = Sandbox::new();
    for (fields, spacing, unit) in [
        (r#"spacings: 4 0.04; units: "nm" "µm""#, [4.0, 40.0], "nm"),
        (r#"spacings: 0.5 2; units: "cm" "inches""#, [5.0, 50.8], "mm"),
        (r#"axis mins: 0 0; axis maxs: 3 8; units: "um" "um""#, [1.5, 8.0], "um"),
        (r#"space: RAS; space directions: (2,0,0) (0,3,0); space units: "mm" "cm" "cm""#, [2.0, 30.0], "mm"),
    ] {
        sandbox.write("a.nrrd", nrrd(&format!("type: uchar; dimension: 2; sizes: 2 1; {fields}"), "1 0"));
        let info = sandbox.json("info a.nrrd");
        assert_eq!((&info["spacing"], &info["unit"]), (&json!(spacing), &json!(unit)), "{fields}");
    }
    sandbox.write(
        "a.nrrd",
        nrrd(r#"type: uchar; dimension: 1; sizes: 1; spacings: 2; units: "furlong"; old min: 3"#, "1"),
    );
    sandbox.warns("info a.nrrd", &["furlong", "old min"]);
}

#[test]
fn a_threshold_keeps_its_own_level_in_single_precision() {
    let sandbox = Sandbox::new();
    sandbox.write("a.nrrd", nrrd("type: float; dimension: 1; sizes: 3", "0.6 0.7 0.9"));
    let count = |level: &str| sandbox.json(&format!("info a.nrrd --threshold {level}"))["cells"].clone();
    assert_eq!([count("0.7"), count("0.700001"), count("0.9")], [2, 1, 1]);
}

#[test]
fn regions_and_slices_are_places_on_the_first_grid() {
    let sandbox = Sandbox::new();
    sandbox.run("transform organs.nii.gz --orient SPR -o turned.nii");
    sandbox.run("crop turned.nii --label 6 -o part.nii");
    for options in ["--region 0:30,5:,:20", "--slice z=17", "--slice x=55 --invert"] {
        sandbox.run(&format!("compare --check organs.nii.gz turned.nii {options}"));
    }
    for options in ["--slice z=2", "--slice y=22 --region 53:,:,:"] {
        sandbox.run(&format!("compare --check organs.nii.gz part.nii --label 6 {options}"));
    }
    sandbox
        .assert_same("encode --stack organs.nii.gz turned.nii | encode --slice t=1", "encode organs.nii.gz");
}

#[test]
fn stacked_slices_give_their_step() {
    let sandbox = Sandbox::new();
    for options in ["", "--volume"] {
        for z in [10, 13, 16, 20] {
            sandbox.run(&format!("encode organs.nii.gz --slice z={z} {options} -o {z}.nii"));
        }
        let header = nifti_header(&sandbox.run("encode --stack 16.nii 13.nii 10.nii --to nii"));
        assert_eq!((&header.dim[..4], header.srow_z[2]), (&[3, 72, 52, 3][..], -15.0));
        sandbox.refuses("encode --stack 10.nii 13.nii 20.nii", &["evenly", "15 to 35", "--ignore-geometry"]);
        sandbox.run("encode --stack 10.nii 13.nii 20.nii --ignore-geometry");
    }
}

#[test]
fn a_slice_that_itk_refuses_can_be_a_volume() {
    let sandbox = Sandbox::new();
    sandbox.warns("decode organs.nii.gz --slice x=55 -o flat.nii", &["flat.nii", "--volume"]);
    sandbox.warns("decode organs.nii.gz --slice z=17 -o flat.nrrd", &["--volume"]);
    assert_eq!(sandbox.warnings("decode organs.nii.gz --slice z=17 -o axial.nii"), "");
    assert_eq!(sandbox.warnings("decode organs.nii.gz --slice x=55 --volume -o thin.nrrd"), "");
    sandbox.run("compare --check flat.nii thin.nrrd");
    sandbox.run("compare --check thin.nrrd flat.nii");
}

#[test]
fn a_spacing_alone_agrees_with_any_grid_that_has_it() {
    let sandbox = Sandbox::new();
    sandbox.warns("decode organs.nii.gz -o organs.tif", &["organs.tif", "position"]);
    sandbox.run("compare --check organs.nii.gz organs.tif");
    sandbox.run("crop organs.tif --label 6 -o part.vl");
    sandbox.run("decode part.vl -o part.tif");
    sandbox.run("compare --check part.vl part.tif");
    sandbox.refuses("compare part.vl organs.tif", &["differ in shape"]);
    sandbox.warns("transform foreign/itk-4d.nrrd --permute t,x,y,z", &["position"]);
}

#[test]
fn sound_files_are_not_called_damaged() {
    let sandbox = Sandbox::new();
    sandbox.write("a.nrrd", [sandbox.read("foreign/volume.seg.nrrd"), b"\n".into()].concat());
    sandbox.assert_same("encode a.nrrd", "encode foreign/volume.npy");
    let square = r#"[[[0, 0, 9, 9], [4, 0, 9, 9], [4, 4, 9, 9], [0, 4, 9, 9], [0, 0, 9, 9]]]"#;
    sandbox.write(
        "a.geojson",
        format!(
            r#"{{"type": "Polygon", "version": 2, "shape": "square", "boxes": 1, "coordinates": {square}}}"#
        ),
    );
    assert_eq!(sandbox.json("info a.geojson")["cells"], 16);
    sandbox.refuses("info foreign/map-photo.tif", &["map-photo.tif", "is not read; save it"]);
    std::fs::remove_file(sandbox.path("foreign/volume-pair.img")).unwrap();
    sandbox.run("shape box --min 0,0,0 --max 1,1,1 --like foreign/volume-pair.hdr");
}

#[test]
fn small_exact_answers() {
    let sandbox = Sandbox::new();
    let tilted = "type: uchar; dimension: 2; sizes: 1 1; space: RAS; space directions: (2,0,0) (0,4,3)";
    sandbox.write("tilted.nrrd", nrrd(tilted, "1"));
    assert_eq!(sandbox.json("boundary tilted.nrrd --space ras")["features"][0]["properties"]["area"], 10);
    sandbox.draw("row.pgm", "12345678");
    assert_eq!(sandbox.drawing("transform row.pgm --slice y=0 --matrix 1.5,1 --clip"), "01223445");
    let options = "--grid triangular --resample --threshold 150";
    let sliced_first = sandbox.json(&format!("encode foreign/volume.npy --slice x=9 | chaincode {options}"));
    assert_eq!(sandbox.json(&format!("chaincode foreign/volume.npy --slice x=9 {options}")), sliced_first);
}
