//! A Zarr store whose chunks the workers of Dask write.

use std::path::PathBuf;

use pyo3::prelude::*;
use vlist::formats::{self, Format, ZarrDraft};

use crate::errors::{Error, raised};
use crate::field::Field;
use crate::work::run;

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
    fn new(py: Python<'_>, blank: Field, path: PathBuf) -> PyResult<Self> {
        let name = path.display().to_string();
        if Format::of_path(&path).is_some_and(|format| !matches!(format, Format::Zarr | Format::Zarr2)) {
            return Err(Error::new_err(format!(
                "{name}: Dask writes only Zarr; vlist.dask.field(array).write(..) writes the rest"
            )));
        }
        let title = name.clone();
        let store = run(py, blank.limits(), move |work| {
            let losses = formats::losses(&blank.cells.sweep(), Format::Zarr, &Default::default());
            losses.into_iter().for_each(|loss| work.warn(Some(&title), loss));
            Ok(ZarrDraft::blank(blank.cells.sweep(), &path).map_err(|error| error.in_input(&title))?)
        })?;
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
