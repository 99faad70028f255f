//! Which slices of a grid a plane fills. Heights are in cells.
//!
//! The grid of an uneven series is as fine as its least gap, and each of its slices stands for the nearest real one.

use std::ops::Range;

use crate::Frame;

/// A slice that is as near to two real ones as this, in cells, takes the lower.
const TIE: f64 = 1e-3;

/// The slices along one axis of a grid.
#[derive(Clone, Copy)]
pub(super) struct Slices<'a> {
    /// The rising heights of the real slices, unless those are the grid's.
    real: Option<&'a [f64]>,
}

impl<'a> Slices<'a> {
    pub fn along(axis: usize, grid: &'a Frame) -> Self {
        Self { real: grid.real_slices.as_deref().filter(|_| axis == 2) }
    }

    /// The number of the real slice that is nearest to a height, and its own height.
    pub fn nearest(self, height: f64) -> (i32, f64) {
        let Some(real) = self.real else { return (height.round() as i32, height.round()) };
        let above = real.partition_point(|&own| own < height).min(real.len() - 1);
        let below = above.saturating_sub(1);
        let nearest = if height - real[below] <= real[above] - height { below } else { above };
        (nearest as i32, real[nearest])
    }

    /// The number of the real slice that one of the grid's stands for.
    pub fn standing_for(self, z: i32) -> i32 {
        let (nearest, _) = self.nearest(z.into());
        if self.filled_by(nearest).contains(&z) { nearest } else { nearest - 1 }
    }

    /// The grid's slices that stand for a real one.
    pub fn filled_by(self, number: i32) -> Range<i32> {
        let Some(real) = self.real else { return number..number.saturating_add(1) };
        let first_of = |index: usize| match real.get(index) {
            _ if index == 0 => 0,
            Some(own) => ((real[index - 1] + own) / 2.0 + TIE) as i32 + 1,
            None => real[index - 1].round() as i32 + 1,
        };
        first_of(number as usize)..first_of(number as usize + 1)
    }
}
