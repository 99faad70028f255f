//! New numbers for labels.

use std::ops::RangeInclusive;

use super::{invert, union};
use crate::field::ValueRange;
use crate::{Error, Frame, Result, Sweep};

/// Gives the values in each range a new one, all at once, and keeps the rest. Background can get a label too, within
/// the frame. Ranges that overlap must agree.
pub fn relabel(mut sweep: Sweep, map: &[(RangeInclusive<i64>, i64)]) -> Result<Sweep> {
    let mut sorted: Vec<(i64, i64, i64)> = map
        .iter()
        .filter(|(old, _)| !old.is_empty())
        .map(|(old, new)| (*old.start(), *old.end(), *new))
        .collect();
    sorted.sort_unstable();
    let mut disjoint: Vec<(i64, i64, i64)> = Vec::new();
    for (first, last, new) in sorted {
        match disjoint.last_mut().filter(|earlier| earlier.1 >= first) {
            Some((_, _, other)) if *other != new => {
                return Err(Error::Invalid(format!("label {first} is to become both {other} and {new}")));
            }
            Some((_, end, _)) => *end = last.max(*end),
            None => disjoint.push((first, last, new)),
        }
    }
    let values = sweep.values.or(ValueRange::of(map.iter().map(|(_, new)| *new)));
    let new = move |old: i64| {
        disjoint
            .get(disjoint.partition_point(|range| range.1 < old))
            .filter(|range| range.0 <= old)
            .map_or(old, |range| range.2)
    };
    sweep.frame = sweep.frame.map(Frame::relabelled);
    let background = new(0);
    if background == 0 {
        return Ok(sweep.map_labels(new).valued(values));
    }
    let field = sweep.hold()?;
    Ok(union([field.sweep().map_labels(new), invert(field.sweep())?.map_labels(move |_| background)])?
        .valued(values))
}

/// Numbers the labels 1, 2 and so on, in rising order.
pub fn compact(sweep: Sweep) -> Result<Sweep> {
    let field = sweep.hold()?;
    let map: Vec<_> = field.labels()?.into_iter().map(|label| label..=label).zip(1..).collect();
    Ok(relabel(field.sweep(), &map)?.valued(ValueRange::of([map.len() as i64])))
}
