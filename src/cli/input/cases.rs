//! The inputs of a score: a reference and a prediction, or a folder or a COCO dataset of each.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;

use super::many_inputs::{self, ManyInputs};
use super::sources::Sources;
use crate::cli::Context;
use crate::cli::process::batch::{self, Outcome};
use crate::cli::process::failure;
use crate::formats::{Input, Names, inputs_in, is_folder_of_inputs};
use crate::inputs::{Collection, Gathering, LabelList, Purpose, pair_cases};
use crate::report::Case;
use crate::surface::Backdrop;
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::name_of;
use crate::tasks::common::values;
use crate::{AxisName, Frame, Warning};

#[derive(Args)]
#[command(mut_arg("paths", |paths| paths.num_args(2).value_names(["A", "B"]).action(clap::ArgAction::Set)
    .help("The reference and the prediction, in any format; or two folders or COCO files, whose members are paired by name")))]
pub struct Cases {
    /// Leave out the voxels where A has these labels
    ///
    /// They are background in both. With 0, only what lies within A's labels counts.
    #[arg(long, value_name = "LIST", value_parser = values::parsed::<LabelList>)]
    ignore: Option<LabelList>,
    #[command(flatten)]
    inputs: ManyInputs,
}

/// It gives what deserves a warning, and its result.
type Work<'a, T> = dyn Fn(Case) -> Result<(Vec<Warning>, T)> + Sync + 'a;

/// What a command makes of each case.
pub struct Scoring<'a, T> {
    pub purpose: Purpose,
    /// One of its options has a name in it.
    pub looks_up_names: bool,
    pub work: &'a Work<'a, T>,
}

/// The references, or the predictions.
struct Side {
    collection: Collection,
    /// The index of its first file among the sources.
    start: usize,
}

/// The indices of a case's members in each side.
type Members = [Vec<usize>; 2];

impl Cases {
    /// The table after `--names` for the references (1) or the predictions (2).
    pub fn names(&self, number: usize) -> Result<Option<Names>> {
        self.inputs.reading.names(number)
    }

    /// The paths of the two sides.
    pub fn paths(&self) -> &[PathBuf] {
        &self.inputs.paths
    }

    /// Opens the scan beneath a case, at these slices beside those of the options.
    pub fn open_backdrop(
        &self,
        path: &Path,
        slices: &[(AxisName, i32)],
        grid: Option<&Frame>,
        context: &Context,
    ) -> crate::Result<Backdrop> {
        let reading = &self.inputs.reading;
        let mut selection = reading.selection(1);
        selection.slices.extend(slices);
        let name = name_of(path);
        let input = Input::open(path, &reading.framing.options_for(path, context).for_backdrop());
        input
            .and_then(|input| selection.read_backdrop(input.named(&name), grid))
            .map_err(|error| error.in_input(&name))
    }

    /// Whether the labels are made into one mask.
    pub fn are_masks(&self) -> bool {
        self.inputs.reading.makes_mask()
    }

    /// Does some work on each case. Cases are worked on side by side, and a bad one does not stop the rest.
    pub fn map<T: Send>(&self, context: &Context, scoring: &Scoring<'_, T>) -> Result<Outcome<T>> {
        let ManyInputs { paths, reading, .. } = &self.inputs;
        reading.check_input_numbers(2)?;
        let files = [files_of(&paths[0])?, files_of(&paths[1])?];
        let numbered =
            files.iter().zip(1..).flat_map(|(files, number)| files.iter().map(move |path| (path, number)));
        let looks_up_names = scoring.looks_up_names || self.ignore.iter().any(LabelList::has_names);
        let sources = Sources::new(reading, numbered)?.looking_up_names(looks_up_names);
        let starts = [0, files[0].len()];
        let gathering = self.gathering(scoring.purpose)?;
        let score = |name: Option<&str>, inputs: Vec<(usize, Input)>, context: &Context| {
            let title = inputs.iter().filter_map(|(_, input)| input.name()).collect::<Vec<_>>().join(" and ");
            let gathered = many_inputs::gather(&gathering, &sources, inputs.into_iter().map(Ok), context)?;
            let mut case = Case::gathered(gathered)?;
            if let Some(name) = name {
                case = case.named(name);
            }
            let (warnings, result) = (scoring.work)(case).blame(&title)?;
            warnings.iter().for_each(|warning| failure::warn(&title, warning, &context.console));
            Ok(result)
        };

        let open = |side: usize| {
            (!is_folder_of_inputs(&paths[side])).then(|| sources.open_whole(starts[side], context))
        };
        let opened = [open(0).transpose()?, open(1).transpose()?];
        let datasets = opened.each_ref().map(|input| input.as_ref()?.dataset().cloned());
        let has_many = datasets.iter().flatten().any(|dataset| dataset.len() != 1);
        let are_collections = (0..2).all(|side| opened[side].is_none() || datasets[side].is_some());
        match opened {
            [Some(a), Some(b)] if !(has_many && are_collections) => {
                let [a, b] = [(starts[0], a), (starts[1], b)]
                    .map(|(index, input)| Ok((index, sources.chosen_image(index, input, context)?)));
                let inputs = [a, b].into_iter().collect::<Result<_>>()?;
                return Ok(Outcome { results: vec![score(None, inputs, context)?], status: Ok(()) });
            }
            _ if !are_collections => {
                let [a, b] = [0, 1].map(|side| paths[side].display());
                bail!("only one of {a} and {b} is a folder; give two files, or two folders")
            }
            _ => {}
        }

        let sides = [0, 1].map(|side| Side {
            collection: datasets[side]
                .clone()
                .map_or_else(|| Collection::Files(files[side].clone()), Collection::Images),
            start: starts[side],
        });
        let cases = self.paired(&sides, &sources, context)?;
        let is_one_image = reading.image().is_some() && datasets.iter().all(Option::is_some);
        Ok(batch::run(cases.len(), context, |index, context| {
            let (name, members) = &cases[index];
            let inputs = sides
                .iter()
                .zip(members)
                .filter_map(|(side, members)| side.open(members, &sources, context).transpose());
            score(Some(name.as_str()).filter(|_| !is_one_image), inputs.collect::<Result<_>>()?, context)
        }))
    }

