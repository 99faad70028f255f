//! Reports as JSON, with a line for each group.

use std::io::{self, Write};

use super::content::{Column, Group, Value};

pub fn write_record(record: &[(Column, Value)], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{{{}}}", members(record.iter().map(|((name, _), value)| (*name, value))).join(","))
}

pub fn write_group(key: &str, columns: &[Column], group: Group<'_>, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{{")?;
    for member in members(group.shared.iter().chain(&group.summary).map(|(name, value)| (*name, value))) {
        write!(out, "{member},")?;
    }
    write_list(key, columns, group.rows, out)?;
    if let Some((key, rows)) = group.more_rows {
        write!(out, ",")?;
        write_list(key, columns, rows.into_iter(), out)?;
    }
    for member in members(group.later.iter().map(|(name, value)| (*name, value))) {
        write!(out, ",{member}")?;
    }
    writeln!(out, "}}")
}

fn write_list(
    key: &str,
    columns: &[Column],
    rows: impl Iterator<Item = Vec<Value>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    write!(out, "\"{key}\":[")?;
    for (index, row) in rows.enumerate() {
        let comma = if index == 0 { "" } else { "," };
        write!(out, "{comma}{{{}}}", members(columns.iter().map(|(name, _)| *name).zip(&row)).join(","))?;
    }
    write!(out, "]")
}

/// Neighbours whose names are alike up to a dot become one object.
fn members<'a>(pairs: impl Iterator<Item = (&'a str, &'a Value)>) -> Vec<String> {
    let object_of = |name: &'a str| name.split_once('.').map(|(object, _)| object);
    let member = |pairs: &[(&'a str, &'a Value)]| match object_of(pairs[0].0) {
        None => format!("\"{}\":{}", pairs[0].0, json(pairs[0].1)),
        Some(object) => {
            let inner: Vec<_> = pairs
                .iter()
                .map(|(name, value)| format!("\"{}\":{}", &name[object.len() + 1..], json(value)))
                .collect();
            format!("\"{object}\":{{{}}}", inner.join(","))
        }
    };
    let pairs: Vec<_> = pairs.collect();
    pairs.chunk_by(|a, b| object_of(a.0).is_some() && object_of(a.0) == object_of(b.0)).map(member).collect()
}

pub fn json(value: &Value) -> String {
    match value {
        Value::Null => "null".into(),
        Value::Whole(number) => number.to_string(),
        Value::Literal(text) => text.clone(),
        Value::Real(number) => serde_json::Value::from(*number).to_string(),
        Value::Text(text) => serde_json::Value::from(text.as_str()).to_string(),
        Value::Names(names) => {
            let entry = |(label, name): &(i64, String)| {
                format!(r#"{{"label":{label},"name":{}}}"#, json(&name.as_str().into()))
            };
            format!("[{}]", names.iter().map(entry).collect::<Vec<_>>().join(","))
        }
        Value::PerAxis(values) | Value::List(values) => {
            format!("[{}]", values.iter().map(json).collect::<Vec<_>>().join(","))
        }
    }
}
