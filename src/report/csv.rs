//! Reports as one flat table: in CSV, or as JSON with a list for each column.

use std::io::{self, Write};

use super::content::{Column, Content, Group, Members, Rows, Value};
use super::json::json;
use crate::Axis;

/// The names of the columns, and the rows. A value for each axis has a column for each.
pub fn flattened<'a>(content: Content<'a>) -> (Vec<String>, impl Iterator<Item = Vec<Value>> + use<'a>) {
    let (columns, rows): (Vec<Column>, Rows<'a>) = match content {
        Content::Record(record) => {
            let (columns, row) = record.into_iter().unzip();
            (columns, Box::new([row].into_iter()))
        }
        Content::Lists { columns, groups, .. } => joined(columns, groups),
    };
    let names = |&(name, axes): &Column| match axes {
        Some(axes) => Axis::all(axes).map(|axis| format!("{name}_{axis}")).collect(),
        None => vec![name.replace('.', "_")],
    };
    let names: Vec<String> = columns.iter().flat_map(names).collect();
    let count = names.len();
    let spread = move |row: Vec<Value>| {
        let mut cells = Vec::with_capacity(count);
        for (&(_, axes), value) in columns.iter().zip(row) {
            let end = cells.len() + axes.unwrap_or(1);
            match value {
                Value::PerAxis(parts) => cells.extend(parts),
                value => cells.push(value),
            }
            cells.resize(end, Value::Null);
        }
        cells
    };
    (names, rows.map(spread))
}

fn joined<'a>(columns: Vec<Column>, groups: Vec<Group<'a>>) -> (Vec<Column>, Rows<'a>) {
    let shared_names = fullest(groups.iter().map(|group| &group.shared));
    let later_names = fullest(groups.iter().map(|group| &group.later));
    let older = columns.len() - groups.first().map_or(0, |group| group.newer_columns);
    let columns = [&shared_names, &columns[..older], &later_names, &columns[older..]].concat();
    let rows = groups.into_iter().flat_map(move |Group { shared, rows, more_rows, later, .. }| {
        let before = values_under(&shared_names, &shared);
        let after = values_under(&later_names, &later);
        let rows = rows.chain(more_rows.into_iter().flat_map(|(_, rows)| rows));
        rows.map(move |mut row| {
            row.splice(older..older, after.iter().cloned());
            row.splice(..0, before.iter().cloned());
            row
        })
    });
    (columns, Box::new(rows))
}

/// The columns of the group that has the most. Others may lack some, as a case with no layers lacks `section`.
fn fullest<'a>(all: impl Iterator<Item = &'a Members>) -> Vec<Column> {
    all.max_by_key(|members| members.len()).into_iter().flatten().map(|&(name, _)| (name, None)).collect()
}

fn values_under(columns: &[Column], members: &Members) -> Vec<Value> {
    let value_of = |name| members.iter().find(|(own, _)| *own == name).map(|(_, value)| value.clone());
    columns.iter().map(|&(name, _)| value_of(name).unwrap_or(Value::Null)).collect()
}

pub fn write_csv(content: Content<'_>, out: &mut dyn Write) -> io::Result<()> {
    let (names, rows) = flattened(content);
    write_rows(&names, rows, out)
}

pub fn write_rows(
    names: &[String],
    mut rows: impl Iterator<Item = Vec<Value>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "{}", names.join(","))?;
    rows.try_for_each(|row| writeln!(out, "{}", row.iter().map(csv_cell).collect::<Vec<_>>().join(",")))
}

fn csv_cell(value: &Value) -> String {
    let text = match value {
        Value::Null => return String::new(),
        // A spreadsheet would run such text as a formula.
        Value::Text(text)
            if text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']) =>
        {
            format!("'{text}")
        }
        Value::Text(text) => text.clone(),
        Value::Names(names) => return csv_cell(&Value::names_as_text(names)),
        Value::List(values) => values.iter().map(json).collect::<Vec<_>>().join(" "),
        number => return json(number),
    };
    if text.contains([',', ';', '"', '\t', '\n', '\r']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}
