use std::sync::atomic::AtomicBool;

use vlist::{Encoder, Error, Frame, Limits, SampleType, ops};

use crate::dense::{Dense, cells, for_shapes};

#[test]
fn an_array_may_come_in_any_parts_and_is_painted_back() {
    for_shapes(1..=5, |random, shape| {
        let dense = Dense::random(random, shape, &[3, -300]);
        let array: Vec<i16> = dense.values.iter().map(|&value| value as i16).collect();
        let mut encoder = Encoder::new(Frame::new(shape).unwrap(), Limits::default()).unwrap();
        array.chunks(random.usize(1..50)).try_for_each(|part| encoder.push(part)).unwrap();
        let field = encoder.finish().unwrap();
        dense.assert_is(field.sweep());
        assert_eq!(field.sample_type(), SampleType::I16);

        let mut painted = vec![0; array.len()];
        field.paint::<i64>(&mut painted).unwrap();
        assert_eq!(painted, dense.values);
        assert_eq!(field.paint(&mut vec![0i8; array.len()]).is_ok(), !dense.values.contains(&-300));

        let mut from_runs = dense.map(|_| 0);
        let mut visit = |run: &vlist::Bounds, label| {
            let holds = |cell: &Vec<i32>| {
                (0..shape.len()).all(|axis| (run.min()[axis]..run.max()[axis]).contains(&cell[axis].into()))
            };
            cells(shape)
                .iter()
                .filter(|cell| holds(cell))
                .for_each(|cell| from_runs.values[dense.index(cell).unwrap()] += label);
        };
        field.sweep().for_each_run(&mut visit).unwrap();
        assert_eq!(from_runs, dense);
    });
}

#[test]
fn threads_paint_the_same() {
    let mut limits = Limits::default();
    limits.threads = 3;
    let array: Vec<u8> = (0..300 * 100 * 111u32).map(|cell| (cell / 70_001 % 3) as u8).collect();
    let mut encoder = Encoder::new(Frame::new(&[300, 100, 111]).unwrap(), limits).unwrap();
    // The parts end within a section, and are large enough to be shared among threads.
    array.chunks(2_200_001).try_for_each(|part| encoder.push(part)).unwrap();
    let mut painted = vec![0; array.len()];
    encoder.finish().unwrap().paint::<u8>(&mut painted).unwrap();
    assert!(painted == array);
}

#[test]
fn work_that_is_stopped_ends_in_an_error() {
    static STOP: AtomicBool = AtomicBool::new(true);
    let mut limits = Limits::default();
    limits.stop = Some(&STOP);
    let field = Dense::from_fn(&[4, 4], |cell| cell[0].into());
    assert!(matches!(ops::fill(field.sweep().with_limits(limits), None), Err(Error::Stopped)));
}
