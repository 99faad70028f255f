//! Outlines as SVG, one unit to a cell, so that they lie exactly over the picture.

use std::io::Write;

use super::{Printer, extent};
use crate::base::text;
use crate::field::Colours;
use crate::outline::{Curves, Directions, Features, Point};
use crate::{Frame, Result};

pub(super) fn print(outlines: &[Features], printer: &mut Printer<'_>) -> Result<()> {
    let style = if outlines[0].are_valid { r#"fill-rule="evenodd""# } else { THIN_PARTS_SHOW };
    open(printer, outlines[0].frame.as_ref(), outlines.iter().flat_map(Features::points).copied(), style);
    for features in outlines {
        let names = features.names();
        let section = features.section.iter().map(i32::to_string).collect::<Vec<_>>().join(" ");
        for feature in features.iter() {
            let colour = colour(features.frame.as_ref(), feature.label);
            printer.raw(r#"<path data-label=""#).integer(feature.label);
            if !section.is_empty() {
                printer.raw(r#"" data-section=""#).raw(&section);
            }
            printer.raw(r#"" fill=""#).raw(&colour);
            if !features.are_valid {
                printer.raw(r#"" stroke=""#).raw(&colour);
            }
            printer.raw(r#"" d=""#);
            feature.rings().try_for_each(|ring| print_ring(printer, ring.iter().copied()))?;
            match names.name_of(feature.label) {
                Some(name) => printer.raw("\"><title>").raw(text::xml_escaped(name)).raw("</title></path>\n"),
                None => printer.raw("\"/>\n"),
            };
        }
    }
    printer.raw("</svg>\n");
    Ok(())
}

const THIN_PARTS_SHOW: &str =
    r#"fill-rule="evenodd" stroke-width="0.1" stroke-linejoin="round" stroke-linecap="round""#;

/// Draws each curve with a dot at its start, and each straight stretch with its direction beside it.
pub fn write_chain_codes_svg(curves: &Curves, directions: Directions, out: &mut dyn Write) -> Result<()> {
    let codes = curves.chain_codes(directions)?;
    let corners =
        curves.list().iter().flat_map(|curve| curves.corners(curve)).map(|corner| corner.map(f64::from));
    let mut printer = Printer::new(out);
    let style = format!(r#"{THIN_PARTS_SHOW} font-family="sans-serif" font-size="0.4" text-anchor="middle""#);
    open(&mut printer, curves.frame.as_ref(), corners, &style);
    for (curve, code) in curves.list().iter().zip(codes) {
        let colour = colour(curves.frame.as_ref(), curve.label);
        // Such a code counts cells, not corners.
        let start = code.start.map(|at| if directions == Directions::Eight { at + 0.5 } else { at });
        let mut points = vec![start];
        printer.raw(format!(
            r#"<g data-label="{}" fill="{colour}"><circle cx="{}" cy="{}" r="0.16"/>"#,
            curve.label, start[0], start[1]
        ));
        for &(direction, steps) in &code.runs {
            let ([x, y], [dx, dy]) = (
                points[points.len() - 1],
                directions.steps()[usize::from(direction)].map(|part| part as f64 / 4.0),
            );
            let steps = steps as f64;
            let aside = 0.28 / dx.hypot(dy);
            let beside = [x + dx * steps / 2.0 + dy * aside, y + dy * steps / 2.0 - dx * aside + 0.14];
            printer
                .raw(format!(r#"<text x="{:.2}" y="{:.2}">{direction}</text>"#, beside[0], beside[1]))
                .pass_on()?;
            points.push([x + dx * steps, y + dy * steps]);
        }
        print_ring(printer.raw(format!(r#"<path fill="none" stroke="{colour}" d=""#)), points)?;
        printer.raw("\"/></g>\n");
    }
    printer.raw("</svg>\n").finish()
}

/// Starts a picture of the frame, or with none, of the points and the origin.
fn open(printer: &mut Printer<'_>, frame: Option<&Frame>, points: impl Iterator<Item = Point>, style: &str) {
    let [[x, y], [right, bottom]] = match frame.and_then(Frame::shaped).map(Frame::shape) {
        Some(shape) => [[0.0; 2], [shape[0].into(), shape[1].into()]],
        None => extent(points.chain([[0.0; 2], [1.0; 2]])).unwrap_or_default(),
    };
    let width = right - x;
    let height = bottom - y;
    printer.raw(format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}" {style}>"#));
    printer.raw("\n");
}

fn colour(frame: Option<&Frame>, label: i64) -> String {
    text::hex_colour(&frame.map_or_else(|| Colours::None.shown(label), |frame| frame.colour_of(label)))
}

fn print_ring(printer: &mut Printer<'_>, ring: impl IntoIterator<Item = Point>) -> Result<()> {
    let mut last: Option<Point> = None;
    for [x, y] in ring {
        match last.replace([x, y]) {
            None => printer.raw("M").real(x).raw(" ").real(y),
            Some([_, level]) if level == y => printer.raw("H").real(x),
            Some([upright, _]) if upright == x => printer.raw("V").real(y),
            Some(_) => printer.raw("L").real(x).raw(" ").real(y),
        };
    }
    printer.raw("Z").pass_on()
}
