//! What a piece of work may use.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::{Error, Result};

/// A file that is held counts as one vertex for so many bytes: about what a vertex takes in JSON.
const BYTES_PER_VERTEX: usize = 32;

/// Bounds on size and threads. A [`Sweep`](crate::Sweep) carries them, and hands them on to every result
/// made from it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The most cells of a raster that is read or written.
    pub max_cells: u64,
    /// The most vertices, or changes along rows, of any one structure in memory.
    pub max_vertices: u64,
    /// The threads that each stage of the work may use. No result depends on it.
    pub threads: usize,
    /// Once this is set, the work soon ends in [`Error::Stopped`].
    pub stop: Option<&'static AtomicBool>,
}

impl Default for Limits {
    fn default() -> Self {
        // Asking reads several of the system's files, and every small field has limits.
        static CORES: LazyLock<usize> =
            LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));
        Self { max_cells: 1 << 36, max_vertices: 1 << 28, threads: *CORES, stop: None }
    }
}

impl Limits {
    /// The number of cells in a raster of this shape, if it is allowed.
    pub(crate) fn cells_of(&self, shape: &[u32]) -> Result<u64> {
        // Below 2^60, a raster's size in bytes cannot overflow.
        let most = self.max_cells.min(1 << 60);
        let cells = shape.iter().try_fold(1u64, |cells, &side| cells.checked_mul(side.into()));
        cells.filter(|&cells| cells <= most).ok_or(Error::TooManyCells(most))
    }

    /// Checks so many bytes of a file that are held in memory.
    pub(crate) fn check_bytes(&self, count: usize) -> Result<()> {
        self.check_vertices(count / BYTES_PER_VERTEX)
    }

    /// A number of bytes that is just too many to be held.
    pub(crate) fn bytes_past_most(&self) -> u64 {
        self.max_vertices.saturating_add(1).saturating_mul(BYTES_PER_VERTEX as u64)
    }

    /// Checks the size of something in memory. All work does so as it goes, so this is also where it is
    /// stopped.
    #[inline]
    pub(crate) fn check_vertices(&self, count: usize) -> Result<()> {
        if self.stop.is_some_and(|stop| stop.load(Ordering::Relaxed)) {
            return Err(Error::Stopped);
        }
        // Trees index their arrays with 32 bits.
        let most = self.max_vertices.min(u64::from(u32::MAX) - 1);
        if count as u64 > most { Err(Error::TooManyVertices(most)) } else { Ok(()) }
    }
}
