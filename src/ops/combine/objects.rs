//! Objects: the single things of annotations, such as one dog among several.
//!
//! In a field of objects each has a label of its own, so that it stays whole and apart under any operation.
//! Its class is kept beside the field.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use crate::LabelTable;

/// What a file says of an object, beside its class.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct About {
    /// Its place in the file, from 0.
    pub number: usize,
    /// How sure a model is of it.
    pub score: Option<f64>,
    /// It stands for many objects, which nobody has told apart.
    pub is_crowd: bool,
}

impl About {
    /// The less sure comes first. An object with no score is certain.
    pub fn by_score(&self, other: &Self) -> Ordering {
        let [ours, theirs] = [self, other].map(|about| about.score.unwrap_or(f64::INFINITY));
        ours.total_cmp(&theirs)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Identity {
    pub class: i64,
    pub about: About,
}

/// What the labels of a field of objects stand for.
#[derive(Clone, Debug, Default)]
pub(crate) struct Objects {
    pub by_label: BTreeMap<i64, Identity>,
    pub classes: LabelTable,
}

impl Objects {
    /// Puts all in the class 1, which has no name.
    pub fn merge_classes(&mut self) {
        self.by_label.values_mut().for_each(|object| object.class = 1);
        self.classes = LabelTable::default();
    }
}
