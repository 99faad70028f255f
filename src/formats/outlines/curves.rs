//! Chain codes and minimum-perimeter polygons as JSON.

use std::io::Write;

use super::Printer;
use crate::Result;
use crate::outline::{Curve, Curves, Directions, Grid, ShortestPolygons};

/// Writes the chain code of every curve. The result reads back as the field.
pub fn write_chain_codes(curves: &Curves, directions: Directions, out: &mut dyn Write) -> Result<()> {
    let codes = curves.chain_codes(directions)?;
    let mut printer = Printer::new(out);
    print_head(&mut printer, "vlist-chaincode", curves);
    printer.raw(r#","directions":"#).integer(directions as u8).raw(r#","curves":["#);
    for (id, (curve, code)) in curves.list().iter().zip(codes).enumerate() {
        print_curve(&mut printer, id, curve)?;
        printer.raw(r#","start":"#).point(code.start).raw(r#","code":""#);
        code.runs.iter().try_for_each(|&(direction, steps)| printer.repeat(b'0' + direction, steps))?;
        printer.raw("\"");
        if directions == Directions::Six {
            printer.raw(r#","runs":"#).integers(code.runs.iter().map(|&(_, steps)| steps));
        }
        printer.raw("}");
    }
    printer.raw("\n]}\n").finish()
}

/// Writes the vertices, perimeter and area of every polygon.
pub fn write_shortest_polygons(polygons: &ShortestPolygons<'_>, out: &mut dyn Write) -> Result<()> {
    let mut printer = Printer::new(out);
    print_head(&mut printer, "vlist-mpp", polygons.curves);
    printer.raw(r#","curves":["#);
    for (id, (curve, polygon)) in polygons.curves.list().iter().zip(polygons.iter()).enumerate() {
        print_curve(&mut printer, id, curve)?;
        printer.raw(r#","vertices":["#);
        polygon
            .vertices
            .iter()
            .enumerate()
            .for_each(|(index, &vertex)| _ = printer.comma(index).point(vertex));
        printer
            .raw(r#"],"perimeter":"#)
            .real(polygon.perimeter())
            .raw(r#","area":"#)
            .real(polygon.area())
            .raw("}");
    }
    printer.raw("\n]}\n").finish()
}

fn print_head(printer: &mut Printer<'_>, format: &str, curves: &Curves) {
    let grid = if curves.grid == Grid::Triangular { "triangular" } else { "square" };
    printer.raw(r#"{"format":"#).string(format).raw(r#","grid":"#).string(grid).shape(curves.frame.as_ref());
}

fn print_curve(printer: &mut Printer<'_>, id: usize, curve: &Curve) -> Result<()> {
    printer
        .item(id)?
        .raw(r#"{"id":"#)
        .integer(id)
        .raw(r#","label":"#)
        .integer(curve.label)
        .raw(r#","parent":"#);
    match curve.parent {
        Some(parent) => printer.integer(parent),
        None => printer.raw("null"),
    };
    printer.raw(if curve.is_hole { r#","hole":true"# } else { r#","hole":false"# });
    Ok(())
}
