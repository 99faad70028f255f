//! What Windows does differently: wildcards, devices and open files.

use std::fs::File;
use std::os::windows::fs::OpenOptionsExt;

use crate::sandbox::{Sandbox, names_in};

#[test]
fn wildcards_stand_for_inputs_and_not_for_the_values_of_options() {
    let sandbox = Sandbox::new();
    sandbox.write("dicom/._hidden.nii.gz", "no picture");
    sandbox.run(r"encode dicom\*.NII.gz -o out[1]\{name}.vl");
    assert_eq!(names_in(&sandbox.path("out[1]")), ["prediction.vl", "truth.vl"]);
    sandbox.assert_same(r"union out[1]\?r*.vl", "union dicom/prediction.nii.gz dicom/truth.nii.gz");
    sandbox.refuses("info *.none", &["*.none", "no file matches"]);
    sandbox.refuses("info organs.nii.gz --names *.tsv", &["*.tsv"]);
}

#[test]
fn nul_is_a_device_and_other_reserved_names_are_refused() {
    let sandbox = Sandbox::new();
    assert!(sandbox.run("info organs.nii.gz -o NUL").is_empty());
    for name in ["aux.nii.gz", "nul.vl", "COM1.zarr"] {
        sandbox.refuses(&format!("decode organs.nii.gz -o {name}"), &[name]);
    }
}

#[test]
fn a_file_is_replaced_unless_another_program_holds_it() {
    let sandbox = Sandbox::new();
    sandbox.run("dilate nuclei.png -o grown.png");
    sandbox.run("dilate nuclei.png -o nuclei.png");
    assert_eq!(sandbox.read("nuclei.png"), sandbox.read("grown.png"));

    let held = File::options().read(true).share_mode(0).open(sandbox.path("grown.png")).unwrap();
    sandbox.refuses("erode nuclei.png -o grown.png", &["grown.png"]);
    drop(held);
    assert_eq!(sandbox.read("nuclei.png"), sandbox.read("grown.png"));
}
