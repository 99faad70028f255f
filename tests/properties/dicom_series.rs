//! Folders of slices as scanners and planning systems export them, and the regions that are drawn on those.

use std::fs;
use std::io::Cursor;
use std::path::Path;
use std::sync::{Arc, Mutex};

use fastrand::Rng;
use tempfile::TempDir;
use vlist::formats::{self, Like, Observer, ReadOptions};
use vlist::{Error, Field, Result, Warning};

use crate::dense::Dense;
use crate::dicom_files::Syntax::Explicit;
use crate::dicom_files::{Ring, structure_set};

const WIDTH: u32 = 16;
const AXIAL: &str = "1\\0\\0\\0\\1\\0";

#[derive(Default)]
struct Heard(Mutex<Vec<Warning>>);

impl Observer for Heard {
    fn warn(&self, warning: Warning) {
        self.0.lock().unwrap().push(warning);
    }
}

fn sides(width: u32) -> Vec<u8> {
    [Explicit.short(0x0028_0010, 1), Explicit.short(0x0028_0011, width)].concat()
}

fn position(height: f64) -> Vec<u8> {
    Explicit.text(0x0020_0032, "DS", format!("0\\0\\{height}"))
}

/// Adds slices of one row to a folder.
fn add_series(folder: &Path, number: u32, kind: &str, width: u32, heights: &[f64]) {
    for (index, &height) in heights.iter().enumerate() {
        let elements = [
            Explicit.text(0x0008_0008, "CS", format!("ORIGINAL\\PRIMARY\\{kind}")),
            Explicit.text(0x0020_000e, "UI", format!("2.25.{number}")),
            Explicit.text(0x0020_0011, "IS", number),
            position(height),
            Explicit.text(0x0020_0037, "DS", AXIAL),
            sides(width),
            Explicit.text(0x0028_0030, "DS", "1\\1"),
        ];
        fs::write(folder.join(format!("{number}-{kind}-{index}")), Explicit.file("2", &elements)).unwrap();
    }
}

fn series(heights: &[f64]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    add_series(folder.path(), 1, "AXIAL", WIDTH, heights);
    folder
}

/// The first so many cells of the row.
fn bar(cells: usize) -> Ring {
    let end = cells as f64 - 0.5;
    vec![[-0.5, -0.5], [end, -0.5], [end, 0.5], [-0.5, 0.5]]
}

/// The contour at height k has k + 1 cells.
fn contours(heights: &[f64]) -> Vec<u8> {
    structure_set(Explicit, &heights.iter().zip(1..).map(|(&z, cells)| (z, bar(cells))).collect::<Vec<_>>())
}

/// A SEG with the same cells, some more elements before its groups, and some more bytes after its pixels.
fn frames(heights: &[f64], elements: &[u8], spare: &[u8]) -> Vec<u8> {
    let pixels = (1..=heights.len()).flat_map(|cells| (((1u32 << cells) - 1) as u16).to_le_bytes());
    let pixels: Vec<u8> = pixels.chain(spare.iter().copied()).collect();
    let measures = [Explicit.text(0x0018_0050, "DS", 1), Explicit.text(0x0028_0030, "DS", "1\\1")];
    let shared = [
        Explicit.sequence(0x0020_9116, [Explicit.text(0x0020_0037, "DS", AXIAL)]),
        Explicit.sequence(0x0028_9110, [measures.concat()]),
        Explicit.sequence(0x0062_000a, [Explicit.short(0x0062_000b, 7)]),
    ];
    let elements = [
        Explicit.text(0x0028_0008, "IS", heights.len()),
        sides(WIDTH),
        Explicit.short(0x0028_0100, 1),
        Explicit.text(0x0062_0001, "CS", "BINARY"),
        elements.into(),
        Explicit.sequence(0x5200_9229, [shared.concat()]),
        Explicit
            .sequence(0x5200_9230, heights.iter().map(|&z| Explicit.sequence(0x0020_9113, [position(z)]))),
        Explicit.head(0x7fe0_0010, "OW", pixels.len() as u32),
        pixels,
    ];
    Explicit.file("66.4", &elements)
}

