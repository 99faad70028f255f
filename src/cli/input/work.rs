//! What the command line does for a task.

use std::cell::Cell;
use std::path::Path;

use anyhow::Result;

use super::sources::Sources;
use crate::cli::output::destination::Destination;
use crate::cli::output::target::Target;
use crate::cli::output::template;
use crate::cli::process::failure;
use crate::formats::{Input, ReadOptions};
use crate::inputs::{Selection, Survey};
use crate::report::Report;
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::name_of;
use crate::tasks::{Format, Session};
use crate::{Frame, Warning};

/// The work on one input.
pub struct Work<'a> {
    pub target: Target<'a>,
    /// That of the report beside the result.
    pub table: Option<Target<'a>>,
    staged_table: Cell<Option<Destination>>,
    sources: &'a Sources<'a>,
    /// That of its file.
    index: usize,
}

impl<'a> Work<'a> {
    pub fn new(sources: &'a Sources<'a>, index: usize, target: Target<'a>) -> Self {
        Self { target, table: None, staged_table: Cell::default(), sources, index }
    }

    /// The table appears only once the result is written.
    pub fn commit_table(self) -> Result<()> {
        match self.staged_table.into_inner().zip(self.table) {
            Some((staged, table)) => staged.commit().blame(table.name()),
            None => Ok(()),
        }
    }
}

impl Session for Work<'_> {
    fn title(&self) -> String {
        name_of(&self.target.input)
    }

    fn warn(&self, warning: Warning) {
        failure::warn(&self.title(), &warning, &self.target.context.console);
    }

    fn selection(&self) -> Selection {
        self.sources.selection(self.index, self.target.context)
    }

    fn format(&self) -> Option<Format> {
        self.target.format
    }

    fn takes_empty(&self) -> bool {
        self.target.splitting.takes_empty
    }

    fn open(&self, file: &Path, prepare: fn(ReadOptions) -> ReadOptions) -> Result<Input> {
        let context = self.target.context;
        let file = template::expand(file, &self.target.values);
        context.claims.reserve(&file);
        let reading = self.sources.reading;
        reading.open_with(&file, &prepare(reading.framing.options_for(&file, context)), context)
    }

    fn open_second(&self, file: &Path) -> Result<(Input, Selection)> {
        let file = template::expand(file, &self.target.values);
        self.target.context.claims.reserve(&file);
        let reading = self.sources.reading.of_second();
        Ok((reading.open(&file, 2, self.target.context)?, reading.selection(2)))
    }

    fn grid(&self, file: &Path) -> Result<Frame> {
        let file = template::expand(file, &self.target.values);
        Ok(self.sources.reading.framing.open(&file, self.target.context)?.frame()?)
    }

    fn keep_table(&self, report: Report<'_>) -> Result<()> {
        self.staged_table.set(self.table.as_ref().map(|table| table.stage_report(report)).transpose()?);
        Ok(())
    }

    fn survey(&self) -> Option<&Survey> {
        self.sources.survey_of_many(self.target.context)
    }
}
