//! What the headers of all of a command's files say, so that each file gives a class the same number.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::LabelEntry;
use crate::formats::{Categories, Dataset, Input};

#[derive(Clone, Debug, Default)]
pub struct Survey {
    /// The classes of annotations that are text.
    classes: BTreeSet<String>,
    /// Some COCO file has a category 0 that is not background.
    counts_from_zero: bool,
    /// Those of the first COCO file that has any, with the table of names that it is read under. The table may
    /// renumber them, and must then renumber a list of results alike.
    categories: Option<(Categories, Arc<[LabelEntry]>)>,
    /// The names of all classes and segments.
    pub names: BTreeSet<String>,
    /// Some file has no names.
    pub has_nameless: bool,
}

impl Survey {
    pub fn of(input: &Input) -> Self {
        let names = input.stated_names();
        Self {
            classes: input.classes(),
            counts_from_zero: input.counts_from_zero() == Some(true),
            categories: input.dataset().and_then(Dataset::lent_categories).zip(input.options().names.clone()),
            has_nameless: names.is_empty(),
            names,
        }
    }

    /// Whether other files can change the labels of this one.
    pub fn bears_on(input: &Input) -> bool {
        input.counts_from_zero() == Some(false)
            || input.lacks_categories()
            || input.options().names.is_none() && input.has_text_classes()
    }

    /// The same input, numbered as one of all those files.
    pub fn apply(&self, mut input: Input) -> Input {
        if let Some((categories, names)) = &self.categories
            && input.lacks_categories()
            && input.options().names.as_ref() == Some(names)
        {
            input = input.with_categories(categories.clone());
        }
        let input = if input.has_text_classes() { input.with_classes(&self.classes) } else { input };
        if self.counts_from_zero { input.counting_from_zero() } else { input }
    }
}

impl FromIterator<Self> for Survey {
    fn from_iter<I: IntoIterator<Item = Self>>(files: I) -> Self {
        let mut all = Self::default();
        for file in files {
            all.classes.extend(file.classes);
            all.counts_from_zero |= file.counts_from_zero;
            all.categories = all.categories.or(file.categories);
            all.names.extend(file.names);
            all.has_nameless |= file.has_nameless;
        }
        all
    }
}
