//! When two names are the same.
//!
//! `Lt Lung`, `lt_lung` and `LT-LUNG` are one name, since programs and people spell it as they like. But a
//! table that has two of them means two things, and then only the exact spelling counts.

use foldhash::{HashMap, HashSet};

/// The rule for the names of some tables.
#[derive(Clone, Debug, Default)]
pub(crate) struct Spelling {
    /// The folded names that one table has in several spellings.
    exact: HashSet<String>,
}

impl Spelling {
    pub fn of<'a, Names: IntoIterator<Item = &'a str>>(tables: impl IntoIterator<Item = Names>) -> Self {
        let mut exact = HashSet::default();
        for table in tables {
            let mut spellings = HashMap::default();
            for name in table.into_iter().map(str::trim) {
                if *spellings.entry(folded(name)).or_insert(name) != name {
                    exact.insert(folded(name));
                }
            }
        }
        Self { exact }
    }

    /// A text that is equal for equal names.
    pub fn key(&self, name: &str) -> String {
        let folded = folded(name);
        if self.exact.contains(&folded) { name.trim().into() } else { folded }
    }

    pub fn are_equal(&self, a: &str, b: &str) -> bool {
        a == b || self.key(a) == self.key(b)
    }
}

/// A name in lower case, with a space for each `_` and `-`.
pub(crate) fn folded(name: &str) -> String {
    name.trim().to_lowercase().replace(['_', '-'], " ")
}
