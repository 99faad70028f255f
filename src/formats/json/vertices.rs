//! The vertex list as JSON.

use std::io::Write;

use super::numbers::Table;
use super::print::Printer;
use super::{Document, VERSION, frame, malformed, parse};
use crate::field::{MAX_DIMENSIONS, VertexBag, coordinate};
use crate::{Result, Sweep};

pub(super) fn read(document: &Document<'_>) -> Result<Sweep> {
    #[derive(serde::Deserialize)]
    struct List {
        vertices: Table,
    }

    let List { vertices } = parse(document.text)?;
    let dimensions = document.dimensions(vertices.width.map(|width| width - 1))?;
    if let Some(width) = vertices.width.filter(|&width| width != dimensions + 1) {
        return Err(malformed(format!(
            "a vertex has {width} numbers, not {dimensions} coordinates and a weight"
        )));
    }
    let (mut bag, mut position) = (VertexBag::new(dimensions, document.options.limits)?, [0; MAX_DIMENSIONS]);
    for vertex in vertices.rows() {
        for axis in 0..dimensions {
            position[axis] = coordinate(vertex[axis])?;
        }
        bag.push(&position[..dimensions], vertex[dimensions])?;
    }
    bag.into_sweep()
}

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write) -> Result<()> {
    let mut printer = Printer::new(out);
    printer
        .raw(r#"{"format":"vlist","version":"#)
        .integer(VERSION)
        .raw(r#","dimensions":"#)
        .integer(sweep.dimensions());
    frame::print(sweep.frame(), &mut printer);
    printer.raw(r#","vertices":["#);
    let mut count = 0;
    sweep.for_each_vertex(|position, weight| {
        printer.item(count)?.integers(position.iter().map(|&at| i64::from(at)).chain([weight]));
        count += 1;
        Ok(())
    })?;
    printer.raw("\n]}\n").finish()
}
