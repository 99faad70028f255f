//! Files that this format version wrote. They are never made again: every later release must read them.

use crate::convert::unzipped;
use crate::sandbox::Sandbox;

#[test]
fn version_1_opens_whole() {
    let sandbox = Sandbox::new();
    for name in ["organs-packed.vl", "organs-plain.vl"] {
        assert_eq!(
            sandbox.run(&format!("decode frozen/v1/{name} --to nii")),
            unzipped(&sandbox.read("organs.nii.gz"))
        );
    }
    for name in ["nuclei.vl", "nuclei.json", "nuclei-boxes.json"] {
        assert_eq!(sandbox.run(&format!("decode frozen/v1/{name}")), sandbox.run("decode nuclei.png"));
    }
    for name in
        ["pear-extreme.json", "pear-4.json", "pear-6.json", "pear-8.json", "pear.geojson", "pear-chain.json"]
    {
        sandbox.assert_same(&format!("encode frozen/v1/{name}"), "encode pear.pgm");
    }
}

#[test]
fn version_1_keeps_its_digests() {
    let sandbox = Sandbox::new();
    let listed = String::from_utf8(sandbox.read("frozen/v1/digests.txt")).unwrap();
    assert!(listed.lines().count() >= 5);
    for (digest, name) in listed.lines().map(|line| line.split_once(' ').unwrap()) {
        assert_eq!(sandbox.json(&format!("info frozen/v1/{name}"))["digest"], digest);
    }
}

#[test]
fn a_pipe_gets_the_plain_codec_except_from_encode() {
    let sandbox = Sandbox::new();
    let [plain, packed] =
        ["plain", "packed"].map(|codec| sandbox.run(&format!("encode organs.nii.gz --codec {codec}")));
    assert!(5 * packed.len() < plain.len());
    assert_eq!(
        (sandbox.run("union organs.nii.gz"), sandbox.run("encode organs.nii.gz")),
        (plain, packed.clone())
    );
    sandbox.run("union organs.nii.gz -o kept.vl");
    assert_eq!(sandbox.read("kept.vl"), packed);
}

#[test]
fn version_2_opens_whole() {
    let sandbox = Sandbox::new();
    for (name, source) in [
        ("series", "foreign/series-imagej.tif"),
        ("map", "foreign/map-nodata.tif"),
        ("itk", "foreign/itk-4d.nrrd"),
    ] {
        for form in ["vl", "json"] {
            assert_eq!(
                sandbox.run(&format!("decode frozen/v2/{name}.{form}")),
                sandbox.run(&format!("decode {source}"))
            );
        }
    }
    let segments = |name: &str| sandbox.run(&format!("decode {name} --to nrrd"));
    assert_eq!(segments("frozen/v2/layers.vl"), segments("frozen/v2/layers.json"));
    assert_eq!(sandbox.column("stats frozen/v2/layers.vl", "name"), serde_json::json!(["liver", "tumour"]));
}

#[test]
fn written_zarr_stores_open_whole() {
    let sandbox = Sandbox::new();
    let [source, stores @ ..] = ["foreign/volume.seg.nrrd", "frozen/zarr/two.zarr", "frozen/zarr/three.zarr"]
        .map(|name| sandbox.json(&format!("info {name}")));
    for key in ["shape", "digest", "spacing", "names"] {
        assert!(!source[key].is_null() && stores.iter().all(|store| store[key] == source[key]), "{key}");
    }
}

#[test]
fn segments_that_version_1_kept_as_notes_become_layers_and_names() {
    let sandbox = Sandbox::new();
    for name in ["layers.vl", "layers.json"] {
        assert_eq!(
            sandbox.run(&format!("decode frozen/v1/{name}")),
            sandbox.run("decode foreign/overlapping.seg.nrrd")
        );
    }
}

#[test]
fn version_1_is_written_wherever_it_suffices() {
    let sandbox = Sandbox::new();
    let version = |name: &str| sandbox.run(&format!("encode {name}"))[4];
    let old = ["organs.nii.gz", "nuclei.png", "foreign/volume-imagej.tif", "foreign/overlapping.seg.nrrd"];
    assert_eq!(old.map(version), [1; 4]);
    assert_eq!(["foreign/fields.tif", "foreign/series-imagej.tif"].map(version), [2; 2]);
}

/// The file has the tags 0x80, 0xa0 and 0xc0, which no release knows.
#[test]
fn unknown_entries_are_passed_on_while_they_hold() {
    let sandbox = Sandbox::new();
    for (command, tags) in
        [("fill", vec![0x80, 0xa0, 0xc0]), ("crop", vec![0x80, 0xc0]), ("components", vec![0x80, 0xa0])]
    {
        let list = sandbox.json(&format!("{command} frozen/v2/unknown.vl | encode --to json"));
        let found: Vec<u64> = list["frame"]["unknown"]
            .as_array()
            .unwrap()
            .iter()
            .map(|entry| entry[0].as_u64().unwrap())
            .collect();
        assert_eq!(found, tags, "{command}");
    }
    sandbox.refuses("info frozen/v2/needs-newer.vl", &["entry 127", "newer release"]);
}

#[test]
fn written_dicom_opens_whole() {
    let sandbox = Sandbox::new();
    let segments = |name: &str| sandbox.run(&format!("decode {name} --like dicom/ct --to nrrd"));
    for kind in ["seg", "rt"] {
        assert_eq!(segments(&format!("frozen/dicom/organs.{kind}.dcm")), segments("dicom/organs-seg.dcm"));
    }
}
