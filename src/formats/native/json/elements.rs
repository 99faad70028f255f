//! Boundary elements as JSON.

use std::io::Write;

use super::print::Printer;
use crate::surface::{self, Element};
use crate::{Axis, Result, Sweep};

/// Writes the [boundary elements](surface::elements) of every label of a finite field.
pub fn write_elements(sweep: Sweep, out: &mut dyn Write) -> Result<()> {
    let dimensions = sweep.dimensions();
    let mut printer = Printer::new(out);
    printer.raw(r#"{"dimensions":"#).integer(dimensions).raw(r#","labels":["#);
    for (index, found) in surface::elements(sweep)?.enumerate() {
        let found = found?;
        printer.item(index)?.raw(r#"{"label":"#).integer(found.label);
        printer
            .raw(r#","counts":"#)
            .integers(found.by_dimension.iter().map(Vec::len))
            .raw(r#","elements":["#);
        for (dimension, elements) in found.by_dimension.iter().enumerate() {
            printer.item(dimension)?.raw("[");
            for (index, element) in elements.iter().enumerate() {
                print_element(printer.comma(index), element, dimensions)?;
            }
            printer.raw("]");
        }
        printer.raw("]}");
    }
    printer.raw("\n]}\n").finish()
}

fn print_element(printer: &mut Printer<'_>, element: &Element, dimensions: usize) -> Result<()> {
    match &element.at {
        Some(point) => printer.raw(r#"{"at":"#).integers(point.iter().copied()),
        None => printer.raw(r#"{"boundary":"#).integers(element.boundary.iter().copied()),
    };
    if let Some((facing, sign)) = element.normal {
        printer
            .raw(r#","normal":"#)
            .integers(Axis::all(dimensions).map(|axis| if axis == facing { sign } else { 0 }));
    }
    printer.raw("}").pass_on()
}
