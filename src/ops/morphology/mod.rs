//! Growing and shrinking, of all labels at once.
//!
//! A box merges a field with shifted copies of itself, a number of times that grows with the logarithm of its
//! radius. A ball or a diamond takes a distance transform of the band along the boundary, unless its radius
//! is 1.

mod boxes;
mod closing;
pub(crate) mod cover;
mod cross;
mod edges;
mod element;
mod rounded;
mod shifts;
mod skeleton;
mod smooth;

pub(crate) use edges::dilate_across_edges;
pub(crate) use element::Footprint;
pub use element::{Metric, Radius, StructuringElement};
pub use skeleton::skeleton;
pub use smooth::smooth;

use super::{keep_region, union};
use crate::field::tree::merge::first_label;
use crate::{Frame, Result, Sweep};

/// Gives each background cell in reach the nearest label by the element's own metric; on a tie, the lower.
/// Labels stay as they are, and do not grow out of the frame.
pub fn dilate(sweep: Sweep, element: &StructuringElement) -> Result<Sweep> {
    element.apply(sweep, grow_within_frame)
}

fn grow_within_frame(sweep: Sweep, footprint: Footprint) -> Result<Sweep> {
    let footprint = footprint.within(sweep.frame());
    let field = sweep.finite().hold()?;
    let mut grown = match footprint.metric {
        Metric::Box => boxes::nearest(&field, &footprint)?,
        _ if cross::is_cross(&footprint) => cross::fold(&field, &footprint, boxes::lower)?,
        _ => rounded::nearest(&field, &footprint)?,
    };
    if let Some(frame) = field.frame().map(Frame::bounds) {
        grown = keep_region(grown, &frame)?;
    }
    Ok(union([field.sweep(), grown.in_background()])?.valued(field.sweep().values))
}

/// Keeps the cells whose whole element has their label. Outside the frame is background.
pub fn erode(sweep: Sweep, element: &StructuringElement) -> Result<Sweep> {
    element.apply(sweep, |section, footprint| shrink(&footprint, section.finite()))
}

/// Keeps the cells that some element within their label covers.
pub fn open(sweep: Sweep, element: &StructuringElement) -> Result<Sweep> {
    element.apply(sweep, |section, footprint| grow_apart(&footprint, shrink(&footprint, section.finite())?))
}

/// Gives a label the background that no element can reach without touching it; where several labels have a
/// claim, the lower wins. No cell is removed, and the frame's edge plays no part.
pub fn close(sweep: Sweep, element: &StructuringElement) -> Result<Sweep> {
    element.apply(sweep, closing::close_each_label)
}

fn shrink(footprint: &Footprint, sweep: Sweep) -> Result<Sweep> {
    match footprint.metric {
        Metric::Box => boxes::window(sweep, &footprint.cells(), shared_label),
        _ if cross::is_cross(footprint) => cross::fold(&sweep.hold()?, footprint, shared_label),
        _ => rounded::inner(&sweep.hold()?, footprint),
    }
}

fn shared_label(a: i64, b: i64) -> i64 {
    if a == b { a } else { 0 }
}

/// Grows labels that are too far apart to meet.
fn grow_apart(footprint: &Footprint, sweep: Sweep) -> Result<Sweep> {
    match footprint.metric {
        Metric::Box => boxes::window(sweep, &footprint.cells(), first_label),
        _ if cross::is_cross(footprint) => cross::fold(&sweep.hold()?, footprint, first_label),
        _ => rounded::nearest(&sweep.hold()?, footprint),
    }
}
