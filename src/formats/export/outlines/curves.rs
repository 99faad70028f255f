//! Chain codes and minimum-perimeter polygons as JSON.

use std::io::Write;

use super::{Printer, print_section};
use crate::outline::{Curve, Curves, Directions, Grid, ShortestPolygons};
use crate::{Error, Result};

/// What is written of each curve.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum CurveFormat {
    /// Its chain code. The result reads back as the field.
    ChainCodes(Directions),
    /// The vertices, perimeter and area of its [shortest polygon](Curves::shortest_polygons) with this
    /// margin.
    ShortestPolygons(f64),
    /// The same on the [equilateral](ShortestPolygons::equilateral) grid.
    EquilateralPolygons(f64),
}

/// Writes the curves of one or more sections as one list.
pub fn write_curves(sections: &[Curves], format: CurveFormat, out: &mut dyn Write) -> Result<()> {
    let first = sections.first().ok_or_else(|| Error::Invalid("there is no input".into()))?;
    let mut list = List::open(first, format, out);
    for curves in sections {
        match format {
            CurveFormat::ChainCodes(directions) => list.add_chain_codes(curves, directions)?,
            CurveFormat::ShortestPolygons(margin) => list.add_polygons(&curves.shortest_polygons(margin)?)?,
            CurveFormat::EquilateralPolygons(margin) => {
                list.add_polygons(&curves.shortest_polygons(margin)?.equilateral()?)?
            }
        }
    }
    list.close()
}

/// Writes the chain code of every curve. The result reads back as the field.
#[doc(hidden)]
pub fn write_chain_codes(curves: &Curves, directions: Directions, out: &mut dyn Write) -> Result<()> {
    write_curves(std::slice::from_ref(curves), CurveFormat::ChainCodes(directions), out)
}

/// Writes the vertices, perimeter and area of every polygon.
#[doc(hidden)]
pub fn write_shortest_polygons(polygons: &ShortestPolygons<'_>, out: &mut dyn Write) -> Result<()> {
    let format = if polygons.is_equilateral {
        CurveFormat::EquilateralPolygons
    } else {
        CurveFormat::ShortestPolygons
    };
    let mut list = List::open(polygons.curves, format(0.0), out);
    list.add_polygons(polygons)?;
    list.close()
}

struct List<'a> {
    printer: Printer<'a>,
    /// The curves of the sections before this one.
    earlier: usize,
}

impl<'a> List<'a> {
    fn open(curves: &Curves, format: CurveFormat, out: &'a mut dyn Write) -> Self {
        let name = if matches!(format, CurveFormat::ChainCodes(_)) { "vlist-chaincode" } else { "vlist-mpp" };
        let grid = if curves.grid == Grid::Triangular { "triangular" } else { "square" };
        let mut printer = Printer::new(out);
        printer
            .raw(r#"{"format":"#)
            .string(name)
            .raw(r#","grid":"#)
            .string(grid)
            .shape(curves.frame.as_ref());
        if let CurveFormat::ChainCodes(directions) = format {
            printer.raw(r#","directions":"#).integer(directions as u8);
        }
        if let CurveFormat::EquilateralPolygons(_) = format {
            printer.raw(r#","equilateral":true"#);
        }
        printer.raw(r#","curves":["#);
        Self { printer, earlier: 0 }
    }

    fn add_chain_codes(&mut self, curves: &Curves, directions: Directions) -> Result<()> {
        for (index, (curve, code)) in curves.list().iter().zip(curves.chain_codes(directions)?).enumerate() {
            let printer = self.open_curve(index, curve, &curves.section)?;
            printer.raw(r#","start":"#).point(code.start).raw(r#","code":""#);
            code.runs.iter().try_for_each(|&(direction, steps)| printer.repeat(b'0' + direction, steps))?;
            printer.raw("\"");
            if directions == Directions::Six {
                printer.raw(r#","runs":"#).integers(code.runs.iter().map(|&(_, steps)| steps));
            }
            printer.raw("}");
        }
        self.earlier += curves.list().len();
        Ok(())
    }

    fn add_polygons(&mut self, polygons: &ShortestPolygons<'_>) -> Result<()> {
        let curves = polygons.curves;
        for (index, (curve, polygon)) in curves.list().iter().zip(polygons.iter()).enumerate() {
            let printer = self.open_curve(index, curve, &curves.section)?.raw(r#","vertices":["#);
            for (index, &vertex) in polygon.vertices.iter().enumerate() {
                printer.comma(index).point(vertex);
            }
            printer
                .raw(r#"],"perimeter":"#)
                .real(polygon.perimeter())
                .raw(r#","area":"#)
                .real(polygon.area())
                .raw("}");
        }
        self.earlier += curves.list().len();
        Ok(())
    }

    fn open_curve(&mut self, index: usize, curve: &Curve, section: &[i32]) -> Result<&mut Printer<'a>> {
        let printer = self.printer.next_item()?.raw(r#"{"id":"#).integer(self.earlier + index);
        printer.raw(r#","label":"#).integer(curve.label).raw(r#","parent":"#);
        match curve.parent {
            Some(parent) => printer.integer(self.earlier + parent),
            None => printer.raw("null"),
        };
        printer.raw(if curve.is_hole { r#","hole":true"# } else { r#","hole":false"# });
        print_section(printer, section);
        Ok(printer)
    }

    fn close(mut self) -> Result<()> {
        self.printer.raw("\n]}\n").finish()
    }
}
