//! The one step of morphology.

use std::sync::Arc;

use crate::field::merge::merged;
use crate::field::tree::Tree;
use crate::field::{Layer, coordinate, sweep_axis};
use crate::ops::set::Inputs;
use crate::{Limits, Result, Sweep};

/// Merges a field with copies of itself at these distances along an axis, to both sides. `rule` takes the value so
/// far, a copy's value, and that copy's distance.
///
/// Along the last axis the field is held. Along any other, it streams.
pub(super) fn merge_shifted(
    sweep: Sweep,
    axis: usize,
    distances: impl Iterator<Item = i64>,
    rule: impl Fn(i64, i64, i64) -> i64 + Send + 'static,
) -> Result<Sweep> {
    let shifts: Vec<i64> = distances.flat_map(|distance| [distance, -distance]).collect();
    let limits = sweep.limits;
    if shifts.is_empty() {
        return Ok(sweep);
    }
    if axis != sweep_axis(sweep.dimensions()) {
        return Ok(sweep.map_sections(move |own| {
            let copies = shifts.iter().map(|&shift| Ok((shift, Arc::new(own.shifted(axis, shift)?))));
            fold(own, copies, limits, &rule)
        }));
    }
    let field = sweep.hold()?;
    let shifted = |shift: i64| {
        let moved = move |layer: Result<Layer>| {
            layer.and_then(|layer| Ok(Layer { start: coordinate(i64::from(layer.start) + shift)?, ..layer }))
        };
        field.sweep().adapt(move |layers| layers.map(moved))
    };
    Ok(Inputs::new([0].iter().chain(&shifts).map(|&shift| shifted(shift)).collect::<Vec<_>>())?.combine(
        move |sections, limits| {
            fold(
                &sections[0],
                shifts.iter().copied().zip(sections[1..].iter().cloned()).map(Ok),
                limits,
                &rule,
            )
            .map(Arc::new)
        },
    ))
}

fn fold(
    own: &Tree,
    mut copies: impl Iterator<Item = Result<(i64, Arc<Tree>)>>,
    limits: Limits,
    rule: &impl Fn(i64, i64, i64) -> i64,
) -> Result<Tree> {
    let result = copies.try_fold(None, |so_far: Option<Tree>, copy| {
        let (shift, copy) = copy?;
        merged(so_far.as_ref().unwrap_or(own), &copy, limits, |value, other| rule(value, other, shift.abs()))
            .map(Some)
    })?;
    Ok(result.unwrap_or_else(|| own.clone()))
}
