use std::fs;

use crate::sandbox::{Sandbox, names_in, project};

const COLUMNS: usize = 80;
/// The lines of a terminal window on a small laptop.
const SCREEN: usize = 36;

/// Each command's words, from the names of the man pages.
fn commands() -> Vec<String> {
    let words = |page: String| page.trim_start_matches("vlist").trim_end_matches(".1").replace('-', " ");
    names_in(&project("man")).into_iter().map(words).collect()
}

#[test]
fn help_fits_a_terminal() {
    let sandbox = Sandbox::new();
    for command in commands() {
        let [short, long] = ["-h", "--help"].map(|flag| {
            let outcome =
                sandbox.command(&format!("{command} {flag}")).env("COLUMNS", "80").assert().success();
            String::from_utf8(outcome.get_output().stdout.clone()).unwrap()
        });
        for line in short.lines().chain(long.lines()) {
            assert!(line.chars().count() <= COLUMNS, "{command}: {line}");
        }
        assert!(command.is_empty() || short.lines().count() <= SCREEN, "{short}");
        // An example that is wrapped cannot be copied.
        let examples = short.lines().skip_while(|line| !line.starts_with("Example")).skip(1);
        let examples: Vec<&str> = examples.take_while(|line| !line.is_empty()).collect();
        assert!(!examples.is_empty() && examples.iter().all(|line| line.starts_with("  vlist ")), "{short}");
    }
}

#[test]
fn short_help_leaves_rare_options_to_the_long() {
    let sandbox = Sandbox::new();
    let short = sandbox.text("components -h");
    assert!(short.contains("--min-size") && short.contains("--output") && !short.contains("--overlap"));
    assert!(sandbox.text("components --help").contains("--overlap"));
    assert!(fs::read_to_string(project("man/vlist-components.1")).unwrap().contains("Refuse to hold more"));
}

#[test]
fn first_tries_lead_to_the_right_command() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.run("convert nuclei.png --to nrrd"), sandbox.run("decode nuclei.png --to nrrd"));
    assert!(sandbox.text("convert -h").contains("--like"));
    sandbox.refuses("dice a.nii b.nii", &["vlist compare"]);
    sandbox.refuses("mesh a.nii", &["vlist boundary"]);
    sandbox.refuses("convert nuclei.png b.nrrd", &["-o b.nrrd"]);
    sandbox.refuses("union nuclei.png nuclei.png both.png", &["-o both.png"]);
    sandbox.refuses("convert nuclei.png -o out/", &["out/{name}."]);
    sandbox.warns("convert nuclei.png -o {label_name}.png", &["{label_name}", "{label-name}"]);
    let overview = sandbox.text("-h");
    assert!(["voxel", "NIfTI", "DICOM"].iter().all(|word| overview.contains(word)));
}

#[test]
fn an_option_that_no_input_heeds_gets_a_warning() {
    let sandbox = Sandbox::new();
    for option in ["--overlap last", "--label-from class", "--image 1", "--coordinates index", "--shape 3,3"]
    {
        let flag = option.split(' ').next().unwrap();
        sandbox.warns(&format!("encode nuclei.png {option}"), &[flag, "no effect"]);
        sandbox.warns(&format!("union nuclei.png nuclei.png {option}"), &[flag, "no effect"]);
    }
    sandbox.write("boxes.json", r#"{"boxes": [{"min": [0, 0], "max": [4, 3]}]}"#);
    for heeded in [
        "union nuclei.png boxes.json --overlap last",
        "encode foreign/layers.seg.nrrd --overlap last",
        "encode annotations/slide.geojson --label-from object --coordinates index",
    ] {
        assert!(!sandbox.warnings(heeded).contains("no effect"), "{heeded}");
    }
}
