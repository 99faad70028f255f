//! FreeSurfer's MGH, and MGZ, which is the same in gzip. All numbers have their highest byte first.
//!
//! A header of fixed size is followed by the samples, and those by a footer that may name the labels.

mod footer;
mod read;
mod write;

pub(crate) use read::{open, recognises};
pub(crate) use write::{write_gzipped, write_plain};

use crate::field::{Affine, SampleType};

const HEADER_BYTES: usize = 284;
const VERSION: u8 = 1;

/// Each type with its code.
const TYPES: [(SampleType, i32); 5] = [
    (SampleType::U8, 0),
    (SampleType::I16, 4),
    (SampleType::I32, 1),
    (SampleType::F32, 3),
    (SampleType::U16, 10),
];

/// The position that a header states is that of this index: half of each side.
fn middle(shape: &[u32]) -> [f64; 3] {
    [0, 1, 2].map(|axis| f64::from(shape[axis]) / 2.0)
}

/// The map that shifts indices by so much.
fn shift(by: [f64; 3]) -> Affine {
    let mut matrix = Affine::IDENTITY;
    (0..3).for_each(|axis| matrix.0[axis][3] = by[axis]);
    matrix
}

fn malformed(reason: impl ToString) -> crate::Error {
    crate::Error::malformed("MGH", reason)
}
