//! From the classes of annotations to labels and their table.

use std::collections::{BTreeMap, BTreeSet};

use super::{Annotation, Class, Drawing, category};
use crate::base::order::Order;
use crate::field::Spelling;
use crate::formats::{LabelFrom, ReadOptions};
use crate::ops::{self, Roster};
use crate::{Error, LabelEntry, LabelTable, Result, Warning};

/// The name of the label of objects that have no class.
const UNCLASSIFIED: &str = "unclassified";

/// Refuses a property, for a format that has none.
pub(super) fn refuse_property(format: &str, options: &ReadOptions) -> Result<()> {
    match &options.label_from {
        Some(LabelFrom::Property(name)) => Err(Error::option(
            "label_from",
            format!("takes class or object for {format}, which has no property {name:?}"),
        )),
        _ => Ok(()),
    }
}

/// The label of each annotation, and the table of labels.
pub(super) fn labels_of(drawing: &Drawing, options: &ReadOptions) -> Result<(Vec<i64>, LabelTable)> {
    let given = options.names.as_deref().unwrap_or_default();
    if options.label_from == Some(LabelFrom::Object) {
        return by_object(drawing, given);
    }
    let listed: Vec<(&str, i64)> = match given {
        [] => numbered(&[&drawing.classes, &drawing.other_classes]),
        _ => given.iter().rev().filter_map(|entry| Some((entry.name.as_deref()?, entry.label))).collect(),
    };
    let own = drawing.classes.iter().map(String::as_str);
    let spelling = Spelling::of([listed.iter().map(|&(name, _)| name).collect::<Vec<_>>(), own.collect()]);
    let numbers: BTreeMap<String, i64> =
        listed.iter().map(|&(name, label)| (spelling.key(name), label)).collect();
    let after_all = numbers.values().max().map_or(1, |highest| highest.saturating_add(1));
    let unclassified = numbers.get(UNCLASSIFIED).copied().unwrap_or(after_all);
    let label_of = |annotation: &Annotation| match &annotation.class {
        Class::Number(label) => Ok(*label),
        Class::Missing => Ok(unclassified),
        Class::Text(class) => numbers.get(&spelling.key(class)).copied().ok_or_else(|| missing_class(class)),
    };
    let labels = drawing.annotations.iter().map(label_of).collect::<Result<Vec<_>>>()?;

    // A label has the name that all its annotations agree on.
    let mut drawn = BTreeMap::<i64, Option<(Option<&str>, Option<[u8; 3]>)>>::new();
    for (annotation, &label) in drawing.annotations.iter().zip(&labels) {
        let name =
            if annotation.class == Class::Missing { Some(UNCLASSIFIED) } else { annotation.class_name() };
        drawn.entry(label).or_insert(Some((name, annotation.colour))).take_if(|(known, _)| *known != name);
    }
    if let Some((&label, _)) =
        drawn.iter().find(|(_, agreed)| agreed.is_none()).filter(|_| options.label_from.is_none())
    {
        options.warn(Warning::ClassesMerged(label));
    }
    let drawn = drawn
        .into_iter()
        .filter_map(|(label, agreed)| agreed.map(|(name, colour)| category(label, name, colour)));
    let of_others =
        listed.iter().filter(|_| given.is_empty()).map(|&(name, label)| LabelEntry::named(label, name));
    let mut entries: Vec<LabelEntry> = drawn.filter(|entry| entry.name.is_some()).chain(of_others).collect();
    entries.order_by_key(|entry| entry.label);
    Ok((labels, drawing.categories.or(&entries.into_iter().collect())))
}

pub(crate) fn missing_class(class: &str) -> Error {
    Error::option("names", format!("has no label for the class {class:?}"))
}

/// The classes of some files, numbered from 1 in the order of their code points. Of the spellings of one
/// class, the first in that order stands for all.
pub(crate) fn numbered<'a>(files: &[&'a BTreeSet<String>]) -> Vec<(&'a str, i64)> {
    let spelling = Spelling::of(files.iter().map(|classes| classes.iter().map(String::as_str)));
    let all: BTreeSet<&str> = files.iter().copied().flatten().map(String::as_str).collect();
    let mut seen = foldhash::HashSet::default();
    all.into_iter().filter(|class| seen.insert(spelling.key(class))).zip(1..).collect()
}

fn by_object(drawing: &Drawing, given: &[LabelEntry]) -> Result<(Vec<i64>, LabelTable)> {
    // A table that gives numbers to the file's own names leaves the names as they are.
    let renames = !ops::gives_numbers(given, &Roster::of_table(&drawing.categories)?);
    let classes = drawing.categories.overridden_by(if renames { given } else { &[] });
    let label_of = |annotation: &Annotation| annotation.about.number as i64 + 1;
    let entry = |annotation: &Annotation| {
        let listed = if let Class::Number(class) = annotation.class { classes.name_of(class) } else { None };
        Some(LabelEntry::named(label_of(annotation), annotation.class_name().or(listed)?))
    };
    let annotations = || drawing.annotations.iter();
    Ok((annotations().map(label_of).collect(), annotations().filter_map(entry).collect()))
}

impl Annotation {
    fn class_name(&self) -> Option<&str> {
        if let Class::Text(class) = &self.class { Some(class) } else { self.name.as_deref() }
    }
}
