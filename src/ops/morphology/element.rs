//! Structuring elements.

use crate::base::names::named_choices;
use crate::ops::Separate;
use crate::{Axis, Bounds, Error, Frame, Result, Sweep, Unit, Warning};

/// A spacing that was stored in single precision is off by less than this fraction.
pub(super) const SLACK: f64 = 1e-6;

/// How the length of an offset is measured, with each part in units of its axis's radius.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Metric {
    /// The greatest part.
    Box,
    /// The sum of the parts.
    Diamond,
    /// The Euclidean length.
    Ball,
}

named_choices!(Metric, "element": "box" => Box, "diamond" => Diamond, "ball" => Ball);

/// One radius for all axes, or one for each. A radius of 0 leaves its axis alone.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Radius {
    /// In cells.
    Cells(Vec<f64>),
    /// In a unit of length, along the space axes. A grid that states no unit is taken to be in millimetres.
    World(Vec<f64>, Unit),
}

impl Radius {
    /// The shape that is meant where none is named: a box in cells, and a ball in the world.
    pub fn usual_metric(&self) -> Metric {
        if matches!(self, Self::World(..)) { Metric::Ball } else { Metric::Box }
    }
}

/// Such as `2`, `3,3,1` or `2.5mm`.
impl std::str::FromStr for Radius {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        // Metres come last, since the others end in their symbol.
        let units = [
            ("mm", Unit::Millimetre),
            ("um", Unit::Micrometre),
            ("µm", Unit::Micrometre),
            ("nm", Unit::Nanometre),
            ("m", Unit::Metre),
        ];
        let (symbol, unit) =
            units.into_iter().find(|(symbol, _)| text.split(',').any(|part| part.ends_with(symbol))).unzip();
        let number = |part: &str| {
            let number = part
                .trim_end_matches(symbol.unwrap_or(" "))
                .trim()
                .parse()
                .ok()
                .filter(|number: &f64| number.is_finite());
            number.ok_or_else(|| {
                Error::option(
                    "radius",
                    format!("takes numbers and a unit such as mm, and '{part}' is not a number"),
                )
            })
        };
        let radii = text.split(',').map(number).collect::<Result<_>>()?;
        Ok(match unit {
            Some(unit) => Self::World(radii, unit),
            None => Self::Cells(radii),
        })
    }
}

/// The neighbourhood that a label grows or shrinks by: the offsets whose length is at most 1, in units of the radius.
#[derive(Clone, Debug, PartialEq)]
pub struct StructuringElement {
    metric: Metric,
    radius: Radius,
    separate: Separate,
}

/// An element on one grid, with its radii in cells.
#[derive(Clone)]
pub(crate) struct Footprint {
    pub metric: Metric,
    /// In cells, for each axis.
    pub radii: Vec<f64>,
    /// The cells that matter, if not all do.
    pub frame: Option<Bounds>,
}

impl StructuringElement {
    /// The element of this shape and size.
    pub fn new(metric: Metric, radius: Radius) -> Self {
        Self { metric, radius, separate: Separate::default() }
    }

    /// The same element, to be used in each section along these axes, and along those of channels and layers.
    /// A radius for each axis may leave them out.
    pub fn in_sections(self, separate: Separate) -> Self {
        Self { separate, ..self }
    }

    /// What deserves a warning if it is used on this field: a radius that is not 0, and reaches no neighbour.
    pub(crate) fn warning_on(&self, sweep: &Sweep) -> Result<Option<Warning>> {
        let (element, separate) = self.of_sections(sweep)?;
        let radii = element.on(&separate.empty_section(sweep)?)?.radii;
        let is_idle = radii.iter().all(|&radius| radius < 1.0) && radii.iter().any(|&radius| radius > 0.0);
        Ok(is_idle.then_some(Warning::RadiusTooShort))
    }

    /// The same for an erosion: an axis that is shorter than the element.
    pub(crate) fn thin_axis_of(&self, sweep: &Sweep) -> Result<Option<Warning>> {
        let (element, separate) = self.of_sections(sweep)?;
        let radii = element.on(&separate.empty_section(sweep)?)?.radii;
        let sides = Axis::all(sweep.dimensions()).zip(sweep.frame().map_or(&[][..], Frame::shape));
        let mut joined = sides.filter(|&(axis, _)| !separate.contains(axis)).zip(radii);
        let thin = joined.find(|&((_, &side), radius)| f64::from(side) <= 2.0 * radius.floor());
        Ok(thin.map(|((axis, _), _)| Warning::ThinAxis(axis.to_string())))
    }

