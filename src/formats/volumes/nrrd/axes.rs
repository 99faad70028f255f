//! What a header says of its axes: which lie in space and where, and what the others are.

use std::ops::Range;

use super::header::Header;
use super::{LEADING_AXIS, UNNAMED_SPACE, segments};
use crate::base::order::Order;
use crate::field::vectors::{Vector, cross, length, unit};
use crate::field::{Affine, AxisKind, Frame, Placement, Role, SPACE_AXES, Unit};
use crate::formats::ReadOptions;
use crate::formats::common::units::{self, Length, Ruler};
use crate::{Result, Warning};

/// What the fields that have an entry for each axis say of one.
struct Stated {
    /// The axis's place in the file.
    place: usize,
    side: i128,
    /// In lower case.
    kind: String,
    label: String,
    direction: Option<Vec<f64>>,
    step: Option<f64>,
    start: f64,
    unit: String,
}

/// The frame of these axes of the file, and for each of its axes the place in the file.
pub(super) fn frame_of(
    header: &Header,
    places: Range<usize>,
    options: &ReadOptions,
) -> Result<(Frame, Vec<usize>)> {
    let stated = stated_axes(header, places)?;
    let kinds = kinds_of(&stated, header);
    let mut axes: Vec<(Stated, AxisKind)> = stated.into_iter().zip(kinds).collect();
    let has_leading_axis = !axes.is_sorted_by_key(|(_, kind)| *kind != AxisKind::Space);
    axes.order_by_key(|(_, kind)| *kind != AxisKind::Space);

    let world = World::of(header)?;
    let roles = axes.iter().map(|(axis, kind)| world.role(axis, *kind, options)).collect();
    let mut frame = Frame::of_sides(axes.iter().map(|(axis, _)| axis.side))?.with_roles(roles)?;
    let in_space: Vec<&Stated> = axes[..frame.space_axes()].iter().map(|(axis, _)| axis).collect();
    frame.notes = header.notes.clone();
    if in_space.iter().any(|axis| axis.direction.is_some()) {
        frame.placement = world.placement(&in_space, options);
        if frame.placement.is_none() {
            options.warn(Warning::NotKept("its position, whose directions are singular,".into()));
        } else if world.name.is_empty() || world.origin.len() > SPACE_AXES {
            UNNAMED_SPACE.set(&mut frame, "");
        }
    } else {
        let ruler = |axis: &&Stated| Ruler {
            step: axis.step,
            start: axis.start,
            unit: Length::read(&axis.unit, options),
        };
        frame.placement = units::spacing(&in_space.iter().map(ruler).collect::<Vec<_>>());
    }
    if has_leading_axis && frame.first_axis(AxisKind::Layer).is_none() {
        LEADING_AXIS.set(&mut frame, "");
    }
    Ok((frame, axes.iter().map(|(axis, _)| axis.place).collect()))
}

fn stated_axes(header: &Header, places: Range<usize>) -> Result<Vec<Stated>> {
    let sides: Vec<i128> = header.list("sizes")?;
    let kinds: Vec<String> = header.list("kinds")?;
    let labels = header.quoted("labels");
    let units = header.quoted("units");
    let directions = header.vectors("space directions")?;
    let spacings: Vec<f64> = header.list("spacings")?;
    let mins: Vec<f64> = header.list("axis mins")?;
    let maxs: Vec<f64> = header.list("axis maxs")?;
    let centrings: Vec<String> =
        header.list(if header.get("centers").is_some() { "centers" } else { "centerings" })?;
    let axis = |place: usize| {
        let number = |list: &[f64]| list.get(place).copied().filter(|number| number.is_finite());
        let word = |list: &[String]| list.get(place).cloned().unwrap_or_default();
        // The ends of an axis are the outer sides of its cells, unless its samples are nodes.
        let margin = if word(&centrings).eq_ignore_ascii_case("node") { 0.0 } else { 0.5 };
        let span = number(&maxs).zip(number(&mins)).map(|(max, min)| max - min);
        let step = number(&spacings).or(span.map(|span| span / (sides[place] as f64 - 1.0 + 2.0 * margin)));
        Stated {
            place,
            side: sides[place],
            kind: word(&kinds).to_lowercase(),
            label: word(&labels),
            direction: directions.get(place).cloned().flatten(),
            step,
            start: number(&mins).zip(step).map_or(0.0, |(min, step)| min + margin * step),
            unit: word(&units),
        }
    };
    Ok(places.map(axis).collect())
}

