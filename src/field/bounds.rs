//! Axes, coordinates and boxes.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use super::{Count, MAX_DIMENSIONS, check_dimensions};
use crate::{Error, Result};

/// One past the last coordinate. A stretch that reaches it has no end.
pub(crate) const BEYOND: i64 = 1 << 31;

/// The number as a coordinate, never wrapped.
pub(crate) fn coordinate(number: impl Into<i128>) -> Result<i32> {
    let number = number.into();
    i32::try_from(number).map_err(|_| Error::CoordinateOverflow(number))
}

/// An axis of a grid. In order, the axes are named x, y, z, t, u, v, w and s.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Axis(u8);

impl Axis {
    const NAMES: [&str; MAX_DIMENSIONS] = ["x", "y", "z", "t", "u", "v", "w", "s"];

    /// The axes of a field of so many dimensions.
    pub fn all(dimensions: usize) -> impl Iterator<Item = Self> + Clone {
        (0..dimensions.min(MAX_DIMENSIONS) as u8).map(Self)
    }

    /// The place of this axis in a list of coordinates: 0 for x.
    pub fn index(self) -> usize {
        self.0.into()
    }

    /// The index, if a field of so many dimensions has this axis.
    pub(crate) fn within(self, dimensions: usize) -> Result<usize> {
        if self.index() < dimensions {
            return Ok(self.index());
        }
        Err(Error::Invalid(format!("a {dimensions}-D segmentation has no {self} axis")))
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::NAMES[self.index()])
    }
}

impl FromStr for Axis {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::all(MAX_DIMENSIONS)
            .find(|axis| name.eq_ignore_ascii_case(Self::NAMES[axis.index()]))
            .ok_or_else(|| {
                Error::Invalid(format!("'{name}' is no axis; they are {}", Self::NAMES.join(", ")))
            })
    }
}

/// A box of cells. `max` is exclusive; a `max` of 2³¹ means that the box has no end on that axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    dimensions: usize,
    // Axes past the last span 0..1, which is where a 1-D field keeps its row.
    pub(crate) min: [i64; MAX_DIMENSIONS],
    pub(crate) max: [i64; MAX_DIMENSIONS],
}

impl Bounds {
    /// The box with one range for each axis. Ranges are cut to the coordinates that exist, so
    /// `i64::MIN..i64::MAX` is a whole axis.
    pub fn new(ranges: &[Range<i64>]) -> Result<Self> {
        check_dimensions(ranges.len())?;
        let mut bounds = Self::unit(ranges.len());
        for (axis, range) in ranges.iter().enumerate() {
            bounds.set(axis, range.start.clamp(-BEYOND, BEYOND)..range.end.clamp(-BEYOND, BEYOND));
        }
        Ok(bounds)
    }

    /// The cell at the origin.
    pub(crate) fn unit(dimensions: usize) -> Self {
        Self { dimensions, min: [0; MAX_DIMENSIONS], max: [1; MAX_DIMENSIONS] }
    }

    /// The box of every cell that a finite field can have.
    pub(crate) fn of_all_cells(dimensions: usize) -> Self {
        let mut bounds = Self::unit(dimensions);
        (0..dimensions).for_each(|axis| bounds.set(axis, i32::MIN.into()..i32::MAX.into()));
        bounds
    }

    pub(crate) fn of_shape(shape: &[u32]) -> Self {
        let mut bounds = Self::unit(shape.len());
        bounds.max.iter_mut().zip(shape).for_each(|(max, &side)| *max = side.into());
        bounds
    }

    /// The number of axes.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// The first cell.
    pub fn min(&self) -> &[i64] {
        &self.min[..self.dimensions]
    }

    /// One past the last cell, on each axis.
    pub fn max(&self) -> &[i64] {
        &self.max[..self.dimensions]
    }

    /// Whether the box has an end on every axis.
    pub fn is_finite(&self) -> bool {
        !self.max.contains(&BEYOND)
    }

    /// An error unless this box, which is a frame's, has all of a range along an axis.
    #[inline]
    pub(crate) fn check_holds(&self, axis: usize, range: &Range<i64>) -> Result<()> {
        if range.start >= self.min[axis] && range.end <= self.max[axis] {
            Ok(())
        } else if range.end == BEYOND {
            Err(Error::Unbounded)
        } else {
            Err(Error::OutsideFrame(format!("some voxels lie outside the grid, which is {self}")))
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.min().iter().zip(self.max()).any(|(min, max)| min >= max)
    }

    pub(crate) fn range(&self, axis: usize) -> Range<i64> {
        self.min[axis]..self.max[axis]
    }

    pub(crate) fn side(&self, axis: usize) -> u64 {
        (self.max[axis] - self.min[axis]) as u64
    }

    pub(crate) fn set(&mut self, axis: usize, range: Range<i64>) {
        (self.min[axis], self.max[axis]) = (range.start, range.end);
    }

    #[inline]
    pub(crate) fn include(&mut self, other: &Self) {
        for axis in 0..self.dimensions {
            self.min[axis] = self.min[axis].min(other.min[axis]);
            self.max[axis] = self.max[axis].max(other.max[axis]);
        }
    }

    /// The box with one more axis, on which it has this range.
    pub(crate) fn extruded(mut self, range: Range<i64>) -> Self {
        self.set(self.dimensions, range);
        Self { dimensions: self.dimensions + 1, ..self }
    }

    /// The number of rows of cells in the box.
    #[inline]
    pub(crate) fn rows(&self) -> Count {
        (1..self.dimensions).fold(Count::from(1), |rows, axis| rows.times(self.side(axis)))
    }
}

impl fmt::Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for axis in 0..self.dimensions {
            write!(f, "{}{}:{}", if axis == 0 { "" } else { "," }, self.min[axis], self.max[axis])?;
        }
        Ok(())
    }
}
