//! Damaged files end in an error or a field, never in a panic.

use std::fs;
use std::path::Path;

use crate::harness::{
    exercise, exercise_annotations, exercise_dicom, exercise_table, exercise_world_file, exercise_zarr,
    with_vl_checksums,
};

fn files_in(folder: &str) -> Vec<Vec<u8>> {
    let mut paths: Vec<_> = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join(folder)
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    paths.iter().filter(|path| path.is_file()).map(|path| fs::read(path).unwrap()).collect()
}

fn mutated(random: &mut fastrand::Rng, whole: &[u8]) -> Vec<u8> {
    let mut bytes = whole.to_vec();
    for _ in 0..random.usize(1..4) {
        // Most of what is parsed lies near the start.
        let place = random.usize(..bytes.len()) >> random.u8(..4);
        bytes[place] =
            [0, 0xff, 0x7f, b'9', b'-', random.u8(..), bytes[place] ^ 1 << random.u8(..8)][random.usize(..7)];
    }
    bytes.truncate(if random.u8(..8) == 0 { random.usize(..bytes.len()) } else { usize::MAX });
    bytes
}

#[test]
fn seeded_damage_to_every_fixture() {
    let mut random = fastrand::Rng::with_seed(7);
    for whole in ["fixtures", "fixtures/foreign", "fixtures/frozen/v1", "fixtures/frozen/v2"]
        .into_iter()
        .flat_map(files_in)
        .filter(|bytes| bytes.len() < 8000)
    {
        for _ in 0..60 {
            let bytes = mutated(&mut random, &whole);
            exercise(&if whole.starts_with(b"\x89VL") { with_vl_checksums(&bytes) } else { bytes });
        }
    }
    (0..200).for_each(|_| exercise_world_file(&mutated(&mut random, b"0.5\n0\n0\n-0.5\n1e5\n4,75\n")));
    (0..2000).for_each(|_| exercise_table(&mutated(&mut random, b"# title\nx;y\r\n\"1\";2,0\n-3;4e1\n")));
}

#[test]
fn seeded_damage_to_annotations() {
    let mut random = fastrand::Rng::with_seed(8);
    let yolo = b"0 0.25 0.5 0.5 1 0.93\n4 0.5 0 1 0 1 0.5 0.5 0.5\n".to_vec();
    for whole in files_in("fixtures/annotations").into_iter().chain([yolo]) {
        for padding in 0..420 {
            exercise_annotations(&[mutated(&mut random, &whole), vec![b' '; padding]].concat());
        }
    }
}

#[test]
fn seeded_damage_to_dicom() {
    let mut random = fastrand::Rng::with_seed(9);
    for whole in files_in("fixtures/dicom") {
        for padding in [0, 2].repeat(30) {
            exercise_dicom(&[mutated(&mut random, &whole), vec![0; padding]].concat());
        }
    }
}

#[test]
fn seeded_damage_to_zarr() {
    let mut random = fastrand::Rng::with_seed(10);
    let read = |name: String| {
        fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/zarr").join(name)).unwrap()
    };
    let stores = [
        ("volume-lz4.zarr", ".zarray", "0/0/0"),
        ("volume-zstd.zarr", "zarr.json", "c/0/0/0"),
        ("volume-shards.zarr", "zarr.json", "c/0/0/0"),
        ("image.zarr/labels/cells", "zarr.json", "0/c/0/0/0/0"),
    ];
    for (store, metadata, key) in stores.repeat(50) {
        let [metadata, chunk] = [metadata, key].map(|name| read(format!("{store}/{name}")));
        exercise_zarr(&[mutated(&mut random, &metadata), chunk.clone()].join(&0));
        exercise_zarr(&[metadata, mutated(&mut random, &chunk)].join(&0));
    }
}

/// Inputs on which a fuzzer once made the readers fail.
#[test]
fn findings_stay_fixed() {
    let findings = files_in("fixtures/findings");
    assert!(!findings.is_empty());
    for bytes in findings {
        exercise(&bytes);
        exercise_annotations(&bytes);
        exercise_dicom(&bytes);
        exercise_zarr(&bytes);
        exercise(&with_vl_checksums(&bytes));
    }
}
