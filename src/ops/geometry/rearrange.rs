//! Maps that take cell corners to cell corners, done exactly by moving vertices.
//!
//! Shifts and scales keep the scan order, and stream in one pass. Flips and swaps of axes sort the vertices
//! again, in linear time.

use std::sync::Arc;

use crate::base::parallel;
use crate::field::tree::Tree;
use crate::field::{AxisMap, Step, Tier, VertexBag, sweep_axis};
use crate::{AxisKind, Error, Frame, MAX_DIMENSIONS, Result, Sweep};

/// Moves the cells by one map for each axis, and leaves the frame. No factor may be 0.
pub(crate) fn rearrange(sweep: Sweep, maps: &[AxisMap]) -> Result<Sweep> {
    let dimensions = sweep.dimensions();
    let limits = sweep.limits;
    if maps.iter().enumerate().all(|(axis, map)| map.source == axis && map.factor > 0) {
        let maps = [maps, &[AxisMap::identity(dimensions)]].concat();
        let top = sweep_axis(dimensions);
        return Ok(sweep.map_steps(move |step| {
            let start = maps[top].apply(step.start())?;
            let stretched = |tree: &Tree| tree.with_coordinates(|axis, at| maps[axis].apply(at));
            Ok(match step {
                Step::Section(tier) => Step::Section(Tier::new(start, stretched(&tier.section)?)),
                Step::Vertices(_, vertices) => Step::Vertices(start, Arc::new(stretched(&vertices)?)),
            })
        }));
    }
    let frame = sweep.frame.clone();
    let values = sweep.values;
    let flips = maps.iter().filter(|map| map.factor < 0).count();
    let sign = if flips % 2 == 0 { 1 } else { -1 };
    let mut bag = VertexBag::new(dimensions, limits)?;
    let mut moved = [0; MAX_DIMENSIONS];
    let put = |position: &[i32], weight: i64| {
        for (new, map) in moved.iter_mut().zip(maps) {
            *new = map.apply(position[map.source])?;
        }
        bag.push(&moved[..dimensions], weight.wrapping_mul(sign))
    };
    // A cone that opens the other way has no vertex list, so what is flipped must have an end.
    if flips == 0 {
        sweep.for_each_vertex(put)?;
    } else if sweep.may_be_bars() {
        let list = sweep.vertices()?;
        let same = list.clone().into_sweep(limits);
        let (is_put, cover) = parallel::both(limits.threads, || list.try_for_each(put), || same.cover());
        cover?.finite().and(is_put)?;
    } else {
        sweep.finite().for_each_vertex(put)?;
    }
    Ok(bag.into_sweep()?.framed(frame).valued(values))
}

/// Refuses maps that would move cells from one layer to another, where their values have other names.
pub(crate) fn keep_layers(frame: Option<&Frame>, maps: &[AxisMap]) -> Result<()> {
    let layers = frame.and_then(|frame| frame.first_axis(AxisKind::Layer));
    match maps.iter().any(|map| Some(map.source) == layers && (map.factor, map.offset) != (1, 0)) {
        true => Err(Error::Invalid("voxels cannot move from one layer to another".into())),
        false => Ok(()),
    }
}

/// Lists the old axes in a new order.
pub(crate) fn reorder(sweep: Sweep, sources: &[usize]) -> Result<Sweep> {
    if sources.is_sorted() {
        return Ok(sweep);
    }
    regrid(sweep, &sources.iter().copied().map(AxisMap::identity).collect::<Vec<_>>())
}

/// The order that undoes one.
pub(crate) fn inverse_order(order: &[usize]) -> Vec<usize> {
    let mut inverse = order.to_vec();
    order.iter().enumerate().for_each(|(place, &axis)| inverse[axis] = place);
    inverse
}

/// Moves the cells and the frame together. The maps must take the frame's box to one at the origin.
pub(super) fn regrid(sweep: Sweep, maps: &[AxisMap]) -> Result<Sweep> {
    keep_layers(sweep.frame.as_ref(), maps)?;
    let moved = |frame: Frame| {
        let sides: Vec<_> = maps
            .iter()
            .map(|map| i128::from(frame.shape()[map.source]) * i128::from(map.factor).abs())
            .collect();
        frame.moved(maps, sides)
    };
    let frame = sweep.frame.clone().map(moved).transpose()?;
    Ok(rearrange(sweep, maps)?.framed(frame))
}
