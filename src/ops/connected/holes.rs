//! Filling of holes: the connected regions of the background that do not reach the ends of the coordinates.

use super::bitmap::{self, Attempt};
use super::links::{Neighbours, Pieces, find_regions};
use crate::field::ValueRange;
use crate::field::tree::runs;
use crate::ops::{Separate, diff, for_each_face, merge_pair, union};
use crate::{Bounds, Field, Limits, Result, Sweep};

/// Fills each hole of at most `max_size` cells with the label around it. A hole is a face-connected region of
/// background that is enclosed; one that borders several labels stays.
pub fn fill(sweep: Sweep, max_size: Option<u64>) -> Result<Sweep> {
    Separate::of(&sweep).map(sweep, |section| fill_joined(section, max_size))
}

fn fill_joined(sweep: Sweep, max_size: Option<u64>) -> Result<Sweep> {
    if (sweep.values.low, sweep.values.high) == (0, 1) {
        return fill_one_label(sweep, 1, max_size);
    }
    let field = sweep.hold()?;
    match field.labels()?[..] {
        [] => Ok(field.sweep()),
        [only] => fill_one_label(field.sweep(), only, max_size),
        _ => fill_many_labels(&field, max_size),
    }
}

/// The background tells all there is to such a field, so only that is held.
fn fill_one_label(sweep: Sweep, label: i64, max_size: Option<u64>) -> Result<Sweep> {
    let sweep = match max_size {
        Some(_) => sweep,
        None => match bitmap::fill(sweep, label)? {
            Attempt::Filled(filled) => return Ok(filled),
            Attempt::Declined(sweep) => sweep,
        },
    };
    let frame = sweep.frame.clone();
    let values = sweep.values;
    let everything = everything(sweep.dimensions(), sweep.limits);
    let Gaps { field, holes } = Gaps::of(sweep, max_size)?;
    let is_filled = move |piece: i64| (piece == 0) | (holes[piece as usize] != 0);
    let filled = merge_pair(everything, field.sweep(), move |inside, piece| {
        inside * i64::from(is_filled(piece)) * label
    })?;
    Ok(filled.framed(frame).valued(values))
}

fn fill_many_labels(field: &Field, max_size: Option<u64>) -> Result<Sweep> {
    let Gaps { field: pieces, holes: numbers } = Gaps::of(field.sweep(), max_size)?;
    let count = numbers.iter().max().map_or(0, |&last| last as usize + 1);
    let holes = pieces.sweep().map_labels(move |piece| numbers[piece as usize].into()).hold()?;
    let linings = linings(field, &holes, count)?;
    let filling = holes.sweep().map_labels(move |hole| linings[hole as usize]);
    Ok(union([field.sweep(), filling])?.valued(field.sweep().values))
}

fn everything(dimensions: usize, limits: Limits) -> Sweep {
    Sweep::from_box(&Bounds::of_all_cells(dimensions), 1).with_limits(limits)
}

/// The background of a field.
struct Gaps {
    /// The value of a cell is the number of its piece.
    field: Field,
    /// For each piece, the number of the hole that it is part of, or 0.
    holes: Vec<u32>,
}

impl Gaps {
    fn of(sweep: Sweep, max_size: Option<u64>) -> Result<Self> {
        let everything = everything(sweep.dimensions(), sweep.limits);
        let background = diff([everything, sweep.framed(None).finite()])?.valued(ValueRange::MASK);
        let pieces = find_regions(background.in_background(), Neighbours::Rank(1))?;
        let mut is_hole = are_enclosed(&pieces)?;
        if let Some(most) = max_size {
            is_hole
                .iter_mut()
                .zip(pieces.sizes()?)
                .for_each(|(is_hole, size)| *is_hole &= size <= most.into());
        }
        let holes = pieces.regions.iter().map(|&region| if is_hole[region as usize] { region } else { 0 });
        Ok(Self { holes: holes.collect(), field: pieces.field })
    }
}

/// For each region, whether it keeps clear of the sides of [all cells](Bounds::of_all_cells).
fn are_enclosed(pieces: &Pieces) -> Result<Vec<bool>> {
    let all = Bounds::of_all_cells(pieces.field.dimensions());
    let mut is_enclosed = vec![true; pieces.labels.len()];
    pieces.field.sweep().for_each_row(|extent, row| {
        let is_outermost = (1..all.dimensions())
            .any(|axis| extent.min[axis] == all.min[axis] || extent.max[axis] == all.max[axis]);
        // Of any other row, only the first run and the last can reach a side.
        let inner = if is_outermost { row } else { &[] };
        for (run, piece) in runs(row).take(1).chain(runs(inner)).chain(runs(&row[row.len() - 2..])) {
            if is_outermost || run.start == all.min[0] || run.end == all.max[0] {
                is_enclosed[pieces.regions[piece as usize] as usize] = false;
            }
        }
    })?;
    Ok(is_enclosed)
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
                let lining = &mut linings[hole as usize];
                let label = labels[!place as usize];
                *lining = Some(if lining.is_none_or(|known| known == label) { label } else { 0 });
            }
        },
    )?;
    Ok(linings.into_iter().map(Option::unwrap_or_default).collect())
}
