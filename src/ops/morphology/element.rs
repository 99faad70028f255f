//! Structuring elements.

use crate::{Error, Frame, Result, Sweep, Unit};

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

/// One radius for all axes, or one for each. A radius of 0 leaves its axis alone.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Radius {
    /// In cells.
    Cells(Vec<f64>),
    /// In a unit of length, along the first three axes. A grid that states no unit is taken to be in millimetres.
    World(Vec<f64>, Unit),
}

/// The offsets whose length is at most 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    metric: Metric,
    radius: Radius,
}

/// An element on one grid.
#[derive(Clone)]
pub(super) struct Reach {
    pub metric: Metric,
    /// In cells, for each axis.
    pub radii: Vec<f64>,
    /// The most cells that a shift can matter for, on each axis.
    most: Vec<i64>,
}

impl Element {
    /// The element of this shape and size.
    pub fn new(metric: Metric, radius: Radius) -> Self {
        Self { metric, radius }
    }

    pub(super) fn on(&self, sweep: &Sweep) -> Result<Reach> {
        let dimensions = sweep.dimensions();
        let (given, cells_per_unit) = match &self.radius {
            Radius::Cells(radii) => (radii, vec![1.0; dimensions]),
            Radius::World(radii, unit) => {
                let placement = sweep.frame().and_then(Frame::placement);
                let placement = placement.ok_or_else(|| {
                    Error::Invalid(format!("the field has no spacing, so a radius in {unit} means nothing"))
                })?;
                (
                    radii,
                    placement
                        .in_millimetres()
                        .spacing()
                        .into_iter()
                        .take(dimensions)
                        .map(|step| unit.millimetres() / step)
                        .collect(),
                )
            }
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
        Ok(Reach { metric: self.metric, radii, most: vec![u32::MAX.into(); dimensions] })
    }
}

impl Reach {
    /// The same element, less the offsets that are longer than a frame.
    pub fn within(self, frame: Option<&Frame>) -> Self {
        Self {
            most: frame.map_or(self.most, |frame| frame.shape().iter().map(|&side| side.into()).collect()),
            ..self
        }
    }

    /// The longest offset along each axis.
    pub fn cells(&self) -> Vec<i64> {
        self.radii.iter().zip(&self.most).map(|(&radius, &most)| (radius as i64).min(most)).collect()
    }
}
