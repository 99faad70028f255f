//! The morphological skeleton (Lantuéjoul): what each erosion of a mask loses to an opening.

use super::boxes::window;
use crate::field::merge::{first_label, inside};
use crate::ops::{Separate, binary, diff, union_of_many};
use crate::{Error, Result, Sweep};

/// There is one round for each cell of depth.
const DEEPEST: i64 = 1 << 16;

/// The skeleton of a finite field's foreground under the box of radius 1. A cell that appears after n erosions has
/// the value n + 1, so the boxes of radius n around the cells make the mask again.
pub fn skeleton(sweep: Sweep) -> Result<Sweep> {
    Separate::of(&sweep).map(sweep, ridges)
}

fn ridges(sweep: Sweep) -> Result<Sweep> {
    let (unit, frame) = (vec![1; sweep.dimensions()], sweep.frame.clone());
    let mut mask = binary(sweep.finite()).hold()?;
    let (nothing, mut depth) = (diff([mask.sweep(), mask.sweep()]), 0);
    let mut peel = || -> Result<Option<Sweep>> {
        depth += 1;
        if depth > DEEPEST {
            return Err(Error::Invalid(format!("a skeleton takes a mask of at most {DEEPEST} cells' depth")));
        }
        if mask.is_empty() {
            return Ok(None);
        }
        let eroded = window(mask.sweep(), &unit, inside)?.hold()?;
        let (ridge, depth) = (diff([mask.sweep(), window(eroded.sweep(), &unit, first_label)?])?, depth);
        mask = eroded;
        Ok(Some(ridge.map_labels(move |_| depth)))
    };
    let ridges = union_of_many([nothing].into_iter().chain(std::iter::from_fn(|| peel().transpose())))?;
    Ok(ridges.framed(frame.map(crate::Frame::relabelled)))
}