fn read_with(bytes: Vec<u8>, like: Option<&Path>, mut options: ReadOptions) -> Result<(Field, Vec<Warning>)> {
    let heard = Arc::new(Heard::default());
    options.observer = Some(heard.clone());
    if let Some(folder) = like {
        options = options.clone().with_like(&Like::open(folder, &options)?);
    }
    let field = formats::read(Cursor::new(bytes), &options)?.hold()?;
    Ok((field, heard.0.lock().unwrap().clone()))
}

fn read(bytes: Vec<u8>, like: &TempDir) -> Result<(Field, Vec<Warning>)> {
    read_with(bytes, Some(like.path()), ReadOptions::default())
}

/// Each slice has so many cells.
fn bars(counts: &[usize]) -> Dense {
    let shape = [WIDTH, 1, counts.len() as u32];
    Dense::from_fn(&shape, |cell| if (cell[0] as usize) < counts[cell[2] as usize] { 7 } else { 0 })
}

#[test]
fn each_slice_of_an_uneven_series_takes_the_nearest_real_one() {
    for seed in 0..40 {
        let mut random = Rng::with_seed(seed);
        let mut gaps = vec![2, 9];
        gaps.extend((0..random.usize(..6)).map(|_| random.u32(2..12)));
        random.shuffle(&mut gaps);
        let heights: Vec<f64> =
            (0..=gaps.len()).map(|count| gaps[..count].iter().sum::<u32>().into()).collect();
        let nearest = |z: u32| {
            let distance = |index: &usize| (heights[*index] - 2.0 * f64::from(z)).abs() as u32;
            (0..heights.len()).min_by_key(distance).unwrap() + 1
        };
        let expected = bars(&(0..=gaps.iter().sum::<u32>().div_ceil(2)).map(nearest).collect::<Vec<_>>());
        let folder = series(&heights);
        for file in [contours(&heights), frames(&heights, &[], &[])] {
            let (field, warnings) = read(file, &folder).unwrap();
            expected.assert_is(field.sweep());
            assert!(matches!(&warnings[..], [Warning::Assumed(text)] if text.contains("mm apart")), "{seed}");
        }
    }
}

#[test]
fn slices_that_are_nearly_even_are_even() {
    for seed in 0..40 {
        let mut random = Rng::with_seed(seed);
        let heights: Vec<f64> =
            (0..random.u8(2..12)).map(|z| f64::from(z) + 0.19 * (random.f64() - 0.5)).collect();
        let folder = series(&heights);
        for file in [contours(&heights), frames(&heights, &[], &[])] {
            let (field, warnings) = read(file, &folder).unwrap();
            bars(&(1..=heights.len()).collect::<Vec<_>>()).assert_is(field.sweep());
            assert_eq!(warnings, [], "{seed}");
        }
    }
}

#[test]
fn uneven_slices_at_one_place_are_refused() {
    for heights in [[0.0, 2.0, 2.0, 4.0, 9.0], [0.0, 2.0, 2.01, 4.0, 6.0]] {
        let error = read(contours(&[0.0]), &series(&heights)).unwrap_err();
        assert!(error.to_string().contains("at one place"), "{error}");
    }
}

#[test]
fn a_file_takes_the_series_that_it_refers_to() {
    let folder = series(&[0.0, 1.0]);
    add_series(folder.path(), 1, "LOCALIZER", 30, &[50.0]);
    add_series(folder.path(), 2, "AXIAL", WIDTH, &[0.0, 1.0, 2.0]);
    let depth = |read: Result<(Field, _)>| read.unwrap().0.frame().unwrap().shape()[2];
    for (number, slices) in [(1, 2), (2, 3)] {
        let series = || [Explicit.text(0x0020_000e, "UI", format!("2.25.{number}"))];
        let study = Explicit.sequence(0x3006_0012, [Explicit.sequence(0x3006_0014, series())]);
        assert_eq!(
            depth(read([contours(&[0.0]), Explicit.sequence(0x3006_0010, [study])].concat(), &folder)),
            slices
        );
        assert_eq!(
            depth(read(frames(&[0.0], &Explicit.sequence(0x0008_1115, series()), &[]), &folder)),
            slices
        );
        let mut options = ReadOptions::default();
        options.series_number = Some(number);
        assert_eq!(depth(read_with(contours(&[0.0]), Some(folder.path()), options)), slices);
    }
    let error = read(contours(&[0.0]), &folder).unwrap_err().to_string();
    assert!(error.contains("series 1: CT, 2 files") && error.contains("series 2: CT, 3 files"), "{error}");
}

