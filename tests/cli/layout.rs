//! The source keeps the order that docs/architecture.md gives it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::sandbox::{names_in, project};

/// Each uses only those before it.
const FOLDERS: [&str; 13] = [
    "base", "field", "ops", "outline", "surface", "solid", "poly", "score", "formats", "inputs", "report",
    "tasks", "cli",
];

/// More than a reader takes in at a glance.
const MOST_ENTRIES: usize = 17;

fn entries(folder: &Path) -> Vec<PathBuf> {
    names_in(folder).into_iter().map(|name| folder.join(name)).collect()
}

fn all_within(folder: &Path) -> Vec<PathBuf> {
    let within =
        |path: PathBuf| if path.is_dir() { [all_within(&path), vec![path]].concat() } else { vec![path] };
    entries(folder).into_iter().flat_map(within).collect()
}

/// The module of a file, such as `["ops", "combine"]`.
fn module_of(file: &Path) -> Vec<String> {
    let path = file.strip_prefix(project("src")).unwrap().with_extension("");
    path.iter().map(|part| part.to_string_lossy().into_owned()).filter(|part| part != "mod").collect()
}

/// The paths that a file's code spells out, as far as they are of small letters.
fn paths_in(file: &Path) -> Vec<Vec<String>> {
    let text = std::fs::read_to_string(file).unwrap();
    let code =
        text.split("#[cfg(test)]").next().unwrap().lines().filter(|line| !line.trim().starts_with("//"));
    let is_in_path = |letter: char| letter.is_ascii_lowercase() || "_:".contains(letter);
    let resolved = |path: &str| {
        let mut parts = path.split("::").filter(|part| !part.is_empty()).peekable();
        let mut module = parts
            .next_if_eq(&"crate")
            .map(|_| Vec::new())
            .or(path.starts_with("super::").then(|| module_of(file)))?;
        while parts.next_if_eq(&"super").is_some() {
            module.pop();
        }
        module.extend(parts.map(String::from));
        Some(module)
    };
    code.flat_map(|line| line.split(|letter| !is_in_path(letter))).filter_map(resolved).collect()
}

fn sources() -> Vec<PathBuf> {
    all_within(&project("src")).into_iter().filter(|path| path.is_file()).collect()
}

#[test]
fn a_folder_uses_only_those_below_it() {
    let rank =
        |module: &[String]| FOLDERS.iter().position(|folder| module.first().is_some_and(|own| own == folder));
    let folders = entries(&project("src")).into_iter().filter(|path| path.is_dir());
    assert_eq!(folders.filter_map(|folder| rank(&module_of(&folder))).count(), FOLDERS.len());
    for file in sources() {
        let Some(own) = rank(&module_of(&file)) else { continue };
        for path in paths_in(&file) {
            assert!(
                rank(&path).is_none_or(|other| other <= own),
                "{} uses {}",
                file.display(),
                path.join("::")
            );
        }
    }
}

/// A module and those within it may, since they are parts of one thing.
#[test]
fn no_two_files_import_each_other() {
    let modules: BTreeSet<Vec<String>> = sources().iter().map(|file| module_of(file)).collect();
    let file_of = |path: Vec<String>| {
        (1..=path.len()).rev().map(|length| path[..length].to_vec()).find(|start| modules.contains(start))
    };
    let used = |file: &PathBuf| (module_of(file), paths_in(file).into_iter().filter_map(file_of).collect());
    let uses: BTreeMap<Vec<String>, BTreeSet<Vec<String>>> = sources().iter().map(used).collect();
    for (one, others) in &uses {
        for other in others.iter().filter(|other| !other.starts_with(one) && !one.starts_with(other)) {
            assert!(!uses[other].contains(one), "{one:?} and {other:?}");
        }
    }
}

#[test]
fn no_folder_is_a_heap() {
    for folder in all_within(&project("src")).into_iter().filter(|path| path.is_dir()) {
        assert!(entries(&folder).len() <= MOST_ENTRIES, "{}", folder.display());
    }
}
