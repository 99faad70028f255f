//! A few numbers that describe a whole field.

use sha2::{Digest, Sha256};

use crate::ops::count_cells;
use crate::{Bounds, Count, Field, Result};

/// What a field holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// The length of the vertex list.
    pub vertices: u64,
    /// How many cells have a label; `None` if the field is unbounded.
    pub cells: Option<Count>,
    /// How many labels are in use.
    pub labels: usize,
    /// The smallest box around the labels; `None` if the field is empty.
    pub bounds: Option<Bounds>,
    /// SHA-256, in hexadecimal, of the number of dimensions as one byte, then of each vertex in scan order:
    /// its coordinates in 32 bits and its weight in 64, all little-endian. The frame plays no part.
    pub digest: String,
}

/// Sums up a field, which may be unbounded.
pub fn summary(field: &Field) -> Result<Summary> {
    let mut hash = Sha256::new();
    let mut bytes = vec![field.dimensions() as u8];
    let mut vertices = 0;
    field.sweep().in_background().for_each_vertex(|position, weight| {
        vertices += 1;
        position.iter().for_each(|at| bytes.extend_from_slice(&at.to_le_bytes()));
        bytes.extend_from_slice(&weight.to_le_bytes());
        if bytes.len() >= 1 << 14 {
            hash.update(bytes.drain(..));
        }
        Ok(())
    })?;
    let digest = hash.chain_update(bytes).finalize().iter().map(|byte| format!("{byte:02x}")).collect();
    let bounds = field.bounds()?;
    let cells =
        bounds.is_none_or(|bounds| bounds.is_finite()).then(|| count_cells(field.sweep())).transpose()?;
    Ok(Summary { vertices, cells, labels: field.labels()?.len(), bounds, digest })
}
