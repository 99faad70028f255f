//! What a large erosion need not look at.
//!
//! A cell stays only if the lines through it along each axis have its label as far as the element reaches.
//! Those **cores** cost a few merges, and in an atlas of thin labels they are few. Only cells of a core's
//! label within reach of one can matter.

use super::super::boxes::window;
use super::super::element::Footprint;
use super::super::shared_label;
use crate::field::tree::merge::first_label;
use crate::ops::{binary, intersect};
use crate::{Field, Result};

/// With a smaller radius most cells are near a core, and the merges would cost more than they save.
const LEAST_RADIUS: i64 = 6;

/// A part of the field that has the same erosion.
pub(super) fn near_cores(field: &Field, footprint: &Footprint) -> Result<Field> {
    let cells = footprint.cells();
    if cells.len() < 3 || cells.iter().all(|&radius| radius < LEAST_RADIUS) {
        return Ok(field.clone());
    }
    let along = |axis: usize| {
        let mut radii = vec![0; cells.len()];
        // Rounding decides whether the very last cell is in reach.
        radii[axis] = (cells[axis] - 1).max(0);
        Ok(window(field.sweep(), &radii, shared_label)?.in_background())
    };
    let cores = intersect((0..cells.len()).map(along).collect::<Result<Vec<_>>>()?)?.hold()?;
    let labels = cores.labels()?;
    let near = window(binary(cores.sweep()), &cells, first_label)?.in_background();
    let with_core = move |label| if labels.binary_search(&label).is_ok() { label } else { 0 };
    intersect([field.sweep(), near])?.map_labels(with_core).hold()
}
