//! Reports for a person to read.

use std::io::{self, Write};

use super::content::{Column, Group, Value};

/// The spaces between two columns.
const GAP: &str = "  ";

pub fn write_pairs<'a>(
    pairs: impl Iterator<Item = (&'a str, &'a Value)>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let pairs: Vec<_> = pairs.collect();
    let width = pairs.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    pairs.into_iter().try_for_each(|(name, value)| {
        writeln!(out, "{}", format!("{name:width$}{GAP}{}", shown(value)).trim_end())
    })
}

/// Columns that have no value in any row are left out. Those that do not fit the width go on below, beside
/// the first again.
pub fn write_group(
    columns: &[Column],
    group: Group<'_>,
    width: Option<usize>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let members = group.shared.iter().chain(&group.summary).chain(&group.later);
    write_pairs(members.map(|(name, value)| (*name, value)), out)?;
    let rows: Vec<Vec<Value>> =
        group.rows.chain(group.more_rows.into_iter().flat_map(|(_, rows)| rows)).collect();
    let is_shown =
        |&column: &usize| rows.is_empty() || rows.iter().any(|row| !matches!(row[column], Value::Null));
    let cells_of = |column: usize| {
        padded(
            [columns[column].0.into()]
                .into_iter()
                .chain(rows.iter().map(|row| shown(&row[column])))
                .collect(),
        )
    };
    let columns: Vec<Vec<String>> = (0..columns.len()).filter(is_shown).map(cells_of).collect();
    let Some((first, rest)) = columns.split_first() else { return Ok(()) };
    let length = |cells: &[String]| cells[0].chars().count();
    let mut blocks = vec![first.clone()];
    for column in rest {
        let block = &blocks[blocks.len() - 1];
        if length(block) > length(first)
            && width.is_some_and(|width| length(block) + GAP.len() + length(column) > width)
        {
            blocks.push(first.clone());
        }
        blocks.last_mut().into_iter().flatten().zip(column).for_each(|(line, cell)| line.extend([GAP, cell]));
    }
    writeln!(out, "{}", blocks.iter().map(|lines| lines.join("\n")).collect::<Vec<_>>().join("\n\n"))
}

fn padded(cells: Vec<String>) -> Vec<String> {
    let width = cells.iter().map(|cell| cell.chars().count()).max().unwrap_or(0);
    // The width of `format!` ends at 65,535.
    cells.into_iter().map(|cell| " ".repeat(width - cell.chars().count()) + &cell).collect()
}

fn shown(value: &Value) -> String {
    match value {
        Value::Null => "-".into(),
        Value::Literal(text) => text.clone(),
        Value::Real(number) if *number != 0.0 && number.abs() < 0.01 => format!("{number:.2e}"),
        Value::Real(number) => format!("{number:.3}").trim_end_matches('0').trim_end_matches('.').into(),
        Value::Text(text) => text.replace(char::is_control, "\u{fffd}"),
        Value::Names(names) if names.is_empty() => shown(&Value::Null),
        Value::Names(names) => shown(&Value::names_as_text(names)),
        Value::PerAxis(values) | Value::List(values) => {
            values.iter().map(shown).collect::<Vec<_>>().join(", ")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_that_do_not_fit_go_on_below() {
        let columns = ["label", "cells", "name", "volume"].map(|name| (name, None));
        let table = |width| {
            let row = vec![7.into(), 120.into(), Value::Null, 2.5.into()];
            let mut text = Vec::new();
            write_group(&columns, Group::new(Box::new([row].into_iter())), width, &mut text).unwrap();
            String::from_utf8(text).unwrap()
        };
        assert_eq!(table(Some(20)), "label  cells  volume\n    7    120     2.5\n");
        assert_eq!(table(Some(19)), "label  cells\n    7    120\n\nlabel  volume\n    7     2.5\n");
    }
}
