//! The parts of a raster that a region needs, as stretches of its scan order.

use std::ops::Range;

use crate::formats::ReadOptions;

/// The wanted rows of each wanted plane. Seeking within a row would cost more than it saves.
pub(super) fn wanted_cells(
    shape: &[u32],
    options: &ReadOptions,
) -> impl Iterator<Item = Range<u64>> + Send + use<> {
    let mut stride = u64::from(shape[0]);
    let mut axes = Vec::new();
    for (axis, &side) in shape.iter().enumerate().skip(1) {
        let [start, end] =
            [options.wanted(axis).start, options.wanted(axis).end].map(|at| at.clamp(0, side.into()) as u64);
        axes.push((start, end.saturating_sub(start), stride));
        stride *= u64::from(side);
    }
    // Axes that are whole, from y up, make one stretch with the first that is not.
    let whole =
        axes.iter().zip(&shape[1..]).take_while(|((_, count, _), side)| *count == u64::from(**side)).count();
    let (first, count, stride) = axes.get(whole).copied().unwrap_or((0, 1, stride));
    let outer = axes.split_off((whole + 1).min(axes.len()));
    let spans = if count == 0 { 0 } else { outer.iter().map(|(_, count, _)| count).product() };
    (0..spans).map(move |mut index: u64| {
        let mut start = first * stride;
        for (first, count, stride) in &outer {
            start += (first + index % count) * stride;
            index /= count;
        }
        start..start + count * stride
    })
}
