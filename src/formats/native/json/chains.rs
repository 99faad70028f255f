//! Polyhedral chains as JSON.

use std::io::Write;

use serde_json::value::RawValue;

use super::print::Printer;
use super::{Document, VERSION, Whole, frame, malformed, parse};
use crate::Result;
use crate::poly::{BoundaryFace, Chain, Face, Number};

#[derive(serde::Deserialize)]
struct Listed<'a> {
    /// As they are spelled, since a decimal is exact only so.
    #[serde(borrow)]
    hyperplanes: Vec<Vec<&'a RawValue>>,
    cells: Vec<Vec<Whole>>,
}

pub(super) fn read(document: &Document<'_>) -> Result<Chain> {
    let Listed { hyperplanes, cells } = parse(document.text)?;
    let dimensions = document.dimensions(hyperplanes.first().map(|first| first.len().saturating_sub(1)))?;
    let exact = |(numbers, number): (Vec<&RawValue>, usize)| {
        let parsed = numbers.iter().map(|text| text.get().trim_matches('"').parse::<Number>());
        parsed.collect::<Result<_>>().map_err(|error| malformed(format!("hyperplane {number}: {error}")))
    };
    let hyperplanes = hyperplanes.into_iter().zip(1..).map(exact).collect::<Result<Vec<_>>>()?;
    Chain::new(
        dimensions,
        hyperplanes,
        cells.into_iter().map(|cell| cell.into_iter().map(|half| half.0).collect()).collect(),
    )
}

/// Writes a chain as JSON.
pub fn write_chain(chain: &Chain, out: &mut dyn Write) -> Result<()> {
    let mut printer = Printer::new(out);
    printer.raw(r#"{"format":"vlist-poly","version":"#).integer(VERSION).raw(",");
    frame::open_list_in(chain.dimensions(), chain.frame.as_ref(), "hyperplanes", &mut printer);
    for (index, numbers) in chain.hyperplanes().enumerate() {
        print_numbers(printer.item(index)?, &numbers);
    }
    printer.raw("\n],\"cells\":[");
    for cell in chain.cells() {
        printer.next_item()?.integers(cell.iter().copied());
    }
    printer.raw("\n]}\n").finish()
}

/// Writes the [faces](Chain::faces) of a chain as JSON.
pub fn write_faces(faces: &[Face], out: &mut dyn Write) -> Result<()> {
    let mut printer = Printer::new(out);
    printer.raw(r#"{"faces":["#);
    for face in faces {
        print_numbers(
            printer.next_item()?.raw(r#"{"cell":"#).integer(face.cell).raw(r#","hyperplane":"#),
            &face.hyperplane,
        );
        printer.raw(r#","outward":"#).integer(face.outward).raw("}");
    }
    printer.raw("\n]}\n").finish()
}

/// Writes the [boundary](Chain::boundary) of a chain as JSON.
pub fn write_boundary_faces(faces: &[BoundaryFace], out: &mut dyn Write) -> Result<()> {
    let mut printer = Printer::new(out);
    printer.raw(r#"{"faces":["#);
    for face in faces {
        print_numbers(printer.next_item()?.raw(r#"{"hyperplane":"#), &face.hyperplane);
        printer.raw(r#","outward":"#).integer(face.outward).raw(r#","within":["#);
        for (index, row) in face.within.iter().enumerate() {
            print_numbers(printer.comma(index), row);
        }
        printer.raw("]}");
    }
    printer.raw("\n]}\n").finish()
}

/// Many parsers would round a long integer, so that is written as a fraction in quotes.
fn print_numbers(printer: &mut Printer<'_>, numbers: &[Number]) {
    printer.raw("[");
    for (index, digits) in numbers.iter().map(Number::to_string).enumerate() {
        printer.comma(index).raw(if digits.len() <= 15 { digits } else { format!("\"{digits}/1\"") });
    }
    printer.raw("]");
}
