//! A frame as JSON: the key `shape`, and the key `frame` for everything else.

use std::sync::Arc;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use super::keys::OtherKeys;
use super::print::Printer;
use super::{Whole, malformed};
use crate::base::text;
use crate::field::{
    Affine, AxisKind, Colours, Frame, LabelEntry, MapReference, Palette, Placement, Role, SampleType,
    TimeUnit, Timing, Unit,
};
use crate::formats::Format;
use crate::formats::common::units::Length;
use crate::formats::native::{first_version, vl};
use crate::{Result, Sweep};

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Details {
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sample: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    maxval: Option<Whole>,
    #[serde(skip_serializing_if = "Option::is_none")]
    colours: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    palette: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<[[f64; 4]; 3]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    oriented: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    nifti: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<(String, String)>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    relabelled: bool,
    /// Without this key, the frame is one of [the first version](first_version).
    #[serde(skip_serializing_if = "Option::is_none")]
    axes: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    timing: Vec<ListedTiming>,
    #[serde(skip_serializing_if = "Option::is_none")]
    map: Option<ListedMap>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    labels: Vec<ListedLabel>,
    #[serde(skip_serializing_if = "Option::is_none")]
    nodata: Option<Whole>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unknown: Vec<(u8, String)>,
    #[serde(flatten, skip_serializing)]
    pub others: OtherKeys,
}