    fn gathering(&self, purpose: Purpose) -> Result<Gathering> {
        let listed = self.names(1)?.and_then(|names| names.ignored).filter(|_| purpose == Purpose::Scores);
        let lists: Vec<_> =
            self.ignore.iter().cloned().chain(listed.map(|label| LabelList::of_labels(&[label]))).collect();
        let ignore = (!lists.is_empty()).then(|| lists.into_iter().collect());
        Ok(Gathering { purpose, ignore, ..self.inputs.gathering() })
    }

    /// The cases that have a reference, in the order of their names.
    fn paired(
        &self,
        sides: &[Side; 2],
        sources: &Sources<'_>,
        context: &Context,
    ) -> Result<Vec<(String, Members)>> {
        let [ours, theirs] = sides;
        let mut cases = pair_cases([&ours.collection, &theirs.collection]);
        let first_dataset = sides.iter().enumerate().find_map(|(index, side)| match &side.collection {
            Collection::Images(dataset) => Some((index, dataset)),
            Collection::Files(_) => None,
        });
        if let Some((name, (side, dataset))) = self.inputs.reading.image().zip(first_dataset) {
            let image = dataset.find(name).blame(name_of(&self.inputs.paths[side]))?;
            cases.retain(|_, members| members[side].contains(&image));
        }
        cases.retain(|name, [references, predictions]| {
            let warn = |side: &Side, member, text: &str| {
                context.console.warn_about(&side.title(member, sources), text.into())
            };
            match (references.first(), predictions.first()) {
                (None, Some(&member)) => warn(theirs, member, "it has no reference, and is passed over"),
                (Some(&member), None) if ours.is_file_named(member, name) => {
                    warn(ours, member, "it has no extension that vlist knows, and is passed over")
                }
                (Some(&member), None) if !theirs.collection.is_results() => {
                    warn(ours, member, "it has no prediction, and is compared with an empty segmentation");
                    return true;
                }
                _ => return true,
            }
            false
        });
        if cases.is_empty() {
            bail!("{}: it has no references", self.inputs.paths[0].display());
        }
        Ok(cases.into_iter().collect())
    }
}

/// The files of a folder, or else the one file.
fn files_of(path: &Path) -> Result<Vec<PathBuf>> {
    if is_folder_of_inputs(path) { inputs_in(path).blame(path.display()) } else { Ok(vec![path.into()]) }
}

impl Side {
    /// Its input for one case, if it has any, with the index of its file.
    fn open(
        &self,
        members: &[usize],
        sources: &Sources<'_>,
        context: &Context,
    ) -> Result<Option<(usize, Input)>> {
        Ok(match (members, &self.collection) {
            ([], _) => None,
            (&[file], Collection::Files(_)) => {
                Some((self.start + file, sources.open(self.start + file, context)?))
            }
            (&[image], Collection::Images(dataset)) => {
                Some((self.start, sources.open_image(self.start, dataset, image, context)?))
            }
            (&[first, second, ..], _) => {
                let [first, second] = [first, second].map(|member| self.title(member, sources));
                bail!("{first} and {second} are both named for one case; move one away")
            }
        })
    }

    fn title(&self, member: usize, sources: &Sources<'_>) -> String {
        match &self.collection {
            Collection::Files(paths) => name_of(&paths[member]),
            Collection::Images(dataset) => sources.image_title(self.start, dataset, member),
        }
    }

    fn is_file_named(&self, member: usize, name: &str) -> bool {
        matches!(&self.collection, Collection::Files(paths) if paths[member].file_name().is_some_and(|own| own == name))
    }
}
