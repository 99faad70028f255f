//! What the axes of a frame stand for.

use std::fmt;
use std::str::FromStr;

use crate::field::Axis;
use crate::{Error, Result};

/// The most axes that lie in space. They come first in every frame.
pub(crate) const SPACE_AXES: usize = 3;

/// What an axis stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AxisKind {
    /// A direction in the world.
    Space,
    /// Moments, or whatever else comes in a series. Regions join along it.
    Time,
    /// Stains, bands or classes of one picture. Its sections are separate.
    Channel,
    /// Sets of labels that overlap each other. Its sections are separate.
    Layer,
}

impl AxisKind {
    /// Files refer to a kind by its place here, so new ones go at the end.
    pub(crate) const ALL: [Self; 4] = [Self::Space, Self::Time, Self::Channel, Self::Layer];

    /// The kinds of so many axes, where nothing else is known.
    pub(crate) fn usual(dimensions: usize) -> Vec<Self> {
        (0..dimensions).map(|index| if index < SPACE_AXES { Self::Space } else { Self::Time }).collect()
    }

    /// Whether the sections along such an axis have nothing to do with each other.
    pub fn is_separate(self) -> bool {
        matches!(self, Self::Channel | Self::Layer)
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| name.eq_ignore_ascii_case(&kind.to_string()))
    }
}

impl fmt::Display for AxisKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Space => "space",
            Self::Time => "time",
            Self::Channel => "channel",
            Self::Layer => "layer",
        })
    }
}

/// An axis as a person names it: `z`, or `channel`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AxisName {
    /// By its place.
    Position(Axis),
    /// The first axis of a kind.
    Kind(AxisKind),
}

impl AxisName {
    /// The axis of a field whose axes have these kinds.
    pub fn find(self, kinds: &[AxisKind]) -> Result<Axis> {
        match self {
            Self::Position(axis) => axis.within(kinds.len()).map(|_| axis),
            Self::Kind(kind) => {
                Axis::all(kinds.len()).find(|axis| kinds[axis.index()] == kind).ok_or_else(|| {
                    let kinds: Vec<String> = kinds.iter().map(AxisKind::to_string).collect();
                    Error::Invalid(format!("there is no {kind} axis; the axes are {}", kinds.join(", ")))
                })
            }
        }
    }
}

impl FromStr for AxisName {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match AxisKind::from_name(name) {
            Some(kind) => Ok(Self::Kind(kind)),
            None => name
                .parse()
                .map(Self::Position)
                .map_err(|error| Error::Invalid(format!("{error}, or by kind time, channel and layer"))),
        }
    }
}

/// A unit of time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TimeUnit {
    Second,
    Millisecond,
    Microsecond,
}

impl TimeUnit {
    /// Files refer to a unit by its place here, so new ones go at the end.
    pub const ALL: [Self; 3] = [Self::Second, Self::Millisecond, Self::Microsecond];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Second => "s",
            Self::Millisecond => "ms",
            Self::Microsecond => "us",
        }
    }
}

/// When the sections of a time axis were taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Timing {
    /// The time of section 0.
    pub start: f64,
    pub step: f64,
    pub unit: Option<TimeUnit>,
}

impl Timing {
    /// `None` if the numbers are not usable.
    pub fn new(start: f64, step: f64, unit: Option<TimeUnit>) -> Option<Self> {
        (start.is_finite() && step.is_normal()).then_some(Self { start, step, unit })
    }

    /// Whether it says no more than the index does, as when a program had nothing to write.
    pub fn is_blank(&self) -> bool {
        *self == Self { start: 0.0, step: 1.0, unit: None }
    }
}

/// One axis of a frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Role {
    pub kind: AxisKind,
    /// Only a time axis has any.
    pub timing: Option<Timing>,
}

impl From<AxisKind> for Role {
    fn from(kind: AxisKind) -> Self {
        Self { kind, timing: None }
    }
}
