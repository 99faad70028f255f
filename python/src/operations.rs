//! From fields to a field.

use pyo3::prelude::*;
use vlist::inputs::{LabelList, Purpose};
use vlist::ops::{self, ComponentOptions, Radius, StructuringElement};
use vlist::{SampleType, Sweep};

use crate::errors::Error;
use crate::field::Field;
use crate::pair::Pair;

#[pyfunction]
pub fn combine(py: Python<'_>, operator: &str, pair: Pair) -> PyResult<Field> {
    let (operation, purpose): (fn(Vec<Sweep>) -> _, _) = match operator {
        "|" => (ops::union, Purpose::Merge),
        "&" => (ops::intersect, Purpose::Mask),
        "-" => (ops::diff, Purpose::Mask),
        "^" => (ops::xor, Purpose::Merge),
        _ => return Err(Error::new_err(format!("{operator} is no operator"))),
    };
    pair.work(py, purpose, move |gathered, _| Field::of_sweep(operation(gathered.into_sweeps())?))
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Components {
    connectivity: String,
    is_triangular: bool,
    min_size: u64,
    largest: Option<usize>,
    per_label: bool,
    keep_labels: bool,
}

#[pyfunction]
pub fn components(py: Python<'_>, field: Field, given: Components) -> PyResult<Field> {
    field.work(py, move |sweep, separate, _| {
        let mut options = ComponentOptions::default();
        options.connectivity = given.connectivity.parse()?;
        options.triangular = given.is_triangular;
        options.min_size = given.min_size;
        options.largest = given.largest;
        options.per_label = given.per_label;
        options.separate = separate;
        let found = ops::components(sweep, &options)?;
        if given.keep_labels {
            return Field::of_sweep(found.labelled());
        }
        // Numbers are no booleans, even if there is only one.
        let numbered = found.numbered();
        match numbered.frame().filter(|frame| frame.sample_type() == Some(SampleType::U1)).cloned() {
            Some(frame) => Field::of_sweep(numbered.with_frame(frame.with_sample_type(SampleType::U8))?),
            None => Field::of_sweep(numbered),
        }
    })
}

#[pyfunction]
pub fn fill(py: Python<'_>, field: Field, max_size: Option<u64>) -> PyResult<Field> {
    field.work(py, move |sweep, separate, _| {
        Field::of_sweep(separate.map(sweep, |section| ops::fill(section, max_size))?)
    })
}

#[pyfunction]
pub fn morphology(
    py: Python<'_>,
    name: &str,
    field: Field,
    radius: String,
    element: Option<String>,
) -> PyResult<Field> {
    let operation = match name {
        "dilate" => ops::dilate,
        "erode" => ops::erode,
        "open" => ops::open,
        "close" => ops::close,
        _ => return Err(Error::new_err(format!("{name} is no operation"))),
    };
    field.work(py, move |sweep, separate, work| {
        let radius: Radius = radius.parse()?;
        let metric = element.map_or(Ok(radius.usual_metric()), |name| name.parse())?;
        let element = StructuringElement::new(metric, radius).in_sections(separate);
        element.warning_on(&sweep)?.into_iter().for_each(|warning| work.warn(warning));
        Field::of_sweep(operation(sweep, &element)?)
    })
}

#[pyfunction]
pub fn relabel(py: Python<'_>, field: Field, map: Vec<(String, String)>) -> PyResult<Field> {
    field.work(py, move |sweep, _, _| {
        let names = sweep.names();
        let change = |(old, new): &(String, String)| {
            Ok((old.parse::<LabelList>()?.resolve(&names)?, new.parse::<LabelList>()?.resolve_one(&names)?))
        };
        Field::of_sweep(ops::relabel_sets(
            sweep,
            &map.iter().map(change).collect::<vlist::Result<Vec<_>>>()?,
        )?)
    })
}

#[pyfunction]
pub fn compact(py: Python<'_>, field: Field) -> PyResult<Field> {
    field.work(py, |sweep, _, _| Field::of_sweep(ops::compact(sweep)?))
}
