//! Work that must stay small, or be refused.

use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn hopeless_work_is_refused_before_it_starts() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "box.json",
        json!({"boxes": [{"min": [1, 1, 1], "max": [100_000, 100_000, 100_000]}]}).to_string(),
    );
    for line in [
        "shape ball --center 0,0,0 --radius 1000000",
        "boxes box.json --tree",
        "boundary box.json --smooth 1 --to stl",
        "transform box.json --rotate 30",
    ] {
        sandbox.refuses(line, &["--max-vertices"]);
    }
}

#[test]
fn a_thin_shape_turns_within_the_rows_of_its_cells() {
    let sandbox = Sandbox::new();
    let cubes: Vec<_> = (0..3000)
        .map(|i| json!({"min": [2 * i, 2 * i, 2 * i], "max": [2 * i + 2, 2 * i + 2, 2 * i + 2]}))
        .collect();
    sandbox.write("line.json", json!({"boxes": cubes}).to_string());
    // Its bounds have fifty million rows.
    let cells = sandbox.json("transform line.json --rotate 20 --max-vertices 1000000 | info")["cells"]
        .as_u64()
        .unwrap();
    assert!(cells.abs_diff(8 * 3000) < 500, "{cells}");
}

#[test]
fn palette_and_one_bit_pictures_stream() {
    let sandbox = Sandbox::new();
    for file in ["foreign/nuclei-palette.tif", "foreign/gasket-group4.tif"] {
        let vertices = sandbox.json(&format!("info {file}"))["vertices"].as_u64().unwrap();
        for output in ["a.npy", "a.png"] {
            sandbox.run(&format!("decode {file} --max-vertices {} -o {output}", vertices / 2));
            sandbox.assert_same(&format!("encode {output}"), &format!("encode {file}"));
        }
    }
}

/// The raster has 256 MB, and the process may have 100.
#[cfg(target_os = "linux")]
#[test]
fn a_large_raster_streams_within_a_small_memory() {
    let script = "vlist shape ball --center 320,320,320 --radius 300 --shape 640,640,640 -o ball.nii.gz
        ulimit -v 100000; vlist stats ball.nii.gz --threads 1 --to csv | cut -d , -f 3";
    Sandbox::new().shell(script).assert().success().stdout("label\n1\n");
}

#[cfg(target_os = "linux")]
#[test]
fn running_out_of_memory_leaves_no_file() {
    let sandbox = Sandbox::new();
    let script = "mkdir out; ulimit -v 100000
        vlist shape ball --center 0,0,0 --radius 4000 | vlist transform --permute z,y,x -o out/a.vl";
    let outcome = sandbox.shell(script).assert().code(2);
    assert!(String::from_utf8_lossy(&outcome.get_output().stderr).contains("out of memory"));
    assert!(crate::sandbox::names_in(&sandbox.path("out")).is_empty());
}
