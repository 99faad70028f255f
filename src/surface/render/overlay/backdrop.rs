//! The scan that labels are drawn over.

use crate::field::{Colours, reals};
use crate::ops::{self, Fit};
use crate::{Axis, AxisKind, Bounds, Error, Result, Sweep};

/// The default window leaves out this share of the values at each end.
const OUTLIERS: f64 = 0.005;

/// A grey scan or a colour picture, which [`Selection::read_backdrop`](crate::inputs::Selection::read_backdrop) opens.
#[derive(Debug)]
pub struct Backdrop {
    /// Its values are the bits of doubles.
    pub(crate) values: Sweep,
    /// What those stand for, unless they are greys.
    pub(crate) colours: Colours,
}

/// A backdrop, seen from the grid of some labels.
pub(super) struct Beneath {
    backdrop: Backdrop,
    fit: Fit,
    /// Its extent on that grid.
    pub bounds: Bounds,
}

impl Backdrop {
    /// An axis of channels or time, of which only the first section is drawn.
    pub(crate) fn further_axis(&self) -> Option<AxisKind> {
        let axes = self.values.kinds().into_iter().zip(self.values.frame()?.shape());
        axes.into_iter().find(|&(kind, &side)| kind != AxisKind::Space && side > 1).map(|(kind, _)| kind)
    }

    /// The labels with the scan's axes and any placement that only it has, and the scan beneath them. Of the scan's
    /// channels and moments, the first is taken.
    pub(super) fn under(mut self, mut labels: Sweep) -> Result<(Sweep, Beneath)> {
        let space_axes = self.values.frame().ok_or(Error::NoFrame)?.space_axes();
        while self.values.dimensions() > space_axes {
            let last = Axis::all(self.values.dimensions()).last().expect("it has axes");
            self.values = ops::slice(self.values, last, 0)?;
        }
        let scan = self.values.frame().ok_or(Error::NoFrame)?.clone();
        let mut own = match labels.frame() {
            Some(own) => own.clone(),
            None => labels.any_frame()?.on_grid(&scan),
        };
        if own.shape().len() != scan.shape().len() || own.placement().is_none() {
            labels = ops::align(labels, &scan)?.0;
            own = own.with_space_of(&scan)?;
        }
        let fit = Fit::between(&scan, &own)?;
        let extent = Sweep::from_box(&scan.bounds(), 1).framed(Some(scan));
        let bounds = fit.apply(extent, &own)?.hold()?.bounds()?.expect("a frame has cells");
        Ok((labels.with_frame(own)?, Beneath { backdrop: self, fit, bounds }))
    }
}

impl Beneath {
    /// The colour of each of these cells of the labels' grid. The scan passes once.
    pub fn colours_at(self, cells: &[[i32; 3]], window: Option<[f64; 2]>) -> Result<Vec<[u8; 3]>> {
        let Backdrop { values, colours } = self.backdrop;
        let dimensions = values.dimensions();
        let own_cell = |cell: &[i32; 3]| {
            let mut own = [0; 3];
            for (axis, at) in (0..dimensions).map(|axis| self.fit.own_section(axis, cell[axis])) {
                own[axis] = at as i32;
            }
            own
        };
        let cells: Vec<[i32; 3]> = cells.iter().map(own_cell).collect();
        let values: Vec<f64> = super::values_at(values, &cells)?.into_iter().map(reals::from_bits).collect();
        if colours != Colours::None {
            let [low, high] = window.unwrap_or([0.0, u8::MAX.into()]);
            let colour = |value: f64| {
                colours.own(value as i64).or(Colours::colour_of(value as i64)).unwrap_or_default()
            };
            return Ok(values
                .into_iter()
                .map(|value| colour(value).map(|level| grey(level.into(), [low, high])))
                .collect());
        }
        let window = window.unwrap_or_else(|| usual_window(&values));
        Ok(values.into_iter().map(|value| [grey(value, window); 3]).collect())
    }
}

/// NaN is black.
fn grey(value: f64, [low, high]: [f64; 2]) -> u8 {
    Colours::level_of_fraction((value - low) / (high - low))
}

/// If nearly all values are one, the others are all that there is to see.
fn usual_window(values: &[f64]) -> [f64; 2] {
    let mut sorted: Vec<f64> = values.iter().copied().filter(|value| value.is_finite()).collect();
    sorted.sort_unstable_by(f64::total_cmp);
    let without = |count: usize| {
        Some([*sorted.get(count)?, sorted[sorted.len() - 1 - count]]).filter(|[low, high]| low < high)
    };
    without((OUTLIERS * sorted.len() as f64) as usize).or_else(|| without(0)).unwrap_or([0.0, u8::MAX.into()])
}
