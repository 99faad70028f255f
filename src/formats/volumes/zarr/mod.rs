//! Zarr, versions 2 and 3, and OME-Zarr: a folder with a file for each chunk of an array. The last index is
//! x.
//!
//! Lists of sides and places are turned round as they are read, so that x is first everywhere but in the
//! metadata itself. Time follows the chunks that exist, and memory one layer of chunks, held as runs.

mod array;
mod axes;
mod blosc;
mod chunks;
mod codecs;
mod ome;
mod read;
mod stitch;
mod store;
mod write;

pub(crate) use read::open;
use serde_json::{Value, json};
pub(crate) use store::{is_store, is_store_metadata};
#[cfg(feature = "cli")]
pub use write::Draft;
pub(crate) use write::host::joins_image;
pub(crate) use write::{losses, write_v2, write_v3};

use crate::Error;

#[derive(Clone, Copy, PartialEq)]
enum Version {
    Two,
    Three,
}

impl Version {
    /// The file that makes a folder a group, and its content if there are no attributes.
    fn bare_group(self) -> (&'static str, Value) {
        match self {
            Self::Two => (store::GROUP_2, json!({"zarr_format": 2})),
            Self::Three => (store::METADATA_3, json!({"zarr_format": 3, "node_type": "group"})),
        }
    }
}

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("Zarr", reason)
}

fn invalid(key: &str) -> Error {
    malformed(format!("its '{key}' is not valid"))
}

/// Valid Zarr that is not read.
fn unsupported(what: &str, name: &str) -> Error {
    Error::Unsupported(format!(
        "Zarr with the {what} {name:.40?} is not read; save it again with the defaults"
    ))
}
