//! DICOM that is written, the values of scans, and scores by lesion.

use std::collections::BTreeSet;
use std::fs;
use std::io::Cursor;

use fastrand::Rng;
use tempfile::TempDir;
use vlist::formats::{self, Input, Like, ReadOptions, Scan};
use vlist::inputs::Selection;
use vlist::ops::Size;
use vlist::score::{self, DistanceOptions, LesionOptions};

use crate::dense::{Dense, cells, for_shapes, moved, offsets};
use crate::dicom_files::Syntax;

/// Rows, columns and the step to the next slice: axial, sagittal, oblique and under a tilted gantry.
const LIES: [(&str, [f64; 3]); 4] = [
    (r"1\0\0\0\1\0", [0.0, 0.0, 2.5]),
    (r"0\1\0\0\0\-1", [-1.0, 0.0, 0.0]),
    (r"0.6\0.8\0\-0.48\0.36\0.8", [0.64, -0.48, 0.6]),
    (r"1\0\0\0\0.96\-0.28", [0.0, 0.0, 3.0]),
];

/// Each slice's value is z + 1 times what is stored, less 7. That has 12 bits with a sign, under 4 that mean nothing.
fn series(random: &mut Rng, stored: &Dense) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let (orientation, step) = LIES[random.usize(..LIES.len())];
    let syntax = [Syntax::Implicit, Syntax::Explicit, Syntax::BigEndian][random.usize(..3)];
    for (z, slice) in stored.values.chunks((stored.shape[0] * stored.shape[1]) as usize).enumerate() {
        let sample = |&value: &i64| syntax.number((value as u16 & 0xfff | 0x5000).to_le_bytes());
        let elements = [
            syntax.text(0x0008_0018, "UI", format!("2.25.9.{z}")),
            syntax.text(0x0020_000d, "UI", "2.25.1"),
            syntax.text(0x0020_000e, "UI", "2.25.2"),
            syntax.text(
                0x0020_0032,
                "DS",
                step.map(|part| format!("{:.3}", 10.1 + part * z as f64)).join("\\"),
            ),
            syntax.text(0x0020_0037, "DS", orientation),
            syntax.text(0x0020_0052, "UI", "2.25.3"),
            syntax.short(0x0028_0010, stored.shape[1]),
            syntax.short(0x0028_0011, stored.shape[0]),
            syntax.text(0x0028_0030, "DS", r"0.7\1.3"),
            syntax.short(0x0028_0100, 16),
            syntax.short(0x0028_0101, 12),
            syntax.short(0x0028_0103, 1),
            syntax.text(0x0028_1052, "DS", -7),
            syntax.text(0x0028_1053, "DS", z + 1),
            syntax.head(0x7fe0_0010, "OW", 2 * slice.len() as u32),
            slice.iter().flat_map(sample).collect(),
        ];
        fs::write(folder.path().join(random.u64(..).to_string()), syntax.file("2", &elements)).unwrap();
    }
    folder
}

#[test]
fn written_segments_and_contours_read_back_on_any_scan() {
    for_shapes(2..=2, |random, shape| {
        let shape = [shape[0], shape[1], random.u32(1..4)];
        let mut labels = Dense::random(random, &shape, &[1, 1, 1, 1, 2]);
        labels.values[0] = 1;
        let folder = series(random, &labels);
        let like = Like::open(folder.path(), &Default::default()).unwrap();
        let sweep = || labels.sweep().with_frame(like.frame().unwrap()).unwrap();
        let scan = Scan::open(folder.path(), None, &Default::default()).unwrap();
        let mut files = [Vec::new(), Vec::new()];
        assert_eq!(scan.write_seg(sweep(), &mut files[0]).unwrap(), []);
        assert_eq!(scan.write_rtstruct(sweep(), None, &mut files[1]).unwrap(), []);
        for file in files {
            labels.assert_is(
                formats::read(Cursor::new(file), &ReadOptions::default().with_like(&like)).unwrap(),
            );
        }
    });
}

