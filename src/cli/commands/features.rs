//! What `boundary` and `mpp` share: which polygons make a feature, and which pictures a file.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};

use crate::cli::Context;
use crate::cli::input::files::name_of;
use crate::cli::input::job::Job;
use crate::cli::input::one_input::OneInput;
use crate::cli::output::format::Format;
use crate::cli::output::parts::Part;
use crate::cli::output::target::{Target, Values};
use crate::cli::output::template::{IMAGE, NAME};
use crate::cli::process::batch::Outcome;
use crate::formats::{self, OutlineFormat};
use crate::outline::{self, Features, Picture};
use crate::{LabelTable, Space, Sweep};

/// The class of a label that has no name.
const USUAL_CLASS: &str = "object";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Group {
    Region,
    Label,
    Object,
}

#[derive(Args, Clone)]
pub struct Grouped {
    /// Polygons: what makes one feature [default: region; object from COCO, LabelMe or YOLO to COCO or YOLO]
    ///
    /// An object of annotations stays whole, however it touches or overlaps others, and its label is its class.
    /// In a raster each label is an object, and its name is its class.
    #[arg(long, value_name = "WHAT")]
    pub group: Option<Group>,
    /// The class of the objects of a raster that have no name [default: object]
    #[arg(long, value_name = "NAME", requires = "group", hide_short_help = true)]
    pub class: Option<String>,
}

pub struct Outliner<'a> {
    pub grouped: &'a Grouped,
    pub space: Option<Space>,
    /// It makes a feature of each region of a 2-D field.
    pub outline: &'a (dyn Fn(Sweep) -> crate::Result<Features> + Sync),
}

/// The outlines of one picture, on their way into a dataset.
struct Entry {
    /// The name of the dataset's file.
    file: String,
    /// What its placeholders stand for.
    values: Values,
    input: PathBuf,
    outlines: Vec<Features>,
}

