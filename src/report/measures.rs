//! The size, place and form of each label.

use super::content::{Column, Content, Group, LabelColumns, Value};
use super::{Report, unit_of};
use crate::ops::{self, Connectivity, Section, Separate};
use crate::score::{self, Intensity, Morphometry};
use crate::{AxisKind, Field, Frame, LabelEntry, LabelTable, Result, Sweep};

const INTENSITY: [&str; 5] =
    ["intensity.mean", "intensity.sd", "intensity.min", "intensity.max", "intensity.sum"];
const MORPHOMETRY: [&str; 3] = ["diameter", "moments", "euler"];
/// They are newer than `ml`, and so follow it. `direction` and `inradius` come last.
const MORE_MORPHOMETRY: [&str; 5] = ["smooth_surface", "sphericity", "hull", "solidity", "lengths"];

/// What is measured, and where.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct MeasureOptions {
    /// Measure each section along these axes by itself, as along those of channels and layers.
    pub separate: Separate,
    /// Add each label's [`Morphometry`], with its Euler number under this connectivity.
    pub morphometry: Option<Connectivity>,
    /// Add a row for each segment that has a name and no cell. Those rows come last.
    pub empty: bool,
}

/// The measures of one field.
pub struct Measures {
    file: Option<String>,
    dimensions: usize,
    unit: Option<String>,
    /// The volume of a cell, if it has one in the world.
    millilitres: Option<f64>,
    has_sections: bool,
    has_forms: bool,
    sections: Vec<MeasuredSection>,
    /// One for each row.
    intensities: Option<Vec<Intensity>>,
    /// Each with its section.
    empty_segments: Vec<(LabelEntry, Vec<i32>)>,
}

struct MeasuredSection {
    at: Vec<i32>,
    names: LabelTable,
    labels: Box<dyn Iterator<Item = ops::Stats> + Send>,
    /// One for each label, if they were asked for.
    forms: Vec<Morphometry>,
}

impl Measures {
    /// Measures each label of a finite field.
    pub fn of(mut sweep: Sweep, options: &MeasureOptions) -> Result<Self> {
        let separate = options.separate.and(Separate::of(&sweep));
        let mut empty_segments = Vec::new();
        if options.empty {
            let field = sweep.hold()?;
            sweep = field.sweep();
            empty_segments = empty_segments_of(&field, separate)?;
        }
        let measure = |section: Result<Section>| {
            let Section { at, mut sweep } = section?;
            let mut forms = Vec::new();
            if let Some(connectivity) = options.morphometry {
                let field = sweep.hold()?;
                sweep = field.sweep();
                forms = score::morphometry(field.sweep(), connectivity)?;
            }
            Ok(MeasuredSection { at, names: sweep.names(), labels: Box::new(ops::each_stats(sweep)?), forms })
        };
        Ok(Self {
            file: None,
            dimensions: separate.section_dimensions(&sweep)?,
            unit: unit_of(&sweep),
            millilitres: millilitres_of_cell(&separate.empty_section(&sweep)?),
            has_sections: !separate.is_empty(),
            has_forms: options.morphometry.is_some(),
            sections: separate.sections(sweep)?.map(measure).collect::<Result<_>>()?,
            intensities: None,
            empty_segments,
        })
    }

    /// The same measures, as those of this file.
    pub fn of_file(self, name: impl Into<String>) -> Self {
        Self { file: Some(name.into()), ..self }
    }

    /// The same measures, with the [intensities](score::intensities) of the same field and sections.
    pub fn with_intensities(self, intensities: Vec<Intensity>) -> Self {
        Self { intensities: Some(intensities), ..self }
    }
}

fn millilitres_of_cell(sweep: &Sweep) -> Option<f64> {
    const CUBIC_MILLIMETRES: f64 = 1000.0;
    let (frame, placement) = Frame::measured(sweep.frame()).ok()?;
    let is_solid = [frame.space_axes(), sweep.dimensions()] == [3, 3];
    is_solid.then(|| placement.in_millimetres().determinant().abs() / CUBIC_MILLIMETRES)
}

