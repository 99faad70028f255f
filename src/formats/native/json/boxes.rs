//! A field as a list of boxes.

use std::io::Write;

use super::keys::OtherKeys;
use super::numbers::Point;
use super::print::Printer;
use super::{Document, Whole, frame, malformed, parse, warn_of_keys};
use crate::field::{Bounds, coordinate};
use crate::formats::common::body::Body;
use crate::formats::objects::scene::Scene;
use crate::ops::{self, Object, OverlapRule};
use crate::surface::{self, BoxStyle};
use crate::{Result, Sweep};

#[derive(serde::Deserialize)]
struct Listed {
    min: Point,
    max: Point,
    label: Option<Whole>,
    #[serde(flatten)]
    others: OtherKeys,
}

pub(super) fn read(document: &Document<'_>) -> Result<Body> {
    #[derive(serde::Deserialize)]
    struct List {
        boxes: Vec<Listed>,
    }

    let List { boxes } = parse(document.text)?;
    warn_of_keys(boxes.iter().flat_map(|listed| listed.others.keys()), " of boxes", document.options);
    let dimensions = document.dimensions(boxes.first().map(|first| first.min.len))?;
    let checked = boxes.into_iter().enumerate().map(|(index, Listed { min, max, label, .. })| {
        if min.len != dimensions || max.len != dimensions {
            return Err(malformed(format!("box {index} is not {dimensions}-D")));
        }
        let mut bounds = Bounds::unit(dimensions);
        for axis in 0..dimensions {
            let (min, max) = (min.numbers[axis], max.numbers[axis]);
            if min > max {
                return Err(malformed(format!("box {index} has the min {min} above the max {max}")));
            }
            bounds.set(axis, coordinate(min)?.into()..coordinate(max)?.into());
        }
        Ok(Object::of_box(label.map_or(1, |label| label.0), bounds))
    });
    let objects = checked.collect::<Result<_>>()?;
    let options = document.options;
    let empty = document.framed(Sweep::empty(dimensions, options.limits))?;
    let frame = empty.any_frame()?;
    if frame.layer_axis().is_none() {
        return Ok(Body::Scene(Scene::of_wholes(frame, objects, OverlapRule::First)));
    }
    // These are the boxes of a field with layers, which is then read like any other.
    Ok(ops::paint(frame, objects, OverlapRule::First, options.limits, options.hiding_reporter())?.into())
}

/// Writes a finite field as JSON [boxes](surface::for_each_box), which read back as the field.
pub fn write_boxes(sweep: Sweep, style: BoxStyle, out: &mut dyn Write) -> Result<()> {
    let mut printer = Printer::new(out);
    frame::open_list(&sweep, "boxes", printer.raw("{"));
    surface::for_each_box(sweep, style, |bounds, label| {
        printer.next_item()?.raw(r#"{"min":"#).integers(bounds.min().iter().copied());
        printer
            .raw(r#","max":"#)
            .integers(bounds.max().iter().copied())
            .raw(r#","label":"#)
            .integer(label)
            .raw("}");
        Ok(())
    })?;
    printer.raw("\n]}\n").finish()
}
