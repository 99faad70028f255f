//! The keys of a JSON object, which tell its form, found in one pass over the text.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{Deserialize, DeserializeOwned, Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::formats::common::json::parse_part;
use crate::{Error, Result};

/// The keys whose values are kept. Keeping one costs a second pass over it, so no long list is among them.
const KEPT: [&str; 5] = ["type", "version", "dimensions", "shape", "frame"];

/// The keys of an object that its struct does not know.
pub(super) type OtherKeys = BTreeMap<String, IgnoredAny>;

#[derive(Default)]
pub(super) struct Keys<'a>(Vec<(String, Option<&'a RawValue>)>);

impl Keys<'_> {
    pub fn has(&self, key: &str) -> bool {
        self.0.iter().any(|(known, _)| known == key)
    }

    /// Those that mean nothing in a file which is only this list.
    pub fn idle_beside(&self, list: &str) -> impl Iterator<Item = &String> {
        let has_meaning = move |key: &str| key == list || key == "format" || KEPT.contains(&key);
        self.0.iter().map(|(key, _)| key).filter(move |key| !has_meaning(key))
    }

    /// The value of one of the [`KEPT`] keys, unless that is missing or null.
    pub fn value<T: DeserializeOwned>(&self, key: &str) -> Result<Option<T>> {
        let mut values = self.0.iter().filter(|(known, _)| known == key).filter_map(|&(_, value)| value);
        let parsed = match (values.next(), values.next()) {
            (None, _) => Ok(None),
            (Some(value), None) => parse_part(value.get()),
            (Some(_), Some(_)) => Err("it stands twice".into()),
        };
        parsed.map_err(|reason| Error::malformed("JSON", format!("\"{key}\": {reason}")))
    }
}

impl<'de> Deserialize<'de> for Keys<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for Keys<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut members: A) -> Result<Self, A::Error> {
        while let Some(key) = members.next_key::<String>()? {
            let value = match KEPT.contains(&key.as_str()) {
                true => Some(members.next_value()?),
                false => members.next_value().map(|IgnoredAny| None)?,
            };
            self.0.push((key, value));
        }
        Ok(self)
    }
}
