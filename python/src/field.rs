//! A field in memory.

use pyo3::prelude::*;
use vlist::{Axis, Error, Frame, LabelEntry, Limits, SampleType, Sweep, ops, tasks};

use crate::choice::GivenLimits;
use crate::errors::raised;
use crate::work::run;

#[pyclass(frozen, from_py_object, module = "vlist._native")]
#[derive(Clone)]
pub struct Field {
    pub cells: vlist::Field,
}

impl Field {
    pub fn new(cells: vlist::Field) -> Self {
        let mut limits = cells.sweep().limits();
        limits.stop = None;
        Self { cells: cells.with_limits(limits) }
    }

    pub fn of_sweep(sweep: Sweep) -> vlist::Result<Self> {
        sweep.hold().map(Self::new)
    }

    /// A field with no labels.
    pub fn of_frame(frame: Frame) -> vlist::Result<Self> {
        let nothing = vlist::Bounds::new(&vec![0..1; frame.shape().len()])?;
        Self::of_sweep(Sweep::from_box(&nothing, 0).with_frame(frame)?)
    }

    /// Does some work on this field, within its limits.
    pub fn work<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(Sweep) -> vlist::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let cells = self.cells.clone();
        run(py, self.limits(), move |context| Ok(work(context.sweep(&cells))?))
    }

    /// The same cells, in a frame that is made of this one's.
    fn reframed(&self, change: impl FnOnce(Frame) -> vlist::Result<Frame>) -> PyResult<Self> {
        let frame = self.frame().and_then(change).map_err(raised)?;
        Ok(Self { cells: tasks::in_frame(self.cells.clone(), frame) })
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
    #[staticmethod]
    fn blank(shape: Vec<u32>) -> PyResult<Self> {
        Frame::new(&shape).and_then(Self::of_frame).map_err(raised)
    }

    fn dimensions(&self) -> usize {
        self.cells.dimensions()
    }

    fn has_end(&self) -> bool {
        self.frame().is_ok()
    }

    fn shape(&self) -> PyResult<Vec<u32>> {
        Ok(self.frame().map_err(raised)?.shape().to_vec())
    }

    fn spacing(&self) -> Option<Vec<f64>> {
        self.cells.frame()?.spacing()
    }

    fn matrix(&self) -> Option<[[f64; 4]; 3]> {
        Some(self.cells.frame()?.placement()?.matrix())
    }

    fn unit(&self) -> Option<String> {
        Some(self.cells.frame()?.placement()?.unit()?.to_string())
    }

    /// What the matrix and the axes mean: the orientation, the map, and the kind of each axis.
    fn system(&self) -> (Option<String>, Option<String>, Vec<String>) {
        let frame = self.cells.frame();
        let kinds = self.cells.sweep().kinds().iter().map(ToString::to_string).collect();
        (frame.and_then(Frame::orientation), frame.and_then(Frame::map).map(ToString::to_string), kinds)
    }

    /// Each label that has a name, with its layer and that.
    fn names(&self) -> Vec<(i64, Option<u32>, String)> {
        let named = |entry: &LabelEntry| Some((entry.label, entry.layer, entry.name.clone()?));
        self.cells.sweep().names().entries().iter().filter_map(named).collect()
    }

    fn sample_type(&self) -> String {
        self.cells.sample_type().to_string()
    }

    fn size(&self) -> usize {
        self.cells.size_in_memory()
    }

    fn digest(&self, py: Python<'_>) -> PyResult<String> {
        self.work(py, |sweep| Ok(ops::summary(&sweep.hold()?)?.digest))
    }

    fn with_spacing(&self, spacing: Vec<f64>) -> PyResult<Self> {
        self.reframed(|frame| frame.with_spacing(&spacing, None))
    }

    fn with_matrix(&self, matrix: [[f64; 4]; 3]) -> PyResult<Self> {
        self.reframed(|frame| tasks::with_matrix(frame, matrix))
    }

    fn with_unit(&self, unit: &str) -> PyResult<Self> {
        self.reframed(|frame| tasks::with_unit(frame, unit))
    }

    fn on_grid_of(&self, like: Self) -> PyResult<Self> {
        self.reframed(|frame| tasks::on_grid_of(frame, &like.frame()?))
    }

    fn with_names(&self, names: Vec<(i64, String)>) -> PyResult<Self> {
        let given: Vec<LabelEntry> =
            names.into_iter().map(|(label, name)| LabelEntry::named(label, name)).collect();
        self.reframed(|frame| Ok(frame.clone().with_labels(frame.labels().overridden_by(&given))))
    }

    /// It has this type only if that holds its labels.
    fn with_sample_type(&self, name: &str) -> PyResult<Self> {
        self.reframed(|frame| Ok(frame.with_sample_type(name.parse::<SampleType>()?)))
    }

    /// The field whose axes are this one's in another order.
    pub fn permuted(&self, py: Python<'_>, order: Vec<usize>) -> PyResult<Self> {
        let axes: Vec<Axis> = Axis::all(order.len()).collect();
        let order: Vec<Axis> = order.iter().filter_map(|&axis| axes.get(axis).copied()).collect();
        self.work(py, move |sweep| Self::of_sweep(ops::permute(sweep, &order)?))
    }

    /// The components of a small array that is the only section. It is over before Ctrl-C could be missed.
    fn components_of_section(&self, py: Python<'_>, connectivity: &str) -> Option<Self> {
        let numbered = || tasks::Components::of_section(self.cells.sweep(), connectivity);
        py.detach(|| numbered().and_then(Self::of_sweep).ok())
    }

    fn given_limits(&self) -> (u64, u64) {
        let limits = self.limits();
        (limits.max_cells, limits.max_vertices)
    }

    fn with_limits(&self, limits: GivenLimits) -> Self {
        Self { cells: self.cells.clone().with_limits(limits.over(self.limits())) }
    }
}
