//! Growing a mask by the neighbours across its cells' faces and edges: 18 in 3-D, and 8 in 2-D.

use super::boxes::window;
use crate::field::tree::merge::first_label;
use crate::ops::{keep_region, union, xor};
use crate::{Bounds, Field, Result};

/// Does so for some rounds, within a box that holds the mask. That has two or three axes.
pub(crate) fn dilate_across_edges(mut mask: Field, rounds: u32, within: &Bounds) -> Result<Field> {
    let along = |sweep, radii: &[i64]| window(sweep, radii, first_label);
    for _ in 0..rounds {
        let grown = if mask.dimensions() == 2 {
            along(mask.sweep(), &[1, 1])?
        } else {
            // The 18 are three squares, of which two share a step along x, and two a step along z.
            let wide = along(mask.sweep(), &[1, 0, 0])?.hold()?;
            let cross = union([wide.sweep(), along(mask.sweep(), &[0, 1, 0])?])?;
            union([along(cross, &[0, 0, 1])?.in_background(), along(wide.sweep(), &[0, 1, 0])?])?
        };
        let grown = keep_region(grown, within)?.hold()?;
        if xor([grown.sweep(), mask.sweep()])?.tiers().next().is_none() {
            break;
        }
        mask = grown;
    }
    Ok(mask)
}
