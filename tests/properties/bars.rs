//! Long, staggered bars, whose rows are changed in place, give what the dense model gives.

use std::io::Cursor;

use fastrand::Rng;
use serde_json::json;
use vlist::formats::{self, Format, ReadOptions, WriteOptions};
use vlist::{Axis, Bounds, Error, Frame, Sweep, ops};

use crate::dense::Dense;

/// Wide enough for the rows to outrun their budget.
const SHAPE: [u32; 2] = [900, 500];

struct Scene {
    boxes: Vec<([i32; 2], [i32; 2], i64)>,
    dense: Dense,
}

impl Scene {
    /// Thin upright bars, a few lying ones, and a busy stretch in which whole rows pay again.
    fn random(random: &mut Rng) -> Self {
        let any = |index| {
            let (top, sides) = match index {
                0..400 => (random.i32(0..250), [random.i32(0..4), random.i32(100..250)]),
                400..404 => (random.i32(0..450), [random.i32(1..600), random.i32(0..4)]),
                _ => (random.i32(300..303), [1, 1]),
            };
            let left = random.i32(0..=SHAPE[0] as i32 - sides[0]);
            ([left, top], [left + sides[0], top + sides[1]], [1, 2, -3, i64::MIN][random.usize(..4)])
        };
        let boxes: Vec<_> = (0..700).map(any).collect();
        let mut rows = vec![[0; SHAPE[0] as usize]; SHAPE[1] as usize];
        for &(min, max, label) in boxes.iter().rev() {
            (min[1]..max[1]).for_each(|y| rows[y as usize][min[0] as usize..max[0] as usize].fill(label));
        }
        Self { boxes, dense: Dense::from_fn(&SHAPE, |cell| rows[cell[1] as usize][cell[0] as usize]) }
    }

    /// The field as it comes from boxes, vertices, sections or a file.
    fn sweep(&self, form: usize) -> Sweep {
        let read = |bytes| formats::read(Cursor::new(bytes), &ReadOptions::default()).unwrap();
        let listed = |&(min, max, label)| json!({"min": min, "max": max, "label": label});
        match form % 4 {
            0 => read(
                json!({"shape": SHAPE, "boxes": self.boxes.iter().map(listed).collect::<Vec<_>>()})
                    .to_string()
                    .into_bytes(),
            ),
            1 => self.sweep(0).vertices().unwrap().sweep(),
            2 => self.dense.sweep(),
            _ => {
                let mut bytes = Vec::new();
                formats::write(self.sweep(0), Format::Vl, &mut bytes, &WriteOptions::default()).unwrap();
                read(bytes)
            }
        }
    }
}

fn assert_same(actual: Sweep, expected: impl FnMut(&[i32]) -> i64) {
    let expected = Dense::from_fn(&SHAPE, expected).sweep().vertices().unwrap();
    assert!(actual.vertices().unwrap().iter().eq(expected.iter()));
}

#[test]
fn set_operations_and_maps_are_those_of_the_cells() {
    for seed in 0..4 {
        let random = &mut Rng::with_seed(seed as u64);
        let [a, b] = [(); 2].map(|()| Scene::random(random));
        let both = || [a.sweep(seed), b.sweep(seed / 2)];
        let check = |result: Result<Sweep, Error>, rule: fn(i64, i64) -> i64| {
            assert_same(result.unwrap(), |cell| rule(a.dense.at(cell), b.dense.at(cell)));
        };
        check(ops::union(both()), |a, b| if a != 0 { a } else { b });
        check(ops::intersect(both()), |a, b| if b != 0 { a } else { 0 });
        check(ops::diff(both()), |a, b| if b == 0 { a } else { 0 });
        check(ops::xor(both()), |a, b| if a == 0 || b == 0 { a | b } else { 0 });
        check(Ok(ops::map_labels(a.sweep(seed), |label| label / 2)), |a, _| a / 2);
    }
}

#[test]
fn polygons_are_painted_as_their_boxes_are() {
    let scene = Scene::random(&mut Rng::with_seed(6));
    let feature = |&([left, top], [right, bottom], label): &([i32; 2], [i32; 2], i64)| {
        let ring = [[left, top], [right, top], [right, bottom], [left, bottom], [left, top]];
        let geometry = json!({"type": "Polygon", "coordinates": [ring]});
        json!({"type": "Feature", "geometry": geometry, "properties": {"label": label}})
    };
    let features: Vec<_> = scene.boxes.iter().map(feature).collect();
    let text = json!({"type": "FeatureCollection", "features": features}).to_string();
    let mut options = ReadOptions::default();
    options.frame = Some(Frame::new(&SHAPE).unwrap());
    assert_same(formats::read(Cursor::new(text), &options).unwrap(), |cell| scene.dense.at(cell));
}

#[test]
fn flips_and_summaries_are_those_of_the_cells() {
    let scene = Scene::random(&mut Rng::with_seed(7));
    let flipped = ops::flip(scene.sweep(0), Axis::all(2).last().unwrap()).unwrap();
    assert_same(flipped, |cell| scene.dense.at(&[cell[0], SHAPE[1] as i32 - 1 - cell[1]]));
    let [bars, rows] = [1, 2].map(|form| ops::summary(&scene.sweep(form).hold().unwrap()).unwrap());
    assert_eq!(format!("{bars:?}"), format!("{rows:?}"));
}

#[test]
fn bars_may_have_no_end() {
    let scene = Scene::random(&mut Rng::with_seed(8));
    for ranges in [[850..1 << 31, 200..201], [5..6, 200..1 << 31], [i32::MIN.into()..1 << 31, 210..220]] {
        let endless = || Sweep::from_box(&Bounds::new(&ranges).unwrap(), 9);
        let [bars, rows] =
            [1, 2].map(|form| ops::xor([scene.sweep(form), endless()]).unwrap().hold().unwrap());
        assert_eq!(format!("{:?}", ops::summary(&bars)), format!("{:?}", ops::summary(&rows)));
        assert_eq!(ops::summary(&bars).unwrap().cells, None);
    }
}
