//! Which old cells a new one takes along one axis, and with what weights.

use std::ops::Range;

/// A centre this close before a cell's face belongs to the cell after it. Single precision, in which headers have
/// their numbers, leaves about as much.
pub(crate) const SLACK: f64 = 1e-6;

/// The corner `at` of the new grid lies at `at * scale + offset` on the old one. The scale is above 0.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Sampling {
    /// The cell of the same index.
    Same,
    /// The two whose centres are nearest to its own, the nearer with more weight.
    Linear { scale: f64, offset: f64 },
    /// Those whose centres it holds.
    Pooled { scale: f64, offset: f64 },
}

/// The old cells of one new cell. There is at least one, though it may weigh nothing.
pub(crate) struct Core {
    pub cells: Range<i64>,
    /// The one that holds its centre.
    pub own: i64,
    /// The weight of each, and how much more the first has.
    each: f64,
    first: f64,
}

impl Core {
    #[inline]
    pub fn weight(&self, part: &Range<i64>) -> f64 {
        (part.end - part.start) as f64 * self.each
            + if part.start == self.cells.start { self.first } else { 0.0 }
    }
}

/// `f64::floor` is a call on processors without SSE 4.
#[inline]
fn floor(number: f64) -> i64 {
    let whole = number as i64;
    whole.saturating_sub((whole as f64 > number).into())
}

impl Sampling {
    #[inline]
    pub(crate) fn core(self, at: i64) -> Core {
        match self {
            Self::Same => Core { cells: at..at + 1, own: at, each: 1.0, first: 0.0 },
            Self::Linear { scale, offset } => {
                let centre = (at as f64 + 0.5) * scale + offset;
                let start = floor(centre - 0.5);
                let second = centre - 0.5 - start as f64;
                Core {
                    cells: start..start + 2,
                    own: floor(centre + SLACK),
                    each: second,
                    first: 1.0 - 2.0 * second,
                }
            }
            Self::Pooled { scale, offset } => {
                let corner = at as f64 * scale + offset;
                let own = floor(corner + scale / 2.0 + SLACK);
                let first_from = |face: f64| -floor(0.5 + SLACK - face);
                match first_from(corner)..first_from(corner + scale) {
                    cells if cells.is_empty() => Core { cells: own..own + 1, own, each: 0.0, first: 0.0 },
                    cells => Core { cells, own, each: 1.0, first: 0.0 },
                }
            }
        }
    }

    /// Whether some new cells hold no old centre, and others do.
    pub(super) fn misses_centres(self) -> bool {
        matches!(self, Self::Pooled { scale, .. } if scale < 1.0)
    }

    /// No new cell before this one has an old coordinate in its core, or any after that.
    #[inline]
    pub(super) fn first_reaching(self, old: i64) -> i64 {
        match self {
            Self::Same => old,
            Self::Linear { scale, offset } => floor((old as f64 - 0.5 - offset) / scale + 0.5 - SLACK),
            Self::Pooled { scale, offset } => floor((old as f64 - 2.0 * SLACK - offset) / scale + SLACK),
        }
    }

    /// The new cells that take something of an axis with this side.
    pub fn over(self, side: u32) -> Range<i64> {
        let side = f64::from(side);
        let (Self::Linear { scale, offset } | Self::Pooled { scale, offset }) = self else {
            return 0..side as i64;
        };
        let first_centre_from = |old: f64| -floor(0.5 - (old - SLACK - offset) / scale);
        let holder_of = |old: f64| floor((old + SLACK - offset) / scale);
        let within = first_centre_from(0.0)..first_centre_from(side);
        match self {
            Self::Pooled { .. } => {
                within.start.min(holder_of(0.5))..within.end.max(holder_of(side - 0.5).saturating_add(1))
            }
            _ => within,
        }
    }
}
