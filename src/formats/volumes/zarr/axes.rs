//! Between the axes of an array and those of a frame.

use serde_json::{Value, json};

use crate::Result;
use crate::base::order::Order;
use crate::field::{AxisKind, Frame, Role, SPACE_AXES, TimeUnit, Unit};
use crate::formats::ReadOptions;
use crate::formats::common::hints::Hint;
use crate::formats::common::units::{self, Length, Ruler};

/// The kinds of the source's axes of length 1 that are not in space, with spaces between them.
const DROPPED: Hint = Hint("zarr.dropped-axes");

const SPACE_NAMES: [&str; SPACE_AXES] = ["x", "y", "z"];

/// An axis of an array.
#[derive(Clone)]
pub(super) struct Axis {
    pub side: u32,
    /// Empty where the array does not say.
    pub name: String,
    /// `None` where the array does not say.
    pub kind: Option<AxisKind>,
    pub unit: String,
    /// `None` outside OME-Zarr.
    pub step: Option<f64>,
    pub start: f64,
}

impl Axis {
    /// An axis of which only the name is known.
    pub fn named(side: u32, name: &str) -> Self {
        let kind = match name.to_lowercase().as_str() {
            "x" | "y" | "z" => Some(AxisKind::Space),
            "t" => Some(AxisKind::Time),
            "c" | "band" => Some(AxisKind::Channel),
            name => AxisKind::from_name(name),
        };
        Self { side, name: name.into(), kind, unit: String::new(), step: None, start: 0.0 }
    }

    pub fn is_in_space(&self) -> bool {
        self.kind == Some(AxisKind::Space)
    }
}

/// The kind that each axis has in a frame.
pub(super) fn kinds_of(axes: &[Axis]) -> Vec<AxisKind> {
    let mut kinds: Vec<AxisKind> = Vec::new();
    for axis in axes {
        let count = |kind| kinds.iter().filter(|&&known| known == kind).count();
        kinds.push(match axis.kind {
            None | Some(AxisKind::Space) if count(AxisKind::Space) < SPACE_AXES => AxisKind::Space,
            None | Some(AxisKind::Space) => AxisKind::Time,
            Some(AxisKind::Layer) if count(AxisKind::Layer) > 0 => AxisKind::Channel,
            Some(kind) => kind,
        });
    }
    kinds
}

/// The places of the axes in a frame's order. Space comes first, and goes by name if all are x, y or z.
pub(super) fn order_of(axes: &[Axis]) -> Vec<usize> {
    let kinds = kinds_of(axes);
    let (mut in_space, others): (Vec<usize>, Vec<usize>) =
        (0..axes.len()).partition(|&place| kinds[place] == AxisKind::Space);
    let rank =
        |&place: &usize| SPACE_NAMES.iter().position(|name| name.eq_ignore_ascii_case(&axes[place].name));
    if in_space.iter().all(|place| rank(place).is_some()) {
        in_space.order_by_key(rank);
    }
    [in_space, others].concat()
}

/// The frame of an array, and for each of its axes the place in the array.
pub(super) fn frame_of(axes: &[Axis], options: &ReadOptions) -> Result<(Frame, Vec<usize>)> {
    let kinds = kinds_of(axes);
    // A field has at least one axis.
    let is_kept = |&place: &usize| {
        kinds[place] == AxisKind::Space
            || axes[place].side > 1
            || place == 0 && !kinds.contains(&AxisKind::Space)
    };
    let (places, dropped): (Vec<usize>, Vec<usize>) = order_of(axes).into_iter().partition(is_kept);

    let role = |&place: &usize| {
        let Axis { unit, step, start, .. } = &axes[place];
        let step = step.filter(|_| kinds[place] == AxisKind::Time);
        Role { kind: kinds[place], timing: step.and_then(|step| units::timing(*start, step, unit, options)) }
    };
    let shape: Vec<u32> = places.iter().map(|&place| axes[place].side).collect();
    let mut frame = Frame::new(&shape)?.with_roles(places.iter().map(role).collect())?;
    let ruler =
        |axis: &Axis| Ruler { step: axis.step, start: axis.start, unit: Length::read(&axis.unit, options) };
    let rulers: Vec<Ruler> = places[..frame.space_axes()].iter().map(|&place| ruler(&axes[place])).collect();
    frame.placement = units::spacing(&rulers);
    if !dropped.is_empty() {
        DROPPED.set(
            &mut frame,
            dropped.iter().map(|&place| kinds[place].to_string()).collect::<Vec<_>>().join(" "),
        );
    }
    Ok((frame, places))
}

