//! Where a prediction is wrong, and the picture of the slice where it is most so.

use crate::field::tree::runs;
use crate::ops::{self, merge_pair};
use crate::report::case::segment_pairs;
use crate::surface::{Backdrop, render_thumbnail};
use crate::{Axis, AxisKind, Field, Result, Sweep, formats};

/// What may be true of a cell, as bits: both sides give it one segment; only the reference does; only the prediction.
const AGREED: i64 = 1;
const MISSED: i64 = 2;
const ADDED: i64 = 4;

/// What the legend calls each kind of cell, its colour, and how much that hides. The colours are those of Okabe and Ito,
/// which people with any common kind of colour blindness tell apart.
pub(super) const KINDS: [(&str, [u8; 3], f64); 4] = [
    ("agreed", [0, 158, 115], 0.0),
    ("missed", [86, 180, 233], 0.65),
    ("added", [230, 159, 0], 0.65),
    ("other label", [204, 121, 167], 0.65),
];
/// The longer side of a picture, in pixels. 500 such take some 20 MB of a page.
const PIXELS: u32 = 256;

/// The cells of two sides by their place in [`KINDS`], from 1. It has only axes in space.
pub(crate) struct Errors {
    field: Field,
    /// The moment or the channel that was taken, where there are several.
    pub slices: Vec<(AxisKind, i32)>,
}

impl Errors {
    /// The same segments must have the same labels, and any layers come last.
    pub fn of(sides: &[Field; 2]) -> Result<Self> {
        let mut field = bits_of(sides)?.map_labels(|bits| bits / MISSED + 1).hold()?;
        let mut slices = Vec::new();
        let kinds = field.sweep().kinds();
        for (axis, &kind) in Axis::all(kinds.len()).zip(&kinds).collect::<Vec<_>>().into_iter().rev() {
            if kind != AxisKind::Space && field.dimensions() > 2 {
                let at = worst_along_last(&field)?.unwrap_or(0) as i32;
                field = ops::slice(field.sweep(), axis, at)?.hold()?;
                slices.push((kind, at));
            }
        }
        Ok(Self { field, slices })
    }

    /// A PNG of the worst slice, and its z if there are several.
    pub fn picture(&self, backdrop: Option<Backdrop>) -> Result<(Vec<u8>, Option<i64>)> {
        let middle =
            self.field.frame().and_then(|frame| frame.shape().get(2)).map_or(0, |&side| i64::from(side / 2));
        let z = match self.field.dimensions() {
            3 => Some(worst_along_last(&self.field)?.unwrap_or(middle)),
            _ => None,
        };
        let style = |label: i64| {
            KINDS.get((label - 1) as usize).map_or(([0; 3], 0.0), |&(_, colour, opacity)| (colour, opacity))
        };
        let picture = render_thumbnail(self.field.sweep(), backdrop, z.unwrap_or(0), PIXELS, &style)?;
        Ok((formats::small_png(&picture)?, z))
    }
}

fn bits_of(sides: &[Field; 2]) -> Result<Sweep> {
    let bits = |a: i64, b: i64| {
        if a == b {
            AGREED * i64::from(a != 0)
        } else {
            MISSED * i64::from(a != 0) + ADDED * i64::from(b != 0)
        }
    };
    let mut all = ops::without_cells(&sides[0].sweep())?;
    let frame = all.frame.clone();
    if !sides.iter().any(|side| side.sweep().has_layers()) {
        return Ok(merge_pair(sides[0].sweep(), sides[1].sweep(), bits)?.framed(frame));
    }
    for (_, [a, b]) in segment_pairs(sides, [])?.into_values() {
        all = merge_pair(all, merge_pair(a.sweep(), b.sweep(), bits)?, |a, b| a | b)?.hold()?.sweep();
    }
    Ok(all.framed(frame))
}

/// The coordinate of the last axis with the most wrong cells, and of those with the most right ones.
fn worst_along_last(field: &Field) -> Result<Option<i64>> {
    let mut worst: Option<([f64; 2], i64)> = None;
    for slab in field.sweep().finite().slabs() {
        let slab = slab?;
        let mut counts = [0.0; 2];
        slab.for_each_row(field.dimensions(), |extent, row| {
            let rows = extent.rows().to_f64() / (slab.range.end - slab.range.start) as f64;
            runs(row).for_each(|(run, kind)| {
                counts[usize::from(kind == 1)] += rows * (run.end - run.start) as f64
            });
        });
        worst = worst
            .filter(|(most, _)| *most >= counts)
            .or(Some((counts, slab.range.start.midpoint(slab.range.end - 1))));
    }
    Ok(worst.map(|(_, at)| at))
}
