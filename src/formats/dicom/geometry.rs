//! From the planes of frames or slices to one grid. Positions here are in LPS and millimetres.

use std::collections::BTreeSet;

use super::item::{Item, invalid, missing};
use super::tags::{self, Tag};
use super::unsupported;
use crate::field::vectors::{Vector, cross, dot, length, plus, unit};
use crate::field::{Affine, Placement, Unit, coordinate};
use crate::{Error, Frame, Result};

/// A plane within this many cells of a slice lies on it. Scanners round positions to a hundredth of a
/// millimetre, which at the finest steps is nearly so much.
const SLACK: f64 = 0.04;
/// Planes that are closer than this many millimetres are one.
const SAME_PLACE: f64 = 1e-3;

pub(super) fn has_position(header: &Item) -> bool {
    header.has(tags::POSITION)
        || header.items(tags::FRAME_GROUPS).iter().any(|frame| frame.has(tags::POSITION))
}

/// What a frame states of itself, or else its file of all frames.
#[derive(Clone, Copy)]
pub(super) struct Stated<'a> {
    own: &'a Item,
    header: &'a Item,
}

impl<'a> Stated<'a> {
    /// Each frame of a file.
    pub fn frames(header: &'a Item) -> Result<Vec<Self>> {
        let count = header.whole(tags::FRAME_COUNT)?.unwrap_or(1);
        match header.items(tags::FRAME_GROUPS) {
            [] if count == 1 => Ok(vec![Self::whole(header)]),
            [] => Err(unsupported("with several frames that have no positions", "convert it to NIfTI")),
            frames if frames.len() as i64 == count => {
                Ok(frames.iter().map(|own| Self { own, header }).collect())
            }
            _ => Err(invalid(tags::FRAME_COUNT)),
        }
    }

    pub fn whole(header: &'a Item) -> Self {
        Self { own: header, header }
    }

    pub fn item_with(self, tag: Tag) -> &'a Item {
        if self.own.has(tag) { self.own } else { self.header }
    }

    fn reals<const COUNT: usize>(self, tag: Tag) -> Result<[f64; COUNT]> {
        self.item_with(tag).reals(tag)?.ok_or_else(|| missing(tag))
    }

    pub fn position(self) -> Result<Vector> {
        self.reals(tags::POSITION)
    }

    /// A length above 0, if it states one. These are optional, so one that makes no sense is none.
    pub fn length(self, tag: Tag) -> Option<f64> {
        self.reals(tag).ok().map(|[length]| length.abs()).filter(|&length| length > SAME_PLACE)
    }
}

/// The cells of a plane.
#[derive(Clone, Copy)]
pub(super) struct Plane {
    pub size: [u32; 2],
    /// From a cell to the next in its row, and in its column.
    steps: [Vector; 2],
}

pub(super) fn size_of(header: &Item) -> Result<[u32; 2]> {
    let side = |tag| Some(header.short(tag)?.into()).filter(|&side| side > 0).ok_or_else(|| invalid(tag));
    Ok([side(tags::COLUMNS)?, side(tags::ROWS)?])
}

