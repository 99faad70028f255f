//! Chains, and the table of hyperplanes that their cells share.

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::Number;
use super::number::Direction;
use crate::field::check_dimensions;
use crate::{Error, Frame, Result};

/// A side of a hyperplane: its number from 1 for a·x ≥ b, and the negative of that for a·x ≤ b.
pub(super) type Half = i32;

/// Distinct hyperplanes. Each is a, then -b, so that its product with a point x, 1 is a·x - b. Its first
/// number that is not 0 is positive.
#[derive(Clone, Debug, Default)]
pub(super) struct Hyperplanes {
    list: Vec<Direction>,
    numbers: foldhash::HashMap<Vec<IBig>, Half>,
}

impl Hyperplanes {
    pub fn get(&self, half: Half) -> &Direction {
        &self.list[half.unsigned_abs() as usize - 1]
    }

    /// The half-space where the product with `plane` is at least 0.
    pub fn intern(&mut self, plane: Direction) -> Half {
        let is_reversed =
            plane.exact.iter().find(|part| !part.is_zero()).is_some_and(|first| *first < IBig::ZERO);
        let plane = if is_reversed { plane.negated() } else { plane };
        let number = *self.numbers.entry(plane.exact.clone()).or_insert_with(|| {
            self.list.push(plane);
            self.list.len() as Half
        });
        if is_reversed { -number } else { number }
    }

    /// The half-space `normal`·x ≥ `offset`.
    pub fn at_least(&mut self, normal: &[RBig], offset: &RBig) -> Half {
        self.intern(Direction::of(&[normal, &[-offset]].concat()))
    }

    /// The half-space where one coordinate is at least `offset`.
    pub fn along(&mut self, axis: usize, dimensions: usize, offset: &RBig) -> Half {
        self.at_least(
            &(0..dimensions).map(|other| u8::from(other == axis).into()).collect::<Vec<_>>(),
            offset,
        )
    }

    /// The same half-space as one of another table.
    pub fn adopt(&mut self, other: &Self, half: Half) -> Half {
        half.signum() * self.intern(other.get(half).clone())
    }

    /// The number here of each hyperplane of another table.
    pub fn adopt_all(&mut self, other: &Self) -> Vec<Half> {
        other.list.iter().map(|plane| self.intern(plane.clone())).collect()
    }

    /// The numbers a and b for which a half-space is a·x ≥ b.
    pub fn inequality(&self, half: Half) -> Vec<Number> {
        self.stated(half).into_iter().map(|part| if half > 0 { part } else { Number(-part.0) }).collect()
    }

    /// The numbers a and b.
    pub fn stated(&self, half: Half) -> Vec<Number> {
        let (last, normal) = self.get(half).exact.split_last().expect("a hyperplane has numbers");
        normal.iter().cloned().chain([-last]).map(|part| Number(part.into())).collect()
    }
}

/// A union of convex cells, which may overlap or be unbounded.
#[derive(Clone, Debug)]
pub struct Chain {
    pub(super) dimensions: usize,
    pub(super) planes: Hyperplanes,
    pub(super) cells: Vec<Vec<Half>>,
    pub(crate) frame: Option<Frame>,
    pub(super) effort: Effort,
}

impl Chain {
    /// A hyperplane is the numbers a, then b. A cell lists half-spaces: k for a·x ≥ b with hyperplane k,
    /// counted from 1, and -k for a·x ≤ b.
    pub fn new(
        dimensions: usize,
        hyperplanes: impl IntoIterator<Item = Vec<Number>>,
        cells: Vec<Vec<i64>>,
    ) -> Result<Self> {
        let mut chain = Self::empty(dimensions)?;
        let intern = |(numbers, number): (Vec<Number>, usize)| match &numbers
            .into_iter()
            .map(|part| part.0)
            .collect::<Vec<_>>()[..]
        {
            all if all.len() != dimensions + 1 => Err(format!(
                "hyperplane {number} has {} numbers, and in {dimensions}-D it needs {}",
                all.len(),
                dimensions + 1
            )),
            [normal @ .., offset] if normal.iter().any(|part| !part.is_zero()) => {
                Ok(chain.planes.at_least(normal, offset))
            }
            _ => Err(format!("hyperplane {number} has a normal of zero")),
        };
        let halves = hyperplanes
            .into_iter()
            .zip(1..)
            .map(intern)
            .collect::<Result<Vec<_>, _>>()
            .map_err(Error::Invalid)?;
        let half = |number: i64| {
            let known = usize::try_from(number.unsigned_abs().wrapping_sub(1))
                .ok()
                .and_then(|index| halves.get(index));
            let missing = || {
                Error::Invalid(format!(
                    "a cell names hyperplane {number}, but they run from 1 to {}",
                    halves.len()
                ))
            };
            known.map(|half| half * number.signum() as Half).ok_or_else(missing)
        };
        chain.cells =
            cells.into_iter().map(|cell| cell.into_iter().map(half).collect()).collect::<Result<_>>()?;
        Ok(chain)
    }

    pub(super) fn empty(dimensions: usize) -> Result<Self> {
        check_dimensions(dimensions)?;
        Ok(Self {
            dimensions,
            planes: Hyperplanes::default(),
            cells: Vec::new(),
            frame: None,
            effort: Effort::default(),
        })
    }

    /// The number of axes.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The hyperplanes, each as whole numbers with no common factor, of which the first that is not 0 is
    /// positive.
    pub fn hyperplanes(&self) -> impl Iterator<Item = Vec<Number>> + '_ {
        (1..=self.planes.list.len() as Half).map(|half| self.planes.stated(half))
    }

    /// The half-spaces of each cell, numbered as for [`new`](Self::new).
    pub fn cells(&self) -> impl ExactSizeIterator<Item = &[i32]> {
        self.cells.iter().map(Vec::as_slice)
    }

    /// The work of the operation that made it.
    pub fn effort(&self) -> Effort {
        self.effort
    }
}

/// How often an operation asked which side of a hyperplane a cell is on, by where the answer came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Effort {
    /// The hyperplane bounds the cell: the paper's vector test.
    pub by_vector: u64,
    /// An earlier test of the cell, or of one that it is a part of, or the box around it.
    pub by_cache: u64,
    /// An exact test.
    pub tested: u64,
}
