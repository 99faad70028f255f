//! The levels of an image. Each has the commonest labels of the one before, so it invents none.

use crate::formats::volumes::zarr::axes::Axis;

/// The last level has no longer side than this.
const LONGEST_SIDE: u32 = 256;

/// The axes of every level, from those of the first. Each halves the space axes.
pub(crate) fn levels(first: Vec<Axis>) -> Vec<Vec<Axis>> {
    let halved = |axis: &Axis| match axis.step.filter(|_| axis.is_in_space() && axis.side > 1) {
        // A cell spans two of the level before, so its centre lies between theirs.
        Some(step) => Axis {
            side: axis.side.div_ceil(2),
            step: Some(2.0 * step),
            start: axis.start + step / 2.0,
            ..axis.clone()
        },
        None => axis.clone(),
    };
    let next = |axes: &Vec<Axis>| {
        axes.iter()
            .any(|axis| axis.is_in_space() && axis.side > LONGEST_SIDE)
            .then(|| axes.iter().map(halved).collect())
    };
    std::iter::successors(Some(first), next).collect()
}

/// How many cells of one level make one of the next along an axis. That is the factor of the steps; but where the
/// sides belie those, or there are none, it is that of the sides.
pub(crate) fn factor(old: &Axis, new: &Axis) -> f64 {
    /// Steps that were rounded miss a whole factor by less.
    const ROUNDING: f64 = 1e-4;
    let [old_side, new_side] = [old.side, new.side].map(f64::from);
    let stated = new.step.zip(old.step).map(|(new, old)| new / old);
    let fits = |factor: &f64| (old_side / factor - new_side).abs() < 1.0;
    let factor = stated.filter(fits).unwrap_or(old_side / new_side);
    let is_whole = (factor / factor.round() - 1.0).abs() < ROUNDING;
    if is_whole { factor.round() } else { factor }
}
