//! The vertex list as JSON, and its odd part: the extreme vertices of a mask.

use std::io::Write;

use super::numbers::Table;
use super::print::Printer;
use super::{Document, VERSION, frame, malformed, parse};
use crate::field::{MAX_DIMENSIONS, ValueRange, VertexBag, coordinate};
use crate::formats::WriteOptions;
use crate::{Result, Sweep, ops};

pub(super) fn read(document: &Document<'_>) -> Result<Sweep> {
    #[derive(serde::Deserialize)]
    struct List {
        vertices: Table,
    }

    sum_of(&parse::<List>(document.text)?.vertices, true, document)
}

/// A cell is in the mask if an odd number of extreme vertices lie at or before it.
pub(super) fn read_extreme(document: &Document<'_>) -> Result<Sweep> {
    #[derive(serde::Deserialize)]
    struct List {
        extreme: Table,
    }

    let counts = sum_of(&parse::<List>(document.text)?.extreme, false, document)?;
    Ok(counts.map_labels(|count| count & 1).valued(ValueRange::MASK))
}

fn sum_of(vertices: &Table, have_weights: bool, document: &Document<'_>) -> Result<Sweep> {
    let dimensions = document.dimensions(vertices.width.map(|width| width - usize::from(have_weights)))?;
    let needed = dimensions + usize::from(have_weights);
    if let Some(width) = vertices.width.filter(|&width| width != needed) {
        return Err(malformed(format!(
            "a vertex has {width} numbers, and in {dimensions}-D it needs {needed}"
        )));
    }
    let mut bag = VertexBag::new(dimensions, document.options.limits)?;
    let mut position = [0; MAX_DIMENSIONS];
    for vertex in vertices.rows() {
        for axis in 0..dimensions {
            position[axis] = coordinate(vertex[axis])?;
        }
        bag.push(&position[..dimensions], *vertex.get(dimensions).unwrap_or(&1))?;
    }
    bag.into_sweep()
}

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write, _: &WriteOptions) -> Result<()> {
    let mut printer = Printer::new(out);
    printer.raw(r#"{"format":"vlist","version":"#).integer(VERSION).raw(",");
    frame::open_list(&sweep, "vertices", &mut printer);
    sweep.for_each_vertex(|position, weight| {
        printer.next_item()?.integers(position.iter().map(|&at| i64::from(at)).chain([weight]));
        Ok(())
    })?;
    printer.raw("\n]}\n").finish()
}

/// Writes the extreme vertices of a field's foreground as JSON: those whose weight is odd once every label
/// is 1. They read back as that mask.
pub fn write_extreme_vertices(sweep: Sweep, out: &mut dyn Write) -> Result<()> {
    let mask = ops::binary(sweep);
    let mut printer = Printer::new(out);
    frame::open_list(&mask, "extreme", printer.raw("{"));
    mask.for_each_vertex(|position, weight| {
        if weight % 2 != 0 {
            printer.next_item()?.integers(position.iter().copied());
        }
        Ok(())
    })?;
    printer.raw("\n]}\n").finish()
}