#[derive(Clone, Serialize, Deserialize)]
struct ListedTiming {
    axis: usize,
    #[serde(default)]
    start: f64,
    step: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<String>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
struct ListedMap {
    epsg: Option<u32>,
    keys: Vec<u16>,
    numbers: Vec<f64>,
    text: String,
}

#[derive(Clone, Serialize, Deserialize)]
struct ListedLabel {
    label: Whole,
    #[serde(skip_serializing_if = "Option::is_none")]
    layer: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    colour: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    notes: Vec<(String, String)>,
}

/// Prints the keys that describe a field, and opens the list that holds it.
pub(super) fn open_list(sweep: &Sweep, key: &str, printer: &mut Printer<'_>) {
    open_list_in(sweep.dimensions(), sweep.frame.as_ref(), key, printer);
}

pub(super) fn open_list_in(dimensions: usize, frame: Option<&Frame>, key: &str, printer: &mut Printer<'_>) {
    printer.raw(r#""dimensions":"#).integer(dimensions).shape(frame);
    if let Some(frame) = frame.filter(|frame| !frame.is_bare()) {
        let details = match first_version::downgrade(frame) {
            Some(old) => Details { axes: None, ..Details::of(&old) },
            None => Details::of(frame),
        };
        printer.raw(r#","frame":"#).raw(serde_json::to_string(&details).expect("the details are plain data"));
    }
    printer.raw(",").string(key).raw(":[");
}

impl Details {
    /// The number of axes that it gives kinds to.
    pub fn dimensions(&self) -> Option<usize> {
        self.axes.as_ref().map(Vec::len)
    }

    fn of(frame: &Frame) -> Self {
        let (colours, entries) = match &frame.colours {
            Colours::None => (None, &[][..]),
            Colours::Rgb => (Some("rgb"), &[][..]),
            Colours::Palette(palette) => {
                (Some(if palette.by_level { "levels" } else { "indices" }), &palette.entries[..])
            }
        };
        let timing = |(axis, role): (usize, &Role)| {
            let Timing { start, step, unit } = role.timing?;
            Some(ListedTiming { axis, start, step, unit: unit.map(|unit| unit.symbol().into()) })
        };
        let map = |MapReference { epsg, keys, numbers, text }| ListedMap { epsg, keys, numbers, text };
        let label = |LabelEntry { label, layer, name, colour, notes }| ListedLabel {
            label: Whole(label),
            layer,
            name,
            colour: colour.map(|colour| text::hex_colour(&colour)),
            notes,
        };
        Self {
            source: frame.source.map(String::from),
            sample: frame.sample.map(|sample| sample.to_string()),
            maxval: frame.maxval.map(|maxval| Whole(maxval.into())),
            colours: colours.map(String::from),
            palette: entries.iter().map(|entry| text::hex_colour(entry)).collect(),
            matrix: frame.placement.map(|placement| placement.matrix()),
            oriented: frame.placement.map(|placement| placement.is_oriented()),
            unit: frame.placement.and_then(|placement| placement.unit()).map(|unit| unit.to_string()),
            nifti: frame.nifti.as_ref().map(|header| BASE64_STANDARD.encode(header)),
            notes: frame.notes.clone(),
            relabelled: frame.relabelled,
            axes: Some(frame.kinds().iter().map(AxisKind::to_string).collect()),
            timing: frame.roles().iter().enumerate().filter_map(timing).collect(),
            map: frame.map().cloned().map(map),
            labels: frame.labels().entries().iter().cloned().map(label).collect(),
            nodata: frame.nodata.map(Whole),
            unknown: frame
                .unknown
                .iter()
                .map(|entry| (entry.tag, BASE64_STANDARD.encode(&entry.content)))
                .collect(),
            others: OtherKeys::new(),
        }
    }

    pub fn apply_to(self, mut frame: Frame) -> Result<Frame> {
        frame.source = self.source.as_deref().and_then(Format::of_source).map(Format::name);
        frame.sample =
            known("sample", self.sample, |name| SampleType::ALL.into_iter().find(|s| s.to_string() == name))?;
        frame.maxval =
            known("maxval", self.maxval, |maxval| u16::try_from(maxval.0).ok().filter(|&maxval| maxval > 0))?;
        frame.colours =
            known("colours", self.colours, |name| colours(&name, &self.palette))?.unwrap_or_default();
        let unit = known("unit", self.unit, |name| Length::parse(&name).and_then(exact_unit))?;
        let oriented = self.oriented.unwrap_or(self.map.is_none());
        frame.placement = known("matrix", self.matrix, |rows| Placement::new(Affine(rows), oriented, unit))?;
        frame.nifti = known("nifti", self.nifti, |text| BASE64_STANDARD.decode(text).ok().map(Into::into))?;
        frame.notes = self.notes;
        frame.relabelled = self.relabelled;

        let kinds: Option<Vec<AxisKind>> =
            known("axes", self.axes, |names| names.iter().map(|name| AxisKind::from_name(name)).collect())?;
        frame = match kinds {
            Some(kinds) => frame.with_kinds(&kinds).map_err(malformed)?,
            None => first_version::upgrade(frame),
        };
        let mut roles = frame.roles().to_vec();
        for timing in self.timing {
            known("timing", Some(timing), |timing| timing.apply_to(&mut roles))?;
        }
        let map = |ListedMap { epsg, keys, numbers, text }| MapReference {
            epsg: epsg.filter(|&code| code > 0),
            keys,
            numbers,
            text,
        };
        frame.map = self.map.map(map).map(Arc::new);
        let listed = Some(self.labels).filter(|labels| !labels.is_empty());
        if let Some(labels) =
            known("labels", listed, |labels| labels.into_iter().map(ListedLabel::entry).collect())?
        {
            frame.labels = labels;
        }
        frame.nodata = self.nodata.map(|label| label.0);
        let unknown = |(tag, text)| vl::unknown_entry(tag, BASE64_STANDARD.decode::<String>(text).ok()?);
        frame.unknown = known("unknown", Some(self.unknown), |all| all.into_iter().map(unknown).collect())?
            .unwrap_or_default();
        frame.with_roles(roles).map_err(malformed)
    }
}

/// The library's unit that is this very length.
fn exact_unit(length: Length) -> Option<Unit> {
    (length == length.unit.into()).then_some(length.unit)
}

fn colours(name: &str, palette: &[String]) -> Option<Colours> {
    if name == "rgb" {
        return Some(Colours::Rgb);
    }
    let entries: Vec<[u8; 4]> =
        palette.iter().map(|entry| text::parse_hex_colour(entry)).collect::<Option<_>>()?;
    let is_valid = (1..=256).contains(&entries.len()) && ["indices", "levels"].contains(&name);
    is_valid.then(|| Colours::Palette(Palette { entries, by_level: name == "levels" }))
}

impl ListedTiming {
    fn apply_to(self, roles: &mut [Role]) -> Option<()> {
        let unit = match self.unit {
            Some(symbol) => Some(TimeUnit::ALL.into_iter().find(|unit| unit.symbol() == symbol)?),
            None => None,
        };
        roles.get_mut(self.axis)?.timing = Some(Timing::new(self.start, self.step, unit)?);
        Some(())
    }
}

impl ListedLabel {
    fn entry(self) -> Option<LabelEntry> {
        let colour = match self.colour {
            Some(colour) => Some(text::parse_hex_colour(&colour)?),
            None => None,
        };
        Some(LabelEntry {
            label: self.label.0,
            layer: self.layer,
            name: self.name,
            colour,
            notes: self.notes,
        })
    }
}

/// The meaning of a key that may be left out, but not be wrong.
fn known<T, U>(key: &str, stated: Option<T>, meaning: impl FnOnce(T) -> Option<U>) -> Result<Option<U>> {
    stated
        .map(|stated| meaning(stated).ok_or_else(|| malformed(format!("the frame's \"{key}\" is not valid"))))
        .transpose()
}
