use std::io::Write;

use vlist::formats::Codec;
use vlist::{Sweep, VertexList};

use crate::dense::{Dense, for_shapes};
use crate::files::{coded, read};

const CODECS: [Codec; 3] = [Codec::Plain, Codec::Packed, Codec::Smallest];

/// Checks the round trip in each codec, and gives the sizes.
#[track_caller]
fn sizes(list: &VertexList) -> [usize; 3] {
    let sizes = CODECS.map(|codec| {
        let bytes = coded(list.sweep(), codec);
        assert!(read(&bytes).unwrap().vertices().unwrap() == *list, "{codec:?}");
        bytes.len()
    });
    assert!(sizes[2] <= sizes[0]);
    sizes
}

fn scaled(field: &Dense, factor: i32) -> VertexList {
    let moved = |(position, weight): (Vec<i32>, i64)| {
        (position.iter().map(|at| (at - 20) * factor).collect::<Vec<_>>(), weight)
    };
    VertexList::new(field.shape.len(), field.vertices().into_iter().map(moved)).unwrap()
}

#[test]
fn any_field_comes_back_at_any_scale_and_costs_the_same() {
    for_shapes(1..=6, |random, shape| {
        let labels = [&[1][..], &[1, 2, 3], &[i64::MIN, -1, i64::MAX]][random.usize(..3)];
        let field = Dense::random(random, shape, labels);
        let [small, large] = [1, 100_000_000].map(|factor| sizes(&scaled(&field, factor))[1]);
        assert!(large <= small + 14 * shape.len().max(2), "{small} against {large}");
    });
}

#[test]
fn unbounded_lists_come_back() {
    for_shapes(1..=4, |random, shape| {
        let mut coordinate = || [i32::MIN, i32::MAX, random.i32(-4..4), random.i32(..)][random.usize(..4)];
        let cones: Vec<_> =
            (1..8).map(|weight| (shape.iter().map(|_| coordinate()).collect::<Vec<_>>(), weight)).collect();
        sizes(&VertexList::new(shape.len(), cones).unwrap());
    });
}

#[test]
fn long_runs_in_wide_rows_come_back() {
    let width = |y: i64| 3000 - (y * 7919 % 2000);
    let cells: Vec<i64> = (0..3000 * 40)
        .map(|cell| if cell < 3000 { cell % 2 } else { (cell % 3000 < width(cell / 3000)).into() })
        .collect();
    sizes(&Sweep::from_cells(&[3000, 20, 2], &cells).unwrap().vertices().unwrap());
}

#[test]
fn noise_of_several_blocks_costs_about_what_gzip_does() {
    let mut random = fastrand::Rng::with_seed(4);
    for bits in [1, 8, 24] {
        let cells: Vec<i64> = (0..80 * 80 * 70).map(|_| random.i64(0..1 << bits)).collect();
        let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
        gzip.write_all(
            &cells
                .iter()
                .flat_map(|cell| cell.to_le_bytes().into_iter().take(usize::div_ceil(bits, 8)))
                .collect::<Vec<_>>(),
        )
        .unwrap();
        let [.., smallest] = sizes(&Sweep::from_cells(&[80, 80, 70], &cells).unwrap().vertices().unwrap());
        assert!(smallest as f64 <= 1.01 * gzip.finish().unwrap().len() as f64, "{bits} bits: {smallest}");
    }
}

#[test]
fn a_sparse_scene_stays_plain() {
    let mut random = fastrand::Rng::with_seed(6);
    let mut corners = || {
        let [x, y, z] = [0; 3].map(|_| random.i32(0..1_000_000));
        (0..8).map(move |corner: i32| {
            ([x + corner % 2, y + corner / 2 % 2, z + corner / 4], 1 - 2 * i64::from(corner.count_ones() % 2))
        })
    };
    let specks = VertexList::new(3, (0..500).flat_map(|_| corners())).unwrap();
    assert_eq!(coded(specks.sweep(), Codec::Smallest), coded(specks.sweep(), Codec::Plain));
}

#[test]
fn every_flipped_bit_and_every_cut_is_refused() {
    let field = Dense::random(&mut fastrand::Rng::with_seed(5), &[6, 5, 4], &[1, 2]);
    let is_refused = |bytes: &[u8]| read(bytes).and_then(Sweep::vertices).is_err();
    for whole in CODECS.map(|codec| coded(field.sweep(), codec)) {
        assert!(!is_refused(&whole) && is_refused(&[&whole[..], &[0]].concat()));
        for bit in 0..8 * whole.len() {
            let mut damaged = whole.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            assert!(is_refused(&damaged) && is_refused(&whole[..bit / 8]), "bit {bit}");
        }
    }
}
