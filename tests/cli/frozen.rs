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
