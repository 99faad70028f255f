//! The scores of many cases as one page of HTML, which needs no other file and no network.

mod errors;

use std::io::{self, Write};

use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;
use errors::{Errors, KINDS};

use super::content::Value;
use super::csv::flattened;
use super::scores::columns_of;
use super::table::shown;
use super::{Case, Report, Scores};
use crate::base::order::Order;
use crate::base::text::{hex_colour, xml_escaped};
use crate::surface::Backdrop;
use crate::{AxisName, Frame, Result};

/// The page may load nothing, so that no name in it can reach out even if it were taken for markup.
const POLICY: &str =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// A picture of the slice where the two sides of a case disagree most.
#[derive(Clone, Debug)]
pub(crate) struct Thumbnail {
    png: Vec<u8>,
    /// Such as `z = 40`.
    place: String,
}

/// Opens the scan of a case. It gets the moment or channel that is shown, and the grid before any slice was taken.
pub(crate) type OpenBackdrop<'a> =
    dyn Fn(&[(AxisName, i32)], Option<&Frame>) -> Result<Option<Backdrop>> + 'a;

impl Case {
    /// The same case, and its picture.
    pub(crate) fn with_thumbnail(self, open: &OpenBackdrop<'_>) -> Result<(Self, Thumbnail)> {
        let (case, sides) = self.held()?;
        let errors = Errors::of(&sides)?;
        let named: Vec<_> = errors.slices.iter().map(|&(kind, at)| (AxisName::Kind(kind), at)).collect();
        let (png, z) = errors.picture(open(&named, case.grid.as_ref())?)?;
        let slices = errors.slices.iter().map(|(axis, at)| format!("{axis} = {at}"));
        let place = z.map(|z| format!("z = {z}")).into_iter().chain(slices).collect::<Vec<_>>().join(", ");
        Ok((case, Thumbnail { png, place }))
    }
}

