use std::collections::BTreeSet;

use fastrand::Rng;
use vlist::ops;

use crate::dense::{Dense, cells, for_shapes, moved, offsets};

#[test]
fn only_enclosed_holes_of_one_label_are_filled() {
    for_shapes(1..=4, |random, shape| {
        let shape: Vec<u32> = shape.iter().map(|side| side + 2).collect();
        let rarity = random.u32(1..40);
        let field = Dense::from_fn(&shape, |_| {
            if random.u32(..4) == 0 {
                0
            } else if random.u32(..rarity) == 0 {
                -3
            } else {
                5
            }
        });
        let gaps = field.map(|label| (label == 0).into()).components(1);
        let most = random.bool().then(|| random.u64(..3));
        let mut steps = offsets(&vec![1; shape.len()]);
        steps.retain(|step| step.iter().map(|part| part.abs()).sum::<i32>() == 1);
        // What borders each gap: labels, and `None` for the outside.
        let mut borders = vec![BTreeSet::new(); gaps.labels().len() + 1];
        for (cell, step) in cells(&shape).iter().flat_map(|cell| steps.iter().map(move |step| (cell, step))) {
            borders[gaps.at(cell) as usize]
                .insert(field.index(&moved(cell, step)).map(|index| field.values[index]));
        }
        let filling = |gap: i64| match borders[gap as usize]
            .iter()
            .filter(|&&label| label != Some(0))
            .collect::<Vec<_>>()[..]
        {
            [&Some(label)] if most.is_none_or(|most| gaps.count(gap) as u64 <= most) => label,
            _ => 0,
        };
        let expected =
            Dense::from_fn(
                &shape,
                |cell| if field.at(cell) == 0 { filling(gaps.at(cell)) } else { field.at(cell) },
            );
        expected.assert_is(ops::fill(field.sweep(), most).unwrap());
    });
}

/// Rows are a few words of 64 cells long, and the background is about as dense as lets it percolate.
#[test]
fn the_holes_of_noise_are_filled_in_any_frame() {
    for seed in 0..24 {
        let mut random = Rng::with_seed(seed);
        let width = [63, 64, 65, 128, 150][random.usize(..5)];
        let (shape, gaps) = if random.bool() { (vec![width, 20], 0.55) } else { (vec![width, 6, 5], 0.3) };
        let field = Dense::from_fn(&shape, |_| 7 * i64::from(random.f32() > gaps));
        let gaps = field.map(|label| (label == 0).into()).components(1);
        let is_on_border =
            |cell: &&Vec<i32>| cell.iter().zip(&shape).any(|(&at, &side)| at % (side as i32 - 1) == 0);
        let outside: BTreeSet<i64> =
            cells(&shape).iter().filter(is_on_border).map(|cell| gaps.at(cell)).collect();
        let expected = gaps.map(|gap| if gap != 0 && outside.contains(&gap) { 0 } else { 7 });
        expected.assert_is(ops::fill(field.sweep(), None).unwrap());

        // Cells outside the frame, or after a long stretch of background, end the bitmap midway.
        let mut far = vec![0; shape.len()];
        far[random.usize(..shape.len())] = 1 << 24;
        far[shape.len() - 1] += 30;
        let twice = |field: &Dense| {
            ops::union([field.sweep(), ops::translate(field.sweep(), &far).unwrap()]).unwrap()
        };
        assert_eq!(
            ops::fill(twice(&field), None).unwrap().vertices().unwrap(),
            twice(&expected).vertices().unwrap()
        );
    }
}

#[test]
fn a_gap_at_the_end_of_the_coordinates_is_no_hole() {
    let cup = Dense::from_fn(&[2, 3], |cell| (cell != [0, 1]).into());
    let moved = || ops::translate(cup.sweep(), &[i32::MIN.into(), 0]).unwrap();
    assert_eq!(ops::fill(moved(), None).unwrap().vertices().unwrap(), moved().vertices().unwrap());
}

#[test]
fn stats_count_cells_and_faces() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[2, -1, 9]);
        let all = ops::stats(field.sweep()).unwrap();
        assert_eq!(all.iter().map(|stats| stats.region.label).collect::<Vec<_>>(), field.labels());
        for (stats, region) in all.iter().zip(ops::regions(field.sweep()).unwrap()) {
            let faces: usize = (0..shape.len()).map(|axis| field.faces(region.label, axis)).sum();
            assert_eq!((stats.volume, stats.surface), (field.count(region.label) as f64, faces as f64));
            assert_eq!((stats.region.bounds, stats.region.centroid()), (region.bounds, region.centroid()));
            assert!((0.0..=1.0).contains(&stats.compactness));
        }
    });
}

#[test]
fn overlaps_count_shared_cells() {
    for_shapes(1..=4, |random, shape| {
        let [a, b] = [[1, 2], [2, 3]].map(|labels| Dense::random(random, shape, &labels));
        let found = ops::compare(a.sweep(), b.sweep())
            .unwrap()
            .into_iter()
            .map(|row| (row.label, [row.a, row.b, row.both]));
        let both = |label| a.values.iter().zip(&b.values).filter(|&pair| pair == (&label, &label)).count();
        let expected = (1..=3)
            .map(|label| (label, [a.count(label), b.count(label), both(label)]))
            .filter(|row| row.1 != [0; 3]);
        assert!(found.eq(expected.map(|(label, counts)| (label, counts.map(|count| (count as u64).into())))));
    });
}

#[test]
fn probes_find_each_cell() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2, 3]);
        let points: Vec<Vec<i32>> =
            (0..50).map(|_| shape.iter().map(|&side| random.i32(-1..=side as i32)).collect()).collect();
        assert_eq!(
            ops::probe(field.sweep(), &points).unwrap(),
            points.iter().map(|point| field.at(point)).collect::<Vec<_>>()
        );
    });
}

#[test]
fn relabelling_is_all_at_once() {
    for_shapes(1..=3, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2, 5, 8]);
        let swapped = ops::relabel(field.sweep(), &[(2..=2, 1), (0..=1, 2), (4..=7, 0), (5..=6, 0)]).unwrap();
        field.map(|label| [2, 2, 1, 0, 0, 0, 0, 0, 8][label as usize]).assert_is(swapped);
        let labels = field.labels();
        field
            .map(|label| labels.binary_search(&label).map_or(0, |place| place as i64 + 1))
            .assert_is(ops::compact(field.sweep()).unwrap());
    });
}
