//! The ball and the diamond. Their metrics are sums over the axes, so distances can be spread along one axis at a
//! time. Each value carries a distance above the place of its label, and both are exact integers, so the least value
//! is the nearest label and the lower on a tie.

use super::element::{Metric, Reach, SLACK};
use super::shifts::merge_shifted;
use crate::field::greatest_common_divisor;
use crate::{Error, Field, Result, Sweep};

/// The work grows with the square of the radius.
const LARGEST_RADIUS: i64 = 2048;
/// Ratios of radii are rounded to so many parts. Every number up to 16 divides the first.
const PRECISIONS: [f64; 3] = [720_720.0, 5040.0, 60.0];

struct Packing {
    labels: Vec<i64>,
    /// The bits that hold a label's place, counted from 1.
    label_bits: u32,
    power: u32,
    /// For each axis, the length of a step, on a scale where `limit` is the greatest distance in reach.
    steps: Vec<i64>,
    limit: i64,
}

impl Packing {
    fn new(field: &Field, reach: &Reach) -> Result<Self> {
        let too_large = || {
            Error::Invalid(format!(
                "a ball or diamond reaches at most {LARGEST_RADIUS} cells; a box reaches any"
            ))
        };
        let labels = field.labels()?;
        let (label_bits, power) =
            (usize::BITS - labels.len().leading_zeros(), if reach.metric == Metric::Ball { 2 } else { 1 });
        let radii = || reach.radii.iter().copied().filter(|&radius| radius >= 1.0);
        let longest = radii().fold(1.0, f64::max);
        // With whole radii, a common multiple makes every distance exact.
        let whole = radii().try_fold(1u64, |multiple, radius| {
            (radius.fract() == 0.0).then(|| {
                (multiple / greatest_common_divisor(multiple, radius as u64)).checked_mul(radius as u64)
            })?
        });
        let scales = whole
            .map(|multiple| (multiple as f64, 0.0))
            .into_iter()
            .chain(PRECISIONS.map(|parts| (parts * longest, SLACK)));
        let mut limits = scales.map(|(scale, slack)| (scale, (scale * (1.0 + slack)).powi(power as i32)));
        let (scale, limit) = limits
            .find(|&(_, limit)| limit < (1u64 << (61 - label_bits).min(53)) as f64)
            .ok_or_else(too_large)?;
        if reach.cells().iter().any(|&cells| cells > LARGEST_RADIUS) {
            return Err(too_large());
        }
        let steps = reach.radii.iter().map(|radius| (scale / radius.max(1.0)).round() as i64).collect();
        Ok(Self { labels, label_bits, power, steps, limit: limit as i64 })
    }

    /// Packs the labels with a distance, spreads along every axis by `rule`, and unpacks the values that pass `keep`.
    /// The rule takes the value so far, another, and the distance between their cells, shifted like theirs.
    fn spread(
        self,
        field: &Field,
        reach: &Reach,
        start: i64,
        rule: impl Fn(i64, i64, i64) -> i64 + Copy + Send + 'static,
        keep: impl Fn(i64) -> bool + Send + 'static,
    ) -> Result<Sweep> {
        let Self { labels, label_bits, power, steps, .. } = self;
        let places: foldhash::HashMap<i64, i64> = labels.iter().copied().zip(1..).collect();
        let mut sweep = field.sweep().map_labels(move |label| start | places[&label]);
        for (axis, (cells, step)) in reach.cells().into_iter().zip(steps).enumerate() {
            sweep = merge_shifted(sweep, axis, 1..=cells, move |own, other, cells| {
                rule(own, other, (cells * step).pow(power) << label_bits)
            })?;
        }
        let label = move |value: i64| {
            if keep(value) { labels[(value as usize & ((1 << label_bits) - 1)) - 1] } else { 0 }
        };
        Ok(sweep.map_labels(label).valued(field.sweep().values.loosened()))
    }

    /// The least value that is out of reach.
    fn beyond(&self) -> i64 {
        (self.limit + 1) << self.label_bits
    }
}

/// Each cell gets the nearest label in reach.
pub(super) fn nearest(field: &Field, reach: &Reach) -> Result<Sweep> {
    let packing = Packing::new(field, reach)?;
    let beyond = packing.beyond();
    let nearer = move |own: i64, other: i64, distance: i64| {
        let offered = other + distance;
        if other != 0 && offered < beyond && (own == 0 || offered < own) { offered } else { own }
    };
    packing.spread(field, reach, 0, nearer, |_| true)
}

/// Keeps the cells that have nothing but their label in reach. The distance is to the nearest unlike cell.
pub(super) fn inner(field: &Field, reach: &Reach) -> Result<Sweep> {
    let packing = Packing::new(field, reach)?;
    let (beyond, label_mask) = (packing.beyond(), (1 << packing.label_bits) - 1);
    let nearer = move |own: i64, other: i64, distance: i64| {
        let place = own & label_mask;
        own.min(distance + if other & label_mask == place { other } else { place })
    };
    packing.spread(field, reach, beyond, nearer, move |value| value >= beyond)
}
