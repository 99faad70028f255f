//! ImageJ's description: lines of `key=value`. Its pages run through the channels, then the slices, then the
//! frames.

use std::collections::HashMap;
use std::fmt::Write;

use super::{Description, Hyperstack, Resolution, StoredAxis, page_axes};
use crate::Warning;
use crate::field::{AxisKind, Frame, TimeUnit};
use crate::formats::ReadOptions;
use crate::formats::common::units::{self, Length};
use crate::formats::pictures::tiff::calibration::Calibration;
use crate::formats::pictures::tiff::look::Look;

pub(super) fn parse(text: &str, look: &Look, options: &ReadOptions) -> Description {
    let values: HashMap<&str, String> = text
        .lines()
        .filter_map(|line| line.split_once('='))
        .map(|(key, value)| (key.trim(), unescaped(value)))
        .collect();
    let real = |key: &str| values.get(key)?.trim().parse::<f64>().ok();
    let axis = |key: &str, kind| {
        Some(StoredAxis::new(values.get(key)?.trim().parse().ok().filter(|&side| side > 1)?, kind))
    };
    let unit = |key: &str| Length::read(values.get(key)?, options);

    let named = [("channels", AxisKind::Channel), ("slices", AxisKind::Space), ("frames", AxisKind::Time)];
    let mut stack: Vec<StoredAxis> = named.into_iter().filter_map(|(key, kind)| axis(key, kind)).collect();
    if stack.is_empty() {
        stack.extend(axis("images", AxisKind::Space));
    }
    let mut description = Description {
        axes: (!stack.is_empty()).then(|| [page_axes(look), stack].concat()),
        may_be_unlisted: true,
        ..Description::default()
    };
    description.set_unit(unit("unit"));
    description.resolution = match values.get("unit").map(String::as_str) {
        _ if description.rulers[0].unit.is_none() => Resolution::AsTagged,
        // ImageJ converts for this one spelling, and otherwise only renames the unit.
        Some("um") => Resolution::InOwnUnitOrCentimetres,
        _ => Resolution::InOwnUnit,
    };
    for (ruler, name) in description.rulers.iter_mut().zip(["x", "y", "z"]) {
        ruler.unit = unit(&format!("{name}unit")).or(ruler.unit);
        // The origin is the index at which the world's coordinate is 0.
        ruler.start = 0.0 - real(&format!("{name}origin")).unwrap_or(0.0);
    }
    // ImageJ leaves out a depth of 1.
    description.rulers[2].step = real("spacing").or(description.rulers[2].unit.map(|_| 1.0));
    let time_unit = values.get("tunit").map_or("s", String::as_str);
    description.timing = real("finterval").and_then(|step| units::timing(0.0, step, time_unit, options));
    if values.contains_key("cf") {
        options.warn(Warning::NotKept("ImageJ's calibration of the stored numbers".into()));
    }
    description
}

/// The text with Java's escapes, such as `\u00B5`, spelled out.
fn unescaped(text: &str) -> String {
    let mut parts = text.split("\\u");
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |text, part| {
        let character =
            part.get(..4).and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
        character.map_or_else(
            || format!("{text}\\u{part}"),
            |character| format!("{text}{character}{}", &part[4..]),
        )
    })
}

/// The axes after x and y in the order of the pages, if ImageJ can tell them all.
pub(in crate::formats::pictures::tiff) fn page_order(frame: &Frame) -> Option<Vec<usize>> {
    let Hyperstack { z, channel, time } =
        Hyperstack::of(&frame.kinds()).filter(|_| frame.shape().len() >= 2)?;
    (!frame.shape()[2..].contains(&1)).then(|| [channel, z, time].into_iter().flatten().collect())
}

pub(in crate::formats::pictures::tiff) fn text(frame: &Frame, calibration: Option<&Calibration>) -> String {
    let stack = Hyperstack::of(&frame.kinds()).expect("the frame has an order of pages");
    let images: u64 = frame.shape()[2..].iter().map(|&side| u64::from(side)).product();
    let mut text = format!("ImageJ=1.11a\nimages={images}\n");
    let mut line = |key: &str, value: &dyn std::fmt::Display| _ = writeln!(text, "{key}={value}");
    for (key, axis) in [("channels", stack.channel), ("slices", stack.z), ("frames", stack.time)] {
        axis.inspect(|&axis| line(key, &frame.shape()[axis]));
    }
    if frame.shape().len() > 3 {
        line("hyperstack", &true);
    }
    if let Some(calibration) = calibration {
        calibration.unit.inspect(|unit| line("unit", unit));
        line("spacing", &calibration.steps[2]);
        for (name, origin) in ["xorigin", "yorigin", "zorigin"].into_iter().zip(calibration.origin) {
            (origin != 0.0).then(|| line(name, &origin));
        }
    }
    if let Some(timing) =
        stack.time.and_then(|axis| frame.roles()[axis].timing).filter(|timing| !timing.is_blank())
    {
        line("finterval", &timing.step);
        timing.unit.filter(|&unit| unit != TimeUnit::Second).inspect(|unit| line("tunit", &unit.symbol()));
    }
    text
}
