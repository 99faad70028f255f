//! Reports: one description of the rows, written as JSON, as CSV or as an aligned table.

use std::io::{self, Write};

use vlist::{Axis, Count};

use super::format::Format;

#[derive(Clone)]
pub enum Value {
    Null,
    /// An exact number, or `true` or `false`.
    Literal(String),
    Real(f64),
    Text(String),
    /// One value for each axis. CSV gives each a column.
    PerAxis(Vec<Value>),
    /// Values that CSV has in one column, with spaces between them.
    List(Vec<Value>),
}

macro_rules! literals {
    ($($kind:ty),*) => {$(
        impl From<$kind> for Value {
            fn from(value: $kind) -> Self {
                Self::Literal(value.to_string())
            }
        }
    )*};
}
literals!(bool, i32, u32, i64, u64, usize, Count);

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        if number.is_finite() { Self::Real(number + 0.0) } else { Self::Null }
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl<T: Into<Value> + Copy> From<&[T]> for Value {
    fn from(values: &[T]) -> Self {
        Self::PerAxis(values.iter().map(|&value| value.into()).collect())
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

/// The last columns of a row that is about a label: its name, and its section if any field has separate axes.
#[derive(Clone, Copy)]
pub struct LabelColumns {
    pub has_sections: bool,
}

impl LabelColumns {
    pub fn columns(self) -> impl Iterator<Item = Column> {
        [("name", None)].into_iter().chain(self.has_sections.then_some(("section", None)))
    }

    pub fn values(self, name: Option<&str>, section: &[i32]) -> impl Iterator<Item = Value> + use<> {
        let section = self.has_sections.then(|| Value::List(section.iter().map(|&at| at.into()).collect()));
        [name.into()].into_iter().chain(section)
    }
}

/// The name of a column, and its number of axes if it has a value for each.
pub type Column = (&'static str, Option<usize>);

pub type Rows<'a> = Box<dyn Iterator<Item = Vec<Value>> + 'a>;

type Members = Vec<(&'static str, Value)>;

/// The rows that come from one input: a line of JSON, or a table.
pub struct Group<'a> {
    /// What is true of each row. CSV repeats it in each.
    pub shared: Members,
    /// What is true of the rows together. CSV has no place for it.
    pub summary: Members,
    pub rows: Rows<'a>,
}

pub enum Report<'a> {
    /// One value for each column.
    Record(Vec<(Column, Value)>),
    /// Lists of rows, each under the same key.
    Lists { key: &'static str, columns: Vec<Column>, groups: Vec<Group<'a>> },
}

impl Report<'_> {
    pub fn write(self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match (self, format) {
            (Self::Record(record), Format::Table) => {
                write_pairs(record.iter().map(|((name, _), value)| (*name, value)), out)
            }
            (Self::Record(record), Format::Csv) => {
                let (columns, row): (Vec<_>, _) = record.into_iter().unzip();
                write_csv(&columns, Box::new([row].into_iter()), out)
            }
            (Self::Record(record), _) => writeln!(
                out,
                "{{{}}}",
                members(record.iter().map(|((name, _), value)| (*name, value))).join(",")
            ),
            (Self::Lists { columns, groups, .. }, Format::Table) => {
                groups.into_iter().enumerate().try_for_each(|(index, group)| {
                    out.write_all(if index == 0 { b"" } else { b"\n" })?;
                    write_pairs(
                        group.shared.iter().chain(&group.summary).map(|(name, value)| (*name, value)),
                        out,
                    )?;
                    write_table(&columns, group.rows.collect(), out)
                })
            }
            (Self::Lists { columns, groups, .. }, Format::Csv) => {
                let shared =
                    groups.iter().take(1).flat_map(|group| &group.shared).map(|(name, _)| (*name, None));
                let columns: Vec<Column> = shared.chain(columns).collect();
                let rows = groups.into_iter().flat_map(|Group { shared, rows, .. }| {
                    rows.map(move |row| shared.iter().map(|(_, value)| value.clone()).chain(row).collect())
                });
                write_csv(&columns, Box::new(rows), out)
            }
            (Self::Lists { key, columns, groups }, _) => groups.into_iter().try_for_each(|group| {
                let mut head =
                    members(group.shared.iter().chain(&group.summary).map(|(name, value)| (*name, value)));
                head.push(format!("\"{key}\":["));
                write!(out, "{{{}", head.join(","))?;
                for (index, row) in group.rows.enumerate() {
                    write!(
                        out,
                        "{}{{{}}}",
                        if index == 0 { "" } else { "," },
                        members(columns.iter().map(|(name, _)| *name).zip(&row)).join(",")
                    )?;
                }
                writeln!(out, "]}}")
            }),
        }
    }
}

fn members<'a>(members: impl Iterator<Item = (&'a str, &'a Value)>) -> Vec<String> {
    members.map(|(name, value)| format!("\"{name}\":{}", json(value))).collect()
}