/// Their section has the layer that they are listed on, and is 0 on any other axis.
fn empty_segments_of(field: &Field, separate: Separate) -> Result<Vec<(LabelEntry, Vec<i32>)>> {
    let kinds = field.sweep().kinds();
    let placed = |entry: LabelEntry| {
        let layer = entry.layer.unwrap_or(0) as i32;
        let at = separate
            .axes()
            .map(|axis| if kinds.get(axis.index()) == Some(&AxisKind::Layer) { layer } else { 0 });
        let at = at.collect();
        (entry, at)
    };
    Ok(ops::empty_segments(field)?.into_iter().map(|segment| placed(segment.entry)).collect())
}

impl Report<'static> {
    /// The report of `vlist stats`, for fields that were measured in the same way.
    pub fn stats(files: Vec<Measures>) -> Self {
        let axes = files.iter().map(|file| file.dimensions).max();
        let last = LabelColumns { has_sections: files.iter().any(|file| file.has_sections) };
        let mut columns: Vec<Column> =
            ["label", "cells", "volume", "surface"].map(|name| (name, None)).into();
        columns.extend([
            ("min", axes),
            ("max", axes),
            ("centroid", axes),
            ("world_centroid", Some(3)),
            ("compactness", None),
        ]);
        columns.extend(last.columns());
        columns.extend(
            INTENSITY
                .iter()
                .filter(|_| files.iter().any(|file| file.intensities.is_some()))
                .map(|&name| (name, None)),
        );
        if files.iter().any(|file| file.has_forms) {
            let names = MORPHOMETRY.into_iter().chain(["ml"]).chain(MORE_MORPHOMETRY);
            columns.extend(names.map(|name| (name, None)).chain([("direction", axes), ("inradius", None)]));
        } else {
            columns.push(("ml", None));
        }
        let groups = files.into_iter().map(|file| group_of(file, last, &columns)).collect();
        Self(Content::Lists { key: "labels", columns, groups })
    }
}

fn group_of(file: Measures, last: LabelColumns, columns: &[Column]) -> Group<'static> {
    let millilitres = file.millilitres;
    let place_of_ml = columns.iter().position(|&(name, _)| name == "ml").expect("every report has it");
    let columns = columns.len();
    let labels = file.sections.into_iter().flat_map(move |MeasuredSection { at, names, labels, forms }| {
        let mut forms = forms.into_iter();
        labels.map(move |stats| {
            let mut row = Vec::from(measures(&stats));
            row.extend(last.values(names.name_of(stats.region.label), &at));
            (row, forms.next(), millilitres.map(|cell| cell * stats.region.cells.to_f64()))
        })
    });
    let mut intensities = file.intensities.into_iter().flatten();
    let rows = labels.map(move |(mut row, form, millilitres)| {
        if let Some(Intensity { mean, sd, min, max, sum, .. }) = intensities.next() {
            row.extend([mean, sd, min, max, sum].map(Value::from));
        }
        row.extend(form.into_iter().flat_map(form_values));
        row.insert(place_of_ml, millilitres.into());
        row
    });
    let empty_rows = file.empty_segments.into_iter().map(move |(entry, at)| {
        let mut row = vec![entry.label.into(), 0.into(), 0.0.into(), 0.0.into()];
        row.resize(MEASURES, Value::Null);
        row.extend(last.values(entry.name.as_deref(), &at));
        row.resize(columns, Value::Null);
        row[place_of_ml] = millilitres.map(|_| 0.0).into();
        row
    });
    Group {
        shared: file
            .file
            .map(|name| ("file", name.into()))
            .into_iter()
            .chain([("unit", file.unit.into())])
            .collect(),
        ..Group::new(Box::new(rows.chain(empty_rows)))
    }
}

fn form_values(form: Morphometry) -> [Value; 10] {
    let list = |numbers: Vec<f64>| Value::List(numbers.into_iter().map(Value::from).collect());
    [
        form.diameter.into(),
        list(form.moments),
        form.euler.into(),
        form.smooth_surface.into(),
        form.sphericity.into(),
        form.hull.into(),
        form.solidity.into(),
        list(form.lengths),
        form.direction[..].into(),
        form.inradius.into(),
    ]
}

/// The number of columns that every row starts with.
const MEASURES: usize = 9;

fn measures(stats: &ops::Stats) -> [Value; MEASURES] {
    let region = &stats.region;
    [
        region.label.into(),
        region.cells.into(),
        stats.volume.into(),
        stats.surface.into(),
        region.bounds.min().into(),
        region.bounds.max().into(),
        region.centroid()[..].into(),
        stats.world_centroid.as_ref().map(|point| &point[..]).into(),
        stats.compactness.into(),
    ]
}
