//! A random frame survives every pair of formats that can hold it, and every change of grid in between.

use std::collections::BTreeMap;
use std::io::Cursor;

use fastrand::Rng;
use serde_json::{Value, json};
use vlist::formats::{self, Format, ReadOptions, WriteOptions};
use vlist::{Axis, AxisKind, Field, Sweep, Unit, ops};

use crate::dense::Dense;

#[derive(Clone, Copy, Debug, PartialEq)]
enum World {
    Spacing,
    Scanner,
    Map,
}

impl World {
    fn formats(self) -> &'static [Format] {
        use Format::*;
        match self {
            Self::Spacing => &[Vl, Json, Nifti, Nrrd, Tiff, OmeTiff],
            Self::Scanner => &[Vl, Json, NiftiGz, Nrrd],
            Self::Map => &[Vl, Json, Tiff, OmeTiff],
        }
    }
}

/// A turn about z, and for a scanner also about x, of cells with random sides.
fn random_matrix(random: &mut Rng, world: World) -> [[f64; 4]; 3] {
    let [a, b, c] = [0; 3].map(|_| f64::from(random.u8(1..20)) / 8.0);
    let mut angle =
        |is_turned: bool| (if is_turned { f64::from(random.u8(..8)) * 0.7 } else { 0.0 }).sin_cos();
    let (sin_z, cos_z) = angle(world != World::Spacing);
    let (sin_x, cos_x) = angle(world == World::Scanner);
    let [x, y, z] = [0; 3].map(|_| if world == World::Spacing { 0.0 } else { random.f64() * 200.0 - 100.0 });
    let (c, z) = if world == World::Map { (1.0, 0.0) } else { (c, z) };
    let b = if world != World::Spacing && random.bool() { -b } else { b };
    [
        [a * cos_z, -b * sin_z, 0.0, x],
        [a * sin_z * cos_x, b * cos_z * cos_x, -c * sin_x, y],
        [a * sin_z * sin_x, b * cos_z * sin_x, c * cos_x, z],
    ]
}

/// A field in which each cell that is not background has a label of its own.
fn random_field(random: &mut Rng, world: World) -> Field {
    let mut kinds = vec!["space"; if world == World::Map { 2 } else { random.usize(2..=3) }];
    let mut others = ["time", "channel"];
    random.shuffle(&mut others);
    kinds.extend(&others[..random.usize(..=2)]);
    let shape: Vec<u32> = kinds.iter().map(|_| random.u32(2..=4)).collect();
    let mut labels = 1..;
    let cells = Dense::from_fn(&shape, |cell| {
        let is_corner =
            cell.iter().zip(&shape).all(|(&at, &side)| at == 0 || at as u32 == side - 1) && cell[0] > 0;
        if is_corner || cell[0] > 0 && random.bool() { labels.next().unwrap() } else { 0 }
    });
    let mut frame =
        json!({"axes": kinds, "matrix": random_matrix(random, world), "oriented": world == World::Scanner});
    frame["unit"] = json!(["mm", "um", "nm", "m"][random.usize(..4)]);
    if world == World::Map {
        frame["unit"] = json!("m");
        frame["map"] =
            json!({"epsg": 32633, "keys": [1, 1, 0, 3, 1024, 0, 1, 1, 3072, 0, 1, 32633, 3076, 0, 1, 9001]});
    }
    let vertices: Value = cells
        .vertices()
        .into_iter()
        .map(|(at, weight)| json!([at.into_iter().map(i64::from).collect(), vec![weight]].concat()))
        .collect();
    read(json!({"shape": shape, "frame": frame, "vertices": vertices}).to_string().into()).hold().unwrap()
}

fn read(bytes: Vec<u8>) -> Sweep {
    formats::read(Cursor::new(bytes), &ReadOptions::default()).unwrap()
}

fn through(sweep: Sweep, format: Format) -> Sweep {
    assert_eq!(
        formats::losses(&sweep, format, &WriteOptions::default())
            .iter()
            .find(|loss| matches!(loss, vlist::Warning::NotWritten(_))),
        None
    );
    let mut bytes = Vec::new();
    formats::write(sweep, format, &mut bytes, &WriteOptions::default()).unwrap();
    read(bytes)
}

