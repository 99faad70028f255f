//! The native part of the Python package. It only carries values across: the Python part gives them their
//! names, their documentation, and the order of an array's indices. Here, as in the library, x comes first.

mod arrays;
mod call;
mod choice;
mod draft;
mod errors;
mod field;
mod files;
mod functions;
mod tiles;
mod work;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use super::arrays::{Encoder, paint};
    #[pymodule_export]
    use super::draft::Draft;
    #[pymodule_export]
    use super::errors::Error;
    #[pymodule_export]
    use super::field::Field;
    #[pymodule_export]
    use super::files::{from_bytes, grid_of, read, to_bytes, write};
    #[pymodule_export]
    use super::functions::{change, compare, describe, matches, probe, relabel};
    #[pymodule_export]
    use super::tiles::{look_up, mosaic, pieces, pooled, rank};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| vlist::cli::run(arguments))
    }
}
