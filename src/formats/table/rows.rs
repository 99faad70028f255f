//! From text to rows of cells. One separator holds for the whole table.

use crate::base::text;
use crate::field::Colours;

/// Where several split a table equally well, the earlier is meant: a comma may also stand in a number.
const SEPARATORS: [u8; 3] = [b'\t', b';', b','];

/// A row that is not empty.
pub(super) struct Row {
    /// Counted from 1.
    pub line: u64,
    /// Without quotes, or white space around them.
    pub cells: Vec<String>,
}

impl Row {
    /// The cells from the first that is not empty to the last.
    pub fn filled(&self) -> &[String] {
        let first = self.cells.iter().position(|cell| !cell.is_empty()).unwrap_or(0);
        let end = self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        &self.cells[first..end]
    }

    /// A spreadsheet writes its errors as `#N/A` or `#REF!`, and those must not pass for comments.
    pub fn is_comment(&self) -> bool {
        self.filled()[0].strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
    }

    /// The place of the first of these headings that the row has, in any letter case.
    pub fn place_of(&self, headings: &[&str]) -> Option<usize> {
        let place = |heading: &&str| {
            self.cells
                .iter()
                .position(|cell| cell.trim_start_matches(['#', ' ']).eq_ignore_ascii_case(heading))
        };
        headings.iter().find_map(place)
    }
}

/// The rows, and whether they have a separator other than spaces. It is the one that sets a value apart in
/// most rows.
pub(super) fn split(text: &str, is_value: &dyn Fn(&str) -> bool) -> (Vec<Row>, bool) {
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{feff}', "");
    let sets_value_apart = |row: &&Row| row.cells.len() > 1 && row.cells.iter().any(|cell| is_value(cell));
    let score = |rows: &[Row]| rows.iter().filter(|row| !row.is_comment()).filter(sets_value_apart).count();
    let best = SEPARATORS
        .into_iter()
        .rev()
        .map(|separator| split_at(&text, separator))
        .max_by_key(|rows| score(rows));
    match best.filter(|rows| score(rows) > 0) {
        Some(rows) => (rows, true),
        None => (split_at_spaces(&text), false),
    }
}

pub(super) fn split_at(text: &str, separator: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // A record's position is where the one before it ended, which is before any empty lines.
    let row = |record: csv::StringRecord| {
        let start = record.position().expect("a reader gives positions");
        let empty_lines =
            text.as_bytes()[start.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count();
        Row { line: start.line() + empty_lines as u64, cells: record.iter().map(unquoted).collect() }
    };
    // Text that is in memory, with rows of any length, has no error to give.
    reader.records().flatten().map(row).filter(|row| !row.filled().is_empty()).collect()
}

/// The rows of a table whose cells are words, or texts in quotes.
pub(super) fn split_at_spaces(text: &str) -> Vec<Row> {
    let row = |(line, number): (&str, u64)| {
        let mut is_quoted = false;
        let words = line.split(|character: char| {
            is_quoted ^= character == '"';
            !is_quoted && character.is_whitespace()
        });
        Row { line: number, cells: words.filter(|word| !word.is_empty()).map(unquoted).collect() }
    };
    text.replace("\r\n", "\n")
        .split(['\n', '\r'])
        .zip(1..)
        .map(row)
        .filter(|row| !row.filled().is_empty())
        .collect()
}

/// A space after the separator keeps the CSV reader from seeing the quotes.
fn unquoted(cell: &str) -> String {
    let cell = cell.trim();
    let inner = ['"', '\''].into_iter().find_map(|quote| {
        cell.strip_prefix(quote)?.strip_suffix(quote).filter(|inner| !inner.contains(quote))
    });
    inner.unwrap_or(cell).trim().into()
}

/// A whole number in any spelling, or a colour as `#rrggbb`.
pub(crate) fn label(cell: &str) -> Option<i64> {
    // A spreadsheet marks text with an apostrophe.
    whole(cell.trim_start_matches('\'')).or_else(|| text::parse_hex_colour(cell).map(Colours::label_of))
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

/// Whether a cell was meant for a number, even if it is none.
pub(super) fn looks_numeric(cell: &str) -> bool {
    cell.starts_with(|first: char| first.is_ascii_digit() || "+-−.".contains(first)) || label(cell).is_some()
}
