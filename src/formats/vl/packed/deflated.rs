//! Every cell of the grid as a number, deflated. No model beats this on noise with many labels.

use std::io::{BufReader, Read, Write};

use flate2::Compression;
use flate2::bufread::DeflateDecoder;
use flate2::write::DeflateEncoder;

use super::coder::{Decoder, Encoder};
use super::contexts::Contexts;
use super::grid::Grid;
use crate::field::runs::row_runs;
use crate::field::tree::Change;
use crate::field::{Layer, ValueRange};
use crate::formats::vl::bytes::{Cursor, Put};
use crate::formats::vl::malformed;
use crate::{Limits, Result};

/// Where every row ends in background, that last cell is left out: noise would pay for it in each.
pub(super) fn encode(grid: &mut Grid, layers: &[Layer], limits: Limits) -> Result<Vec<u8>> {
    let (mut bytes, mut contexts) = (Vec::new(), Contexts::new(Encoder::new()));
    grid.code(&mut contexts, limits)?;
    bytes.put_string(&contexts.coder.finish());
    let values =
        ValueRange::of(layers.iter().flat_map(|layer| layer.section.changes()).map(|change| change.value));
    let size = (u64::BITS - values.high.abs_diff(values.low).leading_zeros()).div_ceil(8).max(1) as usize;
    let has_end = grid.width() > 0 && layers.iter().all(|layer| layer.section.root().has_end());
    bytes.put_signed(values.low);
    bytes.extend([size as u8, has_end.into()]);

    let (ranks, width) = (grid.ranks_of_x(), grid.width() - usize::from(has_end));
    let (mut cells, mut ranked) = (Vec::new(), Vec::new());
    grid.for_each_row(layers, &mut |row| {
        ranked.clear();
        ranked.extend(row.iter().map(|&Change { x, value }| Change { x: ranks.of(x), value }));
        for (value, count) in row_runs(&ranked, width as u32) {
            (0..count)
                .for_each(|_| cells.extend_from_slice(&value.abs_diff(values.low).to_le_bytes()[..size]));
        }
        Ok(())
    })?;
    let mut deflated = DeflateEncoder::new(bytes, Compression::best());
    deflated.write_all(&cells)?;
    Ok(deflated.finish()?)
}

pub(in crate::formats::vl) fn decode(
    bytes: &[u8],
    section_dimensions: usize,
    limits: Limits,
) -> Result<Vec<Layer>> {
    let (mut bytes, mut grid) = (Cursor(bytes), Grid { axes: vec![Vec::new(); section_dimensions + 1] });
    grid.code(&mut Contexts::new(Decoder::new(bytes.string()?)), limits)?;
    let (low, size @ 1..=8, has_end @ 0..=1) =
        (bytes.signed()?, usize::from(bytes.byte()?), usize::from(bytes.byte()?))
    else {
        return Err(malformed("a block's cells have no valid size"));
    };
    let columns = grid.axes[0]
        .split_at_checked(grid.width().wrapping_sub(has_end))
        .filter(|(stored, _)| !stored.is_empty());
    let (stored, end) = columns.ok_or_else(|| malformed("a block has no cells"))?;
    let (mut cells, mut row) = (BufReader::new(DeflateDecoder::new(bytes.0)), vec![0; stored.len() * size]);
    let layers = grid.build(limits, &mut |out| {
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
        Ok(layers)
    } else {
        Err(malformed("a block has cells to spare"))
    }
}
