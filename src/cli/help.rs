//! The finished definition of the command line, from which help, man pages and completions all come.

use std::ffi::OsString;

use clap::builder::StyledStr;
use clap::{Arg, Command, CommandFactory};

use super::Cli;

const EXAMPLE: &str = "\
Example:
  vlist intersect a.nii b.nii | vlist components --min-size 100 -o parts.nii

`vlist COMMAND -h` gives a command's options in short, and `--help` in full.";

/// The headings of `--help`, with their commands in the order in which they are defined.
const GROUPS: &[(&str, &[&str])] = &[
    ("Convert", &["encode", "decode", "info"]),
    ("Combine", &["union", "intersect", "diff", "xor", "add", "vote"]),
    ("Regions", &["components", "select", "sieve", "split", "stitch", "fill", "relabel"]),
    ("Reshape", &["dilate", "erode", "open", "close", "smooth", "grow", "centerline", "skeleton"]),
    ("Measure", &["stats", "compare", "match", "contacts", "probe"]),
    ("Outlines", &["boundary", "chaincode", "mpp", "boxes", "render"]),
    ("Geometry", &["transform", "crop", "resample", "shape", "poly"]),
    ("Set up", &["completions", "man"]),
];

/// Of the options that commands share, those that short help shows too.
const COMMON: [&str; 5] = ["output", "to", "columns", "threshold", "label"];

/// More choices than this take over two lines, so short help leaves them out.
const MOST_CHOICES: usize = 8;

const MORE: &str = "`--help` adds more on these, and all options for reading and writing.";

pub fn definition() -> Command {
    let command = allow_minus_signs(Cli::command()).after_help(EXAMPLE);
    let template = format!(
        "{{about-with-newline}}\n{{usage-heading}} {{usage}}\n{}\n{{options}}{{after-help}}",
        grouped(&command).ansi()
    );
    command.help_template(template)
}

/// The definition for these arguments. With `-h` it says less, so that a command fits one screen.
pub fn definition_for(arguments: &[OsString]) -> Command {
    if arguments.iter().any(|word| word == "-h") { shortened(definition()) } else { definition() }
}

/// The definition for man pages and completions, which would otherwise have every command again under `help`.
pub fn definition_without_help() -> Command {
    definition().disable_help_subcommand(true)
}

/// Shared options are those under a heading.
fn shortened(command: Command) -> Command {
    let shorten = |arg: Arg| {
        let is_common = COMMON.contains(&arg.get_id().as_str());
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

/// The program's arguments. Clap would take a point such as `-3,4` for a flag, so it gets a space in front,
/// which the parsers of numbers pass over.
pub fn arguments(arguments: Vec<OsString>) -> Vec<OsString> {
    let takes_points = arguments.iter().any(|word| word == "probe" || word == "locate");
    let is_point = |word: &&str| {
        word.starts_with('-')
            && word.contains(char::is_numeric)
            && word.chars().all(|c| c.is_ascii_digit() || ",./-+eE".contains(c))
    };
    arguments
        .into_iter()
        .map(|word| {
            word.to_str()
                .filter(|_| takes_points)
                .filter(is_point)
                .map_or(word.clone(), |point| format!(" {point}").into())
        })
        .collect()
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
    for (task, names) in GROUPS {
        text.push_str(&format!("\n{heading}{task}:{heading:#}\n"));
        for name in *names {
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
    fn every_command_has_a_group_and_an_example() {
        definition().debug_assert();
        let grouped: Vec<&str> = GROUPS.iter().flat_map(|(_, names)| names.iter().copied()).collect();
        assert_eq!(definition().get_subcommands().map(Command::get_name).collect::<Vec<_>>(), grouped);
        for command in definition().get_subcommands() {
            let example = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            assert!(example.contains(&format!("vlist {}", command.get_name())), "{}", command.get_name());
        }
    }
}