fn kinds_of(axes: &[Stated], header: &Header) -> Vec<AxisKind> {
    let has_directions = axes.iter().any(|axis| axis.direction.is_some());
    let is_sequence =
        header.notes.iter().any(|(key, _)| key.starts_with("axis ") && key.ends_with(" index type"));
    let mut wants_layers = segments::are_in(&header.notes);
    // A segmentation of four axes that says nothing of them has its layers first.
    let first_is_layer = wants_layers && axes.len() == 4 && !has_directions && axes[0].kind.is_empty();
    let mut kinds: Vec<AxisKind> = Vec::new();
    for axis in axes {
        let in_space = kinds.iter().filter(|&&kind| kind == AxisKind::Space).count();
        let may_be_space = match &axis.direction {
            Some(direction) => {
                direction.iter().take(SPACE_AXES).any(|&part| part != 0.0) || direction.len() <= SPACE_AXES
            }
            None => !(has_directions || first_is_layer && kinds.is_empty()),
        };
        let is_unspecific = ["", "domain", "space", "???", "none"].contains(&axis.kind.as_str());
        let kind = match AxisKind::from_name(&axis.label).filter(|&kind| kind != AxisKind::Space) {
            _ if axis.kind == "time" => AxisKind::Time,
            _ if may_be_space && in_space < SPACE_AXES && (is_unspecific || axis.direction.is_some()) => {
                AxisKind::Space
            }
            Some(AxisKind::Layer) if kinds.contains(&AxisKind::Layer) => AxisKind::Channel,
            Some(labelled) => labelled,
            None if wants_layers && axis.direction.is_none() => AxisKind::Layer,
            // A list after the space axes is a series, and one before them has the values of a cell.
            None if is_unspecific || axis.kind == "list" && (in_space > 0 || is_sequence) => AxisKind::Time,
            None => AxisKind::Channel,
        };
        wants_layers &= kind != AxisKind::Layer;
        kinds.push(kind);
    }
    kinds
}

/// The space that the directions are in. Its coordinates after the third are times.
struct World {
    /// In lower case; empty if it has none.
    name: String,
    origin: Vec<f64>,
    units: Vec<String>,
}

impl World {
    fn of(header: &Header) -> Result<Self> {
        let mut origin = header.vectors("space origin")?.into_iter().flatten().next().unwrap_or_default();
        let coordinates = header.vectors("space directions")?.iter().flatten().map(Vec::len).max();
        origin.resize(coordinates.unwrap_or(0).max(SPACE_AXES), 0.0);
        Ok(Self {
            name: header.get("space").unwrap_or_default().to_lowercase(),
            origin,
            units: header.quoted("space units"),
        })
    }

    fn role(&self, axis: &Stated, kind: AxisKind, options: &ReadOptions) -> Role {
        let timing = match &axis.direction {
            _ if kind != AxisKind::Time => None,
            None => axis.step.and_then(|step| units::timing(axis.start, step, &axis.unit, options)),
            Some(direction) => {
                let mut moving = (0..direction.len()).filter(|&index| direction[index] != 0.0);
                let only = moving.next().filter(|_| moving.next().is_none());
                if only.is_none() {
                    options.warn(Warning::NotKept("the slanted direction of its time axis".into()));
                }
                only.and_then(|index| {
                    let unit = self.units.get(index).map_or("", String::as_str);
                    units::timing(self.origin[index], direction[index], unit, options)
                })
            }
        };
        Role { kind, timing }
    }

    /// The placement in RAS.
    fn placement(&self, axes: &[&Stated], options: &ReadOptions) -> Option<Placement> {
        let signs = match self.name.trim_end_matches("-time").trim_end_matches('t') {
            "right-anterior-superior" | "ras" => [1.0, 1.0, 1.0],
            "left-anterior-superior" | "las" => [-1.0, 1.0, 1.0],
            "left-posterior-superior" | "lps" | "" => [-1.0, -1.0, 1.0],
            _ => {
                options.warn(Warning::Assumed(format!(
                    "its space {:.40?} is taken for LPS, as ITK takes it",
                    self.name
                )));
                [-1.0, -1.0, 1.0]
            }
        };
        // Some programs put the units where those of axes with no direction belong.
        let names =
            (0..SPACE_AXES).map(|index| self.units.get(index).or(axes.get(index).map(|axis| &axis.unit)));
        let lengths: Vec<Option<Length>> = names.map(|name| Length::read(name?, options)).collect();
        // The programs that write a space and no unit all mean millimetres.
        let common = lengths.iter().flatten().next().copied().unwrap_or(Unit::Millimetre.into());
        let in_ras = |parts: &[f64]| -> Vector {
            [0, 1, 2].map(|index| {
                let part = parts.get(index).copied().unwrap_or(0.0);
                signs[index] * lengths[index].unwrap_or(common).convert(part, common.unit) + 0.0
            })
        };
        let steps: Vec<Vector> =
            axes.iter().filter_map(|axis| axis.direction.as_deref()).map(in_ras).collect();
        let is_planar =
            axes.iter().all(|axis| axis.direction.as_ref().is_some_and(|direction| direction.len() == 2));
        let [u, v, w] = match steps[..] {
            [u, v, w] => [u, v, w],
            [u, v] if is_planar => [u, v, [0.0, 0.0, 1.0]],
            [u, v] => [u, v, unit(cross(u, v))],
            [u] => {
                let v = perpendicular(u);
                [u, v, unit(cross(u, v))]
            }
            _ => return None,
        };
        let origin = in_ras(&self.origin);
        Placement::new(
            Affine([0, 1, 2].map(|row| [u[row], v[row], w[row], origin[row]])),
            true,
            Some(common.unit),
        )
    }
}

/// Some direction at right angles to this one.
fn perpendicular(direction: Vector) -> Vector {
    let [level, upright] = [[0.0, 0.0, 1.0], [1.0, 0.0, 0.0]].map(|other| cross(other, direction));
    unit(if length(level) > 0.0 { level } else { upright })
}
