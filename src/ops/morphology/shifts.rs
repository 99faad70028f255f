//! The step that boxes are made of: two merges of a field with a shifted copy of itself.

use std::sync::Arc;

use crate::field::tree::Tree;
use crate::field::tree::merge::merged;
use crate::field::{Tier, coordinate, sweep_axis};
use crate::ops::combine::set::Inputs;
use crate::{Limits, Result, Sweep};

/// Merges a field with the copies of itself that lie at a distance to either side along an axis.
///
/// Along the last axis the field is held. Along any other, it streams.
pub(super) fn merge_shifted(
    sweep: Sweep,
    axis: usize,
    distance: i64,
    rule: impl Fn(i64, i64) -> i64 + Copy + Send + 'static,
) -> Result<Sweep> {
    let limits = sweep.limits;
    if axis != sweep_axis(sweep.dimensions()) {
        return Ok(sweep.map_sections(move |own| {
            fold([own, &own.shifted(axis, distance)?, &own.shifted(axis, -distance)?], limits, rule)
        }));
    }
    let field = sweep.hold()?;
    let shifted = |shift: i64| {
        let moved = move |tier: Result<Tier>| {
            let tier = tier?;
            Ok(Tier { start: coordinate(i64::from(tier.start) + shift)?, ..tier })
        };
        field.sweep().adapt(move |tiers| tiers.map(moved))
    };
    let copies = Inputs::new([0, distance, -distance].map(shifted))?;
    Ok(copies.combine(move |sections, limits| {
        fold([&sections[0], &sections[1], &sections[2]], limits, rule).map(Arc::new)
    }))
}

fn fold([a, b, c]: [&Tree; 3], limits: Limits, rule: impl Fn(i64, i64) -> i64 + Copy) -> Result<Tree> {
    merged(&merged(a, b, limits, rule)?, c, limits, rule)
}
