use crate::convert::unzipped;
use crate::sandbox::Sandbox;

#[test]
fn a_region_does_not_read_what_it_can_seek_past() {
    let sandbox = Sandbox::new();
    sandbox.write("fractions.nii", unzipped(&sandbox.read("liver-probability.nii.gz")));
    sandbox.refuses("info fractions.nii", &["no label map"]);
    assert_eq!(sandbox.json("info fractions.nii --region :,:,:10")["cells"], 0);
    sandbox.assert_same(
        "encode fractions.nii --threshold 0.5 --slice y=20",
        "encode liver-probability.nii.gz --threshold 0.5 --slice y=20",
    );
}

#[test]
fn a_region_of_packed_blocks_is_that_region() {
    let sandbox = Sandbox::new();
    sandbox.run("encode frozen/v1/several-blocks.vl --codec plain -o plain.vl");
    for range in ["3:5", "20:70", "95:", "200:"] {
        sandbox.assert_same(
            &format!("union frozen/v1/several-blocks.vl --region :9,:,{range}"),
            &format!("union plain.vl --region :9,:,{range}"),
        );
    }
}

#[cfg(unix)]
#[test]
fn a_thousand_tiles_merge_with_few_open_files() {
    let sandbox = Sandbox::new();
    for tile in 0..1000 {
        let [x, y, z] = [tile % 10, tile / 10 % 10, tile / 100].map(|place| 50 * place);
        sandbox.write(
            &format!("tile-{tile}.json"),
            format!(r#"{{"boxes": [{{"min": [{x},{y},{z}], "max": {:?}}}]}}"#, [x + 50, y + 50, z + 50]),
        );
    }
    sandbox.shell("ulimit -n 64; vlist add tile-*.json -o whole.vl").assert().success();
    sandbox.assert_same("encode whole.vl", "shape box --min 0,0,0 --max 500,500,500");
}
