//! The files of one command, opened so that their classes get the same numbers.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use anyhow::Result;

use super::Context;
use super::files;
use super::reading::Reading;
use crate::formats::Input;

pub struct Sources<'a> {
    reading: &'a Reading,
    paths: &'a [PathBuf],
    /// Options that end in `@N` tell the files apart. In a batch, each is input 1.
    are_numbered: bool,
    slots: Vec<Mutex<Slot>>,
    /// The classes of all files. They are gathered only once one file proves to have any.
    classes: OnceLock<BTreeSet<String>>,
}

#[derive(Default)]
struct Slot {
    classes: Option<BTreeSet<String>>,
    /// A pipe that was opened for its classes, and cannot be opened again.
    waiting: Option<Result<Input>>,
}

impl<'a> Sources<'a> {
    pub fn new(reading: &'a Reading, paths: &'a [PathBuf], are_numbered: bool) -> Result<Self> {
        reading.check_input_numbers(if are_numbered { paths.len() } else { 1 })?;
        Ok(Self { are_numbered, ..Self::numbered(reading, paths) })
    }

    /// Files that options ending in `@N` tell apart. Such an option may be aimed past the last.
    pub fn numbered(reading: &'a Reading, paths: &'a [PathBuf]) -> Self {
        let slots = paths.iter().map(|_| Mutex::default()).collect();
        Self { reading, paths, are_numbered: true, slots, classes: OnceLock::new() }
    }

    fn number(&self, index: usize) -> usize {
        if self.are_numbered { index + 1 } else { 1 }
    }

    fn slot(&self, index: usize) -> MutexGuard<'_, Slot> {
        self.slots[index].lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn open(&self, index: usize, context: &Context) -> Result<Input> {
        let mut slot = self.slot(index);
        let opened = slot
            .waiting
            .take()
            .unwrap_or_else(|| self.reading.open(&self.paths[index], self.number(index), context));
        slot.classes = Some(opened.as_ref().map(Input::classes).unwrap_or_default());
        drop(slot);
        Ok(self.agreeing(opened?, context))
    }

    /// The same input, whose classes are numbered among those of all files.
    pub fn agreeing(&self, input: Input, context: &Context) -> Input {
        if self.paths.len() == 1 || input.classes().is_empty() || self.reading.names_all() {
            return input;
        }
        input.with_classes(self.classes.get_or_init(|| {
            (0..self.paths.len()).flat_map(|index| self.classes_of(index, context)).collect()
        }))
    }

    /// A file that cannot be read has none. Its error shows when its turn comes.
    fn classes_of(&self, index: usize, context: &Context) -> BTreeSet<String> {
        let mut slot = self.slot(index);
        if let Some(classes) = &slot.classes {
            return classes.clone();
        }
        let path = &self.paths[index];
        if path.is_file() {
            let Ok(mut options) = self.reading.options(path, self.number(index), context) else {
                return BTreeSet::new();
            };
            options.observer = None;
            return files::open(path, &options).map(|input| input.classes()).unwrap_or_default();
        }
        let opened = slot.waiting.insert(self.reading.open(path, self.number(index), context));
        opened.as_ref().map(Input::classes).unwrap_or_default()
    }
}
