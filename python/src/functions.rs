//! The task behind each function.

use anyhow::{Result, bail};
use numpy::{IntoPyArray, PyArray1, PyArrayMethods};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict};
use vlist::inputs::{LabelList, Purpose};
use vlist::ops;
use vlist::report::{Case, Report, Tolerance};
use vlist::tasks::{self, Change, Combine, Describe, Document, Plain, Session, Task, Values};

use crate::call::{Call, Running};
use crate::field::Field;

/// A field, and its table if one was asked for.
type Changed = (Field, Option<Value>);

/// Runs a task that gives a field.
#[pyfunction]
pub fn change(py: Python<'_>, name: String, call: Call) -> PyResult<Changed> {
    call.run(py, move |call| match name.as_str() {
        "union" => combined(&call.task::<tasks::Union>()?, call),
        "intersect" => combined(&call.task::<tasks::Intersect>()?, call),
        "diff" => combined(&call.task::<tasks::Diff>()?, call),
        "xor" => combined(&call.task::<tasks::Xor>()?, call),
        "add" => combined(&call.task::<tasks::Add>()?, call),
        "vote" => combined(&call.task::<tasks::Vote>()?, call),
        "grow" => combined(&call.task::<tasks::Grow>()?, call),
        "select" => changed(&call.task::<tasks::Select>()?, call),
        "sieve" => changed(&call.task::<tasks::Sieve>()?, call),
        "split" => changed(&call.task::<tasks::Split>()?, call),
        "stitch" => changed(&call.task::<tasks::Stitch>()?, call),
        "smooth" => changed(&call.task::<tasks::Smooth>()?, call),
        "components" => {
            let mut task: tasks::Components = call.task()?;
            task.scan_order = call.scan_order();
            changed(&task, call)
        }
        "fill" => changed(&call.task::<tasks::Fill>()?, call),
        "dilate" => changed(&call.task::<tasks::Dilate>()?, call),
        "erode" => changed(&call.task::<tasks::Erode>()?, call),
        "open" => changed(&call.task::<tasks::Open>()?, call),
        "close" => changed(&call.task::<tasks::Close>()?, call),
        "centerline" => changed(&call.task::<tasks::Centerline>()?, call),
        "skeleton" => changed(&call.task::<tasks::Skeleton>()?, call),
        "relabel" => changed(&call.task::<tasks::Relabel>()?, call),
        "transform" => changed(&call.task::<tasks::Transform>()?, call),
        "crop" => changed(&call.task::<tasks::Crop>()?, call),
        "resample" => changed(&call.task::<tasks::Resample>()?, call),
        _ => bail!("{name} gives no field"),
    })
}

/// Runs a task that gives anything else.
#[pyfunction]
pub fn describe(py: Python<'_>, name: String, call: Call) -> PyResult<Value> {
    call.run(py, move |call| match name.as_str() {
        "info" => described(&call.task::<tasks::Info>()?, call),
        "stats" => described(&call.task::<tasks::Stats>()?, call),
        "contacts" => described(&call.task::<tasks::Contacts>()?, call),
        "boundary" | "mesh" => described(&call.task::<tasks::Boundary>()?, call),
        "chaincode" => described(&call.task::<tasks::Chaincode>()?, call),
        "mpp" => described(&call.task::<tasks::Mpp>()?, call),
        "boxes" => described(&call.task::<tasks::Boxes>()?, call),
        "render" => described(&call.task::<tasks::Render>()?, call),
        _ => bail!("{name} gives a field"),
    })
}

/// Names may hold any sign, so those of a map do not pass as the text of an option.
#[pyfunction]
pub fn relabel(py: Python<'_>, call: Call, map: Vec<(String, String)>) -> PyResult<Changed> {
    call.run(py, move |call| {
        let rules = map.iter().map(|(old, new)| Ok((old.parse()?, new.parse()?)));
        changed(&tasks::Relabel::of_map(rules.collect::<Result<_>>()?), call)
    })
}

