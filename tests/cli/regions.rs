use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn the_main_job_drops_the_specks() {
    let sandbox = Sandbox::new();
    sandbox.run("intersect organs.nii.gz field-of-view.nii.gz | components --min-size 100 -o parts.nii.gz");
    let table = sandbox.json("components parts.nii.gz -o again.vl --table -");
    let sizes: Vec<u64> =
        table["components"].as_array().unwrap().iter().map(|row| row["cells"].as_u64().unwrap()).collect();
    assert!(sizes.len() > 10 && sizes.iter().all(|&size| size >= 100), "{sizes:?}");
    sandbox.assert_same("encode again.vl", "encode parts.nii.gz");
}

#[test]
fn filters_and_table() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "7700555/0000000/7077770/0000005");
    assert_eq!(sandbox.drawing("components a.pgm --min-size 2"), "1100222/0000000/0033330/0000000");
    assert_eq!(
        sandbox.drawing("components a.pgm --largest 1 --per-label --keep-labels"),
        "0000555/0000000/0077770/0000000"
    );
    sandbox.run("components a.pgm --largest 1 --table t.csv");
    let expected =
        "component,label,cells,min_x,min_y,max_x,max_y,centroid_x,centroid_y,name\n1,7,4,2,2,6,3,3.5,2.0,\n";
    assert_eq!(sandbox.read("t.csv"), expected.as_bytes());
}

#[test]
fn corner_contacts_follow_the_connectivity() {
    let count = |connectivity| {
        Sandbox::new().json(&format!("components letters.png --invert --connectivity {connectivity} | info"))
            ["labels"]
            .clone()
    };
    assert_eq!([count("face"), count("8")], [json!(7), json!(4)]);
    Sandbox::new().refuses("components letters.png --connectivity 6", &["letters.png", "4, 8"]);
}

#[test]
fn a_failed_field_leaves_no_table() {
    Sandbox::new().refuses("components organs.nii.gz --table t.json -o flat.png", &["--slice"]);
}