/// The axes to write, each with its place in the frame; one that the source had and the frame lacks has none.
/// After space come layers, channels and time, as OME-Zarr wants them.
pub(super) fn axes_of(frame: &Frame) -> Vec<(Axis, Option<usize>)> {
    let starts =
        frame.placement().and_then(units::starts).filter(|_| frame.map().is_none()).unwrap_or_default();
    let own = |place: usize| {
        let kind = frame.kind(place);
        let (step, start, unit) = match (kind, frame.placement(), frame.roles()[place].timing) {
            (AxisKind::Space, Some(placement), _) => {
                (placement.matrix.spacing()[place], starts[place], placement.unit().map(length_name))
            }
            (_, _, Some(timing)) => (timing.step, timing.start, timing.unit.map(time_name)),
            _ => (1.0, 0.0, None),
        };
        let unit = unit.unwrap_or_default().into();
        let side = frame.shape()[place];
        (Axis { side, name: String::new(), kind: Some(kind), unit, step: Some(step), start }, Some(place))
    };
    let mut axes: Vec<_> = (0..frame.shape().len()).map(own).collect();
    for kind in DROPPED.get(frame).unwrap_or_default().split(' ').filter_map(AxisKind::from_name) {
        let is_taken = axes.iter().any(|(axis, place)| {
            place.is_some() && axis.kind.is_some_and(|own| own.min(AxisKind::Channel) == kind)
        });
        if !is_taken && axes.len() < crate::MAX_DIMENSIONS {
            axes.push((Axis { kind: Some(kind), ..Axis::named(1, "") }, None));
        }
    }
    axes.order_by_key(|(axis, _)| (!axis.is_in_space(), std::cmp::Reverse(axis.kind)));
    for place in 0..axes.len() {
        let kind = axes[place].0.kind;
        let earlier = axes[..place].iter().filter(|(other, _)| other.kind == kind).count();
        axes[place].0.name = name_of(kind, earlier);
    }
    axes
}

/// The name of an axis that comes after so many of its kind.
fn name_of(kind: Option<AxisKind>, earlier: usize) -> String {
    let name = match kind {
        Some(AxisKind::Space) => return SPACE_NAMES[earlier].into(),
        Some(AxisKind::Channel) => "c",
        Some(AxisKind::Layer) => "layer",
        _ => "t",
    };
    if earlier == 0 { name.into() } else { format!("{name}{}", earlier + 1) }
}

/// An axis as OME-Zarr lists it.
pub(super) fn to_json(axis: &Axis) -> Value {
    let mut json = json!({"name": axis.name, "type": axis.kind.map(|kind| kind.to_string())});
    if !axis.unit.is_empty() {
        json["unit"] = axis.unit.as_str().into();
    }
    json
}

fn length_name(unit: Unit) -> &'static str {
    match unit {
        Unit::Metre => "meter",
        Unit::Millimetre => "millimeter",
        Unit::Micrometre => "micrometer",
        Unit::Nanometre => "nanometer",
    }
}

fn time_name(unit: TimeUnit) -> &'static str {
    match unit {
        TimeUnit::Second => "second",
        TimeUnit::Millisecond => "millisecond",
        TimeUnit::Microsecond => "microsecond",
    }
}
