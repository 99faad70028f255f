//! Names in lines of text: tables, colour tables and plain lists.

use super::super::fault;
use super::super::rows::{self, Row, label};
use crate::base::text;
use crate::{LabelEntry, Result};

/// Headings in the order in which they are believed. `label` is the name, if another column has the numbers.
const NUMBER_HEADINGS: [&str; 12] = [
    "label",
    "index",
    "id",
    "value",
    "labelvalue",
    "label value",
    "label_id",
    "class_id",
    "idx",
    "key",
    "number",
    "no.",
];
const NAME_HEADINGS: [&str; 10] = [
    "name",
    "label name",
    "label_name",
    "labelname",
    "class_name",
    "structure",
    "class",
    "region",
    "label",
    "description",
];
const COLOUR_HEADINGS: [&str; 4] = ["color", "colour", "hex", "color_hex_triplet"];
const CHANNEL_HEADINGS: [[&str; 3]; 3] =
    [["r", "red", "color_r"], ["g", "green", "color_g"], ["b", "blue", "color_b"]];

/// The entries of a table. `None` if its lines have no labels, and so are a plain list.
pub(super) fn read(text: &str) -> Result<Option<Vec<LabelEntry>>> {
    let (rows, has_separator) = rows::split(text, &|cell| label(cell).is_some());
    let words: Vec<Row> =
        rows::split_at_spaces(text).into_iter().filter(|row| !row.cells[0].starts_with('#')).collect();
    if let Some(entries) = words.iter().map(colour_table_entry).collect::<Option<Vec<_>>>() {
        return Ok(Some(entries));
    }
    let numbered =
        |rows: &[Row], is_numbered: &dyn Fn(&Row) -> bool| rows.iter().filter(|row| is_numbered(row)).count();
    if has_separator {
        // Titles may outnumber the rows of a short table, but only a table has numbers in its last row.
        let has_number = |row: &Row| row.cells.iter().any(|cell| label(cell).is_some());
        if rows.last().is_some_and(has_number) || 2 * numbered(&rows, &has_number) >= rows.len() {
            return from_columns(&rows).map(Some);
        }
    }
    let is_heading =
        |cell: &str| NUMBER_HEADINGS.iter().any(|&heading| cell.trim().eq_ignore_ascii_case(heading));
    if text.trim().lines().count() == 1 && text.split([',', ';', '\t']).any(is_heading) {
        // A table that has only its header.
        return Ok(Some(Vec::new()));
    }
    let starts_with_number = |row: &Row| row.cells.len() > 1 && label(&row.cells[0]).is_some();
    if 2 * numbered(&words, &starts_with_number) >= words.len().max(1) {
        return from_numbered_lines(&words).map(Some);
    }
    Ok(None)
}

/// The names of a plain list, each with the number of its line.
pub(super) fn lines(text: &str) -> Vec<LabelEntry> {
    let rows = rows::split_at(&text.replace("\r\n", "\n").replace('\r', "\n"), b'\t');
    // A spreadsheet pads a single column with separators.
    let entry = |row: &Row| LabelEntry::named(row.line as i64, row.filled()[0].trim_end_matches([';', ',']));
    rows.iter().filter(|row| !row.is_comment()).map(entry).filter(has_name).collect()
}

fn has_name(entry: &LabelEntry) -> bool {
    entry.name.as_ref().is_some_and(|name| !name.is_empty())
}

fn levels(cells: &[String]) -> Option<[u8; 3]> {
    cells.iter().map(|cell| u8::try_from(label(cell)?).ok()).collect::<Option<Vec<u8>>>()?.try_into().ok()
}

/// A row of ITK-SNAP (label, colour, three flags, name) or of FreeSurfer and 3D Slicer (label, name, colour,
/// alpha).
fn colour_table_entry(row: &Row) -> Option<LabelEntry> {
    let are_numbers = |cells: &[String]| cells.iter().all(|cell| cell.parse::<f64>().is_ok());
    let (first, rest) = row.cells.split_first()?;
    let (name, colour) = match rest {
        [numbers @ .., name] if numbers.len() == 6 && are_numbers(numbers) => (name.clone(), &numbers[..3]),
        _ => {
            let (words, numbers) = rest.split_at(rest.len().checked_sub(4).filter(|&words| words > 0)?);
            (words.join(" "), Some(&numbers[..3]).filter(|_| are_numbers(numbers))?)
        }
    };
    Some(LabelEntry { colour: Some(levels(colour)?), ..LabelEntry::named(label(first)?, name) })
}

