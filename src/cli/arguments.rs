//! From the words of the command line to a command and its options.

use std::ffi::OsString;

use clap::ArgMatches;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::commands::Entry;
use super::help;

/// The command for what people try first, from the names that other programs have for it.
const HINTS: &[(&str, &[&str])] = &[
    ("compare", &["dice", "iou", "hausdorff", "score", "eval", "evaluate", "metrics"]),
    ("stats", &["volume", "volumes", "area", "measure", "count", "regionprops"]),
    ("boundary", &["mesh", "surface", "polygons", "polygonize", "contours", "outline"]),
    ("components", &["label", "cc", "islands", "largest"]),
    ("convert", &["export", "import", "extract", "rasterize", "threshold", "binarize"]),
    ("union", &["merge", "combine", "or"]),
    ("intersect", &["mask", "and"]),
    ("diff", &["subtract"]),
    ("vote", &["staple", "majority", "ensemble"]),
    ("render", &["view", "show", "plot", "overlay"]),
    ("resample", &["resize", "reslice", "downsample"]),
    ("transform", &["flip", "rotate", "reorient", "translate"]),
    ("relabel", &["remap", "renumber"]),
    ("split", &["watershed"]),
    ("centerline", &["thin", "skeletonize"]),
    ("info", &["header"]),
];

/// It ends the process after help or a usage error.
pub fn parse(words: Vec<OsString>) -> (&'static Entry, ArgMatches) {
    let definition = help::definition_for(&words);
    #[cfg(windows)]
    let words = super::wildcards::expanded(words, &definition);
    let matches = definition.try_get_matches_from(with_points_as_values(words));
    let mut matches = matches.unwrap_or_else(|error| with_hint(error).exit());
    let (name, own) = matches.remove_subcommand().expect("a command is required");
    (help::entries().find(|entry| entry.names[0] == name).expect("it is defined by its entry"), own)
}

fn with_hint(mut error: clap::Error) -> clap::Error {
    let usage = error.get(ContextKind::Usage).map(ToString::to_string).unwrap_or_default();
    let is_nested = ["poly", "shape"].iter().any(|name| usage.contains(name));
    if error.kind() == ErrorKind::InvalidSubcommand
        && !is_nested
        && let Some(ContextValue::String(tried)) = error.get(ContextKind::InvalidSubcommand)
        && let Some((command, _)) = HINTS.iter().find(|(_, words)| words.contains(&tried.as_str()))
    {
        let hint = format!("that is done by `vlist {command}`; see `vlist {command} -h`");
        error.remove(ContextKind::SuggestedSubcommand);
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![hint.into()]));
    }
    error
}

/// Clap would take a point such as `-3,4` for a flag, so it gets a space in front, which the parsers of
/// numbers pass over.
fn with_points_as_values(mut words: Vec<OsString>) -> Vec<OsString> {
    let is_point = |word: &&str| {
        word.starts_with('-')
            && word.contains(char::is_numeric)
            && word.chars().all(|c| c.is_ascii_digit() || ",./-+eE".contains(c))
    };
    if words.iter().any(|word| word == "probe" || word == "locate") {
        for word in &mut words {
            if let Some(point) = word.to_str().filter(is_point) {
                *word = format!(" {point}").into();
            }
        }
    }
    words
}
