//! Pictures over a scan, the page of cases, chosen columns and centrelines.

use image::RgbImage;
use serde_json::json;

use crate::sandbox::Sandbox;

const SCAN: &str = "--over liver-probability.nii.gz";

fn picture(sandbox: &Sandbox, line: &str) -> RgbImage {
    image::load_from_memory(&sandbox.run(line)).unwrap().into_rgb8()
}

fn count(picture: &RgbImage, colour: [u8; 3]) -> usize {
    picture.pixels().filter(|pixel| pixel.0 == colour).count()
}

#[test]
fn outlines_lie_within_their_labels_over_the_scan() {
    let sandbox = Sandbox::new();
    sandbox.draw("mask.pgm", "0100/0000");
    sandbox.draw("scan.pgm", "1511/1119");
    sandbox.write("colours.txt", "1 spot 200 0 0 0\n");
    let line = "render mask.pgm --names colours.txt --over scan.pgm --window 0,255";
    let view = picture(&sandbox, line);
    assert_eq!([[1; 3], [9; 3], [5; 3]].map(|grey| count(&view, grey) / 100), [2400, 400, 194 * 194 / 100]);
    assert_eq!(count(&picture(&sandbox, &format!("{line} --opacity 0.2")), [44, 4, 4]), 194 * 194);
    assert_eq!(picture(&sandbox, &format!("{line} --size 300,90")).dimensions(), (300, 90));
    assert_eq!(picture(&sandbox, &format!("{line} --size 1,1")).dimensions(), (1, 1));
    sandbox.write("photo.ppm", format!("P3 4 2 255 {}", "10 20 30 ".repeat(8)));
    assert_eq!(
        count(&picture(&sandbox, "render mask.pgm --without 1 --over photo.ppm"), [10, 20, 30]),
        800 * 400
    );
    sandbox.refuses("render pear.pgm --over scan.pgm -o a.png", &["pear.pgm", "scan.pgm", "4 x 2"]);
    sandbox.run("render gasket.pgm --over foreign/lossy-gasket.jpg");
}

#[test]
fn how_a_scan_is_stored_or_labels_are_cropped_does_not_show() {
    let sandbox = Sandbox::new();
    sandbox.run("transform organs.nii.gz --orient PIR -o turned.nii");
    sandbox.run("crop organs.nii.gz --label 2 -o kidneys.nii");
    for options in ["", "--slices 5"] {
        let whole = sandbox.run(&format!("render organs.nii.gz --label 2 --over organs.nii.gz {options}"));
        assert!(whole == sandbox.run(&format!("render kidneys.nii --over turned.nii {options}")));
    }
    let slice = |scan: &str| sandbox.run(&format!("render organs.nii.gz --slice y=18 --over {scan}"));
    assert!(slice("organs.nii.gz") == slice("turned.nii"));
    sandbox.refuses("render organs.nii.gz --over kidneys.nii -o a.png", &["outside the scan"]);
}

#[test]
fn segments_that_overlap_are_each_drawn_whole() {
    let sandbox = Sandbox::new();
    let view = picture(&sandbox, "render dicom/organs-rt.dcm --like dicom/ct --over dicom/ct --slice z=4");
    assert!([[217, 140, 95], [88, 179, 104]].iter().all(|&colour| count(&view, colour) > 500));
}

#[test]
fn the_page_has_the_worst_case_first_and_its_worst_slice() {
    let sandbox = Sandbox::new();
    for case in ["a", "b&c"] {
        sandbox.run("decode organs.nii.gz -o truth/{name}.nii");
        std::fs::rename(sandbox.path("truth/organs.nii"), sandbox.path(&format!("truth/{case}.nii")))
            .unwrap();
    }
    sandbox.run("decode truth/a.nii -o guess/{name}.nii");
    sandbox.run(
        "shape box --min 0,0,17 --max 72,52,18 --like organs.nii.gz | diff organs.nii.gz - -o guess/b&c.nii",
    );
    sandbox.write("names.json", json!({"1": "</script><i>"}).to_string());
    let page = sandbox.text(&format!("compare truth guess --names names.json {SCAN} --to html"));
    assert!(
        page.find("<b>b&#38;c</b> <span class=\"place\">z = 17</span>").unwrap()
            < page.find("<b>a</b>").unwrap()
    );
    assert!(page.matches("data:image/png").count() == 2 && !page.contains("<i>") && !page.contains("://"));
    sandbox.run("decode organs.nii.gz -o scan-a.nii");
    sandbox.warns("compare truth guess --over scan-{name}.nii -o a.html", &["b&c.nii", "drawn alone"]);
    let layered =
        sandbox.text("compare dicom/organs-seg.dcm dicom/prediction.nii.gz --over dicom/ct --to html");
    assert!(layered.contains("kidneys"));
    sandbox.run("compare foreign/series-imagej.tif foreign/series-imagej.tif --over foreign/series-imagej.tif --to html");
    sandbox.refuses("compare organs.nii.gz organs.nii.gz --over pear.pgm -o a.html", &["pear.pgm"]);
    sandbox.refuses(&format!("compare truth guess {SCAN} -o a.csv"), &["--over", "html"]);
}

