//! The library's errors as exceptions, with the way out in keywords.

use std::io;

use pyo3::PyErr;
use pyo3::exceptions::{PyOSError, PyValueError};

pyo3::create_exception!(vlist, Error, PyValueError, "An input or an argument that vlist cannot work with.");

pub fn raised(error: vlist::Error) -> PyErr {
    match (error.root(), &error) {
        (vlist::Error::Io(cause), vlist::Error::Input { name, .. }) => of_system(cause, Some(name)),
        (vlist::Error::Io(cause), _) => of_system(cause, None),
        (cause, _) => Error::new_err(match way_out(cause) {
            Some(hint) => format!("{error}; {hint}"),
            None => error.to_string(),
        }),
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

fn way_out(error: &vlist::Error) -> Option<&'static str> {
    use vlist::Error::*;
    Some(match error {
        NotLabels(_) | Lossy(_) => "make a mask of it with threshold=",
        DeepColour => "pick one with channel=",
        NoFrame => "give it one with shape= or like=",
        Unbounded | OutsideFrame(_) => "cut it to a frame with clip=True",
        GridMismatch { .. } => "ignore_geometry=True takes them by index",
        OnLayers(_) | LayersDiffer(_) => {
            "read it with overlap= to flatten its layers, or take one with label="
        }
        OffSlices(_) => "read it with like= the folder of the scan that it was drawn on",
        SeveralImages(_) => "pick one with image=",
        TooManyCells(_) => "if that is meant, raise max_cells=",
        TooManyVertices(_) => "if there is memory for that, raise max_vertices=",
        _ => return None,
    })
}
