//! One axis more, or fewer.

use crate::field::tree::{Builder, Tree};
use crate::field::{Holder, Tier, check_dimensions, coordinate};
use crate::ops::{reorder, slice};
use crate::{Axis, AxisKind, Error, Field, Frame, Limits, Result, Sweep};

/// A 2-D field as it is, or the only slice of a volume that has just one.
pub(crate) fn flatten(mut sweep: Sweep, work: &'static str) -> Result<Sweep> {
    let found = sweep.dimensions();
    while sweep.dimensions() > 2 {
        let is_thin = |axis: &Axis| sweep.frame().is_some_and(|frame| frame.shape()[axis.index()] == 1);
        let axis = Axis::all(sweep.dimensions()).filter(is_thin).last().ok_or(Error::Dimensions {
            work,
            needed: 2,
            found,
        })?;
        let field = sweep.hold()?;
        if field.bounds()?.is_some_and(|bounds| bounds.range(axis.index()) != (0..1)) {
            return Err(Error::Dimensions { work, needed: 2, found });
        }
        sweep = slice(field.sweep(), axis, 0)?;
    }
    sweep.require_dimensions(2, work).map(|()| sweep)
}

/// Makes the fields the sections 0, 1, 2 and so on of one more axis. They are read one after another, and
/// those that have a frame must have the same shape. The result has the first one's, and the names of all.
pub fn stack(sections: impl IntoIterator<Item = Result<Sweep>>) -> Result<Sweep> {
    let mut sections = sections.into_iter();
    let first = sections.next().ok_or_else(|| Error::Invalid("there is no input".into()))??;
    let dimensions = first.dimensions();
    let limits = first.limits;
    let frame = first.frame.clone();
    let mut labels = first.table();
    let mut count = 0;
    let numbered = [Ok(first)].into_iter().chain(sections).map(|sweep| {
        let sweep = sweep?;
        sweep.require_dimensions(dimensions, "the first input")?;
        if let Some((first, other)) =
            frame.as_ref().and_then(Frame::shaped).zip(sweep.frame()).filter(|(a, b)| a.shape() != b.shape())
        {
            return Err(Error::Invalid(format!("slice {count} is {other}, but the first is {first}")));
        }
        labels = labels.or(&sweep.table());
        count += 1;
        Ok((count - 1, sweep))
    });
    let stacked = stack_at(dimensions, limits, numbered)?;
    let deeper = |frame: Frame| frame.clone().extended(frame.next_kind(), count.into());
    Ok(stacked.sweep().framed(frame.map(deeper).transpose()?).with_labels(labels))
}

/// Makes fields of so many dimensions the sections at rising coordinates of one more axis. It has no frame.
pub(crate) fn stack_at(
    dimensions: usize,
    limits: Limits,
    sections: impl Iterator<Item = Result<(i32, Sweep)>>,
) -> Result<Field> {
    check_dimensions(dimensions + 1)?;
    let mut holder = Holder::new(dimensions + 1, None, limits);
    let mut end = None;
    for section in sections {
        let (at, sweep) = section?;
        if let Some(gap) = end.replace(coordinate(i64::from(at) + 1)?).filter(|&end| end < at) {
            holder.push(Tier::new(gap, Tree::empty(dimensions)))?;
        }
        let section = Builder::build(dimensions, limits, |out| {
            sweep.tiers().try_for_each(|tier| {
                let tier = tier?;
                out.copy(tier.section.root())?;
                if dimensions > 1 { out.close_stretch(dimensions - 1, tier.start) } else { Ok(()) }
            })
        })?;
        holder.push(Tier::new(at, section))?;
    }
    end.map_or(Ok(()), |end| holder.push(Tier::new(end, Tree::empty(dimensions))))?;
    Ok(holder.finish())
}

/// The same field with one more space axis, of length 1.
pub(crate) fn thicken(sweep: Sweep) -> Result<Sweep> {
    let frame = sweep.frame.clone().ok_or(Error::NoFrame)?;
    let mut order: Vec<usize> = (0..=sweep.dimensions()).collect();
    order[frame.space_axes()..].rotate_right(1);
    let stacked = stack([Ok(sweep.framed(None))])?;
    Ok(reorder(stacked, &order)?.framed(Some(frame.extended(AxisKind::Space, 1)?)))
}
