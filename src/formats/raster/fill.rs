//! Kernels that turn runs into stored cells.

use std::io::{self, Write};

/// Bytes that are filled before they are handed on: few enough to stay in the processor's cache.
const PIECE: usize = 1 << 16;
/// Bytes that are stored at once. A store may pass the end of its run, since the next run writes over that.
const STORE: usize = 64;

/// Writes runs of cells of 1 to 8 bytes.
pub(super) struct Filler<'a> {
    size: usize,
    /// Multiplies a cell into as many copies as fill 64 bits, if a whole number do.
    copies: Option<u64>,
    buffer: Vec<u8>,
    filled: usize,
    out: &'a mut dyn Write,
}

impl<'a> Filler<'a> {
    pub fn new(size: usize, out: &'a mut dyn Write) -> Self {
        let copies = size.is_power_of_two().then(|| u64::MAX / (u64::MAX >> (64 - 8 * size)));
        Self { size, copies, buffer: vec![0; PIECE + STORE], filled: 0, out }
    }

    /// Writes so many cells of the low bytes of `cell`, the lowest first.
    #[inline(always)]
    pub fn run(&mut self, cell: u64, cells: u64) -> io::Result<()> {
        let mut bytes = cells * self.size as u64;
        while bytes > (PIECE - self.filled) as u64 {
            let room = (PIECE - self.filled) / self.size * self.size;
            self.fill(cell, room);
            self.out.write_all(&self.buffer[..std::mem::take(&mut self.filled)])?;
            bytes -= room as u64;
        }
        self.fill(cell, bytes as usize);
        Ok(())
    }

    #[inline(always)]
    fn fill(&mut self, cell: u64, bytes: usize) {
        let target = &mut self.buffer[self.filled..];
        self.filled += bytes;
        let Some(copies) = self.copies else {
            let cell = &cell.to_le_bytes()[..self.size];
            return target[..bytes].chunks_exact_mut(self.size).for_each(|place| place.copy_from_slice(cell));
        };
        let word = (cell & u64::MAX >> (64 - 8 * self.size)).wrapping_mul(copies);
        let mut filled = 0;
        loop {
            target[filled..filled + STORE].copy_from_slice([word.to_le_bytes(); STORE / 8].as_flattened());
            filled += STORE;
            if filled >= bytes {
                return;
            }
        }
    }

    pub fn finish(self) -> io::Result<()> {
        self.out.write_all(&self.buffer[..self.filled])
    }
}

/// Writes the runs of a row, with the widest stores that this processor has.
#[multiversion::multiversion(targets("x86_64+avx2"))]
pub(super) fn fill_row(filler: &mut Filler<'_>, runs: impl Iterator<Item = (u64, usize)>) -> io::Result<()> {
    for (cell, cells) in runs {
        filler.run(cell, cells as u64)?;
    }
    Ok(())
}

/// Fills a row of cells of 1, 2 or 4 bits, packed from the top of each byte.
pub(crate) fn fill_packed(row: &mut [u8], bits: usize, runs: impl Iterator<Item = (u8, usize)>) {
    let mut start = 0;
    for (cell, cells) in runs.filter(|&(_, cells)| cells > 0) {
        let pattern = cell * (u8::MAX / ((1 << bits) - 1));
        let end = start + cells * bits;
        let ours = u8::MAX >> (start % 8);
        row[start / 8] = row[start / 8] & !ours | pattern & ours;
        row[start / 8 + 1..end.div_ceil(8)].fill(pattern);
        start = end;
    }
    if start % 8 != 0 {
        row[start / 8] &= !(u8::MAX >> (start % 8));
    }
}
