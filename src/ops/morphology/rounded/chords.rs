//! Erosion of a volume row by row, for thin labels and small radii.
//!
//! A ball is a bundle of chords along x. A run keeps the cells around which each chord lies in the label, so
//! it is cut down by one neighbouring row for each chord. The outermost come first, and most runs of a thin
//! label are gone after a few. A run that stays costs the square of the radius, and a flat face costs its
//! rows. So this is used only where a sample of the rows shows that it beats the distance transform.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use super::ruler::Ruler;
use crate::base::order::Order;
use crate::field::tree::{Change, Tree, runs};
use crate::{Bounds, Field, Result, Sweep};

/// For each change and each cell of the radius, the distance transform takes as long as so many cuts.
const CUTS_PER_SAMPLE: usize = 4;
/// A field with more rows than this for each change is mostly flat or empty.
const ROWS_PER_CHANGE: usize = 4;
/// One in so many rows is tried. It is a prime, so as not to fall in step with the height.
const SAMPLED: usize = 61;

/// The erosion of a finite field, if it is a volume and this is the quicker way.
pub(super) fn inner(field: &Field, rulers: &[Ruler]) -> Result<Option<Sweep>> {
    let (Ok(rulers), false) = (<&[Ruler; 3]>::try_from(rulers), field.sweep().has_vertices()) else {
        return Ok(None);
    };
    let Some(bounds) = field.bounds()? else { return Ok(None) };
    let fits = (1..3).all(|axis| (2 * rulers[axis].cells as u64) < bounds.side(axis));
    if !fits || bounds.rows() > ((ROWS_PER_CHANGE * field.len()) as u64).into() {
        return Ok(None);
    }
    let eroder = Eroder { chords: chords(rulers), rows: Rows::of(field, bounds)? };
    let radius = rulers.iter().map(|ruler| ruler.cells as usize).fold(0, usize::max);
    if !eroder.needs_at_most(CUTS_PER_SAMPLE * field.len() * radius) {
        return Ok(None);
    }
    Ok(Some(field.sweep().map_rows(move |cell, _, out| {
        let (kept, _) = eroder.erode_row(cell[1].into(), cell[2].into());
        for (index, (run, label)) in kept.iter().enumerate() {
            out.change(run.start as i32, *label);
            // With no radius along x, two labels can still touch.
            if kept.get(index + 1).is_none_or(|(next, _)| next.start > run.end) {
                out.change(run.end as i32, 0);
            }
        }
    })))
}

/// The cells of the element at an offset along y and z.
struct Chord {
    y: i64,
    z: i64,
    /// How far they reach to either side.
    half: i64,
}

/// The chord through the centre, which cuts the most from a run, and then the others from the rim inward.
fn chords([x, y, z]: &[Ruler; 3]) -> Vec<Chord> {
    let offsets = |ruler: &Ruler| -ruler.cells..=ruler.cells;
    let mut chords = Vec::new();
    for (along_y, along_z) in offsets(z).flat_map(|z| offsets(y).map(move |y| (y, z))) {
        let distance = y.distance(along_y.abs()) + z.distance(along_z.abs());
        if distance <= x.limit {
            chords.push((distance, Chord { y: along_y, z: along_z, half: x.span(distance) }));
        }
    }
    chords.order_by_key(|&(distance, _)| (distance != 0, Reverse(distance)));
    chords.into_iter().map(|(_, chord)| chord).collect()
}

type Run = (Range<i64>, i64);

struct Eroder {
    chords: Vec<Chord>,
    rows: Rows,
}

impl Eroder {
    fn needs_at_most(&self, cuts: usize) -> bool {
        let Bounds { min, max, .. } = self.rows.bounds;
        let all = (min[2]..max[2]).flat_map(|z| (min[1]..max[1]).map(move |y| (y, z)));
        let spend = |left: usize, (y, z)| left.checked_sub(self.erode_row(y, z).1);
        all.step_by(SAMPLED).try_fold(cuts / SAMPLED, spend).is_some()
    }

    /// The runs that stay, and how many cuts that took.
    fn erode_row(&self, y: i64, z: i64) -> (Vec<Run>, usize) {
        let long_enough = |(run, _): &Run| run.end - run.start > 2 * self.chords[0].half;
        let mut kept: Vec<Run> = runs(self.rows.at(y, z)).filter(long_enough).collect();
        let mut next = Vec::new();
        let mut cuts = 0;
        for chord in &self.chords {
            if kept.is_empty() {
                break;
            }
            cuts += kept.len();
            let row = self.rows.at(y + chord.y, z + chord.z);
            kept.drain(..).for_each(|run| cut(run, row, chord.half, &mut next));
            std::mem::swap(&mut kept, &mut next);
        }
        (kept, cuts)
    }
}

/// Adds the parts of a run that have its label in a row, from `half` before them to `half` after.
#[inline]
fn cut((run, label): Run, row: &[Change], half: i64, parts: &mut Vec<Run>) {
    let first = row.partition_point(|change| i64::from(change.x) <= run.start).saturating_sub(1);
    for pair in row[first..].windows(2).take_while(|pair| i64::from(pair[0].x) < run.end) {
        let part = run.start.max(i64::from(pair[0].x) + half)..run.end.min(i64::from(pair[1].x) - half);
        if pair[0].value == label && !part.is_empty() {
            parts.push((part, label));
        }
    }
}

/// The rows of a volume, by their coordinates.
struct Rows {
    bounds: Bounds,
    /// For each z, its section, and where each row lies among the changes of that.
    planes: Vec<(Arc<Tree>, Vec<Range<u32>>)>,
}

impl Rows {
    fn of(field: &Field, bounds: Bounds) -> Result<Self> {
        let mut planes = vec![(Arc::new(Tree::empty(2)), Vec::new()); bounds.side(2) as usize];
        let within = |range: Range<i64>, axis: usize| {
            (range.start - bounds.min[axis]) as usize..(range.end - bounds.min[axis]) as usize
        };
        for slab in field.sweep().slabs() {
            let slab = slab?;
            let mut spans = vec![0..0; bounds.side(1) as usize];
            for (range, row) in slab.section.root().stretches() {
                spans[within(range, 1)].fill(row.span().start as u32..row.span().end as u32);
            }
            planes[within(slab.range, 2)].fill((slab.section, spans));
        }
        Ok(Self { bounds, planes })
    }

    #[inline]
    fn at(&self, y: i64, z: i64) -> &[Change] {
        let row = self.planes.get((z - self.bounds.min[2]) as usize).and_then(|(section, spans)| {
            let span = spans.get((y - self.bounds.min[1]) as usize)?;
            Some(&section.changes()[span.start as usize..span.end as usize])
        });
        row.unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ops::Metric;
    use crate::ops::morphology::Footprint;

    /// The property tests compare such labels with a plain model, which proves little unless this is used.
    #[test]
    fn thin_labels_are_cut_by_chords_and_a_box_is_not() {
        let is_cut = |cells: Vec<i64>| {
            let field = Sweep::from_cells(&[36, 12, 12], &cells).unwrap().hold().unwrap();
            let ball = Footprint { metric: Metric::Ball, radii: vec![6.0, 2.0, 3.0], frame: None };
            inner(&field, &Ruler::for_each_axis(&ball, 2).unwrap()).unwrap().is_some()
        };
        let mut random = fastrand::Rng::with_seed(1);
        assert!(is_cut((0..5184).map(|_| random.i64(0..3)).collect()));
        assert!(!is_cut(vec![1; 5184]));
    }
}
