//! The slices of `encode --stack`.

use anyhow::Result;

use super::many_inputs::{note_alignments, until_failure};
use super::one_input::OneInput;
use super::sources::Sources;
use crate::Sweep;
use crate::cli::Context;
use crate::cli::output::target::Target;
use crate::formats::{is_folder_of_inputs, natural_key, slices_in};
use crate::inputs::{Gathering, Stack};
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::name_of;

/// Stacks the inputs in their order. A folder stands for its files, in the order of their numbers.
pub fn read(
    input: &OneInput,
    gathering: &Gathering,
    target: &Target<'_>,
    context: &Context,
) -> Result<Sweep> {
    let mut paths = Vec::new();
    for path in &input.paths {
        paths.extend(if is_folder_of_inputs(path) {
            slices_in(path).blame(path.display())?
        } else {
            vec![path.clone()]
        });
    }
    if paths.is_sorted_by_key(|path| path.as_os_str()) && !paths.is_sorted_by_key(|path| natural_key(path)) {
        context.console.warn("the slices are in the order of the alphabet, where 10 comes before 2; name their folder to have them by number");
    }
    input.reading.check_input_numbers(paths.len())?;
    input.reading.warn_if_each(context);
    let sources = Sources::in_order(&input.reading, &paths)?;
    let slices = paths.iter().enumerate().map(|(index, path)| {
        let slice = sources.open(index, context)?;
        input.reading.warn_of_idle_frame(&slice, path, context)?;
        Ok((slice, target.selection_before_split(sources.selection(index, context))))
    });
    let (stack, alignments) = until_failure(slices, |slices| Stack::gather(gathering, slices))?;
    let names: Vec<String> = paths.iter().map(|path| name_of(path)).collect();
    note_alignments(&names, alignments.into_iter(), 0, context);
    input.reading.finish(stack.finish().blame(format_args!("{} to {}", names[0], names[names.len() - 1]))?)
}
