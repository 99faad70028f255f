//! Reports as one CSV table.

use std::io::{self, Write};

use super::content::{Column, Group, Members, Rows, Value};
use super::json::json;
use crate::Axis;

pub fn write_groups(columns: Vec<Column>, groups: Vec<Group<'_>>, out: &mut dyn Write) -> io::Result<()> {
    let shared_names = fullest(groups.iter().map(|group| &group.shared));
    let later_names = fullest(groups.iter().map(|group| &group.later));
    let columns = [shared_names.clone(), columns, later_names.clone()].concat();
    let rows = groups.into_iter().flat_map(move |Group { shared, rows, more_rows, later, .. }| {
        let before = values_under(&shared_names, &shared);
        let after = values_under(&later_names, &later);
        let rows = rows.chain(more_rows.into_iter().flat_map(|(_, rows)| rows));
        rows.map(move |row| before.iter().cloned().chain(row).chain(after.iter().cloned()).collect())
    });
    write_csv(&columns, Box::new(rows), out)
}

/// The columns of the group that has the most. Others may lack some, as a case with no layers lacks `section`.
fn fullest<'a>(all: impl Iterator<Item = &'a Members>) -> Vec<Column> {
    all.max_by_key(|members| members.len()).into_iter().flatten().map(|&(name, _)| (name, None)).collect()
}

fn values_under(columns: &[Column], members: &Members) -> Vec<Value> {
    let value_of = |name| members.iter().find(|(own, _)| *own == name).map(|(_, value)| value.clone());
    columns.iter().map(|&(name, _)| value_of(name).unwrap_or(Value::Null)).collect()
}

pub fn write_csv(columns: &[Column], rows: Rows<'_>, out: &mut dyn Write) -> io::Result<()> {
    let names = |&(name, axes): &Column| match axes {
        Some(axes) => Axis::all(axes).map(|axis| format!("{name}_{axis}")).collect(),
        None => vec![name.replace('.', "_")],
    };
    writeln!(out, "{}", columns.iter().flat_map(names).collect::<Vec<_>>().join(","))?;
    for row in rows {
        let mut cells = Vec::new();
        for (&(_, axes), value) in columns.iter().zip(&row) {
            let parts = if let Value::PerAxis(parts) = value { parts } else { std::slice::from_ref(value) };
            cells
                .extend((0..axes.unwrap_or(1)).map(|axis| parts.get(axis).map(csv_cell).unwrap_or_default()));
        }
        writeln!(out, "{}", cells.join(","))?;
    }
    Ok(())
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
