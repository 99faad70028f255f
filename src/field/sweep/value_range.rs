//! Bounds on the values of a field that has not passed yet.

use crate::field::Tier;
use crate::field::tree::Tree;

/// What is known of a sweep's values before it runs. It lets a writer choose a sample type without first
/// holding the field. The range always has 0 in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ValueRange {
    pub low: i64,
    pub high: i64,
    /// Both ends are reached.
    pub exact: bool,
}

impl ValueRange {
    pub const ANY: Self = Self::within(i64::MIN, i64::MAX);
    pub const MASK: Self = Self::within(0, 1);

    pub const fn within(low: i64, high: i64) -> Self {
        Self { low, high, exact: false }
    }

    /// The range of exactly these values, and 0.
    pub fn of(values: impl IntoIterator<Item = i64>) -> Self {
        let (low, high) =
            values.into_iter().fold((0, 0), |(low, high), value| (value.min(low), value.max(high)));
        Self { low, high, exact: true }
    }

    pub fn of_tiers(tiers: &[Tier]) -> Self {
        Self::of(tiers.iter().flat_map(|tier| tier.section.changes()).map(|change| change.value))
    }

    /// Widens an exact range to the values of a section.
    pub fn include(&mut self, section: &Tree) {
        *self = Self::of(section.changes().iter().map(|change| change.value).chain([self.low, self.high]));
    }

    /// The range of some of the values.
    pub fn loosened(self) -> Self {
        Self::within(self.low, self.high)
    }

    pub fn or(self, other: Self) -> Self {
        Self::within(self.low.min(other.low), self.high.max(other.high))
    }
}
