//! What the chunks of a Dask array need beyond the rest.

use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;
use vlist::ops::{self, ComponentOptions, Connectivity};
use vlist::{Frame, Limits};

use crate::errors::raised;
use crate::field::Field;
use crate::work::run;

/// The most axes on which two neighbours differ.
#[pyfunction]
pub fn rank(connectivity: &str, dimensions: usize) -> PyResult<usize> {
    connectivity.parse().and_then(|connectivity: Connectivity| connectivity.rank(dimensions)).map_err(raised)
}

type Column<'py> = Bound<'py, PyArray1<i64>>;

/// A field's components, numbered; and for each its label, its size, and its first cell times these strides.
/// So many of its last axes are separate.
#[pyfunction]
pub fn pieces(
    py: Python<'_>,
    field: Field,
    connectivity: String,
    separate_axes: usize,
    strides: Vec<i64>,
) -> PyResult<(Field, [Column<'_>; 3])> {
    let (numbered, columns) = field.work(py, move |sweep| {
        let mut options = ComponentOptions::default();
        options.connectivity = connectivity.parse()?;
        let axes = vlist::Axis::all(sweep.dimensions()).skip(sweep.dimensions() - separate_axes);
        options.separate = axes.fold(options.separate, ops::Separate::with);
        let found = ops::components(sweep, &options)?;
        let numbered = found.numbered().hold()?;
        let mut sizes = vec![0; found.len()];
        let mut firsts = Vec::with_capacity(found.len());
        numbered.sweep().for_each_run(|run, number| {
            // They are numbered in the order of their first cells.
            if number as usize > firsts.len() {
                firsts.push(run.min().iter().zip(&strides).map(|(at, stride)| at * stride).sum());
            }
            sizes[number as usize - 1] +=
                run.min().iter().zip(run.max()).map(|(min, max)| max - min).product::<i64>();
        })?;
        Ok((Field::new(numbered), [found.labels().to_vec(), sizes, firsts]))
    })?;
    Ok((numbered, columns.map(|column| column.into_pyarray(py))))
}

/// The field in which each label n has become entry n - 1 of a table.
#[pyfunction]
pub fn look_up(py: Python<'_>, field: Field, table: PyReadonlyArray1<'_, i64>) -> PyResult<Field> {
    let table = table.as_slice()?.to_vec();
    let entry = move |label: i64| table.get((label as usize).wrapping_sub(1)).copied().unwrap_or(0);
    field.work(py, move |sweep| Field::of_sweep(ops::map_labels(sweep, entry)))
}

/// One field of this shape, from tiles that each come with their first cell.
#[pyfunction]
pub fn mosaic(py: Python<'_>, tiles: Vec<(Field, Vec<i64>)>, shape: Vec<u32>) -> PyResult<Field> {
    run(py, Limits::default(), move |work| {
        let mut frame = Frame::new(&shape)?;
        if let Some(sample) = tiles.first().and_then(|(tile, _)| tile.cells.frame()?.sample_type()) {
            frame = frame.with_sample_type(sample);
        }
        let placed = tiles.iter().map(|(tile, origin)| ops::translate(work.sweep(&tile.cells), origin));
        Ok(Field::of_sweep(ops::union(placed.collect::<vlist::Result<Vec<_>>>()?)?.with_frame(frame)?)?)
    })
}

#[pyfunction]
pub fn pooled(py: Python<'_>, field: Field, steps: Vec<[f64; 2]>, sides: Vec<u32>) -> PyResult<Field> {
    field.work(py, move |sweep| Field::of_sweep(vlist::tasks::pooled(&sweep.hold()?, &steps, &sides)?))
}
