//! The `.vl` format, which `docs/vl-format.md` specifies byte by byte.

mod bytes;
mod container;
mod entries;
mod frame;
mod packed;
mod plain;
mod read;
mod write;

pub(super) use container::recognises;
pub(super) use entries::unknown_entry;
pub(super) use read::open;
pub use write::Codec;
pub(super) use write::write;

fn malformed(reason: impl ToString) -> crate::Error {
    crate::Error::malformed(".vl", reason)
}
