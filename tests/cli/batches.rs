use crate::sandbox::{Sandbox, names_in};

#[test]
fn a_bad_file_does_not_stop_the_rest() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.png", "?");
    let outcome = sandbox
        .command("components organs.nii.gz bad.png nuclei.png -o out/{name}.vl --table out/{name}.csv")
        .assert()
        .code(2);
    let message = str::from_utf8(&outcome.get_output().stderr).unwrap();
    assert!(message.contains("bad.png") && message.contains("1 of 3"), "{message}");
    assert_eq!(names_in(&sandbox.path("out")), ["nuclei.csv", "nuclei.vl", "organs.csv", "organs.vl"]);
    sandbox.assert_same("encode out/organs.vl", "components organs.nii.gz");
}

#[test]
fn labels_are_those_of_the_result_or_of_the_input() {
    let sandbox = Sandbox::new();
    sandbox.write("{label}.v2.png", sandbox.read("nuclei.png"));
    sandbox.run("relabel {label}.v2.png --map 1=-4,3=2 -o {name}/{label}.vl");
    assert_eq!(names_in(&sandbox.path("{label}.v2")), ["-4.vl", "2.vl"]);
    sandbox.assert_same("encode {label}.v2/-4.vl", "relabel nuclei.png --label 1 --map 1=-4");
    sandbox.run("boundary organs.nii.gz --label 2,6 -o meshes/{label}.stl");
    assert_eq!(sandbox.read("meshes/6.stl"), sandbox.run("boundary organs.nii.gz --label 6 --to stl"));
}

#[test]
fn clashes_are_refused_before_anything_is_written() {
    let sandbox = Sandbox::new();
    sandbox.write("nuclei.PGM.gz", "");
    sandbox.write("nuclei.png.png", "");
    sandbox.refuses(
        "encode nuclei.png nuclei.PGM.gz -o out/{name}.vl",
        &["nuclei.png", "nuclei.PGM.gz", "out/nuclei.vl"],
    );
    sandbox.refuses("encode nuclei.png nuclei.png.png -o {name}.png.png", &["replace the input"]);
    sandbox.refuses("encode nuclei.png pear.pgm -o all.vl", &["{name}"]);
    sandbox.refuses("components nuclei.png pear.pgm -o {name}.vl --table all.csv", &["all.csv"]);
    sandbox.refuses("union nuclei.png -o {name}.vl", &["{name}"]);
}
