//! Wildcards, which the shells of Windows leave to the program. No file's name can have `*` or `?` there.

use std::ffi::OsString;

use clap::Command;

/// The words with each pattern replaced by its files, in order. The value of an option stays as it is, and so
/// does a pattern that matches nothing, so that the error names it.
pub fn expanded(words: Vec<OsString>, definition: &Command) -> Vec<OsString> {
    let mut expanded = Vec::new();
    let mut is_value = false;
    for word in words {
        let text = word.to_str().unwrap_or_default();
        let files = if is_value || text.starts_with('-') { Vec::new() } else { files_like(text) };
        is_value = !is_value && takes_value(text, definition);
        expanded.extend(if files.is_empty() { vec![word] } else { files });
    }
    expanded
}

fn takes_value(flag: &str, command: &Command) -> bool {
    let is_named = |option: &clap::Arg| {
        option.get_long().is_some_and(|long| flag == format!("--{long}"))
            || option.get_short().is_some_and(|short| flag == format!("-{short}"))
    };
    command.get_arguments().any(|option| option.get_action().takes_values() && is_named(option))
        || command.get_subcommands().any(|command| takes_value(flag, command))
}

fn files_like(pattern: &str) -> Vec<OsString> {
    if !pattern.contains(['*', '?']) {
        return Vec::new();
    }
    // Brackets are plain letters in a name, and hidden files are those that macOS and vlist leave about.
    let pattern = pattern.replace('[', "[[]");
    let options =
        glob::MatchOptions { case_sensitive: false, require_literal_leading_dot: true, ..Default::default() };
    // A folder that cannot be read stays in the list, so that the error names it.
    let name_of = |found: glob::GlobResult| found.unwrap_or_else(|error| error.path().into()).into();
    glob::glob_with(&pattern, options).into_iter().flatten().map(name_of).collect()
}
