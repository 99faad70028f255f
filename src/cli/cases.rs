//! The inputs of a score: a reference and a prediction, or a folder of each.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;

use super::batch::{self, Outcome};
use super::failure::Blame;
use super::files::name_of;
use super::many_inputs::ManyInputs;
use super::{Context, values};
use crate::formats::{self, files_in, is_folder_of_inputs};
use crate::inputs::LabelList;
use crate::ops;
use crate::report::Case;

#[derive(Args)]
#[command(mut_arg("paths", |paths| paths.num_args(2).value_names(["A", "B"]).action(clap::ArgAction::Set)
    .help("The reference and the prediction, in any format; or two folders, whose files are paired by name")))]
pub struct Cases {
    /// Leave out the cells where A has these labels
    ///
    /// They are background in both.
    #[arg(long, value_name = "LIST", value_parser = values::parsed::<LabelList>)]
    ignore: Option<LabelList>,
    #[command(flatten)]
    inputs: ManyInputs,
}

/// The files of one name in each folder.
type Files = [Vec<PathBuf>; 2];

impl Cases {
    /// Does some work on each case. Cases are worked on side by side, and a bad one does not stop the rest.
    pub fn map<T: Send>(
        &self,
        context: &Context,
        work: impl Fn(Case) -> Result<T> + Sync,
    ) -> Result<Outcome<T>> {
        let cases: Vec<(Option<String>, Files)> = match &self.inputs.paths[..] {
            [a, b] if is_folder_of_inputs(a) && is_folder_of_inputs(b) => paired([a, b], context)?,
            [a, b] if is_folder_of_inputs(a) || is_folder_of_inputs(b) => {
                bail!(
                    "only one of {} and {} is a folder; give two files, or two folders",
                    a.display(),
                    b.display()
                )
            }
            [a, b] => vec![(None, [vec![a.clone()], vec![b.clone()]])],
            _ => bail!("it takes two inputs"),
        };
        Ok(batch::run(cases.len(), context, |index, context| {
            let (name, files) = &cases[index];
            if let Some([first, second, ..]) = files.iter().map(Vec::as_slice).find(|same| same.len() > 1) {
                bail!(
                    "{} and {} are both named for one case; move one away",
                    first.display(),
                    second.display()
                );
            }
            let paths = files.concat();
            let case = name.iter().fold(self.open(&paths, context)?, Case::named);
            work(case).blame(paths.iter().map(|path| name_of(path)).collect::<Vec<_>>().join(" and "))
        }))
    }

    /// A reference alone gets an empty prediction.
    fn open(&self, paths: &[PathBuf], context: &Context) -> Result<Case> {
        let (mut sweeps, separate) = self.inputs.open_files(paths, context)?;
        self.inputs.check_names_of(paths, &sweeps, context);
        let reference = sweeps.remove(0);
        let case = match sweeps.pop() {
            Some(prediction) => Case::new(reference, prediction),
            None => {
                let reference = reference.hold()?;
                Case::new(reference.sweep(), ops::keep_labels(reference.sweep(), &[]))
            }
        };
        self.ignore.iter().try_fold(case.in_sections(separate), Case::ignoring).blame(name_of(&paths[0]))
    }
}

/// The cases of two folders, in the order of their names.
fn paired(folders: [&Path; 2], context: &Context) -> Result<Vec<(Option<String>, Files)>> {
    let mut cases = BTreeMap::<OsString, Files>::new();
    for (side, folder) in folders.into_iter().enumerate() {
        for path in files_in(folder).blame(folder.display())? {
            // The data of a pair goes with its header.
            let is_data = path.extension().is_some_and(|extension| extension == "img")
                && path.with_extension("hdr").exists();
            if !is_data {
                cases.entry(formats::stem(&path).into()).or_default()[side].push(path);
            }
        }
    }
    cases.retain(|name, [references, predictions]| {
        let warn = |path: &Path, text: &str| context.console.warn_about(&name_of(path), text.into());
        match (references.first(), predictions.first()) {
            (None, Some(path)) => warn(path, "it has no reference, and is passed over"),
            (Some(path), None) if path.file_name() == Some(name) => {
                warn(path, "it has no extension that vlist knows, and is passed over")
            }
            (Some(path), None) => {
                warn(path, "it has no prediction, and is compared with an empty field");
                return true;
            }
            _ => return true,
        }
        false
    });
    if cases.is_empty() {
        bail!("{}: the folder has no references", folders[0].display());
    }
    Ok(cases.into_iter().map(|(name, files)| (Some(name.to_string_lossy().into()), files)).collect())
}
