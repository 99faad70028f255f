//! Crowded sections are painted and not merged. These fields are wide and noisy enough for that.

use fastrand::Rng;
use vlist::ops::{self, ComponentOptions, Connectivity};

use crate::dense::Dense;

/// Each shape with the number of neighbours at each rank. Some rows end at a word's last cell, or just after
/// it.
const SHAPES: [(&[u32], &[u32]); 6] = [
    (&[300], &[2]),
    (&[63, 20], &[4, 8]),
    (&[150, 12], &[4, 8]),
    (&[63, 5, 6], &[6, 18, 26]),
    (&[64, 6, 4], &[6, 18, 26]),
    (&[130, 4, 5], &[6, 18, 26]),
];

/// Noise in which some rows and some sections repeat the one before.
fn noise(random: &mut Rng, shape: &[u32]) -> Dense {
    let labels = random.i64(1..6);
    let density = 0.1 + 0.8 * random.f32();
    let field = Dense::from_fn(shape, |_| if random.f32() < density { -random.i64(1..=labels) } else { 0 });
    let repeated: Vec<i32> = shape.iter().map(|&side| random.i32(1..side as i32 + 2)).collect();
    Dense::from_fn(shape, |cell| {
        let source: Vec<i32> =
            cell.iter().zip(&repeated).map(|(&at, &twice)| at - i32::from(at == twice)).collect();
        field.at(&source)
    })
}

#[test]
fn components_and_surfaces_of_noise_agree_with_the_model() {
    let mut random = Rng::with_seed(15);
    for (shape, connectivities) in SHAPES.repeat(4) {
        let field = noise(&mut random, shape);
        for (&neighbours, rank) in connectivities.iter().zip(1..) {
            let mut options = ComponentOptions::default();
            options.connectivity = Connectivity::Neighbours(neighbours);
            field.components(rank).assert_is(ops::components(field.sweep(), &options).unwrap().numbered());
        }
        for stats in ops::stats(field.sweep()).unwrap() {
            let faces: usize = (0..shape.len()).map(|axis| field.faces(stats.region.label, axis)).sum();
            assert_eq!(stats.surface, faces as f64);
        }
    }
}

#[test]
fn labels_stay_apart_past_sixteen_bits() {
    // The labels of the second section are 2¹⁶ after those below them.
    let field =
        Dense::from_fn(&[256, 256, 2], |cell| (1 + cell[0] + 256 * cell[1] + 65_536 * cell[2]).into());
    assert_eq!(ops::components(field.sweep(), &Default::default()).unwrap().len(), 2 * 65_536);
    assert!(ops::stats(field.sweep()).unwrap().iter().all(|stats| stats.surface == 6.0));
}
