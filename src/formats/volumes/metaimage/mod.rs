//! MetaImage, as ITK and elastix write it: a header of `Key = value` lines, with its samples attached
//! (`.mha`) or beside it (`.mhd`). Its world is LPS, in millimetres.

mod header;
mod read;
mod write;

pub(crate) use header::recognises;
pub(crate) use read::open;
pub(crate) use write::write;

use crate::field::SampleType;

/// Each type with its name. The first name of a type is the one that is written.
const TYPES: [(SampleType, &str); 12] = [
    (SampleType::U8, "MET_UCHAR"),
    (SampleType::I8, "MET_CHAR"),
    (SampleType::U16, "MET_USHORT"),
    (SampleType::I16, "MET_SHORT"),
    (SampleType::U32, "MET_UINT"),
    (SampleType::I32, "MET_INT"),
    (SampleType::I64, "MET_LONG_LONG"),
    (SampleType::U64, "MET_ULONG_LONG"),
    (SampleType::F32, "MET_FLOAT"),
    (SampleType::F64, "MET_DOUBLE"),
    (SampleType::U32, "MET_ULONG"),
    (SampleType::I32, "MET_LONG"),
];

/// The number of a field's space axes, where the file has further ones of length 1 before its time or channels.
const SPACE_AXES_KEY: &str = "vlist_SpaceAxes";

const TITLE: &str = "MetaImage";

fn malformed(reason: impl ToString) -> crate::Error {
    crate::Error::malformed(TITLE, reason)
}
