//! A store whose chunks are written by others, such as the workers of a cluster.

use std::path::{Path, PathBuf};

use super::{Draft, chunk_of, pyramid};
use crate::formats::WriteOptions;
use crate::formats::volumes::zarr::Version;
use crate::{Result, Sweep};

/// A level of a draft. Its lists have an entry for each axis, in the order of Zarr's indices.
pub struct Level {
    /// A chunk is gzipped in the file here whose path is its indices.
    pub folder: PathBuf,
    pub chunk: Vec<u32>,
    pub shape: Vec<u32>,
    /// How many cells of the level before make one.
    pub factors: Vec<f64>,
}

impl Draft {
    /// The store of a field with no labels yet, whose frame has the type of the samples.
    pub fn blank(sweep: Sweep, path: &Path) -> Result<Self> {
        Self::new(sweep, path, Version::Three, &WriteOptions::default())
    }

    /// For each axis of its arrays that is longer than 1, which of the field's long axes that is. Both are in the
    /// order of Zarr's indices.
    pub fn long_axes(&self) -> Vec<usize> {
        let long = self.levels[0].iter().zip(&self.store.places).rev().filter(|(axis, _)| axis.side > 1);
        let places: Vec<_> = long.map(|(_, place)| place).collect();
        places.iter().map(|own| places.iter().filter(|&other| other > own).count()).collect()
    }

    /// From the finest on.
    pub fn levels(&self) -> Vec<Level> {
        let prefix = if self.store.version == Version::Three { "c" } else { "" };
        let level = |(index, axes): (usize, &Vec<super::Axis>)| Level {
            folder: self.store.folder.temporary().join(self.store.name_in(index, prefix)),
            chunk: chunk_of(axes).into_iter().rev().collect(),
            shape: axes.iter().rev().map(|axis| axis.side).collect(),
            factors: self.levels[index.saturating_sub(1)]
                .iter()
                .zip(axes)
                .rev()
                .map(|(old, new)| pyramid::factor(old, new))
                .collect(),
        };
        self.levels.iter().enumerate().map(level).collect()
    }
}
