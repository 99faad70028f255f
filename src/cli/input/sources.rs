//! The files of one command, opened so that their classes get the same numbers, and each knows the names in
//! all.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use anyhow::Result;

use super::reading::Reading;
use crate::cli::Context;
use crate::field::folded;
use crate::formats::{Dataset, Input};
use crate::inputs::{Elsewhere, Selection, Survey};
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::{self, name_of};

pub struct Sources<'a> {
    pub reading: &'a Reading,
    files: Vec<File<'a>>,
    /// It takes a look at every file, so it is made only once something depends on it.
    survey: OnceLock<Survey>,
    names: OnceLock<Elsewhere>,
    /// An option of the command itself has a name in it.
    looks_up_names: bool,
}

struct File<'a> {
    path: &'a Path,
    /// Options that end in `@N` know it by this.
    number: usize,
    seen: Mutex<Seen>,
}

#[derive(Default)]
struct Seen {
    survey: Option<Survey>,
    /// A pipe that was opened for the survey, and cannot be opened again.
    waiting: Option<Result<Input>>,
}

impl<'a> Sources<'a> {
    /// Files that are each input 1 of some work.
    pub fn of_batch(reading: &'a Reading, paths: &'a [PathBuf]) -> Result<Self> {
        Self::new(reading, paths.iter().map(|path| (path, 1)))
    }

    /// The inputs of one operation.
    pub fn in_order(reading: &'a Reading, paths: &'a [PathBuf]) -> Result<Self> {
        Self::new(reading, paths.iter().zip(1..))
    }

    /// Each file comes with its number.
    pub fn new(reading: &'a Reading, files: impl Iterator<Item = (&'a PathBuf, usize)>) -> Result<Self> {
        let files: Vec<_> =
            files.map(|(path, number)| File { path, number, seen: Mutex::default() }).collect();
        if files.iter().filter(|file| files::is_standard(file.path)).count() > 1 {
            anyhow::bail!("standard input can be only one of the inputs");
        }
        Ok(Self { reading, files, survey: OnceLock::new(), names: OnceLock::new(), looks_up_names: false })
    }

    pub fn looking_up_names(self, looks_up_names: bool) -> Self {
        Self { looks_up_names, ..self }
    }

    pub fn path(&self, index: usize) -> &'a Path {
        self.files[index].path
    }

    /// Reads the header of a file, or of the image that is chosen of it.
    pub fn open(&self, index: usize, context: &Context) -> Result<Input> {
        self.chosen_image(index, self.open_whole(index, context)?, context)
    }

    /// The same, but no image is chosen yet.
    pub fn open_whole(&self, index: usize, context: &Context) -> Result<Input> {
        let file = &self.files[index];
        let mut seen = file.seen();
        let opened =
            seen.waiting.take().unwrap_or_else(|| self.reading.open_whole(file.path, file.number, context));
        if self.files.len() == 1 {
            return opened;
        }
        // Any other file is opened again for the survey, so that a batch keeps nothing of those that are done.
        if !file.can_be_opened_again() {
            seen.survey = Some(opened.as_ref().map(Survey::of).unwrap_or_default());
        }
        drop(seen);
        let input = opened?;
        Ok(if Survey::bears_on(&input) { self.survey(context).apply(input) } else { input })
    }

    /// The image of a whole file that `--image` names, if there is one to choose.
    pub fn chosen_image(&self, index: usize, whole: Input, context: &Context) -> Result<Input> {
        let Some((dataset, name)) = whole.dataset().zip(self.reading.image()) else { return Ok(whole) };
        let image = dataset.find(name).blame(name_of(self.path(index)))?;
        if dataset.len() == 1 { Ok(whole) } else { self.open_image(index, dataset, image, context) }
    }

    /// One image of the dataset that a file holds.
    pub fn open_image(
        &self,
        index: usize,
        dataset: &Dataset,
        image: usize,
        context: &Context,
    ) -> Result<Input> {
        let File { path, number, .. } = self.files[index];
        let title = self.image_title(index, dataset, image);
        let mut options = self.reading.options(path, number, context)?;
        options.observer = Some(self.reading.listener(title.clone(), context));
        let input = dataset.open(image, &options).blame(&title)?.named(&title);
        Ok(match self.survey.get() {
            Some(survey) => survey.apply(input),
            None => input,
        })
    }

    pub fn image_title(&self, index: usize, dataset: &Dataset, image: usize) -> String {
        format!("{}, image {}", name_of(self.path(index)), dataset.file_name(image))
    }

    /// What is taken of a file.
    pub fn selection(&self, index: usize, context: &Context) -> Selection {
        let mut selection = self.reading.selection(self.files[index].number);
        if self.files.len() > 1 && (self.looks_up_names || selection.mentions_names()) {
            let names = || Arc::new(self.survey(context).names.iter().map(|name| folded(name)).collect());
            selection.elsewhere = self.names.get_or_init(names).clone();
        }
        selection
    }

    /// The survey of all files, if there are several.
    pub fn survey_of_many(&self, context: &Context) -> Option<&Survey> {
        (self.files.len() > 1).then(|| self.survey(context))
    }

    fn survey(&self, context: &Context) -> &Survey {
        self.survey.get_or_init(|| self.files.iter().map(|file| self.survey_of(file, context)).collect())
    }

    /// A file that cannot be read adds nothing. Its error shows when its turn comes.
    fn survey_of(&self, file: &File<'_>, context: &Context) -> Survey {
        if file.can_be_opened_again() {
            let opened = self.reading.options(file.path, file.number, context).and_then(|mut options| {
                options.observer = None;
                options.image = None;
                files::open(file.path, &options)
            });
            return opened.as_ref().map(Survey::of).unwrap_or_default();
        }
        let mut seen = file.seen();
        seen.survey.take().unwrap_or_else(|| {
            let opened = seen.waiting.insert(self.reading.open_whole(file.path, file.number, context));
            opened.as_ref().map(Survey::of).unwrap_or_default()
        })
    }
}

impl File<'_> {
    fn seen(&self) -> MutexGuard<'_, Seen> {
        self.seen.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn can_be_opened_again(&self) -> bool {
        !files::is_standard(self.path) && (self.path.is_file() || self.path.is_dir())
    }
}
