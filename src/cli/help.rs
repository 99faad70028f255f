//! The finished definition of the command line, from which help, man pages and completions all come.

use std::ffi::OsString;

use clap::builder::StyledStr;
use clap::{Arg, Command, CommandFactory};

use super::Cli;
use super::commands::GROUPS;

const EXAMPLE: &str = "\
Example:
  vlist intersect atlas.nii.gz brain.nii.gz | vlist components --min-size 100 -o parts.nii.gz

`vlist COMMAND -h` gives a command's options in short, and `--help` in full.";

pub fn definition() -> Command {
    let command = allow_minus_signs(Cli::command()).after_help(EXAMPLE);
    let template = format!(
        "{{about-with-newline}}\n{{usage-heading}} {{usage}}\n{}\n{{options}}{{after-help}}",
        grouped(&command).ansi()
    );
    command.help_template(template)
}

/// The program's arguments. Clap would take a point such as `-3,4` for a flag, so it gets a space in front, which
/// the parsers of numbers pass over.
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
    let (heading, literal) = (command.get_styles().get_header(), command.get_styles().get_literal());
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