/// Writes the means, a table of the cases and their pictures, of which there is one for each. The worst comes first.
pub(crate) fn write_page(
    title: &str,
    cases: &[Scores],
    thumbnails: &[Thumbnail],
    out: &mut dyn Write,
) -> Result<()> {
    let title = xml_escaped(title);
    write!(out, "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")?;
    writeln!(out, "<meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">")?;
    writeln!(out, "<meta name=\"viewport\" content=\"width=device-width\">\n<title>{title}</title>")?;
    writeln!(out, "<style>\n{}</style>\n<h1>{title}</h1>\n<h2>Means</h2>", include_str!("page.css"))?;
    write_report(Report::means(cases).0, out)?;

    let (scores, _) = columns_of(cases);
    let mut rows: Vec<(usize, Vec<Value>, f64)> = Vec::new();
    for (index, case) in cases.iter().enumerate() {
        let means = mean_scores(case, scores.len());
        rows.push((index, summary_of(case, &means), if means[0].is_nan() { 1.0 } else { means[0] }));
    }
    rows.order_by(|a, b| a.2.total_cmp(&b.2));
    writeln!(
        out,
        "<h2>Cases</h2>\n<p>Scores are means over the labels, and missed and added count voxels. Click a heading to sort.</p>"
    )?;
    let names =
        ["case"].iter().chain(scores).chain(&["missed", "added", "worst label"]).map(|&name| name.into());
    write_table(
        " id=\"cases\"",
        &names.collect::<Vec<_>>(),
        rows.iter().map(|(index, row, _)| (Some(*index), &row[..])),
        out,
    )?;

    write!(out, "<p class=\"legend\">")?;
    for (name, colour, opacity) in KINDS {
        let colour = hex_colour(&colour);
        let fill = if opacity > 0.0 { colour.as_str() } else { "none" };
        write!(out, "<span><i style=\"border-color:{colour};background:{fill}\"></i>{name}</span> ")?;
    }
    writeln!(out, "</p>\n<div id=\"pictures\">")?;
    for (index, row, dice) in &rows {
        let Thumbnail { png, place } = &thumbnails[*index];
        let [name, place] = [shown(&row[0]), place.clone()].map(|text| xml_escaped(&text));
        let source = BASE64_STANDARD.encode(png);
        writeln!(
            out,
            "<figure id=\"case-{index}\"><img loading=\"lazy\" alt=\"The worst slice\" src=\"data:image/png;base64,{source}\">"
        )?;
        writeln!(
            out,
            "<figcaption><b>{name}</b> <span class=\"place\">{place}</span><details><summary>Dice {dice:.3}</summary>"
        )?;
        write_report(Report::scores(std::slice::from_ref(&cases[*index])), out)?;
        writeln!(out, "</details></figcaption></figure>")?;
    }
    Ok(writeln!(out, "</div>\n<script>\n{}</script>\n</html>", include_str!("page.js"))?)
}

/// Each score's mean over the labels that have it.
fn mean_scores(case: &Scores, count: usize) -> Vec<f64> {
    let mean = |score: usize| {
        let known: Vec<f64> =
            case.rows().map(|row| row.scored.scores[score]).filter(|score| !score.is_nan()).collect();
        known.iter().sum::<f64>() / known.len() as f64
    };
    (0..count).map(mean).collect()
}

fn summary_of(case: &Scores, means: &[f64]) -> Vec<Value> {
    let overlaps = || case.rows().map(|row| row.scored.overlap);
    let missed: f64 = overlaps().map(|overlap| overlap.a.to_f64() - overlap.both.to_f64()).sum();
    let added: f64 = overlaps().map(|overlap| overlap.b.to_f64() - overlap.both.to_f64()).sum();
    let wrong = case.rows().filter(|row| !row.scored.overlap.is_equal());
    let worst = wrong.min_by(|a, b| a.scored.scores[0].total_cmp(&b.scored.scores[0]));
    let worst = worst.map(|row| row.name.map_or_else(|| row.scored.overlap.label.to_string(), String::from));
    let name = case.heading.name.clone().unwrap_or_else(|| "the only case".into());
    let numbers = means.iter().chain([&missed, &added]).map(|&number| number.into());
    [name.into()].into_iter().chain(numbers).chain([worst.into()]).collect()
}

/// With the name first, and without the case and the columns that have no value.
fn write_report(report: Report<'_>, out: &mut dyn Write) -> io::Result<()> {
    let (names, rows) = flattened(report.0);
    let rows: Vec<Vec<Value>> = rows.collect();
    let is_shown = |&column: &usize| {
        names[column] != "case" && rows.iter().any(|row| !matches!(row[column], Value::Null))
    };
    let mut order: Vec<usize> = (0..names.len()).filter(is_shown).collect();
    order.order_by_key(|&column| names[column] != "name");
    let rows: Vec<Vec<Value>> =
        rows.iter().map(|row| order.iter().map(|&column| row[column].clone()).collect()).collect();
    let names: Vec<String> = order.iter().map(|&column| names[column].clone()).collect();
    write_table("", &names, rows.iter().map(|row| (None, &row[..])), out)
}

/// A row may have the index of a case, to whose picture its first cell then leads.
fn write_table<'a>(
    attributes: &str,
    names: &[String],
    rows: impl Iterator<Item = (Option<usize>, &'a [Value])>,
    out: &mut dyn Write,
) -> io::Result<()> {
    write!(out, "<div class=\"table\"><table{attributes}><thead><tr>")?;
    names.iter().try_for_each(|name| write!(out, "<th><button>{name}</button>"))?;
    writeln!(out, "<tbody>")?;
    for (mut case, row) in rows {
        write!(out, "<tr>")?;
        for value in row {
            let text = xml_escaped(&shown(value));
            match (case.take(), value) {
                (Some(index), _) => write!(out, "<td class=\"text\"><a href=\"#case-{index}\">{text}</a>")?,
                (None, Value::Text(_)) => write!(out, "<td class=\"text\">{text}")?,
                (None, _) => write!(out, "<td>{text}")?,
            }
        }
        writeln!(out)?;
    }
    writeln!(out, "</table></div>")
}
