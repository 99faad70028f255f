//! Units as files spell them, and a spacing made of axes that each have their own.

use crate::Warning;
use crate::field::{Affine, Placement, TimeUnit, Timing, Unit};
use crate::formats::ReadOptions;

/// A unit of length, and the one of the library's that it is converted to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Length {
    nanometres: f64,
    pub unit: Unit,
}

/// What programs write where they know no unit.
const NO_UNIT: [&str; 8] = ["", "pixel", "px", "voxel", "unit", "none", "unknown", "reference frame"];

/// The name in lower case, without its plural, and with the letter u for either code of mu.
fn plain(name: &str) -> String {
    let name = name.trim().to_lowercase().replace(['\u{b5}', '\u{3bc}'], "u");
    let is_plural = name.len() > 3 && name.ends_with('s');
    name[..name.len() - usize::from(is_plural)].replace("metre", "meter")
}

impl Length {
    pub const CENTIMETRE: Self = Self { nanometres: 1e7, unit: Unit::Millimetre };
    pub const INCH: Self = Self { nanometres: 25.4e6, unit: Unit::Millimetre };

    pub fn parse(name: &str) -> Option<Self> {
        let in_millimetres = |nanometres| Self { nanometres, unit: Unit::Millimetre };
        let in_nanometres = |nanometres| Self { nanometres, unit: Unit::Nanometre };
        Some(match plain(name).as_str() {
            "m" | "meter" => Unit::Metre.into(),
            "mm" | "millimeter" => Unit::Millimetre.into(),
            "um" | "micron" | "micrometer" => Unit::Micrometre.into(),
            "nm" | "nanometer" => Unit::Nanometre.into(),
            "km" | "kilometer" => in_millimetres(1e12),
            "dm" | "decimeter" => in_millimetres(1e8),
            "cm" | "centimeter" => Self::CENTIMETRE,
            "in" | "inch" | "inche" => Self::INCH,
            "ft" | "foot" | "feet" => in_millimetres(12.0 * Self::INCH.nanometres),
            "yd" | "yard" => in_millimetres(36.0 * Self::INCH.nanometres),
            "thou" | "mil" => in_millimetres(Self::INCH.nanometres / 1000.0),
            "\u{e5}" | "angstrom" | "\u{e5}ngstr\u{f6}m" => in_nanometres(0.1),
            "pm" | "picometer" => in_nanometres(1e-3),
            _ => return None,
        })
    }

    /// The same, with a warning for a name that is not known.
    pub fn read(name: &str, options: &ReadOptions) -> Option<Self> {
        Self::parse(name).or_else(|| unknown(name, options))
    }

    /// So many of this unit, in another.
    pub fn convert(self, amount: f64, to: Unit) -> f64 {
        match self.nanometres / to.nanometres() {
            ratio @ 1.0.. => amount * ratio,
            // A whole divisor is exact, and its reciprocal is not.
            _ => amount / (to.nanometres() / self.nanometres),
        }
    }
}

impl From<Unit> for Length {
    fn from(unit: Unit) -> Self {
        Self { nanometres: unit.nanometres(), unit }
    }
}

fn unknown<T>(name: &str, options: &ReadOptions) -> Option<T> {
    if !NO_UNIT.contains(&plain(name).as_str()) {
        options.warn(Warning::NotKept(format!("the unit {name:.40?}")));
    }
    None
}

/// The timing of an axis, in a unit that the library has.
pub(crate) fn timing(start: f64, step: f64, unit: &str, options: &ReadOptions) -> Option<Timing> {
    let known = match plain(unit).as_str() {
        "s" | "sec" | "second" => Some((1.0, TimeUnit::Second)),
        "ms" | "msec" | "millisecond" => Some((1.0, TimeUnit::Millisecond)),
        "us" | "usec" | "microsecond" => Some((1.0, TimeUnit::Microsecond)),
        "ns" | "nsec" | "nanosecond" => Some((1e-3, TimeUnit::Microsecond)),
        "min" | "minute" => Some((60.0, TimeUnit::Second)),
        "h" | "hr" | "hour" => Some((3600.0, TimeUnit::Second)),
        "d" | "day" => Some((86_400.0, TimeUnit::Second)),
        _ => unknown(unit, options),
    };
    let (factor, unit) = known.unzip();
    let factor = factor.unwrap_or(1.0);
    Timing::new(start * factor, step * factor, unit)
}

/// What a file says of one space axis that has no direction.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Ruler {
    pub step: Option<f64>,
    /// The position of the centre of cell 0.
    pub start: f64,
    pub unit: Option<Length>,
}

/// The placement of up to three axes, in the unit of the first that has one; `None` if none has a step. An
/// axis with no unit is taken to have that one, and an axis with no step gets 1.
pub(crate) fn spacing(rulers: &[Ruler]) -> Option<Placement> {
    let step_of = |ruler: &Ruler| ruler.step.filter(|step| step.is_normal());
    let stated = || rulers.iter().filter(|ruler| step_of(ruler).is_some());
    stated().next()?;
    let common = stated().find_map(|ruler| ruler.unit);
    let mut matrix = Affine::IDENTITY;
    for (axis, ruler) in rulers.iter().enumerate() {
        let Some(step) = step_of(ruler) else { continue };
        let converted = |amount: f64| {
            common.map_or(amount, |common| ruler.unit.unwrap_or(common).convert(amount, common.unit))
        };
        matrix.0[axis][axis] = converted(step.abs());
        matrix.0[axis][3] = converted(ruler.start);
    }
    Placement::new(matrix, false, common.map(|common| common.unit))
}

/// The unit to write. A scan that states none is in millimetres, and anything else has none.
pub(crate) fn of_placement(placement: &Placement) -> Option<Unit> {
    placement.unit().or(placement.is_oriented().then_some(Unit::Millimetre))
}

/// The position of cell 0 on each axis, if the placement is a spacing that [`spacing`] could have given.
pub(crate) fn starts(placement: &Placement) -> Option<[f64; 3]> {
    let matrix = placement.matrix;
    let is_straight = (0..3).all(|axis| matrix.0[axis][axis] == matrix.spacing()[axis]);
    (is_straight && !placement.is_oriented()).then(|| matrix.column(3))
}
