//! Files, and the bytes of a pickle.

use std::io::Cursor;
use std::path::{Path, PathBuf};

use pyo3::prelude::*;
use pyo3::types::PyBytes;
use vlist::formats::{self, Format, Input, ReadOptions, WriteOptions};
use vlist::tasks::{self, DicomOutput};
use vlist::{Frame, LabelEntry, Limits, Warning};

use crate::choice::{Choice, GivenLimits};
use crate::errors::Error;
use crate::field::Field;
use crate::work::run;

#[derive(Clone, FromPyObject)]
#[allow(clippy::large_enum_variant, reason = "a call has one")]
enum Like {
    Field(Field),
    File(PathBuf),
}

#[derive(Clone, FromPyObject)]
enum Names {
    Listed(Vec<(i64, String)>),
    File(PathBuf),
}

#[derive(Clone, FromPyObject)]
#[pyo3(from_item_all)]
pub struct Reading {
    level: usize,
    channel: Option<String>,
    round: bool,
    threshold: Option<f64>,
    names: Option<Names>,
    like: Option<Like>,
    pub series_number: Option<i64>,
    shape: Option<Vec<u32>>,
    overlap: Option<String>,
    label_from: Option<String>,
    image: Option<String>,
    min_score: Option<f64>,
    nuclei: bool,
    coordinates: Option<String>,
}

impl Reading {
    pub fn over(self, mut options: ReadOptions) -> vlist::Result<ReadOptions> {
        options.series_number = self.series_number;
        match self.like {
            Some(Like::Field(field)) => options.frame = Some(field.frame()?),
            Some(Like::File(path)) => {
                let like = formats::Like::open(&path, &options).map_err(in_file(&path))?;
                options = options.with_like(&like);
            }
            None => options.frame = self.shape.as_deref().map(Frame::new).transpose()?,
        }
        match self.names {
            Some(Names::Listed(names)) => {
                options.names =
                    Some(names.into_iter().map(|(label, name)| LabelEntry::named(label, name)).collect());
            }
            Some(Names::File(path)) => {
                options = options.with_names(&names_in(&path).map_err(in_file(&path))?)
            }
            None => {}
        }
        options.level = self.level;
        options.channel = self.channel.as_deref().map(str::parse).transpose()?;
        options.round = self.round;
        options.threshold = self.threshold;
        options.overlap = self.overlap.as_deref().map(str::parse).transpose()?;
        options.label_from = self.label_from.and_then(|what| what.parse().ok());
        options.image = self.image;
        options.min_score = self.min_score;
        options.nuclei = self.nuclei;
        options.coordinates = self.coordinates.as_deref().map(str::parse).transpose()?;
        Ok(options)
    }
}

fn in_file(path: &Path) -> impl Fn(vlist::Error) -> vlist::Error {
    move |error| error.in_input(&path.display().to_string())
}

fn names_in(path: &Path) -> vlist::Result<formats::Names> {
    formats::Names::read(&std::fs::read(path)?, path)
}

#[pyfunction]
pub fn read(
    py: Python<'_>,
    path: PathBuf,
    reading: Reading,
    choice: Choice,
    limits: GivenLimits,
) -> PyResult<Field> {
    run(py, limits.over(Limits::default()), move |work| {
        let read = || {
            let options = reading.over(work.read_options(path.to_str()))?;
            Field::of_sweep(choice.selection()?.read(Input::open(&path, &options)?, None)?.sweep)
        };
        Ok(read().map_err(in_file(&path))?)
    })
}

/// A field with no labels, on the grid that a file lends.
#[pyfunction]
pub fn grid_of(py: Python<'_>, path: PathBuf) -> PyResult<Field> {
    run(py, Limits::default(), move |work| {
        let like = formats::Like::open(&path, &work.read_options(path.to_str()));
        Ok(Field::of_frame(like.and_then(|like| like.frame()).map_err(in_file(&path))?)?)
    })
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Writing {
    to: Option<String>,
    dtype: Option<String>,
    volume: bool,
    series: Option<PathBuf>,
    series_number: Option<i64>,
    simplify: Option<f64>,
    clip: bool,
}

#[pyfunction]
pub fn write(py: Python<'_>, field: Field, path: PathBuf, writing: Writing) -> PyResult<()> {
    let name = path.display().to_string();
    let all = tasks::Format::for_fields();
    let format = match &writing.to {
        Some(to) => all.iter().copied().find(|format| format.name() == to),
        None => tasks::Format::of_path(&path, &all).or(Format::of_path(&path).map(tasks::Format::Field)),
    };
    let Some(format) = format else {
        let names: Vec<&str> = all
            .iter()
            .map(|format| if writing.to.is_some() { format.name() } else { format.extension() })
            .collect();
        return Err(Error::new_err(format!(
            "{name}: its extension, or to=, must be one of {}",
            names.join(", ")
        )));
    };
    run(py, field.limits(), move |work| {
        if let Some(doubt) = format.doubt_about(&path).filter(|_| writing.to.is_none()) {
            work.warn(Some(&name), doubt);
        }
        let dicom = DicomOutput { series: writing.series, simplify: writing.simplify };
        dicom.check(Some(format), writing.dtype.is_some())?;
        let mut sweep = work.sweep(&field.cells);
        let Some(format) = format.of_fields() else {
            let mut options = work.read_options(dicom.series.as_deref().and_then(Path::to_str));
            options.series_number = writing.series_number;
            let warnings = dicom.save(sweep, format, &path, writing.clip, &options)?;
            warnings.into_iter().for_each(|warning| work.warn(Some(&name), warning));
            return Ok(());
        };
        if writing.clip {
            sweep = vlist::ops::clip(sweep)?;
        }
        let mut options = WriteOptions::default();
        options.sample_type = writing.dtype.as_deref().map(str::parse).transpose()?;
        options.as_volume = writing.volume;
        formats::losses(&sweep, format, &options).into_iter().for_each(|loss| work.warn(Some(&name), loss));
        Ok(formats::save(sweep, format, &path, &options).map_err(in_file(&path))?)
    })
}

/// The field as `.vl`, or else as NIfTI.
#[pyfunction]
pub fn to_bytes(py: Python<'_>, field: Field, as_nifti: bool) -> PyResult<Bound<'_, PyBytes>> {
    let bytes = run(py, field.limits(), move |work| {
        let format = if as_nifti { Format::Nifti } else { Format::Vl };
        let (sweep, options) = (work.sweep(&field.cells), WriteOptions::default());
        let losses = formats::losses(&sweep, format, &options).into_iter();
        losses.filter(|loss| matches!(loss, Warning::NotWritten(_))).for_each(|loss| work.warn(None, loss));
        let mut bytes = Vec::new();
        formats::write(sweep, format, &mut bytes, &options)?;
        Ok(bytes)
    })?;
    Ok(PyBytes::new(py, &bytes))
}

#[pyfunction]
pub fn from_bytes(py: Python<'_>, bytes: &[u8], limits: GivenLimits) -> PyResult<Field> {
    let bytes = Cursor::new(bytes.to_vec());
    run(py, limits.over(Limits::default()), move |work| {
        Ok(Field::of_sweep(formats::read(bytes, &work.read_options(None))?)?)
    })
}
