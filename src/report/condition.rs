//! A test of one measure of each label. It knows the measures only by the columns of their report, and so has all
//! that the report has.

use std::cmp::Ordering;
use std::str::FromStr;

use super::content::Value;
use super::csv::flattened;
use super::{MeasureOptions, Measures, Report};
use crate::base::text;
use crate::ops::{Components, Connectivity, Separate};
use crate::{Bounds, Error, LabelEntry, Result, Sweep};

/// A measure within this share of a bound equals it. A spacing in single precision is off by less.
const SLACK: f64 = 1e-6;

/// Such as `volume>=20`: a numeric column of the CSV of [`Report::stats`], with `<`, `<=`, `>`, `>=` or `=`.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    column: String,
    /// How a measure that passes may compare to the bound.
    passing: &'static [Ordering],
    bound: f64,
}

impl FromStr for Condition {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        use Ordering::{Equal, Greater, Less};
        let signs: [(&str, &[Ordering]); 6] = [
            ("<=", &[Less, Equal]),
            (">=", &[Greater, Equal]),
            ("==", &[Equal]),
            ("<", &[Less]),
            (">", &[Greater]),
            ("=", &[Equal]),
        ];
        let read = |(sign, passing)| {
            let (column, bound) = text.split_once(sign)?;
            let bound = bound.trim().parse().ok().filter(|bound: &f64| bound.is_finite())?;
            Some(Self { column: column.trim().into(), passing, bound })
        };
        let found = signs.into_iter().find_map(read);
        found.ok_or_else(|| {
            Error::Invalid(format!(
                "'{text}' is no test; give a measure, one of < <= > >= =, and a number, as in 'volume>=20'"
            ))
        })
    }
}

impl Condition {
    /// Whether its measure is one along an axis of the grid.
    pub(crate) fn names_an_axis(&self) -> bool {
        ["min_", "max_", "centroid_", "direction_"].iter().any(|start| self.column.starts_with(start))
    }

    /// A measure that is null passes nothing.
    fn passes(&self, measure: &Value) -> bool {
        let order = match measure {
            Value::Real(number)
                if (number - self.bound).abs() <= SLACK * self.bound.abs() && number.fract() != 0.0 =>
            {
                Some(Ordering::Equal)
            }
            Value::Real(number) => number.partial_cmp(&self.bound),
            Value::Whole(number) => (*number as f64).partial_cmp(&self.bound),
            Value::Literal(text) => text.parse().ok().and_then(|number: f64| number.partial_cmp(&self.bound)),
            _ => None,
        };
        order.is_some_and(|order| self.passing.contains(&order))
    }
}

/// For each component, whether it passes all conditions. Its `label` is the one that it had.
pub(super) fn passing(
    conditions: &[Condition],
    found: &Components,
    separate: Separate,
    connectivity: Connectivity,
) -> Result<Vec<bool>> {
    let mut passes = vec![true; found.len()];
    if conditions.is_empty() {
        return Ok(passes);
    }
    let mut options = MeasureOptions { separate, ..MeasureOptions::default() };
    let lacking = |known: &[String]| conditions.iter().find(|condition| !known.contains(&condition.column));
    if lacking(&numeric_columns(&found.numbered(), &options)?).is_some() {
        options.morphometry = Some(connectivity);
        let known = numeric_columns(&found.numbered(), &options)?;
        if let Some(Condition { column, .. }) = lacking(&known) {
            let nearest = text::nearest(column, known.iter().map(String::as_str)).join(", ");
            return Err(Error::option(
                "where",
                format!("knows no measure {column:?}; the nearest are {nearest}"),
            ));
        }
    }
    let (columns, rows) = flattened(Report::stats(vec![Measures::of(found.numbered(), &options)?]).0);
    let place_of = |name: &str| columns.iter().position(|column| column == name).expect("it is known");
    let places: Vec<usize> = conditions.iter().map(|condition| place_of(&condition.column)).collect();
    let label = place_of("label");
    for mut row in rows {
        let Value::Whole(number) = row[label] else { unreachable!("a label is a whole number") };
        let index = number as usize - 1;
        row[label] = found.labels()[index].into();
        passes[index] =
            conditions.iter().zip(&places).all(|(condition, &place)| condition.passes(&row[place]));
    }
    Ok(passes)
}

/// The columns that hold one number, as the report of a single cell shows.
fn numeric_columns(like: &Sweep, options: &MeasureOptions) -> Result<Vec<String>> {
    let cell = Sweep::from_box(&Bounds::unit(like.dimensions()), 1).framed(like.frame.clone());
    let named = cell.with_labels([LabelEntry::named(1, "text")].into_iter().collect());
    let (columns, mut rows) = flattened(Report::stats(vec![Measures::of(named, options)?]).0);
    let is_numeric = |(name, value): &(String, Value)| {
        name != "unit" && matches!(value, Value::Real(_) | Value::Whole(_) | Value::Null)
    };
    Ok(columns
        .into_iter()
        .zip(rows.next().into_iter().flatten())
        .filter(is_numeric)
        .map(|(name, _)| name)
        .collect())
}
