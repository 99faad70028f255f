//! NRRD, as 3D Slicer and ITK write it, with its data attached or beside it.

mod axes;
mod header;
mod read;
mod segments;
mod write;

pub(crate) use read::{open, recognises};
pub(crate) use segments::{has_terminology, segment_notes, with_noted_segments};
pub(crate) use write::{itk_refuses, write};

use crate::field::SampleType;
use crate::formats::common::hints::Hint;

/// The source gave a `space dimension` and no `space`, as ITK does for 2-D and 4-D images.
const UNNAMED_SPACE: Hint = Hint("nrrd.unnamed-space");
/// The source had an axis that is not in space before those that are.
const LEADING_AXIS: Hint = Hint("nrrd.leading-axis");

/// Each type with its names. The first is the one that is written.
const TYPES: [(SampleType, &[&str]); 10] = [
    (SampleType::U8, &["uint8", "uchar", "unsigned char", "uint8_t"]),
    (SampleType::I8, &["int8", "signed char", "int8_t"]),
    (SampleType::U16, &["uint16", "ushort", "unsigned short", "unsigned short int", "uint16_t"]),
    (SampleType::I16, &["int16", "short", "short int", "signed short", "signed short int", "int16_t"]),
    (SampleType::U32, &["uint32", "uint", "unsigned int", "uint32_t"]),
    (SampleType::I32, &["int32", "int", "signed int", "int32_t"]),
    (
        SampleType::I64,
        &[
            "int64",
            "longlong",
            "long long",
            "long long int",
            "signed long long",
            "signed long long int",
            "int64_t",
        ],
    ),
    (SampleType::U64, &["uint64", "ulonglong", "unsigned long long", "unsigned long long int", "uint64_t"]),
    (SampleType::F32, &["float"]),
    (SampleType::F64, &["double"]),
];

fn malformed(reason: impl ToString) -> crate::Error {
    crate::Error::malformed("NRRD", reason)
}
