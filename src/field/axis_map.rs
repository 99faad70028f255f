//! Maps of one axis that take cell corners to cell corners.

use std::ops::Range;

use super::coordinate;
use crate::Result;

/// Where a new axis gets its coordinates: `factor` times those of the old axis `source`, plus `offset`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct AxisMap {
    pub source: usize,
    pub factor: i64,
    pub offset: i64,
}

impl AxisMap {
    pub fn identity(source: usize) -> Self {
        Self { source, factor: 1, offset: 0 }
    }

    pub fn identities(dimensions: usize) -> Vec<Self> {
        (0..dimensions).map(Self::identity).collect()
    }

    #[inline]
    pub fn apply(self, at: i32) -> Result<i32> {
        coordinate(i128::from(self.factor) * i128::from(at) + i128::from(self.offset))
    }

    /// The old index of new cell 0, and the step from there to each next one. An index stands for a cell's
    /// centre.
    pub fn old_indices(self) -> (f64, f64) {
        let factor = self.factor as f64;
        ((0.5 - self.offset as f64) / factor - 0.5, 1.0 / factor)
    }

    /// The old cells that become these new ones, under a factor of 1 or -1.
    pub fn old_range(self, new: &Range<i64>) -> Range<i64> {
        let [start, end] =
            [new.start, new.end].map(|at| at.saturating_sub(self.offset).saturating_mul(self.factor));
        if self.factor > 0 { start..end } else { end..start }
    }
}
