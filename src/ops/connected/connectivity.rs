//! Which cells count as neighbours.

use crate::{Error, Result};

/// Which cells are a cell's neighbours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Connectivity {
    /// Those that share a face with it: 4 in 2-D, 6 in 3-D.
    #[default]
    Face,
    /// All that touch it: 8 in 2-D, 26 in 3-D.
    Full,
    /// So many of the nearest, such as 18 in 3-D.
    Neighbours(u32),
}

/// `face`, `full`, or a number of neighbours.
impl std::str::FromStr for Connectivity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let unknown = |_| {
            Error::option("connectivity", format!("is face, full, or a number of neighbours, not {text:?}"))
        };
        match text {
            "face" => Ok(Self::Face),
            "full" => Ok(Self::Full),
            _ => text.parse().map(Self::Neighbours).map_err(unknown),
        }
    }
}

impl Connectivity {
    /// The same for a frame of these sides. A count that is not valid for all axes is taken without those of length 1.
    pub(crate) fn within(self, sides: &[u32]) -> Self {
        let long_axes = sides.iter().filter(|&&side| side > 1).count();
        match (self.rank(sides.len()), self.rank(long_axes)) {
            (Err(_), Ok(rank)) => Self::of_rank(rank, sides.len()),
            _ => self,
        }
    }

    /// The inverse of [`rank`](Self::rank).
    pub(crate) fn of_rank(rank: usize, dimensions: usize) -> Self {
        Self::Neighbours(counts_in(dimensions)[rank - 1] as u32)
    }

    /// The most axes on which two neighbours differ, in a field of so many.
    pub fn rank(self, dimensions: usize) -> Result<usize> {
        let count = match self {
            Self::Face => return Ok(1),
            Self::Full => return Ok(dimensions),
            Self::Neighbours(count) => count as usize,
        };
        let counts = counts_in(dimensions);
        counts.iter().position(|&known| known == count).map(|index| index + 1).ok_or_else(|| {
            let known = counts.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
            Error::Invalid(format!(
                "{count} is no connectivity in {dimensions}-D; those are face, full, {known}"
            ))
        })
    }
}

/// The number of neighbours at each rank, from 1.
fn counts_in(dimensions: usize) -> Vec<usize> {
    let mut counts = Vec::new();
    let mut of_this_rank = 1;
    for rank in 1..=dimensions {
        of_this_rank = of_this_rank * 2 * (dimensions + 1 - rank) / rank;
        counts.push(counts.last().unwrap_or(&0) + of_this_rank);
    }
    counts
}
