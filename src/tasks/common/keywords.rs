//! A task's options from a function's keywords. They pass the parser of the command line, so that both have the same
//! defaults and checks.

use std::error::Error as _;

use anyhow::{Result, anyhow};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Args, Command};

/// Each keyword with its value as the command line has it, or with none if it is a switch.
pub type Keywords = Vec<(String, Option<String>)>;

pub fn from_keywords<T: Args>(keywords: &Keywords) -> Result<T> {
    let argument = |(keyword, value): &(String, Option<String>)| {
        let flag = keyword.trim_end_matches('_').replace('_', "-");
        match value {
            Some(value) => format!("--{flag}={value}"),
            None => format!("--{flag}"),
        }
    };
    let command = T::augment_args(Command::new("").no_binary_name(true).disable_help_flag(true));
    let matches = command.try_get_matches_from(keywords.iter().map(argument));
    matches.and_then(|matches| T::from_arg_matches(&matches)).map_err(|error| anyhow!(in_keywords(&error)))
}

fn in_keywords(error: &clap::Error) -> String {
    let texts = |kind| match error.get(kind) {
        Some(ContextValue::String(text)) => vec![text.clone()],
        Some(ContextValue::Strings(texts)) => texts.clone(),
        _ => Vec::new(),
    };
    // Clap writes them as `--min-size <N>`, or several as `<--onto <FILE>|--spacing <S>>`.
    let keywords = |kind| {
        let flags = texts(kind).concat();
        let keyword = |rest: &str| rest.split([' ', '|', '>']).next().unwrap_or_default().replace('-', "_");
        flags.split("--").skip(1).map(keyword).collect::<Vec<_>>().join(" or ")
    };
    let own = keywords(ContextKind::InvalidArg);
    match (error.kind(), error.source()) {
        (ErrorKind::MissingRequiredArgument, _) => format!("this call also needs {own}"),
        (ErrorKind::ArgumentConflict, _) => {
            format!("{own} cannot be used with {}", keywords(ContextKind::PriorArg))
        }
        (ErrorKind::InvalidValue, _) => {
            let [valid, given] =
                [ContextKind::ValidValue, ContextKind::InvalidValue].map(|kind| texts(kind).join(", "));
            format!("{own} is one of {valid}, not {given:?}")
        }
        (_, Some(cause)) => format!("{own}: {cause}"),
        (kind, None) => format!("{own}: {kind}"),
    }
}
