//! What debug builds assert between the stages of a sweep. Equal fields compare equal only in canonical form,
//! and a writer casts values on the word of their range, so a slip in either would pass without a sign.

use super::Layers;
use crate::field::{ValueRange, sweep_axis};

/// The same layers. In a debug build, each must start after the last and be in canonical form.
pub(crate) fn canonical_form(dimensions: usize, layers: Layers) -> Layers {
    if !cfg!(debug_assertions) {
        return layers;
    }
    let mut last_start = None;
    Box::new(layers.inspect(move |layer| {
        let Ok(layer) = layer else { return };
        assert!(last_start.replace(layer.start) < Some(layer.start), "layers are out of order");
        assert_eq!(layer.section.dimensions(), sweep_axis(dimensions));
        assert!(layer.section.root().is_canonical(), "not canonical: {:?}", layer.section);
    }))
}

/// The same layers. In a debug build, their values must lie in the range.
pub(crate) fn value_range(range: ValueRange, layers: Layers) -> Layers {
    if !cfg!(debug_assertions) || range == ValueRange::ANY {
        return layers;
    }
    Box::new(layers.inspect(move |layer| {
        let Ok(layer) = layer else { return };
        let found = ValueRange::of_layers(std::slice::from_ref(layer));
        assert!(range.low <= found.low && found.high <= range.high, "{found:?} is outside {range:?}");
    }))
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use crate::field::tree::Builder;
    use crate::field::{Layer, ValueRange};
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
        let layer = row.take().map(|row| Layer::new(0, row));
        Sweep::new(2, Limits::default(), [layer].into_iter()).hold().ok();
    }
}
