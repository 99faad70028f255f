use vlist::ops::{add, diff, intersect, invert, union, xor};
use vlist::{Error, Sweep, VertexList};

use crate::dense::{Dense, for_shapes};

#[test]
fn operations_follow_their_rules_cell_by_cell() {
    for_shapes(1..=5, |random, shape| {
        let fields: Vec<Dense> =
            (0..random.usize(1..=5)).map(|_| Dense::random(random, shape, &[1, 2, -7])).collect();
        let inputs = || fields.iter().map(Dense::sweep);
        let by = |rule: fn(&[i64]) -> i64| {
            Dense::from_fn(shape, |cell| rule(&fields.iter().map(|field| field.at(cell)).collect::<Vec<_>>()))
        };
        fn first(values: &[i64]) -> i64 {
            values.iter().copied().find(|&value| value != 0).unwrap_or(0)
        }
        by(first).assert_is(union(inputs()).unwrap());
        by(|values| values[0] * i64::from(!values.contains(&0))).assert_is(intersect(inputs()).unwrap());
        by(|values| values[0] * i64::from(first(&values[1..]) == 0)).assert_is(diff(inputs()).unwrap());
        by(|values| first(values) * (values.iter().filter(|&&value| value != 0).count() as i64 % 2))
            .assert_is(xor(inputs()).unwrap());
        by(|values| (-2..).zip(values).map(|(weight, value)| weight * value).sum())
            .assert_is(add((-2..).zip(inputs())).unwrap());
    });
}

#[test]
fn masks_obey_de_morgan_and_distribute() {
    for_shapes(1..=5, |random, shape| {
        let [a, b, c] = [0; 3].map(|_| Dense::random(random, shape, &[1]).sweep().hold().unwrap());
        let a = || a.sweep();
        let b = || b.sweep();
        let c = || c.sweep();
        let or = |p, q| union([p, q]).unwrap();
        let and = |p, q| intersect([p, q]).unwrap();
        let not = |p| invert(p).unwrap();
        let same = |p: Sweep, q: Sweep| assert_eq!(p.vertices().unwrap(), q.vertices().unwrap());
        same(not(or(a(), b())), and(not(a()), not(b())));
        same(and(a(), or(b(), c())), or(and(a(), b()), and(a(), c())));
        same(diff([a(), b()]).unwrap(), and(a(), not(b())));
        same(xor([a(), b(), b()]).unwrap(), a());
    });
}

#[test]
fn cones_are_operands() {
    let cone = |tip: [i32; 2]| VertexList::new(2, [(tip, 1)]).unwrap();
    let both = intersect([cone([0, 2]).sweep(), cone([3, -1]).sweep()]).unwrap();
    assert_eq!(both.vertices().unwrap(), cone([3, 2]));
}

#[test]
fn only_a_whole_sum_can_overflow() {
    let largest = || Sweep::from_cells(&[1], &[i64::MAX]).unwrap();
    let sum = |weights: &[i64]| add(weights.iter().map(|&weight| (weight, largest()))).unwrap().vertices();
    assert_eq!(sum(&[5, 1, -5]).unwrap(), sum(&[1]).unwrap());
    assert!(matches!(sum(&[1, 1]), Err(Error::SumOverflow)));
    assert!(matches!(sum(&[-2]), Err(Error::SumOverflow)));
}
