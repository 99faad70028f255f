//! Names of outputs with placeholders in them.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

pub const NAME: &str = "{name}";
pub const IMAGE: &str = "{image}";
pub const LABEL: &str = "{label}";
pub const LABEL_NAME: &str = "{label-name}";
pub const ALL: [&str; 4] = [NAME, IMAGE, LABEL, LABEL_NAME];

pub fn has(template: &Path, placeholder: &str) -> bool {
    template.to_str().is_some_and(|template| template.contains(placeholder))
}

/// The first word in braces that is no placeholder.
pub fn unknown_placeholder(template: &Path) -> Option<String> {
    let words = template.to_str()?.split('{').skip(1).filter_map(|rest| rest.split_once('}'));
    words.map(|(word, _)| format!("{{{word}}}")).find(|word| !ALL.contains(&word.as_str()))
}

/// Fills in the placeholders that have a value. What is filled in is not looked at again, so it may have
/// braces.
pub fn expand(template: &Path, values: &[(&str, OsString)]) -> PathBuf {
    let Some(mut rest) = template.to_str() else { return template.to_owned() };
    let mut expanded = OsString::new();
    let next =
        |rest: &str| values.iter().filter_map(|(key, value)| Some((rest.find(key)?, key.len(), value))).min();
    while let Some((start, length, value)) = next(rest) {
        expanded.extend([OsStr::new(&rest[..start]), value]);
        rest = &rest[start + length..];
    }
    expanded.push(rest);
    expanded.into()
}

/// The file that goes with an input, whose name stands for [`NAME`].
pub fn for_input(template: &Path, input: &Path) -> PathBuf {
    expand(template, &[(NAME, crate::formats::stem(input).into())])
}

/// Two things whose outputs would be one file, also where letter case does not count.
pub fn collision<T>(outputs: impl IntoIterator<Item = (T, PathBuf)>) -> Option<(T, T, PathBuf)> {
    let mut owners = std::collections::HashMap::new();
    for (owner, path) in outputs {
        let key = path.to_string_lossy().to_lowercase();
        match owners.remove(&key) {
            Some(earlier) => return Some((earlier, owner, path)),
            None => owners.insert(key, owner),
        };
    }
    None
}
