//! Outlines of many pictures that share a COCO file.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use anyhow::{Result, bail};

use crate::LabelTable;
use crate::cli::Context;
use crate::cli::input::job::Job;
use crate::cli::input::one_input::OneInput;
use crate::cli::input::sources::Sources;
use crate::cli::output::target::{Target, Values};
use crate::cli::output::template::NAME;
use crate::cli::process::batch::Outcome;
use crate::formats::OutlineFormat;
use crate::outline::Features;
use crate::tasks::common::files::name_of;
use crate::tasks::{Describe, Document};

/// The outlines of one picture, on their way into a dataset.
struct Entry {
    /// The name of the dataset's file.
    file: String,
    /// What its placeholders stand for.
    values: Values,
    input: PathBuf,
    outlines: Vec<Features>,
}

pub fn write(
    task: &dyn Describe,
    input: &OneInput,
    sources: &Sources<'_>,
    target: &Target<'_>,
) -> Result<()> {
    if target.has(NAME) {
        return input.for_each(sources, target, target.context, |job| {
            let target = job.target.clone();
            write_datasets(entries(task, job, false)?, &target)
        });
    }
    // Pictures of one name in several folders are told apart by their paths.
    let names: HashSet<_> = input.paths.iter().map(|path| path.file_name()).collect();
    let all =
        input.map(sources, target, target.context, |job| entries(task, job, names.len() < input.paths.len()));
    let mut whole = Outcome { results: Vec::new(), status: all.status };
    for own in all.results {
        whole.results.extend(own.results);
        whole.status = whole.status.and(own.status);
    }
    write_datasets(whole, target)
}

/// The outlines of an input, or of each of its images.
fn entries(task: &dyn Describe, job: Job<'_>, is_named_by_path: bool) -> Result<Outcome<Vec<Entry>>> {
    let entries_of = |job: Job<'_>| {
        let mut picture = job.picture();
        if is_named_by_path && job.input.picture().file_name.is_none() {
            picture.file_name = Some(name_of(&job.target.input));
        }
        let mut entries = Vec::new();
        job.read(task, |field, work| {
            work.target.for_each_part(field, |part, target| {
                let Document::Outlines(outlines, _) = task.run(part, &work)?.of_picture(&picture) else {
                    unreachable!("COCO has only outlines");
                };
                entries.push(Entry {
                    file: target.name(),
                    values: target.values.clone(),
                    input: target.input.clone(),
                    outlines,
                });
                Ok(())
            })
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
fn write_datasets(pictures: Outcome<Vec<Entry>>, target: &Target<'_>) -> Result<()> {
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
        let outlines: Vec<Features> = entries.into_iter().flat_map(|entry| entry.outlines).collect();
        own.write_outlines(&outlines, OutlineFormat::Coco)?;
    }
    pictures.status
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
