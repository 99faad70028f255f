//! One call of a function: its inputs, and what Python does for its task.

use std::cell::Cell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::Result;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use vlist::formats::{Input, ReadOptions};
use vlist::inputs::{Gathered, Gathering, Selected, Selection};
use vlist::report::Report;
use vlist::tasks::{self, Args, Format, Keywords, Origin, Plain, Session, Task};
use vlist::{Frame, Limits, Sweep, Warning, ops};

use crate::choice::{Choice, GivenLimits};
use crate::field::Field;
use crate::files::Reading;
use crate::work::{Work, run};

#[derive(FromPyObject)]
pub enum Source {
    Field(Field),
    /// Any numbers, as an `.npy` file has them, and a field on their grid.
    Samples(PyBackedBytes, Field),
    File(PathBuf),
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Call {
    keywords: Keywords,
    #[pyo3(from_py_with = taken)]
    sources: Vec<Source>,
    /// What stands for a file, under the keyword that takes it.
    files: HashMap<PathBuf, Source>,
    choice: Choice,
    limits: GivenLimits,
    to: Option<String>,
    reading: Option<Reading>,
    empty: bool,
    ignore_geometry: bool,
    by_name: bool,
    ignore: Option<String>,
    scan_order: Option<Vec<usize>>,
}

/// Empties the list, so that the work may change or free a field that was made of an array for this call alone.
fn taken(list: &Bound<'_, PyAny>) -> PyResult<Vec<Source>> {
    let sources = list.extract()?;
    list.call_method0("clear").map(|_| sources)
}

impl Call {
    pub fn run<T: Send + 'static>(
        mut self,
        py: Python<'_>,
        work: impl FnOnce(&Running<'_>) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let usual = match self.sources.first() {
            Some(Source::Field(field)) => field.limits(),
            _ => Limits::default(),
        };
        run(py, self.limits.over(usual), move |context| {
            let selection = self.choice.selection()?;
            let paths = self.sources.iter().map(|source| source.path().map(PathBuf::from)).collect();
            let unread = std::mem::take(&mut self.sources).into();
            work(&Running { call: self, unread, paths, work: context, selection, table: Cell::default() })
        })
    }
}

pub struct Running<'a> {
    call: Call,
    /// The call's sources, until the task reads them.
    unread: Cell<Vec<Source>>,
    /// For each of them, its file.
    paths: Vec<Option<PathBuf>>,
    work: &'a Work,
    selection: Selection,
    pub table: Cell<Option<Plain>>,
}

impl Running<'_> {
    pub fn task<T: Args>(&self) -> Result<T> {
        tasks::from_keywords(&self.call.keywords)
    }

    /// Does some work on the only input, as a task reads that.
    pub fn on_field<T>(&self, task: &dyn Task, work: impl FnOnce(Selected) -> Result<T>) -> Result<T> {
        task.check(self.format())?;
        let input = self.input(&self.unread.take()[0], self.call.reading.as_ref())?;
        tasks::work_on(task.read(self.selection(), input, self)?, work)
    }

    /// How the user wants several inputs brought together.
    pub fn gathering(&self) -> Result<Gathering> {
        let mut gathering = Gathering::default();
        gathering.ignore_geometry = self.call.ignore_geometry;
        gathering.by_name = self.call.by_name;
        gathering.ignore = self.call.ignore.as_deref().map(str::parse).transpose()?;
        Ok(gathering)
    }

    pub fn gather(&self, gathering: &Gathering) -> Result<Gathered> {
        let open = |source| Ok((self.input(&source, self.call.reading.as_ref())?, self.selection()));
        Ok(gathering.gather(self.unread.take().into_iter().map(open))?)
    }

    pub fn origins(&self) -> Vec<Origin> {
        self.paths.iter().map(|path| Origin { path: path.clone().unwrap_or_default(), names: None }).collect()
    }

    pub fn scan_order(&self) -> Option<Vec<usize>> {
        self.call.scan_order.clone()
    }

    /// The name of the first input, if that is a file.
    pub fn file_name(&self) -> Option<String> {
        Some(self.paths[0].as_ref()?.display().to_string())
    }

    pub fn finish(&self, result: Sweep) -> Result<Field> {
        let is_cut = self.selection.clip && result.frame().is_some();
        Ok(Field::of_sweep(if is_cut { ops::clip(result)? } else { result })?)
    }

    fn input(&self, source: &Source, reading: Option<&Reading>) -> vlist::Result<Input> {
        let options = self.read_options(source);
        Self::open_with(
            source,
            &reading.map_or(Ok(options.clone()), |reading| reading.clone().over(options))?,
        )
    }

    fn read_options(&self, source: &Source) -> ReadOptions {
        let mut options =
            self.work.read_options(source.path().map(|path| path.display().to_string()).as_deref());
        options.series_number = self.call.reading.as_ref().and_then(|reading| reading.series_number);
        options
    }

    fn open_with(source: &Source, options: &ReadOptions) -> vlist::Result<Input> {
        match source {
            Source::Field(field) => Ok(tasks::input_of(&field.cells, options)),
            Source::Samples(bytes, grid) => tasks::input_of_samples(bytes.to_vec(), &grid.frame()?, options),
            Source::File(path) => {
                let name = path.display().to_string();
                Ok(Input::open(path, options).map_err(|error| error.in_input(&name))?.named(&name))
            }
        }
    }
}

impl Source {
    fn path(&self) -> Option<&Path> {
        if let Self::File(path) = self { Some(path) } else { None }
    }
}

impl Session for Running<'_> {
    fn title(&self) -> String {
        self.file_name().unwrap_or("the labels".into())
    }

    fn warn(&self, warning: Warning) {
        self.work.warn(self.file_name().as_deref(), warning);
    }

    fn selection(&self) -> Selection {
        self.selection.clone()
    }

    fn format(&self) -> Option<Format> {
        match self.call.to.as_deref()? {
            "columns" => Some(Format::Csv),
            "geojson" => Some(Format::Geojson),
            "mesh" => Some(Format::Ply),
            _ => Some(Format::Json),
        }
    }

    fn takes_empty(&self) -> bool {
        self.call.empty
    }

    fn open(&self, keyword: &Path, prepare: fn(ReadOptions) -> ReadOptions) -> Result<Input> {
        let source = &self.call.files[keyword];
        let options = prepare(self.read_options(source));
        Ok(Self::open_with(source, &options)?.named(&source.path().unwrap_or(keyword).display().to_string()))
    }

    fn grid(&self, keyword: &Path) -> Result<Frame> {
        match &self.call.files[keyword] {
            Source::Field(field) => Ok(field.frame()?),
            _ => unreachable!("a grid comes as a field"),
        }
    }

    fn keep_table(&self, table: Report<'_>) -> Result<()> {
        self.table.set(Some(Plain::of_report(table, self.format())?));
        Ok(())
    }
}