#[test]
fn the_odd_slice_is_named() {
    let folder = series(&[0.0, 1.0]);
    add_series(folder.path(), 1, "AAA", 30, &[2.0]);
    assert!(read(contours(&[0.0]), &folder).unwrap_err().to_string().contains("1-AAA-0: this slice differs"));
}

#[test]
fn contours_that_miss_their_slices() {
    let folder = series(&[0.0, 3.0, 6.0, 9.0]);
    let error = read(contours(&[0.0, 4.5, 7.5]), &folder).unwrap_err();
    assert!(matches!(error.root(), Error::OffSlices(_)), "{error}");
    let (finer, _) = read(contours(&[0.0, 1.0, 2.0, 3.0, 4.0]), &folder).unwrap();
    bars(&[1, 4, 0, 0]).assert_is(finer.sweep());
    let (_, warnings) = read(contours(&[0.0, 6.0]), &folder).unwrap();
    assert!(matches!(warnings[..], [Warning::SparseContours(_)]));
    let fine = series(&(0..8).map(f64::from).collect::<Vec<_>>());
    let (_, warnings) = read(contours(&[0.0, 3.0, 6.0, 7.0]), &fine).unwrap();
    assert!(matches!(warnings[..], [Warning::SparseContours(_)]));
}

#[test]
fn a_contour_that_is_stored_twice_counts_once() {
    let twice = structure_set(Explicit, &[(0.0, bar(3)), (0.0, bar(3))]);
    bars(&[3, 0]).assert_is(read(twice, &series(&[0.0, 1.0])).unwrap().0.sweep());
}

#[test]
fn a_seg_that_says_too_much_or_too_little() {
    let alone = |bytes| read_with(bytes, None, ReadOptions::default());
    let (field, _) = alone(frames(&[0.0, 1.0], &Explicit.text(0x0028_0030, "DS", "5\\5"), &[0; 6])).unwrap();
    assert_eq!(field.frame().unwrap().spacing().unwrap(), [1.0; 3]);
    bars(&[1, 2]).assert_is(field.sweep());
    assert!(alone(frames(&[0.0, 1.0], &[], &[1, 0])).is_err());
    assert_eq!(alone(frames(&[0.0, 3.0], &[], &[])).unwrap().1, [Warning::SparseFrames]);
    assert_eq!(alone(frames(&[0.0, 1.0, 1.5], &[], &[])).unwrap().1, [Warning::SparseFrames]);
    let rounded: Vec<f64> = (0..15).map(|z| (f64::from(z) * 6.25).round() / 10.0).collect();
    bars(&(1..=15).collect::<Vec<_>>()).assert_is(alone(frames(&rounded, &[], &[])).unwrap().0.sweep());
}

#[test]
fn any_start_of_a_file_with_no_preamble() {
    let folder = series(&[0.0, 1.0]);
    let command = [[0, 0, 0, 0, 4, 0, 0, 0], [10, 0, 0, 0, 0, 0, 2, 0], [2, 0, 0, 0, b'1', 0, 0, 0]].concat();
    let implicit = structure_set(crate::dicom_files::Syntax::Implicit, &[(0.0, bar(1))]);
    for start in [&b"DICM"[..], &[&[0; 128][..], b"DICM"].concat(), &command[..22]] {
        bars(&[1, 0]).assert_is(read([start, &implicit].concat(), &folder).unwrap().0.sweep());
    }
}
