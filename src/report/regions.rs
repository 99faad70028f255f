//! The reports that need no options: a field as a whole, its components, its branches, and the contacts of its labels.

use super::content::{Content, Group, LabelColumns, Value};
use super::{Report, unit_of};
use crate::ops::{self, Branch, Components, Section, Separate};
use crate::{AxisKind, Bounds, Field, Frame, Result, Sweep, score};

impl<'a> Report<'a> {
    /// The report of `vlist info`.
    pub fn info(field: &Field) -> Result<Self> {
        let summary = ops::summary(field)?;
        let axes = Some(field.dimensions());
        let end = |&max: &i64| Value::from(i32::try_from(max).ok().map(i64::from));
        let max = summary.bounds.map(|bounds| Value::PerAxis(bounds.max().iter().map(end).collect()));
        let frame = field.frame();
        let kinds = field.sweep().kinds();
        let table = field.sweep().table();
        let space_axes = Some(kinds.iter().filter(|&&kind| kind == AxisKind::Space).count());
        Ok(Self(Content::Record(vec![
            (("dimensions", None), field.dimensions().into()),
            (("shape", axes), field.frame().map(Frame::shape).into()),
            (("vertices", None), summary.vertices.into()),
            (("cells", None), summary.cells.into()),
            (("labels", None), summary.labels.into()),
            (("min", axes), summary.bounds.as_ref().map(Bounds::min).into()),
            (("max", axes), max.into()),
            (("digest", None), summary.digest.into()),
            (("axes", axes), Value::PerAxis(kinds.iter().map(|kind| kind.to_string().into()).collect())),
            (("spacing", space_axes), frame.and_then(Frame::spacing).as_deref().into()),
            (
                ("unit", None),
                frame.and_then(|frame| frame.placement()?.unit()).map(|unit| unit.to_string()).into(),
            ),
            (("orientation", None), frame.and_then(Frame::orientation).into()),
            (
                ("crs", None),
                frame.and_then(|frame| frame.map()?.epsg()).map(|code| format!("EPSG:{code}")).into(),
            ),
            (
                ("names", None),
                Value::Names(table.named().map(|(name, entry)| (entry.label, name.into())).collect()),
            ),
        ])))
    }

    /// The label, size and place of each component, which were found with these axes separate.
    pub fn components(found: &'a Components, separate: Separate) -> Result<Self> {
        let labelled = found.labelled();
        let axes = Some(separate.section_dimensions(&labelled)?);
        let last = LabelColumns { has_sections: !separate.is_empty() };
        // The numbers are measured under the names of the labels, which each section has for its own layer.
        let numbered = found.numbered().with_labels(labelled.names());
        let mut sections = Vec::new();
        for section in separate.sections(numbered)? {
            let Section { at, sweep, .. } = section?;
            sections.push((at, sweep.names(), ops::each_region(sweep)?));
        }
        let rows = sections.into_iter().flat_map(move |(at, names, regions)| {
            regions.map(move |region| {
                let label = found.labels()[region.label as usize - 1];
                let mut row = vec![
                    region.label.into(),
                    label.into(),
                    region.cells.into(),
                    region.bounds.min().into(),
                    region.bounds.max().into(),
                    region.centroid()[..].into(),
                ];
                row.extend(last.values(names.name_of(label), &at));
                row
            })
        });
        let mut columns = vec![
            ("component", None),
            ("label", None),
            ("cells", None),
            ("min", axes),
            ("max", axes),
            ("centroid", axes),
        ];
        columns.extend(last.columns());
        let group = Group::new(Box::new(rows));
        Ok(Self(Content::Lists { key: "components", columns, groups: vec![group] }))
    }

    /// The [branches](ops::branches) of the centrelines of a field, for each section along these axes.
    pub fn branches(lines: Sweep, field: Sweep, separate: Separate) -> Result<Self> {
        let unit = unit_of(&field);
        let axes = Some(separate.section_dimensions(&field)?);
        let last = LabelColumns { has_sections: !separate.is_empty() };
        let mut rows = Vec::new();
        for pair in separate.pairs(lines, field)? {
            let [lines, Section { at, sweep }] = pair?;
            let names = sweep.names();
            for Branch { label, length, radius, from, to, ends } in ops::branches(lines.sweep, sweep)? {
                let own =
                    [label.into(), length.into(), radius.into(), from[..].into(), to[..].into(), ends.into()];
                rows.push(own.into_iter().chain(last.values(names.name_of(label), &at)).collect());
            }
        }
        let columns = [
            ("label", None),
            ("length", None),
            ("radius", None),
            ("from", axes),
            ("to", axes),
            ("ends", None),
        ];
        let columns = columns.into_iter().chain(last.columns()).collect();
        let group = Group { shared: vec![("unit", unit.into())], ..Group::new(Box::new(rows.into_iter())) };
        Ok(Self(Content::Lists { key: "branches", columns, groups: vec![group] }))
    }

    /// The report of `vlist contacts`, for each section along these axes.
    pub fn contacts(sweep: Sweep, separate: Separate) -> Result<Self> {
        let unit = unit_of(&sweep);
        let has_sections = !separate.is_empty();
        let mut sections = Vec::new();
        for section in separate.sections(sweep)? {
            let Section { at, sweep } = section?;
            sections.push((at, score::contacts(sweep)?));
        }
        let rows = sections.into_iter().flat_map(move |(at, contacts)| {
            contacts.into_iter().map(move |contact| {
                let values = [contact.a.into(), contact.b.into(), contact.faces.into(), contact.area.into()];
                values.into_iter().chain(has_sections.then(|| Value::section(&at))).collect()
            })
        });
        let names = ["a", "b", "faces", "area"].into_iter().chain(has_sections.then_some("section"));
        let group = Group { shared: vec![("unit", unit.into())], ..Group::new(Box::new(rows)) };
        Ok(Self(Content::Lists {
            key: "contacts",
            columns: names.map(|name| (name, None)).collect(),
            groups: vec![group],
        }))
    }
}
