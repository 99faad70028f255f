//! A frame as JSON: the key `shape`, and the key `frame` for everything else.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use super::malformed;
use super::numbers::Whole;
use super::print::Printer;
use crate::field::{Affine, Colours, Frame, Palette, Placement, SampleType, Unit};
use crate::formats::Format;
use crate::{Result, Sweep};

#[derive(Default, Serialize, Deserialize)]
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
}

/// Prints the keys that describe a field, and opens the list that holds it.
pub(super) fn open_list(sweep: &Sweep, key: &str, printer: &mut Printer<'_>) {
    open_list_in(sweep.dimensions(), sweep.frame(), key, printer);
}

pub(super) fn open_list_in(dimensions: usize, frame: Option<&Frame>, key: &str, printer: &mut Printer<'_>) {
    printer.raw(r#""dimensions":"#).integer(dimensions).shape(frame);
    if let Some(frame) = frame.filter(|frame| !frame.is_bare()) {
        printer
            .raw(r#","frame":"#)
            .raw(serde_json::to_string(&Details::of(frame)).expect("the details are plain data"));
    }
    printer.raw(",").string(key).raw(":[");
}

impl Details {
    fn of(frame: &Frame) -> Self {
        let (colours, entries) = match &frame.colours {
            Colours::None => (None, &[][..]),
            Colours::Rgb => (Some("rgb"), &[][..]),
            Colours::Palette(palette) => {
                (Some(if palette.by_level { "levels" } else { "indices" }), &palette.entries[..])
            }
        };
        Self {
            source: frame.source.map(String::from),
            sample: frame.sample.map(|sample| sample.to_string()),
            maxval: frame.maxval.map(|maxval| Whole(maxval.into())),
            colours: colours.map(String::from),
            palette: entries.iter().map(|&entry| format!("#{:08x}", u32::from_be_bytes(entry))).collect(),
            matrix: frame.placement.map(|placement| placement.matrix()),
            oriented: frame.placement.map(|placement| placement.is_oriented()),
            unit: frame.placement.and_then(|placement| placement.unit()).map(|unit| unit.to_string()),
            nifti: frame.nifti.as_ref().map(|header| BASE64_STANDARD.encode(header)),
            notes: frame.notes.clone(),
            relabelled: frame.relabelled,
        }
    }

    pub fn apply_to(self, mut frame: Frame) -> Result<Frame> {
        frame.source = known("source", self.source, |name| Format::of_source(&name).map(Format::name))?;
        frame.sample =
            known("sample", self.sample, |name| SampleType::ALL.into_iter().find(|s| s.to_string() == name))?;
        frame.maxval =
            known("maxval", self.maxval, |maxval| u16::try_from(maxval.0).ok().filter(|&maxval| maxval > 0))?;
        let entry = |text: &String| {
            let digits = text.strip_prefix('#').filter(|digits| digits.len() == 8)?;
            u32::from_str_radix(digits, 16).ok().map(u32::to_be_bytes)
        };
        let entries: Option<Vec<_>> = self.palette.iter().map(entry).collect();
        let entries = entries.filter(|entries| (1..=256).contains(&entries.len()));
        let colours = known("colours", self.colours, |name| match name.as_str() {
            "rgb" => Some(Colours::Rgb),
            "indices" | "levels" => {
                Some(Colours::Palette(Palette { entries: entries?, by_level: name == "levels" }))
            }
            _ => None,
        })?;
        frame.colours = colours.unwrap_or_default();
        let (unit, oriented) = (
            known("unit", self.unit, |name| Unit::ALL.into_iter().find(|unit| unit.to_string() == name))?,
            self.oriented.unwrap_or(true),
        );
        frame.placement = known("matrix", self.matrix, |rows| Placement::new(Affine(rows), oriented, unit))?;
        frame.nifti = known("nifti", self.nifti, |text| BASE64_STANDARD.decode(text).ok().map(Into::into))?;
        (frame.notes, frame.relabelled) = (self.notes, self.relabelled);
        Ok(frame)
    }
}

/// The meaning of a key that may be left out, but not be wrong.
fn known<T, U>(key: &str, stated: Option<T>, meaning: impl FnOnce(T) -> Option<U>) -> Result<Option<U>> {
    stated
        .map(|stated| meaning(stated).ok_or_else(|| malformed(format!("the frame's \"{key}\" is not valid"))))
        .transpose()
}
