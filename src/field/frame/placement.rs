//! Where a grid lies in the world.

use std::fmt;

use crate::field::{matrix, vectors};

/// An affine map of 3-D space: three rows, each with its offset last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Affine(pub [[f64; 4]; 3]);

impl Affine {
    pub const IDENTITY: Self = Self::scaling([1.0; 3]);

    /// Takes positions from RAS to LPS, and back.
    pub const LPS: Self = Self::scaling([-1.0, -1.0, 1.0]);

    pub const fn scaling([x, y, z]: [f64; 3]) -> Self {
        Self([[x, 0.0, 0.0, 0.0], [0.0, y, 0.0, 0.0], [0.0, 0.0, z, 0.0]])
    }

    pub fn apply(&self, point: [f64; 3]) -> [f64; 3] {
        self.0.map(|row| row[0] * point[0] + row[1] * point[1] + row[2] * point[2] + row[3])
    }

    /// The map that does `first`, then this.
    pub fn after(&self, first: &Self) -> Self {
        Self(self.0.map(|row| {
            std::array::from_fn(|column| {
                (0..3).map(|k| row[k] * first.0[k][column]).sum::<f64>()
                    + if column == 3 { row[3] } else { 0.0 }
            })
        }))
    }

    pub fn column(&self, index: usize) -> [f64; 3] {
        self.0.map(|row| row[index])
    }

    /// The length of a step along each axis.
    pub fn spacing(&self) -> [f64; 3] {
        [0, 1, 2].map(|axis| vectors::length(self.column(axis)))
    }

    pub fn determinant(&self) -> f64 {
        let [x, y, z] = [0, 1, 2].map(|axis| self.column(axis));
        vectors::dot(x, vectors::cross(y, z))
    }

    pub fn inverse(&self) -> Option<Self> {
        let rows = matrix::inverse(&self.0)?;
        Some(Self([0, 1, 2].map(|row| [0, 1, 2, 3].map(|column| rows[row][column]))))
    }
}

/// A unit of length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Unit {
    Metre,
    Millimetre,
    Micrometre,
    Nanometre,
}

impl Unit {
    /// Files refer to a unit by its place here, so new ones go at the end.
    pub(crate) const ALL: [Self; 4] = [Self::Metre, Self::Millimetre, Self::Micrometre, Self::Nanometre];

    pub(crate) fn symbol(self) -> &'static str {
        ["m", "mm", "um", "nm"][self as usize]
    }

    pub(crate) fn millimetres(self) -> f64 {
        match self {
            Self::Metre => 1e3,
            Self::Millimetre => 1.0,
            Self::Micrometre => 1e-3,
            Self::Nanometre => 1e-6,
        }
    }

    /// The length of the unit in the smallest of them, which makes their ratios exact.
    pub(crate) fn nanometres(self) -> f64 {
        match self {
            Self::Metre => 1e9,
            Self::Millimetre => 1e6,
            Self::Micrometre => 1e3,
            Self::Nanometre => 1.0,
        }
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.symbol())
    }
}

/// The place of a grid's space axes in the world. The matrix takes a cell's index to the position of
/// its centre, and can always be inverted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    pub(crate) matrix: Affine,
    oriented: bool,
    unit: Option<Unit>,
}

impl Placement {
    /// `None` if the matrix places nothing: it is singular, or not finite.
    pub(crate) fn new(matrix: Affine, oriented: bool, unit: Option<Unit>) -> Option<Self> {
        matrix.inverse().map(|_| Self { matrix, oriented, unit })
    }

    /// The three rows of the voxel-to-world matrix.
    pub fn matrix(&self) -> [[f64; 4]; 3] {
        self.matrix.0
    }

    /// Whether the world's axes point right, anterior and superior. If not, the matrix gives only spacing,
    /// unless the frame has a [map](crate::Frame::map).
    pub fn is_oriented(&self) -> bool {
        self.oriented
    }

    /// The unit of the world's coordinates, if the source states one.
    pub fn unit(&self) -> Option<Unit> {
        self.unit
    }

