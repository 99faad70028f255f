//! Distances as integers, so that every comparison is exact.
//!
//! A distance is a sum over the axes: of lengths for a diamond, and of their squares for a ball. Whole radii
//! are measured exactly where a common multiple fits. The ratios of any others are rounded.

use std::ops::Range;

use crate::field::{greatest_common_divisor, sweep_axis};
use crate::ops::morphology::element::{Footprint, Metric, SLACK};
use crate::{Error, Result};

/// Each cell of the radius makes a section at each end of a shape, so much more than this would never finish.
const LARGEST_RADIUS: i64 = 1 << 16;
/// Ratios of radii are rounded to so many parts. Every number up to 16 divides the first.
const PRECISIONS: [f64; 3] = [720_720.0, 5040.0, 60.0];
/// A scale is worked out in floating point, which is exact to so many bits.
const EXACT_BITS: u32 = f64::MANTISSA_DIGITS;
/// The bits of a distance and of the number of labels are at most this together. It decides how ratios are
/// rounded, and so which cells lie on the rim: to change it would change results.
const SHARED_BITS: u32 = 61;

/// Measures offsets along one axis.
#[derive(Clone)]
pub(super) struct Ruler {
    squares: bool,
    /// The length of a cell.
    step: i64,
    cells_per_length: f64,
    /// The greatest distance in reach.
    pub limit: i64,
    /// The longest offset.
    pub cells: i64,
    /// The coordinates at which a result is wanted.
    pub window: Range<i64>,
}

impl Ruler {
    /// One for each axis of a sweep, in a field with so many labels.
    pub fn for_each_axis(footprint: &Footprint, labels: usize) -> Result<Vec<Self>> {
        let squares = footprint.metric == Metric::Ball;
        let cells = footprint.cells();
        let fits = cells.iter().all(|&cells| cells <= LARGEST_RADIUS);
        let (scale, limit) = scale(&footprint.radii, squares, labels).filter(|_| fits).ok_or_else(|| {
            Error::Invalid(format!(
                "a ball or diamond reaches at most {LARGEST_RADIUS} voxels; a box reaches any"
            ))
        })?;
        let ruler = |axis: usize| {
            let radius = footprint.radii.get(axis).map_or(1.0, |radius| radius.max(1.0));
            let step = (scale / radius).round();
            Self {
                squares,
                step: step as i64,
                cells_per_length: step.recip(),
                limit,
                cells: cells.get(axis).copied().unwrap_or(0),
                window: footprint.frame.map_or(i64::MIN..i64::MAX, |frame| frame.range(axis)),
            }
        };
        Ok((0..=sweep_axis(cells.len())).map(ruler).collect())
    }

    /// What an offset adds to a distance. It must be no longer than the longest.
    #[inline]
    pub fn distance(&self, offset: i64) -> i64 {
        let length = offset * self.step;
        if self.squares { length * length } else { length }
    }

    /// The longest offset that keeps a distance in reach.
    #[inline]
    pub fn span(&self, distance: i64) -> i64 {
        let room = self.limit - distance;
        let length = if self.squares { (room as f64).sqrt() } else { room as f64 };
        // The nearest whole number is the answer or one more, whatever floating point has lost.
        let offset = ((length * self.cells_per_length + 0.5) as i64).min(self.cells);
        offset - i64::from(self.distance(offset) > room)
    }

    /// About how far past one cell a second is as near, if it lies `gap` further on and starts with `excess`
    /// more.
    #[inline]
    pub fn halfway(&self, gap: i64, excess: i64) -> i64 {
        let mut shift = excess as f64 * self.cells_per_length;
        if self.squares {
            shift *= self.cells_per_length / gap as f64;
        }
        ((gap as f64 + shift) / 2.0) as i64
    }
}

/// The length of a radius and the greatest distance in reach, on the finest scale that fits.
fn scale(radii: &[f64], squares: bool, labels: usize) -> Option<(f64, i64)> {
    let radii = || radii.iter().copied().filter(|&radius| radius >= 1.0);
    let longest = radii().fold(1.0, f64::max);
    let common_multiple = radii().try_fold(1u64, |multiple, radius| {
        let whole = (radius.fract() == 0.0).then_some(radius as u64)?;
        (multiple / greatest_common_divisor(multiple, whole)).checked_mul(whole)
    });
    let exact = common_multiple.map(|multiple| (multiple as f64, 0.0));
    let rounded = PRECISIONS.map(|parts| (parts * longest, SLACK));
    let label_bits = usize::BITS - labels.leading_zeros();
    let ceiling = (1u64 << EXACT_BITS.min(SHARED_BITS - label_bits)) as f64;
    exact.into_iter().chain(rounded).find_map(|(scale, slack)| {
        let rim = scale * (1.0 + slack);
        let limit = if squares { rim * rim } else { rim };
        (limit < ceiling).then_some((scale, limit as i64))
    })
}
