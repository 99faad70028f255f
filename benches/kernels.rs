//! The inner loops, each through the narrowest public call that reaches it, on one thread and in memory.

use std::hint::black_box;
use std::io::{self, Cursor};
use std::sync::Arc;
use std::time::Instant;

use vlist::formats::{self, Codec, Format, ReadOptions, WriteOptions};
use vlist::ops::{self, ComponentOptions, Connectivity};
use vlist::{Field, Limits, SampleType, Sweep};

const SIDE: u32 = 160;
/// The best of so many runs is steady to a few percent on a quiet machine.
const RUNS: usize = 30;

fn one_thread() -> Limits {
    let mut limits = Limits::default();
    limits.threads = 1;
    limits
}

/// Wavy shells of a dozen labels, about as intricate as an atlas.
fn shells(phase: f64) -> Field {
    let label = |cell: u32| {
        let [x, y, z] =
            [cell % SIDE, cell / SIDE % SIDE, cell / SIDE / SIDE].map(|at| f64::from(at) / 17.0 + phase);
        (4.0 * (x.sin() * y.cos() + y.sin() * z.cos() + z.sin() * x.cos())).max(0.0) as i64
    };
    let cells: Vec<i64> = (0..SIDE.pow(3)).map(label).collect();
    Sweep::from_cells(&[SIDE; 3], &cells)
        .and_then(|sweep| sweep.with_limits(one_thread()).hold())
        .expect("the cells fill the shape")
}

fn reading(bytes: &Arc<[u8]>) -> vlist::Result<Field> {
    let mut options = ReadOptions::default();
    options.limits = one_thread();
    formats::read(Cursor::new(bytes.clone()), &options)?.hold()
}

fn time<T>(name: &str, work: impl Fn() -> vlist::Result<T>) {
    let seconds = |_| {
        let start = Instant::now();
        black_box(work().expect("the input is sound"));
        start.elapsed().as_secs_f64()
    };
    let best = (0..RUNS).map(seconds).fold(f64::INFINITY, f64::min);
    println!(
        "{name:14} {:7.2} ms {:7.0} million voxels a second",
        best * 1e3,
        f64::from(SIDE.pow(3)) / best / 1e6
    );
}

fn main() {
    let field = shells(0.0);
    let other = shells(0.4);
    let forms = [
        ("u8", Format::Nifti, Some(SampleType::U8), Codec::Plain),
        ("u16", Format::Nifti, Some(SampleType::U16), Codec::Plain),
        ("f32", Format::Nifti, Some(SampleType::F32), Codec::Plain),
        ("i64", Format::Nifti, Some(SampleType::I64), Codec::Plain),
        ("gzip", Format::NiftiGz, None, Codec::Plain),
        ("plain", Format::Vl, None, Codec::Plain),
        ("packed", Format::Vl, None, Codec::Packed),
    ];
    for (name, format, sample_type, codec) in forms {
        let mut options = WriteOptions::default();
        let mut bytes = Vec::new();
        (options.sample_type, options.codec) = (sample_type, codec);
        formats::write(field.sweep(), format, &mut bytes, &options).expect("the labels are small");
        let bytes = bytes.into();
        time(&format!("write {name}"), || formats::write(field.sweep(), format, &mut io::sink(), &options));
        time(&format!("read {name}"), || reading(&bytes));
    }
    time("intersect", || ops::intersect([field.sweep(), other.sweep()])?.hold());
    let mut options = ComponentOptions::default();
    options.connectivity = Connectivity::Full;
    time("components", || ops::components(field.sweep(), &options));
}
