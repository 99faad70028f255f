//! One file, gzipped, in the LPS space that 3D Slicer and ITK expect.

use std::io::Write;

use super::{LEADING_AXIS, TYPES, UNNAMED_SPACE, segments};
use crate::field::{Affine, AxisKind, Frame, LabelEntry, Placement, SPACE_AXES, Timing};
use crate::formats::WriteOptions;
use crate::formats::common::{hints, units};
use crate::formats::raster::Canvas;
use crate::ops::Separate;
use crate::{Error, Field, LabelTable, Result, Sweep};

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let mut canvas = Canvas::new(sweep)?;
    let frame = canvas.frame.clone();
    let segments = if frame.labels().is_empty() { Vec::new() } else { segments_of(&canvas.hold()?, &frame)? };
    let sample = canvas.choose_type("NRRD", &TYPES.map(|(sample, _)| sample), options)?;
    let type_name = TYPES.iter().find(|(known, _)| *known == sample).map_or("", |(_, names)| names[0]);
    let axes = Axes::of(&frame);

    writeln!(out, "NRRD0004\ntype: {type_name}\ndimension: {}", axes.order.len())?;
    writeln!(out, "sizes: {}", axes.list(|axis| frame.shape()[axis].to_string()))?;
    axes.write(out)?;
    writeln!(out, "endian: little\nencoding: gzip")?;
    let is_left_out = |key: &str| hints::is_hint(key) || (segments.is_empty() && segments::is_about_all(key));
    let others = frame.notes.iter().filter(|(key, _)| !is_left_out(key));
    for (key, value) in segments::segment_notes(&frame, &segments).iter().chain(others) {
        write_note(key, value, out)?;
    }
    writeln!(out)?;
    canvas.reordered(&axes.order)?.write_zipped(&[], sample, false, out)
}

/// Whether the file would have two axes in a space of three.
pub(crate) fn itk_refuses(frame: &Frame) -> bool {
    let axes = Axes::of(frame);
    axes.oriented().is_some() && frame.space_axes() == 2 && !axes.has_unnamed_space()
}

/// The table's entries, and one for each other label in use, since Slicer shows only segments.
fn segments_of(field: &Field, frame: &Frame) -> Result<Vec<LabelEntry>> {
    let table = frame.labels();
    let Some(layers) = Separate::layers(frame) else {
        let unlisted = field.labels()?.into_iter().filter(|&label| table.get(label, None).is_none());
        return Ok(table.entries().iter().cloned().chain(unlisted.map(LabelEntry::new)).collect());
    };
    let mut entries: Vec<LabelEntry> =
        table.entries().iter().filter(|entry| entry.layer.is_some()).cloned().collect();
    for section in layers.sections(field.sweep())? {
        let section = section?;
        let layer = Some(section.at[0] as u32);
        for label in section.sweep.hold()?.labels()? {
            let entry = table.get(label, layer).cloned().unwrap_or_else(|| LabelEntry::new(label));
            if entry.layer.is_none() {
                entries.push(LabelEntry { layer, ..entry });
            }
        }
    }
    // A segment with no cell may be on no layer yet.
    let placed: LabelTable = entries.iter().map(|entry| LabelEntry::new(entry.label)).collect();
    let empty = table.named().map(|(_, entry)| entry).filter(|entry| placed.get(entry.label, None).is_none());
    entries.extend(empty.map(|entry| LabelEntry { layer: Some(0), ..entry.clone() }));
    Ok(entries)
}

fn write_note(key: &str, value: &str, out: &mut dyn Write) -> Result<()> {
    if key.contains(": ") || key.contains(":=") || key.starts_with('#') {
        return Err(Error::Invalid(format!("NRRD cannot hold the note {key:?}")));
    }
    // A carriage return has no escape, and ends a line for some readers.
    let escaped = |text: &str| text.replace('\\', "\\\\").replace("\r\n", "\n").replace(['\n', '\r'], "\\n");
    Ok(writeln!(out, "{}:={}", escaped(key), escaped(value))?)
}

/// The axes of a frame, as the file has them.
struct Axes<'a> {
    frame: &'a Frame,
    order: Vec<usize>,
}

impl<'a> Axes<'a> {
    fn of(frame: &'a Frame) -> Self {
        let mut order: Vec<usize> = (0..frame.shape().len()).collect();
        let first_other =
            Some(frame.space_axes()).filter(|&axis| axis < order.len() && LEADING_AXIS.is_set(frame));
        // Slicer wants the layers of a segmentation first.
        if let Some(leading) = frame.first_axis(AxisKind::Layer).or(first_other) {
            order[..=leading].rotate_right(1);
        }
        Self { frame, order }
    }

    fn list(&self, entry: impl Fn(usize) -> String) -> String {
        self.order.iter().map(|&axis| entry(axis)).collect::<Vec<_>>().join(" ")
    }

    fn oriented(&self) -> Option<Placement> {
        self.frame.placement.filter(|placement| placement.is_oriented() && self.frame.space_axes() > 0)
    }

    fn times(&self) -> Vec<usize> {
        self.order.iter().copied().filter(|&axis| self.frame.kind(axis) == AxisKind::Time).collect()
    }

