//! One field from those of several raters.

use std::sync::{Arc, Mutex, PoisonError};

use super::ballots::{Ballots, majority};
use super::set::Inputs;
use super::staple::estimate;
use crate::field::ValueRange;
use crate::field::tree::merge::mapped;
use crate::ops::{Separate, regions};
use crate::{Error, Result, Sweep};

/// A vote forgets its ballots once it has so many, which bounds its memory on noise.
const MOST_BALLOTS: usize = 1 << 18;

/// Gives each cell the value that most inputs give it, background included. On a tie it gets `tie`, or else the
/// earliest input's among those values. The inputs stream.
///
/// Cells are taken by index, wherever the inputs lie in the world: [`align`](crate::ops::align) them first.
pub fn vote(inputs: impl IntoIterator<Item = Sweep>, tie: Option<i64>) -> Result<Sweep> {
    let inputs = Inputs::new(inputs)?;
    let values = inputs.values_of_all().or(ValueRange::of(tie));
    let labels = inputs.labels_of_all();
    let count = inputs.len();
    let mut ballots = Ballots::new(count);
    let mut winners = Vec::new();
    let result = inputs.combine(move |sections, limits| {
        if ballots.len() > MOST_BALLOTS {
            ballots = Ballots::new(count);
            winners.clear();
        }
        let section = ballots.of(sections, limits)?;
        for ballot in winners.len()..ballots.len() {
            let (winner, is_tied) = majority(&ballots.values(ballot as i64));
            winners.push(tie.filter(|_| is_tied).unwrap_or(winner));
        }
        mapped(&section, limits, |ballot| winners[ballot as usize]).map(Arc::new)
    });
    Ok(result.valued(values.loosened()).with_labels(labels).in_background())
}

/// Like [`vote`], but each input counts as far as it is found reliable for each label, as in ITK's multi-label STAPLE
/// (Rohlfing, Russakoff and Maurer, "Performance-based classifier combination in atlas-based image segmentation").
///
/// Background counts too, so the inputs need a frame. Each section along the separate axes has its own estimate.
pub fn staple(
    inputs: impl IntoIterator<Item = Sweep>,
    tie: Option<i64>,
    separate: Separate,
) -> Result<Sweep> {
    let inputs = Inputs::new(inputs)?;
    let values = inputs.values_of_all().or(ValueRange::of(tie));
    let labels = inputs.labels_of_all();
    let shared = Arc::new(Mutex::new(Ballots::new(inputs.len())));
    let filled = shared.clone();
    let all = inputs.combine(move |sections, limits| {
        filled.lock().unwrap_or_else(PoisonError::into_inner).of(sections, limits).map(Arc::new)
    });
    let all = all.finite().hold()?.sweep();
    let ballots = shared.lock().unwrap_or_else(PoisonError::into_inner);

    let result = separate.and(Separate::of(&all)).map(all, |section| {
        let frame = section.frame().ok_or(Error::NoFrame)?.bounds();
        let field = section.hold()?;
        let cast = regions(field.sweep())?;
        let mut counts: Vec<(i64, f64)> =
            cast.iter().map(|ballot| (ballot.label, ballot.cells.to_f64())).collect();
        let background =
            frame.rows().times(frame.side(0)).to_f64() - counts.iter().map(|(_, cells)| cells).sum::<f64>();
        counts.push((0, background.max(0.0)));
        let table: Vec<(Vec<i64>, f64)> =
            counts.iter().map(|&(ballot, cells)| (ballots.values(ballot), cells)).collect();
        let winner = |(likeliest, (values, _)): (Option<i64>, &(Vec<i64>, f64))| {
            likeliest.or(tie).unwrap_or_else(|| majority(values).0)
        };
        let winners = estimate(&table, field.sweep().limits)?.into_iter().zip(&table).map(winner);
        let winners: foldhash::HashMap<i64, i64> =
            counts.iter().map(|&(ballot, _)| ballot).zip(winners).collect();
        Ok(field.sweep().map_labels(move |ballot| winners[&ballot]))
    })?;
    Ok(result.valued(values.loosened()).with_labels(labels))
}
