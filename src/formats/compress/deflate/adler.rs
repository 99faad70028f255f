//! Adler-32 (RFC 1950) of runs. It is made of the sum of the bytes, and of their sum weighted by place, and
//! over a run both are arithmetic series.

use super::Run;

/// RFC 1950: the largest prime below 2¹⁶.
const MODULUS: u64 = 65521;

/// The two sums, as they would be if the first started at 0 and not at 1.
#[derive(Clone, Copy, Default)]
pub(super) struct Adler {
    plain: u64,
    /// Each byte counts once for itself, and once for each byte after it.
    weighted: u64,
}

impl Adler {
    /// A piece is short enough for no sum to pass 64 bits.
    pub fn of(runs: &[Run], size: usize) -> Self {
        let length = runs.last().map_or(0, |last| u64::from(last.end));
        let mut plain = 0;
        let mut by_place = 0;
        let mut start = 0;
        for run in runs {
            let cells = u64::from((run.end - start) / size as u32);
            let places = cells * u64::from(start) + size as u64 * cells * cells.saturating_sub(1) / 2;
            for (offset, &byte) in (0..).zip(&run.cell.to_le_bytes()[..size]) {
                plain += cells * u64::from(byte);
                by_place += (places + cells * offset) * u64::from(byte);
            }
            start = run.end;
        }
        Self { plain: plain % MODULUS, weighted: (length * plain - by_place) % MODULUS }
    }

    pub fn append(&mut self, next: Self, its_length: u64) {
        self.weighted = (self.weighted + its_length * self.plain + next.weighted) % MODULUS;
        self.plain = (self.plain + next.plain) % MODULUS;
    }

    pub fn checksum(self, length: u64) -> u32 {
        ((((self.weighted + length) % MODULUS) << 16) | ((self.plain + 1) % MODULUS)) as u32
    }
}
