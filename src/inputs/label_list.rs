//! Labels as a person lists them: by number, range, colour or name.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::vocabulary::Vocabulary;
use crate::base::text;
use crate::field::Colours;
use crate::ops::LabelSet;
use crate::{Error, LabelTable, Result, formats};

/// A list such as `1,10-19,#ff0000,liver`. Names are looked up once there is a field, and may have commas of
/// their own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LabelList {
    items: Vec<Item>,
}

/// What stands between two commas.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Item {
    text: String,
    /// `None` for a name, or a part of one.
    numbers: Option<RangeInclusive<i64>>,
}

/// `7`, `-7` or `#ff0000`
fn number(text: &str) -> Option<i64> {
    text.trim().parse().ok().or_else(|| text::parse_hex_colour(text.trim()).map(Colours::label_of))
}

impl Item {
    /// One label, `10-19`, `-5--1` or a name
    fn parse(text: &str) -> Result<Self> {
        let trimmed = text.trim();
        let dash = trimmed.match_indices('-').map(|(place, _)| place).find(|&place| place > 0);
        let (first, last) = dash.map_or((trimmed, trimmed), |dash| (&trimmed[..dash], &trimmed[dash + 1..]));
        match number(first).zip(number(last)) {
            Some((first, last)) if first > last => {
                Err(Error::Invalid(format!("the range {trimmed} ends before it starts")))
            }
            None if trimmed.is_empty() => Err(Error::Invalid("a label is missing from the list".into())),
            ends => Ok(Self { text: text.into(), numbers: ends.map(|(first, last)| first..=last) }),
        }
    }
}

impl FromStr for LabelList {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(Self { items: text.split(',').map(Item::parse).collect::<Result<_>>()? })
    }
}

/// Lists add up.
impl FromIterator<LabelList> for LabelList {
    fn from_iter<I: IntoIterator<Item = Self>>(lists: I) -> Self {
        Self { items: lists.into_iter().flat_map(|list| list.items).collect() }
    }
}

impl LabelList {
    /// The labels that the list means under [these names](crate::Sweep::names). A name means every label that
    /// has it, each on its own layer.
    pub fn resolve(&self, names: &LabelTable) -> Result<LabelSet> {
        self.look_up(&names.clone().into())
    }

    /// The one label that the list means.
    pub fn resolve_one(&self, names: &LabelTable) -> Result<i64> {
        self.look_up_one(&names.clone().into())
    }

    pub(crate) fn of_labels(labels: &[i64]) -> Self {
        let item = |&label: &i64| Item { text: label.to_string(), numbers: Some(label..=label) };
        Self { items: labels.iter().map(item).collect() }
    }

    pub(crate) fn has_names(&self) -> bool {
        self.items.iter().any(|item| item.numbers.is_none())
    }

    /// Whether it has this label other than by a name.
    pub(crate) fn has_number(&self, label: i64) -> bool {
        self.items.iter().filter_map(|item| item.numbers.as_ref()).any(|numbers| numbers.contains(&label))
    }

    pub(crate) fn look_up_one(&self, names: &Vocabulary) -> Result<i64> {
        self.look_up(names)?.single().ok_or_else(|| Error::Invalid(format!("'{self}' is not one label")))
    }

    pub(crate) fn look_up(&self, names: &Vocabulary) -> Result<LabelSet> {
        let mut set = LabelSet::default();
        let mut rest = &self.items[..];
        let most_parts = if rest.len() > 1 && self.has_names() { names.most_commas() + 1 } else { 1 };
        while let [first, ..] = rest {
            let named = |count: usize| {
                let name = rest[..count].iter().map(|item| item.text.as_str()).collect::<Vec<_>>().join(",");
                Some((count, names.labels_named(name.trim())?))
            };
            let count = match &first.numbers {
                Some(numbers) => {
                    set.insert(numbers.clone(), None);
                    1
                }
                None => {
                    let (count, labels) = (1..=rest.len().min(most_parts))
                        .rev()
                        .find_map(named)
                        .ok_or_else(|| names.unknown(first.text.trim()))?;
                    labels.into_iter().for_each(|(label, layer)| set.insert(label..=label, layer));
                    count
                }
            };
            rest = &rest[count..];
        }
        Ok(set)
    }
}

impl fmt::Display for LabelList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.items.iter().map(|item| item.text.as_str()).collect::<Vec<_>>().join(","))
    }
}

/// Reads a table of old labels and new ones, like [`read_table`](crate::formats::read_table), where a name
/// may stand for a label. The result is for [`relabel_sets`](crate::ops::relabel_sets).
pub fn read_label_map(bytes: &[u8], names: &LabelTable) -> Result<Vec<(LabelSet, i64)>> {
    look_up_label_map(bytes, &names.clone().into())
}

pub(crate) fn look_up_label_map(bytes: &[u8], names: &Vocabulary) -> Result<Vec<(LabelSet, i64)>> {
    let labels_in = |cell: &str| {
        let number = formats::label_in_cell(cell).map(|label| vec![(label, None)]);
        let mut set = LabelSet::default();
        for (label, layer) in number.or_else(|| names.labels_named(cell))? {
            set.insert(label..=label, layer);
        }
        Some(set)
    };
    let columns: [&[&str]; 2] = [&["old", "from", "source"], &["new", "to", "target"]];
    let cells = formats::read_cells(
        bytes,
        &columns,
        &labels_in,
        "is neither plainly a whole number nor a label's name",
    )?;
    let change = |[old, new]: &[LabelSet; 2]| {
        Ok((
            old.clone(),
            new.single().ok_or_else(|| Error::Invalid("a new name is that of several labels".into()))?,
        ))
    };
    match cells.as_chunks().0 {
        [] => Err(Error::Invalid("it has no rows of labels".into())),
        rows => rows.iter().map(change).collect(),
    }
}
