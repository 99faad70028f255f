//! What a report holds, whichever way it is written.

use crate::Count;

#[derive(Clone)]
pub enum Value {
    Null,
    Whole(i64),
    /// A whole number past 64 bits, or `true` or `false`.
    Literal(String),
    Real(f64),
    Text(String),
    /// One value for each axis. CSV gives each a column.
    PerAxis(Vec<Value>),
    /// Values that CSV has in one column, with spaces between them.
    List(Vec<Value>),
    /// Labels with their names. Outside JSON they are one text.
    Names(Vec<(i64, String)>),
}

impl Value {
    /// Such as `1=liver, 2=spleen`.
    pub fn names_as_text(names: &[(i64, String)]) -> Self {
        Self::Text(names.iter().map(|(label, name)| format!("{label}={name}")).collect::<Vec<_>>().join(", "))
    }

    /// Coordinates on the separate axes.
    pub fn section(at: &[i32]) -> Self {
        Self::List(at.iter().map(|&at| at.into()).collect())
    }
}

macro_rules! whole_numbers {
    ($($kind:ty),*) => {$(
        impl From<$kind> for Value {
            fn from(value: $kind) -> Self {
                let exact = i128::try_from(value).expect("it has 64 bits at most");
                i64::try_from(exact).map_or_else(|_| Self::Literal(exact.to_string()), Self::Whole)
            }
        }
    )*};
}
whole_numbers!(i32, u32, i64, u64, usize);

impl From<Count> for Value {
    fn from(count: Count) -> Self {
        count.to_u64().map_or_else(|| Self::Literal(count.to_string()), Self::from)
    }
}

impl From<bool> for Value {
    fn from(value: bool) -> Self {
        Self::Literal(value.to_string())
    }
}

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
        let section = self.has_sections.then(|| Value::section(section));
        [name.into()].into_iter().chain(section)
    }
}

/// The name of a column, and its number of axes if it has a value for each. In JSON, `a.b` is the member `b`
/// of an object `a`.
pub type Column = (&'static str, Option<usize>);

pub type Rows<'a> = Box<dyn Iterator<Item = Vec<Value>> + 'a>;

pub type Members = Vec<(&'static str, Value)>;

/// The rows that come from one input: a line of JSON, or a table.
pub struct Group<'a> {
    /// What is true of each row. CSV repeats it in each.
    pub shared: Members,
    /// What is true of the rows together. CSV has no place for it.
    pub summary: Members,
    pub rows: Rows<'a>,
    /// A second list with the same columns, and its key. Outside JSON its rows follow the others.
    pub more_rows: Option<(&'static str, Vec<Vec<Value>>)>,
    /// Like `shared`, but after the rows.
    pub later: Members,
    /// So many of the last columns are newer than `later`, and so follow that in CSV.
    pub newer_columns: usize,
}

impl<'a> Group<'a> {
    pub fn new(rows: Rows<'a>) -> Self {
        Self {
            shared: Vec::new(),
            summary: Vec::new(),
            rows,
            more_rows: None,
            later: Vec::new(),
            newer_columns: 0,
        }
    }
}

pub enum Content<'a> {
    /// One value for each column.
    Record(Vec<(Column, Value)>),
    /// Lists of rows, each under the same key.
    Lists { key: &'static str, columns: Vec<Column>, groups: Vec<Group<'a>> },
}