    /// Whether the space has a coordinate for each axis of space and time, and no name. That takes a source
    /// that had such a space, and a field that still fits one.
    fn has_unnamed_space(&self) -> bool {
        let Some(placement) = self.oriented().filter(|_| UNNAMED_SPACE.is_set(self.frame)) else {
            return false;
        };
        let space_axes = self.frame.space_axes();
        let stays_flat = |row: &[f64; 4]| row[..space_axes].iter().chain([&row[3]]).all(|&part| part == 0.0);
        match self.times().is_empty() {
            true => space_axes < SPACE_AXES && placement.matrix.0[space_axes..].iter().all(stays_flat),
            false => space_axes == SPACE_AXES,
        }
    }

    fn write(&self, out: &mut dyn Write) -> Result<()> {
        let times_have_directions = self.has_unnamed_space();
        if let Some(placement) = self.oriented() {
            self.write_space(&placement, out)?;
        }
        if self.oriented().is_some() || !self.frame.has_usual_kinds() {
            // ITK wants a direction for each axis of the kind `time`, once any has one.
            let time = if times_have_directions {
                "domain"
            } else if self.oriented().is_some() {
                "list"
            } else {
                "time"
            };
            let kind = |axis| match self.frame.kind(axis) {
                AxisKind::Space => "domain",
                AxisKind::Time => time,
                AxisKind::Channel => "vector",
                AxisKind::Layer => "list",
            };
            writeln!(out, "kinds: {}", self.list(|axis| kind(axis).into()))?;
        }
        if self.frame.space_axes() < self.order.len() && !times_have_directions {
            let label = |kind| if kind == AxisKind::Space { "\"\"".into() } else { format!("\"{kind}\"") };
            writeln!(out, "labels: {}", self.list(|axis| label(self.frame.kind(axis))))?;
        }
        self.write_rulers(times_have_directions, out)
    }

    fn write_space(&self, placement: &Placement, out: &mut dyn Write) -> Result<()> {
        let is_unnamed = self.has_unnamed_space();
        let rows = if is_unnamed { self.frame.space_axes() } else { SPACE_AXES };
        let times = if is_unnamed { self.times() } else { Vec::new() };
        let timing = |axis: usize| {
            self.frame.roles()[axis].timing.unwrap_or(Timing { start: 0.0, step: 1.0, unit: None })
        };
        let matrix = Affine::LPS.after(&placement.matrix);
        let vector = |in_space: [f64; 3], in_time: &dyn Fn(usize) -> f64| {
            let parts = in_space[..rows].iter().copied().chain(times.iter().map(|&axis| in_time(axis)));
            format!("({})", parts.map(|part| (part + 0.0).to_string()).collect::<Vec<_>>().join(","))
        };
        let direction = |axis: usize| match self.frame.kind(axis) {
            AxisKind::Space => vector(matrix.column(axis), &|_| 0.0),
            _ if times.contains(&axis) => {
                vector([0.0; 3], &|other| if other == axis { timing(axis).step } else { 0.0 })
            }
            _ => "none".into(),
        };
        match is_unnamed {
            true => writeln!(out, "space dimension: {}", rows + times.len())?,
            false => writeln!(out, "space: left-posterior-superior")?,
        }
        writeln!(out, "space directions: {}", self.list(direction))?;
        writeln!(out, "space origin: {}", vector(matrix.column(3), &|axis| timing(axis).start))?;
        if let Some(unit) = placement.unit() {
            let of_times =
                times.iter().map(|&axis| timing(axis).unit.map_or("", |unit| unit.symbol()).to_owned());
            let units: Vec<String> = std::iter::repeat_n(unit.to_string(), rows).chain(of_times).collect();
            writeln!(out, "space units: \"{}\"", units.join("\" \""))?;
        }
        Ok(())
    }

    /// Writes the step, start and unit of each axis that has no direction.
    fn write_rulers(&self, times_have_directions: bool, out: &mut dyn Write) -> Result<()> {
        let spacing = self.frame.placement.filter(|placement| !placement.is_oriented());
        let ruler = |axis: usize| -> Option<(f64, f64, String)> {
            if self.frame.kind(axis) == AxisKind::Space {
                let placement = spacing?;
                let start = units::starts(&placement)
                    .filter(|_| self.frame.map.is_none())
                    .map_or(0.0, |starts| starts[axis]);
                let unit = placement.unit().map(|unit| unit.to_string());
                return Some((placement.matrix.spacing()[axis], start, unit.unwrap_or_default()));
            }
            let timing = self.frame.roles()[axis]
                .timing
                .filter(|timing| !timing.is_blank() && !times_have_directions)?;
            Some((timing.step, timing.start, timing.unit.map_or("", |unit| unit.symbol()).into()))
        };
        let rulers: Vec<_> = (0..self.order.len()).map(ruler).collect();
        let stated = || rulers.iter().flatten();
        let numbers = |number: fn(f64, f64) -> f64| {
            self.list(|axis| {
                rulers[axis]
                    .as_ref()
                    .map_or("nan".into(), |(step, start, _)| number(*step, *start).to_string())
            })
        };
        if stated().next().is_some() {
            writeln!(out, "spacings: {}", numbers(|step, _| step))?;
        }
        if stated().any(|(_, start, _)| *start != 0.0) {
            writeln!(out, "axis mins: {}", numbers(|step, start| start - step / 2.0))?;
        }
        if stated().any(|(.., unit)| !unit.is_empty()) {
            let unit = |axis: usize| format!("\"{}\"", rulers[axis].as_ref().map_or("", |(.., unit)| unit));
            writeln!(out, "units: {}", self.list(unit))?;
        }
        Ok(())
    }
}
