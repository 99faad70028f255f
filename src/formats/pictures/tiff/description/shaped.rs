//! The description of Python's tifffile: JSON with the `shape` of an array, and perhaps the letters of its
//! `axes`.

use serde_json::{Value, json};

use super::{Description, Resolution, StoredAxis};
use crate::field::{AxisKind, Frame};
use crate::formats::ReadOptions;
use crate::formats::common::units::{self, Length};
use crate::formats::pictures::tiff::calibration::Calibration;
use crate::formats::pictures::tiff::look::Look;

pub(super) fn parse(text: &str, look: &Look, options: &ReadOptions) -> Option<Description> {
    // Before 2017 the description was `shape=(5, 6, 7)`.
    let json: Value = match text.strip_prefix("shape=(") {
        Some(rest) => {
            json!({"shape": serde_json::from_str::<Value>(&format!("[{}]", rest.trim_end_matches([')', ',']))).ok()?})
        }
        None => serde_json::from_str(text).ok()?,
    };
    let mut description = Description {
        may_be_unlisted: json["truncated"] == true,
        is_array: json["shape"].is_array(),
        resolution: Resolution::InOwnUnitOrCentimetres,
        ..Description::default()
    };
    description.set_unit(json["unit"].as_str().and_then(|name| Length::read(name, options)));
    description.rulers[2].step = json["spacing"].as_f64();
    let time_unit = json["tunit"].as_str().unwrap_or_default();
    description.timing =
        json["finterval"].as_f64().and_then(|step| units::timing(0.0, step, time_unit, options));
    if let Some((axes, has_bands)) = axes_of(&json, look) {
        description.axes = Some(axes);
        description.has_bands = has_bands;
    }
    Some(description)
}

/// The axes, and whether the samples of a pixel are among them. `None` if the shape is not that of these
/// pages.
fn axes_of(json: &Value, look: &Look) -> Option<(Vec<StoredAxis>, bool)> {
    let sides = json["shape"].as_array()?;
    let letters = json["axes"].as_str().filter(|letters| letters.len() == sides.len()).map(str::to_uppercase);
    let letter = |place: usize| letters.as_ref().and_then(|letters| letters.as_bytes().get(place).copied());
    let axis = |place: usize| {
        Some((
            StoredAxis { side: sides[place].as_u64()?, kind: letter(place).and_then(kind_of) },
            letter(place),
        ))
    };
    let mut axes: Vec<(StoredAxis, Option<u8>)> = (0..sides.len()).rev().map(axis).collect::<Option<_>>()?;

    let mut has_bands = false;
    if look.samples > 1 {
        let place = if look.is_planar { 2 } else { 0 };
        let (mut samples, letter) =
            (axes.get(place)?.0.side == look.samples as u64).then(|| axes.remove(place))?;
        // tifffile stores a stack of three or four slices as the planes of one colour picture.
        has_bands = !look.is_colour() || look.is_planar && letter != Some(b'S');
        if !look.is_planar {
            samples.kind = Some(AxisKind::Channel);
        }
        if has_bands {
            axes.insert(2.min(axes.len()), (samples, letter));
        }
    }
    let mut axes: Vec<StoredAxis> = axes.into_iter().map(|(axis, _)| axis).collect();
    let [width, height] = look.size.map(u64::from);
    let starts_with_page = |axes: &[StoredAxis]| match axes {
        [x] => (x.side, 1) == (width, height),
        [x, y, ..] => (x.side, y.side) == (width, height),
        [] => false,
    };
    // A last index of length 1 stands for the one sample of a pixel.
    if !starts_with_page(&axes) && axes.first()?.side == 1 {
        axes.remove(0);
    }
    starts_with_page(&axes).then_some((axes, has_bands))
}

fn kind_of(letter: u8) -> Option<AxisKind> {
    match letter {
        b'X' | b'Y' | b'Z' => Some(AxisKind::Space),
        b'T' => Some(AxisKind::Time),
        // Channels, samples, wavelengths and lifetimes.
        b'C' | b'S' | b'E' | b'H' => Some(AxisKind::Channel),
        _ => None,
    }
}

pub(in crate::formats::pictures::tiff) fn text(
    frame: &Frame,
    calibration: Option<&Calibration>,
    is_colour: bool,
) -> String {
    let shape: Vec<u32> = frame.shape().iter().rev().copied().chain(is_colour.then_some(3)).collect();
    let letter = |(axis, kind): (usize, AxisKind)| match kind {
        AxisKind::Space => ['X', 'Y', 'Z'][axis],
        AxisKind::Time => 'T',
        AxisKind::Channel | AxisKind::Layer => 'C',
    };
    let letters: String =
        frame.kinds().into_iter().enumerate().rev().map(letter).chain(is_colour.then_some('S')).collect();
    let timing = frame.roles().iter().find_map(|role| role.timing).filter(|timing| !timing.is_blank());
    // tifffile knows its description by the first key, and by the space after the colon.
    let members = [
        ("shape", json!(shape)),
        ("axes", json!((!frame.has_usual_kinds()).then_some(letters))),
        ("spacing", json!(calibration.map(|calibration| calibration.steps[2]))),
        ("unit", json!(calibration.and_then(|calibration| calibration.unit))),
        ("finterval", json!(timing.map(|timing| timing.step))),
        ("tunit", json!(timing.and_then(|timing| timing.unit).map(|unit| unit.symbol()))),
    ];
    let stated = members.iter().filter(|(_, value)| !value.is_null());
    format!("{{{}}}", stated.map(|(key, value)| format!("\"{key}\": {value}")).collect::<Vec<_>>().join(", "))
}
