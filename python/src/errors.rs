//! The library's errors as exceptions.

use std::io;

use pyo3::PyErr;
use pyo3::exceptions::{PyOSError, PyValueError};
use vlist::tasks::Spelling;

pyo3::create_exception!(vlist, Error, PyValueError, "An input or an argument that vlist cannot work with.");

pub fn raised(error: impl Into<anyhow::Error>) -> PyErr {
    let error = error.into();
    match error.downcast_ref::<vlist::Error>().map(|error| (error.root(), error)) {
        Some((vlist::Error::Io(cause), vlist::Error::Input { name, .. })) => of_system(cause, Some(name)),
        Some((vlist::Error::Io(cause), _)) => of_system(cause, None),
        _ => Error::new_err(Spelling::Keywords.error(&error)),
    }
}

/// Python picks the subclass, such as `FileNotFoundError`, by the number.
fn of_system(error: &io::Error, name: Option<&String>) -> PyErr {
    let message = error.to_string();
    match (error.raw_os_error(), name) {
        (Some(code), _) => {
            PyOSError::new_err((code, message.split(" (os error").next().map(String::from), name.cloned()))
        }
        (None, Some(name)) => io::Error::new(error.kind(), format!("{name}: {message}")).into(),
        (None, None) => io::Error::new(error.kind(), message).into(),
    }
}
