//! FreeSurfer's MGH and MetaImage.

use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn the_position_is_read_as_other_programs_wrote_it_and_written_back() {
    let sandbox = Sandbox::new();
    for name in ["volume.mgz", "volume.mgh", "volume.mha", "volume-meta.mhd"] {
        for detour in ["vl", "mgh", "mgz", "mha"] {
            let frame =
                &sandbox.json(&format!("encode foreign/{name} --to {detour} | encode --to json"))["frame"];
            let matrix = json!([[0.0, 0.25, 0.0, 10.0], [-0.5, 0.0, 0.0, 20.0], [0.0, 0.0, 2.0, 30.0]]);
            assert_eq!(frame["matrix"], matrix, "{name} through {detour}");
            sandbox.assert_same(&format!("encode foreign/{name} --to {detour}"), "encode foreign/volume.npy");
        }
    }
    assert_eq!(
        sandbox.run("encode foreign/volume.mgz | decode"),
        sandbox.run("decode foreign/volume.mgz --to mgz")
    );
}

#[test]
fn mgh_keeps_names_in_its_colour_table() {
    let sandbox = Sandbox::new();
    sandbox.run("decode organs.nii.gz --names organs.tsv -o organs.mgz");
    assert_eq!(sandbox.column("stats organs.mgz --label aorta,liver", "name"), json!(["liver", "aorta"]));
    assert_eq!(sandbox.json("encode organs.mgz --to json")["frame"]["labels"][0]["colour"], "#b5553c");
    sandbox.assert_same("encode organs.mgz", "encode organs.nii.gz");
}

#[test]
fn metaimage_keeps_time_and_channels() {
    let sandbox = Sandbox::new();
    sandbox.run("decode foreign/series-imagej.tif -o series.mha");
    assert_eq!(
        sandbox.json("info series.mha")["axes"],
        json!(["space", "space", "space", "time", "channel"])
    );
    assert_eq!(sandbox.text("probe series.mha 0,0,3,2,1"), "232\n");
    sandbox.refuses("decode foreign/series-imagej.tif -o series.mgz", &["MGH", "4-D"]);
}

#[test]
fn metaimage_is_read_as_people_write_it() {
    let sandbox = Sandbox::new();
    let header = "# by hand\r\nNDims=2\r\nDimSize = 3  2\r\nElementType = MET_SHORT\r\n";
    sandbox.write(
        "text.mha",
        format!("{header}BinaryData = false\r\nElementDataFile = LOCAL\r\n1 2 3\n4 5 6\n"),
    );
    assert_eq!(sandbox.drawing("decode text.mha"), "123/456");
    sandbox.write("end.raw", [9, 9, 9, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6]);
    let rest = "ElementByteOrderMSB = True\nHeaderSize = -1\n0010|0010 = Private\nElementDataFile = end.raw";
    sandbox.write("end.mhd", format!("{header}{rest}"));
    assert_eq!(sandbox.drawing("decode end.mhd"), "123/456");
    let warnings = sandbox.warnings("info end.mhd");
    assert!(warnings.contains("0010|0010") && !warnings.contains("Private"), "{warnings}");
}

#[test]
fn damage_is_named() {
    let sandbox = Sandbox::new();
    for name in ["volume.mgh", "volume.mgz", "volume.mha"] {
        let whole = sandbox.read(&format!("foreign/{name}"));
        sandbox.write(name, &whole[..whole.len() - 30]);
        sandbox.refuses(&format!("info {name}"), &[name, "ends too soon"]);
    }
    sandbox.write("lone.mhd", sandbox.read("foreign/volume-meta.mhd"));
    sandbox.refuses("info lone.mhd", &["lone.mhd", "volume-meta.raw", "missing"]);
    sandbox.write("short.mha", "NDims = 3\nDimSize = 2 2\nElementDataFile = LOCAL\n");
    sandbox.refuses("info short.mha", &["short.mha", "DimSize"]);
}
