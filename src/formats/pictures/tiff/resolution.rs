//! The spacing of a picture that is on no map: from its description, and from its resolution tags.

use super::description::{Description, Resolution};
use super::directory::Directory;
use super::layout::Value;
use super::tag;
use crate::Result;
use crate::field::Placement;
use crate::formats::common::units::{self, Length, Ruler};
use crate::formats::pictures::tiff::calibration::Calibration;

/// The values of the tag for the unit.
const NO_UNIT: u64 = 1;
const INCH: u64 = 2;
const CENTIMETRE: u64 = 3;

/// The resolutions that programs write when they know nothing.
const MEANINGLESS: [f64; 3] = [1.0, 72.0, 96.0];

pub(super) fn placement(directory: &Directory, description: &Description) -> Result<Option<Placement>> {
    let resolution = |tag| Ok::<_, crate::Error>(directory.ratios(tag)?.first().copied());
    let tagged = [resolution(tag::X_RESOLUTION)?, resolution(tag::Y_RESOLUTION)?];
    let [x, y] = tagged.map(|ratio| ratio.map(|[cells, length]| cells / length));
    let is_meaningless = x == y && x.is_none_or(|resolution| MEANINGLESS.contains(&resolution));
    let tagged_unit = match directory.integer_or(tag::RESOLUTION_UNIT, INCH)? {
        INCH => Some(Length::INCH),
        CENTIMETRE => Some(Length::CENTIMETRE),
        _ => None,
    };

    let mut rulers = description.rulers;
    for (ruler, ratio) in rulers.iter_mut().zip(tagged) {
        let (None, Some([cells, length])) = (ruler.step, ratio) else { continue };
        // Dividing last keeps a step exact whenever it can be.
        ruler.step = match (description.resolution, ruler.unit) {
            (Resolution::InOwnUnitOrCentimetres, Some(own)) if tagged_unit == Some(Length::CENTIMETRE) => {
                ruler.unit = Some(own.unit.into());
                Some(Length::CENTIMETRE.convert(length, own.unit) / cells)
            }
            (Resolution::InOwnUnit | Resolution::InOwnUnitOrCentimetres, Some(own)) => {
                Some(own_step(ruler, own, length) / cells)
            }
            _ if is_meaningless => None,
            _ => {
                ruler.unit = None;
                Some(tagged_unit.map_or(length, |unit| own_step(ruler, unit, length)) / cells)
            }
        };
    }
    Ok(units::spacing(&rulers.map(|ruler| Ruler { start: ruler.start * ruler.step.unwrap_or(1.0), ..ruler })))
}

/// A length in the library's unit for `unit`, which becomes the ruler's.
fn own_step(ruler: &mut Ruler, unit: Length, length: f64) -> f64 {
    ruler.unit = Some(unit.unit.into());
    unit.convert(length, unit.unit)
}

pub(super) fn tags(calibration: Option<&Calibration>) -> [(u16, Value); 3] {
    let (unit, [x, y]) = match calibration {
        None => (NO_UNIT, [1.0; 2]),
        Some(Calibration { per_centimetre: Some(cells), .. }) => (CENTIMETRE, *cells),
        Some(Calibration { steps, .. }) => (NO_UNIT, [1.0 / steps[0], 1.0 / steps[1]]),
    };
    [
        (tag::X_RESOLUTION, Value::Ratio(x)),
        (tag::Y_RESOLUTION, Value::Ratio(y)),
        (tag::RESOLUTION_UNIT, Value::short(unit)),
    ]
}