    /// The matrix in millimetres, which an unstated unit is taken to be.
    pub(crate) fn in_millimetres(&self) -> Affine {
        Affine::scaling([self.unit.map_or(1.0, Unit::millimetres); 3]).after(&self.matrix)
    }

    /// The same origin and directions, with these lengths for the steps of the first axes.
    pub(crate) fn with_steps(&self, steps: &[f64], unit: Option<Unit>) -> Option<Self> {
        let conversion = self.unit.zip(unit).map_or(1.0, |(old, new)| old.nanometres() / new.nanometres());
        let mut matrix = Affine::scaling([conversion; 3]).after(&self.matrix);
        let lengths = matrix.spacing();
        for (axis, step) in steps.iter().enumerate() {
            matrix.0.iter_mut().for_each(|row| row[axis] = row[axis] / lengths[axis] * step);
        }
        Self::new(matrix, self.oriented, unit.or(self.unit))
    }

    /// The placement of a grid whose indices `to_old` takes to this one's.
    pub(crate) fn regridded(&self, to_old: &Affine) -> Option<Self> {
        Self::new(self.matrix.after(to_old), self.oriented, self.unit)
    }

    /// For each axis of the world, the axis of the grid that runs most nearly along it. No two get the same.
    pub(crate) fn nearest_axes(&self) -> [usize; 3] {
        let spacing = self.matrix.spacing();
        let cosine = |world: usize, axis: usize| self.matrix.0[world][axis].abs() / spacing[axis];
        let fit = |axes: &[usize; 3]| (0..3).map(|world| cosine(world, axes[world])).sum::<f64>();
        // Of equal fits the last wins, so the order that swaps nothing is last.
        let orders = [[2, 1, 0], [2, 0, 1], [1, 2, 0], [1, 0, 2], [0, 2, 1], [0, 1, 2]];
        orders.into_iter().max_by(|a, b| fit(a).total_cmp(&fit(b))).expect("there are six orders")
    }

    /// The letter of the way that each axis of the grid points.
    pub(crate) fn orientation(&self) -> [char; 3] {
        let mut letters = [' '; 3];
        for (world, axis) in self.nearest_axes().into_iter().enumerate() {
            let is_reversed = self.matrix.0[world][axis] < 0.0;
            letters[axis] = [['R', 'L'], ['A', 'P'], ['S', 'I']][world][usize::from(is_reversed)];
        }
        letters
    }

    /// The first rows of the matrix, in words.
    pub(crate) fn describe_matrix(&self, rows: usize) -> String {
        let rows: Vec<String> = self.matrix.0[..rows].iter().map(|row| joined(row, " ")).collect();
        self.with_unit(format!("matrix [{}]", rows.join("; ")))
    }

    /// The spacing of the first axes, in words.
    pub(crate) fn describe_spacing(&self, axes: usize) -> String {
        self.with_unit(format!("spacing {}", joined(&self.matrix.spacing()[..axes], " x ")))
    }

    /// Where the first axes start, unless that is at 0.
    pub(crate) fn describe_origin(&self, axes: usize) -> String {
        match &self.matrix.column(3)[..axes] {
            origin if origin.iter().all(|&start| start == 0.0) => String::new(),
            origin => format!(" from {}", joined(origin, ", ")),
        }
    }

    fn with_unit(&self, text: String) -> String {
        self.unit.map_or(text.clone(), |unit| format!("{text} {unit}"))
    }
}

/// Numbers for a person to compare. Single precision hides the noise of rounding, but map coordinates are too
/// large for it.
fn joined(numbers: &[f64], between: &str) -> String {
    /// From here on single precision would show too few decimals, as of a place on a map; four are shown.
    const LARGE: f64 = 1e4;
    let shown = |&number: &f64| match number.abs() < LARGE {
        true => (number as f32 + 0.0).to_string(),
        false => ((number * LARGE).round() / LARGE).to_string(),
    };
    numbers.iter().map(shown).collect::<Vec<_>>().join(between)
}

impl fmt::Display for Placement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&if self.oriented { self.describe_matrix(3) } else { self.describe_spacing(3) })
    }
}
