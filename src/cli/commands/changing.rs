//! The commands that make a field of a field, or of several.

use anyhow::Result;
use clap::Args;

use crate::cli::Context;
use crate::cli::input::many_inputs::{self, ManyInputs};
use crate::cli::input::one_input::OneInput;
use crate::cli::input::sources::Sources;
use crate::cli::input::work::Work;
use crate::cli::output::FieldOutput;
use crate::cli::output::families::{Family, Reports};
use crate::cli::output::target::Target;
use crate::tasks::common::advice::Blame;
use crate::tasks::{self, Change, Combine, Origin};

#[derive(Args)]
pub struct Changing<T: Args> {
    #[command(flatten)]
    task: T,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: FieldOutput,
}

impl<T: Args + Change> Changing<T> {
    pub fn run(&self, context: &Context) -> Result<()> {
        change(&self.task, &self.input, &self.output, context)
    }
}

fn change(task: &dyn Change, input: &OneInput, output: &FieldOutput, context: &Context) -> Result<()> {
    let target = output.target_beside(task.table().is_some(), &input.reading.framing, context)?;
    input.reading.framing.default_to(output.series().filter(|_| !task.leaves_grid()));
    task.check(target.format)?;
    if let Some(table) = task.table() {
        Target::new(Some(table), None, &Reports::formats(), context)?.check_inputs(&input.paths)?;
    }
    let sources = input
        .sources_among(1 + usize::from(task.has_second_input()), context)?
        .looking_up_names(task.looks_up_names());
    input.for_each(&sources, &target, context, |job| {
        job.read(task, |field, mut work| {
            work.table = task.table().map(|path| work.target.beside_report(path)).transpose()?;
            work.table.iter_mut().for_each(|table| table.columns.clone_from(&work.target.columns));
            let result = input.reading.finish(task.run(field, &work)?)?;
            output.write(result.in_background(), &work.target)?;
            work.commit_table()
        })
    })
}

#[derive(Args)]
pub struct Combining<T: Args> {
    #[command(flatten)]
    task: T,
    #[command(flatten)]
    inputs: ManyInputs,
    #[command(flatten)]
    output: FieldOutput,
}

impl<T: Args + Combine> Combining<T> {
    pub fn run(&self, context: &Context) -> Result<()> {
        combine(&self.task, &self.inputs, &self.output, context)
    }
}

#[derive(Args)]
#[command(mut_arg("paths", |paths| paths
    .num_args(2)
    .value_names(["SEEDS", "MASK"])
    .action(clap::ArgAction::Set)
    .help("The labels, and where they may spread, in any format")))]
#[group(skip)]
pub struct Grow {
    #[command(flatten)]
    combining: Combining<tasks::Grow>,
}

impl Grow {
    pub fn run(&self, context: &Context) -> Result<()> {
        self.combining.run(context)
    }
}

fn combine(task: &dyn Combine, inputs: &ManyInputs, output: &FieldOutput, context: &Context) -> Result<()> {
    let ManyInputs { paths, reading, .. } = inputs;
    let target = output.target(&reading.framing, context)?.unnamed()?;
    if paths.len() > 2 {
        target.refuse_result_among(paths)?;
    }
    reading.framing.default_to(output.series());
    let gathering = task.gathering(inputs.gathering())?;
    reading.check_input_numbers(paths.len())?;
    let mut origins = Vec::new();
    for (path, number) in paths.iter().zip(1..) {
        origins.push(Origin { path: path.clone(), names: reading.names(number)?.map(|names| names.entries) });
    }
    let sources = Sources::in_order(reading, paths)?;
    let opened = (0..paths.len()).map(|index| Ok((index, sources.open(index, context)?)));
    let gathered = many_inputs::gather(&gathering, &sources, opened, context)?;
    let work = Work::new(&sources, 0, target.for_input(&paths[0]));
    let result = reading
        .finish(task.run(gathered.fields, &origins, &work)?)
        .and_then(|result| output.write(result, &work.target));
    result.blame(format_args!("the result for {}", target.name()))
}
