//! The finished definition of the command line, from which help, man pages and completions all come.

use std::ffi::OsString;

use clap::builder::StyledStr;
use clap::{Arg, Command, CommandFactory};

use super::Cli;
use super::commands::{Entry, GROUPS};

const EXAMPLE: &str = "\
Example:
  vlist intersect a.nii b.nii | vlist components --min-size 100 -o parts.nii

`vlist COMMAND -h` gives a command's options in short, and `--help` in full.";

/// Of the options that commands share, those that short help shows too.
const COMMON: [&str; 5] = ["output", "to", "columns", "threshold", "label"];
/// And those that a conversion often needs.
const CONVERTING: [&str; 4] = ["like", "series", "names", "binary"];

/// More choices than this take over two lines, so short help leaves them out.
const MOST_CHOICES: usize = 8;

const MORE: &str = "`--help` adds more on these, and all options for reading and writing.";

/// Only the commands that are `wanted` have their options.
fn definition(wanted: impl Fn(&Entry) -> bool) -> Command {
    let commands = entries().map(|entry| if wanted(entry) { entry.definition() } else { entry.outline() });
    let command = allow_minus_signs(Cli::command().subcommands(commands)).after_help(EXAMPLE);
    let template = format!(
        "{{about-with-newline}}\n{{usage-heading}} {{usage}}\n{}\n{{options}}{{after-help}}",
        grouped(&command).ansi()
    );
    command.help_template(template)
}

pub fn entries() -> impl Iterator<Item = &'static Entry> {
    GROUPS.iter().flat_map(|(_, entries)| *entries)
}

/// The definition for these arguments. With `-h` it says less, so that a command fits one screen.
pub fn definition_for(arguments: &[OsString]) -> Command {
    let is_given = |wanted: &&str| arguments.iter().any(|word| word == wanted);
    let command = definition(|entry| entry.names.iter().any(is_given));
    if is_given(&"-h") { shortened(command) } else { command }
}

/// The definition for man pages and completions, which would otherwise have every command again under `help`.
pub fn definition_without_help() -> Command {
    definition(|_| true).disable_help_subcommand(true)
}

/// Shared options are those under a heading.
fn shortened(command: Command) -> Command {
    let also_common = if command.get_name() == "decode" { &CONVERTING[..] } else { &[] };
    let shorten = |arg: Arg| {
        let is_common = COMMON.iter().chain(also_common).any(|id| arg.get_id() == id);
        let is_shared = arg.get_help_heading().is_some();
        let has_many_choices = arg.get_possible_values().len() > MOST_CHOICES;
        let arg = if has_many_choices { arg.hide_possible_values(true) } else { arg };
        let is_hidden = arg.is_hide_set() || is_shared && !is_common;
        arg.hide(is_hidden).help_heading(None)
    };
    let has_shared = command.get_arguments().any(|arg| arg.get_id() == "output");
    let ending =
        command.get_after_help().filter(|_| has_shared).map(|example| format!("{example}\n\n{MORE}"));
    let command = command.mut_args(shorten).mut_subcommands(shortened);
    match ending {
        Some(ending) => command.after_help(ending),
        None => command,
    }
}

/// An option's value may start with a minus sign, as coordinates and weights do.
fn allow_minus_signs(command: Command) -> Command {
    let allow = |arg: Arg| {
        if arg.get_long().is_some() && arg.get_action().takes_values() {
            arg.allow_hyphen_values(true)
        } else {
            arg
        }
    };
    command.mut_args(allow).mut_subcommands(allow_minus_signs)
}

/// The commands under a heading for each task, which clap cannot do itself.
fn grouped(command: &Command) -> StyledStr {
    let heading = command.get_styles().get_header();
    let literal = command.get_styles().get_literal();
    let mut text = StyledStr::new();
    for (task, entries) in GROUPS {
        text.push_str(&format!("\n{heading}{task}:{heading:#}\n"));
        for name in entries.iter().map(|entry| entry.names[0]) {
            let about =
                command.find_subcommand(name).and_then(Command::get_about).cloned().unwrap_or_default();
            text.push_str(&format!("  {literal}{name:12}{literal:#} {about}\n"));
        }
    }
    text.push_str(&format!("\n{heading}Options:{heading:#}"));
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_has_an_example_of_itself() {
        definition(|_| true).debug_assert();
        for Entry { names, examples, .. } in entries() {
            let is_shown = |name| examples.concat().contains(&format!("vlist {name}"));
            assert!(names.iter().any(is_shown), "{names:?}");
        }
    }
}