    /// Runs an operation on each section, with this element on the section's grid.
    pub(super) fn apply(
        &self,
        sweep: Sweep,
        operation: impl Fn(Sweep, Footprint) -> Result<Sweep>,
    ) -> Result<Sweep> {
        let (element, separate) = self.of_sections(&sweep)?;
        separate.map(sweep, |section| {
            let footprint = element.on(&section)?;
            operation(section, footprint)
        })
    }

    /// The same element without the axes that are separate in a field, and those axes.
    fn of_sections(&self, sweep: &Sweep) -> Result<(Self, Separate)> {
        let separate = self.separate.and(Separate::of(sweep));
        let mut radius = self.radius.clone();
        match &mut radius {
            Radius::Cells(radii) => drop_separate(radii, sweep.dimensions(), separate)?,
            Radius::World(radii, _) => {
                drop_separate(radii, sweep.frame().map_or(0, Frame::space_axes), separate)?
            }
        }
        Ok((Self::new(self.metric, radius), separate))
    }

    fn on(&self, sweep: &Sweep) -> Result<Footprint> {
        let dimensions = sweep.dimensions();
        let (given, cells_per_unit) = match &self.radius {
            Radius::Cells(radii) => (radii, vec![1.0; dimensions]),
            Radius::World(radii, unit) => (radii, cells_per_unit(sweep.frame(), *unit)?),
        };
        if let Some(radius) = given.iter().find(|radius| !(radius.is_finite() && **radius >= 0.0)) {
            return Err(Error::Invalid(format!("a radius cannot be {radius}")));
        }
        if ![1, cells_per_unit.len()].contains(&given.len()) {
            return Err(Error::Invalid(format!(
                "there are {} radii for {} axes",
                given.len(),
                cells_per_unit.len()
            )));
        }
        let mut radii: Vec<f64> =
            cells_per_unit.iter().zip(given.iter().cycle()).map(|(cells, radius)| cells * radius).collect();
        radii.resize(dimensions, 0.0);
        for radius in &mut radii {
            *radius = Some(radius.round())
                .filter(|whole| (whole - *radius).abs() <= SLACK * *radius)
                .unwrap_or(*radius);
        }
        Ok(Footprint { metric: self.metric, radii, frame: None })
    }
}

/// Takes the separate axes out of a list that has a radius for each of so many axes.
fn drop_separate(radii: &mut Vec<f64>, axes: usize, separate: Separate) -> Result<()> {
    if radii.len() != axes || axes == 1 {
        return Ok(());
    }
    if let Some(axis) = Axis::all(axes).find(|&axis| separate.contains(axis) && radii[axis.index()] != 0.0) {
        return Err(Error::Invalid(format!(
            "the {axis} axis is separate, so its radius must be 0 or be left out"
        )));
    }
    *radii = (0..axes).filter(|&axis| !separate.has(axis)).map(|axis| radii[axis]).collect();
    Ok(())
}

/// For each space axis, how many cells are one unit long.
fn cells_per_unit(frame: Option<&Frame>, unit: Unit) -> Result<Vec<f64>> {
    let meaningless = |cause| Error::Invalid(format!("{cause}, so a radius in {unit} means nothing"));
    let (frame, placement) = Frame::measured(frame).map_err(meaningless)?;
    let spacing = placement.in_millimetres().spacing();
    Ok(spacing[..frame.space_axes()].iter().map(|step| unit.millimetres() / step).collect())
}

impl Footprint {
    /// The greatest length of an offset. Each of its parts uses up some.
    pub const ROOM: f64 = 1.0 + SLACK;

    pub fn is_rounded(&self) -> bool {
        self.metric != Metric::Box
    }

    /// The longest part along an axis that this room is left for. A 1-D field has none along y.
    pub fn reach(&self, axis: usize, room: f64) -> i64 {
        self.radii.get(axis).map_or(0, |radius| (radius * room).min(u32::MAX.into()) as i64)
    }

    /// The room that is left by a part along an axis.
    pub fn room_after(&self, room: f64, axis: usize, offset: i64) -> f64 {
        let part = if offset == 0 { 0.0 } else { offset.abs() as f64 / self.radii[axis] };
        match self.metric {
            Metric::Box => room,
            Metric::Diamond => (room - part).max(0.0),
            Metric::Ball => (room * room - part * part).max(0.0).sqrt(),
        }
    }

    /// The same element, less the offsets that are longer than a frame.
    pub fn within(self, frame: Option<&Frame>) -> Self {
        Self { frame: frame.map(Frame::bounds), ..self }
    }

    /// The longest offset along each axis.
    pub fn cells(&self) -> Vec<i64> {
        let side =
            |axis: usize| self.frame.map_or(u32::MAX.into(), |frame| frame.max[axis] - frame.min[axis]);
        self.radii.iter().enumerate().map(|(axis, &radius)| (radius as i64).min(side(axis))).collect()
    }
}
