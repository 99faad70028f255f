//! A Zarr store whose chunks the workers of Dask write.

use std::path::PathBuf;

use pyo3::prelude::*;
use vlist::formats::ZarrDraft;

use crate::errors::{Error, raised};
use crate::field::Field;

type Level = (PathBuf, Vec<u32>, Vec<u32>, Vec<f64>);

/// It is removed unless it is committed.
#[pyclass(module = "vlist._native")]
pub struct Draft {
    store: Option<ZarrDraft>,
    name: String,
    #[pyo3(get)]
    long_axes: Vec<usize>,
    /// The folder, the shape of a chunk, the shape and the factors of each.
    #[pyo3(get)]
    levels: Vec<Level>,
}

#[pymethods]
impl Draft {
    #[new]
    fn new(blank: Field, path: PathBuf) -> PyResult<Self> {
        let name = path.display().to_string();
        let store =
            ZarrDraft::blank(blank.cells.sweep(), &path).map_err(|error| raised(error.in_input(&name)))?;
        let levels = store
            .levels()
            .into_iter()
            .map(|level| (level.folder, level.chunk, level.shape, level.factors))
            .collect();
        Ok(Self { long_axes: store.long_axes(), levels, store: Some(store), name })
    }

    fn commit(&mut self) -> PyResult<()> {
        let store = self.store.take().ok_or_else(|| Error::new_err("the draft is gone"))?;
        store.commit().map_err(|error| raised(error.in_input(&self.name)))
    }

    fn discard(&mut self) {
        self.store = None;
    }
}
