#[cfg(target_os = "linux")]
use std::io::Write;

use serde_json::json;

use crate::convert::{nifti_header, unzipped};
use crate::sandbox::{Sandbox, names_in};

#[test]
fn every_way_of_saving_reads_the_same() {
    let sandbox = Sandbox::new();
    let originals = [
        ("nuclei", "nuclei.png", ""),
        ("gasket", "gasket.pgm", "--binary"),
        ("volume", "foreign/volume.npy", ""),
    ];
    for (start, original, options) in originals {
        for name in names_in(&sandbox.path("foreign"))
            .iter()
            .filter(|name| name.starts_with(start) && !name.ends_with(".raw"))
        {
            sandbox.assert_same(
                &format!("encode foreign/{name} {options}"),
                &format!("encode {original} {options}"),
            );
        }
    }
    assert_eq!(sandbox.text("probe foreign/volume.npy 17,5,4 7,1,0"), "100\n100\n");
    assert_eq!(sandbox.json("info foreign/volume.npy")["shape"], json!([18, 6, 5]));
}

#[test]
fn a_lossy_picture_needs_a_threshold() {
    let sandbox = Sandbox::new();
    sandbox.refuses("info foreign/lossy-gasket.jpg", &["lossy-gasket.jpg", "--threshold"]);
    sandbox.assert_same("encode foreign/lossy-gasket.jpg --threshold 128", "encode gasket.pgm --binary");
}

#[test]
fn spacing_goes_through_tiff_and_nrrd() {
    let sandbox = Sandbox::new();
    for source in ["volume-imagej.tif", "volume-ome.tif"] {
        for detour in ["vl", "tif", "tif --dtype i32", "nrrd"] {
            let header = nifti_header(
                &sandbox.run(&format!("encode foreign/{source} --to {detour} | encode --to nii")),
            );
            assert_eq!(
                (&header.pixdim[1..4], header.xyzt_units),
                (&[0.5, 0.25, 2.0][..], 3),
                "{source} through {detour}"
            );
        }
    }
    assert_eq!(
        sandbox.run("encode nuclei.png --to tif | encode --to png | info --to json"),
        sandbox.run("info nuclei.png")
    );
}

#[test]
fn nrrd_turns_lps_to_ras_and_keeps_segment_names() {
    let sandbox = Sandbox::new();
    let header = nifti_header(&sandbox.run("encode foreign/volume.seg.nrrd --to nii"));
    assert_eq!([header.srow_x, header.srow_y], [[-0.5, 0.0, 0.0, -1.0], [0.0, -0.25, 0.0, -2.0]]);
    assert_eq!((header.quatern_d, header.qform_code), (1.0, 1));
    let written = |line: &str| String::from_utf8_lossy(&sandbox.run(line)).into_owned();
    let kept = written("dilate foreign/layers.seg.nrrd --radius 1,1,1,0 | decode");
    for line in [
        "sizes: 2 18 6 5",
        "directions: none (0.5,0,0)",
        "origin: (1,2,3)",
        "_Name:=left: kidney",
        "_Extent:=0 17 0 5 0 4",
    ] {
        assert!(kept.contains(line), "{line}");
    }
    assert!(!written("components foreign/volume.seg.nrrd | decode").contains("kidney"));
    sandbox.assert_same("encode foreign/layers.seg.nrrd --slice t=0", "encode foreign/volume.npy");
}

#[test]
fn the_loss_of_a_segments_terminology_is_told() {
    let sandbox = Sandbox::new();
    for (name, code) in [("rib", "SCT^113197003^Rib"), ("plain", "SCT^85756007^Tissue")] {
        let header = "NRRD0005\ntype: uchar\ndimension: 3\nsizes: 1 1 1\nencoding: ascii";
        let tags = format!("Status:done|TerminologyEntry:list~SCT^85756007^Tissue~{code}~^^~regions~^^~^^|");
        sandbox.write(&format!("{name}.seg.nrrd"), format!("{header}\nSegment0_Tags:={tags}\n\n1\n"));
    }
    sandbox.warns("convert rib.seg.nrrd -o rib.nii", &["rib.nii", "terminology"]);
    for line in
        ["convert rib.seg.nrrd -o a.nrrd", "encode rib.seg.nrrd -o a.vl", "convert plain.seg.nrrd -o a.nii"]
    {
        assert_eq!(sandbox.warnings(line), "", "{line}");
    }
}

