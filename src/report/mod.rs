//! The reports of the command line, as JSON, as CSV or as an aligned table.
//!
//! ```
//! use vlist::report::{Case, Report, ReportFormat, Scores};
//! use vlist::Sweep;
//!
//! let case = Case::new(Sweep::from_cells(&[3], &[1, 1, 0])?, Sweep::from_cells(&[3], &[0, 1, 1])?);
//! let mut csv = Vec::new();
//! Report::scores(&[Scores::of(case, &Default::default())?]).write(ReportFormat::Csv, &mut csv)?;
//! assert_eq!(csv, b"label,a,b,both,dice,iou,name\n1,2,2,1,0.5,0.3333333333333333,\n");
//! # Ok::<(), vlist::Error>(())
//! ```

mod candidates;
mod case;
pub(crate) mod columns;
mod condition;
mod content;
mod criteria;
mod csv;
mod json;
mod lesions;
mod matches;
mod means;
mod measures;
mod page;
mod regions;
mod scores;
mod table;

use std::io::{self, Write};

pub use case::Case;
pub use condition::Condition;
use content::Content;
pub use criteria::Criteria;
pub use matches::Matches;
pub use measures::{MeasureOptions, Measures};
pub(crate) use page::{Thumbnail, write_page};
pub use scores::{ScoreOptions, Scores, Tolerance};

use crate::{Error, Result, Sweep};

/// Rows that are ready to be written. They are made as they are written, so that a million labels take little
/// memory.
pub struct Report<'a>(Content<'a>);

/// A way to write a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReportFormat {
    /// A line for each input or case.
    Json,
    /// One table for all.
    Csv,
    /// Columns for a person to read. With the width of a terminal, it has those that fit.
    Table(Option<usize>),
}

impl Report<'_> {
    /// Writes it.
    pub fn write(self, format: ReportFormat, out: &mut dyn Write) -> Result<()> {
        Ok(write(self.0, format, out)?)
    }

    /// Writes only these columns of its CSV, in this order, as CSV or as a table. A name such as `centroid` stands for
    /// those of all axes.
    pub(crate) fn write_chosen(
        self,
        chosen: &[String],
        format: ReportFormat,
        out: &mut dyn Write,
    ) -> Result<()> {
        let (known, rows) = csv::flattened(self.0);
        let mut places = Vec::new();
        for name in chosen {
            let is_part = |known: &String| known.strip_prefix(name).is_some_and(|rest| rest.starts_with('_'));
            let exact = known.iter().position(|known| known == name);
            let found = exact.map_or_else(
                || (0..known.len()).filter(|&place| is_part(&known[place])).collect(),
                |place| vec![place],
            );
            if found.is_empty() {
                return Err(Error::option(
                    "columns",
                    format!("knows no {name:?} here; it has {}", known.join(", ")),
                ));
            }
            places.extend(found);
        }
        let names: Vec<String> = places.iter().map(|&place| known[place].clone()).collect();
        let rows = rows.map(|row| places.iter().map(|&place| row[place].clone()).collect());
        match format {
            ReportFormat::Json => Err(Error::option("columns", "is for CSV and tables, not for JSON")),
            ReportFormat::Csv => Ok(csv::write_rows(&names, rows, out)?),
            ReportFormat::Table(width) => {
                Ok(table::write_chosen(&names, &rows.collect::<Vec<_>>(), width, out)?)
            }
        }
    }
}

fn write(content: Content<'_>, format: ReportFormat, out: &mut dyn Write) -> io::Result<()> {
    match (content, format) {
        (Content::Record(record), ReportFormat::Json) => json::write_record(&record, out),
        (content, ReportFormat::Csv) => csv::write_csv(content, out),
        (Content::Record(record), ReportFormat::Table(_)) => {
            table::write_pairs(record.iter().map(|((name, _), value)| (*name, value)), out)
        }
        (Content::Lists { key, columns, groups }, ReportFormat::Json) => {
            groups.into_iter().try_for_each(|group| json::write_group(key, &columns, group, out))
        }
        (Content::Lists { columns, groups, .. }, ReportFormat::Table(width)) => {
            groups.into_iter().enumerate().try_for_each(|(index, group)| {
                out.write_all(if index == 0 { b"" } else { b"\n" })?;
                table::write_group(&columns, group, width, out)
            })
        }
    }
}

/// The unit of a field's lengths, if it is known.
fn unit_of(sweep: &Sweep) -> Option<String> {
    let placement = sweep.frame().and_then(|frame| frame.placement());
    placement.map_or(Some("cell".into()), |placement| placement.unit().map(|unit| unit.to_string()))
}
