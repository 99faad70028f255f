//! Labels as a person lists them: by number, range, colour or name.

use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::field::Colours;
use crate::ops::LabelSet;
use crate::{Error, Frame, Result, text};

/// How many names an error offers in place of one that is unknown.
const NEAREST: usize = 3;

/// A list such as `1,10-19,#ff0000,liver`. Names are looked up once there is a frame, and may have commas of their own.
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
    /// The labels that the list means in a frame. A name means every label that has it, each on its own layer.
    pub fn resolve(&self, frame: Option<&Frame>) -> Result<LabelSet> {
        let mut set = LabelSet::default();
        let mut rest = &self.items[..];
        while let [first, ..] = rest {
            let named = |count: usize| {
                let name = rest[..count].iter().map(|item| item.text.as_str()).collect::<Vec<_>>().join(",");
                Some((count, labels_named(name.trim(), frame?))).filter(|(_, labels)| !labels.is_empty())
            };
            let count = match &first.numbers {
                Some(numbers) => {
                    set.insert(numbers.clone(), None);
                    1
                }
                None => {
                    let (count, labels) = (1..=rest.len())
                        .rev()
                        .find_map(named)
                        .ok_or_else(|| unknown(first.text.trim(), frame))?;
                    labels.into_iter().for_each(|(label, layer)| set.insert(label..=label, layer));
                    count
                }
            };
            rest = &rest[count..];
        }
        Ok(set)
    }
}

/// The labels of exactly this name, or else of this name in other letter case.
fn labels_named(name: &str, frame: &Frame) -> Vec<(i64, Option<u32>)> {
    let matching = |is_same: &dyn Fn(&str) -> bool| -> Vec<_> {
        frame
            .names()
            .filter(|(known, ..)| is_same(known.trim()))
            .map(|(_, label, layer)| (label, layer))
            .collect()
    };
    let exact = matching(&|known| known == name);
    if exact.is_empty() { matching(&|known| known.eq_ignore_ascii_case(name)) } else { exact }
}

fn unknown(name: &str, frame: Option<&Frame>) -> Error {
    let likeness = |known: &str| strsim::jaro_winkler(&known.to_lowercase(), &name.to_lowercase());
    let mut names: Vec<(f64, &str)> =
        frame.into_iter().flat_map(Frame::names).map(|(known, ..)| (likeness(known), known)).collect();
    names.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(b.1)));
    names.dedup();
    Error::UnknownName {
        name: name.into(),
        nearest: names.into_iter().take(NEAREST).map(|(_, name)| name.into()).collect(),
    }
}
