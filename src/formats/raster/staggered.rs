//! From the square grid to the triangular one, whose odd rows lie midway between the samples.

use crate::base::order::Order;
use crate::field::arrays::runs::{Assembler, for_each_raster_row};
use crate::field::tree::Change;
use crate::field::tree::merge::overlay_rows;
use crate::field::{Holder, ValueRange, reals};
use crate::{Error, Result, Sweep, ops};

/// Takes a sweep whose values are the bits of real numbers. Gives 1 where a sample reaches `level`; in odd
/// rows, where its mean with the next does. The last sample of a row has no next, and stands alone.
///
/// Rows run along the first axis of `plane`, and follow each other along the second.
pub(crate) fn threshold_between(sweep: Sweep, level: f64, plane: Option<[usize; 2]>) -> Result<Sweep> {
    let frame = sweep.frame().cloned().ok_or(Error::NoFrame)?;
    let mut order: Vec<usize> = (0..sweep.dimensions()).collect();
    order.order_by_key(|axis| plane.is_some_and(|plane| !plane.contains(axis)));
    let shape: Vec<u32> = order.iter().map(|&axis| frame.shape()[axis]).collect();
    let mask = threshold_rows(ops::reorder(sweep.framed(None), &order)?, &shape, level)?;
    Ok(ops::reorder(mask, &ops::inverse_order(&order))?.framed(Some(frame.of_mask())))
}

fn threshold_rows(sweep: Sweep, shape: &[u32], level: f64) -> Result<Sweep> {
    let limits = sweep.limits;
    let width = shape[0];
    limits.cells_of(shape)?;
    let mut assembler = Assembler::new(shape, limits);
    let mut holder = Holder::new(shape.len(), None, limits);
    let mut rows = 0u64;
    let mut ahead = Vec::new();
    for_each_raster_row(sweep, shape, |row, times| {
        for _ in 0..times {
            let shift = (rows % u64::from(*shape.get(1).unwrap_or(&1)) % 2) as i32;
            ahead.clear();
            ahead.extend(row.iter().map(|&Change { x, value }| Change {
                x: if x < width as i32 { x - shift } else { x },
                value,
            }));
            let start = rows * u64::from(width);
            let mut reaches = 0.0 >= level;
            let mut result = Ok(());
            overlay_rows(row, &ahead, |x, own, next| {
                if result.is_ok() {
                    result = assembler.run(reaches.into(), start + x.max(0) as u64);
                }
                reaches = reals::from_bits(own).midpoint(reals::from_bits(next)) >= level;
            });
            rows += 1;
            result.and_then(|()| assembler.run(reaches.into(), rows * u64::from(width)))?;
            std::iter::from_fn(|| assembler.pop()).try_for_each(|layer| holder.push(layer))?;
        }
        Ok(())
    })?;
    Ok(holder.finish().sweep().valued(ValueRange::MASK))
}
