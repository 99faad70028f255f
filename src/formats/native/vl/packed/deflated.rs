//! Every cell of the grid as a number, deflated. No model beats this on noise with many labels.

use std::io::{BufReader, BufWriter, Read, Write};

use flate2::Compression;
use flate2::bufread::DeflateDecoder;
use flate2::write::DeflateEncoder;

use super::coder::{Decoder, Encoder};
use super::contexts::Contexts;
use super::grid::Grid;
use crate::field::arrays::runs::row_runs;
use crate::field::tree::Change;
use crate::field::{Tier, ValueRange};
use crate::formats::native::vl::bytes::{Cursor, Put};
use crate::formats::native::vl::malformed;
use crate::{Limits, Result};

/// Where every row ends in background, that last cell is left out: noise would pay for it in each.
pub(super) fn encode(grid: &mut Grid, tiers: &[Tier], limits: Limits) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut contexts = Contexts::new(Encoder::new());
    grid.code(&mut contexts, limits)?;
    bytes.put_string(&contexts.coder.finish());
    let values = ValueRange::of_tiers(tiers);
    let size = cell_size(values);
    let has_end = tiers.iter().all(|tier| tier.section.root().has_end());
    bytes.push(has_end.into());

    let ranks = grid.ranks_of_x();
    let width = grid.width() - usize::from(has_end);
    let mut cells = BufWriter::with_capacity(1 << 16, DeflateEncoder::new(bytes, Compression::best()));
    let mut ranked = Vec::new();
    grid.for_each_row(tiers, &mut |row| {
        ranked.clear();
        ranked.extend(row.iter().map(|&Change { x, value }| Change { x: ranks.of(x), value }));
        for (value, count) in row_runs(&ranked, width as u32) {
            (0..count)
                .try_for_each(|_| cells.write_all(&value.abs_diff(values.low).to_le_bytes()[..size]))?;
        }
        Ok(())
    })?;
    Ok(cells.into_inner().map_err(|error| error.into_error())?.finish()?)
}

pub(in crate::formats::native::vl) fn decode(
    bytes: &[u8],
    values: ValueRange,
    section_dimensions: usize,
    limits: Limits,
) -> Result<Vec<Tier>> {
    let mut bytes = Cursor(bytes);
    let mut grid = Grid { axes: vec![Vec::new(); section_dimensions + 1] };
    grid.code(&mut Contexts::new(Decoder::new(bytes.string()?)), limits)?;
    let low = values.low;
    let size = cell_size(values);
    let has_end = usize::from(bytes.byte()? != 0);
    let columns = grid.axes[0]
        .split_at_checked(grid.width().wrapping_sub(has_end))
        .filter(|(stored, _)| !stored.is_empty());
    let (stored, end) = columns.ok_or_else(|| malformed("a block has no cells"))?;
    let mut cells = BufReader::new(DeflateDecoder::new(bytes.0));
    let mut row = vec![0; stored.len() * size];
    let tiers = grid.build(limits, &mut |out| {
        cells.read_exact(&mut row).map_err(malformed)?;
        for (&x, cell) in stored.iter().zip(row.chunks_exact(size)) {
            out.change(
                x,
                low.wrapping_add(cell.iter().rfold(0, |number, &byte| number << 8 | i64::from(byte))),
            );
        }
        end.iter().for_each(|&x| out.change(x, 0));
        Ok(())
    })?;
    if cells.read(&mut [0]).map_err(malformed)? == 0 {
        Ok(tiers)
    } else {
        Err(malformed("a block has cells to spare"))
    }
}

fn cell_size(values: ValueRange) -> usize {
    (u64::BITS - values.high.abs_diff(values.low).leading_zeros()).div_ceil(8).max(1) as usize
}
