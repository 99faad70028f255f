//! Tables of whole numbers, as people and spreadsheets save them.

use crate::{Error, Result, text};

/// Reads rows of whole numbers, end to end, with one number for each of `columns`.
///
/// The text may be UTF-8 or UTF-16, and split by commas, semicolons, tabs or spaces. Empty rows, rows that start with
/// `# `, and titles or a header above the numbers are passed over. Each column lists the names that it may have: a
/// header that names them all decides their order, and other columns are then ignored. Any other row is an error that
/// names its line.
pub fn read_table(bytes: &[u8], columns: &[&[&str]]) -> Result<Vec<i64>> {
    let text = text::decode(bytes)?.replace("\r\n", "\n");
    let (mut numbers, mut named): (_, Option<Vec<usize>>) = (Vec::new(), None);
    for (line, number) in text.split(['\n', '\r']).zip(1..) {
        let fault = |reason: String| Error::malformed("table", format!("line {number}: {reason}"));
        let (all, is_comment) = (split(line.trim_start_matches('\u{feff}')), is_comment(line));
        let filled =
            all.iter().position(|cell| !cell.is_empty()).zip(all.iter().rposition(|cell| !cell.is_empty()));
        let Some(cells) = filled.map(|(first, last)| &all[first..=last]) else { continue };
        if numbers.is_empty() {
            let place_of = |names: &&[&str]| {
                all.iter().position(|cell| {
                    names.iter().any(|name| cell.trim_start_matches(['#', ' ']).eq_ignore_ascii_case(name))
                })
            };
            if let Some(places) = columns.iter().map(place_of).collect() {
                named = Some(places);
                continue;
            }
        }
        let is_numeric =
            |cell: &&str| cell.starts_with(|first: char| first.is_ascii_digit() || "+-−.".contains(first));
        let is_data = named.is_some()
            || is_numeric(&cells[0])
            || cells.len() == columns.len() && cells.iter().any(is_numeric);
        if is_comment
            || numbers.is_empty()
                && !is_data
                && (!line.contains(['\t', ';', ','])
                    || !cells.iter().any(is_numeric)
                    || cells.len() < columns.len())
        {
            continue;
        }
        if named.is_none() && cells.len() != columns.len() {
            return Err(fault(format!("it has {} columns, not {}", cells.len(), columns.len())));
        }
        for column in 0..columns.len() {
            let cell = named
                .as_ref()
                .map_or_else(|| cells[column], |places| all.get(places[column]).copied().unwrap_or_default());
            numbers
                .push(whole(cell).ok_or_else(|| fault(format!("{cell:?} is not plainly a whole number")))?);
        }
    }
    Ok(numbers)
}

/// A spreadsheet writes its errors as `#N/A` or `#REF!`, and those must not pass for comments.
fn is_comment(line: &str) -> bool {
    line.trim_start().strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
}

/// The cells of a line, split at the first of tab, semicolon, comma and space that it has outside quotes.
fn split(line: &str) -> Vec<&str> {
    let has = |&separator: &char| line.split('"').step_by(2).any(|outside| outside.contains(separator));
    let (separator, mut is_quoted) = (['\t', ';', ','].into_iter().find(has), false);
    let cells = line.split(|character: char| {
        is_quoted ^= character == '"';
        !is_quoted && character == separator.unwrap_or(' ')
    });
    cells
        .map(|cell| cell.trim().trim_matches(['"', '\'']).trim())
        .filter(|cell| separator.is_some() || !cell.is_empty())
        .collect()
}

/// `1.000` and `1,000` are refused, since each is 1 in some countries and 1000 in others.
fn whole(cell: &str) -> Option<i64> {
    cell.parse().ok().or_else(|| {
        let cell = cell.replace('−', "-").replace(',', ".");
        let is_ambiguous =
            cell.split_once('.').is_some_and(|(_, rest)| rest.len() == 3 && !rest.contains(['e', 'E']));
        let number: f64 = cell.parse().ok().filter(|_| !is_ambiguous)?;
        (number.fract() == 0.0 && number.abs() < (1u64 << f64::MANTISSA_DIGITS) as f64)
            .then_some(number as i64)
    })
}
