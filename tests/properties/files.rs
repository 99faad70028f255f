use std::io::Cursor;

use vlist::formats::{self, Codec, Format, ReadOptions, WriteOptions};
use vlist::{Result, Sweep};

use crate::dense::{Dense, for_shapes};

pub fn written(sweep: Sweep, format: Format) -> Vec<u8> {
    let mut bytes = Vec::new();
    formats::write(sweep, format, &mut bytes, &WriteOptions::default()).unwrap();
    bytes
}

pub fn coded(sweep: Sweep, codec: Codec) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut options = WriteOptions::default();
    options.codec = codec;
    formats::write(sweep, Format::Vl, &mut bytes, &options).unwrap();
    bytes
}

pub fn read(bytes: &[u8]) -> Result<Sweep> {
    formats::read(Cursor::new(bytes.to_vec()), &ReadOptions::default())
}

#[test]
fn lists_and_volumes_keep_every_64_bit_label() {
    for_shapes(1..=5, |random, shape| {
        let largest = [1, 255, -128, 256, 65536, -40000, 1 << 32, i64::MAX, i64::MIN][random.usize(..9)];
        let field = Dense::random(random, shape, &[1, largest]);
        // NIfTI drops axes of length 1 after the third.
        let keeps_axes = |format: &Format| {
            !matches!(format, Format::Nifti | Format::NiftiGz) || !shape.iter().skip(3).any(|&side| side == 1)
        };
        for format in [
            Format::Vl,
            Format::Json,
            Format::Nifti,
            Format::NiftiGz,
            Format::Tiff,
            Format::Npy,
            Format::Nrrd,
        ]
        .into_iter()
        .filter(keeps_axes)
        {
            let back = read(&written(field.sweep(), format)).unwrap();
            assert_eq!(back.frame().unwrap().shape(), shape);
            field.assert_is(back);
        }
    });
}

#[test]
fn pictures_keep_their_labels() {
    for_shapes(2..=2, |random, shape| {
        let cases: [(_, &[i64]); 6] = [
            (Format::Png, &[1, 255]),
            (Format::Png, &[1, 65535]),
            (Format::Png, &[200, 0x1ff0000]),
            (Format::Pgm, &[3, 10]),
            (Format::Pgm, &[256, 300]),
            (Format::Pbm, &[1]),
        ];
        for (format, labels) in cases {
            let field = Dense::random(random, shape, labels);
            field.assert_is(read(&written(field.sweep(), format)).unwrap());
            field
                .map(|label| (label != 0).into())
                .assert_is(read(&written(vlist::ops::binary(field.sweep()), format)).unwrap());
        }
    });
}

#[test]
fn the_first_box_wins() {
    for_shapes(1..=4, |random, shape| {
        let mut corner = || shape.iter().map(|&side| random.i32(0..=side as i32)).collect::<Vec<_>>();
        let sorted = |a: Vec<i32>, b: Vec<i32>| a.iter().zip(&b).map(|(a, b)| (*a.min(b), *a.max(b))).unzip();
        let boxes: Vec<(Vec<i32>, Vec<i32>)> = (0..6).map(|_| sorted(corner(), corner())).collect();
        let listed = boxes
            .iter()
            .zip(0..)
            .map(|((min, max), label)| format!(r#"{{"min":{min:?},"max":{max:?},"label":{label}}}"#));
        let text = format!(r#"{{"boxes":[{}]}}"#, listed.collect::<Vec<_>>().join(","));
        let first = |cell: &[i32]| {
            boxes.iter().position(|(min, max)| (0..cell.len()).all(|a| (min[a]..max[a]).contains(&cell[a])))
        };
        Dense::from_fn(shape, |cell| first(cell).unwrap_or(0) as i64)
            .assert_is(read(text.as_bytes()).unwrap());
    });
}

#[test]
fn a_region_read_from_a_file_is_that_region() {
    let folder = tempfile::tempdir().unwrap();
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, 300]);
        let mut options = ReadOptions::default();
        options.region =
            shape.iter().map(|&side| random.i64(-2..2)..random.i64(0..i64::from(side) + 3)).collect();
        let is_inside =
            |cell: &[i32]| options.region.iter().zip(cell).all(|(range, &at)| range.contains(&at.into()));
        let expected = Dense::from_fn(shape, |cell| field.at(cell) * i64::from(is_inside(cell)));
        for format in [Format::Npy, Format::Vl] {
            std::fs::write(folder.path().join("field"), written(field.sweep(), format)).unwrap();
            expected.assert_is(formats::open(folder.path().join("field"), &options).unwrap());
        }
    });
}