/// Keyholes change no cell, so simplified contours enclose what the simplified polygons do.
#[test]
fn keyholes_in_slanted_outlines_enclose_nothing() {
    for seed in 0..20 {
        let random = &mut Rng::with_seed(seed);
        let labels = Dense::from_fn(&[40, 40, 1], |_| (random.f32() < 0.75).into());
        let folder = series(random, &labels);
        let like = Like::open(folder.path(), &Default::default()).unwrap();
        let mut file = Vec::new();
        let scan = Scan::open(folder.path(), None, &Default::default()).unwrap();
        scan.write_rtstruct(labels.sweep(), Some(0.6), &mut file).unwrap();
        let back = formats::read(Cursor::new(file), &ReadOptions::default().with_like(&like)).unwrap();
        let all = cells(&labels.shape);
        let back = Dense { values: vlist::ops::probe(back, &all).unwrap(), ..labels.clone() };
        let is_inner = |cell: &&Vec<i32>| {
            offsets(&[1, 1, 0]).iter().all(|step| labels.at(&moved(cell, step)) == labels.at(cell))
        };
        assert!(all.iter().filter(is_inner).all(|cell| back.at(cell) == labels.at(cell)), "seed {seed}");
        assert!(back.count(1).abs_diff(labels.count(1)) < labels.count(0) / 2, "seed {seed}");
    }
}

#[test]
fn a_scan_has_the_values_of_each_slice_rescaled() {
    for_shapes(3..=3, |random, shape| {
        let stored = Dense::from_fn(shape, |_| random.i64(-2048..2048));
        let folder = series(random, &stored);
        let image = Selection::default()
            .read_image(Input::open(folder.path(), &Default::default()).unwrap())
            .unwrap();
        let each_cell = Dense { values: (1..=stored.values.len() as i64).collect(), ..stored.clone() };
        let found =
            score::intensities(&each_cell.sweep().hold().unwrap(), Default::default(), image).unwrap();
        let expected =
            cells(shape).into_iter().map(|cell| (stored.at(&cell) * i64::from(cell[2] + 1) - 7) as f64);
        assert!(found.iter().map(|own| own.mean).eq(expected));
    });
}

#[test]
fn lesions_are_scored_as_by_their_definition() {
    for_shapes(2..=3, |random, shape| {
        let shape: Vec<u32> = shape.iter().map(|side| side + 4).collect();
        let [a, b] = [0.02, 0.1].map(|most| {
            let density = most * random.f32();
            Dense::from_fn(&shape, |_| (random.f32() < density).into())
        });
        let (gap, least) = (random.u32(..3), random.usize(..2));
        let mut steps = offsets(&vec![gap; shape.len()]);
        steps.retain(|step| step.iter().map(|part| part.unsigned_abs()).sum::<u32>() <= 2 * gap);
        let wide =
            Dense::from_fn(&shape, |cell| steps.iter().any(|step| a.at(&moved(cell, step)) == 1).into());
        let [wide, parts] = [&wide, &b].map(|mask| mask.components(shape.len()));

        let (mut found, mut missed, mut dice, mut hd95) = (0, 0, 0.0, 0.0);
        let mut spurious = BTreeSet::from_iter(parts.labels());
        for number in wide.labels() {
            let met: BTreeSet<i64> = cells(&shape)
                .iter()
                .filter(|cell| wide.at(cell) == number)
                .map(|cell| parts.at(cell))
                .collect();
            spurious = &spurious - &met;
            let lesion = Dense::from_fn(&shape, |cell| a.at(cell) * i64::from(wide.at(cell) == number));
            let guess = parts.map(|part| (part != 0 && met.contains(&part)).into());
            match (lesion.count(1) > least, guess.count(1)) {
                (false, _) => {}
                (true, 0) => missed += 1,
                (true, _) => {
                    found += 1;
                    dice += vlist::ops::compare(lesion.sweep(), guess.sweep()).unwrap()[0].dice();
                    hd95 +=
                        score::distances(lesion.sweep(), guess.sweep(), &Default::default()).unwrap()[0].hd95;
                }
            }
        }
        let mut options = LesionOptions::default();
        options.gap = gap;
        options.least = Size::Cells(least as u64);
        options.distances = Some(DistanceOptions::default());
        let scores = score::lesions(a.sweep(), b.sweep(), &options).unwrap();
        assert_eq!([scores.found, scores.missed, scores.spurious], [found, missed, spurious.len()]);
        assert_eq!(
            scores.spurious_volume,
            spurious.iter().map(|&part| parts.count(part)).sum::<usize>() as f64
        );
        let count = (found + missed + spurious.len()) as f64;
        let expected = if count == 0.0 {
            [1.0, 0.0]
        } else {
            [dice, hd95 + 374.0 * (count - found as f64)].map(|sum| sum / count)
        };
        assert!(
            (scores.dice - expected[0]).abs() < 1e-9 && (scores.hd95.unwrap() - expected[1]).abs() < 1e-9
        );
    });
}
