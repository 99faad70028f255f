//! Tables, as people and spreadsheets save them.

mod numbers;
mod rows;

pub use numbers::read_table;

fn fault(line: u64, reason: impl std::fmt::Display) -> crate::Error {
    crate::Error::malformed("table", format!("line {line}: {reason}"))
}
