//! From fields to the command's JSON, as text.

use std::io::{Cursor, Write};
use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use vlist::formats::{self, Input, OutlineFormat};
use vlist::inputs::{Purpose, Selection};
use vlist::outline::{self, Features, Grouping};
use vlist::report::{
    Case, Matches, MeasureOptions, Measures, Report, ReportFormat, ScoreOptions, Scores, Tolerance,
};
use vlist::score::{self, Image};
use vlist::{Frame, Space};

use crate::field::{Choice, Field};
use crate::files::in_file;
use crate::pair::Pair;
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
    fn open(self, selection: &Selection, grid: Option<&Frame>, work: &Work) -> vlist::Result<Image> {
        let options = work.read_options();
        match self {
            Self::Array(bytes) => selection.read_image(Input::from_reader(Cursor::new(bytes), &options)?),
            Self::File(path) => Input::open(&path, &options)
                .and_then(|input| selection.read_image_for(input, grid))
                .map_err(in_file(&path)),
        }
    }
}

#[pyfunction]
pub fn stats(
    py: Python<'_>,
    field: Field,
    morphometry: Option<String>,
    empty: bool,
    image: Option<(Intensities, Field)>,
    choice: Choice,
) -> PyResult<String> {
    field.work(py, move |sweep, separate, work| {
        let mut options = MeasureOptions::default();
        options.separate = separate;
        options.empty = empty;
        options.morphometry = morphometry.as_deref().map(str::parse).transpose()?;
        let Some((image, whole)) = image else {
            return json_of(Report::stats(vec![Measures::of(sweep, &options)?]));
        };
        let labels = sweep.hold()?;
        let image = image.open(&choice.selection()?, whole.frame().ok().as_ref(), work)?;
        let intensities = score::intensities(&labels, separate, image)?;
        json_of(Report::stats(vec![Measures::of(labels.sweep(), &options)?.with_intensities(intensities)]))
    })
}

#[pyfunction]
pub fn contacts(py: Python<'_>, field: Field) -> PyResult<String> {
    field.work(py, |sweep, separate, _| json_of(Report::contacts(sweep, separate)?))
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Scoring {
    distances: Option<String>,
    tolerances: Vec<Tolerance>,
    penalty: Option<f64>,
    unions: Vec<(String, String)>,
    empty: bool,
}

#[pyfunction]
pub fn compare(py: Python<'_>, pair: Pair, given: Scoring) -> PyResult<String> {
    pair.work(py, Purpose::Scores, move |gathered, work| {
        let mut options = ScoreOptions::default();
        options.distances = given.distances.as_deref().map(str::parse).transpose()?;
        options.tolerances = given.tolerances;
        options.penalty = given.penalty;
        options.unions = given
            .unions
            .into_iter()
            .map(|(name, labels)| Ok((name, labels.parse()?)))
            .collect::<vlist::Result<_>>()?;
        options.empty = given.empty;
        let scores = Scores::of(Case::gathered(gathered)?, &options)?;
        scores.warnings().into_iter().for_each(|warning| work.warn(warning));
        json_of(Report::scores(&[scores]))
    })
}

#[pyfunction]
pub fn matches(py: Python<'_>, pair: Pair, iou: Vec<f64>) -> PyResult<String> {
    pair.work(py, Purpose::Instances, move |gathered, work| {
        let matches = Matches::of(Case::gathered(gathered)?, &iou)?;
        matches.warnings().into_iter().for_each(|warning| work.warn(warning));
        json_of(Report::matches(&[matches]))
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
        let outlines = outline::of_sections(sweep, separate, |section| {
            given.simplify.into_iter().try_fold(outline::polygons(section, grouping)?, Features::simplified)
        })?;
        let space: Space = given.space.parse()?;
        text_of(|out| formats::write_outlines(&outlines, OutlineFormat::Geojson(space), out))
    })
}