#[test]
fn each_image_of_a_dataset_is_drawn_over_its_own_picture() {
    let sandbox = Sandbox::new();
    sandbox.run("boundary pear.pgm gasket.pgm --to coco -o both.json");
    sandbox.run("render both.json --over {image}.pgm -o seen/{image}.png");
    assert_eq!(crate::sandbox::names_in(&sandbox.path("seen")), ["gasket.png", "pear.png"]);
}

#[test]
fn the_axes_of_a_section_are_told_of_where_they_differ() {
    let sandbox = Sandbox::new();
    sandbox.warns("stats organs.nii.gz --each x", &["x is the input's y"]);
    sandbox.warns("select organs.nii.gz --each y --where centroid_y>3 -o a.vl", &["y is the input's z"]);
    assert_eq!(sandbox.warnings("stats organs.nii.gz --each z"), "");
}

#[test]
fn a_direction_on_a_sheared_grid_is_the_longest_in_the_world() {
    let sandbox = Sandbox::new();
    // A square of cells is a rhombus there, whose long diagonal is x plus y.
    let header = "NRRD0004\ntype: uint8\ndimension: 3\nsizes: 3 3 1\nspace: RAS\nencoding: ascii\n";
    let steps = "space directions: (1,0,0) (0.6,0.8,0) (0,0,1)\n\n";
    sandbox.write("rhombus.nrrd", format!("{header}{steps}{}", "1 ".repeat(9)));
    let direction = &sandbox.column("stats rhombus.nrrd --morphometry", "direction")[0];
    assert!([0, 1].iter().all(|&axis| (direction[axis].as_f64().unwrap() - 0.5f64.sqrt()).abs() < 1e-9));
}

#[test]
fn columns_are_chosen_in_any_report() {
    let sandbox = Sandbox::new();
    assert_eq!(
        sandbox.text("stats organs.nii.gz --label 6 --columns ml,min"),
        "ml,min_x,min_y,min_z\n19.2,51,19,14\n"
    );
    assert_eq!(sandbox.text("info pear.pgm --columns labels --to table"), "labels\n     1\n");
    sandbox.run("components pear.pgm --table a.csv --columns label -o a.vl");
    assert!(sandbox.read("a.csv").starts_with(b"label\n"));
    sandbox.refuses("stats pear.pgm --columns volme -o b.csv", &["volme", "volume"]);
    sandbox.refuses("stats pear.pgm --columns ml --to json", &["--columns", "CSV"]);
    sandbox.refuses("fill pear.pgm --columns ml", &["--columns"]);
}

#[test]
fn centrelines_are_pruned_and_measured() {
    let sandbox = Sandbox::new();
    sandbox.draw("tree.pgm", "222222222000/000020000000/000020000030");
    assert_eq!(
        sandbox.drawing("centerline tree.pgm --table all.json"),
        "222202222000/000020000000/000020000030"
    );
    assert_eq!(
        sandbox.drawing("centerline tree.pgm --prune 2 --table pruned.json"),
        "222202222000/000020000000/000000000030"
    );
    let ends = |name: &str| {
        let table: serde_json::Value = serde_json::from_slice(&sandbox.read(name)).unwrap();
        table["branches"]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row["ends"].as_u64().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!((ends("all.json"), ends("pruned.json")), (vec![1, 1, 1, 2], vec![2, 2]));
    sandbox.refuses("centerline tree.pgm --prune 2mm", &["tree.pgm", "no spacing"]);
    assert_eq!(
        sandbox.drawing("centerline tree.pgm --prune 50"),
        sandbox.drawing("centerline tree.pgm --prune 2"),
        "the trunk stays"
    );
}
