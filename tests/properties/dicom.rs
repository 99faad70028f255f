//! Random segmentations and contours against the dense model.

use std::io::Cursor;

use fastrand::Rng;
use vlist::formats::{self, ReadOptions};
use vlist::ops::OverlapRule;
use vlist::{Frame, Sweep};

use crate::dense::{Dense, cells};
use crate::dicom_files::{Syntax, structure_set};

/// A grid whose indices are its positions in LPS.
fn grid(shape: &[u32]) -> Frame {
    let matrix = "[[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0]]";
    let json = format!(
        r#"{{"shape": {shape:?}, "vertices": [], "frame": {{"matrix": {matrix}, "oriented": true}}}}"#
    );
    formats::read(Cursor::new(json), &ReadOptions::default()).unwrap().frame().unwrap().clone()
}

fn read(bytes: Vec<u8>, shape: &[u32]) -> Sweep {
    let mut options = ReadOptions::default();
    options.frame = Some(grid(shape));
    options.overlap = Some(OverlapRule::First);
    formats::read(Cursor::new(bytes), &options).unwrap()
}

fn for_files(mut check: impl FnMut(&mut Rng, Syntax, &[u32])) {
    for (seed, syntax) in
        (0..60).zip([Syntax::Implicit, Syntax::Explicit, Syntax::BigEndian].into_iter().cycle())
    {
        println!("seed {seed}");
        let mut random = Rng::with_seed(seed);
        let shape = [random.u32(1..20), random.u32(1..12), random.u32(1..6)];
        check(&mut random, syntax, &shape);
    }
}

#[test]
fn the_bits_of_frames_run_on_in_any_order() {
    for_files(|random, syntax, shape| {
        let masks = [(); 3].map(|()| Dense::random(random, shape, &[1]));
        let mut frames: Vec<(usize, i32)> =
            (0..3).flat_map(|mask| (0..shape[2] as i32).map(move |z| (mask, z))).collect();
        random.shuffle(&mut frames);
        frames.truncate(random.usize(1..=frames.len()));

        let bits = frames.iter().flat_map(|&(mask, z)| {
            cells(&shape[..2]).into_iter().map(move |cell| (mask, [cell[0], cell[1], z]))
        });
        let bits: Vec<u16> = bits.map(|(mask, cell)| masks[mask].at(&cell) as u16).collect();
        let word =
            |bits: &[u16]| syntax.number(bits.iter().rfold(0, |word, bit| word << 1 | bit).to_le_bytes());
        let pixels: Vec<u8> = bits.chunks(16).flat_map(word).collect();
        let group = |&(mask, z): &(usize, i32)| {
            let position =
                syntax.sequence(0x0020_9113, [syntax.text(0x0020_0032, "DS", format!("0\\0\\{z}"))]);
            [position, syntax.sequence(0x0062_000a, [syntax.short(0x0062_000b, mask as u32 + 1)])].concat()
        };
        let shared = [
            syntax.sequence(0x0020_9116, [syntax.text(0x0020_0037, "DS", "1\\0\\0\\0\\1\\0")]),
            syntax.sequence(0x0028_9110, [syntax.text(0x0028_0030, "DS", "1\\1")]),
        ];
        let elements = [
            syntax.text(0x0028_0008, "IS", frames.len()),
            syntax.short(0x0028_0010, shape[1]),
            syntax.short(0x0028_0011, shape[0]),
            syntax.short(0x0028_0100, 1),
            syntax.text(0x0062_0001, "CS", "BINARY"),
            syntax.sequence(0x5200_9229, [shared.concat()]),
            syntax.sequence(0x5200_9230, frames.iter().map(group)),
            syntax.head(0x7fe0_0010, "OW", pixels.len() as u32),
            pixels,
        ];
        let has = |mask: usize, cell: &[i32]| frames.contains(&(mask, cell[2])) && masks[mask].at(cell) == 1;
        let expected = Dense::from_fn(shape, |cell| {
            (0..3).find(|&mask| has(mask, cell)).map_or(0, |mask| mask as i64 + 1)
        });
        expected.assert_is(read(syntax.file("66.4", &elements), shape));
    });
}

#[test]
fn contours_take_the_centres_that_they_enclose_or_are_traced_through() {
    for_files(|random, syntax, shape| {
        let is_traced = random.bool();
        let mut contour = || {
            let mut place = |side: u32| (random.f64() * f64::from(side + 4)) - 2.0;
            let ring = [(); 5].map(|()| {
                [place(shape[0]), place(shape[1])].map(|at| if is_traced { at.round() } else { at })
            });
            (random.i32(0..shape[2] as i32), ring.to_vec())
        };
        let contours = [(); 6].map(|()| contour());
        let expected = Dense::from_fn(shape, |cell| {
            let [x, y] = [cell[0], cell[1]].map(f64::from);
            let rings = contours.iter().filter(|(z, _)| *z == cell[2]).map(|(_, ring)| ring);
            let mut sides = rings.flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
            let turn = |p: &[f64; 2], q: &[f64; 2]| (q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0]);
            let crossings = sides
                .clone()
                .filter(|(p, q)| (p[1] <= y) != (q[1] <= y) && turn(p, q) * (q[1] - p[1]) > 0.0)
                .count();
            let is_on_side = sides
                .any(|(p, q)| turn(p, q) == 0.0 && (p[0] - x) * (q[0] - x) + (p[1] - y) * (q[1] - y) <= 0.0);
            if crossings % 2 == 1 || is_on_side { 7 } else { 0 }
        });
        expected.assert_is(read(structure_set(syntax, &contours), shape));
    });
}
