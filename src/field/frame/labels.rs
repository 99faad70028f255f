//! The names and colours of labels.

use std::sync::Arc;

use foldhash::HashMap;

use crate::field::{Spelling, folded};

/// What is known of one label.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LabelEntry {
    /// The value of its cells.
    pub label: i64,
    /// On a field with a layer axis, the one layer where the value means this. `None` is every layer.
    pub layer: Option<u32>,
    /// Such as `liver`.
    pub name: Option<String>,
    /// Red, green and blue.
    pub colour: Option<[u8; 3]>,
    /// Whatever else its source said of it, as keys and values that only that format's writer knows.
    pub(crate) notes: Vec<(String, String)>,
}

impl LabelEntry {
    /// An entry that says nothing yet.
    pub fn new(label: i64) -> Self {
        Self { label, ..Self::default() }
    }

    /// An entry with a name alone.
    pub fn named(label: i64, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..Self::new(label) }
    }

    /// The name for a format that must have one: such as `label 7`, if there is none.
    pub(crate) fn name_or_number(&self) -> String {
        self.name.clone().unwrap_or_else(|| format!("label {}", self.label))
    }

    /// A name that was read, unless it only stands in for one.
    pub(crate) fn real_name(label: i64, name: String) -> Option<String> {
        (!name.is_empty() && name != Self::new(label).name_or_number()).then_some(name)
    }
}

/// A table of labels, in the order of its source. It may list labels that no cell has, and leave out some
/// that are in use. Clones share the entries.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LabelTable(Option<Arc<Indexed>>);

#[derive(Debug, Default, Eq)]
struct Indexed {
    entries: Vec<LabelEntry>,
    places: HashMap<(i64, Option<u32>), usize>,
    /// The places of each [folded] name.
    by_name: std::sync::OnceLock<HashMap<String, Vec<usize>>>,
}

impl PartialEq for Indexed {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
    }
}

impl Indexed {
    /// The entries of a name in any spelling, each with its own.
    fn spelled_like(&self, name: &str) -> Vec<(&str, &LabelEntry)> {
        let by_name = self.by_name.get_or_init(|| {
            let mut by_name = HashMap::<String, Vec<usize>>::default();
            for (place, entry) in self.entries.iter().enumerate() {
                if let Some(name) = &entry.name {
                    by_name.entry(folded(name)).or_default().push(place);
                }
            }
            by_name
        });
        let entries = by_name.get(&folded(name)).into_iter().flatten().map(|&place| &self.entries[place]);
        entries.filter_map(|entry| Some((entry.name.as_deref()?, entry))).collect()
    }
}

impl LabelTable {
    /// The entries.
    pub fn entries(&self) -> &[LabelEntry] {
        self.0.as_ref().map_or(&[], |table| &table.entries)
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// The entry of a label on this layer, or on a field that has no layers.
    pub fn get(&self, label: i64, layer: Option<u32>) -> Option<&LabelEntry> {
        let table = self.0.as_ref()?;
        let place = table.places.get(&(label, layer)).or_else(|| table.places.get(&(label, None)))?;
        Some(&table.entries[*place])
    }

    /// The name of a label, on a field that has no layers.
    pub fn name_of(&self, label: i64) -> Option<&str> {
        self.get(label, None)?.name.as_deref()
    }

    /// This table, and the entries of another for the labels that this one does not name.
    pub fn or(&self, other: &Self) -> Self {
        if other.is_empty() || self == other {
            return self.clone();
        }
        let completed = |entry: &LabelEntry| match other.get(entry.label, entry.layer) {
            Some(theirs) if entry.name.is_none() => {
                LabelEntry { layer: entry.layer, colour: entry.colour.or(theirs.colour), ..theirs.clone() }
            }
            _ => entry.clone(),
        };
        let further = other.entries().iter().filter(|entry| self.get(entry.label, entry.layer).is_none());
        self.entries().iter().map(completed).chain(further.cloned()).collect()
    }

    /// This table with the names and colours of some entries put over it, on every layer.
    pub fn overridden_by(&self, given: &[LabelEntry]) -> Self {
        let given: Self = given.iter().cloned().collect();
        let overridden = |entry: &LabelEntry| match given.get(entry.label, entry.layer) {
            Some(new) if new.name.is_some() && new.name != entry.name => {
                LabelEntry { layer: entry.layer, colour: new.colour.or(entry.colour), ..new.clone() }
            }
            Some(new) => LabelEntry { colour: new.colour.or(entry.colour), ..entry.clone() },
            None => entry.clone(),
        };
        let known: foldhash::HashSet<i64> = self.entries().iter().map(|entry| entry.label).collect();
        let further = given.entries().iter().filter(|entry| !known.contains(&entry.label));
        self.entries().iter().map(overridden).chain(further.cloned()).collect()
    }

    /// The first label that both tables name, and name differently, with this table's name and the other's.
    /// Letter case does not count, nor whether a space, `_` or `-` parts the words, unless one table has both
    /// spellings.
    pub fn conflict_with<'a>(&'a self, other: &'a Self) -> Option<(i64, &'a str, &'a str)> {
        if self == other {
            return None;
        }
        let spelling = Spelling::of([self.names(), other.names()]);
        self.named().find_map(|(ours, entry)| {
            let theirs = other.get(entry.label, entry.layer)?.name.as_deref()?;
            (!spelling.are_equal(ours, theirs)).then_some((entry.label, ours, theirs))
        })
    }

