//! A field in memory, and the part of it that some work is asked to take.

use pyo3::prelude::*;
use vlist::formats::Input;
use vlist::inputs::Selection;
use vlist::ops::{self, Separate};
use vlist::{Error, Frame, Limits, Sweep};

use crate::errors::raised;
use crate::work::{Work, run};

#[pyclass(frozen, from_py_object, module = "vlist._native")]
#[derive(Clone)]
pub struct Field {
    pub cells: vlist::Field,
    /// The axes along which the next work takes each section by itself.
    pub separate: Separate,
}

impl Field {
    pub fn new(cells: vlist::Field) -> Self {
        let sweep = cells.sweep();
        let mut limits = sweep.limits();
        limits.stop = None;
        Self { separate: Separate::of(&sweep), cells: cells.with_limits(limits) }
    }

    pub fn of_sweep(sweep: Sweep) -> vlist::Result<Self> {
        sweep.hold().map(Self::new)
    }

    /// Does some work on this field, within its limits.
    pub fn work<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(Sweep, Separate, &Work) -> vlist::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let field = self.clone();
        run(py, self.limits(), None, move |context| work(context.sweep(&field), field.separate, context))
    }

    pub fn limits(&self) -> Limits {
        self.cells.sweep().limits()
    }

    /// Its frame; or if it has none, one from the origin to its upper bound, as a raster's writer gives it.
    pub fn frame(&self) -> vlist::Result<Frame> {
        if let Some(frame) = self.cells.frame() {
            return Ok(frame.clone());
        }
        match self.cells.bounds()? {
            None => Frame::new(&vec![1; self.cells.dimensions()]),
            Some(bounds) if !bounds.is_finite() => Err(Error::Unbounded),
            Some(bounds) => {
                Frame::new(&bounds.max().iter().map(|&end| end.max(1) as u32).collect::<Vec<_>>())
            }
        }
    }
}

#[pymethods]
impl Field {
    fn shape(&self) -> PyResult<Vec<u32>> {
        Ok(self.frame().map_err(raised)?.shape().to_vec())
    }

    /// The number of axes of a section.
    fn joined_axes(&self) -> usize {
        self.cells.dimensions() - self.separate.axes().count()
    }

    fn spacing(&self) -> Option<Vec<f64>> {
        self.cells.frame()?.spacing()
    }

    fn sample_type(&self) -> String {
        self.cells.sample_type().to_string()
    }

    fn size(&self) -> usize {
        self.cells.size_in_memory()
    }

    fn digest(&self, py: Python<'_>) -> PyResult<String> {
        self.work(py, |sweep, _, _| Ok(ops::summary(&sweep.hold()?)?.digest))
    }

    fn with_spacing(&self, py: Python<'_>, spacing: Vec<f64>) -> PyResult<Self> {
        let frame = self.frame().and_then(|frame| frame.with_spacing(&spacing, None)).map_err(raised)?;
        self.work(py, move |sweep, _, _| Self::of_sweep(sweep.with_frame(frame)?))
    }

    fn given_limits(&self) -> (u64, u64) {
        let limits = self.limits();
        (limits.max_cells, limits.max_vertices)
    }

    fn with_limits(&self, limits: GivenLimits) -> Self {
        Self { cells: self.cells.clone().with_limits(limits.over(self.limits())), ..self.clone() }
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct GivenLimits {
    threads: Option<usize>,
    max_cells: Option<u64>,
    max_vertices: Option<u64>,
}

impl GivenLimits {
    pub fn over(&self, mut limits: Limits) -> Limits {
        limits.threads = self.threads.unwrap_or(limits.threads);
        limits.max_cells = self.max_cells.unwrap_or(limits.max_cells);
        limits.max_vertices = self.max_vertices.unwrap_or(limits.max_vertices);
        limits
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Choice {
    clip: bool,
    region: Option<Vec<(i64, i64)>>,
    slices: Vec<(String, i32)>,
    each: Vec<String>,
    label: Option<String>,
    without: Option<String>,
    binary: bool,
    invert: bool,
}

impl Choice {
    pub fn selection(&self) -> vlist::Result<Selection> {
        let mut selection = Selection::default();
        selection.clip = self.clip;
        selection.region =
            self.region.as_ref().map(|ranges| ranges.iter().map(|&(start, end)| start..end).collect());
        selection.slices =
            self.slices.iter().map(|(axis, at)| Ok((axis.parse()?, *at))).collect::<vlist::Result<_>>()?;
        selection.each = self.each.iter().map(|axis| axis.parse()).collect::<vlist::Result<_>>()?;
        selection.labels = self.label.as_deref().map(str::parse).transpose()?;
        selection.without = self.without.as_deref().map(str::parse).transpose()?;
        selection.binary = self.binary;
        selection.invert = self.invert;
        Ok(selection)
    }
}

/// The part of a field that is chosen.
#[pyfunction]
pub fn select(py: Python<'_>, field: Field, choice: Choice) -> PyResult<Field> {
    let selection = choice.selection().map_err(raised)?;
    if selection.is_empty() {
        return Ok(field);
    }
    field.work(py, move |sweep, _, work| {
        let selected = selection.read(Input::of_sweep(sweep, &work.read_options()), None)?;
        Ok(Field { separate: selected.separate, ..Field::of_sweep(selected.sweep)? })
    })
}