/// Nor do those of tolerances and unions.
#[pyfunction]
pub fn compare(
    py: Python<'_>,
    call: Call,
    tolerances: Vec<Tolerance>,
    unions: Vec<(String, String)>,
) -> PyResult<Value> {
    call.run(py, move |call| {
        let mut task: tasks::Compare = call.task()?;
        task.tolerance.extend(tolerances.into_iter().map(|tolerance| vec![tolerance]));
        for (name, labels) in unions {
            task.union.push((name, labels.parse::<LabelList>()?));
        }
        task.check()?;
        let scores = task.run(case(call, Purpose::Scores)?, call.takes_empty())?;
        scores.warnings().into_iter().for_each(|warning| call.warn(warning));
        Ok(Value(Plain::of_report(Report::scores(&[scores]), call.format())?))
    })
}

/// The scores, and the pairs if they are wanted.
#[pyfunction]
pub fn matches(py: Python<'_>, call: Call, wants_pairs: bool) -> PyResult<(Value, Option<Value>)> {
    call.run(py, move |call| {
        let cases = [call.task::<tasks::Match>()?.run(case(call, Purpose::Instances)?)?];
        cases[0].warnings().into_iter().for_each(|warning| call.warn(warning));
        let value_of = |report| Plain::of_report(report, call.format()).map(Value);
        Ok((
            value_of(Report::matches(&cases))?,
            wants_pairs.then(|| value_of(Report::pairs(&cases))).transpose()?,
        ))
    })
}

#[pyfunction]
pub fn probe(py: Python<'_>, call: Call, cells: Vec<Vec<i32>>) -> PyResult<Bound<'_, PyArray1<i64>>> {
    struct Probe;
    impl Task for Probe {}
    let values = call.run(py, move |call| {
        call.on_field(&Probe, |field| Ok(ops::probe(tasks::whole(field, call), &cells)?))
    })?;
    Ok(values.into_pyarray(py))
}

fn changed(task: &dyn Change, call: &Running<'_>) -> Result<Changed> {
    let field = call.on_field(task, |field| call.finish(task.run(field, call)?))?;
    Ok((field, call.table.take().map(Value)))
}

fn combined(task: &dyn Combine, call: &Running<'_>) -> Result<Changed> {
    let fields = call.gather(&task.gathering(call.gathering()?)?)?.fields;
    Ok((call.finish(task.run(fields, &call.origins(), call)?)?, None))
}

fn described(task: &dyn Describe, call: &Running<'_>) -> Result<Value> {
    call.on_field(task, |field| {
        let document = match (task.run(field, call)?, call.file_name()) {
            (Document::Measures(measures), Some(name)) => Document::Measures(measures.of_file(name)),
            (document, _) => document,
        };
        Ok(Value(document.into_plain(call.format())?))
    })
}

fn case(call: &Running<'_>, purpose: Purpose) -> Result<Case> {
    let mut gathering = call.gathering()?;
    gathering.purpose = purpose;
    Ok(Case::gathered(call.gather(&gathering)?)?)
}

/// The bytes of JSON, a dictionary of columns or of surfaces, or an array of pixels.
pub struct Value(Plain);

impl<'py> IntoPyObject<'py> for Value {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(match self.0 {
            Plain::Json(text) => PyBytes::new(py, &text).into_any(),
            Plain::Columns(columns) => {
                let all = PyDict::new(py);
                for (name, values) in columns {
                    match values {
                        Values::Whole(numbers) => all.set_item(name, numbers.into_pyarray(py))?,
                        Values::Real(numbers) => all.set_item(name, numbers.into_pyarray(py))?,
                        Values::Json(texts) => all.set_item(name, format!("[{}]", texts.join(",")))?,
                    }
                }
                all.into_any()
            }
            Plain::Picture([width, height], bytes) => {
                bytes.into_pyarray(py).reshape([height, width, 3])?.into_any()
            }
            Plain::Surfaces(surfaces) => {
                let all = PyDict::new(py);
                for surface in surfaces {
                    let counts = [surface.vertices.len(), surface.triangles.len()];
                    let vertices =
                        surface.vertices.into_flattened().into_pyarray(py).reshape([counts[0], 3])?;
                    let triangles =
                        surface.triangles.into_flattened().into_pyarray(py).reshape([counts[1], 3])?;
                    all.set_item(surface.label, (vertices, triangles))?;
                }
                all.into_any()
            }
        })
    }
}
