//! From the planes of frames or slices to one grid. Positions here are in LPS and millimetres.

use std::collections::BTreeSet;

use super::item::{Item, invalid, missing};
use super::tags::{self, Tag};
use super::unsupported;
use crate::base::order::Order;
use crate::field::vectors::{Vector, cross, dot, length, plus, unit};
use crate::field::{Affine, Placement, Unit, coordinate};
use crate::formats::ReadOptions;
use crate::{Error, Frame, Result, Warning};

/// A plane within this many cells of a slice lies on it. Some scanners round positions to a tenth of a millimetre,
/// which at fine steps is nearly so much.
pub(super) const SLACK: f64 = 0.1;
/// Uneven slices whose gap is a smaller share of the usual one were meant to be in one place.
const LEAST_GAP: f64 = 0.05;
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

    /// One frame of a file.
    pub fn frame(header: &'a Item, frame: usize) -> Self {
        Self { own: header.items(tags::FRAME_GROUPS).get(frame).unwrap_or(header), header }
    }

    pub fn whole(header: &'a Item) -> Self {
        Self { own: header, header }
    }

    pub fn item_with(self, tag: Tag) -> &'a Item {
        if self.own.has(tag) { self.own } else { self.header }
    }

    pub fn reals<const COUNT: usize>(self, tag: Tag) -> Result<[f64; COUNT]> {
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
    pub steps: [Vector; 2],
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

    pub fn is_like(&self, other: &Self) -> bool {
        let drift = |axis: usize| {
            length(plus(self.steps[axis], -1.0, other.steps[axis])) * f64::from(self.size[axis])
        };
        self.size == other.size && (0..2).all(|axis| drift(axis) <= SLACK * length(self.steps[axis]))
    }

    pub fn normal(&self) -> Vector {
        unit(cross(self.steps[0], self.steps[1]))
    }

    /// From the indices of a grid that starts here, and whose slices are this step apart, to positions.
    fn matrix(&self, first: Vector, step: Vector) -> Affine {
        let [u, v] = self.steps;
        Affine([0, 1, 2].map(|row| [u[row], v[row], step[row], first[row]]))
    }

    fn frame(&self, matrix: &Affine, depth: u32) -> Option<Frame> {
        let mut frame = Frame::new(&[self.size[0], self.size[1], depth]).ok()?;
        frame.placement = Some(Placement::new(Affine::LPS.after(matrix), true, Some(Unit::Millimetre))?);
        Some(frame)
    }

    /// Such a grid, if each of the positions lies on one of its slices.
    fn stack(&self, positions: &[Vector], first: Vector, step: Vector) -> Option<Stack> {
        let matrix = self.matrix(first, step);
        let to_indices = matrix.inverse()?;
        let slice_of = |&position: &Vector| {
            let [x, y, z] = to_indices.apply(position);
            let is_on_slice = [x, y, z - z.round()].iter().all(|offset| offset.abs() <= SLACK);
            coordinate(z.round() as i128).ok().filter(|z| is_on_slice && (0..i32::MAX).contains(z))
        };
        let slices: Vec<i32> = positions.iter().map(slice_of).collect::<Option<_>>()?;
        Some(Stack { frame: self.frame(&matrix, *slices.iter().max()? as u32 + 1)?, slices })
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
    pub positions: Vec<Vector>,
    /// The distinct positions, rising along the normal.
    places: Vec<Vector>,
}

impl Planes {
    pub fn new(plane: Plane, positions: Vec<Vector>) -> Self {
        let height = |position: &Vector| dot(*position, plane.normal());
        let mut places = positions.clone();
        places.order_by(|a, b| height(a).total_cmp(&height(b)));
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
        self.stacked_from(self.places[0], plus([0.0; 3], sign, step))
    }

    fn stacked_from(&self, first: Vector, step: Vector) -> Option<Stack> {
        let stack = self.plane.stack(&self.positions, first, step)?;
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
        let through_first =
            steps.find_map(|(times, direction)| self.stacked_by(plus([0.0; 3], times, direction)));
        through_first.or_else(|| self.fitted(distance))
    }

    /// How far each place lies above the first, and the way from there to the last for each millimetre of that.
    fn heights(&self) -> (Vec<f64>, Vector) {
        let from_first = |place: &Vector| plus(*place, -1.0, self.places[0]);
        let heights: Vec<f64> =
            self.places.iter().map(|place| dot(from_first(place), self.plane.normal())).collect();
        let last = self.places.len() - 1;
        let rise = plus([0.0; 3], 1.0 / heights[last], from_first(&self.places[last]));
        (heights, rise)
    }

    /// The grid that the farthest plane is nearest to. The first and the last may be rounded like the others.
    fn fitted(&self, distance: f64) -> Option<Stack> {
        /// Each leaves two thirds of the steps, and so many leave less than doubles tell apart.
        const ROUNDS: usize = 90;
        let (heights, rise) = self.heights();
        let offsets = |step: f64| {
            let all = heights.iter().map(|height| height - (height / distance).round() * step);
            all.fold((0.0, 0.0), |(low, high): (f64, f64), offset| (low.min(offset), high.max(offset)))
        };
        let spread = |step: f64| offsets(step).1 - offsets(step).0;
        let [mut short, mut long] = [1.0 - SLACK, 1.0 + SLACK].map(|share| share * distance);
        for _ in 0..ROUNDS {
            let third = (long - short) / 3.0;
            if spread(short + third) < spread(long - third) { long -= third } else { short += third }
        }
        let (low, high) = offsets(short);
        self.stacked_from(plus(self.places[0], (low + high) / 2.0, rise), plus([0.0; 3], short, rise))
    }

    /// The grid of uneven slices, which knows where the real ones are.
    pub fn at_least_gap(&self, options: &ReadOptions) -> Result<Frame> {
        let mut gaps: Vec<f64> = self.gaps().collect();
        gaps.order_by(f64::total_cmp);
        let is_crowded = gaps.first().is_none_or(|&least| least < LEAST_GAP * gaps[gaps.len() / 2]);
        if is_crowded || self.positions.len() > self.places.len() {
            return Err(Error::Unsupported(
                "two of its DICOM slices lie at one place, and they make no even grid; keep one of each"
                    .into(),
            ));
        }
        let (heights, rise) = self.heights();
        let real: Vec<f64> = heights.iter().map(|height| height / gaps[0]).collect();
        let matrix = self.plane.matrix(self.places[0], plus([0.0; 3], gaps[0], rise));
        let is_in_line = |to_indices: Affine| {
            self.places
                .iter()
                .all(|&place| to_indices.apply(place)[..2].iter().all(|offset| offset.abs() <= SLACK))
        };
        let depth = (real[real.len() - 1].round() as u32).saturating_add(1);
        let frame = self.plane.frame(&matrix, depth).filter(|_| matrix.inverse().is_some_and(is_in_line));
        let mut frame = frame.ok_or_else(|| {
            Error::Unsupported(
                "its DICOM slices do not lie in line, so they make no grid; give one stack".into(),
            )
        })?;
        frame.real_slices = Some(real.into());
        uneven_slices(&frame).into_iter().for_each(|warning| options.warn(warning));
        Ok(frame)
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

/// The warning for the grid of an uneven series.
pub(crate) fn uneven_slices(grid: &Frame) -> Option<Warning> {
    let least = grid.spacing()?.get(2).copied()?;
    let greatest =
        least * grid.real_slices.as_ref()?.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max);
    Some(Warning::Assumed(format!(
        "the DICOM slices are from {least:.3} to {greatest:.3} mm apart, so the grid has steps of {least:.3} mm, and each of its slices stands for the nearest real one; check that none is missing"
    )))
}
