//! A JSON object from label to name or from name to label, which may be the `labels` of nnU-Net's
//! `dataset.json`.

use serde_json::{Map, Value};

use super::super::rows::label;
use super::{Names, shifted};
use crate::base::order::Order;
use crate::{Error, LabelEntry, Result};

/// What nnU-Net calls the label of cells that nobody has judged.
const IGNORE: &str = "ignore";

pub(super) fn read(text: &str) -> Result<Names> {
    let all: Map<String, Value> =
        serde_json::from_str(text).map_err(|error| Error::malformed("JSON", error))?;
    let of_nnunet = all.get("labels").and_then(Value::as_object);
    let mut entries = Vec::new();
    let mut regions = Vec::new();
    for (key, value) in of_nnunet.unwrap_or(&all) {
        let number = |value: &Value| {
            let number = value.as_str().map_or_else(|| label(&value.to_string()), label);
            number.ok_or_else(|| Error::Unsupported(format!("{key:?} is no pair of a label and a name")))
        };
        match (label(key), value) {
            (Some(label), Value::String(name)) => entries.push(LabelEntry::named(label, name)),
            (_, Value::Array(labels)) => match labels.iter().map(number).collect::<Result<Vec<_>>>()?[..] {
                [] => {}
                [only] => entries.push(LabelEntry::named(only, key)),
                ref several => regions.push((key.clone(), several.to_vec())),
            },
            _ => entries.push(LabelEntry::named(number(value)?, key)),
        }
    }
    entries.order_by_key(|entry| entry.label);
    let mut names = Names { regions, ..Names::of(entries) };
    if of_nnunet.is_some() {
        let ignored = names.entries.iter().find(|entry| entry.name.as_deref() == Some(IGNORE));
        names.ignored = ignored.map(|entry| entry.label);
    } else if names.entries.iter().any(|entry| entry.label == 0) {
        names.for_yolo = Some(shifted(&names.entries, 1).collect());
    }
    Ok(names)
}
