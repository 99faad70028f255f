//! All that a command knows of names.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::field::folded;
use crate::{Error, LabelTable};

/// The names in other cases of a batch, [folded]. Their numbers mean nothing here.
pub(crate) type Elsewhere = Arc<BTreeSet<String>>;

/// The names that an option may use for one input.
#[derive(Clone, Debug, Default)]
pub(crate) struct Vocabulary {
    pub own: LabelTable,
    /// Those of the inputs that it is worked on with.
    others: Vec<LabelTable>,
    elsewhere: Elsewhere,
}

impl From<LabelTable> for Vocabulary {
    fn from(own: LabelTable) -> Self {
        Self { own, ..Self::default() }
    }
}

impl Vocabulary {
    pub fn new(own: LabelTable, others: impl IntoIterator<Item = LabelTable>, elsewhere: &Elsewhere) -> Self {
        let others = others.into_iter().filter(LabelTable::has_names).collect();
        Self { own, others, elsewhere: elsewhere.clone() }
    }

    /// The labels of a name, each with its layer; `None` if nobody knows it.
    ///
    /// Another input's name means its number, unless that has another name here. A name that only other cases
    /// have is a segment that is missing from this one, which cannot be told if this has no names at all.
    pub fn labels_named(&self, name: &str) -> Option<Vec<(i64, Option<u32>)>> {
        let own = self.own.called(name);
        if !own.is_empty() {
            return Some(own.into_iter().map(|entry| (entry.label, entry.layer)).collect());
        }
        let is_free = |&(label, layer): &(i64, Option<u32>)| {
            let mut named = self.own.named();
            !named.any(|(_, own)| own.label == label && own.layer.zip(layer).is_none_or(|(a, b)| a == b))
        };
        if let Some(theirs) =
            self.others.iter().map(|table| table.called(name)).find(|found| !found.is_empty())
        {
            return Some(
                theirs.into_iter().map(|entry| (entry.label, entry.layer)).filter(is_free).collect(),
            );
        }
        let is_ambiguous = self.names().any(|known| folded(known) == folded(name));
        (self.names().next().is_some() && !is_ambiguous && self.elsewhere.contains(&folded(name)))
            .then(Vec::new)
    }

    /// The most commas in any name.
    pub fn most_commas(&self) -> usize {
        let all = self.names().chain(self.elsewhere.iter().map(String::as_str));
        all.map(|name| name.matches(',').count()).max().unwrap_or(0)
    }

    pub fn unknown(&self, name: &str) -> Error {
        Error::UnknownName { name: name.into(), nearest: crate::base::text::nearest(name, self.names()) }
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        [&self.own].into_iter().chain(&self.others).flat_map(LabelTable::names)
    }
}
