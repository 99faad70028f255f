use std::fs;

use serde_json::json;
use vlist::formats::{self, Format, ReadOptions};

use crate::dense::{Dense, cells, for_shapes};

/// Chunks of any shape and order, some of them missing, and with rubbish past the array's edge.
#[test]
fn chunks_are_stitched_as_they_lie() {
    for_shapes(1..=5, |random, shape| {
        // An axis after the third would be dropped if it had one cell.
        let shape: Vec<u32> = shape.iter().map(|side| side + 1).collect();
        let chunk: Vec<u32> = shape.iter().map(|&side| random.u32(side.div_ceil(3)..side + 2)).collect();
        let counts: Vec<u32> = shape.iter().zip(&chunk).map(|(side, chunk)| side.div_ceil(*chunk)).collect();
        let fill = random.i8(-1..2);
        let is_fortran = random.bool();
        let reversed = |numbers: &[u32]| numbers.iter().rev().copied().collect::<Vec<_>>();
        let folder = tempfile::tempdir().unwrap();
        let metadata = json!({
            "zarr_format": 2, "shape": reversed(&shape), "chunks": reversed(&chunk), "dtype": "|i1", "fill_value": fill,
            "order": if is_fortran { "F" } else { "C" },
        });
        fs::write(folder.path().join(".zarray"), metadata.to_string()).unwrap();

        let mut expected = Dense::from_fn(&shape, |_| fill.into());
        for index in cells(&counts) {
            if random.u8(..3) == 0 {
                continue;
            }
            let own = Dense::random(random, &chunk, &[1, -1, 5]);
            let mut order = cells(&chunk);
            if is_fortran {
                order.sort();
            }
            let key: Vec<String> = index.iter().rev().map(i32::to_string).collect();
            fs::write(
                folder.path().join(key.join(".")),
                order.iter().map(|cell| own.at(cell) as u8).collect::<Vec<_>>(),
            )
            .unwrap();
            for cell in &order {
                let place: Vec<i32> =
                    (0..shape.len()).map(|axis| index[axis] * chunk[axis] as i32 + cell[axis]).collect();
                expected.index(&place).into_iter().for_each(|place| expected.values[place] = own.at(cell));
            }
        }
        expected.assert_is(formats::open(folder.path(), &ReadOptions::default()).unwrap());
    });
}

/// Each cell has the commonest value of a block.
fn pooled(field: &Dense, factors: &[u32], sides: &[u32]) -> Dense {
    Dense::from_fn(sides, |cell| {
        let corner: Vec<i32> = cell.iter().zip(factors).map(|(at, &factor)| at * factor as i32).collect();
        let block = crate::dense::cells(factors)
            .into_iter()
            .filter_map(|offset| field.index(&crate::dense::moved(&corner, &offset)));
        crate::interpolation::heaviest(block.map(|index| (field.values[index], 1.0)), |value| {
            (value == 0, value)
        })
        .unwrap()
    })
}

#[test]
fn each_level_is_the_mode_of_the_one_before() {
    let mut random = fastrand::Rng::with_seed(18);
    let shapes: [&[u32]; 5] = [&[1100, 3], &[2, 1030], &[260, 130, 2], &[3, 2, 515], &[258, 2, 3, 2]];
    for (shape, format) in shapes.repeat(2).into_iter().zip([Format::Zarr, Format::Zarr2].into_iter().cycle())
    {
        let field = Dense::random(&mut random, shape, &[7, 70_000]);
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.zarr");
        formats::save(field.sweep(), format, &path, &Default::default()).unwrap();
        for level in [0, 1] {
            let factors: Vec<u32> =
                (0..shape.len()).map(|axis| if axis < 3 { 1 << level } else { 1 }).collect();
            let sides: Vec<u32> =
                shape.iter().zip(&factors).map(|(side, &factor)| side.div_ceil(factor)).collect();
            let mut options = ReadOptions::default();
            options.level = level;
            pooled(&field, &factors, &sides).assert_is(formats::open(&path, &options).unwrap());
        }
    }
}

/// The image may thin each axis by any factor, and round its sides either way.
#[test]
fn labels_are_thinned_like_their_image() {
    for_shapes(2..=3, |random, shape| {
        let factors: Vec<u32> = shape.iter().map(|&side| random.u32(1..=side.min(4))).collect();
        let rounded =
            |(side, factor): (&u32, &u32)| if random.bool() { side / factor } else { side.div_ceil(*factor) };
        let coarse: Vec<u32> = shape.iter().zip(&factors).map(rounded).collect();
        let folder = tempfile::tempdir().unwrap();
        let level = |name: &str, sides: &[u32], steps: &[u32]| {
            let [sides, steps] =
                [sides, steps].map(|numbers| numbers.iter().rev().copied().collect::<Vec<_>>());
            let array =
                json!({"zarr_format": 2, "shape": sides, "chunks": sides, "dtype": "|u1", "order": "C"});
            fs::create_dir(folder.path().join(name)).unwrap();
            fs::write(folder.path().join(name).join(".zarray"), array.to_string()).unwrap();
            json!({"path": name, "coordinateTransformations": [{"type": "scale", "scale": steps}]})
        };
        let datasets = [level("0", shape, &vec![1; shape.len()]), level("1", &coarse, &factors)];
        let axes = &["z", "y", "x"][3 - shape.len()..];
        let scales = json!({"axes": axes, "datasets": datasets});
        fs::write(folder.path().join(".zattrs"), json!({"multiscales": [scales]}).to_string()).unwrap();

        let field = Dense::random(random, shape, &[3, 500]);
        let path = folder.path().join("labels/cells");
        formats::save(field.sweep(), Format::of_path(&path).unwrap(), &path, &Default::default()).unwrap();
        let mut options = ReadOptions::default();
        field.assert_is(formats::open(&path, &options).unwrap());
        options.level = 1;
        pooled(&field, &factors, &coarse).assert_is(formats::open(&path, &options).unwrap());
    });
}

#[test]
fn a_field_that_no_image_can_hold_is_a_plain_array() {
    for_shapes(1..=6, |random, shape| {
        let shape: Vec<u32> = shape.iter().map(|side| side + 1).collect();
        let field = Dense::random(random, &shape, &[1, -2]);
        let folder = tempfile::tempdir().unwrap();
        formats::save(field.sweep(), Format::Zarr, folder.path(), &Default::default()).unwrap();
        assert_eq!(folder.path().join("0/zarr.json").exists(), (2..=4).contains(&shape.len()));
        field.assert_is(formats::open(folder.path(), &ReadOptions::default()).unwrap());
    });
}
