//! How the labels of two fields overlap. Both stream, in one pass.

use crate::base::order::Order;
use crate::field::places::Places;
use crate::field::tree::Node;
use crate::field::tree::merge::overlay_rows;
use crate::ops::combine::set::Inputs;
use crate::{Count, Result, Sweep};

/// The cells that have one label in either of two fields.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Overlap {
    /// The label.
    pub label: i64,
    /// Its cells in the first field.
    pub a: Count,
    /// Its cells in the second.
    pub b: Count,
    /// The cells that have it in both.
    pub both: Count,
}

impl Overlap {
    /// Whether it has the same cells in both.
    pub fn is_equal(&self) -> bool {
        self.a == self.both && self.b == self.both
    }

    /// Dice's coefficient.
    pub fn dice(&self) -> f64 {
        2.0 * self.both.to_f64() / (self.a.to_f64() + self.b.to_f64())
    }

    /// Intersection over union.
    pub fn iou(&self) -> f64 {
        self.both.to_f64() / (self.a.to_f64() + self.b.to_f64() - self.both.to_f64())
    }
}

/// Compares two finite fields, for each label of either, in rising order.
///
/// Cells are taken by index, wherever the inputs lie in the world: [`align`](crate::ops::align) them first.
pub fn compare(a: Sweep, b: Sweep) -> Result<Vec<Overlap>> {
    let mut places = Places::default();
    let mut overlaps = vec![Overlap::default()];
    for_each_overlap(a, b, |a, b, cells| {
        let [in_a, in_b] = [a, b].map(|label| places.of(label));
        let new_labels = &places.labels()[overlaps.len()..];
        overlaps.extend(new_labels.iter().map(|&label| Overlap { label, ..Overlap::default() }));
        overlaps[in_a].a += cells;
        overlaps[in_b].b += cells;
        if a == b {
            overlaps[in_a].both += cells;
        }
    })?;
    overlaps.swap_remove(0);
    overlaps.order_by_key(|overlap| overlap.label);
    Ok(overlaps)
}

/// Visits boxes in which two finite fields each have one value, with those values and the number of cells.
/// Where both are background there is none.
pub(crate) fn for_each_overlap(a: Sweep, b: Sweep, visit: impl FnMut(i64, i64, Count)) -> Result<()> {
    for_each_overlap_with(a, vec![b], visit)
}

/// The same for one field and each of several others, in one pass.
pub(crate) fn for_each_overlap_with(
    a: Sweep,
    others: Vec<Sweep>,
    mut visit: impl FnMut(i64, i64, Count),
) -> Result<()> {
    let mut before = None;
    for stop in Inputs::new([a].into_iter().chain(others).map(Sweep::finite))?.together() {
        let (end, sections) = stop?;
        if let Some((start, earlier)) = before.replace((end, sections)) {
            let rows = Count::from(u64::from(end.abs_diff(start)));
            earlier[1..]
                .iter()
                .for_each(|other| visit_nodes(earlier[0].root(), other.root(), rows, &mut visit));
        }
    }
    Ok(())
}

fn visit_nodes(a: Node<'_>, b: Node<'_>, rows: Count, visit: &mut impl FnMut(i64, i64, Count)) {
    if a.is_row() {
        let mut open = (0, 0, 0);
        return overlay_rows(a.row(), b.row(), |x, a, b| {
            let (start, a, b) = std::mem::replace(&mut open, (x, a, b));
            if a != 0 || b != 0 {
                visit(a, b, rows.times(x.abs_diff(start).into()));
            }
        });
    }
    let mut open = (0, a.empty_child(), b.empty_child());
    for stop in a.overlay(b) {
        visit_nodes(open.1, open.2, rows.times(stop.0.abs_diff(open.0).into()), visit);
        open = stop;
    }
}
