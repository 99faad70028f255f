//! Filling of holes: the connected regions of the background, within the bounds of the content.

use super::links::{Neighbours, find_regions};
use super::{Separate, diff, for_each_face, union};
use crate::field::tree::runs;
use crate::{Field, Result, Sweep};

/// Fills each hole of at most `max_size` cells with the label around it. A hole is a face-connected region of
/// background that is enclosed; one that borders several labels stays.
pub fn fill(sweep: Sweep, max_size: Option<u64>) -> Result<Sweep> {
    Separate::of(&sweep).map(sweep, |section| fill_joined(section, max_size))
}

fn fill_joined(sweep: Sweep, max_size: Option<u64>) -> Result<Sweep> {
    let limits = sweep.limits;
    let field = sweep.hold()?;
    let Some(bounds) = field.finite_bounds()? else { return Ok(field.sweep()) };
    let gaps = find_regions(
        diff([Sweep::from_box(&bounds, 1).with_limits(limits), field.sweep()])?.in_background(),
        Neighbours::Rank(1),
    )?;

    let mut is_hole = match max_size {
        Some(most) => gaps.sizes()?.into_iter().map(|size| size <= most.into()).collect(),
        None => vec![true; gaps.labels.len()],
    };
    gaps.field.sweep().for_each_row(|extent, row| {
        let is_outermost = (1..field.dimensions())
            .any(|axis| extent.min[axis] == bounds.min[axis] || extent.max[axis] == bounds.max[axis]);
        for (_, piece) in runs(row)
            .filter(|(run, _)| is_outermost || run.start == bounds.min[0] || run.end == bounds.max[0])
        {
            is_hole[gaps.regions[piece as usize] as usize] = false;
        }
    })?;
    let (count, regions) = (is_hole.len(), gaps.regions);
    let hole_of = move |piece: i64| {
        Some(regions[piece as usize]).filter(|&region| is_hole[region as usize]).map_or(0, i64::from)
    };
    let filling = match field.labels()?[..] {
        [only] => gaps
            .field
            .sweep()
            .map_labels(move |piece| if hole_of(piece) == 0 { 0 } else { only })
            .in_background(),
        _ => {
            let holes = gaps.field.sweep().map_labels(hole_of).hold()?;
            let linings = linings(&field, &holes, count)?;
            holes.sweep().map_labels(move |hole| linings[hole as usize])
        }
    };
    Ok(union([field.sweep(), filling])?.valued(field.sweep().values))
}

/// For each hole, the one label around it, or 0.
fn linings(field: &Field, holes: &Field, count: usize) -> Result<Vec<i64>> {
    if holes.is_empty() {
        return Ok(Vec::new());
    }
    let labels = field.labels()?;
    // Labels become negative, so that holes and labels can share one field.
    let places: foldhash::HashMap<i64, i64> = labels.iter().copied().zip(0..).collect();
    let mut linings = vec![None; count];
    for_each_face(
        union([holes.sweep(), field.sweep().map_labels(move |label| !places[&label])])?.in_background(),
        |face| {
            if let (hole @ 1.., place @ ..0) = (face.before.max(face.after), face.before.min(face.after)) {
                let (lining, label) = (&mut linings[hole as usize], labels[!place as usize]);
                *lining = Some(if lining.is_none_or(|known| known == label) { label } else { 0 });
            }
        },
    )?;
    Ok(linings.into_iter().map(Option::unwrap_or_default).collect())
}
