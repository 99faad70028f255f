//! The `.vl` format, which `docs/vl-format.md` specifies byte by byte.

mod bytes;
mod container;
mod entries;
mod frame;
mod packed;
mod plain;
mod read;
mod write;

pub(crate) use container::recognises;
pub(crate) use entries::unknown_entry;
pub(crate) use read::open;
pub(crate) use write::write;

fn malformed(reason: impl ToString) -> crate::Error {
    crate::Error::malformed(".vl", reason)
}
