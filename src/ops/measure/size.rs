//! Sizes as people give them.

use std::fmt;
use std::str::FromStr;

use super::stats::content;
use crate::{Error, Frame, Result, Unit};

/// A size within this share of a whole number of cells is that number. A spacing in single precision is off by less.
const SLACK: f64 = 1e-6;

/// How large something is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Size {
    /// In cells.
    Cells(u64),
    /// In a power of a unit of length, which must be the number of space axes. A grid that states no unit is taken to
    /// be in millimetres.
    World(f64, Unit, u32),
}

/// Such as `50`, `50mm3`, `2ml` or `30um2`.
impl FromStr for Size {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if let Ok(cells) = text.parse() {
            return Ok(Self::Cells(cells));
        }
        let plain = text
            .to_lowercase()
            .replace(['\u{b5}', '\u{3bc}'], "u")
            .replace('²', "2")
            .replace('³', "3")
            .replace('^', "");
        // Areas on a map, in square metres.
        for (symbol, metres) in [("ha", 1e4), ("km2", 1e6)] {
            if let Some(Ok(amount @ 0.0..f64::INFINITY)) = plain.strip_suffix(symbol).map(str::parse::<f64>) {
                return Ok(Self::World(amount * metres, Unit::Metre, 2));
            }
        }
        let unknown = || {
            Error::Invalid(format!(
                "'{text}' is no size; give a whole number of voxels, or one such as 50mm3, 2ml or 30um2"
            ))
        };
        let (amount, symbol) = plain.split_at(plain.find(['m', 'u', 'n', 'c']).ok_or_else(unknown)?);
        let amount = amount
            .trim()
            .parse()
            .ok()
            .filter(|amount: &f64| (0.0..f64::INFINITY).contains(amount))
            .ok_or_else(unknown)?;
        let (symbol, power) = match symbol.char_indices().last() {
            _ if symbol == "ml" => ("cm", 3),
            Some((place, digit @ '2'..='3')) => (&symbol[..place], digit as u32 - '0' as u32),
            _ => (symbol, 1),
        };
        match Unit::ALL.into_iter().find(|unit| unit.symbol() == symbol) {
            Some(unit) => Ok(Self::World(amount, unit, power)),
            None if symbol == "cm" => {
                Ok(Self::World(amount * 10f64.powi(power as i32), Unit::Millimetre, power))
            }
            None => Err(unknown()),
        }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cells(cells) => write!(f, "{cells}"),
            Self::World(amount, unit, 1) => write!(f, "{amount}{unit}"),
            Self::World(amount, unit, power) => write!(f, "{amount}{unit}{power}"),
        }
    }
}

impl Size {
    /// The fewest cells of a grid that are at least so large.
    pub fn at_least(self, frame: Option<&Frame>) -> Result<u64> {
        self.cells(frame, f64::ceil)
    }

    /// The most that are at most so large.
    pub fn at_most(self, frame: Option<&Frame>) -> Result<u64> {
        self.cells(frame, f64::floor)
    }

    pub(crate) fn has_unit(self) -> bool {
        matches!(self, Self::World(..))
    }

    fn cells(self, frame: Option<&Frame>, round: fn(f64) -> f64) -> Result<u64> {
        let (amount, unit, power) = match self {
            Self::Cells(cells) => return Ok(cells),
            Self::World(amount, unit, power) => (amount, unit, power as usize),
        };
        let meaningless = |cause: &str| Error::Invalid(format!("{cause}, so a size of {self} means nothing"));
        let (frame, placement) = Frame::measured(frame).map_err(meaningless)?;
        let axes = frame.space_axes();
        if axes != power {
            let fitting = Self::World(amount, unit, axes as u32);
            return Err(meaningless(&format!(
                "it takes sizes such as {fitting}, for its {axes} axes in space"
            )));
        }
        let cells =
            amount * unit.millimetres().powi(power as i32) / content(&placement.in_millimetres(), axes, None);
        let is_whole = (cells - cells.round()).abs() <= SLACK * cells;
        Ok(if is_whole { cells.round() } else { round(cells) } as u64)
    }
}
