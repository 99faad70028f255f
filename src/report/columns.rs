//! Reports as a list for each column of their CSV, for a program's arrays.

use super::Report;
use super::content::Value;
use super::csv::flattened;
use super::json::json;

/// The values of one column, in the narrowest form that holds all.
pub enum Values {
    /// Whole numbers.
    Whole(Vec<i64>),
    /// Any numbers, where null is NaN.
    Real(Vec<f64>),
    /// Anything, each as JSON.
    Json(Vec<String>),
}

impl Values {
    fn push(&mut self, value: Value) {
        match (&mut *self, &value) {
            (Self::Whole(all), Value::Whole(number)) => return all.push(*number),
            (Self::Real(all), Value::Whole(number)) => return all.push(*number as f64),
            (Self::Real(all), Value::Real(number)) => return all.push(*number),
            (Self::Real(all), Value::Null) => return all.push(f64::NAN),
            (Self::Json(all), _) => return all.push(json(&value)),
            (Self::Whole(all), Value::Real(_) | Value::Null) => {
                *self = Self::Real(all.iter().map(|&number| number as f64).collect());
            }
            (Self::Whole(all), _) => *self = Self::Json(all.iter().map(i64::to_string).collect()),
            (Self::Real(all), _) => {
                *self = Self::Json(all.iter().map(|&number| json(&number.into())).collect())
            }
        }
        self.push(value);
    }
}

impl Report<'_> {
    pub(crate) fn into_columns(self) -> Vec<(String, Values)> {
        let (names, rows) = flattened(self.0);
        let mut columns: Vec<_> = names.into_iter().map(|name| (name, Values::Whole(Vec::new()))).collect();
        for row in rows {
            columns.iter_mut().zip(row).for_each(|((_, values), value)| values.push(value));
        }
        columns
    }
}