#[test]
fn nifti_oddities() {
    let sandbox = Sandbox::new();
    let patched = |offset: usize, bytes: &[u8]| {
        let mut file = unzipped(&sandbox.read("organs.nii.gz"));
        file[offset..offset + bytes.len()].copy_from_slice(bytes);
        sandbox.write("odd.nii", file);
    };
    patched(76, &1f32.to_le_bytes());
    assert!(sandbox.warnings("info odd.nii").contains("left and right"));
    patched(112, [2f32, -2.0].map(f32::to_le_bytes).as_flattened());
    assert_eq!(sandbox.text("encode odd.nii --to nii | probe - 0,0,0 55,23,17"), "-2\n10\n");
    patched(40, &[5, 0]);
    assert_eq!(nifti_header(&sandbox.run("encode odd.nii | decode")).dim[0], 5);
    patched(70, &[32, 0]);
    sandbox.refuses("info odd.nii", &["complex"]);

    sandbox.write("long.json", r#"{"boxes": [{"min": [0, 0], "max": [40000, 2]}]}"#);
    assert_eq!(&sandbox.run("encode long.json --to nii")[4..7], b"n+2");
    sandbox.assert_same("encode long.json --to nii.gz", "encode long.json --shape 40000,2");
    let mut damaged = sandbox.read("organs.nii.gz");
    *damaged.iter_mut().nth_back(6).unwrap() ^= 1;
    sandbox.write("damaged.nii.gz", damaged);
    sandbox.refuses("info damaged.nii.gz", &["damaged.nii.gz", "checksum"]);
}

#[test]
fn colours_and_transparency() {
    let sandbox = Sandbox::new();
    let mut encoder = png::Encoder::new(std::fs::File::create(sandbox.path("a.png")).unwrap(), 4, 1);
    encoder.set_color(png::ColorType::Rgba);
    encoder
        .write_header()
        .unwrap()
        .write_image_data(&[9, 9, 9, 255, 1, 2, 3, 255, 7, 8, 9, 0, 0, 0, 0, 255])
        .unwrap();
    let values = |options| sandbox.text(&format!("probe a.png 0,0 1,0 2,0 3,0 {options}")).replace('\n', " ");
    assert_eq!(
        [values(""), values("--channel id"), values("--channel alpha")],
        ["9 16843267 0 0 ", "592137 197121 591879 0 ", "255 255 0 255 "]
    );
    assert!(sandbox.warnings("info a.png").contains("--channel alpha"));
}

#[test]
fn netpbm_as_people_type_it() {
    let sandbox = Sandbox::new();
    for text in [
        &b"P1\r\n3# width\r\n1\r\n101"[..],
        b"P2 3 1 7\n0 1 # a comment\n 0\n",
        b"P4\n3 1\n\xa0",
        b"P5 3 1 1000\r\n\0\0\0\x01\0\0",
        b"P3 3 1 9 0 0 0 1 1 1 0 0 0",
    ] {
        sandbox.write("a.pnm", text);
        assert_eq!(sandbox.drawing("encode a.pnm --dtype u8"), "010", "{}", text.escape_ascii());
    }
    sandbox.write("two.pgm", sandbox.read("pear.pgm").repeat(2));
    assert!(sandbox.warnings("info two.pgm").contains("first image"));
}

#[test]
fn a_folder_is_stacked_by_number() {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("slices")).unwrap();
    [1, 2, 10].into_iter().for_each(|z| sandbox.draw(&format!("slices/z{z}.pgm"), &format!("{}0", z % 7)));
    assert_eq!(sandbox.drawing("encode --stack slices | encode --slice y=0"), "10/20/30");
    assert!(
        sandbox.warnings("encode --stack slices/z1.pgm slices/z10.pgm slices/z2.pgm").contains("alphabet")
    );
    sandbox.refuses("encode --stack slices nuclei.png", &["nuclei.png", "96 x 64"]);
}

#[cfg(target_os = "linux")]
#[test]
fn declared_sizes_are_not_trusted_under_a_memory_cap() {
    let sandbox = Sandbox::new();
    let npy = b"\x93NUMPY\x01\0\x46\0{'descr': '<u8', 'fortran_order': False, 'shape': (30, 2000000000), }\n";
    let nrrd = b"NRRD0004\ntype: uchar\ndimension: 2\nsizes: 2000000000 30\nencoding: raw\n\n.";
    let mut endless = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    endless.write_all(&[b"{\"vertices\":", &vec![b' '; 1 << 22][..]].concat()).unwrap();
    for bytes in
        [&b"P5 2000000000 30 255\n."[..], b"P4 2000000000 30\n.", npy, nrrd, &endless.finish().unwrap()]
    {
        sandbox.write("liar", bytes);
        sandbox.shell("ulimit -d 100000; vlist info liar --max-vertices 10000").assert().code(2);
    }
}