fn write_pairs<'a>(pairs: impl Iterator<Item = (&'a str, &'a Value)>, out: &mut dyn Write) -> io::Result<()> {
    write_aligned(pairs.map(|(name, value)| vec![name.into(), shown(value)]).collect(), false, out)
}

fn json(value: &Value) -> String {
    match value {
        Value::Null => "null".into(),
        Value::Literal(text) => text.clone(),
        Value::Real(number) => serde_json::Value::from(*number).to_string(),
        Value::Text(text) => serde_json::Value::from(text.as_str()).to_string(),
        Value::PerAxis(values) | Value::List(values) => {
            format!("[{}]", values.iter().map(json).collect::<Vec<_>>().join(","))
        }
    }
}

fn write_csv(columns: &[Column], rows: Rows<'_>, out: &mut dyn Write) -> io::Result<()> {
    let names = |&(name, axes): &Column| match axes {
        Some(axes) => Axis::all(axes).map(|axis| format!("{name}_{axis}")).collect(),
        None => vec![name.to_owned()],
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
        Value::List(values) => values.iter().map(json).collect::<Vec<_>>().join(" "),
        number => return json(number),
    };
    if text.contains([',', ';', '"', '\t', '\n', '\r']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

/// A value for a person to read.
fn shown(value: &Value) -> String {
    match value {
        Value::Null => "-".into(),
        Value::Literal(text) => text.clone(),
        Value::Real(number) if *number != 0.0 && number.abs() < 0.01 => format!("{number:.2e}"),
        Value::Real(number) => format!("{number:.3}").trim_end_matches('0').trim_end_matches('.').into(),
        Value::Text(text) => text.replace(char::is_control, "\u{fffd}"),
        Value::PerAxis(values) | Value::List(values) => {
            values.iter().map(shown).collect::<Vec<_>>().join(", ")
        }
    }
}

/// Writes rows for a person to read, without the columns that have no value in any.
fn write_table(columns: &[Column], rows: Vec<Vec<Value>>, out: &mut dyn Write) -> io::Result<()> {
    let is_shown =
        |&column: &usize| rows.is_empty() || rows.iter().any(|row| !matches!(row[column], Value::Null));
    let shown_columns: Vec<usize> = (0..columns.len()).filter(is_shown).collect();
    let heading = shown_columns.iter().map(|&column| columns[column].0.into()).collect();
    let lines = rows.iter().map(|row| shown_columns.iter().map(|&column| shown(&row[column])).collect());
    write_aligned([heading].into_iter().chain(lines).collect(), true, out)
}

fn write_aligned(lines: Vec<Vec<String>>, to_the_right: bool, out: &mut dyn Write) -> io::Result<()> {
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..lines.first().map_or(0, Vec::len)).map(width).collect();
    for line in &lines {
        let pad = |(cell, &width): (&String, &usize)| {
            if to_the_right { format!("{cell:>width$}") } else { format!("{cell:width$}") }
        };
        writeln!(out, "{}", line.iter().zip(&widths).map(pad).collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
}
