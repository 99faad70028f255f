use crate::sandbox::Sandbox;

#[test]
fn bad_files_are_named_and_the_old_output_stays() {
    let sandbox = Sandbox::new();
    sandbox.write("out.vl", "old");
    sandbox.write("notes.png", "not a picture");
    sandbox.refuses("encode missing.png -o out.vl", &["missing.png"]);
    sandbox.refuses("encode notes.png -o out.vl", &["notes.png", "no format"]);
    for name in ["organs.nii.gz", "nuclei.png", "gasket.pgm"] {
        let whole = sandbox.read(name);
        sandbox.write("cut", &whole[..whole.len() - 3]);
        sandbox.refuses("encode cut -o out.vl", &["cut: ", "ends too soon"]);
        sandbox.refuses("decode cut", &["cut: ", "ends too soon"]);
    }
    assert_eq!(sandbox.read("out.vl"), b"old");
}

#[test]
fn each_refusal_names_the_way_out() {
    let sandbox = Sandbox::new();
    sandbox.write("cone.json", r#"{"vertices": [[0, 0, 1]]}"#);
    sandbox.write("newer.vl", b"\x89VL\n\x09");
    for (line, words) in [
        ("info liver-probability.nii.gz", &["liver-probability.nii.gz", "--threshold", "--round"][..]),
        ("add nuclei.png --weights 70000 -o out.png", &["out.png", "210000"]),
        ("add nuclei.png --weights 200 --dtype u8 -o out.nii", &["out.nii", "600", "u8"]),
        ("add nuclei.png --weights 1,2", &["--weights"]),
        ("decode organs.nii.gz -o out.png", &["organs.nii.gz", "--slice"]),
        ("decode organs.nii.gz --slice z=60", &["0 to 59"]),
        ("encode nuclei.png -o out.xyz", &["out.xyz", "nii.gz"]),
        ("encode nuclei.png --label 1@2", &["@2"]),
        ("encode gasket.pgm --channel alpha", &["no alpha channel"]),
        ("components cone.json", &["cone.json", "unbounded", "--clip"]),
        ("encode cone.json --invert", &["--shape"]),
        ("info newer.vl", &["version 9", "newer"]),
        ("info organs.nii.gz --max-cells 2^10", &["--max-cells"]),
        ("info organs.nii.gz --max-vertices 1000", &["--max-vertices"]),
        ("union - -", &["standard input"]),
    ] {
        sandbox.refuses(line, words);
    }
}

#[test]
fn a_fault_in_json_names_its_key_or_its_box() {
    let sandbox = Sandbox::new();
    for (text, cause) in [
        (r#"{"shape": [2, 1.5], "boxes": []}"#, r#""shape": 1.5 is not a whole number"#),
        (r#"{"shape": [2, 2], "boxes": [], "shape": [3, 3]}"#, r#""shape": it stands twice"#),
        (r#"{"boxes": [{"min": [0, 0], "max": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}]}"#, "box 0 is not 2-D"),
        (r#"{"boxes": [{"min": [0, 5], "max": [1, 4]}]}"#, "box 0 has the min 5 above the max 4"),
        (r#"{"version": 2, "shape": "of another kind", "boxes": 3}"#, "version 2"),
    ] {
        sandbox.write("a.json", text);
        sandbox.refuses("info a.json", &["a.json", cause]);
    }
}
