//! A layer axis that comes or goes, where the segments on it need not be told apart.

use crate::base::order::Order;
use crate::ops::{
    Object, Objects, OverlapRule, Separate, binary, disjoint_sheets, paint, reorder, segments_by_label,
    split, union_of_many,
};
use crate::{Axis, AxisKind, Field, Frame, Result, Sweep};

/// The mask of the cells that have a label on any layer.
pub(crate) fn foreground(sweep: Sweep) -> Result<Sweep> {
    let layers = Separate::layers_of(&sweep);
    if layers.is_empty() {
        return Ok(binary(sweep));
    }
    let masks = layers.each_or_empty(sweep, |section| Ok(binary(section.sweep)))?;
    union_of_many(masks.into_iter().map(Ok))
}

/// A field with no layers, repeated on each layer of another. If that has none either, it stays as it is.
pub(crate) fn on_layers_of(flat: Sweep, other: &Sweep) -> Result<Sweep> {
    let Some((axis, count)) = other.frame.as_ref().and_then(Frame::layer_axis) else { return Ok(flat) };
    let flat = flat.hold()?;
    let copies: Vec<_> = (0..count as i32).map(|layer| (vec![layer], flat.clone())).collect();
    let axis = Axis::all(axis + 1).last().expect("there is one axis");
    let stacked = Separate::default().with(axis).stack(&copies, other.dimensions(), other.limits)?;
    Ok(stacked.framed(other.frame.clone()).with_labels(Default::default()))
}

/// The kinds of a layered field's axes, for another of as many axes that does not say which holds its layers:
/// such as an array that was saved from one.
pub(crate) fn with_layers_like(mut sweep: Sweep, kinds: &[AxisKind]) -> Result<Sweep> {
    let frame = sweep.frame.take().map_or_else(|| Frame::shapeless(kinds.len()), Ok)?;
    Ok(sweep.framed(Some(frame.with_kinds(kinds)?)))
}

/// The same field, whose layer axis is its last.
pub(crate) fn with_layers_last(sweep: Sweep) -> Result<Sweep> {
    let kinds = sweep.kinds();
    let mut order: Vec<usize> = (0..kinds.len()).collect();
    order.order_by_key(|&axis| kinds[axis] == AxisKind::Layer);
    if order.is_sorted() { Ok(sweep) } else { reorder(sweep, &order) }
}

/// One or more fields with no layers, of which each label lies whole in one. The labels must be numbers.
pub(crate) fn sheets(sweep: Sweep) -> Result<Vec<Field>> {
    let whole = sweep.hold()?;
    let layers =
        Separate::layers_of(&whole.sweep()).each_or_empty(whole.sweep(), |layer| layer.sweep.hold())?;
    let count = layers.iter().map(|layer| Ok(layer.labels()?.len())).sum::<Result<usize>>()?;
    if layers.len() == 1 || count == whole.labels()?.len() {
        return Ok(layers);
    }
    let first = layers[0].sweep();
    let segments = segments_by_label(whole.sweep())?.into_iter();
    let objects = segments.map(|segment| Object::of_field(segment.number, segment.field)).collect();
    let sheets = disjoint_sheets(first.dimensions(), objects, first.limits)?.into_iter();
    sheets.map(|sheet| sheet.sweep().framed(first.frame.clone()).hold()).collect()
}

/// One field of some [sheets]. Where labels overlap, the highest score wins, and then the highest label.
pub(crate) fn flatten_sheets(sheets: &[Field], objects: Option<&Objects>) -> Result<Sweep> {
    if let [only] = sheets {
        return Ok(only.sweep());
    }
    let mut parts = Vec::new();
    for sheet in sheets {
        parts.extend(split(sheet.sweep())?);
    }
    let about = |label: &i64| objects.map(|objects| objects.by_label[label].about).unwrap_or_default();
    parts.order_by(|(a, _), (b, _)| about(a).by_score(&about(b)).then(a.cmp(b)));
    let first = sheets[0].sweep();
    let parts = parts.into_iter().map(|(label, field)| Object::of_field(label, field)).collect();
    paint(Frame::shapeless(first.dimensions())?, parts, OverlapRule::Last, first.limits, || {})
}
