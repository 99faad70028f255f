//! The outlines of a field that has separate axes.

use super::Features;
use crate::ops::{self, Section, Separate};
use crate::{AxisKind, Result, Sweep};

/// What `outline` makes of each section that has cells, or of one that is empty.
pub(crate) fn of_sections(
    sweep: Sweep,
    separate: Separate,
    outline: impl Fn(Sweep) -> Result<Features>,
) -> Result<Vec<Features>> {
    let kinds = sweep.kinds();
    let place_of = |kind| separate.axes().position(|axis| kinds.get(axis.index()) == Some(&kind));
    let places = [AxisKind::Space, AxisKind::Time].map(place_of);
    separate.each_or_empty(sweep, |Section { at, sweep }| {
        let plane = places.map(|place| at.get(place?).copied());
        let plane = plane.iter().any(Option::is_some).then(|| plane.map(Option::unwrap_or_default));
        Ok(Features { plane, ..outline(sweep)?.in_section(at) })
    })
}

/// The same, but all layers of a section make one picture, in which each segment has its
/// [number](ops::Segment::number) for a label.
pub(crate) fn of_pictures(
    sweep: Sweep,
    separate: Separate,
    outline: impl Fn(Sweep) -> Result<Features>,
) -> Result<Vec<Features>> {
    if !sweep.has_layers() {
        return of_sections(sweep, separate, outline);
    }
    let separate = separate.without_layers(&sweep.kinds());
    of_sections(ops::with_layers_last(ops::with_numbers(sweep)?)?, separate, |layered| {
        let names = layered.table().without_layers();
        let sheets = ops::sheets(layered)?.into_iter();
        let all = sheets.map(|sheet| outline(sheet.sweep().with_labels(names.clone())));
        Ok(all.collect::<Result<Vec<_>>>()?.into_iter().reduce(Features::and).expect("there is a sheet"))
    })
}