impl Plane {
    /// The plane that all these frames have, but for their positions.
    pub fn common_to(frames: &[Stated<'_>]) -> Result<Self> {
        let first = Self::of(frames[0])?;
        for &frame in &frames[1..] {
            if !first.is_like(&Self::of(frame)?) {
                return Err(unsupported(
                    "whose slices differ in size, spacing or direction",
                    "give one stack of slices",
                ));
            }
        }
        Ok(first)
    }

    fn of(frame: Stated<'_>) -> Result<Self> {
        let [a, b, c, d, e, f] = frame.reals(tags::ORIENTATION)?;
        let [between_rows, between_columns] = frame.reals(tags::PIXEL_SPACING)?;
        let step = |direction: Vector, spacing: f64| plus([0.0; 3], spacing, unit(direction));
        let steps = [step([a, b, c], between_columns), step([d, e, f], between_rows)];
        if between_rows <= 0.0 || between_columns <= 0.0 {
            return Err(invalid(tags::PIXEL_SPACING));
        }
        if !length(cross(steps[0], steps[1])).is_normal() {
            return Err(invalid(tags::ORIENTATION));
        }
        Ok(Self { size: size_of(frame.header)?, steps })
    }

    fn is_like(&self, other: &Self) -> bool {
        let drift = |axis: usize| {
            length(plus(self.steps[axis], -1.0, other.steps[axis])) * f64::from(self.size[axis])
        };
        self.size == other.size && (0..2).all(|axis| drift(axis) <= SLACK * length(self.steps[axis]))
    }

    pub fn normal(&self) -> Vector {
        unit(cross(self.steps[0], self.steps[1]))
    }

    /// The grid whose slices are this step apart, if each of the positions lies on one.
    fn stack(&self, positions: &[Vector], first: Vector, step: Vector) -> Option<Stack> {
        let [u, v] = self.steps;
        let matrix = Affine([0, 1, 2].map(|row| [u[row], v[row], step[row], first[row]]));
        let to_indices = matrix.inverse()?;
        let slice_of = |&position: &Vector| {
            let [x, y, z] = to_indices.apply(position);
            let is_on_slice = [x, y, z - z.round()].iter().all(|offset| offset.abs() <= SLACK);
            coordinate(z.round() as i128).ok().filter(|z| is_on_slice && (0..i32::MAX).contains(z))
        };
        let slices: Vec<i32> = positions.iter().map(slice_of).collect::<Option<_>>()?;
        let depth = *slices.iter().max()? as u32 + 1;
        let mut frame = Frame::new(&[self.size[0], self.size[1], depth]).ok()?;
        frame.placement = Some(Placement::new(Affine::LPS.after(&matrix), true, Some(Unit::Millimetre))?);
        Some(Stack { frame, slices })
    }
}

/// A grid, and the slice of each frame.
pub(super) struct Stack {
    pub frame: Frame,
    pub slices: Vec<i32>,
}

/// Planes at some positions, which may repeat and come in any order.
pub(super) struct Planes {
    pub plane: Plane,
    positions: Vec<Vector>,
    /// The distinct positions, rising along the normal.
    places: Vec<Vector>,
}

impl Planes {
    pub fn new(plane: Plane, positions: Vec<Vector>) -> Self {
        let height = |position: &Vector| dot(*position, plane.normal());
        let mut places = positions.clone();
        places.sort_by(|a, b| height(a).total_cmp(&height(b)));
        places.dedup_by(|next, last| height(next) - height(last) < SAME_PLACE);
        Self { plane, positions, places }
    }

    pub fn of(frames: &[Stated<'_>]) -> Result<Self> {
        let positions = frames.iter().map(|frame| frame.position()).collect::<Result<_>>()?;
        Ok(Self::new(Plane::common_to(frames)?, positions))
    }

    /// How many of the positions are distinct.
    pub fn places(&self) -> usize {
        self.places.len()
    }

    /// The distances from each place to the next.
    pub fn gaps(&self) -> impl Iterator<Item = f64> {
        self.places.windows(2).map(|pair| dot(plus(pair[1], -1.0, pair[0]), self.plane.normal()))
    }

    /// The grid whose slices are exactly this step apart, or its reverse.
    pub fn stacked_by(&self, step: Vector) -> Option<Stack> {
        let sign = dot(step, self.plane.normal()).signum();
        let stack = self.plane.stack(&self.positions, self.places[0], plus([0.0; 3], sign, step))?;
        // Beside a long step, a short gap would pass for rounding.
        (stack.slices.iter().collect::<BTreeSet<_>>().len() == self.places.len()).then_some(stack)
    }

    /// The grid whose slices are about this far apart. If the gantry was tilted, it is sheared.
    pub fn stacked_at(&self, distance: f64) -> Option<Stack> {
        let normal = self.plane.normal();
        let span = plus(self.places[self.places.len() - 1], -1.0, self.places[0]);
        let count = (dot(span, normal) / distance).round();
        let steps = [(distance, normal), (dot(span, normal) / count, normal), (1.0 / count, span)];
        // A distance that is rounded is kept only if no slice moves for it.
        let is_exact = (count * distance - dot(span, normal)).abs() < SAME_PLACE;
        let mut steps = steps.into_iter().skip(usize::from(!is_exact));
        steps.find_map(|(times, direction)| self.stacked_by(plus([0.0; 3], times, direction)))
    }

    pub fn uneven(&self, way_out: &str) -> Error {
        let least = self.gaps().fold(f64::INFINITY, f64::min);
        let greatest = self.gaps().fold(0.0, f64::max);
        let cause = match greatest - least > SLACK * least {
            true => format!("are from {least:.3} to {greatest:.3} mm apart"),
            false => "do not lie in line, at even steps".into(),
        };
        Error::Unsupported(format!("its DICOM slices {cause}, so they make no grid; {way_out}"))
    }
}