impl Outliner<'_> {
    /// Runs the command. `write` gets each part that has a file of its own, and a way to write its outlines.
    pub fn run(
        &self,
        input: &OneInput,
        target: &Target<'_>,
        context: &Context,
        write: impl Fn(Part<'_>, &Target<'_>, &dyn Fn(Part<'_>) -> Result<()>) -> Result<()> + Sync,
    ) -> Result<()> {
        if self.grouped.class.is_some() && self.grouped.group != Some(Group::Object) {
            bail!("--class is for --group object");
        }
        let sources = input.sources(context)?;
        if target.format != Some(Format::Coco) || target.has(IMAGE) {
            return input.for_each(&sources, target, context, |job| {
                self.for_each_part(job, |part, picture, target| {
                    write(part, target, &|part| self.write(&self.outlines(part, picture, target)?, target))
                })
            });
        }
        if target.has(NAME) {
            return input.for_each(&sources, target, context, |job| {
                let target = job.target.clone();
                self.write_datasets(self.entries(job, false)?, &target)
            });
        }
        // Pictures of one name in several folders are told apart by their paths.
        let names: HashSet<_> = input.paths.iter().map(|path| path.file_name()).collect();
        let all =
            input.map(&sources, target, context, |job| self.entries(job, names.len() < input.paths.len()));
        let mut whole = Outcome { results: Vec::new(), status: all.status };
        for own in all.results {
            whole.results.extend(own.results);
            whole.status = whole.status.and(own.status);
        }
        self.write_datasets(whole, target)
    }

    /// Reads a field, as objects if those are the features, and splits it as the target says.
    fn for_each_part(
        &self,
        mut job: Job<'_>,
        mut work: impl FnMut(Part<'_>, &Picture, &Target<'_>) -> Result<()>,
    ) -> Result<()> {
        let picture = job.picture();
        let split = |field, target: &Target<'_>| {
            target.for_each_part(field, |part, target| work(part, &picture, target))
        };
        if job.target.format == Some(Format::Yolo) && job.input.options().yolo_names.is_some() {
            let text = "YOLO's class 0 is the name after background in --names; read it with a list that starts there";
            job.target.context.console.warn_about(&job.target.name(), text.into());
        }
        let lists_objects = lists_objects(&job.target);
        job.selection.numbers_segments |= lists_objects;
        let is_by_object = match self.grouped.group {
            Some(group) => group == Group::Object,
            None => lists_objects && job.selection.takes_whole_objects(&job.input),
        };
        if is_by_object {
            job.read_objects(self.grouped.class.as_deref().unwrap_or(USUAL_CLASS), split)
        } else {
            job.read(split)
        }
    }

    fn outlines(&self, part: Part<'_>, picture: &Picture, target: &Target<'_>) -> Result<Vec<Features>> {
        let Part { sweep, separate, objects } = part;
        let all = match objects.is_some() || lists_objects(target) {
            true => outline::of_pictures(sweep, separate, self.outline)?,
            false => outline::of_sections(sweep, separate, self.outline)?,
        };
        let grouped = |mut features: Features| {
            features.picture = picture.clone();
            match objects {
                Some(objects) => features.by_object(objects),
                None if self.grouped.group == Some(Group::Label) => features.by_label(),
                None => features,
            }
        };
        Ok(all.into_iter().map(grouped).collect())
    }

    /// The outlines of an input, or of each of its images.
    fn entries(&self, job: Job<'_>, is_named_by_path: bool) -> Result<Outcome<Vec<Entry>>> {
        let entries_of = |job: Job<'_>| {
            let path = (is_named_by_path && job.input.picture().file_name.is_none())
                .then(|| name_of(&job.target.input));
            let mut entries = Vec::new();
            self.for_each_part(job, |part, picture, target| {
                let picture =
                    Picture { file_name: path.clone().or(picture.file_name.clone()), id: picture.id };
                let outlines = self.outlines(part, &picture, target)?;
                entries.push(Entry {
                    file: target.name(),
                    values: target.values.clone(),
                    input: target.input.clone(),
                    outlines,
                });
                Ok(())
            })?;
            Ok(entries)
        };
        if job.has_many_images() {
            job.map_images(entries_of)
        } else {
            Ok(Outcome { results: vec![entries_of(job)?], status: Ok(()) })
        }
    }

    /// Writes the pictures that could be read. Those of one target make one dataset.
    fn write_datasets(&self, pictures: Outcome<Vec<Entry>>, target: &Target<'_>) -> Result<()> {
        let mut datasets = BTreeMap::<String, Vec<Entry>>::new();
        for entry in pictures.results.into_iter().flatten() {
            datasets.entry(entry.file.clone()).or_default().push(entry);
        }
        if datasets.is_empty() && pictures.status.is_ok() && !target.splits() {
            bail!("there is no image to write to {}", target.name());
        }
        for entries in datasets.into_values() {
            warn_if_categories_differ(&entries, target.context);
            let own = entries[0]
                .values
                .iter()
                .fold(target.clone(), |target, (placeholder, value)| target.filled(placeholder, value));
            self.write(&entries.into_iter().flat_map(|entry| entry.outlines).collect::<Vec<_>>(), &own)?;
        }
        pictures.status
    }

    fn write(&self, outlines: &[Features], target: &Target<'_>) -> Result<()> {
        let format = match (target.format, self.space.unwrap_or(Space::Index)) {
            (Some(Format::Svg), Space::Index) => OutlineFormat::Svg,
            (Some(Format::Coco), Space::Index) => OutlineFormat::Coco,
            (Some(Format::Yolo), Space::Index) => OutlineFormat::Yolo,
            (Some(format @ (Format::Svg | Format::Coco | Format::Yolo)), _) => {
                bail!("{format} lies over the picture, so it takes no --space")
            }
            (_, space) => OutlineFormat::Geojson(space),
        };
        target.write(|out| formats::write_outlines(outlines, format, out))?;
        formats::outline_losses(outlines, format).iter().for_each(|warning| target.warn(warning));
        Ok(())
    }
}

/// Whether the format has objects in pictures, and classes that are numbers.
fn lists_objects(target: &Target<'_>) -> bool {
    matches!(target.format, Some(Format::Coco | Format::Yolo))
}

fn warn_if_categories_differ(entries: &[Entry], context: &Context) {
    let mut categories = LabelTable::default();
    for entry in entries {
        let names = entry.outlines.first().map(Features::names).unwrap_or_default();
        if let Some((label, theirs, _)) = categories.conflict_with(&names) {
            let text = format!(
                "its label {label} goes into the category {theirs:?}, as an earlier input names it; --names names all alike"
            );
            context.console.warn_about(&name_of(&entry.input), text);
        }
        categories = categories.or(&names);
    }
}
