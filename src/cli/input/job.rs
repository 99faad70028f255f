//! One field of a batch, a file or an image of a dataset, on its way to its output.

use anyhow::{Context as _, Result};

use super::sources::Sources;
use super::work::Work;
use crate::cli::Context;
use crate::cli::output::target::Target;
use crate::cli::output::template::IMAGE;
use crate::cli::process::batch::{self, Outcome};
use crate::formats::Input;
use crate::inputs::{Selected, Selection};
use crate::outline::Picture;
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::name_of;
use crate::tasks::{self, Task};

pub struct Job<'a> {
    pub input: Input,
    pub selection: Selection,
    pub target: Target<'a>,
    sources: &'a Sources<'a>,
    /// That of its file.
    index: usize,
    context: &'a Context,
}

impl<'a> Job<'a> {
    pub fn open(
        sources: &'a Sources<'a>,
        index: usize,
        target: &Target<'a>,
        context: &'a Context,
    ) -> Result<Self> {
        let input = sources.open(index, context)?;
        let selection = target.selection_before_split(sources.selection(index, context));
        Ok(Self { input, selection, target: target.for_input(sources.path(index)), sources, index, context })
    }

    /// Whether it is a COCO file, of which no one image is chosen.
    pub fn has_many_images(&self) -> bool {
        self.input.dataset().is_some_and(|dataset| dataset.len() != 1)
            && self.sources.reading.image().is_none()
    }

    /// Does some work on each image of a dataset, side by side.
    pub fn map_images<T: Send>(self, work: impl Fn(Job<'_>) -> Result<T> + Sync) -> Result<Outcome<T>> {
        let Self { input, selection, target, sources, index, context } = self;
        let name = name_of(&target.input);
        let dataset = input
            .dataset()
            .with_context(|| format!("{name}: it is no COCO file, so {IMAGE} stands for nothing"))?;
        let images = match sources.reading.image() {
            Some(image) => vec![dataset.find(image)?],
            None => (0..dataset.len()).collect(),
        };
        let targets = target.for_images(dataset, &images).blame(&name)?;
        Ok(batch::run(images.len(), context, |place, context| {
            let input = sources.open_image(index, dataset, images[place], context)?;
            work(Job {
                input,
                selection: selection.clone(),
                target: targets[place].clone(),
                sources,
                index,
                context,
            })
        }))
    }

    /// The picture that it is drawn on: the one that it names, else the one that gives its frame, else itself.
    pub fn picture(&self) -> Picture {
        let own = self.input.picture();
        let like = self.sources.reading.framing.like_for(&self.target.input).filter(|like| like.is_file());
        let file = like.as_deref().unwrap_or(&self.target.input).file_name().unwrap_or_default();
        // A list of results knows its images only by their ids.
        let is_one_of_many = self.input.dataset().is_some_and(|dataset| dataset.len() > 1);
        let id = own.id.filter(|_| is_one_of_many && like.is_none()).map(|id| id.to_string());
        Picture { file_name: own.file_name.or(id).or_else(|| Some(name_of(file.as_ref()))), ..own }
    }

    /// Does some work on its field, as a task reads that. An error that names no other file names this one.
    pub fn read<T>(self, task: &dyn Task, run: impl FnOnce(Selected, Work<'a>) -> Result<T>) -> Result<T> {
        let Self { input, selection, mut target, sources, index, context } = self;
        // In a batch it has its own share of the threads.
        target.context = context;
        let name = input.name().unwrap_or_default().to_owned();
        sources.reading.warn_of_idle_frame(&input, &target.input, context)?;
        let work = Work::new(sources, index, target);
        let mut field = task.read(selection, input, &work).blame(&name)?;
        field.sweep = sources.reading.finish(field.sweep).blame(&name)?;
        tasks::work_on(field, |field| run(field, work)).blame(&name)
    }
}
