//! What debug builds assert between the stages of a sweep. Equal fields compare equal only in canonical form,
//! and a writer casts values on the word of their range, so a slip in either would pass without a sign.

use super::Tiers;
use crate::field::{ValueRange, sweep_axis};

/// The same tiers. In a debug build, each must start after the last and be in canonical form.
pub(crate) fn canonical_form(dimensions: usize, tiers: Tiers) -> Tiers {
    if !cfg!(debug_assertions) {
        return tiers;
    }
    let mut last_start = None;
    Box::new(tiers.inspect(move |tier| {
        let Ok(tier) = tier else { return };
        assert!(last_start.replace(tier.start) < Some(tier.start), "tiers are out of order");
        assert_eq!(tier.section.dimensions(), sweep_axis(dimensions));
        assert!(tier.section.root().is_canonical(), "not canonical: {:?}", tier.section);
    }))
}

/// The same tiers. In a debug build, their values must lie in the range.
pub(crate) fn value_range(range: ValueRange, tiers: Tiers) -> Tiers {
    if !cfg!(debug_assertions) || range == ValueRange::ANY {
        return tiers;
    }
    Box::new(tiers.inspect(move |tier| {
        let Ok(tier) = tier else { return };
        let found = ValueRange::of_tiers(std::slice::from_ref(tier));
        assert!(range.low <= found.low && found.high <= range.high, "{found:?} is outside {range:?}");
    }))
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use crate::field::tree::Builder;
    use crate::field::{Tier, ValueRange};
    use crate::{Limits, Sweep};

    #[test]
    #[should_panic(expected = "is outside")]
    fn a_wrong_range_is_caught() {
        Sweep::from_cells(&[2], &[1, 256]).unwrap().valued(ValueRange::within(0, 255)).hold().ok();
    }

    #[test]
    #[should_panic(expected = "not canonical")]
    fn a_row_out_of_order_is_caught() {
        let mut row = Builder::new(1, Limits::default());
        row.change(5, 1);
        row.change(3, 0);
        let tier = row.take().map(|row| Tier::new(0, row));
        Sweep::new(2, Limits::default(), [tier].into_iter()).hold().ok();
    }
}
