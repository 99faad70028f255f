//! The levels of an image. Each keeps some of the cells of the first, so it invents no label.

use crate::field::Slab;
use crate::field::tree::{Builder, Node};
use crate::formats::volumes::zarr::axes::Axis;
use crate::{Limits, Result};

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

/// How an axis of a level is taken from that of the first.
#[derive(Clone, Copy)]
pub(crate) struct Thinning {
    /// New cell i is the old one at this times i. Unless it is whole, it is the one at the new cell's centre.
    factor: f64,
    old_side: u32,
    side: u32,
}

impl Thinning {
    /// The factor is that of the steps. Where the sides belie those, or there are none, it is that of the sides.
    pub fn between(old: &Axis, new: &Axis) -> Self {
        /// Steps that were rounded miss a whole factor by less.
        const ROUNDING: f64 = 1e-4;
        let [old_side, new_side] = [old.side, new.side].map(f64::from);
        let stated = new.step.zip(old.step).map(|(new, old)| new / old);
        let fits = |factor: &f64| (old_side / factor - new_side).abs() < 1.0;
        let factor = stated.filter(fits).unwrap_or(old_side / new_side);
        let is_whole = (factor / factor.round() - 1.0).abs() < ROUNDING;
        Self { factor: if is_whole { factor.round() } else { factor }, old_side: old.side, side: new.side }
    }

    /// The old cell of each new one.
    #[cfg(feature = "cli")]
    pub fn picks(self) -> Vec<u32> {
        let count = |old: u32| self.first_from(i64::from(old) + 1) - self.first_from(old.into());
        (0..self.old_side).flat_map(|old| std::iter::repeat_n(old, count(old) as usize)).collect()
    }

    /// The first new cell that is taken from an old one, or from any after it.
    fn first_from(self, old: i64) -> i64 {
        if old >= self.old_side.into() {
            return self.side.into();
        }
        let to_centre = if self.factor.fract() == 0.0 { 0.0 } else { 0.5 };
        (old as f64 / self.factor - to_centre).ceil().min(self.side.into()) as i64
    }
}

/// What a later level has of a slab. `None` if that is nothing.
pub(crate) fn thinned(slab: &Slab, axes: &[Thinning], limits: Limits) -> Result<Option<Slab>> {
    let top = slab.section.dimensions();
    let range = axes[top].first_from(slab.range.start)..axes[top].first_from(slab.range.end);
    if range.is_empty() {
        return Ok(None);
    }
    let section = Builder::build(top, limits, |out| thin(slab.section.root(), axes, out))?;
    Ok((!section.is_empty()).then(|| Slab { range, section: section.into() }))
}

fn thin(node: Node<'_>, axes: &[Thinning], out: &mut Builder) -> Result<()> {
    let first = |index: usize| axes[node.axis].first_from(node.start_of(index).into()) as i32;
    for index in (0..node.len()).filter(|&index| index + 1 == node.len() || first(index) < first(index + 1)) {
        if node.is_row() {
            out.change(first(index), node.row()[index].value);
        } else {
            thin(node.nth_child(index), axes, out)?;
            out.close_stretch(node.axis, first(index))?;
        }
    }
    Ok(())
}
