use std::io::{Cursor, Read};

use nifti::NiftiHeader;
use serde_json::json;

use crate::sandbox::Sandbox;

pub fn unzipped(bytes: &[u8]) -> Vec<u8> {
    let mut content = Vec::new();
    flate2::read::GzDecoder::new(bytes).read_to_end(&mut content).unwrap();
    content
}

pub fn nifti_header(bytes: &[u8]) -> NiftiHeader {
    NiftiHeader::from_reader(bytes).unwrap()
}

/// The depth, the palette and the stored rows.
fn png_content(bytes: Vec<u8>) -> (png::BitDepth, Option<Vec<u8>>, Vec<u8>) {
    let mut reader = png::Decoder::new(Cursor::new(bytes)).read_info().unwrap();
    let mut rows = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut rows).unwrap();
    (reader.info().bit_depth, reader.info().palette.as_deref().map(<[u8]>::to_vec), rows)
}

#[test]
fn rasters_come_back_whole_through_both_list_formats() {
    let sandbox = Sandbox::new();
    for list in ["vl", "json"] {
        let back = |name: &str| sandbox.run(&format!("encode {name} --to {list} | decode"));
        assert_eq!(unzipped(&back("organs.nii.gz")), unzipped(&sandbox.read("organs.nii.gz")));
        assert_eq!(back("gasket.pgm"), sandbox.read("gasket.pgm"));
        for picture in ["nuclei.png", "letters.png"] {
            assert_eq!(png_content(back(picture)), png_content(sandbox.read(picture)));
        }
    }
}

#[test]
fn the_digest_is_that_of_the_cells() {
    let sandbox = Sandbox::new();
    sandbox.run("encode nuclei.png --dtype i32 -o NUCLEI.NII");
    assert_eq!(sandbox.json("info NUCLEI.NII")["digest"], sandbox.json("info nuclei.png")["digest"]);
    assert_ne!(sandbox.json("info nuclei.png --binary")["digest"], sandbox.json("info nuclei.png")["digest"]);
}

