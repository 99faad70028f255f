//! Reports for a person to read.

use std::io::{self, Write};

use super::content::{Column, Group, Value};
use crate::base::order::Order;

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

/// A column as it is shown: its name, and then its values.
type Cells = Vec<String>;

/// The columns that go first where a terminal is too narrow, in that order. Then go the last.
const MINOR: &[&str] = &[
    "compactness",
    "world_centroid",
    "max",
    "min",
    "direction",
    "moments",
    "centroid",
    "intensity.sum",
    "surface",
    "both",
    "masd",
    "euler",
    "hull",
    "b",
    "a",
    "lesions.fp_volume",
    "lesions.fn_volume",
    "cells",
    "iou",
    "assd",
    "hd",
];

/// Columns that have no value in any row are left out, and so are some if they pass the width of a terminal.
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
    let has_values =
        |&column: &usize| rows.is_empty() || rows.iter().any(|row| !matches!(row[column], Value::Null));
    let mut order: Vec<usize> = (0..columns.len()).filter(has_values).collect();
    let name_of = |column: usize| columns[column].0.replace('.', "_");
    let place_of = |name: &str| columns.iter().position(|(own, _)| *own == name);
    let beside = |column: usize| match columns[column].0 {
        "name" | "section" => place_of("label"),
        "ml" => place_of("volume"),
        _ => None,
    };
    order.order_by_key(|&column| (beside(column).unwrap_or(column), column));
    let cells_of =
        |column: usize| cells_of(&name_of(column), rows.iter().map(|row| &row[column]), width.is_some());
    let mut shown: Vec<(usize, Cells)> = order.into_iter().map(|column| (column, cells_of(column))).collect();
    let mut hidden = Vec::new();
    while shown.len() > 2 && width.is_some_and(|width| width_of(shown.iter().map(|(_, cells)| cells)) > width)
    {
        let minor =
            MINOR.iter().find_map(|&name| shown.iter().position(|&(column, _)| columns[column].0 == name));
        hidden.push(shown.remove(minor.unwrap_or(shown.len() - 1)).0);
    }
    write_block(shown.iter().map(|(_, cells)| cells), out)?;
    hidden.sort_unstable();
    let names: Vec<String> = hidden.into_iter().map(name_of).collect();
    match (&names[..], width) {
        ([_, ..], Some(width)) => {
            write_wrapped(&format!("--columns also has {}", names.join(", ")), width, out)
        }
        _ => Ok(()),
    }
}

/// Exactly these columns. Those that pass the width go on below, beside the first again.
pub fn write_chosen(
    names: &[String],
    rows: &[Vec<Value>],
    width: Option<usize>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let cells_of = |(column, name): (usize, &String)| {
        cells_of(name, rows.iter().map(|row| &row[column]), width.is_some())
    };
    let columns: Vec<Cells> = names.iter().enumerate().map(cells_of).collect();
    let Some((first, rest)) = columns.split_first() else { return Ok(()) };
    let mut block = vec![first];
    for column in rest {
        if block.len() > 1
            && width.is_some_and(|width| width_of(block.iter().copied().chain([column])) > width)
        {
            write_block(std::mem::replace(&mut block, vec![first]).into_iter(), out)?;
            writeln!(out)?;
        }
        block.push(column);
    }
    write_block(block.into_iter(), out)
}

fn cells_of<'a>(name: &str, values: impl Iterator<Item = &'a Value>, is_terminal: bool) -> Cells {
    let is_amount = !["label", "component"].contains(&name);
    let cell = |value: &Value| match value {
        Value::Real(_) | Value::Whole(_) | Value::Literal(_) if is_terminal && is_amount => {
            in_thousands(&shown(value))
        }
        _ => shown(value),
    };
    padded([name.into()].into_iter().chain(values.map(cell)).collect())
}

/// Such as `712,080` for 712080.4. A number of fewer than five digits stays as it is.
fn in_thousands(number: &str) -> String {
    let digits = number.trim_start_matches('-').split('.').next().unwrap_or_default();
    if digits.len() < 5 || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return number.into();
    }
    let rounded =
        number.parse::<f64>().ok().filter(|_| number.contains('.')).map(|real| format!("{:.0}", real.abs()));
    let groups =
        rounded.as_deref().unwrap_or(digits).as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    format!("{}{}", if number.starts_with('-') { "-" } else { "" }, groups.collect::<Vec<_>>().join(","))
}

fn width_of<'a>(columns: impl Iterator<Item = &'a Cells>) -> usize {
    columns.map(|cells| cells[0].chars().count() + GAP.len()).sum::<usize>().saturating_sub(GAP.len())
}

fn write_block<'a>(columns: impl Iterator<Item = &'a Cells>, out: &mut dyn Write) -> io::Result<()> {
    let columns: Vec<&Cells> = columns.collect();
    let line = |row: usize| columns.iter().map(|cells| cells[row].as_str()).collect::<Vec<_>>().join(GAP);
    (0..columns.first().map_or(0, |first| first.len())).try_for_each(|row| writeln!(out, "{}", line(row)))
}

fn write_wrapped(text: &str, width: usize, out: &mut dyn Write) -> io::Result<()> {
    let mut lines = vec![String::new()];
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if !line.is_empty() && line.len() + word.len() < width => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    writeln!(out, "{}", lines.join("\n"))
}

fn padded(cells: Vec<String>) -> Vec<String> {
    let width = cells.iter().map(|cell| cell.chars().count()).max().unwrap_or(0);
    // The width of `format!` ends at 65,535.
    cells.into_iter().map(|cell| " ".repeat(width - cell.chars().count()) + &cell).collect()
}

pub fn shown(value: &Value) -> String {
    match value {
        Value::Null => "-".into(),
        Value::Whole(number) => number.to_string(),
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
    fn a_terminal_gets_the_name_first_and_the_columns_that_fit() {
        let columns = ["label", "cells", "volume", "name", "euler"].map(|name| (name, None));
        let table = |width| {
            let row = vec![10007.into(), 120.into(), 712080.6.into(), "liver".into(), Value::Null];
            let mut text = Vec::new();
            write_group(&columns, Group::new(Box::new([row].into_iter())), width, &mut text).unwrap();
            String::from_utf8(text).unwrap()
        };
        assert_eq!(table(None), "label   name  cells    volume\n10007  liver    120  712080.6\n");
        assert_eq!(
            table(Some(27)),
            "label   name   volume\n10007  liver  712,081\n\n--columns also has cells\n"
        );
    }

    #[test]
    fn chosen_columns_that_do_not_fit_go_on_below() {
        let mut text = Vec::new();
        let row = vec![7.into(), 120.into(), 2.5.into()];
        write_chosen(&["label", "cells", "volume"].map(String::from), &[row], Some(19), &mut text).unwrap();
        assert_eq!(text, b"label  cells\n    7    120\n\nlabel  volume\n    7     2.5\n");
    }
}
