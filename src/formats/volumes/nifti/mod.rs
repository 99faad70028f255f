//! NIfTI-1, NIfTI-2 and Analyze 7.5, in one file or as a `.hdr` and `.img` pair.
//!
//! The header's bytes are kept, and only the fields that a change outdates are rewritten. The `nifti` crate
//! supplies the standard's codes; its readers and writers hold dense arrays and round labels through `f32`.

mod axes;
mod geometry;
mod header;
mod labels;
mod read;
mod write;

pub use geometry::stated_spacing;
use nifti::NiftiType;
pub(crate) use read::{header_beside, open, recognises, with_meanings_of_header};
pub(crate) use write::{is_sheared, itk_refuses, write_gzipped, write_plain};

use crate::field::SampleType;

/// Narrowest first.
const TYPES: [(SampleType, NiftiType); 10] = [
    (SampleType::U8, NiftiType::Uint8),
    (SampleType::I8, NiftiType::Int8),
    (SampleType::U16, NiftiType::Uint16),
    (SampleType::I16, NiftiType::Int16),
    (SampleType::U32, NiftiType::Uint32),
    (SampleType::I32, NiftiType::Int32),
    (SampleType::I64, NiftiType::Int64),
    (SampleType::U64, NiftiType::Uint64),
    (SampleType::F32, NiftiType::Float32),
    (SampleType::F64, NiftiType::Float64),
];

fn malformed(reason: impl ToString) -> crate::Error {
    crate::Error::malformed("NIfTI", reason)
}