#[test]
fn info_on_empty_and_unbounded_fields() {
    let sandbox = Sandbox::new();
    let empty = sandbox.json("diff gasket.pgm gasket.pgm | info");
    assert_eq!(
        [&empty["cells"], &empty["min"], &empty["shape"]],
        [&json!(0), &json!(null), &json!([48, 32])]
    );
    sandbox.write("strip.json", r#"{"vertices": [[2, 1, 5], [2, 4, -5]]}"#);
    let strip = sandbox.json("info strip.json");
    assert_eq!(
        [&strip["cells"], &strip["min"], &strip["max"]],
        [&json!(null), &json!([2, 1]), &json!([null, 4])]
    );
    assert_eq!(sandbox.drawing("decode strip.json --shape 4,2 --clip"), "0000/0055");
}

#[test]
fn reading_options_apply_in_order() {
    let sandbox = Sandbox::new();
    sandbox.draw("a.pgm", "1230/4560");
    for (options, expected) in [
        ("--threshold 3", "0010/1110"),
        ("--label 1,4-5", "1000/4500"),
        ("--label 2 --label 6 --invert", "1011/1101"),
        ("--region 1:,:1", "0230/0000"),
        ("--slice x=1", "25"),
        ("--slice y=1 --binary", "1110"),
    ] {
        assert_eq!(sandbox.drawing(&format!("encode a.pgm {options}")), expected, "{options}");
        assert_eq!(sandbox.drawing(&format!("encode a.pgm | encode {options}")), expected, "{options}");
    }
    assert_eq!(sandbox.drawing("encode a.pgm | encode --threshold -1"), "1111/1111");
    assert!(sandbox.warnings("info a.pgm --label 9").contains("a.pgm: --label leaves it empty"));
    assert_eq!(sandbox.warnings("info a.pgm --label 9 --quiet"), "");
    assert!(sandbox.warnings("info a.pgm --shape 9,9").contains("no effect"));
}

#[test]
fn a_slice_keeps_its_place_in_the_world() {
    let header = nifti_header(&Sandbox::new().run("encode organs.nii.gz --slice y=10 --to nii"));
    assert_eq!(header.dim[..3], [2, 72, 60]);
    assert_eq!(
        [header.srow_x, header.srow_y, header.srow_z],
        [[-4.0, 0.0, 0.0, 142.0], [0.0, 0.0, 4.0, -62.0], [0.0, 5.0, 0.0, -150.0]]
    );
    assert_eq!((header.pixdim[2], header.quatern_y), (5.0, -62.0));
}

#[test]
fn a_mask_is_one_bit_and_drops_the_display_range() {
    let sandbox = Sandbox::new();
    let (depth, palette, _) = png_content(sandbox.run("decode nuclei.png --binary"));
    assert_eq!((depth, palette), (png::BitDepth::One, None));
    let header = nifti_header(&sandbox.run("decode liver-probability.nii.gz --threshold 0.5 --to nii"));
    assert_eq!((header.bitpix, header.cal_max), (8, 0.0));
}

#[test]
fn a_scanned_page_suggests_invert() {
    let sandbox = Sandbox::new();
    assert!(sandbox.warnings("info letters.png").contains("--invert"));
    assert_eq!(sandbox.warnings("info letters.png --invert"), "");
    assert_eq!(sandbox.json("info letters.png --invert")["cells"], 30);
}

#[test]
fn threads_change_no_byte() {
    let sandbox = Sandbox::new();
    // Noise with half a million changes makes several blocks, batches, pieces and strips.
    let mut random = fastrand::Rng::with_seed(1);
    let cells: Vec<u8> = std::iter::repeat_with(|| random.u8(..3)).take(100 * 100 * 75).collect();
    sandbox.write(
        "noise.nrrd",
        [&b"NRRD0004\ntype: uchar\ndimension: 3\nsizes: 100 100 75\nencoding: raw\n\n"[..], &cells].concat(),
    );
    sandbox.run("decode noise.nrrd --dtype u32 -o noise.tif");
    for line in [
        "encode noise.tif",
        "decode noise.nrrd --to nii.gz",
        "decode noise.nrrd --to tif",
        "components noise.nrrd --to nrrd",
        "stats noise.nrrd",
        "fill noise.nrrd --binary",
        "dilate noise.nrrd",
        "erode noise.nrrd --binary --element ball --radius 2",
        "boundary noise.nrrd --label 1 --to ply",
    ] {
        let with = |threads| sandbox.run(&format!("{line} --threads {threads}"));
        assert!(with(1) == with(5), "{line}");
    }
}

/// With more than two threads, a large stream is inflated on a thread of its own.
#[test]
fn reading_ahead_loses_no_cell_and_no_error() {
    let sandbox = Sandbox::new();
    sandbox.run("shape ball --center 90,90,90 --radius 88 -o ball.nii.gz");
    assert_eq!(sandbox.run("encode ball.nii.gz --threads 1"), sandbox.run("encode ball.nii.gz --threads 5"));
    let whole = sandbox.read("ball.nii.gz");
    sandbox.write("cut.nii.gz", &whole[..whole.len() - 2]);
    sandbox.refuses("encode cut.nii.gz --threads 5", &["cut.nii.gz"]);
}

#[test]
fn unknown_keys_of_a_list_get_a_warning() {
    let sandbox = Sandbox::new();
    let text =
        r#"{"Shape": [9, 9], "frame": {"lables": []}, "boxes": [{"min": [0], "max": [2], "lable": 3}]}"#;
    sandbox.write("a.json", text);
    sandbox.warns("info a.json", &[r#"keys: "Shape""#, r#"frame: "lables""#, r#"boxes: "lable""#]);
    sandbox.write("a.json", r#"{"vertices": [[0, 1], [2, -1]], "boxes": []}"#);
    sandbox.warns("info a.json", &["a.json", r#""boxes""#]);
    for written in ["encode organs.nii.gz", "encode pear.pgm --extreme", "boxes foreign/overlapping.seg.nrrd"]
    {
        sandbox.run(&format!("{written} -o a.json"));
        assert_eq!(sandbox.warnings("info a.json"), "", "{written}");
    }
}
