//! From fields to the command's JSON, as text.

use std::io::{Cursor, Write};
use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use vlist::formats::{self, Input, OutlineFormat};
use vlist::inputs::Selection;
use vlist::ops::{Section, Separate};
use vlist::outline::{self, Grouping};
use vlist::report::{
    Case, Matches, MeasureOptions, Measures, Report, ReportFormat, ScoreOptions, Scores, Tolerance,
};
use vlist::score::{self, Image};
use vlist::{Space, Sweep};

use crate::field::{Choice, Field};
use crate::files::in_file;
use crate::work::Work;

fn text_of(write: impl FnOnce(&mut dyn Write) -> vlist::Result<()>) -> vlist::Result<String> {
    let mut bytes = Vec::new();
    write(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into())
}

fn json_of(report: Report<'_>) -> vlist::Result<String> {
    text_of(|out| report.write(ReportFormat::Json, out))
}

/// An image of intensities.
#[derive(FromPyObject)]
pub enum Intensities {
    /// As an `.npy` file has it.
    Array(PyBackedBytes),
    File(PathBuf),
}

impl Intensities {
    fn open(self, selection: &Selection, work: &Work) -> vlist::Result<Image> {
        let options = work.read_options();
        match self {
            Self::Array(bytes) => selection.read_image(Input::from_reader(Cursor::new(bytes), &options)?),
            Self::File(path) => Input::open(&path, &options)
                .and_then(|input| selection.read_image(input))
                .map_err(in_file(&path)),
        }
    }
}

#[pyfunction]
pub fn stats(
    py: Python<'_>,
    field: Field,
    morphometry: Option<String>,
    image: Option<Intensities>,
    choice: Choice,
) -> PyResult<String> {
    field.work(py, move |sweep, separate, work| {
        let mut options = MeasureOptions::default();
        options.separate = separate;
        options.morphometry = morphometry.as_deref().map(str::parse).transpose()?;
        let Some(image) = image else { return json_of(Report::stats(vec![Measures::of(sweep, &options)?])) };
        let labels = sweep.hold()?;
        let intensities = score::intensities(&labels, separate, image.open(&choice.selection()?, work)?)?;
        json_of(Report::stats(vec![Measures::of(labels.sweep(), &options)?.with_intensities(intensities)]))
    })
}

#[pyfunction]
pub fn contacts(py: Python<'_>, field: Field) -> PyResult<String> {
    field.work(py, |sweep, separate, _| json_of(Report::contacts(sweep, separate)?))
}

fn case_of(
    reference: Sweep,
    prediction: Sweep,
    separate: Separate,
    ignore: Option<String>,
) -> vlist::Result<Case> {
    let case = Case::new(reference, prediction).in_sections(separate);
    ignore.into_iter().try_fold(case, |case, labels| case.ignoring(&labels.parse()?))
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Scoring {
    distances: Option<String>,
    tolerances: Vec<Tolerance>,
    penalty: Option<f64>,
    unions: Vec<(String, String)>,
}

#[pyfunction]
pub fn compare(
    py: Python<'_>,
    reference: Field,
    prediction: Field,
    ignore: Option<String>,
    given: Scoring,
) -> PyResult<String> {
    reference.work(py, move |sweep, separate, work| {
        let mut options = ScoreOptions::default();
        options.distances = given.distances.as_deref().map(str::parse).transpose()?;
        options.tolerances = given.tolerances;
        options.penalty = given.penalty;
        options.unions = given
            .unions
            .into_iter()
            .map(|(name, labels)| Ok((name, labels.parse()?)))
            .collect::<vlist::Result<_>>()?;
        let case = case_of(sweep, work.sweep(&prediction), separate, ignore)?;
        json_of(Report::scores(&[Scores::of(case, &options)?]))
    })
}

#[pyfunction]
pub fn matches(
    py: Python<'_>,
    reference: Field,
    prediction: Field,
    ignore: Option<String>,
    iou: Vec<f64>,
) -> PyResult<String> {
    reference.work(py, move |sweep, separate, work| {
        let case = case_of(sweep, work.sweep(&prediction), separate, ignore)?;
        json_of(Report::matches(&[Matches::of(case, &iou)?]))
    })
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Outlining {
    /// `None` makes a feature of each label.
    connectivity: Option<String>,
    simplify: Option<f64>,
    space: String,
}

/// GeoJSON if there are polygons to ask for, and else the boundary's elements.
#[pyfunction]
pub fn boundary(py: Python<'_>, field: Field, polygons: Option<Outlining>) -> PyResult<String> {
    field.work(py, move |sweep, separate, _| {
        let Some(given) = polygons else { return text_of(|out| formats::write_elements(sweep, out)) };
        let grouping =
            given.connectivity.map_or(Ok(Grouping::Label), |text| text.parse().map(Grouping::Region))?;
        let outlines = separate.each_or_empty(sweep, |Section { at, sweep, .. }| {
            let exact = outline::polygons(sweep, grouping)?;
            Ok(given
                .simplify
                .into_iter()
                .try_fold(exact, |features, tolerance| features.simplified(tolerance))?
                .in_section(at))
        })?;
        let space: Space = given.space.parse()?;
        text_of(|out| formats::write_outlines(&outlines, OutlineFormat::Geojson(space), out))
    })
}
