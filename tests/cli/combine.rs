use crate::convert::unzipped;
use crate::sandbox::Sandbox;

#[test]
fn each_operation_on_two_pictures() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "1200");
    sandbox.draw("b.pgm", "0340");
    for (command, expected) in
        [("union", "1240"), ("intersect", "0200"), ("diff", "1000"), ("xor", "1040"), ("add", "1540")]
    {
        assert_eq!(sandbox.drawing(&format!("{command} a.pgm b.pgm")), expected);
    }
    assert_eq!(sandbox.drawing("add a.pgm b.pgm --weights -1,2 | add - a.pgm"), "0680");
    assert_eq!(sandbox.drawing("union a.pgm b.pgm --label 1@1 --threshold 4@2"), "1010");
}

#[test]
fn a_flipped_grid_is_aligned_with_a_note() {
    let sandbox = Sandbox::new();
    let both = "intersect organs.nii.gz field-of-view.nii.gz";
    assert!(sandbox.warnings(both).contains("field-of-view.nii.gz was aligned"));
    let [organs, view] =
        ["organs.nii.gz", "field-of-view.nii.gz"].map(|name| unzipped(&sandbox.read(name)).split_off(384));
    let masked = |cell: usize| organs[cell] * view[cell - cell % 72 + 71 - cell % 72];
    assert_eq!(
        sandbox.run(&format!("{both} --to nii"))[384..],
        (0..organs.len()).map(masked).collect::<Vec<_>>()
    );
    assert_ne!(sandbox.run(both), sandbox.run(&format!("{both} --ignore-geometry")));
}

#[test]
fn swapped_and_shifted_grids_align_and_others_are_refused() {
    let sandbox = Sandbox::new();
    let place = |name, matrix: &str| {
        let boxes = r#""boxes": [{"min": [0, 0], "max": [2, 1]}]"#;
        sandbox.write(
            name,
            format!(r#"{{"shape": [3, 3], "frame": {{"matrix": [{matrix}, [0, 0, 1, 0]]}}, {boxes}}}"#),
        );
    };
    place("a.json", "[2, 0, 0, 0], [0, 1, 0, 0]");
    place("turned.json", "[0, -2, 0, 4.001], [1, 0, 0, 1]");
    place("half.json", "[2, 0, 0, 1], [0, 1, 0, 0]");
    place("finer.json", "[1, 0, 0, 0], [0, 1, 0, 0]");
    place("far.json", "[2, 0, 0, 4], [0, 1, 0, 0]");
    assert_eq!(sandbox.drawing("union a.json turned.json"), "110/001/001");
    for other in ["half.json", "finer.json"] {
        sandbox.refuses(&format!("union a.json {other}"), &["a.json", other, "matrix", "--ignore-geometry"]);
    }
    sandbox.refuses("union a.json far.json -o out.png", &["--clip"]);
    assert_eq!(sandbox.drawing("union a.json far.json --clip"), "111/000/000");
    sandbox.refuses("union nuclei.png gasket.pgm", &["96 x 64", "48 x 32", "--ignore-geometry"]);
    sandbox.refuses("union nuclei.png organs.nii.gz", &["organs.nii.gz is 3-D"]);
}
