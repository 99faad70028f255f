//! An input as a field of [objects](Objects).

use std::collections::BTreeSet;

use super::selection::{Chosen, LayerAxis};
use super::survey::Survey;
use super::{Selected, Selection};
use crate::field::Spelling;
use crate::formats::{self, Input};
use crate::ops::{About, Identity, Objects};
use crate::{Frame, LabelEntry, LabelTable, Result};

impl Chosen {
    /// Whether it is a list of objects, which nothing asks to paint.
    pub fn has_whole_objects(&self) -> bool {
        self.selection.takes_whole_objects(&self.input)
    }

    /// Reads annotations.
    pub fn read_objects(self, grid: Option<&Frame>) -> Result<Selected> {
        let (input, mut objects) = self.input.by_object()?;
        if self.selection.binary {
            objects.merge_classes();
        }
        let selection = Selection { binary: false, ..self.selection };
        let selected = Self { input, selection, names: self.names }.read(grid, LayerAxis::IfNeeded)?;
        Ok(Selected { objects: Some(objects), ..selected })
    }
}

/// How the labels of a raster get their classes.
pub(crate) struct Classing<'a> {
    /// The class of a label that has no name.
    pub default: &'a str,
    /// All files of the command, if there are several.
    pub survey: Option<&'a Survey>,
}

impl Selection {
    pub(crate) fn takes_whole_objects(&self, input: &Input) -> bool {
        input.is_list_of_objects() && !self.invert
    }

    /// Reads the objects of annotations, or else takes each label for one.
    pub(crate) fn read_objects(&self, mut input: Input, classing: &Classing<'_>) -> Result<Selected> {
        if input.has_classed_objects() && !self.invert {
            return self.alone(input, None)?.read_objects(None);
        }
        // A table that has the names of the classes numbers those, and must not merge or rename the objects.
        let given = input.options().names.clone();
        let table: LabelTable = given.iter().flat_map(|entries| entries.iter().cloned()).collect();
        let mut classes = input.stated_names().into_iter().chain([classing.default.into()]);
        if !input.has_objects() && classes.any(|class| !table.called(&class).is_empty()) {
            input.options_mut().names = None;
        }
        let mut selected = Self { numbers_segments: true, ..self.clone() }.read(input, None)?;
        let field = selected.sweep.hold()?;
        selected.sweep = field.sweep();
        let names = field.sweep().names().without_layers();
        let class_of = |label: i64| names.name_of(label).unwrap_or(classing.default);
        let labels = field.labels()?;
        let own: BTreeSet<String> = labels.iter().map(|&label| class_of(label).into()).collect();
        let classes = match given {
            Some(_) => table,
            None => classing.number(&own, &selected.names.own),
        };
        let spelling =
            Spelling::of([classes.names().collect::<Vec<_>>(), own.iter().map(String::as_str).collect()]);
        let mut numbers = foldhash::HashMap::default();
        for (name, entry) in classes.named() {
            numbers.entry(spelling.key(name)).or_insert(entry.label);
        }
        let mut objects = Objects { classes: classes.clone(), ..Objects::default() };
        for (number, label) in labels.into_iter().enumerate() {
            let name = class_of(label);
            let class = *numbers.get(&spelling.key(name)).ok_or_else(|| formats::missing_class(name))?;
            objects.by_label.insert(label, Identity { class, about: About { number, ..About::default() } });
        }
        Ok(Selected { objects: Some(objects), ..selected })
    }
}

impl Classing<'_> {
    /// The classes of a raster and of the command's other files, in the order of their code points.
    fn number(&self, own: &BTreeSet<String>, listed: &LabelTable) -> LabelTable {
        let mut all: BTreeSet<String> = listed.names().map(String::from).collect();
        match self.survey {
            Some(survey) => {
                all.extend(survey.names.iter().cloned());
                all.extend(survey.has_nameless.then(|| self.default.into()));
            }
            None => all.extend(own.iter().cloned()),
        }
        let mut numbered = formats::numbered_classes(&[&all]);
        // What no header told of comes last, so that it moves no other class.
        numbered.extend(own.difference(&all).map(String::as_str).zip(numbered.len() as i64 + 1..));
        let entry = |(name, label): (&str, i64)| {
            let colour = listed.called(name).first().and_then(|entry| entry.colour);
            LabelEntry { colour, ..LabelEntry::named(label, name) }
        };
        numbered.into_iter().map(entry).collect()
    }
}