/// For each label, its place in the world in this unit, and its time and channel.
fn measures(sweep: Sweep, unit: Unit) -> BTreeMap<i64, Vec<f64>> {
    let nanometres = |unit: Unit| {
        [(Unit::Metre, 1e9), (Unit::Millimetre, 1e6), (Unit::Micrometre, 1e3)]
            .iter()
            .find(|known| known.0 == unit)
            .map_or(1.0, |known| known.1)
    };
    let frame = sweep.frame().unwrap().clone();
    let scale = nanometres(frame.placement().unwrap().unit().unwrap()) / nanometres(unit);
    let measure = |stats: ops::Stats| {
        let along = |kind| {
            frame
                .kinds()
                .iter()
                .position(|&own| own == kind)
                .map_or(-1.0, |axis| stats.region.centroid()[axis])
        };
        let [x, y, z] = stats.world_centroid.unwrap().map(|at| at * scale);
        (stats.region.label, vec![x, y, z, along(AxisKind::Time), along(AxisKind::Channel)])
    };
    ops::stats(sweep).unwrap().into_iter().map(measure).collect()
}

/// Changes the grid along the space axes. A spacing alone has no place to keep, and stays as it is.
fn regrid(random: &mut Rng, sweep: Sweep, world: World) -> Sweep {
    let space_axes = sweep.frame().unwrap().space_axes();
    let mut order: Vec<Axis> = Axis::all(sweep.dimensions()).collect();
    random.shuffle(&mut order[..space_axes]);
    let factors: Vec<u32> =
        (0..order.len()).map(|axis| if axis < space_axes { random.u32(1..4) } else { 1 }).collect();
    match random.u8(..4) {
        _ if world == World::Spacing => Ok(sweep),
        0 => {
            let others =
                Axis::all(order.len()).skip(space_axes).fold(ops::Separate::default(), ops::Separate::with);
            others.crop(sweep, random.u32(..3))
        }
        1 => ops::scale(sweep, &factors),
        2 if world == World::Scanner && space_axes == 3 => {
            ops::orient(sweep, ["LPS", "IRA", "ASL"][random.usize(..3)])
        }
        _ => ops::permute(sweep, &order),
    }
    .unwrap()
}

#[test]
fn every_cell_keeps_its_place() {
    for world in [World::Spacing, World::Scanner, World::Map] {
        for seed in 0..12 {
            let random = &mut Rng::with_seed(seed);
            let field = random_field(random, world);
            let frame = field.frame().unwrap();
            let unit = frame.placement().unwrap().unit().unwrap();
            let expected = measures(field.sweep(), unit);
            for (&first, &second) in world
                .formats()
                .iter()
                .flat_map(|first| world.formats().iter().map(move |second| (first, second)))
            {
                println!("{world:?}, seed {seed}, {first:?} to {second:?}: {frame}");
                let result = through(regrid(random, through(field.sweep(), first), world), second);
                assert_eq!(result.frame().unwrap().map(), frame.map());
                let found = measures(result, unit);
                assert!(found.keys().eq(expected.keys()));
                for (found, expected) in found.values().flatten().zip(expected.values().flatten()) {
                    assert!((found - expected).abs() < 1e-4, "{found} for {expected}");
                }
            }
        }
    }
}

#[test]
fn a_slice_and_its_copies_align() {
    for seed in 0..40 {
        let random = &mut Rng::with_seed(seed);
        let field = random_field(random, World::Scanner);
        let axis = Axis::all(field.frame().unwrap().space_axes()).last().unwrap();
        let slice = ops::slice(field.sweep(), axis, 1).unwrap().hold().unwrap();
        for format in World::Scanner.formats().iter().filter(|_| slice.frame().unwrap().space_axes() == 2) {
            println!("seed {seed}, {format:?}");
            let copy = through(slice.sweep(), *format);
            let (aligned, _) = ops::align(copy, slice.frame().unwrap()).unwrap();
            assert_eq!(aligned.vertices().unwrap(), slice.sweep().vertices().unwrap());
        }
    }
}
