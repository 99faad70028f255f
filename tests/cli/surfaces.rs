use serde_json::json;

use crate::sandbox::Sandbox;

fn signed_volume(triangles: impl Iterator<Item = [[f64; 3]; 3]>) -> f64 {
    let triple = |[a, b, c]: [[f64; 3]; 3]| {
        (0..3)
            .map(|i| a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]))
            .sum::<f64>()
    };
    triangles.map(triple).sum::<f64>() / 6.0
}

fn points(bytes: &[u8]) -> Vec<[f64; 3]> {
    let numbers: Vec<f64> =
        bytes.as_chunks().0.iter().map(|&number| f32::from_le_bytes(number).into()).collect();
    numbers.as_chunks().0.to_vec()
}

#[test]
fn every_format_faces_outward_under_a_mirroring_matrix() {
    let sandbox = Sandbox::new();
    let volume = 80.0 * sandbox.json("info organs.nii.gz")["cells"].as_f64().unwrap();

    let stl = sandbox.run("boundary organs.nii.gz --to stl");
    assert_eq!(
        signed_volume(stl[84..].chunks(50).map(|facet| points(&facet[12..48]).try_into().unwrap())),
        volume
    );

    let obj = sandbox.text("boundary organs.nii.gz --to obj --space lps");
    let triples = |tag| {
        obj.lines().filter_map(move |line| line.strip_prefix(tag)).map(|rest| -> [f64; 3] {
            serde_json::from_str(&format!("[{}]", rest.replace(' ', ","))).unwrap()
        })
    };
    let vertices: Vec<_> = triples("v ").collect();
    assert_eq!(
        signed_volume(triples("f ").map(|face| face.map(|number| vertices[number as usize - 1]))),
        volume
    );
    assert_eq!(obj.matches("o label_").count(), 6);

    let ply = sandbox.run("boundary organs.nii.gz --to ply");
    let body = &ply[ply.windows(11).position(|word| word == b"end_header\n").unwrap() + 11..];
    let (vertices, faces) = (points(&body[..12 * vertices.len()]), body[12 * vertices.len()..].chunks(17));
    let corners = |face: &[u8]| {
        [0, 1, 2].map(|corner| vertices[u32::from_le_bytes(face[1..].as_chunks().0[corner]) as usize])
    };
    assert_eq!(signed_volume(faces.map(corners)), volume);
}

#[test]
fn a_mesh_lies_around_the_cell_centres() {
    let obj = Sandbox::new().text("boundary organs.nii.gz --region 55:56,23:24,17:18 --to obj");
    assert!(obj.contains("v -76 -12 -67.5\n") && obj.contains("v -80 -8 -62.5\n"), "{obj}");
    assert_eq!(obj.matches("\nf ").count(), 12);
}

#[test]
fn empty_fields_give_empty_files() {
    let sandbox = Sandbox::new();
    let empty = "diff organs.nii.gz organs.nii.gz";
    assert_eq!(sandbox.run(&format!("{empty} | boundary --to stl"))[80..], [0; 4]);
    assert!(sandbox.text(&format!("{empty} | boundary --to ply --smooth 3")).contains("element face 0\n"));
    assert_eq!(sandbox.json(&format!("{empty} | boundary"))["labels"], json!([]));
    assert!(sandbox.run(&format!("{empty} | render --size 64,48")).starts_with(b"\x89PNG"));
    sandbox.assert_same(&format!("{empty} | boxes"), empty);
}

#[test]
fn a_hypercube_of_any_size() {
    let sandbox = Sandbox::new();
    sandbox.write("a.json", r#"{"boxes": [{"min": [-5, -5, -5, -5], "max": [1e9, 1e9, 1e9, 1e9]}]}"#);
    let found = &sandbox.json("boundary a.json")["labels"][0];
    assert_eq!(found["counts"], json!([16, 32, 24, 8]));
    assert_eq!(
        (&found["elements"][0][0]["at"], &found["elements"][3][0]["normal"]),
        (&json!([-5, -5, -5, -5]), &json!([-1, 0, 0, 0]))
    );
    sandbox.refuses("boxes a.json --tree --max-vertices 10000", &["--max-vertices"]);
}

#[test]
fn boxes_and_extreme_vertices_read_back() {
    let sandbox = Sandbox::new();
    sandbox.assert_same("boxes organs.nii.gz --tree", "encode organs.nii.gz");
    sandbox.assert_same("encode organs.nii.gz --extreme", "encode organs.nii.gz --binary");
}

#[test]
fn pictures_have_the_palette_and_hide_what_is_inside() {
    let sandbox = Sandbox::new();
    assert_eq!(
        sandbox.json("render nuclei.png --size 96,64 | info --label #e65a46")["cells"],
        sandbox.json("info nuclei.png --label 1")["cells"]
    );
    sandbox.write("solid.json", r#"{"boxes": [{"min": [0, 0, 0], "max": [9, 9, 9]}]}"#);
    sandbox.write("core.json", r#"{"boxes": [{"min": [3, 3, 3], "max": [6, 6, 6]}]}"#);
    for style in ["shaded", "hidden-line", "wireframe"] {
        let draw =
            |source| sandbox.run(&format!("{source} | render --style {style} --size 80,60 --view -30,25"));
        assert_eq!(draw("encode solid.json") == draw("diff solid.json core.json"), style != "wireframe");
    }
}

#[test]
fn errors_say_what_to_do_instead() {
    let sandbox = Sandbox::new();
    sandbox.write("cone.json", r#"{"vertices": [[0, 0, 0, 1]]}"#);
    sandbox.refuses("boundary nuclei.png -o a.stl", &["nuclei.png", "3-D", ".geojson"]);
    sandbox.refuses("boundary cone.json -o a.ply", &["cone.json", "--clip"]);
    sandbox.refuses("boundary nuclei.png --smooth 5", &["--smooth"]);
    sandbox.refuses("render nuclei.png --style wireframe", &["volumes"]);
}