/// Lines such as `7 left lung`, perhaps under a title.
fn from_numbered_lines(rows: &[Row]) -> Result<Vec<LabelEntry>> {
    let rows = &rows[rows.iter().position(|row| label(&row.cells[0]).is_some()).unwrap_or(0)..];
    // Some atlases have a code after each name. Where names would repeat without it, it is a part of them.
    let mut second_words = foldhash::HashSet::default();
    let has_codes = rows.iter().all(|row| {
        row.cells.len() == 3 && label(&row.cells[2]).is_some() && second_words.insert(&row.cells[1])
    });
    let entry = |row: &Row| {
        let label = label(&row.cells[0]).ok_or_else(|| fault(row.line, "it does not start with a label"))?;
        Ok(LabelEntry::named(
            label,
            row.cells[1..row.cells.len() - usize::from(has_codes && rows.len() > 1)].join(" "),
        ))
    };
    rows.iter().map(entry).filter(|entry| !entry.as_ref().is_ok_and(|entry| !has_name(entry))).collect()
}

fn from_columns(rows: &[Row]) -> Result<Vec<LabelEntry>> {
    let cell = |row: &Row, place: usize| row.cells.get(place).cloned().unwrap_or_default();
    let is_heading = |row: &Row| {
        row.place_of(&NAME_HEADINGS).is_some() && row.cells.iter().all(|cell| label(cell).is_none())
    };
    let is_data = |row: &Row| {
        !row.is_comment() && row.filled().len() > 1 && row.cells.iter().any(|cell| label(cell).is_some())
    };
    let header = rows
        .iter()
        .rposition(|row| is_heading(row) && row.place_of(&NUMBER_HEADINGS).is_some())
        .filter(|&place| place + 1 < rows.len());
    let start = header.map(|place| place + 1).or_else(|| rows.iter().position(is_data)).unwrap_or(0);
    let header = start.checked_sub(1).map(|place| &rows[place]);
    let data: Vec<&Row> = rows[start..].iter().filter(|row| !row.is_comment()).collect();
    let Some(first) = data.first() else { return Ok(Vec::new()) };

    let headed = |headings: &[&str], suits: &dyn Fn(usize) -> bool| {
        headings.iter().filter_map(|&heading| header?.place_of(&[heading])).find(|&place| suits(place))
    };
    let column = |headings: &[&str], suits: &dyn Fn(usize) -> bool| {
        headed(headings, suits).or_else(|| (0..first.cells.len()).find(|&place| suits(place)))
    };
    let is_colour = |place: usize| text::parse_hex_colour::<3>(&cell(first, place)).is_some();
    let is_number = |place: usize| label(&cell(first, place)).is_some();
    let numbers = column(&NUMBER_HEADINGS, &|place| is_number(place) && !is_colour(place))
        .or_else(|| column(&NUMBER_HEADINGS, &is_number));
    let numbers = numbers.ok_or_else(|| fault(first.line, "it has no label"))?;
    let names = headed(&NAME_HEADINGS, &|place| place != numbers)
        .or_else(|| column(&[], &|place| !is_number(place) && !cell(first, place).is_empty()));
    let names = names.ok_or_else(|| fault(first.line, "it has no name"))?;
    let colours = headed(&COLOUR_HEADINGS, &|_| true).or_else(|| column(&[], &is_colour));
    let channels: Option<Vec<usize>> =
        CHANNEL_HEADINGS.iter().map(|headings| headed(headings, &is_number)).collect();

    let entry = |row: &&Row| {
        let number = cell(row, numbers);
        let label = label(&number)
            .ok_or_else(|| fault(row.line, format_args!("{number:?} is not plainly a whole number")))?;
        let hex = colours.and_then(|place| {
            text::parse_hex_colour(&format!("#{}", cell(row, place).trim_start_matches('#')))
        });
        let by_channel = channels
            .as_ref()
            .and_then(|places| levels(&places.iter().map(|&place| cell(row, place)).collect::<Vec<_>>()));
        Ok(LabelEntry {
            name: name_in(&cell(row, names)),
            colour: hex.or(by_channel),
            ..LabelEntry::new(label)
        })
    };
    data.iter().map(entry).collect()
}

/// The name in a cell. BIDS writes `n/a` for none, and CSV has an apostrophe before text that looks like a
/// formula.
fn name_in(cell: &str) -> Option<String> {
    let name = cell.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(cell);
    (!["", "n/a"].contains(&name)).then(|| name.into())
}
