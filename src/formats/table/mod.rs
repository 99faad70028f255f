//! Tables, as people and spreadsheets save them.

mod names;
mod numbers;
mod rows;

pub use names::{Names, read_names};
pub(crate) use numbers::read_cells;
pub use numbers::read_table;
pub(crate) use rows::label as label_in_cell;

fn fault(line: u64, reason: impl std::fmt::Display) -> crate::Error {
    crate::Error::malformed("table", format!("line {line}: {reason}"))
}
