//! A spacing, as it is going to be written.

use crate::formats::common::units;
use crate::formats::common::units::Length;
use crate::{Frame, Unit};

/// A spacing, as a description states it.
pub(super) struct Calibration {
    pub unit: Option<&'static str>,
    pub steps: [f64; 3],
    /// The index at which each coordinate is 0.
    pub origin: [f64; 3],
    /// The cells to a centimetre along x and y, where the tags say that. Otherwise they are in the
    /// description's unit.
    pub per_centimetre: Option<[f64; 2]>,
}

impl Calibration {
    /// ImageJ takes its unit from its own description, and ITK, which reads the spacing of flat pictures
    /// only, from the tags. The two agree if both say centimetres, or if the description says micrometres.
    pub fn of(frame: &Frame, is_for_imagej: bool) -> Option<Self> {
        let placement = frame.placement.filter(|_| frame.map.is_none())?;
        let steps = placement.matrix.spacing();
        let starts = units::starts(&placement).unwrap_or_default();
        let origin = [0, 1, 2].map(|axis| 0.0 - starts[axis] / steps[axis]);
        let known = units::of_placement(&placement);
        let own = known.unwrap_or(Unit::Millimetre);
        let centimetre = Length::CENTIMETRE.convert(1.0, own);
        let per_centimetre = [0, 1].map(|axis| centimetre / steps[axis]);
        let fits_tags = per_centimetre.iter().all(|&cells| cells < u32::MAX.into());
        if is_for_imagej && frame.space_axes() > 2 || !fits_tags || known.is_none() {
            return Some(Self {
                unit: placement.unit().map(Unit::symbol),
                steps,
                origin,
                per_centimetre: None,
            });
        }
        let (unit, steps) = match own {
            _ if !is_for_imagej => (own.symbol(), steps),
            Unit::Micrometre | Unit::Nanometre => {
                ("um", steps.map(|step| Length::from(own).convert(step, Unit::Micrometre)))
            }
            _ => ("cm", steps.map(|step| step / centimetre)),
        };
        Some(Self { unit: Some(unit), steps, origin, per_centimetre: Some(per_centimetre) })
    }
}
