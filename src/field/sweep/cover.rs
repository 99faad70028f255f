//! The bounds and the size of a field that may be long, staggered bars, at the cost of its vertices and crossings.

use super::Sweep;
use super::sections::Section;
use super::stops::{Stop, stops};
use crate::field::tree::{Tree, cells_in, span_of};
use crate::field::{BEYOND, sweep_axis};
use crate::{Bounds, Count, Error, Result};

/// What a field or a section covers.
#[derive(Default)]
pub(crate) struct Cover {
    pub bounds: Option<Bounds>,
    /// It means nothing if the bounds have no end.
    pub cells: Count,
}

impl Cover {
    /// The same, but an error if it has no end.
    pub fn finite(self) -> Result<Self> {
        if self.bounds.is_some_and(|bounds| !bounds.is_finite()) { Err(Error::Unbounded) } else { Ok(self) }
    }

    fn of(section: &Tree) -> Self {
        let mut cover = Self::default();
        section.root().for_each_row(&mut Bounds::unit(section.dimensions()), &mut |extent, row| {
            let mut extent = *extent;
            extent.set(0, span_of(row.row()));
            cover.bounds.get_or_insert(extent).include(&extent);
            cover.cells += extent.rows().times(cells_in(row.row()));
        });
        cover
    }

    /// The cover of a field, from that of each section where it starts. A section's bounds may leave out what the
    /// sections before it have.
    fn stacked(dimensions: usize, sections: impl Iterator<Item = Result<(i32, Self)>>) -> Result<Self> {
        let axis = sweep_axis(dimensions);
        let sections = sections.map(|section| section.map(|(start, cover)| (i64::from(start), cover)));
        let mut field = Self::default();
        let mut last = (0, Count::default());
        for section in sections.chain([Ok((BEYOND, Self::default()))]) {
            let (start, Self { bounds, cells }) = section?;
            let (since, cells_before) = std::mem::replace(&mut last, (start, cells));
            if let Some(bounds) = field.bounds.as_mut().filter(|_| cells_before > Count::default()) {
                bounds.max[axis] = start;
                field.cells += cells_before.times((start - since) as u64);
            }
            if let Some(bounds) = bounds {
                let extent = bounds.extruded(start..start + 1);
                field.bounds.get_or_insert(extent).include(&extent);
            }
        }
        Ok(field)
    }
}

impl Sweep {
    /// The field has two dimensions or more.
    pub(crate) fn cover(self) -> Result<Cover> {
        let dimensions = self.dimensions;
        let limits = self.limits;
        if dimensions > 2 {
            let sections = self.sections().map(|section| match section? {
                (start, Section::Whole(section)) => Ok((start, Cover::of(&section))),
                (start, section) => Ok((start, section.sweep(limits)?.cover()?)),
            });
            return Cover::stacked(dimensions, sections);
        }
        let mut cells = Count::default();
        let rows = stops(vec![self]).map(|stop| {
            let Stop { start, before, after, .. } = stop?;
            let changed = Cover::of(&after[0]);
            cells = cells.minus(Cover::of(&before[0]).cells);
            cells += changed.cells;
            Ok((start, Cover { cells, ..changed }))
        });
        Cover::stacked(dimensions, rows)
    }
}
