use std::cmp::Reverse;

use vlist::ops::{self, ComponentOptions, Connectivity};

use crate::dense::{Dense, cells, for_shapes, offsets};

#[test]
fn every_connectivity_agrees_with_flood_fill() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        for rank in 1..=shape.len() {
            let steps = offsets(&vec![1; shape.len()]);
            let neighbours = steps
                .iter()
                .filter(|step| (1..=rank).contains(&step.iter().filter(|&&part| part != 0).count()));
            let mut options = ComponentOptions::default();
            options.connectivity = Connectivity::Neighbours(neighbours.count() as u32);
            let found = ops::components(field.sweep(), &options).unwrap();
            field.components(rank).assert_is(found.numbered());
            field.assert_is(found.labelled());
        }
    });
}

#[test]
fn filters_keep_the_largest_and_the_earlier() {
    for_shapes(1..=4, |random, shape| {
        let field = Dense::random(random, shape, &[4, 9]);
        let mut options = ComponentOptions::default();
        (options.min_size, options.largest, options.per_label) =
            (random.u64(..4), Some(random.usize(..4)), random.bool());
        let numbers = field.components(1);
        let standing = |number| {
            (numbers.values.iter().filter(|&&value| value == number).count() as u64, Reverse(number))
        };
        let label = |number| field.values[numbers.values.iter().position(|&value| value == number).unwrap()];
        let all = 1..=*numbers.values.iter().max().unwrap();
        let beats = |rival, number| {
            standing(rival) > standing(number) && (!options.per_label || label(rival) == label(number))
        };
        let survives = |&number: &i64| {
            standing(number).0 >= options.min_size
                && all.clone().filter(|&rival| beats(rival, number)).count() < options.largest.unwrap()
        };
        let survivors: Vec<i64> = all.clone().filter(survives).collect();
        let expected = numbers.map(|number| {
            survivors.iter().position(|&kept| kept == number).map_or(0, |place| place as i64 + 1)
        });
        expected.assert_is(ops::components(field.sweep(), &options).unwrap().numbered());
    });
}

#[test]
fn regions_have_the_size_and_place_of_their_cells() {
    for_shapes(1..=5, |random, shape| {
        let field = Dense::random(random, shape, &[3, -1]);
        let regions = ops::regions(field.sweep()).unwrap();
        let labels: Vec<i64> = [-1, 3].into_iter().filter(|label| field.values.contains(label)).collect();
        assert_eq!(regions.iter().map(|region| region.label).collect::<Vec<_>>(), labels);
        for region in regions {
            let members: Vec<_> =
                cells(shape).into_iter().filter(|cell| field.at(cell) == region.label).collect();
            assert_eq!(region.cells, (members.len() as u64).into());
            for axis in 0..shape.len() {
                let along = || members.iter().map(|cell| i64::from(cell[axis]));
                assert_eq!(
                    region.bounds.min()[axis]..region.bounds.max()[axis],
                    along().min().unwrap()..along().max().unwrap() + 1
                );
                assert_eq!(region.centroid()[axis], along().sum::<i64>() as f64 / members.len() as f64);
            }
        }
    });
}

#[test]
fn six_neighbours_on_the_triangular_grid() {
    for_shapes(2..=2, |random, shape| {
        let field = Dense::random(random, shape, &[1, 2]);
        // With each cell as two halves, and the odd rows moved by one, neighbours share a face.
        let halves = Dense::from_fn(&[2 * shape[0] + 1, shape[1]], |cell| {
            field.at(&[(cell[0] - cell[1] % 2).div_euclid(2), cell[1]])
        });
        let numbers = halves.components(1);
        let mut options = ComponentOptions::default();
        options.triangular = true;
        Dense::from_fn(shape, |cell| numbers.at(&[2 * cell[0] + 1, cell[1]]))
            .assert_is(ops::components(field.sweep(), &options).unwrap().numbered());
    });
}

/// The field has several batches of sections, which are linked and measured apart.
#[test]
fn regions_and_their_measures_cross_the_seams() {
    let mut random = fastrand::Rng::with_seed(1);
    let field = Dense::from_fn(&[50, 40, 200], |_| random.i64(0..3));
    field
        .components(1)
        .assert_is(ops::components(field.sweep(), &ComponentOptions::default()).unwrap().numbered());
    for stats in ops::stats(field.sweep()).unwrap() {
        let label = stats.region.label;
        assert_eq!(stats.region.cells.to_u64(), Some(field.count(label) as u64));
        assert_eq!(stats.surface, (0..3).map(|axis| field.faces(label, axis)).sum::<usize>() as f64);
    }
}
