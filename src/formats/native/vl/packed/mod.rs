//! The codecs that store cells on a block's own grid: a context model, and deflate for noise.

mod coder;
mod contexts;
mod deflated;
mod grid;
mod model;
mod neighbours;

use coder::{Coder, Decoder, Encoder};
use contexts::{Contexts, Number};
pub(super) use deflated::decode as decode_deflated;
use grid::Grid;
use model::{MOST_LABELS, Model};

use super::bytes::{from_zigzag, zigzag};
use super::container::Kind;
use super::malformed;
use crate::field::Tier;
use crate::field::tree::Change;
use crate::{Limits, Result};

/// The smallest packing of some tiers. Unless it is `insisted` on, there is none where the grid is mostly
/// empty rows and far-flung columns: passing over those would cost more than the boundary does.
pub(super) fn encode(tiers: &[Tier], insisted: bool, limits: Limits) -> Result<Option<(Kind, Vec<u8>)>> {
    let mut grid = Grid::of(tiers);
    let changes: u64 = tiers.iter().map(|tier| tier.section.len() as u64 + 1).sum();
    let is_sparse = grid.rows().saturating_mul(grid.width() as u64 / 512 + 1) > 64 * changes;
    // A reader with the default limits must be able to open whatever is written unasked.
    if !insisted && (is_sparse || grid.check_size(Limits::default()).is_err()) {
        return Ok(None);
    }
    let limits = if insisted { limits } else { Limits::default() };
    let modelled = encode_modelled(&mut grid, tiers, limits)?.map(|bytes| (Kind::Modelled, bytes));
    // Deflate visits every cell, so it is tried where the model needs over four bits for each, or cannot
    // serve.
    let most_cells = modelled
        .as_ref()
        .map_or(if insisted { u64::MAX } else { 64 * changes }, |(_, bytes)| 2 * bytes.len() as u64);
    let is_dense = grid.rows().saturating_mul(grid.width() as u64) <= most_cells && grid.width() > 1;
    let deflated = is_dense
        .then(|| deflated::encode(&mut grid, tiers, limits))
        .transpose()?
        .map(|bytes| (Kind::Deflated, bytes));
    Ok(modelled.into_iter().chain(deflated).min_by_key(|(_, bytes)| bytes.len()))
}

/// `None` if there are too many labels.
fn encode_modelled(grid: &mut Grid, tiers: &[Tier], limits: Limits) -> Result<Option<Vec<u8>>> {
    let mut indices = foldhash::HashMap::from_iter([(0, 0)]);
    indices.extend(tiers.iter().flat_map(|tier| tier.section.changes()).map(|change| (change.value, 0)));
    let mut labels: Vec<i64> = indices.keys().copied().filter(|&label| label != 0).collect();
    if labels.len() > MOST_LABELS {
        return Ok(None);
    }
    labels.sort_unstable();
    indices.extend(labels.iter().copied().zip(1..));

    let (mut model, _) = start(Encoder::new(), grid, &labels, limits)?;
    let ranks = grid.ranks_of_x();
    let mut given = Vec::new();
    let mut coded = Vec::new();
    grid.for_each_row(tiers, &mut |row| {
        given.clear();
        given
            .extend(row.iter().map(|&Change { x, value }| Change { x: ranks.of(x), value: indices[&value] }));
        model.code_row(&given, &mut coded)
    })?;
    Ok(Some(model.contexts.coder.finish()))
}

pub(super) fn decode_modelled(bytes: &[u8], section_dimensions: usize, limits: Limits) -> Result<Vec<Tier>> {
    let mut grid = Grid { axes: vec![Vec::new(); section_dimensions + 1] };
    let ((mut model, values), mut row) = (start(Decoder::new(bytes), &mut grid, &[], limits)?, Vec::new());
    let tiers = grid.build(limits, &mut |out| {
        model.code_row(&[], &mut row)?;
        row.iter()
            .for_each(|change| out.change(grid.axes[0][change.x as usize], values[change.value as usize]));
        Ok(())
    })?;
    if model.contexts.coder.is_at_end() { Ok(tiers) } else { Err(malformed("a block's length is wrong")) }
}

/// Writes or reads what comes before the rows. Gives the model, and the value of each index.
fn start<C: Coder>(
    coder: C,
    grid: &mut Grid,
    labels: &[i64],
    limits: Limits,
) -> Result<(Model<C>, Vec<i64>)> {
    let mut contexts = Contexts::new(coder);
    grid.code(&mut contexts, limits)?;
    let count = usize::try_from(contexts.number(Number::Plain, labels.len() as u64)).unwrap_or(usize::MAX);
    let mut values = vec![0i64];
    for index in 0..count {
        let given = labels.get(index).copied().unwrap_or(0);
        let last = values[index];
        let label = match index {
            0 => Some(from_zigzag(contexts.number(Number::Plain, zigzag(given)))),
            _ => last
                .checked_add_unsigned(contexts.number(Number::Label, given.abs_diff(last).wrapping_sub(1)))
                .and_then(|label| label.checked_add(1)),
        };
        let is_valid = |&label: &i64| label != 0 && index < MOST_LABELS;
        values.push(label.filter(is_valid).ok_or_else(|| malformed("a block's labels are not valid"))?);
    }
    Ok((Model::new(contexts, grid.width(), grid.axes[1].len(), count), values))
}
