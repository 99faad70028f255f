//! The ball or diamond of radius 1, which is a cell and the neighbours at its faces.
//!
//! All of those are equally near, so no distances are needed. It is a window of three cells along each axis,
//! and costs a few merges, about half of a distance transform.

use super::boxes::window;
use super::element::Footprint;
use crate::field::tree::merge::merged;
use crate::ops::combine::set::Inputs;
use crate::{Field, Result, Sweep};

/// Whether a ball or diamond with this footprint is a cross.
pub(super) fn is_cross(footprint: &Footprint) -> bool {
    footprint.radii.iter().all(|&radius| radius <= 1.0)
}

/// Each cell gets the fold of all values in its cross, by a rule that suits [`window`].
pub(super) fn fold(
    field: &Field,
    footprint: &Footprint,
    rule: impl Fn(i64, i64) -> i64 + Copy + Send + 'static,
) -> Result<Sweep> {
    let cells = footprint.cells();
    let arm = |axis: usize| {
        let mut radii = vec![0; cells.len()];
        radii[axis] = cells[axis];
        window(field.sweep(), &radii, rule)
    };
    let arms = Inputs::new((0..cells.len()).map(arm).collect::<Result<Vec<_>>>()?)?;
    let folded = arms.combine(move |sections, limits| {
        let first = sections[0].clone();
        sections[1..].iter().try_fold(first, |so_far, arm| Ok(merged(&so_far, arm, limits, rule)?.into()))
    });
    Ok(folded.valued(field.sweep().values.loosened()))
}