    /// The first name that both tables have, but under no common label, with its label here and there.
    pub(crate) fn renumbered_in<'a>(&'a self, other: &'a Self) -> Option<(&'a str, i64, i64)> {
        if self == other {
            return None;
        }
        let spelling = Spelling::of([self.names(), other.names()]);
        let [ours, theirs] = [self, other].map(|table| {
            let mut labels = HashMap::<String, Vec<i64>>::default();
            table
                .named()
                .for_each(|(name, entry)| labels.entry(spelling.key(name)).or_default().push(entry.label));
            labels
        });
        self.names().find_map(|name| {
            let key = spelling.key(name);
            match (&ours[&key][..], &theirs.get(&key)?[..]) {
                (&[ours], &[theirs]) if ours != theirs => Some((name, ours, theirs)),
                _ => None,
            }
        })
    }

    /// Whether a value has different names on different layers.
    pub(crate) fn has_ambiguous_values(&self) -> bool {
        let certain = self.without_layers();
        self.named().any(|(_, entry)| certain.get(entry.label, None).is_none())
    }

    /// The entries that have a name, each with it.
    pub(crate) fn named(&self) -> impl Iterator<Item = (&str, &LabelEntry)> {
        self.entries().iter().filter_map(|entry| Some((entry.name.as_deref()?, entry)))
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.named().map(|(name, _)| name)
    }

    pub(crate) fn has_names(&self) -> bool {
        self.names().next().is_some()
    }

    /// The entries of exactly this name, or else those of the name in another spelling, if there is only one.
    pub(crate) fn called(&self, name: &str) -> Vec<&LabelEntry> {
        let mut found = self.0.as_ref().map(|table| table.spelled_like(name)).unwrap_or_default();
        let is_exact = |(known, _): &(&str, _)| known.trim() == name.trim();
        if found.iter().any(is_exact) {
            found.retain(is_exact);
        }
        if found.iter().any(|(known, _)| known.trim() != found[0].0.trim()) {
            return Vec::new();
        }
        found.into_iter().map(|(_, entry)| entry).collect()
    }

    /// The entries that pass a test.
    pub(crate) fn filtered(&self, keep: impl Fn(&LabelEntry) -> bool) -> Self {
        self.entries().iter().filter(|entry| keep(entry)).cloned().collect()
    }

    /// The table of one layer, as a field of its own.
    pub(crate) fn of_layer(&self, layer: u32) -> Self {
        let holds = |entry: &&LabelEntry| {
            self.get(entry.label, Some(layer)).is_some_and(|found| std::ptr::eq(found, *entry))
        };
        self.entries().iter().filter(holds).map(|entry| LabelEntry { layer: None, ..entry.clone() }).collect()
    }

    /// The table for a field whose layers are no longer told apart. A value that meant several things means
    /// none.
    pub(crate) fn without_layers(&self) -> Self {
        if self.entries().iter().all(|entry| entry.layer.is_none()) {
            return self.clone();
        }
        let spelling = Spelling::of([self.names()]);
        let meaning = |entry: &LabelEntry| entry.name.as_deref().map(|name| spelling.key(name));
        let mut meanings = HashMap::default();
        for entry in self.entries() {
            let own = meaning(entry);
            meanings.entry(entry.label).or_insert(Some(own.clone())).take_if(|known| *known != own);
        }
        let certain = self.entries().iter().filter(|entry| meanings[&entry.label].is_some());
        certain.map(|entry| LabelEntry { layer: None, ..entry.clone() }).collect()
    }
}

/// Of entries for the same label and layer, the first counts. Background has no entry.
impl FromIterator<LabelEntry> for LabelTable {
    fn from_iter<I: IntoIterator<Item = LabelEntry>>(entries: I) -> Self {
        Self::of_entries(&mut entries.into_iter())
    }
}

impl LabelTable {
    fn of_entries(entries: &mut dyn Iterator<Item = LabelEntry>) -> Self {
        let mut table = Indexed::default();
        for entry in entries.filter(|entry| entry.label != 0) {
            let next = table.entries.len();
            if *table.places.entry((entry.label, entry.layer)).or_insert(next) == next {
                table.entries.push(entry);
            }
        }
        Self((!table.entries.is_empty()).then(|| Arc::new(table)))
    }
}
