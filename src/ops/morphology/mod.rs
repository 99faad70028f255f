//! Growing and shrinking, of all labels at once.
//!
//! Everything here is made of one step: merging a field with copies of itself that are shifted along an axis. A box
//! takes a number of such steps that grows with the logarithm of its radius. A ball or a diamond takes one for each
//! cell of its radius, and carries distances in a band along the boundary.

mod boxes;
mod element;
mod rounded;
mod shifts;
mod skeleton;

use element::Reach;
pub use element::{Element, Metric, Radius};
pub use skeleton::skeleton;

use super::{binary, diff, keep_region, split, union, union_of_many};
use crate::field::merge::first_label;
use crate::{Frame, Result, Sweep};

/// Gives each background cell in reach the nearest label by the element's own metric; on a tie, the lower. Labels
/// stay as they are, and do not grow out of the frame.
pub fn dilate(sweep: Sweep, element: &Element) -> Result<Sweep> {
    element.apply(sweep, grow_within_frame)
}

fn grow_within_frame(sweep: Sweep, reach: Reach) -> Result<Sweep> {
    let reach = reach.within(sweep.frame());
    let field = sweep.finite().hold()?;
    let mut grown = match reach.metric {
        Metric::Box => boxes::nearest(&field, &reach)?,
        _ => rounded::nearest(&field, &reach)?,
    };
    if let Some(frame) = field.frame().map(Frame::bounds) {
        grown = keep_region(grown, &frame)?;
    }
    Ok(union([field.sweep(), grown.in_background()])?.valued(field.sweep().values))
}

/// Keeps the cells whose whole element has their label. Outside the frame is background.
pub fn erode(sweep: Sweep, element: &Element) -> Result<Sweep> {
    element.apply(sweep, |section, reach| shrink(&reach, section.finite()))
}

/// Keeps the cells that some element within their label covers.
pub fn open(sweep: Sweep, element: &Element) -> Result<Sweep> {
    element.apply(sweep, |section, reach| grow_apart(&reach, shrink(&reach, section.finite())?))
}

/// Gives a label the background that no element can reach without touching it; where several labels have a claim,
/// the lower wins. No cell is removed, and the frame's edge plays no part.
pub fn close(sweep: Sweep, element: &Element) -> Result<Sweep> {
    element.apply(sweep, close_each_label)
}

fn close_each_label(sweep: Sweep, reach: Reach) -> Result<Sweep> {
    let field = sweep.finite().hold()?;
    // Labels overlap once grown, so they are taken apart. Each then costs only its own boundary.
    let gains = split(field.sweep().framed(None))?.into_iter().map(|(label, part)| {
        let closed = shrink(&reach, grow_apart(&reach, binary(part.sweep()))?)?;
        Ok(diff([closed, part.sweep()])?.map_labels(move |_| label))
    });
    Ok(union_of_many([Ok(field.sweep())].into_iter().chain(gains))?.valued(field.sweep().values))
}

fn shrink(reach: &Reach, sweep: Sweep) -> Result<Sweep> {
    match reach.metric {
        Metric::Box => boxes::window(sweep, &reach.cells(), |a, b| if a == b { a } else { 0 }),
        _ => rounded::inner(&sweep.hold()?, reach),
    }
}

/// Grows labels that are too far apart to meet.
fn grow_apart(reach: &Reach, sweep: Sweep) -> Result<Sweep> {
    match reach.metric {
        Metric::Box => boxes::window(sweep, &reach.cells(), first_label),
        _ => rounded::nearest(&sweep.hold()?, reach),
    }
}
