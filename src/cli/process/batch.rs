//! The same work on many files, side by side, and the names of their outputs.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use anyhow::{Result, bail};

use super::failure;
use crate::base::parallel;
use crate::cli::Context;
use crate::cli::output::template::{self, NAME};
use crate::tasks::common::files::is_standard;

fn whole(path: &Path) -> PathBuf {
    path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.to_owned())
}

/// The files that a batch reads and writes, each with its input. A name with a label or an image in it is known
/// only once its input is read, and so cannot be [checked](check_outputs) before.
#[derive(Default)]
pub struct Claims(Mutex<HashMap<PathBuf, PathBuf>>);

impl Claims {
    /// Notes a file that is read beside the inputs.
    pub fn reserve(&self, file: &Path) {
        self.0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .entry(whole(file))
            .or_insert_with(|| file.into());
    }

    /// Refuses a file that another input is, or has written. Its folder must exist.
    pub fn claim(&self, file: &Path, input: &Path) -> Result<()> {
        let folder = file.parent().filter(|folder| *folder != "").unwrap_or(".".as_ref());
        let place = if file.exists() {
            whole(file)
        } else {
            whole(folder).join(file.file_name().unwrap_or_default())
        };
        let mut owners = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let owner = owners.entry(place.clone()).or_insert_with(|| input.into());
        match owner.as_path() {
            owner if owner == input => Ok(()),
            owner if whole(owner) == place => {
                bail!("its output would replace the input {}; write to another folder", owner.display())
            }
            owner => bail!(
                "its output {} is also that of {}; put a sign between the placeholders",
                file.display(),
                owner.display()
            ),
        }
    }
}

/// Refuses a batch in which one file's output is another's output, or its input.
pub fn check_outputs(inputs: &[PathBuf], template: &Path) -> Result<()> {
    let mut writers = HashMap::new();
    for input in inputs {
        if is_standard(input) {
            bail!("standard input has no name to put for {NAME}");
        }
        let output = template::for_input(template, input);
        if let Some(other) = writers.insert(whole(&output), input) {
            bail!(
                "{} and {} would both be written to {}; run them apart",
                other.display(),
                input.display(),
                output.display()
            );
        }
    }
    match inputs
        .iter()
        .find_map(|input| Some((input, *writers.get(&whole(input)).filter(|&&writer| writer != input)?)))
    {
        Some((input, writer)) => bail!(
            "the output of {} would replace the input {}; write to another folder",
            writer.display(),
            input.display()
        ),
        None => Ok(()),
    }
}

/// The results of a batch, in the order of its inputs, less those that failed.
pub struct Outcome<T> {
    pub results: Vec<T>,
    /// The error to end with, if any failed. Each has been reported.
    pub status: Result<()>,
}

/// Does some work for each index below `count`.
pub fn run<T: Send>(
    count: usize,
    context: &Context,
    work: impl Fn(usize, &Context) -> Result<T> + Sync,
) -> Outcome<T> {
    if count == 1 {
        return work(0, context).map_or_else(
            |error| Outcome { results: Vec::new(), status: Err(error) },
            |result| Outcome { results: vec![result], status: Ok(()) },
        );
    }
    let done: Vec<Mutex<Option<T>>> = (0..count).map(|_| Mutex::default()).collect();
    let status = for_each(count, context, &|index, context| {
        let result = work(index, context)?;
        *done[index].lock().expect("no worker panics here") = Some(result);
        Ok(())
    });
    Outcome { results: done.into_iter().filter_map(|result| result.into_inner().ok()?).collect(), status }
}

/// Reports each failure as it comes, and goes on.
fn for_each(
    count: usize,
    context: &Context,
    work: &(dyn Fn(usize, &Context) -> Result<()> + Sync),
) -> Result<()> {
    let workers = context.limits.threads.min(count).max(1);
    let mut shared = context.clone();
    shared.limits.threads /= workers;
    context.console.expect_files(count);
    let next = AtomicUsize::new(0);
    let failed = AtomicUsize::new(0);
    parallel::on_threads(workers, &|| {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for index in indices.take_while(|&index| index < count) {
            if let Err(error) = work(index, &shared) {
                failure::report(&error, &context.console);
                failed.fetch_add(1, Ordering::Relaxed);
            }
            context.console.finish_file();
        }
    });
    match failed.into_inner() {
        0 => Ok(()),
        failed => bail!("{failed} of {count} inputs failed"),
    }
}
