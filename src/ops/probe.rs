//! The values of single cells.

use crate::field::sweep_axis;
use crate::field::tree::Tree;
use crate::{Error, Result, Sweep};

/// The value of each of these cells, in their order. The field may be unbounded.
///
/// The cells are sorted along the last axis, and each is then found by a binary search on every other axis of its
/// section. So the field passes once, and a cell costs a few comparisons.
pub fn probe<C: AsRef<[i32]>>(sweep: Sweep, cells: &[C]) -> Result<Vec<i64>> {
    let (dimensions, top) = (sweep.dimensions(), sweep_axis(sweep.dimensions()));
    if let Some(cell) = cells.iter().map(C::as_ref).find(|cell| cell.len() != dimensions) {
        return Err(Error::Invalid(format!(
            "the cell {cell:?} has {} coordinates, but the field is {dimensions}-D",
            cell.len()
        )));
    }
    let mut order: Vec<(i32, usize)> =
        cells.iter().map(|cell| *cell.as_ref().get(top).unwrap_or(&0)).zip(0..).collect();
    order.sort_unstable();
    let (mut values, mut rest, mut section) =
        (vec![0; cells.len()], order.as_slice(), std::sync::Arc::new(Tree::empty(top)));
    let mut look_up = |section: &Tree, some: &[(i32, usize)]| {
        some.iter().for_each(|&(_, index)| values[index] = section.root().value_at(cells[index].as_ref()));
    };
    for layer in sweep.layers() {
        let layer = layer?;
        let earlier;
        (earlier, rest) = rest.split_at(rest.partition_point(|&(at, _)| at < layer.start));
        look_up(&section, earlier);
        section = layer.section;
    }
    look_up(&section, rest);
    Ok(values)
}
