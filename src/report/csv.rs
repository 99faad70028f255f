//! Reports as one CSV table.

use std::io::{self, Write};

use super::content::{Column, Group, Members, Rows, Value};
use super::json::json;
use crate::Axis;

pub fn write_groups(columns: Vec<Column>, groups: Vec<Group<'_>>, out: &mut dyn Write) -> io::Result<()> {
    let named = |members: &Members| members.iter().map(|&(name, _)| (name, None)).collect::<Vec<Column>>();
    let columns = groups
        .first()
        .map_or(columns.clone(), |first| [named(&first.shared), columns, named(&first.later)].concat());
    let rows = groups.into_iter().flat_map(|Group { shared, rows, more_rows, later, .. }| {
        let values = |members: Members| members.into_iter().map(|(_, value)| value).collect::<Vec<_>>();
        let [before, after] = [shared, later].map(values);
        let rows = rows.chain(more_rows.into_iter().flat_map(|(_, rows)| rows));
        rows.map(move |row| before.iter().cloned().chain(row).chain(after.iter().cloned()).collect())
    });
    write_csv(&columns, Box::new(rows), out)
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
