//! NumPy's arrays, read and filled where they lie. They come flat, with their cells in scan order.

use numpy::{Element, PyArray1, PyArrayMethods};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use vlist::{Frame, Limits, Sample, ops};

use crate::choice::GivenLimits;
use crate::errors::{Error, raised};
use crate::field::Field;

/// Calls a function that is generic over the type of an array's cells.
macro_rules! with_type_of {
    ($array:expr, $function:ident, $argument:expr) => {
        with_type_of!($array, $function, $argument, u8, i8, u16, i16, u32, i32, u64, i64)
    };
    ($array:expr, $function:ident, $argument:expr, $($number:ty),+) => {
        $(if let Ok(array) = $array.cast::<PyArray1<$number>>() {
            $function(array, $argument)
        } else)+ {
            Err(PyTypeError::new_err("expected a flat array of integers"))
        }
    };
}

#[pyclass(module = "vlist._native")]
pub struct Encoder(Option<vlist::Encoder>);

#[pymethods]
impl Encoder {
    #[new]
    fn new(shape: Vec<u32>, limits: GivenLimits) -> PyResult<Self> {
        // An array that is in memory already can be of any size.
        let mut usual = Limits::default();
        usual.max_cells =
            usual.max_cells.max(shape.iter().fold(1, |cells: u64, &side| cells.saturating_mul(side.into())));
        let encoder = Frame::new(&shape).and_then(|frame| vlist::Encoder::new(frame, limits.over(usual)));
        Ok(Self(Some(encoder.map_err(raised)?)))
    }

    fn push(&mut self, cells: &Bound<'_, PyAny>) -> PyResult<()> {
        let encoder = self.0.as_mut().ok_or_else(finished)?;
        with_type_of!(cells, push_typed, encoder)
    }

    fn finish(&mut self, py: Python<'_>, is_boolean: bool) -> PyResult<Field> {
        let field = Field::new(self.0.take().ok_or_else(finished)?.finish().map_err(raised)?);
        match is_boolean {
            true => py.detach(|| Field::of_sweep(ops::binary(field.cells.sweep()))).map_err(raised),
            false => Ok(field),
        }
    }
}

fn finished() -> PyErr {
    Error::new_err("the encoder has finished")
}

fn push_typed<T: Sample + Element>(
    array: &Bound<'_, PyArray1<T>>,
    encoder: &mut vlist::Encoder,
) -> PyResult<()> {
    let cells = array.try_readonly()?;
    let cells = cells.as_slice()?;
    array.py().detach(|| encoder.push(cells)).map_err(raised)
}

/// Writes a field's labels into an array of zeros.
#[pyfunction]
pub fn paint(field: Field, cells: &Bound<'_, PyAny>) -> PyResult<()> {
    with_type_of!(cells, paint_typed, &field)
}

fn paint_typed<T: Sample + Element>(array: &Bound<'_, PyArray1<T>>, field: &Field) -> PyResult<()> {
    let mut cells = array.try_readwrite()?;
    let cells = cells.as_slice_mut()?;
    let paint = || match field.cells.frame() {
        Some(_) => field.cells.paint(cells),
        None => field.cells.sweep().with_frame(field.frame()?)?.hold()?.paint(cells),
    };
    array.py().detach(paint).map_err(raised)
}
