//! One axis more, or fewer.

use super::slice;
use crate::field::tree::Builder;
use crate::field::{Affine, Holder, Layer, check_dimensions};
use crate::{Axis, Error, Result, Sweep};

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

/// Makes the fields the sections 0, 1, 2 and so on of one more axis. They are read one after another, and those
/// that have a frame must have the same shape. The result has the first one's.
pub fn stack(sections: impl IntoIterator<Item = Result<Sweep>>) -> Result<Sweep> {
    let mut sections = sections.into_iter();
    let first = sections.next().ok_or_else(|| Error::Invalid("there is no input".into()))??;
    let (dimensions, limits, frame) = (first.dimensions(), first.limits, first.frame.clone());
    check_dimensions(dimensions + 1)?;
    let (mut holder, mut count) = (Holder::new(dimensions + 1, None, limits), 0);
    for sweep in [Ok(first)].into_iter().chain(sections) {
        let sweep = sweep?;
        sweep.require_dimensions(dimensions, "the first input")?;
        if let Some((first, other)) =
            frame.as_ref().zip(sweep.frame()).filter(|(a, b)| a.shape() != b.shape())
        {
            return Err(Error::Invalid(format!("slice {count} is {other}, but the first is {first}")));
        }
        let section = Builder::build(dimensions, limits, |out| {
            sweep.layers().try_for_each(|layer| {
                let layer = layer?;
                out.copy(layer.section.root())?;
                if dimensions > 1 { out.close_stretch(dimensions - 1, layer.start) } else { Ok(()) }
            })
        })?;
        holder.push(Layer::new(count, section))?;
        count += 1;
    }
    holder.push(Layer::new(count, Builder::new(dimensions, limits).take()?))?;
    let deeper = |frame: crate::Frame| {
        let sides: Vec<i128> = frame.shape().iter().map(|&side| side.into()).chain([count.into()]).collect();
        frame.regridded(sides, Some(Affine::IDENTITY))
    };
    Ok(holder.finish().sweep().framed(frame.map(deeper).transpose()?))
}
