//! Tables of whole numbers.

use super::fault;
use super::rows::{self, Row, label, looks_numeric};
use crate::Result;
use crate::base::text;

/// Reads rows of whole numbers, end to end, with one number for each of `columns`. A colour such as `#ff0000`
/// stands for its label.
///
/// The text may be UTF-8 or UTF-16, and split by commas, semicolons, tabs or spaces. Empty rows, rows that
/// start with `# `, and titles or a header above the numbers are passed over. Each column lists the names
/// that it may have: a header that names them all decides their order, and other columns are then ignored.
/// Any other row is an error that names its line.
pub fn read_table(bytes: &[u8], columns: &[&[&str]]) -> Result<Vec<i64>> {
    read_cells(bytes, columns, &label, "is not plainly a whole number")
}

/// The same for any values. `value_of` gives that of a cell, and `refusal` says why a cell has none.
pub(crate) fn read_cells<T>(
    bytes: &[u8],
    columns: &[&[&str]],
    value_of: &dyn Fn(&str) -> Option<T>,
    refusal: &str,
) -> Result<Vec<T>> {
    let is_value = |cell: &str| value_of(cell).is_some();
    let (rows, has_separator) = rows::split(&text::decode(bytes)?, &is_value);
    let mut values = Vec::new();
    let mut places: Option<Vec<usize>> = None;
    for row in rows {
        if values.is_empty() {
            if let Some(named) = columns.iter().map(|names| row.place_of(names)).collect() {
                places = Some(named);
                continue;
            }
            if places.is_none() && !is_value(&row.filled()[0]) && is_title(&row, columns.len(), has_separator)
            {
                continue;
            }
        }
        if row.is_comment() {
            continue;
        }
        let cells: Vec<&str> = match &places {
            Some(places) => {
                places.iter().map(|&place| row.cells.get(place).map_or("", String::as_str)).collect()
            }
            None => row.filled().iter().map(String::as_str).collect(),
        };
        if cells.len() != columns.len() {
            return Err(fault(
                row.line,
                format_args!("it has {} columns, not {}", cells.len(), columns.len()),
            ));
        }
        for cell in cells {
            values.push(value_of(cell).ok_or_else(|| fault(row.line, format_args!("{cell:?} {refusal}")))?);
        }
    }
    Ok(values)
}

/// Whether a row above the numbers is a title or a header, and not the first row with a mistake in it.
fn is_title(row: &Row, columns: usize, has_separator: bool) -> bool {
    let cells = row.filled();
    let may_be_data = cells.len() == columns || has_separator && cells.len() > columns;
    !(looks_numeric(&cells[0]) || may_be_data && cells.iter().any(|cell| looks_numeric(cell)))
}
